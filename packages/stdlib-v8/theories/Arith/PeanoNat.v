(* The theory of natural numbers: the module [Nat], with the functions of the prelude and their laws. *)

Require Import Coq.Logic.Decidable Coq.Relations.Relation_Definitions Coq.Program.Basics.
Require Import Coq.Classes.RelationClasses Coq.Classes.Morphisms Coq.micromega.Arithmetic.
Require Coq.Bool.Bool Coq.Setoids.Setoid.

Module Nat.
  Include Coq.Init.Nat.

  (** * Equality, successor and predecessor *)

  Lemma eq_dec (n m : nat) : {n = m} + {n <> m}.
  Proof.
    revert m. induction n as [| n IH]; intros [| m]; try (right; discriminate); [left; reflexivity |].
    destruct (IH m) as [E | N]; [left; exact (f_equal S E) | right; exact (not_eq_S n m N)].
  Defined.

  Lemma eq_decidable (n m : nat) : decidable (n = m).
  Proof. unfold decidable. lia. Qed.

  Lemma pred_0 : pred 0 = 0.
  Proof. reflexivity. Qed.

  Lemma pred_succ (n : nat) : pred (S n) = n.
  Proof. reflexivity. Qed.

  Lemma one_succ : 1 = 1.
  Proof. reflexivity. Qed.

  Lemma two_succ : 2 = 2.
  Proof. reflexivity. Qed.

  Lemma eq_dne (n m : nat) : ~ n <> m <-> n = m.
  Proof. lia. Qed.

  Lemma eq_stepl (x y z : nat) : x = y -> x = z -> z = y.
  Proof. lia. Qed.

  Lemma eq_sym_iff (x y : nat) : x = y <-> y = x.
  Proof. lia. Qed.

  Lemma neq_sym (n m : nat) : n <> m -> m <> n.
  Proof. lia. Qed.

  Lemma succ_inj (n1 n2 : nat) : S n1 = S n2 -> n1 = n2.
  Proof. lia. Qed.

  Lemma succ_inj_wd (n1 n2 : nat) : S n1 = S n2 <-> n1 = n2.
  Proof. lia. Qed.

  Lemma succ_inj_wd_neg (n m : nat) : S n <> S m <-> n <> m.
  Proof. lia. Qed.

  Lemma neq_0_succ (n : nat) : 0 <> S n.
  Proof. lia. Qed.

  Lemma neq_succ_0 (n : nat) : S n <> 0.
  Proof. lia. Qed.

  Lemma neq_succ_diag_l (n : nat) : S n <> n.
  Proof. lia. Qed.

  Lemma neq_succ_diag_r (n : nat) : n <> S n.
  Proof. lia. Qed.

  Lemma succ_pred (n : nat) : n <> 0 -> S (pred n) = n.
  Proof. lia. Qed.

  Lemma succ_pred_pos (n : nat) : 0 < n -> S (pred n) = n.
  Proof. lia. Qed.

  Lemma pred_inj (n m : nat) : n <> 0 -> m <> 0 -> pred n = pred m -> n = m.
  Proof. lia. Qed.

  Lemma eq_pred_0 (n : nat) : pred n = 0 <-> n = 0 \/ n = 1.
  Proof. lia. Qed.

  Lemma zero_one (n : nat) : n = 0 \/ n = 1 \/ 1 < n.
  Proof. lia. Qed.

  Lemma neq_0 : ~ (forall n : nat, n = 0).
  Proof. intro H. discriminate (H 1). Qed.

  Lemma zero_or_succ (n : nat) : n = 0 \/ (exists m : nat, n = S m).
  Proof. destruct n as [| n]; [left | right; exists n]; reflexivity. Qed.

  Lemma neq_0_r (n : nat) : n <> 0 <-> (exists m : nat, n = S m).
  Proof. split; [exists (pred n) | intros [m E]]; lia. Qed.

  (** * Order *)

  Lemma le_refl (n : nat) : n <= n.
  Proof. apply le_n. Qed.

  Lemma le_0_l (n : nat) : 0 <= n.
  Proof. apply le_0_n. Qed.

  Lemma le_decidable (n m : nat) : decidable (n <= m).
  Proof. unfold decidable. lia. Qed.

  Lemma lt_decidable (n m : nat) : decidable (n < m).
  Proof. unfold decidable. lia. Qed.

  Lemma le_0_1 : 0 <= 1.
  Proof. lia. Qed.

  Lemma le_0_2 : 0 <= 2.
  Proof. lia. Qed.

  Lemma le_0_r (n : nat) : n <= 0 <-> n = 0.
  Proof. lia. Qed.

  Lemma le_1_r (n : nat) : n <= 1 <-> n = 0 \/ n = 1.
  Proof. lia. Qed.

  Lemma le_antisymm (n m : nat) : n <= m -> m <= n -> n = m.
  Proof. lia. Qed.

  Lemma le_dne (n m : nat) : ~ ~ n <= m <-> n <= m.
  Proof. lia. Qed.

  Lemma le_ge_cases (n m : nat) : n <= m \/ m <= n.
  Proof. lia. Qed.

  Lemma le_gt_cases (n m : nat) : n <= m \/ m < n.
  Proof. lia. Qed.

  Lemma le_le_pred (n m : nat) : n <= m -> pred n <= m.
  Proof. lia. Qed.

  Lemma le_le_succ_r (n m : nat) : n <= m -> n <= S m.
  Proof. lia. Qed.

  Lemma le_lt_trans (n m p : nat) : n <= m -> m < p -> n < p.
  Proof. lia. Qed.

  Lemma le_lteq (n m : nat) : n <= m <-> n < m \/ n = m.
  Proof. lia. Qed.

  Lemma le_neq (n m : nat) : n < m <-> n <= m /\ n <> m.
  Proof. lia. Qed.

  Lemma le_ngt (n m : nat) : n <= m <-> ~ m < n.
  Proof. lia. Qed.

  Lemma le_pred_l (n : nat) : pred n <= n.
  Proof. lia. Qed.

  Lemma le_pred_le (n m : nat) : n <= pred m -> n <= m.
  Proof. lia. Qed.

  Lemma le_pred_le_succ (n m : nat) : pred n <= m <-> n <= S m.
  Proof. lia. Qed.

  Lemma le_stepl (x y z : nat) : x <= y -> x = z -> z <= y.
  Proof. lia. Qed.

  Lemma le_stepr (x y z : nat) : x <= y -> y = z -> x <= z.
  Proof. lia. Qed.

  Lemma le_succ_diag_r (n : nat) : n <= S n.
  Proof. lia. Qed.

  Lemma le_succ_l (n m : nat) : S n <= m <-> n < m.
  Proof. lia. Qed.

  Lemma le_succ_le_pred (n m : nat) : S n <= m -> n <= pred m.
  Proof. lia. Qed.

  Lemma le_succ_r (n m : nat) : n <= S m <-> n <= m \/ n = S m.
  Proof. lia. Qed.

  Lemma le_trans (n m p : nat) : n <= m -> m <= p -> n <= p.
  Proof. lia. Qed.

  Lemma lt_0_1 : 0 < 1.
  Proof. lia. Qed.

  Lemma lt_0_2 : 0 < 2.
  Proof. lia. Qed.

  Lemma lt_0_succ (n : nat) : 0 < S n.
  Proof. lia. Qed.

  Lemma lt_1_2 : 1 < 2.
  Proof. lia. Qed.

  Lemma lt_1_l (n m : nat) : 0 < n -> n < m -> 1 < m.
  Proof. lia. Qed.

  Lemma lt_1_l' (n m p : nat) : n < m -> m < p -> 1 < p.
  Proof. lia. Qed.

  Lemma lt_1_r (n : nat) : n < 1 <-> n = 0.
  Proof. lia. Qed.

  Lemma lt_asymm (n m : nat) : n < m -> ~ m < n.
  Proof. lia. Qed.

  Lemma lt_dne (n m : nat) : ~ ~ n < m <-> n < m.
  Proof. lia. Qed.

  Lemma lt_eq_cases (n m : nat) : n <= m <-> n < m \/ n = m.
  Proof. lia. Qed.

  Lemma lt_ge_cases (n m : nat) : n < m \/ m <= n.
  Proof. lia. Qed.

  Lemma lt_gt_cases (n m : nat) : n <> m <-> n < m \/ m < n.
  Proof. lia. Qed.

  Lemma lt_irrefl (x : nat) : ~ x < x.
  Proof. lia. Qed.

  Lemma lt_le_incl (n m : nat) : n < m -> n <= m.
  Proof. lia. Qed.

  Lemma lt_le_pred (n m : nat) : n < m -> n <= pred m.
  Proof. lia. Qed.

  Lemma lt_le_trans (n m p : nat) : n < m -> m <= p -> n < p.
  Proof. lia. Qed.

  Lemma lt_lt_0 (n m : nat) : n < m -> 0 < m.
  Proof. lia. Qed.

  Lemma lt_lt_pred (n m : nat) : n < m -> pred n < m.
  Proof. lia. Qed.

  Lemma lt_lt_succ_r (n m : nat) : n < m -> n < S m.
  Proof. lia. Qed.

  Lemma lt_neq (n m : nat) : n < m -> n <> m.
  Proof. lia. Qed.

  Lemma lt_nge (n m : nat) : n < m <-> ~ m <= n.
  Proof. lia. Qed.

  Lemma lt_pred_l (n : nat) : n <> 0 -> pred n < n.
  Proof. lia. Qed.

  Lemma lt_pred_le (n m : nat) : pred n < m -> n <= m.
  Proof. lia. Qed.

  Lemma lt_pred_lt (n m : nat) : n < pred m -> n < m.
  Proof. lia. Qed.

  Lemma lt_pred_lt_succ (n m : nat) : pred n < m -> n < S m.
  Proof. lia. Qed.

  Lemma lt_stepl (x y z : nat) : x < y -> x = z -> z < y.
  Proof. lia. Qed.

  Lemma lt_stepr (x y z : nat) : x < y -> y = z -> x < z.
  Proof. lia. Qed.

  Lemma lt_succ_diag_r (n : nat) : n < S n.
  Proof. lia. Qed.

  Lemma lt_succ_l (n m : nat) : S n < m -> n < m.
  Proof. lia. Qed.

  Lemma lt_succ_lt_pred (n m : nat) : S n < m <-> n < pred m.
  Proof. lia. Qed.

  Lemma lt_succ_pred (z n : nat) : z < n -> S (pred n) = n.
  Proof. lia. Qed.

  Lemma lt_succ_r (n m : nat) : n < S m <-> n <= m.
  Proof. lia. Qed.

  Lemma lt_total (n m : nat) : n < m \/ n = m \/ m < n.
  Proof. lia. Qed.

  Lemma lt_trans (n m p : nat) : n < m -> m < p -> n < p.
  Proof. lia. Qed.

  Lemma lt_trichotomy (n m : nat) : n < m \/ n = m \/ m < n.
  Proof. lia. Qed.

  Lemma nle_gt (n m : nat) : ~ n <= m <-> m < n.
  Proof. lia. Qed.

  Lemma nle_succ_0 (n : nat) : ~ S n <= 0.
  Proof. lia. Qed.

  Lemma nle_succ_diag_l (n : nat) : ~ S n <= n.
  Proof. lia. Qed.

  Lemma nlt_0_r (n : nat) : ~ n < 0.
  Proof. lia. Qed.

  Lemma nlt_ge (n m : nat) : ~ n < m <-> m <= n.
  Proof. lia. Qed.

  Lemma nlt_succ_diag_l (n : nat) : ~ S n < n.
  Proof. lia. Qed.

  Lemma nlt_succ_r (n m : nat) : ~ m < S n <-> n < m.
  Proof. lia. Qed.

  Lemma eq_le_incl (n m : nat) : n = m -> n <= m.
  Proof. lia. Qed.

  Lemma eq_0_gt_0_cases (n : nat) : n = 0 \/ 0 < n.
  Proof. lia. Qed.

  Lemma neq_0_lt_0 (n : nat) : n <> 0 <-> 0 < n.
  Proof. lia. Qed.

  Lemma succ_le_mono (n m : nat) : n <= m <-> S n <= S m.
  Proof. lia. Qed.

  Lemma succ_lt_mono (n m : nat) : n < m <-> S n < S m.
  Proof. lia. Qed.

  Lemma pred_le_mono (n m : nat) : n <= m -> pred n <= pred m.
  Proof. lia. Qed.

  Lemma pred_lt_mono (n m : nat) : n <> 0 -> n < m <-> pred n < pred m.
  Proof. lia. Qed.

  Lemma lt_exists_pred (z n : nat) : z < n -> exists k : nat, n = S k /\ z <= k.
  Proof. exists (pred n). lia. Qed.

  Lemma lt_exists_pred_strong (z n m : nat) : z < m -> m <= n -> exists k : nat, m = S k /\ z <= k.
  Proof. exists (pred m). lia. Qed.

  Lemma le_exists_sub (n m : nat) : n <= m -> exists p : nat, m = p + n /\ 0 <= p.
  Proof. exists (m - n). lia. Qed.

  (** * Addition and subtraction *)

  Lemma add_0_l (n : nat) : 0 + n = n.
  Proof. reflexivity. Qed.

  Lemma add_1_l (n : nat) : 1 + n = S n.
  Proof. reflexivity. Qed.

  Lemma add_succ_l (n m : nat) : S n + m = S (n + m).
  Proof. reflexivity. Qed.

  Lemma sub_0_l (n : nat) : 0 - n = 0.
  Proof. reflexivity. Qed.

  Lemma sub_succ (n m : nat) : S n - S m = n - m.
  Proof. reflexivity. Qed.

  Lemma add_0_r (n : nat) : n + 0 = n.
  Proof. lia. Qed.

  Lemma add_1_r (n : nat) : n + 1 = S n.
  Proof. lia. Qed.

  Lemma add_assoc (n m p : nat) : n + (m + p) = n + m + p.
  Proof. lia. Qed.

  Lemma add_cancel_l (n m p : nat) : p + n = p + m <-> n = m.
  Proof. lia. Qed.

  Lemma add_cancel_r (n m p : nat) : n + p = m + p <-> n = m.
  Proof. lia. Qed.

  Lemma add_comm (n m : nat) : n + m = m + n.
  Proof. lia. Qed.

  Lemma add_le_cases (n m p q : nat) : n + m <= p + q -> n <= p \/ m <= q.
  Proof. lia. Qed.

  Lemma add_le_lt_mono (n m p q : nat) : n <= m -> p < q -> n + p < m + q.
  Proof. lia. Qed.

  Lemma add_le_mono (n m p q : nat) : n <= m -> p <= q -> n + p <= m + q.
  Proof. lia. Qed.

  Lemma add_le_mono_l (n m p : nat) : n <= m <-> p + n <= p + m.
  Proof. lia. Qed.

  Lemma add_le_mono_r (n m p : nat) : n <= m <-> n + p <= m + p.
  Proof. lia. Qed.

  Lemma add_lt_cases (n m p q : nat) : n + m < p + q -> n < p \/ m < q.
  Proof. lia. Qed.

  Lemma add_lt_le_mono (n m p q : nat) : n < m -> p <= q -> n + p < m + q.
  Proof. lia. Qed.

  Lemma add_lt_mono (n m p q : nat) : n < m -> p < q -> n + p < m + q.
  Proof. lia. Qed.

  Lemma add_lt_mono_l (n m p : nat) : n < m <-> p + n < p + m.
  Proof. lia. Qed.

  Lemma add_lt_mono_r (n m p : nat) : n < m <-> n + p < m + p.
  Proof. lia. Qed.

  Lemma add_neg_cases (n m : nat) : n + m < 0 -> n < 0 \/ m < 0.
  Proof. lia. Qed.

  Lemma add_nonneg_cases (n m : nat) : 0 <= n + m -> 0 <= n \/ 0 <= m.
  Proof. lia. Qed.

  Lemma add_nonneg_nonneg (n m : nat) : 0 <= n -> 0 <= m -> 0 <= n + m.
  Proof. lia. Qed.

  Lemma add_nonneg_pos (n m : nat) : 0 <= n -> 0 < m -> 0 < n + m.
  Proof. lia. Qed.

  Lemma add_nonpos_cases (n m : nat) : n + m <= 0 -> n <= 0 \/ m <= 0.
  Proof. lia. Qed.

  Lemma add_pos_cases (n m : nat) : 0 < n + m -> 0 < n \/ 0 < m.
  Proof. lia. Qed.

  Lemma add_pos_l (n m : nat) : 0 < n -> 0 < n + m.
  Proof. lia. Qed.

  Lemma add_pos_nonneg (n m : nat) : 0 < n -> 0 <= m -> 0 < n + m.
  Proof. lia. Qed.

  Lemma add_pos_pos (n m : nat) : 0 < n -> 0 < m -> 0 < n + m.
  Proof. lia. Qed.

  Lemma add_pos_r (n m : nat) : 0 < m -> 0 < n + m.
  Proof. lia. Qed.

  Lemma add_pred_l (n m : nat) : n <> 0 -> pred n + m = pred (n + m).
  Proof. lia. Qed.

  Lemma add_pred_r (n m : nat) : m <> 0 -> n + pred m = pred (n + m).
  Proof. lia. Qed.

  Lemma add_shuffle0 (n m p : nat) : n + m + p = n + p + m.
  Proof. lia. Qed.

  Lemma add_shuffle1 (n m p q : nat) : n + m + (p + q) = n + p + (m + q).
  Proof. lia. Qed.

  Lemma add_shuffle2 (n m p q : nat) : n + m + (p + q) = n + q + (m + p).
  Proof. lia. Qed.

  Lemma add_shuffle3 (n m p : nat) : n + (m + p) = m + (n + p).
  Proof. lia. Qed.

  Lemma add_sub (n m : nat) : n + m - m = n.
  Proof. lia. Qed.

  Lemma add_sub_assoc (n m p : nat) : p <= m -> n + (m - p) = n + m - p.
  Proof. lia. Qed.

  Lemma add_sub_eq_l (n m p : nat) : m + p = n -> n - m = p.
  Proof. lia. Qed.

  Lemma add_sub_eq_nz (n m p : nat) : p <> 0 -> n - m = p -> m + p = n.
  Proof. lia. Qed.

  Lemma add_sub_eq_r (n m p : nat) : m + p = n -> n - p = m.
  Proof. lia. Qed.

  Lemma add_sub_swap (n m p : nat) : p <= n -> n + m - p = n - p + m.
  Proof. lia. Qed.

  Lemma add_succ_comm (n m : nat) : S n + m = n + S m.
  Proof. lia. Qed.

  Lemma add_succ_r (n m : nat) : n + S m = S (n + m).
  Proof. lia. Qed.

  Lemma sub_0_le (n m : nat) : n - m = 0 <-> n <= m.
  Proof. lia. Qed.

  Lemma sub_0_r (n : nat) : n - 0 = n.
  Proof. lia. Qed.

  Lemma sub_1_r (n : nat) : n - 1 = pred n.
  Proof. lia. Qed.

  Lemma sub_add (n m : nat) : n <= m -> m - n + n = m.
  Proof. lia. Qed.

  Lemma sub_add_distr (n m p : nat) : n - (m + p) = n - m - p.
  Proof. lia. Qed.

  Lemma sub_add_le (n m : nat) : n <= n - m + m.
  Proof. lia. Qed.

  Lemma sub_diag (n : nat) : n - n = 0.
  Proof. lia. Qed.

  Lemma sub_gt (n m : nat) : m < n -> n - m <> 0.
  Proof. lia. Qed.

  Lemma sub_le_mono_l (n m p : nat) : n <= m -> p - m <= p - n.
  Proof. lia. Qed.

  Lemma sub_le_mono_r (n m p : nat) : n <= m -> n - p <= m - p.
  Proof. lia. Qed.

  Lemma sub_lt (n m : nat) : m <= n -> 0 < m -> n - m < n.
  Proof. lia. Qed.

  Lemma sub_succ_l (n m : nat) : n <= m -> S m - n = S (m - n).
  Proof. lia. Qed.

  Lemma sub_succ_r (n m : nat) : n - S m = pred (n - m).
  Proof. lia. Qed.

  Lemma le_add_l (n m : nat) : n <= m + n.
  Proof. lia. Qed.

  Lemma le_add_le_sub_l (n m p : nat) : n + p <= m -> p <= m - n.
  Proof. lia. Qed.

  Lemma le_add_le_sub_r (n m p : nat) : n + p <= m -> n <= m - p.
  Proof. lia. Qed.

  Lemma le_add_r (n m : nat) : n <= n + m.
  Proof. lia. Qed.

  Lemma le_le_add_le (n m p q : nat) : n <= m -> p + m <= q + n -> p <= q.
  Proof. lia. Qed.

  Lemma le_lt_add_lt (n m p q : nat) : n <= m -> p + m < q + n -> p < q.
  Proof. lia. Qed.

  Lemma le_sub_l (n m : nat) : n - m <= n.
  Proof. lia. Qed.

  Lemma le_sub_le_add_l (n m p : nat) : n - m <= p <-> n <= m + p.
  Proof. lia. Qed.

  Lemma le_sub_le_add_r (n m p : nat) : n - p <= m <-> n <= m + p.
  Proof. lia. Qed.

  Lemma lt_add_lt_sub_l (n m p : nat) : n + p < m <-> p < m - n.
  Proof. lia. Qed.

  Lemma lt_add_lt_sub_r (n m p : nat) : n + p < m <-> n < m - p.
  Proof. lia. Qed.

  Lemma lt_add_pos_l (n m : nat) : 0 < n -> m < n + m.
  Proof. lia. Qed.

  Lemma lt_add_pos_r (n m : nat) : 0 < n -> m < m + n.
  Proof. lia. Qed.

  Lemma lt_le_add_lt (n m p q : nat) : n < m -> p + m <= q + n -> p < q.
  Proof. lia. Qed.

  Lemma lt_lt_add_l (n m p : nat) : n < m -> n < p + m.
  Proof. lia. Qed.

  Lemma lt_lt_add_r (n m p : nat) : n < m -> n < m + p.
  Proof. lia. Qed.

  Lemma lt_sub_lt_add_l (n m p : nat) : n - m < p -> n < m + p.
  Proof. lia. Qed.

  Lemma lt_sub_lt_add_r (n m p : nat) : n - p < m -> n < m + p.
  Proof. lia. Qed.

  Lemma eq_add_0 (n m : nat) : n + m = 0 <-> n = 0 /\ m = 0.
  Proof. lia. Qed.

  Lemma eq_add_1 (n m : nat) : n + m = 1 -> n = 1 /\ m = 0 \/ n = 0 /\ m = 1.
  Proof. lia. Qed.

  Lemma succ_add_discr (n m : nat) : m <> S (n + m).
  Proof. lia. Qed.

  Lemma add_dichotomy (n m : nat) : (exists p : nat, p + n = m) \/ (exists p : nat, p + m = n).
  Proof. destruct (le_ge_cases n m); [left; exists (m - n) | right; exists (n - m)]; lia. Qed.

  Lemma eq_add_succ (n m : nat) :
    (exists p : nat, n + m = S p) <-> (exists n' : nat, n = S n') \/ (exists m' : nat, m = S m').
  Proof.
    split.
    - intros [p E]. destruct n as [| n]; [right; exists p; exact E | left; exists n; reflexivity].
    - intros [[k E] | [k E]]; exists (pred (n + m)); lia.
  Qed.

  Definition le_alt (n m : nat) := exists p, p + n = m.
  Definition lt_alt (n m : nat) := exists p, S p + n = m.

  Lemma le_equiv (n m : nat) : le_alt n m <-> n <= m.
  Proof. split; [intros [p E] | exists (m - n)]; lia. Qed.

  Lemma lt_equiv (n m : nat) : lt_alt n m <-> n < m.
  Proof. split; [intros [p E] | exists (m - S n)]; lia. Qed.

  Lemma le_alt_dichotomy (n m : nat) : le_alt n m \/ le_alt m n.
  Proof. apply add_dichotomy. Qed.

  (** * Induction *)

  Lemma lt_wf_0 : well_founded lt.
  Proof.
    intro n. induction n as [| n IH]; constructor; intros m L; [lia |].
    constructor. intros k K. apply (Acc_inv IH). lia.
  Qed.

  Local Lemma by_measure (f : nat -> nat) (P : nat -> Prop) :
    (forall n, (forall m, f m < f n -> P m) -> P n) -> forall n, P n.
  Proof.
    intros step n. assert (below : forall k m, f m < k -> P m); [| exact (below _ n (le_n _))].
    intro k. induction k as [| k IH]; intros m L; [lia |]. apply step. intros p K. apply IH. lia.
  Qed.

  Lemma lt_wf (z : nat) : well_founded (fun n m : nat => z <= n < m).
  Proof. unfold well_founded. apply (by_measure (fun n => n)). intros n IH. constructor. intros m L. apply IH. lia. Qed.

  Lemma gt_wf (z : nat) : well_founded (fun n m : nat => m < n <= z).
  Proof.
    unfold well_founded. apply (by_measure (fun n => z - n)). intros n IH. constructor. intros m L. apply IH. lia.
  Qed.

  Lemma induction (A : nat -> Prop) :
    Proper (eq ==> iff) A -> A 0 -> (forall n : nat, A n -> A (S n)) -> forall n : nat, A n.
  Proof. intros _. apply nat_ind. Qed.

  Lemma case_analysis (A : nat -> Prop) :
    Proper (eq ==> iff) A -> A 0 -> (forall n : nat, A (S n)) -> forall n : nat, A n.
  Proof. intros _ base step [| n]; auto. Qed.

  Lemma bi_induction (A : nat -> Prop) :
    Proper (eq ==> iff) A -> A 0 -> (forall n : nat, A n <-> A (S n)) -> forall n : nat, A n.
  Proof. intros _ base step. apply (nat_ind A base). intro n. exact (proj1 (step n)). Qed.

  Lemma pair_induction (A : nat -> Prop) :
    Proper (eq ==> iff) A -> A 0 -> A 1 -> (forall n : nat, A n -> A (S n) -> A (S (S n))) -> forall n : nat, A n.
  Proof.
    intros _ A0 A1 step n. enough (both : A n /\ A (S n)) by exact (proj1 both).
    induction n as [| n [IH IH']]; auto.
  Qed.

  Lemma double_induction (R : nat -> nat -> Prop) :
    Proper (eq ==> eq ==> iff) R -> (forall m : nat, R 0 m) -> (forall n : nat, R (S n) 0) ->
    (forall n m : nat, R n m -> R (S n) (S m)) -> forall n m : nat, R n m.
  Proof. intros _. apply nat_double_ind. Qed.

  Lemma two_dim_induction (R : nat -> nat -> Prop) :
    Proper (eq ==> eq ==> iff) R -> R 0 0 -> (forall n m : nat, R n m -> R n (S m)) ->
    (forall n : nat, (forall m : nat, R n m) -> R (S n) 0) -> forall n m : nat, R n m.
  Proof. intros _ base along down n. induction n as [| n IH]; intro m; induction m; auto. Qed.

  Lemma le_ind_rel (R : relation nat) :
    Proper (eq ==> eq ==> iff) R -> (forall m : nat, R 0 m) -> (forall n m : nat, n <= m -> R n m -> R (S n) (S m)) ->
    forall n m : nat, n <= m -> R n m.
  Proof. intros _. apply le_elim_rel. Qed.

  Lemma lt_ind_rel (R : relation nat) :
    Proper (eq ==> eq ==> iff) R -> (forall m : nat, R 0 (S m)) ->
    (forall n m : nat, n < m -> R n m -> R (S n) (S m)) -> forall n m : nat, n < m -> R n m.
  Proof.
    intros _ base step n [| m] L; [lia |].
    apply (le_elim_rel (fun n m => R n (S m))); [exact base | intros p q K; apply step |]; lia.
  Qed.

  Lemma strong_right_induction (A : nat -> Prop) :
    Proper (eq ==> iff) A ->
    forall z : nat, (forall n : nat, z <= n -> (forall m : nat, z <= m -> m < n -> A m) -> A n) ->
    forall n : nat, z <= n -> A n.
  Proof. intros _ z step. apply (by_measure (fun n => n) (fun n => z <= n -> A n)). auto. Qed.

  Lemma strong_left_induction (A : nat -> Prop) :
    Proper (eq ==> iff) A ->
    forall z : nat, (forall n : nat, n <= z -> (forall m : nat, m <= z -> S n <= m -> A m) -> A n) ->
    forall n : nat, n <= z -> A n.
  Proof.
    intros _ z step. apply (by_measure (fun n => z - n) (fun n => n <= z -> A n)).
    intros n IH L. apply (step n L). intros m above below. apply IH; lia.
  Qed.

  Lemma strong_right_induction' (A : nat -> Prop) :
    Proper (eq ==> iff) A -> forall z : nat, (forall n : nat, n <= z -> A n) ->
    (forall n : nat, z <= n -> (forall m : nat, z <= m -> m < n -> A m) -> A n) -> forall n : nat, A n.
  Proof.
    intros proper z low step n.
    destruct (le_ge_cases n z) as [L | L]; [auto | exact (strong_right_induction A proper z step n L)].
  Qed.

  Lemma strong_left_induction' (A : nat -> Prop) :
    Proper (eq ==> iff) A -> forall z : nat, (forall n : nat, z <= n -> A n) ->
    (forall n : nat, n <= z -> (forall m : nat, m <= z -> S n <= m -> A m) -> A n) -> forall n : nat, A n.
  Proof.
    intros proper z high step n.
    destruct (le_ge_cases n z) as [L | L]; [exact (strong_left_induction A proper z step n L) | auto].
  Qed.

  Lemma rs_rs' (A : nat -> Prop) :
    Proper (eq ==> iff) A -> forall z : nat, A z -> (forall n : nat, z <= n -> A n -> A (S n)) ->
    forall n : nat, z <= n -> (forall m : nat, z <= m -> m < n -> A m) -> A n.
  Proof. intros _ z base step n L below. destruct L as [| n L]; auto. Qed.

  Lemma ls_ls' (A : nat -> Prop) :
    Proper (eq ==> iff) A -> forall z : nat, A z -> (forall n : nat, n < z -> A (S n) -> A n) ->
    forall n : nat, n <= z -> (forall m : nat, m <= z -> S n <= m -> A m) -> A n.
  Proof.
    intros _ z base step n L above. destruct (eq_dec n z) as [-> | N]; [exact base |].
    apply step; [| apply above]; lia.
  Qed.

  Lemma right_induction (A : nat -> Prop) :
    Proper (eq ==> iff) A -> forall z : nat, A z -> (forall n : nat, z <= n -> A n -> A (S n)) ->
    forall n : nat, z <= n -> A n.
  Proof. intros _ z base step n L. induction L; auto. Qed.

  Lemma left_induction (A : nat -> Prop) :
    Proper (eq ==> iff) A -> forall z : nat, A z -> (forall n : nat, n < z -> A (S n) -> A n) ->
    forall n : nat, n <= z -> A n.
  Proof. intros proper z base step. exact (strong_left_induction A proper z (ls_ls' A proper z base step)). Qed.

  Lemma le_ind (A : nat -> Prop) :
    Proper (eq ==> iff) A -> forall n : nat, A n -> (forall m : nat, n <= m -> A m -> A (S m)) ->
    forall m : nat, n <= m -> A m.
  Proof. intros proper n. apply (right_induction A proper). Qed.

  Lemma lt_ind (A : nat -> Prop) :
    Proper (eq ==> iff) A -> forall n : nat, A (S n) -> (forall m : nat, n < m -> A m -> A (S m)) ->
    forall m : nat, n < m -> A m.
  Proof. intros proper n. apply (right_induction A proper (S n)). Qed.

  Lemma order_induction (A : nat -> Prop) :
    Proper (eq ==> iff) A -> forall z : nat, A z -> (forall n : nat, z <= n -> A n -> A (S n)) ->
    (forall n : nat, n < z -> A (S n) -> A n) -> forall n : nat, A n.
  Proof.
    intros proper z base up down n.
    destruct (le_ge_cases n z); [apply (left_induction A proper z) | apply (right_induction A proper z)]; assumption.
  Qed.

  Lemma order_induction' (A : nat -> Prop) :
    Proper (eq ==> iff) A -> forall z : nat, A z -> (forall n : nat, z <= n -> A n -> A (S n)) ->
    (forall n : nat, n <= z -> A n -> A (pred n)) -> forall n : nat, A n.
  Proof. intros proper z base up down. exact (order_induction A proper z base up (fun n => down (S n))). Qed.

  Lemma order_induction_0 (A : nat -> Prop) :
    Proper (eq ==> iff) A -> A 0 -> (forall n : nat, 0 <= n -> A n -> A (S n)) ->
    (forall n : nat, n < 0 -> A (S n) -> A n) -> forall n : nat, A n.
  Proof. intro proper. apply (order_induction A proper). Qed.

  Lemma order_induction'_0 (A : nat -> Prop) :
    Proper (eq ==> iff) A -> A 0 -> (forall n : nat, 0 <= n -> A n -> A (S n)) ->
    (forall n : nat, n <= 0 -> A n -> A (pred n)) -> forall n : nat, A n.
  Proof. intro proper. apply (order_induction' A proper). Qed.

  Lemma right_induction' (A : nat -> Prop) :
    Proper (eq ==> iff) A -> forall z : nat, (forall n : nat, n <= z -> A n) ->
    (forall n : nat, z <= n -> A n -> A (S n)) -> forall n : nat, A n.
  Proof. intros proper z low step. apply (order_induction A proper z); auto using lt_le_incl. Qed.

  Lemma left_induction' (A : nat -> Prop) :
    Proper (eq ==> iff) A -> forall z : nat, (forall n : nat, z <= n -> A n) ->
    (forall n : nat, n < z -> A (S n) -> A n) -> forall n : nat, A n.
  Proof. intros proper z high step. apply (order_induction A proper z); auto. Qed.

  Lemma central_induction (A : nat -> Prop) :
    Proper (eq ==> iff) A -> forall z : nat, A z -> (forall n : nat, A n <-> A (S n)) -> forall n : nat, A n.
  Proof.
    intros proper z base step.
    apply (order_induction A proper z base); intros n _; [exact (proj1 (step n)) | exact (proj2 (step n))].
  Qed.

  Lemma rbase (A : nat -> Prop) (z m : nat) : z <= m -> m < z -> A m.
  Proof. intros. exfalso. lia. Qed.

  Lemma lbase (A : nat -> Prop) (z m : nat) : m <= z -> S z <= m -> A m.
  Proof. intros. exfalso. lia. Qed.

  Lemma A'A_right (A : nat -> Prop) (z : nat) :
    (forall n m : nat, z <= m -> m < n -> A m) -> forall n : nat, z <= n -> A n.
  Proof. intros H n L. exact (H (S n) n L (le_n _)). Qed.

  Lemma A'A_left (A : nat -> Prop) (z : nat) :
    (forall n m : nat, m <= z -> n <= m -> A m) -> forall n : nat, n <= z -> A n.
  Proof. intros H n L. exact (H n n L (le_n _)). Qed.

  Lemma rs'_rs'' (A : nat -> Prop) :
    Proper (eq ==> iff) A ->
    forall z : nat, (forall n : nat, z <= n -> (forall m : nat, z <= m -> m < n -> A m) -> A n) ->
    forall n : nat, (forall m : nat, z <= m -> m < n -> A m) <-> (forall m : nat, z <= m -> m < S n -> A m).
  Proof.
    intros _ z step n. split; intros H m L K; [| apply H; lia].
    destruct (eq_dec m n) as [-> | N]; [auto | apply H; lia].
  Qed.

  Lemma ls'_ls'' (A : nat -> Prop) :
    Proper (eq ==> iff) A ->
    forall z : nat, (forall n : nat, n <= z -> (forall m : nat, m <= z -> S n <= m -> A m) -> A n) ->
    forall n : nat, (forall m : nat, m <= z -> n <= m -> A m) <-> (forall m : nat, m <= z -> S n <= m -> A m).
  Proof.
    intros _ z step n. split; intros H m L K; [apply H; lia |].
    destruct (eq_dec m n) as [-> | N]; [auto | apply H; lia].
  Qed.

  Definition recursion {A} : A -> (nat -> A -> A) -> nat -> A := nat_rect (fun _ => A).

  Lemma recursion_0 {A : Type} (a : A) (f : nat -> A -> A) : recursion a f 0 = a.
  Proof. reflexivity. Qed.

  (** * Boolean comparisons *)

  Lemma compare_succ (n m : nat) : (S n ?= S m) = (n ?= m).
  Proof. reflexivity. Qed.

  Lemma compare_spec (x y : nat) : CompareSpec (x = y) (x < y) (y < x) (x ?= y).
  Proof. revert y. induction x as [| x IH]; intros [| y]; simpl; try destruct (IH y); constructor; lia. Qed.

  Lemma eqb_compare (x y : nat) : (x =? y) = match x ?= y with | Eq => true | _ => false end.
  Proof. unfold ltb. revert y. induction x as [| x IH]; intros [| y]; try reflexivity. apply IH. Qed.

  Lemma ltb_compare (x y : nat) : (x <? y) = match x ?= y with | Lt => true | _ => false end.
  Proof. unfold ltb. revert y. induction x as [| x IH]; intros [| y]; try reflexivity. apply IH. Qed.

  Lemma leb_compare (x y : nat) : (x <=? y) = match x ?= y with | Gt => false | _ => true end.
  Proof. revert y. induction x as [| x IH]; intros [| y]; try reflexivity. apply IH. Qed.

  (* Replaces each test in the goal by its results, and concludes by arithmetic. *)
  Local Ltac compare_all :=
    rewrite ?eqb_compare, ?leb_compare, ?ltb_compare;
    repeat match goal with |- context [compare ?x ?y] => destruct (compare_spec x y) end;
    simpl; repeat split; intros; first [ reflexivity | discriminate | lia | congruence ].

  Lemma compare_antisym (n m : nat) : (m ?= n) = CompOpp (n ?= m).
  Proof. compare_all. Qed.

  Lemma compare_eq (x y : nat) : (x ?= y) = Eq -> x = y.
  Proof. compare_all. Qed.

  Lemma compare_eq_iff (n m : nat) : (n ?= m) = Eq <-> n = m.
  Proof. compare_all. Qed.

  Lemma compare_ge_iff (x y : nat) : (x ?= y) <> Lt <-> y <= x.
  Proof. compare_all. Qed.

  Lemma compare_gt_iff (x y : nat) : (x ?= y) = Gt <-> y < x.
  Proof. compare_all. Qed.

  Lemma compare_le_iff (n m : nat) : (n ?= m) <> Gt <-> n <= m.
  Proof. compare_all. Qed.

  Lemma compare_lt_iff (n m : nat) : (n ?= m) = Lt <-> n < m.
  Proof. compare_all. Qed.

  Lemma compare_nge_iff (x y : nat) : (x ?= y) = Lt <-> ~ y <= x.
  Proof. compare_all. Qed.

  Lemma compare_ngt_iff (x y : nat) : (x ?= y) <> Gt <-> ~ y < x.
  Proof. compare_all. Qed.

  Lemma compare_nle_iff (x y : nat) : (x ?= y) = Gt <-> ~ x <= y.
  Proof. compare_all. Qed.

  Lemma compare_nlt_iff (x y : nat) : (x ?= y) <> Lt <-> ~ x < y.
  Proof. compare_all. Qed.

  Lemma compare_refl (x : nat) : (x ?= x) = Eq.
  Proof. compare_all. Qed.

  Lemma eqb_eq (n m : nat) : (n =? m) = true <-> n = m.
  Proof. compare_all. Qed.

  Lemma eqb_neq (x y : nat) : (x =? y) = false <-> x <> y.
  Proof. compare_all. Qed.

  Lemma eqb_refl (x : nat) : (x =? x) = true.
  Proof. compare_all. Qed.

  Lemma eqb_sym (x y : nat) : (x =? y) = (y =? x).
  Proof. compare_all. Qed.

  Lemma leb_antisym (x y : nat) : (y <=? x) = negb (x <? y).
  Proof. compare_all. Qed.

  Lemma leb_gt (x y : nat) : (x <=? y) = false <-> y < x.
  Proof. compare_all. Qed.

  Lemma leb_le (n m : nat) : (n <=? m) = true <-> n <= m.
  Proof. compare_all. Qed.

  Lemma leb_nle (x y : nat) : (x <=? y) = false <-> ~ x <= y.
  Proof. compare_all. Qed.

  Lemma leb_refl (x : nat) : (x <=? x) = true.
  Proof. compare_all. Qed.

  Lemma ltb_antisym (x y : nat) : (y <? x) = negb (x <=? y).
  Proof. compare_all. Qed.

  Lemma ltb_ge (x y : nat) : (x <? y) = false <-> y <= x.
  Proof. compare_all. Qed.

  Lemma ltb_irrefl (x : nat) : (x <? x) = false.
  Proof. compare_all. Qed.

  Lemma ltb_lt (n m : nat) : (n <? m) = true <-> n < m.
  Proof. compare_all. Qed.

  Lemma ltb_nlt (x y : nat) : (x <? y) = false <-> ~ x < y.
  Proof. compare_all. Qed.

  Lemma eqb_spec (x y : nat) : Bool.reflect (x = y) (x =? y).
  Proof. apply Bool.iff_reflect, iff_sym, eqb_eq. Defined.

  Lemma leb_spec0 (x y : nat) : Bool.reflect (x <= y) (x <=? y).
  Proof. apply Bool.iff_reflect, iff_sym, leb_le. Defined.

  Lemma ltb_spec0 (x y : nat) : Bool.reflect (x < y) (x <? y).
  Proof. apply Bool.iff_reflect, iff_sym, ltb_lt. Defined.

  Lemma leb_spec (x y : nat) : BoolSpec (x <= y) (y < x) (x <=? y).
  Proof. destruct (leb_spec0 x y); constructor; lia. Qed.

  Lemma ltb_spec (x y : nat) : BoolSpec (x < y) (y <= x) (x <? y).
  Proof. destruct (ltb_spec0 x y); constructor; lia. Qed.

  (** * Multiplication *)

  Lemma mul_0_l (n : nat) : 0 * n = 0.
  Proof. reflexivity. Qed.

  Lemma mul_0_r (n : nat) : n * 0 = 0.
  Proof. lia. Qed.

  Lemma mul_1_l (n : nat) : 1 * n = n.
  Proof. lia. Qed.

  Lemma mul_1_r (n : nat) : n * 1 = n.
  Proof. lia. Qed.

  Lemma mul_succ_l (n m : nat) : S n * m = n * m + m.
  Proof. lia. Qed.

  Lemma mul_succ_r (n m : nat) : n * S m = n * m + n.
  Proof. lia. Qed.

  Lemma mul_comm (n m : nat) : n * m = m * n.
  Proof. lia. Qed.

  Lemma mul_assoc (n m p : nat) : n * (m * p) = n * m * p.
  Proof. lia. Qed.

  Lemma mul_add_distr_l (n m p : nat) : n * (m + p) = n * m + n * p.
  Proof. lia. Qed.

  Lemma mul_add_distr_r (n m p : nat) : (n + m) * p = n * p + m * p.
  Proof. lia. Qed.

  Lemma mul_shuffle0 (n m p : nat) : n * m * p = n * p * m.
  Proof. lia. Qed.

  Lemma mul_shuffle1 (n m p q : nat) : n * m * (p * q) = n * p * (m * q).
  Proof. lia. Qed.

  Lemma mul_shuffle2 (n m p q : nat) : n * m * (p * q) = n * q * (m * p).
  Proof. lia. Qed.

  Lemma mul_shuffle3 (n m p : nat) : n * (m * p) = m * (n * p).
  Proof. lia. Qed.

  Lemma mul_2_mono_l (n m : nat) : n < m -> 1 + 2 * n < 2 * m.
  Proof. lia. Qed.

  Lemma double_above (n m : nat) : n < m -> 2 * n + 1 < 2 * m.
  Proof. lia. Qed.

  Lemma double_below (n m : nat) : n <= m -> 2 * n < 2 * m + 1.
  Proof. lia. Qed.

  Lemma mul_lt_pred (p q n m : nat) : S p = q -> p * n < p * m <-> q * n + m < q * m + n.
  Proof. intros <-. lia. Qed.

  Lemma mul_le_mono_l (n m p : nat) : n <= m -> p * n <= p * m.
  Proof. intro L. induction p as [| p IH]; lia. Qed.

  (* Multiplies both sides of an inequality by [p]. *)
  Local Ltac scale L p := pose proof (mul_le_mono_l _ _ p L).

  Lemma mul_le_mono_r (n m p : nat) : n <= m -> n * p <= m * p.
  Proof. intro L. scale L p. lia. Qed.

  Lemma mul_le_mono (n m p q : nat) : n <= m -> p <= q -> n * p <= m * q.
  Proof. intros L K. scale L p. scale K m. lia. Qed.

  Lemma mul_lt_mono (n m p q : nat) : n < m -> p < q -> n * p < m * q.
  Proof. intros L K. scale L p. scale K m. lia. Qed.

  (* Proves that multiplying by [p] preserves and reflects how [n] and [m] compare. *)
  Local Ltac by_scaling n m p :=
    let L := fresh "L" in destruct (lt_trichotomy n m) as [L | [L | L]]; [scale L p | rewrite L | scale L p]; lia.

  Lemma mul_lt_mono_pos_l (p n m : nat) : 0 < p -> n < m <-> p * n < p * m.
  Proof. by_scaling n m p. Qed.

  Lemma mul_lt_mono_pos_r (p n m : nat) : 0 < p -> n < m <-> n * p < m * p.
  Proof. by_scaling n m p. Qed.

  Lemma mul_le_mono_pos_l (n m p : nat) : 0 < p -> n <= m <-> p * n <= p * m.
  Proof. by_scaling n m p. Qed.

  Lemma mul_le_mono_pos_r (n m p : nat) : 0 < p -> n <= m <-> n * p <= m * p.
  Proof. by_scaling n m p. Qed.

  Lemma mul_cancel_l (n m p : nat) : p <> 0 -> p * n = p * m <-> n = m.
  Proof. by_scaling n m p. Qed.

  Lemma mul_cancel_r (n m p : nat) : p <> 0 -> n * p = m * p <-> n = m.
  Proof. by_scaling n m p. Qed.

  Lemma mul_le_mono_nonneg_l (n m p : nat) : 0 <= p -> n <= m -> p * n <= p * m.
  Proof. by_scaling n m p. Qed.

  Lemma mul_le_mono_nonneg_r (n m p : nat) : 0 <= p -> n <= m -> n * p <= m * p.
  Proof. by_scaling n m p. Qed.

  Lemma mul_id_l (n m : nat) : m <> 0 -> n * m = m <-> n = 1.
  Proof. by_scaling n 1 m. Qed.

  Lemma mul_id_r (n m : nat) : n <> 0 -> n * m = n <-> m = 1.
  Proof. by_scaling m 1 n. Qed.

  Lemma mul_le_mono_nonneg (n m p q : nat) : 0 <= n -> n <= m -> 0 <= p -> p <= q -> n * p <= m * q.
  Proof. auto using mul_le_mono. Qed.

  Lemma mul_lt_mono_nonneg (n m p q : nat) : 0 <= n -> n < m -> 0 <= p -> p < q -> n * p < m * q.
  Proof. auto using mul_lt_mono. Qed.

  Lemma mul_le_mono_nonpos_l (n m p : nat) : p <= 0 -> n <= m -> p * m <= p * n.
  Proof. intros. replace p with 0; lia. Qed.

  Lemma mul_le_mono_nonpos_r (n m p : nat) : p <= 0 -> n <= m -> m * p <= n * p.
  Proof. intros. replace p with 0; lia. Qed.

  Lemma mul_le_mono_neg_l (n m p : nat) : p < 0 -> n <= m <-> p * m <= p * n.
  Proof. lia. Qed.

  Lemma mul_le_mono_neg_r (n m p : nat) : p < 0 -> n <= m <-> m * p <= n * p.
  Proof. lia. Qed.

  Lemma mul_lt_mono_neg_l (p n m : nat) : p < 0 -> n < m <-> p * m < p * n.
  Proof. lia. Qed.

  Lemma mul_lt_mono_neg_r (p n m : nat) : p < 0 -> n < m <-> m * p < n * p.
  Proof. lia. Qed.

  Lemma mul_neg_neg (n m : nat) : n < 0 -> m < 0 -> 0 < n * m.
  Proof. lia. Qed.

  Lemma mul_neg_pos (n m : nat) : n < 0 -> 0 < m -> n * m < 0.
  Proof. lia. Qed.

  Lemma mul_pos_neg (n m : nat) : 0 < n -> m < 0 -> n * m < 0.
  Proof. lia. Qed.

  Lemma mul_nonneg_nonneg (n m : nat) : 0 <= n -> 0 <= m -> 0 <= n * m.
  Proof. intros. apply le_0_n. Qed.

  Lemma square_nonneg (a : nat) : 0 <= a * a.
  Proof. intros. apply le_0_n. Qed.

  Lemma mul_nonneg_cancel_l (n m : nat) : 0 < n -> 0 <= n * m <-> 0 <= m.
  Proof. split; intros; apply le_0_n. Qed.

  Lemma mul_nonneg_cancel_r (n m : nat) : 0 < m -> 0 <= n * m <-> 0 <= n.
  Proof. split; intros; apply le_0_n. Qed.

  Lemma eq_mul_0 (n m : nat) : n * m = 0 <-> n = 0 \/ m = 0.
  Proof. destruct n as [| n], m as [| m]; try pose proof (le_0_n (n * m)); lia. Qed.

  Lemma mul_eq_0 (n m : nat) : n * m = 0 <-> n = 0 \/ m = 0.
  Proof. destruct n as [| n], m as [| m]; try pose proof (le_0_n (n * m)); lia. Qed.

  Lemma eq_mul_0_l (n m : nat) : n * m = 0 -> m <> 0 -> n = 0.
  Proof. destruct n as [| n], m as [| m]; try pose proof (le_0_n (n * m)); lia. Qed.

  Lemma eq_mul_0_r (n m : nat) : n * m = 0 -> n <> 0 -> m = 0.
  Proof. destruct n as [| n], m as [| m]; try pose proof (le_0_n (n * m)); lia. Qed.

  Lemma mul_eq_0_l (n m : nat) : n * m = 0 -> m <> 0 -> n = 0.
  Proof. destruct n as [| n], m as [| m]; try pose proof (le_0_n (n * m)); lia. Qed.

  Lemma mul_eq_0_r (n m : nat) : n * m = 0 -> n <> 0 -> m = 0.
  Proof. destruct n as [| n], m as [| m]; try pose proof (le_0_n (n * m)); lia. Qed.

  Lemma neq_mul_0 (n m : nat) : n <> 0 /\ m <> 0 <-> n * m <> 0.
  Proof. destruct n as [| n], m as [| m]; try pose proof (le_0_n (n * m)); lia. Qed.

  Lemma lt_0_mul (n m : nat) : 0 < n * m <-> 0 < n /\ 0 < m \/ m < 0 /\ n < 0.
  Proof. destruct n as [| n], m as [| m]; try pose proof (le_0_n (n * m)); lia. Qed.

  Lemma lt_0_mul' (n m : nat) : 0 < n * m <-> 0 < n /\ 0 < m.
  Proof. destruct n as [| n], m as [| m]; try pose proof (le_0_n (n * m)); lia. Qed.

  Lemma mul_pos_pos (n m : nat) : 0 < n -> 0 < m -> 0 < n * m.
  Proof. destruct n as [| n], m as [| m]; try pose proof (le_0_n (n * m)); lia. Qed.

  Lemma mul_pos_cancel_l (n m : nat) : 0 < n -> 0 < n * m <-> 0 < m.
  Proof. destruct n as [| n], m as [| m]; try pose proof (le_0_n (n * m)); lia. Qed.

  Lemma mul_pos_cancel_r (n m : nat) : 0 < m -> 0 < n * m <-> 0 < n.
  Proof. destruct n as [| n], m as [| m]; try pose proof (le_0_n (n * m)); lia. Qed.

  Lemma eq_mul_1 (n m : nat) : n * m = 1 <-> n = 1 /\ m = 1.
  Proof. destruct n as [| [| n]]; [lia | lia |]. destruct m as [| m]; [| pose proof (le_0_n (n * m))]; lia. Qed.

  Lemma mul_eq_1 (n m : nat) : n * m = 1 <-> n = 1 /\ m = 1.
  Proof. destruct n as [| [| n]]; [lia | lia |]. destruct m as [| m]; [| pose proof (le_0_n (n * m))]; lia. Qed.

  Lemma eq_mul_1_nonneg (n m : nat) : 0 <= n -> n * m = 1 -> n = 1 /\ m = 1.
  Proof. intros _. apply eq_mul_1. Qed.

  Lemma eq_mul_1_nonneg' (n m : nat) : 0 <= m -> n * m = 1 -> n = 1 /\ m = 1.
  Proof. intros _. apply eq_mul_1. Qed.

  Lemma lt_1_mul_pos (n m : nat) : 1 < n -> 0 < m -> 1 < n * m.
  Proof. intros L K. scale K n. lia. Qed.

  Lemma add_le_mul (a b : nat) : 1 < a -> 1 < b -> a + b <= a * b.
  Proof. intros L K. scale L b. scale K a. lia. Qed.

  Lemma mul_sub_distr_l (n m p : nat) : p * (n - m) = p * n - p * m.
  Proof.
    destruct (le_ge_cases n m) as [L | L]; scale L p.
    - replace (n - m) with 0; lia.
    - destruct (le_exists_sub _ _ L) as [k [-> _]]. rewrite add_sub. lia.
  Qed.

  Lemma mul_sub_distr_r (n m p : nat) : (n - m) * p = n * p - m * p.
  Proof.
    destruct (le_ge_cases n m) as [L | L]; scale L p.
    - replace (n - m) with 0; lia.
    - destruct (le_exists_sub _ _ L) as [k [-> _]]. rewrite add_sub. lia.
  Qed.

  Lemma mul_pred_r (n m : nat) : n * pred m = n * m - n.
  Proof. destruct m; simpl pred; lia. Qed.

  Lemma tail_add_spec (n m : nat) : tail_add n m = n + m.
  Proof. revert m. induction n as [| n IH]; intro m; simpl; rewrite ?IH; lia. Qed.

  Lemma tail_addmul_spec (r n m : nat) : tail_addmul r n m = r + n * m.
  Proof. revert r. induction n as [| n IH]; intro r; simpl; rewrite ?IH, ?tail_add_spec; lia. Qed.

  Lemma tail_mul_spec (n m : nat) : tail_mul n m = n * m.
  Proof. apply tail_addmul_spec. Qed.

  (** * Doubles and squares *)

  Lemma double_S (n : nat) : double (S n) = S (S (double n)).
  Proof. unfold double. lia. Qed.

  Lemma double_add (n m : nat) : double (n + m) = double n + double m.
  Proof. unfold double. lia. Qed.

  Lemma double_twice (n : nat) : double n = 2 * n.
  Proof. unfold double. lia. Qed.

  Lemma square_spec (n : nat) : square n = n * n.
  Proof. reflexivity. Qed.

  Lemma eq_square_0 (n : nat) : n * n = 0 <-> n = 0.
  Proof. pose proof (eq_mul_0 n n). lia. Qed.

  Lemma square_le_mono (n m : nat) : n <= m <-> n * n <= m * m.
  Proof. destruct (lt_trichotomy n m) as [L | [-> | L]]; try pose proof (mul_lt_mono _ _ _ _ L L); lia. Qed.

  Lemma square_lt_mono (n m : nat) : n < m <-> n * n < m * m.
  Proof. destruct (lt_trichotomy n m) as [L | [-> | L]]; try pose proof (mul_lt_mono _ _ _ _ L L); lia. Qed.

  Lemma square_le_mono_nonneg (n m : nat) : 0 <= n -> n <= m -> n * n <= m * m.
  Proof. destruct (lt_trichotomy n m) as [L | [-> | L]]; try pose proof (mul_lt_mono _ _ _ _ L L); lia. Qed.

  Lemma square_lt_mono_nonneg (n m : nat) : 0 <= n -> n < m -> n * n < m * m.
  Proof. destruct (lt_trichotomy n m) as [L | [-> | L]]; try pose proof (mul_lt_mono _ _ _ _ L L); lia. Qed.

  Lemma square_le_simpl_nonneg (n m : nat) : 0 <= m -> n * n <= m * m -> n <= m.
  Proof. destruct (lt_trichotomy n m) as [L | [-> | L]]; try pose proof (mul_lt_mono _ _ _ _ L L); lia. Qed.

  Lemma square_lt_simpl_nonneg (n m : nat) : 0 <= m -> n * n < m * m -> n < m.
  Proof. destruct (lt_trichotomy n m) as [L | [-> | L]]; try pose proof (mul_lt_mono _ _ _ _ L L); lia. Qed.

  Lemma crossmul_le_addsquare (a b : nat) : 0 <= a -> 0 <= b -> b * a + a * b <= a * a + b * b.
  Proof.
    destruct (le_ge_cases a b) as [L | L]; destruct (le_exists_sub _ _ L) as [k [-> _]];
      pose proof (le_0_n (k * k)); lia.
  Qed.

  Lemma add_square_le (a b : nat) : 0 <= a -> 0 <= b -> a * a + b * b <= (a + b) * (a + b).
  Proof. pose proof (le_0_n (a * b)). lia. Qed.

  Lemma square_add_le (a b : nat) : 0 <= a -> 0 <= b -> (a + b) * (a + b) <= 2 * (a * a + b * b).
  Proof. pose proof (crossmul_le_addsquare a b). lia. Qed.

  Lemma quadmul_le_squareadd (a b : nat) : 0 <= a -> 0 <= b -> 2 * 2 * a * b <= (a + b) * (a + b).
  Proof. pose proof (crossmul_le_addsquare a b). lia. Qed.

  (** * Minimum and maximum *)

  Lemma max_l (n m : nat) : m <= n -> max n m = n.
  Proof. lia. Qed.

  Lemma max_r (n m : nat) : n <= m -> max n m = m.
  Proof. lia. Qed.

  Lemma min_l (n m : nat) : n <= m -> min n m = n.
  Proof. lia. Qed.

  Lemma min_r (n m : nat) : m <= n -> min n m = m.
  Proof. lia. Qed.

  Lemma max_0_l (n : nat) : max 0 n = n.
  Proof. lia. Qed.

  Lemma max_0_r (n : nat) : max n 0 = n.
  Proof. lia. Qed.

  Lemma max_assoc (m n p : nat) : max m (max n p) = max (max m n) p.
  Proof. lia. Qed.

  Lemma max_comm (n m : nat) : max n m = max m n.
  Proof. lia. Qed.

  Lemma max_id (n : nat) : max n n = n.
  Proof. lia. Qed.

  Lemma max_l_iff (n m : nat) : max n m = n <-> m <= n.
  Proof. lia. Qed.

  Lemma max_le (n m p : nat) : p <= max n m -> p <= n \/ p <= m.
  Proof. lia. Qed.

  Lemma max_le_compat (n m p q : nat) : n <= m -> p <= q -> max n p <= max m q.
  Proof. lia. Qed.

  Lemma max_le_compat_l (n m p : nat) : n <= m -> max p n <= max p m.
  Proof. lia. Qed.

  Lemma max_le_compat_r (n m p : nat) : n <= m -> max n p <= max m p.
  Proof. lia. Qed.

  Lemma max_le_iff (n m p : nat) : p <= max n m <-> p <= n \/ p <= m.
  Proof. lia. Qed.

  Lemma max_lt_iff (n m p : nat) : p < max n m <-> p < n \/ p < m.
  Proof. lia. Qed.

  Lemma max_lub (n m p : nat) : n <= p -> m <= p -> max n m <= p.
  Proof. lia. Qed.

  Lemma max_lub_iff (n m p : nat) : max n m <= p <-> n <= p /\ m <= p.
  Proof. lia. Qed.

  Lemma max_lub_l (n m p : nat) : max n m <= p -> n <= p.
  Proof. lia. Qed.

  Lemma max_lub_lt (n m p : nat) : n < p -> m < p -> max n m < p.
  Proof. lia. Qed.

  Lemma max_lub_lt_iff (n m p : nat) : max n m < p <-> n < p /\ m < p.
  Proof. lia. Qed.

  Lemma max_lub_r (n m p : nat) : max n m <= p -> m <= p.
  Proof. lia. Qed.

  Lemma max_min_absorption (n m : nat) : min n (max n m) = n.
  Proof. lia. Qed.

  Lemma max_min_disassoc (n m p : nat) : min n (max m p) <= max (min n m) p.
  Proof. lia. Qed.

  Lemma max_min_distr (n m p : nat) : max n (min m p) = min (max n m) (max n p).
  Proof. lia. Qed.

  Lemma max_min_modular (n m p : nat) : max n (min m (max n p)) = min (max n m) (max n p).
  Proof. lia. Qed.

  Lemma max_r_iff (n m : nat) : max n m = m <-> n <= m.
  Proof. lia. Qed.

  Lemma max_spec (n m : nat) : n < m /\ max n m = m \/ m <= n /\ max n m = n.
  Proof. lia. Qed.

  Lemma max_spec_le (n m : nat) : n <= m /\ max n m = m \/ m <= n /\ max n m = n.
  Proof. lia. Qed.

  Lemma max_unicity (n m p : nat) : n < m /\ p = m \/ m <= n /\ p = n -> p = max n m.
  Proof. lia. Qed.

  Lemma min_0_l (n : nat) : min 0 n = 0.
  Proof. lia. Qed.

  Lemma min_0_r (n : nat) : min n 0 = 0.
  Proof. lia. Qed.

  Lemma min_assoc (m n p : nat) : min m (min n p) = min (min m n) p.
  Proof. lia. Qed.

  Lemma min_comm (n m : nat) : min n m = min m n.
  Proof. lia. Qed.

  Lemma min_glb (n m p : nat) : p <= n -> p <= m -> p <= min n m.
  Proof. lia. Qed.

  Lemma min_glb_iff (n m p : nat) : p <= min n m <-> p <= n /\ p <= m.
  Proof. lia. Qed.

  Lemma min_glb_l (n m p : nat) : p <= min n m -> p <= n.
  Proof. lia. Qed.

  Lemma min_glb_lt (n m p : nat) : p < n -> p < m -> p < min n m.
  Proof. lia. Qed.

  Lemma min_glb_lt_iff (n m p : nat) : p < min n m <-> p < n /\ p < m.
  Proof. lia. Qed.

  Lemma min_glb_r (n m p : nat) : p <= min n m -> p <= m.
  Proof. lia. Qed.

  Lemma min_id (n : nat) : min n n = n.
  Proof. lia. Qed.

  Lemma min_l_iff (n m : nat) : min n m = n <-> n <= m.
  Proof. lia. Qed.

  Lemma min_le (n m p : nat) : min n m <= p -> n <= p \/ m <= p.
  Proof. lia. Qed.

  Lemma min_le_compat (n m p q : nat) : n <= m -> p <= q -> min n p <= min m q.
  Proof. lia. Qed.

  Lemma min_le_compat_l (n m p : nat) : n <= m -> min p n <= min p m.
  Proof. lia. Qed.

  Lemma min_le_compat_r (n m p : nat) : n <= m -> min n p <= min m p.
  Proof. lia. Qed.

  Lemma min_le_iff (n m p : nat) : min n m <= p <-> n <= p \/ m <= p.
  Proof. lia. Qed.

  Lemma min_lt_iff (n m p : nat) : min n m < p <-> n < p \/ m < p.
  Proof. lia. Qed.

  Lemma min_max_absorption (n m : nat) : max n (min n m) = n.
  Proof. lia. Qed.

  Lemma min_max_distr (n m p : nat) : min n (max m p) = max (min n m) (min n p).
  Proof. lia. Qed.

  Lemma min_max_modular (n m p : nat) : min n (max m (min n p)) = max (min n m) (min n p).
  Proof. lia. Qed.

  Lemma min_r_iff (n m : nat) : min n m = m <-> m <= n.
  Proof. lia. Qed.

  Lemma min_spec (n m : nat) : n < m /\ min n m = n \/ m <= n /\ min n m = m.
  Proof. lia. Qed.

  Lemma min_spec_le (n m : nat) : n <= m /\ min n m = n \/ m <= n /\ min n m = m.
  Proof. lia. Qed.

  Lemma min_unicity (n m p : nat) : n < m /\ p = n \/ m <= n /\ p = m -> p = min n m.
  Proof. lia. Qed.

  Lemma add_max_distr_l (n m p : nat) : max (p + n) (p + m) = p + max n m.
  Proof. lia. Qed.

  Lemma add_max_distr_r (n m p : nat) : max (n + p) (m + p) = max n m + p.
  Proof. lia. Qed.

  Lemma add_min_distr_l (n m p : nat) : min (p + n) (p + m) = p + min n m.
  Proof. lia. Qed.

  Lemma add_min_distr_r (n m p : nat) : min (n + p) (m + p) = min n m + p.
  Proof. lia. Qed.

  Lemma le_max_l (n m : nat) : n <= max n m.
  Proof. lia. Qed.

  Lemma le_max_r (n m : nat) : m <= max n m.
  Proof. lia. Qed.

  Lemma le_min_l (n m : nat) : min n m <= n.
  Proof. lia. Qed.

  Lemma le_min_r (n m : nat) : min n m <= m.
  Proof. lia. Qed.

  Lemma sub_max_distr_l (n m p : nat) : max (p - n) (p - m) = p - min n m.
  Proof. lia. Qed.

  Lemma sub_max_distr_r (n m p : nat) : max (n - p) (m - p) = max n m - p.
  Proof. lia. Qed.

  Lemma sub_min_distr_l (n m p : nat) : min (p - n) (p - m) = p - max n m.
  Proof. lia. Qed.

  Lemma sub_min_distr_r (n m p : nat) : min (n - p) (m - p) = min n m - p.
  Proof. lia. Qed.

  Lemma succ_max_distr (n m : nat) : S (max n m) = max (S n) (S m).
  Proof. lia. Qed.

  Lemma succ_min_distr (n m : nat) : S (min n m) = min (S n) (S m).
  Proof. lia. Qed.

  Lemma max_unicity_ext (f : nat -> nat -> nat) :
    (forall n m : nat, n < m /\ f n m = m \/ m <= n /\ f n m = n) -> forall n m : nat, f n m = max n m.
  Proof. intros H n m. specialize (H n m). lia. Qed.

  Lemma min_unicity_ext (f : nat -> nat -> nat) :
    (forall n m : nat, n < m /\ f n m = n \/ m <= n /\ f n m = m) -> forall n m : nat, f n m = min n m.
  Proof. intros H n m. specialize (H n m). lia. Qed.

  Lemma max_case_strong (n m : nat) (P : nat -> Type) : (m <= n -> P n) -> (n <= m -> P m) -> P (max n m).
  Proof.
    intros first second.
    destruct (leb_spec0 m n); [rewrite max_l; [apply first |] | rewrite max_r; [apply second |]]; lia.
  Defined.

  Lemma min_case_strong (n m : nat) (P : nat -> Type) : (n <= m -> P n) -> (m <= n -> P m) -> P (min n m).
  Proof.
    intros first second.
    destruct (leb_spec0 n m); [rewrite min_l; [apply first |] | rewrite min_r; [apply second |]]; lia.
  Defined.

  Lemma max_case (n m : nat) (P : nat -> Type) : P n -> P m -> P (max n m).
  Proof. intros. apply max_case_strong; trivial. Defined.

  Lemma min_case (n m : nat) (P : nat -> Type) : P n -> P m -> P (min n m).
  Proof. intros. apply min_case_strong; trivial. Defined.

  Lemma max_dec (n m : nat) : {max n m = n} + {max n m = m}.
  Proof. destruct (leb_spec0 m n); [left | right]; lia. Defined.

  Lemma min_dec (n m : nat) : {min n m = n} + {min n m = m}.
  Proof. destruct (leb_spec0 n m); [left | right]; lia. Defined.

  (* Proves that a function which respects the order, as [H] says, commutes with extrema. *)
  Local Ltac extremum H x y :=
    let L := fresh "L" in
    destruct (le_ge_cases x y) as [L | L]; pose proof (H _ _ L); unfold flip in *;
    [ rewrite ?(max_r x y L), ?(min_l x y L) | rewrite ?(max_l x y L), ?(min_r x y L) ]; lia.

  Lemma max_monotone (f : nat -> nat) : Proper (le ==> le) f -> forall x y : nat, max (f x) (f y) = f (max x y).
  Proof. intros H x y. extremum H x y. Qed.

  Lemma min_monotone (f : nat -> nat) : Proper (le ==> le) f -> forall x y : nat, min (f x) (f y) = f (min x y).
  Proof. intros H x y. extremum H x y. Qed.

  Lemma max_min_antimonotone (f : nat -> nat) :
    Proper (le ==> flip le) f -> forall x y : nat, max (f x) (f y) = f (min x y).
  Proof. intros H x y. extremum H x y. Qed.

  Lemma min_max_antimonotone (f : nat -> nat) :
    Proper (le ==> flip le) f -> forall x y : nat, min (f x) (f y) = f (max x y).
  Proof. intros H x y. extremum H x y. Qed.

  Lemma max_mono (f : nat -> nat) :
    Proper (eq ==> eq) f -> Proper (le ==> le) f -> forall x y : nat, max (f x) (f y) = f (max x y).
  Proof. intros _ H x y. extremum H x y. Qed.

  Lemma min_mono (f : nat -> nat) :
    Proper (eq ==> eq) f -> Proper (le ==> le) f -> forall x y : nat, min (f x) (f y) = f (min x y).
  Proof. intros _ H x y. extremum H x y. Qed.

  Lemma max_min_antimono (f : nat -> nat) :
    Proper (eq ==> eq) f -> Proper (le ==> flip le) f -> forall x y : nat, max (f x) (f y) = f (min x y).
  Proof. intros _ H x y. extremum H x y. Qed.

  Lemma min_max_antimono (f : nat -> nat) :
    Proper (eq ==> eq) f -> Proper (le ==> flip le) f -> forall x y : nat, min (f x) (f y) = f (max x y).
  Proof. intros _ H x y. extremum H x y. Qed.

  Lemma mul_max_distr_l (n m p : nat) : max (p * n) (p * m) = p * max n m.
  Proof. extremum (fun a b => mul_le_mono_l a b p) n m. Qed.

  Lemma mul_min_distr_l (n m p : nat) : min (p * n) (p * m) = p * min n m.
  Proof. extremum (fun a b => mul_le_mono_l a b p) n m. Qed.

  Lemma mul_max_distr_r (n m p : nat) : max (n * p) (m * p) = max n m * p.
  Proof. extremum (fun a b => mul_le_mono_r a b p) n m. Qed.

  Lemma mul_min_distr_r (n m p : nat) : min (n * p) (m * p) = min n m * p.
  Proof. extremum (fun a b => mul_le_mono_r a b p) n m. Qed.

  (** * Division *)

  Lemma divmod_spec (x y q u : nat) :
    u <= y -> let (q', u') := divmod x y q u in x + S y * q + (y - u) = S y * q' + (y - u') /\ u' <= y.
  Proof.
    revert q u. induction x as [| x IH]; intros q u L; [simpl divmod; cbv iota beta; lia |]. simpl divmod.
    destruct u as [| u].
    - specialize (IH (S q) y). destruct (divmod x y (S q) y). lia.
    - specialize (IH q u). destruct (divmod x y q u). lia.
  Qed.

  Lemma div_mod_eq (x y : nat) : x = y * (x / y) + x mod y.
  Proof.
    destruct y as [| y]; [reflexivity |]. unfold div, modulo.
    pose proof (divmod_spec x y 0 y). destruct (divmod x y 0 y). simpl fst. simpl snd. lia.
  Qed.

  Lemma div_mod (x y : nat) : y <> 0 -> x = y * (x / y) + x mod y.
  Proof. intros _. apply div_mod_eq. Qed.

  Lemma mod_upper_bound (a b : nat) : b <> 0 -> a mod b < b.
  Proof. destruct b; unfold modulo; lia. Qed.

  (* States what the quotient and the remainder of [a] by [b] are. *)
  Local Ltac euclid a b := pose proof (div_mod_eq a b); pose proof (mod_upper_bound a b).

  Lemma mod_bound_pos (x y : nat) : 0 <= x -> 0 < y -> 0 <= x mod y < y.
  Proof. euclid x y. lia. Qed.

  Lemma mod_eq (a b : nat) : b <> 0 -> a mod b = a - b * (a / b).
  Proof. euclid a b. lia. Qed.

  Lemma mul_div_le (a b : nat) : b <> 0 -> b * (a / b) <= a.
  Proof. euclid a b. lia. Qed.

  Lemma mul_succ_div_gt (a b : nat) : b <> 0 -> a < b * S (a / b).
  Proof. euclid a b. lia. Qed.

  Lemma div_exact (a b : nat) : b <> 0 -> a = b * (a / b) <-> a mod b = 0.
  Proof. euclid a b. lia. Qed.

  Lemma mod_le (a b : nat) : b <> 0 -> a mod b <= a.
  Proof. euclid a b. pose proof (le_0_n (b * (a / b))). lia. Qed.

  Lemma div_mod_unique (b q1 q2 r1 r2 : nat) : r1 < b -> r2 < b -> b * q1 + r1 = b * q2 + r2 -> q1 = q2 /\ r1 = r2.
  Proof. by_scaling q1 q2 b. Qed.

  Lemma div_unique (a b q r : nat) : r < b -> a = b * q + r -> q = a / b.
  Proof. intros. euclid a b. apply (div_mod_unique b q (a / b) r (a mod b)); lia. Qed.

  Lemma mod_unique (a b q r : nat) : r < b -> a = b * q + r -> r = a mod b.
  Proof. intros. euclid a b. apply (div_mod_unique b q (a / b) r (a mod b)); lia. Qed.

  Local Ltac with_remainder rest := symmetry; apply div_unique with (r := rest); lia.
  Local Ltac with_quotient k := symmetry; apply mod_unique with (q := k); lia.

  Lemma div_unique_exact (a b q : nat) : b <> 0 -> a = b * q -> q = a / b.
  Proof. intros. apply div_unique with (r := 0); lia. Qed.

  Lemma div_0_l (a : nat) : a <> 0 -> 0 / a = 0.
  Proof. intros. with_remainder 0. Qed.

  Lemma div_1_r (a : nat) : a / 1 = a.
  Proof. intros. with_remainder 0. Qed.

  Lemma div_same (a : nat) : a <> 0 -> a / a = 1.
  Proof. intros. with_remainder 0. Qed.

  Lemma div_mul (a b : nat) : b <> 0 -> a * b / b = a.
  Proof. intros. with_remainder 0. Qed.

  Lemma div_1_l (a : nat) : 1 < a -> 1 / a = 0.
  Proof. intros. with_remainder 1. Qed.

  Lemma div_small (a b : nat) : a < b -> a / b = 0.
  Proof. intros. with_remainder a. Qed.

  Lemma mod_0_l (a : nat) : a <> 0 -> 0 mod a = 0.
  Proof. intros. with_quotient 0. Qed.

  Lemma mod_1_l (a : nat) : 1 < a -> 1 mod a = 1.
  Proof. intros. with_quotient 0. Qed.

  Lemma mod_small (a b : nat) : a < b -> a mod b = a.
  Proof. intros. with_quotient 0. Qed.

  Lemma mod_1_r (a : nat) : a mod 1 = 0.
  Proof. intros. with_quotient a. Qed.

  Lemma mod_mul (a b : nat) : b <> 0 -> (a * b) mod b = 0.
  Proof. intros. with_quotient a. Qed.

  Lemma mod_same (a : nat) : a <> 0 -> a mod a = 0.
  Proof. intros. with_quotient 1. Qed.

  Lemma mod_mod (a n : nat) : n <> 0 -> (a mod n) mod n = a mod n.
  Proof. intro N. apply mod_small, mod_upper_bound, N. Qed.

  Lemma div_le_lower_bound (a b q : nat) : b <> 0 -> b * q <= a -> q <= a / b.
  Proof. euclid a b. by_scaling q (a / b) b. Qed.

  Lemma div_le_upper_bound (a b q : nat) : b <> 0 -> a <= b * q -> a / b <= q.
  Proof. euclid a b. by_scaling q (a / b) b. Qed.

  Lemma div_lt_upper_bound (a b q : nat) : b <> 0 -> a < b * q -> a / b < q.
  Proof. euclid a b. by_scaling q (a / b) b. Qed.

  Lemma div_small_iff (a b : nat) : b <> 0 -> a / b = 0 <-> a < b.
  Proof. euclid a b. destruct (a / b) as [| q]; [| pose proof (le_0_n (b * q))]; lia. Qed.

  Lemma div_str_pos (a b : nat) : 0 < b <= a -> 0 < a / b.
  Proof. euclid a b. destruct (a / b) as [| q]; [| pose proof (le_0_n (b * q))]; lia. Qed.

  Lemma div_str_pos_iff (a b : nat) : b <> 0 -> 0 < a / b <-> b <= a.
  Proof. euclid a b. destruct (a / b) as [| q]; [| pose proof (le_0_n (b * q))]; lia. Qed.

  Lemma mod_small_iff (a b : nat) : b <> 0 -> a mod b = a <-> a < b.
  Proof. pose proof (mod_small a b). euclid a b. lia. Qed.

  Lemma div_lt (a b : nat) : 0 < a -> 1 < b -> a / b < a.
  Proof. intros L K. apply div_lt_upper_bound; scale K a; lia. Qed.

  Lemma div_le_mono (a b c : nat) : c <> 0 -> a <= b -> a / c <= b / c.
  Proof. intros. apply div_le_lower_bound; euclid a c; lia. Qed.

  Lemma div_le_compat_l (p q r : nat) : 0 < q <= r -> p / r <= p / q.
  Proof. intros [L K]. apply div_le_lower_bound; euclid p r; scale K (p / r); lia. Qed.

  Lemma div_mul_le (a b c : nat) : b <> 0 -> c * (a / b) <= c * a / b.
  Proof. intro N. apply div_le_lower_bound; [exact N |]. scale (mul_div_le a b N) c. lia. Qed.

  Lemma div_add (a b c : nat) : c <> 0 -> (a + b * c) / c = a / c + b.
  Proof. intros. euclid a c. with_remainder (a mod c). Qed.

  Lemma div_add_l (a b c : nat) : b <> 0 -> (a * b + c) / b = a + c / b.
  Proof. intros. euclid c b. with_remainder (c mod b). Qed.

  Lemma mod_add (a b c : nat) : c <> 0 -> (a + b * c) mod c = a mod c.
  Proof. intros. euclid a c. with_quotient (a / c + b). Qed.

  Lemma div_mul_cancel_l (a b c : nat) : b <> 0 -> c <> 0 -> c * a / (c * b) = a / b.
  Proof.
    intros N M. scale (mod_upper_bound a b N) c. pose proof (f_equal (mul c) (div_mod_eq a b)).
    with_remainder (c * (a mod b)).
  Qed.

  Lemma div_mul_cancel_r (a b c : nat) : b <> 0 -> c <> 0 -> a * c / (b * c) = a / b.
  Proof.
    intros N M. scale (mod_upper_bound a b N) c. pose proof (f_equal (mul c) (div_mod_eq a b)).
    with_remainder (c * (a mod b)).
  Qed.

  Lemma mul_mod_distr_l (a b c : nat) : b <> 0 -> c <> 0 -> (c * a) mod (c * b) = c * (a mod b).
  Proof.
    intros N M. scale (mod_upper_bound a b N) c. pose proof (f_equal (mul c) (div_mod_eq a b)).
    with_quotient (a / b).
  Qed.

  Lemma mul_mod_distr_r (a b c : nat) : b <> 0 -> c <> 0 -> (a * c) mod (b * c) = a mod b * c.
  Proof.
    intros N M. scale (mod_upper_bound a b N) c. pose proof (f_equal (mul c) (div_mod_eq a b)).
    with_quotient (a / b).
  Qed.

  Lemma div_div (a b c : nat) : b <> 0 -> c <> 0 -> a / b / c = a / (b * c).
  Proof.
    intros N M. euclid a b. scale (mod_upper_bound (a / b) c M) b. pose proof (f_equal (mul b) (div_mod_eq (a / b) c)).
    apply div_unique with (r := a mod b + b * ((a / b) mod c)); lia.
  Qed.

  Lemma mod_mul_r (a b c : nat) : b <> 0 -> c <> 0 -> a mod (b * c) = a mod b + b * ((a / b) mod c).
  Proof.
    intros N M. euclid a b. scale (mod_upper_bound (a / b) c M) b. pose proof (f_equal (mul b) (div_mod_eq (a / b) c)).
    with_quotient (a / b / c).
  Qed.

  Lemma add_mod_idemp_l (a b n : nat) : n <> 0 -> (a mod n + b) mod n = (a + b) mod n.
  Proof. intro N. rewrite <- (mod_add (a mod n + b) (a / n) n N). f_equal. euclid a n. lia. Qed.

  Lemma add_mod_idemp_r (a b n : nat) : n <> 0 -> (a + b mod n) mod n = (a + b) mod n.
  Proof. rewrite !(add_comm a). apply add_mod_idemp_l. Qed.

  Lemma add_mod (a b n : nat) : n <> 0 -> (a + b) mod n = (a mod n + b mod n) mod n.
  Proof. intro N. rewrite (add_mod_idemp_l _ _ _ N), (add_mod_idemp_r _ _ _ N). reflexivity. Qed.

  Lemma mul_mod_idemp_l (a b n : nat) : n <> 0 -> (a mod n * b) mod n = (a * b) mod n.
  Proof.
    intro N. rewrite <- (mod_add (a mod n * b) (a / n * b) n N). f_equal.
    pose proof (f_equal (mul b) (div_mod_eq a n)). lia.
  Qed.

  Lemma mul_mod_idemp_r (a b n : nat) : n <> 0 -> (a * (b mod n)) mod n = (a * b) mod n.
  Proof. rewrite !(mul_comm a). apply mul_mod_idemp_l. Qed.

  Lemma mul_mod (a b n : nat) : n <> 0 -> (a * b) mod n = (a mod n * (b mod n)) mod n.
  Proof. intro N. rewrite (mul_mod_idemp_l _ _ _ N), (mul_mod_idemp_r _ _ _ N). reflexivity. Qed.

  Lemma mod_divides (a b : nat) : b <> 0 -> a mod b = 0 <-> (exists c : nat, a = b * c).
  Proof. intro N. split; [exists (a / b); euclid a b; lia | intros [c ->]; with_quotient c]. Qed.

  (** * Powers *)

  Lemma pow_0_r (a : nat) : a ^ 0 = 1.
  Proof. reflexivity. Qed.

  Lemma pow_succ_r (a b : nat) : 0 <= b -> a ^ S b = a * a ^ b.
  Proof. reflexivity. Qed.

  Lemma pow_succ_r' (a b : nat) : a ^ S b = a * a ^ b.
  Proof. reflexivity. Qed.

  Lemma pow_1_r (a : nat) : a ^ 1 = a.
  Proof. simpl. lia. Qed.

  Lemma pow_2_r (a : nat) : a ^ 2 = a * a.
  Proof. simpl. lia. Qed.

  Lemma pow_neg_r (a b : nat) : b < 0 -> a ^ b = 0.
  Proof. intro. exfalso. lia. Qed.

  Lemma pow_0_l (a : nat) : a <> 0 -> 0 ^ a = 0.
  Proof. destruct a; [congruence | reflexivity]. Qed.

  Lemma pow_1_l (a : nat) : 1 ^ a = 1.
  Proof. induction a; simpl; lia. Qed.

  Lemma pow_add_r (a b c : nat) : a ^ (b + c) = a ^ b * a ^ c.
  Proof. induction b as [| b IH]; simpl; rewrite ?IH; lia. Qed.

  Lemma pow_mul_l (a b c : nat) : (a * b) ^ c = a ^ c * b ^ c.
  Proof. induction c as [| c IH]; simpl; rewrite ?IH; lia. Qed.

  Lemma pow_mul_r (a b c : nat) : a ^ (b * c) = (a ^ b) ^ c.
  Proof. induction b as [| b IH]; simpl; [rewrite pow_1_l | rewrite pow_add_r, pow_mul_l, IH]; reflexivity. Qed.

  Lemma pow_eq_0_iff (a b : nat) : a ^ b = 0 <-> b <> 0 /\ a = 0.
  Proof. induction b as [| b IH]; simpl; [| pose proof (eq_mul_0 a (a ^ b))]; lia. Qed.

  Lemma pow_eq_0 (a b : nat) : b <> 0 -> a ^ b = 0 -> a = 0.
  Proof. pose proof (pow_eq_0_iff a b). lia. Qed.

  Lemma pow_nonzero (a b : nat) : a <> 0 -> a ^ b <> 0.
  Proof. pose proof (pow_eq_0_iff a b). lia. Qed.

  Lemma pow_le_mono_l (a b c : nat) : a <= b -> a ^ c <= b ^ c.
  Proof. intro L. induction c as [| c IH]; [apply le_n | exact (mul_le_mono _ _ _ _ L IH)]. Qed.

  Lemma pow_lt_mono_l (a b c : nat) : c <> 0 -> a < b -> a ^ c < b ^ c.
  Proof.
    destruct c as [| c]; [congruence |]. intros _ L. simpl.
    scale L (b ^ c). scale (pow_le_mono_l a b c (lt_le_incl _ _ L)) a. pose proof (pow_nonzero b c). lia.
  Qed.

  Lemma pow_le_mono_r (a b c : nat) : a <> 0 -> b <= c -> a ^ b <= a ^ c.
  Proof.
    intros N L. induction L as [| c _ IH]; [apply le_n |].
    simpl. pose proof (mul_le_mono_l 1 a (a ^ c)). lia.
  Qed.

  Lemma pow_lt_mono_r (a b c : nat) : 1 < a -> b < c -> a ^ b < a ^ c.
  Proof.
    intros L K. scale L (a ^ b). pose proof (pow_nonzero a b).
    pose proof (pow_le_mono_r a (S b) c) as step. simpl in step. lia.
  Qed.

  Lemma pow_le_mono_l_iff (a b c : nat) : c <> 0 -> a <= b <-> a ^ c <= b ^ c.
  Proof.
    pose proof (pow_lt_mono_l a b c). pose proof (pow_lt_mono_l b a c). destruct (eq_dec a b) as [-> | N]; lia.
  Qed.

  Lemma pow_lt_mono_l_iff (a b c : nat) : c <> 0 -> a < b <-> a ^ c < b ^ c.
  Proof.
    pose proof (pow_lt_mono_l a b c). pose proof (pow_lt_mono_l b a c). destruct (eq_dec a b) as [-> | N]; lia.
  Qed.

  Lemma pow_inj_l (a b c : nat) : c <> 0 -> a ^ c = b ^ c -> a = b.
  Proof.
    pose proof (pow_lt_mono_l a b c). pose proof (pow_lt_mono_l b a c). destruct (eq_dec a b) as [-> | N]; lia.
  Qed.

  Lemma pow_le_mono_r_iff (a b c : nat) : 1 < a -> b <= c <-> a ^ b <= a ^ c.
  Proof.
    pose proof (pow_lt_mono_r a b c). pose proof (pow_lt_mono_r a c b). destruct (eq_dec b c) as [-> | N]; lia.
  Qed.

  Lemma pow_lt_mono_r_iff (a b c : nat) : 1 < a -> b < c <-> a ^ b < a ^ c.
  Proof.
    pose proof (pow_lt_mono_r a b c). pose proof (pow_lt_mono_r a c b). destruct (eq_dec b c) as [-> | N]; lia.
  Qed.

  Lemma pow_inj_r (a b c : nat) : 1 < a -> a ^ b = a ^ c -> b = c.
  Proof.
    pose proof (pow_lt_mono_r a b c). pose proof (pow_lt_mono_r a c b). destruct (eq_dec b c) as [-> | N]; lia.
  Qed.

  Lemma pow_le_mono (a b c d : nat) : a <> 0 -> a <= c -> b <= d -> a ^ b <= c ^ d.
  Proof. pose proof (pow_le_mono_r a b d). pose proof (pow_le_mono_l a c d). lia. Qed.

  Lemma pow_lt_mono (a b c d : nat) : 0 < a < c -> 0 < b < d -> a ^ b < c ^ d.
  Proof. pose proof (pow_le_mono_r a b d). pose proof (pow_lt_mono_l a c d). lia. Qed.

  Lemma pow_gt_1 (a b : nat) : 1 < a -> b <> 0 -> 1 < a ^ b.
  Proof. intros L N. apply (pow_lt_mono_r a 0 b); lia. Qed.

  Lemma pow_gt_lin_r (a b : nat) : 1 < a -> b < a ^ b.
  Proof. intro L. induction b as [| b IH]; simpl; [| scale L (a ^ b)]; lia. Qed.

  Lemma pow_sub_r (a b c : nat) : a <> 0 -> c <= b -> a ^ (b - c) = a ^ b / a ^ c.
  Proof. intros N L. apply div_unique_exact; [exact (pow_nonzero a c N) |]. rewrite <- pow_add_r. f_equal. lia. Qed.

  Lemma pow_div_l (a b c : nat) : b <> 0 -> a mod b = 0 -> (a / b) ^ c = a ^ c / b ^ c.
  Proof.
    intros N E. apply div_unique_exact; [exact (pow_nonzero b c N) |].
    rewrite <- pow_mul_l. f_equal. euclid a b. lia.
  Qed.

  Lemma pow_add_lower (a b c : nat) : c <> 0 -> a ^ c + b ^ c <= (a + b) ^ c.
  Proof.
    destruct c as [| c]; [congruence |]. intros _. simpl.
    scale (pow_le_mono_l _ _ c (le_add_r a b)) a. scale (pow_le_mono_l _ _ c (le_add_l b a)) b. lia.
  Qed.

  Lemma pow_add_upper (a b c : nat) : c <> 0 -> (a + b) ^ c <= 2 ^ pred c * (a ^ c + b ^ c).
  Proof.
    destruct c as [| c]; [congruence |]. intros _. simpl pred. induction c as [| c IH]; [simpl; lia |].
    assert (sorted : a * b ^ S c + b * a ^ S c <= a * a ^ S c + b * b ^ S c).
    { destruct (le_ge_cases a b) as [L | L]; pose proof (pow_le_mono_l _ _ (S c) L) as K;
        destruct (le_exists_sub _ _ K) as [k [-> _]]; scale L k; lia. }
    rewrite !(pow_succ_r' _ (S c)), (pow_succ_r' 2). scale IH (a + b). scale sorted (2 ^ c). lia.
  Qed.

  (** * Parity *)

  Definition Even (n : nat) := exists m, n = 2 * m.
  Definition Odd (n : nat) := exists m, n = 2 * m + 1.

  Definition b2n (b : bool) := if b then 1 else 0.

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

  Lemma even_succ_succ (n : nat) : even (S (S n)) = even n.
  Proof. reflexivity. Qed.

  Lemma odd_succ_succ (n : nat) : odd (S (S n)) = odd n.
  Proof. reflexivity. Qed.

  Lemma negb_even (n : nat) : negb (even n) = odd n.
  Proof. reflexivity. Qed.

  Lemma negb_odd (n : nat) : negb (odd n) = even n.
  Proof. apply Bool.negb_involutive. Qed.

  Lemma orb_even_odd (n : nat) : (even n || odd n)%bool = true.
  Proof. apply Bool.orb_negb_r. Qed.

  Lemma even_succ (n : nat) : even (S n) = odd n.
  Proof. induction n as [| n IH]; [reflexivity |]. unfold odd at 1. rewrite IH. symmetry. exact (negb_odd n). Qed.

  Lemma odd_succ (n : nat) : odd (S n) = even n.
  Proof. rewrite <- negb_even, even_succ. apply negb_odd. Qed.

  Lemma even_pred (n : nat) : n <> 0 -> even (pred n) = odd n.
  Proof. destruct n; [congruence | symmetry; apply odd_succ]. Qed.

  Lemma odd_pred (n : nat) : n <> 0 -> odd (pred n) = even n.
  Proof. destruct n; [congruence | symmetry; apply even_succ]. Qed.

  Lemma even_add (n m : nat) : even (n + m) = Bool.eqb (even n) (even m).
  Proof.
    induction n as [| n IH]; [simpl; destruct (even m); reflexivity |].
    rewrite add_succ_l, !even_succ, <- !negb_even, IH. destruct (even n), (even m); reflexivity.
  Qed.

  Lemma even_mul (n m : nat) : even (n * m) = (even n || even m)%bool.
  Proof.
    induction n as [| n IH]; [reflexivity |].
    rewrite mul_succ_l, even_add, even_succ, <- negb_even, IH. destruct (even n), (even m); reflexivity.
  Qed.

  Lemma even_sub (n m : nat) : m <= n -> even (n - m) = Bool.eqb (even n) (even m).
  Proof.
    intro L. rewrite <- (sub_add m n L) at 2. rewrite even_add. destruct (even (n - m)), (even m); reflexivity.
  Qed.

  Lemma even_pow (a b : nat) : b <> 0 -> even (a ^ b) = even a.
  Proof.
    destruct b as [| b]; [congruence |]. intros _.
    induction b as [| b IH]; rewrite pow_succ_r', even_mul, ?IH; destruct (even a); reflexivity.
  Qed.

  Lemma odd_add (n m : nat) : odd (n + m) = xorb (odd n) (odd m).
  Proof. unfold odd. rewrite even_add. destruct (even n), (even m); reflexivity. Qed.

  Lemma odd_mul (n m : nat) : odd (n * m) = (odd n && odd m)%bool.
  Proof. unfold odd. rewrite even_mul. apply Bool.negb_orb. Qed.

  Lemma odd_sub (n m : nat) : m <= n -> odd (n - m) = xorb (odd n) (odd m).
  Proof. intro L. unfold odd. rewrite (even_sub n m L). destruct (even n), (even m); reflexivity. Qed.

  Lemma odd_pow (a b : nat) : b <> 0 -> odd (a ^ b) = odd a.
  Proof. intro N. exact (f_equal negb (even_pow a b N)). Qed.

  Lemma even_add_mul_2 (n m : nat) : even (n + 2 * m) = even n.
  Proof. rewrite even_add, even_mul. destruct (even n); reflexivity. Qed.

  Lemma even_add_even (n m : nat) : Even m -> even (n + m) = even n.
  Proof. intros [k ->]. apply even_add_mul_2. Qed.

  Lemma even_add_mul_even (n m p : nat) : Even m -> even (n + m * p) = even n.
  Proof. intros [k ->]. rewrite <- mul_assoc. apply even_add_mul_2. Qed.

  Lemma odd_add_mul_2 (n m : nat) : odd (n + 2 * m) = odd n.
  Proof. exact (f_equal negb (even_add_mul_2 n m)). Qed.

  Lemma odd_add_even (n m : nat) : Even m -> odd (n + m) = odd n.
  Proof. intro E. exact (f_equal negb (even_add_even n m E)). Qed.

  Lemma odd_add_mul_even (n m p : nat) : Even m -> odd (n + m * p) = odd n.
  Proof. intro E. exact (f_equal negb (even_add_mul_even n m p E)). Qed.

  Lemma div2_odd (a : nat) : a = 2 * div2 a + b2n (odd a).
  Proof.
    induction a as [a IH] using (well_founded_ind lt_wf_0). destruct a as [| [| a]]; try reflexivity.
    specialize (IH a). rewrite odd_succ_succ. simpl div2. lia.
  Qed.

  (* Splits [n] into its half and its last bit. *)
  Local Ltac halve n := generalize (div2_odd n); unfold odd; destruct (even n); simpl b2n; intro.

  Lemma even_spec (n : nat) : even n = true <-> Even n.
  Proof. halve n; split; try discriminate; trivial; [exists (div2 n) | intros [k E]]; lia. Qed.

  Lemma odd_spec (n : nat) : odd n = true <-> Odd n.
  Proof. halve n; split; try discriminate; trivial; [intros [k E] | exists (div2 n)]; lia. Qed.

  Lemma b2n_inj (a0 b0 : bool) : b2n a0 = b2n b0 -> a0 = b0.
  Proof. destruct a0, b0; trivial; discriminate. Qed.

  Lemma b2n_div2 (a0 : bool) : b2n a0 / 2 = 0.
  Proof. destruct a0; reflexivity. Qed.

  Lemma add_b2n_double_div2 (a0 : bool) (a : nat) : (b2n a0 + 2 * a) / 2 = a.
  Proof. destruct a0; simpl b2n; [with_remainder 1 | with_remainder 0]. Qed.

  Lemma exists_div2 (a : nat) : exists (a' : nat) (b : bool), a = 2 * a' + b2n b.
  Proof. exists (div2 a), (odd a). apply div2_odd. Qed.

  Lemma div2_spec (a : nat) : div2 a = shiftr a 1.
  Proof. reflexivity. Qed.

  Lemma div2_div (a : nat) : div2 a = a / 2.
  Proof. halve a; symmetry; [with_remainder 0 | with_remainder 1]. Qed.

  Lemma div2_double (n : nat) : div2 (2 * n) = n.
  Proof. halve (2 * n); lia. Qed.

  Lemma div2_succ_double (n : nat) : div2 (S (2 * n)) = n.
  Proof. halve (S (2 * n)); lia. Qed.

  Lemma le_div2 (n : nat) : div2 (S n) <= n.
  Proof. halve (S n); lia. Qed.

  Lemma lt_div2 (n : nat) : 0 < n -> div2 n < n.
  Proof. halve n; lia. Qed.

  Lemma div2_decr (a n : nat) : a <= S n -> div2 a <= n.
  Proof. halve a; lia. Qed.

  Lemma Even_Odd_dec (n : nat) : {Even n} + {Odd n}.
  Proof.
    destruct (even n) eqn:E; [left; apply even_spec, E | right; apply odd_spec; unfold odd; rewrite E; reflexivity].
  Defined.

  Lemma Even_or_Odd (x : nat) : Even x \/ Odd x.
  Proof. destruct (Even_Odd_dec x); auto. Qed.

  Lemma Even_Odd_False (x : nat) : Even x -> Odd x -> False.
  Proof. intros [a E] [b O]. lia. Qed.

  Local Lemma div2_bounds (n : nat) : 2 * div2 n <= n <= 2 * div2 n + 1.
  Proof. halve n; lia. Qed.

  Local Ltac name_halves :=
    repeat match goal with |- context [div2 ?x] => generalize (div2_bounds x); generalize (div2 x); intros ? ? end.

  (* Turns parities into arithmetic on halves. *)
  Local Ltac by_halves :=
    unfold double; name_halves; try match goal with |- _ <-> _ => split end; intros;
    repeat match goal with H : Even _ |- _ => destruct H | H : Odd _ |- _ => destruct H end;
    try match goal with |- Even ?x => exists (div2 x) | |- Odd ?x => exists (div2 x) end; name_halves; lia.

  Lemma Even_succ (n : nat) : Even (S n) <-> Odd n.
  Proof. by_halves. Qed.

  Lemma Odd_succ (n : nat) : Odd (S n) <-> Even n.
  Proof. by_halves. Qed.

  Lemma Even_succ_succ (n : nat) : Even (S (S n)) <-> Even n.
  Proof. by_halves. Qed.

  Lemma Odd_succ_succ (n : nat) : Odd (S (S n)) <-> Odd n.
  Proof. by_halves. Qed.

  Lemma Even_div2 (n : nat) : Even n -> div2 n = div2 (S n).
  Proof. by_halves. Qed.

  Lemma Odd_div2 (n : nat) : Odd n -> S (div2 n) = div2 (S n).
  Proof. by_halves. Qed.

  Lemma div2_Even (n : nat) : div2 n = div2 (S n) -> Even n.
  Proof. by_halves. Qed.

  Lemma div2_Odd (n : nat) : S (div2 n) = div2 (S n) -> Odd n.
  Proof. by_halves. Qed.

  Lemma Even_double (n : nat) : Even n -> n = double (div2 n).
  Proof. by_halves. Qed.

  Lemma Odd_double (n : nat) : Odd n -> n = S (double (div2 n)).
  Proof. by_halves. Qed.

  Lemma double_Even (n : nat) : n = double (div2 n) -> Even n.
  Proof. by_halves. Qed.

  Lemma double_Odd (n : nat) : n = S (double (div2 n)) -> Odd n.
  Proof. by_halves. Qed.

  Lemma Even_Even_add (n m : nat) : Even n -> Even m -> Even (n + m).
  Proof. by_halves. Qed.

  Lemma Odd_Odd_add (n m : nat) : Odd n -> Odd m -> Even (n + m).
  Proof. by_halves. Qed.

  Lemma Odd_add_l (n m : nat) : Odd n -> Even m -> Odd (n + m).
  Proof. by_halves. Qed.

  Lemma Odd_add_r (n m : nat) : Even n -> Odd m -> Odd (n + m).
  Proof. by_halves. Qed.

  Lemma Even_add_split (n m : nat) : Even (n + m) -> Even n /\ Even m \/ Odd n /\ Odd m.
  Proof. destruct (Even_or_Odd n), (Even_or_Odd m); auto; intro; exfalso; by_halves. Qed.

  Lemma Odd_add_split (n m : nat) : Odd (n + m) -> Odd n /\ Even m \/ Even n /\ Odd m.
  Proof. destruct (Even_or_Odd n), (Even_or_Odd m); auto; intro; exfalso; by_halves. Qed.

  Lemma Even_mul_l (n m : nat) : Even n -> Even (n * m).
  Proof. intros [k ->]. exists (k * m). lia. Qed.

  Lemma Even_mul_r (n m : nat) : Even m -> Even (n * m).
  Proof. intros [k ->]. exists (n * k). lia. Qed.

  Lemma Odd_mul (n m : nat) : Odd n -> Odd m -> Odd (n * m).
  Proof. intros [j ->] [k ->]. exists (2 * j * k + j + k). lia. Qed.

  Lemma Odd_mul_inv_l (n m : nat) : Odd (n * m) -> Odd n.
  Proof.
    intro O. destruct (Even_or_Odd n) as [E | E]; [destruct (Even_Odd_False _ (Even_mul_l n m E) O) | exact E].
  Qed.

  Lemma Odd_mul_inv_r (n m : nat) : Odd (n * m) -> Odd m.
  Proof. rewrite mul_comm. apply Odd_mul_inv_l. Qed.

  Lemma Even_mul_inv_r (n m : nat) : Even (n * m) -> Odd n -> Even m.
  Proof.
    intros E O. destruct (Even_or_Odd m) as [H | H]; [exact H | destruct (Even_Odd_False _ E (Odd_mul n m O H))].
  Qed.

  Lemma Even_mul_inv_l (n m : nat) : Even (n * m) -> Odd m -> Even n.
  Proof. rewrite mul_comm. apply Even_mul_inv_r. Qed.

  Inductive Even_alt : nat -> Prop :=
    | Even_alt_O : Even_alt 0
    | Even_alt_S : forall n, Odd_alt n -> Even_alt (S n)
  with Odd_alt : nat -> Prop :=
    | Odd_alt_S : forall n, Even_alt n -> Odd_alt (S n).

  Local Lemma alternation (n : nat) : (Even_alt n <-> Even n) /\ (Odd_alt n <-> Odd n).
  Proof.
    induction n as [| n [IHe IHo]].
    - split; split; intro H; [exists 0; reflexivity | constructor | inversion H | destruct H; lia].
    - pose proof (Even_succ n). pose proof (Odd_succ n).
      split; split; intro K; [inversion K | constructor | inversion K | constructor]; tauto.
  Qed.

  Lemma Even_alt_Even (n : nat) : Even_alt n <-> Even n.
  Proof. apply alternation. Qed.

  Lemma Odd_alt_Odd (n : nat) : Odd_alt n <-> Odd n.
  Proof. apply alternation. Qed.

  Lemma Even_add_Even_inv_l (n m : nat) : Even (n + m) -> Even m -> Even n.
  Proof. by_halves. Qed.

  Lemma Even_add_Even_inv_r (n m : nat) : Even (n + m) -> Even n -> Even m.
  Proof. by_halves. Qed.

  Lemma Even_add_Odd_inv_l (n m : nat) : Even (n + m) -> Odd m -> Odd n.
  Proof. by_halves. Qed.

  Lemma Even_add_Odd_inv_r (n m : nat) : Even (n + m) -> Odd n -> Odd m.
  Proof. by_halves. Qed.

  Lemma Odd_add_Even_inv_l (n m : nat) : Odd (n + m) -> Odd m -> Even n.
  Proof. by_halves. Qed.

  Lemma Odd_add_Even_inv_r (n m : nat) : Odd (n + m) -> Odd n -> Even m.
  Proof. by_halves. Qed.

  Lemma Odd_add_Odd_inv_l (n m : nat) : Odd (n + m) -> Even m -> Odd n.
  Proof. by_halves. Qed.

  Lemma Odd_add_Odd_inv_r (n m : nat) : Odd (n + m) -> Even n -> Odd m.
  Proof. by_halves. Qed.

  (** * Divisibility *)

  Definition divide (x y : nat) := exists z, y = z * x.
  Notation "( x | y )" := (divide x y) (at level 0) : nat_scope.

  Lemma divide_refl (n : nat) : divide n n.
  Proof. exists 1. lia. Qed.

  Lemma divide_0_r (n : nat) : divide n 0.
  Proof. exists 0. lia. Qed.

  Lemma divide_1_l (n : nat) : divide 1 n.
  Proof. exists n. lia. Qed.

  Lemma divide_factor_l (n m : nat) : divide n (n * m).
  Proof. exists m. lia. Qed.

  Lemma divide_factor_r (n m : nat) : divide n (m * n).
  Proof. exists m. lia. Qed.

  Lemma divide_0_l (n : nat) : divide 0 n -> n = 0.
  Proof. intros [k E]. lia. Qed.

  Lemma divide_1_r (n : nat) : divide n 1 -> n = 1.
  Proof. intros [k E]. apply (eq_mul_1 k n). lia. Qed.

  Lemma divide_1_r_nonneg (n : nat) : 0 <= n -> divide n 1 -> n = 1.
  Proof. intros _. apply divide_1_r. Qed.

  Lemma divide_trans (n m p : nat) : divide n m -> divide m p -> divide n p.
  Proof. intros [j ->] [k ->]. exists (k * j). lia. Qed.

  Lemma divide_pos_le (n m : nat) : 0 < m -> divide n m -> n <= m.
  Proof. intros L [[| k] ->]; [lia | apply le_add_r]. Qed.

  Lemma divide_antisym (n m : nat) : divide n m -> divide m n -> n = m.
  Proof.
    intros D E. pose proof (fun L => divide_pos_le n m L D). pose proof (fun L => divide_pos_le m n L E).
    destruct n; [symmetry; exact (divide_0_l m D) |]. destruct m; [exact (divide_0_l _ E) | lia].
  Qed.

  Lemma divide_antisym_nonneg (n m : nat) : 0 <= n -> 0 <= m -> divide n m -> divide m n -> n = m.
  Proof. intros _ _. apply divide_antisym. Qed.

  Lemma divide_add_r (n m p : nat) : divide n m -> divide n p -> divide n (m + p).
  Proof. intros [j ->] [k ->]. exists (j + k). lia. Qed.

  Lemma divide_sub_r (n m p : nat) : divide n m -> divide n p -> divide n (m - p).
  Proof. intros [j ->] [k ->]. exists (j - k). symmetry. apply mul_sub_distr_r. Qed.

  Lemma divide_add_cancel_r (n m p : nat) : divide n m -> divide n (m + p) -> divide n p.
  Proof. intros D E. replace p with (m + p - m) by lia. exact (divide_sub_r _ _ _ E D). Qed.

  Lemma divide_mul_l (n m p : nat) : divide n m -> divide n (m * p).
  Proof. intros [k ->]. exists (k * p). lia. Qed.

  Lemma divide_mul_r (n m p : nat) : divide n p -> divide n (m * p).
  Proof. intros [k ->]. exists (m * k). lia. Qed.

  Lemma mul_divide_mono_l (n m p : nat) : divide n m -> divide (p * n) (p * m).
  Proof. intros [k ->]. exists k. lia. Qed.

  Lemma mul_divide_mono_r (n m p : nat) : divide n m -> divide (n * p) (m * p).
  Proof. intros [k ->]. exists k. lia. Qed.

  Lemma mul_divide_cancel_l (n m p : nat) : p <> 0 -> divide (p * n) (p * m) <-> divide n m.
  Proof. intro N. split; [| apply mul_divide_mono_l]. intros [k E]. exists k. apply (mul_cancel_l _ _ p N). lia. Qed.

  Lemma mul_divide_cancel_r (n m p : nat) : p <> 0 -> divide (n * p) (m * p) <-> divide n m.
  Proof. rewrite !(mul_comm _ p). apply mul_divide_cancel_l. Qed.

  Lemma mod_divide (a b : nat) : b <> 0 -> a mod b = 0 <-> divide b a.
  Proof. intro N. split; [exists (a / b); euclid a b; lia | intros [c ->]; with_quotient c]. Qed.

  Lemma divide_div_mul_exact (a b c : nat) : b <> 0 -> divide b a -> c * a / b = c * (a / b).
  Proof. intros N [k ->]. rewrite mul_assoc, !(div_mul _ b N). reflexivity. Qed.

  Lemma divide_div (a b c : nat) : a <> 0 -> divide a b -> divide b c -> divide (b / a) (c / a).
  Proof. intros N [j ->] [k ->]. exists k. rewrite mul_assoc, !(div_mul _ a N). reflexivity. Qed.

  (** * Greatest common divisors *)

  Lemma gcd_0_l (n : nat) : gcd 0 n = n.
  Proof. reflexivity. Qed.

  Lemma gcd_0_l_nonneg (n : nat) : 0 <= n -> gcd 0 n = n.
  Proof. reflexivity. Qed.

  Lemma gcd_nonneg (a b : nat) : 0 <= gcd a b.
  Proof. apply le_0_n. Qed.

  Lemma gcd_mod (a b : nat) : b <> 0 -> gcd (a mod b) b = gcd b a.
  Proof. destruct b; [congruence | reflexivity]. Qed.

  Lemma gcd_divide_iff (n m p : nat) : divide p (gcd n m) <-> divide p n /\ divide p m.
  Proof.
    revert m. induction n as [n IH] using (well_founded_ind lt_wf_0). intro m.
    destruct (eq_dec n 0) as [-> | N]; [pose proof (divide_0_r p); simpl; tauto |].
    rewrite <- (gcd_mod m n N). specialize (IH (m mod n) (mod_upper_bound m n N) n).
    pose proof (divide_mul_l p n (m / n)). pose proof (divide_add_r p (n * (m / n)) (m mod n)) as sum.
    pose proof (divide_add_cancel_r p (n * (m / n)) (m mod n)) as rest. rewrite <- div_mod_eq in sum, rest. tauto.
  Qed.

  Lemma gcd_divide (a b : nat) : divide (gcd a b) a /\ divide (gcd a b) b.
  Proof. apply gcd_divide_iff, divide_refl. Qed.

  Lemma gcd_divide_l (a b : nat) : divide (gcd a b) a.
  Proof. apply gcd_divide. Qed.

  Lemma gcd_divide_r (a b : nat) : divide (gcd a b) b.
  Proof. apply gcd_divide. Qed.

  Lemma gcd_greatest (a b c : nat) : divide c a -> divide c b -> divide c (gcd a b).
  Proof. intros. apply gcd_divide_iff. auto. Qed.

  Lemma gcd_unique' (n m p : nat) :
    divide p n -> divide p m -> (forall q : nat, divide q n -> divide q m -> divide q p) -> gcd n m = p.
  Proof. intros D E greatest. apply divide_antisym; auto using gcd_divide_l, gcd_divide_r, gcd_greatest. Qed.

  Lemma gcd_unique (n m p : nat) :
    0 <= p -> divide p n -> divide p m -> (forall q : nat, divide q n -> divide q m -> divide q p) -> gcd n m = p.
  Proof. intros _. apply gcd_unique'. Qed.

  Lemma gcd_unique_alt' (n m p : nat) : (forall q : nat, divide q p <-> divide q n /\ divide q m) -> gcd n m = p.
  Proof. intro H. destruct (proj1 (H p) (divide_refl p)). apply gcd_unique'; trivial. intros. apply H. auto. Qed.

  Lemma gcd_unique_alt (n m p : nat) :
    0 <= p -> (forall q : nat, divide q p <-> divide q n /\ divide q m) -> gcd n m = p.
  Proof. intros _. apply gcd_unique_alt'. Qed.

  Lemma gcd_comm (n m : nat) : gcd n m = gcd m n.
  Proof. apply gcd_unique_alt'. intro q. pose proof (gcd_divide_iff m n q). tauto. Qed.

  Lemma gcd_assoc (n m p : nat) : gcd n (gcd m p) = gcd (gcd n m) p.
  Proof.
    apply gcd_unique_alt'. intro q.
    generalize (gcd_divide_iff (gcd n m) p q) (gcd_divide_iff n m q) (gcd_divide_iff m p q). tauto.
  Qed.

  Lemma divide_gcd_iff' (n m : nat) : divide n m <-> gcd n m = n.
  Proof. split; [intro D; apply gcd_unique'; auto using divide_refl | intros <-; apply gcd_divide_r]. Qed.

  Lemma divide_gcd_iff (n m : nat) : 0 <= n -> divide n m <-> gcd n m = n.
  Proof. intros _. apply divide_gcd_iff'. Qed.

  Lemma gcd_0_r (n : nat) : gcd n 0 = n.
  Proof. intros. apply divide_gcd_iff', divide_0_r. Qed.

  Lemma gcd_0_r_nonneg (n : nat) : 0 <= n -> gcd n 0 = n.
  Proof. intros. apply divide_gcd_iff', divide_0_r. Qed.

  Lemma gcd_diag (n : nat) : gcd n n = n.
  Proof. intros. apply divide_gcd_iff', divide_refl. Qed.

  Lemma gcd_diag_nonneg (n : nat) : 0 <= n -> gcd n n = n.
  Proof. intros. apply divide_gcd_iff', divide_refl. Qed.

  Lemma gcd_1_l (n : nat) : gcd 1 n = 1.
  Proof. apply divide_gcd_iff', divide_1_l. Qed.

  Lemma gcd_1_r (n : nat) : gcd n 1 = 1.
  Proof. rewrite gcd_comm. apply gcd_1_l. Qed.

  Lemma gcd_mul_diag_l (n m : nat) : 0 <= n -> gcd n (n * m) = n.
  Proof. intros _. apply divide_gcd_iff', divide_factor_l. Qed.

  Lemma gcd_eq_0_l (n m : nat) : gcd n m = 0 -> n = 0.
  Proof. intro E. apply divide_0_l. rewrite <- E. apply gcd_divide_l. Qed.

  Lemma gcd_eq_0_r (n m : nat) : gcd n m = 0 -> m = 0.
  Proof. rewrite gcd_comm. apply gcd_eq_0_l. Qed.

  Lemma gcd_eq_0 (n m : nat) : gcd n m = 0 <-> n = 0 /\ m = 0.
  Proof. split; [intro E; exact (conj (gcd_eq_0_l n m E) (gcd_eq_0_r n m E)) | intros [-> ->]; reflexivity]. Qed.

  Lemma gcd_add_mult_diag_r (n m p : nat) : gcd n (m + p * n) = gcd n m.
  Proof.
    destruct (eq_dec n 0) as [-> | N]; [simpl; lia |]. rewrite <- !(gcd_mod _ n N), (mod_add _ _ _ N). reflexivity.
  Qed.

  Lemma gcd_add_diag_r (n m : nat) : gcd n (m + n) = gcd n m.
  Proof. rewrite <- (gcd_add_mult_diag_r n m 1), mul_1_l. reflexivity. Qed.

  Lemma gcd_sub_diag_r (n m : nat) : n <= m -> gcd n (m - n) = gcd n m.
  Proof. intro L. rewrite <- (gcd_add_diag_r n (m - n)), (sub_add n m L). reflexivity. Qed.

  Lemma gcd_mul_mono_l (n m p : nat) : gcd (p * n) (p * m) = p * gcd n m.
  Proof.
    destruct (eq_dec p 0) as [-> | P]; [reflexivity |].
    revert m. induction n as [n IH] using (well_founded_ind lt_wf_0). intro m.
    destruct (eq_dec n 0) as [-> | N]; [rewrite mul_0_r; reflexivity |].
    rewrite <- (gcd_mod m n N), <- (IH _ (mod_upper_bound m n N)), <- (mul_mod_distr_l m n p N P).
    symmetry. apply gcd_mod, neq_mul_0. auto.
  Qed.

  Lemma gcd_mul_mono_r (n m p : nat) : gcd (n * p) (m * p) = gcd n m * p.
  Proof. rewrite !(mul_comm _ p). apply gcd_mul_mono_l. Qed.

  Lemma gauss (n m p : nat) : divide n (m * p) -> gcd n m = 1 -> divide n p.
  Proof.
    intros D E. rewrite <- (mul_1_l p), <- E, <- gcd_mul_mono_r. exact (gcd_greatest _ _ _ (divide_factor_l n p) D).
  Qed.

  Lemma gcd_div_factor (a b c : nat) : c <> 0 -> divide c a -> divide c b -> gcd (a / c) (b / c) = gcd a b / c.
  Proof. intros N [j ->] [k ->]. rewrite gcd_mul_mono_r, !(div_mul _ c N). reflexivity. Qed.

  Lemma gcd_div_gcd (a b g : nat) : g <> 0 -> g = gcd a b -> gcd (a / g) (b / g) = 1.
  Proof. intros N ->. rewrite gcd_div_factor; auto using div_same, gcd_divide_l, gcd_divide_r. Qed.

  Lemma gcd_div_swap (a b : nat) : a / gcd a b * b = a * (b / gcd a b).
  Proof.
    destruct (gcd_divide a b) as [[j A] [k B]]. revert A B. generalize (gcd a b). intros g -> ->.
    destruct (eq_dec g 0) as [-> | N]; [simpl; lia | rewrite !(div_mul _ g N); lia].
  Qed.

  Lemma divide_mul_split (n m p : nat) :
    n <> 0 -> divide n (m * p) -> exists q r : nat, n = q * r /\ divide q m /\ divide r p.
  Proof.
    intros N D. destruct (gcd_divide_l n m) as [r E]. exists (gcd n m), r.
    split; [lia |]. split; [apply gcd_divide_r |].
    apply (mul_divide_cancel_l r p (gcd n m)); [intro Z; exact (N (gcd_eq_0_l n m Z)) |].
    rewrite (mul_comm _ r), <- E, <- gcd_mul_mono_r. exact (gcd_greatest _ _ _ (divide_factor_l n p) D).
  Qed.

  Definition lcm (a b : nat) := a * (b / gcd a b).

  Lemma divide_lcm_l (a b : nat) : divide a (lcm a b).
  Proof. apply divide_factor_l. Qed.

  Lemma divide_lcm_r (a b : nat) : divide b (lcm a b).
  Proof. unfold lcm. rewrite <- gcd_div_swap. apply divide_factor_r. Qed.

  Lemma lcm_least (a b c : nat) : divide a c -> divide b c -> divide (lcm a b) c.
  Proof.
    intros A B. destruct (eq_dec (gcd a b) 0) as [zero | nonzero]; [rewrite (gcd_eq_0_l a b zero) in *; exact A |].
    apply (mul_divide_cancel_l _ _ (gcd a b) nonzero).
    unfold lcm. rewrite (mul_shuffle3 (gcd a b) a).
    rewrite <- (proj2 (div_exact b _ nonzero) (proj2 (mod_divide b _ nonzero) (gcd_divide_r a b))), <- gcd_mul_mono_r.
    apply gcd_greatest; [| rewrite (mul_comm a b)]; apply mul_divide_mono_l; assumption.
  Qed.

  Lemma lcm_divide_iff (n m p : nat) : divide (lcm n m) p <-> divide n p /\ divide m p.
  Proof.
    split; [| intros []; apply lcm_least; assumption].
    exact (fun D => conj (divide_trans _ _ _ (divide_lcm_l n m) D) (divide_trans _ _ _ (divide_lcm_r n m) D)).
  Qed.

  Lemma lcm_unique (n m p : nat) :
    0 <= p -> divide n p -> divide m p -> (forall q : nat, divide n q -> divide m q -> divide p q) -> lcm n m = p.
  Proof. intros L A B least. apply divide_antisym_nonneg; auto using lcm_least, divide_lcm_l, divide_lcm_r, le_0_l. Qed.

  Lemma lcm_comm (a b : nat) : lcm a b = lcm b a.
  Proof. apply lcm_unique; auto using lcm_least, divide_lcm_l, divide_lcm_r, le_0_l. Qed.

  Lemma lcm_0_l (n : nat) : lcm 0 n = 0.
  Proof. reflexivity. Qed.

  Lemma lcm_0_r (n : nat) : lcm n 0 = 0.
  Proof. rewrite lcm_comm. reflexivity. Qed.

  Lemma lcm_1_l (n : nat) : lcm 1 n = n.
  Proof. unfold lcm. rewrite gcd_1_l, div_1_r, mul_1_l. reflexivity. Qed.

  Lemma lcm_1_r (n : nat) : lcm n 1 = n.
  Proof. rewrite lcm_comm. apply lcm_1_l. Qed.

  Lemma lcm_diag (n : nat) : lcm n n = n.
  Proof. apply lcm_unique; auto using divide_refl, le_0_l. Qed.

  Definition Bezout (n m p : nat) := exists a b, a * n = p + b * m.

  Lemma gcd_bezout_pos_pos (n : nat) : 0 < n -> forall m : nat, 0 < m -> Bezout n m (gcd n m) /\ Bezout m n (gcd n m).
  Proof.
    intros N m M. remember (n + m) as s eqn:E. revert n m N M E.
    induction s as [s IH] using (well_founded_ind lt_wf_0). intros n m N M ->.
    destruct (lt_trichotomy n m) as [L | [<- | L]]; [| rewrite gcd_diag; split; exists 1, 0; lia |];
      destruct (le_exists_sub _ _ (lt_le_incl _ _ L)) as [k [-> _]].
    - rewrite gcd_add_diag_r. destruct (IH (n + k)) with (n := n) (m := k) as [[a [b F]] [c [d G]]]; try lia.
      split; [exists (a + b), b | exists c, (c + d)]; lia.
    - rewrite gcd_comm, gcd_add_diag_r. destruct (IH (m + k)) with (n := m) (m := k) as [[a [b F]] [c [d G]]]; try lia.
      split; [exists c, (c + d) | exists (a + b), b]; lia.
  Qed.

  Lemma gcd_bezout_pos (n m : nat) : 0 < n -> Bezout n m (gcd n m).
  Proof. intro N. destruct m; [rewrite gcd_0_r; exists 1, 0; lia | apply (gcd_bezout_pos_pos n N), lt_0_succ]. Qed.

  Lemma gcd_bezout (n m : nat) : Bezout n m (gcd n m) \/ Bezout m n (gcd n m).
  Proof. destruct n; [right; exists 1, 0; simpl; lia | left; apply gcd_bezout_pos, lt_0_succ]. Qed.

  Lemma bezout_1_gcd (n m : nat) : Bezout n m 1 -> gcd n m = 1.
  Proof.
    intros [a [b E]]. apply divide_1_r, (divide_add_cancel_r _ (b * m)); [apply divide_mul_r, gcd_divide_r |].
    rewrite add_comm, <- E. apply divide_mul_r, gcd_divide_l.
  Qed.

  (** * Roots and logarithms *)

  Lemma sqrt_iter_spec (k p q r : nat) :
    q = p + p -> r <= q -> let s := sqrt_iter k p q r in s * s <= k + p * p + (q - r) < S s * S s.
  Proof.
    revert p q r. induction k as [| k IH]; intros p q r E L; [simpl; lia |].
    destruct r as [| r]; simpl sqrt_iter; [specialize (IH (S p) (S (S q)) (S (S q))) | specialize (IH p q r)];
    cbv zeta in *; lia.
  Qed.

  Lemma sqrt_specif (n : nat) : sqrt n * sqrt n <= n < S (sqrt n) * S (sqrt n).
  Proof. pose proof (sqrt_iter_spec n 0 0 0) as H. cbv zeta in H. unfold sqrt. lia. Qed.

  Lemma sqrt_spec (a : nat) : 0 <= a -> sqrt a * sqrt a <= a < S (sqrt a) * S (sqrt a).
  Proof. intros _. apply sqrt_specif. Qed.

  Lemma sqrt_unique (a b : nat) : b * b <= a < S b * S b -> sqrt a = b.
  Proof.
    pose proof (sqrt_specif a). pose proof (square_lt_mono (sqrt a) (S b)). pose proof (square_lt_mono b (S (sqrt a))).
    lia.
  Qed.

  Lemma sqrt_square (a : nat) : sqrt (a * a) = a.
  Proof. apply sqrt_unique. lia. Qed.

  Lemma sqrt_le_mono (a b : nat) : a <= b -> sqrt a <= sqrt b.
  Proof.
    pose proof (sqrt_specif a). pose proof (sqrt_specif b). pose proof (square_lt_mono (sqrt a) (S (sqrt b))). lia.
  Qed.

  Lemma log2_iter_spec (k p q r : nat) :
    2 ^ S p = q + S r -> r < 2 ^ p -> let s := log2_iter k p q r in 2 ^ s <= k + q < 2 ^ S s.
  Proof.
    revert p q r. induction k as [| k IH]; intros p q r; [simpl; lia |].
    destruct r as [| r]; simpl log2_iter; [specialize (IH (S p) (S q) q) | specialize (IH p (S q) r)];
      cbv zeta in *; rewrite !pow_succ_r' in *; lia.
  Qed.

  Lemma log2_spec (n : nat) : 0 < n -> 2 ^ log2 n <= n < 2 ^ S (log2 n).
  Proof. pose proof (log2_iter_spec (pred n) 0 1 0) as H. unfold log2. simpl in *. lia. Qed.

  Lemma log2_unique (a b : nat) : 0 <= b -> 2 ^ b <= a < 2 ^ S b -> log2 a = b.
  Proof.
    intros _ bounds. pose proof (log2_spec a).
    pose proof (pow_lt_mono_r_iff 2 (log2 a) (S b)). pose proof (pow_lt_mono_r_iff 2 b (S (log2 a))).
    pose proof (pow_nonzero 2 b). lia.
  Qed.

  Lemma log2_pow2 (a : nat) : 0 <= a -> log2 (2 ^ a) = a.
  Proof. intro L. apply (log2_unique _ _ L). pose proof (pow_nonzero 2 a). simpl. lia. Qed.

  Lemma sqrt_spec' (a : nat) : sqrt a * sqrt a <= a < S (sqrt a) * S (sqrt a).
  Proof. apply sqrt_spec, le_0_l. Qed.

  Lemma sqrt_neg (a : nat) : a < 0 -> sqrt a = 0.
  Proof. lia. Qed.

  Lemma sqrt_0 : sqrt 0 = 0.
  Proof. reflexivity. Qed.

  Lemma sqrt_1 : sqrt 1 = 1.
  Proof. reflexivity. Qed.

  Lemma sqrt_2 : sqrt 2 = 1.
  Proof. reflexivity. Qed.

  Lemma sqrt_le_square (a b : nat) : b * b <= a <-> b <= sqrt a.
  Proof.
    intros. generalize (sqrt_spec a). cbv zeta. generalize (sqrt a). intro s.
    generalize (square_le_mono_nonneg b s) (square_lt_simpl_nonneg b (S s)). lia.
  Qed.

  Lemma sqrt_lt_square (a b : nat) : a < b * b <-> sqrt a < b.
  Proof. generalize (sqrt_le_square a b). lia. Qed.

  Lemma sqrt_lt_cancel (a b : nat) : sqrt a < sqrt b -> a < b.
  Proof. generalize (sqrt_le_mono b a). lia. Qed.

  Lemma sqrt_lt_lin (a : nat) : 1 < a -> sqrt a < a.
  Proof. intro L. apply sqrt_lt_square; nia. Qed.

  Lemma sqrt_le_lin (a : nat) : sqrt a <= a.
  Proof. intros. apply lt_succ_r, sqrt_lt_square; nia. Qed.

  Lemma sqrt_succ_le (a : nat) : sqrt (S a) <= S (sqrt a).
  Proof. intros. generalize (sqrt_lt_square (S a) (S (S (sqrt a)))) (sqrt_spec a). cbv zeta. lia. Qed.

  Lemma sqrt_succ_or (a : nat) : sqrt (S a) = S (sqrt a) \/ sqrt (S a) = sqrt a.
  Proof. generalize (sqrt_succ_le a) (sqrt_le_mono a (S a)). lia. Qed.

  Lemma log2_1 : log2 1 = 0.
  Proof. reflexivity. Qed.

  Lemma log2_2 : log2 2 = 1.
  Proof. reflexivity. Qed.

  Lemma log2_nonneg (a : nat) : 0 <= log2 a.
  Proof. apply le_0_l. Qed.

  Lemma log2_nonpos (n : nat) : n <= 0 -> log2 n = 0.
  Proof. destruct n; trivial; lia. Qed.

  Lemma log2_le_pow2 (a b : nat) : 0 < a -> 2 ^ b <= a <-> b <= log2 a.
  Proof. generalize (log2_spec a) (pow_lt_mono_r_iff 2 b (S (log2 a))) (pow_le_mono_r 2 b (log2 a)). lia. Qed.

  Lemma log2_lt_pow2 (a b : nat) : 0 < a -> a < 2 ^ b <-> log2 a < b.
  Proof. generalize (log2_le_pow2 a b). lia. Qed.

  Lemma log2_unique' (a b c : nat) : 0 <= b -> 0 <= c < 2 ^ b -> a = 2 ^ b + c -> log2 a = b.
  Proof. intros L C ->. apply (log2_unique _ _ L). rewrite (pow_succ_r 2 b L). lia. Qed.

  Lemma log2_le_mono (a b : nat) : a <= b -> log2 a <= log2 b.
  Proof. generalize (log2_le_pow2 b (log2 a)) (log2_spec a) (log2_nonpos a). lia. Qed.

  Lemma log2_lt_cancel (a b : nat) : log2 a < log2 b -> a < b.
  Proof. generalize (log2_le_mono b a). lia. Qed.

  Lemma log2_null (a : nat) : log2 a = 0 <-> a <= 1.
  Proof. generalize (log2_lt_pow2 a 1) (log2_nonpos a). rewrite pow_1_r. lia. Qed.

  Lemma log2_pos (a : nat) : 1 < a -> 0 < log2 a.
  Proof. generalize (log2_lt_pow2 a 1) (log2_nonpos a). rewrite pow_1_r. lia. Qed.

  Lemma log2_lt_lin (a : nat) : 0 < a -> log2 a < a.
  Proof. generalize (log2_spec a) (pow_gt_lin_r 2 (log2 a)). lia. Qed.

  Lemma log2_le_lin (a : nat) : 0 <= a -> log2 a <= a.
  Proof. generalize (log2_lt_lin a) (log2_nonpos a). lia. Qed.

  Lemma log2_double (a : nat) : 0 < a -> log2 (2 * a) = S (log2 a).
  Proof.
    intro L. pose proof (log2_nonneg a). generalize (log2_spec a L). intro bounds.
    apply log2_unique; [| rewrite !pow_succ_r in * by lia]; lia.
  Qed.

  Lemma log2_succ_double (a : nat) : 0 < a -> log2 (2 * a + 1) = S (log2 a).
  Proof.
    intro L. pose proof (log2_nonneg a). generalize (log2_spec a L). intro bounds.
    apply log2_unique; [| rewrite !pow_succ_r in * by lia]; lia.
  Qed.

  Lemma log2_succ_le (a : nat) : log2 (S a) <= S (log2 a).
  Proof. generalize (log2_double a) (log2_le_mono (S a) (2 * a)) (log2_null (S a)). lia. Qed.

  Lemma log2_succ_or (a : nat) : log2 (S a) = S (log2 a) \/ log2 (S a) = log2 a.
  Proof. generalize (log2_succ_le a) (log2_le_mono a (S a)). lia. Qed.

  Lemma log2_mul_pow2 (a b : nat) : 0 < a -> 0 <= b -> log2 (a * 2 ^ b) = b + log2 a.
  Proof.
    intros A B. pose proof (log2_nonneg a). apply log2_unique; [lia |]. rewrite <- add_succ_r, !pow_add_r by lia.
    destruct (log2_spec a A) as [low high]. assert (P : 0 < 2 ^ b) by (generalize (pow_nonzero 2 b); lia).
    rewrite (mul_comm a). split; [apply mul_le_mono_pos_l | apply mul_lt_mono_pos_l]; assumption.
  Qed.

  (** * Shifts *)

  Lemma shiftl_mul_pow2 (a n : nat) : shiftl a n = a * 2 ^ n.
  Proof. induction n as [| n IH]; simpl; unfold double; lia. Qed.

  Lemma shiftr_div_pow2 (a n : nat) : shiftr a n = a / 2 ^ n.
  Proof.
    induction n as [| n IH]; [symmetry; apply div_1_r |].
    rewrite pow_succ_r', mul_comm, <- div_div, <- IH, <- div2_div; auto using pow_nonzero.
  Qed.

  (** * Relations, for rewriting *)

  Definition eqf (f g : nat -> bool) := forall n : nat, f n = g n.

  Lemma eqf_equiv : Equivalence eqf.
  Proof. split; [intros f n | intros f g E n | intros f g h E F n]; rewrite ?(E n), ?(F n); reflexivity. Qed.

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

  Lemma divide_reflexive : Reflexive divide.
  Proof. exact divide_refl. Qed.

  Lemma divide_transitive : Transitive divide.
  Proof. exact divide_trans. Qed.

  #[global] Existing Instances eqf_equiv le_preorder lt_strorder.
  #[global] Existing Instance divide_reflexive | 5.
  #[global] Existing Instance divide_transitive | 5.

  (* From here on, these names hide those of the prelude. *)

  Lemma eq_equiv : Equivalence (@eq nat).
  Proof. split; [exact (@eq_refl nat) | exact (@eq_sym nat) | exact (@eq_trans nat)]. Qed.

  Lemma eq_refl : Reflexive (@eq nat).
  Proof. exact (@Logic.eq_refl nat). Qed.

  Lemma eq_sym : Symmetric (@eq nat).
  Proof. exact (@Logic.eq_sym nat). Qed.

  Lemma eq_trans : Transitive (@eq nat).
  Proof. exact (@Logic.eq_trans nat). Qed.

  Arguments eq_sym [x y] _.
  Arguments eq_trans [x y z] _ _.

  Definition eq := @Logic.eq nat.
  Definition le := Peano.le.
  Definition lt := Peano.lt.
End Nat.

Infix "^" := Nat.pow : nat_scope.
Infix "/" := Nat.div : nat_scope.
Infix "mod" := Nat.modulo (at level 40, no associativity) : nat_scope.
Infix "=?" := Nat.eqb (at level 70) : nat_scope.
Infix "<=?" := Nat.leb (at level 70) : nat_scope.
Infix "<?" := Nat.ltb (at level 70) : nat_scope.
Infix "?=" := Nat.compare (at level 70) : nat_scope.

#[global] Hint Unfold Nat.le Nat.lt : core.
