(* Factorial, powers with natural and integer exponents, and finite sums. *)

Require Export Rlimit.
Require Omega.
Require Import Zpower.
Require Rcombine.

(* Factorial *)

Fixpoint fact [n:nat] : nat := Cases n of O => (S O) | (S n) => (mult (S n) (fact n)) end.

Lemma fact_neq_0 : (n:nat) ~(fact n)=O.
Proof.
  Intro n; Elim n; Simpl; [Discriminate | Intros p step zero].
  Case (plus_is_O ? ? zero); Auto.
Qed.

Lemma INR_fact_neq_0 : (n:nat) ``(INR (fact n)) <> 0``.
Proof.
  Intro n; Apply not_O_INR; Apply fact_neq_0.
Qed.

Lemma simpl_fact : (n:nat) ``/(INR (fact (S n)))*//(INR (fact n)) == /(INR (S n))``.
Proof.
  Intro n; Generalize (INR_fact_neq_0 n) (not_O_INR (S n) (sym_not_eq ? ? ? (O_S n))).
  Replace (fact (S n)) with (mult (S n) (fact n)); Trivial; Rewrite mult_INR.
  Generalize (INR (S n)) (INR (fact n)); Intros a b first second; Rewrite (Rinv_Rinv b first);
    Balance.
Qed.

(* Powers with a natural exponent *)

Fixpoint pow [r:R; n:nat] : R := Cases n of O => ``1`` | (S n) => ``r*(pow r n)`` end.

Lemma pow_O : (e:R) ``(pow e O) == 1``.
Proof.
  Reflexivity.
Qed.

Lemma pow_1 : (e:R) ``(pow e (S O)) == e``.
Proof.
  Exact Rmult_1r.
Qed.

Lemma pow_add : (e:R; n,m:nat) ``(pow e (plus n m)) == (pow e n)*(pow e m)``.
Proof.
  Intros e n m; Elim n; Simpl; [Idtac | Intros p step; Rewrite step]; Ring.
Qed.

Lemma pow_nonzero : (x:R; n:nat) ``x <> 0`` -> ``(pow x n) <> 0``.
Proof.
  Intros x n nonzero; Elim n; Simpl; [Exact R1_neq_R0 | Intros; Nonzero].
Qed.

Hints Resolve pow_O pow_1 pow_add pow_nonzero : real.

Lemma pow_RN_plus : (e:R; n,m:nat) ``e <> 0`` -> ``(pow e n) == (pow e (plus n m))*/(pow e m)``.
Proof.
  Intros e n m nonzero; Rewrite pow_add; Symmetry; Apply Rinv_r_simpl_l; Apply pow_nonzero;
    Trivial.
Qed.

Lemma pow_lt : (e:R; n:nat) ``0 < e`` -> ``0 < (pow e n)``.
Proof.
  Intros e n above; Elim n; Simpl; Intros; Positive.
Qed.

Hints Resolve pow_lt : real.

Lemma Rlt_pow_R1 : (e:R; n:nat) ``1 < e`` -> (lt O n) -> ``1 < (pow e n)``.
Proof.
  Intros e n large above; Elim above; [Rewrite pow_1; Exact large | Intros m _ step; Simpl].
  Rewrite <- (Rmult_1l R1); Apply Rmult_lt2; Auto with real.
Qed.

Hints Resolve Rlt_pow_R1 : real.

Lemma Rlt_pow : (e:R; n,m:nat) ``1 < e`` -> (lt n m) -> ``(pow e n) < (pow e m)``.
Proof.
  Intros e n m large less; Rewrite (le_plus_minus n m (lt_le_weak n m less)); Rewrite pow_add.
  Pattern 1 (pow e n); Rewrite <- Rmult_1r; Apply Rlt_monotony.
  Apply pow_lt; From2 large Rlt_R0_R1.
  Apply Rlt_pow_R1; [Exact large | Omega].
Qed.

Hints Resolve Rlt_pow : real.

Lemma tech_pow_Rmult : (x:R; n:nat) ``x*(pow x n) == (pow x (S n))``.
Proof.
  Reflexivity.
Qed.

Lemma tech_pow_Rplus : (x:R; a,n:nat) ``(pow x a)+(INR n)*(pow x a) == (INR (S n))*(pow x a)``.
Proof.
  Intros; Rewrite S_INR; Ring.
Qed.

(* Bernoulli's inequality *)

Lemma poly : (n:nat; e:R) ``0 < e`` -> ``(1+(INR n)*e) <= (pow (1+e) n)``.
Proof.
  Intros n e above; Elim n; [Simpl; Balance | Intros p step; Rewrite S_INR; Simpl].
  Assert base : ``0 <= 1+e``.
    From2 above Rlt_R0_R1.
  From2 '(Rle_monotony ? ? ? base step) '(Rmult_le_pos ? ? (pos_INR p) (pos_Rsqr e)).
Qed.

(* The growth of powers *)

Lemma Power_monotonic :
  (x:R; m,n:nat) ``(Rabsolu x) > 1`` -> (le m n) -> ``(Rabsolu (pow x m)) <= (Rabsolu (pow x n))``.
Proof.
  Intros x m n large order; Elim order; [Right; Reflexivity | Intros p _ step; Simpl].
  Rewrite Rabsolu_mult;
    From2 step '(Rle_monotony_r ? R1 ? (Rabsolu_pos (pow x p)) (Rlt_le ? ? large)).
Qed.

Lemma Pow_Rabsolu : (x:R; n:nat) ``(pow (Rabsolu x) n) == (Rabsolu (pow x n))``.
Proof.
  Intros x n; Elim n; Simpl;
    [Rewrite Rabsolu_R1 | Intros p step; Rewrite step; Rewrite Rabsolu_mult]; Reflexivity.
Qed.

Lemma Pow_x_infinity :
  (x:R) ``(Rabsolu x) > 1`` -> (b:R) (EX N:nat | (n:nat) (ge n N) -> ``(Rabsolu (pow x n)) >= b``).
Proof.
  Intros x large b; Generalize (Rgt_minus ? ? large); Intro gap.
  Assert above : (z:Z) ``(IZR z) <= (INR (absolu z))``.
    Intros [|p|p]; Simpl; [Balance | Balance | From2 '(INR_pos p) '(INR_pos p)].
  Case (archimed ``b/((Rabsolu x)-1)``); Generalize (up ``b/((Rabsolu x)-1)``); Intros z beyond _.
  Exists (absolu z); Intros n late; Using '(Power_monotonic x ? ? large late).
  Generalize (poly (absolu z) ? gap); Rewrite Rplus_Rminus; Rewrite Pow_Rabsolu; Intro bernoulli.
  Generalize (Rlt_monotony_r ? ? ? gap (Rlt_le_trans ? ? ? beyond (above z))); Unfold Rdiv.
  Rewrite Rmult_assoc; Rewrite (Rinv_l ? (positive_nonzero ? gap)); Intro enough.
  From3 bernoulli enough Rlt_R0_R1.
Qed.

Lemma pow_ne_zero : (n:nat) ~n=O -> ``(pow 0 n) == 0``.
Proof.
  Intros [|p] nonzero; [Case nonzero; Reflexivity | Simpl; Ring].
Qed.

Lemma Rinv_pow : (x:R; n:nat) ``x <> 0`` -> ``/(pow x n) == (pow (/x) n)``.
Proof.
  Intros x n nonzero; Elim n; Simpl; [Exact Rinv_R1 | Intros p step; Rewrite <- step].
  Exact (Rinv_Rmult ? ? nonzero (pow_nonzero x p nonzero)).
Qed.

Lemma pow_lt_1_zero :
  (x:R) ``(Rabsolu x) < 1`` -> (e:R) ``0 < e``
  -> (EX N:nat | (n:nat) (ge n N) -> ``(Rabsolu (pow x n)) < e``).
Proof.
  Intros x small e above; Case (Req_EM x R0); Intro origin.
  Exists (S O); Intros n late; Rewrite origin; Rewrite pow_ne_zero;
    [Rewrite Rabsolu_R0; Trivial | Omega].
  Assert large : ``/1 < /(Rabsolu x)``.
    Apply Rinv_lt; [Rewrite Rmult_1r; Apply Rabsolu_pos_lt | Idtac]; Assumption.
  Rewrite Rinv_R1 in large; Rewrite <- (Rabsolu_Rinv x origin) in large.
  Case (Pow_x_infinity ``/x`` large ``/e+1``); Intros N beyond; Exists N; Intros n late.
  Generalize (beyond n late); Rewrite <- (Rinv_pow x n origin).
  Rewrite (Rabsolu_Rinv ? (pow_nonzero x n origin)); Intro inverse.
  Assert order : ``/e < /(Rabsolu (pow x n))``.
    From2 inverse Rlt_R0_R1.
  Generalize (Rabsolu_pos_lt ? (pow_nonzero x n origin)); Intro size.
  Rewrite <- (Rinv_Rinv e (positive_nonzero e above));
    Rewrite <- (Rinv_Rinv ? (positive_nonzero ? size)).
  Apply Rinv_lt; Positive.
Qed.

Lemma pow_R1 : (r:R; n:nat) ``(pow r n) == 1`` -> ``(Rabsolu r) == 1`` \/ n=O.
Proof.
  Intros r [|p] one; [Right; Reflexivity | Left].
  Assert size : (pow (Rabsolu r) (S p))==R1.
    Rewrite Pow_Rabsolu; Rewrite one; Exact Rabsolu_R1.
  Case (total_order (Rabsolu r) R1); [Intro small | Intros [same|large]]; Trivial.
  Absurd (pow (Rabsolu r) (S p))==R1; Trivial; Apply Rlt_not_eq; Elim p.
  Rewrite pow_1; Exact small.
  Intros q step; Rewrite <- (tech_pow_Rmult (Rabsolu r) (S q)).
  From2 small '(Rle_monotony ? ? ? (Rabsolu_pos r) (Rlt_le ? ? step)).
  Case (Rgt_not_eq ? R1 (Rlt_pow_R1 ? (S p) large (lt_O_Sn p)) size).
Qed.

(* Case analysis that keeps the equation of each case *)

Tactic Definition CaseEqk name := Generalize (refl_equal ? name); Pattern -1 name; Case name.

(* Powers with an integer exponent *)

Definition powerRZ :=
  [e:R][n:Z]Cases n of
    ZERO => ``1``
  | (POS p) => (pow e (convert p))
  | (NEG p) => ``/(pow e (convert p))``
  end.

Lemma Zpower_NR0 : (e:Z)(n:nat) `0 <= e` -> `0 <= (Zpower_nat e n)`.
Proof.
  Intros e n sign; Elim n; [Exact (Zle_n_Sn `0`) | Intros p step].
  Exact (Zle_ZERO_mult e (Zpower_nat e p) sign step).
Qed.

Lemma powerRZ_O : (e:R) (powerRZ e ZERO) == R1.
Proof.
  Reflexivity.
Qed.

Lemma powerRZ_1 : (e:R) (powerRZ e (Zs ZERO)) == e.
Proof.
  Exact Rmult_1r.
Qed.

Lemma powerRZ_NOR : (e:R; z:Z) ``e <> 0`` -> ``(powerRZ e z) <> 0``.
Proof.
  Intros e [|p|p] nonzero; Simpl; Auto with real.
Qed.

Lemma powerRZ_add :
  (e:R; n,m:Z) ``e <> 0`` -> ``(powerRZ e (Zplus n m)) == (powerRZ e n)*(powerRZ e m)``.
Proof.
  Intros e n m nonzero; Generalize [k:nat](pow_nonzero e k nonzero); Intro powers.
  Assert lower : (a,b:nat) (lt b a) -> ``(pow e (minus a b)) == (pow e a)*(/(pow e b))``.
    Intros a b less; Rewrite (pow_RN_plus e (minus a b) b nonzero).
    Replace (plus (minus a b) b) with a; [Reflexivity | Omega].
  Assert mixed : (p,q:positive)
    (powerRZ e `(POS p)+(NEG q)`)==``(powerRZ e (POS p))*(powerRZ e (NEG q))``.
    Intros p q; Simpl; Case (Dcompare (compare p q EGAL)); [Intro order | Intros [order|order]];
      Rewrite order; Simpl.
    Rewrite (compare_convert_EGAL p q order); Apply Rinv_r_sym; Trivial.
    Rewrite (true_sub_convert q p (ZC2 p q order));
      Rewrite (lower ? ? (compare_convert_INFERIEUR p q order)).
    Rewrite Rinv_Rmult; [Rewrite Rinv_Rinv; [Ring | Idtac] | Idtac | Apply Rinv_neq_R0]; Trivial.
    Rewrite (true_sub_convert p q order); Exact (lower ? ? (compare_convert_SUPERIEUR p q order)).
  Case n; [Simpl; Ring | Intro p | Intro p]; (Case m; [Simpl; Ring | Intro q | Intro q]).
  Simpl; Rewrite convert_add; Apply pow_add.
  Apply mixed.
  Rewrite Zplus_sym; Rewrite Rmult_sym; Apply mixed.
  Simpl; Rewrite convert_add; Rewrite pow_add; Apply Rinv_Rmult; Trivial.
Qed.

Hints Resolve powerRZ_O powerRZ_1 powerRZ_NOR powerRZ_add : real.

Lemma Zpower_nat_powerRZ :
  (n,m:nat) (IZR (Zpower_nat (inject_nat n) m))==(powerRZ (INR n) (inject_nat m)).
Proof.
  Intros n m; Transitivity (pow (INR n) m).
  Elim m; [Reflexivity | Intros p step; Simpl; Rewrite <- step; Rewrite INR_IZR_INZ].
  Exact (mult_IZR (inject_nat n) (Zpower_nat (inject_nat n) p)).
  Case m; [Reflexivity | Intro p; Unfold inject_nat powerRZ; Rewrite bij1; Reflexivity].
Qed.

Lemma powerRZ_lt : (e:R; z:Z) ``0 < e`` -> ``0 < (powerRZ e z)``.
Proof.
  Intros e [|p|p] above; Simpl; Auto with real.
Qed.

Hints Resolve powerRZ_lt : real.

Lemma powerRZ_le : (e:R; z:Z) ``0 < e`` -> ``0 <= (powerRZ e z)``.
Proof.
  Intros; Left; Apply powerRZ_lt; Assumption.
Qed.

Hints Resolve powerRZ_le : real.

Lemma Zpower_nat_powerRZ_absolu :
  (n,m:Z) (Zle ZERO m) -> (IZR (Zpower_nat n (absolu m))) == (powerRZ (IZR n) m).
Proof.
  Intros n [|p|p] sign; [Reflexivity | Simpl | Case sign; Reflexivity].
  Elim (convert p); [Reflexivity | Intros k step; Simpl; Rewrite <- step].
  Exact (mult_IZR n (Zpower_nat n k)).
Qed.

Lemma powerRZ_R1 : (n:Z) ``(powerRZ 1 n) == 1``.
Proof.
  Assert ones : (k:nat) (pow R1 k)==R1.
    Intro k; Elim k; Simpl; [Idtac | Intros p step; Rewrite step]; Ring.
  Intros [|p|p]; Simpl; Try Rewrite ones; Auto with real.
Qed.

(* Finite sums of natural numbers, with both bounds included *)

Fixpoint sum_nat_f_O [f:nat->nat; n:nat] : nat :=
  Cases n of O => (f O) | (S n') => (plus (sum_nat_f_O f n') (f (S n'))) end.

Definition sum_nat_f [s,n:nat; f:nat->nat] : nat :=
  (sum_nat_f_O [x:nat](f (plus x s)) (minus n s)).

Definition sum_nat_O [n:nat] : nat := (sum_nat_f_O [x]x n).

Definition sum_nat [s,n:nat] : nat := (sum_nat_f s n [x]x).

(* Finite sums of reals *)

Fixpoint sum_f_R0 [f:nat->R; N:nat] : R :=
  Cases N of O => (f O) | (S i) => ``(sum_f_R0 f i)+(f (S i))`` end.

Definition sum_f [s,n:nat; f:nat->R] : R := (sum_f_R0 [x:nat](f (plus x s)) (minus n s)).

Lemma GP_finite :
  (x:R)(n:nat) (Rmult (sum_f_R0 [n:nat](pow x n) n) ``x-1``)==(Rminus (pow x (plus n (1))) R1).
Proof.
  Intros x n; Rewrite pow_add; Elim n; Simpl; [Ring | Intros p step; From step].
Qed.

Lemma sum_f_R0_triangle :
  (x:nat->R)(n:nat) (Rle (Rabsolu (sum_f_R0 x n)) (sum_f_R0 [i:nat](Rabsolu (x i)) n)).
Proof.
  Intros x n; Elim n; Simpl; [Right; Reflexivity | Intros p step].
  From2 step '(Rabsolu_triang (sum_f_R0 x p) (x (S p))).
Qed.

(* The series of [s] converges to [l] *)

Definition infinit_sum : (nat->R)->R->Prop :=
  [s:nat->R; l:R](eps:R) ``eps > 0``
  -> (Ex [N:nat](n:nat) (ge n N) -> ``(R_dist (sum_f_R0 s n) l) < eps``).
