(* Infinite sequences. *)

Set Implicit Arguments.

CoInductive Stream (A : Type) : Type := Cons : A -> Stream A -> Stream A.

Section Access.
  Variable A : Type.

  Definition hd (x : Stream A) : A := match x with Cons a _ => a end.

  Definition tl (x : Stream A) : Stream A := match x with Cons _ s => s end.

  Fixpoint Str_nth_tl (n : nat) (s : Stream A) {struct n} : Stream A :=
    match n with O => s | S m => Str_nth_tl m (tl s) end.

  Definition Str_nth (n : nat) (s : Stream A) : A := hd (Str_nth_tl n s).
End Access.

Lemma unfold_Stream (A : Type) (x : Stream A) : x = match x with | Cons a s => Cons a s end.
Proof. destruct x. reflexivity. Qed.

Lemma tl_nth_tl (A : Type) (n : nat) (s : Stream A) : tl (Str_nth_tl n s) = Str_nth_tl n (tl s).
Proof. revert s. induction n; simpl; auto. Qed.

Lemma Str_nth_tl_plus (A : Type) (n m : nat) (s : Stream A) : Str_nth_tl n (Str_nth_tl m s) = Str_nth_tl (n + m) s.
Proof. induction n as [| n IH]; simpl; [| rewrite <- !tl_nth_tl, IH]; reflexivity. Qed.

Lemma Str_nth_plus (A : Type) (n m : nat) (s : Stream A) : Str_nth n (Str_nth_tl m s) = Str_nth (n + m) s.
Proof. unfold Str_nth. rewrite Str_nth_tl_plus. reflexivity. Qed.

(** * Extensional equality *)

CoInductive EqSt (A : Type) (s1 s2 : Stream A) : Prop := eqst : hd s1 = hd s2 -> EqSt (tl s1) (tl s2) -> EqSt s1 s2.

(* Proves the head by whatever follows, and the tail by the hypothesis of coinduction. *)
Ltac coinduction proof := cofix proof; intros; constructor; [ clear proof | try (apply proof; clear proof) ].

Lemma eqst_ntheq (A : Type) (n : nat) (s1 s2 : Stream A) : EqSt s1 s2 -> Str_nth n s1 = Str_nth n s2.
Proof. revert s1 s2. induction n as [| n IH]; intros s1 s2 [head tail]; [exact head | exact (IH _ _ tail)]. Qed.

Lemma ntheq_eqst (A : Type) (s1 s2 : Stream A) : (forall n : nat, Str_nth n s1 = Str_nth n s2) -> EqSt s1 s2.
Proof. revert s1 s2. cofix same. intros s1 s2 H. exact (eqst s1 s2 (H 0) (same _ _ (fun n => H (S n)))). Qed.

Lemma EqSt_reflex (A : Type) (s : Stream A) : EqSt s s.
Proof. apply ntheq_eqst. reflexivity. Qed.

Lemma sym_EqSt (A : Type) (s1 s2 : Stream A) : EqSt s1 s2 -> EqSt s2 s1.
Proof. intro H. apply ntheq_eqst. intro n. symmetry. exact (eqst_ntheq n H). Qed.

Lemma trans_EqSt (A : Type) (s1 s2 s3 : Stream A) : EqSt s1 s2 -> EqSt s2 s3 -> EqSt s1 s3.
Proof. intros H K. apply ntheq_eqst. intro n. exact (eq_trans (eqst_ntheq n H) (eqst_ntheq n K)). Qed.

(** * Properties of some suffix, or of all *)

Inductive Exists (A : Type) (P : Stream A -> Prop) (x : Stream A) : Prop :=
  | Here : P x -> Exists P x
  | Further : Exists P (tl x) -> Exists P x.

CoInductive ForAll (A : Type) (P : Stream A -> Prop) (x : Stream A) : Prop :=
  HereAndFurther : P x -> ForAll P (tl x) -> ForAll P x.

Lemma ForAll_Str_nth_tl (A : Type) (P : Stream A -> Prop) (m : nat) (x : Stream A) :
  ForAll P x -> ForAll P (Str_nth_tl m x).
Proof. revert x. induction m as [| m IH]; intros x H; [exact H | apply IH; destruct H; assumption]. Qed.

Lemma ForAll_coind (A : Type) (P Inv : Stream A -> Prop) :
  (forall x : Stream A, Inv x -> P x) -> (forall x : Stream A, Inv x -> Inv (tl x)) -> forall x : Stream A, Inv x ->
  ForAll P x.
Proof. intros now later. cofix always. intros x H. constructor; [exact (now x H) | exact (always _ (later x H))]. Qed.

(** * Building streams *)

Section Building.
  Variables A B C : Type.

  Section Constant.
    Variable a : A.

    CoFixpoint const : Stream A := Cons a const.
  End Constant.

  Section Map.
    Variable f : A -> B.

    CoFixpoint map (s : Stream A) : Stream B := Cons (f (hd s)) (map (tl s)).
  End Map.

  Variable f : A -> B -> C.

  CoFixpoint zipWith (a : Stream A) (b : Stream B) : Stream C := Cons (f (hd a) (hd b)) (zipWith (tl a) (tl b)).
End Building.

Lemma Str_nth_tl_map (A B : Type) (f : A -> B) (n : nat) (s : Stream A) :
  Str_nth_tl n (map f s) = map f (Str_nth_tl n s).
Proof. revert s. induction n as [| n IH]; intro s; [reflexivity | exact (IH (tl s))]. Qed.

Lemma Str_nth_map (A B : Type) (f : A -> B) (n : nat) (s : Stream A) : Str_nth n (map f s) = f (Str_nth n s).
Proof. unfold Str_nth. rewrite Str_nth_tl_map. reflexivity. Qed.

Lemma Str_nth_tl_zipWith (A B C : Type) (f : A -> B -> C) (n : nat) (a : Stream A) (b : Stream B) :
  Str_nth_tl n (zipWith f a b) = zipWith f (Str_nth_tl n a) (Str_nth_tl n b).
Proof. revert a b. induction n as [| n IH]; intros a b; [reflexivity | exact (IH (tl a) (tl b))]. Qed.

Lemma Str_nth_zipWith (A B C : Type) (f : A -> B -> C) (n : nat) (a : Stream A) (b : Stream B) :
  Str_nth n (zipWith f a b) = f (Str_nth n a) (Str_nth n b).
Proof. unfold Str_nth. rewrite Str_nth_tl_zipWith. reflexivity. Qed.

Lemma ForAll_map (A B : Type) (f : A -> B) (P : Stream B -> Prop) (S : Stream A) :
  ForAll (fun s : Stream A => P (map f s)) S <-> ForAll P (map f S).
Proof.
  split; revert S; cofix always; intros s [now later]; constructor;
  [exact now | exact (always _ later) | exact now | exact (always (tl s) later)].
Qed.

Lemma Exists_map (A B : Type) (f : A -> B) (P : Stream B -> Prop) (S : Stream A) :
  Exists (fun s : Stream A => P (map f s)) S -> Exists P (map f S).
Proof. intro H. induction H; [apply Here | apply Further]; assumption. Defined.
