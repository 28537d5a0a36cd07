(* Limits of functions between metric spaces, and the algebra of limits of real functions. *)

Require Export Rbasic_fun.
Require Export R_sqr.
Require Export Classical_Prop.
Require DiscrR.
Require SplitAbsolu.
Require Rcombine.
Require Rnear.

(* Fractions of epsilon *)

Lemma eps2_Rgt_R0 : (eps:R)(Rgt eps R0) -> (Rgt (Rmult eps (Rinv (Rplus R1 R1))) R0).
Proof.
  Unfold Rgt; Intros; Positive.
Qed.

Lemma eps2 : (eps:R)(Rplus (Rmult eps (Rinv (Rplus R1 R1))) (Rmult eps (Rinv (Rplus R1 R1))))==eps.
Proof.
  Intro; Calculate.
Qed.

Lemma eps4 : (eps:R)
  (Rplus (Rmult eps (Rinv (Rplus (Rplus R1 R1) (Rplus R1 R1))))
   (Rmult eps (Rinv (Rplus (Rplus R1 R1) (Rplus R1 R1)))))==
  (Rmult eps (Rinv (Rplus R1 R1))).
Proof.
  Intro; Calculate.
Qed.

Lemma Rlt_eps2_eps : (eps:R)(Rgt eps R0) -> (Rlt (Rmult eps (Rinv (Rplus R1 R1))) eps).
Proof.
  Intros eps peps; From '(eps2_Rgt_R0 eps peps).
Qed.

Lemma Rlt_eps4_eps :
  (eps:R)(Rgt eps R0) -> (Rlt (Rmult eps (Rinv (Rplus (Rplus R1 R1) (Rplus R1 R1)))) eps).
Proof.
  Unfold Rgt; Intros eps peps; Cut ``0 < eps*/(2+2)``; [Intro quarter | Positive].
  Using quarter; Using quarter; Using quarter; Right; Calculate.
Qed.

Lemma prop_eps : (r:R)((eps:R)(Rgt eps R0) -> (Rlt r eps)) -> (Rle r R0).
Proof.
  Intros r small; Apply Rgt_not_le; Intro pr; Exact (Rlt_antirefl r (small r pr)).
Qed.

Definition mul_factor := [l,l':R](Rinv (Rplus R1 (Rplus (Rabsolu l) (Rabsolu l')))).

Remark weight_positive : (l,l':R) ``0 < 1+((Rabsolu l)+(Rabsolu l'))``.
Proof.
  Intros l l'; From3 Rlt_R0_R1 '(Rabsolu_pos l) '(Rabsolu_pos l').
Qed.

Lemma mul_factor_wd : (l,l':R) ~(Rplus R1 (Rplus (Rabsolu l) (Rabsolu l')))==R0.
Proof.
  Intros l l'; Exact (positive_nonzero ? (weight_positive l l')).
Qed.

Lemma mul_factor_gt : (eps:R)(l,l':R)(Rgt eps R0) -> (Rgt (Rmult eps (mul_factor l l')) R0).
Proof.
  Intros eps l l' peps; Exact (quotient_positive ? ? peps (weight_positive l l')).
Qed.

Lemma mul_factor_gt_f :
  (eps:R)(l,l':R)(Rgt eps R0) -> (Rgt (Rmin R1 (Rmult eps (mul_factor l l'))) R0).
Proof.
  Intros eps l l' peps; Apply Rmin_Rgt_r; Exact (conj ? ? Rlt_R0_R1 (mul_factor_gt eps l l' peps)).
Qed.

(* Metric spaces *)

Record Metric_Space : Type := {
  Base : Type;
  dist : Base -> Base -> R;
  dist_pos : (x,y:Base)(Rge (dist x y) R0);
  dist_sym : (x,y:Base)(dist x y)==(dist y x);
  dist_refl : (x,y:Base)((dist x y)==R0 <-> x==y);
  dist_tri : (x,y,z:Base)(Rle (dist x y) (Rplus (dist x z) (dist z y)))
}.

(* [f] tends to [l] when its argument tends to [x0] within [D]. *)
Definition limit_in :=
  [X:Metric_Space; X':Metric_Space; f:(Base X)->(Base X'); D:(Base X)->Prop;
   x0:(Base X); l:(Base X')]
    (eps:R) (Rgt eps R0) ->
    (EXT alp:R | (Rgt alp R0) /\
                 (x:(Base X)) (D x) /\ (Rlt (dist X x x0) alp) -> (Rlt (dist X' (f x) l) eps)).

(* The reals as a metric space *)

Definition R_dist : R->R->R := [x,y:R](Rabsolu (Rminus x y)).

Lemma R_dist_pos : (x,y:R)(Rge (R_dist x y) R0).
Proof.
  Intros x y; Exact (Rle_ge ? ? (Rabsolu_pos ``x-y``)).
Qed.

Lemma R_dist_sym : (x,y:R)(R_dist x y)==(R_dist y x).
Proof.
  Exact Rabsolu_minus_sym.
Qed.

Lemma R_dist_refl : (x,y:R)((R_dist x y)==R0 <-> x==y).
Proof.
  Intros x y; Unfold R_dist; Split.
  Intro zero; Apply arbitrarily_close; Rewrite zero; Trivial.
  Intro same; Rewrite (eq_Rminus x y same); Exact Rabsolu_R0.
Qed.

Lemma R_dist_eq : (x:R)(R_dist x x)==R0.
Proof.
  Intro x; Case (R_dist_refl x x); Auto.
Qed.

Lemma R_dist_tri : (x,y,z:R)(Rle (R_dist x y) (Rplus (R_dist x z) (R_dist z y))).
Proof.
  Intros x y z; Unfold R_dist; Recast '``x-y`` '``(x-z)+(z-y)``; Apply Rabsolu_triang.
Qed.

Lemma R_dist_plus :
  (a,b,c,d:R)(Rle (R_dist (Rplus a c) (Rplus b d)) (Rplus (R_dist a b) (R_dist c d))).
Proof.
  Intros a b c d; Unfold R_dist; Recast '``(a+c)-(b+d)`` '``(a-b)+(c-d)``; Apply Rabsolu_triang.
Qed.

Definition R_met : Metric_Space :=
  (Build_Metric_Space R R_dist R_dist_pos R_dist_sym R_dist_refl R_dist_tri).

(* Limits of real functions *)

(* The domain of [g] after [f]. *)
Definition Dgf := [Df,Dg:R->Prop][f:R->R][x:R](Df x) /\ (Dg (f x)).

Definition limit1_in : (R->R) -> (R->Prop) -> R->R->Prop :=
  [f:R->R; D:R->Prop; l:R; x0:R](limit_in R_met R_met f D x0 l).

Remark near_limit : (f:R->R; D:R->Prop; l,a:R)
  ((eps:R) ``0 < eps`` -> (near D a [x:R]``(Rabsolu ((f x)-l)) < eps``)) -> (limit1_in f D l a).
Proof.
  Intros f D l a close; Exact close.
Qed.

Remark limit_near : (f:R->R; D:R->Prop; l,a:R) (limit1_in f D l a) ->
  (eps:R) ``0 < eps`` -> (near D a [x:R]``(Rabsolu ((f x)-l)) < eps``).
Proof.
  Intros f D l a limit; Exact limit.
Qed.

Implicits limit_near [1 2 3 4 6].

Remark limit_ext : (f:R->R; D:R->Prop; l,a:R) (limit1_in f D l a) ->
  (g:R->R; m:R) l==m -> ((x:R) (D x) -> (f x)==(g x)) -> (limit1_in g D m a).
Proof.
  Intros f D l a limit g m value same; Apply near_limit; Intros eps peps.
  Apply (near_imp (limit_near limit peps)); Intros x member.
  Rewrite value; Rewrite (same x member); Trivial.
Qed.

Remark limit_local : (f:R->R; E:R->Prop; l,a:R) (limit1_in f E l a) ->
  (D:R->Prop) (near D a E) -> (limit1_in f D l a).
Proof.
  Intros f E l a limit D inside eps peps; Exact (near_local ? ? ? ? (limit_near limit peps) inside).
Qed.

Implicits limit_ext [1 2 3 4].
Implicits limit_local [1 2 3 4].

Remark limit_constant : (D:R->Prop; c,a:R) (limit1_in [_:R]c D c a).
Proof.
  Intros D c a; Apply near_limit; Intros eps peps; Apply near_always; Intros x _.
  Exact (abs_zero c eps peps).
Qed.

Lemma tech_limit : (f:R->R)(D:R->Prop)(l:R)(x0:R)(D x0) -> (limit1_in f D l x0) -> l==(f x0).
Proof.
  Intros f D l x0 member limit; Symmetry; Apply arbitrarily_close; Intros eps peps.
  Case (limit_near limit peps); Intros r (pr,close).
  Exact (close x0 (conj ? ? member (abs_zero x0 r pr))).
Qed.

Lemma tech_limit_contr :
  (f:R->R)(D:R->Prop)(l:R)(x0:R)(D x0) -> ~l==(f x0) -> ~(limit1_in f D l x0).
Proof.
  Intros f D l x0 member differ limit; Exact (differ (tech_limit f D l x0 member limit)).
Qed.

Lemma lim_x : (D:R->Prop)(x0:R)(limit1_in [x:R]x D x0 x0).
Proof.
  Exact near_ball.
Qed.

(* Sums and products *)

Lemma limit_plus : (f,g:R->R)(D:R->Prop)(l,l':R)(x0:R)
  (limit1_in f D l x0) -> (limit1_in g D l' x0) ->
  (limit1_in [x:R](Rplus (f x) (g x)) D (Rplus l l') x0).
Proof.
  Intros f g D l l' x0 first second; Apply near_limit; Intros eps peps.
  Cut ``0 < eps/2``; [Intro half | Positive].
  Apply (near_imp (near_and (limit_near first half) (limit_near second half))).
  Intros x _ (near_f,near_g); Apply (abs_same (abs_sum near_f near_g)); Calculate.
Qed.

Lemma limit_Ropp : (f:R->R)(D:R->Prop)(l:R)(x0:R)
  (limit1_in f D l x0) -> (limit1_in [x:R](Ropp (f x)) D (Ropp l) x0).
Proof.
  Intros f D l x0 limit; Apply near_limit; Intros eps peps.
  Apply (near_imp (limit_near limit peps)); Intros x _ close.
  Rewrite Rabsolu_minus_sym; Apply (abs_same close); Calculate.
Qed.

Lemma limit_minus : (f,g:R->R)(D:R->Prop)(l,l':R)(x0:R)
  (limit1_in f D l x0) -> (limit1_in g D l' x0) ->
  (limit1_in [x:R](Rminus (f x) (g x)) D (Rminus l l') x0).
Proof.
  Intros f g D l l' x0 first second.
  Exact (limit_plus ? ? ? ? ? ? first (limit_Ropp ? ? ? ? second)).
Qed.

Lemma limit_free : (f:R->R)(D:R->Prop)(x:R)(x0:R) (limit1_in [h:R](f x) D (f x) x0).
Proof.
  Intros f D x; Exact (limit_constant D (f x)).
Qed.

Lemma limit_mul : (f,g:R->R)(D:R->Prop)(l,l':R)(x0:R)
  (limit1_in f D l x0) -> (limit1_in g D l' x0) ->
  (limit1_in [x:R](Rmult (f x) (g x)) D (Rmult l l') x0).
Proof.
  Intros f g D l l' x0 first second; Apply near_limit; Intros eps peps.
  (* [m] bounds [l], and [n] bounds [g] near [x0] *)
  Generalize (Rlt_r_plus_R1 ? (Rabsolu_pos l)) (Rlt_r_r_plus_R1 (Rabsolu l)).
  Generalize ``(Rabsolu l)+1``; Intros m pm l_bounded.
  Generalize (Rlt_r_plus_R1 ? (Rabsolu_pos l')) (Rlt_r_r_plus_R1 (Rabsolu l')).
  Generalize ``(Rabsolu l')+1``; Intros n pn l'_bounded.
  Cut ``0 < eps/(m+2*n)``; [Intro share | Positive].
  Generalize (near_and (limit_near first share) (limit_near second share)); Intro close.
  Apply (near_imp (near_and close (limit_near second pn))); Intros x _ ((near_f,near_g),roughly).
  Generalize (abs_product near_f (abs_sum roughly l'_bounded)); Intro main.
  Apply (abs_same (abs_sum main (abs_product l_bounded near_g))); Calculate.
Qed.

(* A limit is unique at a point that adheres to the domain *)

Definition adhDa : (R->Prop) -> R->Prop :=
  [D:R->Prop][a:R] (alp:R)(Rgt alp R0) -> (EXT x:R | (D x) /\ (Rlt (R_dist x a) alp)).

Lemma single_limit : (f:R->R)(D:R->Prop)(l:R)(l':R)(x0:R)
  (adhDa D x0) -> (limit1_in f D l x0) -> (limit1_in f D l' x0) -> l==l'.
Proof.
  Intros f D l l' x0 adheres first second; Apply arbitrarily_close; Intros eps peps.
  Cut ``0 < eps/2``; [Intro half | Positive].
  Case (near_and (limit_near first half) (limit_near second half)); Intros r (pr,close).
  Case (adheres r pr); Intros x inside; Case (close x inside); Rewrite Rabsolu_minus_sym.
  Intros near_l near_l'; Apply (abs_same (abs_sum near_l near_l')); Calculate.
Qed.

(* Composition and inverse *)

Lemma limit_comp : (f,g:R->R)(Df,Dg:R->Prop)(l,l':R)(x0:R)
  (limit1_in f Df l x0) -> (limit1_in g Dg l' l) -> (limit1_in [x:R](g (f x)) (Dgf Df Dg f) l' x0).
Proof.
  Intros f g Df Dg l l' x0 inner outer; Apply near_limit; Intros eps peps.
  Case (limit_near outer peps); Intros r (pr,near_g).
  Case (limit_near inner pr); Intros s (ps,near_f).
  Exists s; Split; [Exact ps | Intros x ((in_f,in_g),close); Auto].
Qed.

Lemma limit_inv : (f:R->R)(D:R->Prop)(l:R)(x0:R)
  (limit1_in f D l x0) -> ~(l==R0) -> (limit1_in [x:R](Rinv (f x)) D (Rinv l) x0).
Proof.
  Intros f D l x0 limit nonzero; Apply near_limit; Intros eps peps.
  (* near [x0], [f] stays further than [h] from 0 *)
  Generalize (Rabsolu_pos_lt l nonzero); Intro size.
  Case (below_both size size); Intros h (ph,(l_large,_)).
  Cut ``0 < eps*h*h``; [Intro share | Positive].
  Apply (near_imp (near_and (limit_near limit share) (limit_near limit (Rgt_minus ? ? l_large)))).
  Intros x _ (close,roughly); Rewrite Rabsolu_minus_sym in roughly; Rewrite Rabsolu_minus_sym.
  Cut ``h < (Rabsolu (f x))``; [Intro f_large | From2 roughly '(Rabsolu_triang_inv l (f x))].
  Generalize (abs_product (abs_inverse ph f_large) (abs_inverse ph l_large)); Intro inverses.
  Generalize (abs_nonzero ph f_large); Intro.
  Apply (abs_same (abs_product close inverses)); Calculate.
Qed.
