(* The order on natural numbers, the notations of arithmetic, and its first facts. *)

Require Import Coq.Init.Logic Coq.Init.Datatypes.
Require Coq.Init.Nat.

Open Scope nat_scope.

Notation pred := Nat.pred (only parsing).
Notation plus := Nat.add (only parsing).
Notation mult := Nat.mul (only parsing).
Notation minus := Nat.sub (only parsing).
Notation max := Nat.max (only parsing).
Notation min := Nat.min (only parsing).

Infix "+" := Nat.add : nat_scope.
Infix "*" := Nat.mul : nat_scope.
Infix "-" := Nat.sub : nat_scope.

(** * Order *)

Inductive le (n : nat) : nat -> Prop :=
  | le_n : le n n
  | le_S : forall m : nat, le n m -> le n (S m).
Notation "n <= m" := (le n m) : nat_scope.

Definition lt (n m : nat) := S n <= m.
Infix "<" := lt : nat_scope.

Definition ge (n m : nat) := m <= n.
Infix ">=" := ge : nat_scope.

Definition gt (n m : nat) := m < n.
Infix ">" := gt : nat_scope.

Notation "x <= y <= z" := (x <= y /\ y <= z) : nat_scope.
Notation "x <= y < z" := (x <= y /\ y < z) : nat_scope.
Notation "x < y < z" := (x < y /\ y < z) : nat_scope.
Notation "x < y <= z" := (x < y /\ y <= z) : nat_scope.

#[global] Hint Constructors le : core.
#[global] Hint Unfold lt ge gt : core.

(** * Congruences *)

Definition eq_S := @f_equal nat nat S.
Definition f_equal_nat := @f_equal nat.
Definition f_equal_pred := @f_equal nat nat pred.
Definition f_equal2_nat := @f_equal2 nat nat.
Definition f_equal2_plus := @f_equal2 nat nat nat plus.
Definition f_equal2_mult := @f_equal2 nat nat nat mult.

(** * Successor *)

Definition IsSucc (n : nat) : Prop := match n with O => False | S p => True end.

Definition eq_add_S (n m : nat) (H : S n = S m) : n = m := f_equal pred H.

Theorem pred_Sn : forall n : nat, n = pred (S n).
Proof. exact (@eq_refl nat). Qed.

Theorem not_eq_S : forall n m : nat, n <> m -> S n <> S m.
Proof. exact (fun n m H E => H (eq_add_S n m E)). Qed.

Theorem O_S : forall n : nat, O <> S n.
Proof. exact (fun n => @eq_ind_r nat (S n) IsSucc I O). Qed.

Theorem n_Sn : forall n : nat, n <> S n.
Proof. exact (nat_ind _ (O_S O) (fun n => not_eq_S n (S n))). Qed.

Theorem nat_case : forall (n : nat) (P : nat -> Prop), P O -> (forall m : nat, P (S m)) -> P n.
Proof. exact (fun n P z s => nat_ind P z (fun m _ => s m) n). Qed.

Theorem nat_double_ind : forall R : nat -> nat -> Prop,
  (forall n : nat, R O n) -> (forall n : nat, R (S n) O) -> (forall n m : nat, R n m -> R (S n) (S m)) ->
  forall n m : nat, R n m.
Proof. intros R l r s n. induction n as [| n IH]; [exact l |]. intros [| m]; [apply r | apply s, IH]. Qed.

(** * Sums and products *)

Lemma plus_O_n : forall n : nat, O + n = n.
Proof. exact (@eq_refl nat). Qed.

Lemma plus_Sn_m : forall n m : nat, S n + m = S (n + m).
Proof. intros n m. exact eq_refl. Qed.

Lemma plus_n_O : forall n : nat, n = n + O.
Proof. intro n. induction n as [| n IH]; [exact eq_refl | exact (f_equal S IH)]. Qed.

Lemma plus_n_Sm : forall n m : nat, S (n + m) = n + S m.
Proof. intros n m. induction n as [| n IH]; [exact eq_refl | exact (f_equal S IH)]. Qed.

Lemma mult_n_O : forall n : nat, O = n * O.
Proof. intro n. induction n as [| n IH]; [exact eq_refl | exact IH]. Qed.

Lemma mult_n_Sm : forall n m : nat, n * m + n = n * S m.
Proof.
  intros n m. induction n as [| n IH]; [exact eq_refl |].
  assert (shifted : forall k, k + n * m + S n = S (k + n * S m)); [| exact (shifted m)].
  intro k. induction k as [| k IHk]; [| exact (f_equal S IHk)].
  exact (eq_stepl (f_equal S IH) (plus_n_Sm (n * m) n)).
Qed.

Notation plus_0_r_reverse := plus_n_O (only parsing).
Notation plus_succ_r_reverse := plus_n_Sm (only parsing).
Notation mult_0_r_reverse := mult_n_O (only parsing).
Notation mult_succ_r_reverse := mult_n_Sm (only parsing).

(* Of two hints of one cost, the later is tried first: [eq_refl] must come before [plus_n_O]. *)
#[global] Remove Hints eq_refl : core.
#[global] Hint Resolve f_equal_nat : core.
#[global] Hint Immediate eq_add_S : core.
#[global] Hint Resolve not_eq_S O_S n_Sn f_equal2_nat plus_n_O eq_refl plus_n_Sm f_equal2_mult mult_n_O mult_n_Sm :
  core.

(** * Facts of the order *)

Theorem le_0_n : forall n, O <= n.
Proof. exact (nat_ind _ (le_n O) (le_S O)). Qed.

Theorem le_n_S : forall n m, n <= m -> S n <= S m.
Proof. exact (fun n => le_ind n (fun m => S n <= S m) (le_n (S n)) (fun m _ => le_S (S n) (S m))). Qed.

Theorem le_pred : forall n m, n <= m -> pred n <= pred m.
Proof.
  intros n m H. induction H as [| m _ IH]; [apply le_n |].
  destruct m as [| m]; [exact IH | exact (le_S _ _ IH)].
Qed.

Theorem le_S_n : forall n m, S n <= S m -> n <= m.
Proof. exact (fun n m => le_pred (S n) (S m)). Qed.

(* Induction on [n <= m] that counts both sides down together. *)
Lemma le_elim_rel : forall P : nat -> nat -> Prop,
  (forall p, P O p) -> (forall p q : nat, p <= q -> P p q -> P (S p) (S q)) -> forall n m, n <= m -> P n m.
Proof.
  intros P z s n. induction n as [| n IH]; intros m H; [apply z |].
  assert (positive : IsSucc m) by (destruct H; exact I).
  destruct m as [| m]; [destruct positive |]. exact (s n m (le_S_n n m H) (IH m (le_S_n n m H))).
Qed.

Lemma max_l n m : m <= n -> Nat.max n m = n.
Proof. apply (le_elim_rel (fun m n => max n m = n)); [intros []; reflexivity | exact (fun p q _ => eq_S _ _)]. Qed.

Lemma max_r n m : n <= m -> Nat.max n m = m.
Proof. exact (le_elim_rel (fun n m => max n m = m) (@eq_refl nat) (fun p q _ => eq_S _ _) n m). Qed.

Lemma min_l n m : n <= m -> Nat.min n m = n.
Proof. exact (le_elim_rel (fun n m => min n m = n) (fun _ => eq_refl) (fun p q _ => eq_S _ _) n m). Qed.

Lemma min_r n m : m <= n -> Nat.min n m = m.
Proof. apply (le_elim_rel (fun m n => min n m = m)); [intros []; reflexivity | exact (fun p q _ => eq_S _ _)]. Qed.

(** * Iteration *)

Lemma nat_rect_succ_r {A} (f : A -> A) (x : A) n :
  nat_rect (fun _ => A) x (fun _ => f) (S n) = nat_rect (fun _ => A) (f x) (fun _ => f) n.
Proof. induction n as [| n IH]; [exact eq_refl | exact (f_equal f IH)]. Qed.

Theorem nat_rect_plus : forall (n m : nat) {A} (f : A -> A) (x : A),
  nat_rect (fun _ => A) x (fun _ => f) (n + m) =
  nat_rect (fun _ => A) (nat_rect (fun _ => A) x (fun _ => f) m) (fun _ => f) n.
Proof. intros n m A f x. induction n as [| n IH]; [exact eq_refl | exact (f_equal f IH)]. Qed.
