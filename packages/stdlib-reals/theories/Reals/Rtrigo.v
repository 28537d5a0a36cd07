(* The number PI, sine, cosine and tangent.

   PI, sine and cosine are given by axioms: bounds on PI, the cosine of a difference, the sine of
   a right angle, polar coordinates, and bounds by Taylor polynomials. The rest is proved. *)

Require ZArith.
Require Classical_Prop.
Require DiscrR.
Require Rbase.
Require R_sqr.
Require Rfunctions.
Require Rsigma.
Require Rcombine.

(* The number PI *)

Parameter PI : R.

Definition PI_lb : R := ``314/100``.

Definition PI_ub : R := ``315/100``.

Axiom PI_approx : ``PI_lb <= PI <= PI_ub``.

Section trigonometry.

(* A literal is convertible to an application of [INR2], so that it can be compared in [nat]. *)

Remark literal_lt : (n,m:nat) (lt n m) -> ``(INR2 n) < (INR2 m)``.
Proof.
  Intros n m; Do 2 Rewrite <- INR_eq_INR2; Apply lt_INR.
Qed.

Lemma PI_RGT_0 : ``0 < PI``.
Proof.
  Apply Rlt_le_trans with PI_lb; [Unfold PI_lb | Case PI_approx; Trivial].
  Apply quotient_positive;
    [Exact (literal_lt ? ? (lt_O_Sn (313))) | Exact (literal_lt ? ? (lt_O_Sn (99)))].
Qed.

Remark PI_below_4 : ``PI < 4``.
Proof.
  Apply Rle_lt_trans with PI_ub; [Case PI_approx; Trivial | Idtac].
  Generalize (literal_lt ? ? (lt_O_Sn (99))); Intro hundred;
    Apply (Rlt_monotony_rev ? PI_ub ``4`` hundred).
  Change ``(INR2 [(100)])*((INR2 [(315)])*(/(INR2 [(100)]))) < (INR2 [(100)])*(INR2 [(4)])``.
  Rewrite <- Rmult_assoc; Rewrite Rinv_r_simpl_m; [Idtac | Exact (positive_nonzero ? hundred)].
  Repeat Rewrite <- INR_eq_INR2; Rewrite <- mult_INR; Apply lt_INR; Exact (le_plus_l (316) (84)).
Qed.

Lemma PI_neq0 : ~``PI == 0``.
Proof.
  Exact (positive_nonzero PI PI_RGT_0).
Qed.

Lemma not_sym : (r1,r2:R) ``r1 <> r2`` -> ``r2 <> r1``.
Proof.
  Exact (sym_not_eqT R).
Qed.

Lemma Rgt_2_0 : ``0 < 2``.
Proof.
  Positive.
Qed.

Lemma Rgt_3_0 : ``0 < 3``.
Proof.
  Positive.
Qed.

Lemma PI2_RGT_0 : ``0 < PI/2``.
Proof.
  Positive; Exact PI_RGT_0.
Qed.

Lemma PI4_RGT_0 : ``0 < PI/4``.
Proof.
  Positive; Exact PI_RGT_0.
Qed.

Lemma PI6_RGT_0 : ``0 < PI/6``.
Proof.
  Positive; Exact PI_RGT_0.
Qed.

Lemma Rgt_3PI2_0 : ``0 < 3*(PI/2)``.
Proof.
  Positive; Exact PI_RGT_0.
Qed.

Lemma Rgt_2PI_0 : ``0 < 2*PI``.
Proof.
  Positive; Exact PI_RGT_0.
Qed.

Lemma _PI2_RLT_0 : ``-(PI/2) < 0``.
Proof.
  From PI2_RGT_0.
Qed.

Lemma PI4_RLT_PI2 : ``PI/4 < PI/2``.
Proof.
  From PI4_RGT_0.
Qed.

Lemma PI6_RLT_PI2 : ``PI/6 < PI/2``.
Proof.
  From2 PI6_RGT_0 PI6_RGT_0.
Qed.

Lemma PI2_Rlt_PI : ``PI/2 < PI``.
Proof.
  From PI2_RGT_0.
Qed.

Lemma Rlt_PI_3PI2 : ``PI < 3*(PI/2)``.
Proof.
  From PI2_RGT_0.
Qed.

Lemma Rlt_3PI2_2PI : ``3*(PI/2) < 2*PI``.
Proof.
  From PI2_RGT_0.
Qed.

(* Sine and cosine *)

Parameter sin : R->R.

Parameter cos : R->R.

Axiom cos_minus : (x,y:R) ``(cos (x-y)) == (cos x)*(cos y)+(sin x)*(sin y)``.

Axiom sin_PI2 : ``(sin (PI/2)) == 1``.

Remark cos_0_squares : (x:R) ``(Rsqr (sin x))+(Rsqr (cos x)) == (cos 0)``.
Proof.
  Intro x; Recast R0 '``x-x``; Rewrite cos_minus; SqRing.
Qed.

Lemma cos_0 : ``(cos 0) == 1``.
Proof.
  Assert large : ``1 <= (cos 0)``.
    Rewrite <- (cos_0_squares ``PI/2``); Rewrite sin_PI2; From '(pos_Rsqr (cos ``PI/2``)).
  Apply Rle_antisym; Trivial; Apply Rle_monotony_contra with (cos R0);
    [From2 large Rlt_R0_R1 | Idtac].
  From2 '(cos_0_squares R0) '(pos_Rsqr (sin R0)).
Qed.

Lemma sin2_cos2 : (x:R) ``(Rsqr (sin x))+(Rsqr (cos x)) == 1``.
Proof.
  Intro x; Rewrite cos_0_squares; Exact cos_0.
Qed.

Lemma cos2 : (x:R) ``(Rsqr (cos x)) == 1-(Rsqr (sin x))``.
Proof.
  Intro x; From '(sin2_cos2 x).
Qed.

Lemma sin2 : (x:R) ``(Rsqr (sin x)) == 1-(Rsqr (cos x))``.
Proof.
  Intro x; From '(sin2_cos2 x).
Qed.

Lemma sin_0 : ``(sin 0) == 0``.
Proof.
  Apply Rsqr_eq_0; Rewrite sin2; Rewrite cos_0; SqRing.
Qed.

Lemma cos_PI2 : ``(cos (PI/2)) == 0``.
Proof.
  Apply Rsqr_eq_0; Rewrite cos2; Rewrite sin_PI2; SqRing.
Qed.

Lemma SIN_bound : (x:R) ``-1 <= (sin x) <= 1``.
Proof.
  Intro x; Cut ``(Rsqr (sin x))+(Rsqr (cos x)) <= (Rsqr 1)``;
    [Intro circle | From '(sin2_cos2 x)].
  Case (triangle_rectangle ? ? ? (Rlt_le ? ? Rlt_R0_R1) circle); Trivial.
Qed.

Lemma COS_bound : (x:R) ``-1 <= (cos x) <= 1``.
Proof.
  Intro x; Cut ``(Rsqr (sin x))+(Rsqr (cos x)) <= (Rsqr 1)``;
    [Intro circle | From '(sin2_cos2 x)].
  Case (triangle_rectangle ? ? ? (Rlt_le ? ? Rlt_R0_R1) circle); Trivial.
Qed.

Lemma cos_sin_0 : (x:R) ~(``(cos x) == 0`` /\ ``(sin x) == 0``).
Proof.
  Intros x (cosine,sine); Apply R1_neq_R0; Rewrite <- (sin2_cos2 x); Rewrite cosine; Rewrite sine;
    SqRing.
Qed.

Lemma cos_sin_0_var : (x:R) ~``(cos x) == 0`` \/ ~``(sin x) == 0``.
Proof.
  Intro x; Generalize (cos_sin_0 x) (Req_EM (cos x) R0); Tauto.
Qed.

(* Symmetries *)

Lemma cos_neg : (x:R) ``(cos (-x)) == (cos x)``.
Proof.
  Intro x; Rewrite <- Rminus_Ropp; Rewrite cos_minus; Rewrite cos_0; Rewrite sin_0; Ring.
Qed.

Lemma cos_shift : (x:R) ``(cos (PI/2-x)) == (sin x)``.
Proof.
  Intro x; Rewrite cos_minus; Rewrite cos_PI2; Rewrite sin_PI2; Ring.
Qed.

Lemma sin_shift : (x:R) ``(sin (PI/2-x)) == (cos x)``.
Proof.
  Intro x; Rewrite <- cos_shift; Recast '``PI/2-(PI/2-x)`` x; Reflexivity.
Qed.

Lemma sin_cos_PI4 : ``(sin (PI/4)) == (cos (PI/4))``.
Proof.
  Rewrite <- cos_shift; Recast '``PI/2-PI/4`` '``PI/4``; Reflexivity.
Qed.

Remark cos_PI4_squared : ``2*(Rsqr (cos (PI/4))) == 1``.
Proof.
  Generalize (sin2_cos2 ``PI/4``); Rewrite sin_cos_PI4; Intro circle; From circle.
Qed.

Lemma sin_neg : (x:R) ``(sin (-x)) == -(sin x)``.
Proof.
  (* Negating an angle multiplies its sine by a constant, which is found at PI/4. *)
  Assert scale : (x:R) ``(sin (-x)) == (sin (-(PI/2)))*(sin x)``.
    Intro x; Rewrite <- (cos_shift ``-x``); Recast '``PI/2-(-x)`` '``x-(-(PI/2))``.
    Rewrite cos_minus; Rewrite cos_neg; Rewrite cos_PI2; Ring.
  Generalize (cos_minus ``PI/4`` ``-(PI/4)``); Recast '``PI/4-(-(PI/4))`` '``PI/2``.
  Rewrite cos_PI2; Rewrite cos_neg; Rewrite (scale ``PI/4``); Rewrite sin_cos_PI4; Intro zero.
  Intro x; Rewrite scale; Replace ``(sin (-(PI/2)))`` with ``-1``; [Ring | Idtac].
  Using zero; Using zero; From '(Rmult_mult_r ``1+(sin (-(PI/2)))`` ? ? cos_PI4_squared).
Qed.

(* Sums of angles *)

Lemma cos_plus : (x,y:R) ``(cos (x+y)) == (cos x)*(cos y)-(sin x)*(sin y)``.
Proof.
  Intros x y; Recast '``x+y`` '``x-(-y)``; Rewrite cos_minus; Rewrite cos_neg; Rewrite sin_neg;
    Ring.
Qed.

Lemma sin_plus : (x,y:R) ``(sin (x+y)) == (sin x)*(cos y)+(cos x)*(sin y)``.
Proof.
  Intros x y; Rewrite <- (cos_shift ``x+y``); Recast '``PI/2-(x+y)`` '``(PI/2-x)-y``.
  Rewrite cos_minus; Rewrite cos_shift; Rewrite sin_shift; Reflexivity.
Qed.

Lemma sin_minus : (x,y:R) ``(sin (x-y)) == (sin x)*(cos y)-(cos x)*(sin y)``.
Proof.
  Intros x y; Unfold Rminus; Rewrite sin_plus; Rewrite cos_neg; Rewrite sin_neg; Ring.
Qed.

Lemma double : (x:R) ``2*x == x+x``.
Proof.
  Intro x; Ring.
Qed.

Lemma sin_2a : (x:R) ``(sin (2*x)) == 2*(sin x)*(cos x)``.
Proof.
  Intro x; Rewrite (double x); Rewrite sin_plus; Ring.
Qed.

Lemma cos_2a : (x:R) ``(cos (2*x)) == (cos x)*(cos x)-(sin x)*(sin x)``.
Proof.
  Intro x; Rewrite (double x); Apply cos_plus.
Qed.

Lemma cos_2a_cos : (x:R) ``(cos (2*x)) == 2*(cos x)*(cos x)-1``.
Proof.
  Intro x; Rewrite cos_2a; From '(sym_eqT ? ? ? (sin2_cos2 x)).
Qed.

Lemma cos_2a_sin : (x:R) ``(cos (2*x)) == 1-2*(sin x)*(sin x)``.
Proof.
  Intro x; Rewrite cos_2a; From '(sin2_cos2 x).
Qed.

(* Expands sums of angles, and concludes with the values at a right angle. *)
Tactic Definition Expand :=
  Repeat First [Rewrite sin_plus | Rewrite cos_plus | Rewrite sin_minus | Rewrite cos_minus];
  Try Rewrite sin_PI2; Try Rewrite cos_PI2; Ring.

(* Multiples of a right angle *)

Lemma sin_PI : ``(sin PI) == 0``.
Proof.
  Recast PI '``PI/2+PI/2``; Expand.
Qed.

Lemma cos_PI : ``(cos PI) == (-1)``.
Proof.
  Recast PI '``PI/2+PI/2``; Expand.
Qed.

Lemma neg_cos : (x:R) ``(cos (x+PI)) == -(cos x)``.
Proof.
  Intro x; Rewrite cos_plus; Rewrite sin_PI; Rewrite cos_PI; Ring.
Qed.

Lemma neg_sin : (x:R) ``(sin (x+PI)) == -(sin x)``.
Proof.
  Intro x; Rewrite sin_plus; Rewrite sin_PI; Rewrite cos_PI; Ring.
Qed.

Lemma sin_PI_x : (x:R) ``(sin (PI-x)) == (sin x)``.
Proof.
  Intro x; Rewrite sin_minus; Rewrite sin_PI; Rewrite cos_PI; Ring.
Qed.

Lemma cos_sin : (x:R) ``(cos x) == (sin (PI/2+x))``.
Proof.
  Intro x; Expand.
Qed.

Lemma sin_cos : (x:R) ``(sin x) == -(cos (PI/2+x))``.
Proof.
  Intro x; Expand.
Qed.

Lemma sin_3PI2 : ``(sin (3*(PI/2))) == (-1)``.
Proof.
  Recast '``3*(PI/2)`` '``PI/2+PI``; Rewrite neg_sin; Expand.
Qed.

Lemma cos_3PI2 : ``(cos (3*(PI/2))) == 0``.
Proof.
  Recast '``3*(PI/2)`` '``PI/2+PI``; Rewrite neg_cos; Expand.
Qed.

Lemma sin_2PI : ``(sin (2*PI)) == 0``.
Proof.
  Rewrite double; Rewrite neg_sin; Rewrite sin_PI; Ring.
Qed.

Lemma cos_2PI : ``(cos (2*PI)) == 1``.
Proof.
  Rewrite double; Rewrite neg_cos; Rewrite cos_PI; Ring.
Qed.

Lemma sin_period : (x:R)(k:nat) ``(sin (x+2*(INR k)*PI)) == (sin x)``.
Proof.
  Intros x k; Elim k; [Simpl; Apply (congr_eqT R R sin); Ring | Intros n step; Rewrite S_INR].
  Recast '``x+2*((INR n)+1)*PI`` '``x+2*(INR n)*PI+PI+PI``; Do 2 Rewrite neg_sin; From step.
Qed.

Lemma cos_period : (x:R)(k:nat) ``(cos (x+2*(INR k)*PI)) == (cos x)``.
Proof.
  Intros x k; Do 2 Rewrite cos_sin; Rewrite <- Rplus_assoc; Apply sin_period.
Qed.

(* Sums as products *)

(* Writes [p] and [q] as their mean plus and minus half of their difference. *)

Remark around_mean :
  (P:R->R -> R->R->Prop) ((m,d:R) (P ``m+d`` ``m-d`` m d))
  -> (p,q:R) (P p q ``(p+q)/2`` ``(p-q)/2``).
Proof.
  Intros P holds p q; Generalize (holds ``(p+q)/2`` ``(p-q)/2``).
  Recast '``(p+q)/2+(p-q)/2`` p; Recast '``(p+q)/2-(p-q)/2`` q; Trivial.
Qed.

Lemma form1 : (p,q:R) ``(cos p)+(cos q) == 2*(cos ((p-q)/2))*(cos ((p+q)/2))``.
Proof.
  Apply (around_mean [p,q,m,d:R]``(cos p)+(cos q) == 2*(cos d)*(cos m)``); Intros; Expand.
Qed.

Lemma form2 : (p,q:R) ``(cos p)-(cos q) == -2*(sin ((p-q)/2))*(sin ((p+q)/2))``.
Proof.
  Apply (around_mean [p,q,m,d:R]``(cos p)-(cos q) == -2*(sin d)*(sin m)``); Intros; Expand.
Qed.

Lemma form3 : (p,q:R) ``(sin p)+(sin q) == 2*(cos ((p-q)/2))*(sin ((p+q)/2))``.
Proof.
  Apply (around_mean [p,q,m,d:R]``(sin p)+(sin q) == 2*(cos d)*(sin m)``); Intros; Expand.
Qed.

Lemma form4 : (p,q:R) ``(sin p)-(sin q) == 2*(cos ((p+q)/2))*(sin ((p-q)/2))``.
Proof.
  Apply (around_mean [p,q,m,d:R]``(sin p)-(sin q) == 2*(cos m)*(sin d)``); Intros; Expand.
Qed.

(* Tangent *)

Definition tan [x:R] : R := ``(sin x)/(cos x)``.

Lemma tan_plus :
  (x,y:R) ~``(cos x) == 0`` -> ~``(cos y) == 0`` -> ~``(cos (x+y)) == 0``
  -> ~``1-(tan x)*(tan y) == 0`` -> ``(tan (x+y)) == ((tan x)+(tan y))/(1-(tan x)*(tan y))``.
Proof.
  Intros x y first second sum divisor; Unfold 1 tan; Apply cross_multiply; Trivial.
  Rewrite sin_plus; Rewrite cos_plus; Unfold tan; Balance.
Qed.

Lemma tan_minus :
  (x,y:R) ~``(cos x) == 0`` -> ~``(cos y) == 0`` -> ~``(cos (x-y)) == 0``
  -> ~``1+(tan x)*(tan y) == 0`` -> ``(tan (x-y)) == ((tan x)-(tan y))/(1+(tan x)*(tan y))``.
Proof.
  Intros x y first second sum divisor; Unfold 1 tan; Apply cross_multiply; Trivial.
  Rewrite sin_minus; Rewrite cos_minus; Unfold tan; Balance.
Qed.

Lemma tan_2a :
  (x:R) ~``(cos x) == 0`` -> ~``(cos (2*x)) == 0`` -> ~``1-(tan x)*(tan x) == 0``
  -> ``(tan (2*x)) == (2*(tan x))/(1-(tan x)*(tan x))``.
Proof.
  Intro x; Do 2 Rewrite double; Intros; Apply tan_plus; Assumption.
Qed.

Lemma tan_diff :
  (x,y:R) ~``(cos x) == 0`` -> ~``(cos y) == 0``
  -> ``(tan x)-(tan y) == (sin (x-y))/((cos x)*(cos y))``.
Proof.
  Intros; Rewrite sin_minus; Unfold tan; Balance.
Qed.

Lemma tan_neg : (x:R) ~``(cos x) == 0`` -> ``(tan (-x)) == -(tan x)``.
Proof.
  Intros; Unfold tan; Rewrite sin_neg; Rewrite cos_neg; Balance.
Qed.

Lemma tan_0 : ``(tan 0) == 0``.
Proof.
  Unfold tan Rdiv; Rewrite sin_0; Ring.
Qed.

Lemma tan_PI : ``(tan PI) == 0``.
Proof.
  Unfold tan Rdiv; Rewrite sin_PI; Ring.
Qed.

Lemma tan_2PI : ``(tan (2*PI)) == 0``.
Proof.
  Unfold tan Rdiv; Rewrite sin_2PI; Ring.
Qed.

(* Polar coordinates *)

Axiom arc_sin_cos :
  (x,y,z:R) ``0 <= x`` -> ``0 <= y`` -> ``0 <= z`` -> ``(Rsqr x)+(Rsqr y) == (Rsqr z)``
  -> (EXT t : R | (x==(Rmult z (cos t))) /\ (y==(Rmult z (sin t)))).

Lemma pythagorean :
  (x,y,z:R) ``(Rsqr x)+(Rsqr y) == (Rsqr z)`` -> ``0 <= x`` -> ``0 <= y`` -> ``0 <= z``
  -> (EXT t : R | z==(Rplus (Rmult x (cos t)) (Rmult y (sin t)))).
Proof.
  Intros x y z circle first second third; Case (arc_sin_cos x y z first second third circle).
  Intros t (cosine,sine); Exists t; Rewrite cosine; Rewrite sine.
  From '(Rmult_mult_r z ? ? (sym_eqT ? ? ? (sin2_cos2 t))).
Qed.

(* Taylor polynomials *)

Definition sin_term [a:R] : nat->R :=
  [i:nat]``(pow (-1) i)
    * (pow a (plus (mult (S (S O)) i) (S O)))/(INR (fact (plus (mult (S (S O)) i) (S O))))``.

Definition cos_term [a:R] : nat->R :=
  [i:nat]``(pow (-1) i)*(pow a (mult (S (S O)) i))/(INR (fact (mult (S (S O)) i)))``.

Definition sin_approx [a:R; n:nat] : R := (sigma_aux (sin_term a) O n n).

Definition cos_approx [a:R; n:nat] : R := (sigma_aux (cos_term a) O n n).

Axiom sin_bound :
  (a:R)(n:nat) ``0 <= a`` -> ``a <= PI``
  -> ``(sin_approx a (plus (mult (S (S O)) n) (S O)))
       <= (sin a) <= (sin_approx a (mult (S (S O)) (plus n (S O))))``.

Axiom cos_bound :
  (a:R)(n:nat) ``-PI/2 <= a`` -> ``a <= PI/2``
  -> ``(cos_approx a (plus (mult (S (S O)) n) (S O)))
       <= (cos a) <= (cos_approx a (mult (S (S O)) (plus n (S O))))``.

Definition sin_lb [a:R] : R := (sin_approx a (3)).

Definition sin_ub [a:R] : R := (sin_approx a (4)).

Definition cos_lb [a:R] : R := (cos_approx a (3)).

Definition cos_ub [a:R] : R := (cos_approx a (4)).

Lemma SIN : (a:R) ``0 <= a`` -> ``a <= PI`` -> ``(sin_lb a) <= (sin a) <= (sin_ub a)``.
Proof.
  Intro a; Exact (sin_bound a (1)).
Qed.

Lemma COS : (a:R) ``-PI/2 <= a`` -> ``a <= PI/2`` -> ``(cos_lb a) <= (cos a) <= (cos_ub a)``.
Proof.
  Intro a; Exact (cos_bound a (1)).
Qed.

Remark terms_decrease :
  (a:R)(n:nat) ``0 < a`` -> ``a < (INR (S n))``
  -> ``(pow a (S n))/(INR (fact (S n))) < (pow a n)/(INR (fact n))``.
Proof.
  Intros a n above small; Replace (fact (S n)) with (mult (S n) (fact n)); Trivial;
    Rewrite mult_INR.
  Generalize (pow_lt a n above) (lt_INR_0 ? (neq_O_lt ? (sym_not_eq ? ? ? (fact_neq_0 n)))) small.
  Rewrite <- tech_pow_Rmult; Generalize (pow a n) (INR (fact n)) (INR (S n));
    Intros p f k power factorial less.
  Generalize (Rlt_trans ? ? ? above less); Intro index.
  Generalize (positive_nonzero f factorial) (positive_nonzero k index); Intros.
  Cut ``0 < p/(k*f)``; [Intro unit; From '(Rlt_monotony ? ? ? unit less) | Positive].
Qed.

Lemma sin_lb_gt_0 : (a:R) ``0 < a`` -> ``a <= PI/2`` -> ``0 < (sin_lb a)``.
Proof.
  Intros a above small; LetTac u := [n:nat]``(pow a n)/(INR (fact n))``.
  Assert step : (n:nat) ``(u (S (S n))) < (u (S n))``.
    Intro n; Unfold u; Apply terms_decrease; Trivial; Do 2 Rewrite S_INR.
    Doubled; Using small; Using small; From3 PI_below_4 '(pos_INR n) '(pos_INR n).
  Change ``0 <
    1*(u [(1)])+((-1)*1*(u [(3)]) + ((-1)*((-1)*1)*(u [(5)])+(-1)*((-1)*((-1)*1))*(u [(7)])))``.
  Using '(step (0)); From3 '(step (1)) '(step (4)) '(step (5)).
Qed.

Lemma sin_lb_ge_0 : (a:R) ``0 <= a`` -> ``a <= PI/2`` -> ``0 <= (sin_lb a)``.
Proof.
  Intros a [above|zero] small; [Left; Exact (sin_lb_gt_0 a above small) | Rewrite <- zero].
  Assert vanish : (i:nat) (sin_term R0 i)==R0.
    Intro i; Unfold sin_term Rdiv; Rewrite (pow_ne_zero (plus (mult (2) i) (1))); [Ring | Omega].
  Unfold sin_lb sin_approx; Cbv Beta Iota Delta [sigma_aux]; Repeat Rewrite vanish; Balance.
Qed.

(* Signs *)

Theorem sin_gt_0 : (x:R) ``0 < x`` -> ``x < PI`` -> ``0 < (sin x)``.
Proof.
  Assert acute : (x:R) ``0 < x`` -> ``x <= PI/2`` -> ``0 < (sin x)``.
    Intros x above small; Case (SIN x); [From above | From2 small PI2_RGT_0 | Intros lower _].
    From2 lower '(sin_lb_gt_0 x above small).
  Intros x low high; Case (Rle_or_lt x ``PI/2``); Intro side; [Auto | Idtac].
  Rewrite <- sin_PI_x; Apply acute; [From high | From side].
Qed.

Theorem cos_gt_0 : (x:R) ``-(PI/2) < x`` -> ``x < PI/2`` -> ``0 < (cos x)``.
Proof.
  Intros x low high; Rewrite cos_sin; Apply sin_gt_0; [From low | From high].
Qed.

Lemma sin_ge_0 : (x:R) ``0 <= x`` -> ``x <= PI`` -> ``0 <= (sin x)``.
Proof.
  Intros x [low|low]; [Intros [high|high] | Intros _].
  Left; Exact (sin_gt_0 x low high).
  Right; Rewrite high; Rewrite sin_PI; Reflexivity.
  Right; Rewrite <- low; Rewrite sin_0; Reflexivity.
Qed.

Lemma cos_ge_0 : (x:R) ``-(PI/2) <= x`` -> ``x <= PI/2`` -> ``0 <= (cos x)``.
Proof.
  Intros x low high; Rewrite cos_sin; Apply sin_ge_0; [From low | From high].
Qed.

(* Half a turn back changes the sign of sine and cosine. *)
Tactic Definition HalfTurn x :=
  Recast x '``(x-PI)+PI``; First [Rewrite neg_sin | Rewrite neg_cos];
  Rewrite <- Ropp_O; First [Apply Rlt_Ropp1 | Apply Rle_Ropp1].

Lemma sin_le_0 : (x:R) ``PI <= x`` -> ``x <= 2*PI`` -> ``(sin x) <= 0``.
Proof.
  Intros x low high; HalfTurn x; Apply sin_ge_0; [From low | From high].
Qed.

Lemma cos_le_0 : (x:R) ``PI/2 <= x`` -> ``x <= 3*(PI/2)`` -> ``(cos x) <= 0``.
Proof.
  Intros x low high; HalfTurn x; Apply cos_ge_0; [From low | From high].
Qed.

Lemma sin_lt_0 : (x:R) ``PI < x`` -> ``x < 2*PI`` -> ``(sin x) < 0``.
Proof.
  Intros x low high; HalfTurn x; Apply sin_gt_0; [From low | From high].
Qed.

Lemma cos_lt_0 : (x:R) ``PI/2 < x`` -> ``x < 3*(PI/2)`` -> ``(cos x) < 0``.
Proof.
  Intros x low high; HalfTurn x; Apply cos_gt_0; [From low | From high].
Qed.

Lemma sin_lt_0_var : (x:R) ``-PI < x`` -> ``x < 0`` -> ``(sin x) < 0``.
Proof.
  Intros x low high; Apply Ropp_Rlt; Rewrite Ropp_O; Rewrite <- sin_neg; Apply sin_gt_0;
    [From high | From low].
Qed.

Remark cos_mirror : (x:R) ``(cos (2*PI-x)) == (cos x)``.
Proof.
  Intro x; Rewrite cos_minus; Rewrite cos_2PI; Rewrite sin_2PI; Ring.
Qed.

Lemma cos_ge_0_3PI2 : (x:R) ``3*(PI/2) <= x`` -> ``x <= 2*PI`` -> ``0 <= (cos x)``.
Proof.
  Intros x low high; Rewrite <- cos_mirror; Apply cos_ge_0; [From2 high PI2_RGT_0 | From low].
Qed.

Lemma tan_gt_0 : (x:R) ``0 < x`` -> ``x < PI/2`` -> ``0 < (tan x)``.
Proof.
  Intros x low high; Unfold tan; Apply quotient_positive.
  Apply sin_gt_0; [Exact low | From2 high PI2_RGT_0].
  Apply cos_gt_0; [From2 low PI2_RGT_0 | Exact high].
Qed.

Lemma tan_lt_0 : (x:R) ``-(PI/2) < x`` -> ``x < 0`` -> ``(tan x) < 0``.
Proof.
  Intros x low high; Apply Ropp_Rlt; Rewrite Ropp_O; Rewrite <- tan_neg.
  Apply tan_gt_0; [From high | From low].
  Apply positive_nonzero; Apply cos_gt_0; [Exact low | From2 high PI2_RGT_0].
Qed.

(* Zeros *)

Lemma sin_eq_0_1 : (x:R) (EXT k:Z | x==(Rmult (IZR k) PI)) -> (sin x)==R0.
Proof.
  Assert multiple : (n:nat) ``(sin ((INR n)*PI)) == 0``.
    Intro n; Elim n; [Simpl; Rewrite Rmult_Ol; Exact sin_0 | Intros p step].
    Rewrite S_INR; Rewrite Rmult_Rplus_distrl; Rewrite Rmult_1l; Rewrite neg_sin; Rewrite step;
      Ring.
  Intros x (k,same); Rewrite same; Case k;
    [Exact (multiple O) | Intro p; Simpl; Trivial | Intro p; Simpl].
  Rewrite Ropp_mul1; Rewrite sin_neg; Rewrite multiple; Ring.
Qed.

Lemma sin_eq_0_0 : (x:R) (sin x)==R0 -> (EXT k:Z | x==(Rmult (IZR k) PI)).
Proof.
  Intros x zero; Exists (Int_part ``x/PI``); Case (base_fp ``x/PI``); Unfold frac_part.
  Generalize (Int_part ``x/PI``) PI_neq0; Intros k nonzero [low|same] high.
  Absurd ``(sin (x-(IZR k)*PI)) == 0``.
  Apply positive_nonzero; Apply sin_gt_0.
  From '(Rlt_monotony PI R0 ? PI_RGT_0 low).
  From '(Rlt_monotony PI ? ? PI_RGT_0 high).
  Rewrite sin_minus; Rewrite zero; Rewrite sin_eq_0_1; [Ring | Exists k; Reflexivity].
  From '(Rmult_mult_r PI ? ? same).
Qed.

Lemma sin_eq_0 : (x:R) (sin x)==R0 <-> (EXT k:Z | x==(Rmult (IZR k) PI)).
Proof.
  Intro x; Split; [Apply sin_eq_0_0 | Apply sin_eq_0_1].
Qed.

Lemma cos_eq_0_0 : (x:R) (cos x)==R0 -> (EXT k : Z | ``x == (IZR k)*PI+PI/2``).
Proof.
  Intros x zero; Case (sin_eq_0_0 ``x-PI/2``).
  Rewrite sin_minus; Rewrite zero; Expand.
  Intros k same; Exists k; From same.
Qed.

Lemma cos_eq_0_1 : (x:R) (EXT k : Z | ``x == (IZR k)*PI+PI/2``) -> ``(cos x) == 0``.
Proof.
  Intros x (k,same); Rewrite same; Rewrite cos_plus; Rewrite cos_PI2.
  Rewrite (sin_eq_0_1 ``(IZR k)*PI``); [Ring | Exists k; Reflexivity].
Qed.

Lemma sin_eq_O_2PI_0 :
  (x:R) ``0 <= x`` -> ``x <= 2*PI`` -> ``(sin x) == 0``
  -> ``x == 0`` \/ ``x == PI`` \/ ``x == 2*PI``.
Proof.
  Intros x [low|low]; Auto; Intros [high|high] zero; Auto.
  Case (total_order x PI); [Intro side | Intros [same|side]]; Auto.
  Case (positive_nonzero ? (sin_gt_0 x low side) zero).
  Case (Rlt_not_eq ? ? (sin_lt_0 x side high) zero).
Qed.

Lemma sin_eq_O_2PI_1 :
  (x:R) ``0 <= x`` -> ``x <= 2*PI`` -> ``x == 0`` \/ ``x == PI`` \/ ``x == 2*PI``
  -> ``(sin x) == 0``.
Proof.
  Intros x _ _ [same|[same|same]]; Rewrite same; [Exact sin_0 | Exact sin_PI | Exact sin_2PI].
Qed.

Lemma cos_eq_0_2PI_0 :
  (x:R) ``R0 <= x`` -> ``x <= 2*PI`` -> ``(cos x) == 0`` -> ``x == (PI/2)`` \/ ``x == 3*(PI/2)``.
Proof.
  Intros x low high zero; Case (total_order x ``PI/2``); [Intro first | Intros [same|first]];
    Auto.
  Absurd (cos x)==R0; Trivial; Apply positive_nonzero; Apply cos_gt_0;
    [From2 low PI2_RGT_0 | Trivial].
  Case (total_order x ``3*(PI/2)``); [Intro second | Intros [same|second]]; Auto.
  Case (Rlt_not_eq ? ? (cos_lt_0 x first second) zero).
  Absurd (cos x)==R0; Trivial; Apply positive_nonzero; Rewrite <- cos_mirror.
  Apply cos_gt_0; [From2 high PI2_RGT_0 | From second].
Qed.

Lemma cos_eq_0_2PI_1 :
  (x:R) ``0 <= x`` -> ``x <= 2*PI`` -> ``x == PI/2`` \/ ``x == 3*(PI/2)`` -> ``(cos x) == 0``.
Proof.
  Intros x _ _ [same|same]; Rewrite same; [Exact cos_PI2 | Exact cos_3PI2].
Qed.

(* Variations: the strict laws *)

Lemma sin_increasing_1 :
  (x,y:R) ``-(PI/2) <= x`` -> ``x <= PI/2`` -> ``-(PI/2) <= y`` -> ``y <= PI/2`` -> ``x < y``
  -> ``(sin x) < (sin y)``.
Proof.
  Intros x y low _ _ high less; Cut ``0 < (sin y)-(sin x)``; [Intro gap; From gap | Idtac].
  Rewrite form4; Positive; [Apply cos_gt_0 | Apply sin_gt_0]; Doubled.
  From3 low low less.
  From3 high high less.
  From less.
  From3 low high PI_RGT_0.
Qed.

Lemma sin_decreasing_1 :
  (x,y:R) ``x <= 3*(PI/2)`` -> ``PI/2 <= x`` -> ``y <= 3*(PI/2)`` -> ``PI/2 <= y`` -> ``x < y``
  -> ``(sin y) < (sin x)``.
Proof.
  Intros; Rewrite <- (sin_PI_x x); Rewrite <- (sin_PI_x y); Apply sin_increasing_1; Rearrange.
Qed.

Lemma cos_decreasing_1 :
  (x,y:R) ``0 <= x`` -> ``x <= PI`` -> ``0 <= y`` -> ``y <= PI`` -> ``x < y``
  -> ``(cos y) < (cos x)``.
Proof.
  Intros; Do 2 Rewrite <- sin_shift; Apply sin_increasing_1; Rearrange.
Qed.

Lemma cos_increasing_1 :
  (x,y:R) ``PI <= x`` -> ``x <= 2*PI`` -> ``PI <= y`` -> ``y <= 2*PI`` -> ``x < y``
  -> ``(cos x) < (cos y)``.
Proof.
  Intros; Rewrite <- (cos_mirror x); Rewrite <- (cos_mirror y); Apply cos_decreasing_1; Rearrange.
Qed.

Lemma tan_increasing_1 :
  (x,y:R) ``-(PI/4) <= x`` -> ``x <= PI/4`` -> ``-(PI/4) <= y`` -> ``y <= PI/4`` -> ``x < y``
  -> ``(tan x) < (tan y)``.
Proof.
  Assert central : (x:R) ``-(PI/4) <= x`` -> ``x <= PI/4`` -> ``0 < (cos x)``.
    Intros x low high; Apply cos_gt_0; [From2 low PI4_RGT_0 | From2 high PI4_RGT_0].
  Intros x y low x_high y_low high less; Cut ``0 < (tan y)-(tan x)``;
    [Intro gap; From gap | Idtac].
  Rewrite tan_diff; Try Apply positive_nonzero; Positive; Auto.
  Apply sin_gt_0; [From less | From3 low high PI2_RGT_0].
Qed.

(* Variations: the weak laws and the converses *)

(* Each follows from [law], and its last premise is the comparison to start from. *)
Tactic Definition Weakened law := Do 6 Intro; Intro order; Strictly order; Apply law; Assumption.
Tactic Definition Converse law := Do 6 Intro; Intro order; Contrapose order; Apply law; Assumption.

Lemma sin_incr_1 :
  (x,y:R) ``-(PI/2) <= x`` -> ``x <= PI/2`` -> ``-(PI/2) <= y`` -> ``y <= PI/2`` -> ``x <= y``
  -> ``(sin x) <= (sin y)``.
Proof.
  Weakened sin_increasing_1.
Qed.

Lemma sin_decr_1 :
  (x,y:R) ``x <= 3*(PI/2)`` -> ``PI/2 <= x`` -> ``y <= 3*(PI/2)`` -> ``PI/2 <= y`` -> ``x <= y``
  -> ``(sin y) <= (sin x)``.
Proof.
  Weakened sin_decreasing_1.
Qed.

Lemma cos_incr_1 :
  (x,y:R) ``PI <= x`` -> ``x <= 2*PI`` -> ``PI <= y`` -> ``y <= 2*PI`` -> ``x <= y``
  -> ``(cos x) <= (cos y)``.
Proof.
  Weakened cos_increasing_1.
Qed.

Lemma cos_decr_1 :
  (x,y:R) ``0 <= x`` -> ``x <= PI`` -> ``0 <= y`` -> ``y <= PI`` -> ``x <= y``
  -> ``(cos y) <= (cos x)``.
Proof.
  Weakened cos_decreasing_1.
Qed.

Lemma tan_incr_1 :
  (x,y:R) ``-(PI/4) <= x`` -> ``x <= PI/4`` -> ``-(PI/4) <= y`` -> ``y <= PI/4`` -> ``x <= y``
  -> ``(tan x) <= (tan y)``.
Proof.
  Weakened tan_increasing_1.
Qed.

Lemma sin_increasing_0 :
  (x,y:R) ``-(PI/2) <= x`` -> ``x <= PI/2`` -> ``-(PI/2) <= y`` -> ``y <= PI/2``
  -> ``(sin x) < (sin y)`` -> ``x < y``.
Proof.
  Converse sin_incr_1.
Qed.

Lemma sin_decreasing_0 :
  (x,y:R) ``x <= 3*(PI/2)`` -> ``PI/2 <= x`` -> ``y <= 3*(PI/2)`` -> ``PI/2 <= y``
  -> ``(sin x) < (sin y)`` -> ``y < x``.
Proof.
  Converse sin_decr_1.
Qed.

Lemma cos_increasing_0 :
  (x,y:R) ``PI <= x`` -> ``x <= 2*PI`` -> ``PI <= y`` -> ``y <= 2*PI`` -> ``(cos x) < (cos y)``
  -> ``x < y``.
Proof.
  Converse cos_incr_1.
Qed.

Lemma cos_decreasing_0 :
  (x,y:R) ``0 <= x`` -> ``x <= PI`` -> ``0 <= y`` -> ``y <= PI`` -> ``(cos x) < (cos y)``
  -> ``y < x``.
Proof.
  Converse cos_decr_1.
Qed.

Lemma tan_increasing_0 :
  (x,y:R) ``-(PI/4) <= x`` -> ``x <= PI/4`` -> ``-(PI/4) <= y`` -> ``y <= PI/4``
  -> ``(tan x) < (tan y)`` -> ``x < y``.
Proof.
  Converse tan_incr_1.
Qed.

Lemma sin_incr_0 :
  (x,y:R) ``-(PI/2) <= x`` -> ``x <= PI/2`` -> ``-(PI/2) <= y`` -> ``y <= PI/2``
  -> ``(sin x) <= (sin y)`` -> ``x <= y``.
Proof.
  Converse sin_increasing_1.
Qed.

Lemma sin_decr_0 :
  (x,y:R) ``x <= 3*(PI/2)`` -> ``PI/2 <= x`` -> ``y <= 3*(PI/2)`` -> ``PI/2 <= y``
  -> ``(sin x) <= (sin y)`` -> ``y <= x``.
Proof.
  Converse sin_decreasing_1.
Qed.

Lemma cos_incr_0 :
  (x,y:R) ``PI <= x`` -> ``x <= 2*PI`` -> ``PI <= y`` -> ``y <= 2*PI`` -> ``(cos x) <= (cos y)``
  -> ``x <= y``.
Proof.
  Converse cos_increasing_1.
Qed.

Lemma cos_decr_0 :
  (x,y:R) ``0 <= x`` -> ``x <= PI`` -> ``0 <= y`` -> ``y <= PI`` -> ``(cos x) <= (cos y)``
  -> ``y <= x``.
Proof.
  Converse cos_decreasing_1.
Qed.

Lemma tan_incr_0 :
  (x,y:R) ``-(PI/4) <= x`` -> ``x <= PI/4`` -> ``-(PI/4) <= y`` -> ``y <= PI/4``
  -> ``(tan x) <= (tan y)`` -> ``x <= y``.
Proof.
  Converse tan_increasing_1.
Qed.

(* The roots of 2 and 3 *)

Lemma Rlt_sqrt2_0 : ``0 < (sqrt 2)``.
Proof.
  Exact (sqrt_lt_R0 ? Rgt_2_0).
Qed.

Lemma Rlt_sqrt3_0 : ``0 < (sqrt 3)``.
Proof.
  Exact (sqrt_lt_R0 ? Rgt_3_0).
Qed.

Lemma sqrt2_neq_0 : ~``(sqrt 2) == 0``.
Proof.
  Exact (positive_nonzero ? Rlt_sqrt2_0).
Qed.

Lemma R1_sqrt2_neq_0 : ~``1/(sqrt 2) == 0``.
Proof.
  Apply positive_nonzero; Positive; Exact Rlt_sqrt2_0.
Qed.

Lemma sqrt3_2_neq_0 : ~``2*(sqrt 3) == 0``.
Proof.
  Apply positive_nonzero; Positive; Exact Rlt_sqrt3_0.
Qed.

(* Values at multiples of PI/4 *)

Lemma cos_PI4 : ``(cos (PI/4)) == 1/(sqrt 2)``.
Proof.
  Apply eq_quotient; [Exact sqrt2_neq_0 | Apply Rsqr_inj; Try Left; Positive].
  Apply cos_gt_0; [From2 PI2_RGT_0 PI4_RGT_0 | Exact PI4_RLT_PI2].
  Exact Rlt_sqrt2_0.
  Rewrite Rsqr_times; Rewrite (Rsqr_sqrt ? (Rlt_le ? ? Rgt_2_0)); From cos_PI4_squared.
Qed.

Lemma sin_PI4 : ``(sin (PI/4)) == 1/(sqrt 2)``.
Proof.
  Rewrite sin_cos_PI4; Exact cos_PI4.
Qed.

Lemma tan_PI4 : ``(tan (PI/4)) == 1``.
Proof.
  Unfold tan; Rewrite sin_PI4; Rewrite cos_PI4; Exact (Rinv_r ? R1_sqrt2_neq_0).
Qed.

Lemma cos3PI4 : ``(cos (3*(PI/4))) == -1/(sqrt 2)``.
Proof.
  Recast '``3*(PI/4)`` '``-(PI/4)+PI``; Rewrite neg_cos; Rewrite cos_neg; Rewrite cos_PI4;
    Balance.
Qed.

Lemma sin3PI4 : ``(sin (3*(PI/4))) == 1/(sqrt 2)``.
Proof.
  Recast '``3*(PI/4)`` '``PI-PI/4``; Rewrite sin_PI_x; Exact sin_PI4.
Qed.

Lemma cos_5PI4 : ``(cos (5*(PI/4))) == -1/(sqrt 2)``.
Proof.
  Recast '``5*(PI/4)`` '``PI/4+PI``; Rewrite neg_cos; Rewrite cos_PI4; Balance.
Qed.

Lemma sin_5PI4 : ``(sin (5*(PI/4))) == -1/(sqrt 2)``.
Proof.
  Recast '``5*(PI/4)`` '``PI/4+PI``; Rewrite neg_sin; Rewrite sin_PI4; Balance.
Qed.

Lemma sin_cos5PI4 : ``(cos (5*(PI/4))) == (sin (5*(PI/4)))``.
Proof.
  Rewrite sin_5PI4; Exact cos_5PI4.
Qed.

(* Values at multiples of PI/6 *)

Lemma sin_PI3_cos_PI6 : ``(sin (PI/3)) == (cos (PI/6))``.
Proof.
  Rewrite <- cos_shift; Recast '``PI/2-PI/3`` '``PI/6``; Reflexivity.
Qed.

Lemma sin_PI6_cos_PI3 : ``(cos (PI/3)) == (sin (PI/6))``.
Proof.
  Rewrite <- sin_shift; Recast '``PI/2-PI/3`` '``PI/6``; Reflexivity.
Qed.

Remark cos_PI6_positive : ``0 < (cos (PI/6))``.
Proof.
  Apply cos_gt_0; [From2 PI2_RGT_0 PI6_RGT_0 | Exact PI6_RLT_PI2].
Qed.

Lemma sin_PI6 : ``(sin (PI/6)) == 1/2``.
Proof.
  Apply eq_quotient; [DiscrR | Apply r_Rmult_mult with ``(cos (PI/6))``].
  Generalize sin_PI3_cos_PI6; Recast '``PI/3`` '``2*(PI/6)``; Rewrite sin_2a; Intro same;
    From same.
  Exact (positive_nonzero ? cos_PI6_positive).
Qed.

Lemma cos_PI6 : ``(cos (PI/6)) == (sqrt 3)/2``.
Proof.
  Generalize cos_PI6_positive Rlt_sqrt3_0; Intros.
  Apply eq_quotient; [DiscrR | Apply Rsqr_inj; Try Left; Positive].
  Rewrite Rsqr_times; Rewrite (Rsqr_sqrt ? (Rlt_le ? ? Rgt_3_0)); Rewrite cos2; Rewrite sin_PI6;
    Balance.
Qed.

Lemma tan_PI6 : ``(tan (PI/6)) == 1/(sqrt 3)``.
Proof.
  Unfold tan; Apply cross_multiply; Try Apply positive_nonzero.
  Exact cos_PI6_positive.
  Exact Rlt_sqrt3_0.
  Rewrite sin_PI6; Rewrite cos_PI6; Balance.
Qed.

Lemma sin_PI3 : ``(sin (PI/3)) == (sqrt 3)/2``.
Proof.
  Rewrite sin_PI3_cos_PI6; Exact cos_PI6.
Qed.

Lemma cos_PI3 : ``(cos (PI/3)) == 1/2``.
Proof.
  Rewrite sin_PI6_cos_PI3; Exact sin_PI6.
Qed.

Lemma tan_PI3 : ``(tan (PI/3)) == (sqrt 3)``.
Proof.
  Unfold tan; Rewrite sin_PI3; Rewrite cos_PI3; Symmetry.
  Apply eq_quotient; [Apply positive_nonzero; Positive | Balance].
Qed.

Lemma sin_2PI3 : ``(sin (2*(PI/3))) == (sqrt 3)/2``.
Proof.
  Recast '``2*(PI/3)`` '``PI-PI/3``; Rewrite sin_PI_x; Exact sin_PI3.
Qed.

Lemma cos_2PI3 : ``(cos (2*(PI/3))) == -1/2``.
Proof.
  Rewrite cos_2a_cos; Rewrite cos_PI3; Balance.
Qed.

Lemma tan_2PI3 : ``(tan (2*(PI/3))) == -(sqrt 3)``.
Proof.
  Unfold tan; Rewrite sin_2PI3; Rewrite cos_2PI3; Symmetry; Apply eq_quotient; [Idtac | Balance].
  Apply Rlt_not_eq; Doubled; From Rlt_R0_R1.
Qed.

(* Degrees *)

Definition toRad [x:R] : R := ``x*PI*/180``.

Definition toDeg [x:R] : R := ``x*180*/PI``.

Remark half_turn_nonzero : ``180 <> 0``.
Proof.
  Exact (positive_nonzero ? (literal_lt ? ? (lt_O_Sn (179)))).
Qed.

Lemma rad_deg : (x:R) (toRad (toDeg x))==x.
Proof.
  Unfold toRad toDeg; Generalize half_turn_nonzero PI_neq0; Generalize ``180``; Intros; Balance.
Qed.

Lemma deg_rad : (x:R) (toDeg (toRad x))==x.
Proof.
  Unfold toRad toDeg; Generalize half_turn_nonzero PI_neq0; Generalize ``180``; Intros; Balance.
Qed.

Lemma toRad_inj : (x,y:R) (toRad x)==(toRad y) -> x==y.
Proof.
  Intros x y same; Rewrite <- (deg_rad x); Rewrite same; Apply deg_rad.
Qed.

Definition sind [x:R] : R := (sin (toRad x)).

Definition cosd [x:R] : R := (cos (toRad x)).

Definition tand [x:R] : R := (tan (toRad x)).

Lemma Rsqr_sin_cos_d_one : (x:R) ``(Rsqr (sind x))+(Rsqr (cosd x)) == 1``.
Proof.
  Intro x; Exact (sin2_cos2 (toRad x)).
Qed.

End trigonometry.
