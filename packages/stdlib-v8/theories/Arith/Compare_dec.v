(* Deciding how two natural numbers compare. *)

Require Import Coq.Arith.PeanoNat Coq.Logic.Decidable Coq.micromega.Arithmetic.

(** * Decisions that compute *)

Lemma zerop (n : nat) : {n = 0} + {0 < n}.
Proof. destruct n as [| n]; [left; reflexivity | right; apply Nat.lt_0_succ]. Defined.

Lemma lt_eq_lt_dec (n m : nat) : {n < m} + {n = m} + {m < n}.
Proof.
  revert m. induction n as [| n IH]; intros [| m].
  - left. right. reflexivity.
  - left. left. apply Nat.lt_0_succ.
  - right. apply Nat.lt_0_succ.
  - destruct (IH m) as [[L | E] | L].
    + left. left. exact (le_n_S _ _ L).
    + left. right. exact (f_equal S E).
    + right. exact (le_n_S _ _ L).
Defined.

Lemma gt_eq_gt_dec (n m : nat) : {m > n} + {n = m} + {n > m}.
Proof. exact (lt_eq_lt_dec n m). Defined.

Lemma le_lt_dec (n m : nat) : {n <= m} + {m < n}.
Proof.
  revert m. induction n as [| n IH]; intro m; [left; apply le_0_n |].
  destruct m as [| m]; [right; apply Nat.lt_0_succ |].
  destruct (IH m) as [L | L]; [left | right]; exact (le_n_S _ _ L).
Defined.

Lemma le_le_S_dec (n m : nat) : {n <= m} + {S m <= n}.
Proof. exact (le_lt_dec n m). Defined.

Lemma le_gt_dec (n m : nat) : {n <= m} + {n > m}.
Proof. exact (le_lt_dec n m). Defined.

Lemma le_ge_dec (n m : nat) : {n <= m} + {n >= m}.
Proof. destruct (le_lt_dec n m) as [L | L]; [left; exact L | right; exact (Nat.lt_le_incl _ _ L)]. Defined.

Lemma le_lt_eq_dec (n m : nat) : n <= m -> {n < m} + {n = m}.
Proof.
  intro L. destruct (lt_eq_lt_dec n m) as [decided | K]; [exact decided |].
  destruct (proj1 (Nat.lt_nge m n) K L).
Defined.

Lemma le_dec (n m : nat) : {n <= m} + {~ n <= m}.
Proof. destruct (le_gt_dec n m) as [L | L]; [left; exact L | right; exact (proj1 (Nat.lt_nge m n) L)]. Defined.

Lemma lt_dec (n m : nat) : {n < m} + {~ n < m}.
Proof. exact (le_dec (S n) m). Defined.

Lemma gt_dec (n m : nat) : {n > m} + {~ n > m}.
Proof. exact (lt_dec m n). Defined.

Lemma ge_dec (n m : nat) : {n >= m} + {~ n >= m}.
Proof. exact (le_dec m n). Defined.

(** * Excluded middles *)

Lemma dec_le (n m : nat) : decidable (n <= m).
Proof. unfold decidable. lia. Qed.

Lemma dec_lt (n m : nat) : decidable (n < m).
Proof. unfold decidable. lia. Qed.

Lemma dec_gt (n m : nat) : decidable (n > m).
Proof. unfold decidable. lia. Qed.

Lemma dec_ge (n m : nat) : decidable (n >= m).
Proof. unfold decidable. lia. Qed.

Lemma not_eq (n m : nat) : n <> m -> n < m \/ m < n.
Proof. lia. Qed.

Lemma not_le (n m : nat) : ~ n <= m -> n > m.
Proof. lia. Qed.

Lemma not_lt (n m : nat) : ~ n < m -> n >= m.
Proof. lia. Qed.

Lemma not_ge (n m : nat) : ~ n >= m -> n < m.
Proof. lia. Qed.

Lemma not_gt (n m : nat) : ~ n > m -> n <= m.
Proof. lia. Qed.

(** * The three-way comparison *)

Notation nat_compare_S := Nat.compare_succ (only parsing).

Definition nat_compare_alt (n m : nat) :=
  match lt_eq_lt_dec n m with
  | inleft (left _) => Lt
  | inleft (right _) => Eq
  | inright _ => Gt
  end.

Lemma nat_compare_lt (n m : nat) : n < m <-> (n ?= m) = Lt.
Proof. apply iff_sym, Nat.compare_lt_iff. Qed.

Lemma nat_compare_gt (n m : nat) : n > m <-> (n ?= m) = Gt.
Proof. apply iff_sym, Nat.compare_gt_iff. Qed.

Lemma nat_compare_le (n m : nat) : n <= m <-> (n ?= m) <> Gt.
Proof. apply iff_sym, Nat.compare_le_iff. Qed.

Lemma nat_compare_ge (n m : nat) : n >= m <-> (n ?= m) <> Lt.
Proof. apply iff_sym, Nat.compare_ge_iff. Qed.

Lemma nat_compare_eq (n m : nat) : (n ?= m) = Eq -> n = m.
Proof. apply Nat.compare_eq. Qed.

Lemma nat_compare_Lt_lt (n m : nat) : (n ?= m) = Lt -> n < m.
Proof. apply Nat.compare_lt_iff. Qed.

Lemma nat_compare_Gt_gt (n m : nat) : (n ?= m) = Gt -> n > m.
Proof. apply Nat.compare_gt_iff. Qed.

Lemma nat_compare_equiv (n m : nat) : (n ?= m) = nat_compare_alt n m.
Proof.
  unfold nat_compare_alt. destruct (lt_eq_lt_dec n m) as [[H | H] | H].
  - apply Nat.compare_lt_iff, H.
  - apply Nat.compare_eq_iff, H.
  - apply Nat.compare_gt_iff, H.
Qed.

(** * The boolean comparison *)

Notation leb := Nat.leb (only parsing).
Notation leb_iff := Nat.leb_le (only parsing).

Lemma leb_correct (m n : nat) : m <= n -> (m <=? n) = true.
Proof. apply Nat.leb_le. Qed.

Lemma leb_complete (m n : nat) : (m <=? n) = true -> m <= n.
Proof. apply Nat.leb_le. Qed.

Lemma leb_iff_conv (m n : nat) : (n <=? m) = false <-> m < n.
Proof. apply Nat.leb_gt. Qed.

Lemma leb_correct_conv (m n : nat) : m < n -> (n <=? m) = false.
Proof. apply Nat.leb_gt. Qed.

Lemma leb_complete_conv (m n : nat) : (n <=? m) = false -> m < n.
Proof. apply Nat.leb_gt. Qed.

Lemma leb_compare (n m : nat) : (n <=? m) = true <-> (n ?= m) <> Gt.
Proof. exact (iff_trans (Nat.leb_le n m) (nat_compare_le n m)). Qed.
