(* What holds of sets with the excluded middle. *)

Require Export Coq.Sets.Ensembles Coq.Sets.Constructive_sets Coq.Logic.Classical.

Lemma Subtract_intro (U : Type) (A : Ensemble U) (x y : U) : In U A y -> x <> y -> In U (Subtract U A x) y.
Proof. intros H N. split; [exact H | intro K; exact (N (Singleton_inv U x y K))]. Qed.

Lemma Subtract_inv (U : Type) (A : Ensemble U) (x y : U) : In U (Subtract U A x) y -> In U A y /\ x <> y.
Proof. intros [H N]. split; [exact H | intro E; exact (N (Singleton_intro U x y E))]. Qed.

Lemma Inhabited_Setminus (U : Type) (X Y : Ensemble U) :
  Included U X Y -> ~ Included U Y X -> Inhabited U (Setminus U Y X).
Proof.
  intros _ N. apply NNPP. intro none. apply N. intros x H. apply NNPP. intro K. apply none. exists x.
  split; assumption.
Qed.

Lemma not_included_empty_Inhabited (U : Type) (A : Ensemble U) : ~ Included U A (Empty_set U) -> Inhabited U A.
Proof. intro N. destruct (Inhabited_Setminus U _ A (Included_Empty U A) N) as [x [H _]]. exists x. exact H. Qed.

Lemma not_empty_Inhabited (U : Type) (A : Ensemble U) : A <> Empty_set U -> Inhabited U A.
Proof.
  intro N. apply not_included_empty_Inhabited. intro H.
  exact (N (Extensionality_Ensembles U _ _ (conj H (Included_Empty U A)))).
Qed.

Lemma Strict_super_set_contains_new_element (U : Type) (X Y : Ensemble U) :
  Included U X Y -> X <> Y -> Inhabited U (Setminus U Y X).
Proof.
  intros H N. apply (Inhabited_Setminus U X Y H). intro K. exact (N (Extensionality_Ensembles U X Y (conj H K))).
Qed.

Lemma Included_Strict_Included (U : Type) (X Y : Ensemble U) : Included U X Y -> Strict_Included U X Y \/ X = Y.
Proof. unfold Strict_Included. destruct (classic (X = Y)); tauto. Qed.

Lemma Strict_Included_inv (U : Type) (X Y : Ensemble U) :
  Strict_Included U X Y -> Included U X Y /\ Inhabited U (Setminus U Y X).
Proof. intros [H N]. exact (conj H (Strict_super_set_contains_new_element U X Y H N)). Qed.

Lemma not_SIncl_empty (U : Type) (X : Ensemble U) : ~ Strict_Included U X (Empty_set U).
Proof. intros [H N]. exact (N (Extensionality_Ensembles U _ _ (conj H (Included_Empty U X)))). Qed.

Lemma Complement_Complement (U : Type) (A : Ensemble U) : Complement U (Complement U A) = A.
Proof. apply Extensionality_Ensembles. split; intros x H; [exact (NNPP _ H) | exact (fun N => N H)]. Qed.

#[global] Hint Resolve Strict_super_set_contains_new_element Subtract_intro not_SIncl_empty : sets.
