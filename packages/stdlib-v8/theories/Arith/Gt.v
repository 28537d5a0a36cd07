(* The laws of [>]. *)

Require Export Coq.Arith.PeanoNat.
Require Import Coq.micromega.Arithmetic.
Require Coq.Arith.Lt.

Lemma gt_Sn_O (n : nat) : S n > 0.
Proof. lia. Qed.

Lemma gt_Sn_n (n : nat) : S n > n.
Proof. lia. Qed.

Lemma gt_n_S (n m : nat) : n > m -> S n > S m.
Proof. lia. Qed.

Lemma gt_S_n (n m : nat) : S m > S n -> m > n.
Proof. lia. Qed.

Lemma gt_S (n m : nat) : S n > m -> n > m \/ m = n.
Proof. lia. Qed.

Lemma gt_pred (n m : nat) : m > S n -> Init.Nat.pred m > n.
Proof. lia. Qed.

Lemma gt_irrefl (n : nat) : ~ n > n.
Proof. lia. Qed.

Lemma gt_asym (n m : nat) : n > m -> ~ m > n.
Proof. lia. Qed.

Lemma le_not_gt (n m : nat) : n <= m -> ~ n > m.
Proof. lia. Qed.

Lemma gt_not_le (n m : nat) : n > m -> ~ n <= m.
Proof. lia. Qed.

Lemma le_S_gt (n m : nat) : S n <= m -> m > n.
Proof. lia. Qed.

Lemma gt_S_le (n m : nat) : S m > n -> n <= m.
Proof. lia. Qed.

Lemma gt_le_S (n m : nat) : m > n -> S n <= m.
Proof. lia. Qed.

Lemma le_gt_S (n m : nat) : n <= m -> S m > n.
Proof. lia. Qed.

Lemma le_gt_trans (n m p : nat) : m <= n -> m > p -> n > p.
Proof. lia. Qed.

Lemma gt_le_trans (n m p : nat) : n > m -> p <= m -> n > p.
Proof. lia. Qed.

Lemma gt_trans (n m p : nat) : n > m -> m > p -> n > p.
Proof. lia. Qed.

Lemma gt_trans_S (n m p : nat) : S n > m -> m > p -> n > p.
Proof. lia. Qed.

Lemma gt_0_eq (n : nat) : n > 0 \/ 0 = n.
Proof. lia. Qed.

Lemma plus_gt_reg_l (n m p : nat) : p + n > p + m -> n > m.
Proof. lia. Qed.

Lemma plus_gt_compat_l (n m p : nat) : n > m -> p + n > p + m.
Proof. lia. Qed.

Notation gt_O_eq := gt_0_eq (only parsing).

#[global] Hint Resolve gt_Sn_O gt_Sn_n gt_n_S gt_irrefl gt_asym le_not_gt gt_not_le gt_le_S le_gt_S : arith.
#[global] Hint Resolve gt_trans_S le_gt_trans gt_le_trans plus_gt_compat_l : arith.
#[global] Hint Immediate gt_S_n gt_pred le_S_gt gt_S_le : arith.
