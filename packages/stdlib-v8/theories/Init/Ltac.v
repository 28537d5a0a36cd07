(* Ltac needs no loading. This module is for the scripts that require it. *)
