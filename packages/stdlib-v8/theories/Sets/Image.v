(* The image of a set under a function, and the pigeonhole principle. *)

Require Export Coq.Sets.Finite_sets_facts Coq.Arith.Le.
Require Import Coq.micromega.Arithmetic.

Inductive Im (U V : Type) (X : Ensemble U) (f : U -> V) : Ensemble V :=
  Im_intro : forall x : U, In U X x -> forall y : V, y = f x -> In V (Im U V X f) y.

Definition injective (U V : Type) (f : U -> V) := forall x y : U, f x = f y -> x = y.

Lemma Im_def (U V : Type) (X : Ensemble U) (f : U -> V) (x : U) : In U X x -> In V (Im U V X f) (f x).
Proof. intro H. exact (Im_intro U V X f x H _ eq_refl). Qed.

Lemma Im_inv (U V : Type) (X : Ensemble U) (f : U -> V) (y : V) :
  In V (Im U V X f) y -> exists x : U, In U X x /\ f x = y.
Proof. intros [x H z E]. exists x. auto. Qed.

Lemma image_empty (U V : Type) (f : U -> V) : Im U V (Empty_set U) f = Empty_set V.
Proof. apply Extensionality_Ensembles. split; [intros y [x []] | apply Included_Empty]. Qed.

Lemma Im_add (U V : Type) (X : Ensemble U) (x : U) (f : U -> V) : Im U V (Add U X x) f = Add V (Im U V X f) (f x).
Proof.
  apply Extensionality_Ensembles. split.
  - intros y [z [w H | w []] v ->]; auto using Im_def with sets.
  - intros y [v [z H w ->] | v []]; auto using Im_def with sets.
Qed.

Lemma finite_image (U V : Type) (X : Ensemble U) (f : U -> V) : Finite U X -> Finite V (Im U V X f).
Proof.
  intro H. induction H; [rewrite image_empty; constructor | rewrite Im_add; apply Add_preserves_Finite; assumption].
Qed.

#[global] Hint Resolve Im_def image_empty finite_image : sets.

Lemma In_Image_elim (U V : Type) (A : Ensemble U) (f : U -> V) :
  injective U V f -> forall x : U, In V (Im U V A f) (f x) -> In U A x.
Proof. intros one_to_one x H. destruct (Im_inv _ _ _ _ _ H) as [y [K E]]. rewrite <- (one_to_one y x E). exact K. Qed.

Lemma not_injective_elim (U V : Type) (f : U -> V) : ~ injective U V f -> exists x y : U, f x = f y /\ x <> y.
Proof.
  intro N. apply NNPP. intro none. apply N. intros x y E. apply NNPP. intro other. apply none. exists x, y. auto.
Qed.

Lemma cardinal_Im_intro (U V : Type) (A : Ensemble U) (f : U -> V) (n : nat) :
  cardinal U A n -> exists p : nat, cardinal V (Im U V A f) p.
Proof. intro H. exact (finite_cardinal V _ (finite_image U V A f (cardinal_finite U A n H))). Qed.

Lemma injective_preserves_cardinal (U V : Type) (A : Ensemble U) (f : U -> V) (n : nat) :
  injective U V f -> cardinal U A n -> forall n' : nat, cardinal V (Im U V A f) n' -> n' = n.
Proof.
  intros one_to_one H m K. apply (cardinal_unicity V _ m K). clear m K.
  induction H as [| A n _ IH x absent]; [rewrite image_empty; constructor |].
  rewrite Im_add. constructor; [exact IH | intro K; exact (absent (In_Image_elim U V A f one_to_one x K))].
Qed.

Lemma cardinal_decreases (U V : Type) (A : Ensemble U) (f : U -> V) (n : nat) :
  cardinal U A n -> forall n' : nat, cardinal V (Im U V A f) n' -> n' <= n.
Proof.
  intro H. induction H as [| A n H IH x _]; intros m K.
  - rewrite image_empty in K. rewrite (cardinal_Empty V m K). apply le_n.
  - rewrite Im_add in K. destruct (cardinal_Im_intro U V A f n H) as [k J].
  generalize (IH k J) (card_Add_gen V _ _ k m J K). lia.
Qed.

Lemma Pigeonhole (U V : Type) (A : Ensemble U) (f : U -> V) (n : nat) :
  cardinal U A n -> forall n' : nat, cardinal V (Im U V A f) n' -> n' < n -> ~ injective U V f.
Proof. intros H m K L one_to_one. generalize (injective_preserves_cardinal U V A f n one_to_one H m K). lia. Qed.

Lemma Pigeonhole_principle (U V : Type) (A : Ensemble U) (f : U -> V) (n : nat) :
  cardinal U A n -> forall n' : nat, cardinal V (Im U V A f) n' -> n' < n -> exists x y : U, f x = f y /\ x <> y.
Proof. intros H m K L. exact (not_injective_elim U V f (Pigeonhole U V A f n H m K L)). Qed.
