(* Older names for the laws of [<=]. *)

Require Export Coq.Arith.Arith_prebase.
Require Import Coq.micromega.Arithmetic.

Notation le_refl := Nat.le_refl (only parsing).
Notation le_trans := Nat.le_trans (only parsing).
Notation le_antisym := Nat.le_antisymm (only parsing).
Notation le_0_n := Nat.le_0_l (only parsing).
Notation le_Sn_0 := Nat.nle_succ_0 (only parsing).
Notation le_n_Sn := Nat.le_succ_diag_r (only parsing).
Notation le_Sn_n := Nat.nle_succ_diag_l (only parsing).
Notation le_pred_n := Nat.le_pred_l (only parsing).
Notation le_pred := Nat.pred_le_mono (only parsing).
Notation le_O_n := Nat.le_0_l (only parsing).
Notation le_Sn_O := Nat.nle_succ_0 (only parsing).
Notation le_n_0_eq := Arith_prebase.le_n_0_eq_stt.

Local Lemma le_Sn_le_stt (n m : nat) : S n <= m -> n <= m.
Proof. lia. Qed.
Notation le_Sn_le := le_Sn_le_stt.
Notation le_n_S := Peano.le_n_S (only parsing).
Notation le_S_n := Peano.le_S_n (only parsing).
Notation le_elim_rel := Peano.le_elim_rel (only parsing).
Notation le_n_O_eq := le_n_0_eq (only parsing).

#[global] Hint Resolve Nat.le_trans le_n_S Nat.le_0_l Nat.nle_succ_0 Nat.le_succ_diag_r Nat.nle_succ_diag_l
  Nat.le_pred_l : arith.
#[global] Hint Immediate Nat.le_antisymm le_n_0_eq le_Sn_le le_S_n : arith.
#[global] Hint Resolve Nat.max_l Nat.max_r Nat.le_max_l Nat.le_max_r : arith.
#[global] Hint Resolve Nat.min_l Nat.min_r Nat.le_min_l Nat.le_min_r : arith.
#[global] Hint Constructors Nat.Even_alt Nat.Odd_alt : arith.
