(* The union of two well-founded relations that commute is well founded. *)

Require Relation_Operators.
Require Relation_Definitions.
Require Transitive_Closure.

Section WfUnion.

Variable A : Set.
Variable R1,R2 : (relation A).

Syntactic Definition Union := (union A R1 R2).

Hints Resolve Acc_clos_trans wf_clos_trans.

Remark strip_commut :
  (commut A R1 R2)->(x,y:A)(clos_trans A R1 y x)->(z:A)(R2 z y)
  ->(EX y':A | (R2 y' x) & (clos_trans A R1 z y')).
Proof.
  Intros commute; Induction 1.
  Intros u v first z second; Case (commute v u first z second); Intro w; Exists w; Auto with sets.
  Intros u v w _ IHfirst _ IHsecond z step; Case (IHfirst z step); Intros v' step' z_v'.
  Case (IHsecond v' step'); Intros w' step'' v'_w'; Exists w'; Trivial.
  Apply t_trans with v'; Assumption.
Qed.

Lemma Acc_union :
  (commut A R1 R2)->((x:A)(Acc A R2 x)->(Acc A R1 x))->(a:A)(Acc A R2 a)->(Acc A Union a).
Proof.
  Intros commute transfer; Induction 1; Intros b below.
  Elim (transfer b (Acc_intro A R2 b below)); Intros x _ IH second_steps.
  Apply Acc_intro; Intros y [first | second]; Auto.
  Apply (IH y first); Intros z second; Case (commute x y first z second); Intros w w_x z_w.
  Apply (Acc_inv A Union w); Auto with sets.
Qed.

Theorem wf_union :
  (commut A R1 R2)->(well_founded A R1)->(well_founded A R2)->(well_founded A Union).
Proof.
  Intros commute wf_first wf_second a; Apply Acc_union; Trivial.
Qed.

End WfUnion.
