(* The tactic [Field] and the command [Add Field]. *)

Require Export Field_Compl.
Require Export Field_Theory.
Require Field_Tactic.

Declare ML Module "field".
