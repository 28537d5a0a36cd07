(* What [dependent induction] and [dependent destruction] need: they equate indices of different types by [JMeq]. *)

Require Export Coq.Logic.JMeq.
Require Import Coq.Logic.Eqdep.

Notation "x ~= y" := (@JMeq _ x _ y) (at level 70, no associativity).

Ltac depind H := dependent induction H.
Ltac depelim H := dependent destruction H.

(** Turn heterogeneous equations, and equations between pairs with one first half, into plain ones. *)
Ltac simpl_JMeq := repeat match goal with E : @JMeq ?A _ ?A _ |- _ => apply JMeq_eq in E end.
Ltac simpl_existT := match goal with E : existT _ ?p _ = existT _ ?p _ |- _ => apply inj_pair2 in E end.
Ltac simpl_existTs := repeat simpl_existT.
