(* What holds of sets without the excluded middle. *)

Require Export Coq.Sets.Ensembles.

Lemma Extension (U : Type) (B C : Ensemble U) : B = C -> Same_set U B C.
Proof. intros []. split; intros x H; exact H. Qed.

Lemma Noone_in_empty (U : Type) (x : U) : ~ In U (Empty_set U) x.
Proof. intros []. Qed.

Lemma Included_Empty (U : Type) (A : Ensemble U) : Included U (Empty_set U) A.
Proof. intros x []. Qed.

Lemma Singleton_intro (U : Type) (x y : U) : x = y -> In U (Singleton U x) y.
Proof. intros []. constructor. Qed.

Lemma Singleton_inv (U : Type) (x y : U) : In U (Singleton U x) y -> x = y.
Proof. intro H. destruct H; auto. Qed.

Lemma Union_inv (U : Type) (B C : Ensemble U) (x : U) : In U (Union U B C) x -> In U B x \/ In U C x.
Proof. intro H. destruct H; auto. Qed.

Lemma Intersection_inv (U : Type) (B C : Ensemble U) (x : U) : In U (Intersection U B C) x -> In U B x /\ In U C x.
Proof. intro H. destruct H; auto. Qed.

Lemma Couple_inv (U : Type) (x y z : U) : In U (Couple U x y) z -> z = x \/ z = y.
Proof. intro H. destruct H; auto. Qed.

Lemma Add_intro1 (U : Type) (A : Ensemble U) (x y : U) : In U A y -> In U (Add U A x) y.
Proof. apply Union_introl. Qed.

Lemma Add_intro2 (U : Type) (A : Ensemble U) (x : U) : In U (Add U A x) x.
Proof. right. constructor. Qed.

Lemma Add_inv (U : Type) (A : Ensemble U) (x y : U) : In U (Add U A x) y -> In U A y \/ x = y.
Proof. intro H. destruct H as [z H | z []]; auto. Qed.

Lemma Setminus_intro (U : Type) (A B : Ensemble U) (x : U) : In U A x -> ~ In U B x -> In U (Setminus U A B) x.
Proof. split; assumption. Qed.

Lemma Inhabited_add (U : Type) (A : Ensemble U) (x : U) : Inhabited U (Add U A x).
Proof. exists x. apply Add_intro2. Qed.

Lemma Inhabited_not_empty (U : Type) (X : Ensemble U) : Inhabited U X -> X <> Empty_set U.
Proof. intros [x H] E. rewrite E in H. destruct H. Qed.

Lemma Add_not_Empty (U : Type) (A : Ensemble U) (x : U) : Add U A x <> Empty_set U.
Proof. apply Inhabited_not_empty, Inhabited_add. Qed.

Lemma not_Empty_Add (U : Type) (A : Ensemble U) (x : U) : Empty_set U <> Add U A x.
Proof. apply not_eq_sym, Add_not_Empty. Qed.

Lemma Strict_Included_intro (U : Type) (X Y : Ensemble U) : Included U X Y /\ X <> Y -> Strict_Included U X Y.
Proof. trivial. Qed.

Lemma Strict_Included_strict (U : Type) (X : Ensemble U) : ~ Strict_Included U X X.
Proof. intros [_ N]. exact (N eq_refl). Qed.

#[global] Hint Resolve Singleton_inv Singleton_intro Add_intro1 Add_intro2 Intersection_inv Couple_inv Setminus_intro
  Strict_Included_intro Strict_Included_strict Noone_in_empty Inhabited_not_empty Add_not_Empty not_Empty_Add
  Inhabited_add Included_Empty : sets.
