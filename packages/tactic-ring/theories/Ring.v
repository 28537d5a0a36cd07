(* The tactic [Ring] and the commands [Add Ring], with the booleans as a first ring. *)

Require Export Bool.
Require Export Ring_theory.
Require Export Quote.
Require Ring_normalize.
Require Ring_abstract.

Declare ML Module "ring".

Definition BoolTheory : (Ring_Theory xorb andb true false [b:bool]b eqb).
Proof.
  Split; Repeat Intros [|]; Simpl; Intros; Contradiction Orelse Reflexivity.
Defined.

Add Ring bool xorb andb true false [b:bool]b eqb BoolTheory [true false].
