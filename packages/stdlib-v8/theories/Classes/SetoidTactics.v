(* What setoid_replace and the commands Add Relation and Add Morphism stand on. *)

Require Import Coq.Classes.Morphisms Coq.Classes.Morphisms_Prop Coq.Classes.Equivalence Coq.Program.Basics.
Require Export Coq.Classes.RelationClasses Coq.Relations.Relation_Definitions.
Export ProperNotations.

Class DefaultRelation {A : Type} (R : relation A) : Prop := {}.

Definition default_relation {A : Type} {R : relation A} {H : DefaultRelation R} := R.

#[global] Instance equivalence_default {A : Type} {R : relation A} (H : Equivalence R) : DefaultRelation R | 4 :=
  Build_DefaultRelation A R.

(* States a signature argument by argument. Two arguments that must be equal become one. *)
Ltac spell_out_signature :=
  let x := fresh "x" in
  let y := fresh "y" in
  let related := fresh "H" in
  lazymatch goal with
  | |- respectful eq _ _ _ => intros x y related; subst x; spell_out_signature; revert y
  | |- respectful _ _ _ _ => intros x y related; spell_out_signature; revert x y related
  | _ => idtac
  end.

Ltac default_add_morphism_tactic := unfold flip; red; spell_out_signature.
Ltac add_morphism_tactic := default_add_morphism_tactic.
