(* Continuity and derivatives at a point of a domain, and the rules of differentiation. *)

Require Export Rfunctions.
Require DiscrR.
Require Classical_Pred_Type.
Require Omega.
Require Rcombine.
Require Rnear.

(* [D] without the point [y]. *)
Definition D_x : (R->Prop) -> R->R->Prop := [D:R->Prop][y:R][x:R] (D x) /\ (~y==x).

Definition continue_in : (R->R) -> (R->Prop) -> R->Prop :=
  [f:R->R; D:R->Prop; x0:R](limit1_in f (D_x D x0) (f x0) x0).

(* At [x0], the derivative of [f] within [D] is [(d x0)]. *)
Definition D_in : (R->R) -> (R->R) -> (R->Prop) -> R->Prop :=
  [f:R->R; d:R->R; D:R->
   Prop; x0:R](limit1_in [x:R] (Rdiv (Rminus (f x) (f x0)) (Rminus x x0)) (D_x D x0) (d x0) x0).

Lemma cont_deriv : (f,d:R->R; D:R->Prop; x0:R) (D_in f d D x0) -> (continue_in f D x0).
Proof.
  Unfold D_in continue_in; Intros f d D x0 slope.
  Generalize (limit_minus ? ? ? ? ? ? (lim_x (D_x D x0) x0) (limit_constant (D_x D x0) x0 x0)).
  Intro run; Generalize (limit_mul ? ? ? ? ? ? slope run); Intro rise.
  Apply (limit_ext (limit_plus ? ? ? ? ? ? (limit_constant (D_x D x0) (f x0) x0) rise)).
  Calculate.
  Intros x (_,differ); Calculate.
Qed.

(* Sums and products *)

Lemma Dconst : (D:R->Prop)(y:R)(x0:R)(D_in [x:R]y [x:R]R0 D x0).
Proof.
  Intros D y x0; Red; Apply (limit_ext (limit_constant (D_x D x0) R0 x0)); Intros; Calculate.
Qed.

Lemma Dx : (D:R->Prop)(x0:R)(D_in [x:R]x [x:R]R1 D x0).
Proof.
  Intros D x0; Red; Apply (limit_ext (limit_constant (D_x D x0) R1 x0)); [Reflexivity | Idtac].
  Intros x (_,differ); Calculate.
Qed.

Lemma Dadd : (D:R->Prop)(df,dg:R->R)(f,g:R->R)(x0:R)
  (D_in f df D x0) -> (D_in g dg D x0) ->
  (D_in [x:R](Rplus (f x) (g x)) [x:R](Rplus (df x) (dg x)) D x0).
Proof.
  Unfold D_in; Intros D df dg f g x0 first second.
  Apply (limit_ext (limit_plus ? ? ? ? ? ? first second)); Intros; Calculate.
Qed.

Lemma Dmult : (D:R->Prop)(df,dg:R->R)(f,g:R->R)(x0:R)
  (D_in f df D x0) -> (D_in g dg D x0) ->
  (D_in [x:R](Rmult (f x) (g x)) [x:R](Rplus (Rmult (df x) (g x)) (Rmult (f x) (dg x))) D x0).
Proof.
  Intros D df dg f g x0 first second; Generalize first second (cont_deriv g dg D x0 second).
  Unfold D_in continue_in; Intros slope_f slope_g continuous.
  Generalize (limit_mul ? ? ? ? ? ? slope_f continuous); Intro one.
  Generalize (limit_mul ? ? ? ? ? ? (limit_constant (D_x D x0) (f x0) x0) slope_g); Intro other.
  Apply (limit_ext (limit_plus ? ? ? ? ? ? one other)); Intros; Calculate.
Qed.

Lemma Dmult_const : (D:R->Prop)(f,df:R->R)(x0:R)(a:R)
  (D_in f df D x0) -> (D_in [x:R](Rmult a (f x)) ([x:R](Rmult a (df x))) D x0).
Proof.
  Unfold D_in; Intros D f df x0 a slope.
  Apply (limit_ext (limit_mul ? ? ? ? ? ? (limit_constant (D_x D x0) a x0) slope));
    Intros; Calculate.
Qed.

Lemma Dopp : (D:R->Prop)(f,df:R->R)(x0:R)
  (D_in f df D x0) -> (D_in [x:R](Ropp (f x)) ([x:R](Ropp (df x))) D x0).
Proof.
  Unfold D_in; Intros D f df x0 slope.
  Apply (limit_ext (limit_Ropp ? ? ? ? slope)); Intros; Calculate.
Qed.

Lemma Dminus : (D:R->Prop)(df,dg:R->R)(f,g:R->R)(x0:R)
  (D_in f df D x0) -> (D_in g dg D x0) ->
  (D_in [x:R](Rminus (f x) (g x)) [x:R](Rminus (df x) (dg x)) D x0).
Proof.
  Intros D df dg f g x0 first second; Exact (Dadd D ? ? ? ? x0 first (Dopp D g dg x0 second)).
Qed.

Lemma Dx_pow_n :
  (n:nat)(D:R->Prop)(x0:R) (D_in [x:R](pow x n) [x:R](Rmult (INR n) (pow x (minus n (1)))) D x0).
Proof.
  Intros n D x0; Elim n.
  Red; Simpl; Rewrite Rmult_Ol; Exact (Dconst D R1 x0).
  Intros m power; Generalize (Dmult D ? ? ? ? x0 (Dx D x0) power); Unfold D_in; Intro slope.
  Apply (limit_ext slope); [Rewrite S_INR | Reflexivity].
  Case m; [Simpl; Ring | Intro k; Generalize (INR (S k)); Intro; Simpl; Rewrite <- minus_n_O; Ring].
Qed.

(* Composition *)

(* The slope of [g] from [a] extends to [a] itself, where it is continuous. *)
Remark extended_slope : (g,dg:R->R; D:R->Prop; a:R) (D_in g dg D a) ->
  (EXT q | (limit1_in q D (dg a) a) /\ (y:R) ``(g y)-(g a) == (q y)*(y-a)``).
Proof.
  Unfold D_in; Intros g dg D a slope.
  Cut (EXT q | (y:R) (a==y /\ (q y)==(dg a)) \/ (~a==y /\ ``(q y) == ((g y)-(g a))/(y-a)``)).
  Intros (q,values); Exists q; Split.
    Apply near_limit; Intros eps peps; Case (limit_near slope peps); Intros r (pr,close).
    Exists r; Split; [Exact pr | Intros y (member,inside)].
    Case (values y); Intros (place,value); Rewrite value; [Exact (abs_zero ? ? peps) | Apply close].
    Repeat Split; Assumption.
    Intro y; Case (values y); Intros (place,value); Rewrite value.
    Rewrite place; Calculate.
    Calculate.
  Exists [y:R]<R>Cases (total_order_T a y) of
                   (inleftT (rightT _)) => (dg a)
                 | _ => ``((g y)-(g a))/(y-a)``
                 end.
  Intro y; Case (total_order_T a y); [Intros [less|same] | Intro more]; Auto with real.
Qed.

Lemma Dcomp : (Df,Dg:R->Prop)(df,dg:R->R)(f,g:R->R)(x0:R)
  (D_in f df Df x0) -> (D_in g dg Dg (f x0)) ->
  (D_in [x:R](g (f x)) [x:R](Rmult (df x) (dg (f x))) (Dgf Df Dg f) x0).
Proof.
  Intros Df Dg df dg f g x0 inner outer.
  Case (extended_slope g dg Dg (f x0) outer); Intros q (limit,factor).
  Generalize inner (limit_comp f q ? Dg ? ? x0 (cont_deriv f df Df x0 inner) limit).
  Unfold D_in; Intros slope_f slope_g.
  Apply limit_ext with f:=[x:R]``((f x)-(f x0))/(x-x0)*(q (f x))`` l:=``(df x0)*(dg (f x0))``.
  Apply (limit_mul [x:R]``((f x)-(f x0))/(x-x0)`` [x:R](q (f x))).
  Apply (limit_local slope_f); Apply near_always; Unfold D_x Dgf; Tauto.
  Apply (limit_local slope_g); Apply near_always; Unfold D_x Dgf; Tauto.
  Reflexivity.
  Intros x _; Rewrite factor; Calculate.
Qed.

Lemma D_pow_n : (n:nat)(D:R->Prop)(x0:R)(expr,dexpr:R->R)
  (D_in expr dexpr D x0) ->
  (D_in [x:R](pow (expr x) n) [x:R](Rmult (Rmult (INR n) (pow (expr x) (minus n (1)))) (dexpr x))
   (Dgf D D expr) x0).
Proof.
  Intros n D x0 expr dexpr inner; Red; Rewrite Rmult_sym.
  Exact (Dcomp D D ? ? ? ? x0 inner (Dx_pow_n n D (expr x0))).
Qed.
