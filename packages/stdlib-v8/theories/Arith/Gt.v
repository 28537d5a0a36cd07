(* The laws of [>]. *)

Require Export Coq.Arith.Arith_prebase.
Require Import Coq.micromega.Arithmetic.
Require Coq.Arith.Lt.

Notation gt_Sn_O := Arith_prebase.gt_Sn_O_stt.
Notation gt_Sn_n := Arith_prebase.gt_Sn_n_stt.
Notation gt_n_S := Arith_prebase.gt_n_S_stt.
Notation gt_S_n := Arith_prebase.gt_S_n_stt.

Local Lemma gt_S_stt (n m : nat) : S n > m -> n > m \/ m = n.
Proof. lia. Qed.
Notation gt_S := gt_S_stt.
Notation gt_pred := Arith_prebase.gt_pred_stt.
Notation gt_irrefl := Arith_prebase.gt_irrefl_stt.
Notation gt_asym := Arith_prebase.gt_asym_stt.
Notation le_not_gt := Arith_prebase.le_not_gt_stt.
Notation gt_not_le := Arith_prebase.gt_not_le_stt.
Notation le_S_gt := Arith_prebase.le_S_gt_stt.
Notation gt_S_le := Arith_prebase.gt_S_le_stt.
Notation gt_le_S := Arith_prebase.gt_le_S_stt.
Notation le_gt_S := Arith_prebase.le_gt_S_stt.
Notation le_gt_trans := Arith_prebase.le_gt_trans_stt.
Notation gt_le_trans := Arith_prebase.gt_le_trans_stt.

Local Lemma gt_trans_stt (n m p : nat) : n > m -> m > p -> n > p.
Proof. lia. Qed.
Notation gt_trans := gt_trans_stt.
Notation gt_trans_S := Arith_prebase.gt_trans_S_stt.

Local Lemma gt_0_eq_stt (n : nat) : n > 0 \/ 0 = n.
Proof. lia. Qed.
Notation gt_0_eq := gt_0_eq_stt.

Local Lemma plus_gt_reg_l_stt (n m p : nat) : p + n > p + m -> n > m.
Proof. lia. Qed.
Notation plus_gt_reg_l := plus_gt_reg_l_stt.
Notation plus_gt_compat_l := Arith_prebase.plus_gt_compat_l_stt.
Notation gt_O_eq := gt_0_eq (only parsing).

#[global] Hint Resolve gt_Sn_O gt_Sn_n gt_n_S gt_irrefl gt_asym le_not_gt gt_not_le gt_le_S le_gt_S : arith.
#[global] Hint Resolve gt_trans_S le_gt_trans gt_le_trans plus_gt_compat_l : arith.
#[global] Hint Immediate gt_S_n gt_pred le_S_gt gt_S_le : arith.
