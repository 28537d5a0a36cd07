(* The theory of integers: the module [Z], with their operations and their laws. *)

Require Export Coq.Numbers.BinNums Coq.PArith.BinPos Coq.PArith.Pnat.
Require Import Coq.Logic.Decidable Coq.Relations.Relation_Definitions Coq.Program.Basics.
Require Import Coq.Classes.RelationClasses Coq.Classes.Morphisms Coq.micromega.Arithmetic.
Require Import Coq.NArith.BinNat.
Require Coq.Bool.Bool Coq.ZArith.BinIntDef.

Infix "+" := BinIntDef.Z.add : Z_scope.
Infix "-" := BinIntDef.Z.sub : Z_scope.
Infix "*" := BinIntDef.Z.mul : Z_scope.
Infix "^" := BinIntDef.Z.pow : Z_scope.
Notation "- x" := (BinIntDef.Z.opp x) : Z_scope.
Infix "/" := BinIntDef.Z.div : Z_scope.
Infix "mod" := BinIntDef.Z.modulo (at level 40, no associativity) : Z_scope.
Infix "÷" := BinIntDef.Z.quot (at level 40, left associativity) : Z_scope.
Infix "?=" := BinIntDef.Z.compare (at level 70, no associativity) : Z_scope.
Infix "=?" := BinIntDef.Z.eqb (at level 70, no associativity) : Z_scope.
Infix "<=?" := BinIntDef.Z.leb (at level 70, no associativity) : Z_scope.
Infix "<?" := BinIntDef.Z.ltb (at level 70, no associativity) : Z_scope.
Infix ">=?" := BinIntDef.Z.geb (at level 70, no associativity) : Z_scope.
Infix ">?" := BinIntDef.Z.gtb (at level 70, no associativity) : Z_scope.
Infix "<=" := BinIntDef.Z.le : Z_scope.
Infix "<" := BinIntDef.Z.lt : Z_scope.
Infix ">=" := BinIntDef.Z.ge : Z_scope.
Infix ">" := BinIntDef.Z.gt : Z_scope.

Local Open Scope Z_scope.

Notation "x <= y <= z" := (x <= y /\ y <= z) : Z_scope.
Notation "x <= y < z" := (x <= y /\ y < z) : Z_scope.
Notation "x < y < z" := (x < y /\ y < z) : Z_scope.
Notation "x < y <= z" := (x < y /\ y <= z) : Z_scope.

Module Z.
  Include BinIntDef.Z.

  (** * Equality, successor and predecessor *)

  Lemma eq_dec (x y : Z) : {x = y} + {x <> y}.
  Proof. decide equality; apply Pos.eq_dec. Defined.

  Lemma eq_decidable (n m : Z) : decidable (n = m).
  Proof. unfold decidable. lia. Qed.

  Lemma le_decidable (n m : Z) : decidable (n <= m).
  Proof. unfold decidable. lia. Qed.

  Lemma lt_decidable (n m : Z) : decidable (n < m).
  Proof. unfold decidable. lia. Qed.

  Lemma pred_succ (n : Z) : pred (succ n) = n.
  Proof. lia. Qed.

  Lemma one_succ : 1 = succ 0.
  Proof. lia. Qed.

  Lemma two_succ : 2 = succ 1.
  Proof. lia. Qed.

  Lemma eq_dne (n m : Z) : ~ n <> m <-> n = m.
  Proof. lia. Qed.

  Lemma eq_stepl (x y z : Z) : x = y -> x = z -> z = y.
  Proof. lia. Qed.

  Lemma eq_sym_iff (x y : Z) : x = y <-> y = x.
  Proof. lia. Qed.

  Lemma neq_sym (n m : Z) : n <> m -> m <> n.
  Proof. lia. Qed.

  Lemma succ_inj (n1 n2 : Z) : succ n1 = succ n2 -> n1 = n2.
  Proof. lia. Qed.

  Lemma succ_inj_wd_neg (n m : Z) : succ n <> succ m <-> n <> m.
  Proof. lia. Qed.

  Lemma succ_m1 : succ (- (1)) = 0.
  Proof. lia. Qed.

  Lemma succ_pred (n : Z) : succ (pred n) = n.
  Proof. lia. Qed.

  Lemma neq_pred_l (n : Z) : pred n <> n.
  Proof. lia. Qed.

  Lemma neq_succ_diag_l (n : Z) : succ n <> n.
  Proof. lia. Qed.

  Lemma neq_succ_diag_r (n : Z) : n <> succ n.
  Proof. lia. Qed.

  Lemma pred_inj (n m : Z) : pred n = pred m -> n = m.
  Proof. lia. Qed.

  (** * Order *)

  Lemma ge_le (n m : Z) : n >= m -> m <= n.
  Proof. lia. Qed.

  Lemma ge_le_iff (n m : Z) : n >= m <-> m <= n.
  Proof. lia. Qed.

  Lemma gt_lt (n m : Z) : n > m -> m < n.
  Proof. lia. Qed.

  Lemma gt_lt_iff (n m : Z) : n > m <-> m < n.
  Proof. lia. Qed.

  Lemma le_0_1 : 0 <= 1.
  Proof. lia. Qed.

  Lemma le_0_2 : 0 <= 2.
  Proof. lia. Qed.

  Lemma le_antisymm (n m : Z) : n <= m -> m <= n -> n = m.
  Proof. lia. Qed.

  Lemma le_dne (n m : Z) : ~ ~ n <= m <-> n <= m.
  Proof. lia. Qed.

  Lemma le_ge (n m : Z) : n <= m -> m >= n.
  Proof. lia. Qed.

  Lemma le_ge_cases (n m : Z) : n <= m \/ m <= n.
  Proof. lia. Qed.

  Lemma le_gt_cases (n m : Z) : n <= m \/ m < n.
  Proof. lia. Qed.

  Lemma le_le_pred (n m : Z) : n <= m -> pred n <= m.
  Proof. lia. Qed.

  Lemma le_le_succ_r (n m : Z) : n <= m -> n <= succ m.
  Proof. lia. Qed.

  Lemma le_lt_trans (n m p : Z) : n <= m -> m < p -> n < p.
  Proof. lia. Qed.

  Lemma le_lteq (n m : Z) : n <= m <-> n < m \/ n = m.
  Proof. lia. Qed.

  Lemma le_neq (n m : Z) : n < m <-> n <= m /\ n <> m.
  Proof. lia. Qed.

  Lemma le_ngt (n m : Z) : n <= m <-> ~ m < n.
  Proof. lia. Qed.

  Lemma le_pred_l (n : Z) : pred n <= n.
  Proof. lia. Qed.

  Lemma le_pred_lt (n m : Z) : n <= pred m -> n <= m.
  Proof. lia. Qed.

  Lemma le_pred_lt_succ (n m : Z) : pred n <= m <-> n <= succ m.
  Proof. lia. Qed.

  Lemma le_refl (n : Z) : n <= n.
  Proof. lia. Qed.

  Lemma le_stepl (x y z : Z) : x <= y -> x = z -> z <= y.
  Proof. lia. Qed.

  Lemma le_stepr (x y z : Z) : x <= y -> y = z -> x <= z.
  Proof. lia. Qed.

  Lemma le_succ_diag_r (n : Z) : n <= succ n.
  Proof. lia. Qed.

  Lemma le_succ_l (n m : Z) : succ n <= m <-> n < m.
  Proof. lia. Qed.

  Lemma le_succ_le_pred (n m : Z) : succ n <= m <-> n <= pred m.
  Proof. lia. Qed.

  Lemma le_succ_r (n m : Z) : n <= succ m <-> n <= m \/ n = succ m.
  Proof. lia. Qed.

  Lemma le_trans (n m p : Z) : n <= m -> m <= p -> n <= p.
  Proof. lia. Qed.

  Lemma lt_0_1 : 0 < 1.
  Proof. lia. Qed.

  Lemma lt_0_2 : 0 < 2.
  Proof. lia. Qed.

  Lemma lt_1_2 : 1 < 2.
  Proof. lia. Qed.

  Lemma lt_1_l (n m : Z) : 0 < n -> n < m -> 1 < m.
  Proof. lia. Qed.

  Lemma lt_asymm (n m : Z) : n < m -> ~ m < n.
  Proof. lia. Qed.

  Lemma lt_dne (n m : Z) : ~ ~ n < m <-> n < m.
  Proof. lia. Qed.

  Lemma lt_eq_cases (n m : Z) : n <= m <-> n < m \/ n = m.
  Proof. lia. Qed.

  Lemma lt_ge_cases (n m : Z) : n < m \/ m <= n.
  Proof. lia. Qed.

  Lemma lt_gt (n m : Z) : n < m -> m > n.
  Proof. lia. Qed.

  Lemma lt_gt_cases (n m : Z) : n <> m <-> n < m \/ m < n.
  Proof. lia. Qed.

  Lemma lt_irrefl (x : Z) : ~ x < x.
  Proof. lia. Qed.

  Lemma lt_le_incl (n m : Z) : n < m -> n <= m.
  Proof. lia. Qed.

  Lemma lt_le_pred (n m : Z) : n < m <-> n <= pred m.
  Proof. lia. Qed.

  Lemma lt_le_trans (n m p : Z) : n < m -> m <= p -> n < p.
  Proof. lia. Qed.

  Lemma lt_lt_pred (n m : Z) : n < m -> pred n < m.
  Proof. lia. Qed.

  Lemma lt_lt_succ_r (n m : Z) : n < m -> n < succ m.
  Proof. lia. Qed.

  Lemma lt_m1_0 : - (1) < 0.
  Proof. lia. Qed.

  Lemma lt_m1_r (n m : Z) : n < m -> m < 0 -> n < - (1).
  Proof. lia. Qed.

  Lemma lt_neq (n m : Z) : n < m -> n <> m.
  Proof. lia. Qed.

  Lemma lt_nge (n m : Z) : n < m <-> ~ m <= n.
  Proof. lia. Qed.

  Lemma lt_pred_l (n : Z) : pred n < n.
  Proof. lia. Qed.

  Lemma lt_pred_le (n m : Z) : pred n < m <-> n <= m.
  Proof. lia. Qed.

  Lemma lt_pred_lt (n m : Z) : n < pred m -> n < m.
  Proof. lia. Qed.

  Lemma lt_pred_lt_succ (n m : Z) : pred n < m <-> n < succ m.
  Proof. lia. Qed.

  Lemma lt_stepl (x y z : Z) : x < y -> x = z -> z < y.
  Proof. lia. Qed.

  Lemma lt_stepr (x y z : Z) : x < y -> y = z -> x < z.
  Proof. lia. Qed.

  Lemma lt_succ_diag_r (n : Z) : n < succ n.
  Proof. lia. Qed.

  Lemma lt_succ_l (n m : Z) : succ n < m -> n < m.
  Proof. lia. Qed.

  Lemma lt_succ_lt_pred (n m : Z) : succ n < m <-> n < pred m.
  Proof. lia. Qed.

  Lemma lt_succ_pred (z n : Z) : z < n -> succ (pred n) = n.
  Proof. lia. Qed.

  Lemma lt_succ_r (n m : Z) : n < succ m <-> n <= m.
  Proof. lia. Qed.

  Lemma lt_total (n m : Z) : n < m \/ n = m \/ m < n.
  Proof. lia. Qed.

  Lemma lt_trans (n m p : Z) : n < m -> m < p -> n < p.
  Proof. lia. Qed.

  Lemma lt_trichotomy (n m : Z) : n < m \/ n = m \/ m < n.
  Proof. lia. Qed.

  Lemma nle_gt (n m : Z) : ~ n <= m <-> m < n.
  Proof. lia. Qed.

  Lemma nle_pred_r (n : Z) : ~ n <= pred n.
  Proof. lia. Qed.

  Lemma nle_succ_diag_l (n : Z) : ~ succ n <= n.
  Proof. lia. Qed.

  Lemma nlt_ge (n m : Z) : ~ n < m <-> m <= n.
  Proof. lia. Qed.

  Lemma nlt_succ_diag_l (n : Z) : ~ succ n < n.
  Proof. lia. Qed.

  Lemma nlt_succ_r (n m : Z) : ~ m < succ n <-> n < m.
  Proof. lia. Qed.

  Lemma eq_le_incl (n m : Z) : n = m -> n <= m.
  Proof. lia. Qed.

  Lemma succ_le_mono (n m : Z) : n <= m <-> succ n <= succ m.
  Proof. lia. Qed.

  Lemma succ_lt_mono (n m : Z) : n < m <-> succ n < succ m.
  Proof. lia. Qed.

  Lemma pred_le_mono (n m : Z) : n <= m <-> pred n <= pred m.
  Proof. lia. Qed.

  Lemma pred_lt_mono (n m : Z) : n < m <-> pred n < pred m.
  Proof. lia. Qed.

  Lemma neg_nonneg_cases (n : Z) : n < 0 \/ 0 <= n.
  Proof. lia. Qed.

  Lemma neg_pos_cases (n : Z) : n <> 0 <-> n < 0 \/ 0 < n.
  Proof. lia. Qed.

  Lemma nonpos_nonneg_cases (n : Z) : n <= 0 \/ 0 <= n.
  Proof. lia. Qed.

  Lemma nonpos_pos_cases (n : Z) : n <= 0 \/ 0 < n.
  Proof. lia. Qed.

  Lemma lt_exists_pred (z n : Z) : z < n -> exists k : Z, n = succ k /\ z <= k.
  Proof. exists (pred n). lia. Qed.

  Lemma lt_exists_pred_strong (z n m : Z) : z < m -> m <= n -> exists k : Z, m = succ k /\ z <= k.
  Proof. exists (pred m). lia. Qed.

  Lemma le_exists_sub (n m : Z) : n <= m -> exists p : Z, m = p + n /\ 0 <= p.
  Proof. exists (m - n). lia. Qed.

  (** * Addition, opposite and subtraction *)

  Lemma add_0_l (n : Z) : 0 + n = n.
  Proof. lia. Qed.

  Lemma add_0_r (n : Z) : n + 0 = n.
  Proof. lia. Qed.

  Lemma add_1_l (n : Z) : 1 + n = succ n.
  Proof. lia. Qed.

  Lemma add_1_r (n : Z) : n + 1 = succ n.
  Proof. lia. Qed.

  Lemma add_add_simpl_l_l (n m p : Z) : n + m - (n + p) = m - p.
  Proof. lia. Qed.

  Lemma add_add_simpl_l_r (n m p : Z) : n + m - (p + n) = m - p.
  Proof. lia. Qed.

  Lemma add_add_simpl_r_l (n m p : Z) : n + m - (m + p) = n - p.
  Proof. lia. Qed.

  Lemma add_add_simpl_r_r (n m p : Z) : n + m - (p + m) = n - p.
  Proof. lia. Qed.

  Lemma add_assoc (n m p : Z) : n + (m + p) = n + m + p.
  Proof. lia. Qed.

  Lemma add_cancel_l (n m p : Z) : p + n = p + m <-> n = m.
  Proof. lia. Qed.

  Lemma add_cancel_r (n m p : Z) : n + p = m + p <-> n = m.
  Proof. lia. Qed.

  Lemma add_comm (n m : Z) : n + m = m + n.
  Proof. lia. Qed.

  Lemma add_diag (n : Z) : n + n = 2 * n.
  Proof. lia. Qed.

  Lemma add_le_cases (n m p q : Z) : n + m <= p + q -> n <= p \/ m <= q.
  Proof. lia. Qed.

  Lemma add_le_lt_mono (n m p q : Z) : n <= m -> p < q -> n + p < m + q.
  Proof. lia. Qed.

  Lemma add_le_mono (n m p q : Z) : n <= m -> p <= q -> n + p <= m + q.
  Proof. lia. Qed.

  Lemma add_le_mono_l (n m p : Z) : n <= m <-> p + n <= p + m.
  Proof. lia. Qed.

  Lemma add_le_mono_r (n m p : Z) : n <= m <-> n + p <= m + p.
  Proof. lia. Qed.

  Lemma add_lt_cases (n m p q : Z) : n + m < p + q -> n < p \/ m < q.
  Proof. lia. Qed.

  Lemma add_lt_le_mono (n m p q : Z) : n < m -> p <= q -> n + p < m + q.
  Proof. lia. Qed.

  Lemma add_lt_mono (n m p q : Z) : n < m -> p < q -> n + p < m + q.
  Proof. lia. Qed.

  Lemma add_lt_mono_l (n m p : Z) : n < m <-> p + n < p + m.
  Proof. lia. Qed.

  Lemma add_lt_mono_r (n m p : Z) : n < m <-> n + p < m + p.
  Proof. lia. Qed.

  Lemma add_move_0_l (n m : Z) : n + m = 0 <-> m = - n.
  Proof. lia. Qed.

  Lemma add_move_0_r (n m : Z) : n + m = 0 <-> n = - m.
  Proof. lia. Qed.

  Lemma add_move_l (n m p : Z) : n + m = p <-> m = p - n.
  Proof. lia. Qed.

  Lemma add_move_r (n m p : Z) : n + m = p <-> n = p - m.
  Proof. lia. Qed.

  Lemma add_neg_cases (n m : Z) : n + m < 0 -> n < 0 \/ m < 0.
  Proof. lia. Qed.

  Lemma add_neg_neg (n m : Z) : n < 0 -> m < 0 -> n + m < 0.
  Proof. lia. Qed.

  Lemma add_neg_nonpos (n m : Z) : n < 0 -> m <= 0 -> n + m < 0.
  Proof. lia. Qed.

  Lemma add_nonneg_cases (n m : Z) : 0 <= n + m -> 0 <= n \/ 0 <= m.
  Proof. lia. Qed.

  Lemma add_nonneg_nonneg (n m : Z) : 0 <= n -> 0 <= m -> 0 <= n + m.
  Proof. lia. Qed.

  Lemma add_nonneg_pos (n m : Z) : 0 <= n -> 0 < m -> 0 < n + m.
  Proof. lia. Qed.

  Lemma add_nonpos_cases (n m : Z) : n + m <= 0 -> n <= 0 \/ m <= 0.
  Proof. lia. Qed.

  Lemma add_nonpos_neg (n m : Z) : n <= 0 -> m < 0 -> n + m < 0.
  Proof. lia. Qed.

  Lemma add_nonpos_nonpos (n m : Z) : n <= 0 -> m <= 0 -> n + m <= 0.
  Proof. lia. Qed.

  Lemma add_opp_diag_l (n : Z) : - n + n = 0.
  Proof. lia. Qed.

  Lemma add_opp_diag_r (n : Z) : n + - n = 0.
  Proof. lia. Qed.

  Lemma add_opp_l (n m : Z) : - m + n = n - m.
  Proof. lia. Qed.

  Lemma add_opp_r (n m : Z) : n + - m = n - m.
  Proof. lia. Qed.

  Lemma add_pos_cases (n m : Z) : 0 < n + m -> 0 < n \/ 0 < m.
  Proof. lia. Qed.

  Lemma add_pos_nonneg (n m : Z) : 0 < n -> 0 <= m -> 0 < n + m.
  Proof. lia. Qed.

  Lemma add_pos_pos (n m : Z) : 0 < n -> 0 < m -> 0 < n + m.
  Proof. lia. Qed.

  Lemma add_pred_l (n m : Z) : pred n + m = pred (n + m).
  Proof. lia. Qed.

  Lemma add_pred_r (n m : Z) : n + pred m = pred (n + m).
  Proof. lia. Qed.

  Lemma add_reg_l (n m p : Z) : n + m = n + p -> m = p.
  Proof. lia. Qed.

  Lemma add_shuffle0 (n m p : Z) : n + m + p = n + p + m.
  Proof. lia. Qed.

  Lemma add_shuffle1 (n m p q : Z) : n + m + (p + q) = n + p + (m + q).
  Proof. lia. Qed.

  Lemma add_shuffle2 (n m p q : Z) : n + m + (p + q) = n + q + (m + p).
  Proof. lia. Qed.

  Lemma add_shuffle3 (n m p : Z) : n + (m + p) = m + (n + p).
  Proof. lia. Qed.

  Lemma add_simpl_l (n m : Z) : n + m - n = m.
  Proof. lia. Qed.

  Lemma add_simpl_r (n m : Z) : n + m - m = n.
  Proof. lia. Qed.

  Lemma add_sub_assoc (n m p : Z) : n + (m - p) = n + m - p.
  Proof. lia. Qed.

  Lemma add_sub_swap (n m p : Z) : n + m - p = n - p + m.
  Proof. lia. Qed.

  Lemma add_succ_comm (n m : Z) : succ n + m = n + succ m.
  Proof. lia. Qed.

  Lemma add_succ_l (n m : Z) : succ n + m = succ (n + m).
  Proof. lia. Qed.

  Lemma add_succ_r (n m : Z) : n + succ m = succ (n + m).
  Proof. lia. Qed.

  Lemma opp_0 : - 0 = 0.
  Proof. lia. Qed.

  Lemma opp_add_distr (n m : Z) : - (n + m) = - n + - m.
  Proof. lia. Qed.

  Lemma opp_eq_mul_m1 (n : Z) : - n = n * -1.
  Proof. lia. Qed.

  Lemma opp_inj (n m : Z) : - n = - m -> n = m.
  Proof. lia. Qed.

  Lemma opp_involutive (n : Z) : - - n = n.
  Proof. lia. Qed.

  Lemma opp_le_mono (n m : Z) : n <= m <-> - m <= - n.
  Proof. lia. Qed.

  Lemma opp_lt_mono (n m : Z) : n < m <-> - m < - n.
  Proof. lia. Qed.

  Lemma opp_neg_pos (n : Z) : - n < 0 <-> 0 < n.
  Proof. lia. Qed.

  Lemma opp_nonneg_nonpos (n : Z) : 0 <= - n <-> n <= 0.
  Proof. lia. Qed.

  Lemma opp_nonpos_nonneg (n : Z) : - n <= 0 <-> 0 <= n.
  Proof. lia. Qed.

  Lemma opp_pos_neg (n : Z) : 0 < - n <-> n < 0.
  Proof. lia. Qed.

  Lemma opp_pred (n : Z) : - pred n = succ (- n).
  Proof. lia. Qed.

  Lemma opp_sub_distr (n m : Z) : - (n - m) = - n + m.
  Proof. lia. Qed.

  Lemma opp_succ (n : Z) : - succ n = pred (- n).
  Proof. lia. Qed.

  Lemma sub_0_l (n : Z) : 0 - n = - n.
  Proof. lia. Qed.

  Lemma sub_0_r (n : Z) : n - 0 = n.
  Proof. lia. Qed.

  Lemma sub_1_r (n : Z) : n - 1 = pred n.
  Proof. lia. Qed.

  Lemma sub_add (n m : Z) : m - n + n = m.
  Proof. lia. Qed.

  Lemma sub_add_distr (n m p : Z) : n - (m + p) = n - m - p.
  Proof. lia. Qed.

  Lemma sub_add_simpl_r_l (n m p : Z) : n - m + (m + p) = n + p.
  Proof. lia. Qed.

  Lemma sub_add_simpl_r_r (n m p : Z) : n - m + (p + m) = n + p.
  Proof. lia. Qed.

  Lemma sub_cancel_l (n m p : Z) : n - m = n - p <-> m = p.
  Proof. lia. Qed.

  Lemma sub_cancel_r (n m p : Z) : n - p = m - p <-> n = m.
  Proof. lia. Qed.

  Lemma sub_diag (n : Z) : n - n = 0.
  Proof. lia. Qed.

  Lemma sub_le_cases (n m p q : Z) : n - m <= p - q -> n <= m \/ q <= p.
  Proof. lia. Qed.

  Lemma sub_le_lt_mono (n m p q : Z) : n <= m -> q < p -> n - p < m - q.
  Proof. lia. Qed.

  Lemma sub_le_mono (n m p q : Z) : n <= m -> q <= p -> n - p <= m - q.
  Proof. lia. Qed.

  Lemma sub_le_mono_l (n m p : Z) : n <= m <-> p - m <= p - n.
  Proof. lia. Qed.

  Lemma sub_le_mono_r (n m p : Z) : n <= m <-> n - p <= m - p.
  Proof. lia. Qed.

  Lemma sub_lt_cases (n m p q : Z) : n - m < p - q -> n < m \/ q < p.
  Proof. lia. Qed.

  Lemma sub_lt_le_mono (n m p q : Z) : n < m -> q <= p -> n - p < m - q.
  Proof. lia. Qed.

  Lemma sub_lt_mono (n m p q : Z) : n < m -> q < p -> n - p < m - q.
  Proof. lia. Qed.

  Lemma sub_lt_mono_l (n m p : Z) : n < m <-> p - m < p - n.
  Proof. lia. Qed.

  Lemma sub_lt_mono_r (n m p : Z) : n < m <-> n - p < m - p.
  Proof. lia. Qed.

  Lemma sub_move_0_l (n m : Z) : n - m = 0 <-> - m = - n.
  Proof. lia. Qed.

  Lemma sub_move_0_r (n m : Z) : n - m = 0 <-> n = m.
  Proof. lia. Qed.

  Lemma sub_move_l (n m p : Z) : n - m = p <-> - m = p - n.
  Proof. lia. Qed.

  Lemma sub_move_r (n m p : Z) : n - m = p <-> n = p + m.
  Proof. lia. Qed.

  Lemma sub_neg_cases (n m : Z) : n - m < 0 -> n < 0 \/ 0 < m.
  Proof. lia. Qed.

  Lemma sub_nonneg_cases (n m : Z) : 0 <= n - m -> 0 <= n \/ m <= 0.
  Proof. lia. Qed.

  Lemma sub_nonpos_cases (n m : Z) : n - m <= 0 -> n <= 0 \/ 0 <= m.
  Proof. lia. Qed.

  Lemma sub_opp_l (n m : Z) : - n - m = - m - n.
  Proof. lia. Qed.

  Lemma sub_opp_r (n m : Z) : n - - m = n + m.
  Proof. lia. Qed.

  Lemma sub_pos_cases (n m : Z) : 0 < n - m -> 0 < n \/ m < 0.
  Proof. lia. Qed.

  Lemma sub_pred_l (n m : Z) : pred n - m = pred (n - m).
  Proof. lia. Qed.

  Lemma sub_pred_r (n m : Z) : n - pred m = succ (n - m).
  Proof. lia. Qed.

  Lemma sub_simpl_l (n m : Z) : - n - m + n = - m.
  Proof. lia. Qed.

  Lemma sub_simpl_r (n m : Z) : n - m + m = n.
  Proof. lia. Qed.

  Lemma sub_sub_distr (n m p : Z) : n - (m - p) = n - m + p.
  Proof. lia. Qed.

  Lemma sub_succ_l (n m : Z) : succ n - m = succ (n - m).
  Proof. lia. Qed.

  Lemma sub_succ_r (n m : Z) : n - succ m = pred (n - m).
  Proof. lia. Qed.

  Lemma le_0_sub (n m : Z) : 0 <= m - n <-> n <= m.
  Proof. lia. Qed.

  Lemma le_add_le_sub_l (n m p : Z) : n + p <= m <-> p <= m - n.
  Proof. lia. Qed.

  Lemma le_add_le_sub_r (n m p : Z) : n + p <= m <-> n <= m - p.
  Proof. lia. Qed.

  Lemma le_le_add_le (n m p q : Z) : n <= m -> p + m <= q + n -> p <= q.
  Proof. lia. Qed.

  Lemma le_le_sub_lt (n m p q : Z) : n <= m -> p - n <= q - m -> p <= q.
  Proof. lia. Qed.

  Lemma le_lt_add_lt (n m p q : Z) : n <= m -> p + m < q + n -> p < q.
  Proof. lia. Qed.

  Lemma le_lt_sub_lt (n m p q : Z) : n <= m -> p - n < q - m -> p < q.
  Proof. lia. Qed.

  Lemma le_sub_0 (n m : Z) : n - m <= 0 <-> n <= m.
  Proof. lia. Qed.

  Lemma le_sub_le_add (n m p q : Z) : n - m <= p - q <-> n + q <= m + p.
  Proof. lia. Qed.

  Lemma le_sub_le_add_l (n m p : Z) : n - m <= p <-> n <= m + p.
  Proof. lia. Qed.

  Lemma le_sub_le_add_r (n m p : Z) : n - p <= m <-> n <= m + p.
  Proof. lia. Qed.

  Lemma le_sub_nonneg (n m : Z) : 0 <= m <-> n - m <= n.
  Proof. lia. Qed.

  Lemma lt_0_sub (n m : Z) : 0 < m - n <-> n < m.
  Proof. lia. Qed.

  Lemma lt_add_lt_sub_l (n m p : Z) : n + p < m <-> p < m - n.
  Proof. lia. Qed.

  Lemma lt_add_lt_sub_r (n m p : Z) : n + p < m <-> n < m - p.
  Proof. lia. Qed.

  Lemma lt_add_pos_l (n m : Z) : 0 < n -> m < n + m.
  Proof. lia. Qed.

  Lemma lt_add_pos_r (n m : Z) : 0 < n -> m < m + n.
  Proof. lia. Qed.

  Lemma lt_le_add_lt (n m p q : Z) : n < m -> p + m <= q + n -> p < q.
  Proof. lia. Qed.

  Lemma lt_le_sub_lt (n m p q : Z) : n < m -> p - n <= q - m -> p < q.
  Proof. lia. Qed.

  Lemma lt_sub_0 (n m : Z) : n - m < 0 <-> n < m.
  Proof. lia. Qed.

  Lemma lt_sub_lt_add (n m p q : Z) : n - m < p - q <-> n + q < m + p.
  Proof. lia. Qed.

  Lemma lt_sub_lt_add_l (n m p : Z) : n - m < p <-> n < m + p.
  Proof. lia. Qed.

  Lemma lt_sub_lt_add_r (n m p : Z) : n - p < m <-> n < m + p.
  Proof. lia. Qed.

  Lemma lt_sub_pos (n m : Z) : 0 < m <-> n - m < n.
  Proof. lia. Qed.

  Lemma eq_opp_l (n m : Z) : - n = m <-> n = - m.
  Proof. lia. Qed.

  Lemma eq_opp_r (n m : Z) : n = - m <-> - n = m.
  Proof. lia. Qed.

  Lemma succ_inj_wd (n1 n2 : Z) : succ n1 = succ n2 <-> n1 = n2.
  Proof. lia. Qed.

  Lemma pred_inj_wd (n1 n2 : Z) : pred n1 = pred n2 <-> n1 = n2.
  Proof. lia. Qed.

  Lemma opp_inj_wd (n m : Z) : - n = - m <-> n = m.
  Proof. lia. Qed.

  (** * Differences of positive numbers *)
  Local Lemma pos_sub_sub (p q : positive) : pos_sub p q = pos p - pos q.
  Proof. reflexivity. Qed.

  Lemma pos_sub_diag (p : positive) : pos_sub p p = 0.
  Proof. rewrite !pos_sub_sub. lia. Qed.

  Lemma pos_sub_gt (p q : positive) : (q < p)%positive -> pos_sub p q = pos (p - q).
  Proof. rewrite !pos_sub_sub. lia. Qed.

  Lemma pos_sub_lt (p q : positive) : (p < q)%positive -> pos_sub p q = neg (q - p).
  Proof. rewrite !pos_sub_sub. lia. Qed.

  Lemma pos_sub_opp (p q : positive) : - pos_sub p q = pos_sub q p.
  Proof. rewrite !pos_sub_sub. lia. Qed.

  Lemma pos_sub_spec (p q : positive) :
    pos_sub p q = match (p ?= q)%positive with | Eq => 0 | Lt => neg (q - p) | Gt => pos (p - q) end.
  Proof. rewrite pos_sub_sub. destruct (Pos.compare_spec p q); lia. Qed.

  Lemma pos_sub_discr (p q : positive) :
    match pos_sub p q with | 0 => p = q | pos k => p = (q + k)%positive | neg k => q = (p + k)%positive end.
  Proof. generalize (pos_sub_sub p q). destruct (pos_sub p q); lia. Qed.

  (** * Induction *)
  Local Lemma by_measure (f : Z -> nat) (P : Z -> Prop) :
    (forall n, (forall m, (f m < f n)%nat -> P m) -> P n) -> forall n, P n.
  Proof.
    intros step n. assert (below : forall k m, (f m < k)%nat -> P m); [| exact (below _ n (le_n _))].
    intro k. induction k as [| k IH]; intros m L; [lia |]. apply step. intros p K. apply IH. lia.
  Qed.

  Lemma lt_wf (z : Z) : well_founded (fun n m : Z => z <= n < m).
  Proof.
    unfold well_founded. apply (by_measure (fun n => to_nat (n - z))). intros n IH. constructor. intros m L. apply IH.
    lia.
  Qed.

  Lemma gt_wf (z : Z) : well_founded (fun n m : Z => m < n <= z).
  Proof.
    unfold well_founded. apply (by_measure (fun n => to_nat (z - n))). intros n IH. constructor. intros m L. apply IH.
    lia.
  Qed.

  Lemma strong_right_induction (A : Z -> Prop) :
    Proper (eq ==> iff) A -> forall z : Z, (forall n : Z, z <= n -> (forall m : Z, z <= m -> m < n -> A m) -> A n) ->
    forall n : Z, z <= n -> A n.
  Proof.
    intros _ z step. apply (by_measure (fun n => to_nat (n - z)) (fun n => z <= n -> A n)).
    intros n IH L. apply (step n L). intros m above below. apply IH; lia.
  Qed.

  Lemma strong_left_induction (A : Z -> Prop) :
    Proper (eq ==> iff) A ->
    forall z : Z, (forall n : Z, n <= z -> (forall m : Z, m <= z -> succ n <= m -> A m) -> A n) ->
    forall n : Z, n <= z -> A n.
  Proof.
    intros _ z step. apply (by_measure (fun n => to_nat (z - n)) (fun n => n <= z -> A n)).
    intros n IH L. apply (step n L). intros m above below. apply IH; lia.
  Qed.

  Lemma strong_right_induction' (A : Z -> Prop) :
    Proper (eq ==> iff) A -> forall z : Z, (forall n : Z, n <= z -> A n) ->
    (forall n : Z, z <= n -> (forall m : Z, z <= m -> m < n -> A m) -> A n) -> forall n : Z, A n.
  Proof.
    intros proper z low step n.
    destruct (le_ge_cases n z) as [L | L]; [auto | exact (strong_right_induction A proper z step n L)].
  Qed.

  Lemma strong_left_induction' (A : Z -> Prop) :
    Proper (eq ==> iff) A -> forall z : Z, (forall n : Z, z <= n -> A n) ->
    (forall n : Z, n <= z -> (forall m : Z, m <= z -> succ n <= m -> A m) -> A n) -> forall n : Z, A n.
  Proof.
    intros proper z high step n.
    destruct (le_ge_cases n z) as [L | L]; [exact (strong_left_induction A proper z step n L) | auto].
  Qed.

  Lemma rs_rs' (A : Z -> Prop) :
    Proper (eq ==> iff) A -> forall z : Z, A z -> (forall n : Z, z <= n -> A n -> A (succ n)) ->
    forall n : Z, z <= n -> (forall m : Z, z <= m -> m < n -> A m) -> A n.
  Proof.
    intros _ z base step n L below. destruct (eq_dec n z) as [-> | other]; [exact base |].
    replace n with (succ (pred n)) by lia. apply step; [| apply below]; lia.
  Qed.

  Lemma ls_ls' (A : Z -> Prop) :
    Proper (eq ==> iff) A -> forall z : Z, A z -> (forall n : Z, n < z -> A (succ n) -> A n) -> forall n : Z, n <= z ->
    (forall m : Z, m <= z -> succ n <= m -> A m) -> A n.
  Proof.
    intros _ z base step n L above. destruct (eq_dec n z) as [-> | other]; [exact base |].
    apply step; [| apply above]; lia.
  Qed.

  Lemma right_induction (A : Z -> Prop) :
    Proper (eq ==> iff) A -> forall z : Z, A z -> (forall n : Z, z <= n -> A n -> A (succ n)) ->
    forall n : Z, z <= n -> A n.
  Proof. intros proper z base step. exact (strong_right_induction A proper z (rs_rs' A proper z base step)). Qed.

  Lemma left_induction (A : Z -> Prop) :
    Proper (eq ==> iff) A -> forall z : Z, A z -> (forall n : Z, n < z -> A (succ n) -> A n) -> forall n : Z, n <= z ->
    A n.
  Proof. intros proper z base step. exact (strong_left_induction A proper z (ls_ls' A proper z base step)). Qed.

  Lemma le_ind (A : Z -> Prop) :
    Proper (eq ==> iff) A -> forall n : Z, A n -> (forall m : Z, n <= m -> A m -> A (succ m)) ->
    forall m : Z, n <= m -> A m.
  Proof. intros proper n. apply (right_induction A proper). Qed.

  Lemma lt_ind (A : Z -> Prop) :
    Proper (eq ==> iff) A -> forall n : Z, A (succ n) -> (forall m : Z, n < m -> A m -> A (succ m)) ->
    forall m : Z, n < m -> A m.
  Proof.
    intros proper n base step m L. apply (right_induction A proper (succ n) base); [intros k K; apply step |]; lia.
  Qed.

  Lemma order_induction (A : Z -> Prop) :
    Proper (eq ==> iff) A -> forall z : Z, A z -> (forall n : Z, z <= n -> A n -> A (succ n)) ->
    (forall n : Z, n < z -> A (succ n) -> A n) -> forall n : Z, A n.
  Proof.
    intros proper z base up down n.
    destruct (le_ge_cases n z); [apply (left_induction A proper z) | apply (right_induction A proper z)]; assumption.
  Qed.

  Lemma order_induction' (A : Z -> Prop) :
    Proper (eq ==> iff) A -> forall z : Z, A z -> (forall n : Z, z <= n -> A n -> A (succ n)) ->
    (forall n : Z, n <= z -> A n -> A (pred n)) -> forall n : Z, A n.
  Proof.
    intros proper z base up down. apply (order_induction A proper z base up).
    intros n L H. rewrite <- (pred_succ n). apply down; [lia | exact H].
  Qed.

  Lemma order_induction_0 (A : Z -> Prop) :
    Proper (eq ==> iff) A -> A 0 -> (forall n : Z, 0 <= n -> A n -> A (succ n)) ->
    (forall n : Z, n < 0 -> A (succ n) -> A n) -> forall n : Z, A n.
  Proof. intro proper. apply (order_induction A proper). Qed.

  Lemma order_induction'_0 (A : Z -> Prop) :
    Proper (eq ==> iff) A -> A 0 -> (forall n : Z, 0 <= n -> A n -> A (succ n)) ->
    (forall n : Z, n <= 0 -> A n -> A (pred n)) -> forall n : Z, A n.
  Proof. intro proper. apply (order_induction' A proper). Qed.

  Lemma right_induction' (A : Z -> Prop) :
    Proper (eq ==> iff) A -> forall z : Z, (forall n : Z, n <= z -> A n) ->
    (forall n : Z, z <= n -> A n -> A (succ n)) -> forall n : Z, A n.
  Proof. intros proper z low step. apply (order_induction A proper z); auto using lt_le_incl, le_refl. Qed.

  Lemma left_induction' (A : Z -> Prop) :
    Proper (eq ==> iff) A -> forall z : Z, (forall n : Z, z <= n -> A n) ->
    (forall n : Z, n < z -> A (succ n) -> A n) -> forall n : Z, A n.
  Proof. intros proper z high step. apply (order_induction A proper z); auto using le_refl, le_le_succ_r. Qed.

  Lemma central_induction (A : Z -> Prop) :
    Proper (eq ==> iff) A -> forall z : Z, A z -> (forall n : Z, A n <-> A (succ n)) -> forall n : Z, A n.
  Proof.
    intros proper z base step.
    apply (order_induction A proper z base); intros n _; [exact (proj1 (step n)) | exact (proj2 (step n))].
  Qed.

  Lemma bi_induction (P : Z -> Prop) :
    Proper (eq ==> iff) P -> P 0 -> (forall x : Z, P x <-> P (succ x)) -> forall z : Z, P z.
  Proof. intro proper. apply (central_induction _ proper). Qed.

  Lemma rbase (A : Z -> Prop) (z m : Z) : z <= m -> m < z -> A m.
  Proof. intros. exfalso. lia. Qed.

  Lemma lbase (A : Z -> Prop) (z m : Z) : m <= z -> succ z <= m -> A m.
  Proof. intros. exfalso. lia. Qed.

  Lemma A'A_right (A : Z -> Prop) (z : Z) : (forall n m : Z, z <= m -> m < n -> A m) -> forall n : Z, z <= n -> A n.
  Proof. intros H n L. apply (H (succ n)); lia. Qed.

  Lemma A'A_left (A : Z -> Prop) (z : Z) : (forall n m : Z, m <= z -> n <= m -> A m) -> forall n : Z, n <= z -> A n.
  Proof. intros H n L. apply (H n); lia. Qed.

  Lemma rs'_rs'' (A : Z -> Prop) :
    Proper (eq ==> iff) A -> forall z : Z, (forall n : Z, z <= n -> (forall m : Z, z <= m -> m < n -> A m) -> A n) ->
    forall n : Z, (forall m : Z, z <= m -> m < n -> A m) <-> (forall m : Z, z <= m -> m < succ n -> A m).
  Proof.
    intros _ z step n. split; intros H m L K; [| apply H; lia].
    destruct (eq_dec m n) as [-> | other]; [auto | apply H; lia].
  Qed.

  Lemma ls'_ls'' (A : Z -> Prop) :
    Proper (eq ==> iff) A ->
    forall z : Z, (forall n : Z, n <= z -> (forall m : Z, m <= z -> succ n <= m -> A m) -> A n) ->
    forall n : Z, (forall m : Z, m <= z -> n <= m -> A m) <-> (forall m : Z, m <= z -> succ n <= m -> A m).
  Proof.
    intros _ z step n. split; intros H m L K; [apply H; lia |].
    destruct (eq_dec m n) as [-> | other]; [auto | apply H; lia].
  Qed.

  Local Lemma nonneg_induction (P : Z -> Prop) : P 0 -> (forall n, 0 <= n -> P n -> P (succ n)) -> forall n, 0 <= n ->
    P n.
  Proof. apply right_induction. intros a b []. apply iff_refl. Qed.

  Lemma peano_ind (P : Z -> Prop) :
    P 0 -> (forall x : Z, P x -> P (succ x)) -> (forall x : Z, P x -> P (pred x)) -> forall z : Z, P z.
  Proof. intros base up down. apply order_induction'_0; auto. intros a b []. apply iff_refl. Qed.

  Lemma zero_pos_neg (P : Z -> Prop) :
    Proper (eq ==> iff) P -> P 0 -> (forall n : Z, 0 < n -> P n /\ P (- n)) -> forall n : Z, P n.
  Proof. intros _ base others [| p | p]; [exact base | |]; apply (others (pos p) eq_refl). Qed.

  (** * Boolean comparisons *)

  Lemma compare_spec (x y : Z) : CompareSpec (x = y) (x < y) (y < x) (x ?= y).
  Proof. generalize (Zify.compare_cases x y). destruct (x ?= y); constructor; lia. Qed.

  Lemma eqb_compare (x y : Z) : (x =? y) = match x ?= y with | Eq => true | _ => false end.
  Proof.
    destruct x as [| x | x], y as [| y | y]; try reflexivity; simpl; rewrite Pos.eqb_compare;
      destruct (Pos.compare x y); reflexivity.
  Qed.

  Lemma leb_compare (x y : Z) : (x <=? y) = match x ?= y with | Gt => false | _ => true end.
  Proof. reflexivity. Qed.

  Lemma ltb_compare (x y : Z) : (x <? y) = match x ?= y with | Lt => true | _ => false end.
  Proof. reflexivity. Qed.

  (* Replaces each test in the goal by its results, and concludes by arithmetic. *)
  Local Ltac compare_all :=
    rewrite ?eqb_compare; unfold leb, ltb, geb, gtb;
    repeat match goal with |- context [compare ?x ?y] => destruct (compare_spec x y) end;
    simpl; repeat split; intros; first [ reflexivity | discriminate | lia | congruence ].

  Lemma eqb_eq (n m : Z) : (n =? m) = true <-> n = m.
  Proof. compare_all. Qed.

  Lemma eqb_neq (x y : Z) : (x =? y) = false <-> x <> y.
  Proof. compare_all. Qed.

  Lemma eqb_refl (x : Z) : (x =? x) = true.
  Proof. compare_all. Qed.

  Lemma eqb_sym (x y : Z) : (x =? y) = (y =? x).
  Proof. compare_all. Qed.

  Lemma geb_ge (n m : Z) : (n >=? m) = true <-> n >= m.
  Proof. compare_all. Qed.

  Lemma geb_le (n m : Z) : (n >=? m) = true <-> m <= n.
  Proof. compare_all. Qed.

  Lemma geb_leb (n m : Z) : (n >=? m) = (m <=? n).
  Proof. compare_all. Qed.

  Lemma gtb_gt (n m : Z) : (n >? m) = true <-> n > m.
  Proof. compare_all. Qed.

  Lemma gtb_lt (n m : Z) : (n >? m) = true <-> m < n.
  Proof. compare_all. Qed.

  Lemma gtb_ltb (n m : Z) : (n >? m) = (m <? n).
  Proof. compare_all. Qed.

  Lemma leb_antisym (x y : Z) : (y <=? x) = negb (x <? y).
  Proof. compare_all. Qed.

  Lemma leb_gt (x y : Z) : (x <=? y) = false <-> y < x.
  Proof. compare_all. Qed.

  Lemma leb_le (n m : Z) : (n <=? m) = true <-> n <= m.
  Proof. compare_all. Qed.

  Lemma leb_nle (x y : Z) : (x <=? y) = false <-> ~ x <= y.
  Proof. compare_all. Qed.

  Lemma leb_refl (x : Z) : (x <=? x) = true.
  Proof. compare_all. Qed.

  Lemma ltb_antisym (x y : Z) : (y <? x) = negb (x <=? y).
  Proof. compare_all. Qed.

  Lemma ltb_ge (x y : Z) : (x <? y) = false <-> y <= x.
  Proof. compare_all. Qed.

  Lemma ltb_irrefl (x : Z) : (x <? x) = false.
  Proof. compare_all. Qed.

  Lemma ltb_lt (n m : Z) : (n <? m) = true <-> n < m.
  Proof. compare_all. Qed.

  Lemma ltb_nlt (x y : Z) : (x <? y) = false <-> ~ x < y.
  Proof. compare_all. Qed.

  Lemma compare_antisym (n m : Z) : (m ?= n) = CompOpp (n ?= m).
  Proof. compare_all. Qed.

  Lemma compare_eq (x y : Z) : (x ?= y) = Eq -> x = y.
  Proof. compare_all. Qed.

  Lemma compare_eq_iff (n m : Z) : (n ?= m) = Eq <-> n = m.
  Proof. compare_all. Qed.

  Lemma compare_ge_iff (x y : Z) : (x ?= y) <> Lt <-> y <= x.
  Proof. compare_all. Qed.

  Lemma compare_gt_iff (x y : Z) : (x ?= y) = Gt <-> y < x.
  Proof. compare_all. Qed.

  Lemma compare_le_iff (n m : Z) : (n ?= m) <> Gt <-> n <= m.
  Proof. compare_all. Qed.

  Lemma compare_lt_iff (n m : Z) : (n ?= m) = Lt <-> n < m.
  Proof. compare_all. Qed.

  Lemma compare_nge_iff (x y : Z) : (x ?= y) = Lt <-> ~ y <= x.
  Proof. compare_all. Qed.

  Lemma compare_ngt_iff (x y : Z) : (x ?= y) <> Gt <-> ~ y < x.
  Proof. compare_all. Qed.

  Lemma compare_nle_iff (x y : Z) : (x ?= y) = Gt <-> ~ x <= y.
  Proof. compare_all. Qed.

  Lemma compare_nlt_iff (x y : Z) : (x ?= y) <> Lt <-> ~ x < y.
  Proof. compare_all. Qed.

  Lemma compare_opp (n m : Z) : (- n ?= - m) = (m ?= n).
  Proof. compare_all. Qed.

  Lemma compare_refl (x : Z) : (x ?= x) = Eq.
  Proof. compare_all. Qed.

  Lemma compare_sub (n m : Z) : (n ?= m) = (n - m ?= 0).
  Proof. compare_all. Qed.

  Lemma eqb_spec (x y : Z) : Bool.reflect (x = y) (x =? y).
  Proof. apply Bool.iff_reflect, iff_sym, eqb_eq. Defined.

  Lemma leb_spec0 (x y : Z) : Bool.reflect (x <= y) (x <=? y).
  Proof. apply Bool.iff_reflect, iff_sym, leb_le. Defined.

  Lemma ltb_spec0 (x y : Z) : Bool.reflect (x < y) (x <? y).
  Proof. apply Bool.iff_reflect, iff_sym, ltb_lt. Defined.

  Lemma leb_spec (x y : Z) : BoolSpec (x <= y) (y < x) (x <=? y).
  Proof. destruct (leb_spec0 x y); constructor; lia. Qed.

  Lemma ltb_spec (x y : Z) : BoolSpec (x < y) (y <= x) (x <? y).
  Proof. destruct (ltb_spec0 x y); constructor; lia. Qed.

  Lemma add_compare_mono_l (n m p : Z) : (n + m ?= n + p) = (m ?= p).
  Proof. compare_all. Qed.

  Lemma geb_spec (n m : Z) : BoolSpec (m <= n) (n < m) (n >=? m).
  Proof. rewrite geb_leb. apply leb_spec. Qed.

  Lemma gtb_spec (n m : Z) : BoolSpec (m < n) (n <= m) (n >? m).
  Proof. rewrite gtb_ltb. apply ltb_spec. Qed.

  (** * Multiplication *)

  Lemma mul_0_l (n : Z) : 0 * n = 0.
  Proof. lia. Qed.

  Lemma mul_0_r (n : Z) : n * 0 = 0.
  Proof. lia. Qed.

  Lemma mul_1_l (n : Z) : 1 * n = n.
  Proof. lia. Qed.

  Lemma mul_1_r (n : Z) : n * 1 = n.
  Proof. lia. Qed.

  Lemma mul_succ_l (n m : Z) : succ n * m = n * m + m.
  Proof. lia. Qed.

  Lemma mul_succ_r (n m : Z) : n * succ m = n * m + n.
  Proof. lia. Qed.

  Lemma mul_comm (n m : Z) : n * m = m * n.
  Proof. lia. Qed.

  Lemma mul_assoc (n m p : Z) : n * (m * p) = n * m * p.
  Proof. lia. Qed.

  Lemma mul_add_distr_l (n m p : Z) : n * (m + p) = n * m + n * p.
  Proof. lia. Qed.

  Lemma mul_add_distr_r (n m p : Z) : (n + m) * p = n * p + m * p.
  Proof. lia. Qed.

  Lemma mul_shuffle0 (n m p : Z) : n * m * p = n * p * m.
  Proof. lia. Qed.

  Lemma mul_shuffle1 (n m p q : Z) : n * m * (p * q) = n * p * (m * q).
  Proof. lia. Qed.

  Lemma mul_shuffle2 (n m p q : Z) : n * m * (p * q) = n * q * (m * p).
  Proof. lia. Qed.

  Lemma mul_shuffle3 (n m p : Z) : n * (m * p) = m * (n * p).
  Proof. lia. Qed.

  Lemma mul_opp_comm (n m : Z) : - n * m = n * - m.
  Proof. lia. Qed.

  Lemma mul_opp_l (n m : Z) : - n * m = - (n * m).
  Proof. lia. Qed.

  Lemma mul_opp_opp (n m : Z) : - n * - m = n * m.
  Proof. lia. Qed.

  Lemma mul_opp_r (n m : Z) : n * - m = - (n * m).
  Proof. lia. Qed.

  Lemma mul_2_mono_l (n m : Z) : n < m -> 1 + 2 * n < 2 * m.
  Proof. lia. Qed.

  Lemma double_above (n m : Z) : n < m -> 2 * n + 1 < 2 * m.
  Proof. lia. Qed.

  Lemma double_below (n m : Z) : n <= m -> 2 * n < 2 * m + 1.
  Proof. lia. Qed.

  Lemma mul_lt_pred (p q n m : Z) : succ p = q -> p * n < p * m <-> q * n + m < q * m + n.
  Proof. intros <-. lia. Qed.

  Lemma eq_mul_0 (n m : Z) : n * m = 0 <-> n = 0 \/ m = 0.
  Proof. split; [| intros [-> | ->]; lia]. destruct n, m; auto; discriminate. Qed.

  Lemma mul_eq_0 (n m : Z) : n * m = 0 <-> n = 0 \/ m = 0.
  Proof. split; [| intros [-> | ->]; lia]. destruct n, m; auto; discriminate. Qed.

  Lemma eq_mul_0_l (n m : Z) : n * m = 0 -> m <> 0 -> n = 0.
  Proof. pose proof (eq_mul_0 n m). tauto. Qed.

  Lemma eq_mul_0_r (n m : Z) : n * m = 0 -> n <> 0 -> m = 0.
  Proof. pose proof (eq_mul_0 n m). tauto. Qed.

  Lemma mul_eq_0_l (n m : Z) : n * m = 0 -> m <> 0 -> n = 0.
  Proof. pose proof (eq_mul_0 n m). tauto. Qed.

  Lemma mul_eq_0_r (n m : Z) : n * m = 0 -> n <> 0 -> m = 0.
  Proof. pose proof (eq_mul_0 n m). tauto. Qed.

  Lemma neq_mul_0 (n m : Z) : n <> 0 /\ m <> 0 <-> n * m <> 0.
  Proof. pose proof (eq_mul_0 n m). tauto. Qed.

  Lemma eq_square_0 (n : Z) : n * n = 0 <-> n = 0.
  Proof. pose proof (eq_mul_0 n n). tauto. Qed.

  Lemma mul_sub_distr_l (n m p : Z) : n * (m - p) = n * m - n * p.
  Proof. lia. Qed.

  Lemma mul_sub_distr_r (n m p : Z) : (n - m) * p = n * p - m * p.
  Proof. lia. Qed.

  Lemma mul_pred_l (n m : Z) : pred n * m = n * m - m.
  Proof. lia. Qed.

  Lemma mul_pred_r (n m : Z) : n * pred m = n * m - n.
  Proof. lia. Qed.

  (* Follows the signs of [n] and [m], each of which settles that of their product. *)
  Local Ltac by_signs n m :=
    let p := fresh in let q := fresh in
    destruct n as [| p | p], m as [| q | q]; simpl mul; try generalize (p * q)%positive;
      try generalize (q * p)%positive; lia.

  Lemma mul_neg_neg (n m : Z) : n < 0 -> m < 0 -> 0 < n * m.
  Proof. by_signs n m. Qed.

  Lemma mul_neg_pos (n m : Z) : n < 0 -> 0 < m -> n * m < 0.
  Proof. by_signs n m. Qed.

  Lemma mul_nonneg_cancel_l (n m : Z) : 0 < n -> 0 <= n * m <-> 0 <= m.
  Proof. by_signs n m. Qed.

  Lemma mul_nonneg_cancel_r (n m : Z) : 0 < m -> 0 <= n * m <-> 0 <= n.
  Proof. by_signs n m. Qed.

  Lemma mul_nonneg_nonneg (n m : Z) : 0 <= n -> 0 <= m -> 0 <= n * m.
  Proof. by_signs n m. Qed.

  Lemma mul_nonneg_nonpos (n m : Z) : 0 <= n -> m <= 0 -> n * m <= 0.
  Proof. by_signs n m. Qed.

  Lemma mul_nonpos_nonneg (n m : Z) : n <= 0 -> 0 <= m -> n * m <= 0.
  Proof. by_signs n m. Qed.

  Lemma mul_nonpos_nonpos (n m : Z) : n <= 0 -> m <= 0 -> 0 <= n * m.
  Proof. by_signs n m. Qed.

  Lemma mul_pos_cancel_l (n m : Z) : 0 < n -> 0 < n * m <-> 0 < m.
  Proof. by_signs n m. Qed.

  Lemma mul_pos_cancel_r (n m : Z) : 0 < m -> 0 < n * m <-> 0 < n.
  Proof. by_signs n m. Qed.

  Lemma mul_pos_neg (n m : Z) : 0 < n -> m < 0 -> n * m < 0.
  Proof. by_signs n m. Qed.

  Lemma mul_pos_pos (n m : Z) : 0 < n -> 0 < m -> 0 < n * m.
  Proof. by_signs n m. Qed.

  Lemma lt_0_mul (n m : Z) : 0 < n * m <-> 0 < n /\ 0 < m \/ m < 0 /\ n < 0.
  Proof. by_signs n m. Qed.

  Lemma le_0_mul (n m : Z) : 0 <= n * m -> 0 <= n /\ 0 <= m \/ n <= 0 /\ m <= 0.
  Proof. by_signs n m. Qed.

  Lemma le_mul_0 (n m : Z) : n * m <= 0 -> 0 <= n /\ m <= 0 \/ n <= 0 <= m.
  Proof. by_signs n m. Qed.

  Lemma lt_mul_0 (n m : Z) : n * m < 0 <-> n < 0 < m \/ 0 < n /\ m < 0.
  Proof. by_signs n m. Qed.

  Lemma eq_mul_1 (n m : Z) : n * m = 1 -> n = 1 \/ n = - (1).
  Proof. destruct n as [| [] | []], m as [| [] | []]; try discriminate; lia. Qed.

  Lemma mul_eq_1 (n m : Z) : n * m = 1 -> n = 1 \/ n = - (1).
  Proof. destruct n as [| [] | []], m as [| [] | []]; try discriminate; lia. Qed.

  Lemma eq_mul_1_nonneg (n m : Z) : 0 <= n -> n * m = 1 -> n = 1 /\ m = 1.
  Proof. destruct n as [| [] | []], m as [| [] | []]; try discriminate; lia. Qed.

  Lemma eq_mul_1_nonneg' (n m : Z) : 0 <= m -> n * m = 1 -> n = 1 /\ m = 1.
  Proof. destruct n as [| [] | []], m as [| [] | []]; try discriminate; lia. Qed.

  Lemma mul_cancel_l (n m p : Z) : p <> 0 -> p * n = p * m <-> n = m.
  Proof. nia. Qed.

  Lemma mul_cancel_r (n m p : Z) : p <> 0 -> n * p = m * p <-> n = m.
  Proof. nia. Qed.

  Lemma mul_id_l (n m : Z) : m <> 0 -> n * m = m <-> n = 1.
  Proof. nia. Qed.

  Lemma mul_id_r (n m : Z) : n <> 0 -> n * m = n <-> m = 1.
  Proof. nia. Qed.

  Lemma mul_le_mono_neg_l (n m p : Z) : p < 0 -> n <= m <-> p * m <= p * n.
  Proof. nia. Qed.

  Lemma mul_le_mono_neg_r (n m p : Z) : p < 0 -> n <= m <-> m * p <= n * p.
  Proof. nia. Qed.

  Lemma mul_le_mono_nonneg (n m p q : Z) : 0 <= n -> n <= m -> 0 <= p -> p <= q -> n * p <= m * q.
  Proof. nia. Qed.

  Lemma mul_le_mono_nonneg_l (n m p : Z) : 0 <= p -> n <= m -> p * n <= p * m.
  Proof. nia. Qed.

  Lemma mul_le_mono_nonneg_r (n m p : Z) : 0 <= p -> n <= m -> n * p <= m * p.
  Proof. nia. Qed.

  Lemma mul_le_mono_nonpos (n m p q : Z) : m <= 0 -> n <= m -> q <= 0 -> p <= q -> m * q <= n * p.
  Proof. nia. Qed.

  Lemma mul_le_mono_nonpos_l (n m p : Z) : p <= 0 -> n <= m -> p * m <= p * n.
  Proof. nia. Qed.

  Lemma mul_le_mono_nonpos_r (n m p : Z) : p <= 0 -> n <= m -> m * p <= n * p.
  Proof. nia. Qed.

  Lemma mul_le_mono_pos_l (n m p : Z) : 0 < p -> n <= m <-> p * n <= p * m.
  Proof. nia. Qed.

  Lemma mul_le_mono_pos_r (n m p : Z) : 0 < p -> n <= m <-> n * p <= m * p.
  Proof. nia. Qed.

  Lemma mul_lt_mono_neg_l (p n m : Z) : p < 0 -> n < m <-> p * m < p * n.
  Proof. nia. Qed.

  Lemma mul_lt_mono_neg_r (p n m : Z) : p < 0 -> n < m <-> m * p < n * p.
  Proof. nia. Qed.

  Lemma mul_lt_mono_nonneg (n m p q : Z) : 0 <= n -> n < m -> 0 <= p -> p < q -> n * p < m * q.
  Proof. nia. Qed.

  Lemma mul_lt_mono_nonpos (n m p q : Z) : m <= 0 -> n < m -> q <= 0 -> p < q -> m * q < n * p.
  Proof. nia. Qed.

  Lemma mul_lt_mono_pos_l (p n m : Z) : 0 < p -> n < m <-> p * n < p * m.
  Proof. nia. Qed.

  Lemma mul_lt_mono_pos_r (p n m : Z) : 0 < p -> n < m <-> n * p < m * p.
  Proof. nia. Qed.

  Lemma mul_reg_l (n m p : Z) : p <> 0 -> p * n = p * m -> n = m.
  Proof. nia. Qed.

  Lemma mul_reg_r (n m p : Z) : p <> 0 -> n * p = m * p -> n = m.
  Proof. nia. Qed.

  Lemma le_mul_diag_l (n m : Z) : n < 0 -> 1 <= m <-> n * m <= n.
  Proof. nia. Qed.

  Lemma le_mul_diag_r (n m : Z) : 0 < n -> 1 <= m <-> n <= n * m.
  Proof. nia. Qed.

  Lemma lt_1_mul_l (n m : Z) : 1 < n -> n * m < - (1) \/ n * m = 0 \/ 1 < n * m.
  Proof. nia. Qed.

  Lemma lt_1_mul_neg (n m : Z) : n < - (1) -> m < 0 -> 1 < n * m.
  Proof. nia. Qed.

  Lemma lt_1_mul_pos (n m : Z) : 1 < n -> 0 < m -> 1 < n * m.
  Proof. nia. Qed.

  Lemma lt_m1_mul_r (n m : Z) : n < - (1) -> n * m < - (1) \/ n * m = 0 \/ 1 < n * m.
  Proof. nia. Qed.

  Lemma lt_mul_diag_l (n m : Z) : n < 0 -> 1 < m <-> n * m < n.
  Proof. nia. Qed.

  Lemma lt_mul_diag_r (n m : Z) : 0 < n -> 1 < m <-> n < n * m.
  Proof. nia. Qed.

  Lemma lt_mul_m1_neg (n m : Z) : 1 < n -> m < 0 -> n * m < - (1).
  Proof. nia. Qed.

  Lemma lt_mul_m1_pos (n m : Z) : n < - (1) -> 0 < m -> n * m < - (1).
  Proof. nia. Qed.

  Lemma lt_mul_r (n m p : Z) : 0 < n -> 1 < p -> n < m -> n < m * p.
  Proof. nia. Qed.

  Lemma add_le_mul (a b : Z) : 1 < a -> 1 < b -> a + b <= a * b.
  Proof. nia. Qed.

  (** * Doubles and squares *)

  Lemma double_spec (n : Z) : double n = 2 * n.
  Proof. lia. Qed.

  Lemma pred_double_spec (n : Z) : pred_double n = 2 * n - 1.
  Proof. lia. Qed.

  Lemma succ_double_spec (n : Z) : succ_double n = 2 * n + 1.
  Proof. lia. Qed.

  Lemma square_spec (n : Z) : square n = n * n.
  Proof. destruct n; simpl; rewrite ?Pos.square_spec; reflexivity. Qed.

  Lemma square_nonneg (a : Z) : 0 <= a * a.
  Proof. destruct a; discriminate. Qed.

  Lemma square_le_mono_nonneg (n m : Z) : 0 <= n -> n <= m -> n * n <= m * m.
  Proof. nia. Qed.

  Lemma square_lt_mono_nonneg (n m : Z) : 0 <= n -> n < m -> n * n < m * m.
  Proof. nia. Qed.

  Lemma square_le_simpl_nonneg (n m : Z) : 0 <= m -> n * n <= m * m -> n <= m.
  Proof. nia. Qed.

  Lemma square_lt_simpl_nonneg (n m : Z) : 0 <= m -> n * n < m * m -> n < m.
  Proof. nia. Qed.

  Lemma nlt_square_0 (n : Z) : ~ n * n < 0.
  Proof. nia. Qed.

  Lemma add_square_le (a b : Z) : 0 <= a -> 0 <= b -> a * a + b * b <= (a + b) * (a + b).
  Proof. nia. Qed.

  Lemma crossmul_le_addsquare (a b : Z) : 0 <= a -> 0 <= b -> b * a + a * b <= a * a + b * b.
  Proof. pose proof (square_nonneg (a - b)). lia. Qed.

  Lemma square_add_le (a b : Z) : 0 <= a -> 0 <= b -> (a + b) * (a + b) <= 2 * (a * a + b * b).
  Proof. pose proof (square_nonneg (a - b)). lia. Qed.

  Lemma quadmul_le_squareadd (a b : Z) : 0 <= a -> 0 <= b -> 2 * 2 * a * b <= (a + b) * (a + b).
  Proof. pose proof (square_nonneg (a - b)). lia. Qed.

  Lemma square_le_mono_nonpos (n m : Z) : n <= 0 -> m <= n -> n * n <= m * m.
  Proof. nia. Qed.

  Lemma square_lt_mono_nonpos (n m : Z) : n <= 0 -> m < n -> n * n < m * m.
  Proof. nia. Qed.

  Lemma square_le_simpl_nonpos (n m : Z) : m <= 0 -> n * n <= m * m -> m <= n.
  Proof. nia. Qed.

  Lemma square_lt_simpl_nonpos (n m : Z) : m <= 0 -> n * n < m * m -> m < n.
  Proof. nia. Qed.

  (** * Absolute value and sign *)

  Lemma abs_0 : abs 0 = 0.
  Proof. lia. Qed.

  Lemma abs_0_iff (n : Z) : abs n = 0 <-> n = 0.
  Proof. lia. Qed.

  Lemma abs_eq (n : Z) : 0 <= n -> abs n = n.
  Proof. lia. Qed.

  Lemma abs_eq_cases (n m : Z) : abs n = abs m -> n = m \/ n = - m.
  Proof. lia. Qed.

  Lemma abs_eq_iff (n : Z) : abs n = n <-> 0 <= n.
  Proof. lia. Qed.

  Lemma abs_eq_or_opp (n : Z) : abs n = n \/ abs n = - n.
  Proof. lia. Qed.

  Lemma abs_involutive (n : Z) : abs (abs n) = abs n.
  Proof. lia. Qed.

  Lemma abs_le (a b : Z) : abs a <= b <-> - b <= a <= b.
  Proof. lia. Qed.

  Lemma abs_lt (a b : Z) : abs a < b <-> - b < a < b.
  Proof. lia. Qed.

  Lemma abs_max (n : Z) : abs n = max n (- n).
  Proof. lia. Qed.

  Lemma abs_neq (n : Z) : n <= 0 -> abs n = - n.
  Proof. lia. Qed.

  Lemma abs_neq' (n : Z) : 0 <= - n -> abs n = - n.
  Proof. lia. Qed.

  Lemma abs_neq_iff (n : Z) : abs n = - n <-> n <= 0.
  Proof. lia. Qed.

  Lemma abs_nonneg (n : Z) : 0 <= abs n.
  Proof. lia. Qed.

  Lemma abs_opp (n : Z) : abs (- n) = abs n.
  Proof. lia. Qed.

  Lemma abs_or_opp_abs (n : Z) : n = abs n \/ n = - abs n.
  Proof. lia. Qed.

  Lemma abs_pos (n : Z) : 0 < abs n <-> n <> 0.
  Proof. lia. Qed.

  Lemma abs_spec (n : Z) : 0 <= n /\ abs n = n \/ n < 0 /\ abs n = - n.
  Proof. lia. Qed.

  Lemma abs_sub_triangle (n m : Z) : abs n - abs m <= abs (n - m).
  Proof. lia. Qed.

  Lemma abs_triangle (n m : Z) : abs (n + m) <= abs n + abs m.
  Proof. lia. Qed.

  Lemma sgn_0 : sgn 0 = 0.
  Proof. lia. Qed.

  Lemma sgn_pos (n : Z) : 0 < n -> sgn n = 1.
  Proof. lia. Qed.

  Lemma sgn_neg (n : Z) : n < 0 -> sgn n = -1.
  Proof. lia. Qed.

  Lemma sgn_null (n : Z) : n = 0 -> sgn n = 0.
  Proof. lia. Qed.

  Lemma sgn_spec (n : Z) : 0 < n /\ sgn n = 1 \/ 0 = n /\ sgn n = 0 \/ n < 0 /\ sgn n = - (1).
  Proof. lia. Qed.

  Lemma sgn_pos_iff (n : Z) : sgn n = 1 <-> 0 < n.
  Proof. lia. Qed.

  Lemma sgn_neg_iff (n : Z) : sgn n = - (1) <-> n < 0.
  Proof. lia. Qed.

  Lemma sgn_null_iff (n : Z) : sgn n = 0 <-> n = 0.
  Proof. lia. Qed.

  Lemma sgn_opp (n : Z) : sgn (- n) = - sgn n.
  Proof. lia. Qed.

  Lemma abs_mul (n m : Z) : abs (n * m) = abs n * abs m.
  Proof. destruct n, m; reflexivity. Qed.

  Lemma sgn_mul (n m : Z) : sgn (n * m) = sgn n * sgn m.
  Proof. destruct n, m; reflexivity. Qed.

  Lemma abs_sgn (n : Z) : abs n * sgn n = n.
  Proof. destruct n; simpl; rewrite ?Pos.mul_1_r; reflexivity. Qed.

  Lemma sgn_abs (n : Z) : n * sgn n = abs n.
  Proof. destruct n; simpl; rewrite ?Pos.mul_1_r; reflexivity. Qed.

  Lemma abs_square (n : Z) : abs n * abs n = n * n.
  Proof. destruct n; simpl; rewrite ?Pos.mul_1_r; reflexivity. Qed.

  Lemma abs_case (P : Z -> Prop) (n : Z) : Proper (eq ==> iff) P -> P n -> P (- n) -> P (abs n).
  Proof. destruct n; auto. Qed.

  Lemma abs_case_strong (P : Z -> Prop) (n : Z) :
    Proper (eq ==> iff) P -> (0 <= n -> P n) -> (n <= 0 -> P (- n)) -> P (abs n).
  Proof. intros _ nonneg nonpos. destruct n; [apply nonneg | apply nonneg | apply nonpos]; discriminate. Qed.

  Lemma sgn_nonneg (n : Z) : 0 <= sgn n <-> 0 <= n.
  Proof. lia. Qed.

  Lemma sgn_nonpos (n : Z) : sgn n <= 0 <-> n <= 0.
  Proof. lia. Qed.

  Lemma sgn_sgn (x : Z) : sgn (sgn x) = sgn x.
  Proof. lia. Qed.

  (** * Minimum and maximum *)

  Lemma max_l (n m : Z) : m <= n -> max n m = n.
  Proof. lia. Qed.

  Lemma max_r (n m : Z) : n <= m -> max n m = m.
  Proof. lia. Qed.

  Lemma min_l (n m : Z) : n <= m -> min n m = n.
  Proof. lia. Qed.

  Lemma min_r (n m : Z) : m <= n -> min n m = m.
  Proof. lia. Qed.

  Lemma max_assoc (m n p : Z) : max m (max n p) = max (max m n) p.
  Proof. lia. Qed.

  Lemma max_comm (n m : Z) : max n m = max m n.
  Proof. lia. Qed.

  Lemma max_id (n : Z) : max n n = n.
  Proof. lia. Qed.

  Lemma max_l_iff (n m : Z) : max n m = n <-> m <= n.
  Proof. lia. Qed.

  Lemma max_le (n m p : Z) : p <= max n m -> p <= n \/ p <= m.
  Proof. lia. Qed.

  Lemma max_le_compat (n m p q : Z) : n <= m -> p <= q -> max n p <= max m q.
  Proof. lia. Qed.

  Lemma max_le_compat_l (n m p : Z) : n <= m -> max p n <= max p m.
  Proof. lia. Qed.

  Lemma max_le_compat_r (n m p : Z) : n <= m -> max n p <= max m p.
  Proof. lia. Qed.

  Lemma max_le_iff (n m p : Z) : p <= max n m <-> p <= n \/ p <= m.
  Proof. lia. Qed.

  Lemma max_lt_iff (n m p : Z) : p < max n m <-> p < n \/ p < m.
  Proof. lia. Qed.

  Lemma max_lub (n m p : Z) : n <= p -> m <= p -> max n m <= p.
  Proof. lia. Qed.

  Lemma max_lub_iff (n m p : Z) : max n m <= p <-> n <= p /\ m <= p.
  Proof. lia. Qed.

  Lemma max_lub_l (n m p : Z) : max n m <= p -> n <= p.
  Proof. lia. Qed.

  Lemma max_lub_lt (n m p : Z) : n < p -> m < p -> max n m < p.
  Proof. lia. Qed.

  Lemma max_lub_lt_iff (n m p : Z) : max n m < p <-> n < p /\ m < p.
  Proof. lia. Qed.

  Lemma max_lub_r (n m p : Z) : max n m <= p -> m <= p.
  Proof. lia. Qed.

  Lemma max_min_absorption (n m : Z) : min n (max n m) = n.
  Proof. lia. Qed.

  Lemma max_min_disassoc (n m p : Z) : min n (max m p) <= max (min n m) p.
  Proof. lia. Qed.

  Lemma max_min_distr (n m p : Z) : max n (min m p) = min (max n m) (max n p).
  Proof. lia. Qed.

  Lemma max_min_modular (n m p : Z) : max n (min m (max n p)) = min (max n m) (max n p).
  Proof. lia. Qed.

  Lemma max_r_iff (n m : Z) : max n m = m <-> n <= m.
  Proof. lia. Qed.

  Lemma max_spec (n m : Z) : n < m /\ max n m = m \/ m <= n /\ max n m = n.
  Proof. lia. Qed.

  Lemma max_spec_le (n m : Z) : n <= m /\ max n m = m \/ m <= n /\ max n m = n.
  Proof. lia. Qed.

  Lemma max_unicity (n m p : Z) : n < m /\ p = m \/ m <= n /\ p = n -> p = max n m.
  Proof. lia. Qed.

  Lemma min_assoc (m n p : Z) : min m (min n p) = min (min m n) p.
  Proof. lia. Qed.

  Lemma min_comm (n m : Z) : min n m = min m n.
  Proof. lia. Qed.

  Lemma min_glb (n m p : Z) : p <= n -> p <= m -> p <= min n m.
  Proof. lia. Qed.

  Lemma min_glb_iff (n m p : Z) : p <= min n m <-> p <= n /\ p <= m.
  Proof. lia. Qed.

  Lemma min_glb_l (n m p : Z) : p <= min n m -> p <= n.
  Proof. lia. Qed.

  Lemma min_glb_lt (n m p : Z) : p < n -> p < m -> p < min n m.
  Proof. lia. Qed.

  Lemma min_glb_lt_iff (n m p : Z) : p < min n m <-> p < n /\ p < m.
  Proof. lia. Qed.

  Lemma min_glb_r (n m p : Z) : p <= min n m -> p <= m.
  Proof. lia. Qed.

  Lemma min_id (n : Z) : min n n = n.
  Proof. lia. Qed.

  Lemma min_l_iff (n m : Z) : min n m = n <-> n <= m.
  Proof. lia. Qed.

  Lemma min_le (n m p : Z) : min n m <= p -> n <= p \/ m <= p.
  Proof. lia. Qed.

  Lemma min_le_compat (n m p q : Z) : n <= m -> p <= q -> min n p <= min m q.
  Proof. lia. Qed.

  Lemma min_le_compat_l (n m p : Z) : n <= m -> min p n <= min p m.
  Proof. lia. Qed.

  Lemma min_le_compat_r (n m p : Z) : n <= m -> min n p <= min m p.
  Proof. lia. Qed.

  Lemma min_le_iff (n m p : Z) : min n m <= p <-> n <= p \/ m <= p.
  Proof. lia. Qed.

  Lemma min_lt_iff (n m p : Z) : min n m < p <-> n < p \/ m < p.
  Proof. lia. Qed.

  Lemma min_max_absorption (n m : Z) : max n (min n m) = n.
  Proof. lia. Qed.

  Lemma min_max_distr (n m p : Z) : min n (max m p) = max (min n m) (min n p).
  Proof. lia. Qed.

  Lemma min_max_modular (n m p : Z) : min n (max m (min n p)) = max (min n m) (min n p).
  Proof. lia. Qed.

  Lemma min_r_iff (n m : Z) : min n m = m <-> m <= n.
  Proof. lia. Qed.

  Lemma min_spec (n m : Z) : n < m /\ min n m = n \/ m <= n /\ min n m = m.
  Proof. lia. Qed.

  Lemma min_spec_le (n m : Z) : n <= m /\ min n m = n \/ m <= n /\ min n m = m.
  Proof. lia. Qed.

  Lemma min_unicity (n m p : Z) : n < m /\ p = n \/ m <= n /\ p = m -> p = min n m.
  Proof. lia. Qed.

  Lemma add_max_distr_l (n m p : Z) : max (p + n) (p + m) = p + max n m.
  Proof. lia. Qed.

  Lemma add_max_distr_r (n m p : Z) : max (n + p) (m + p) = max n m + p.
  Proof. lia. Qed.

  Lemma add_min_distr_l (n m p : Z) : min (p + n) (p + m) = p + min n m.
  Proof. lia. Qed.

  Lemma add_min_distr_r (n m p : Z) : min (n + p) (m + p) = min n m + p.
  Proof. lia. Qed.

  Lemma le_max_l (n m : Z) : n <= max n m.
  Proof. lia. Qed.

  Lemma le_max_r (n m : Z) : m <= max n m.
  Proof. lia. Qed.

  Lemma le_min_l (n m : Z) : min n m <= n.
  Proof. lia. Qed.

  Lemma le_min_r (n m : Z) : min n m <= m.
  Proof. lia. Qed.

  Lemma opp_max_distr (n m : Z) : - max n m = min (- n) (- m).
  Proof. lia. Qed.

  Lemma opp_min_distr (n m : Z) : - min n m = max (- n) (- m).
  Proof. lia. Qed.

  Lemma pred_max_distr (n m : Z) : pred (max n m) = max (pred n) (pred m).
  Proof. lia. Qed.

  Lemma pred_min_distr (n m : Z) : pred (min n m) = min (pred n) (pred m).
  Proof. lia. Qed.

  Lemma sub_max_distr_l (n m p : Z) : max (p - n) (p - m) = p - min n m.
  Proof. lia. Qed.

  Lemma sub_max_distr_r (n m p : Z) : max (n - p) (m - p) = max n m - p.
  Proof. lia. Qed.

  Lemma sub_min_distr_l (n m p : Z) : min (p - n) (p - m) = p - max n m.
  Proof. lia. Qed.

  Lemma sub_min_distr_r (n m p : Z) : min (n - p) (m - p) = min n m - p.
  Proof. lia. Qed.

  Lemma succ_max_distr (n m : Z) : succ (max n m) = max (succ n) (succ m).
  Proof. lia. Qed.

  Lemma succ_min_distr (n m : Z) : succ (min n m) = min (succ n) (succ m).
  Proof. lia. Qed.

  Lemma max_case_strong (n m : Z) (P : Z -> Type) : (m <= n -> P n) -> (n <= m -> P m) -> P (max n m).
  Proof.
    intros first second.
    destruct (leb_spec0 m n); [rewrite max_l; [apply first |] | rewrite max_r; [apply second |]]; lia.
  Defined.

  Lemma min_case_strong (n m : Z) (P : Z -> Type) : (n <= m -> P n) -> (m <= n -> P m) -> P (min n m).
  Proof.
    intros first second.
    destruct (leb_spec0 n m); [rewrite min_l; [apply first |] | rewrite min_r; [apply second |]]; lia.
  Defined.

  Lemma max_case (n m : Z) (P : Z -> Type) : P n -> P m -> P (max n m).
  Proof. intros. apply max_case_strong; trivial. Defined.

  Lemma min_case (n m : Z) (P : Z -> Type) : P n -> P m -> P (min n m).
  Proof. intros. apply min_case_strong; trivial. Defined.

  Lemma max_dec (n m : Z) : {max n m = n} + {max n m = m}.
  Proof. destruct (leb_spec0 m n); [left | right]; lia. Defined.

  Lemma min_dec (n m : Z) : {min n m = n} + {min n m = m}.
  Proof. destruct (leb_spec0 n m); [left | right]; lia. Defined.

  (* Settles the extrema of [x] and [y] in the goal, for each order of the two. *)
  Local Ltac by_order x y :=
    let L := fresh "L" in
    destruct (le_ge_cases x y) as [L | L];
      [rewrite ?(max_r x y L), ?(min_l x y L) | rewrite ?(max_l x y L), ?(min_r x y L)].

  Lemma mul_max_distr_nonneg_l (n m p : Z) : 0 <= p -> max (p * n) (p * m) = p * max n m.
  Proof.
    intros. by_order n m;
      first [ apply max_l; nia | apply max_r; nia | apply min_l; nia | apply min_r; nia ].
  Qed.

  Lemma mul_max_distr_nonneg_r (n m p : Z) : 0 <= p -> max (n * p) (m * p) = max n m * p.
  Proof.
    intros. by_order n m;
      first [ apply max_l; nia | apply max_r; nia | apply min_l; nia | apply min_r; nia ].
  Qed.

  Lemma mul_max_distr_nonpos_l (n m p : Z) : p <= 0 -> max (p * n) (p * m) = p * min n m.
  Proof.
    intros. by_order n m;
      first [ apply max_l; nia | apply max_r; nia | apply min_l; nia | apply min_r; nia ].
  Qed.

  Lemma mul_max_distr_nonpos_r (n m p : Z) : p <= 0 -> max (n * p) (m * p) = min n m * p.
  Proof.
    intros. by_order n m;
      first [ apply max_l; nia | apply max_r; nia | apply min_l; nia | apply min_r; nia ].
  Qed.

  Lemma mul_min_distr_nonneg_l (n m p : Z) : 0 <= p -> min (p * n) (p * m) = p * min n m.
  Proof.
    intros. by_order n m;
      first [ apply max_l; nia | apply max_r; nia | apply min_l; nia | apply min_r; nia ].
  Qed.

  Lemma mul_min_distr_nonneg_r (n m p : Z) : 0 <= p -> min (n * p) (m * p) = min n m * p.
  Proof.
    intros. by_order n m;
      first [ apply max_l; nia | apply max_r; nia | apply min_l; nia | apply min_r; nia ].
  Qed.

  Lemma mul_min_distr_nonpos_l (n m p : Z) : p <= 0 -> min (p * n) (p * m) = p * max n m.
  Proof.
    intros. by_order n m;
      first [ apply max_l; nia | apply max_r; nia | apply min_l; nia | apply min_r; nia ].
  Qed.

  Lemma mul_min_distr_nonpos_r (n m p : Z) : p <= 0 -> min (n * p) (m * p) = max n m * p.
  Proof.
    intros. by_order n m;
      first [ apply max_l; nia | apply max_r; nia | apply min_l; nia | apply min_r; nia ].
  Qed.

  Lemma max_unicity_ext (f : Z -> Z -> Z) :
    (forall n m : Z, n < m /\ f n m = m \/ m <= n /\ f n m = n) -> forall n m : Z, f n m = max n m.
  Proof. intros H n m. specialize (H n m). lia. Qed.

  Lemma min_unicity_ext (f : Z -> Z -> Z) :
    (forall n m : Z, n < m /\ f n m = n \/ m <= n /\ f n m = m) -> forall n m : Z, f n m = min n m.
  Proof. intros H n m. specialize (H n m). lia. Qed.

  Lemma max_monotone (f : Z -> Z) : Proper (le ==> le) f -> forall x y : Z, max (f x) (f y) = f (max x y).
  Proof. intros H x y. generalize (H x y) (H y x). unfold flip. by_order x y; lia. Qed.

  Lemma min_monotone (f : Z -> Z) : Proper (le ==> le) f -> forall x y : Z, min (f x) (f y) = f (min x y).
  Proof. intros H x y. generalize (H x y) (H y x). unfold flip. by_order x y; lia. Qed.

  Lemma max_min_antimonotone (f : Z -> Z) : Proper (le ==> flip le) f -> forall x y : Z, max (f x) (f y) = f (min x y).
  Proof. intros H x y. generalize (H x y) (H y x). unfold flip. by_order x y; lia. Qed.

  Lemma min_max_antimonotone (f : Z -> Z) : Proper (le ==> flip le) f -> forall x y : Z, min (f x) (f y) = f (max x y).
  Proof. intros H x y. generalize (H x y) (H y x). unfold flip. by_order x y; lia. Qed.

  Lemma max_mono (f : Z -> Z) :
    Proper (eq ==> eq) f -> Proper (le ==> le) f -> forall x y : Z, max (f x) (f y) = f (max x y).
  Proof. intros _ H x y. generalize (H x y) (H y x). unfold flip. by_order x y; lia. Qed.

  Lemma min_mono (f : Z -> Z) :
    Proper (eq ==> eq) f -> Proper (le ==> le) f -> forall x y : Z, min (f x) (f y) = f (min x y).
  Proof. intros _ H x y. generalize (H x y) (H y x). unfold flip. by_order x y; lia. Qed.

  Lemma max_min_antimono (f : Z -> Z) :
    Proper (eq ==> eq) f -> Proper (le ==> flip le) f -> forall x y : Z, max (f x) (f y) = f (min x y).
  Proof. intros _ H x y. generalize (H x y) (H y x). unfold flip. by_order x y; lia. Qed.

  Lemma min_max_antimono (f : Z -> Z) :
    Proper (eq ==> eq) f -> Proper (le ==> flip le) f -> forall x y : Z, min (f x) (f y) = f (max x y).
  Proof. intros _ H x y. generalize (H x y) (H y x). unfold flip. by_order x y; lia. Qed.

  (** * Division that rounds down *)
  Local Lemma pos_division (a : positive) (b : Z) :
    0 < b -> let (q, r) := pos_div_eucl a b in pos a = q * b + r /\ 0 <= r < b.
  Proof.
    intro L. induction a as [a IH | a IH |]; unfold pos_div_eucl; fold pos_div_eucl; [| | destruct (leb_spec 2 b); lia];
      destruct (pos_div_eucl a b) as [q r]; cbv zeta;
      match goal with |- context [?x <? b] => destruct (ltb_spec x b) end; lia.
  Qed.

  Lemma pos_div_eucl_eq (a : positive) (b : Z) : 0 < b -> let (q, r) := pos_div_eucl a b in pos a = q * b + r.
  Proof. intro L. generalize (pos_division a b L). destruct (pos_div_eucl a b). tauto. Qed.

  Lemma pos_div_eucl_bound (a : positive) (b : Z) : 0 < b -> 0 <= snd (pos_div_eucl a b) < b.
  Proof. intro L. generalize (pos_division a b L). destruct (pos_div_eucl a b). tauto. Qed.

  Local Lemma division (a b : Z) :
    a = b * (a / b) + a mod b /\ (b <> 0 -> 0 <= a mod b < b \/ b < a mod b <= 0).
  Proof.
    unfold div, modulo, div_eucl. destruct a as [| a | a], b as [| b | b]; try lia;
      generalize (pos_division a (pos b) eq_refl); destruct (pos_div_eucl a (pos b)) as [q [| r | r]]; lia.
  Qed.

  (* States what the quotient and the remainder of [a] by [b] are. *)
  Local Ltac euclid a b := pose proof (division a b).

  Lemma div_eucl_eq (a b : Z) : b <> 0 -> let (q, r) := div_eucl a b in a = b * q + r.
  Proof. generalize (division a b). unfold div, modulo. destruct (div_eucl a b). tauto. Qed.

  Lemma div_mod (a b : Z) : b <> 0 -> a = b * (a / b) + a mod b.
  Proof. euclid a b. lia. Qed.

  Lemma mod_pos_bound (a b : Z) : 0 < b -> 0 <= a mod b < b.
  Proof. euclid a b. lia. Qed.

  Lemma mod_neg_bound (a b : Z) : b < 0 -> b < a mod b <= 0.
  Proof. euclid a b. lia. Qed.

  Lemma mod_bound_pos (a b : Z) : 0 <= a -> 0 < b -> 0 <= a mod b < b.
  Proof. euclid a b. lia. Qed.

  Lemma mod_bound_or (a b : Z) : b <> 0 -> 0 <= a mod b < b \/ b < a mod b <= 0.
  Proof. euclid a b. lia. Qed.

  Lemma mod_bound_abs (a b : Z) : b <> 0 -> abs (a mod b) < abs b.
  Proof. euclid a b. lia. Qed.

  Lemma opp_mod_bound_or (a b : Z) : b <> 0 -> 0 <= - (a mod b) < - b \/ - b < - (a mod b) <= 0.
  Proof. euclid a b. lia. Qed.

  Lemma mod_eq (a b : Z) : b <> 0 -> a mod b = a - b * (a / b).
  Proof. euclid a b. lia. Qed.

  Lemma mul_div_le (a b : Z) : 0 < b -> b * (a / b) <= a.
  Proof. euclid a b. lia. Qed.

  Lemma mul_div_ge (a b : Z) : b < 0 -> a <= b * (a / b).
  Proof. euclid a b. lia. Qed.

  Lemma mul_succ_div_gt (a b : Z) : 0 < b -> a < b * succ (a / b).
  Proof. euclid a b. lia. Qed.

  Lemma mul_succ_div_lt (a b : Z) : b < 0 -> b * succ (a / b) < a.
  Proof. euclid a b. lia. Qed.

  Lemma div_exact (a b : Z) : b <> 0 -> a = b * (a / b) <-> a mod b = 0.
  Proof. euclid a b. lia. Qed.

  Lemma mod_sign (a b : Z) : b <> 0 -> sgn (a mod b) <> - sgn b.
  Proof. euclid a b. lia. Qed.

  Lemma mod_sign_nz (a b : Z) : b <> 0 -> a mod b <> 0 -> sgn (a mod b) = sgn b.
  Proof. euclid a b. lia. Qed.

  Lemma mod_sign_mul (a b : Z) : b <> 0 -> 0 <= a mod b * b.
  Proof. euclid a b. intro. nia. Qed.

  Lemma div_mod_unique (b q1 q2 r1 r2 : Z) :
    0 <= r1 < b \/ b < r1 <= 0 -> 0 <= r2 < b \/ b < r2 <= 0 -> b * q1 + r1 = b * q2 + r2 -> q1 = q2 /\ r1 = r2.
  Proof. intros. assert (q1 = q2) by nia. subst. lia. Qed.

  Lemma div_unique (a b q r : Z) : 0 <= r < b \/ b < r <= 0 -> a = b * q + r -> q = a / b.
  Proof. intros. euclid a b. apply (div_mod_unique b q (a / b) r (a mod b)); lia. Qed.

  Lemma mod_unique (a b q r : Z) : 0 <= r < b \/ b < r <= 0 -> a = b * q + r -> r = a mod b.
  Proof. intros. euclid a b. apply (div_mod_unique b q (a / b) r (a mod b)); lia. Qed.

  Lemma div_unique_pos (a b q r : Z) : 0 <= r < b -> a = b * q + r -> q = a / b.
  Proof. intro. apply div_unique. auto. Qed.

  Lemma div_unique_neg (a b q r : Z) : b < r <= 0 -> a = b * q + r -> q = a / b.
  Proof. intro. apply div_unique. auto. Qed.

  Lemma mod_unique_pos (a b q r : Z) : 0 <= r < b -> a = b * q + r -> r = a mod b.
  Proof. intro. apply mod_unique. auto. Qed.

  Lemma mod_unique_neg (a b q r : Z) : b < r <= 0 -> a = b * q + r -> r = a mod b.
  Proof. intro. apply mod_unique. auto. Qed.

  Local Ltac with_remainder rest := symmetry; apply div_unique with (r := rest); lia.
  Local Ltac with_quotient k := symmetry; apply mod_unique with (q := k); lia.

  Lemma div_unique_exact (a b q : Z) : b <> 0 -> a = b * q -> q = a / b.
  Proof. intros. apply div_unique with (r := 0); lia. Qed.

  Lemma div_0_l (a : Z) : a <> 0 -> 0 / a = 0.
  Proof. intros. with_remainder 0. Qed.

  Lemma div_1_r (a : Z) : a / 1 = a.
  Proof. intros. with_remainder 0. Qed.

  Lemma div_same (a : Z) : a <> 0 -> a / a = 1.
  Proof. intros. with_remainder 0. Qed.

  Lemma div_mul (a b : Z) : b <> 0 -> a * b / b = a.
  Proof. intros. with_remainder 0. Qed.

  Lemma div_1_l (a : Z) : 1 < a -> 1 / a = 0.
  Proof. intros. with_remainder 1. Qed.

  Lemma div_small (a b : Z) : 0 <= a < b -> a / b = 0.
  Proof. intros. with_remainder a. Qed.

  Lemma mod_0_l (a : Z) : a <> 0 -> 0 mod a = 0.
  Proof. intros. with_quotient 0. Qed.

  Lemma mod_1_l (a : Z) : 1 < a -> 1 mod a = 1.
  Proof. intros. with_quotient 0. Qed.

  Lemma mod_small (a b : Z) : 0 <= a < b -> a mod b = a.
  Proof. intros. with_quotient 0. Qed.

  Lemma mod_1_r (a : Z) : a mod 1 = 0.
  Proof. intros. with_quotient a. Qed.

  Lemma mod_mul (a b : Z) : b <> 0 -> (a * b) mod b = 0.
  Proof. intros. with_quotient a. Qed.

  Lemma mod_same (a : Z) : a <> 0 -> a mod a = 0.
  Proof. intros. with_quotient 1. Qed.

  Lemma mod_mod (a n : Z) : n <> 0 -> (a mod n) mod n = a mod n.
  Proof. intro. euclid a n. with_quotient 0. Qed.

  Lemma div_le_lower_bound (a b q : Z) : 0 < b -> b * q <= a -> q <= a / b.
  Proof. intros. pose proof (mul_succ_div_gt a b). apply lt_succ_r, (mul_lt_mono_pos_l b); lia. Qed.

  Lemma div_le_upper_bound (a b q : Z) : 0 < b -> a <= b * q -> a / b <= q.
  Proof. intros. pose proof (mul_div_le a b). apply (mul_le_mono_pos_l _ _ b); lia. Qed.

  Lemma div_lt_upper_bound (a b q : Z) : 0 < b -> a < b * q -> a / b < q.
  Proof. intros. pose proof (mul_div_le a b). apply (mul_lt_mono_pos_l b); lia. Qed.

  Lemma div_small_iff (a b : Z) : b <> 0 -> a / b = 0 <-> 0 <= a < b \/ b < a <= 0.
  Proof. intro. euclid a b. split; [intro E; rewrite E in *; lia | intro; with_remainder a]. Qed.

  Lemma mod_small_iff (a b : Z) : b <> 0 -> a mod b = a <-> 0 <= a < b \/ b < a <= 0.
  Proof. intro. euclid a b. split; intro; [lia | with_quotient 0]. Qed.

  Lemma div_str_pos (a b : Z) : 0 < b <= a -> 0 < a / b.
  Proof. intro. apply le_succ_l, div_le_lower_bound; lia. Qed.

  Lemma div_lt (a b : Z) : 0 < a -> 1 < b -> a / b < a.
  Proof. intros. apply div_lt_upper_bound; nia. Qed.

  Lemma div_le_mono (a b c : Z) : 0 < c -> a <= b -> a / c <= b / c.
  Proof. intros. apply div_le_lower_bound; euclid a c; lia. Qed.

  Lemma div_le_compat_l (p q r : Z) : 0 <= p -> 0 < q <= r -> p / r <= p / q.
  Proof. intros. euclid p r. assert (0 <= p / r) by (apply div_le_lower_bound; lia). apply div_le_lower_bound; nia. Qed.

  Lemma div_mul_le (a b c : Z) : 0 <= a -> 0 < b -> 0 <= c -> c * (a / b) <= c * a / b.
  Proof. intros. apply div_le_lower_bound; [lia |]. assert (b * (a / b) <= a) by (euclid a b; lia). nia. Qed.

  Lemma div_add (a b c : Z) : c <> 0 -> (a + b * c) / c = a / c + b.
  Proof. intros. euclid a c. with_remainder (a mod c). Qed.

  Lemma div_add_l (a b c : Z) : b <> 0 -> (a * b + c) / b = a + c / b.
  Proof. intros. euclid c b. with_remainder (c mod b). Qed.

  Lemma mod_add (a b c : Z) : c <> 0 -> (a + b * c) mod c = a mod c.
  Proof. intros. euclid a c. with_quotient (a / c + b). Qed.

  Lemma add_mod_idemp_l (a b n : Z) : n <> 0 -> (a mod n + b) mod n = (a + b) mod n.
  Proof. intro nonzero. rewrite <- (mod_add (a mod n + b) (a / n) n nonzero). f_equal. euclid a n. lia. Qed.

  Lemma add_mod_idemp_r (a b n : Z) : n <> 0 -> (a + b mod n) mod n = (a + b) mod n.
  Proof. rewrite !(add_comm a). apply add_mod_idemp_l. Qed.

  Lemma add_mod (a b n : Z) : n <> 0 -> (a + b) mod n = (a mod n + b mod n) mod n.
  Proof. intro nonzero. rewrite (add_mod_idemp_l _ _ _ nonzero), (add_mod_idemp_r _ _ _ nonzero). reflexivity. Qed.

  Lemma mul_mod_idemp_l (a b n : Z) : n <> 0 -> (a mod n * b) mod n = (a * b) mod n.
  Proof.
    intro nonzero. rewrite <- (mod_add (a mod n * b) (a / n * b) n nonzero). f_equal.
    pose proof (f_equal (mul b) (div_mod a n nonzero)). lia.
  Qed.

  Lemma mul_mod_idemp_r (a b n : Z) : n <> 0 -> (a * (b mod n)) mod n = (a * b) mod n.
  Proof. rewrite !(mul_comm a). apply mul_mod_idemp_l. Qed.

  Lemma mul_mod (a b n : Z) : n <> 0 -> (a * b) mod n = (a mod n * (b mod n)) mod n.
  Proof. intro nonzero. rewrite (mul_mod_idemp_l _ _ _ nonzero), (mul_mod_idemp_r _ _ _ nonzero). reflexivity. Qed.

  Lemma div_pos (a b : Z) : 0 <= a -> 0 < b -> 0 <= a / b.
  Proof. intros. apply div_le_lower_bound; lia. Qed.

  Lemma mod_le (a b : Z) : 0 <= a -> 0 < b -> a mod b <= a.
  Proof. intros L K. euclid a b. pose proof (mul_nonneg_nonneg b (a / b)). pose proof (div_pos a b L K). lia. Qed.

  Lemma mod_bound_pos_le (a b : Z) : 0 <= a -> 0 < b -> 0 <= a mod b <= a.
  Proof. intros L K. euclid a b. pose proof (mul_nonneg_nonneg b (a / b)). pose proof (div_pos a b L K). lia. Qed.

  Lemma mod_div (a b : Z) : b <> 0 -> a mod b / b = 0.
  Proof. intro. euclid a b. with_remainder (a mod b). Qed.

  Lemma div_opp_opp (a b : Z) : b <> 0 -> - a / - b = a / b.
  Proof.
    intros. euclid a b.
    first [ with_remainder (- (a mod b)) | with_remainder (b - a mod b) | with_remainder (a mod b - b) ].
  Qed.

  Lemma div_opp_l_z (a b : Z) : b <> 0 -> a mod b = 0 -> - a / b = - (a / b).
  Proof.
    intros. euclid a b.
    first [ with_remainder (- (a mod b)) | with_remainder (b - a mod b) | with_remainder (a mod b - b) ].
  Qed.

  Lemma div_opp_r_z (a b : Z) : b <> 0 -> a mod b = 0 -> a / - b = - (a / b).
  Proof.
    intros. euclid a b.
    first [ with_remainder (- (a mod b)) | with_remainder (b - a mod b) | with_remainder (a mod b - b) ].
  Qed.

  Lemma div_opp_l_nz (a b : Z) : b <> 0 -> a mod b <> 0 -> - a / b = - (a / b) - 1.
  Proof.
    intros. euclid a b.
    first [ with_remainder (- (a mod b)) | with_remainder (b - a mod b) | with_remainder (a mod b - b) ].
  Qed.

  Lemma div_opp_r_nz (a b : Z) : b <> 0 -> a mod b <> 0 -> a / - b = - (a / b) - 1.
  Proof.
    intros. euclid a b.
    first [ with_remainder (- (a mod b)) | with_remainder (b - a mod b) | with_remainder (a mod b - b) ].
  Qed.

  Lemma mod_opp_opp (a b : Z) : b <> 0 -> - a mod - b = - (a mod b).
  Proof. intros. euclid a b. with_quotient (a / b). Qed.

  Lemma mod_opp_l_z (a b : Z) : b <> 0 -> a mod b = 0 -> - a mod b = 0.
  Proof. intros. euclid a b. with_quotient (- (a / b)). Qed.

  Lemma mod_opp_r_z (a b : Z) : b <> 0 -> a mod b = 0 -> a mod - b = 0.
  Proof. intros. euclid a b. with_quotient (- (a / b)). Qed.

  Lemma mod_opp_l_nz (a b : Z) : b <> 0 -> a mod b <> 0 -> - a mod b = b - a mod b.
  Proof. intros. euclid a b. with_quotient (- (a / b) - 1). Qed.

  Lemma mod_opp_r_nz (a b : Z) : b <> 0 -> a mod b <> 0 -> a mod - b = a mod b - b.
  Proof. intros. euclid a b. with_quotient (- (a / b) - 1). Qed.

  Local Lemma scaled_remainder (b r c : Z) :
    c <> 0 -> 0 <= r < b \/ b < r <= 0 -> 0 <= c * r < c * b \/ c * b < c * r <= 0.
  Proof. intros C [R | R]; destruct (lt_ge_cases 0 c); [left | right | right | left]; nia. Qed.

  Lemma div_mul_cancel_l (a b c : Z) : b <> 0 -> c <> 0 -> c * a / (c * b) = a / b.
  Proof.
    intros B C. pose proof (f_equal (mul c) (div_mod a b B)).
    pose proof (scaled_remainder _ _ c C (mod_bound_or a b B)).
    first [ with_remainder (c * (a mod b)) | with_quotient (a / b) ].
  Qed.

  Lemma div_mul_cancel_r (a b c : Z) : b <> 0 -> c <> 0 -> a * c / (b * c) = a / b.
  Proof.
    intros B C. pose proof (f_equal (mul c) (div_mod a b B)).
    pose proof (scaled_remainder _ _ c C (mod_bound_or a b B)).
    first [ with_remainder (c * (a mod b)) | with_quotient (a / b) ].
  Qed.

  Lemma mul_mod_distr_l (a b c : Z) : b <> 0 -> c <> 0 -> (c * a) mod (c * b) = c * (a mod b).
  Proof.
    intros B C. pose proof (f_equal (mul c) (div_mod a b B)).
    pose proof (scaled_remainder _ _ c C (mod_bound_or a b B)).
    first [ with_remainder (c * (a mod b)) | with_quotient (a / b) ].
  Qed.

  Lemma mul_mod_distr_r (a b c : Z) : b <> 0 -> c <> 0 -> (a * c) mod (b * c) = a mod b * c.
  Proof.
    intros B C. pose proof (f_equal (mul c) (div_mod a b B)).
    pose proof (scaled_remainder _ _ c C (mod_bound_or a b B)).
    first [ with_remainder (c * (a mod b)) | with_quotient (a / b) ].
  Qed.

  Lemma add_mul_mod_distr_l (a b c d : Z) :
    0 <= a -> 0 < b -> 0 <= d < c -> (c * a + d) mod (c * b) = c * (a mod b) + d.
  Proof.
    intros _ B D. pose proof (mod_pos_bound a b B). pose proof (f_equal (mul c) (proj1 (division a b))).
    symmetry. apply mod_unique_pos with (q := a / b); [nia | lia].
  Qed.

  Lemma add_mul_mod_distr_r (a b c d : Z) : 0 <= a -> 0 < b -> 0 <= d < c -> (a * c + d) mod (b * c) = a mod b * c + d.
  Proof.
    intros _ B D. pose proof (mod_pos_bound a b B). pose proof (f_equal (mul c) (proj1 (division a b))).
    symmetry. apply mod_unique_pos with (q := a / b); [nia | lia].
  Qed.

  Lemma div_div (a b c : Z) : b <> 0 -> 0 < c -> a / b / c = a / (b * c).
  Proof.
    intros B C. pose proof (div_mod a b B). pose proof (f_equal (mul b) (proj1 (division (a / b) c))).
    pose proof (mod_pos_bound (a / b) c C) as R.
    first [ apply div_unique with (r := a mod b + b * ((a / b) mod c)) | symmetry; apply mod_unique with (q := a / b /
    c) ];
      [| lia].
    generalize (mod_bound_or a b B). revert R. generalize (a mod b) ((a / b) mod c). clear.
    intros x y R [X | X]; [left | right]; nia.
  Qed.

  Lemma rem_mul_r (a b c : Z) : b <> 0 -> 0 < c -> a mod (b * c) = a mod b + b * ((a / b) mod c).
  Proof.
    intros B C. pose proof (div_mod a b B). pose proof (f_equal (mul b) (proj1 (division (a / b) c))).
    pose proof (mod_pos_bound (a / b) c C) as R.
    first [ apply div_unique with (r := a mod b + b * ((a / b) mod c)) | symmetry; apply mod_unique with (q := a / b /
    c) ];
      [| lia].
    generalize (mod_bound_or a b B). revert R. generalize (a mod b) ((a / b) mod c). clear.
    intros x y R [X | X]; [left | right]; nia.
  Qed.

  (** * Division that rounds towards zero *)
  Local Lemma truncation (a b : Z) :
    a = b * (a ÷ b) + rem a b /\
    (b <> 0 -> abs (rem a b) < abs b /\ (0 <= a -> 0 <= rem a b) /\ (a <= 0 -> rem a b <= 0)).
  Proof.
    unfold quot, rem, quotrem. destruct a as [| a | a], b as [| b | b]; try (unfold fst, snd; lia);
      generalize (N.div_mod' (Npos a) (Npos b)) (N.mod_lt (Npos a) (Npos b)); unfold N.div, N.modulo, N.div_eucl;
      destruct (N.pos_div_eucl a (Npos b)); unfold fst, snd; lia.
  Qed.

  Lemma quot_rem' (a b : Z) : a = b * (a ÷ b) + rem a b.
  Proof. pose proof (truncation a b). lia. Qed.

  Lemma quot_rem (a b : Z) : b <> 0 -> a = b * (a ÷ b) + rem a b.
  Proof. pose proof (truncation a b). lia. Qed.

  Lemma rem_bound_abs (a b : Z) : b <> 0 -> abs (rem a b) < abs b.
  Proof. pose proof (truncation a b). lia. Qed.

  Lemma rem_bound_pos (a b : Z) : 0 <= a -> 0 < b -> 0 <= rem a b < b.
  Proof. pose proof (truncation a b). lia. Qed.

  Lemma rem_nonneg (a b : Z) : b <> 0 -> 0 <= a -> 0 <= rem a b.
  Proof. pose proof (truncation a b). lia. Qed.

  Lemma rem_nonpos (a b : Z) : b <> 0 -> a <= 0 -> rem a b <= 0.
  Proof. pose proof (truncation a b). lia. Qed.

  Lemma rem_eq (a b : Z) : b <> 0 -> rem a b = a - b * (a ÷ b).
  Proof. pose proof (truncation a b). lia. Qed.

  Lemma quot_div_nonneg (a b : Z) : 0 <= a -> 0 < b -> a ÷ b = a / b.
  Proof. intros. pose proof (truncation a b). apply div_unique with (r := rem a b); lia. Qed.

  Lemma rem_mod_nonneg (a b : Z) : 0 <= a -> 0 < b -> rem a b = a mod b.
  Proof. intros. pose proof (truncation a b). apply mod_unique with (q := a ÷ b); lia. Qed.

  Local Lemma rem_signs (a b : Z) : rem a b = sgn a * (abs a mod abs b).
  Proof.
    destruct b as [| b | b]; [destruct a; reflexivity | |]; simpl abs at 2; rewrite <- rem_mod_nonneg by lia;
      destruct a as [| a | a]; unfold rem, quotrem, abs, sgn; try destruct (N.pos_div_eucl a (Npos b)); unfold snd; lia.
  Qed.

  Local Lemma quot_signs (a b : Z) : a ÷ b = sgn a * sgn b * (abs a / abs b).
  Proof.
    destruct b as [| b | b]; [destruct a; reflexivity | |]; simpl abs at 2; rewrite <- quot_div_nonneg by lia;
      destruct a as [| a | a]; unfold quot, quotrem, abs, sgn; try destruct (N.pos_div_eucl a (Npos b)); unfold fst;
        lia.
  Qed.

  Lemma mod_mul_r (a b c : Z) : b <> 0 -> c <> 0 -> rem a (b * c) = rem a b + b * rem (a ÷ b) c.
  Proof.
    intros B C. rewrite !rem_signs, quot_signs, !abs_mul, !sgn_mul, rem_mul_r by lia.
    assert (L : 0 <= abs a / abs b) by (apply div_pos; lia). revert L. generalize (abs a / abs b) (abs a mod abs b).
    intros q r L.
    destruct a, b; try congruence; simpl sgn; simpl abs; rewrite ?mul_1_l; try lia; destruct q; try lia;
      simpl sgn; simpl abs; rewrite ?mod_0_l by lia; lia.
  Qed.

  Lemma quot_div (a b : Z) : b <> 0 -> a ÷ b = sgn a * sgn b * (abs a / abs b).
  Proof. intros _. apply quot_signs. Qed.

  Lemma rem_mod (a b : Z) : b <> 0 -> rem a b = sgn a * (abs a mod abs b).
  Proof. intros _. apply rem_signs. Qed.

  Lemma rem_opp_l' (a b : Z) : rem (- a) b = - rem a b.
  Proof. intros. rewrite !rem_signs, ?abs_opp, ?sgn_opp. lia. Qed.

  Lemma rem_opp_r' (a b : Z) : rem a (- b) = rem a b.
  Proof. intros. rewrite !rem_signs, ?abs_opp, ?sgn_opp. lia. Qed.

  Lemma rem_opp_l (a b : Z) : b <> 0 -> rem (- a) b = - rem a b.
  Proof. intros. rewrite !rem_signs, ?abs_opp, ?sgn_opp. lia. Qed.

  Lemma rem_opp_r (a b : Z) : b <> 0 -> rem a (- b) = rem a b.
  Proof. intros. rewrite !rem_signs, ?abs_opp, ?sgn_opp. lia. Qed.

  Lemma rem_opp_opp (a b : Z) : b <> 0 -> rem (- a) (- b) = - rem a b.
  Proof. intros. rewrite !rem_signs, ?abs_opp, ?sgn_opp. lia. Qed.

  Lemma quot_opp_l (a b : Z) : b <> 0 -> - a ÷ b = - (a ÷ b).
  Proof. intros. rewrite !quot_signs, ?abs_opp, ?sgn_opp. lia. Qed.

  Lemma quot_opp_r (a b : Z) : b <> 0 -> a ÷ - b = - (a ÷ b).
  Proof. intros. rewrite !quot_signs, ?abs_opp, ?sgn_opp. lia. Qed.

  Lemma quot_opp_opp (a b : Z) : b <> 0 -> - a ÷ - b = a ÷ b.
  Proof. intros. rewrite !quot_signs, ?abs_opp, ?sgn_opp. lia. Qed.

  Local Lemma truncation_unique (a b q r : Z) :
    a = b * q + r -> abs r < abs b -> (0 <= a -> 0 <= r) -> (a <= 0 -> r <= 0) -> a ÷ b = q /\ rem a b = r.
  Proof.
    intros E bound nonneg nonpos. pose proof (truncation a b).
    enough (q = a ÷ b /\ r = rem a b) by lia. destruct (le_ge_cases 0 a), (le_ge_cases 0 b).
    - apply (div_mod_unique b); lia.
    - pose proof (div_mod_unique (- b) (- q) (- (a ÷ b)) r (rem a b)). lia.
    - pose proof (div_mod_unique (- b) (- q) (- (a ÷ b)) r (rem a b)). lia.
    - apply (div_mod_unique b); lia.
  Qed.

  Local Ltac truncates_to q r := intros; apply (truncation_unique _ _ q r); lia.

  Lemma quot_unique (a b q r : Z) : 0 <= a -> 0 <= r < b -> a = b * q + r -> q = a ÷ b.
  Proof. intros A R. rewrite quot_div_nonneg by lia. exact (div_unique_pos a b q r R). Qed.

  Lemma rem_unique (a b q r : Z) : 0 <= a -> 0 <= r < b -> a = b * q + r -> r = rem a b.
  Proof. intros A R. rewrite rem_mod_nonneg by lia. exact (mod_unique_pos a b q r R). Qed.

  Lemma quot_unique_exact (a b q : Z) : b <> 0 -> a = b * q -> q = a ÷ b.
  Proof. intros. symmetry. truncates_to q 0. Qed.

  Lemma quot_0_l (a : Z) : a <> 0 -> 0 ÷ a = 0.
  Proof. truncates_to 0 0. Qed.

  Lemma rem_0_l (a : Z) : a <> 0 -> rem 0 a = 0.
  Proof. truncates_to 0 0. Qed.

  Lemma quot_1_l (a : Z) : 1 < a -> 1 ÷ a = 0.
  Proof. truncates_to 0 1. Qed.

  Lemma rem_1_l (a : Z) : 1 < a -> rem 1 a = 1.
  Proof. truncates_to 0 1. Qed.

  Lemma quot_1_r (a : Z) : a ÷ 1 = a.
  Proof. truncates_to a 0. Qed.

  Lemma rem_1_r (a : Z) : rem a 1 = 0.
  Proof. truncates_to a 0. Qed.

  Lemma quot_mul (a b : Z) : b <> 0 -> a * b ÷ b = a.
  Proof. truncates_to a 0. Qed.

  Lemma rem_mul (a b : Z) : b <> 0 -> rem (a * b) b = 0.
  Proof. truncates_to a 0. Qed.

  Lemma quot_same (a : Z) : a <> 0 -> a ÷ a = 1.
  Proof. truncates_to 1 0. Qed.

  Lemma rem_same (a : Z) : a <> 0 -> rem a a = 0.
  Proof. truncates_to 1 0. Qed.

  Lemma quot_small (a b : Z) : 0 <= a < b -> a ÷ b = 0.
  Proof. truncates_to 0 a. Qed.

  Lemma rem_small (a b : Z) : 0 <= a < b -> rem a b = a.
  Proof. truncates_to 0 a. Qed.

  Lemma rem_rem (a n : Z) : n <> 0 -> rem (rem a n) n = rem a n.
  Proof. pose proof (truncation a n). truncates_to 0 (rem a n). Qed.

  Lemma rem_quot (a b : Z) : b <> 0 -> rem a b ÷ b = 0.
  Proof. pose proof (truncation a b). truncates_to 0 (rem a b). Qed.

  Lemma quot_small_iff (a b : Z) : b <> 0 -> a ÷ b = 0 <-> abs a < abs b.
  Proof. pose proof (truncation a b). intro. split; [lia | truncates_to 0 a]. Qed.

  Lemma rem_small_iff (a b : Z) : b <> 0 -> rem a b = a <-> abs a < abs b.
  Proof. pose proof (truncation a b). intro. split; [lia | truncates_to 0 a]. Qed.

  Lemma quot_exact (a b : Z) : b <> 0 -> a = b * (a ÷ b) <-> rem a b = 0.
  Proof. pose proof (truncation a b). lia. Qed.

  Lemma rem_sign (a b : Z) : a <> 0 -> b <> 0 -> sgn (rem a b) <> - sgn a.
  Proof. pose proof (truncation a b). lia. Qed.

  Lemma rem_sign_nz (a b : Z) : b <> 0 -> rem a b <> 0 -> sgn (rem a b) = sgn a.
  Proof. pose proof (truncation a b). lia. Qed.

  Lemma mul_succ_quot_gt (a b : Z) : 0 <= a -> 0 < b -> a < b * succ (a ÷ b).
  Proof. pose proof (truncation a b). lia. Qed.

  Lemma mul_succ_quot_lt (a b : Z) : a <= 0 -> b < 0 -> b * succ (a ÷ b) < a.
  Proof. pose proof (truncation a b). lia. Qed.

  Lemma mul_pred_quot_gt (a b : Z) : 0 <= a -> b < 0 -> a < b * pred (a ÷ b).
  Proof. pose proof (truncation a b). lia. Qed.

  Lemma mul_pred_quot_lt (a b : Z) : a <= 0 -> 0 < b -> b * pred (a ÷ b) < a.
  Proof. pose proof (truncation a b). lia. Qed.

  Lemma quot_pos (a b : Z) : 0 <= a -> 0 < b -> 0 <= a ÷ b.
  Proof. intros A B. rewrite (quot_div_nonneg a b A B). exact (div_pos a b A B). Qed.

  Lemma quot_str_pos (a b : Z) : 0 < b <= a -> 0 < a ÷ b.
  Proof. intro. rewrite quot_div_nonneg by lia. apply div_str_pos. assumption. Qed.

  Lemma quot_lt (a b : Z) : 0 < a -> 1 < b -> a ÷ b < a.
  Proof. intros. rewrite quot_div_nonneg by lia. apply div_lt; assumption. Qed.

  Lemma rem_le (a b : Z) : 0 <= a -> 0 < b -> rem a b <= a.
  Proof. intros A B. rewrite (rem_mod_nonneg a b A B). exact (mod_le a b A B). Qed.

  Lemma quot_le_lower_bound (a b q : Z) : 0 < b -> b * q <= a -> q <= a ÷ b.
  Proof. intros. pose proof (truncation a b). apply lt_succ_r, (mul_lt_mono_pos_l b); lia. Qed.

  Lemma quot_le_upper_bound (a b q : Z) : 0 < b -> a <= b * q -> a ÷ b <= q.
  Proof. intros. pose proof (truncation a b). apply lt_succ_r, (mul_lt_mono_pos_l b); lia. Qed.

  Lemma quot_lt_upper_bound (a b q : Z) : 0 <= a -> 0 < b -> a < b * q -> a ÷ b < q.
  Proof. intros A B. rewrite (quot_div_nonneg a b A B). exact (div_lt_upper_bound a b q B). Qed.

  Lemma rem_mod_eq_0 (a b : Z) : b <> 0 -> rem a b = 0 <-> a mod b = 0.
  Proof.
    intro B. pose proof (truncation a b). euclid a b. split; intro; [with_quotient (a ÷ b) | truncates_to (a / b) 0].
  Qed.

  (** * Powers *)

  Lemma pow_0_r (n : Z) : n ^ 0 = 1.
  Proof. reflexivity. Qed.

  Lemma pow_pos_fold (n : Z) (p : positive) : pow_pos n p = n ^ pos p.
  Proof. reflexivity. Qed.

  Lemma pow_neg_r (n m : Z) : m < 0 -> n ^ m = 0.
  Proof. destruct m; [discriminate | discriminate | reflexivity]. Qed.

  Lemma pow_succ_r (n m : Z) : 0 <= m -> n ^ succ m = n * n ^ m.
  Proof.
    destruct m as [| p | p]; intro L; [reflexivity | | lia].
    replace (succ (pos p)) with (pos (Pos.succ p)) by lia. apply Pos.iter_succ.
  Qed.

  Lemma pow_1_r (a : Z) : a ^ 1 = a.
  Proof. lia. Qed.

  Lemma pow_2_r (a : Z) : a ^ 2 = a * a.
  Proof. lia. Qed.

  Lemma pow_0_l' (a : Z) : a <> 0 -> 0 ^ a = 0.
  Proof.
    destruct a as [| p | p]; intro; [congruence | | reflexivity].
    replace (pos p) with (succ (pred (pos p))) by lia. apply pow_succ_r. lia.
  Qed.

  Lemma pow_0_l (a : Z) : 0 < a -> 0 ^ a = 0.
  Proof. intro. apply pow_0_l'. lia. Qed.

  (* Induction on an exponent. A negative one must be a trivial case. *)
  Local Ltac by_exponent c L IH :=
    destruct (lt_ge_cases c 0) as [L | L];
      [ rewrite ?(pow_neg_r _ c L); lia
      | pattern c; apply nonneg_induction; [ rewrite ?pow_0_r | clear c L; intros c L IH | exact L ] ].

  Lemma pow_1_l (a : Z) : 0 <= a -> 1 ^ a = 1.
  Proof. by_exponent a L IH; [reflexivity |]. rewrite pow_succ_r, IH; trivial. Qed.

  Lemma pow_add_r (a b c : Z) : 0 <= b -> 0 <= c -> a ^ (b + c) = a ^ b * a ^ c.
  Proof.
    intros B C. revert B. by_exponent b L IH; intros _; [symmetry; apply mul_1_l |].
    rewrite add_succ_l, !pow_succ_r, IH by lia. apply mul_assoc.
  Qed.

  Lemma pow_mul_l (a b c : Z) : (a * b) ^ c = a ^ c * b ^ c.
  Proof. by_exponent c L IH; [reflexivity |]. rewrite !pow_succ_r, IH by exact L. apply mul_shuffle1. Qed.

  Lemma pow_mul_r (a b c : Z) : 0 <= b -> 0 <= c -> a ^ (b * c) = (a ^ b) ^ c.
  Proof.
    intro B. by_exponent c L IH; intros _; [rewrite mul_0_r; reflexivity |].
    rewrite mul_succ_r, pow_add_r, pow_succ_r, IH by auto using mul_nonneg_nonneg. apply mul_comm.
  Qed.

  Lemma pow_twice_r (a b : Z) : a ^ (2 * b) = a ^ b * a ^ b.
  Proof.
    destruct b as [| p | p]; [reflexivity | | reflexivity]. rewrite <- add_diag. apply pow_add_r; discriminate.
  Qed.

  Lemma pow_nonzero (a b : Z) : a <> 0 -> 0 <= b -> a ^ b <> 0.
  Proof.
    intro A. by_exponent b L IH; intros _; [discriminate |]. rewrite (pow_succ_r _ _ L). apply neq_mul_0. auto.
  Qed.

  Lemma pow_eq_0 (a b : Z) : 0 <= b -> a ^ b = 0 -> a = 0.
  Proof. pose proof (pow_nonzero a b). lia. Qed.

  Lemma pow_eq_0_iff (a b : Z) : a ^ b = 0 <-> b < 0 \/ 0 < b /\ a = 0.
  Proof.
    split; [| intros [L | [L ->]]; auto using pow_neg_r, pow_0_l].
    destruct (eq_dec b 0) as [-> | nonzero]; [discriminate |]. generalize (pow_nonzero a b). generalize (a ^ b). lia.
  Qed.

  Lemma abs_pow (a b : Z) : abs (a ^ b) = abs a ^ b.
  Proof. by_exponent b L IH; [reflexivity |]. rewrite !(pow_succ_r _ _ L), abs_mul, IH. reflexivity. Qed.

  Lemma pow_nonneg (a b : Z) : 0 <= a -> 0 <= a ^ b.
  Proof. intro L. rewrite <- (abs_eq a L), <- abs_pow. apply abs_nonneg. Qed.

  Lemma pow_pos_nonneg (a b : Z) : 0 < a -> 0 <= b -> 0 < a ^ b.
  Proof. generalize (pow_nonneg a b) (pow_nonzero a b). generalize (a ^ b). lia. Qed.

  Lemma pow_le_mono_l (a b c : Z) : 0 <= a <= b -> a ^ c <= b ^ c.
  Proof.
    intros [A B]. by_exponent c L IH; [apply le_refl |].
    rewrite !(pow_succ_r _ _ L). exact (mul_le_mono_nonneg _ _ _ _ A B (pow_nonneg a c A) IH).
  Qed.

  Lemma pow_lt_mono_l (a b c : Z) : 0 < c -> 0 <= a < b -> a ^ c < b ^ c.
  Proof.
    intros C A. rewrite <- (succ_pred c), !pow_succ_r by lia.
    assert (below : a ^ pred c <= b ^ pred c) by (apply pow_le_mono_l; lia).
    assert (positive : 0 < b ^ pred c) by (apply pow_pos_nonneg; lia).
    revert below positive. generalize (a ^ pred c) (b ^ pred c). nia.
  Qed.

  Lemma pow_le_mono_r (a b c : Z) : 0 < a -> b <= c -> a ^ b <= a ^ c.
  Proof.
    intros A L. destruct (lt_ge_cases b 0) as [B | B]; [rewrite (pow_neg_r a b B); apply pow_nonneg; lia |].
    rewrite <- (sub_add b c), pow_add_r by lia. assert (factor : 0 < a ^ (c - b)) by (apply pow_pos_nonneg; lia).
    generalize factor (pow_pos_nonneg a b A B). generalize (a ^ (c - b)) (a ^ b). clear. nia.
  Qed.

  Lemma pow_lt_mono_r (a b c : Z) : 1 < a -> 0 <= c -> b < c -> a ^ b < a ^ c.
  Proof.
    intros A C L. destruct (lt_ge_cases b 0) as [B | B]; [rewrite (pow_neg_r a b B); apply pow_pos_nonneg; lia |].
    apply (lt_le_trans _ (a ^ succ b)); [rewrite (pow_succ_r a b B), mul_comm | apply pow_le_mono_r; lia].
    apply lt_mul_diag_r; [apply pow_pos_nonneg |]; lia.
  Qed.

  Lemma pow_le_mono_l_iff (a b c : Z) : 0 <= a -> 0 <= b -> 0 < c -> a <= b <-> a ^ c <= b ^ c.
  Proof.
    pose proof (pow_lt_mono_l a b c). pose proof (pow_lt_mono_l b a c). destruct (eq_dec a b) as [-> | other]; lia.
  Qed.

  Lemma pow_lt_mono_l_iff (a b c : Z) : 0 <= a -> 0 <= b -> 0 < c -> a < b <-> a ^ c < b ^ c.
  Proof.
    pose proof (pow_lt_mono_l a b c). pose proof (pow_lt_mono_l b a c). destruct (eq_dec a b) as [-> | other]; lia.
  Qed.

  Lemma pow_inj_l (a b c : Z) : 0 <= a -> 0 <= b -> 0 < c -> a ^ c = b ^ c -> a = b.
  Proof.
    pose proof (pow_lt_mono_l a b c). pose proof (pow_lt_mono_l b a c). destruct (eq_dec a b) as [-> | other]; lia.
  Qed.

  Lemma pow_le_mono_r_iff (a b c : Z) : 1 < a -> 0 <= c -> b <= c <-> a ^ b <= a ^ c.
  Proof.
    pose proof (pow_lt_mono_r a b c). pose proof (pow_lt_mono_r a c b). destruct (eq_dec b c) as [-> | other]; lia.
  Qed.

  Lemma pow_lt_mono_r_iff (a b c : Z) : 1 < a -> 0 <= c -> b < c <-> a ^ b < a ^ c.
  Proof.
    pose proof (pow_lt_mono_r a b c). pose proof (pow_lt_mono_r a c b). destruct (eq_dec b c) as [-> | other]; lia.
  Qed.

  Lemma pow_inj_r (a b c : Z) : 1 < a -> 0 <= b -> 0 <= c -> a ^ b = a ^ c -> b = c.
  Proof.
    pose proof (pow_lt_mono_r a b c). pose proof (pow_lt_mono_r a c b). destruct (eq_dec b c) as [-> | other]; lia.
  Qed.

  Lemma pow_le_mono (a b c d : Z) : 0 < a <= c -> b <= d -> a ^ b <= c ^ d.
  Proof. intros. apply (le_trans _ (a ^ d)); [apply pow_le_mono_r | apply pow_le_mono_l]; lia. Qed.

  Lemma pow_lt_mono (a b c d : Z) : 0 < a < c -> 0 < b < d -> a ^ b < c ^ d.
  Proof. intros. apply (le_lt_trans _ (a ^ d)); [apply pow_le_mono_r | apply pow_lt_mono_l]; lia. Qed.

  Lemma pow_gt_1 (a b : Z) : 1 < a -> 0 < b <-> 1 < a ^ b.
  Proof.
    intro A. destruct (lt_ge_cases b 0) as [B | B];
    [rewrite (pow_neg_r a b B); lia | exact (pow_lt_mono_r_iff a 0 b A B)].
  Qed.

  Lemma pow_gt_lin_r (a b : Z) : 1 < a -> 0 <= b -> b < a ^ b.
  Proof.
    intro A. by_exponent b L IH; intros _; [reflexivity |].
    rewrite (pow_succ_r _ _ L). generalize (IH L). generalize (a ^ b). clear IH. nia.
  Qed.

  Lemma pow_sub_r (a b c : Z) : a <> 0 -> 0 <= c <= b -> a ^ (b - c) = a ^ b / a ^ c.
  Proof. intros A L. apply div_unique_exact; [apply pow_nonzero; lia |]. rewrite <- pow_add_r by lia. f_equal. lia. Qed.

  Lemma pow_div_l (a b c : Z) : b <> 0 -> 0 <= c -> a mod b = 0 -> (a / b) ^ c = a ^ c / b ^ c.
  Proof.
    intros B C E. apply div_unique_exact; [exact (pow_nonzero b c B C) |].
    rewrite <- pow_mul_l. f_equal. euclid a b. lia.
  Qed.

  Lemma pow_add_lower (a b c : Z) : 0 <= a -> 0 <= b -> 0 < c -> a ^ c + b ^ c <= (a + b) ^ c.
  Proof.
    intros A B C. rewrite <- (succ_pred c), !pow_succ_r, mul_add_distr_r by lia.
    apply add_le_mono; apply mul_le_mono_nonneg_l; trivial; apply pow_le_mono_l; lia.
  Qed.

  Lemma pow_add_upper (a b c : Z) : 0 <= a -> 0 <= b -> 0 < c -> (a + b) ^ c <= 2 ^ pred c * (a ^ c + b ^ c).
  Proof.
    intros A B C. rewrite <- (succ_pred c), pred_succ. apply lt_le_pred in C. revert C. generalize (pred c). clear c.
    intro c.
    by_exponent c L IH; intros _; [change (succ 0) with 1; rewrite !pow_1_r; lia |].
    rewrite !(pow_succ_r _ (succ c)), (pow_succ_r 2) by (clear IH; lia).
    apply (le_trans _ _ _ (mul_le_mono_nonneg_l _ _ (a + b) (add_nonneg_nonneg a b A B) (IH L))). clear IH.
    generalize (pow_le_mono_l a b (succ c)) (pow_le_mono_l b a (succ c)) (pow_nonneg 2 c le_0_2).
    generalize (a ^ succ c) (b ^ succ c) (2 ^ c). intros x y k up down K.
    assert (sorted : a * y + b * x <= a * x + b * y) by (destruct (le_ge_cases a b); nia).
    pose proof (mul_le_mono_nonneg_l _ _ k K sorted). lia.
  Qed.

  (** * Parity *)

  Definition Even (a : Z) := exists b, a = 2 * b.
  Definition Odd (a : Z) := exists b, a = 2 * b + 1.

  Definition b2z (b : bool) : Z := if b then 1 else 0.

  Lemma even_0 : even 0 = true.
  Proof. reflexivity. Qed.

  Lemma even_1 : even 1 = false.
  Proof. reflexivity. Qed.

  Lemma even_2 : even 2 = true.
  Proof. reflexivity. Qed.

  Lemma odd_0 : odd 0 = false.
  Proof. reflexivity. Qed.

  Lemma odd_1 : odd 1 = true.
  Proof. reflexivity. Qed.

  Lemma odd_2 : odd 2 = false.
  Proof. reflexivity. Qed.

  Lemma negb_even (n : Z) : negb (even n) = odd n.
  Proof. destruct n as [| [] | []]; reflexivity. Qed.

  Lemma negb_odd (n : Z) : negb (odd n) = even n.
  Proof. destruct n as [| [] | []]; reflexivity. Qed.

  Lemma orb_even_odd (n : Z) : (even n || odd n)%bool = true.
  Proof. destruct n as [| [] | []]; reflexivity. Qed.

  Lemma div2_odd (a : Z) : a = 2 * div2 a + b2z (odd a).
  Proof. destruct a as [| [] | [p | p |]]; try reflexivity. simpl div2. simpl b2z. lia. Qed.

  (* Splits [n] into its half and its last bit. *)
  Local Ltac halve n := generalize (div2_odd n); rewrite <- ?(negb_even n); destruct (even n); simpl b2z; intro.

  (* Checks a law of parities on each row of its truth table. *)
  Local Ltac by_parity :=
    rewrite <- ?negb_even;
    repeat match goal with |- context [even ?x] => halve x end; intros; first [ reflexivity | exfalso; lia ].

  Lemma even_spec (n : Z) : even n = true <-> Even n.
  Proof. halve n; split; try discriminate; trivial; [exists (div2 n) | intros [k E]]; lia. Qed.

  Lemma odd_spec (n : Z) : odd n = true <-> Odd n.
  Proof. halve n; split; try discriminate; trivial; [intros [k E] | exists (div2 n)]; lia. Qed.

  Lemma Even_or_Odd (x : Z) : Even x \/ Odd x.
  Proof. halve x; [left | right]; exists (div2 x); lia. Qed.

  Lemma Even_Odd_False (x : Z) : Even x -> Odd x -> False.
  Proof. intros [a E] [b F]. lia. Qed.

  Lemma even_add (n m : Z) : even (n + m) = Bool.eqb (even n) (even m).
  Proof. by_parity. Qed.

  Lemma even_opp (n : Z) : even (- n) = even n.
  Proof. by_parity. Qed.

  Lemma even_pred (n : Z) : even (pred n) = odd n.
  Proof. by_parity. Qed.

  Lemma even_sub (n m : Z) : even (n - m) = Bool.eqb (even n) (even m).
  Proof. by_parity. Qed.

  Lemma even_succ (n : Z) : even (succ n) = odd n.
  Proof. by_parity. Qed.

  Lemma even_succ_succ (n : Z) : even (succ (succ n)) = even n.
  Proof. by_parity. Qed.

  Lemma odd_add (n m : Z) : odd (n + m) = xorb (odd n) (odd m).
  Proof. by_parity. Qed.

  Lemma odd_opp (n : Z) : odd (- n) = odd n.
  Proof. by_parity. Qed.

  Lemma odd_pred (n : Z) : odd (pred n) = even n.
  Proof. by_parity. Qed.

  Lemma odd_sub (n m : Z) : odd (n - m) = xorb (odd n) (odd m).
  Proof. by_parity. Qed.

  Lemma odd_succ (n : Z) : odd (succ n) = even n.
  Proof. by_parity. Qed.

  Lemma odd_succ_succ (n : Z) : odd (succ (succ n)) = odd n.
  Proof. by_parity. Qed.

  Lemma even_add_mul_2 (n m : Z) : even (n + 2 * m) = even n.
  Proof. by_parity. Qed.

  Lemma odd_add_mul_2 (n m : Z) : odd (n + 2 * m) = odd n.
  Proof. by_parity. Qed.

  Lemma even_add_even (n m : Z) : Even m -> even (n + m) = even n.
  Proof. intros [k ->]. apply even_add_mul_2. Qed.

  Lemma odd_add_even (n m : Z) : Even m -> odd (n + m) = odd n.
  Proof. intros [k ->]. apply odd_add_mul_2. Qed.

  Lemma even_add_mul_even (n m p : Z) : Even m -> even (n + m * p) = even n.
  Proof. intros [k ->]. rewrite <- mul_assoc. apply even_add_mul_2. Qed.

  Lemma odd_add_mul_even (n m p : Z) : Even m -> odd (n + m * p) = odd n.
  Proof. intros [k ->]. rewrite <- mul_assoc. apply odd_add_mul_2. Qed.

  Lemma even_mul (n m : Z) : even (n * m) = (even n || even m)%bool.
  Proof.
    rewrite (div2_odd n) at 1. rewrite mul_add_distr_r, add_comm, <- mul_assoc, even_add_mul_2, <- negb_even.
    destruct (even n); simpl b2z; rewrite ?mul_1_l; reflexivity.
  Qed.

  Lemma odd_mul (n m : Z) : odd (n * m) = (odd n && odd m)%bool.
  Proof. rewrite <- !negb_even, even_mul. apply Bool.negb_orb. Qed.

  Lemma even_pow (a b : Z) : 0 < b -> even (a ^ b) = even a.
  Proof.
    intro. replace b with (succ (pred b)) by lia. assert (L : 0 <= pred b) by lia. revert L. generalize (pred b).
    intros k L. apply (nonneg_induction (fun k => even (a ^ succ k) = even a));
    [rewrite pow_1_r; reflexivity | | exact L].
    intros j J IH. rewrite pow_succ_r, even_mul, IH by lia. apply Bool.orb_diag.
  Qed.

  Lemma odd_pow (a b : Z) : 0 < b -> odd (a ^ b) = odd a.
  Proof. intro H. rewrite <- !negb_even, (even_pow a b H). reflexivity. Qed.

  Lemma b2z_inj (a0 b0 : bool) : b2z a0 = b2z b0 -> a0 = b0.
  Proof. destruct a0, b0; trivial; discriminate. Qed.

  Lemma b2z_div2 (a0 : bool) : b2z a0 / 2 = 0.
  Proof. destruct a0; reflexivity. Qed.

  Lemma add_b2z_double_div2 (a0 : bool) (a : Z) : (b2z a0 + 2 * a) / 2 = a.
  Proof. destruct a0; simpl b2z; [with_remainder 1 | with_remainder 0]. Qed.

  Lemma exists_div2 (a : Z) : exists (a' : Z) (b : bool), a = 2 * a' + b2z b.
  Proof. exists (div2 a), (odd a). apply div2_odd. Qed.

  Lemma div2_spec (a : Z) : div2 a = shiftr a 1.
  Proof. reflexivity. Qed.

  Lemma div2_div (a : Z) : div2 a = a / 2.
  Proof. halve a; symmetry; [with_remainder 0 | with_remainder 1]. Qed.

  Lemma div2_neg (a : Z) : div2 a < 0 <-> a < 0.
  Proof. halve a; lia. Qed.

  Lemma div2_nonneg (a : Z) : 0 <= div2 a <-> 0 <= a.
  Proof. halve a; lia. Qed.

  Lemma pow_opp_even (a b : Z) : Even b -> (- a) ^ b = a ^ b.
  Proof. intros [k ->]. rewrite !pow_twice_r, <- !pow_mul_l, mul_opp_opp. reflexivity. Qed.

  Lemma pow_opp_odd (a b : Z) : Odd b -> (- a) ^ b = - a ^ b.
  Proof.
    intros [k ->]. destruct (lt_ge_cases k 0); [rewrite !pow_neg_r by lia; reflexivity |].
    rewrite add_1_r, !pow_succ_r, pow_opp_even by (lia || (exists k; reflexivity)). apply mul_opp_l.
  Qed.

  Lemma pow_even_abs (a b : Z) : Even b -> a ^ b = abs a ^ b.
  Proof. intro E. destruct a as [| p | p]; [reflexivity | reflexivity | exact (pow_opp_even (pos p) b E)]. Qed.

  Lemma pow_even_nonneg (a b : Z) : Even b -> 0 <= a ^ b.
  Proof. intro E. rewrite (pow_even_abs a b E). apply pow_nonneg, abs_nonneg. Qed.

  Lemma pow_odd_abs_sgn (a b : Z) : Odd b -> a ^ b = sgn a * abs a ^ b.
  Proof.
    intro E. destruct a as [| p | p]; [destruct E; apply pow_0_l'; lia | symmetry; apply mul_1_l |].
    exact (Logic.eq_trans (pow_opp_odd (pos p) b E) (Logic.eq_trans (opp_eq_mul_m1 _) (mul_comm _ _))).
  Qed.

  Lemma pow_odd_sgn (a b : Z) : 0 <= b -> Odd b -> sgn (a ^ b) = sgn a.
  Proof.
    intros B E. rewrite (pow_odd_abs_sgn a b E), sgn_mul. destruct a as [| p | p]; [reflexivity | |];
      simpl abs; rewrite (sgn_pos _ (pow_pos_nonneg (pos p) b eq_refl B)); reflexivity.
  Qed.

  (** * Roots and logarithms *)

  Lemma sqrt_spec (n : Z) : 0 <= n -> let s := sqrt n in s * s <= n < succ s * succ s.
  Proof.
    destruct n as [| p | p]; intro L; [split; [discriminate | reflexivity] | | lia].
    generalize (Pos.sqrt_spec p). cbv zeta. simpl sqrt. rewrite <- Pos.add_1_r. trivial.
  Qed.

  Lemma sqrt_nonneg (a : Z) : 0 <= sqrt a.
  Proof. destruct a; discriminate. Qed.

  Lemma sqrt_neg (n : Z) : n < 0 -> sqrt n = 0.
  Proof. destruct n; [discriminate | discriminate | reflexivity]. Qed.

  Lemma sqrt_unique (a b : Z) : b * b <= a < succ b * succ b -> sqrt a = b.
  Proof.
    intro bounds. assert (A : 0 <= a) by (pose proof (square_nonneg b); lia). assert (0 <= b) by lia.
    generalize (sqrt_spec a A) (sqrt_nonneg a) (square_lt_simpl_nonneg (sqrt a) (succ b))
    (square_lt_simpl_nonneg b (succ (sqrt a))).
    cbv zeta. generalize (sqrt a). lia.
  Qed.

  Lemma sqrt_square (a : Z) : 0 <= a -> sqrt (a * a) = a.
  Proof. intro. apply sqrt_unique. lia. Qed.

  Lemma log2_spec (n : Z) : 0 < n -> 2 ^ log2 n <= n < 2 ^ succ (log2 n).
  Proof.
    destruct n as [| p | p]; intro L; [discriminate L | | discriminate L].
    generalize (N.log2_spec (Npos p) eq_refl). rewrite N.pow_succ_r', pow_succ_r by (destruct p; discriminate).
    assert (same : 2 ^ log2 (pos p) = of_N (2 ^ N.log2 (Npos p))).
    { destruct p; [| | reflexivity]; symmetry; exact (Pos.iter_swap_gen _ _ pos (Pos.mul 2) (mul 2) (fun _ => eq_refl)
    _ _). }
    rewrite same. generalize (2 ^ N.log2 (Npos p))%N. lia.
  Qed.

  Lemma log2_nonneg (a : Z) : 0 <= log2 a.
  Proof. destruct a as [| [] |]; discriminate. Qed.

  Lemma sqrt_0 : sqrt 0 = 0.
  Proof. reflexivity. Qed.

  Lemma sqrt_1 : sqrt 1 = 1.
  Proof. reflexivity. Qed.

  Lemma sqrt_2 : sqrt 2 = 1.
  Proof. reflexivity. Qed.

  Lemma sqrt_le_square (a b : Z) : 0 <= a -> 0 <= b -> b * b <= a <-> b <= sqrt a.
  Proof.
    intros. generalize (sqrt_spec a) (sqrt_nonneg a). cbv zeta. generalize (sqrt a). intro s.
    generalize (square_le_mono_nonneg b s) (square_lt_simpl_nonneg b (succ s)). lia.
  Qed.

  Lemma sqrt_lt_square (a b : Z) : 0 <= a -> 0 <= b -> a < b * b <-> sqrt a < b.
  Proof. generalize (sqrt_le_square a b). lia. Qed.

  Lemma sqrt_le_mono (a b : Z) : a <= b -> sqrt a <= sqrt b.
  Proof.
    generalize (sqrt_le_square b (sqrt a)) (sqrt_spec a) (sqrt_nonneg a) (sqrt_nonneg b) (sqrt_neg a). cbv zeta. lia.
  Qed.

  Lemma sqrt_lt_cancel (a b : Z) : sqrt a < sqrt b -> a < b.
  Proof. generalize (sqrt_le_mono b a). lia. Qed.

  Lemma sqrt_lt_lin (a : Z) : 1 < a -> sqrt a < a.
  Proof. intro L. apply sqrt_lt_square; nia. Qed.

  Lemma sqrt_le_lin (a : Z) : 0 <= a -> sqrt a <= a.
  Proof. intros. apply lt_succ_r, sqrt_lt_square; nia. Qed.

  Lemma sqrt_succ_le (a : Z) : 0 <= a -> sqrt (succ a) <= succ (sqrt a).
  Proof.
    intros. generalize (sqrt_lt_square (succ a) (succ (succ (sqrt a)))) (sqrt_spec a) (sqrt_nonneg a). cbv zeta. lia.
  Qed.

  Lemma sqrt_succ_or (a : Z) : 0 <= a -> sqrt (succ a) = succ (sqrt a) \/ sqrt (succ a) = sqrt a.
  Proof. generalize (sqrt_succ_le a) (sqrt_le_mono a (succ a)). lia. Qed.

  Lemma log2_1 : log2 1 = 0.
  Proof. reflexivity. Qed.

  Lemma log2_2 : log2 2 = 1.
  Proof. reflexivity. Qed.

  Lemma log2_nonpos (n : Z) : n <= 0 -> log2 n = 0.
  Proof. destruct n; trivial; lia. Qed.

  Lemma log2_le_pow2 (a b : Z) : 0 < a -> 2 ^ b <= a <-> b <= log2 a.
  Proof.
    generalize (log2_spec a) (pow_lt_mono_r_iff 2 b (succ (log2 a))) (pow_le_mono_r 2 b (log2 a)) (log2_nonneg a). lia.
  Qed.

  Lemma log2_lt_pow2 (a b : Z) : 0 < a -> a < 2 ^ b <-> log2 a < b.
  Proof. generalize (log2_le_pow2 a b). lia. Qed.

  Lemma log2_unique (a b : Z) : 0 <= b -> 2 ^ b <= a < 2 ^ succ b -> log2 a = b.
  Proof. generalize (log2_le_pow2 a b) (log2_lt_pow2 a (succ b)) (pow_nonzero 2 b). lia. Qed.

  Lemma log2_pow2 (a : Z) : 0 <= a -> log2 (2 ^ a) = a.
  Proof. intro L. apply (log2_unique _ _ L). rewrite (pow_succ_r 2 a L). generalize (pow_nonzero 2 a). lia. Qed.

  Lemma log2_unique' (a b c : Z) : 0 <= b -> 0 <= c < 2 ^ b -> a = 2 ^ b + c -> log2 a = b.
  Proof. intros L C ->. apply (log2_unique _ _ L). rewrite (pow_succ_r 2 b L). lia. Qed.

  Lemma log2_le_mono (a b : Z) : a <= b -> log2 a <= log2 b.
  Proof. generalize (log2_le_pow2 b (log2 a)) (log2_spec a) (log2_nonpos a) (log2_nonneg b). lia. Qed.

  Lemma log2_lt_cancel (a b : Z) : log2 a < log2 b -> a < b.
  Proof. generalize (log2_le_mono b a). lia. Qed.

  Lemma log2_null (a : Z) : log2 a = 0 <-> a <= 1.
  Proof. generalize (log2_lt_pow2 a 1) (log2_nonpos a) (log2_nonneg a). rewrite pow_1_r. lia. Qed.

  Lemma log2_pos (a : Z) : 1 < a -> 0 < log2 a.
  Proof. generalize (log2_lt_pow2 a 1) (log2_nonpos a) (log2_nonneg a). rewrite pow_1_r. lia. Qed.

  Lemma log2_lt_lin (a : Z) : 0 < a -> log2 a < a.
  Proof. generalize (log2_spec a) (pow_gt_lin_r 2 (log2 a)) (log2_nonneg a). lia. Qed.

  Lemma log2_le_lin (a : Z) : 0 <= a -> log2 a <= a.
  Proof. generalize (log2_lt_lin a) (log2_nonpos a). lia. Qed.

  Lemma log2_double (a : Z) : 0 < a -> log2 (2 * a) = succ (log2 a).
  Proof.
    intro L. pose proof (log2_nonneg a). generalize (log2_spec a L). intro bounds.
    apply log2_unique; [| rewrite !pow_succ_r in * by lia]; lia.
  Qed.

  Lemma log2_succ_double (a : Z) : 0 < a -> log2 (2 * a + 1) = succ (log2 a).
  Proof.
    intro L. pose proof (log2_nonneg a). generalize (log2_spec a L). intro bounds.
    apply log2_unique; [| rewrite !pow_succ_r in * by lia]; lia.
  Qed.

  Lemma log2_succ_le (a : Z) : log2 (succ a) <= succ (log2 a).
  Proof. generalize (log2_double a) (log2_le_mono (succ a) (2 * a)) (log2_null (succ a)) (log2_nonneg a). lia. Qed.

  Lemma log2_succ_or (a : Z) : log2 (succ a) = succ (log2 a) \/ log2 (succ a) = log2 a.
  Proof. generalize (log2_succ_le a) (log2_le_mono a (succ a)). lia. Qed.

  Lemma log2_mul_pow2 (a b : Z) : 0 < a -> 0 <= b -> log2 (a * 2 ^ b) = b + log2 a.
  Proof.
    intros A B. pose proof (log2_nonneg a). apply log2_unique; [lia |]. rewrite <- add_succ_r, !pow_add_r by lia.
    destruct (log2_spec a A) as [low high]. assert (P : 0 < 2 ^ b) by (generalize (pow_nonzero 2 b); lia).
    rewrite (mul_comm a). split; [apply mul_le_mono_pos_l | apply mul_lt_mono_pos_l]; assumption.
  Qed.

  Lemma sqrt_pos (a : Z) : 0 < sqrt a <-> 0 < a.
  Proof. generalize (sqrt_le_square a 1) (sqrt_neg a). lia. Qed.

  (** * Shifts *)

  Lemma shiftl_mul_pow2 (a n : Z) : 0 <= n -> shiftl a n = a * 2 ^ n.
  Proof. destruct n as [| p | p]; intro L; [simpl; lia | rewrite mul_comm; apply Zify.iter_mul | lia]. Qed.

  Lemma shiftr_div_pow2 (a n : Z) : 0 <= n -> shiftr a n = a / 2 ^ n.
  Proof.
    destruct n as [| p | p]; intro L; [symmetry; apply div_1_r | clear L | lia].
    change (Pos.iter div2 a p = a / 2 ^ pos p). induction p as [| p IH] using Pos.peano_ind; [apply div2_div |].
    replace (pos (Pos.succ p)) with (succ (pos p)) by lia.
    rewrite Pos.iter_succ, IH, div2_div, div_div, pow_succ_r, mul_comm; try reflexivity; try apply pow_nonzero;
    discriminate.
  Qed.

  (** * Divisibility *)

  Definition divide (x y : Z) := exists z, y = z * x.
  Local Notation "( x | y )" := (divide x y) (at level 0) : Z_scope.

  Lemma divide_refl (n : Z) : (n | n).
  Proof. exists 1. lia. Qed.

  Lemma divide_0_r (n : Z) : (n | 0).
  Proof. exists 0. lia. Qed.

  Lemma divide_1_l (n : Z) : (1 | n).
  Proof. exists n. lia. Qed.

  Lemma divide_factor_l (n m : Z) : (n | n * m).
  Proof. exists m. lia. Qed.

  Lemma divide_factor_r (n m : Z) : (n | m * n).
  Proof. exists m. lia. Qed.

  Lemma divide_0_l (n : Z) : (0 | n) -> n = 0.
  Proof. intros [k E]. lia. Qed.

  Lemma divide_trans (n m p : Z) : (n | m) -> (m | p) -> (n | p).
  Proof. intros [j ->] [k ->]. exists (k * j). lia. Qed.

  Lemma divide_pos_le (n m : Z) : 0 < m -> (n | m) -> n <= m.
  Proof. intros L [k ->]. assert (k <= 0 \/ 1 <= k) by lia. nia. Qed.

  Lemma divide_antisym_nonneg (n m : Z) : 0 <= n -> 0 <= m -> (n | m) -> (m | n) -> n = m.
  Proof.
    intros L K D E. pose proof (fun L => divide_pos_le n m L D). pose proof (fun L => divide_pos_le m n L E).
    destruct (eq_dec n 0) as [-> | nonzero]; [symmetry; exact (divide_0_l m D) |].
    destruct (eq_dec m 0) as [-> | other]; [exact (divide_0_l n E) | lia].
  Qed.

  Lemma divide_1_r_nonneg (n : Z) : 0 <= n -> (n | 1) -> n = 1.
  Proof. intros L D. apply (divide_antisym_nonneg n 1 L le_0_1 D), divide_1_l. Qed.

  Lemma divide_add_r (n m p : Z) : (n | m) -> (n | p) -> (n | m + p).
  Proof. intros [j ->] [k ->]. exists (j + k). lia. Qed.

  Lemma divide_sub_r (n m p : Z) : (n | m) -> (n | p) -> (n | m - p).
  Proof. intros [j ->] [k ->]. exists (j - k). symmetry. apply mul_sub_distr_r. Qed.

  Lemma divide_add_cancel_r (n m p : Z) : (n | m) -> (n | m + p) -> (n | p).
  Proof. intros D E. replace p with (m + p - m) by lia. exact (divide_sub_r _ _ _ E D). Qed.

  Lemma divide_mul_l (n m p : Z) : (n | m) -> (n | m * p).
  Proof. intros [k ->]. exists (k * p). lia. Qed.

  Lemma divide_mul_r (n m p : Z) : (n | p) -> (n | m * p).
  Proof. intros [k ->]. exists (m * k). lia. Qed.

  Lemma mul_divide_mono_l (n m p : Z) : (n | m) -> (p * n | p * m).
  Proof. intros [k ->]. exists k. lia. Qed.

  Lemma mul_divide_mono_r (n m p : Z) : (n | m) -> (n * p | m * p).
  Proof. intros [k ->]. exists k. lia. Qed.

  Lemma mul_divide_cancel_l (n m p : Z) : p <> 0 -> (p * n | p * m) <-> (n | m).
  Proof.
    intro nonzero. split; [| apply mul_divide_mono_l].
    intros [k E]. exists k. apply (mul_cancel_l _ _ p nonzero). lia.
  Qed.

  Lemma mul_divide_cancel_r (n m p : Z) : p <> 0 -> (n * p | m * p) <-> (n | m).
  Proof. rewrite !(mul_comm _ p). apply mul_divide_cancel_l. Qed.

  Lemma mod_divide (a b : Z) : b <> 0 -> a mod b = 0 <-> (b | a).
  Proof. intro. split; [exists (a / b); euclid a b; lia | intros [c ->]; with_quotient c]. Qed.

  Lemma divide_div_mul_exact (a b c : Z) : b <> 0 -> (b | a) -> c * a / b = c * (a / b).
  Proof. intros nonzero [k ->]. rewrite mul_assoc, !(div_mul _ b nonzero). reflexivity. Qed.

  Lemma divide_div (a b c : Z) : a <> 0 -> (a | b) -> (b | c) -> (b / a | c / a).
  Proof. intros nonzero [j ->] [k ->]. exists k. rewrite mul_assoc, !(div_mul _ a nonzero). reflexivity. Qed.

  Local Lemma divide_0_iff (n : Z) : (0 | n) <-> n = 0.
  Proof. split; [apply divide_0_l | intros ->; apply divide_refl]. Qed.

  Lemma divide_opp_l (n m : Z) : (- n | m) <-> (n | m).
  Proof. split; intros [k E]; exists (- k); lia. Qed.

  Lemma divide_opp_r (n m : Z) : (n | - m) <-> (n | m).
  Proof. split; intros [k E]; exists (- k); lia. Qed.

  Lemma divide_Zpos_Zneg_l (n : Z) (p : positive) : (pos p | n) <-> (neg p | n).
  Proof. apply iff_sym, (divide_opp_l (pos p)). Qed.

  Lemma divide_Zpos_Zneg_r (n : Z) (p : positive) : (n | pos p) <-> (n | neg p).
  Proof. apply iff_sym, (divide_opp_r n (pos p)). Qed.

  Lemma divide_abs_l (n m : Z) : (abs n | m) <-> (n | m).
  Proof. destruct n; [apply iff_refl | apply iff_refl | apply divide_Zpos_Zneg_l]. Qed.

  Lemma divide_abs_r (n m : Z) : (n | abs m) <-> (n | m).
  Proof. destruct m; [apply iff_refl | apply iff_refl | apply divide_Zpos_Zneg_r]. Qed.

  Lemma divide_Zpos (p q : positive) : (pos p | pos q) <-> (p | q)%positive.
  Proof. split; [intros [[| k | k] E]; try discriminate E; exists k | intros [k E]; exists (pos k)]; lia. Qed.

  Lemma divide_antisym_abs (n m : Z) : (n | m) -> (m | n) -> abs n = abs m.
  Proof.
    intros D E. apply divide_antisym_nonneg; try apply abs_nonneg; apply divide_abs_l, divide_abs_r; assumption.
  Qed.

  Lemma divide_antisym (n m : Z) : (n | m) -> (m | n) -> n = m \/ n = - m.
  Proof. generalize (divide_antisym_abs n m) (abs_eq_cases n m). tauto. Qed.

  Lemma divide_1_r_abs (n : Z) : (n | 1) -> abs n = 1.
  Proof. intro D. exact (divide_antisym_abs n 1 D (divide_1_l n)). Qed.

  Lemma divide_1_r (n : Z) : (n | 1) -> n = 1 \/ n = - (1).
  Proof. intro D. apply divide_1_r_abs in D. lia. Qed.

  Lemma rem_divide (a b : Z) : b <> 0 -> rem a b = 0 <-> (b | a).
  Proof. intro B. exact (iff_trans (rem_mod_eq_0 a b B) (mod_divide a b B)). Qed.

  Lemma quot_div_exact (a b : Z) : b <> 0 -> (b | a) -> a ÷ b = a / b.
  Proof. intros B [k ->]. rewrite (quot_mul k b B), (div_mul k b B). reflexivity. Qed.

  (** * Greatest common divisors *)

  Lemma gcd_nonneg (a b : Z) : 0 <= gcd a b.
  Proof. destruct a, b; discriminate. Qed.

  Lemma gcd_0_l (n : Z) : gcd 0 n = abs n.
  Proof. reflexivity. Qed.

  Lemma gcd_0_r (n : Z) : gcd n 0 = abs n.
  Proof. destruct n; reflexivity. Qed.

  Lemma gcd_abs_l (n m : Z) : gcd (abs n) m = gcd n m.
  Proof. destruct n, m; reflexivity. Qed.

  Lemma gcd_abs_r (n m : Z) : gcd n (abs m) = gcd n m.
  Proof. destruct n, m; reflexivity. Qed.

  Lemma gcd_opp_l (n m : Z) : gcd (- n) m = gcd n m.
  Proof. destruct n, m; reflexivity. Qed.

  Lemma gcd_opp_r (n m : Z) : gcd n (- m) = gcd n m.
  Proof. destruct n, m; reflexivity. Qed.

  Lemma gcd_divide_iff (n m p : Z) : (p | gcd n m) <-> (p | n) /\ (p | m).
  Proof.
    pose proof (divide_0_r p).
    destruct n as [| n | n], m as [| m | m]; simpl gcd; rewrite <- ?divide_Zpos_Zneg_r; try tauto;
      (destruct p; [rewrite !divide_0_iff; lia | |]; rewrite <- ?divide_Zpos_Zneg_l, !divide_Zpos; apply
      Pos.gcd_divide_iff).
  Qed.

  Lemma gcd_divide_l (a b : Z) : (gcd a b | a).
  Proof. apply (gcd_divide_iff a b), divide_refl. Qed.

  Lemma gcd_divide_r (a b : Z) : (gcd a b | b).
  Proof. apply (gcd_divide_iff a b), divide_refl. Qed.

  Lemma gcd_greatest (a b c : Z) : (c | a) -> (c | b) -> (c | gcd a b).
  Proof. intros. apply gcd_divide_iff. auto. Qed.

  Lemma gcd_unique (n m p : Z) :
    0 <= p -> (p | n) -> (p | m) -> (forall q : Z, (q | n) -> (q | m) -> (q | p)) -> gcd n m = p.
  Proof.
    intros L D E greatest.
    apply divide_antisym_nonneg; auto using gcd_nonneg, gcd_divide_l, gcd_divide_r, gcd_greatest.
  Qed.

  Lemma gcd_unique_alt (n m p : Z) : 0 <= p -> (forall q : Z, (q | p) <-> (q | n) /\ (q | m)) -> gcd n m = p.
  Proof. intros L H. destruct (proj1 (H p) (divide_refl p)). apply gcd_unique; trivial. intros. apply H. auto. Qed.

  Lemma gcd_comm (n m : Z) : gcd n m = gcd m n.
  Proof. apply gcd_unique_alt; [apply gcd_nonneg |]. intro q. pose proof (gcd_divide_iff m n q). tauto. Qed.

  Lemma gcd_assoc (n m p : Z) : gcd n (gcd m p) = gcd (gcd n m) p.
  Proof.
    apply gcd_unique_alt; [apply gcd_nonneg |]. intro q.
    generalize (gcd_divide_iff (gcd n m) p q) (gcd_divide_iff n m q) (gcd_divide_iff m p q). tauto.
  Qed.

  Lemma divide_gcd_iff (n m : Z) : 0 <= n -> (n | m) <-> gcd n m = n.
  Proof. intro L. split; [intro D; apply gcd_unique; auto using divide_refl | intros <-; apply gcd_divide_r]. Qed.

  Lemma gcd_0_l_nonneg (n : Z) : 0 <= n -> gcd 0 n = n.
  Proof. intro L. apply gcd_unique; auto using divide_refl, divide_0_r. Qed.

  Lemma gcd_0_r_nonneg (n : Z) : 0 <= n -> gcd n 0 = n.
  Proof. intro L. apply (divide_gcd_iff _ _ L). auto using divide_0_r, divide_refl, divide_factor_l. Qed.

  Lemma gcd_diag_nonneg (n : Z) : 0 <= n -> gcd n n = n.
  Proof. intro L. apply (divide_gcd_iff _ _ L). auto using divide_0_r, divide_refl, divide_factor_l. Qed.

  Lemma gcd_mul_diag_l (n m : Z) : 0 <= n -> gcd n (n * m) = n.
  Proof. intro L. apply (divide_gcd_iff _ _ L). auto using divide_0_r, divide_refl, divide_factor_l. Qed.

  Lemma gcd_1_l (n : Z) : gcd 1 n = 1.
  Proof. apply (divide_gcd_iff _ _ le_0_1), divide_1_l. Qed.

  Lemma gcd_1_r (n : Z) : gcd n 1 = 1.
  Proof. rewrite gcd_comm. apply gcd_1_l. Qed.

  Lemma gcd_eq_0_l (n m : Z) : gcd n m = 0 -> n = 0.
  Proof. intro E. apply divide_0_l. rewrite <- E. apply gcd_divide_l. Qed.

  Lemma gcd_eq_0_r (n m : Z) : gcd n m = 0 -> m = 0.
  Proof. rewrite gcd_comm. apply gcd_eq_0_l. Qed.

  Lemma gcd_eq_0 (n m : Z) : gcd n m = 0 <-> n = 0 /\ m = 0.
  Proof. split; [intro E; exact (conj (gcd_eq_0_l n m E) (gcd_eq_0_r n m E)) | intros [-> ->]; reflexivity]. Qed.

  Lemma gcd_add_mult_diag_r (n m p : Z) : gcd n (m + p * n) = gcd n m.
  Proof.
    apply gcd_unique_alt; [apply gcd_nonneg |]. intro q. rewrite add_comm.
    generalize (gcd_divide_iff n m q) (divide_mul_r q p n) (divide_add_r q (p * n) m)
    (divide_add_cancel_r q (p * n) m). tauto.
  Qed.

  Lemma gcd_add_diag_r (n m : Z) : gcd n (m + n) = gcd n m.
  Proof. rewrite <- (gcd_add_mult_diag_r n m 1), mul_1_l. reflexivity. Qed.

  Lemma gcd_sub_diag_r (n m : Z) : gcd n (m - n) = gcd n m.
  Proof. intros. rewrite <- (gcd_add_diag_r n (m - n)). f_equal. lia. Qed.

  Lemma gcd_mod (a b : Z) : b <> 0 -> gcd (a mod b) b = gcd b a.
  Proof. intro. rewrite gcd_comm, <- (gcd_add_mult_diag_r b _ (a / b)). f_equal. euclid a b. lia. Qed.

  Local Lemma gcd_scaled (n m p : Z) : 0 < p -> gcd (p * n) (p * m) = p * gcd n m.
  Proof.
    intro L. pose proof (gcd_nonneg n m). apply divide_antisym_nonneg; [apply gcd_nonneg | nia | |].
    - generalize (gcd_divide_l (p * n) (p * m)) (gcd_divide_r (p * n) (p * m)).
      destruct (gcd_greatest _ _ p (divide_factor_l p n) (divide_factor_l p m)) as [h ->]. rewrite (mul_comm h).
      intros D E. apply mul_divide_mono_l, gcd_greatest; apply (mul_divide_cancel_l _ _ p); trivial; lia.
    - apply gcd_greatest; apply mul_divide_mono_l; [apply gcd_divide_l | apply gcd_divide_r].
  Qed.

  Lemma gcd_diag (n : Z) : gcd n n = abs n.
  Proof. rewrite <- gcd_abs_l, <- gcd_abs_r. apply gcd_diag_nonneg, abs_nonneg. Qed.

  Lemma gcd_mul_mono_l (n m p : Z) : gcd (p * n) (p * m) = abs p * gcd n m.
  Proof.
    destruct p as [| p | p]; [reflexivity | exact (gcd_scaled n m (pos p) eq_refl) |].
    change (neg p) with (- pos p). rewrite !mul_opp_l, gcd_opp_l, gcd_opp_r. exact (gcd_scaled n m (pos p) eq_refl).
  Qed.

  Lemma gcd_mul_mono_r (n m p : Z) : gcd (n * p) (m * p) = gcd n m * abs p.
  Proof. rewrite !(mul_comm _ p), gcd_mul_mono_l. apply mul_comm. Qed.

  Lemma gcd_mul_mono_l_nonneg (n m p : Z) : 0 <= p -> gcd (p * n) (p * m) = p * gcd n m.
  Proof. intro L. rewrite gcd_mul_mono_l, (abs_eq p L). reflexivity. Qed.

  Lemma gcd_mul_mono_r_nonneg (n m p : Z) : 0 <= p -> gcd (n * p) (m * p) = gcd n m * p.
  Proof. intro L. rewrite gcd_mul_mono_r, (abs_eq p L). reflexivity. Qed.

  Lemma gauss (n m p : Z) : (n | m * p) -> gcd n m = 1 -> (n | p).
  Proof.
    intros D E. apply divide_abs_r. rewrite <- (mul_1_l (abs p)), <- E, <- gcd_mul_mono_r.
    exact (gcd_greatest _ _ _ (divide_factor_l n p) D).
  Qed.

  Lemma gcd_div_factor (a b c : Z) : 0 < c -> (c | a) -> (c | b) -> gcd (a / c) (b / c) = gcd a b / c.
  Proof. intros L [j ->] [k ->]. rewrite gcd_mul_mono_r_nonneg, !div_mul by lia. reflexivity. Qed.

  Lemma gcd_div_gcd (a b g : Z) : g <> 0 -> g = gcd a b -> gcd (a / g) (b / g) = 1.
  Proof.
    intros nonzero ->. pose proof (gcd_nonneg a b).
    rewrite gcd_div_factor; [apply div_same, nonzero | lia | apply gcd_divide_l | apply gcd_divide_r].
  Qed.

  Lemma gcd_div_swap (a b : Z) : a / gcd a b * b = a * (b / gcd a b).
  Proof.
    destruct (gcd_divide_l a b) as [j A], (gcd_divide_r a b) as [k B]. revert A B. generalize (gcd a b).
    intros g -> ->.
    destruct (eq_dec g 0) as [-> | nonzero]; [lia | rewrite !(div_mul _ g nonzero); lia].
  Qed.

  Lemma divide_mul_split (n m p : Z) : n <> 0 -> (n | m * p) -> exists q r : Z, n = q * r /\ (q | m) /\ (r | p).
  Proof.
    intros nonzero D. destruct (gcd_divide_l n m) as [r E]. exists (gcd n m), r.
    split; [lia |]. split; [apply gcd_divide_r |].
    apply divide_abs_r, (mul_divide_cancel_l r _ (gcd n m)); [intro zero; exact (nonzero (gcd_eq_0_l n m zero)) |].
    rewrite (mul_comm _ r), <- E, <- gcd_mul_mono_r. exact (gcd_greatest _ _ _ (divide_factor_l n p) D).
  Qed.

  Definition lcm (a b : Z) := abs (a * (b / gcd a b)).

  Lemma divide_lcm_l (a b : Z) : (a | lcm a b).
  Proof. apply divide_abs_r. apply divide_factor_l. Qed.

  Lemma divide_lcm_r (a b : Z) : (b | lcm a b).
  Proof. unfold lcm. rewrite <- gcd_div_swap. apply divide_abs_r. apply divide_factor_r. Qed.

  Lemma lcm_least (a b c : Z) : (a | c) -> (b | c) -> (lcm a b | c).
  Proof.
    intros A B. destruct (eq_dec (gcd a b) 0) as [zero | nonzero]; [rewrite (gcd_eq_0_l a b zero) in *; exact A |].
    apply divide_abs_l, divide_abs_r, (mul_divide_cancel_l _ _ (gcd a b) nonzero).
    unfold lcm. rewrite (mul_shuffle3 (gcd a b) a).
    rewrite <- (proj2 (div_exact b _ nonzero) (proj2 (mod_divide b _ nonzero) (gcd_divide_r a b))), <- gcd_mul_mono_r.
    apply gcd_greatest; [| rewrite (mul_comm a b)]; apply mul_divide_mono_l; assumption.
  Qed.

  Lemma lcm_nonneg (a b : Z) : 0 <= lcm a b.
  Proof. apply abs_nonneg. Qed.

  Lemma lcm_divide_iff (n m p : Z) : (lcm n m | p) <-> (n | p) /\ (m | p).
  Proof.
    split; [| intros []; apply lcm_least; assumption].
    exact (fun D => conj (divide_trans _ _ _ (divide_lcm_l n m) D) (divide_trans _ _ _ (divide_lcm_r n m) D)).
  Qed.

  Lemma lcm_unique (n m p : Z) :
    0 <= p -> (n | p) -> (m | p) -> (forall q : Z, (n | q) -> (m | q) -> (p | q)) -> lcm n m = p.
  Proof.
    intros L A B least. apply divide_antisym_nonneg; auto using lcm_least, divide_lcm_l, divide_lcm_r, lcm_nonneg.
  Qed.

  Lemma lcm_comm (a b : Z) : lcm a b = lcm b a.
  Proof. apply lcm_unique; auto using lcm_least, divide_lcm_l, divide_lcm_r, lcm_nonneg. Qed.

  Lemma lcm_0_l (n : Z) : lcm 0 n = 0.
  Proof. reflexivity. Qed.

  Lemma lcm_0_r (n : Z) : lcm n 0 = 0.
  Proof. rewrite lcm_comm. reflexivity. Qed.

  Lemma lcm_1_l (n : Z) : lcm 1 n = abs n.
  Proof. unfold lcm. rewrite gcd_1_l, div_1_r, mul_1_l. reflexivity. Qed.

  Lemma lcm_1_r (n : Z) : lcm n 1 = abs n.
  Proof. rewrite lcm_comm. apply lcm_1_l. Qed.

  Lemma lcm_diag (n : Z) : lcm n n = abs n.
  Proof.
    apply lcm_unique; [apply abs_nonneg | | | intros q D _; apply divide_abs_l, D]; apply divide_abs_r, divide_refl.
  Qed.

  Definition Bezout (n m p : Z) := exists a b, a * n + b * m = p.

  Lemma gcd_bezout (n m p : Z) : gcd n m = p -> Bezout n m p.
  Proof.
    intros <-. revert n. pattern m. apply (by_measure abs_nat). clear m. intros m IH n.
    destruct (eq_dec m 0) as [-> | nonzero]; [exists (sgn n), 0; rewrite gcd_0_r, <- sgn_abs; lia |].
    destruct (IH (n mod m)) with (n := m) as [a [b E]]; [euclid n m; lia |]. exists b, (a - b * (n / m)).
    rewrite gcd_comm, <- (gcd_mod n m nonzero), gcd_comm, <- E, (mod_eq n m nonzero). lia.
  Qed.

  Lemma bezout_1_gcd (n m : Z) : Bezout n m 1 -> gcd n m = 1.
  Proof.
    intros [a [b E]]. apply (divide_1_r_nonneg _ (gcd_nonneg n m)). rewrite <- E.
    auto using divide_add_r, divide_mul_r, gcd_divide_l, gcd_divide_r.
  Qed.

  (** * Relations, for rewriting *)

  Lemma eqb_compat : Proper (eq ==> eq ==> eq) eqb.
  Proof. intros a b [] c d []. reflexivity. Qed.

  Lemma max_compat : Proper (eq ==> eq ==> eq) max.
  Proof. intros a b [] c d []. reflexivity. Qed.

  Lemma min_compat : Proper (eq ==> eq ==> eq) min.
  Proof. intros a b [] c d []. reflexivity. Qed.

  Lemma lt_compat : Proper (eq ==> eq ==> iff) lt.
  Proof. intros a b [] c d []. apply iff_refl. Qed.

  Lemma le_preorder : PreOrder le.
  Proof. split; [exact le_refl | exact le_trans]. Qed.

  Lemma lt_strorder : StrictOrder lt.
  Proof. split; [exact lt_irrefl | exact lt_trans]. Qed.

  #[global] Existing Instances le_preorder lt_strorder.

  Lemma divide_reflexive : Reflexive divide.
  Proof. exact divide_refl. Qed.

  Lemma divide_transitive : Transitive divide.
  Proof. exact divide_trans. Qed.

  #[global] Existing Instance divide_reflexive | 5.
  #[global] Existing Instance divide_transitive | 5.

  Definition eqf (f g : Z -> bool) := forall n : Z, f n = g n.

  Lemma eqf_equiv : Equivalence eqf.
  Proof. split; [intros f n | intros f g E n | intros f g h E F n]; rewrite ?(E n), ?(F n); reflexivity. Qed.

  (* From here on, these names hide those of the prelude. *)

  Lemma eq_equiv : Equivalence (@Logic.eq Z).
  Proof. split; [exact (@eq_refl Z) | exact (@eq_sym Z) | exact (@eq_trans Z)]. Qed.

  Lemma eq_refl : Reflexive (@Logic.eq Z).
  Proof. exact (@Logic.eq_refl Z). Qed.

  Lemma eq_sym : Symmetric (@Logic.eq Z).
  Proof. exact (@Logic.eq_sym Z). Qed.

  Lemma eq_trans : Transitive (@Logic.eq Z).
  Proof. exact (@Logic.eq_trans Z). Qed.

  Arguments eq_sym [x y] _.
  Arguments eq_trans [x y z] _ _.

  Definition eq := @Logic.eq Z.
End Z.

Notation "( x | y )" := (Z.divide x y) (at level 0) : Z_scope.

Module Pos2Z.

  Lemma add_neg_neg (p q : positive) : Z.neg p + Z.neg q = Z.neg (p + q).
  Proof. reflexivity. Qed.

  Lemma add_neg_pos (p q : positive) : Z.neg p + Z.pos q = Z.pos_sub q p.
  Proof. reflexivity. Qed.

  Lemma add_pos_neg (p q : positive) : Z.pos p + Z.neg q = Z.pos_sub p q.
  Proof. reflexivity. Qed.

  Lemma add_pos_pos (p q : positive) : Z.pos p + Z.pos q = Z.pos (p + q).
  Proof. reflexivity. Qed.

  Lemma id (p : positive) : Z.to_pos (Z.pos p) = p.
  Proof. reflexivity. Qed.

  Lemma inj_1 : 1 = 1.
  Proof. reflexivity. Qed.

  Lemma inj_add (p q : positive) : Z.pos (p + q) = Z.pos p + Z.pos q.
  Proof. reflexivity. Qed.

  Lemma inj_compare (p q : positive) : (p ?= q)%positive = (Z.pos p ?= Z.pos q).
  Proof. reflexivity. Qed.

  Lemma inj_eqb (p q : positive) : (p =? q)%positive = (Z.pos p =? Z.pos q).
  Proof. reflexivity. Qed.

  Lemma inj_gcd (p q : positive) : Z.pos (Pos.gcd p q) = Z.gcd (Z.pos p) (Z.pos q).
  Proof. reflexivity. Qed.

  Lemma inj_leb (p q : positive) : (p <=? q)%positive = (Z.pos p <=? Z.pos q).
  Proof. reflexivity. Qed.

  Lemma inj_ltb (p q : positive) : (p <? q)%positive = (Z.pos p <? Z.pos q).
  Proof. reflexivity. Qed.

  Lemma inj_mul (p q : positive) : Z.pos (p * q) = Z.pos p * Z.pos q.
  Proof. reflexivity. Qed.

  Lemma inj_square (p : positive) : Z.pos (Pos.square p) = Z.square (Z.pos p).
  Proof. reflexivity. Qed.

  Lemma opp_neg (p : positive) : - Z.neg p = Z.pos p.
  Proof. reflexivity. Qed.

  Lemma opp_pos (p : positive) : - Z.pos p = Z.neg p.
  Proof. reflexivity. Qed.

  Lemma inj (p q : positive) : Z.pos p = Z.pos q -> p = q.
  Proof. lia. Qed.

  Lemma inj_iff (p q : positive) : Z.pos p = Z.pos q <-> p = q.
  Proof. lia. Qed.

  Lemma inj_max (p q : positive) : Z.pos (Pos.max p q) = Z.max (Z.pos p) (Z.pos q).
  Proof. lia. Qed.

  Lemma inj_min (p q : positive) : Z.pos (Pos.min p q) = Z.min (Z.pos p) (Z.pos q).
  Proof. lia. Qed.

  Lemma inj_neg (p q : positive) : Z.neg p = Z.neg q -> p = q.
  Proof. lia. Qed.

  Lemma inj_neg_iff (p q : positive) : Z.neg p = Z.neg q <-> p = q.
  Proof. lia. Qed.

  Lemma inj_pos (p q : positive) : Z.pos p = Z.pos q -> p = q.
  Proof. lia. Qed.

  Lemma inj_pos_iff (p q : positive) : Z.pos p = Z.pos q <-> p = q.
  Proof. lia. Qed.

  Lemma inj_pred (p : positive) : p <> 1%positive -> Z.pos (Pos.pred p) = Z.pred (Z.pos p).
  Proof. lia. Qed.

  Lemma inj_sub (p q : positive) : (p < q)%positive -> Z.pos (q - p) = Z.pos q - Z.pos p.
  Proof. lia. Qed.

  Lemma inj_sub_max (p q : positive) : Z.pos (p - q) = Z.max 1 (Z.pos p - Z.pos q).
  Proof. lia. Qed.

  Lemma inj_succ (p : positive) : Z.pos (Pos.succ p) = Z.succ (Z.pos p).
  Proof. lia. Qed.

  Lemma inj_xI (p : positive) : Z.pos p~1 = 2 * Z.pos p + 1.
  Proof. lia. Qed.

  Lemma inj_xO (p : positive) : Z.pos p~0 = 2 * Z.pos p.
  Proof. lia. Qed.

  Lemma is_nonneg (p : positive) : 0 <= Z.pos p.
  Proof. lia. Qed.

  Lemma is_pos (p : positive) : 0 < Z.pos p.
  Proof. lia. Qed.

  Lemma neg_is_neg (p : positive) : Z.neg p < 0.
  Proof. lia. Qed.

  Lemma neg_is_nonpos (p : positive) : Z.neg p <= 0.
  Proof. lia. Qed.

  Lemma neg_le_neg (p q : positive) : (q <= p)%positive -> Z.neg p <= Z.neg q.
  Proof. lia. Qed.

  Lemma neg_le_pos (p q : positive) : Z.neg p <= Z.pos q.
  Proof. lia. Qed.

  Lemma neg_lt_neg (p q : positive) : (q < p)%positive -> Z.neg p < Z.neg q.
  Proof. lia. Qed.

  Lemma neg_lt_pos (p q : positive) : Z.neg p < Z.pos q.
  Proof. lia. Qed.

  Lemma neg_xI (p : positive) : Z.neg p~1 = 2 * Z.neg p - 1.
  Proof. lia. Qed.

  Lemma neg_xO (p : positive) : Z.neg p~0 = 2 * Z.neg p.
  Proof. lia. Qed.

  Lemma pos_is_nonneg (p : positive) : 0 <= Z.pos p.
  Proof. lia. Qed.

  Lemma pos_is_pos (p : positive) : 0 < Z.pos p.
  Proof. lia. Qed.

  Lemma pos_le_pos (p q : positive) : (p <= q)%positive -> Z.pos p <= Z.pos q.
  Proof. lia. Qed.

  Lemma pos_lt_pos (p q : positive) : (p < q)%positive -> Z.pos p < Z.pos q.
  Proof. lia. Qed.

  Lemma pos_xI (p : positive) : Z.pos p~1 = 2 * Z.pos p + 1.
  Proof. lia. Qed.

  Lemma pos_xO (p : positive) : Z.pos p~0 = 2 * Z.pos p.
  Proof. lia. Qed.

  Lemma inj_pow (p q : positive) : Z.pos (p ^ q) = Z.pos p ^ Z.pos q.
  Proof. exact (Pos.iter_swap_gen _ _ Zpos (Pos.mul p) (Z.mul (Zpos p)) (fun _ => eq_refl) _ _). Qed.

  Lemma inj_pow_pos (p q : positive) : Z.pos (p ^ q) = Z.pow_pos (Z.pos p) q.
  Proof. exact (Pos.iter_swap_gen _ _ Zpos (Pos.mul p) (Z.mul (Zpos p)) (fun _ => eq_refl) _ _). Qed.

  Lemma inj_divide (p q : positive) : (Z.pos p | Z.pos q) <-> (p | q)%positive.
  Proof. apply Z.divide_Zpos. Qed.

  Lemma divide_pos_neg_l (n : Z) (p : positive) : (Z.pos p | n) <-> (Z.neg p | n).
  Proof. apply Z.divide_Zpos_Zneg_l. Qed.

  Lemma divide_pos_neg_r (n : Z) (p : positive) : (n | Z.pos p) <-> (n | Z.neg p).
  Proof. apply Z.divide_Zpos_Zneg_r. Qed.

End Pos2Z.

Module Z2Pos.

  Lemma id (x : Z) : 0 < x -> Z.pos (Z.to_pos x) = x.
  Proof. lia. Qed.

  Lemma inj (x y : Z) : 0 < x -> 0 < y -> Z.to_pos x = Z.to_pos y -> x = y.
  Proof. lia. Qed.

  Lemma inj_1 : Z.to_pos 1 = 1%positive.
  Proof. lia. Qed.

  Lemma inj_add (x y : Z) : 0 < x -> 0 < y -> Z.to_pos (x + y) = (Z.to_pos x + Z.to_pos y)%positive.
  Proof. lia. Qed.

  Lemma inj_double (x : Z) : 0 < x -> Z.to_pos (Z.double x) = ((Z.to_pos x)~0)%positive.
  Proof. lia. Qed.

  Lemma inj_iff (x y : Z) : 0 < x -> 0 < y -> Z.to_pos x = Z.to_pos y <-> x = y.
  Proof. lia. Qed.

  Lemma inj_max (x y : Z) : Z.to_pos (Z.max x y) = Pos.max (Z.to_pos x) (Z.to_pos y).
  Proof. lia. Qed.

  Lemma inj_min (x y : Z) : Z.to_pos (Z.min x y) = Pos.min (Z.to_pos x) (Z.to_pos y).
  Proof. lia. Qed.

  Lemma inj_pred (x : Z) : 1 < x -> Z.to_pos (Z.pred x) = Pos.pred (Z.to_pos x).
  Proof. lia. Qed.

  Lemma inj_sub (x y : Z) : 0 < x < y -> Z.to_pos (y - x) = (Z.to_pos y - Z.to_pos x)%positive.
  Proof. lia. Qed.

  Lemma inj_succ (x : Z) : 0 < x -> Z.to_pos (Z.succ x) = Pos.succ (Z.to_pos x).
  Proof. lia. Qed.

  Lemma inj_succ_double (x : Z) : 0 < x -> Z.to_pos (Z.succ_double x) = ((Z.to_pos x)~1)%positive.
  Proof. lia. Qed.

  Lemma to_pos_nonpos (x : Z) : x <= 0 -> Z.to_pos x = 1%positive.
  Proof. lia. Qed.

  Lemma inj_compare (x y : Z) : 0 < x -> 0 < y -> (x ?= y) = (Z.to_pos x ?= Z.to_pos y)%positive.
  Proof. destruct x, y; try discriminate. reflexivity. Qed.

  Lemma inj_eqb (x y : Z) : 0 < x -> 0 < y -> (x =? y) = (Z.to_pos x =? Z.to_pos y)%positive.
  Proof. destruct x, y; try discriminate. reflexivity. Qed.

  Lemma inj_gcd (x y : Z) : 0 < x -> 0 < y -> Z.to_pos (Z.gcd x y) = Pos.gcd (Z.to_pos x) (Z.to_pos y).
  Proof. destruct x, y; try discriminate. reflexivity. Qed.

  Lemma inj_leb (x y : Z) : 0 < x -> 0 < y -> (x <=? y) = (Z.to_pos x <=? Z.to_pos y)%positive.
  Proof. destruct x, y; try discriminate. reflexivity. Qed.

  Lemma inj_ltb (x y : Z) : 0 < x -> 0 < y -> (x <? y) = (Z.to_pos x <? Z.to_pos y)%positive.
  Proof. destruct x, y; try discriminate. reflexivity. Qed.

  Lemma inj_mul (x y : Z) : 0 < x -> 0 < y -> Z.to_pos (x * y) = (Z.to_pos x * Z.to_pos y)%positive.
  Proof. destruct x, y; try discriminate. reflexivity. Qed.

  Lemma inj_pow_pos (x : Z) (p : positive) : 0 < x -> Z.to_pos (Z.pow_pos x p) = (Z.to_pos x ^ p)%positive.
  Proof. destruct x; try discriminate. rewrite <- Pos2Z.inj_pow_pos. reflexivity. Qed.

  Lemma inj_pow (x y : Z) : 0 < x -> 0 < y -> Z.to_pos (x ^ y) = (Z.to_pos x ^ Z.to_pos y)%positive.
  Proof. destruct x, y; try discriminate. rewrite <- Pos2Z.inj_pow. reflexivity. Qed.

End Z2Pos.

(** * Laws in their older forms *)

Definition Zne (x y : Z) := x <> y.

Lemma Zmult_integral (n m : Z) : n * m = 0 -> n = 0 \/ m = 0.
Proof. pose proof (Z.eq_mul_0 n m). lia. Qed.

Lemma Zmult_integral_l (n m : Z) : n <> 0 -> m * n = 0 -> m = 0.
Proof. pose proof (Z.eq_mul_0 n m). lia. Qed.

Lemma Z_eq_mult (n m : Z) : m = 0 -> m * n = 0.
Proof. intros ->. reflexivity. Qed.

Lemma ZL0 : (2 = 1 + 1)%nat.
Proof. reflexivity. Qed.

Lemma Zeq_minus (n m : Z) : n = m -> n - m = 0.
Proof. lia. Qed.

Lemma Zminus_0_l_reverse (n : Z) : n = n - 0.
Proof. lia. Qed.

Lemma Zminus_diag_reverse (n : Z) : 0 = n - n.
Proof. lia. Qed.

Lemma Zminus_eq (n m : Z) : n - m = 0 -> n = m.
Proof. lia. Qed.

Lemma Zminus_plus_simpl_l (n m p : Z) : p + n - (p + m) = n - m.
Proof. lia. Qed.

Lemma Zminus_plus_simpl_l_reverse (n m p : Z) : n - m = p + n - (p + m).
Proof. lia. Qed.

Lemma Zminus_plus_simpl_r (n m p : Z) : n + p - (m + p) = n - m.
Proof. lia. Qed.

Lemma Zminus_succ_l (n m : Z) : Z.succ (n - m) = Z.succ n - m.
Proof. lia. Qed.

Lemma Zmult_0_r_reverse (n : Z) : 0 = n * 0.
Proof. lia. Qed.

Lemma Zmult_assoc_reverse (n m p : Z) : n * m * p = n * (m * p).
Proof. lia. Qed.

Lemma Zmult_minus_distr_l (n m p : Z) : p * (n - m) = p * n - p * m.
Proof. lia. Qed.

Lemma Zmult_succ_l_reverse (n m : Z) : n * m + m = Z.succ n * m.
Proof. lia. Qed.

Lemma Zmult_succ_r_reverse (n m : Z) : n * m + n = n * Z.succ m.
Proof. lia. Qed.

Lemma Zopp_mult_distr_l (n m : Z) : - (n * m) = - n * m.
Proof. lia. Qed.

Lemma Zopp_mult_distr_r (n m : Z) : - (n * m) = n * - m.
Proof. lia. Qed.

Lemma Zplus_0_r_reverse (n : Z) : n = n + 0.
Proof. lia. Qed.

Lemma Zplus_assoc_reverse (n m p : Z) : n + m + p = n + (m + p).
Proof. lia. Qed.

Lemma Zplus_diag_eq_mult_2 (n : Z) : n + n = n * 2.
Proof. lia. Qed.

Lemma Zplus_eq_compat (n m p q : Z) : n = m -> p = q -> n + p = m + q.
Proof. lia. Qed.

Lemma Zplus_minus (n m : Z) : n + (m - n) = m.
Proof. lia. Qed.

Lemma Zplus_minus_eq (n m p : Z) : n = m + p -> p = n - m.
Proof. lia. Qed.

Lemma Zplus_succ_r_reverse (n m : Z) : Z.succ (n + m) = n + Z.succ m.
Proof. lia. Qed.

Lemma Zpos_eq (p q : positive) : p = q -> Z.pos p = Z.pos q.
Proof. lia. Qed.

Lemma Zpos_eq_iff (p q : positive) : p = q <-> Z.pos p = Z.pos q.
Proof. lia. Qed.

Lemma Zpred_succ (n : Z) : n = Z.pred (Z.succ n).
Proof. lia. Qed.

Lemma Zsucc_eq_compat (n m : Z) : n = m -> Z.succ n = Z.succ m.
Proof. lia. Qed.

Lemma Zsucc_pred (n : Z) : n = Z.succ (Z.pred n).
Proof. lia. Qed.

#[global] Hint Immediate Zsucc_pred : zarith.

(** * Older names *)

Notation Z := Z (only parsing).
Notation Z0 := Z0 (only parsing).
Notation ZPminus := Z.pos_sub (only parsing).
Notation Z_ind := Z_ind (only parsing).
Notation Z_of_N := Z.of_N (only parsing).
Notation Z_of_nat := Z.of_nat (only parsing).
Notation Z_rec := Z_rec (only parsing).
Notation Z_rect := Z_rect (only parsing).
Notation Zdouble_minus_one := Z.pred_double (only parsing).
Notation Zdouble_mult := Z.double_spec (only parsing).
Notation Zdouble_plus_one := Z.succ_double (only parsing).
Notation Zdouble_plus_one_mult := Z.succ_double_spec (only parsing).
Notation Zind := Z.peano_ind (only parsing).
Notation Zminus := Z.sub (only parsing).
Notation Zminus_0_r := Z.sub_0_r (only parsing).
Notation Zminus_diag := Z.sub_diag (only parsing).
Notation Zminus_plus := Z.add_simpl_l (only parsing).
Notation Zminus_plus_distr := Z.sub_add_distr (only parsing).
Notation Zminus_succ_r := Z.sub_succ_r (only parsing).
Notation Zmult := Z.mul (only parsing).
Notation Zmult_0_l := Z.mul_0_l (only parsing).
Notation Zmult_0_r := Z.mul_0_r (only parsing).
Notation Zmult_1_inversion_l := Z.mul_eq_1 (only parsing).
Notation Zmult_1_l := Z.mul_1_l (only parsing).
Notation Zmult_1_r := Z.mul_1_r (only parsing).
Notation Zmult_assoc := Z.mul_assoc (only parsing).
Notation Zmult_comm := Z.mul_comm (only parsing).
Notation Zmult_minus_distr_r := Z.mul_sub_distr_r (only parsing).
Notation Zmult_opp_comm := Z.mul_opp_comm (only parsing).
Notation Zmult_opp_opp := Z.mul_opp_opp (only parsing).
Notation Zmult_permute := Z.mul_shuffle3 (only parsing).
Notation Zmult_plus_distr_l := Z.mul_add_distr_r (only parsing).
Notation Zmult_plus_distr_r := Z.mul_add_distr_l (only parsing).
Notation Zmult_reg_l := Z.mul_reg_l (only parsing).
Notation Zmult_reg_r := Z.mul_reg_r (only parsing).
Notation Zmult_succ_l := Z.mul_succ_l (only parsing).
Notation Zmult_succ_r := Z.mul_succ_r (only parsing).
Notation Zneg := Zneg (only parsing).
Notation Zneg_plus_distr := Pos2Z.add_neg_neg (only parsing).
Notation Zneg_xI := Pos2Z.neg_xI (only parsing).
Notation Zneg_xO := Pos2Z.neg_xO (only parsing).
Notation Zopp_eq_mult_neg_1 := Z.opp_eq_mul_m1 (only parsing).
Notation Zopp_mult_distr_l_reverse := Z.mul_opp_l (only parsing).
Notation Zopp_neg := Pos2Z.opp_neg (only parsing).
Notation Zopp_plus_distr := Z.opp_add_distr (only parsing).
Notation Zplus := Z.add (only parsing).
Notation Zplus_0_l := Z.add_0_l (only parsing).
Notation Zplus_0_r := Z.add_0_r (only parsing).
Notation Zplus_assoc := Z.add_assoc (only parsing).
Notation Zplus_comm := Z.add_comm (only parsing).
Notation Zplus_opp_l := Z.add_opp_diag_l (only parsing).
Notation Zplus_opp_r := Z.add_opp_diag_r (only parsing).
Notation Zplus_permute := Z.add_shuffle3 (only parsing).
Notation Zplus_reg_l := Z.add_reg_l (only parsing).
Notation Zplus_succ_comm := Z.add_succ_comm (only parsing).
Notation Zplus_succ_l := Z.add_succ_l (only parsing).
Notation Zplus_succ_r := Zplus_succ_r_reverse (only parsing).
Notation Zpos := Zpos (only parsing).
Notation Zpos_eq_rev := Pos2Z.inj (only parsing).
Notation Zpos_minus_morphism := Pos2Z.inj_sub (only parsing).
Notation Zpos_mult_morphism := Pos2Z.inj_mul (only parsing).
Notation Zpos_plus_distr := Pos2Z.inj_add (only parsing).
Notation Zpos_succ_morphism := Pos2Z.inj_succ (only parsing).
Notation Zpos_xI := Pos2Z.inj_xI (only parsing).
Notation Zpos_xO := Pos2Z.inj_xO (only parsing).
Notation Zsucc'_discr := Z.neq_succ_diag_r (only parsing).
Notation Zsucc_discr := Z.neq_succ_diag_r (only parsing).
