(* Finite sets, as lists. *)

Require Import Coq.Lists.List.

Set Implicit Arguments.

Section Operations.
  Variable A : Type.
  Hypothesis Aeq_dec : forall x y : A, {x = y} + {x <> y}.

  Definition set := list A.

  Definition empty_set : set := nil.

  Definition set_In : A -> set -> Prop := @In A.

  Fixpoint set_add (a : A) (x : set) {struct x} : set :=
    match x with nil => a :: nil | a1 :: x1 => if Aeq_dec a a1 then a1 :: x1 else a1 :: set_add a x1 end.

  Fixpoint set_mem (a : A) (x : set) {struct x} : bool :=
    match x with nil => false | a1 :: x1 => if Aeq_dec a a1 then true else set_mem a x1 end.

  Fixpoint set_remove (a : A) (x : set) {struct x} : set :=
    match x with nil => empty_set | a1 :: x1 => if Aeq_dec a a1 then x1 else a1 :: set_remove a x1 end.

  Fixpoint set_inter (x : set) : set -> set :=
    match x with
    | nil => fun y => nil
    | a1 :: x1 => fun y => if set_mem a1 y then a1 :: set_inter x1 y else set_inter x1 y
    end.

  Fixpoint set_union (x y : set) {struct y} : set :=
    match y with nil => x | a1 :: y1 => set_add a1 (set_union x y1) end.

  Fixpoint set_diff (x y : set) {struct x} : set :=
    match x with nil => nil | a1 :: x1 => if set_mem a1 y then set_diff x1 y else set_add a1 (set_diff x1 y) end.
End Operations.

Definition set_prod : forall {A B : Type}, set A -> set B -> set (A * B) := list_prod.

Definition set_power : forall {A B : Type}, set A -> set B -> set (set (A * B)) := list_power.

Definition set_fold_left {A B : Type} : (B -> A -> B) -> set A -> B -> B := @fold_left B A.

Definition set_fold_right {A B : Type} (f : A -> B -> B) (x : set A) (b : B) : B := fold_right f b x.

Definition set_map {A B : Type} (Aeq_dec : forall x y : B, {x = y} + {x <> y}) (f : A -> B) (x : set A) : set B :=
  set_fold_right (fun a => set_add Aeq_dec (f a)) x (empty_set B).

Unset Implicit Arguments.

(** * Membership *)

Local Lemma membership {A} Aeq_dec (a : A) (x : set A) : BoolSpec (In a x) (~ In a x) (set_mem Aeq_dec a x).
Proof. induction x as [| b x IH]; simpl; [| destruct (Aeq_dec a b); [| destruct IH]]; constructor;
  intuition congruence. Qed.

Lemma set_In_dec [A : Type] :
  (forall x y : A, {x = y} + {x <> y}) -> forall (a : A) (x : set A), {set_In a x} + {~ set_In a x}.
Proof. apply in_dec. Qed.

Lemma set_mem_ind [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) [B : Type] (P : B -> Prop) (y z : B)
    (a : A) (x : set A) :
  (set_In a x -> P y) -> P z -> P (if set_mem Aeq_dec a x then y else z).
Proof. unfold set_In. destruct (membership Aeq_dec a x); auto. Qed.

Lemma set_mem_ind2 [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) [B : Type] (P : B -> Prop) (y z : B)
    (a : A) (x : set A) :
  (set_In a x -> P y) -> (~ set_In a x -> P z) -> P (if set_mem Aeq_dec a x then y else z).
Proof. unfold set_In. destruct (membership Aeq_dec a x); auto. Qed.

Lemma set_mem_correct1 [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) (a : A) (x : set A) :
  set_mem Aeq_dec a x = true -> set_In a x.
Proof. unfold set_In. destruct (membership Aeq_dec a x); intuition discriminate. Qed.

Lemma set_mem_correct2 [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) (a : A) (x : set A) :
  set_In a x -> set_mem Aeq_dec a x = true.
Proof. unfold set_In. destruct (membership Aeq_dec a x); intuition discriminate. Qed.

Lemma set_mem_complete1 [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) (a : A) (x : set A) :
  set_mem Aeq_dec a x = false -> ~ set_In a x.
Proof. unfold set_In. destruct (membership Aeq_dec a x); intuition discriminate. Qed.

Lemma set_mem_complete2 [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) (a : A) (x : set A) :
  ~ set_In a x -> set_mem Aeq_dec a x = false.
Proof. unfold set_In. destruct (membership Aeq_dec a x); intuition discriminate. Qed.

(** * Adding and removing *)

Lemma set_add_iff [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) (a b : A) (l : set A) :
  In a (set_add Aeq_dec b l) <-> a = b \/ In a l.
Proof. induction l as [| c l IH]; simpl; [| destruct (Aeq_dec b c)]; simpl; intuition congruence. Qed.

Lemma set_add_intro [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) [a b : A] (x : set A) :
  a = b \/ set_In a x -> set_In a (set_add Aeq_dec b x).
Proof. unfold set_In. rewrite set_add_iff. tauto. Qed.

Lemma set_add_intro1 [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) (a b : A) (x : set A) :
  set_In a x -> set_In a (set_add Aeq_dec b x).
Proof. unfold set_In. rewrite set_add_iff. tauto. Qed.

Lemma set_add_intro2 [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) [a b : A] (x : set A) :
  a = b -> set_In a (set_add Aeq_dec b x).
Proof. unfold set_In. rewrite set_add_iff. tauto. Qed.

Lemma set_add_elim [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) (a b : A) (x : set A) :
  set_In a (set_add Aeq_dec b x) -> a = b \/ set_In a x.
Proof. unfold set_In. rewrite set_add_iff. tauto. Qed.

Lemma set_add_elim2 [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) [a b : A] (x : set A) :
  set_In a (set_add Aeq_dec b x) -> a <> b -> set_In a x.
Proof. unfold set_In. rewrite set_add_iff. tauto. Qed.

Lemma set_add_not_empty [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) (a : A) (x : set A) :
  set_add Aeq_dec a x <> empty_set A.
Proof. destruct x as [| b x]; simpl; [| destruct (Aeq_dec a b)]; discriminate. Qed.

Lemma set_add_nodup [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) (a : A) [l : list A] :
  NoDup l -> NoDup (set_add Aeq_dec a l).
Proof.
  intro H. induction H as [| b l absent H IH]; simpl; [| destruct (Aeq_dec a b)];
    constructor; rewrite ?set_add_iff; auto using NoDup_nil. intuition congruence.
Qed.

Lemma set_remove_1 [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) (a b : A) (l : set A) :
  In a (set_remove Aeq_dec b l) -> In a l.
Proof. induction l as [| c l IH]; simpl; [| destruct (Aeq_dec b c)]; simpl; intuition congruence. Qed.

Lemma set_remove_3 [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) [a b : A] (l : set A) :
  In a l -> a <> b -> In a (set_remove Aeq_dec b l).
Proof. induction l as [| c l IH]; simpl; [| destruct (Aeq_dec b c)]; simpl; intuition congruence. Qed.

Lemma set_remove_2 [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) [a b : A] [l : set A] :
  NoDup l -> In a (set_remove Aeq_dec b l) -> a <> b.
Proof. intro H. induction H as [| c l absent _ IH]; simpl; [| destruct (Aeq_dec b c)]; simpl; intuition congruence. Qed.

Lemma set_remove_iff [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) (a b : A) [l : set A] :
  NoDup l -> In a (set_remove Aeq_dec b l) <-> In a l /\ a <> b.
Proof.
  generalize (set_remove_1 Aeq_dec a b l) (@set_remove_2 A Aeq_dec a b l) (@set_remove_3 A Aeq_dec a b l). tauto.
Qed.

Lemma set_remove_nodup [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) (a : A) [l : list A] :
  NoDup l -> NoDup (set_remove Aeq_dec a l).
Proof.
  intro H. induction H as [| c l absent H IH]; simpl; [constructor |]. destruct (Aeq_dec a c); [exact H |].
  constructor; [intro K; exact (absent (set_remove_1 _ _ _ _ K)) | exact IH].
Qed.

(** * Unions, intersections and differences *)

Lemma set_union_iff [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) (a : A) (l l' : set A) :
  In a (set_union Aeq_dec l l') <-> In a l \/ In a l'.
Proof. induction l' as [| b m IH]; simpl; rewrite ?set_add_iff; intuition congruence. Qed.

Lemma set_inter_iff [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) (a : A) (l l' : set A) :
  In a (set_inter Aeq_dec l l') <-> In a l /\ In a l'.
Proof. induction l as [| b l IH]; simpl; [| destruct (membership Aeq_dec b l')]; simpl; intuition congruence. Qed.

Lemma set_diff_iff [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) (a : A) (l l' : set A) :
  In a (set_diff Aeq_dec l l') <-> In a l /\ ~ In a l'.
Proof.
  induction l as [| b l IH]; simpl; [| destruct (membership Aeq_dec b l')]; rewrite ?set_add_iff; intuition congruence.
Qed.

Lemma set_union_intro [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) (a : A) (x y : set A) :
  set_In a x \/ set_In a y -> set_In a (set_union Aeq_dec x y).
Proof. unfold set_In. rewrite set_union_iff. simpl. tauto. Qed.

Lemma set_union_intro1 [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) (a : A) (x y : set A) :
  set_In a x -> set_In a (set_union Aeq_dec x y).
Proof. unfold set_In. rewrite set_union_iff. simpl. tauto. Qed.

Lemma set_union_intro2 [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) (a : A) (x y : set A) :
  set_In a y -> set_In a (set_union Aeq_dec x y).
Proof. unfold set_In. rewrite set_union_iff. simpl. tauto. Qed.

Lemma set_union_elim [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) (a : A) (x y : set A) :
  set_In a (set_union Aeq_dec x y) -> set_In a x \/ set_In a y.
Proof. unfold set_In. rewrite set_union_iff. simpl. tauto. Qed.

Lemma set_union_emptyL [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) (a : A) (x : set A) :
  set_In a (set_union Aeq_dec (empty_set A) x) -> set_In a x.
Proof. unfold set_In. rewrite set_union_iff. simpl. tauto. Qed.

Lemma set_union_emptyR [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) (a : A) (x : set A) :
  set_In a (set_union Aeq_dec x (empty_set A)) -> set_In a x.
Proof. unfold set_In. rewrite set_union_iff. simpl. tauto. Qed.

Lemma set_inter_intro [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) (a : A) (x y : set A) :
  set_In a x -> set_In a y -> set_In a (set_inter Aeq_dec x y).
Proof. unfold set_In. rewrite set_inter_iff. tauto. Qed.

Lemma set_inter_elim [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) (a : A) (x y : set A) :
  set_In a (set_inter Aeq_dec x y) -> set_In a x /\ set_In a y.
Proof. unfold set_In. rewrite set_inter_iff. tauto. Qed.

Lemma set_inter_elim1 [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) (a : A) (x y : set A) :
  set_In a (set_inter Aeq_dec x y) -> set_In a x.
Proof. unfold set_In. rewrite set_inter_iff. tauto. Qed.

Lemma set_inter_elim2 [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) (a : A) (x y : set A) :
  set_In a (set_inter Aeq_dec x y) -> set_In a y.
Proof. unfold set_In. rewrite set_inter_iff. tauto. Qed.

Lemma set_diff_intro [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) (a : A) (x y : set A) :
  set_In a x -> ~ set_In a y -> set_In a (set_diff Aeq_dec x y).
Proof. unfold set_In. rewrite set_diff_iff. tauto. Qed.

Lemma set_diff_elim1 [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) (a : A) (x y : set A) :
  set_In a (set_diff Aeq_dec x y) -> set_In a x.
Proof. unfold set_In. rewrite set_diff_iff. tauto. Qed.

Lemma set_diff_elim2 [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) (a : A) (x y : set A) :
  set_In a (set_diff Aeq_dec x y) -> ~ set_In a y.
Proof. unfold set_In. rewrite set_diff_iff. tauto. Qed.

Lemma set_diff_trivial [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) (a : A) (x : set A) :
  ~ set_In a (set_diff Aeq_dec x x).
Proof. unfold set_In. rewrite set_diff_iff. tauto. Qed.

Lemma set_union_nodup [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) [l l' : list A] :
  NoDup l -> NoDup l' -> NoDup (set_union Aeq_dec l l').
Proof. intros H _. induction l'; simpl; auto using set_add_nodup. Qed.

Lemma set_inter_nodup [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) [l l' : list A] :
  NoDup l -> NoDup l' -> NoDup (set_inter Aeq_dec l l').
Proof.
  intros H _. induction H as [| b l absent _ IH]; simpl; [constructor |].
  destruct (set_mem Aeq_dec b l'); [constructor; [rewrite set_inter_iff; tauto |] |]; exact IH.
Qed.

Lemma set_diff_nodup [A : Type] (Aeq_dec : forall x y : A, {x = y} + {x <> y}) [l l' : list A] :
  NoDup l -> NoDup l' -> NoDup (set_diff Aeq_dec l l').
Proof.
  intros _ _. induction l as [| b l IH]; simpl; [| destruct (set_mem Aeq_dec b l')];
  auto using NoDup_nil, set_add_nodup.
Qed.
