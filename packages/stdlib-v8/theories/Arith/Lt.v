(* Older names for the laws of [<]. *)

Require Export Coq.Arith.Arith_prebase.
Require Import Coq.micromega.Arithmetic.
Require Coq.Arith.Le.

Notation lt_irrefl := Nat.lt_irrefl (only parsing).
Notation lt_asym := Nat.lt_asymm (only parsing).
Notation lt_0_Sn := Nat.lt_0_succ (only parsing).
Notation lt_n_0 := Nat.nlt_0_r (only parsing).
Notation lt_n_Sn := Nat.lt_succ_diag_r (only parsing).
Notation lt_S := Nat.lt_lt_succ_r (only parsing).
Notation lt_trans := Nat.lt_trans (only parsing).
Notation lt_le_trans := Nat.lt_le_trans (only parsing).
Notation le_lt_trans := Nat.le_lt_trans (only parsing).
Notation le_lt_or_eq_iff := Nat.lt_eq_cases (only parsing).
Notation lt_le_weak := Nat.lt_le_incl (only parsing).
Notation le_or_lt := Nat.le_gt_cases (only parsing).
Notation lt_O_Sn := Nat.lt_0_succ (only parsing).
Notation lt_n_O := Nat.nlt_0_r (only parsing).
Notation lt_le_S := Arith_prebase.lt_le_S_stt.
Notation lt_n_Sm_le := Arith_prebase.lt_n_Sm_le_stt.
Notation le_lt_n_Sm := Arith_prebase.le_lt_n_Sm_stt.
Notation le_not_lt := Arith_prebase.le_not_lt_stt.
Notation lt_not_le := Arith_prebase.lt_not_le_stt.
Notation neq_0_lt := Arith_prebase.neq_0_lt_stt.
Notation lt_0_neq := Arith_prebase.lt_0_neq_stt.
Notation lt_n_S := Arith_prebase.lt_n_S_stt.
Notation lt_S_n := Arith_prebase.lt_S_n_stt.

Local Lemma S_pred_stt (n m : nat) : m < n -> n = S (Nat.pred n).
Proof. lia. Qed.
Notation S_pred := S_pred_stt.

Local Lemma S_pred_pos_stt (n : nat) : 0 < n -> n = S (Nat.pred n).
Proof. lia. Qed.
Notation S_pred_pos := S_pred_pos_stt.
Notation lt_pred := Arith_prebase.lt_pred_stt.
Notation lt_pred_n_n := Arith_prebase.lt_pred_n_n_stt.

Local Lemma le_lt_or_eq_stt (n m : nat) : n <= m -> n < m \/ n = m.
Proof. lia. Qed.
Notation le_lt_or_eq := le_lt_or_eq_stt.

Local Lemma nat_total_order_stt (n m : nat) : n <> m -> n < m \/ m < n.
Proof. lia. Qed.
Notation nat_total_order := nat_total_order_stt.
Notation neq_O_lt := neq_0_lt (only parsing).
Notation lt_O_neq := lt_0_neq (only parsing).

#[global] Hint Resolve Nat.lt_irrefl Nat.lt_0_succ Nat.nlt_0_r Nat.lt_succ_diag_r Nat.lt_lt_succ_r lt_n_S lt_pred_n_n
  : arith.
#[global] Hint Resolve Nat.lt_trans Nat.lt_le_trans Nat.le_lt_trans : arith.
#[global] Hint Immediate lt_le_S lt_n_Sm_le le_lt_n_Sm le_not_lt lt_not_le neq_0_lt lt_0_neq lt_S_n lt_pred : arith.
#[global] Hint Immediate Nat.lt_le_incl : arith.
