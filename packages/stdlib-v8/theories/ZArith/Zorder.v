(* The order of integers, in its older forms and with [>] and [>=]. *)

Require Import Coq.ZArith.BinInt Coq.micromega.Arithmetic Coq.Logic.Decidable.

Local Open Scope Z_scope.

(** * Decidability *)

Lemma Ztrichotomy_inf (n m : Z) : {n < m} + {n = m} + {n > m}.
Proof.
  unfold Z.lt, Z.gt. destruct (n ?= m) eqn:E; [left; right; exact (Z.compare_eq n m E) | left; left | right];
  reflexivity.
Defined.

Lemma dec_Zge (n m : Z) : decidable (n >= m).
Proof. unfold decidable, Zne. lia. Qed.

Lemma dec_Zgt (n m : Z) : decidable (n > m).
Proof. unfold decidable, Zne. lia. Qed.

Lemma dec_Zne (n m : Z) : decidable (Zne n m).
Proof. unfold decidable, Zne. lia. Qed.

Lemma not_Zne (n m : Z) : ~ Zne n m -> n = m.
Proof. unfold decidable, Zne. lia. Qed.

(** * Linear laws *)

Lemma Zeq_plus_swap (n m p : Z) : n + p = m <-> n = m - p.
Proof. lia. Qed.

Lemma Zge_trans (n m p : Z) : n >= m -> m >= p -> n >= p.
Proof. lia. Qed.

Lemma Zgt_0_le_0_pred (n : Z) : n > 0 -> 0 <= Z.pred n.
Proof. lia. Qed.

Lemma Zgt_asym (n m : Z) : n > m -> ~ m > n.
Proof. lia. Qed.

Lemma Zgt_irrefl (n : Z) : ~ n > n.
Proof. lia. Qed.

Lemma Zgt_le_succ (n m : Z) : m > n -> Z.succ n <= m.
Proof. lia. Qed.

Lemma Zgt_le_trans (n m p : Z) : n > m -> p <= m -> n > p.
Proof. lia. Qed.

Lemma Zgt_not_le (n m : Z) : n > m -> ~ n <= m.
Proof. lia. Qed.

Lemma Zgt_pos_0 (p : positive) : Z.pos p > 0.
Proof. lia. Qed.

Lemma Zgt_succ (n : Z) : Z.succ n > n.
Proof. lia. Qed.

Lemma Zgt_succ_gt_or_eq (n m : Z) : Z.succ n > m -> n > m \/ m = n.
Proof. lia. Qed.

Lemma Zgt_succ_le (n m : Z) : Z.succ m > n -> n <= m.
Proof. lia. Qed.

Lemma Zgt_succ_pred (n m : Z) : m > Z.succ n -> Z.pred m > n.
Proof. lia. Qed.

Lemma Zgt_trans (n m p : Z) : n > m -> m > p -> n > p.
Proof. lia. Qed.

Lemma Zle_0_minus_le (n m : Z) : 0 <= n - m -> m <= n.
Proof. lia. Qed.

Lemma Zle_0_nat (n : nat) : 0 <= Z.of_nat n.
Proof. lia. Qed.

Lemma Zle_0_pos (p : positive) : 0 <= Z.pos p.
Proof. lia. Qed.

Lemma Zle_gt_succ (n m : Z) : n <= m -> Z.succ m > n.
Proof. lia. Qed.

Lemma Zle_gt_trans (n m p : Z) : m <= n -> m > p -> n > p.
Proof. lia. Qed.

Lemma Zle_lt_or_eq (n m : Z) : n <= m -> n < m \/ n = m.
Proof. lia. Qed.

Lemma Zle_lt_succ (n m : Z) : n <= m -> n < Z.succ m.
Proof. lia. Qed.

Lemma Zle_minus_le_0 (n m : Z) : m <= n -> 0 <= n - m.
Proof. lia. Qed.

Lemma Zle_neg_pos (p q : positive) : Z.neg p <= Z.pos q.
Proof. lia. Qed.

Lemma Zle_not_gt (n m : Z) : n <= m -> ~ n > m.
Proof. lia. Qed.

Lemma Zle_not_lt (n m : Z) : n <= m -> ~ m < n.
Proof. lia. Qed.

Lemma Zle_succ_gt (n m : Z) : Z.succ n <= m -> m > n.
Proof. lia. Qed.

Lemma Zle_succ_le (n m : Z) : Z.succ n <= m -> n <= m.
Proof. lia. Qed.

Lemma Zlt_0_le_0_pred (n : Z) : 0 < n -> 0 <= Z.pred n.
Proof. lia. Qed.

Lemma Zlt_0_minus_lt (n m : Z) : 0 < n - m -> m < n.
Proof. lia. Qed.

Lemma Zlt_le_succ (n m : Z) : n < m -> Z.succ n <= m.
Proof. lia. Qed.

Lemma Zlt_neg_0 (p : positive) : Z.neg p < 0.
Proof. lia. Qed.

Lemma Zlt_not_le (n m : Z) : n < m -> ~ m <= n.
Proof. lia. Qed.

Lemma Zlt_succ_le (n m : Z) : n < Z.succ m -> n <= m.
Proof. lia. Qed.

Lemma Zlt_succ_pred (n m : Z) : Z.succ n < m -> n < Z.pred m.
Proof. lia. Qed.

Lemma Znot_ge_lt (n m : Z) : ~ n >= m -> n < m.
Proof. lia. Qed.

Lemma Znot_gt_le (n m : Z) : ~ n > m -> n <= m.
Proof. lia. Qed.

Lemma Znot_le_gt (n m : Z) : ~ n <= m -> n > m.
Proof. lia. Qed.

Lemma Znot_le_succ (n : Z) : ~ Z.succ n <= n.
Proof. lia. Qed.

Lemma Znot_lt_ge (n m : Z) : ~ n < m -> n >= m.
Proof. lia. Qed.

Lemma Zplus_gt_compat_l (n m p : Z) : n > m -> p + n > p + m.
Proof. lia. Qed.

Lemma Zplus_gt_compat_r (n m p : Z) : n > m -> n + p > m + p.
Proof. lia. Qed.

Lemma Zplus_gt_reg_l (n m p : Z) : p + n > p + m -> n > m.
Proof. lia. Qed.

Lemma Zplus_gt_reg_r (n m p : Z) : n + p > m + p -> n > m.
Proof. lia. Qed.

Lemma Zplus_le_compat_l (n m p : Z) : n <= m -> p + n <= p + m.
Proof. lia. Qed.

Lemma Zplus_le_compat_r (n m p : Z) : n <= m -> n + p <= m + p.
Proof. lia. Qed.

Lemma Zplus_le_reg_l (n m p : Z) : p + n <= p + m -> n <= m.
Proof. lia. Qed.

Lemma Zplus_le_reg_r (n m p : Z) : n + p <= m + p -> n <= m.
Proof. lia. Qed.

Lemma Zplus_lt_compat_l (n m p : Z) : n < m -> p + n < p + m.
Proof. lia. Qed.

Lemma Zplus_lt_compat_r (n m p : Z) : n < m -> n + p < m + p.
Proof. lia. Qed.

Lemma Zplus_lt_reg_l (n m p : Z) : p + n < p + m -> n < m.
Proof. lia. Qed.

Lemma Zplus_lt_reg_r (n m p : Z) : n + p < m + p -> n < m.
Proof. lia. Qed.

Lemma Zsucc_gt_compat (n m : Z) : m > n -> Z.succ m > Z.succ n.
Proof. lia. Qed.

Lemma Zsucc_gt_reg (n m : Z) : Z.succ m > Z.succ n -> m > n.
Proof. lia. Qed.

Lemma Zsucc_le_compat (n m : Z) : m <= n -> Z.succ m <= Z.succ n.
Proof. lia. Qed.

Lemma Zsucc_le_reg (n m : Z) : Z.succ m <= Z.succ n -> m <= n.
Proof. lia. Qed.

Lemma Zsucc_lt_compat (n m : Z) : n < m -> Z.succ n < Z.succ m.
Proof. lia. Qed.

Lemma Zsucc_lt_reg (n m : Z) : Z.succ n < Z.succ m -> n < m.
Proof. lia. Qed.

Lemma Ztrichotomy (n m : Z) : n < m \/ n = m \/ n > m.
Proof. lia. Qed.

Lemma not_Zeq (n m : Z) : n <> m -> n < m \/ m < n.
Proof. lia. Qed.

(** * Products *)

Lemma Zgt_square_simpl (n m : Z) : n >= 0 -> n * n > m * m -> n > m.
Proof. nia. Qed.

Lemma Zlt_square_simpl (n m : Z) : 0 <= n -> m * m < n * n -> m < n.
Proof. nia. Qed.

Lemma Zmult_ge_compat (n m p q : Z) : n >= p -> m >= q -> p >= 0 -> q >= 0 -> n * m >= p * q.
Proof. nia. Qed.

Lemma Zmult_ge_compat_l (n m p : Z) : n >= m -> p >= 0 -> p * n >= p * m.
Proof. nia. Qed.

Lemma Zmult_ge_compat_r (n m p : Z) : n >= m -> p >= 0 -> n * p >= m * p.
Proof. nia. Qed.

Lemma Zmult_ge_reg_r (n m p : Z) : p > 0 -> n * p >= m * p -> n >= m.
Proof. nia. Qed.

Lemma Zmult_gt_0_compat (n m : Z) : n > 0 -> m > 0 -> n * m > 0.
Proof. nia. Qed.

Lemma Zmult_gt_0_le_0_compat (n m : Z) : n > 0 -> 0 <= m -> 0 <= m * n.
Proof. nia. Qed.

Lemma Zmult_gt_0_le_compat_r (n m p : Z) : p > 0 -> n <= m -> n * p <= m * p.
Proof. nia. Qed.

Lemma Zmult_gt_0_lt_0_reg_r (n m : Z) : n > 0 -> 0 < m * n -> 0 < m.
Proof. nia. Qed.

Lemma Zmult_gt_0_lt_compat_l (n m p : Z) : p > 0 -> n < m -> p * n < p * m.
Proof. nia. Qed.

Lemma Zmult_gt_0_lt_compat_r (n m p : Z) : p > 0 -> n < m -> n * p < m * p.
Proof. nia. Qed.

Lemma Zmult_gt_0_lt_reg_r (n m p : Z) : p > 0 -> n * p < m * p -> n < m.
Proof. nia. Qed.

Lemma Zmult_gt_0_reg_l (n m : Z) : n > 0 -> n * m > 0 -> m > 0.
Proof. nia. Qed.

Lemma Zmult_gt_compat_l (n m p : Z) : p > 0 -> n > m -> p * n > p * m.
Proof. nia. Qed.

Lemma Zmult_gt_compat_r (n m p : Z) : p > 0 -> n > m -> n * p > m * p.
Proof. nia. Qed.

Lemma Zmult_gt_reg_r (n m p : Z) : p > 0 -> n * p > m * p -> n > m.
Proof. nia. Qed.

Lemma Zmult_le_0_reg_r (n m : Z) : n > 0 -> 0 <= m * n -> 0 <= m.
Proof. nia. Qed.

Lemma Zmult_le_compat (n m p q : Z) : n <= p -> m <= q -> 0 <= n -> 0 <= m -> n * m <= p * q.
Proof. nia. Qed.

Lemma Zmult_le_compat_l (n m p : Z) : n <= m -> 0 <= p -> p * n <= p * m.
Proof. nia. Qed.

Lemma Zmult_le_compat_r (n m p : Z) : n <= m -> 0 <= p -> n * p <= m * p.
Proof. nia. Qed.

Lemma Zmult_le_reg_r (n m p : Z) : p > 0 -> n * p <= m * p -> n <= m.
Proof. nia. Qed.

Lemma Zmult_lt_0_le_compat_r (n m p : Z) : 0 < p -> n <= m -> n * p <= m * p.
Proof. nia. Qed.

Lemma Zmult_lt_0_le_reg_r (n m p : Z) : 0 < p -> n * p <= m * p -> n <= m.
Proof. nia. Qed.

Lemma Zmult_lt_0_reg_r (n m : Z) : 0 < n -> 0 < m * n -> 0 < m.
Proof. nia. Qed.

Lemma Zmult_lt_compat (n m p q : Z) : 0 <= n < p -> 0 <= m < q -> n * m < p * q.
Proof. nia. Qed.

Lemma Zmult_lt_compat2 (n m p q : Z) : 0 < n <= p -> 0 < m < q -> n * m < p * q.
Proof. nia. Qed.

Lemma Zmult_lt_compat_l (n m p : Z) : 0 < p -> n < m -> p * n < p * m.
Proof. nia. Qed.

Lemma Zmult_lt_compat_r (n m p : Z) : 0 < p -> n < m -> n * p < m * p.
Proof. nia. Qed.

Lemma Zmult_lt_reg_r (n m p : Z) : 0 < p -> n * p < m * p -> n < m.
Proof. nia. Qed.

#[global] Hint Resolve Z.le_refl Z.le_trans Zsucc_le_compat Z.le_succ_diag_r Z.le_le_succ_r : zarith.
#[global] Hint Immediate Z.eq_le_incl : zarith.

(** * Older names *)

Notation Zeq_le := Z.eq_le_incl (only parsing).
Notation Zge_iff_le := Z.ge_le_iff (only parsing).
Notation Zgt_iff_lt := Z.gt_lt_iff (only parsing).
Notation Zle_antisym := Z.le_antisymm (only parsing).
Notation Zle_le_succ := Z.le_le_succ_r (only parsing).
Notation Zle_lt_or_eq_iff := Z.lt_eq_cases (only parsing).
Notation Zle_or_lt := Z.le_gt_cases (only parsing).
Notation Zle_plus_swap := Z.le_add_le_sub_r (only parsing).
Notation Zle_pred := Z.le_pred_l (only parsing).
Notation Zle_succ := Z.le_succ_diag_r (only parsing).
Notation Zlt_O_minus_lt := Zlt_0_minus_lt (only parsing).
Notation Zlt_asym := Z.lt_asymm (only parsing).
Notation Zlt_le_weak := Z.lt_le_incl (only parsing).
Notation Zlt_lt_succ := Z.lt_lt_succ_r (only parsing).
Notation Zlt_minus_simpl_swap := Z.lt_sub_pos (only parsing).
Notation Zlt_not_eq := Z.lt_neq (only parsing).
Notation Zlt_plus_swap := Z.lt_add_lt_sub_r (only parsing).
Notation Zlt_pred := Z.lt_pred_l (only parsing).
Notation Zlt_succ := Z.lt_succ_diag_r (only parsing).
Notation Zmult_le_0_compat := Z.mul_nonneg_nonneg (only parsing).
Notation Zmult_lt_0_compat := Z.mul_pos_pos (only parsing).
Notation Zmult_lt_O_compat := Z.mul_pos_pos (only parsing).
Notation Zplus_le_0_compat := Z.add_nonneg_nonneg (only parsing).
Notation Zplus_le_compat := Z.add_le_mono (only parsing).
Notation Zplus_le_lt_compat := Z.add_le_lt_mono (only parsing).
Notation Zplus_lt_compat := Z.add_lt_mono (only parsing).
Notation Zplus_lt_le_compat := Z.add_lt_le_mono (only parsing).
Notation dec_Zle := Z.le_decidable (only parsing).
Notation dec_Zlt := Z.lt_decidable (only parsing).
Notation dec_eq := Z.eq_decidable (only parsing).
