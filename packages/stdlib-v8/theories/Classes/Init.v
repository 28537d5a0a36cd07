(* What the search for instances must not unfold, and a tactic for its hints. *)

Require Import Coq.Program.Basics.

Global Typeclasses Opaque id const flip compose arrow impl iff not all.

Ltac class_apply lemma := autoapply lemma with typeclass_instances.

Class Unconvertible (A : Type) (a b : A) := unconvertible : unit.

Ltac unconvertible :=
  lazymatch goal with |- Unconvertible _ ?a ?b => tryif unify a b then fail "Convertible" else exact tt end.
#[global] Hint Extern 0 (Unconvertible _ _ _) => unconvertible : typeclass_instances.
