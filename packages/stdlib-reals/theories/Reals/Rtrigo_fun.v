(* The ratio of consecutive coefficients of the exponential series tends to 0. *)

Require Export Rseries.
Require DiscrR.
Require Rcombine.
Require Rnear.

Lemma Alembert_exp :
  (Un_cv [n:nat](Rabsolu (Rmult (Rinv (INR (fact (S n)))) (Rinv (Rinv (INR (fact n)))))) R0).
Proof.
  Intros eps peps; Generalize (Rlt_Rinv eps peps); Intro large.
  Case (archimed ``/eps``); Intros above _.
  Case (IZN (up ``/eps``)); [Apply le_O_IZR; From2 large above | Intros N value].
  Rewrite value in above; Rewrite <- INR_IZR_INZ in above.
  Exists N; Intros n later; Unfold R_dist; Rewrite minus_R0; Rewrite Rabsolu_Rabsolu.
  Rewrite simpl_fact; Rewrite <- (Rinv_Rinv eps (positive_nonzero eps peps)).
  Apply (!abs_inverse ``/eps`` (INR (S n)) large).
  From3 above '(le_INR N (S n) (le_S N n later)) '(Rle_Rabsolu (INR (S n))).
Qed.
