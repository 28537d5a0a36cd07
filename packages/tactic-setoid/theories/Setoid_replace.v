(* The commands and tactics of setoids. Scripts require Setoid, which adds what they rely on. *)

Declare ML Module "setoid".
