(* The transitive closure of a well-founded relation is well founded. *)

Require Relation_Definitions.
Require Relation_Operators.

Section Wf_Transitive_Closure.

Variable A : Set.
Variable R : (relation A).

Syntactic Definition trans_clos := (clos_trans A R).

Lemma incl_clos_trans : (inclusion A R trans_clos).
Proof.
  Exact (t_step A R).
Qed.

Lemma Acc_clos_trans : (x:A)(Acc A R x)->(Acc A trans_clos x).
Proof.
  Induction 1; Intros a _ IH; Apply Acc_intro; Intros b path.
  Generalize IH; Elim path; Auto.
  Intros u v w first _ _ IHsecond below; Exact (Acc_inv A trans_clos v (IHsecond below) u first).
Qed.

Hints Resolve Acc_clos_trans.

Lemma Acc_inv_trans : (x,y:A)(trans_clos y x)->(Acc A R x)->(Acc A R y).
Proof.
  Induction 1; Auto.
  Intros u v step H'; Exact (Acc_inv A R v H' u step).
Qed.

Theorem wf_clos_trans : (well_founded A R)->(well_founded A trans_clos).
Proof.
  Unfold well_founded; Auto.
Qed.

End Wf_Transitive_Closure.
