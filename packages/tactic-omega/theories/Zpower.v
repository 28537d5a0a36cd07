(* Powers of integers, powers of two, and division by a power of two. *)

Require ZArith.
Require Omega.
Require Zcomplements.

(** * Exponents in [nat], in [positive] and in [Z] *)

Section section1.

Definition Zpower_nat := [z:Z][n:nat](iter_nat n Z ([x:Z]`z*x`) `1`).

Lemma Zpower_nat_is_exp : (n,m:nat)(z:Z)
  `(Zpower_nat z (plus n m)) = (Zpower_nat z n)*(Zpower_nat z m)`.
Proof.
  Induction n.
  Intros; Symmetry; Exact (Zmult_one (Zpower_nat z m)).
  Unfold Zpower_nat; Simpl; Intros k IH m z; Rewrite IH; Apply Zmult_assoc.
Qed.

Definition Zpower_pos := [z:Z][n:positive](iter_pos n Z ([x:Z]`z*x`) `1`).

Theorem Zpower_pos_nat : (z:Z)(p:positive)(Zpower_pos z p) = (Zpower_nat z (convert p)).
Proof.
  Intros; Unfold Zpower_pos Zpower_nat; Apply iter_convert.
Qed.

Theorem Zpower_pos_is_exp : (n,m:positive)(z:Z)
  `(Zpower_pos z (add n m)) = (Zpower_pos z n)*(Zpower_pos z m)`.
Proof.
  Intros; Repeat Rewrite Zpower_pos_nat; Rewrite convert_add; Apply Zpower_nat_is_exp.
Qed.

(* A negative exponent gives zero. *)
Definition Zpower :=
  [x,y:Z]Cases y of (POS p) => (Zpower_pos x p) | ZERO => `1` | (NEG p) => `0` end.

Lemma Zpower_exp : (x:Z)(n,m:Z)`n >= 0` -> `m >= 0` ->
  `(Zpower x (n+m)) = (Zpower x n)*(Zpower x m)`.
Proof.
  Intros x [ | p | p] m Hn.
  Intro; Symmetry; Exact (Zmult_one (Zpower x m)).
  Case m.
    Intro; Symmetry; Exact (Zmult_n_1 (Zpower_pos x p)).
    Intros q Hm; Exact (Zpower_pos_is_exp p q x).
    Intros q Hm; Elim Hm; Reflexivity.
  Elim Hn; Reflexivity.
Qed.

End section1.

Hints Immediate Zpower_nat_is_exp : zarith.
Hints Immediate Zpower_pos_is_exp : zarith.
Hints Unfold Zpower_pos : zarith.
Hints Unfold Zpower_nat : zarith.

(** * Powers of two, computed by shifting *)

Section Powers_of_2.

Definition shift_nat := [n:nat][z:positive](iter_nat n positive xO z).

Definition shift_pos := [n:positive][z:positive](iter_pos n positive xO z).

Definition shift :=
  [n:Z][z:positive]Cases n of ZERO => z | (POS p) => (iter_pos p positive xO z) | (NEG p) => z end.

Definition two_power_nat := [n:nat](POS (shift_nat n xH)).

Definition two_power_pos := [x:positive](POS (shift_pos x xH)).

Lemma two_power_nat_S : (n:nat)`(two_power_nat (S n)) = 2*(two_power_nat n)`.
Proof.
  Trivial.
Qed.

Lemma shift_nat_plus : (n,m:nat)(x:positive)
  (shift_nat (plus n m) x)=(shift_nat n (shift_nat m x)).
Proof.
  Intros; Unfold shift_nat; Apply iter_nat_plus.
Qed.

Theorem shift_nat_correct : (n:nat)(x:positive)(POS (shift_nat n x))=`(Zpower_nat 2 n)*(POS x)`.
Proof.
  Induction n; Trivial; Intros k IH x.
  Change `2*(POS (shift_nat k x)) = 2*(Zpower_nat 2 k)*(POS x)`; Rewrite IH; Apply Zmult_assoc.
Qed.

Theorem two_power_nat_correct : (n:nat)(two_power_nat n)=(Zpower_nat `2` n).
Proof.
  Intro; Unfold two_power_nat; Rewrite shift_nat_correct; Apply Zmult_n_1.
Qed.

Lemma shift_pos_nat : (p:positive)(x:positive)(shift_pos p x)=(shift_nat (convert p) x).
Proof.
  Intros; Unfold shift_pos shift_nat; Apply iter_convert.
Qed.

Lemma two_power_pos_nat : (p:positive)(two_power_pos p)=(two_power_nat (convert p)).
Proof.
  Intro; Unfold two_power_pos; Rewrite shift_pos_nat; Trivial.
Qed.

Theorem shift_pos_correct : (p,x:positive)`(POS (shift_pos p x)) = (Zpower_pos 2 p)*(POS x)`.
Proof.
  Intros; Rewrite shift_pos_nat; Rewrite Zpower_pos_nat; Apply shift_nat_correct.
Qed.

Theorem two_power_pos_correct : (x:positive)(two_power_pos x)=(Zpower_pos `2` x).
Proof.
  Intro; Rewrite two_power_pos_nat; Rewrite Zpower_pos_nat; Apply two_power_nat_correct.
Qed.

Theorem two_power_pos_is_exp : (x,y:positive)
  (two_power_pos (add x y))=(Zmult (two_power_pos x) (two_power_pos y)).
Proof.
  Intros; Repeat Rewrite two_power_pos_correct; Apply Zpower_pos_is_exp.
Qed.

Definition two_p :=
  [x:Z]Cases x of ZERO => `1` | (POS y) => (two_power_pos y) | (NEG y) => `0` end.

Remark two_p_correct : (x:Z)(two_p x)=(Zpower `2` x).
Proof.
  Destruct x; Trivial; Exact two_power_pos_correct.
Qed.

Theorem two_p_is_exp : (x,y:Z)`0 <= x` -> `0 <= y` -> `(two_p (x+y)) = (two_p x)*(two_p y)`.
Proof.
  Intros; Repeat Rewrite two_p_correct; Apply Zpower_exp; Omega.
Qed.

Lemma two_p_gt_ZERO : (x:Z)`0 <= x` -> `(two_p x) > 0`.
Proof.
  Intros [ | p | p] H; [ Idtac | Idtac | Elim H ]; Unfold Zgt; Reflexivity.
Qed.

Lemma two_p_S : (x:Z)`0 <= x` -> `(two_p (Zs x)) = 2*(two_p x)`.
Proof.
  Intros; Unfold Zs; Rewrite two_p_is_exp; [ Exact (Zmult_sym (two_p x) `2`) | Omega | Omega ].
Qed.

Lemma two_p_pred : (x:Z)`0 <= x` -> `(two_p (Zpred x)) < (two_p x)`.
Proof.
  Intros x H; Elim (Zle_lt_or_eq ? ? H); Intro K.
  Generalize (two_p_S (Zpred x)) (two_p_gt_ZERO (Zpred x)); Rewrite <- Zs_pred; Omega.
  Rewrite <- K; Compute; Reflexivity.
Qed.

Lemma Zlt_lt_double : (x,y:Z)`0 <= x < y` -> `x < 2*y`.
Proof.
  Intros; Omega.
Qed.

End Powers_of_2.

Hints Resolve two_p_gt_ZERO : zarith.
Hints Immediate two_p_pred two_p_S : zarith.

(** * Division by a power of two *)

Section power_div_with_rest.

(* Halves the quotient [q] and doubles the divisor [d]. An odd quotient adds [d] to the rest [r]. *)
Definition Zdiv_rest_aux :=
  [qrd:(Z*Z)*Z]
  let (qr,d)=qrd in
  let (q,r)=qr in
  (Cases q of
   | ZERO => `(0, r)`
   | (POS xH) => `(0, d + r)`
   | (POS (xI n)) => `((POS n), d + r)`
   | (POS (xO n)) => `((POS n), r)`
   | (NEG xH) => `(-1, d + r)`
   | (NEG (xI n)) => `((NEG n) - 1, d + r)`
   | (NEG (xO n)) => `((NEG n), r)`
   end,
   `2*d`).

Definition Zdiv_rest :=
  [x:Z][p:positive]let (qr,d)=(iter_pos p ? Zdiv_rest_aux ((x,`0`),`1`)) in qr.

Lemma Zdiv_rest_correct1 : (x:Z)(p:positive)
  let (qr,d)=(iter_pos p ? Zdiv_rest_aux ((x,`0`),`1`)) in d=(two_power_pos p).
Proof.
  Intros x p; Rewrite iter_convert; Rewrite two_power_pos_nat; Elim (convert p).
  Simpl; Reflexivity.
  Intro n; Rewrite two_power_nat_S; Unfold 2 iter_nat; Fold iter_nat.
  Case (iter_nat n ? Zdiv_rest_aux ((x,`0`),`1`)); Intros (q, r) d IH.
  Rewrite IH; Simpl; Reflexivity.
Qed.

Remark halving : (q,r,d:Z)
  (EX half:Z | `q = 2*half` /\ (Zdiv_rest_aux ((q,r),d))=((half,r),`2*d`)
            \/ `q = 2*half+1` /\ (Zdiv_rest_aux ((q,r),d))=((half,`d+r`),`2*d`)).
Proof.
  Intros [ | [p | p | ] | [p | p | ]] r d.
  Exists `0`; Auto.
  Exists (POS p); Auto.
  Exists (POS p); Auto.
  Exists `0`; Auto.
  Exists `(NEG p)-1`; Right; Split; Trivial; Change `2*(NEG p)-1 = 2*((NEG p)-1)+1`; Omega.
  Exists (NEG p); Auto.
  Exists `-1`; Auto.
Qed.

Lemma Zdiv_rest_correct2 : (x:Z)(p:positive)
  let (qr,d)=(iter_pos p ? Zdiv_rest_aux ((x,`0`),`1`)) in
  let (q,r)=qr in `x=q*d + r` /\ `0 <= r < d`.
Proof.
  Intros x p; Pattern (iter_pos p ? Zdiv_rest_aux ((x,`0`),`1`)); Apply iter_pos_invariant.
  Intros ((q, r), d) H; Elim (halving q r d); Intros half [(E, step) | (E, step)];
    Rewrite step; Rewrite E in H; Omega.
  Omega.
Qed.

Inductive Set Zdiv_rest_proofs [x:Z; p:positive] :=
  Zdiv_rest_proof : (q:Z)(r:Z)
    `x = q*(two_power_pos p) + r` -> `0 <= r` -> `r < (two_power_pos p)` -> (Zdiv_rest_proofs x p).

Lemma Zdiv_rest_correct : (x:Z)(p:positive)(Zdiv_rest_proofs x p).
Proof.
  Intros x p; Generalize (Zdiv_rest_correct1 x p) (Zdiv_rest_correct2 x p).
  Case (iter_pos p ? Zdiv_rest_aux ((x,`0`),`1`)); Intros (q, r) d E; Rewrite E; Intro H.
  Exists q r; Omega.
Qed.

End power_div_with_rest.
