(* Derivatives as a relation between a function, a point and a number: the rules of
   differentiation, the link between the sign of the derivative and growth, and the derivatives
   of [sqrt], [sin] and [cos]. Ranalysis restates all this with [derive_pt], and does not export
   this module. *)

Require Rderiv.
Require Rsigma.
Require Rtrigo.
Require DiscrR.
Require Rcombine.
Require Rnear.

Definition apart [x:R] : R->Prop := (D_x [_:R]True x).

Definition derivative [f:R->R; x,l:R] : Prop :=
  (limit1_in [y:R]``((f y)-(f x))/(y-x)`` (apart x) l x).

(* The same, in terms of increments *)

Definition increments [f:R->R; x,l:R] : Prop :=
  (eps:R) ``0 < eps`` ->
  (EXT delta : posreal | (h:R) ``h <> 0`` -> ``(Rabsolu h) < delta`` ->
                         ``(Rabsolu (((f (x+h))-(f x))/h-l)) < eps``).

Lemma from_increments : (f:R->R; x,l:R) (increments f x l) -> (derivative f x l).
Proof.
  Intros f x l limit; Red; Apply near_limit; Intros eps peps.
  Case (limit eps peps); Intros delta small.
  Apply (near_imp (near_ball (apart x) x delta (cond_pos delta))); Intros y (_,differ) close.
  Rewrite <- (Rplus_Rminus x y); Recast '``x+(y-x)-x`` '``y-x``.
  Apply small; [Apply Rminus_eq_contra; Auto | Exact close].
Qed.

Lemma to_increments : (f:R->R; x,l:R) (derivative f x l) -> (increments f x l).
Proof.
  Unfold derivative; Intros f x l limit eps peps; Case (limit_near limit peps); Intros r (pr,small).
  Exists (mkposreal r pr); Simpl; Intros h nonzero close.
  Generalize (small ``x+h``); Recast '``x+h-x`` h; Intro slope; Apply slope.
  Split; [Split; [Exact I | Intro same] | Exact close].
  Apply nonzero; Apply (Rplus_ne_i x); Auto.
Qed.

(* Rules *)

Lemma derivative_ext : (f:R->R; x,l:R) (derivative f x l) ->
  (g:R->R; m:R) l==m -> ((y:R) (f y)==(g y)) -> (derivative g x m).
Proof.
  Unfold derivative; Intros f x l limit g m value same; Apply (limit_ext limit).
  Exact value.
  Intros y _; Repeat Rewrite same; Reflexivity.
Qed.

Lemma derivative_continuous : (f:R->R; x,l:R)
  (derivative f x l) -> (limit1_in f (apart x) (f x) x).
Proof.
  Intros f x l; Exact (cont_deriv f [_:R]l [_:R]True x).
Qed.

Lemma derivative_constant : (a,x:R) (derivative [_:R]a x R0).
Proof.
  Exact (Dconst [_:R]True).
Qed.

Lemma derivative_identity : (x:R) (derivative [y:R]y x R1).
Proof.
  Exact (Dx [_:R]True).
Qed.

Lemma derivative_plus : (f,g:R->R; x,l,m:R)
  (derivative f x l) -> (derivative g x m) -> (derivative [y:R]``(f y)+(g y)`` x ``l+m``).
Proof.
  Intros f g x l m; Exact (Dadd [_:R]True [_:R]l [_:R]m f g x).
Qed.

Lemma derivative_opp : (f:R->R; x,l:R) (derivative f x l) -> (derivative [y:R]``-(f y)`` x ``-l``).
Proof.
  Intros f x l; Exact (Dopp [_:R]True f [_:R]l x).
Qed.

Lemma derivative_minus : (f,g:R->R; x,l,m:R)
  (derivative f x l) -> (derivative g x m) -> (derivative [y:R]``(f y)-(g y)`` x ``l-m``).
Proof.
  Intros f g x l m; Exact (Dminus [_:R]True [_:R]l [_:R]m f g x).
Qed.

Lemma derivative_scaled : (f:R->R; x,l,a:R)
  (derivative f x l) -> (derivative [y:R]``a*(f y)`` x ``a*l``).
Proof.
  Intros f x l; Exact (Dmult_const [_:R]True f [_:R]l x).
Qed.

Lemma derivative_mult : (f,g:R->R; x,l,m:R) (derivative f x l) -> (derivative g x m) ->
  (derivative [y:R]``(f y)*(g y)`` x ``l*(g x)+m*(f x)``).
Proof.
  Intros f g x l m; Rewrite (Rmult_sym m); Exact (Dmult [_:R]True [_:R]l [_:R]m f g x).
Qed.

Lemma derivative_comp : (f,g:R->R; x,l,m:R)
  (derivative f x l) -> (derivative g (f x) m) -> (derivative [y:R](g (f y)) x ``m*l``).
Proof.
  Intros f g x l m inner outer; Rewrite Rmult_sym; Red.
  Generalize (Dcomp [_:R]True [_:R]True [_:R]l [_:R]m f g x inner outer); Unfold D_in; Intro limit.
  Apply (limit_local limit); Apply near_always; Intros y (_,differ); Repeat Split; Exact differ.
Qed.

Implicits derivative_ext [1 2 3].
Implicits derivative_continuous [1 2 3].
Implicits derivative_plus [1 2 3 4 5].
Implicits derivative_opp [1 2 3].
Implicits derivative_minus [1 2 3 4 5].
Implicits derivative_scaled [1 2 3].
Implicits derivative_mult [1 2 3 4 5].
Implicits derivative_comp [1 3 4 5].

(* Each side of a point has points as near as one likes *)

Lemma point_after : (c:R; P:R->Prop) (near (apart c) c P) ->
  (b:R) ``c < b`` -> (EXT x | ``c < x < b`` /\ (P x)).
Proof.
  Intros c P (r,(pr,holds)) b cb; Case (below_both pr (Rgt_minus b c cb)); Intros h (ph,(hr,hb)).
  Cut ``c < c+h``; [Intro after | From ph].
  Exists ``c+h``; Split; [Split; [Exact after | From hb] | Apply holds].
  Split; [Split; [Exact I | Exact (Rlt_not_eq ? ? after)] | Idtac].
  Rewrite Rabsolu_pos_eq; [From hr | From ph].
Qed.

Lemma point_before : (c:R; P:R->Prop) (near (apart c) c P) ->
  (a:R) ``a < c`` -> (EXT x | ``a < x < c`` /\ (P x)).
Proof.
  Intros c P (r,(pr,holds)) a ac; Case (below_both pr (Rgt_minus c a ac)); Intros h (ph,(hr,ha)).
  Cut ``c-h < c``; [Intro before | From ph].
  Exists ``c-h``; Split; [Split; [From ha | Exact before] | Apply holds].
  Split; [Split; [Exact I | Exact (Rgt_not_eq ? ? before)] | Idtac].
  Rewrite Rabsolu_left1; [From hr | From ph].
Qed.

Implicits point_after [1 2].
Implicits point_before [1 2].

(* The sign of the derivative at one point *)

Lemma rising : (f:R->R; c,l:R) (derivative f c l) -> ``0 < l`` ->
  (near (apart c) c [y:R] (``c < y`` -> ``(f c) < (f y)``) /\ (``y < c`` -> ``(f y) < (f c)``)).
Proof.
  Unfold derivative; Intros f c l limit pl; Apply (near_imp (limit_near limit pl)).
  Intros y (_,differ) close; Case (Rabsolu_def2 ? ? close); Intros _ above.
  Cut ``(f y)-(f c) == ((f y)-(f c))/(y-c)*(y-c)``; [Idtac | Calculate].
  Cut ``0 < ((f y)-(f c))/(y-c)``; [Idtac | From above].
  Generalize ``((f y)-(f c))/(y-c)``; Intros slope steep rise; Split; Intro side.
  From2 '(sym_eqT ? ? ? rise) '(Rlt_monotony slope c y steep side).
  From2 rise '(Rlt_monotony slope y c steep side).
Qed.

Implicits rising [1 2 3].

Lemma no_rise_after : (f:R->R; c,l:R) (derivative f c l) ->
  (b:R) ``c < b`` -> ((x:R) ``c < x`` -> ``x < b`` -> ``(f x) <= (f c)``) -> ``l <= 0``.
Proof.
  Intros f c l slope b cb lower; Apply Rgt_not_le; Intro pl.
  Case (point_after (rising slope pl) b cb); Intros x ((cx,xb),(higher,_)).
  Exact (Rlt_le_not ? ? (higher cx) (lower x cx xb)).
Qed.

Lemma no_rise_before : (f:R->R; c,l:R) (derivative f c l) ->
  (a:R) ``a < c`` -> ((x:R) ``a < x`` -> ``x < c`` -> ``(f c) <= (f x)``) -> ``l <= 0``.
Proof.
  Intros f c l slope a ac higher; Apply Rgt_not_le; Intro pl.
  Case (point_before (rising slope pl) a ac); Intros x ((ax,xc),(_,lower)).
  Exact (Rlt_le_not ? ? (lower xc) (higher x ax xc)).
Qed.

Implicits no_rise_after [1 2 3].
Implicits no_rise_before [1 2 3].

(* The sign of the derivative on an interval *)

(* A property that can be carried across each point of an interval goes from end to end. *)
Lemma interval_induction : (P:R->Prop; a,b:R) ``a <= b`` -> (P a) ->
  ((c:R) ``a <= c <= b`` ->
   (EXT d | ``0 < d`` /\ (x,y:R) ``c-d < x <= c`` -> ``c <= y < c+d`` -> (P x) -> (P y))) ->
  (P b).
Proof.
  Intros P a b ab start across; LetTac E := [x:R]``x <= b`` /\ (P x).
  Cut (is_upper_bound E b); [Intro bounded | Intros x (below,_); Exact below].
  Cut (E a); [Intro first | Split; Assumption].
  Case (complet E); [Exists b; Exact bounded | Exists a; Exact first | Intros c lub].
  Case lub; Intros upper least; Generalize (upper a first) (least b bounded); Intros ac cb.
  Case (across c); [Split; Assumption | Intros d (pd,step)].
  Case (lub_approached E c d lub pd); Intros x (member,close).
  Generalize (upper x member); Case member; Intros _ holds xc.
  Case cb; [Intro short | Intro same; Rewrite <- same].
  Case (below_both pd (Rgt_minus b c short)); Intros h (ph,(hd,hb)).
  Cut (E ``c+h``); [Intro beyond; Impossible; From2 ph '(upper ? beyond) | Idtac].
  Split; [From hb | Idtac].
  Apply (step x); [Split; Assumption | Split; [From ph | From hd] | Exact holds].
  Apply (step x); [Split; Assumption | Split; [Balance | From pd] | Exact holds].
Qed.

Lemma growth_positive : (f,df:R->R; a,b:R) ``a <= b`` ->
  ((c:R) ``a <= c <= b`` -> (derivative f c (df c)) /\ ``0 < (df c)``) -> ``(f a) <= (f b)``.
Proof.
  Intros f df a b ab slopes.
  Apply (interval_induction [x:R]``(f a) <= (f x)`` a b ab); [Balance | Idtac].
  Intros c within; Case (slopes c within); Intros slope steep.
  Case (rising slope steep); Intros d (pd,rises); Exists d; Split; [Exact pd | Idtac].
  Intros x y (low,xc) (cy,high) so_far; Apply Rle_trans with (f c).
  Case xc; [Intro before | Intro same; Rewrite <- same; Exact so_far].
  Case (rises x); [Idtac | Intros _ lower; From2 so_far '(lower before)].
  Split; [Split; [Exact I | Exact (Rgt_not_eq ? ? before)] | Rewrite Rabsolu_left1; Rearrange].
  Case cy; [Intro after | Intro same; Rewrite same; Balance].
  Case (rises y); [Idtac | Intros higher _; Left; Exact (higher after)].
  Split; [Split; [Exact I | Exact (Rlt_not_eq ? ? after)] | Rewrite Rabsolu_pos_eq; Rearrange].
Qed.

(* Tilt the function a little, so that its derivative is positive. *)
Lemma growth_nonnegative : (f,df:R->R; a,b:R) ``a < b`` ->
  ((c:R) ``a <= c <= b`` -> (derivative f c (df c)) /\ ``0 <= (df c)``) -> ``(f a) <= (f b)``.
Proof.
  Intros f df a b ab slopes; Apply le_epsilon; Intros eps peps.
  Generalize (Rgt_minus b a ab); Unfold Rgt; Intro length.
  Cut ``eps == eps/(b-a)*(b-a)``; [Idtac | Calculate].
  Cut ``0 < eps/(b-a)``; [Generalize ``eps/(b-a)``; Intros k pk tilt; Rewrite tilt | Positive].
  Cut ``(f a)+k*a <= (f b)+k*b``; [Intro tilted; From tilted | Idtac].
  Apply (growth_positive [x:R]``(f x)+k*x`` [x:R]``(df x)+k*1`` a b (Rlt_le a b ab)).
  Intros c within; Case (slopes c within); Intros slope sign; Split; [Idtac | From2 sign pk].
  Exact (derivative_plus slope (derivative_scaled k (derivative_identity c))).
Qed.

(* By continuity, the sign at the two ends does not matter. *)
Theorem growth : (f,df:R->R; a,b:R) ``a < b`` ->
  ((c:R) ``a <= c <= b`` -> (derivative f c (df c))) ->
  ((c:R) ``a < c < b`` -> ``0 <= (df c)``) -> ``(f a) <= (f b)``.
Proof.
  Intros f df a b ab slopes signs; Apply le_epsilon; Intros eps peps.
  Cut ``0 < eps/2``; [Intro half | Positive].
  Cut ``a <= a <= b`` /\ ``a <= b <= b``; [Intros (start,finish) | Unfold Rle; Auto].
  Case (point_after (limit_near (derivative_continuous (slopes a start)) half) b ab).
  Intros u ((au,ub),near_a); Case (Rabsolu_def2 ? ? near_a); Intros _ first.
  Case (point_before (limit_near (derivative_continuous (slopes b finish)) half) u ub).
  Intros v ((uv,vb),near_b); Case (Rabsolu_def2 ? ? near_b); Intros last _.
  Cut ``(f u) <= (f v)``; [Intro middle; From3 first middle last | Idtac].
  Apply (growth_nonnegative f df u v uv); Intros c (uc,cv).
  Generalize (Rlt_le_trans ? ? ? au uc) (Rle_lt_trans ? ? ? cv vb); Intros ac cb.
  Split; [Apply slopes; Split; Left | Apply signs; Split]; Assumption.
Qed.

Theorem strict_growth : (f,df:R->R; a,b:R) ``a < b`` ->
  ((c:R) ``a <= c <= b`` -> (derivative f c (df c))) ->
  ((c:R) ``a < c < b`` -> ``0 < (df c)``) -> ``(f a) < (f b)``.
Proof.
  Intros f df a b ab slopes signs.
  Case (point_after (near_ball (apart a) a R1 Rlt_R0_R1) b ab); Intros u ((au,ub),_).
  Cut ``a <= u <= b``; [Intro within | Split; Left; Assumption].
  Case (point_after (rising (slopes u within) (signs u (conj ? ? au ub))) b ub).
  Intros v ((uv,vb),(higher,_)).
  Apply Rle_lt_trans with (f u); [Idtac | Apply (Rlt_le_trans ? ? (f b) (higher uv))].
  Apply (growth f df a u au); Intros c (ac,cu).
    Apply slopes; Split; [Exact ac | From2 cu ub].
    Left; Apply signs; Split; [Exact ac | From2 cu ub].
  Apply (growth f df v b vb); Intros c (vc,cb).
    Apply slopes; Split; [From3 au uv vc | Exact cb].
    Left; Apply signs; Split; [From3 au uv vc | Exact cb].
Qed.

(* The square root *)

Lemma root_difference : (x,y:R) ``0 < x`` -> ``0 < y`` ->
  ``(sqrt y)-(sqrt x) == (y-x)/((sqrt y)+(sqrt x))``.
Proof.
  Intros x y px py; Generalize (sqrt_lt_R0 x px) (sqrt_lt_R0 y py); Intros.
  Apply eq_quotient; [Apply positive_nonzero; Positive | Idtac].
  From2 '(sqrt_def y (Rlt_le ? ? py)) '(sym_eqT ? ? ? (sqrt_def x (Rlt_le ? ? px))).
Qed.

Lemma sqrt_continuous : (x:R; D:R->Prop) ``0 < x`` -> ((y:R) (D y) -> ``0 < y``) ->
  (limit1_in sqrt D (sqrt x) x).
Proof.
  Intros x D px domain; Apply near_limit; Intros eps peps; Generalize (sqrt_lt_R0 x px); Intro root.
  Apply (near_imp (near_ball D x ? (Rmult_lt_pos ? ? peps root))); Intros y member close.
  Generalize (sqrt_lt_R0 y (domain y member)); Intro other.
  Cut ``(sqrt x) < (Rabsolu ((sqrt y)+(sqrt x)))``; [Intro large | Idtac].
  Apply (abs_same (abs_product close (abs_inverse root large))); [Idtac | Calculate].
  Exact (root_difference x y px (domain y member)).
  From2 other '(Rle_Rabsolu ``(sqrt y)+(sqrt x)``).
Qed.

Theorem derivative_sqrt : (x:R) ``0 < x`` -> (derivative sqrt x ``1/(2*(sqrt x))``).
Proof.
  Intros x px; Generalize (sqrt_lt_R0 x px); Intro root; LetTac D := [y:R]``0 < y`` /\ ~x==y.
  Red; Apply limit_local with E:=D.
  Cut (limit1_in sqrt D (sqrt x) x); [Intro continuous | Idtac].
  Cut ``(sqrt x)+(sqrt x) <> 0``; [Intro nonzero | Apply positive_nonzero; Positive].
  Generalize (limit_plus ? ? ? ? ? ? continuous (limit_constant D (sqrt x) x)); Intro sum.
  Apply (limit_ext (limit_inv ? ? ? ? sum nonzero)); [Calculate | Intros y (py,differ)].
  Rewrite (root_difference x y px py); Generalize (sqrt_lt_R0 y py); Intro; Calculate.
  Apply (sqrt_continuous x D px); Intros y (py,_); Exact py.
  Apply (near_imp (near_ball (apart x) x x px)); Intros y (_,differ) close.
  Case (Rabsolu_def2 ? ? close); Intros _ above; Split; [From above | Exact differ].
Qed.

(* Sine and cosine. Near 0, [sin] lies between two of its Taylor polynomials. *)

Lemma limit_between : (f,g:R->R; D:R->Prop; l,a:R) (limit1_in f D l a) -> (limit1_in g D l a) ->
  (h:R->R) (near D a [x:R]``(f x) <= (h x) <= (g x)``) -> (limit1_in h D l a).
Proof.
  Intros f g D l a lower upper h between; Apply near_limit; Intros eps peps.
  Apply (near_imp (near_and between (near_and (limit_near lower peps) (limit_near upper peps)))).
  Intros x _ ((fh,hg),(near_f,near_g)); Apply Rabsolu_def1.
  Case (Rabsolu_def2 ? ? near_g); Intros below _; From2 hg below.
  Case (Rabsolu_def2 ? ? near_f); Intros _ above; From2 fh above.
Qed.

Lemma sin_quotient : (EXT c | (EXT d | (y:R) ``0 < y`` -> ``y < PI`` ->
  ``1+y*y*c <= (sin y)/y <= 1+y*y*(c+y*y*d)``)).
Proof.
  Exists (Ropp (Rinv (INR (fact (3))))); Exists (Rinv (INR (fact (5)))); Intros y py small.
  Generalize (sin_bound y O (Rlt_le ? ? py) (Rlt_le ? ? small)).
  Cbv Beta Iota Delta [sin_approx sigma_aux sin_term plus mult pow].
  Replace (INR (fact (1))) with R1; [Idtac | Reflexivity].
  Generalize (INR (fact (3))) (INR (fact (5))); Unfold Rdiv; Rewrite Rinv_R1.
  Intros six many (lower,upper).
  Split; Apply Rle_monotony_contra with z:=y; Try Exact py.
  Replace ``y*((sin y)*/y)`` with (sin y); [From lower | Calculate].
  Replace ``y*((sin y)*/y)`` with (sin y); [From upper | Calculate].
Qed.

Lemma limit_quadratic : (k:R->R; D:R->Prop; l:R) (limit1_in k D l R0) ->
  (m:R) (limit1_in [y:R]``m+y*y*(k y)`` D m R0).
Proof.
  Intros k D l limit m; Generalize (limit_mul ? ? ? ? ? ? (lim_x D R0) (lim_x D R0)); Intro square.
  Generalize (limit_mul ? ? ? ? ? ? square limit); Intro term.
  Apply (limit_ext (limit_plus ? ? ? ? ? ? (limit_constant D m R0) term)); Intros; Calculate.
Qed.

Lemma derivative_sin_0 : (derivative sin R0 R1).
Proof.
  Case sin_quotient; Intros c (d,bounds); Red.
  Generalize (limit_quadratic ? ? ? (limit_constant (apart R0) c R0) R1); Intro lower.
  Generalize (limit_quadratic ? ? ? (limit_constant (apart R0) d R0) c); Intro factor.
  Apply (limit_between ? ? ? ? ? lower (limit_quadratic ? ? ? factor R1)).
  Apply (near_imp (near_ball (apart R0) R0 PI PI_RGT_0)); Intros y (_,differ).
  Rewrite sin_0; Repeat Rewrite minus_R0; Intro close.
  Case (Rabsolu_def2 ? ? close); Intros below above; Case (not_Req ? ? differ); [Auto | Intro sign].
  Replace ``(sin y)/y`` with ``(sin (-y))/(-y)``.
  Rewrite <- (Ropp_mul2 y y); Apply bounds; [From sign | From above].
  Rewrite sin_neg; Apply cross_multiply; [Apply Ropp_neq; Auto | Auto | Ring].
Qed.

Lemma derivative_cos_0 : (derivative cos R0 R0).
Proof.
  Cut (derivative sin ``/2*0`` R1); [Intro outer | Rewrite Rmult_Or; Exact derivative_sin_0].
  Generalize (derivative_comp sin (derivative_scaled ``/2`` (derivative_identity R0)) outer).
  Intro half; Generalize (derivative_scaled ``2`` (derivative_mult half half)); Intro square.
  Apply (derivative_ext (derivative_minus (derivative_constant R1 R0) square)).
  Rewrite Rmult_Or; Rewrite sin_0; Ring.
  Intro y; Transitivity ``(cos (2*(/2*y)))``; [Rewrite cos_2a_sin; Ring | Idtac].
  Apply (congr_eqT R R cos); Calculate.
Qed.

Lemma derivative_shifted : (f:R->R; l:R) (derivative f R0 l) ->
  (x:R) (derivative [y:R]``(f (y-x))`` x l).
Proof.
  Intros f l slope x; Rewrite <- (eq_Rminus x x (refl_eqT R x)) in slope.
  Generalize (derivative_minus (derivative_identity x) (derivative_constant x x)); Intro shift.
  Apply (derivative_ext (derivative_comp f shift slope)); Intros; Calculate.
Qed.

Theorem derivative_sin : (x:R) (derivative sin x (cos x)).
Proof.
  Intro x; Generalize (derivative_scaled (sin x) (derivative_shifted ? ? derivative_cos_0 x)).
  Generalize (derivative_scaled (cos x) (derivative_shifted ? ? derivative_sin_0 x)).
  Intros odd even; Apply (derivative_ext (derivative_plus even odd)); [Ring | Intro y].
  Rewrite <- sin_plus; Rewrite Rplus_Rminus; Reflexivity.
Qed.

Theorem derivative_cos : (x:R) (derivative cos x ``-(sin x)``).
Proof.
  Intro x; Generalize (derivative_minus (derivative_constant ``PI/2`` x) (derivative_identity x)).
  Intro mirror; Apply (derivative_ext (derivative_comp sin mirror (derivative_sin ``PI/2-x``))).
  Rewrite cos_shift; Ring.
  Exact sin_shift.
Qed.
