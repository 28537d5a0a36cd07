(* Properties of relations, under the names that the theory of sets uses. *)

Definition Relation (U : Type) := U -> U -> Prop.

Section Properties.
  Variable U : Type.
  Variable R : Relation U.

  Definition Reflexive : Prop := forall x : U, R x x.
  Definition Transitive : Prop := forall x y z : U, R x y -> R y z -> R x z.
  Definition Symmetric : Prop := forall x y : U, R x y -> R y x.
  Definition Antisymmetric : Prop := forall x y : U, R x y -> R y x -> x = y.

  Inductive Preorder : Prop := Definition_of_preorder : Reflexive -> Transitive -> Preorder.
  Inductive Order : Prop := Definition_of_order : Reflexive -> Transitive -> Antisymmetric -> Order.
  Inductive Equivalence : Prop := Definition_of_equivalence : Reflexive -> Transitive -> Symmetric -> Equivalence.
  Inductive PER : Prop := Definition_of_PER : Symmetric -> Transitive -> PER.
End Properties.

Definition contains (U : Type) (R R' : Relation U) : Prop := forall x y : U, R' x y -> R x y.

Definition same_relation (U : Type) (R R' : Relation U) : Prop := contains U R R' /\ contains U R' R.

#[global] Hint Unfold Reflexive Transitive Antisymmetric Symmetric contains same_relation : sets.
#[global] Hint Resolve Definition_of_preorder Definition_of_order Definition_of_equivalence Definition_of_PER : sets.
