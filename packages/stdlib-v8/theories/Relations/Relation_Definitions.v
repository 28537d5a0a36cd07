(* Binary relations and their usual properties. *)

Definition relation (A : Type) := A -> A -> Prop.

Section Properties.
  Variable A : Type.
  Variable R : relation A.

  Definition reflexive : Prop := forall x : A, R x x.
  Definition transitive : Prop := forall x y z : A, R x y -> R y z -> R x z.
  Definition symmetric : Prop := forall x y : A, R x y -> R y x.
  Definition antisymmetric : Prop := forall x y : A, R x y -> R y x -> x = y.
  Definition equiv := reflexive /\ transitive /\ symmetric.

  Record preorder : Prop := { preord_refl : reflexive; preord_trans : transitive }.
  Record order : Prop := { ord_refl : reflexive; ord_trans : transitive; ord_antisym : antisymmetric }.
  Record equivalence : Prop := { equiv_refl : reflexive; equiv_trans : transitive; equiv_sym : symmetric }.
  Record PER : Prop := { per_sym : symmetric; per_trans : transitive }.
End Properties.

Definition inclusion (A : Type) (R1 R2 : relation A) : Prop := forall x y : A, R1 x y -> R2 x y.

Definition same_relation (A : Type) (R1 R2 : relation A) : Prop := inclusion A R1 R2 /\ inclusion A R2 R1.

Definition commut (A : Type) (R1 R2 : relation A) : Prop :=
  forall x y : A, R1 y x -> forall z : A, R2 z y -> exists2 y' : A, R2 y' x & R1 z y'.

#[global] Hint Unfold reflexive transitive antisymmetric symmetric inclusion same_relation commut : sets.
#[global] Hint Resolve Build_preorder Build_order Build_equivalence Build_PER preord_refl preord_trans
  ord_refl ord_trans ord_antisym equiv_refl equiv_trans equiv_sym per_sym per_trans : sets.
