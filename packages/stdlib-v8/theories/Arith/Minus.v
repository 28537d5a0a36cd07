(* Older names for the laws of subtraction. *)

Require Export Coq.Arith.PeanoNat.
Require Import Coq.micromega.Arithmetic.
Require Coq.Arith.Lt.

Notation minus_diag := Nat.sub_diag (only parsing).
Notation minus_le_compat_r := Nat.sub_le_mono_r (only parsing).
Notation minus_le_compat_l := Nat.sub_le_mono_l (only parsing).
Notation le_minus := Nat.le_sub_l (only parsing).
Notation lt_minus := Nat.sub_lt (only parsing).

Lemma minus_n_O (n : nat) : n = n - 0.
Proof. lia. Qed.

Lemma minus_Sn_m (n m : nat) : m <= n -> S (n - m) = S n - m.
Proof. lia. Qed.

Lemma pred_of_minus (n : nat) : Nat.pred n = n - 1.
Proof. lia. Qed.

Lemma minus_diag_reverse (n : nat) : 0 = n - n.
Proof. lia. Qed.

Lemma minus_n_n (n : nat) : 0 = n - n.
Proof. lia. Qed.

Lemma minus_plus_simpl_l_reverse (n m p : nat) : n - m = p + n - (p + m).
Proof. lia. Qed.

Lemma plus_minus (n m p : nat) : n = m + p -> p = n - m.
Proof. lia. Qed.

Lemma minus_plus (n m : nat) : n + m - n = m.
Proof. lia. Qed.

Lemma le_plus_minus_r (n m : nat) : n <= m -> n + (m - n) = m.
Proof. lia. Qed.

Lemma le_plus_minus (n m : nat) : n <= m -> m = n + (m - n).
Proof. lia. Qed.

Lemma lt_O_minus_lt (n m : nat) : 0 < n - m -> m < n.
Proof. lia. Qed.

Lemma not_le_minus_0 (n m : nat) : ~ m <= n -> n - m = 0.
Proof. lia. Qed.

#[global] Hint Resolve minus_n_O minus_Sn_m minus_diag_reverse minus_plus_simpl_l_reverse minus_plus : arith.
#[global] Hint Resolve le_plus_minus le_plus_minus_r Nat.sub_lt : arith.
#[global] Hint Immediate plus_minus lt_O_minus_lt : arith.
