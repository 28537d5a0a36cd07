(* Lemmas on linear combinations of inequalities, which come with Fourier. *)

Require Export Rbase.

(** * Multiples and sums *)

Lemma Rfourier_lt : (x1,y1,a:R)``x1 < y1`` -> ``0 < a`` -> ``a*x1 < a*y1``.
Proof.
  Intros; Apply Rlt_monotony; Assumption.
Qed.

Lemma Rfourier_le : (x1,y1,a:R)``x1 <= y1`` -> ``0 < a`` -> ``a*x1 <= a*y1``.
Proof.
  Intros; Apply Rle_monotony; [ Left | Idtac ]; Assumption.
Qed.

Lemma Rfourier_lt_lt : (x1,y1,x2,y2,a:R)
  ``x1 < y1`` -> ``x2 < y2`` -> ``0 < a`` -> ``x1+a*x2 < y1+a*y2``.
Proof.
  Intros; Apply Rplus_lt; [ Idtac | Apply Rfourier_lt ]; Assumption.
Qed.

Lemma Rfourier_lt_le : (x1,y1,x2,y2,a:R)
  ``x1 < y1`` -> ``x2 <= y2`` -> ``0 < a`` -> ``x1+a*x2 < y1+a*y2``.
Proof.
  Intros; Apply Rplus_lt_le_lt; [ Idtac | Apply Rfourier_le ]; Assumption.
Qed.

Lemma Rfourier_le_lt : (x1,y1,x2,y2,a:R)
  ``x1 <= y1`` -> ``x2 < y2`` -> ``0 < a`` -> ``x1+a*x2 < y1+a*y2``.
Proof.
  Intros; Apply Rplus_le_lt_lt; [ Idtac | Apply Rfourier_lt ]; Assumption.
Qed.

Lemma Rfourier_le_le : (x1,y1,x2,y2,a:R)
  ``x1 <= y1`` -> ``x2 <= y2`` -> ``0 < a`` -> ``x1+a*x2 <= y1+a*y2``.
Proof.
  Intros; Apply Rplus_le; [ Idtac | Apply Rfourier_le ]; Assumption.
Qed.

(** * Signs of numerals and fractions *)

Lemma Rlt_zero_pos_plus1 : (x:R)``0 < x`` -> ``0 < 1+x``.
Proof.
  Intro x; Exact (gt0_plus_gt0_is_gt0 R1 x Rlt_R0_R1).
Qed.

Lemma Rlt_mult_inv_pos : (x,y:R)``0 < x`` -> ``0 < y`` -> ``0 < x*/y``.
Proof.
  Intros; Apply Rmult_lt_pos; [ Idtac | Apply Rlt_Rinv ]; Assumption.
Qed.

Lemma Rlt_zero_1 : ``0 < 1``.
Proof.
  Exact Rlt_R0_R1.
Qed.

Lemma Rle_zero_pos_plus1 : (x:R)``0 <= x`` -> ``0 <= 1+x``.
Proof.
  Intros x H; Left; Exact (gt0_plus_ge0_is_gt0 R1 x Rlt_R0_R1 H).
Qed.

Lemma Rle_mult_inv_pos : (x,y:R)``0 <= x`` -> ``0 < y`` -> ``0 <= x*/y``.
Proof.
  Intros; Apply Rmult_le_pos; [ Idtac | Left; Apply Rlt_Rinv ]; Assumption.
Qed.

Lemma Rle_zero_1 : ``0 <= 1``.
Proof.
  Left; Exact Rlt_R0_R1.
Qed.

(** * Absurd inequalities *)

Lemma Rle_not_lt : (n,d:R)``0 <= n*/d`` -> ~``0 < (-n)*/d``.
Proof.
  Intros n d H; Rewrite Ropp_mul1; Apply Rle_not_lt; Apply Rge_le; Apply Rle_RO_Ropp; Exact H.
Qed.

Lemma Rnot_lt0 : (x:R)~``0 < 0*x``.
Proof.
  Intro; Rewrite Rmult_Ol; Apply Rlt_antirefl.
Qed.

Lemma Rlt_not_le : (n,d:R)``0 < n*/d`` -> ~``0 <= (-n)*/d``.
Proof.
  Intros n d H; Rewrite Ropp_mul1; Apply Rle_not; Apply Rlt_RO_Ropp; Exact H.
Qed.

Lemma Rnot_lt_lt : (x,y:R)~``0 < y-x`` -> ~``x < y``.
Proof.
  Intros x y H K; Exact (H (Rgt_minus y x K)).
Qed.

Lemma Rnot_le_le : (x,y:R)~``0 <= y-x`` -> ~``x <= y``.
Proof.
  Intros x y H K; Apply H; Apply Rge_le; Apply Rge_minus; Apply Rle_ge; Exact K.
Qed.

(** * From one comparison to another *)

Lemma Rfourier_gt_to_lt : (x,y:R)``y > x`` -> ``x < y``.
Proof.
  Trivial.
Qed.

Lemma Rfourier_ge_to_le : (x,y:R)``y >= x`` -> ``x <= y``.
Proof.
  Intros x y; Exact (Rge_le y x).
Qed.

Lemma Rfourier_eqLR_to_le : (x,y:R)x==y -> ``x <= y``.
Proof.
  Exact eq_Rle.
Qed.

Lemma Rfourier_eqRL_to_le : (x,y:R)y==x -> ``x <= y``.
Proof.
  Exact eq_Rle_sym.
Qed.

Lemma Rfourier_not_ge_lt : (x,y:R)(``x >= y`` -> False) -> ``x < y``.
Proof.
  Intros x y H; Exact (not_Rle y x [K:``y <= x``](H (Rle_ge y x K))).
Qed.

Lemma Rfourier_not_gt_le : (x,y:R)(``x > y`` -> False) -> ``x <= y``.
Proof.
  Exact Rgt_not_le.
Qed.

Lemma Rfourier_not_le_gt : (x,y:R)(``x <= y`` -> False) -> ``x > y``.
Proof.
  Exact not_Rle.
Qed.

Lemma Rfourier_not_lt_ge : (x,y:R)(``x < y`` -> False) -> ``x >= y``.
Proof.
  Exact Rlt_not_ge.
Qed.
