(* The commands [Print XML] and [Show XML], which export terms and modules. *)

Declare ML Module "xml".
