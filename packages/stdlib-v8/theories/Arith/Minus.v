(* Older names for the laws of subtraction. *)

Require Export Coq.Arith.Arith_prebase.
Require Import Coq.micromega.Arithmetic.
Require Coq.Arith.Lt.

Notation minus_diag := Nat.sub_diag (only parsing).
Notation minus_le_compat_r := Nat.sub_le_mono_r (only parsing).
Notation minus_le_compat_l := Nat.sub_le_mono_l (only parsing).
Notation le_minus := Nat.le_sub_l (only parsing).
Notation lt_minus := Nat.sub_lt (only parsing).
Notation minus_n_O := Arith_prebase.minus_n_O_stt.
Notation minus_Sn_m := Arith_prebase.minus_Sn_m_stt.

Local Lemma pred_of_minus_stt (n : nat) : Nat.pred n = n - 1.
Proof. lia. Qed.
Notation pred_of_minus := pred_of_minus_stt.
Notation minus_diag_reverse := Arith_prebase.minus_diag_reverse_stt.

Local Lemma minus_n_n_stt (n : nat) : 0 = n - n.
Proof. lia. Qed.
Notation minus_n_n := minus_n_n_stt.
Notation minus_plus_simpl_l_reverse := Arith_prebase.minus_plus_simpl_l_reverse_stt.
Notation plus_minus := Arith_prebase.plus_minus_stt.
Notation minus_plus := Arith_prebase.minus_plus_stt.
Notation le_plus_minus_r := Arith_prebase.le_plus_minus_r_stt.
Notation le_plus_minus := Arith_prebase.le_plus_minus_stt.
Notation lt_O_minus_lt := Arith_prebase.lt_O_minus_lt_stt.

Local Lemma not_le_minus_0_stt (n m : nat) : ~ m <= n -> n - m = 0.
Proof. lia. Qed.
Notation not_le_minus_0 := not_le_minus_0_stt.

#[global] Hint Resolve minus_n_O minus_Sn_m minus_diag_reverse minus_plus_simpl_l_reverse minus_plus : arith.
#[global] Hint Resolve le_plus_minus le_plus_minus_r Nat.sub_lt : arith.
#[global] Hint Immediate plus_minus lt_O_minus_lt : arith.
