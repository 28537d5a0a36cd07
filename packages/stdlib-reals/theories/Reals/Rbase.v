(* What follows from the axioms of an ordered field, and the injections of [nat] and [Z].

   The module declares [R] to the tactics [Ring] and [Field], and fills the database [real]. *)

Require Export Raxioms.
Require Export ZArithRing.
Require Omega.
Require Export Field.

(* The field structure *)

Lemma RTheory : (Ring_Theory Rplus Rmult R1 R0 Ropp [x,y:R]false).
Proof.
  Split; Intros.
  Apply Rplus_sym.
  Symmetry; Apply Rplus_assoc.
  Apply Rmult_sym.
  Symmetry; Apply Rmult_assoc.
  Apply Rplus_Ol.
  Apply Rmult_1l.
  Apply Rplus_Ropp_r.
  Rewrite (Rmult_sym n); Rewrite (Rmult_sym m); Rewrite Rmult_sym; Apply Rmult_Rplus_distr.
  Contradiction.
Defined.

Add Field R Rplus Rmult R1 R0 Ropp [x,y:R]false Rinv RTheory Rinv_l
  with minus:=Rminus div:=Rdiv.

(* Strict order and equality *)

Lemma Rlt_antirefl : (r:R) ~``r < r``.
Proof.
  Intros r less; Exact (Rlt_antisym r r less less).
Qed.

Hints Resolve Rlt_antirefl : real.

Lemma Rlt_not_eq : (r1,r2:R) ``r1 < r2`` -> ``r1 <> r2``.
Proof.
  Intros r1 r2 less same; Rewrite same in less; Exact (Rlt_antirefl r2 less).
Qed.

Lemma Rgt_not_eq : (r1,r2:R) ``r1 > r2`` -> ``r1 <> r2``.
Proof.
  Intros r1 r2 more; Apply sym_not_eqT; Exact (Rlt_not_eq r2 r1 more).
Qed.

Lemma imp_not_Req : (r1,r2:R) (``r1 < r2`` \/ ``r1 > r2``) -> ``r1 <> r2``.
Proof.
  Intros r1 r2 [less|more]; [Apply Rlt_not_eq | Apply Rgt_not_eq]; Assumption.
Qed.

Hints Resolve imp_not_Req : real.

Lemma Req_EM : (r1,r2:R) r1==r2 \/ ``r1 <> r2``.
Proof.
  Intros r1 r2; Case (total_order_T r1 r2); [Intros [less|same] | Intro more]; Auto with real.
Qed.

Hints Resolve Req_EM : real.

Lemma total_order : (r1,r2:R) ``r1 < r2`` \/ r1==r2 \/ ``r1 > r2``.
Proof.
  Intros r1 r2; Case (total_order_T r1 r2); [Intros [less|same] | Intro more]; Auto.
Qed.

Lemma not_Req : (r1,r2:R) ``r1 <> r2`` -> (``r1 < r2`` \/ ``r1 > r2``).
Proof.
  Intros r1 r2; Generalize (total_order r1 r2); Tauto.
Qed.

(* The four comparisons *)

Lemma Rlt_le : (r1,r2:R) ``r1 < r2`` -> ``r1 <= r2``.
Proof.
  Intros; Left; Assumption.
Qed.

Hints Resolve Rlt_le : real.

Lemma Rle_ge : (r1,r2:R) ``r1 <= r2`` -> ``r2 >= r1``.
Proof.
  Intros r1 r2 [less|same]; [Left | Right]; Auto.
Qed.

Lemma Rge_le : (r1,r2:R) ``r1 >= r2`` -> ``r2 <= r1``.
Proof.
  Intros r1 r2 [more|same]; [Left | Right]; Auto.
Qed.

Lemma not_Rle : (r1,r2:R) ~``r1 <= r2`` -> ``r1 > r2``.
Proof.
  Intros r1 r2; Unfold Rle; Generalize (total_order r1 r2); Tauto.
Qed.

Hints Immediate Rle_ge Rge_le not_Rle : real.

Lemma Rlt_le_not : (r1,r2:R) ``r2 < r1`` -> ~``r1 <= r2``.
Proof.
  Intros r1 r2 more [less|same].
  Exact (Rlt_antisym ? ? more less).
  Exact (Rgt_not_eq r1 r2 more same).
Qed.

Lemma Rle_not : (r1,r2:R) ``r1 > r2`` -> ~``r1 <= r2``.
Proof.
  Exact Rlt_le_not.
Qed.

Hints Immediate Rlt_le_not : real.

Lemma Rle_not_lt : (r1,r2:R) ``r2 <= r1`` -> ~``r1 < r2``.
Proof.
  Intros r1 r2 above less; Exact (Rlt_le_not ? ? less above).
Qed.

Lemma Rlt_ge_not : (r1,r2:R) ``r1 < r2`` -> ~``r1 >= r2``.
Proof.
  Intros r1 r2 less above; Exact (Rlt_le_not ? ? less (Rge_le ? ? above)).
Qed.

Hints Immediate Rlt_ge_not : real.

Lemma eq_Rle : (r1,r2:R) r1==r2 -> ``r1 <= r2``.
Proof.
  Intros; Right; Assumption.
Qed.

Hints Immediate eq_Rle : real.

Lemma eq_Rge : (r1,r2:R) r1==r2 -> ``r1 >= r2``.
Proof.
  Intros; Right; Assumption.
Qed.

Hints Immediate eq_Rge : real.

Lemma eq_Rle_sym : (r1,r2:R) r2==r1 -> ``r1 <= r2``.
Proof.
  Intros; Right; Auto.
Qed.

Hints Immediate eq_Rle_sym : real.

Lemma eq_Rge_sym : (r1,r2:R) r2==r1 -> ``r1 >= r2``.
Proof.
  Intros; Right; Auto.
Qed.

Hints Immediate eq_Rge_sym : real.

Lemma Rle_antisym : (r1,r2:R) ``r1 <= r2`` -> ``r2 <= r1`` -> r1==r2.
Proof.
  Intros r1 r2 [less|same] above; [Case (Rlt_le_not ? ? less above) | Exact same].
Qed.

Hints Resolve Rle_antisym : real.

Lemma Rle_le_eq : (r1,r2:R) (``r1 <= r2`` /\ ``r2 <= r1``) <-> r1==r2.
Proof.
  Intros r1 r2; Split.
  Intros (below,above); Apply Rle_antisym; Assumption.
  Intro same; Split; Right; Auto.
Qed.

Lemma Rle_trans : (r1,r2,r3:R) ``r1 <= r2`` -> ``r2 <= r3`` -> ``r1 <= r3``.
Proof.
  Intros r1 r2 r3 [less|same]; [Intros [next|same] | Rewrite same; Trivial].
  Left; Exact (Rlt_trans ? ? ? less next).
  Left; Rewrite <- same; Exact less.
Qed.

Lemma Rle_lt_trans : (r1,r2,r3:R) ``r1 <= r2`` -> ``r2 < r3`` -> ``r1 < r3``.
Proof.
  Intros r1 r2 r3 [less|same]; [Exact (Rlt_trans r1 r2 r3 less) | Rewrite same; Trivial].
Qed.

Lemma Rlt_le_trans : (r1,r2,r3:R) ``r1 < r2`` -> ``r2 <= r3`` -> ``r1 < r3``.
Proof.
  Intros r1 r2 r3 less [next|same].
  Exact (Rlt_trans ? ? ? less next).
  Rewrite <- same; Exact less.
Qed.

(* Deciding comparisons *)

Lemma total_order_Rlt : (r1,r2:R) (sumboolT ``r1 < r2`` ~``r1 < r2``).
Proof.
  Intros r1 r2; Case (total_order_T r1 r2); [Intros [less|same] | Intro more].
  Left; Exact less.
  Right; Rewrite same; Apply Rlt_antirefl.
  Right; Exact (Rlt_antisym r2 r1 more).
Qed.

Lemma total_order_Rle : (r1,r2:R) (sumboolT ``r1 <= r2`` ~``r1 <= r2``).
Proof.
  Intros r1 r2; Case (total_order_T r1 r2).
  Intros [less|same]; Left; Unfold Rle; Auto.
  Intro more; Right; Exact (Rle_not ? ? more).
Qed.

Lemma total_order_Rgt : (r1,r2:R) (sumboolT ``r1 > r2`` ~``r1 > r2``).
Proof.
  Intros r1 r2; Exact (total_order_Rlt r2 r1).
Qed.

Lemma total_order_Rge : (r1,r2:R) (sumboolT (``r1 >= r2``) ~``r1 >= r2``).
Proof.
  Intros r1 r2; Case (total_order_Rle r2 r1); Intro order.
  Left; Exact (Rle_ge ? ? order).
  Right; Intro above; Exact (order (Rge_le ? ? above)).
Qed.

Lemma total_order_Rlt_Rle : (r1,r2:R) (sumboolT ``r1 < r2`` ``r2 <= r1``).
Proof.
  Intros r1 r2; Case (total_order_Rle r2 r1); Intro order.
  Right; Exact order.
  Left; Exact (not_Rle ? ? order).
Qed.

Lemma Rle_or_lt : (n,m:R) (Rle n m) \/ (Rlt m n).
Proof.
  Intros n m; Case (total_order_Rlt_Rle m n); Auto.
Qed.

Lemma total_order_Rle_Rlt_eq : (r1,r2:R) ``r1 <= r2`` -> (sumboolT ``r1 < r2`` ``r1 == r2``).
Proof.
  Intros r1 r2 below; Case (total_order_Rlt_Rle r1 r2); Intro; [Left | Right]; Auto with real.
Qed.

Lemma inser_trans_R : (n,m,p,q:R) ``n <= m < p`` -> (sumboolT ``n <= m < q`` ``q <= m < p``).
Proof.
  Intros n m p q bounds; Case (total_order_Rlt_Rle m q); Intro; [Left | Right]; Case bounds; Auto.
Qed.

(* Addition *)

Lemma Rplus_ne : (r:R) ``r+0 == r`` /\ ``0+r == r``.
Proof.
  Intro r; Split; Ring.
Qed.

Hints Resolve Rplus_ne : real v62.

Lemma Rplus_Or : (r:R) ``r+0 == r``.
Proof.
  Intro r; Ring.
Qed.

Hints Resolve Rplus_Or : real.

Lemma Rplus_Ropp_l : (r:R) ``(-r)+r == 0``.
Proof.
  Intro r; Ring.
Qed.

Hints Resolve Rplus_Ropp_l : real.

Lemma Rplus_Ropp : (x,y:R) ``x+y == 0`` -> ``y == -x``.
Proof.
  Intros x y zero; Transitivity ``(x+y)-x``; [Ring | Rewrite zero; Ring].
Qed.

Hint eqT_R_congr : real := Resolve (congr_eqT R).

Lemma Rplus_plus_r : (r,r1,r2:R) r1==r2 -> ``r+r1 == r+r2``.
Proof.
  Intros r r1 r2 same; Rewrite same; Reflexivity.
Qed.

Hints Resolve Rplus_plus_r : v62.

Lemma r_Rplus_plus : (r,r1,r2:R) ``r+r1 == r+r2`` -> r1==r2.
Proof.
  Intros r r1 r2 same; Transitivity ``(r+r1)-r``; [Ring | Rewrite same; Ring].
Qed.

Hints Resolve r_Rplus_plus : real.

Lemma Rplus_ne_i : (r,b:R) ``r+b == r`` -> ``b == 0``.
Proof.
  Intros r b same; Apply r_Rplus_plus with r; Rewrite same; Ring.
Qed.

(* Multiplication *)

Lemma Rinv_r : (r:R) ``r <> 0`` -> ``r*(/r) == 1``.
Proof.
  Intro r; Rewrite Rmult_sym; Apply Rinv_l.
Qed.

Hints Resolve Rinv_r : real.

Lemma Rinv_l_sym : (r:R) ``r <> 0`` -> ``1 == (/r)*r``.
Proof.
  Intros; Symmetry; Apply Rinv_l; Assumption.
Qed.

Lemma Rinv_r_sym : (r:R) ``r <> 0`` -> ``1 == r*(/r)``.
Proof.
  Intros; Symmetry; Apply Rinv_r; Assumption.
Qed.

Hints Resolve Rinv_l_sym Rinv_r_sym : real.

Lemma Rmult_Or : (r:R) ``r*0 == 0``.
Proof.
  Intro r; Ring.
Qed.

Hints Resolve Rmult_Or : real v62.

Lemma Rmult_Ol : (r:R) ``0*r == 0``.
Proof.
  Intro r; Ring.
Qed.

Hints Resolve Rmult_Ol : real v62.

Lemma Rmult_ne : (r:R) ``r*1 == r`` /\ ``1*r == r``.
Proof.
  Intro r; Split; Ring.
Qed.

Hints Resolve Rmult_ne : real v62.

Lemma Rmult_1r : (r:R) ``r*1 == r``.
Proof.
  Intro r; Ring.
Qed.

Hints Resolve Rmult_1r : real.

Lemma Rmult_mult_r : (r,r1,r2:R) r1==r2 -> ``r*r1 == r*r2``.
Proof.
  Intros r r1 r2 same; Rewrite same; Reflexivity.
Qed.

Hints Resolve Rmult_mult_r : v62.

Lemma r_Rmult_mult : (r,r1,r2:R) ``r*r1 == r*r2`` -> ``r <> 0`` -> r1==r2.
Proof.
  Intros r r1 r2 same nonzero; Rewrite <- (Rmult_1l r1); Rewrite <- (Rmult_1l r2).
  Rewrite <- (Rinv_l r nonzero); Do 2 Rewrite Rmult_assoc; Rewrite same; Reflexivity.
Qed.

Lemma without_div_Od : (r1,r2:R) ``r1*r2 == 0`` -> ``r1 == 0`` \/ ``r2 == 0``.
Proof.
  Intros r1 r2 zero; Case (Req_EM r1 R0); Intro first; [Left; Exact first | Right].
  Apply r_Rmult_mult with r1; [Rewrite zero; Ring | Exact first].
Qed.

Lemma without_div_Oi : (r1,r2:R) ``r1 == 0`` \/ ``r2 == 0`` -> ``r1*r2 == 0``.
Proof.
  Intros r1 r2 [zero|zero]; Rewrite zero; Ring.
Qed.

Hints Resolve without_div_Oi : real.

Lemma without_div_Oi1 : (r1,r2:R) ``r1 == 0`` -> ``r1*r2 == 0``.
Proof.
  Intros; Apply without_div_Oi; Auto.
Qed.

Lemma without_div_Oi2 : (r1,r2:R) ``r2 == 0`` -> ``r1*r2 == 0``.
Proof.
  Intros; Apply without_div_Oi; Auto.
Qed.

Lemma without_div_O_contr : (r1,r2:R) ``r1*r2 <> 0`` -> ``r1 <> 0`` /\ ``r2 <> 0``.
Proof.
  Intros r1 r2; Generalize (without_div_Oi r1 r2); Tauto.
Qed.

Lemma mult_non_zero : (r1,r2:R) ``r1 <> 0`` /\ ``r2 <> 0`` -> ``r1*r2 <> 0``.
Proof.
  Intros r1 r2; Generalize (without_div_Od r1 r2); Tauto.
Qed.

Hints Resolve mult_non_zero : real.

Lemma Rmult_Rplus_distrl : (r1,r2,r3:R) ``(r1+r2)*r3 == (r1*r3)+(r2*r3)``.
Proof.
  Intros; Ring.
Qed.

(* Squares *)

Definition Rsqr : R->R := [r:R]``r*r``.

Lemma Rsqr_O : (Rsqr ``0``)==``0``.
Proof.
  Exact (Rmult_Or R0).
Qed.

Lemma Rsqr_r_R0 : (r:R) (Rsqr r)==``0`` -> ``r == 0``.
Proof.
  Intros r zero; Case (without_div_Od r r zero); Trivial.
Qed.

(* Opposites *)

Lemma eq_Ropp : (r1,r2:R) r1==r2 -> ``-r1 == -r2``.
Proof.
  Intros r1 r2 same; Rewrite same; Reflexivity.
Qed.

Hints Resolve eq_Ropp : real.

Lemma Ropp_O : ``-0 == 0``.
Proof.
  Ring.
Qed.

Hints Resolve Ropp_O : real v62.

Lemma eq_RoppO : (r:R) ``r == 0`` -> ``-r == 0``.
Proof.
  Intros r zero; Rewrite zero; Exact Ropp_O.
Qed.

Hints Resolve eq_RoppO : real.

Lemma Ropp_Ropp : (r:R) ``-(-r) == r``.
Proof.
  Intro r; Ring.
Qed.

Hints Resolve Ropp_Ropp : real.

Lemma Ropp_neq : (r:R) ``r <> 0`` -> ``-r <> 0``.
Proof.
  Intros r nonzero zero; Apply nonzero; Rewrite <- (Ropp_Ropp r); Exact (eq_RoppO ? zero).
Qed.

Hints Resolve Ropp_neq : real.

Lemma Ropp_distr1 : (r1,r2:R) ``-(r1+r2) == (-r1 + -r2)``.
Proof.
  Intros; Ring.
Qed.

Hints Resolve Ropp_distr1 : real.

Lemma Ropp_mul1 : (r1,r2:R) ``(-r1)*r2 == -(r1*r2)``.
Proof.
  Intros; Ring.
Qed.

Hints Resolve Ropp_mul1 : real.

Lemma Ropp_mul2 : (r1,r2:R) ``(-r1)*(-r2) == r1*r2``.
Proof.
  Intros; Ring.
Qed.

Hints Resolve Ropp_mul2 : real.

(* Subtraction *)

Lemma minus_R0 : (r:R) ``r-0 == r``.
Proof.
  Intro r; Ring.
Qed.

Hints Resolve minus_R0 : real.

Lemma Rminus_Ropp : (r:R) ``0-r == -r``.
Proof.
  Intro r; Ring.
Qed.

Hints Resolve Rminus_Ropp : real.

Lemma Ropp_distr2 : (r1,r2:R) ``-(r1-r2) == r2-r1``.
Proof.
  Intros; Ring.
Qed.

Hints Resolve Ropp_distr2 : real.

Lemma Ropp_distr3 : (r1,r2:R) ``-(r2-r1) == r1-r2``.
Proof.
  Intros; Ring.
Qed.

Hints Resolve Ropp_distr3 : real.

Lemma eq_Rminus : (r1,r2:R) r1==r2 -> ``r1-r2 == 0``.
Proof.
  Intros r1 r2 same; Rewrite same; Ring.
Qed.

Hints Resolve eq_Rminus : real.

Lemma Rminus_eq : (r1,r2:R) ``r1-r2 == 0`` -> r1==r2.
Proof.
  Intros r1 r2 zero; Transitivity ``(r1-r2)+r2``; [Ring | Rewrite zero; Ring].
Qed.

Hints Immediate Rminus_eq : real.

Lemma Rminus_eq_right : (r1,r2:R) ``r2-r1 == 0`` -> r1==r2.
Proof.
  Intros; Symmetry; Apply Rminus_eq; Assumption.
Qed.

Hints Immediate Rminus_eq_right : real.

Lemma Rplus_Rminus : (p,q:R) ``p+(q-p)``==q.
Proof.
  Intros; Ring.
Qed.

Hints Resolve Rplus_Rminus : real.

Lemma Rminus_eq_contra : (r1,r2:R) ``r1 <> r2`` -> ``r1-r2 <> 0``.
Proof.
  Intros r1 r2 differ zero; Exact (differ (Rminus_eq ? ? zero)).
Qed.

Hints Resolve Rminus_eq_contra : real.

Lemma Rminus_not_eq : (r1,r2:R) ``r1-r2 <> 0`` -> ``r1 <> r2``.
Proof.
  Intros r1 r2 nonzero same; Exact (nonzero (eq_Rminus ? ? same)).
Qed.

Hints Resolve Rminus_not_eq : real.

Lemma Rminus_not_eq_right : (r1,r2:R) ``r2-r1 <> 0`` -> ``r1 <> r2``.
Proof.
  Intros; Apply sym_not_eqT; Apply Rminus_not_eq; Assumption.
Qed.

Hints Resolve Rminus_not_eq_right : real.

Lemma Rminus_distr : (x,y,z:R) ``x*(y-z) == (x*y) - (x*z)``.
Proof.
  Intros; Ring.
Qed.

(* Inverses *)

Lemma Rinv_R1 : ``/1 == 1``.
Proof.
  Rewrite <- (Rmult_1r ``/1``); Exact (Rinv_l R1 R1_neq_R0).
Qed.

Hints Resolve Rinv_R1 : real.

Lemma Rinv_neq_R0 : (r:R) ``r <> 0`` -> ``(/r) <> 0``.
Proof.
  Intros r nonzero zero; Apply R1_neq_R0; Rewrite <- (Rinv_l r nonzero); Rewrite zero; Ring.
Qed.

Hints Resolve Rinv_neq_R0 : real.

Lemma Rinv_Rinv : (r:R) ``r <> 0`` -> ``/(/r) == r``.
Proof.
  Intros r nonzero; Generalize (Rinv_neq_R0 r nonzero); Intro inverse.
  Apply r_Rmult_mult with ``/r``; Trivial.
  Rewrite (Rinv_r ? inverse); Exact (Rinv_l_sym r nonzero).
Qed.

Hints Resolve Rinv_Rinv : real.

Lemma Rinv_Rmult : (r1,r2:R) ``r1 <> 0`` -> ``r2 <> 0`` -> ``/(r1*r2) == (/r1)*(/r2)``.
Proof.
  Intros r1 r2 first second; Assert product : ``r1*r2 <> 0``.
    Apply mult_non_zero; Auto.
  Apply r_Rmult_mult with ``r1*r2``; Trivial; Rewrite (Rinv_r ? product).
  Transitivity ``(r1*(/r1))*(r2*(/r2))``; [Idtac | Ring].
  Rewrite (Rinv_r r1 first); Rewrite (Rinv_r r2 second); Ring.
Qed.

Lemma Ropp_Rinv : (r:R) ``r <> 0`` -> ``-(/r) == /(-r)``.
Proof.
  Intros r nonzero; Generalize (Ropp_neq r nonzero); Intro opposite.
  Apply r_Rmult_mult with ``-r``; Trivial.
  Rewrite (Rinv_r ? opposite); Rewrite Ropp_mul2; Exact (Rinv_r r nonzero).
Qed.

Lemma Rinv_r_simpl_r : (r1,r2:R) ``r1 <> 0`` -> ``r1*(/r1)*r2 == r2``.
Proof.
  Intros r1 r2 nonzero; Rewrite (Rinv_r r1 nonzero); Apply Rmult_1l.
Qed.

Lemma Rinv_r_simpl_l : (r1,r2:R) ``r1 <> 0`` -> ``r2*r1*(/r1) == r2``.
Proof.
  Intros r1 r2 nonzero; Rewrite Rmult_assoc; Rewrite (Rinv_r r1 nonzero); Apply Rmult_1r.
Qed.

Lemma Rinv_r_simpl_m : (r1,r2:R) ``r1 <> 0`` -> ``r1*r2*(/r1) == r2``.
Proof.
  Intros r1 r2; Rewrite (Rmult_sym r1 r2); Apply Rinv_r_simpl_l.
Qed.

Hints Resolve Rinv_r_simpl_l Rinv_r_simpl_r Rinv_r_simpl_m : real.

Lemma Rinv_Rmult_simpl : (a,b,c:R) ``a <> 0`` -> ``(a*(/b))*(c*(/a)) == c*(/b)``.
Proof.
  Intros a b c nonzero; Rewrite <- (Rinv_r_simpl_r a ``c*(/b)`` nonzero); Ring.
Qed.

(* Order and addition *)

Lemma Rlt_compatibility_r : (r,r1,r2:R) ``r1 < r2`` -> ``r1+r < r2+r``.
Proof.
  Intros r r1 r2; Rewrite (Rplus_sym r1); Rewrite (Rplus_sym r2); Apply Rlt_compatibility.
Qed.

Hints Resolve Rlt_compatibility_r : real.

Lemma Rlt_anti_compatibility : (r,r1,r2:R) ``r+r1 < r+r2`` -> ``r1 < r2``.
Proof.
  Intros r r1 r2 less; Generalize (Rlt_compatibility ``-r`` ? ? less).
  Do 2 Rewrite <- Rplus_assoc; Rewrite Rplus_Ropp_l; Do 2 Rewrite Rplus_Ol; Trivial.
Qed.

Lemma Rle_compatibility : (r,r1,r2:R) ``r1 <= r2`` -> ``r+r1 <= r+r2``.
Proof.
  Intros r r1 r2 [less|same]; [Left | Right]; Auto with real.
Qed.

Lemma Rle_compatibility_r : (r,r1,r2:R) ``r1 <= r2`` -> ``r1+r <= r2+r``.
Proof.
  Intros r r1 r2; Rewrite (Rplus_sym r1); Rewrite (Rplus_sym r2); Apply Rle_compatibility.
Qed.

Hints Resolve Rle_compatibility Rle_compatibility_r : real.

Lemma Rle_anti_compatibility : (r,r1,r2:R) ``r+r1 <= r+r2`` -> ``r1 <= r2``.
Proof.
  Intros r r1 r2 [less|same].
  Left; Exact (Rlt_anti_compatibility ? ? ? less).
  Right; Exact (r_Rplus_plus ? ? ? same).
Qed.

Lemma sum_inequa_Rle_lt :
  (a,x,b,c,y,d:R) ``a <= x`` -> ``x < b`` -> ``c < y`` -> ``y <= d`` -> ``a+c < x+y < b+d``.
Proof.
  Intros a x b c y d ax xb cy yd; Split.
  Apply Rle_lt_trans with ``x+c``; Auto with real.
  Apply Rlt_le_trans with ``b+y``; Auto with real.
Qed.

Lemma Rplus_lt : (r1,r2,r3,r4:R) ``r1 < r2`` -> ``r3 < r4`` -> ``r1+r3 < r2+r4``.
Proof.
  Intros; Apply Rlt_trans with ``r2+r3``; Auto with real.
Qed.

Lemma Rplus_le : (r1,r2,r3,r4:R) ``r1 <= r2`` -> ``r3 <= r4`` -> ``r1+r3 <= r2+r4``.
Proof.
  Intros; Apply Rle_trans with ``r2+r3``; Auto with real.
Qed.

Lemma Rplus_lt_le_lt : (r1,r2,r3,r4:R) ``r1 < r2`` -> ``r3 <= r4`` -> ``r1+r3 < r2+r4``.
Proof.
  Intros; Apply Rlt_le_trans with ``r2+r3``; Auto with real.
Qed.

Lemma Rplus_le_lt_lt : (r1,r2,r3,r4:R) ``r1 <= r2`` -> ``r3 < r4`` -> ``r1+r3 < r2+r4``.
Proof.
  Intros; Apply Rle_lt_trans with ``r2+r3``; Auto with real.
Qed.

Hints Immediate Rplus_lt Rplus_le Rplus_lt_le_lt Rplus_le_lt_lt : real.

(* Order and opposites *)

Lemma Rgt_Ropp : (r1,r2:R) ``r1 > r2`` -> ``-r1 < -r2``.
Proof.
  Intros r1 r2 more; Apply Rlt_anti_compatibility with ``r1+r2``.
  Replace ``r1+r2+ -r1`` with r2; [Idtac | Ring].
  Replace ``r1+r2+ -r2`` with r1; [Exact more | Ring].
Qed.

Hints Resolve Rgt_Ropp.

Lemma Rlt_Ropp : (r1,r2:R) ``r1 < r2`` -> ``-r1 > -r2``.
Proof.
  Intros r1 r2; Exact (Rgt_Ropp r2 r1).
Qed.

Hints Resolve Rlt_Ropp : real.

Lemma Ropp_Rlt : (x,y:R) ``-y < -x`` -> ``x < y``.
Proof.
  Intros x y less; Generalize (Rgt_Ropp ``-x`` ``-y`` less); Do 2 Rewrite Ropp_Ropp; Trivial.
Qed.

Hints Resolve Ropp_Rlt : real.

Lemma Rlt_Ropp1 : (r1,r2:R) ``r2 < r1`` -> ``-r1 < -r2``.
Proof.
  Exact Rgt_Ropp.
Qed.

Hints Resolve Rlt_Ropp1 : real.

Lemma Rle_Ropp : (r1,r2:R) ``r1 <= r2`` -> ``-r1 >= -r2``.
Proof.
  Intros r1 r2 [less|same]; [Left; Apply Rlt_Ropp | Right; Apply eq_Ropp]; Assumption.
Qed.

Hints Resolve Rle_Ropp : real.

Lemma Ropp_Rle : (x,y:R) ``-y <= -x`` -> ``x <= y``.
Proof.
  Intros x y below; Generalize (Rle_Ropp ? ? below); Do 2 Rewrite Ropp_Ropp; Apply Rge_le.
Qed.

Hints Resolve Ropp_Rle : real.

Lemma Rle_Ropp1 : (r1,r2:R) ``r2 <= r1`` -> ``-r1 <= -r2``.
Proof.
  Intros; Apply Rge_le; Apply Rle_Ropp; Assumption.
Qed.

Hints Resolve Rle_Ropp1 : real.

Lemma Rge_Ropp : (r1,r2:R) ``r1 >= r2`` -> ``-r1 <= -r2``.
Proof.
  Intros; Apply Rle_Ropp1; Apply Rge_le; Assumption.
Qed.

Hints Resolve Rge_Ropp : real.

Lemma Rlt_RO_Ropp : (r:R) ``0 < r`` -> ``0 > -r``.
Proof.
  Intro r; Generalize (Rlt_Ropp R0 r); Rewrite Ropp_O; Trivial.
Qed.

Hints Resolve Rlt_RO_Ropp : real.

Lemma Rgt_RO_Ropp : (r:R) ``0 > r`` -> ``0 < -r``.
Proof.
  Intro r; Generalize (Rgt_Ropp R0 r); Rewrite Ropp_O; Trivial.
Qed.

Hints Resolve Rgt_RO_Ropp : real.

Lemma Rle_RO_Ropp : (r:R) ``0 <= r`` -> ``0 >= -r``.
Proof.
  Intro r; Generalize (Rle_Ropp R0 r); Rewrite Ropp_O; Trivial.
Qed.

Hints Resolve Rle_RO_Ropp : real.

Lemma Rge_RO_Ropp : (r:R) ``0 >= r`` -> ``0 <= -r``.
Proof.
  Intro r; Generalize (Rge_Ropp R0 r); Rewrite Ropp_O; Trivial.
Qed.

Hints Resolve Rge_RO_Ropp : real.

(* Order and multiplication *)

Lemma Rlt_monotony_r : (r,r1,r2:R) ``0 < r`` -> ``r1 < r2`` -> ``r1*r < r2*r``.
Proof.
  Intros r r1 r2; Rewrite (Rmult_sym r1); Rewrite (Rmult_sym r2); Apply Rlt_monotony.
Qed.

Hints Resolve Rlt_monotony_r.

Lemma Rlt_monotony_contra : (x,y,z:R) ``0 < z`` -> ``z*x < z*y`` -> ``x < y``.
Proof.
  Intros x y z positive_z less; Case (total_order x y); [Trivial | Intros [same|more]].
  Rewrite same in less; Case (Rlt_antirefl ? less).
  Case (Rlt_antisym ? ? less (Rlt_monotony z y x positive_z more)).
Qed.

Lemma Rlt_anti_monotony : (r,r1,r2:R) ``r < 0`` -> ``r1 < r2`` -> ``r*r1 > r*r2``.
Proof.
  Intros r r1 r2 negative less; Red; Apply Ropp_Rlt; Do 2 Rewrite <- Ropp_mul1.
  Exact (Rlt_monotony ? ? ? (Rgt_RO_Ropp r negative) less).
Qed.

Lemma Rle_monotony : (r,r1,r2:R) ``0 <= r`` -> ``r1 <= r2`` -> ``r*r1 <= r*r2``.
Proof.
  Intros r r1 r2 [above|zero]; [Intros [less|same] | Intros _].
  Left; Apply Rlt_monotony; Assumption.
  Right; Rewrite same; Reflexivity.
  Right; Rewrite <- zero; Ring.
Qed.

Hints Resolve Rle_monotony : real.

Lemma Rle_monotony_r : (r,r1,r2:R) ``0 <= r`` -> ``r1 <= r2`` -> ``r1*r <= r2*r``.
Proof.
  Intros r r1 r2; Rewrite (Rmult_sym r1); Rewrite (Rmult_sym r2); Apply Rle_monotony.
Qed.

Hints Resolve Rle_monotony_r : real.

Lemma Rle_monotony_contra : (x,y,z:R) ``0 < z`` -> ``z*x <= z*y`` -> ``x <= y``.
Proof.
  Intros x y z above below; Case (Rle_or_lt x y); [Trivial | Intro more].
  Case (Rle_not_lt ? ? below (Rlt_monotony z y x above more)).
Qed.

Lemma Rle_anti_monotony : (r,r1,r2:R) ``r <= 0`` -> ``r1 <= r2`` -> ``r*r1 >= r*r2``.
Proof.
  Intros r r1 r2 negative below; Apply Rle_ge; Apply Ropp_Rle; Do 2 Rewrite <- Ropp_mul1.
  Exact (Rle_monotony ? ? ? (Rge_RO_Ropp r (Rle_ge ? ? negative)) below).
Qed.

Hints Resolve Rle_anti_monotony : real.

Lemma Rle_Rmult_comp :
  (x,y,z,t:R) ``0 <= x`` -> ``0 <= z`` -> ``x <= y`` -> ``z <= t`` -> ``x*z <= y*t``.
Proof.
  Intros; Apply Rle_trans with ``y*z``; [Apply Rle_monotony_r | Apply Rle_monotony]; Trivial.
  Apply Rle_trans with x; Assumption.
Qed.

Hints Resolve Rle_Rmult_comp : real.

Lemma Rmult_lt :
  (r1,r2,r3,r4:R) ``r3 > 0`` -> ``r2 > 0`` -> ``r1 < r2`` -> ``r3 < r4`` -> ``r1*r3 < r2*r4``.
Proof.
  Intros; Apply Rlt_trans with ``r2*r3``; [Apply Rlt_monotony_r | Apply Rlt_monotony]; Assumption.
Qed.

(* Order and subtraction *)

Lemma Rlt_minus : (r1,r2:R) ``r1 < r2`` -> ``r1-r2 < 0``.
Proof.
  Intros r1 r2; Rewrite <- (Rplus_Ropp_r r2); Exact (Rlt_compatibility_r ``-r2`` r1 r2).
Qed.

Hints Resolve Rlt_minus : real.

Lemma Rle_minus : (r1,r2:R) ``r1 <= r2`` -> ``r1-r2 <= 0``.
Proof.
  Intros r1 r2; Rewrite <- (Rplus_Ropp_r r2); Exact (Rle_compatibility_r ``-r2`` r1 r2).
Qed.

Lemma Rminus_lt : (r1,r2:R) ``r1-r2 < 0`` -> ``r1 < r2``.
Proof.
  Intros r1 r2 less; Generalize (Rlt_compatibility r2 ? ? less).
  Rewrite Rplus_Rminus; Rewrite Rplus_Or; Trivial.
Qed.

Lemma Rminus_le : (r1,r2:R) ``r1-r2 <= 0`` -> ``r1 <= r2``.
Proof.
  Intros r1 r2 below; Generalize (Rle_compatibility r2 ? ? below).
  Rewrite Rplus_Rminus; Rewrite Rplus_Or; Trivial.
Qed.

Lemma tech_Rplus : (r,s:R) ``0 <= r`` -> ``0 < s`` -> ``r+s <> 0``.
Proof.
  Intros; Apply Rgt_not_eq; Red; Rewrite <- (Rplus_Or R0); Apply Rplus_le_lt_lt; Assumption.
Qed.

Hints Immediate tech_Rplus : real.

(* Squares are not negative *)

Lemma pos_Rsqr : (r:R) ``0 <= (Rsqr r)``.
Proof.
  Intro r; Unfold Rsqr; Rewrite <- (Rmult_Or r); Case (Rle_or_lt R0 r); Intro sign.
  Apply Rle_monotony; Assumption.
  Left; Exact (Rlt_anti_monotony r r R0 sign sign).
Qed.

Lemma pos_Rsqr1 : (r:R) ``r <> 0`` -> ``0 < (Rsqr r)``.
Proof.
  Intros r nonzero; Case (pos_Rsqr r); [Trivial | Intro zero].
  Case nonzero; Apply Rsqr_r_R0; Auto.
Qed.

Hints Resolve pos_Rsqr pos_Rsqr1 : real.

Lemma Rlt_R0_R1 : ``0 < 1``.
Proof.
  Rewrite <- (Rmult_1l R1); Exact (pos_Rsqr1 R1 R1_neq_R0).
Qed.

Hints Resolve Rlt_R0_R1 : real.

(* Order and inverses *)

Lemma Rlt_Rinv : (r:R) ``0 < r`` -> ``0 < /r``.
Proof.
  Intros r above; Apply Rlt_monotony_contra with r; Trivial.
  Rewrite Rmult_Or; Rewrite (Rinv_r r (Rgt_not_eq r R0 above)); Exact Rlt_R0_R1.
Qed.

Hints Resolve Rlt_Rinv : real.

Lemma Rlt_Rinv2 : (r:R) ``r < 0`` -> ``/r < 0``.
Proof.
  Intros r below; Apply Ropp_Rlt; Rewrite Ropp_O; Rewrite (Ropp_Rinv r (Rlt_not_eq ? ? below)).
  Exact (Rlt_Rinv ? (Rgt_RO_Ropp r below)).
Qed.

Hints Resolve Rlt_Rinv2 : real.

Lemma Rlt_monotony_rev : (r,r1,r2:R) ``0 < r`` -> ``r*r1 < r*r2`` -> ``r1 < r2``.
Proof.
  Intros r r1 r2; Exact (Rlt_monotony_contra r1 r2 r).
Qed.

Lemma Rinv_lt : (r1,r2:R) ``0 < r1*r2`` -> ``r1 < r2`` -> ``/r2 < /r1``.
Proof.
  Intros r1 r2 product less; Apply Rlt_monotony_rev with ``r1*r2``; Trivial.
  Case (without_div_O_contr r1 r2 (Rgt_not_eq ``r1*r2`` R0 product)); Intros first second.
  Rewrite (Rinv_r_simpl_l r2 r1 second); Rewrite (Rinv_r_simpl_m r1 r2 first); Exact less.
Qed.

Lemma Rlt_Rinv_R1 : (x,y:R) ``1 <= x`` -> ``x < y`` -> ``/y < /x``.
Proof.
  Intros x y large less; Generalize (Rlt_le_trans ? ? ? Rlt_R0_R1 large); Intro above.
  Apply Rinv_lt; Trivial; Rewrite <- (Rmult_Or x); Apply Rlt_monotony; Trivial.
  Exact (Rlt_trans ? ? ? above less).
Qed.

Hints Resolve Rlt_Rinv_R1 : real.

(* The same facts for the reversed comparisons *)

Lemma Rge_ge_eq : (r1,r2:R) ``r1 >= r2`` -> ``r2 >= r1`` -> r1==r2.
Proof.
  Intros; Apply Rle_antisym; Apply Rge_le; Assumption.
Qed.

Lemma Rlt_not_ge : (r1,r2:R) ~``r1 < r2`` -> ``r1 >= r2``.
Proof.
  Intros r1 r2; Unfold Rge; Generalize (total_order r1 r2); Tauto.
Qed.

Lemma Rgt_not_le : (r1,r2:R) ~``r1 > r2`` -> ``r1 <= r2``.
Proof.
  Intros r1 r2 order; Exact (Rge_le ? ? (Rlt_not_ge r2 r1 order)).
Qed.

Lemma Rgt_ge : (r1,r2:R) ``r1 > r2`` -> ``r1 >= r2``.
Proof.
  Intros; Left; Assumption.
Qed.

Lemma Rlt_sym : (r1,r2:R) ``r1 < r2`` <-> ``r2 > r1``.
Proof.
  Intros; Split; Trivial.
Qed.

Lemma Rle_sym1 : (r1,r2:R) ``r1 <= r2`` -> ``r2 >= r1``.
Proof.
  Exact Rle_ge.
Qed.

Lemma Rle_sym2 : (r1,r2:R) ``r2 >= r1`` -> ``r1 <= r2``.
Proof.
  Intros r1 r2; Exact (Rge_le r2 r1).
Qed.

Lemma Rle_sym : (r1,r2:R) ``r1 <= r2`` <-> ``r2 >= r1``.
Proof.
  Intros; Split; [Apply Rle_ge | Apply Rge_le].
Qed.

Lemma Rge_gt_trans : (r1,r2,r3:R) ``r1 >= r2`` -> ``r2 > r3`` -> ``r1 > r3``.
Proof.
  Intros r1 r2 r3 first second; Exact (Rlt_le_trans r3 r2 r1 second (Rge_le ? ? first)).
Qed.

Lemma Rgt_ge_trans : (r1,r2,r3:R) ``r1 > r2`` -> ``r2 >= r3`` -> ``r1 > r3``.
Proof.
  Intros r1 r2 r3 first second; Exact (Rle_lt_trans r3 r2 r1 (Rge_le ? ? second) first).
Qed.

Lemma Rgt_trans : (r1,r2,r3:R) ``r1 > r2`` -> ``r2 > r3`` -> ``r1 > r3``.
Proof.
  Intros r1 r2 r3 first second; Exact (Rlt_trans r3 r2 r1 second first).
Qed.

Lemma Rge_trans : (r1,r2,r3:R) ``r1 >= r2`` -> ``r2 >= r3`` -> ``r1 >= r3``.
Proof.
  Intros; Apply Rle_ge; Apply Rle_trans with r2; Apply Rge_le; Assumption.
Qed.

Lemma Rgt_RoppO : (r:R) ``r > 0`` -> ``(-r) < 0``.
Proof.
  Exact Rlt_RO_Ropp.
Qed.

Lemma Rlt_RoppO : (r:R) ``r < 0`` -> ``-r > 0``.
Proof.
  Exact Rgt_RO_Ropp.
Qed.

Hints Resolve Rgt_RoppO Rlt_RoppO : real.

Lemma Rlt_r_plus_R1 : (r:R) ``0 <= r`` -> ``0 < r+1``.
Proof.
  Intros r above; Rewrite <- (Rplus_Or R0); Exact (Rplus_le_lt_lt ? ? ? ? above Rlt_R0_R1).
Qed.

Hints Resolve Rlt_r_plus_R1 : real.

Lemma Rlt_r_r_plus_R1 : (r:R) ``r < r+1``.
Proof.
  Intro r; Generalize (Rlt_compatibility r ? ? Rlt_R0_R1); Rewrite Rplus_Or; Trivial.
Qed.

Hints Resolve Rlt_r_r_plus_R1 : real.

Lemma tech_Rgt_minus : (r1,r2:R) ``0 < r2`` -> ``r1 > r1-r2``.
Proof.
  Intros r1 r2 above; Generalize (Rlt_compatibility r1 ? ? (Rgt_RoppO r2 above)).
  Rewrite Rplus_Or; Trivial.
Qed.

Lemma Rgt_plus_plus_r : (r,r1,r2:R) ``r1 > r2`` -> ``r+r1 > r+r2``.
Proof.
  Intros r r1 r2; Exact (Rlt_compatibility r r2 r1).
Qed.

Hints Resolve Rgt_plus_plus_r : real.

Lemma Rgt_r_plus_plus : (r,r1,r2:R) ``r+r1 > r+r2`` -> ``r1 > r2``.
Proof.
  Intros r r1 r2; Exact (Rlt_anti_compatibility r r2 r1).
Qed.

Lemma Rge_plus_plus_r : (r,r1,r2:R) ``r1 >= r2`` -> ``r+r1 >= r+r2``.
Proof.
  Intros; Apply Rle_ge; Apply Rle_compatibility; Apply Rge_le; Assumption.
Qed.

Hints Resolve Rge_plus_plus_r : real.

Lemma Rge_r_plus_plus : (r,r1,r2:R) ``r+r1 >= r+r2`` -> ``r1 >= r2``.
Proof.
  Intros; Apply Rle_ge; Apply Rle_anti_compatibility with r; Apply Rge_le; Assumption.
Qed.

Lemma Rge_monotony : (x,y,z:R) ``z >= 0`` -> ``x >= y`` -> ``x*z >= y*z``.
Proof.
  Intros; Apply Rle_ge; Apply Rle_monotony_r; Apply Rge_le; Assumption.
Qed.

Lemma Rgt_minus : (r1,r2:R) ``r1 > r2`` -> ``r1-r2 > 0``.
Proof.
  Intros r1 r2; Rewrite <- (Rplus_Ropp_r r2); Exact (Rlt_compatibility_r ``-r2`` r2 r1).
Qed.

Lemma minus_Rgt : (r1,r2:R) ``r1-r2 > 0`` -> ``r1 > r2``.
Proof.
  Intros r1 r2 more; Generalize (Rgt_plus_plus_r r2 ? ? more).
  Rewrite Rplus_Rminus; Rewrite Rplus_Or; Trivial.
Qed.

Lemma Rge_minus : (r1,r2:R) ``r1 >= r2`` -> ``r1-r2 >= 0``.
Proof.
  Intros r1 r2 [more|same]; [Left; Apply Rgt_minus | Right; Apply eq_Rminus]; Assumption.
Qed.

Lemma minus_Rge : (r1,r2:R) ``r1-r2 >= 0`` -> ``r1 >= r2``.
Proof.
  Intros r1 r2 [more|same]; [Left; Apply minus_Rgt | Right; Apply Rminus_eq]; Assumption.
Qed.

Lemma Rmult_gt : (r1,r2:R) ``r1 > 0`` -> ``r2 > 0`` -> ``r1*r2 > 0``.
Proof.
  Intros r1 r2; Generalize (Rlt_monotony r1 R0 r2); Rewrite Rmult_Or; Trivial.
Qed.

Lemma Rmult_lt_0 :
  (r1,r2,r3,r4:R) ``r3 >= 0`` -> ``r2 > 0`` -> ``r1 < r2`` -> ``r3 < r4`` -> ``r1*r3 < r2*r4``.
Proof.
  Intros; Apply Rle_lt_trans with ``r2*r3``; [Apply Rle_monotony_r | Apply Rlt_monotony];
    Auto with real.
Qed.

Lemma Rmult_lt_pos : (x,y:R) ``0 < x`` -> ``0 < y`` -> ``0 < x*y``.
Proof.
  Exact Rmult_gt.
Qed.

(* Sums that vanish *)

Lemma Rplus_eq_R0_l : (a,b:R) ``0 <= a`` -> ``0 <= b`` -> ``a+b == 0`` -> ``a == 0``.
Proof.
  Intros a b [above|zero] second sum; [Idtac | Auto].
  Case (tech_Rplus b a second above); Rewrite Rplus_sym; Exact sum.
Qed.

Lemma Rplus_eq_R0 : (a,b:R) ``0 <= a`` -> ``0 <= b`` -> ``a+b == 0`` -> ``a == 0`` /\ ``b == 0``.
Proof.
  Intros a b first second sum; Split; [Apply Rplus_eq_R0_l with b | Apply Rplus_eq_R0_l with a];
    Trivial.
  Rewrite Rplus_sym; Exact sum.
Qed.

Lemma Rplus_Rsr_eq_R0_l : (a,b:R) ``(Rsqr a)+(Rsqr b) == 0`` -> ``a == 0``.
Proof.
  Intros a b sum; Exact (Rsqr_r_R0 a (Rplus_eq_R0_l ? ? (pos_Rsqr a) (pos_Rsqr b) sum)).
Qed.

Lemma Rplus_Rsr_eq_R0 : (a,b:R) ``(Rsqr a)+(Rsqr b) == 0`` -> ``a == 0`` /\ ``b == 0``.
Proof.
  Intros a b sum; Case (Rplus_eq_R0 ? ? (pos_Rsqr a) (pos_Rsqr b) sum).
  Split; Apply Rsqr_r_R0; Assumption.
Qed.

(* [INR] preserves the operations *)

Lemma S_INR : (n:nat) (INR (S n))==``(INR n)+1``.
Proof.
  Intro n; Case n; [Simpl; Ring | Reflexivity].
Qed.

Lemma S_O_plus_INR : (n:nat) (INR (plus (S O) n))==``(INR (S O))+(INR n)``.
Proof.
  Intro n; Rewrite Rplus_sym; Exact (S_INR n).
Qed.

Lemma plus_INR : (n,m:nat) (INR (plus n m))==``(INR n)+(INR m)``.
Proof.
  Intros n m; Elim n; [Simpl; Ring | Intros p step].
  Change ``(INR (S (plus p m))) == (INR (S p))+(INR m)``; Do 2 Rewrite S_INR; Rewrite step; Ring.
Qed.

Lemma minus_INR : (n,m:nat) (le m n) -> (INR (minus n m))==``(INR n)-(INR m)``.
Proof.
  Intros n m below; Pattern 2 n; Rewrite (le_plus_minus m n below); Rewrite plus_INR; Ring.
Qed.

Lemma mult_INR : (n,m:nat) (INR (mult n m))==(Rmult (INR n) (INR m)).
Proof.
  Intros n m; Elim n; [Simpl; Ring | Intros p step].
  Rewrite S_INR; Simpl; Rewrite plus_INR; Rewrite step; Ring.
Qed.

Hints Resolve plus_INR minus_INR mult_INR : real.

(* [INR] preserves and reflects the order *)

Lemma lt_INR_0 : (n:nat) (lt O n) -> ``0 < (INR n)``.
Proof.
  Intros n above; Elim above; [Exact Rlt_R0_R1 | Intros m _ step].
  Rewrite S_INR; Apply Rlt_r_plus_R1; Left; Exact step.
Qed.

Hints Resolve lt_INR_0 : real.

Lemma lt_INR : (n,m:nat) (lt n m) -> ``(INR n) < (INR m)``.
Proof.
  Intros n m less; Elim less; [Idtac | Intros p _ step; Apply Rlt_trans with (INR p); Trivial];
    Rewrite S_INR; Apply Rlt_r_r_plus_R1.
Qed.

Hints Resolve lt_INR : real.

Lemma INR_lt_1 : (n:nat) (lt (S O) n) -> ``1 < (INR n)``.
Proof.
  Exact (lt_INR (S O)).
Qed.

Hints Resolve INR_lt_1 : real.

Lemma INR_pos : (p:positive) ``0 < (INR (convert p))``.
Proof.
  Intro p; Apply lt_INR_0; Apply compare_convert_O.
Qed.

Hints Resolve INR_pos : real.

Lemma pos_INR : (n:nat) ``0 <= (INR n)``.
Proof.
  Intro n; Case n; [Right; Reflexivity | Intro p; Left; Apply lt_INR_0; Apply lt_O_Sn].
Qed.

Hints Resolve pos_INR : real.

Lemma INR_lt : (n,m:nat) ``(INR n) < (INR m)`` -> (lt n m).
Proof.
  Intros n m less; Case (le_or_lt m n); [Intro above | Trivial].
  Case (Rlt_le_not ? ? less); Case (le_lt_or_eq m n above); Intro order.
  Left; Exact (lt_INR m n order).
  Right; Rewrite order; Reflexivity.
Qed.

Hints Resolve INR_lt : real.

Lemma le_INR : (n,m:nat) (le n m) -> ``(INR n) <= (INR m)``.
Proof.
  Intros n m below; Apply Rgt_not_le; Intro more; Exact (le_not_lt n m below (INR_lt m n more)).
Qed.

Hints Resolve le_INR : real.

Lemma not_INR_O : (n:nat) ``(INR n) <> 0`` -> ~n=O.
Proof.
  Intros n nonzero zero; Apply nonzero; Rewrite zero; Reflexivity.
Qed.

Hints Immediate not_INR_O : real.

Lemma not_O_INR : (n:nat) ~n=O -> ``(INR n) <> 0``.
Proof.
  Intros n nonzero; Apply Rgt_not_eq; Red; Apply lt_INR_0; Omega.
Qed.

Hints Resolve not_O_INR : real.

Lemma not_nm_INR : (n,m:nat) ~n=m -> ``(INR n) <> (INR m)``.
Proof.
  Intros n m differ; Apply imp_not_Req; Case (nat_total_order n m differ); Intro less.
  Left; Exact (lt_INR n m less).
  Right; Exact (lt_INR m n less).
Qed.

Hints Resolve not_nm_INR : real.

Lemma INR_eq : (n,m:nat) (INR n)==(INR m) -> n=m.
Proof.
  Intros n m same; Case (dec_eq_nat n m); [Trivial | Intro differ].
  Case (not_nm_INR n m differ same).
Qed.

Hints Resolve INR_eq : real.

Lemma INR_le : (n,m:nat) (Rle (INR n) (INR m)) -> (le n m).
Proof.
  Intros n m [less|same].
  Exact (lt_le_weak n m (INR_lt n m less)).
  Rewrite (INR_eq n m same); Apply le_n.
Qed.

Hints Resolve INR_le : real.

Lemma not_1_INR : (n:nat) ~n=(S O) -> ``(INR n) <> 1``.
Proof.
  Intro n; Exact (not_nm_INR n (S O)).
Qed.

Hints Resolve not_1_INR : real.

(* [IZR] preserves the operations *)

Definition INZ := inject_nat.

Lemma IZN : (z:Z) (`0<=z`) -> (Ex [n:nat] z=(INZ n)).
Proof.
  Exact inject_nat_complete.
Qed.

Lemma INR_IZR_INZ : (n:nat) (INR n)==(IZR (INZ n)).
Proof.
  Intro n; Case n; [Reflexivity | Intro p].
  Change (INR (S p))==(INR (convert (anti_convert p))); Rewrite bij1; Reflexivity.
Qed.

Lemma plus_IZR_NEG_POS : (p,q:positive) (IZR `(POS p)+(NEG q)`)==``(IZR (POS p))+(IZR (NEG q))``.
Proof.
  Intros p q; Simpl; Case (Dcompare (compare p q EGAL)); [Intro order | Intros [order|order]];
    Rewrite order; Simpl.
  Rewrite (compare_convert_EGAL p q order); Ring.
  Rewrite (true_sub_convert q p (ZC2 p q order)).
  Rewrite minus_INR; [Ring | Exact (lt_le_weak ? ? (compare_convert_INFERIEUR p q order))].
  Rewrite (true_sub_convert p q order).
  Rewrite minus_INR; [Ring | Exact (lt_le_weak ? ? (compare_convert_SUPERIEUR p q order))].
Qed.

Lemma plus_IZR : (z,t:Z) (IZR `z+t`)==``(IZR z)+(IZR t)``.
Proof.
  Intros [|p|p] [|q|q]; Try Solve [Simpl; Auto with real].
  Simpl; Rewrite convert_add; Apply plus_INR.
  Apply plus_IZR_NEG_POS.
  Rewrite Zplus_sym; Rewrite Rplus_sym; Apply plus_IZR_NEG_POS.
  Simpl; Rewrite convert_add; Rewrite plus_INR; Ring.
Qed.

Lemma mult_IZR : (z,t:Z) (IZR `z*t`)==``(IZR z)*(IZR t)``.
Proof.
  Intros [|p|p] [|q|q]; Simpl; Try (Rewrite times_convert; Rewrite mult_INR); Ring.
Qed.

Lemma Ropp_Ropp_IZR : (z:Z) (IZR (`-z`))==``-(IZR z)``.
Proof.
  Intros [|p|p]; Simpl; Ring.
Qed.

Lemma Z_R_minus : (z1,z2:Z) ``(IZR z1)-(IZR z2)``==(IZR `z1-z2`).
Proof.
  Intros; Unfold Zminus; Rewrite plus_IZR; Rewrite Ropp_Ropp_IZR; Reflexivity.
Qed.

(* [IZR] preserves and reflects the order *)

Lemma lt_O_IZR : (z:Z) ``0 < (IZR z)`` -> `0<z`.
Proof.
  Intros [|p|p] above.
  Case (Rlt_antirefl R0 above).
  Exact (refl_equal ? INFERIEUR).
  Case (Rlt_antisym ? ? above (Rgt_RoppO ? (INR_pos p))).
Qed.

Lemma lt_IZR : (z1,z2:Z) ``(IZR z1) < (IZR z2)`` -> `z1<z2`.
Proof.
  Intros z1 z2 less; Apply Zlt_O_minus_lt; Apply lt_O_IZR; Rewrite <- Z_R_minus.
  Exact (Rgt_minus (IZR z2) (IZR z1) less).
Qed.

Lemma eq_IZR_R0 : (z:Z) ``(IZR z) == 0`` -> `z=0`.
Proof.
  Intros [|p|p] zero.
  Reflexivity.
  Case (Rgt_not_eq ? R0 (INR_pos p) zero).
  Case (Ropp_neq ? (Rgt_not_eq ? R0 (INR_pos p)) zero).
Qed.

Lemma eq_IZR : (z1,z2:Z) (IZR z1)==(IZR z2) -> z1=z2.
Proof.
  Intros z1 z2 same; Cut `z1-z2 = 0`; [Intro; Omega | Idtac].
  Apply eq_IZR_R0; Rewrite <- Z_R_minus; Exact (eq_Rminus ? ? same).
Qed.

Lemma not_O_IZR : (z:Z) `z<>0` -> ``(IZR z) <> 0``.
Proof.
  Intros z nonzero zero; Exact (nonzero (eq_IZR_R0 z zero)).
Qed.

Lemma le_O_IZR : (z:Z) ``0 <= (IZR z)`` -> `0<=z`.
Proof.
  Intros z [less|same].
  Exact (Zlt_le_weak ? ? (lt_O_IZR z less)).
  Exact (Zle_refl ? ? (eq_IZR `0` z same)).
Qed.

Lemma le_IZR : (z1,z2:Z) ``(IZR z1) <= (IZR z2)`` -> `z1<=z2`.
Proof.
  Intros z1 z2 [less|same].
  Exact (Zlt_le_weak ? ? (lt_IZR ? ? less)).
  Exact (Zle_refl ? ? (eq_IZR ? ? same)).
Qed.

Lemma le_IZR_R1 : (z:Z) ``(IZR z) <= 1`` -> `z<=1`.
Proof.
  Intro z; Exact (le_IZR z `1`).
Qed.

Lemma IZR_ge : (m,n:Z) `m>= n` -> ``(IZR m) >= (IZR n)``.
Proof.
  Intros m n above; Apply Rlt_not_ge; Intro less; Exact (above (lt_IZR m n less)).
Qed.

Lemma IZR_le : (m,n:Z) `m<= n` -> ``(IZR m) <= (IZR n)``.
Proof.
  Intros m n below; Exact (Rge_le ? ? (IZR_ge n m (Zle_ge m n below))).
Qed.

Lemma IZR_lt : (m,n:Z) `m< n` -> ``(IZR m) < (IZR n)``.
Proof.
  Intros m n less; Case (Rle_or_lt (IZR n) (IZR m)); [Intro above | Trivial].
  Case (Zlt_not_le m n less (le_IZR n m above)).
Qed.

(* A half-open interval of length one holds at most one integer *)

Lemma one_IZR_lt1 : (z:Z) ``-1 < (IZR z) < 1`` -> `z=0`.
Proof.
  Intros z (low,high); Generalize (lt_IZR `-1` z low) (lt_IZR z `1` high); Intros; Omega.
Qed.

Lemma one_IZR_r_R1 : (r:R)(z,x:Z) ``r < (IZR z) <= r+1`` -> ``r < (IZR x) <= r+1`` -> z=x.
Proof.
  Intro r; Assert ordered : (a,b:Z) ``(IZR a) <= r+1`` -> ``r < (IZR b)`` -> `a <= b`.
    Intros a b high low; Apply Zlt_n_Sm_le; Apply lt_IZR; Unfold Zs; Rewrite plus_IZR.
    Exact (Rle_lt_trans ? ? ? high (Rlt_compatibility_r R1 ? ? low)).
  Intros z x (z_low,z_high) (x_low,x_high); Apply Zle_antisym; Auto.
Qed.

Lemma single_z_r_R1 :
  (r:R)(z,x:Z) ``r < (IZR z)`` -> ``(IZR z) <= r+1`` -> ``r < (IZR x)`` -> ``(IZR x) <= r+1``
  -> z=x.
Proof.
  Intros; Apply one_IZR_r_R1 with r; Auto.
Qed.

Lemma tech_single_z_r_R1 :
  (r:R)(z:Z) ``r < (IZR z)`` -> ``(IZR z) <= r+1``
  -> (Ex [s:Z] (~s=z /\ ``r < (IZR s)`` /\ ``(IZR s) <= r+1``)) -> False.
Proof.
  Intros r z low high (s,(differ,bounds)); Apply differ; Apply one_IZR_r_R1 with r; Auto.
Qed.

(* Reals of a known sign, which coerce to [R] *)

Record nonnegreal : Type := mknonnegreal { nonneg :> R; cond_nonneg : ``0 <= nonneg`` }.

Record posreal : Type := mkposreal { pos :> R; cond_pos : ``0 < pos`` }.

Record nonposreal : Type := mknonposreal { nonpos :> R; cond_nonpos : ``nonpos <= 0`` }.

Record negreal : Type := mknegreal { neg :> R; cond_neg : ``neg < 0`` }.

Record nonzeroreal : Type := mknonzeroreal { nonzero :> R; cond_nonzero : ``nonzero <> 0`` }.

(* Signs of sums and products *)

Lemma prod_neq_R0 : (x,y:R) ~``x == 0`` -> ~``y == 0`` -> ~``x*y == 0``.
Proof.
  Intros; Apply mult_non_zero; Auto.
Qed.

Lemma Rmult_le_pos : (x,y:R) ``0 <= x`` -> ``0 <= y`` -> ``0 <= x*y``.
Proof.
  Intros x y; Generalize (Rle_monotony x R0 y); Rewrite Rmult_Or; Trivial.
Qed.

Lemma gt0_plus_gt0_is_gt0 : (x,y:R) ``0 < x`` -> ``0 < y`` -> ``0 < x+y``.
Proof.
  Intros; Rewrite <- (Rplus_Or R0); Apply Rplus_lt; Assumption.
Qed.

Lemma ge0_plus_gt0_is_gt0 : (x,y:R) ``0 <= x`` -> ``0 < y`` -> ``0 < x+y``.
Proof.
  Intros; Rewrite <- (Rplus_Or R0); Apply Rplus_le_lt_lt; Assumption.
Qed.

Lemma gt0_plus_ge0_is_gt0 : (x,y:R) ``0 < x`` -> ``0 <= y`` -> ``0 < x+y``.
Proof.
  Intros; Rewrite <- (Rplus_Or R0); Apply Rplus_lt_le_lt; Assumption.
Qed.

Lemma ge0_plus_ge0_is_ge0 : (x,y:R) ``0 <= x`` -> ``0 <= y`` -> ``0 <= x+y``.
Proof.
  Intros; Rewrite <- (Rplus_Or R0); Apply Rplus_le; Assumption.
Qed.

Lemma plus_le_is_le : (x,y,z:R) ``0 <= y`` -> ``x+y <= z`` -> ``x <= z``.
Proof.
  Intros; Rewrite <- (Rplus_Or x); Apply Rle_trans with ``x+y``; Auto with real.
Qed.

Lemma plus_lt_is_lt : (x,y,z:R) ``0 <= y`` -> ``x+y < z`` -> ``x < z``.
Proof.
  Intros; Rewrite <- (Rplus_Or x); Apply Rle_lt_trans with ``x+y``; Auto with real.
Qed.

Lemma Rmult_lt2 :
  (r1,r2,r3,r4:R) ``0 <= r1`` -> ``0 <= r3`` -> ``r1 < r2`` -> ``r3 < r4`` -> ``r1*r3 < r2*r4``.
Proof.
  Intros; Apply Rmult_lt_0; Trivial; [Apply Rle_ge | Red; Apply Rle_lt_trans with r1]; Assumption.
Qed.

Lemma le_epsilon : (x,y:R) ((eps:R) ``0 < eps`` -> ``x <= y+eps``) -> ``x <= y``.
Proof.
  Intros x y close; Apply Rgt_not_le; Intro more.
  Assert two : ``0 < 2``.
    Exact (gt0_plus_gt0_is_gt0 ? ? Rlt_R0_R1 Rlt_R0_R1).
  (* Half of the gap is too small a margin. *)
  Assert half : ``0 < (x-y)*(/2)``.
    Exact (Rmult_lt_pos ? ? (Rgt_minus x y more) (Rlt_Rinv ? two)).
  Apply (Rle_not_lt ? ? (Rle_monotony ``2`` ? ? (Rlt_le ? ? two) (close ? half))).
  Rewrite Rmult_Rplus_distr; Rewrite <- Rmult_assoc.
  Rewrite (Rinv_r_simpl_m ``2`` ``x-y`` (Rgt_not_eq ``2`` R0 two)).
  Replace ``2*y+(x-y)`` with ``x+y``; [Idtac | Ring].
  Replace ``2*x`` with ``x+x``; [Exact (Rlt_compatibility x y x more) | Ring].
Qed.

(* A variant of [INR] that computes to a literal *)

Fixpoint INR2 [n:nat] : R :=
  Cases n of
    O => ``0``
  | (S n0) => Cases n0 of O => ``1`` | (S _) => ``1+(INR2 n0)`` end
  end.

Theorem INR_eq_INR2 : (n:nat) (INR n)==(INR2 n).
Proof.
  Intro n; Elim n; [Reflexivity | Intros p step].
  Rewrite S_INR; Rewrite step; Case p;
    [Apply Rplus_Ol | Intro q; Exact (Rplus_sym (INR2 (S q)) R1)].
Qed.

Lemma add_auto : (p,q:nat) ``(INR2 (S p))+(INR2 q) == (INR2 p)+(INR2 (S q))``.
Proof.
  Intros p q; Repeat Rewrite <- INR_eq_INR2; Do 2 Rewrite S_INR; Ring.
Qed.
