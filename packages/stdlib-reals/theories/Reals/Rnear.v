(* Tools for arguments with epsilon: bounds on absolute values, and properties that hold near a
   point. The modules on limits use them and do not export them. *)

Require Rbasic_fun.
Require Classical_Prop.
Require DiscrR.
Require Rcombine.

Lemma difference_nonzero : (x,y:R) ~y==x -> ``x+(-y) <> 0``.
Proof.
  Intros x y differ; Apply (Rminus_eq_contra x y); Auto.
Qed.

(* Proves an identity whose denominators are positive, assumed nonzero, or differences of terms
   assumed to differ. *)
Tactic Definition Calculate :=
  Cbv Beta; Unfold Rsqr Rdiv;
  Solve [ Ring
        | Field; Repeat (Assumption Orelse Apply prod_neq_R0);
          Solve [Apply difference_nonzero; Assumption | Apply positive_nonzero; Positive] ].

Lemma below_both : (u,v:R) ``0 < u`` -> ``0 < v`` -> (EXT h | ``0 < h`` /\ ``h < u`` /\ ``h < v``).
Proof.
  Intros u v pu pv; Generalize (Rmin_Rgt_r u v R0 (conj ? ? pu pv)); Unfold Rgt; Intro least.
  Cut ``0 < (Rmin u v)/2``; [Intro half | Positive].
  Exists ``(Rmin u v)/2``; Split; [Exact half | Split].
  From2 half '(Rmin_l u v).
  From2 half '(Rmin_r u v).
Qed.

Implicits below_both [1 2].

(* Bounds on absolute values *)

Lemma abs_zero : (a,u:R) ``0 < u`` -> ``(Rabsolu (a-a)) < u``.
Proof.
  Intros a u pu; Recast '``a-a`` R0; Rewrite Rabsolu_R0; Exact pu.
Qed.

Lemma abs_same : (a,u:R) ``(Rabsolu a) < u`` -> (c,e:R) c==a -> e==u -> ``(Rabsolu c) < e``.
Proof.
  Intros a u bounded c e value limit; Rewrite value; Rewrite limit; Exact bounded.
Qed.

Lemma abs_sum : (a,b,u,v:R)
  ``(Rabsolu a) < u`` -> ``(Rabsolu b) < v`` -> ``(Rabsolu (a+b)) < u+v``.
Proof.
  Intros a b u v au bv; Exact (Rle_lt_trans ? ? ? (Rabsolu_triang a b) (Rplus_lt ? ? ? ? au bv)).
Qed.

Lemma abs_product : (a,b,u,v:R)
  ``(Rabsolu a) < u`` -> ``(Rabsolu b) < v`` -> ``(Rabsolu (a*b)) < u*v``.
Proof.
  Intros a b u v; Rewrite Rabsolu_mult; Apply Rmult_lt2; Apply Rabsolu_pos.
Qed.

Lemma abs_nonzero : (h,a:R) ``0 < h`` -> ``h < (Rabsolu a)`` -> ``a <> 0``.
Proof.
  Intros h a ph large zero; Rewrite zero in large; Rewrite Rabsolu_R0 in large.
  Exact (Rlt_antisym R0 h ph large).
Qed.

Lemma abs_inverse : (h,a:R) ``0 < h`` -> ``h < (Rabsolu a)`` -> ``(Rabsolu (/a)) < /h``.
Proof.
  Intros h a ph large; Rewrite (Rabsolu_Rinv a (abs_nonzero h a ph large)).
  Exact (Rinv_lt ? ? (Rmult_lt_pos ? ? ph (Rlt_trans ? ? ? ph large)) large).
Qed.

Implicits abs_same [1 2].
Implicits abs_sum [1 2 3 4].
Implicits abs_product [1 2 3 4].
Implicits abs_nonzero [1 2].
Implicits abs_inverse [1 2].

Lemma arbitrarily_close : (x,y:R) ((eps:R) ``0 < eps`` -> ``(Rabsolu (x-y)) < eps``) -> x==y.
Proof.
  Intros x y close; Case (Req_EM x y); [Trivial | Intro differ].
  Case (Rlt_antirefl ? (close ? (Rabsolu_pos_lt ? (Rminus_eq_contra x y differ)))).
Qed.

Lemma lub_approached : (E:R->Prop; l,eps:R)
  (is_lub E l) -> ``0 < eps`` -> (EXT x | (E x) /\ ``l-eps < x``).
Proof.
  Intros E l eps (_,least) peps; Apply NNPP; Intro gap.
  Cut ``l <= l-eps``; [Intro absurd; Impossible; From2 absurd peps | Apply least].
  Intros x member; Apply Rgt_not_le; Intro above; Apply gap; Exists x; Split; Assumption.
Qed.

(* [(near D a P)]: the points of [D] that are close enough to [a] satisfy [P] *)

Definition near [D:R->Prop; a:R; P:R->Prop] : Prop :=
  (EXT alp | ``alp > 0`` /\ (x:R) (D x) /\ ``(Rabsolu (x-a)) < alp`` -> (P x)).

Lemma near_ball : (D:R->Prop; a,r:R) ``0 < r`` -> (near D a [x:R]``(Rabsolu (x-a)) < r``).
Proof.
  Intros D a r pr; Exists r; Split; [Exact pr | Intros x (_,close); Exact close].
Qed.

Lemma near_always : (D:R->Prop; a:R; P:R->Prop) ((x:R) (D x) -> (P x)) -> (near D a P).
Proof.
  Intros D a P always; Exists R1; Split; [Exact Rlt_R0_R1 | Intros x (member,_); Auto].
Qed.

Lemma near_imp : (D:R->Prop; a:R; P:R->Prop)
  (near D a P) -> (Q:R->Prop) ((x:R) (D x) -> (P x) -> (Q x)) -> (near D a Q).
Proof.
  Intros D a P (r,(pr,holds)) Q implies.
  Exists r; Split; [Exact pr | Intros x (member,close); Auto].
Qed.

Lemma near_and : (D:R->Prop; a:R; P,Q:R->Prop)
  (near D a P) -> (near D a Q) -> (near D a [x:R](P x) /\ (Q x)).
Proof.
  Intros D a P Q (r,(pr,first)) (s,(ps,second)); Case (below_both pr ps); Intros h (ph,(hr,hs)).
  Exists h; Split; [Exact ph | Intros x (member,close)].
  Generalize (Rlt_trans ? ? ? close hr) (Rlt_trans ? ? ? close hs); Auto.
Qed.

Lemma near_local : (E,D:R->Prop; a:R; P:R->Prop) (near E a P) -> (near D a E) -> (near D a P).
Proof.
  Intros E D a P (r,(pr,holds)) inside.
  Apply (near_imp ? ? ? (near_and ? ? ? ? inside (near_ball D a r pr))); Auto.
Qed.

Implicits near_imp [1 2 3].
Implicits near_and [1 2 3 4].
