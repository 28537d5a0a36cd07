(* Minimum, maximum and absolute value. *)

Require Export R_Ifp.
Require Export Rbase.
Require Rcombine.

(* Minimum *)

Definition Rmin : R->R->R :=
  [x,y:R]Cases (total_order_Rle x y) of (leftT _) => x | (rightT _) => y end.

Lemma Rmin_Rgt_l : (r1,r2,r:R) ``(Rmin r1 r2) > r`` -> ``r1 > r`` /\ ``r2 > r``.
Proof.
  Intros r1 r2 r; Unfold Rmin; Case (total_order_Rle r1 r2); Intros order above; Split; Trivial.
  From2 above order.
  From2 above '(not_Rle ? ? order).
Qed.

Lemma Rmin_Rgt_r : (r1,r2,r:R) ``r1 > r`` /\ ``r2 > r`` -> ``(Rmin r1 r2) > r``.
Proof.
  Intros r1 r2 r (first,second); Unfold Rmin; Case (total_order_Rle r1 r2); Trivial.
Qed.

Lemma Rmin_Rgt : (r1,r2,r:R) ``(Rmin r1 r2) > r`` <-> ``r1 > r`` /\ ``r2 > r``.
Proof.
  Intros; Split; [Apply Rmin_Rgt_l | Apply Rmin_Rgt_r].
Qed.

Lemma Rmin_l : (x,y:R) ``(Rmin x y) <= x``.
Proof.
  Intros x y; Unfold Rmin; Case (total_order_Rle x y); Intro order.
  Right; Reflexivity.
  Left; Exact (not_Rle ? ? order).
Qed.

Lemma Rmin_r : (x,y:R) ``(Rmin x y) <= y``.
Proof.
  Intros x y; Unfold Rmin; Case (total_order_Rle x y); [Trivial | Right; Reflexivity].
Qed.

Lemma Rmin_stable_in_posreal : (x,y:posreal) ``0 < (Rmin x y)``.
Proof.
  Intros x y; Unfold Rmin; Case (total_order_Rle x y); Intro; Apply cond_pos.
Qed.

(* Maximum *)

Definition Rmax : R->R->R :=
  [x,y:R]Cases (total_order_Rle x y) of (leftT _) => y | (rightT _) => x end.

Lemma Rmax_Rle : (r1,r2,r:R) ``r <= (Rmax r1 r2)`` <-> ``r <= r1`` \/ ``r <= r2``.
Proof.
  Intros r1 r2 r; Unfold Rmax; Case (total_order_Rle r1 r2); Intro order; Split; Auto;
    Intros [below|below]; Trivial.
  From2 below order.
  From2 below '(not_Rle ? ? order).
Qed.

Lemma RmaxLess1 : (r1,r2:R) ``r1 <= (Rmax r1 r2)``.
Proof.
  Intros r1 r2; Case (Rmax_Rle r1 r2 r1); Auto with real.
Qed.

Lemma RmaxLess2 : (r1,r2:R) ``r2 <= (Rmax r1 r2)``.
Proof.
  Intros r1 r2; Case (Rmax_Rle r1 r2 r2); Auto with real.
Qed.

Lemma RmaxSym : (p,q:R) ``(Rmax p q) == (Rmax q p)``.
Proof.
  Intros p q; Apply Rle_antisym;
    [Unfold 1 Rmax; Case (total_order_Rle p q) | Unfold 1 Rmax; Case (total_order_Rle q p)];
    Intro; First [Apply RmaxLess1 | Apply RmaxLess2].
Qed.

Lemma RmaxRmult : (p,q,r:R) ``0 <= r`` -> ``(Rmax (r*p) (r*q)) == r*(Rmax p q)``.
Proof.
  Intros p q r sign; Unfold Rmax.
  Case (total_order_Rle p q); Case (total_order_Rle ``r*p`` ``r*q``); Intros scaled order;
    Trivial.
  Case scaled; Apply Rle_monotony; Assumption.
  Apply Rle_antisym; Trivial; Apply Rle_monotony; Trivial; Left; Exact (not_Rle ? ? order).
Qed.

Lemma Rmax_stable_in_negreal : (x,y:negreal) ``(Rmax x y) < 0``.
Proof.
  Intros x y; Unfold Rmax; Case (total_order_Rle x y); Intro; Apply cond_neg.
Qed.

(* Absolute value *)

Lemma case_Rabsolu : (r:R) (sumboolT ``r < 0`` ``r >= 0``).
Proof.
  Intro r; Case (total_order_Rlt_Rle r R0); Intro; [Left | Right; Apply Rle_ge]; Assumption.
Qed.

Definition Rabsolu : R->R :=
  [r:R]Cases (case_Rabsolu r) of (leftT _) => ``-r`` | (rightT _) => r end.

Section absolute_value.

(* One goal for each sign of [r], with that sign as a premise. *)
Tactic Definition BySign r := Unfold Rabsolu; Case (case_Rabsolu r).

Lemma Rabsolu_R0 : ``(Rabsolu 0) == 0``.
Proof.
  BySign R0; Intro; Ring.
Qed.

Lemma Rabsolu_R1 : ``(Rabsolu 1) == 1``.
Proof.
  BySign R1; Intro sign; [Impossible; From2 sign Rlt_R0_R1 | Reflexivity].
Qed.

Lemma Rabsolu_no_R0 : (r:R) ``r <> 0`` -> ``(Rabsolu r) <> 0``.
Proof.
  Intro r; BySign r; Auto with real.
Qed.

Lemma Rabsolu_left : (r:R) ``r < 0`` -> ``(Rabsolu r) == -r``.
Proof.
  Intros r below; BySign r; Intro sign; [Reflexivity | Impossible; From2 below sign].
Qed.

Lemma Rabsolu_right : (r:R) ``r >= 0`` -> ``(Rabsolu r) == r``.
Proof.
  Intros r above; BySign r; Intro sign; [Impossible; From2 above sign | Reflexivity].
Qed.

Lemma Rabsolu_left1 : (a:R) ``a <= 0`` -> ``(Rabsolu a) == -a``.
Proof.
  Intros a [below|zero]; [Exact (Rabsolu_left a below) | Rewrite zero; Rewrite Rabsolu_R0; Ring].
Qed.

Lemma Rabsolu_pos : (x:R) ``0 <= (Rabsolu x)``.
Proof.
  Intro x; BySign x; Intro sign; From sign.
Qed.

Lemma Rle_Rabsolu : (x:R) ``x <= (Rabsolu x)``.
Proof.
  Intro x; BySign x; Intro sign; [From2 sign sign | Balance].
Qed.

Lemma Rabsolu_pos_eq : (x:R) ``0 <= x`` -> ``(Rabsolu x) == x``.
Proof.
  Intros x above; Exact (Rabsolu_right x (Rle_ge ? ? above)).
Qed.

Lemma Rabsolu_Rabsolu : (x:R) ``(Rabsolu (Rabsolu x)) == (Rabsolu x)``.
Proof.
  Intro x; Apply Rabsolu_pos_eq; Apply Rabsolu_pos.
Qed.

Lemma Rabsolu_pos_lt : (x:R) ``x <> 0`` -> ``0 < (Rabsolu x)``.
Proof.
  Intros x nonzero; Case (Rabsolu_pos x); [Trivial | Intro zero].
  Case (Rabsolu_no_R0 x nonzero); Auto.
Qed.

(* Absolute value and the operations *)

Lemma Rabsolu_minus_sym : (x,y:R) ``(Rabsolu (x-y)) == (Rabsolu (y-x))``.
Proof.
  Intros x y; Unfold 1 Rabsolu; Case (case_Rabsolu ``x-y``); Intro sign.
  Rewrite Rabsolu_pos_eq; [Ring | From sign].
  Rewrite Rabsolu_left1; [Ring | From sign].
Qed.

Remark Rabsolu_is : (x,a:R) ``0 <= a`` -> x==a \/ ``x == -a`` -> (Rabsolu x)==a.
Proof.
  Intros x a above [same|same]; Rewrite same; [Exact (Rabsolu_pos_eq a above) | Idtac].
  Rewrite Rabsolu_left1; [Ring | From above].
Qed.

Lemma Rabsolu_mult : (x,y:R) ``(Rabsolu (x*y)) == (Rabsolu x)*(Rabsolu y)``.
Proof.
  Intros x y; Apply Rabsolu_is; [Apply Rmult_le_pos; Apply Rabsolu_pos | Idtac].
  BySign x; BySign y; Intros; [Left | Right | Right | Left]; Ring.
Qed.

Lemma Rabsolu_Rinv : (r:R) ``r <> 0`` -> ``(Rabsolu (/r)) == /(Rabsolu r)``.
Proof.
  Intros r nonzero; Generalize (Rabsolu_no_R0 r nonzero); Intro size.
  Apply r_Rmult_mult with (Rabsolu r); Trivial; Rewrite <- Rabsolu_mult.
  Rewrite (Rinv_r r nonzero); Rewrite (Rinv_r ? size); Exact Rabsolu_R1.
Qed.

Lemma Rabsolu_Ropp : (x:R) ``(Rabsolu ( -x)) == (Rabsolu x)``.
Proof.
  Intro x; Rewrite <- Rminus_Ropp; Rewrite Rabsolu_minus_sym; Rewrite minus_R0; Reflexivity.
Qed.

(* Bounds *)

Remark opposite_below : (x:R) ``-x <= (Rabsolu x)``.
Proof.
  Intro x; Rewrite <- Rabsolu_Ropp; Apply Rle_Rabsolu.
Qed.

Lemma Rabsolu_triang : (a,b:R) ``(Rabsolu (a+b)) <= (Rabsolu a)+(Rabsolu b)``.
Proof.
  Intros a b; Unfold 1 Rabsolu; Case (case_Rabsolu ``a+b``); Intros _.
  From2 '(opposite_below a) '(opposite_below b).
  From2 '(Rle_Rabsolu a) '(Rle_Rabsolu b).
Qed.

Lemma Rabsolu_triang_inv : (a,b:R) ``(Rabsolu a)-(Rabsolu b) <= (Rabsolu (a-b))``.
Proof.
  Intros a b; Generalize (Rabsolu_triang b ``a-b``); Rewrite Rplus_Rminus; Intro sum; From sum.
Qed.

Lemma Rabsolu_def1 : (x,a:R) ``x < a`` -> ``-a < x`` -> ``(Rabsolu x) < a``.
Proof.
  Intros x a high low; BySign x; Intros _; [From low | Exact high].
Qed.

Lemma Rabsolu_def2 : (x,a:R) ``(Rabsolu x) < a`` -> ``x < a`` /\ ``-a < x``.
Proof.
  Intros x a small; Split; [From2 small '(Rle_Rabsolu x) | From2 small '(opposite_below x)].
Qed.

Lemma RmaxAbs :
  (p,q,r:R) ``p <= q`` -> ``q <= r`` -> ``(Rabsolu q) <= (Rmax (Rabsolu p) (Rabsolu r))``.
Proof.
  Intros p q r low high; Case (Rmax_Rle (Rabsolu p) (Rabsolu r) (Rabsolu q)); Intros _ either.
  Apply either; Unfold 1 3 Rabsolu; Case (case_Rabsolu q); Intros _.
  Left; From2 low '(opposite_below p).
  Right; From2 high '(Rle_Rabsolu r).
Qed.

Lemma Rabsolu_Zabs : (z:Z) ``(Rabsolu (IZR z)) == (IZR (Zabs z))``.
Proof.
  Intros [|p|p]; Simpl; [Exact Rabsolu_R0 | Idtac | Rewrite Rabsolu_Ropp]; Apply Rabsolu_pos_eq;
    Apply pos_INR.
Qed.

End absolute_value.
