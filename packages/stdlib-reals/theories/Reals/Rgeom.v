(* The Euclidean plane: distance, translations and rotations. A point is two reals. *)

Require Rbase.
Require R_sqr.
Require Rtrigo.
Require Rcombine.

(* Distance *)

Definition dist_euc [x0,y0,x1,y1:R] : R := ``(sqrt ((Rsqr (x0-x1))+(Rsqr (y0-y1))))``.

Section distance.

Remark squares_nonnegative : (x,y:R) ``0 <= (Rsqr x)+(Rsqr y)``.
Proof.
  Intros x y; From2 '(pos_Rsqr x) '(pos_Rsqr y).
Qed.

Remark Rsqr_dist :
  (x0,y0,x1,y1:R) ``(Rsqr (dist_euc x0 y0 x1 y1)) == (Rsqr (x0-x1))+(Rsqr (y0-y1))``.
Proof.
  Intros; Unfold dist_euc; Apply Rsqr_sqrt; Apply squares_nonnegative.
Qed.

Lemma distance_refl : (x0,y0:R) ``(dist_euc x0 y0 x0 y0) == 0``.
Proof.
  Intros; Rewrite <- sqrt_0; Unfold dist_euc; Apply (congr_eqT R R sqrt); SqRing.
Qed.

Lemma distance_symm : (x0,y0,x1,y1:R) ``(dist_euc x0 y0 x1 y1) == (dist_euc x1 y1 x0 y0)``.
Proof.
  Intros; Unfold dist_euc; Apply (congr_eqT R R sqrt); SqRing.
Qed.

Lemma law_cosines :
  (x0,y0,x1,y1,x2,y2,ac:R) let a = (dist_euc x1 y1 x0 y0) in let b=(dist_euc x2 y2 x0 y0)
  in let c=(dist_euc x2 y2 x1 y1) in ( ``a*c*(cos ac) == ((x0-x1)*(x2-x1)+(y0-y1)*(y2-y1))``
  -> ``(Rsqr b) == (Rsqr c)+(Rsqr a)-2*(a*c*(cos ac))`` ).
Proof.
  Intros x0 y0 x1 y1 x2 y2 ac a b c product; Rewrite product; Unfold a b c;
    Repeat Rewrite Rsqr_dist; SqRing.
Qed.

Lemma triangle :
  (x0,y0,x1,y1,x2,y2:R) ``(dist_euc x0 y0 x1 y1) <= (dist_euc x0 y0 x2 y2)+(dist_euc x2 y2 x1 y1)``.
Proof.
  Intros; Apply Rsqr_incr_0_var.
  Rewrite Rsqr_plus; Repeat Rewrite Rsqr_dist; Unfold dist_euc.
  Generalize (sqrt_cauchy ``x0-x2`` ``y0-y2`` ``x2-x1`` ``y2-y1``); Intro cauchy;
    From2 cauchy cauchy.
  Apply ge0_plus_ge0_is_ge0; Unfold dist_euc; Apply foo; Apply squares_nonnegative.
Qed.

End distance.

(* Translations *)

Definition xt [x,tx:R] : R := ``x+tx``.

Definition yt [y,ty:R] : R := ``y+ty``.

Lemma translation_0 : (x,y:R) ``(xt x 0) == x`` /\ ``(yt y 0) == y``.
Proof.
  Intros; Split; [Unfold xt | Unfold yt]; Ring.
Qed.

Lemma isometric_translation :
  (x1,x2,y1,y2,tx,ty:R) ``(Rsqr (x1-x2))+(Rsqr (y1-y2))
  == (Rsqr ((xt x1 tx)-(xt x2 tx)))+(Rsqr ((yt y1 ty)-(yt y2 ty)))``.
Proof.
  Intros; Unfold xt yt; SqRing.
Qed.

(* Rotations *)

Definition xr [x,y,theta:R] : R := ``x*(cos theta)+y*(sin theta)``.

Definition yr [x,y,theta:R] : R := ``-x*(sin theta)+y*(cos theta)``.

Lemma rotation_0 : (x,y:R) ``(xr x y 0) == x`` /\ ``(yr x y 0) == y``.
Proof.
  Intros; Unfold xr yr; Rewrite cos_0; Rewrite sin_0; Split; Ring.
Qed.

Lemma rotation_PI2 : (x,y:R) ``(xr x y PI/2) == y`` /\ ``(yr x y PI/2) == -x``.
Proof.
  Intros; Unfold xr yr; Rewrite cos_PI2; Rewrite sin_PI2; Split; Ring.
Qed.

Lemma isometric_rotation_0 :
  (x1,y1,x2,y2,theta:R) ``(Rsqr (x1-x2))+(Rsqr (y1-y2))
  == (Rsqr ((xr x1 y1 theta))-(xr x2 y2 theta))+(Rsqr ((yr x1 y1 theta))-(yr x2 y2 theta))``.
Proof.
  Intros; Rewrite <- (Rmult_1l ``(Rsqr (x1-x2))+(Rsqr (y1-y2))``); Rewrite <- (sin2_cos2 theta).
  Unfold xr yr; SqRing.
Qed.

Lemma isometric_rotation :
  (x1,y1,x2,y2,theta:R) ``(dist_euc x1 y1 x2 y2)
  == (dist_euc (xr x1 y1 theta) (yr x1 y1 theta) (xr x2 y2 theta) (yr x2 y2 theta))``.
Proof.
  Intros; Unfold dist_euc; Rewrite <- isometric_rotation_0; Reflexivity.
Qed.

(* Compositions *)

Lemma isometric_rot_trans :
  (x1,y1,x2,y2,tx,ty,theta:R) ``(Rsqr (x1-x2))+(Rsqr (y1-y2))
  == (Rsqr ((xr (xt x1 tx) (yt y1 ty) theta)-(xr (xt x2 tx) (yt y2 ty) theta)))+(Rsqr
  ((yr (xt x1 tx) (yt y1 ty) theta)-(yr (xt x2 tx) (yt y2 ty) theta)))``.
Proof.
  Intros; Rewrite <- isometric_rotation_0; Apply isometric_translation.
Qed.

Lemma isometric_trans_rot :
  (x1,y1,x2,y2,tx,ty,theta:R) ``(Rsqr (x1-x2))+(Rsqr (y1-y2))
  == (Rsqr ((xt (xr x1 y1 theta) tx)-(xt (xr x2 y2 theta) tx)))+(Rsqr
  ((yt (yr x1 y1 theta) ty)-(yt (yr x2 y2 theta) ty)))``.
Proof.
  Intros; Rewrite <- isometric_translation; Apply isometric_rotation_0.
Qed.
