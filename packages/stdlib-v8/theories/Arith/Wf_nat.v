(* The order of natural numbers is well founded, and so is any order that a measure embeds in it. *)

Require Import Coq.Arith.PeanoNat Coq.micromega.Arithmetic.

(** * Measures *)

Definition ltof (A : Type) (f : A -> nat) (a b : A) := f a < f b.
Definition gtof (A : Type) (f : A -> nat) (a b : A) := f b > f a.

Lemma well_founded_lt_compat (A : Type) (f : A -> nat) (R : A -> A -> Prop) :
  (forall x y : A, R x y -> f x < f y) -> well_founded R.
Proof.
  intro decreases. assert (bounded : forall n a, f a < n -> Acc R a); [| exact (fun a => bounded _ a (le_n _))].
  intro n. induction n as [| n IH]; intros a L; [destruct (Nat.nlt_0_r _ L) |].
  constructor. intros b r. apply IH. exact (Nat.lt_le_trans _ _ _ (decreases b a r) (le_S_n _ _ L)).
Defined.

Lemma well_founded_ltof (A : Type) (f : A -> nat) : well_founded (ltof A f).
Proof. exact (well_founded_lt_compat A f _ (fun x y L => L)). Defined.

Lemma well_founded_gtof (A : Type) (f : A -> nat) : well_founded (gtof A f).
Proof. exact (well_founded_lt_compat A f _ (fun x y L => L)). Defined.

Lemma induction_ltof1 (A : Type) (f : A -> nat) (P : A -> Type) :
  (forall x : A, (forall y : A, ltof A f y x -> P y) -> P x) -> forall a : A, P a.
Proof. exact (well_founded_induction_type (well_founded_ltof A f) P). Defined.

Lemma induction_ltof2 (A : Type) (f : A -> nat) (P : A -> Type) :
  (forall x : A, (forall y : A, ltof A f y x -> P y) -> P x) -> forall a : A, P a.
Proof. exact (well_founded_induction_type (well_founded_ltof A f) P). Defined.

Lemma induction_gtof1 (A : Type) (f : A -> nat) (P : A -> Type) :
  (forall x : A, (forall y : A, gtof A f y x -> P y) -> P x) -> forall a : A, P a.
Proof. exact (well_founded_induction_type (well_founded_ltof A f) P). Defined.

Lemma induction_gtof2 (A : Type) (f : A -> nat) (P : A -> Type) :
  (forall x : A, (forall y : A, gtof A f y x -> P y) -> P x) -> forall a : A, P a.
Proof. exact (well_founded_induction_type (well_founded_ltof A f) P). Defined.

(** * Strong induction *)

Lemma lt_wf : well_founded lt.
Proof. exact (well_founded_ltof nat (fun n => n)). Defined.

Lemma lt_wf_rect (n : nat) (P : nat -> Type) : (forall n : nat, (forall m : nat, m < n -> P m) -> P n) -> P n.
Proof. exact (fun step => well_founded_induction_type lt_wf P step n). Defined.

Lemma lt_wf_rect1 (n : nat) (P : nat -> Type) : (forall n : nat, (forall m : nat, m < n -> P m) -> P n) -> P n.
Proof. exact (fun step => well_founded_induction_type lt_wf P step n). Defined.

Lemma lt_wf_rec (n : nat) (P : nat -> Set) : (forall n : nat, (forall m : nat, m < n -> P m) -> P n) -> P n.
Proof. exact (fun step => well_founded_induction_type lt_wf P step n). Defined.

Lemma lt_wf_rec1 (n : nat) (P : nat -> Set) : (forall n : nat, (forall m : nat, m < n -> P m) -> P n) -> P n.
Proof. exact (fun step => well_founded_induction_type lt_wf P step n). Defined.

Lemma gt_wf_rect (n : nat) (P : nat -> Type) : (forall n : nat, (forall m : nat, n > m -> P m) -> P n) -> P n.
Proof. exact (fun step => well_founded_induction_type lt_wf P step n). Defined.

Lemma gt_wf_rec (n : nat) (P : nat -> Set) : (forall n : nat, (forall m : nat, n > m -> P m) -> P n) -> P n.
Proof. exact (fun step => well_founded_induction_type lt_wf P step n). Defined.

Lemma lt_wf_ind (n : nat) (P : nat -> Prop) : (forall n : nat, (forall m : nat, m < n -> P m) -> P n) -> P n.
Proof. exact (lt_wf_rect n P). Qed.

Lemma gt_wf_ind (n : nat) (P : nat -> Prop) : (forall n : nat, (forall m : nat, n > m -> P m) -> P n) -> P n.
Proof. exact (lt_wf_rect n P). Qed.

Lemma lt_wf_double_rect (P : nat -> nat -> Type) :
  (forall n m : nat, (forall p q : nat, p < n -> P p q) -> (forall p : nat, p < m -> P n p) -> P n m) ->
  forall n m : nat, P n m.
Proof.
  intros step n. induction n as [n IHn] using lt_wf_rect. intro m. induction m as [m IHm] using lt_wf_rect.
  exact (step n m (fun p q L => IHn p L q) IHm).
Defined.

Lemma lt_wf_double_rec (P : nat -> nat -> Set) :
  (forall n m : nat, (forall p q : nat, p < n -> P p q) -> (forall p : nat, p < m -> P n p) -> P n m) ->
  forall n m : nat, P n m.
Proof. exact (lt_wf_double_rect P). Defined.

Lemma lt_wf_double_ind (P : nat -> nat -> Prop) :
  (forall n m : nat, (forall p q : nat, p < n -> P p q) -> (forall p : nat, p < m -> P n p) -> P n m) ->
  forall n m : nat, P n m.
Proof. exact (lt_wf_double_rect P). Qed.

#[global] Hint Resolve lt_wf well_founded_lt_compat : arith.

(** * Measures given as relations *)

Definition inv_lt_rel (A : Set) (F : A -> nat -> Prop) (x y : A) := exists2 n, F x n & (forall m, F y m -> n < m).

Lemma acc_lt_rel (A : Set) (R : A -> A -> Prop) (F : A -> nat -> Prop) :
  (forall x y : A, R x y -> inv_lt_rel A F x y) -> forall x : A, (exists n : nat, F x n) -> Acc R x.
Proof.
  intros decreases x [n measure]. revert x measure. induction n as [n IH] using lt_wf_ind. intros x measure.
  constructor. intros y r. destruct (decreases y x r) as [m lower L]. exact (IH m (L n measure) y lower).
Qed.

Lemma well_founded_inv_lt_rel_compat (A : Set) (R : A -> A -> Prop) (F : A -> nat -> Prop) :
  (forall x y : A, R x y -> inv_lt_rel A F x y) -> well_founded R.
Proof.
  intros decreases x. constructor. intros y r. destruct (decreases y x r) as [n measure _].
  apply (acc_lt_rel A R F decreases). exists n. exact measure.
Qed.

Lemma well_founded_inv_rel_inv_lt_rel (A : Set) (F : A -> nat -> Prop) : well_founded (inv_lt_rel A F).
Proof. exact (well_founded_inv_lt_rel_compat A _ F (fun x y r => r)). Qed.

(** * Least elements *)

Definition has_unique_least_element [A : Type] (R : A -> A -> Prop) (P : A -> Prop) :=
  exists! x, P x /\ forall x', P x' -> R x x'.

Lemma dec_inh_nat_subset_has_unique_least_element (P : nat -> Prop) :
  (forall n : nat, P n \/ ~ P n) -> (exists n : nat, P n) -> has_unique_least_element le P.
Proof.
  intros decide [n p].
  assert (search : forall k, (exists x, P x /\ forall y, P y -> x <= y) \/ forall y, P y -> k <= y).
  { intro k. induction k as [| k [found | above]]; [right; intros; apply le_0_n | left; exact found |].
    destruct (decide k) as [yes | no]; [left; exists k; auto | right].
    intros y q. destruct (above y q); [contradiction | lia]. }
  destruct (search (S n)) as [[x [q least]] | above]; [| specialize (above n p); lia].
  exists x. split; [auto |]. intros y [r lower]. apply Nat.le_antisymm; auto.
Qed.

Notation iter_nat n A f x := (nat_rect (fun _ => A) x (fun _ => f) n) (only parsing).
