(* Decidable propositions, for which classical reasoning needs no axiom. *)

Definition decidable := [P:Prop] P \/ ~P.

Theorem dec_not_not : (P:Prop)(decidable P)->(~P->False)->P.
Proof.
  Unfold decidable; Tauto.
Qed.

(* The connectives preserve decidability *)

Theorem dec_True : (decidable True).
Proof.
  Unfold decidable; Tauto.
Qed.

Theorem dec_False : (decidable False).
Proof.
  Unfold decidable; Tauto.
Qed.

Theorem dec_or : (A,B:Prop)(decidable A)->(decidable B)->(decidable (A \/ B)).
Proof.
  Unfold decidable; Tauto.
Qed.

Theorem dec_and : (A,B:Prop)(decidable A)->(decidable B)->(decidable (A /\ B)).
Proof.
  Unfold decidable; Tauto.
Qed.

Theorem dec_not : (A:Prop)(decidable A)->(decidable ~A).
Proof.
  Unfold decidable; Tauto.
Qed.

Theorem dec_imp : (A,B:Prop)(decidable A)->(decidable B)->(decidable (A->B)).
Proof.
  Unfold decidable; Tauto.
Qed.

(* Pushing a negation inwards *)

Theorem not_not : (P:Prop)(decidable P)->(~(~P))->P.
Proof.
  Unfold decidable; Tauto.
Qed.

Theorem not_or : (A,B:Prop)~(A \/ B)->~A /\ ~B.
Proof.
  Tauto.
Qed.

Theorem not_and : (A,B:Prop)(decidable A)->~(A /\ B)->~A \/ ~B.
Proof.
  Unfold decidable; Tauto.
Qed.

Theorem not_imp : (A,B:Prop)(decidable A)->~(A->B)->A /\ ~B.
Proof.
  Unfold decidable; Tauto.
Qed.

Theorem imp_simp : (A,B:Prop)(decidable A)->(A->B)->~A \/ B.
Proof.
  Unfold decidable; Tauto.
Qed.
