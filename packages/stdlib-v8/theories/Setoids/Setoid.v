(* Generalised rewriting, and the older names for equivalences. *)

Require Export Coq.Classes.SetoidTactics.
Export Morphisms.ProperNotations.

Definition Setoid_Theory := @Equivalence.
Definition Build_Setoid_Theory := @Build_Equivalence.

Definition Seq_refl A Aeq (s : Setoid_Theory A Aeq) : forall x : A, Aeq x x := @Equivalence_Reflexive A Aeq s.

Definition Seq_sym A Aeq (s : Setoid_Theory A Aeq) : forall x y : A, Aeq x y -> Aeq y x :=
  @Equivalence_Symmetric A Aeq s.

Definition Seq_trans A Aeq (s : Setoid_Theory A Aeq) : forall x y z : A, Aeq x y -> Aeq y z -> Aeq x z :=
  @Equivalence_Transitive A Aeq s.

Lemma gen_st : forall A : Set, Setoid_Theory _ (@eq A).
Proof. exact (fun A => @eq_equivalence A). Qed.
