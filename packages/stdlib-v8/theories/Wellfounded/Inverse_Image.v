(* A relation that maps into a well-founded one is well founded. *)

Lemma Acc_lemma (A B : Type) (R : B -> B -> Prop) (f : A -> B) (y : B) :
  Acc R y -> forall x : A, y = f x -> Acc (fun x y : A => R (f x) (f y)) x.
Proof.
  intro H. induction H as [y _ IH]. intros x E. constructor. intros z r. rewrite <- E in r. exact (IH _ r z eq_refl).
Qed.

Lemma Acc_inverse_image (A B : Type) (R : B -> B -> Prop) (f : A -> B) (x : A) :
  Acc R (f x) -> Acc (fun x y : A => R (f x) (f y)) x.
Proof. intro H. exact (Acc_lemma A B R f _ H x eq_refl). Qed.

Lemma wf_inverse_image (A B : Type) (R : B -> B -> Prop) (f : A -> B) :
  well_founded R -> well_founded (fun x y : A => R (f x) (f y)).
Proof. intros wf x. apply Acc_inverse_image, wf. Qed.

Lemma Acc_inverse_rel (A B : Type) (R : B -> B -> Prop) (F : A -> B -> Prop) (b : B) :
  Acc R b -> forall x : A, F x b -> Acc (fun x y : A => exists2 b : B, F x b & forall c : B, F y c -> R b c) x.
Proof.
  intro H. induction H as [b _ IH]. intros x image. constructor. intros y [c lower below].
  exact (IH c (below b image) y lower).
Qed.

Lemma wf_inverse_rel (A B : Type) (R : B -> B -> Prop) (F : A -> B -> Prop) :
  well_founded R -> well_founded (fun x y : A => exists2 b : B, F x b & forall c : B, F y c -> R b c).
Proof. intros wf x. constructor. intros y [b image _]. exact (Acc_inverse_rel A B R F b (wf b) y image). Qed.
