(* The theory of binary natural numbers: the module [N], with their operations and their laws. *)

Require Export Coq.Numbers.BinNums.
Require Import Coq.Logic.Decidable Coq.Relations.Relation_Definitions Coq.Program.Basics.
Require Import Coq.Classes.RelationClasses Coq.Classes.Morphisms Coq.micromega.Arithmetic.
Require Import Coq.PArith.BinPos.
Require Coq.Bool.Bool Coq.NArith.BinNatDef.

Infix "+" := BinNatDef.N.add : N_scope.
Infix "-" := BinNatDef.N.sub : N_scope.
Infix "*" := BinNatDef.N.mul : N_scope.
Infix "^" := BinNatDef.N.pow : N_scope.
Infix "/" := BinNatDef.N.div : N_scope.
Infix "mod" := BinNatDef.N.modulo (at level 40, no associativity) : N_scope.
Infix "?=" := BinNatDef.N.compare (at level 70, no associativity) : N_scope.
Infix "=?" := BinNatDef.N.eqb (at level 70, no associativity) : N_scope.
Infix "<=?" := BinNatDef.N.leb (at level 70, no associativity) : N_scope.
Infix "<?" := BinNatDef.N.ltb (at level 70, no associativity) : N_scope.
Infix "<=" := BinNatDef.N.le : N_scope.
Infix "<" := BinNatDef.N.lt : N_scope.
Infix ">=" := BinNatDef.N.ge : N_scope.
Infix ">" := BinNatDef.N.gt : N_scope.

Local Open Scope N_scope.

Notation "x <= y <= z" := (x <= y /\ y <= z) : N_scope.
Notation "x <= y < z" := (x <= y /\ y < z) : N_scope.
Notation "x < y < z" := (x < y /\ y < z) : N_scope.
Notation "x < y <= z" := (x < y /\ y <= z) : N_scope.

Module N.
  Include BinNatDef.N.

  (** * Equality, successor and predecessor *)

  Lemma eq_dec (n m : N) : {n = m} + {n <> m}.
  Proof. decide equality. apply Pos.eq_dec. Defined.

  Lemma discr (n : N) : {p : positive | n = pos p} + {n = 0}.
  Proof. destruct n as [| p]; [right | left; exists p]; reflexivity. Defined.

  Lemma eq_decidable (n m : N) : decidable (n = m).
  Proof. unfold decidable. lia. Qed.

  Lemma le_decidable (n m : N) : decidable (n <= m).
  Proof. unfold decidable. lia. Qed.

  Lemma lt_decidable (n m : N) : decidable (n < m).
  Proof. unfold decidable. lia. Qed.

  Lemma pred_0 : pred 0 = 0.
  Proof. lia. Qed.

  Lemma pred_succ (n : N) : pred (succ n) = n.
  Proof. lia. Qed.

  Lemma one_succ : 1 = succ 0.
  Proof. lia. Qed.

  Lemma two_succ : 2 = succ 1.
  Proof. lia. Qed.

  Lemma eq_dne (n m : N) : ~ n <> m <-> n = m.
  Proof. lia. Qed.

  Lemma eq_stepl (x y z : N) : x = y -> x = z -> z = y.
  Proof. lia. Qed.

  Lemma eq_sym_iff (x y : N) : x = y <-> y = x.
  Proof. lia. Qed.

  Lemma neq_sym (n m : N) : n <> m -> m <> n.
  Proof. lia. Qed.

  Lemma succ_0_discr (n : N) : succ n <> 0.
  Proof. lia. Qed.

  Lemma succ_inj (n1 n2 : N) : succ n1 = succ n2 -> n1 = n2.
  Proof. lia. Qed.

  Lemma succ_inj_wd_neg (n m : N) : succ n <> succ m <-> n <> m.
  Proof. lia. Qed.

  Lemma succ_pos_pred (p : positive) : succ (Pos.pred_N p) = pos p.
  Proof. lia. Qed.

  Lemma succ_pos_spec (n : N) : pos (succ_pos n) = succ n.
  Proof. lia. Qed.

  Lemma succ_pred (n : N) : n <> 0 -> succ (pred n) = n.
  Proof. lia. Qed.

  Lemma succ_pred_pos (n : N) : 0 < n -> succ (pred n) = n.
  Proof. lia. Qed.

  Lemma neq_0_succ (n : N) : 0 <> succ n.
  Proof. lia. Qed.

  Lemma neq_succ_0 (n : N) : succ n <> 0.
  Proof. lia. Qed.

  Lemma neq_succ_diag_l (n : N) : succ n <> n.
  Proof. lia. Qed.

  Lemma neq_succ_diag_r (n : N) : n <> succ n.
  Proof. lia. Qed.

  Lemma pred_inj (n m : N) : n <> 0 -> m <> 0 -> pred n = pred m -> n = m.
  Proof. lia. Qed.

  Lemma eq_pred_0 (n : N) : pred n = 0 <-> n = 0 \/ n = 1.
  Proof. lia. Qed.

  Lemma zero_one (n : N) : n = 0 \/ n = 1 \/ 1 < n.
  Proof. lia. Qed.

  Lemma pred_sub (n : N) : pred n = n - 1.
  Proof. lia. Qed.

  Lemma pos_pred_spec (p : positive) : Pos.pred_N p = pred (pos p).
  Proof. lia. Qed.

  Lemma pos_pred_succ (n : N) : Pos.pred_N (succ_pos n) = n.
  Proof. lia. Qed.

  Lemma neq_0 : ~ (forall n : N, n = 0).
  Proof. intro H. discriminate (H 1). Qed.

  Lemma zero_or_succ (n : N) : n = 0 \/ (exists m : N, n = succ m).
  Proof. destruct (eq_dec n 0); [left | right; exists (pred n)]; lia. Qed.

  Lemma neq_0_r (n : N) : n <> 0 <-> (exists m : N, n = succ m).
  Proof. split; [exists (pred n) | intros [m E]]; lia. Qed.

  (** * Order *)

  Lemma ge_le (n m : N) : n >= m -> m <= n.
  Proof. lia. Qed.

  Lemma ge_le_iff (n m : N) : n >= m <-> m <= n.
  Proof. lia. Qed.

  Lemma gt_lt (n m : N) : n > m -> m < n.
  Proof. lia. Qed.

  Lemma gt_lt_iff (n m : N) : n > m <-> m < n.
  Proof. lia. Qed.

  Lemma le_0_1 : 0 <= 1.
  Proof. lia. Qed.

  Lemma le_0_2 : 0 <= 2.
  Proof. lia. Qed.

  Lemma le_0_l (n : N) : 0 <= n.
  Proof. lia. Qed.

  Lemma le_0_r (n : N) : n <= 0 <-> n = 0.
  Proof. lia. Qed.

  Lemma le_1_r (n : N) : n <= 1 <-> n = 0 \/ n = 1.
  Proof. lia. Qed.

  Lemma le_antisymm (n m : N) : n <= m -> m <= n -> n = m.
  Proof. lia. Qed.

  Lemma le_dne (n m : N) : ~ ~ n <= m <-> n <= m.
  Proof. lia. Qed.

  Lemma le_ge (n m : N) : n <= m -> m >= n.
  Proof. lia. Qed.

  Lemma le_ge_cases (n m : N) : n <= m \/ m <= n.
  Proof. lia. Qed.

  Lemma le_gt_cases (n m : N) : n <= m \/ m < n.
  Proof. lia. Qed.

  Lemma le_le_pred (n m : N) : n <= m -> pred n <= m.
  Proof. lia. Qed.

  Lemma le_le_succ_r (n m : N) : n <= m -> n <= succ m.
  Proof. lia. Qed.

  Lemma le_lt_trans (n m p : N) : n <= m -> m < p -> n < p.
  Proof. lia. Qed.

  Lemma le_lteq (n m : N) : n <= m <-> n < m \/ n = m.
  Proof. lia. Qed.

  Lemma le_neq (n m : N) : n < m <-> n <= m /\ n <> m.
  Proof. lia. Qed.

  Lemma le_ngt (n m : N) : n <= m <-> ~ m < n.
  Proof. lia. Qed.

  Lemma le_pred_l (n : N) : pred n <= n.
  Proof. lia. Qed.

  Lemma le_pred_le (n m : N) : n <= pred m -> n <= m.
  Proof. lia. Qed.

  Lemma le_pred_le_succ (n m : N) : pred n <= m <-> n <= succ m.
  Proof. lia. Qed.

  Lemma le_refl (n : N) : n <= n.
  Proof. lia. Qed.

  Lemma le_stepl (x y z : N) : x <= y -> x = z -> z <= y.
  Proof. lia. Qed.

  Lemma le_stepr (x y z : N) : x <= y -> y = z -> x <= z.
  Proof. lia. Qed.

  Lemma le_succ_diag_r (n : N) : n <= succ n.
  Proof. lia. Qed.

  Lemma le_succ_l (n m : N) : succ n <= m <-> n < m.
  Proof. lia. Qed.

  Lemma le_succ_le_pred (n m : N) : succ n <= m -> n <= pred m.
  Proof. lia. Qed.

  Lemma le_succ_r (n m : N) : n <= succ m <-> n <= m \/ n = succ m.
  Proof. lia. Qed.

  Lemma le_trans (n m p : N) : n <= m -> m <= p -> n <= p.
  Proof. lia. Qed.

  Lemma lt_0_1 : 0 < 1.
  Proof. lia. Qed.

  Lemma lt_0_2 : 0 < 2.
  Proof. lia. Qed.

  Lemma lt_0_succ (n : N) : 0 < succ n.
  Proof. lia. Qed.

  Lemma lt_1_2 : 1 < 2.
  Proof. lia. Qed.

  Lemma lt_1_l (n m : N) : 0 < n -> n < m -> 1 < m.
  Proof. lia. Qed.

  Lemma lt_1_l' (n m p : N) : n < m -> m < p -> 1 < p.
  Proof. lia. Qed.

  Lemma lt_1_r (n : N) : n < 1 <-> n = 0.
  Proof. lia. Qed.

  Lemma lt_asymm (n m : N) : n < m -> ~ m < n.
  Proof. lia. Qed.

  Lemma lt_dne (n m : N) : ~ ~ n < m <-> n < m.
  Proof. lia. Qed.

  Lemma lt_eq_cases (n m : N) : n <= m <-> n < m \/ n = m.
  Proof. lia. Qed.

  Lemma lt_ge_cases (n m : N) : n < m \/ m <= n.
  Proof. lia. Qed.

  Lemma lt_gt (n m : N) : n < m -> m > n.
  Proof. lia. Qed.

  Lemma lt_gt_cases (n m : N) : n <> m <-> n < m \/ m < n.
  Proof. lia. Qed.

  Lemma lt_irrefl (x : N) : ~ x < x.
  Proof. lia. Qed.

  Lemma lt_le_incl (n m : N) : n < m -> n <= m.
  Proof. lia. Qed.

  Lemma lt_le_pred (n m : N) : n < m -> n <= pred m.
  Proof. lia. Qed.

  Lemma lt_le_trans (n m p : N) : n < m -> m <= p -> n < p.
  Proof. lia. Qed.

  Lemma lt_lt_0 (n m : N) : n < m -> 0 < m.
  Proof. lia. Qed.

  Lemma lt_lt_pred (n m : N) : n < m -> pred n < m.
  Proof. lia. Qed.

  Lemma lt_lt_succ_r (n m : N) : n < m -> n < succ m.
  Proof. lia. Qed.

  Lemma lt_neq (n m : N) : n < m -> n <> m.
  Proof. lia. Qed.

  Lemma lt_nge (n m : N) : n < m <-> ~ m <= n.
  Proof. lia. Qed.

  Lemma lt_pred_l (n : N) : n <> 0 -> pred n < n.
  Proof. lia. Qed.

  Lemma lt_pred_le (n m : N) : pred n < m -> n <= m.
  Proof. lia. Qed.

  Lemma lt_pred_lt (n m : N) : n < pred m -> n < m.
  Proof. lia. Qed.

  Lemma lt_pred_lt_succ (n m : N) : pred n < m -> n < succ m.
  Proof. lia. Qed.

  Lemma lt_stepl (x y z : N) : x < y -> x = z -> z < y.
  Proof. lia. Qed.

  Lemma lt_stepr (x y z : N) : x < y -> y = z -> x < z.
  Proof. lia. Qed.

  Lemma lt_succ_diag_r (n : N) : n < succ n.
  Proof. lia. Qed.

  Lemma lt_succ_l (n m : N) : succ n < m -> n < m.
  Proof. lia. Qed.

  Lemma lt_succ_lt_pred (n m : N) : succ n < m <-> n < pred m.
  Proof. lia. Qed.

  Lemma lt_succ_pred (z n : N) : z < n -> succ (pred n) = n.
  Proof. lia. Qed.

  Lemma lt_succ_r (n m : N) : n < succ m <-> n <= m.
  Proof. lia. Qed.

  Lemma lt_total (n m : N) : n < m \/ n = m \/ m < n.
  Proof. lia. Qed.

  Lemma lt_trans (n m p : N) : n < m -> m < p -> n < p.
  Proof. lia. Qed.

  Lemma lt_trichotomy (n m : N) : n < m \/ n = m \/ m < n.
  Proof. lia. Qed.

  Lemma nle_gt (n m : N) : ~ n <= m <-> m < n.
  Proof. lia. Qed.

  Lemma nle_succ_0 (n : N) : ~ succ n <= 0.
  Proof. lia. Qed.

  Lemma nle_succ_diag_l (n : N) : ~ succ n <= n.
  Proof. lia. Qed.

  Lemma nlt_0_r (n : N) : ~ n < 0.
  Proof. lia. Qed.

  Lemma nlt_ge (n m : N) : ~ n < m <-> m <= n.
  Proof. lia. Qed.

  Lemma nlt_succ_diag_l (n : N) : ~ succ n < n.
  Proof. lia. Qed.

  Lemma nlt_succ_r (n m : N) : ~ m < succ n <-> n < m.
  Proof. lia. Qed.

  Lemma eq_le_incl (n m : N) : n = m -> n <= m.
  Proof. lia. Qed.

  Lemma eq_0_gt_0_cases (n : N) : n = 0 \/ 0 < n.
  Proof. lia. Qed.

  Lemma neq_0_lt_0 (n : N) : n <> 0 <-> 0 < n.
  Proof. lia. Qed.

  Lemma succ_le_mono (n m : N) : n <= m <-> succ n <= succ m.
  Proof. lia. Qed.

  Lemma succ_lt_mono (n m : N) : n < m <-> succ n < succ m.
  Proof. lia. Qed.

  Lemma pred_le_mono (n m : N) : n <= m -> pred n <= pred m.
  Proof. lia. Qed.

  Lemma pred_lt_mono (n m : N) : n <> 0 -> n < m <-> pred n < pred m.
  Proof. lia. Qed.

  Lemma lt_exists_pred (z n : N) : z < n -> exists k : N, n = succ k /\ z <= k.
  Proof. exists (pred n). lia. Qed.

  Lemma lt_exists_pred_strong (z n m : N) : z < m -> m <= n -> exists k : N, m = succ k /\ z <= k.
  Proof. exists (pred m). lia. Qed.

  Lemma le_exists_sub (n m : N) : n <= m -> exists p : N, m = p + n /\ 0 <= p.
  Proof. exists (m - n). lia. Qed.

  (** * Addition and subtraction *)

  Lemma add_0_l (n : N) : 0 + n = n.
  Proof. lia. Qed.

  Lemma add_0_r (n : N) : n + 0 = n.
  Proof. lia. Qed.

  Lemma add_1_l (n : N) : 1 + n = succ n.
  Proof. lia. Qed.

  Lemma add_1_r (n : N) : n + 1 = succ n.
  Proof. lia. Qed.

  Lemma add_assoc (n m p : N) : n + (m + p) = n + m + p.
  Proof. lia. Qed.

  Lemma add_cancel_l (n m p : N) : p + n = p + m <-> n = m.
  Proof. lia. Qed.

  Lemma add_cancel_r (n m p : N) : n + p = m + p <-> n = m.
  Proof. lia. Qed.

  Lemma add_comm (n m : N) : n + m = m + n.
  Proof. lia. Qed.

  Lemma add_le_cases (n m p q : N) : n + m <= p + q -> n <= p \/ m <= q.
  Proof. lia. Qed.

  Lemma add_le_lt_mono (n m p q : N) : n <= m -> p < q -> n + p < m + q.
  Proof. lia. Qed.

  Lemma add_le_mono (n m p q : N) : n <= m -> p <= q -> n + p <= m + q.
  Proof. lia. Qed.

  Lemma add_le_mono_l (n m p : N) : n <= m <-> p + n <= p + m.
  Proof. lia. Qed.

  Lemma add_le_mono_r (n m p : N) : n <= m <-> n + p <= m + p.
  Proof. lia. Qed.

  Lemma add_lt_cases (n m p q : N) : n + m < p + q -> n < p \/ m < q.
  Proof. lia. Qed.

  Lemma add_lt_le_mono (n m p q : N) : n < m -> p <= q -> n + p < m + q.
  Proof. lia. Qed.

  Lemma add_lt_mono (n m p q : N) : n < m -> p < q -> n + p < m + q.
  Proof. lia. Qed.

  Lemma add_lt_mono_l (n m p : N) : n < m <-> p + n < p + m.
  Proof. lia. Qed.

  Lemma add_lt_mono_r (n m p : N) : n < m <-> n + p < m + p.
  Proof. lia. Qed.

  Lemma add_neg_cases (n m : N) : n + m < 0 -> n < 0 \/ m < 0.
  Proof. lia. Qed.

  Lemma add_nonneg_cases (n m : N) : 0 <= n + m -> 0 <= n \/ 0 <= m.
  Proof. lia. Qed.

  Lemma add_nonneg_nonneg (n m : N) : 0 <= n -> 0 <= m -> 0 <= n + m.
  Proof. lia. Qed.

  Lemma add_nonneg_pos (n m : N) : 0 <= n -> 0 < m -> 0 < n + m.
  Proof. lia. Qed.

  Lemma add_nonpos_cases (n m : N) : n + m <= 0 -> n <= 0 \/ m <= 0.
  Proof. lia. Qed.

  Lemma add_pos_cases (n m : N) : 0 < n + m -> 0 < n \/ 0 < m.
  Proof. lia. Qed.

  Lemma add_pos_l (n m : N) : 0 < n -> 0 < n + m.
  Proof. lia. Qed.

  Lemma add_pos_nonneg (n m : N) : 0 < n -> 0 <= m -> 0 < n + m.
  Proof. lia. Qed.

  Lemma add_pos_pos (n m : N) : 0 < n -> 0 < m -> 0 < n + m.
  Proof. lia. Qed.

  Lemma add_pos_r (n m : N) : 0 < m -> 0 < n + m.
  Proof. lia. Qed.

  Lemma add_pred_l (n m : N) : n <> 0 -> pred n + m = pred (n + m).
  Proof. lia. Qed.

  Lemma add_pred_r (n m : N) : m <> 0 -> n + pred m = pred (n + m).
  Proof. lia. Qed.

  Lemma add_shuffle0 (n m p : N) : n + m + p = n + p + m.
  Proof. lia. Qed.

  Lemma add_shuffle1 (n m p q : N) : n + m + (p + q) = n + p + (m + q).
  Proof. lia. Qed.

  Lemma add_shuffle2 (n m p q : N) : n + m + (p + q) = n + q + (m + p).
  Proof. lia. Qed.

  Lemma add_shuffle3 (n m p : N) : n + (m + p) = m + (n + p).
  Proof. lia. Qed.

  Lemma add_sub (n m : N) : n + m - m = n.
  Proof. lia. Qed.

  Lemma add_sub_assoc (n m p : N) : p <= m -> n + (m - p) = n + m - p.
  Proof. lia. Qed.

  Lemma add_sub_eq_l (n m p : N) : m + p = n -> n - m = p.
  Proof. lia. Qed.

  Lemma add_sub_eq_nz (n m p : N) : p <> 0 -> n - m = p -> m + p = n.
  Proof. lia. Qed.

  Lemma add_sub_eq_r (n m p : N) : m + p = n -> n - p = m.
  Proof. lia. Qed.

  Lemma add_sub_swap (n m p : N) : p <= n -> n + m - p = n - p + m.
  Proof. lia. Qed.

  Lemma add_succ_comm (n m : N) : succ n + m = n + succ m.
  Proof. lia. Qed.

  Lemma add_succ_l (n m : N) : succ n + m = succ (n + m).
  Proof. lia. Qed.

  Lemma add_succ_r (n m : N) : n + succ m = succ (n + m).
  Proof. lia. Qed.

  Lemma sub_0_l (n : N) : 0 - n = 0.
  Proof. lia. Qed.

  Lemma sub_0_le (n m : N) : n - m = 0 <-> n <= m.
  Proof. lia. Qed.

  Lemma sub_0_r (n : N) : n - 0 = n.
  Proof. lia. Qed.

  Lemma sub_1_r (n : N) : n - 1 = pred n.
  Proof. lia. Qed.

  Lemma sub_add (n m : N) : n <= m -> m - n + n = m.
  Proof. lia. Qed.

  Lemma sub_add_distr (n m p : N) : n - (m + p) = n - m - p.
  Proof. lia. Qed.

  Lemma sub_add_le (n m : N) : n <= n - m + m.
  Proof. lia. Qed.

  Lemma sub_diag (n : N) : n - n = 0.
  Proof. lia. Qed.

  Lemma sub_gt (n m : N) : m < n -> n - m <> 0.
  Proof. lia. Qed.

  Lemma sub_le_mono_l (n m p : N) : n <= m -> p - m <= p - n.
  Proof. lia. Qed.

  Lemma sub_le_mono_r (n m p : N) : n <= m -> n - p <= m - p.
  Proof. lia. Qed.

  Lemma sub_lt (n m : N) : m <= n -> 0 < m -> n - m < n.
  Proof. lia. Qed.

  Lemma sub_succ (n m : N) : succ n - succ m = n - m.
  Proof. lia. Qed.

  Lemma sub_succ_l (n m : N) : n <= m -> succ m - n = succ (m - n).
  Proof. lia. Qed.

  Lemma sub_succ_r (n m : N) : n - succ m = pred (n - m).
  Proof. lia. Qed.

  Lemma le_add_l (n m : N) : n <= m + n.
  Proof. lia. Qed.

  Lemma le_add_le_sub_l (n m p : N) : n + p <= m -> p <= m - n.
  Proof. lia. Qed.

  Lemma le_add_le_sub_r (n m p : N) : n + p <= m -> n <= m - p.
  Proof. lia. Qed.

  Lemma le_add_r (n m : N) : n <= n + m.
  Proof. lia. Qed.

  Lemma le_le_add_le (n m p q : N) : n <= m -> p + m <= q + n -> p <= q.
  Proof. lia. Qed.

  Lemma le_lt_add_lt (n m p q : N) : n <= m -> p + m < q + n -> p < q.
  Proof. lia. Qed.

  Lemma le_sub_l (n m : N) : n - m <= n.
  Proof. lia. Qed.

  Lemma le_sub_le_add_l (n m p : N) : n - m <= p <-> n <= m + p.
  Proof. lia. Qed.

  Lemma le_sub_le_add_r (n m p : N) : n - p <= m <-> n <= m + p.
  Proof. lia. Qed.

  Lemma lt_add_lt_sub_l (n m p : N) : n + p < m <-> p < m - n.
  Proof. lia. Qed.

  Lemma lt_add_lt_sub_r (n m p : N) : n + p < m <-> n < m - p.
  Proof. lia. Qed.

  Lemma lt_add_pos_l (n m : N) : 0 < n -> m < n + m.
  Proof. lia. Qed.

  Lemma lt_add_pos_r (n m : N) : 0 < n -> m < m + n.
  Proof. lia. Qed.

  Lemma lt_le_add_lt (n m p q : N) : n < m -> p + m <= q + n -> p < q.
  Proof. lia. Qed.

  Lemma lt_lt_add_l (n m p : N) : n < m -> n < p + m.
  Proof. lia. Qed.

  Lemma lt_lt_add_r (n m p : N) : n < m -> n < m + p.
  Proof. lia. Qed.

  Lemma lt_sub_lt_add_l (n m p : N) : n - m < p -> n < m + p.
  Proof. lia. Qed.

  Lemma lt_sub_lt_add_r (n m p : N) : n - p < m -> n < m + p.
  Proof. lia. Qed.

  Lemma eq_add_0 (n m : N) : n + m = 0 <-> n = 0 /\ m = 0.
  Proof. lia. Qed.

  Lemma eq_add_1 (n m : N) : n + m = 1 -> n = 1 /\ m = 0 \/ n = 0 /\ m = 1.
  Proof. lia. Qed.

  Lemma succ_add_discr (n m : N) : m <> succ (n + m).
  Proof. lia. Qed.

  Lemma add_dichotomy (n m : N) : (exists p : N, p + n = m) \/ (exists p : N, p + m = n).
  Proof. destruct (le_ge_cases n m); [left; exists (m - n) | right; exists (n - m)]; lia. Qed.

  Lemma eq_add_succ (n m : N) :
    (exists p : N, n + m = succ p) <-> (exists n' : N, n = succ n') \/ (exists m' : N, m = succ m').
  Proof.
    split.
    - intros [p E]. destruct (eq_dec n 0); [right; exists p | left; exists (pred n)]; lia.
    - intros [[k E] | [k E]]; exists (pred (n + m)); lia.
  Qed.

  Definition le_alt (n m : N) := exists p, p + n = m.
  Definition lt_alt (n m : N) := exists p, succ p + n = m.

  Lemma le_equiv (n m : N) : le_alt n m <-> n <= m.
  Proof. split; [intros [p E] | exists (m - n)]; lia. Qed.

  Lemma lt_equiv (n m : N) : lt_alt n m <-> n < m.
  Proof. split; [intros [p E] | exists (m - succ n)]; lia. Qed.

  Lemma le_alt_dichotomy (n m : N) : le_alt n m \/ le_alt m n.
  Proof. apply add_dichotomy. Qed.

  (** * Recursion and induction *)

  Definition peano_rect (P : N -> Type) (f0 : P 0) (f : forall n : N, P n -> P (succ n)) (n : N) : P n :=
    match n return P n with
    | N0 => f0
    | Npos p => Pos.peano_rect (fun p => P (Npos p)) (f 0 f0) (fun p => f (Npos p)) p
    end.

  Definition peano_rec (P : N -> Set) := peano_rect P.
  Definition peano_ind (P : N -> Prop) := peano_rect P.

  Definition recursion {A} : A -> (N -> A -> A) -> N -> A := peano_rect (fun _ => A).

  Definition binary_rect (P : N -> Type) (f0 : P 0) (f2 : forall n : N, P n -> P (double n))
      (fS2 : forall n : N, P n -> P (succ_double n)) (n : N) : P n :=
    match n return P n with
    | N0 => f0
    | Npos p => positive_rect (fun p => P (Npos p)) (fun p => fS2 (Npos p)) (fun p => f2 (Npos p)) (fS2 0 f0) p
    end.

  Definition binary_rec (P : N -> Set) := binary_rect P.
  Definition binary_ind (P : N -> Prop) := binary_rect P.

  Lemma peano_rect_base (P : N -> Type) (a : P 0) (f : forall n : N, P n -> P (succ n)) : peano_rect P a f 0 = a.
  Proof. reflexivity. Qed.

  Lemma peano_rec_base (P : N -> Set) (a : P 0) (f : forall n : N, P n -> P (succ n)) : peano_rec P a f 0 = a.
  Proof. reflexivity. Qed.

  Lemma peano_rect_succ (P : N -> Type) (a : P 0) (f : forall n : N, P n -> P (succ n)) (n : N) :
    peano_rect P a f (succ n) = f n (peano_rect P a f n).
  Proof. destruct n as [| p]; [reflexivity | exact (Pos.peano_rect_succ (fun p => P (Npos p)) _ _ p)]. Qed.

  Lemma peano_rec_succ (P : N -> Set) (a : P 0) (f : forall n : N, P n -> P (succ n)) (n : N) :
    peano_rec P a f (succ n) = f n (peano_rec P a f n).
  Proof. exact (peano_rect_succ P a f n). Qed.

  Local Lemma by_measure (f : N -> nat) (P : N -> Prop) :
    (forall n, (forall m, (f m < f n)%nat -> P m) -> P n) -> forall n, P n.
  Proof.
    intros step n. assert (below : forall k m, (f m < k)%nat -> P m); [| exact (below _ n (le_n _))].
    intro k. induction k as [| k IH]; intros m L; [lia |]. apply step. intros p K. apply IH. lia.
  Qed.

  Lemma lt_wf (z : N) : well_founded (fun n m : N => z <= n < m).
  Proof.
    unfold well_founded. apply (by_measure (fun n => to_nat (n - z))). intros n IH. constructor. intros m L. apply IH.
    lia.
  Qed.

  Lemma gt_wf (z : N) : well_founded (fun n m : N => m < n <= z).
  Proof.
    unfold well_founded. apply (by_measure (fun n => to_nat (z - n))). intros n IH. constructor. intros m L. apply IH.
    lia.
  Qed.

  Lemma strong_right_induction (A : N -> Prop) :
    Proper (eq ==> iff) A -> forall z : N, (forall n : N, z <= n -> (forall m : N, z <= m -> m < n -> A m) -> A n) ->
    forall n : N, z <= n -> A n.
  Proof.
    intros _ z step. apply (by_measure (fun n => to_nat (n - z)) (fun n => z <= n -> A n)).
    intros n IH L. apply (step n L). intros m above below. apply IH; lia.
  Qed.

  Lemma strong_left_induction (A : N -> Prop) :
    Proper (eq ==> iff) A ->
    forall z : N, (forall n : N, n <= z -> (forall m : N, m <= z -> succ n <= m -> A m) -> A n) ->
    forall n : N, n <= z -> A n.
  Proof.
    intros _ z step. apply (by_measure (fun n => to_nat (z - n)) (fun n => n <= z -> A n)).
    intros n IH L. apply (step n L). intros m above below. apply IH; lia.
  Qed.

  Lemma strong_right_induction' (A : N -> Prop) :
    Proper (eq ==> iff) A -> forall z : N, (forall n : N, n <= z -> A n) ->
    (forall n : N, z <= n -> (forall m : N, z <= m -> m < n -> A m) -> A n) -> forall n : N, A n.
  Proof.
    intros proper z low step n.
    destruct (le_ge_cases n z) as [L | L]; [auto | exact (strong_right_induction A proper z step n L)].
  Qed.

  Lemma strong_left_induction' (A : N -> Prop) :
    Proper (eq ==> iff) A -> forall z : N, (forall n : N, z <= n -> A n) ->
    (forall n : N, n <= z -> (forall m : N, m <= z -> succ n <= m -> A m) -> A n) -> forall n : N, A n.
  Proof.
    intros proper z high step n.
    destruct (le_ge_cases n z) as [L | L]; [exact (strong_left_induction A proper z step n L) | auto].
  Qed.

  Lemma rs_rs' (A : N -> Prop) :
    Proper (eq ==> iff) A -> forall z : N, A z -> (forall n : N, z <= n -> A n -> A (succ n)) ->
    forall n : N, z <= n -> (forall m : N, z <= m -> m < n -> A m) -> A n.
  Proof.
    intros _ z base step n L below. destruct (eq_dec n z) as [-> | other]; [exact base |].
    replace n with (succ (pred n)) by lia. apply step; [| apply below]; lia.
  Qed.

  Lemma ls_ls' (A : N -> Prop) :
    Proper (eq ==> iff) A -> forall z : N, A z -> (forall n : N, n < z -> A (succ n) -> A n) -> forall n : N, n <= z ->
    (forall m : N, m <= z -> succ n <= m -> A m) -> A n.
  Proof.
    intros _ z base step n L above. destruct (eq_dec n z) as [-> | other]; [exact base |].
    apply step; [| apply above]; lia.
  Qed.

  Lemma right_induction (A : N -> Prop) :
    Proper (eq ==> iff) A -> forall z : N, A z -> (forall n : N, z <= n -> A n -> A (succ n)) ->
    forall n : N, z <= n -> A n.
  Proof. intros proper z base step. exact (strong_right_induction A proper z (rs_rs' A proper z base step)). Qed.

  Lemma left_induction (A : N -> Prop) :
    Proper (eq ==> iff) A -> forall z : N, A z -> (forall n : N, n < z -> A (succ n) -> A n) -> forall n : N, n <= z ->
    A n.
  Proof. intros proper z base step. exact (strong_left_induction A proper z (ls_ls' A proper z base step)). Qed.

  Lemma le_ind (A : N -> Prop) :
    Proper (eq ==> iff) A -> forall n : N, A n -> (forall m : N, n <= m -> A m -> A (succ m)) ->
    forall m : N, n <= m -> A m.
  Proof. intros proper n. apply (right_induction A proper). Qed.

  Lemma lt_ind (A : N -> Prop) :
    Proper (eq ==> iff) A -> forall n : N, A (succ n) -> (forall m : N, n < m -> A m -> A (succ m)) ->
    forall m : N, n < m -> A m.
  Proof.
    intros proper n base step m L. apply (right_induction A proper (succ n) base); [intros k K; apply step |]; lia.
  Qed.

  Lemma order_induction (A : N -> Prop) :
    Proper (eq ==> iff) A -> forall z : N, A z -> (forall n : N, z <= n -> A n -> A (succ n)) ->
    (forall n : N, n < z -> A (succ n) -> A n) -> forall n : N, A n.
  Proof.
    intros proper z base up down n.
    destruct (le_ge_cases n z); [apply (left_induction A proper z) | apply (right_induction A proper z)]; assumption.
  Qed.

  Lemma order_induction' (A : N -> Prop) :
    Proper (eq ==> iff) A -> forall z : N, A z -> (forall n : N, z <= n -> A n -> A (succ n)) ->
    (forall n : N, n <= z -> A n -> A (pred n)) -> forall n : N, A n.
  Proof.
    intros proper z base up down. apply (order_induction A proper z base up).
    intros n L H. rewrite <- (pred_succ n). apply down; [lia | exact H].
  Qed.

  Lemma order_induction_0 (A : N -> Prop) :
    Proper (eq ==> iff) A -> A 0 -> (forall n : N, 0 <= n -> A n -> A (succ n)) ->
    (forall n : N, n < 0 -> A (succ n) -> A n) -> forall n : N, A n.
  Proof. intro proper. apply (order_induction A proper). Qed.

  Lemma order_induction'_0 (A : N -> Prop) :
    Proper (eq ==> iff) A -> A 0 -> (forall n : N, 0 <= n -> A n -> A (succ n)) ->
    (forall n : N, n <= 0 -> A n -> A (pred n)) -> forall n : N, A n.
  Proof. intro proper. apply (order_induction' A proper). Qed.

  Lemma right_induction' (A : N -> Prop) :
    Proper (eq ==> iff) A -> forall z : N, (forall n : N, n <= z -> A n) ->
    (forall n : N, z <= n -> A n -> A (succ n)) -> forall n : N, A n.
  Proof. intros proper z low step. apply (order_induction A proper z); auto using lt_le_incl, le_refl. Qed.

  Lemma left_induction' (A : N -> Prop) :
    Proper (eq ==> iff) A -> forall z : N, (forall n : N, z <= n -> A n) ->
    (forall n : N, n < z -> A (succ n) -> A n) -> forall n : N, A n.
  Proof. intros proper z high step. apply (order_induction A proper z); auto using le_refl, le_le_succ_r. Qed.

  Lemma central_induction (A : N -> Prop) :
    Proper (eq ==> iff) A -> forall z : N, A z -> (forall n : N, A n <-> A (succ n)) -> forall n : N, A n.
  Proof.
    intros proper z base step.
    apply (order_induction A proper z base); intros n _; [exact (proj1 (step n)) | exact (proj2 (step n))].
  Qed.

  Lemma bi_induction (A : N -> Prop) :
    Proper (eq ==> iff) A -> A 0 -> (forall n : N, A n <-> A (succ n)) -> forall n : N, A n.
  Proof. intro proper. apply (central_induction _ proper). Qed.

  Lemma rbase (A : N -> Prop) (z m : N) : z <= m -> m < z -> A m.
  Proof. intros. exfalso. lia. Qed.

  Lemma lbase (A : N -> Prop) (z m : N) : m <= z -> succ z <= m -> A m.
  Proof. intros. exfalso. lia. Qed.

  Lemma A'A_right (A : N -> Prop) (z : N) : (forall n m : N, z <= m -> m < n -> A m) -> forall n : N, z <= n -> A n.
  Proof. intros H n L. apply (H (succ n)); lia. Qed.

  Lemma A'A_left (A : N -> Prop) (z : N) : (forall n m : N, m <= z -> n <= m -> A m) -> forall n : N, n <= z -> A n.
  Proof. intros H n L. apply (H n); lia. Qed.

  Lemma rs'_rs'' (A : N -> Prop) :
    Proper (eq ==> iff) A -> forall z : N, (forall n : N, z <= n -> (forall m : N, z <= m -> m < n -> A m) -> A n) ->
    forall n : N, (forall m : N, z <= m -> m < n -> A m) <-> (forall m : N, z <= m -> m < succ n -> A m).
  Proof.
    intros _ z step n. split; intros H m L K; [| apply H; lia].
    destruct (eq_dec m n) as [-> | other]; [auto | apply H; lia].
  Qed.

  Lemma ls'_ls'' (A : N -> Prop) :
    Proper (eq ==> iff) A ->
    forall z : N, (forall n : N, n <= z -> (forall m : N, m <= z -> succ n <= m -> A m) -> A n) ->
    forall n : N, (forall m : N, m <= z -> n <= m -> A m) <-> (forall m : N, m <= z -> succ n <= m -> A m).
  Proof.
    intros _ z step n. split; intros H m L K; [apply H; lia |].
    destruct (eq_dec m n) as [-> | other]; [auto | apply H; lia].
  Qed.

  Local Lemma nonneg_induction (P : N -> Prop) : P 0 -> (forall n, 0 <= n -> P n -> P (succ n)) -> forall n, 0 <= n ->
    P n.
  Proof. apply right_induction. intros a b []. apply iff_refl. Qed.

  Lemma lt_wf_0 : well_founded lt.
  Proof. unfold well_founded. apply (by_measure to_nat). intros n IH. constructor. intros m L. apply IH. lia. Qed.

  Lemma induction (A : N -> Prop) :
    Proper (eq ==> iff) A -> A 0 -> (forall n : N, A n -> A (succ n)) -> forall n : N, A n.
  Proof. intros _. apply peano_ind. Qed.

  Lemma case_analysis (A : N -> Prop) : Proper (eq ==> iff) A -> A 0 -> (forall n : N, A (succ n)) -> forall n : N, A n.
  Proof. intros _ base step. apply peano_ind; auto. Qed.

  Lemma pair_induction (A : N -> Prop) :
    Proper (eq ==> iff) A -> A 0 -> A 1 -> (forall n : N, A n -> A (succ n) -> A (succ (succ n))) -> forall n : N, A n.
  Proof.
    intros _ A0 A1 step n. enough (both : A n /\ A (succ n)) by exact (proj1 both).
    induction n as [| n [IH IH']] using peano_ind; auto.
  Qed.

  Lemma double_induction (R : N -> N -> Prop) :
    Proper (eq ==> eq ==> iff) R -> (forall m : N, R 0 m) -> (forall n : N, R (succ n) 0) ->
    (forall n m : N, R n m -> R (succ n) (succ m)) -> forall n m : N, R n m.
  Proof.
    intros _ first second step n. induction n as [| n IH] using peano_ind; [exact first |].
    intro m. induction m using peano_ind; auto.
  Qed.

  Lemma two_dim_induction (R : N -> N -> Prop) :
    Proper (eq ==> eq ==> iff) R -> R 0 0 -> (forall n m : N, R n m -> R n (succ m)) ->
    (forall n : N, (forall m : N, R n m) -> R (succ n) 0) -> forall n m : N, R n m.
  Proof.
    intros _ base along down n. induction n as [| n IH] using peano_ind; intro m; induction m using peano_ind; auto.
  Qed.

  Lemma le_ind_rel (R : relation N) :
    Proper (eq ==> eq ==> iff) R -> (forall m : N, R 0 m) ->
    (forall n m : N, n <= m -> R n m -> R (succ n) (succ m)) -> forall n m : N, n <= m -> R n m.
  Proof.
    intros _ base step n. induction n as [| n IH] using peano_ind; intro m; induction m as [| m _] using peano_ind;
      intro L; try apply base; try (exfalso; lia); apply step; try apply IH; lia.
  Qed.

  Lemma lt_ind_rel (R : relation N) :
    Proper (eq ==> eq ==> iff) R -> (forall m : N, R 0 (succ m)) ->
    (forall n m : N, n < m -> R n m -> R (succ n) (succ m)) -> forall n m : N, n < m -> R n m.
  Proof.
    intros _ base step n. induction n as [| n IH] using peano_ind; intro m; induction m as [| m _] using peano_ind;
      intro L; try apply base; try (exfalso; lia); apply step; try apply IH; lia.
  Qed.

  Lemma recursion_0 {A : Type} (a : A) (f : N -> A -> A) : recursion a f 0 = a.
  Proof. reflexivity. Qed.

  Lemma recursion_succ {A : Type} (Aeq : Relation_Definitions.relation A) (a : A) (f : N -> A -> A) :
    Aeq a a -> Proper (eq ==> Aeq ==> Aeq) f -> forall n : N, Aeq (recursion a f (succ n)) (f n (recursion a f n)).
  Proof.
    intros base step n. unfold recursion. rewrite peano_rect_succ. apply step; [reflexivity |].
    induction n as [| n IH] using peano_ind; [exact base | rewrite peano_rect_succ; exact (step n n eq_refl _ _ IH)].
  Qed.

  Lemma succ_inj_wd (n1 n2 : N) : succ n1 = succ n2 <-> n1 = n2.
  Proof. lia. Qed.

  (** * Iteration *)

  Lemma iter_swap_gen (A B : Type) (f : A -> B) (g : A -> A) (h : B -> B) :
    (forall a : A, f (g a) = h (f a)) -> forall (n : N) (a : A), f (iter n g a) = iter n h (f a).
  Proof. intros commute [| p] a; [reflexivity | apply Pos.iter_swap_gen, commute]. Qed.

  Lemma iter_swap (n : N) (A : Type) (f : A -> A) (x : A) : iter n f (f x) = f (iter n f x).
  Proof. destruct n; [reflexivity | apply Pos.iter_swap]. Qed.

  Lemma iter_succ (n : N) (A : Type) (f : A -> A) (x : A) : iter (succ n) f x = f (iter n f x).
  Proof. destruct n; [reflexivity | apply Pos.iter_succ]. Qed.

  Lemma iter_succ_r (n : N) (A : Type) (f : A -> A) (x : A) : iter (succ n) f x = iter n f (f x).
  Proof. rewrite iter_swap. apply iter_succ. Qed.

  Lemma iter_add (p q : N) (A : Type) (f : A -> A) (x : A) : iter (p + q) f x = iter p f (iter q f x).
  Proof. destruct p, q; try reflexivity. apply Pos.iter_add. Qed.

  Lemma iter_invariant (n : N) (A : Type) (f : A -> A) (Inv : A -> Prop) :
    (forall x : A, Inv x -> Inv (f x)) -> forall x : A, Inv x -> Inv (iter n f x).
  Proof. destruct n; [auto | apply Pos.iter_invariant]. Qed.

  (** * Boolean comparisons *)

  Lemma compare_spec (x y : N) : CompareSpec (x = y) (x < y) (y < x) (x ?= y).
  Proof.
    generalize (Zify.compare_cases (BinIntDef.Z.of_N x) (BinIntDef.Z.of_N y)). rewrite <- Zify.N_compare.
    destruct (x ?= y); constructor; lia.
  Qed.

  Lemma eqb_compare (x y : N) : (x =? y) = match x ?= y with | Eq => true | _ => false end.
  Proof. destruct x, y; try reflexivity. apply Pos.eqb_compare. Qed.

  Lemma leb_compare (x y : N) : (x <=? y) = match x ?= y with | Gt => false | _ => true end.
  Proof. reflexivity. Qed.

  Lemma ltb_compare (x y : N) : (x <? y) = match x ?= y with | Lt => true | _ => false end.
  Proof. reflexivity. Qed.

  (* Replaces each test in the goal by its results, and concludes by arithmetic. *)
  Local Ltac compare_all :=
    rewrite ?eqb_compare; unfold leb, ltb;
    repeat match goal with |- context [compare ?x ?y] => destruct (compare_spec x y) end;
    simpl; repeat split; intros; first [ reflexivity | discriminate | lia | congruence ].

  Lemma eqb_eq (n m : N) : (n =? m) = true <-> n = m.
  Proof. compare_all. Qed.

  Lemma eqb_neq (x y : N) : (x =? y) = false <-> x <> y.
  Proof. compare_all. Qed.

  Lemma eqb_refl (x : N) : (x =? x) = true.
  Proof. compare_all. Qed.

  Lemma eqb_sym (x y : N) : (x =? y) = (y =? x).
  Proof. compare_all. Qed.

  Lemma leb_antisym (x y : N) : (y <=? x) = negb (x <? y).
  Proof. compare_all. Qed.

  Lemma leb_gt (x y : N) : (x <=? y) = false <-> y < x.
  Proof. compare_all. Qed.

  Lemma leb_le (n m : N) : (n <=? m) = true <-> n <= m.
  Proof. compare_all. Qed.

  Lemma leb_nle (x y : N) : (x <=? y) = false <-> ~ x <= y.
  Proof. compare_all. Qed.

  Lemma leb_refl (x : N) : (x <=? x) = true.
  Proof. compare_all. Qed.

  Lemma ltb_antisym (x y : N) : (y <? x) = negb (x <=? y).
  Proof. compare_all. Qed.

  Lemma ltb_ge (x y : N) : (x <? y) = false <-> y <= x.
  Proof. compare_all. Qed.

  Lemma ltb_irrefl (x : N) : (x <? x) = false.
  Proof. compare_all. Qed.

  Lemma ltb_lt (n m : N) : (n <? m) = true <-> n < m.
  Proof. compare_all. Qed.

  Lemma ltb_nlt (x y : N) : (x <? y) = false <-> ~ x < y.
  Proof. compare_all. Qed.

  Lemma compare_0_r (n : N) : (n ?= 0) <> Lt.
  Proof. compare_all. Qed.

  Lemma compare_antisym (n m : N) : (m ?= n) = CompOpp (n ?= m).
  Proof. compare_all. Qed.

  Lemma compare_eq (x y : N) : (x ?= y) = Eq -> x = y.
  Proof. compare_all. Qed.

  Lemma compare_eq_iff (n m : N) : (n ?= m) = Eq <-> n = m.
  Proof. compare_all. Qed.

  Lemma compare_ge_iff (x y : N) : (x ?= y) <> Lt <-> y <= x.
  Proof. compare_all. Qed.

  Lemma compare_gt_iff (x y : N) : (x ?= y) = Gt <-> y < x.
  Proof. compare_all. Qed.

  Lemma compare_le_iff (n m : N) : (n ?= m) <> Gt <-> n <= m.
  Proof. compare_all. Qed.

  Lemma compare_lt_iff (n m : N) : (n ?= m) = Lt <-> n < m.
  Proof. compare_all. Qed.

  Lemma compare_nge_iff (x y : N) : (x ?= y) = Lt <-> ~ y <= x.
  Proof. compare_all. Qed.

  Lemma compare_ngt_iff (x y : N) : (x ?= y) <> Gt <-> ~ y < x.
  Proof. compare_all. Qed.

  Lemma compare_nle_iff (x y : N) : (x ?= y) = Gt <-> ~ x <= y.
  Proof. compare_all. Qed.

  Lemma compare_nlt_iff (x y : N) : (x ?= y) <> Lt <-> ~ x < y.
  Proof. compare_all. Qed.

  Lemma compare_refl (x : N) : (x ?= x) = Eq.
  Proof. compare_all. Qed.

  Lemma eqb_spec (x y : N) : Bool.reflect (x = y) (x =? y).
  Proof. apply Bool.iff_reflect, iff_sym, eqb_eq. Defined.

  Lemma leb_spec0 (x y : N) : Bool.reflect (x <= y) (x <=? y).
  Proof. apply Bool.iff_reflect, iff_sym, leb_le. Defined.

  Lemma ltb_spec0 (x y : N) : Bool.reflect (x < y) (x <? y).
  Proof. apply Bool.iff_reflect, iff_sym, ltb_lt. Defined.

  Lemma leb_spec (x y : N) : BoolSpec (x <= y) (y < x) (x <=? y).
  Proof. destruct (leb_spec0 x y); constructor; lia. Qed.

  Lemma ltb_spec (x y : N) : BoolSpec (x < y) (y <= x) (x <? y).
  Proof. destruct (ltb_spec0 x y); constructor; lia. Qed.

  (** * Multiplication *)

  Lemma mul_0_l (n : N) : 0 * n = 0.
  Proof. lia. Qed.

  Lemma mul_0_r (n : N) : n * 0 = 0.
  Proof. lia. Qed.

  Lemma mul_1_l (n : N) : 1 * n = n.
  Proof. lia. Qed.

  Lemma mul_1_r (n : N) : n * 1 = n.
  Proof. lia. Qed.

  Lemma mul_succ_l (n m : N) : succ n * m = n * m + m.
  Proof. lia. Qed.

  Lemma mul_succ_r (n m : N) : n * succ m = n * m + n.
  Proof. lia. Qed.

  Lemma mul_comm (n m : N) : n * m = m * n.
  Proof. lia. Qed.

  Lemma mul_assoc (n m p : N) : n * (m * p) = n * m * p.
  Proof. lia. Qed.

  Lemma mul_add_distr_l (n m p : N) : n * (m + p) = n * m + n * p.
  Proof. lia. Qed.

  Lemma mul_add_distr_r (n m p : N) : (n + m) * p = n * p + m * p.
  Proof. lia. Qed.

  Lemma mul_shuffle0 (n m p : N) : n * m * p = n * p * m.
  Proof. lia. Qed.

  Lemma mul_shuffle1 (n m p q : N) : n * m * (p * q) = n * p * (m * q).
  Proof. lia. Qed.

  Lemma mul_shuffle2 (n m p q : N) : n * m * (p * q) = n * q * (m * p).
  Proof. lia. Qed.

  Lemma mul_shuffle3 (n m p : N) : n * (m * p) = m * (n * p).
  Proof. lia. Qed.

  Lemma mul_2_mono_l (n m : N) : n < m -> 1 + 2 * n < 2 * m.
  Proof. lia. Qed.

  Lemma double_above (n m : N) : n < m -> 2 * n + 1 < 2 * m.
  Proof. lia. Qed.

  Lemma double_below (n m : N) : n <= m -> 2 * n < 2 * m + 1.
  Proof. lia. Qed.

  Lemma mul_lt_pred (p q n m : N) : succ p = q -> p * n < p * m <-> q * n + m < q * m + n.
  Proof. intros <-. lia. Qed.

  Lemma eq_mul_0 (n m : N) : n * m = 0 <-> n = 0 \/ m = 0.
  Proof. split; [| intros [-> | ->]; lia]. destruct n, m; auto; discriminate. Qed.

  Lemma mul_eq_0 (n m : N) : n * m = 0 <-> n = 0 \/ m = 0.
  Proof. split; [| intros [-> | ->]; lia]. destruct n, m; auto; discriminate. Qed.

  Lemma eq_mul_0_l (n m : N) : n * m = 0 -> m <> 0 -> n = 0.
  Proof. pose proof (eq_mul_0 n m). tauto. Qed.

  Lemma eq_mul_0_r (n m : N) : n * m = 0 -> n <> 0 -> m = 0.
  Proof. pose proof (eq_mul_0 n m). tauto. Qed.

  Lemma mul_eq_0_l (n m : N) : n * m = 0 -> m <> 0 -> n = 0.
  Proof. pose proof (eq_mul_0 n m). tauto. Qed.

  Lemma mul_eq_0_r (n m : N) : n * m = 0 -> n <> 0 -> m = 0.
  Proof. pose proof (eq_mul_0 n m). tauto. Qed.

  Lemma neq_mul_0 (n m : N) : n <> 0 /\ m <> 0 <-> n * m <> 0.
  Proof. pose proof (eq_mul_0 n m). tauto. Qed.

  Lemma eq_square_0 (n : N) : n * n = 0 <-> n = 0.
  Proof. pose proof (eq_mul_0 n n). tauto. Qed.

  Lemma eq_mul_1 (n m : N) : n * m = 1 <-> n = 1 /\ m = 1.
  Proof. assert (n = 0 \/ n = 1 \/ 1 < n) by lia. assert (m = 0 \/ 0 < m) by lia. nia. Qed.

  Lemma mul_eq_1 (n m : N) : n * m = 1 <-> n = 1 /\ m = 1.
  Proof. assert (n = 0 \/ n = 1 \/ 1 < n) by lia. assert (m = 0 \/ 0 < m) by lia. nia. Qed.

  Lemma eq_mul_1_nonneg (n m : N) : 0 <= n -> n * m = 1 -> n = 1 /\ m = 1.
  Proof. assert (n = 0 \/ n = 1 \/ 1 < n) by lia. assert (m = 0 \/ 0 < m) by lia. nia. Qed.

  Lemma eq_mul_1_nonneg' (n m : N) : 0 <= m -> n * m = 1 -> n = 1 /\ m = 1.
  Proof. assert (n = 0 \/ n = 1 \/ 1 < n) by lia. assert (m = 0 \/ 0 < m) by lia. nia. Qed.

  Lemma mul_sub_distr_l (n m p : N) : p * (n - m) = p * n - p * m.
  Proof.
    destruct (le_ge_cases n m) as [L | L].
    - replace (n - m) with 0; nia.
    - destruct (le_exists_sub _ _ L) as [k [-> _]]. rewrite ?mul_add_distr_l, ?mul_add_distr_r, !add_sub. reflexivity.
  Qed.

  Lemma mul_sub_distr_r (n m p : N) : (n - m) * p = n * p - m * p.
  Proof.
    destruct (le_ge_cases n m) as [L | L].
    - replace (n - m) with 0; nia.
    - destruct (le_exists_sub _ _ L) as [k [-> _]]. rewrite ?mul_add_distr_l, ?mul_add_distr_r, !add_sub. reflexivity.
  Qed.

  Lemma mul_pred_r (n m : N) : n * pred m = n * m - n.
  Proof. rewrite pred_sub, mul_sub_distr_l, mul_1_r. reflexivity. Qed.

  Lemma mul_cancel_l (n m p : N) : p <> 0 -> p * n = p * m <-> n = m.
  Proof. nia. Qed.

  Lemma mul_cancel_r (n m p : N) : p <> 0 -> n * p = m * p <-> n = m.
  Proof. nia. Qed.

  Lemma mul_id_l (n m : N) : m <> 0 -> n * m = m <-> n = 1.
  Proof. nia. Qed.

  Lemma mul_id_r (n m : N) : n <> 0 -> n * m = n <-> m = 1.
  Proof. nia. Qed.

  Lemma mul_le_mono (n m p q : N) : n <= m -> p <= q -> n * p <= m * q.
  Proof. nia. Qed.

  Lemma mul_le_mono_l (n m p : N) : n <= m -> p * n <= p * m.
  Proof. nia. Qed.

  Lemma mul_le_mono_neg_l (n m p : N) : p < 0 -> n <= m <-> p * m <= p * n.
  Proof. nia. Qed.

  Lemma mul_le_mono_neg_r (n m p : N) : p < 0 -> n <= m <-> m * p <= n * p.
  Proof. nia. Qed.

  Lemma mul_le_mono_nonneg (n m p q : N) : 0 <= n -> n <= m -> 0 <= p -> p <= q -> n * p <= m * q.
  Proof. nia. Qed.

  Lemma mul_le_mono_nonneg_l (n m p : N) : 0 <= p -> n <= m -> p * n <= p * m.
  Proof. nia. Qed.

  Lemma mul_le_mono_nonneg_r (n m p : N) : 0 <= p -> n <= m -> n * p <= m * p.
  Proof. nia. Qed.

  Lemma mul_le_mono_nonpos_l (n m p : N) : p <= 0 -> n <= m -> p * m <= p * n.
  Proof. nia. Qed.

  Lemma mul_le_mono_nonpos_r (n m p : N) : p <= 0 -> n <= m -> m * p <= n * p.
  Proof. nia. Qed.

  Lemma mul_le_mono_pos_l (n m p : N) : 0 < p -> n <= m <-> p * n <= p * m.
  Proof. nia. Qed.

  Lemma mul_le_mono_pos_r (n m p : N) : 0 < p -> n <= m <-> n * p <= m * p.
  Proof. nia. Qed.

  Lemma mul_le_mono_r (n m p : N) : n <= m -> n * p <= m * p.
  Proof. nia. Qed.

  Lemma mul_lt_mono (n m p q : N) : n < m -> p < q -> n * p < m * q.
  Proof. nia. Qed.

  Lemma mul_lt_mono_neg_l (p n m : N) : p < 0 -> n < m <-> p * m < p * n.
  Proof. nia. Qed.

  Lemma mul_lt_mono_neg_r (p n m : N) : p < 0 -> n < m <-> m * p < n * p.
  Proof. nia. Qed.

  Lemma mul_lt_mono_nonneg (n m p q : N) : 0 <= n -> n < m -> 0 <= p -> p < q -> n * p < m * q.
  Proof. nia. Qed.

  Lemma mul_lt_mono_pos_l (p n m : N) : 0 < p -> n < m <-> p * n < p * m.
  Proof. nia. Qed.

  Lemma mul_lt_mono_pos_r (p n m : N) : 0 < p -> n < m <-> n * p < m * p.
  Proof. nia. Qed.

  Lemma mul_neg_neg (n m : N) : n < 0 -> m < 0 -> 0 < n * m.
  Proof. nia. Qed.

  Lemma mul_neg_pos (n m : N) : n < 0 -> 0 < m -> n * m < 0.
  Proof. nia. Qed.

  Lemma mul_nonneg_cancel_l (n m : N) : 0 < n -> 0 <= n * m <-> 0 <= m.
  Proof. nia. Qed.

  Lemma mul_nonneg_cancel_r (n m : N) : 0 < m -> 0 <= n * m <-> 0 <= n.
  Proof. nia. Qed.

  Lemma mul_nonneg_nonneg (n m : N) : 0 <= n -> 0 <= m -> 0 <= n * m.
  Proof. nia. Qed.

  Lemma mul_pos_cancel_l (n m : N) : 0 < n -> 0 < n * m <-> 0 < m.
  Proof. nia. Qed.

  Lemma mul_pos_cancel_r (n m : N) : 0 < m -> 0 < n * m <-> 0 < n.
  Proof. nia. Qed.

  Lemma mul_pos_neg (n m : N) : 0 < n -> m < 0 -> n * m < 0.
  Proof. nia. Qed.

  Lemma mul_pos_pos (n m : N) : 0 < n -> 0 < m -> 0 < n * m.
  Proof. nia. Qed.

  Lemma lt_0_mul (n m : N) : 0 < n * m <-> 0 < n /\ 0 < m \/ m < 0 /\ n < 0.
  Proof. nia. Qed.

  Lemma lt_0_mul' (n m : N) : 0 < n * m <-> 0 < n /\ 0 < m.
  Proof. nia. Qed.

  Lemma lt_1_mul_pos (n m : N) : 1 < n -> 0 < m -> 1 < n * m.
  Proof. nia. Qed.

  Lemma add_le_mul (a b : N) : 1 < a -> 1 < b -> a + b <= a * b.
  Proof. nia. Qed.

  (** * Doubles and squares *)

  Lemma double_add (n m : N) : double (n + m) = double n + double m.
  Proof. lia. Qed.

  Lemma double_inj (n m : N) : double n = double m -> n = m.
  Proof. lia. Qed.

  Lemma double_le_mono (n m : N) : n <= m -> double n <= double m.
  Proof. lia. Qed.

  Lemma double_lt_mono (n m : N) : n < m -> double n < double m.
  Proof. lia. Qed.

  Lemma double_mul (n m : N) : double (n * m) = double n * m.
  Proof. lia. Qed.

  Lemma double_spec (n : N) : double n = 2 * n.
  Proof. lia. Qed.

  Lemma succ_double_add (n m : N) : succ_double (n + m) = double n + succ_double m.
  Proof. lia. Qed.

  Lemma succ_double_inj (n m : N) : succ_double n = succ_double m -> n = m.
  Proof. lia. Qed.

  Lemma succ_double_le_mono (n m : N) : n <= m -> succ_double n <= succ_double m.
  Proof. lia. Qed.

  Lemma succ_double_lt (n m : N) : n < m -> succ_double n < double m.
  Proof. lia. Qed.

  Lemma succ_double_lt_mono (n m : N) : n < m -> succ_double n < succ_double m.
  Proof. lia. Qed.

  Lemma succ_double_mul (n m : N) : succ_double n * m = double n * m + m.
  Proof. lia. Qed.

  Lemma succ_double_spec (n : N) : succ_double n = 2 * n + 1.
  Proof. lia. Qed.

  Lemma square_spec (n : N) : square n = n * n.
  Proof. destruct n; simpl; rewrite ?Pos.square_spec; reflexivity. Qed.

  Lemma square_le_mono (n m : N) : n <= m <-> n * n <= m * m.
  Proof. nia. Qed.

  Lemma square_le_mono_nonneg (n m : N) : 0 <= n -> n <= m -> n * n <= m * m.
  Proof. nia. Qed.

  Lemma square_le_simpl_nonneg (n m : N) : 0 <= m -> n * n <= m * m -> n <= m.
  Proof. nia. Qed.

  Lemma square_lt_mono (n m : N) : n < m <-> n * n < m * m.
  Proof. nia. Qed.

  Lemma square_lt_mono_nonneg (n m : N) : 0 <= n -> n < m -> n * n < m * m.
  Proof. nia. Qed.

  Lemma square_lt_simpl_nonneg (n m : N) : 0 <= m -> n * n < m * m -> n < m.
  Proof. nia. Qed.

  Lemma square_nonneg (a : N) : 0 <= a * a.
  Proof. nia. Qed.

  Lemma crossmul_le_addsquare (a b : N) : 0 <= a -> 0 <= b -> b * a + a * b <= a * a + b * b.
  Proof. destruct (le_ge_cases a b); nia. Qed.

  Lemma add_square_le (a b : N) : 0 <= a -> 0 <= b -> a * a + b * b <= (a + b) * (a + b).
  Proof. nia. Qed.

  Lemma square_add_le (a b : N) : 0 <= a -> 0 <= b -> (a + b) * (a + b) <= 2 * (a * a + b * b).
  Proof. pose proof (crossmul_le_addsquare a b). lia. Qed.

  Lemma quadmul_le_squareadd (a b : N) : 0 <= a -> 0 <= b -> 2 * 2 * a * b <= (a + b) * (a + b).
  Proof. pose proof (crossmul_le_addsquare a b). lia. Qed.

  (** * Minimum and maximum *)

  Lemma max_l (n m : N) : m <= n -> max n m = n.
  Proof. lia. Qed.

  Lemma max_r (n m : N) : n <= m -> max n m = m.
  Proof. lia. Qed.

  Lemma min_l (n m : N) : n <= m -> min n m = n.
  Proof. lia. Qed.

  Lemma min_r (n m : N) : m <= n -> min n m = m.
  Proof. lia. Qed.

  Lemma add_max_distr_l (n m p : N) : max (p + n) (p + m) = p + max n m.
  Proof. lia. Qed.

  Lemma add_max_distr_r (n m p : N) : max (n + p) (m + p) = max n m + p.
  Proof. lia. Qed.

  Lemma add_min_distr_l (n m p : N) : min (p + n) (p + m) = p + min n m.
  Proof. lia. Qed.

  Lemma add_min_distr_r (n m p : N) : min (n + p) (m + p) = min n m + p.
  Proof. lia. Qed.

  Lemma le_max_l (n m : N) : n <= max n m.
  Proof. lia. Qed.

  Lemma le_max_r (n m : N) : m <= max n m.
  Proof. lia. Qed.

  Lemma le_min_l (n m : N) : min n m <= n.
  Proof. lia. Qed.

  Lemma le_min_r (n m : N) : min n m <= m.
  Proof. lia. Qed.

  Lemma sub_max_distr_l (n m p : N) : max (p - n) (p - m) = p - min n m.
  Proof. lia. Qed.

  Lemma sub_max_distr_r (n m p : N) : max (n - p) (m - p) = max n m - p.
  Proof. lia. Qed.

  Lemma sub_min_distr_l (n m p : N) : min (p - n) (p - m) = p - max n m.
  Proof. lia. Qed.

  Lemma sub_min_distr_r (n m p : N) : min (n - p) (m - p) = min n m - p.
  Proof. lia. Qed.

  Lemma succ_max_distr (n m : N) : succ (max n m) = max (succ n) (succ m).
  Proof. lia. Qed.

  Lemma succ_min_distr (n m : N) : succ (min n m) = min (succ n) (succ m).
  Proof. lia. Qed.

  Lemma max_case_strong (n m : N) (P : N -> Type) : (m <= n -> P n) -> (n <= m -> P m) -> P (max n m).
  Proof.
    intros first second.
    destruct (leb_spec0 m n); [rewrite max_l; [apply first |] | rewrite max_r; [apply second |]]; lia.
  Defined.

  Lemma min_case_strong (n m : N) (P : N -> Type) : (n <= m -> P n) -> (m <= n -> P m) -> P (min n m).
  Proof.
    intros first second.
    destruct (leb_spec0 n m); [rewrite min_l; [apply first |] | rewrite min_r; [apply second |]]; lia.
  Defined.

  Lemma max_case (n m : N) (P : N -> Type) : P n -> P m -> P (max n m).
  Proof. intros. apply max_case_strong; trivial. Defined.

  Lemma min_case (n m : N) (P : N -> Type) : P n -> P m -> P (min n m).
  Proof. intros. apply min_case_strong; trivial. Defined.

  Lemma max_dec (n m : N) : {max n m = n} + {max n m = m}.
  Proof. destruct (leb_spec0 m n); [left | right]; lia. Defined.

  Lemma min_dec (n m : N) : {min n m = n} + {min n m = m}.
  Proof. destruct (leb_spec0 n m); [left | right]; lia. Defined.

  (* Settles the extrema of [x] and [y] in the goal, for each order of the two. *)
  Local Ltac by_order x y :=
    let L := fresh "L" in
    destruct (le_ge_cases x y) as [L | L];
      [rewrite ?(max_r x y L), ?(min_l x y L) | rewrite ?(max_l x y L), ?(min_r x y L)].

  Lemma mul_max_distr_l (n m p : N) : max (p * n) (p * m) = p * max n m.
  Proof.
    intros. by_order n m;
      first [ apply max_l; nia | apply max_r; nia | apply min_l; nia | apply min_r; nia ].
  Qed.

  Lemma mul_max_distr_r (n m p : N) : max (n * p) (m * p) = max n m * p.
  Proof.
    intros. by_order n m;
      first [ apply max_l; nia | apply max_r; nia | apply min_l; nia | apply min_r; nia ].
  Qed.

  Lemma mul_min_distr_l (n m p : N) : min (p * n) (p * m) = p * min n m.
  Proof.
    intros. by_order n m;
      first [ apply max_l; nia | apply max_r; nia | apply min_l; nia | apply min_r; nia ].
  Qed.

  Lemma mul_min_distr_r (n m p : N) : min (n * p) (m * p) = min n m * p.
  Proof.
    intros. by_order n m;
      first [ apply max_l; nia | apply max_r; nia | apply min_l; nia | apply min_r; nia ].
  Qed.

  Lemma max_unicity_ext (f : N -> N -> N) :
    (forall n m : N, n < m /\ f n m = m \/ m <= n /\ f n m = n) -> forall n m : N, f n m = max n m.
  Proof. intros H n m. specialize (H n m). lia. Qed.

  Lemma min_unicity_ext (f : N -> N -> N) :
    (forall n m : N, n < m /\ f n m = n \/ m <= n /\ f n m = m) -> forall n m : N, f n m = min n m.
  Proof. intros H n m. specialize (H n m). lia. Qed.

  Lemma max_monotone (f : N -> N) : Proper (le ==> le) f -> forall x y : N, max (f x) (f y) = f (max x y).
  Proof. intros H x y. generalize (H x y) (H y x). unfold flip. by_order x y; lia. Qed.

  Lemma min_monotone (f : N -> N) : Proper (le ==> le) f -> forall x y : N, min (f x) (f y) = f (min x y).
  Proof. intros H x y. generalize (H x y) (H y x). unfold flip. by_order x y; lia. Qed.

  Lemma max_min_antimonotone (f : N -> N) : Proper (le ==> flip le) f -> forall x y : N, max (f x) (f y) = f (min x y).
  Proof. intros H x y. generalize (H x y) (H y x). unfold flip. by_order x y; lia. Qed.

  Lemma min_max_antimonotone (f : N -> N) : Proper (le ==> flip le) f -> forall x y : N, min (f x) (f y) = f (max x y).
  Proof. intros H x y. generalize (H x y) (H y x). unfold flip. by_order x y; lia. Qed.

  Lemma max_mono (f : N -> N) :
    Proper (eq ==> eq) f -> Proper (le ==> le) f -> forall x y : N, max (f x) (f y) = f (max x y).
  Proof. intros _ H x y. generalize (H x y) (H y x). unfold flip. by_order x y; lia. Qed.

  Lemma min_mono (f : N -> N) :
    Proper (eq ==> eq) f -> Proper (le ==> le) f -> forall x y : N, min (f x) (f y) = f (min x y).
  Proof. intros _ H x y. generalize (H x y) (H y x). unfold flip. by_order x y; lia. Qed.

  Lemma max_min_antimono (f : N -> N) :
    Proper (eq ==> eq) f -> Proper (le ==> flip le) f -> forall x y : N, max (f x) (f y) = f (min x y).
  Proof. intros _ H x y. generalize (H x y) (H y x). unfold flip. by_order x y; lia. Qed.

  Lemma min_max_antimono (f : N -> N) :
    Proper (eq ==> eq) f -> Proper (le ==> flip le) f -> forall x y : N, min (f x) (f y) = f (max x y).
  Proof. intros _ H x y. generalize (H x y) (H y x). unfold flip. by_order x y; lia. Qed.

  Lemma max_0_l (n : N) : max 0 n = n.
  Proof. lia. Qed.

  Lemma max_0_r (n : N) : max n 0 = n.
  Proof. lia. Qed.

  Lemma max_assoc (m n p : N) : max m (max n p) = max (max m n) p.
  Proof. lia. Qed.

  Lemma max_comm (n m : N) : max n m = max m n.
  Proof. lia. Qed.

  Lemma max_id (n : N) : max n n = n.
  Proof. lia. Qed.

  Lemma max_l_iff (n m : N) : max n m = n <-> m <= n.
  Proof. lia. Qed.

  Lemma max_le (n m p : N) : p <= max n m -> p <= n \/ p <= m.
  Proof. lia. Qed.

  Lemma max_le_compat (n m p q : N) : n <= m -> p <= q -> max n p <= max m q.
  Proof. lia. Qed.

  Lemma max_le_compat_l (n m p : N) : n <= m -> max p n <= max p m.
  Proof. lia. Qed.

  Lemma max_le_compat_r (n m p : N) : n <= m -> max n p <= max m p.
  Proof. lia. Qed.

  Lemma max_le_iff (n m p : N) : p <= max n m <-> p <= n \/ p <= m.
  Proof. lia. Qed.

  Lemma max_lt_iff (n m p : N) : p < max n m <-> p < n \/ p < m.
  Proof. lia. Qed.

  Lemma max_lub (n m p : N) : n <= p -> m <= p -> max n m <= p.
  Proof. lia. Qed.

  Lemma max_lub_iff (n m p : N) : max n m <= p <-> n <= p /\ m <= p.
  Proof. lia. Qed.

  Lemma max_lub_l (n m p : N) : max n m <= p -> n <= p.
  Proof. lia. Qed.

  Lemma max_lub_lt (n m p : N) : n < p -> m < p -> max n m < p.
  Proof. lia. Qed.

  Lemma max_lub_lt_iff (n m p : N) : max n m < p <-> n < p /\ m < p.
  Proof. lia. Qed.

  Lemma max_lub_r (n m p : N) : max n m <= p -> m <= p.
  Proof. lia. Qed.

  Lemma max_min_absorption (n m : N) : min n (max n m) = n.
  Proof. lia. Qed.

  Lemma max_min_disassoc (n m p : N) : min n (max m p) <= max (min n m) p.
  Proof. lia. Qed.

  Lemma max_min_distr (n m p : N) : max n (min m p) = min (max n m) (max n p).
  Proof. lia. Qed.

  Lemma max_min_modular (n m p : N) : max n (min m (max n p)) = min (max n m) (max n p).
  Proof. lia. Qed.

  Lemma max_r_iff (n m : N) : max n m = m <-> n <= m.
  Proof. lia. Qed.

  Lemma max_spec (n m : N) : n < m /\ max n m = m \/ m <= n /\ max n m = n.
  Proof. lia. Qed.

  Lemma max_spec_le (n m : N) : n <= m /\ max n m = m \/ m <= n /\ max n m = n.
  Proof. lia. Qed.

  Lemma max_unicity (n m p : N) : n < m /\ p = m \/ m <= n /\ p = n -> p = max n m.
  Proof. lia. Qed.

  Lemma min_0_l (n : N) : min 0 n = 0.
  Proof. lia. Qed.

  Lemma min_0_r (n : N) : min n 0 = 0.
  Proof. lia. Qed.

  Lemma min_assoc (m n p : N) : min m (min n p) = min (min m n) p.
  Proof. lia. Qed.

  Lemma min_comm (n m : N) : min n m = min m n.
  Proof. lia. Qed.

  Lemma min_glb (n m p : N) : p <= n -> p <= m -> p <= min n m.
  Proof. lia. Qed.

  Lemma min_glb_iff (n m p : N) : p <= min n m <-> p <= n /\ p <= m.
  Proof. lia. Qed.

  Lemma min_glb_l (n m p : N) : p <= min n m -> p <= n.
  Proof. lia. Qed.

  Lemma min_glb_lt (n m p : N) : p < n -> p < m -> p < min n m.
  Proof. lia. Qed.

  Lemma min_glb_lt_iff (n m p : N) : p < min n m <-> p < n /\ p < m.
  Proof. lia. Qed.

  Lemma min_glb_r (n m p : N) : p <= min n m -> p <= m.
  Proof. lia. Qed.

  Lemma min_id (n : N) : min n n = n.
  Proof. lia. Qed.

  Lemma min_l_iff (n m : N) : min n m = n <-> n <= m.
  Proof. lia. Qed.

  Lemma min_le (n m p : N) : min n m <= p -> n <= p \/ m <= p.
  Proof. lia. Qed.

  Lemma min_le_compat (n m p q : N) : n <= m -> p <= q -> min n p <= min m q.
  Proof. lia. Qed.

  Lemma min_le_compat_l (n m p : N) : n <= m -> min p n <= min p m.
  Proof. lia. Qed.

  Lemma min_le_compat_r (n m p : N) : n <= m -> min n p <= min m p.
  Proof. lia. Qed.

  Lemma min_le_iff (n m p : N) : min n m <= p <-> n <= p \/ m <= p.
  Proof. lia. Qed.

  Lemma min_lt_iff (n m p : N) : min n m < p <-> n < p \/ m < p.
  Proof. lia. Qed.

  Lemma min_max_absorption (n m : N) : max n (min n m) = n.
  Proof. lia. Qed.

  Lemma min_max_distr (n m p : N) : min n (max m p) = max (min n m) (min n p).
  Proof. lia. Qed.

  Lemma min_max_modular (n m p : N) : min n (max m (min n p)) = max (min n m) (min n p).
  Proof. lia. Qed.

  Lemma min_r_iff (n m : N) : min n m = m <-> m <= n.
  Proof. lia. Qed.

  Lemma min_spec (n m : N) : n < m /\ min n m = n \/ m <= n /\ min n m = m.
  Proof. lia. Qed.

  Lemma min_spec_le (n m : N) : n <= m /\ min n m = n \/ m <= n /\ min n m = m.
  Proof. lia. Qed.

  Lemma min_unicity (n m p : N) : n < m /\ p = n \/ m <= n /\ p = m -> p = min n m.
  Proof. lia. Qed.

  (** * Division *)
  Local Lemma pos_div_eucl_full (a : positive) (b : N) :
    let (q, r) := pos_div_eucl a b in Npos a = q * b + r /\ (b <> 0 -> r < b).
  Proof.
    induction a as [a IH | a IH |]; simpl pos_div_eucl; [| | destruct b as [| []]; lia];
      destruct (pos_div_eucl a b) as [q r]; match goal with |- context [b <=? ?x] => destruct (leb_spec b x) end; lia.
  Qed.

  Lemma pos_div_eucl_spec (a : positive) (b : N) : let (q, r) := pos_div_eucl a b in pos a = q * b + r.
  Proof. generalize (pos_div_eucl_full a b). destruct (pos_div_eucl a b). tauto. Qed.

  Local Lemma division (a b : N) : a = b * (a / b) + a mod b /\ (b <> 0 -> a mod b < b).
  Proof.
    unfold div, modulo. destruct a as [| a], b as [| b]; simpl div_eucl; try (simpl fst; simpl snd; lia).
    generalize (pos_div_eucl_full a (Npos b)). destruct (pos_div_eucl a (Npos b)). simpl fst. simpl snd. lia.
  Qed.

  (* States what the quotient and the remainder of [a] by [b] are. *)
  Local Ltac euclid a b := pose proof (division a b).

  Lemma div_mod (a b : N) : b <> 0 -> a = b * (a / b) + a mod b.
  Proof. euclid a b. lia. Qed.

  Lemma div_mod' (a b : N) : a = b * (a / b) + a mod b.
  Proof. euclid a b. lia. Qed.

  Lemma mod_upper_bound (a b : N) : b <> 0 -> a mod b < b.
  Proof. euclid a b. lia. Qed.

  Lemma mod_lt (a b : N) : b <> 0 -> a mod b < b.
  Proof. euclid a b. lia. Qed.

  Lemma mod_bound_pos (a b : N) : 0 <= a -> 0 < b -> 0 <= a mod b < b.
  Proof. euclid a b. lia. Qed.

  Lemma mod_eq (a b : N) : b <> 0 -> a mod b = a - b * (a / b).
  Proof. euclid a b. lia. Qed.

  Lemma mul_div_le (a b : N) : b <> 0 -> b * (a / b) <= a.
  Proof. euclid a b. lia. Qed.

  Lemma mul_succ_div_gt (a b : N) : b <> 0 -> a < b * succ (a / b).
  Proof. euclid a b. lia. Qed.

  Lemma div_exact (a b : N) : b <> 0 -> a = b * (a / b) <-> a mod b = 0.
  Proof. euclid a b. lia. Qed.

  Lemma mod_le (a b : N) : b <> 0 -> a mod b <= a.
  Proof. intros _. rewrite (div_mod' a b) at 2. rewrite add_comm. apply le_add_r. Qed.

  Lemma div_mod_unique (b q1 q2 r1 r2 : N) : r1 < b -> r2 < b -> b * q1 + r1 = b * q2 + r2 -> q1 = q2 /\ r1 = r2.
  Proof. intros. assert (q1 = q2) by nia. subst. lia. Qed.

  Lemma div_unique (a b q r : N) : r < b -> a = b * q + r -> q = a / b.
  Proof. intros. euclid a b. apply (div_mod_unique b q (a / b) r (a mod b)); lia. Qed.

  Lemma mod_unique (a b q r : N) : r < b -> a = b * q + r -> r = a mod b.
  Proof. intros. euclid a b. apply (div_mod_unique b q (a / b) r (a mod b)); lia. Qed.

  Local Ltac with_remainder rest := symmetry; apply div_unique with (r := rest); lia.
  Local Ltac with_quotient k := symmetry; apply mod_unique with (q := k); lia.

  Lemma div_unique_exact (a b q : N) : b <> 0 -> a = b * q -> q = a / b.
  Proof. intros. apply div_unique with (r := 0); lia. Qed.

  Lemma div_0_l (a : N) : a <> 0 -> 0 / a = 0.
  Proof. intros. with_remainder 0. Qed.

  Lemma div_1_r (a : N) : a / 1 = a.
  Proof. intros. with_remainder 0. Qed.

  Lemma div_same (a : N) : a <> 0 -> a / a = 1.
  Proof. intros. with_remainder 0. Qed.

  Lemma div_mul (a b : N) : b <> 0 -> a * b / b = a.
  Proof. intros. with_remainder 0. Qed.

  Lemma div_1_l (a : N) : 1 < a -> 1 / a = 0.
  Proof. intros. with_remainder 1. Qed.

  Lemma div_small (a b : N) : a < b -> a / b = 0.
  Proof. intros. with_remainder a. Qed.

  Lemma mod_0_l (a : N) : a <> 0 -> 0 mod a = 0.
  Proof. intros. with_quotient 0. Qed.

  Lemma mod_1_l (a : N) : 1 < a -> 1 mod a = 1.
  Proof. intros. with_quotient 0. Qed.

  Lemma mod_small (a b : N) : a < b -> a mod b = a.
  Proof. intros. with_quotient 0. Qed.

  Lemma mod_1_r (a : N) : a mod 1 = 0.
  Proof. intros. with_quotient a. Qed.

  Lemma mod_mul (a b : N) : b <> 0 -> (a * b) mod b = 0.
  Proof. intros. with_quotient a. Qed.

  Lemma mod_same (a : N) : a <> 0 -> a mod a = 0.
  Proof. intros. with_quotient 1. Qed.

  Lemma mod_mod (a n : N) : n <> 0 -> (a mod n) mod n = a mod n.
  Proof. intro. euclid a n. with_quotient 0. Qed.

  Lemma div_le_lower_bound (a b q : N) : b <> 0 -> b * q <= a -> q <= a / b.
  Proof. intros. pose proof (mul_succ_div_gt a b). apply lt_succ_r, (mul_lt_mono_pos_l b); lia. Qed.

  Lemma div_le_upper_bound (a b q : N) : b <> 0 -> a <= b * q -> a / b <= q.
  Proof. intros. pose proof (mul_div_le a b). apply (mul_le_mono_pos_l _ _ b); lia. Qed.

  Lemma div_lt_upper_bound (a b q : N) : b <> 0 -> a < b * q -> a / b < q.
  Proof. intros. pose proof (mul_div_le a b). apply (mul_lt_mono_pos_l b); lia. Qed.

  Lemma div_small_iff (a b : N) : b <> 0 -> a / b = 0 <-> a < b.
  Proof. intro. euclid a b. split; [intro E; rewrite E in *; lia | intro; with_remainder a]. Qed.

  Lemma mod_small_iff (a b : N) : b <> 0 -> a mod b = a <-> a < b.
  Proof. intro. euclid a b. split; intro; [lia | with_quotient 0]. Qed.

  Lemma div_str_pos (a b : N) : 0 < b <= a -> 0 < a / b.
  Proof. intro. apply le_succ_l, div_le_lower_bound; lia. Qed.

  Lemma div_lt (a b : N) : 0 < a -> 1 < b -> a / b < a.
  Proof. intros. apply div_lt_upper_bound; nia. Qed.

  Lemma div_le_mono (a b c : N) : c <> 0 -> a <= b -> a / c <= b / c.
  Proof. intros. apply div_le_lower_bound; euclid a c; lia. Qed.

  Lemma div_le_compat_l (p q r : N) : 0 < q <= r -> p / r <= p / q.
  Proof. intros. euclid p r. assert (0 <= p / r) by (apply div_le_lower_bound; lia). apply div_le_lower_bound; nia. Qed.

  Lemma div_mul_le (a b c : N) : b <> 0 -> c * (a / b) <= c * a / b.
  Proof. intros. apply div_le_lower_bound; [lia |]. assert (b * (a / b) <= a) by (euclid a b; lia). nia. Qed.

  Lemma div_add (a b c : N) : c <> 0 -> (a + b * c) / c = a / c + b.
  Proof. intros. euclid a c. with_remainder (a mod c). Qed.

  Lemma div_add_l (a b c : N) : b <> 0 -> (a * b + c) / b = a + c / b.
  Proof. intros. euclid c b. with_remainder (c mod b). Qed.

  Lemma mod_add (a b c : N) : c <> 0 -> (a + b * c) mod c = a mod c.
  Proof. intros. euclid a c. with_quotient (a / c + b). Qed.

  Lemma add_mod_idemp_l (a b n : N) : n <> 0 -> (a mod n + b) mod n = (a + b) mod n.
  Proof. intro nonzero. rewrite <- (mod_add (a mod n + b) (a / n) n nonzero). f_equal. euclid a n. lia. Qed.

  Lemma add_mod_idemp_r (a b n : N) : n <> 0 -> (a + b mod n) mod n = (a + b) mod n.
  Proof. rewrite !(add_comm a). apply add_mod_idemp_l. Qed.

  Lemma add_mod (a b n : N) : n <> 0 -> (a + b) mod n = (a mod n + b mod n) mod n.
  Proof. intro nonzero. rewrite (add_mod_idemp_l _ _ _ nonzero), (add_mod_idemp_r _ _ _ nonzero). reflexivity. Qed.

  Lemma mul_mod_idemp_l (a b n : N) : n <> 0 -> (a mod n * b) mod n = (a * b) mod n.
  Proof.
    intro nonzero. rewrite <- (mod_add (a mod n * b) (a / n * b) n nonzero). f_equal.
    pose proof (f_equal (mul b) (div_mod a n nonzero)). lia.
  Qed.

  Lemma mul_mod_idemp_r (a b n : N) : n <> 0 -> (a * (b mod n)) mod n = (a * b) mod n.
  Proof. rewrite !(mul_comm a). apply mul_mod_idemp_l. Qed.

  Lemma mul_mod (a b n : N) : n <> 0 -> (a * b) mod n = (a mod n * (b mod n)) mod n.
  Proof. intro nonzero. rewrite (mul_mod_idemp_l _ _ _ nonzero), (mul_mod_idemp_r _ _ _ nonzero). reflexivity. Qed.

  Lemma div_str_pos_iff (a b : N) : b <> 0 -> 0 < a / b <-> b <= a.
  Proof. pose proof (div_small_iff a b). lia. Qed.

  Lemma div_mul_cancel_l (a b c : N) : b <> 0 -> c <> 0 -> c * a / (c * b) = a / b.
  Proof.
    intros B C. euclid a b. pose proof (f_equal (mul c) (div_mod a b B)).
    assert (c * (a mod b) < c * b) by (apply mul_lt_mono_pos_l; lia).
    first [ with_remainder (c * (a mod b)) | with_quotient (a / b) ].
  Qed.

  Lemma div_mul_cancel_r (a b c : N) : b <> 0 -> c <> 0 -> a * c / (b * c) = a / b.
  Proof.
    intros B C. euclid a b. pose proof (f_equal (mul c) (div_mod a b B)).
    assert (c * (a mod b) < c * b) by (apply mul_lt_mono_pos_l; lia).
    first [ with_remainder (c * (a mod b)) | with_quotient (a / b) ].
  Qed.

  Lemma mul_mod_distr_l (a b c : N) : b <> 0 -> c <> 0 -> (c * a) mod (c * b) = c * (a mod b).
  Proof.
    intros B C. euclid a b. pose proof (f_equal (mul c) (div_mod a b B)).
    assert (c * (a mod b) < c * b) by (apply mul_lt_mono_pos_l; lia).
    first [ with_remainder (c * (a mod b)) | with_quotient (a / b) ].
  Qed.

  Lemma mul_mod_distr_r (a b c : N) : b <> 0 -> c <> 0 -> (a * c) mod (b * c) = a mod b * c.
  Proof.
    intros B C. euclid a b. pose proof (f_equal (mul c) (div_mod a b B)).
    assert (c * (a mod b) < c * b) by (apply mul_lt_mono_pos_l; lia).
    first [ with_remainder (c * (a mod b)) | with_quotient (a / b) ].
  Qed.

  Lemma div_div (a b c : N) : b <> 0 -> c <> 0 -> a / b / c = a / (b * c).
  Proof.
    intros B C. euclid a b. pose proof (f_equal (mul b) (div_mod (a / b) c C)).
    assert (b * succ ((a / b) mod c) <= b * c) by (apply mul_le_mono_l, le_succ_l, mod_lt, C).
    first [ symmetry; with_remainder (a mod b + b * ((a / b) mod c)) | with_quotient (a / b / c) ].
  Qed.

  Lemma mod_mul_r (a b c : N) : b <> 0 -> c <> 0 -> a mod (b * c) = a mod b + b * ((a / b) mod c).
  Proof.
    intros B C. euclid a b. pose proof (f_equal (mul b) (div_mod (a / b) c C)).
    assert (b * succ ((a / b) mod c) <= b * c) by (apply mul_le_mono_l, le_succ_l, mod_lt, C).
    first [ symmetry; with_remainder (a mod b + b * ((a / b) mod c)) | with_quotient (a / b / c) ].
  Qed.

  (** * Powers *)

  Lemma pow_0_r (n : N) : n ^ 0 = 1.
  Proof. reflexivity. Qed.

  Lemma pow_succ_r' (a b : N) : a ^ succ b = a * a ^ b.
  Proof. destruct b, a; try reflexivity; simpl; rewrite ?Pos.pow_succ_r; reflexivity. Qed.

  Lemma pow_succ_r (n p : N) : 0 <= p -> n ^ succ p = n * n ^ p.
  Proof. intros _. apply pow_succ_r'. Qed.

  Lemma pow_1_r (a : N) : a ^ 1 = a.
  Proof. lia. Qed.

  Lemma pow_2_r (a : N) : a ^ 2 = a * a.
  Proof. lia. Qed.

  Lemma pow_neg_r (n p : N) : p < 0 -> n ^ p = 0.
  Proof. intro. exfalso. lia. Qed.

  Lemma pow_0_l (a : N) : a <> 0 -> 0 ^ a = 0.
  Proof. destruct a; [congruence | reflexivity]. Qed.

  Lemma pow_1_l (a : N) : 1 ^ a = 1.
  Proof. induction a as [| a IH] using peano_ind; rewrite ?pow_succ_r', ?IH; reflexivity. Qed.

  Lemma pow_add_r (a b c : N) : a ^ (b + c) = a ^ b * a ^ c.
  Proof.
    induction b as [| b IH] using peano_ind; rewrite ?add_succ_l, ?pow_succ_r', ?IH, ?pow_0_r;
    [symmetry; apply mul_1_l | apply mul_assoc].
  Qed.

  Lemma pow_mul_l (a b c : N) : (a * b) ^ c = a ^ c * b ^ c.
  Proof. induction c as [| c IH] using peano_ind; [reflexivity |]. rewrite !pow_succ_r', IH. apply mul_shuffle1. Qed.

  Lemma pow_mul_r (a b c : N) : a ^ (b * c) = (a ^ b) ^ c.
  Proof.
    induction c as [| c IH] using peano_ind; [rewrite mul_0_r; reflexivity |].
    rewrite mul_succ_r, pow_add_r, pow_succ_r', IH. apply mul_comm.
  Qed.

  Lemma pow_eq_0_iff (a b : N) : a ^ b = 0 <-> b <> 0 /\ a = 0.
  Proof. destruct a, b; simpl; intuition discriminate. Qed.

  Lemma pow_eq_0 (a b : N) : b <> 0 -> a ^ b = 0 -> a = 0.
  Proof. pose proof (pow_eq_0_iff a b). tauto. Qed.

  Lemma pow_nonzero (a b : N) : a <> 0 -> a ^ b <> 0.
  Proof. pose proof (pow_eq_0_iff a b). tauto. Qed.

  Lemma pow_le_mono_l (a b c : N) : a <= b -> a ^ c <= b ^ c.
  Proof.
    intro L. induction c as [| c IH] using peano_ind;
    [apply le_refl | rewrite !pow_succ_r'; exact (mul_le_mono _ _ _ _ L IH)].
  Qed.

  Lemma pow_lt_mono_l (a b c : N) : c <> 0 -> a < b -> a ^ c < b ^ c.
  Proof.
    intros nonzero L. rewrite <- (succ_pred c nonzero), !pow_succ_r'.
    generalize (pow_le_mono_l a b (pred c)) (pow_nonzero b (pred c)). generalize (a ^ pred c) (b ^ pred c). nia.
  Qed.

  Lemma pow_le_mono_r (a b c : N) : a <> 0 -> b <= c -> a ^ b <= a ^ c.
  Proof.
    intros nonzero L. rewrite <- (sub_add b c L), pow_add_r.
    generalize (pow_nonzero a (c - b) nonzero). generalize (a ^ (c - b)) (a ^ b). nia.
  Qed.

  Lemma pow_lt_mono_r (a b c : N) : 1 < a -> b < c -> a ^ b < a ^ c.
  Proof.
    generalize (pow_nonzero a b) (pow_le_mono_r a (succ b) c). rewrite pow_succ_r'. generalize (a ^ b) (a ^ c). nia.
  Qed.

  Lemma pow_le_mono_l_iff (a b c : N) : c <> 0 -> a <= b <-> a ^ c <= b ^ c.
  Proof.
    pose proof (pow_lt_mono_l a b c). pose proof (pow_lt_mono_l b a c). destruct (eq_dec a b) as [-> | other]; lia.
  Qed.

  Lemma pow_lt_mono_l_iff (a b c : N) : c <> 0 -> a < b <-> a ^ c < b ^ c.
  Proof.
    pose proof (pow_lt_mono_l a b c). pose proof (pow_lt_mono_l b a c). destruct (eq_dec a b) as [-> | other]; lia.
  Qed.

  Lemma pow_inj_l (a b c : N) : c <> 0 -> a ^ c = b ^ c -> a = b.
  Proof.
    pose proof (pow_lt_mono_l a b c). pose proof (pow_lt_mono_l b a c). destruct (eq_dec a b) as [-> | other]; lia.
  Qed.

  Lemma pow_le_mono_r_iff (a b c : N) : 1 < a -> b <= c <-> a ^ b <= a ^ c.
  Proof.
    pose proof (pow_lt_mono_r a b c). pose proof (pow_lt_mono_r a c b). destruct (eq_dec b c) as [-> | other]; lia.
  Qed.

  Lemma pow_lt_mono_r_iff (a b c : N) : 1 < a -> b < c <-> a ^ b < a ^ c.
  Proof.
    pose proof (pow_lt_mono_r a b c). pose proof (pow_lt_mono_r a c b). destruct (eq_dec b c) as [-> | other]; lia.
  Qed.

  Lemma pow_inj_r (a b c : N) : 1 < a -> a ^ b = a ^ c -> b = c.
  Proof.
    pose proof (pow_lt_mono_r a b c). pose proof (pow_lt_mono_r a c b). destruct (eq_dec b c) as [-> | other]; lia.
  Qed.

  Lemma pow_le_mono (a b c d : N) : a <> 0 -> a <= c -> b <= d -> a ^ b <= c ^ d.
  Proof. pose proof (pow_le_mono_r a b d). pose proof (pow_le_mono_l a c d). lia. Qed.

  Lemma pow_lt_mono (a b c d : N) : 0 < a < c -> 0 < b < d -> a ^ b < c ^ d.
  Proof. pose proof (pow_le_mono_r a b d). pose proof (pow_lt_mono_l a c d). lia. Qed.

  Lemma pow_gt_1 (a b : N) : 1 < a -> b <> 0 -> 1 < a ^ b.
  Proof. intros L nonzero. apply (pow_lt_mono_r a 0 b); lia. Qed.

  Lemma pow_gt_lin_r (a b : N) : 1 < a -> b < a ^ b.
  Proof.
    intro L. induction b as [| b IH] using peano_ind; [reflexivity |]. rewrite pow_succ_r'. revert IH.
    generalize (a ^ b). nia.
  Qed.

  Lemma pow_sub_r (a b c : N) : a <> 0 -> c <= b -> a ^ (b - c) = a ^ b / a ^ c.
  Proof.
    intros nonzero L. apply div_unique_exact; [exact (pow_nonzero a c nonzero) |]. rewrite <- pow_add_r. f_equal. lia.
  Qed.

  Lemma pow_div_l (a b c : N) : b <> 0 -> a mod b = 0 -> (a / b) ^ c = a ^ c / b ^ c.
  Proof.
    intros nonzero E. apply div_unique_exact; [exact (pow_nonzero b c nonzero) |].
    rewrite <- pow_mul_l. f_equal. euclid a b. lia.
  Qed.

  Lemma pow_add_lower (a b c : N) : c <> 0 -> a ^ c + b ^ c <= (a + b) ^ c.
  Proof.
    intro nonzero. rewrite <- (succ_pred c nonzero), !pow_succ_r', mul_add_distr_r.
    apply add_le_mono; apply mul_le_mono_l, pow_le_mono_l; lia.
  Qed.

  Lemma pow_add_upper (a b c : N) : c <> 0 -> (a + b) ^ c <= 2 ^ pred c * (a ^ c + b ^ c).
  Proof.
    induction c as [| c _] using peano_ind; [congruence |]. intros _. rewrite pred_succ.
    induction c as [| c IH] using peano_ind; [rewrite pow_0_r, !pow_1_r; lia |].
    rewrite !(pow_succ_r' _ (succ c)), (pow_succ_r' 2). apply (le_trans _ _ _ (mul_le_mono_l _ _ (a + b) IH)).
    generalize (pow_le_mono_l a b (succ c)) (pow_le_mono_l b a (succ c)). generalize (a ^ succ c) (b ^ succ c) (2 ^ c).
    intros x y k up down.
    assert (sorted : a * y + b * x <= a * x + b * y) by (clear IH; destruct (le_ge_cases a b); nia).
    pose proof (mul_le_mono_l _ _ k sorted). lia.
  Qed.

  (** * Parity *)

  Definition Even (n : N) := exists m, n = 2 * m.
  Definition Odd (n : N) := exists m, n = 2 * m + 1.

  Definition b2n (b : bool) : N := if b then 1 else 0.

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

  Lemma negb_even (n : N) : negb (even n) = odd n.
  Proof. destruct n as [| []]; reflexivity. Qed.

  Lemma negb_odd (n : N) : negb (odd n) = even n.
  Proof. destruct n as [| []]; reflexivity. Qed.

  Lemma orb_even_odd (n : N) : (even n || odd n)%bool = true.
  Proof. destruct n as [| []]; reflexivity. Qed.

  Lemma div2_odd (a : N) : a = 2 * div2 a + b2n (odd a).
  Proof. destruct a as [| []]; reflexivity. Qed.

  (* Splits [n] into its half and its last bit. *)
  Local Ltac halve n := generalize (div2_odd n); rewrite <- ?(negb_even n); destruct (even n); simpl b2n; intro.

  (* Checks a law of parities on each row of its truth table. *)
  Local Ltac by_parity :=
    rewrite <- ?negb_even;
    repeat match goal with |- context [even ?x] => halve x end; intros; first [ reflexivity | exfalso; lia ].

  Lemma even_spec (n : N) : even n = true <-> Even n.
  Proof. halve n; split; try discriminate; trivial; [exists (div2 n) | intros [k E]]; lia. Qed.

  Lemma odd_spec (n : N) : odd n = true <-> Odd n.
  Proof. halve n; split; try discriminate; trivial; [intros [k E] | exists (div2 n)]; lia. Qed.

  Lemma Even_or_Odd (x : N) : Even x \/ Odd x.
  Proof. halve x; [left | right]; exists (div2 x); lia. Qed.

  Lemma Even_Odd_False (x : N) : Even x -> Odd x -> False.
  Proof. intros [a E] [b F]. lia. Qed.

  Lemma even_add_mul_2 (n m : N) : even (n + 2 * m) = even n.
  Proof. by_parity. Qed.

  Lemma odd_add_mul_2 (n m : N) : odd (n + 2 * m) = odd n.
  Proof. by_parity. Qed.

  Lemma even_add_even (n m : N) : Even m -> even (n + m) = even n.
  Proof. intros [k ->]. apply even_add_mul_2. Qed.

  Lemma odd_add_even (n m : N) : Even m -> odd (n + m) = odd n.
  Proof. intros [k ->]. apply odd_add_mul_2. Qed.

  Lemma even_add_mul_even (n m p : N) : Even m -> even (n + m * p) = even n.
  Proof. intros [k ->]. rewrite <- mul_assoc. apply even_add_mul_2. Qed.

  Lemma odd_add_mul_even (n m p : N) : Even m -> odd (n + m * p) = odd n.
  Proof. intros [k ->]. rewrite <- mul_assoc. apply odd_add_mul_2. Qed.

  Lemma even_mul (n m : N) : even (n * m) = (even n || even m)%bool.
  Proof.
    rewrite (div2_odd n) at 1. rewrite mul_add_distr_r, add_comm, <- mul_assoc, even_add_mul_2, <- negb_even.
    destruct (even n); simpl b2n; rewrite ?mul_1_l; reflexivity.
  Qed.

  Lemma odd_mul (n m : N) : odd (n * m) = (odd n && odd m)%bool.
  Proof. rewrite <- !negb_even, even_mul. apply Bool.negb_orb. Qed.

  Lemma even_pow (a b : N) : b <> 0 -> even (a ^ b) = even a.
  Proof.
    intro. replace b with (succ (pred b)) by lia. assert (L : 0 <= pred b) by lia. revert L. generalize (pred b).
    intros k L. apply (nonneg_induction (fun k => even (a ^ succ k) = even a));
    [rewrite pow_1_r; reflexivity | | exact L].
    intros j J IH. rewrite pow_succ_r, even_mul, IH by lia. apply Bool.orb_diag.
  Qed.

  Lemma odd_pow (a b : N) : b <> 0 -> odd (a ^ b) = odd a.
  Proof. intro H. rewrite <- !negb_even, (even_pow a b H). reflexivity. Qed.

  Lemma b2n_inj (a0 b0 : bool) : b2n a0 = b2n b0 -> a0 = b0.
  Proof. destruct a0, b0; trivial; discriminate. Qed.

  Lemma b2n_div2 (a0 : bool) : b2n a0 / 2 = 0.
  Proof. destruct a0; reflexivity. Qed.

  Lemma add_b2n_double_div2 (a0 : bool) (a : N) : (b2n a0 + 2 * a) / 2 = a.
  Proof. destruct a0; simpl b2n; [with_remainder 1 | with_remainder 0]. Qed.

  Lemma exists_div2 (a : N) : exists (a' : N) (b : bool), a = 2 * a' + b2n b.
  Proof. exists (div2 a), (odd a). apply div2_odd. Qed.

  Lemma div2_spec (a : N) : div2 a = shiftr a 1.
  Proof. reflexivity. Qed.

  Lemma div2_div (a : N) : div2 a = a / 2.
  Proof. halve a; symmetry; [with_remainder 0 | with_remainder 1]. Qed.

  Lemma pred_div2_up (p : positive) : Pos.pred_N (Pos.div2_up p) = div2 (Pos.pred_N p).
  Proof. destruct p as [p | [p | p |] |]; try reflexivity. apply Pos.pred_N_succ. Qed.

  Lemma even_succ (n : N) : even (succ n) = odd n.
  Proof. by_parity. Qed.

  Lemma even_succ_succ (n : N) : even (succ (succ n)) = even n.
  Proof. by_parity. Qed.

  Lemma even_pred (n : N) : n <> 0 -> even (pred n) = odd n.
  Proof. by_parity. Qed.

  Lemma even_add (n m : N) : even (n + m) = Bool.eqb (even n) (even m).
  Proof. by_parity. Qed.

  Lemma even_sub (n m : N) : m <= n -> even (n - m) = Bool.eqb (even n) (even m).
  Proof. by_parity. Qed.

  Lemma odd_succ (n : N) : odd (succ n) = even n.
  Proof. by_parity. Qed.

  Lemma odd_succ_succ (n : N) : odd (succ (succ n)) = odd n.
  Proof. by_parity. Qed.

  Lemma odd_pred (n : N) : n <> 0 -> odd (pred n) = even n.
  Proof. by_parity. Qed.

  Lemma odd_add (n m : N) : odd (n + m) = xorb (odd n) (odd m).
  Proof. by_parity. Qed.

  Lemma odd_sub (n m : N) : m <= n -> odd (n - m) = xorb (odd n) (odd m).
  Proof. by_parity. Qed.

  (** * Sizes, roots and logarithms *)

  Lemma size_gt (n : N) : n < 2 ^ size n.
  Proof. destruct n as [| p]; [reflexivity | exact (Pos.size_gt p)]. Qed.

  Lemma size_le (n : N) : 2 ^ size n <= succ_double n.
  Proof.
    destruct n as [| p]; [discriminate |]. generalize (Pos.size_le p). simpl. generalize (2 ^ Pos.size p)%positive.
    lia.
  Qed.

  Lemma sqrt_spec (n : N) : 0 <= n -> let s := sqrt n in s * s <= n < succ s * succ s.
  Proof. intros _. destruct n as [| p]; [split; [discriminate | reflexivity] | exact (Pos.sqrt_spec p)]. Qed.

  Lemma log2_spec (n : N) : 0 < n -> 2 ^ log2 n <= n < 2 ^ succ (log2 n).
  Proof.
    destruct n as [| [p | p |]]; intro L; [discriminate L | | | split; [discriminate | reflexivity]];
      rewrite pow_succ_r'; generalize (Pos.size_le p) (Pos.size_gt p); simpl log2; simpl pow;
      generalize (2 ^ Pos.size p)%positive; lia.
  Qed.

  Lemma sqrt_spec' (a : N) : sqrt a * sqrt a <= a < succ (sqrt a) * succ (sqrt a).
  Proof. apply sqrt_spec, le_0_l. Qed.

  Lemma sqrt_neg (n : N) : n < 0 -> sqrt n = 0.
  Proof. lia. Qed.

  Lemma sqrt_0 : sqrt 0 = 0.
  Proof. reflexivity. Qed.

  Lemma sqrt_1 : sqrt 1 = 1.
  Proof. reflexivity. Qed.

  Lemma sqrt_2 : sqrt 2 = 1.
  Proof. reflexivity. Qed.

  Lemma sqrt_le_square (a b : N) : b * b <= a <-> b <= sqrt a.
  Proof.
    intros. generalize (sqrt_spec a). cbv zeta. generalize (sqrt a). intro s.
    generalize (square_le_mono_nonneg b s) (square_lt_simpl_nonneg b (succ s)). lia.
  Qed.

  Lemma sqrt_lt_square (a b : N) : a < b * b <-> sqrt a < b.
  Proof. generalize (sqrt_le_square a b). lia. Qed.

  Lemma sqrt_unique (a b : N) : b * b <= a < succ b * succ b -> sqrt a = b.
  Proof. generalize (sqrt_le_square a b) (sqrt_lt_square a (succ b)). lia. Qed.

  Lemma sqrt_square (a : N) : sqrt (a * a) = a.
  Proof. apply sqrt_unique. lia. Qed.

  Lemma sqrt_le_mono (a b : N) : a <= b -> sqrt a <= sqrt b.
  Proof. generalize (sqrt_le_square b (sqrt a)) (sqrt_spec a). cbv zeta. lia. Qed.

  Lemma sqrt_lt_cancel (a b : N) : sqrt a < sqrt b -> a < b.
  Proof. generalize (sqrt_le_mono b a). lia. Qed.

  Lemma sqrt_lt_lin (a : N) : 1 < a -> sqrt a < a.
  Proof. intro L. apply sqrt_lt_square; nia. Qed.

  Lemma sqrt_le_lin (a : N) : sqrt a <= a.
  Proof. intros. apply lt_succ_r, sqrt_lt_square; nia. Qed.

  Lemma sqrt_succ_le (a : N) : sqrt (succ a) <= succ (sqrt a).
  Proof. intros. generalize (sqrt_lt_square (succ a) (succ (succ (sqrt a)))) (sqrt_spec a). cbv zeta. lia. Qed.

  Lemma sqrt_succ_or (a : N) : sqrt (succ a) = succ (sqrt a) \/ sqrt (succ a) = sqrt a.
  Proof. generalize (sqrt_succ_le a) (sqrt_le_mono a (succ a)). lia. Qed.

  Lemma log2_1 : log2 1 = 0.
  Proof. reflexivity. Qed.

  Lemma log2_2 : log2 2 = 1.
  Proof. reflexivity. Qed.

  Lemma log2_nonneg (a : N) : 0 <= log2 a.
  Proof. apply le_0_l. Qed.

  Lemma log2_nonpos (n : N) : n <= 0 -> log2 n = 0.
  Proof. destruct n; trivial; lia. Qed.

  Lemma log2_le_pow2 (a b : N) : 0 < a -> 2 ^ b <= a <-> b <= log2 a.
  Proof. generalize (log2_spec a) (pow_lt_mono_r_iff 2 b (succ (log2 a))) (pow_le_mono_r 2 b (log2 a)). lia. Qed.

  Lemma log2_lt_pow2 (a b : N) : 0 < a -> a < 2 ^ b <-> log2 a < b.
  Proof. generalize (log2_le_pow2 a b). lia. Qed.

  Lemma log2_unique (a b : N) : 0 <= b -> 2 ^ b <= a < 2 ^ succ b -> log2 a = b.
  Proof. generalize (log2_le_pow2 a b) (log2_lt_pow2 a (succ b)) (pow_nonzero 2 b). lia. Qed.

  Lemma log2_pow2 (a : N) : 0 <= a -> log2 (2 ^ a) = a.
  Proof. intro L. apply (log2_unique _ _ L). rewrite (pow_succ_r 2 a L). generalize (pow_nonzero 2 a). lia. Qed.

  Lemma log2_unique' (a b c : N) : 0 <= b -> 0 <= c < 2 ^ b -> a = 2 ^ b + c -> log2 a = b.
  Proof. intros L C ->. apply (log2_unique _ _ L). rewrite (pow_succ_r 2 b L). lia. Qed.

  Lemma log2_le_mono (a b : N) : a <= b -> log2 a <= log2 b.
  Proof. generalize (log2_le_pow2 b (log2 a)) (log2_spec a) (log2_nonpos a). lia. Qed.

  Lemma log2_lt_cancel (a b : N) : log2 a < log2 b -> a < b.
  Proof. generalize (log2_le_mono b a). lia. Qed.

  Lemma log2_null (a : N) : log2 a = 0 <-> a <= 1.
  Proof. generalize (log2_lt_pow2 a 1) (log2_nonpos a). rewrite pow_1_r. lia. Qed.

  Lemma log2_pos (a : N) : 1 < a -> 0 < log2 a.
  Proof. generalize (log2_lt_pow2 a 1) (log2_nonpos a). rewrite pow_1_r. lia. Qed.

  Lemma log2_lt_lin (a : N) : 0 < a -> log2 a < a.
  Proof. generalize (log2_spec a) (pow_gt_lin_r 2 (log2 a)). lia. Qed.

  Lemma log2_le_lin (a : N) : 0 <= a -> log2 a <= a.
  Proof. generalize (log2_lt_lin a) (log2_nonpos a). lia. Qed.

  Lemma log2_double (a : N) : 0 < a -> log2 (2 * a) = succ (log2 a).
  Proof.
    intro L. pose proof (log2_nonneg a). generalize (log2_spec a L). intro bounds.
    apply log2_unique; [| rewrite !pow_succ_r in * by lia]; lia.
  Qed.

  Lemma log2_succ_double (a : N) : 0 < a -> log2 (2 * a + 1) = succ (log2 a).
  Proof.
    intro L. pose proof (log2_nonneg a). generalize (log2_spec a L). intro bounds.
    apply log2_unique; [| rewrite !pow_succ_r in * by lia]; lia.
  Qed.

  Lemma log2_succ_le (a : N) : log2 (succ a) <= succ (log2 a).
  Proof. generalize (log2_double a) (log2_le_mono (succ a) (2 * a)) (log2_null (succ a)). lia. Qed.

  Lemma log2_succ_or (a : N) : log2 (succ a) = succ (log2 a) \/ log2 (succ a) = log2 a.
  Proof. generalize (log2_succ_le a) (log2_le_mono a (succ a)). lia. Qed.

  Lemma log2_mul_pow2 (a b : N) : 0 < a -> 0 <= b -> log2 (a * 2 ^ b) = b + log2 a.
  Proof.
    intros A B. pose proof (log2_nonneg a). apply log2_unique; [lia |]. rewrite <- add_succ_r, !pow_add_r by lia.
    destruct (log2_spec a A) as [low high]. assert (P : 0 < 2 ^ b) by (generalize (pow_nonzero 2 b); lia).
    rewrite (mul_comm a). split; [apply mul_le_mono_pos_l | apply mul_lt_mono_pos_l]; assumption.
  Qed.

  (** * Shifts *)

  Lemma shiftl_mul_pow2 (a n : N) : shiftl a n = a * 2 ^ n.
  Proof.
    destruct a as [| a]; [reflexivity |]. destruct n as [| p]; [symmetry; apply mul_1_r |]. simpl. f_equal.
    induction p as [| p IH] using Pos.peano_ind;
    [simpl; lia | rewrite Pos.iter_succ, Pos.pow_succ_r, IH, Pos.mul_assoc; lia].
  Qed.

  Lemma shiftr_div_pow2 (a n : N) : shiftr a n = a / 2 ^ n.
  Proof.
    change (iter n div2 a = a / 2 ^ n). induction n as [| n IH] using peano_ind; [symmetry; apply div_1_r |].
    rewrite iter_succ, IH, div2_div, div_div, pow_succ_r', mul_comm; [reflexivity | apply pow_nonzero |]; discriminate.
  Qed.

  (** * Divisibility *)

  Definition divide (p q : N) := exists r, q = r * p.
  Local Notation "( x | y )" := (divide x y) (at level 0) : N_scope.

  Lemma divide_refl (n : N) : (n | n).
  Proof. exists 1. lia. Qed.

  Lemma divide_0_r (n : N) : (n | 0).
  Proof. exists 0. lia. Qed.

  Lemma divide_1_l (n : N) : (1 | n).
  Proof. exists n. lia. Qed.

  Lemma divide_factor_l (n m : N) : (n | n * m).
  Proof. exists m. lia. Qed.

  Lemma divide_factor_r (n m : N) : (n | m * n).
  Proof. exists m. lia. Qed.

  Lemma divide_0_l (n : N) : (0 | n) -> n = 0.
  Proof. intros [k E]. lia. Qed.

  Lemma divide_trans (n m p : N) : (n | m) -> (m | p) -> (n | p).
  Proof. intros [j ->] [k ->]. exists (k * j). lia. Qed.

  Lemma divide_pos_le (n m : N) : 0 < m -> (n | m) -> n <= m.
  Proof. intros L [k ->]. assert (k <= 0 \/ 1 <= k) by lia. nia. Qed.

  Lemma divide_antisym_nonneg (n m : N) : 0 <= n -> 0 <= m -> (n | m) -> (m | n) -> n = m.
  Proof.
    intros L K D E. pose proof (fun L => divide_pos_le n m L D). pose proof (fun L => divide_pos_le m n L E).
    destruct (eq_dec n 0) as [-> | nonzero]; [symmetry; exact (divide_0_l m D) |].
    destruct (eq_dec m 0) as [-> | other]; [exact (divide_0_l n E) | lia].
  Qed.

  Lemma divide_1_r_nonneg (n : N) : 0 <= n -> (n | 1) -> n = 1.
  Proof. intros L D. apply (divide_antisym_nonneg n 1 L le_0_1 D), divide_1_l. Qed.

  Lemma divide_add_r (n m p : N) : (n | m) -> (n | p) -> (n | m + p).
  Proof. intros [j ->] [k ->]. exists (j + k). lia. Qed.

  Lemma divide_sub_r (n m p : N) : (n | m) -> (n | p) -> (n | m - p).
  Proof. intros [j ->] [k ->]. exists (j - k). symmetry. apply mul_sub_distr_r. Qed.

  Lemma divide_add_cancel_r (n m p : N) : (n | m) -> (n | m + p) -> (n | p).
  Proof. intros D E. replace p with (m + p - m) by lia. exact (divide_sub_r _ _ _ E D). Qed.

  Lemma divide_mul_l (n m p : N) : (n | m) -> (n | m * p).
  Proof. intros [k ->]. exists (k * p). lia. Qed.

  Lemma divide_mul_r (n m p : N) : (n | p) -> (n | m * p).
  Proof. intros [k ->]. exists (m * k). lia. Qed.

  Lemma mul_divide_mono_l (n m p : N) : (n | m) -> (p * n | p * m).
  Proof. intros [k ->]. exists k. lia. Qed.

  Lemma mul_divide_mono_r (n m p : N) : (n | m) -> (n * p | m * p).
  Proof. intros [k ->]. exists k. lia. Qed.

  Lemma mul_divide_cancel_l (n m p : N) : p <> 0 -> (p * n | p * m) <-> (n | m).
  Proof.
    intro nonzero. split; [| apply mul_divide_mono_l].
    intros [k E]. exists k. apply (mul_cancel_l _ _ p nonzero). lia.
  Qed.

  Lemma mul_divide_cancel_r (n m p : N) : p <> 0 -> (n * p | m * p) <-> (n | m).
  Proof. rewrite !(mul_comm _ p). apply mul_divide_cancel_l. Qed.

  Lemma mod_divide (a b : N) : b <> 0 -> a mod b = 0 <-> (b | a).
  Proof. intro. split; [exists (a / b); euclid a b; lia | intros [c ->]; with_quotient c]. Qed.

  Lemma divide_div_mul_exact (a b c : N) : b <> 0 -> (b | a) -> c * a / b = c * (a / b).
  Proof. intros nonzero [k ->]. rewrite mul_assoc, !(div_mul _ b nonzero). reflexivity. Qed.

  Lemma divide_div (a b c : N) : a <> 0 -> (a | b) -> (b | c) -> (b / a | c / a).
  Proof. intros nonzero [j ->] [k ->]. exists k. rewrite mul_assoc, !(div_mul _ a nonzero). reflexivity. Qed.

  Local Lemma divide_0_iff (n : N) : (0 | n) <-> n = 0.
  Proof. split; [apply divide_0_l | intros ->; apply divide_refl]. Qed.

  Lemma divide_1_r (n : N) : (n | 1) -> n = 1.
  Proof. apply divide_1_r_nonneg, le_0_l. Qed.

  Lemma divide_antisym (n m : N) : (n | m) -> (m | n) -> n = m.
  Proof. apply divide_antisym_nonneg; apply le_0_l. Qed.

  Local Lemma divide_pos (p q : positive) : (Npos p | Npos q) <-> Pos.divide p q.
  Proof. split; [intros [[| k] E]; [discriminate E | exists k] | intros [k E]; exists (Npos k)]; lia. Qed.

  Lemma mod_divides (a b : N) : b <> 0 -> a mod b = 0 <-> (exists c : N, a = b * c).
  Proof. intro. split; [exists (a / b); euclid a b; lia | intros [c ->]; with_quotient c]. Qed.

  (** * Greatest common divisors *)

  Lemma gcd_nonneg (a b : N) : 0 <= gcd a b.
  Proof. apply le_0_l. Qed.

  Lemma gcd_divide_iff (n m p : N) : (p | gcd n m) <-> (p | n) /\ (p | m).
  Proof.
    pose proof (divide_0_r p). destruct n as [| n], m as [| m]; simpl gcd; try tauto.
    destruct p; [rewrite !divide_0_iff; lia | rewrite !divide_pos; apply Pos.gcd_divide_iff].
  Qed.

  Lemma gcd_divide_l (a b : N) : (gcd a b | a).
  Proof. apply (gcd_divide_iff a b), divide_refl. Qed.

  Lemma gcd_divide_r (a b : N) : (gcd a b | b).
  Proof. apply (gcd_divide_iff a b), divide_refl. Qed.

  Lemma gcd_greatest (a b c : N) : (c | a) -> (c | b) -> (c | gcd a b).
  Proof. intros. apply gcd_divide_iff. auto. Qed.

  Lemma gcd_unique (n m p : N) :
    0 <= p -> (p | n) -> (p | m) -> (forall q : N, (q | n) -> (q | m) -> (q | p)) -> gcd n m = p.
  Proof.
    intros L D E greatest.
    apply divide_antisym_nonneg; auto using gcd_nonneg, gcd_divide_l, gcd_divide_r, gcd_greatest.
  Qed.

  Lemma gcd_unique_alt (n m p : N) : 0 <= p -> (forall q : N, (q | p) <-> (q | n) /\ (q | m)) -> gcd n m = p.
  Proof. intros L H. destruct (proj1 (H p) (divide_refl p)). apply gcd_unique; trivial. intros. apply H. auto. Qed.

  Lemma gcd_comm (n m : N) : gcd n m = gcd m n.
  Proof. apply gcd_unique_alt; [apply gcd_nonneg |]. intro q. pose proof (gcd_divide_iff m n q). tauto. Qed.

  Lemma gcd_assoc (n m p : N) : gcd n (gcd m p) = gcd (gcd n m) p.
  Proof.
    apply gcd_unique_alt; [apply gcd_nonneg |]. intro q.
    generalize (gcd_divide_iff (gcd n m) p q) (gcd_divide_iff n m q) (gcd_divide_iff m p q). tauto.
  Qed.

  Lemma divide_gcd_iff (n m : N) : 0 <= n -> (n | m) <-> gcd n m = n.
  Proof. intro L. split; [intro D; apply gcd_unique; auto using divide_refl | intros <-; apply gcd_divide_r]. Qed.

  Lemma gcd_0_l_nonneg (n : N) : 0 <= n -> gcd 0 n = n.
  Proof. intro L. apply gcd_unique; auto using divide_refl, divide_0_r. Qed.

  Lemma gcd_0_r_nonneg (n : N) : 0 <= n -> gcd n 0 = n.
  Proof. intro L. apply (divide_gcd_iff _ _ L). auto using divide_0_r, divide_refl, divide_factor_l. Qed.

  Lemma gcd_diag_nonneg (n : N) : 0 <= n -> gcd n n = n.
  Proof. intro L. apply (divide_gcd_iff _ _ L). auto using divide_0_r, divide_refl, divide_factor_l. Qed.

  Lemma gcd_mul_diag_l (n m : N) : 0 <= n -> gcd n (n * m) = n.
  Proof. intro L. apply (divide_gcd_iff _ _ L). auto using divide_0_r, divide_refl, divide_factor_l. Qed.

  Lemma gcd_1_l (n : N) : gcd 1 n = 1.
  Proof. apply (divide_gcd_iff _ _ le_0_1), divide_1_l. Qed.

  Lemma gcd_1_r (n : N) : gcd n 1 = 1.
  Proof. rewrite gcd_comm. apply gcd_1_l. Qed.

  Lemma gcd_eq_0_l (n m : N) : gcd n m = 0 -> n = 0.
  Proof. intro E. apply divide_0_l. rewrite <- E. apply gcd_divide_l. Qed.

  Lemma gcd_eq_0_r (n m : N) : gcd n m = 0 -> m = 0.
  Proof. rewrite gcd_comm. apply gcd_eq_0_l. Qed.

  Lemma gcd_eq_0 (n m : N) : gcd n m = 0 <-> n = 0 /\ m = 0.
  Proof. split; [intro E; exact (conj (gcd_eq_0_l n m E) (gcd_eq_0_r n m E)) | intros [-> ->]; reflexivity]. Qed.

  Lemma gcd_add_mult_diag_r (n m p : N) : gcd n (m + p * n) = gcd n m.
  Proof.
    apply gcd_unique_alt; [apply gcd_nonneg |]. intro q. rewrite add_comm.
    generalize (gcd_divide_iff n m q) (divide_mul_r q p n) (divide_add_r q (p * n) m)
    (divide_add_cancel_r q (p * n) m). tauto.
  Qed.

  Lemma gcd_add_diag_r (n m : N) : gcd n (m + n) = gcd n m.
  Proof. rewrite <- (gcd_add_mult_diag_r n m 1), mul_1_l. reflexivity. Qed.

  Lemma gcd_sub_diag_r (n m : N) : n <= m -> gcd n (m - n) = gcd n m.
  Proof. intros. rewrite <- (gcd_add_diag_r n (m - n)). f_equal. lia. Qed.

  Lemma gcd_mod (a b : N) : b <> 0 -> gcd (a mod b) b = gcd b a.
  Proof. intro. rewrite gcd_comm, <- (gcd_add_mult_diag_r b _ (a / b)). f_equal. euclid a b. lia. Qed.

  Local Lemma gcd_scaled (n m p : N) : 0 < p -> gcd (p * n) (p * m) = p * gcd n m.
  Proof.
    intro L. pose proof (gcd_nonneg n m). apply divide_antisym_nonneg; [apply gcd_nonneg | nia | |].
    - generalize (gcd_divide_l (p * n) (p * m)) (gcd_divide_r (p * n) (p * m)).
      destruct (gcd_greatest _ _ p (divide_factor_l p n) (divide_factor_l p m)) as [h ->]. rewrite (mul_comm h).
      intros D E. apply mul_divide_mono_l, gcd_greatest; apply (mul_divide_cancel_l _ _ p); trivial; lia.
    - apply gcd_greatest; apply mul_divide_mono_l; [apply gcd_divide_l | apply gcd_divide_r].
  Qed.

  Lemma gcd_0_l (n : N) : gcd 0 n = n.
  Proof. reflexivity. Qed.

  Lemma gcd_0_r (n : N) : gcd n 0 = n.
  Proof. apply gcd_0_r_nonneg, le_0_l. Qed.

  Lemma gcd_diag (n : N) : gcd n n = n.
  Proof. apply gcd_diag_nonneg, le_0_l. Qed.

  Lemma gcd_unique' (n m p : N) : (p | n) -> (p | m) -> (forall q : N, (q | n) -> (q | m) -> (q | p)) -> gcd n m = p.
  Proof. apply gcd_unique, le_0_l. Qed.

  Lemma gcd_unique_alt' (n m p : N) : (forall q : N, (q | p) <-> (q | n) /\ (q | m)) -> gcd n m = p.
  Proof. apply gcd_unique_alt, le_0_l. Qed.

  Lemma divide_gcd_iff' (n m : N) : (n | m) <-> gcd n m = n.
  Proof. apply divide_gcd_iff, le_0_l. Qed.

  Lemma gcd_mul_mono_l (n m p : N) : gcd (p * n) (p * m) = p * gcd n m.
  Proof. destruct p; [reflexivity | apply gcd_scaled; reflexivity]. Qed.

  Lemma gcd_mul_mono_r (n m p : N) : gcd (n * p) (m * p) = gcd n m * p.
  Proof. rewrite !(mul_comm _ p). apply gcd_mul_mono_l. Qed.

  Lemma gauss (n m p : N) : (n | m * p) -> gcd n m = 1 -> (n | p).
  Proof.
    intros D E. rewrite <- (mul_1_l p), <- E, <- gcd_mul_mono_r. exact (gcd_greatest _ _ _ (divide_factor_l n p) D).
  Qed.

  Lemma gcd_div_factor (a b c : N) : c <> 0 -> (c | a) -> (c | b) -> gcd (a / c) (b / c) = gcd a b / c.
  Proof. intros nonzero [j ->] [k ->]. rewrite gcd_mul_mono_r, !(div_mul _ c nonzero). reflexivity. Qed.

  Lemma gcd_div_gcd (a b g : N) : g <> 0 -> g = gcd a b -> gcd (a / g) (b / g) = 1.
  Proof.
    intros nonzero ->. pose proof (gcd_nonneg a b).
    rewrite gcd_div_factor; [apply div_same, nonzero | lia | apply gcd_divide_l | apply gcd_divide_r].
  Qed.

  Lemma gcd_div_swap (a b : N) : a / gcd a b * b = a * (b / gcd a b).
  Proof.
    destruct (gcd_divide_l a b) as [j A], (gcd_divide_r a b) as [k B]. revert A B. generalize (gcd a b).
    intros g -> ->.
    destruct (eq_dec g 0) as [-> | nonzero]; [lia | rewrite !(div_mul _ g nonzero); lia].
  Qed.

  Lemma divide_mul_split (n m p : N) : n <> 0 -> (n | m * p) -> exists q r : N, n = q * r /\ (q | m) /\ (r | p).
  Proof.
    intros nonzero D. destruct (gcd_divide_l n m) as [r E]. exists (gcd n m), r.
    split; [lia |]. split; [apply gcd_divide_r |].
    apply (mul_divide_cancel_l r p (gcd n m)); [intro zero; exact (nonzero (gcd_eq_0_l n m zero)) |].
    rewrite (mul_comm _ r), <- E, <- gcd_mul_mono_r. exact (gcd_greatest _ _ _ (divide_factor_l n p) D).
  Qed.

  Definition lcm (a b : N) := a * (b / gcd a b).

  Lemma divide_lcm_l (a b : N) : (a | lcm a b).
  Proof. apply divide_factor_l. Qed.

  Lemma divide_lcm_r (a b : N) : (b | lcm a b).
  Proof. unfold lcm. rewrite <- gcd_div_swap. apply divide_factor_r. Qed.

  Lemma lcm_least (a b c : N) : (a | c) -> (b | c) -> (lcm a b | c).
  Proof.
    intros A B. destruct (eq_dec (gcd a b) 0) as [zero | nonzero]; [rewrite (gcd_eq_0_l a b zero) in *; exact A |].
    apply (mul_divide_cancel_l _ _ (gcd a b) nonzero).
    unfold lcm. rewrite (mul_shuffle3 (gcd a b) a).
    rewrite <- (proj2 (div_exact b _ nonzero) (proj2 (mod_divide b _ nonzero) (gcd_divide_r a b))), <- gcd_mul_mono_r.
    apply gcd_greatest; [| rewrite (mul_comm a b)]; apply mul_divide_mono_l; assumption.
  Qed.

  Lemma lcm_divide_iff (n m p : N) : (lcm n m | p) <-> (n | p) /\ (m | p).
  Proof.
    split; [| intros []; apply lcm_least; assumption].
    exact (fun D => conj (divide_trans _ _ _ (divide_lcm_l n m) D) (divide_trans _ _ _ (divide_lcm_r n m) D)).
  Qed.

  Lemma lcm_unique (n m p : N) :
    0 <= p -> (n | p) -> (m | p) -> (forall q : N, (n | q) -> (m | q) -> (p | q)) -> lcm n m = p.
  Proof. intros L A B least. apply divide_antisym_nonneg; auto using lcm_least, divide_lcm_l, divide_lcm_r, le_0_l. Qed.

  Lemma lcm_comm (a b : N) : lcm a b = lcm b a.
  Proof. apply lcm_unique; auto using lcm_least, divide_lcm_l, divide_lcm_r, le_0_l. Qed.

  Lemma lcm_0_l (n : N) : lcm 0 n = 0.
  Proof. reflexivity. Qed.

  Lemma lcm_0_r (n : N) : lcm n 0 = 0.
  Proof. rewrite lcm_comm. reflexivity. Qed.

  Lemma lcm_1_l (n : N) : lcm 1 n = n.
  Proof. unfold lcm. rewrite gcd_1_l, div_1_r, mul_1_l. reflexivity. Qed.

  Lemma lcm_1_r (n : N) : lcm n 1 = n.
  Proof. rewrite lcm_comm. apply lcm_1_l. Qed.

  Lemma lcm_diag (n : N) : lcm n n = n.
  Proof. apply lcm_unique; auto using divide_refl, le_0_l. Qed.

  (** * Relations, for rewriting *)

  Lemma eqb_compat : Proper (eq ==> eq ==> eq) eqb.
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

  Definition eqf (f g : N -> bool) := forall n : N, f n = g n.

  Lemma eqf_equiv : Equivalence eqf.
  Proof. split; [intros f n | intros f g E n | intros f g h E F n]; rewrite ?(E n), ?(F n); reflexivity. Qed.

  (* From here on, these names hide those of the prelude. *)

  Lemma eq_equiv : Equivalence (@Logic.eq N).
  Proof. split; [exact (@eq_refl N) | exact (@eq_sym N) | exact (@eq_trans N)]. Qed.

  Lemma eq_refl : Reflexive (@Logic.eq N).
  Proof. exact (@Logic.eq_refl N). Qed.

  Lemma eq_sym : Symmetric (@Logic.eq N).
  Proof. exact (@Logic.eq_sym N). Qed.

  Lemma eq_trans : Transitive (@Logic.eq N).
  Proof. exact (@Logic.eq_trans N). Qed.

  Arguments eq_sym [x y] _.
  Arguments eq_trans [x y z] _ _.

  Definition eq := @Logic.eq N.
End N.

Notation "( p | q )" := (N.divide p q) (at level 0) : N_scope.

Lemma Nplus_reg_l (n m p : N) : n + m = n + p -> m = p.
Proof. lia. Qed.

Lemma Nmult_Sn_m (n m : N) : N.succ n * m = m + n * m.
Proof. lia. Qed.

Lemma Nmult_plus_distr_l (n m p : N) : p * (n + m) = p * n + p * m.
Proof. lia. Qed.

Lemma Nmult_reg_r (n m p : N) : p <> 0 -> n * p = m * p -> n = m.
Proof. intro nonzero. apply (N.mul_cancel_r n m p nonzero). Qed.

Lemma Ncompare_antisym (n m : N) : CompOpp (n ?= m) = (m ?= n).
Proof. symmetry. apply N.compare_antisym. Qed.

Lemma N_ind_double (a : N) (P : N -> Prop) :
  P 0 -> (forall n : N, P n -> P (N.double n)) -> (forall n : N, P n -> P (N.succ_double n)) -> P a.
Proof. exact (fun zero even odd => N.binary_rect P zero even odd a). Defined.

Lemma N_rec_double (a : N) (P : N -> Set) :
  P 0 -> (forall n : N, P n -> P (N.double n)) -> (forall n : N, P n -> P (N.succ_double n)) -> P a.
Proof. exact (fun zero even odd => N.binary_rect P zero even odd a). Defined.

(** * Older names *)

Notation N0 := N0 (only parsing).
Notation N_ind := N_ind (only parsing).
Notation N_of_nat := N.of_nat (only parsing).
Notation N_rec := N_rec (only parsing).
Notation N_rect := N_rect (only parsing).
Notation Ncompare_0 := N.compare_0_r (only parsing).
Notation Ncompare_Eq_eq := N.compare_eq (only parsing).
Notation Ncompare_eq_correct := N.compare_eq_iff (only parsing).
Notation Ndouble_plus_one := N.succ_double (only parsing).
Notation Ndouble_plus_one_inj := N.succ_double_inj (only parsing).
Notation Ngt_Nlt := N.gt_lt (only parsing).
Notation Nind := N.peano_ind (only parsing).
Notation Nle_0 := N.le_0_l (only parsing).
Notation Nle_lteq := N.lt_eq_cases (only parsing).
Notation Nlt_not_eq := N.lt_neq (only parsing).
Notation Nminus := N.sub (only parsing).
Notation Nminus_0_r := N.sub_0_r (only parsing).
Notation Nminus_N0_Nle := N.sub_0_le (only parsing).
Notation Nmult := N.mul (only parsing).
Notation Nmult_0_l := N.mul_0_l (only parsing).
Notation Nmult_1_l := N.mul_1_l (only parsing).
Notation Nmult_1_r := N.mul_1_r (only parsing).
Notation Nmult_assoc := N.mul_assoc (only parsing).
Notation Nmult_comm := N.mul_comm (only parsing).
Notation Nmult_plus_distr_r := N.mul_add_distr_r (only parsing).
Notation Nplus := N.add (only parsing).
Notation Nplus_0_l := N.add_0_l (only parsing).
Notation Nplus_0_r := N.add_0_r (only parsing).
Notation Nplus_assoc := N.add_assoc (only parsing).
Notation Nplus_comm := N.add_comm (only parsing).
Notation Nplus_succ := N.add_succ_l (only parsing).
Notation Npred_minus := N.pred_sub (only parsing).
Notation Nrec := N.peano_rec (only parsing).
Notation Nrec_base := N.peano_rec_base (only parsing).
Notation Nrec_succ := N.peano_rec_succ (only parsing).
Notation Nrect := N.peano_rect (only parsing).
Notation Nrect_base := N.peano_rect_base (only parsing).
Notation Nrect_step := N.peano_rect_succ (only parsing).
Notation Nsucc_0 := N.succ_0_discr (only parsing).
Notation Ppred_N_spec := N.pos_pred_spec (only parsing).
Notation Ppred_Nsucc := N.pos_pred_succ (only parsing).
Notation nat_of_N := N.to_nat (only parsing).
