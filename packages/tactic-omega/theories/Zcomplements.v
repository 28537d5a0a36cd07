(* More facts on products of integers, and Euclidean division. *)

Require ZArith.
Require Omega.
Require Wf_nat.

Implicit Arguments On.

(** * Products and differences *)

Lemma Zmult_zero : (x,y:Z)`x*y=0` -> `x=0` \/ `y=0`.
Proof.
  Destruct x; Auto; Destruct y; Auto; Intros; Discriminate.
Qed.

Lemma Zeq_Zminus : (x,y:Z)x=y -> `x-y = 0`.
Proof.
  Intros; Omega.
Qed.

Lemma Zminus_Zeq : (x,y:Z)`x-y=0` -> x=y.
Proof.
  Intros; Omega.
Qed.

Lemma Zmult_Zminus_distr_l : (x,y,z:Z)`(x-y)*z = x*z - y*z`.
Proof.
  Exact Zmult_minus_distr.
Qed.

Lemma Zmult_Zminus_distr_r : (x,y,z:Z)`z*(x-y) = z*x - z*y`.
Proof.
  Intros; Omega.
Qed.

Lemma Zmult_reg_left : (x,y,z:Z)`z>0` -> `z*x=z*y` -> x=y.
Proof.
  Intros x y z positive_z H; Elim (!Zmult_zero z `x-y`); Intros; Omega.
Qed.

Lemma Zmult_reg_right : (x,y,z:Z)`z>0` -> `x*z=y*z` -> x=y.
Proof.
  Intros; Apply Zmult_reg_left with z; Omega.
Qed.

(** * Order *)

Lemma Zgt0_le_pred : (y:Z)`y > 0` -> `0 <= (Zpred y)`.
Proof.
  Intros; Omega.
Qed.

Lemma Zlt_Zplus : (x1,x2,y1,y2:Z)`x1 < x2` -> `y1 < y2` -> `x1 + y1 < x2 + y2`.
Proof.
  Intros; Omega.
Qed.

Lemma Zlt_Zmult_right : (x,y,z:Z)`z>0` -> `x < y` -> `x*z < y*z`.
Proof.
  Intros x y z; Generalize (Zgt_ZERO_mult `y-x` z); Omega.
Qed.

Lemma Zlt_Zmult_right2 : (x,y,z:Z)`z>0` -> `x*z < y*z` -> `x < y`.
Proof.
  Intros x y z; Generalize (Zgt_mult_simpl y x z); Omega.
Qed.

Lemma Zle_Zmult_right : (x,y,z:Z)`z>0` -> `x <= y` -> `x*z <= y*z`.
Proof.
  Intros; Apply Zle_Zmult_pos_right; Omega.
Qed.

Lemma Zle_Zmult_right2 : (x,y,z:Z)`z>0` -> `x*z <= y*z` -> `x <= y`.
Proof.
  Exact Zle_mult_simpl.
Qed.

Lemma Zgt_Zmult_right : (x,y,z:Z)`z>0` -> `x > y` -> `x*z > y*z`.
Proof.
  Intros x y z; Generalize (!Zlt_Zmult_right y x z); Omega.
Qed.

Lemma Zlt_Zmult_left : (x,y,z:Z)`z>0` -> `x < y` -> `z*x < z*y`.
Proof.
  Intros x y z; Generalize (!Zlt_Zmult_right x y z); Omega.
Qed.

Lemma Zgt_Zmult_left : (x,y,z:Z)`z>0` -> `x > y` -> `z*x > z*y`.
Proof.
  Intros x y z; Generalize (!Zlt_Zmult_right y x z); Omega.
Qed.

Theorem Zcompare_Zmult_right : (x,y,z:Z)`z>0` -> `x ?= y`=`x*z ?= y*z`.
Proof.
  Intros x y z; Rewrite (Zmult_sym x); Rewrite (Zmult_sym y).
  Case z; Unfold Zgt; Try (Intros; Discriminate).
  Intros; Symmetry; Apply Zcompare_Zmult_compatible.
Qed.

Theorem Zcompare_Zmult_left : (x,y,z:Z)`z>0` -> `x ?= y`=`z*x ?= z*y`.
Proof.
  Intros x y z; Do 2 Rewrite (Zmult_sym z); Exact (!Zcompare_Zmult_right x y z).
Qed.

(** * Division *)

Section diveucl.

Lemma two_or_two_plus_one : (x:Z){ y:Z | `x = 2*y` }+{ y:Z | `x = 2*y+1` }.
Proof.
  Intros [ | [p | p | ] | [p | p | ]].
  Left; Exists `0`; Trivial.
  Right; Exists (POS p); Trivial.
  Left; Exists (POS p); Trivial.
  Right; Exists `0`; Trivial.
  Right; Exists `(NEG p)-1`; Change `2*(NEG p)-1 = 2*((NEG p)-1)+1`; Omega.
  Left; Exists (NEG p); Trivial.
  Right; Exists `-1`; Trivial.
Qed.

(* The greatest power of two that is at most [a]. *)
Fixpoint floor_pos [a:positive] : positive :=
  Cases a of
  | xH => xH
  | (xO a') => (xO (floor_pos a'))
  | (xI b') => (xO (floor_pos b'))
  end.

Definition floor := [a:positive](POS (floor_pos a)).

Lemma floor_gt0 : (x:positive)`(floor x) > 0`.
Proof.
  Intro; Compute; Reflexivity.
Qed.

Lemma floor_ok : (a:positive)`(floor a) <= (POS a) < 2*(floor a)`.
Proof.
  Induction a.
  Intros p IH; Change `2*(floor p) <= 2*(POS p)+1 < 2*(2*(floor p))`; Omega.
  Intros p IH; Change `2*(floor p) <= 2*(POS p) < 2*(2*(floor p))`; Omega.
  Change `1 <= 1 < 2`; Omega.
Qed.

(* One step of long division: what is left is less than twice the divisor. *)
Remark subtract_once : (a,b,q,r:Z)`a = b*q+r` -> `0 <= r < 2*b` ->
  { qr:Z*Z | let (q,r)=qr in `a=b*q+r` /\ `0 <= r < b` }.
Proof.
  Intros a b q r sum range; Elim (Z_lt_ge_dec r b); Intro.
  Exists (q,r); Omega.
  Exists (`q+1`,`r-b`); Omega.
Qed.

Lemma Zdiv_eucl_POS : (b:Z)`b > 0` -> (p:positive)
  { qr:Z*Z | let (q,r)=qr in `(POS p)=b*q+r` /\ `0 <= r < b` }.
Proof.
  Induction p.
  Intros half ((q, r), IH); Apply (!subtract_once `2*(POS half)+1` b `2*q` `2*r+1`); Omega.
  Intros half ((q, r), IH); Apply (!subtract_once `2*(POS half)` b `2*q` `2*r`); Omega.
  Apply (!subtract_once `1` b `0` `1`); Omega.
Qed.

Theorem Zdiv_eucl : (b:Z)`b > 0` -> (a:Z)
  { qr:Z*Z | let (q,r)=qr in `a=b*q+r` /\ `0 <= r < b` }.
Proof.
  Intros b positive_b [ | p | p].
  Exists (`0`,`0`); Omega.
  Exact (Zdiv_eucl_POS positive_b p).
  Elim (Zdiv_eucl_POS positive_b p); Intros (q, r) H.
  Apply (!subtract_once `-(POS p)` b `-q-1` `b-r`); Omega.
Qed.

End diveucl.
