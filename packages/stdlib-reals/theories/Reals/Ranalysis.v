(* Functions on the whole real line: continuity, derivatives, extrema and monotonicity. The value of
   [(derive_pt f x)] is specified only where [f] is derivable at [x]. *)

Require Rbase.
Require Rbasic_fun.
Require R_sqr.
Require Rlimit.
Require Rderiv.
Require DiscrR.
Require Rtrigo.
Require Rcombine.
Require Rnear.
Require Rslope.

(* Operations on functions *)

Definition plus_fct [f1,f2:R->R] : R->R := [x:R] ``(f1 x)+(f2 x)``.

Definition opp_fct [f:R->R] : R->R := [x:R] ``-(f x)``.

Definition mult_fct [f1,f2:R->R] : R->R := [x:R] ``(f1 x)*(f2 x)``.

Definition mult_real_fct [a:R; f:R->R] : R->R := [x:R] ``a*(f x)``.

Definition minus_fct [f1,f2:R->R] : R->R := [x:R] ``(f1 x)-(f2 x)``.

Definition div_fct [f1,f2:R->R] : R->R := [x:R] ``(f1 x)/(f2 x)``.

Definition div_real_fct [a:R; f:R->R] : R->R := [x:R] ``a/(f x)``.

Definition comp [f1,f2:R->R] : R->R := [x:R] ``(f1 (f2 x))``.

(* Monotonic functions *)

Definition increasing [f:R->R] : Prop := (x,y:R) ``x<=y`` -> ``(f x)<=(f y)``.

Definition decreasing [f:R->R] : Prop := (x,y:R) ``x<=y`` -> ``(f y)<=(f x)``.

Definition strict_increasing [f:R->R] : Prop := (x,y:R) ``x<y`` -> ``(f x)<(f y)``.

Definition strict_decreasing [f:R->R] : Prop := (x,y:R) ``x<y`` -> ``(f y)<(f x)``.

Definition constant [f:R->R] : Prop := (x,y:R) ``(f x)==(f y)``.

Axiom fct_eq : (A,B:Type) (f1,f2:A -> B) ((x:A)(f1 x)==(f2 x)) -> f1==f2.

(* Continuity at a point *)

Definition no_cond : R->Prop := [x:R] True.

Definition continuity_pt [f:R->R; x0:R] : Prop := (continue_in f no_cond x0).

Lemma sum_continuous : (f1,f2:R->R; x0:R)
  (continuity_pt f1 x0) -> (continuity_pt f2 x0) -> (continuity_pt (plus_fct f1 f2) x0).
Proof.
  Intros f1 f2 x0; Exact (limit_plus f1 f2 (apart x0) (f1 x0) (f2 x0) x0).
Qed.

Lemma diff_continuous : (f1,f2:R->R; x0:R)
  (continuity_pt f1 x0) -> (continuity_pt f2 x0) -> (continuity_pt (minus_fct f1 f2) x0).
Proof.
  Intros f1 f2 x0; Exact (limit_minus f1 f2 (apart x0) (f1 x0) (f2 x0) x0).
Qed.

Lemma prod_continuous : (f1,f2:R->R; x0:R)
  (continuity_pt f1 x0) -> (continuity_pt f2 x0) -> (continuity_pt (mult_fct f1 f2) x0).
Proof.
  Intros f1 f2 x0; Exact (limit_mul f1 f2 (apart x0) (f1 x0) (f2 x0) x0).
Qed.

Lemma const_continuous : (f:R->R; x0:R) (constant f) -> (continuity_pt f x0).
Proof.
  Intros f x0 flat; Red; Red; Apply (limit_ext (limit_constant (D_x no_cond x0) (f x0) x0)); Auto.
Qed.

Lemma scal_continuous :
  (f:R->R; a:R; x0:R) (continuity_pt f x0) -> (continuity_pt (mult_real_fct a f) x0).
Proof.
  Intros f a x0; Exact (prod_continuous [_:R]a f x0 (limit_constant (apart x0) a x0)).
Qed.

Lemma opp_continuous : (f:R->R; x0:R) (continuity_pt f x0) -> (continuity_pt (opp_fct f) x0).
Proof.
  Intros f x0; Exact (limit_Ropp f (apart x0) (f x0) x0).
Qed.

Lemma inv_continuous :
  (f:R->R; x0:R) (continuity_pt f x0) -> ~``(f x0)==0`` -> (continuity_pt ([x:R] ``/(f x)``) x0).
Proof.
  Intros f x0; Exact (limit_inv f (apart x0) (f x0) x0).
Qed.

Lemma div_eq_inv : (f1,f2:R->R) (div_fct f1 f2)==(mult_fct f1 ([x:R]``/(f2 x)``)).
Proof.
  Reflexivity.
Qed.

Lemma div_continuous : (f1,f2:R->R; x0:R)
  (continuity_pt f1 x0) -> (continuity_pt f2 x0) -> ~``(f2 x0)==0`` ->
  (continuity_pt (div_fct f1 f2) x0).
Proof.
  Intros f1 f2 x0 first second nonzero.
  Exact (prod_continuous f1 ? x0 first (inv_continuous f2 x0 second nonzero)).
Qed.

(* Continuity everywhere *)

Definition continuity [f:R->R] : Prop := (x:R) (continuity_pt f x).

Lemma sum_continuity :
  (f1,f2:R->R) (continuity f1) -> (continuity f2) -> (continuity (plus_fct f1 f2)).
Proof.
  Unfold continuity; Intros; Apply sum_continuous; Trivial.
Qed.

Lemma diff_continuity :
  (f1,f2:R->R) (continuity f1) -> (continuity f2) -> (continuity (minus_fct f1 f2)).
Proof.
  Unfold continuity; Intros; Apply diff_continuous; Trivial.
Qed.

Lemma prod_continuity :
  (f1,f2:R->R) (continuity f1) -> (continuity f2) -> (continuity (mult_fct f1 f2)).
Proof.
  Unfold continuity; Intros; Apply prod_continuous; Trivial.
Qed.

Lemma const_continuity : (f:R->R) (constant f) -> (continuity f).
Proof.
  Unfold continuity; Intros; Apply const_continuous; Trivial.
Qed.

Lemma scal_continuity : (f:R->R; a:R) (continuity f) -> (continuity (mult_real_fct a f)).
Proof.
  Unfold continuity; Intros; Apply scal_continuous; Trivial.
Qed.

Lemma opp_continuity : (f:R->R) (continuity f) -> (continuity (opp_fct f)).
Proof.
  Unfold continuity; Intros; Apply opp_continuous; Trivial.
Qed.

Lemma div_continuity : (f1,f2:R->R)
  (continuity f1) -> (continuity f2) -> ((x:R) ~``(f2 x)==0``) -> (continuity (div_fct f1 f2)).
Proof.
  Unfold continuity; Intros; Apply div_continuous; Trivial.
Qed.

Lemma inv_continuity :
  (f:R->R) (continuity f) -> ((x:R) ~``(f x)==0``) -> (continuity ([x:R] ``/(f x)``)).
Proof.
  Intros f continuous nonzero x; Exact (inv_continuous f x (continuous x) (nonzero x)).
Qed.

(* Derivatives *)

Definition derivable_pt [f:R->R; x:R] : Prop :=
  (EXT l:R | (eps:R) ``0<eps`` ->
    (EXT delta:posreal | (h:R) ~``h==0`` -> ``(Rabsolu h)<delta`` ->
      ``(Rabsolu ((((f (x+h))-(f x))/h)-l))<eps``)).

Definition derivable [f:R->R] : Prop := (x:R) (derivable_pt f x).

Parameter derive_pt : (R->R) -> R->R.

Axiom derive_pt_def : (f:R->R; x,l:R) (derivable_pt f x) ->
  (((eps:R) ``0<eps`` ->
    (EXT delta:posreal | (h:R) ~``h==0`` -> ``(Rabsolu h)<delta`` ->
      ``(Rabsolu ((((f (x+h))-(f x))/h)-l))<eps``))
   <-> (derive_pt f x)==l).

Lemma derive_pt_def_0 : (f:R->R; x,l:R)
  ((eps:R) ``0<eps`` ->
   (EXT delta:posreal | (h:R) ~``h==0`` -> ``(Rabsolu h)<delta`` ->
     ``(Rabsolu ((((f (x+h))-(f x))/h)-l))<eps``)) ->
  (derive_pt f x)==l.
Proof.
  Intros f x l limit; Case (derive_pt_def f x l); [Exists l; Exact limit | Auto].
Qed.

Lemma derive_pt_def_1 : (f:R->R; x,l:R) (derivable_pt f x) -> (derive_pt f x)==l ->
  (eps:R) ``0<eps`` ->
  (EXT delta:posreal | (h:R) ~``h==0`` -> ``(Rabsolu h)<delta`` ->
    ``(Rabsolu ((((f (x+h))-(f x))/h)-l))<eps``).
Proof.
  Intros f x l smooth; Case (derive_pt_def f x l smooth); Intros _ limit; Exact limit.
Qed.

Definition derive [f:R->R] := [x:R] (derive_pt f x).

Record Differential : Type := mkDifferential {
  d1 :> R->R;
  cond_diff : (derivable d1)
}.

Record Differential_D2 : Type := mkDifferential_D2 {
  d2 :> R->R;
  cond_D1 : (derivable d2);
  cond_D2 : (derivable (derive d2))
}.

Section Derivatives.

(* [derive_pt] against the relation [derivative], for which Rslope proves the rules *)

Remark slope : (f:R->R; x:R) (derivable_pt f x) -> (derivative f x (derive_pt f x)).
Proof.
  Intros f x smooth; Exact (from_increments f x ? (derive_pt_def_1 f x ? smooth (refl_eqT ? ?))).
Qed.

Remark derivable_by : (f:R->R; x,l:R) (derivative f x l) -> (derivable_pt f x).
Proof.
  Intros f x l known; Exists l; Exact (to_increments f x l known).
Qed.

Remark derive_by : (f:R->R; x,l:R) (derivative f x l) -> (derive_pt f x)==l.
Proof.
  Intros f x l known; Exact (derive_pt_def_0 f x l (to_increments f x l known)).
Qed.

Implicits slope [1 2].
Implicits derivable_by [1 2 3].
Implicits derive_by [1 2 3].

Lemma derivable_derive : (f:R->R; x:R) (derivable_pt f x) -> (EXT l : R | (derive_pt f x)==l).
Proof.
  Intros f x _; Exists (derive_pt f x); Reflexivity.
Qed.

Lemma derive_derivable : (f:R->R; x,l:R)
  (derivable_pt f x) -> (derive_pt f x)==l -> (derivable_pt f x).
Proof.
  Trivial.
Qed.

Lemma derive_pt_D_in : (f,df:R->R; x:R)
  (derivable_pt f x) -> ((D_in f df no_cond x) <-> (derive_pt f x)==(df x)).
Proof.
  Intros f df x smooth; Split; [Exact (!derive_by f x (df x)) | Intro value].
  Red; Rewrite <- value; Exact (slope smooth).
Qed.

Definition fct_cte [a:R] : R->R := [x:R]a.

Theorem derivable_continuous_pt : (f:R->R; x:R) (derivable_pt f x) -> (continuity_pt f x).
Proof.
  Intros f x smooth; Exact (derivative_continuous (slope smooth)).
Qed.

Theorem derivable_continuous : (f:R->R) (derivable f) -> (continuity f).
Proof.
  Intros f smooth x; Exact (derivable_continuous_pt f x (smooth x)).
Qed.

(* Sums and differences *)

Lemma deriv_sum : (f1,f2:R->R; x:R)
  (derivable_pt f1 x) -> (derivable_pt f2 x) ->
  ``(derive_pt (plus_fct f1 f2) x)==(derive_pt f1 x)+(derive_pt f2 x)``.
Proof.
  Intros f1 f2 x first second; Exact (derive_by (derivative_plus (slope first) (slope second))).
Qed.

Lemma sum_derivable_pt :
  (f1,f2:R->R; x:R) (derivable_pt f1 x) -> (derivable_pt f2 x) -> (derivable_pt (plus_fct f1 f2) x).
Proof.
  Intros f1 f2 x first second; Exact (derivable_by (derivative_plus (slope first) (slope second))).
Qed.

Lemma sum_derivable : (f1,f2:R->R) (derivable f1) -> (derivable f2) -> (derivable (plus_fct f1 f2)).
Proof.
  Unfold derivable; Intros; Apply sum_derivable_pt; Trivial.
Qed.

Lemma sum_derivable_pt_var : (f1,f2:R->R; x:R)
  (derivable_pt f1 x) -> (derivable_pt f2 x) -> (derivable_pt ([y:R]``(f1 y)+(f2 y)``) x).
Proof.
  Exact sum_derivable_pt.
Qed.

Lemma derive_sum : (f1,f2:R->R; x:R)
  (derivable_pt f1 x) -> (derivable_pt f2 x) ->
  (derive_pt ([y:R]``(f1 y)+(f2 y)``) x)==``(derive_pt f1 x)+(derive_pt f2 x)``.
Proof.
  Exact deriv_sum.
Qed.

Lemma deriv_opposite :
  (f:R->R; x:R) (derivable_pt f x) -> ``(derive_pt (opp_fct f) x)==-(derive_pt f x)``.
Proof.
  Intros f x smooth; Exact (derive_by (derivative_opp (slope smooth))).
Qed.

Lemma opposite_derivable_pt : (f:R->R; x:R) (derivable_pt f x) -> (derivable_pt (opp_fct f) x).
Proof.
  Intros f x smooth; Exact (derivable_by (derivative_opp (slope smooth))).
Qed.

Lemma opposite_derivable : (f:R->R) (derivable f) -> (derivable (opp_fct f)).
Proof.
  Unfold derivable; Intros; Apply opposite_derivable_pt; Trivial.
Qed.

Lemma diff_plus_opp : (f1,f2:R->R) (minus_fct f1 f2)==(plus_fct f1 (opp_fct f2)).
Proof.
  Reflexivity.
Qed.

Lemma deriv_diff : (f1,f2:R->R; x:R)
  (derivable_pt f1 x) -> (derivable_pt f2 x) ->
  ``(derive_pt (minus_fct f1 f2) x)==(derive_pt f1 x)-(derive_pt f2 x)``.
Proof.
  Intros f1 f2 x first second; Exact (derive_by (derivative_minus (slope first) (slope second))).
Qed.

Lemma diff_derivable_pt : (f1,f2:R->R; x:R)
  (derivable_pt f1 x) -> (derivable_pt f2 x) -> (derivable_pt (minus_fct f1 f2) x).
Proof.
  Intros f1 f2 x first second; Exact (derivable_by (derivative_minus (slope first) (slope second))).
Qed.

Lemma diff_derivable :
  (f1,f2:R->R) (derivable f1) -> (derivable f2) -> (derivable (minus_fct f1 f2)).
Proof.
  Unfold derivable; Intros; Apply diff_derivable_pt; Trivial.
Qed.

Lemma derive_diff : (f1,f2:R->R; x:R)
  (derivable_pt f1 x) -> (derivable_pt f2 x) ->
  (derive_pt ([y:R]``(f1 y)-(f2 y)``) x)==``(derive_pt f1 x)-(derive_pt f2 x)``.
Proof.
  Exact deriv_diff.
Qed.

(* Products *)

Lemma deriv_scal :
  (f:R->R; a,x:R) (derivable_pt f x) -> ``(derive_pt (mult_real_fct a f) x)==a*(derive_pt f x)``.
Proof.
  Intros f a x smooth; Exact (derive_by (derivative_scaled a (slope smooth))).
Qed.

Lemma scal_derivable_pt :
  (f:R->R; a:R; x:R) (derivable_pt f x) -> (derivable_pt (mult_real_fct a f) x).
Proof.
  Intros f a x smooth; Exact (derivable_by (derivative_scaled a (slope smooth))).
Qed.

Lemma scal_derivable_pt_var :
  (f:R->R; a:R; x:R) (derivable_pt f x) -> (derivable_pt ([y:R]``a*(f y)``) x).
Proof.
  Exact scal_derivable_pt.
Qed.

Lemma scal_derivable : (f:R->R; a:R) (derivable f) -> (derivable (mult_real_fct a f)).
Proof.
  Unfold derivable; Intros; Apply scal_derivable_pt; Trivial.
Qed.

Lemma derive_scal :
  (f:R->R; a,x:R) (derivable_pt f x) -> (derive_pt ([x:R]``a*(f x)``) x)==``a*(derive_pt f x)``.
Proof.
  Exact deriv_scal.
Qed.

Lemma deriv_prod : (f1,f2:R->R; x:R)
  (derivable_pt f1 x) -> (derivable_pt f2 x) ->
  ``(derive_pt (mult_fct f1 f2) x)==(derive_pt f1 x)*(f2 x)+(derive_pt f2 x)*(f1 x)``.
Proof.
  Intros f1 f2 x first second; Exact (derive_by (derivative_mult (slope first) (slope second))).
Qed.

Lemma prod_derivable_pt :
  (f1,f2:R->R; x:R) (derivable_pt f1 x) -> (derivable_pt f2 x) -> (derivable_pt (mult_fct f1 f2) x).
Proof.
  Intros f1 f2 x first second; Exact (derivable_by (derivative_mult (slope first) (slope second))).
Qed.

Lemma prod_derivable :
  (f1,f2:R->R) (derivable f1) -> (derivable f2) -> (derivable (mult_fct f1 f2)).
Proof.
  Unfold derivable; Intros; Apply prod_derivable_pt; Trivial.
Qed.

Lemma derive_prod : (f1,f2:R->R; x:R)
  (derivable_pt f1 x) -> (derivable_pt f2 x) ->
  (derive_pt ([x:R]``(f1 x)*(f2 x)``) x)==``(derive_pt f1 x)*(f2 x)+(derive_pt f2 x)*(f1 x)``.
Proof.
  Exact deriv_prod.
Qed.

(* Constants and the identity *)

Lemma deriv_const : (a:R; x:R) (derive_pt ([x:R] a) x)==``0``.
Proof.
  Intros a x; Exact (derive_by (derivative_constant a x)).
Qed.

Lemma const_derivable : (a:R) (derivable ([x:R] a)).
Proof.
  Intros a x; Exact (derivable_by (derivative_constant a x)).
Qed.

Lemma deriv_id : (x:R) (derive_pt ([y:R] y) x)==``1``.
Proof.
  Intro x; Exact (derive_by (derivative_identity x)).
Qed.

Lemma diff_id : (derivable ([x:R] x)).
Proof.
  Intro x; Exact (derivable_by (derivative_identity x)).
Qed.

Lemma sum_fct_cte_derive_pt :
  (f:R->R; t,a:R) (derivable_pt f t) -> (derive_pt ([x:R]``(f x)+a``) t)==(derive_pt f t).
Proof.
  Intros f t a smooth; Rewrite <- (Rplus_Or (derive_pt f t)).
  Exact (derive_by (derivative_plus (slope smooth) (derivative_constant a t))).
Qed.

Lemma sum_fct_cte_derivable_pt :
  (f:R->R; t,a:R) (derivable_pt f t) -> (derivable_pt ([t:R]``(f t)+a``) t).
Proof.
  Intros f t a smooth; Exact (sum_derivable_pt f ? t smooth (const_derivable a t)).
Qed.

Lemma sum_fct_cte_derivable : (f:R->R; a:R) (derivable f) -> (derivable ([t:R]``(f t)+a``)).
Proof.
  Intros f a smooth t; Exact (sum_fct_cte_derivable_pt f t a (smooth t)).
Qed.

(* Squares and square roots *)

Lemma deriv_Rsqr : (x:R) (derive Rsqr x)==``2*x``.
Proof.
  Intro x; Transitivity ``1*x+1*x``; [Idtac | Ring].
  Exact (derive_by (derivative_mult (derivative_identity x) (derivative_identity x))).
Qed.

Lemma diff_Rsqr : (derivable Rsqr).
Proof.
  Exact (prod_derivable ? ? diff_id diff_id).
Qed.

Lemma Rsqr_derivable_pt : (f:R->R; t:R) (derivable_pt f t) -> (derivable_pt ([x:R](Rsqr (f x))) t).
Proof.
  Intros f t smooth; Exact (prod_derivable_pt f f t smooth smooth).
Qed.

Lemma Rsqr_derivable : (f:R->R) (derivable f) -> (derivable ([x:R](Rsqr (f x)))).
Proof.
  Intros f smooth; Exact (prod_derivable f f smooth smooth).
Qed.

Lemma deriv_sqrt : (x:R) ``0<x`` -> (derive sqrt x)==``1/(2*(sqrt x))``.
Proof.
  Intros x px; Exact (derive_by (derivative_sqrt x px)).
Qed.

Lemma eq_fct : (x:R; f1,f2:R->R) f1==f2 -> (f1 x)==(f2 x).
Proof.
  Intros x f1 f2 same; Rewrite same; Reflexivity.
Qed.

Lemma diff_sqrt : (x:R) ``0<x`` -> (derivable_pt sqrt x).
Proof.
  Intros x px; Exact (derivable_by (derivative_sqrt x px)).
Qed.

(* Composition *)

Axiom prov : (f:R->R) (Dgf no_cond no_cond f)==no_cond.

Lemma deriv_composition : (f,g:R->R; x:R)
  (derivable_pt f x) -> (derivable_pt g (f x)) ->
  ``(derive_pt (comp g f) x)==(derive_pt g (f x))*(derive_pt f x)``.
Proof.
  Intros f g x inner outer; Exact (derive_by (derivative_comp g (slope inner) (slope outer))).
Qed.

Lemma composition_derivable :
  (f,g:R->R; x:R) (derivable_pt f x) -> (derivable_pt g (f x)) -> (derivable_pt (comp g f) x).
Proof.
  Intros f g x inner outer; Exact (derivable_by (derivative_comp g (slope inner) (slope outer))).
Qed.

Lemma derive_composition : (f,g:R->R; x:R)
  (derivable_pt f x) -> (derivable_pt g (f x)) ->
  (derive_pt ([x:R]``(g (f x))``) x)==``(derive_pt g (f x))*(derive_pt f x)``.
Proof.
  Exact deriv_composition.
Qed.

Lemma composition_derivable_var :
  (f,g:R->R; x:R) (derivable_pt f x) -> (derivable_pt g (f x)) -> (derivable_pt ([x:R](g (f x))) x).
Proof.
  Exact composition_derivable.
Qed.

Lemma diff_comp : (f,g:R->R) (derivable f) -> (derivable g) -> (derivable (comp g f)).
Proof.
  Unfold derivable; Intros; Apply composition_derivable; Trivial.
Qed.

Lemma Rsqr_derive : (f:R->R; t:R)
  (derivable_pt f t) ->
  (derive_pt ([x:R](Rsqr (f x))) t)==(Rmult ``2`` (Rmult (derive_pt f t) (f t))).
Proof.
  Intros f t smooth; Unfold Rsqr; Rewrite (derive_prod f f t smooth smooth); Ring.
Qed.

(* Sine and cosine *)

Lemma deriv_sin : (derive sin)==cos.
Proof.
  Apply fct_eq; Intro x; Exact (derive_by (derivative_sin x)).
Qed.

Lemma diff_sin : (derivable sin).
Proof.
  Intro x; Exact (derivable_by (derivative_sin x)).
Qed.

Lemma diff_cos : (derivable cos).
Proof.
  Intro x; Exact (derivable_by (derivative_cos x)).
Qed.

Lemma derive_pt_sin : (x:R) (derive_pt sin x)==(cos x).
Proof.
  Intro x; Exact (derive_by (derivative_sin x)).
Qed.

Lemma deriv_cos : (derive cos)==(opp_fct sin).
Proof.
  Apply fct_eq; Intro x; Exact (derive_by (derivative_cos x)).
Qed.

Lemma derive_pt_cos : (x:R) (derive_pt cos x)==``-(sin x)``.
Proof.
  Intro x; Exact (derive_by (derivative_cos x)).
Qed.

(* The derivative vanishes at a local extremum *)

Theorem deriv_maximum : (f:R->R; a,b,c:R)
  ``a<c`` -> ``c<b`` -> (derivable_pt f c) -> ((x:R) ``a<x`` -> ``x<b`` -> ``(f x)<=(f c)``) ->
  ``(derive_pt f c)==0``.
Proof.
  Intros f a b c ac cb smooth highest; Apply Rle_antisym.
  Apply (no_rise_after (slope smooth) b cb); Intros x cx xb.
  Exact (highest x (Rlt_trans a c x ac cx) xb).
  Cut ``-(derive_pt f c) <= 0``; [Intro sign; From sign | Idtac].
  Apply (no_rise_before (derivative_opp (slope smooth)) a ac); Intros x ax xc.
  From '(highest x ax (Rlt_trans x c b xc cb)).
Qed.

Theorem deriv_minimum : (f:R->R; a,b,c:R)
  ``a<c`` -> ``c<b`` -> (derivable_pt f c) -> ((x:R) ``a<x`` -> ``x<b`` -> ``(f c)<=(f x)``) ->
  ``(derive_pt f c)==0``.
Proof.
  Intros f a b c ac cb smooth lowest.
  Rewrite <- (Ropp_Ropp (derive_pt f c)); Rewrite <- (deriv_opposite f c smooth); Apply eq_RoppO.
  Apply (deriv_maximum ? a b c ac cb (opposite_derivable_pt f c smooth)); Intros x ax xb.
  Exact (Rle_Ropp1 ? ? (lowest x ax xb)).
Qed.

Theorem deriv_constant2 : (f:R->R; a,b,c:R)
  ``a<c`` -> ``c<b`` -> (derivable_pt f c) -> ((x:R) ``a<x`` -> ``x<b`` -> ``(f x)==(f c)``) ->
  ``(derive_pt f c)==0``.
Proof.
  Intros f a b c ac cb smooth flat; Apply (deriv_maximum f a b c ac cb smooth); Intros; Right; Auto.
Qed.

(* The sign of the derivative, and monotonicity *)

Lemma nonneg_derivative_0 :
  (f:R->R) (derivable f) -> (increasing f) -> ((x:R) ``0<=(derive_pt f x)``).
Proof.
  Intros f smooth grows x; Cut ``-(derive_pt f x) <= 0``; [Intro sign; From sign | Idtac].
  Apply (no_rise_after (derivative_opp (slope (smooth x))) ? (Rlt_r_r_plus_R1 x)); Intros y xy _.
  From '(grows x y (Rlt_le x y xy)).
Qed.

Lemma nonneg_derivative_1 :
  (f:R->R) (derivable f) -> ((x:R) ``0<=(derive_pt f x)``) -> (increasing f).
Proof.
  Intros f smooth signs x y [less|same]; [Idtac | Rewrite same; Balance].
  Apply (growth f (derive_pt f) x y less); Intros c _; [Exact (slope (smooth c)) | Apply signs].
Qed.

Lemma nonpos_derivative_0 :
  (f:R->R) (derivable f) -> (decreasing f) -> ((x:R) ``(derive_pt f x)<=0``).
Proof.
  Intros f smooth falls x; Apply (no_rise_after (slope (smooth x)) ? (Rlt_r_r_plus_R1 x)).
  Intros y xy _; Exact (falls x y (Rlt_le x y xy)).
Qed.

Lemma increasing_decreasing_opp : (f:R->R) (increasing f) -> (decreasing (opp_fct f)).
Proof.
  Intros f grows x y order; Exact (Rle_Ropp1 ? ? (grows x y order)).
Qed.

Lemma opp_opp_fct : (f:R->R) (opp_fct (opp_fct f))==f.
Proof.
  Intro f; Apply fct_eq; Intro x; Exact (Ropp_Ropp (f x)).
Qed.

Lemma nonpos_derivative_1 :
  (f:R->R) (derivable f) -> ((x:R) ``(derive_pt f x)<=0``) -> (decreasing f).
Proof.
  Intros f smooth signs x y order; Apply Ropp_Rle.
  Refine (nonneg_derivative_1 (opp_fct f) (opposite_derivable f smooth) ? x y order); Intro c.
  Rewrite (deriv_opposite f c (smooth c)); From '(signs c).
Qed.

Lemma positive_derivative :
  (f:R->R) (derivable f) -> ((x:R) ``0<(derive_pt f x)``) -> (strict_increasing f).
Proof.
  Intros f smooth signs x y less.
  Apply (strict_growth f (derive_pt f) x y less); Intros c _.
  Exact (slope (smooth c)).
  Apply signs.
Qed.

Lemma strictincreasing_strictdecreasing_opp :
  (f:R->R) (strict_increasing f) -> (strict_decreasing (opp_fct f)).
Proof.
  Intros f grows x y less; Exact (Rlt_Ropp1 ? ? (grows x y less)).
Qed.

Lemma negative_derivative :
  (f:R->R) (derivable f) -> ((x:R) ``(derive_pt f x)<0``) -> (strict_decreasing f).
Proof.
  Intros f smooth signs x y less; Apply Ropp_Rlt.
  Refine (positive_derivative (opp_fct f) (opposite_derivable f smooth) ? x y less); Intro c.
  Rewrite (deriv_opposite f c (smooth c)); From '(signs c).
Qed.

Lemma null_derivative_0 : (f:R->R) (constant f) -> ((x:R) ``(derive_pt f x)==0``).
Proof.
  Intros f flat x; Apply derive_by; Apply (derivative_ext (derivative_constant (f x) x)); Auto.
Qed.

Lemma increasing_decreasing : (f:R->R) (increasing f) -> (decreasing f) -> (constant f).
Proof.
  Intros f grows falls x y; Case (Rle_or_lt x y); [Intro order | Intro less].
  Exact (Rle_antisym ? ? (grows x y order) (falls x y order)).
  Exact (Rle_antisym ? ? (falls y x (Rlt_le y x less)) (grows y x (Rlt_le y x less))).
Qed.

Lemma null_derivative_1 : (f:R->R) (derivable f) -> ((x:R) ``(derive_pt f x)==0``) -> (constant f).
Proof.
  Intros f smooth zero; Apply increasing_decreasing.
  Apply (nonneg_derivative_1 f smooth); Intro x; Rewrite zero; Balance.
  Apply (nonpos_derivative_1 f smooth); Intro x; Rewrite zero; Balance.
Qed.

(* Monotonicity on an interval *)

Lemma derive_increasing_interv_ax : (a,b:R; f:R->R)
  ``a<b`` -> ((t:R) ``a<=t<=b`` -> (derivable_pt f t)) ->
  (((t:R) ``a<t<b`` -> ``0<(derive_pt f t)``) ->
   (x,y:R) ``a<=x<=b`` -> ``a<=y<=b`` -> ``x<y`` -> ``(f x)<(f y)``) /\
  (((t:R) ``a<t<b`` -> ``0<=(derive_pt f t)``) ->
   (x,y:R) ``a<=x<=b`` -> ``a<=y<=b`` -> ``x<y`` -> ``(f x)<=(f y)``).
Proof.
  Intros a b f _ smooth; Split; Intros signs x y (ax,_) (_,yb) less.
  Apply (strict_growth f (derive_pt f) x y less); Intros c (xc,cy).
    Apply slope; Apply smooth; Split; [From2 ax xc | From2 cy yb].
    Apply signs; Split; [From2 ax xc | From2 cy yb].
  Apply (growth f (derive_pt f) x y less); Intros c (xc,cy).
    Apply slope; Apply smooth; Split; [From2 ax xc | From2 cy yb].
    Apply signs; Split; [From2 ax xc | From2 cy yb].
Qed.

Lemma derive_increasing_interv : (a,b:R; f:R->R)
  ``a<b`` -> ((t:R) ``a<=t<=b`` -> (derivable_pt f t)) ->
  ((t:R) ``a<t<b`` -> ``0<(derive_pt f t)``) ->
  (x,y:R) ``a<=x<=b`` -> ``a<=y<=b`` -> ``x<y`` -> ``(f x)<(f y)``.
Proof.
  Intros a b f ab smooth; Exact (proj1 ? ? (derive_increasing_interv_ax a b f ab smooth)).
Qed.

Lemma derive_increasing_interv_var : (a,b:R; f:R->R)
  ``a<b`` -> ((t:R) ``a<=t<=b`` -> (derivable_pt f t)) ->
  ((t:R) ``a<t<b`` -> ``0<=(derive_pt f t)``) ->
  (x,y:R) ``a<=x<=b`` -> ``a<=y<=b`` -> ``x<y`` -> ``(f x)<=(f y)``.
Proof.
  Intros a b f ab smooth; Exact (proj2 ? ? (derive_increasing_interv_ax a b f ab smooth)).
Qed.

(* The mean value inequality *)

Lemma IAF : (f,g:R->R; a,b:R)
  ``a<=b`` -> (derivable f) -> (derivable g) ->
  ((c:R) ``a<=c<=b`` -> ``(derive_pt g c)<=(derive_pt f c)``) -> ``(g b)-(g a)<=(f b)-(f a)``.
Proof.
  Intros f g a b [less|same] smooth_f smooth_g slower; [Idtac | Rewrite same; Balance].
  Cut ``(f a)-(g a) <= (f b)-(g b)``; [Intro gap; From gap | Idtac].
  Apply (growth [x:R]``(f x)-(g x)`` [x:R]``(derive_pt f x)-(derive_pt g x)`` a b less).
  Intros c _; Exact (derivative_minus (slope (smooth_f c)) (slope (smooth_g c))).
  Intros c (ac,cb); From '(slower c (conj ? ? (Rlt_le a c ac) (Rlt_le c b cb))).
Qed.

End Derivatives.
