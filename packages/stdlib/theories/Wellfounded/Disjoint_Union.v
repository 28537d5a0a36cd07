(* The disjoint sum of two well-founded relations is well founded. *)

Require Relation_Operators.

Section Wf_Disjoint_Union.

Variable A,B : Set.
Variable leA : A->A->Prop.
Variable leB : B->B->Prop.

Syntactic Definition Le_AsB := (le_AsB A B leA leB).

Lemma acc_A_sum : (x:A)(Acc A leA x)->(Acc A+B Le_AsB (inl A B x)).
Proof.
  Induction 1; Intros a _ IH; Apply Acc_intro; Intros y step; Inversion_clear step; Auto.
Qed.

Lemma acc_B_sum : (well_founded A leA)->(x:B)(Acc B leB x)->(Acc A+B Le_AsB (inr A B x)).
Proof.
  Intros wf_A; Induction 1; Intros b _ IH; Apply Acc_intro; Intros y step.
  Inversion_clear step; Auto.
  Apply acc_A_sum; Apply wf_A.
Qed.

Lemma wf_disjoint_sum : (well_founded A leA)->(well_founded B leB)->(well_founded A+B Le_AsB).
Proof.
  Intros wf_A wf_B [a | b]; [Apply acc_A_sum | Apply acc_B_sum]; Trivial.
Qed.

End Wf_Disjoint_Union.
