(* Squares, square roots, and equations of the second degree. *)

Require Rbase.
Require DiscrR.
Require Rbasic_fun.
Require Rcombine.

Tactic Definition SqRing := Unfold Rsqr; Ring.

(* Squares and the operations *)

Lemma Rsqr_neg : (x:R) ``(Rsqr x) == (Rsqr (-x))``.
Proof.
  Intros; SqRing.
Qed.

Lemma Rsqr_times : (x,y:R) ``(Rsqr (x*y)) == (Rsqr x)*(Rsqr y)``.
Proof.
  Intros; SqRing.
Qed.

Lemma Rsqr_plus : (x,y:R) ``(Rsqr (x+y)) == (Rsqr x)+(Rsqr y)+2*x*y``.
Proof.
  Intros; SqRing.
Qed.

Lemma Rsqr_minus : (x,y:R) ``(Rsqr (x-y)) == (Rsqr x)+(Rsqr y)-2*x*y``.
Proof.
  Intros; SqRing.
Qed.

Lemma Rsqr_neg_minus : (x,y:R) ``(Rsqr (x-y)) == (Rsqr (y-x))``.
Proof.
  Intros; SqRing.
Qed.

Lemma Rsqr_1 : ``(Rsqr 1) == 1``.
Proof.
  SqRing.
Qed.

Lemma Rsqr_gt_0_0 : (x:R) ``0 < (Rsqr x)`` -> ~``x == 0``.
Proof.
  Intros x above zero; Apply (positive_nonzero ? above); Rewrite zero; Exact Rsqr_O.
Qed.

Lemma Rsqr_pos_lt : (x:R) ~x==R0 -> ``0 < (Rsqr x)``.
Proof.
  Exact pos_Rsqr1.
Qed.

Lemma Rsqr_div : (x,y:R) ~``y == 0`` -> ``(Rsqr (x/y)) == (Rsqr x)/(Rsqr y)``.
Proof.
  Intros; Balance.
Qed.

Lemma Rsqr_inv : (x:R) ~``x == 0`` -> ``(Rsqr (/x)) == /(Rsqr x)``.
Proof.
  Intros; Balance.
Qed.

Lemma Rsqr_eq_0 : (x:R) ``(Rsqr x) == 0`` -> ``x == 0``.
Proof.
  Exact Rsqr_r_R0.
Qed.

Lemma Rsqr_minus_plus : (a,b:R) ``(a-b)*(a+b) == (Rsqr a)-(Rsqr b)``.
Proof.
  Intros; SqRing.
Qed.

Lemma Rsqr_plus_minus : (a,b:R) ``(a+b)*(a-b) == (Rsqr a)-(Rsqr b)``.
Proof.
  Intros; SqRing.
Qed.

Lemma Rsqr_eq : (x,y:R) (Rsqr x)==(Rsqr y) -> x==y \/ x==``-y``.
Proof.
  Intros x y same; Case (without_div_Od ``x-y`` ``x+y``); [From same | Left | Right]; Rearrange.
Qed.

(* Squaring is increasing on the nonnegative reals *)

Lemma Rsqr_incr_1 : (x,y:R) ``x <= y`` -> ``0 <= x`` -> ``0 <= y`` -> ``(Rsqr x) <= (Rsqr y)``.
Proof.
  Intros; Unfold Rsqr; Apply Rle_Rmult_comp; Assumption.
Qed.

Lemma Rsqr_incrst_1 : (x,y:R) ``x < y`` -> ``0 <= x`` -> ``0 <= y`` -> ``(Rsqr x) < (Rsqr y)``.
Proof.
  Intros; Unfold Rsqr; Apply Rmult_lt2; Assumption.
Qed.

Lemma Rsqr_incr_0_var : (x,y:R) ``(Rsqr x) <= (Rsqr y)`` -> ``0 <= y`` -> ``x <= y``.
Proof.
  Intros x y squares sign; Contrapose squares; Apply Rsqr_incrst_1; Trivial.
  Left; Apply Rle_lt_trans with y; Assumption.
Qed.

Lemma Rsqr_incr_0 : (x,y:R) ``(Rsqr x) <= (Rsqr y)`` -> ``0 <= x`` -> ``0 <= y`` -> ``x <= y``.
Proof.
  Intros; Apply Rsqr_incr_0_var; Assumption.
Qed.

Lemma Rsqr_incrst_0 : (x,y:R) ``(Rsqr x) < (Rsqr y)`` -> ``0 <= x`` -> ``0 <= y`` -> ``x < y``.
Proof.
  Intros x y squares first second; Contrapose squares; Apply Rsqr_incr_1; Assumption.
Qed.

Lemma Rsqr_neg_pos_le_0 : (x,y:R) ``(Rsqr x) <= (Rsqr y)`` -> ``0 <= y`` -> ``-y <= x``.
Proof.
  Intros x y; Rewrite (Rsqr_neg x); Intros squares sign; From '(Rsqr_incr_0_var ? ? squares sign).
Qed.

Lemma neg_pos_Rsqr_le : (x,y:R) ``(-y) <= x`` -> ``x <= y`` -> ``(Rsqr x) <= (Rsqr y)``.
Proof.
  Intros x y low high; Cut ``0 <= (y-x)*(y+x)``; [Intro product; From product | Idtac].
  Apply Rmult_le_pos; [From high | From low].
Qed.

Lemma Rsqr_neg_pos_le_1 :
  (x,y:R) ``(-y) <= x`` -> ``x <= y`` -> ``0 <= y`` -> ``(Rsqr x) <= (Rsqr y)``.
Proof.
  Intros; Apply neg_pos_Rsqr_le; Assumption.
Qed.

Lemma Rsqr_inj : (x,y:R) ``0 <= x`` -> ``0 <= y`` -> (Rsqr x)==(Rsqr y) -> x==y.
Proof.
  Intros; Apply Rle_antisym; Apply Rsqr_incr_0_var; Auto with real.
Qed.

(* Squares and absolute values *)

Lemma Rsqr_abs : (x:R) ``(Rsqr x) == (Rsqr (Rabsolu x))``.
Proof.
  Intro x; Unfold Rabsolu; Case (case_Rabsolu x); Intro; SqRing.
Qed.

Lemma Rsqr_le_abs_0 : (x,y:R) ``(Rsqr x) <= (Rsqr y)`` -> ``(Rabsolu x) <= (Rabsolu y)``.
Proof.
  Intros x y; Rewrite (Rsqr_abs x); Rewrite (Rsqr_abs y); Intro.
  Apply Rsqr_incr_0_var; [Assumption | Apply Rabsolu_pos].
Qed.

Lemma Rsqr_le_abs_1 : (x,y:R) ``(Rabsolu x) <= (Rabsolu y)`` -> ``(Rsqr x) <= (Rsqr y)``.
Proof.
  Intros x y sizes; Rewrite (Rsqr_abs x); Rewrite (Rsqr_abs y).
  Apply Rsqr_incr_1; Trivial; Apply Rabsolu_pos.
Qed.

Lemma Rsqr_lt_abs_0 : (x,y:R) ``(Rsqr x) < (Rsqr y)`` -> ``(Rabsolu x) < (Rabsolu y)``.
Proof.
  Intros x y squares; Contrapose squares; Apply Rsqr_le_abs_1; Assumption.
Qed.

Lemma Rsqr_lt_abs_1 : (x,y:R) ``(Rabsolu x) < (Rabsolu y)`` -> ``(Rsqr x) < (Rsqr y)``.
Proof.
  Intros x y sizes; Contrapose sizes; Apply Rsqr_le_abs_0; Assumption.
Qed.

Lemma Rsqr_eq_abs_0 : (x,y:R) (Rsqr x)==(Rsqr y) -> (Rabsolu x)==(Rabsolu y).
Proof.
  Intros; Apply Rle_antisym; Apply Rsqr_le_abs_0; Right; Auto.
Qed.

Lemma Rsqr_eq_asb_1 : (x,y:R) (Rabsolu x)==(Rabsolu y) -> (Rsqr x)==(Rsqr y).
Proof.
  Intros x y same; Rewrite (Rsqr_abs x); Rewrite same; Symmetry; Apply Rsqr_abs.
Qed.

(* The sides of a right triangle *)

Lemma triangle_rectangle :
  (x,y,z:R) ``0 <= z`` -> ``(Rsqr x)+(Rsqr y) <= (Rsqr z)`` -> ``-z <= x <= z`` /\ ``-z <= y <= z``.
Proof.
  Intros x y z sign sum; Cut ``(Rsqr x) <= (Rsqr z)`` /\ ``(Rsqr y) <= (Rsqr z)``.
  Intros (first,second); Split; (Split; [Apply Rsqr_neg_pos_le_0 | Apply Rsqr_incr_0_var]);
    Assumption.
  Split; [From2 sum '(pos_Rsqr y) | From2 sum '(pos_Rsqr x)].
Qed.

Lemma triangle_rectangle_lt :
  (x,y,z:R) ``(Rsqr x)+(Rsqr y) < (Rsqr z)``
  -> ``(Rabsolu x) < (Rabsolu z)`` /\ ``(Rabsolu y) < (Rabsolu z)``.
Proof.
  Intros x y z sum; Split; Apply Rsqr_lt_abs_0;
    [From2 sum '(pos_Rsqr y) | From2 sum '(pos_Rsqr x)].
Qed.

Lemma triangle_rectangle_le :
  (x,y,z:R) ``(Rsqr x)+(Rsqr y) <= (Rsqr z)``
  -> ``(Rabsolu x) <= (Rabsolu z)`` /\ ``(Rabsolu y) <= (Rabsolu z)``.
Proof.
  Intros x y z sum; Split; Apply Rsqr_le_abs_0;
    [From2 sum '(pos_Rsqr y) | From2 sum '(pos_Rsqr x)].
Qed.

(* The square root is assumed: [complet] gives roots only in [Prop], hence no function *)

Parameter sqrt : R->R.

Axiom foo : (x:R) ``0 <= x`` -> ``0 <= (sqrt x)``.

Axiom bar : (x:R) ``0 <= x`` -> ``(sqrt x)*(sqrt x) == x``.

Lemma sqrt_def : (x:R) ``0 <= x`` -> ``(sqrt x)*(sqrt x) == x``.
Proof.
  Exact bar.
Qed.

Lemma Rsqr_sqrt : (x:R) ``0 <= x`` -> (Rsqr (sqrt x))==x.
Proof.
  Exact bar.
Qed.

Lemma sqrt_lem_0 : (x,y:R) ``0 <= x`` -> ``0 <= y`` -> (sqrt x)==y -> ``y*y == x``.
Proof.
  Intros x y sign _ root; Rewrite <- root; Exact (bar x sign).
Qed.

Lemma sqtr_lem_1 : (x,y:R) ``0 <= x`` -> ``0 <= y`` -> ``y*y == x`` -> (sqrt x)==y.
Proof.
  Intros x y sign root square; Apply Rsqr_inj; [Exact (foo x sign) | Exact root | Idtac].
  Rewrite (Rsqr_sqrt x sign); Symmetry; Exact square.
Qed.

Lemma sqrt_square : (x:R) ``0 <= x`` -> ``(sqrt (x*x)) == x``.
Proof.
  Intros x sign; Apply sqtr_lem_1; [Exact (pos_Rsqr x) | Exact sign | Reflexivity].
Qed.

Lemma sqrt_Rsqr : (x:R) ``0 <= x`` -> ``(sqrt (Rsqr x)) == x``.
Proof.
  Exact sqrt_square.
Qed.

Lemma sqrt_Rsqr_abs : (x:R) (sqrt (Rsqr x))==(Rabsolu x).
Proof.
  Intro x; Rewrite Rsqr_abs; Apply sqrt_Rsqr; Apply Rabsolu_pos.
Qed.

Lemma sqrt_0 : ``(sqrt 0) == 0``.
Proof.
  Apply sqtr_lem_1; Balance.
Qed.

Lemma sqrt_1 : ``(sqrt 1) == 1``.
Proof.
  Apply sqtr_lem_1; [From Rlt_R0_R1 | From Rlt_R0_R1 | Ring].
Qed.

Lemma sqrt_eq_0 : (x:R) ``0 <= x`` -> ``(sqrt x) == 0`` -> ``x == 0``.
Proof.
  Intros x sign zero; Rewrite <- (bar x sign); Rewrite zero; Ring.
Qed.

Lemma sqrt_lt_R0 : (x:R) ``0 < x`` -> ``0 < (sqrt x)``.
Proof.
  Intros x above; Generalize (Rlt_le ? ? above); Intro sign; Case (foo x sign);
    [Trivial | Intro zero].
  Case (positive_nonzero x above); Apply sqrt_eq_0; Auto.
Qed.

Lemma sqrt_times : (x,y:R) ``0 <= x`` -> ``0 <= y`` -> ``(sqrt (x*y)) == (sqrt x)*(sqrt y)``.
Proof.
  Intros x y first second; Apply sqtr_lem_1; Try (Apply Rmult_le_pos; Try Apply foo; Assumption).
  Fold (Rsqr ``(sqrt x)*(sqrt y)``); Rewrite Rsqr_times; Repeat Rewrite Rsqr_sqrt; Trivial.
Qed.

Lemma sqrt_div : (x,y:R) ``0 <= x`` -> ``0 < y`` -> ``(sqrt (x/y)) == (sqrt x)/(sqrt y)``.
Proof.
  Intros x y sign above; Apply eq_quotient;
    [Exact (positive_nonzero ? (sqrt_lt_R0 y above)) | Idtac].
  Generalize (positive_nonzero y above); Intro nonzero; Rewrite <- sqrt_times.
  Recast '``(x/y)*y`` x; Reflexivity.
  Exact (Rmult_le_pos ? ? sign (Rlt_le ? ? (Rlt_Rinv y above))).
  Left; Exact above.
Qed.

(* The square root is increasing *)

Lemma sqrt_lt_1 : (x,y:R) ``0 <= x`` -> ``0 <= y`` -> ``x < y`` -> ``(sqrt x) < (sqrt y)``.
Proof.
  Intros; Apply Rsqr_incrst_0; Try Apply foo; Repeat Rewrite Rsqr_sqrt; Assumption.
Qed.

Lemma sqrt_le_1 : (x,y:R) ``0 <= x`` -> ``0 <= y`` -> ``x <= y`` -> ``(sqrt x) <= (sqrt y)``.
Proof.
  Intros x y first second order; Strictly order; Apply sqrt_lt_1; Assumption.
Qed.

Lemma sqrt_lt_0 : (x,y:R) ``0 <= x`` -> ``0 <= y`` -> ``(sqrt x) < (sqrt y)`` -> ``x < y``.
Proof.
  Intros x y first second roots; Contrapose roots; Apply sqrt_le_1; Assumption.
Qed.

Lemma sqrt_le_0 : (x,y:R) ``0 <= x`` -> ``0 <= y`` -> ``(sqrt x) <= (sqrt y)`` -> ``x <= y``.
Proof.
  Intros x y first second roots; Contrapose roots; Apply sqrt_lt_1; Assumption.
Qed.

Lemma sqrt_inj : (x,y:R) ``0 <= x`` -> ``0 <= y`` -> (sqrt x)==(sqrt y) -> x==y.
Proof.
  Intros x y first second same; Rewrite <- (bar x first); Rewrite same; Exact (bar y second).
Qed.

Lemma sqrt_less : (x:R) ``0 <= x`` -> ``1 < x`` -> ``(sqrt x) < x``.
Proof.
  Intros x sign large; Apply Rsqr_incrst_0; [Rewrite (Rsqr_sqrt x sign) | Apply foo | Idtac];
    Trivial.
  From '(Rlt_monotony x ? ? (Rlt_trans ? ? ? Rlt_R0_R1 large) large).
Qed.

Lemma sqrt_more : (x:R) ``0 < x`` -> ``x < 1`` -> ``x < (sqrt x)``.
Proof.
  Intros x above small; Generalize (Rlt_le ? ? above); Intro sign.
  Apply Rsqr_incrst_0; [Rewrite (Rsqr_sqrt x sign) | Idtac | Apply foo]; Trivial.
  From '(Rlt_monotony x ? ? above small).
Qed.

Lemma sqrt_cauchy :
  (a,b,c,d:R) ``a*c+b*d <= (sqrt ((Rsqr a)+(Rsqr b)))*(sqrt ((Rsqr c)+(Rsqr d)))``.
Proof.
  Assert sums : (x,y:R) ``0 <= (Rsqr x)+(Rsqr y)``.
    Intros x y; From2 '(pos_Rsqr x) '(pos_Rsqr y).
  Intros a b c d; Apply Rsqr_incr_0_var; [Idtac | Apply Rmult_le_pos; Apply foo; Trivial].
  Rewrite Rsqr_times; Repeat Rewrite Rsqr_sqrt; Trivial; From '(pos_Rsqr ``a*d-b*c``).
Qed.

(* The roots of a*x*x+b*x+c *)

Definition Delta [a:nonzeroreal; b,c:R] : R := ``(Rsqr b)-4*a*c``.

Definition Delta_is_pos [a:nonzeroreal; b,c:R] : Prop := ``0<=(Delta a b c)``.

Definition sol_x1 [a:nonzeroreal; b,c:R] : R := ``(-b+(sqrt (Delta a b c)))/(2*a)``.

Definition sol_x2 [a:nonzeroreal; b,c:R] : R := ``(-b-(sqrt (Delta a b c)))/(2*a)``.

Lemma canonical_Rsqr :
  (a:nonzeroreal;b,c,x:R) ``a*(Rsqr x)+b*x+c == a*(Rsqr (x+b/(2*a)))+(4*a*c - (Rsqr b))/(4*a)``.
Proof.
  Intros (a,nonzero) b c x; Simpl; Balance.
Qed.

Section second_degree.

Remark factorised :
  (a:nonzeroreal; b,c,x:R) (Delta_is_pos a b c)
  -> ``a*(Rsqr x)+b*x+c == a*((x-(sol_x1 a b c))*(x-(sol_x2 a b c)))``.
Proof.
  Intros a b c x sign; Unfold sol_x1 sol_x2; Generalize (cond_nonzero a) (bar ? sign).
  Generalize (sqrt (Delta a b c)); Unfold Delta; Generalize (nonzero a);
    Intros k root nonzero square.
  Replace c with ``((Rsqr b)-root*root)/(4*k)``; [Idtac | Rewrite square]; Balance.
Qed.

Lemma Rsqr_sol_eq_0_1 :
  (a:nonzeroreal;b,c,x:R) (Delta_is_pos a b c) -> (x==(sol_x1 a b c)) \/ (x==(sol_x2 a b c))
  -> ``a*(Rsqr x)+b*x+c == 0``.
Proof.
  Intros a b c x sign; Rewrite (factorised a b c x sign); Intros [root|root]; Rewrite <- root;
    Ring.
Qed.

Lemma Rsqr_sol_eq_0_0 :
  (a:nonzeroreal;b,c,x:R) (Delta_is_pos a b c) -> ``a*(Rsqr x)+b*x+c == 0``
  -> (x==(sol_x1 a b c)) \/ (x==(sol_x2 a b c)).
Proof.
  Intros a b c x sign; Rewrite (factorised a b c x sign); Intro zero.
  Case (without_div_Od ? ? zero); Intro factor; [Case (cond_nonzero a factor) | Idtac].
  Case (without_div_Od ? ? factor); [Left | Right]; Apply Rminus_eq; Assumption.
Qed.

End second_degree.
