(* Laws that several older names stand for. [Search] shows them under these names, so scripts use those too. *)

Require Export Coq.Arith.PeanoNat.
Require Import Coq.micromega.Arithmetic.

Local Lemma le_n_0_eq_stt (n : nat) : n <= 0 -> 0 = n.
Proof. lia. Qed.

Local Lemma lt_le_S_stt (n m : nat) : n < m -> S n <= m.
Proof. lia. Qed.

Local Lemma lt_n_Sm_le_stt (n m : nat) : n < S m -> n <= m.
Proof. lia. Qed.

Local Lemma le_lt_n_Sm_stt (n m : nat) : n <= m -> n < S m.
Proof. lia. Qed.

Local Lemma le_not_lt_stt (n m : nat) : n <= m -> ~ m < n.
Proof. lia. Qed.

Local Lemma lt_not_le_stt (n m : nat) : n < m -> ~ m <= n.
Proof. lia. Qed.

Local Lemma neq_0_lt_stt (n : nat) : 0 <> n -> 0 < n.
Proof. lia. Qed.

Local Lemma lt_0_neq_stt (n : nat) : 0 < n -> 0 <> n.
Proof. lia. Qed.

Local Lemma lt_n_S_stt (n m : nat) : n < m -> S n < S m.
Proof. lia. Qed.

Local Lemma lt_S_n_stt (n m : nat) : S n < S m -> n < m.
Proof. lia. Qed.

Local Lemma lt_pred_stt (n m : nat) : S n < m -> n < Nat.pred m.
Proof. lia. Qed.

Local Lemma lt_pred_n_n_stt (n : nat) : 0 < n -> Nat.pred n < n.
Proof. lia. Qed.

Local Lemma gt_Sn_O_stt (n : nat) : S n > 0.
Proof. lia. Qed.

Local Lemma gt_Sn_n_stt (n : nat) : S n > n.
Proof. lia. Qed.

Local Lemma gt_n_S_stt (n m : nat) : n > m -> S n > S m.
Proof. lia. Qed.

Local Lemma gt_S_n_stt (n m : nat) : S m > S n -> m > n.
Proof. lia. Qed.

Local Lemma gt_pred_stt (n m : nat) : m > S n -> Init.Nat.pred m > n.
Proof. lia. Qed.

Local Lemma gt_irrefl_stt (n : nat) : ~ n > n.
Proof. lia. Qed.

Local Lemma gt_asym_stt (n m : nat) : n > m -> ~ m > n.
Proof. lia. Qed.

Local Lemma le_not_gt_stt (n m : nat) : n <= m -> ~ n > m.
Proof. lia. Qed.

Local Lemma gt_not_le_stt (n m : nat) : n > m -> ~ n <= m.
Proof. lia. Qed.

Local Lemma le_S_gt_stt (n m : nat) : S n <= m -> m > n.
Proof. lia. Qed.

Local Lemma gt_S_le_stt (n m : nat) : S m > n -> n <= m.
Proof. lia. Qed.

Local Lemma gt_le_S_stt (n m : nat) : m > n -> S n <= m.
Proof. lia. Qed.

Local Lemma le_gt_S_stt (n m : nat) : n <= m -> S m > n.
Proof. lia. Qed.

Local Lemma le_gt_trans_stt (n m p : nat) : m <= n -> m > p -> n > p.
Proof. lia. Qed.

Local Lemma gt_le_trans_stt (n m p : nat) : n > m -> p <= m -> n > p.
Proof. lia. Qed.

Local Lemma gt_trans_S_stt (n m p : nat) : S n > m -> m > p -> n > p.
Proof. lia. Qed.

Local Lemma plus_gt_compat_l_stt (n m p : nat) : n > m -> p + n > p + m.
Proof. lia. Qed.

Local Lemma plus_assoc_reverse_stt (n m p : nat) : n + m + p = n + (m + p).
Proof. lia. Qed.

Local Lemma le_plus_r_stt (n m : nat) : m <= n + m.
Proof. lia. Qed.

Local Lemma le_plus_trans_stt (n m p : nat) : n <= m -> n <= m + p.
Proof. lia. Qed.

Local Lemma lt_plus_trans_stt (n m p : nat) : n < m -> n < m + p.
Proof. lia. Qed.

Local Lemma minus_n_O_stt (n : nat) : n = n - 0.
Proof. lia. Qed.

Local Lemma minus_Sn_m_stt (n m : nat) : m <= n -> S (n - m) = S n - m.
Proof. lia. Qed.

Local Lemma minus_diag_reverse_stt (n : nat) : 0 = n - n.
Proof. lia. Qed.

Local Lemma minus_plus_simpl_l_reverse_stt (n m p : nat) : n - m = p + n - (p + m).
Proof. lia. Qed.

Local Lemma plus_minus_stt (n m p : nat) : n = m + p -> p = n - m.
Proof. lia. Qed.

Local Lemma minus_plus_stt (n m : nat) : n + m - n = m.
Proof. lia. Qed.

Local Lemma le_plus_minus_r_stt (n m : nat) : n <= m -> n + (m - n) = m.
Proof. lia. Qed.

Local Lemma le_plus_minus_stt (n m : nat) : n <= m -> m = n + (m - n).
Proof. lia. Qed.

Local Lemma lt_O_minus_lt_stt (n m : nat) : 0 < n - m -> m < n.
Proof. lia. Qed.

Local Lemma mult_assoc_reverse_stt (n m p : nat) : n * m * p = n * (m * p).
Proof. lia. Qed.

Local Lemma mult_O_le_stt (n m : nat) : m = 0 \/ n <= m * n.
Proof. destruct m; [left; reflexivity | right; apply Nat.le_add_r]. Qed.

Local Lemma mult_S_lt_compat_l_stt (n m p : nat) : m < p -> S n * m < S n * p.
Proof. apply Nat.mul_lt_mono_pos_l, Nat.lt_0_succ. Qed.
