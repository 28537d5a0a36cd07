(* A well-founded relation pulled back along a function is well founded. *)

Section Inverse_Image.

Variables A,B : Set.
Variable R : B->B->Prop.
Variable f : A->B.

Local Rof : A->A->Prop := [x,y:A](R (f x) (f y)).

Remark Acc_lemma : (y:B)(Acc B R y)->(x:A)y=(f x)->(Acc A Rof x).
Proof.
  Induction 1; Intros b _ IH x same; Apply Acc_intro; Intros a step.
  Apply (IH (f a)); [Rewrite same; Exact step | Reflexivity].
Qed.

Lemma Acc_inverse_image : (x:A)(Acc B R (f x))->(Acc A Rof x).
Proof.
  Intros x H; Apply (Acc_lemma (f x) H); Reflexivity.
Qed.

Theorem wf_inverse_image : (well_founded B R)->(well_founded A Rof).
Proof.
  Intros wf x; Apply Acc_inverse_image; Apply wf.
Qed.

End Inverse_Image.
