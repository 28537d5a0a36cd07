(* The theory of integers, with its older names and the hints of [zarith]. *)

Require Export Coq.Numbers.BinNums Coq.PArith.BinPos Coq.NArith.BinNat Coq.ZArith.BinInt.
Require Export Coq.ZArith.Zcompare Coq.ZArith.Zorder Coq.ZArith.Zeven Coq.ZArith.Zmin Coq.ZArith.Zmax Coq.ZArith.Zabs.
Require Export Coq.ZArith.Znat Coq.ZArith.ZArith_dec Coq.ZArith.Zbool Coq.ZArith.Wf_Z.

Notation iter_pos := @Pos.iter (only parsing).

#[global] Hint Resolve Z.add_comm Z.add_assoc Z.mul_comm Z.mul_assoc Z.add_0_l Z.add_0_r Z.mul_1_l
  Z.add_opp_diag_l Z.add_opp_diag_r Z.mul_add_distr_l Z.mul_add_distr_r : zarith.
#[global] Hint Resolve Zsucc_eq_compat Z_eq_mult Zplus_eq_compat : zarith.
#[global] Hint Resolve Zsucc_gt_compat Zgt_succ Zgt_pos_0 Zplus_gt_compat_l Zplus_gt_compat_r Zmult_gt_0_compat :
  zarith.
#[global] Hint Resolve Zmult_ge_compat_r Zmult_ge_compat_l Zmult_ge_compat : zarith.
#[global] Hint Resolve Pos2Z.is_pos Z.lt_succ_diag_r Zsucc_lt_compat Z.lt_pred_l Zplus_lt_compat_l Zplus_lt_compat_r
  Z.lt_lt_succ_r : zarith.
#[global] Hint Resolve Nat2Z.is_nonneg Pos2Z.is_nonneg Z.le_pred_l Z.le_min_l Z.le_min_r Zplus_le_compat_l
  Zplus_le_compat_r Z.abs_nonneg Z.mul_nonneg_nonneg Zmult_le_compat_r Zmult_le_compat_l Z.add_nonneg_nonneg
  Z.add_le_mono : zarith.
