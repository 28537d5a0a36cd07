(* One notation for whichever equivalence a type has, and equivalences between functions. *)

Require Import Coq.Program.Basics Coq.Relations.Relation_Definitions Coq.Classes.Morphisms.
Require Export Coq.Classes.RelationClasses.

Definition equiv {A : Type} {R : relation A} {H : Equivalence R} : relation A := R.
Definition pequiv {A : Type} {R : relation A} {H : RelationClasses.PER R} : relation A := R.

Declare Scope equiv_scope.
Notation "x === y" := (equiv x y) (at level 70, no associativity) : equiv_scope.
Notation "x =/= y" := (complement equiv x y) (at level 70, no associativity) : equiv_scope.
Infix "=~=" := pequiv (at level 70, no associativity) : equiv_scope.

#[global] Instance equiv_reflexive {A : Type} {R : relation A} (sa : Equivalence R) : Reflexive (@equiv A R sa) | 1 :=
  @Equivalence_Reflexive A R sa.

#[global] Instance equiv_symmetric {A : Type} {R : relation A} (sa : Equivalence R) : Symmetric (@equiv A R sa) | 1 :=
  @Equivalence_Symmetric A R sa.

#[global] Instance equiv_transitive {A : Type} {R : relation A} (sa : Equivalence R) : Transitive (@equiv A R sa) | 1 :=
  @Equivalence_Transitive A R sa.

Section Pointwise.
  Context {A B : Type} {eqB : relation B}.

  #[global] Instance pointwise_reflexive (reflb : Reflexive eqB) : Reflexive (pointwise_relation A eqB) | 9.
  Proof. exact (fun f a => reflb (f a)). Qed.

  #[global] Instance pointwise_symmetric (symb : Symmetric eqB) : Symmetric (pointwise_relation A eqB) | 9.
  Proof. exact (fun f g fg a => symb _ _ (fg a)). Qed.

  #[global] Instance pointwise_transitive (transb : Transitive eqB) : Transitive (pointwise_relation A eqB) | 9.
  Proof. exact (fun f g h fg gh a => transb _ _ _ (fg a) (gh a)). Qed.

  #[global] Instance pointwise_equivalence (eqb : Equivalence eqB) : Equivalence (pointwise_relation A eqB) | 9.
  Proof. split; [apply pointwise_reflexive | apply pointwise_symmetric | apply pointwise_transitive]; apply eqb. Qed.
End Pointwise.
