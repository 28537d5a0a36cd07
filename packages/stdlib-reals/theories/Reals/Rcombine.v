(* Tactics that prove a comparison of reals as a sum of known comparisons.

   The caller names the facts to add up, and [Ring] or [Field] checks the sum. From [h : x < y]
   and [k : 0 <= z], for instance, [From2 h k] proves ``x-y < z``. The other modules of this
   folder use these tactics and do not export them. *)

Require Export Rbase.
Require Export DiscrR.

(* Identities *)

(* Proves that a product of constants and of terms known to be nonzero is nonzero. *)
Tactic Definition Nonzero := Repeat (Assumption Orelse Apply prod_neq_R0); Trivial; DiscrR.

(* Proves ``a == b`` or ``a <= b`` when the sides are equal in every field. *)
Tactic Definition Balance :=
  Try (Match Context With [|- ``?1 <= ?2``] -> Right);
  Unfold Rsqr Rdiv; Solve [Ring; Ring | Field; Nonzero].

(* Replaces a term by one that [Balance] proves equal to it. *)
Tactic Definition Recast old new := Replace old with new; [Idtac | Balance].

Lemma cross_multiply : (a,b,c,d:R) ``b <> 0`` -> ``d <> 0`` -> ``a*d == c*b`` -> ``a/b == c/d``.
Proof.
  Intros a b c d left right same; Transitivity ``(a*d)/(b*d)``; [Idtac | Rewrite same]; Balance.
Qed.

Lemma eq_quotient : (a,b,c:R) ``b <> 0`` -> ``a*b == c`` -> ``a == c/b``.
Proof.
  Intros a b c nonzero same; Rewrite <- same; Balance.
Qed.

(* Taking a known comparison away from the goal *)

Lemma lt_by_lt : (c,d:R) ``c < d`` -> (a,b:R) ``a+d <= b+c`` -> ``a < b``.
Proof.
  Intros c d known a b rest; Apply Rlt_anti_compatibility with d.
  Rewrite (Rplus_sym d a); Rewrite (Rplus_sym d b).
  Exact (Rle_lt_trans ? ? ? rest (Rlt_compatibility b c d known)).
Qed.

Lemma lt_by_le : (c,d:R) ``c <= d`` -> (a,b:R) ``a+d < b+c`` -> ``a < b``.
Proof.
  Intros c d known a b rest; Apply (lt_by_lt ? ? rest).
  Recast '``a+(b+c)`` '``b+a+c``; Rewrite <- Rplus_assoc; Exact (Rle_compatibility ? c d known).
Qed.

Lemma le_by_le : (c,d:R) ``c <= d`` -> (a,b:R) ``a+d <= b+c`` -> ``a <= b``.
Proof.
  Intros c d known a b rest; Apply Rle_anti_compatibility with d.
  Rewrite (Rplus_sym d a); Rewrite (Rplus_sym d b).
  Exact (Rle_trans ? ? ? rest (Rle_compatibility b c d known)).
Qed.

Lemma eq_by_eq : (c,d:R) c==d -> (a,b:R) ``a+d == b+c`` -> a==b.
Proof.
  Intros c d known a b; Rewrite known; Rewrite (Rplus_sym a); Rewrite (Rplus_sym b).
  Apply r_Rplus_plus.
Qed.

(* Subtracts [fact] from the goal, side by side.
   In an inequality, ``c == d`` counts as ``c <= d``. *)
Tactic Definition Using fact :=
  Try (Match Context With [|- ``?1 >= ?2``] -> Apply Rle_ge);
  Generalize fact; Unfold Rgt;
  Match Context With
  | [|- ``?1 < ?2`` -> ``?3 < ?4``] -> Intros _; Apply (lt_by_lt ?1 ?2 fact)
  | [|- ``?1 <= ?2`` -> ``?3 < ?4``] -> Intros _; Apply (lt_by_le ?1 ?2 fact)
  | [|- ``?1 >= ?2`` -> ``?3 < ?4``] -> Intros _; Apply (lt_by_le ?2 ?1 (Rge_le ?1 ?2 fact))
  | [|- ``?1 == ?2`` -> ``?3 < ?4``] -> Intros _; Apply (lt_by_le ?1 ?2 (eq_Rle ?1 ?2 fact))
  | [|- ``?1 < ?2`` -> ``?3 <= ?4``] -> Intros _; Apply (le_by_le ?1 ?2 (Rlt_le ?1 ?2 fact))
  | [|- ``?1 <= ?2`` -> ``?3 <= ?4``] -> Intros _; Apply (le_by_le ?1 ?2 fact)
  | [|- ``?1 >= ?2`` -> ``?3 <= ?4``] -> Intros _; Apply (le_by_le ?2 ?1 (Rge_le ?1 ?2 fact))
  | [|- ``?1 == ?2`` -> ``?3 <= ?4``] -> Intros _; Apply (le_by_le ?1 ?2 (eq_Rle ?1 ?2 fact))
  | [|- ``?1 == ?2`` -> ``?3 == ?4``] -> Intros _; Apply (eq_by_eq ?1 ?2 fact).

(* The goal is the sum of the given facts. *)
Tactic Definition From a := Using a; Balance.
Tactic Definition From2 a b := Using a; From b.
Tactic Definition From3 a b c := Using a; From2 b c.

(* The goal is some hypothesis, with terms moved from side to side. *)
Tactic Definition Rearrange := Match Context With [fact : ? |- ?] -> From fact.

(* Changing the goal *)

(* Any goal becomes ``0 < 0``, to be summed from facts that contradict each other. *)
Tactic Definition Impossible := ElimType False; Apply (Rlt_antirefl R0).

Lemma two_positive : ``0 < 2``.
Proof.
  From2 Rlt_R0_R1 Rlt_R0_R1.
Qed.

(* Doubles both sides, for a goal that is half of a sum. *)
Tactic Definition Doubled :=
  Match Context With
  | [|- ``?1 < ?2``] -> Apply (Rlt_monotony_contra ?1 ?2 ``2`` two_positive)
  | [|- ``?1 <= ?2``] -> Apply (Rle_monotony_contra ?1 ?2 ``2`` two_positive).

Lemma contrapose_lt : (c,d:R) ``c < d`` -> (a,b:R) (``b <= a`` -> ``d <= c``) -> ``a < b``.
Proof.
  Intros c d known a b converse; Apply (not_Rle b a); Intro order.
  Exact (Rlt_le_not d c known (converse order)).
Qed.

Lemma contrapose_le : (c,d:R) ``c <= d`` -> (a,b:R) (``b < a`` -> ``d < c``) -> ``a <= b``.
Proof.
  Intros c d known a b converse; Apply Rgt_not_le; Intro order.
  Exact (Rlt_le_not c d (converse order) known).
Qed.

(* Assumes the opposite of the goal, and asks for the opposite of [fact]. *)
Tactic Definition Contrapose fact :=
  First [Apply (contrapose_lt ? ? fact) | Apply (contrapose_le ? ? fact)]; Intro.

(* Given ``x <= y``, reduces ``(f x) <= (f y)`` to the case where both are strict. *)
Tactic Definition Strictly fact :=
  Case fact; [Intro; Left | Intro same_; Right; Rewrite same_; Reflexivity].

(* Signs *)

Lemma quotient_positive : (a,b:R) ``0 < a`` -> ``0 < b`` -> ``0 < a/b``.
Proof.
  Intros a b above below; Exact (Rmult_lt_pos ? ? above (Rlt_Rinv b below)).
Qed.

(* Proves ``0 < e`` when e is built by +, * and / from 1 and from terms known to be positive. *)
Tactic Definition Positive :=
  Repeat First [ Assumption | Exact Rlt_R0_R1 | Apply gt0_plus_gt0_is_gt0 | Apply Rmult_lt_pos
               | Apply quotient_positive | Apply Rlt_Rinv ].

Lemma positive_nonzero : (r:R) ``0 < r`` -> ``r <> 0``.
Proof.
  Intro r; Exact (Rgt_not_eq r R0).
Qed.
