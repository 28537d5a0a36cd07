(* Sequences of reals: convergence, Cauchy's criterion, and power series. *)

Require Export Rderiv.
Require Classical.
Require Compare.
Require DiscrR.
Require Rcombine.
Require Rnear.

Section sequence.

Variable Un : nat->R.

Fixpoint Rmax_N [N:nat] : R := Cases N of O => (Un O) |(S n) => (Rmax (Un (S n)) (Rmax_N n)) end.

(* The set of the terms. *)
Definition EUn : R->Prop := [r:R](Ex [i:nat] (r==(Un i))).

Definition Un_cv : R->Prop :=
  [l:R] (eps:R)(Rgt eps R0) -> (Ex[N:nat](n:nat)(ge n N) -> (Rlt (R_dist (Un n) l) eps)).

Definition Cauchy_crit : Prop :=
  (eps:R)(Rgt eps R0) ->
  (Ex[N:nat] (n,m:nat)(ge n N) -> (ge m N) -> (Rlt (R_dist (Un n) (Un m)) eps)).

Definition Un_growing : Prop := (n:nat)(Rle (Un n) (Un (S n))).

Lemma EUn_noempty : (ExT [r:R] (EUn r)).
Proof.
  Exists (Un O); Exists O; Reflexivity.
Qed.

Lemma Un_in_EUn : (n:nat)(EUn (Un n)).
Proof.
  Intro n; Exists n; Reflexivity.
Qed.

Lemma Un_bound_imp : (x:R)((n:nat)(Rle (Un n) x)) -> (is_upper_bound EUn x).
Proof.
  Intros x bounded r (n,term); Rewrite term; Apply bounded.
Qed.

(* A growing, bounded sequence converges to its least upper bound *)

Lemma growing_prop : (n,m:nat)Un_growing -> (ge n m) -> (Rge (Un n) (Un m)).
Proof.
  Intros n m growing later; Apply Rle_ge; Elim later; [Balance | Intros k _ so_far].
  Exact (Rle_trans ? ? ? so_far (growing k)).
Qed.

Lemma Un_cv_crit : Un_growing -> (bound EUn) -> (ExT [l:R] (Un_cv l)).
Proof.
  Intros growing bounded; Case (complet EUn bounded EUn_noempty); Intros l lub.
  Exists l; Intros eps peps; Case (lub_approached EUn l eps lub peps); Intros r ((N,term),close).
  Exists N; Intros n later; Rewrite term in close; Case lub; Intros upper _.
  Unfold R_dist; Apply Rabsolu_def1.
  From2 peps '(upper ? (Un_in_EUn n)).
  From2 close '(growing_prop n N growing later).
Qed.

(* A Cauchy sequence is bounded *)

Lemma finite_greater : (N:nat)(ExT [M:R] (n:nat)(le n N) -> (Rle (Un n) M)).
Proof.
  Intro N; Exists (Rmax_N N); Elim N; Simpl.
  Intros n first; Rewrite <- (le_n_O_eq n first); Balance.
  Intros k bounded n within; Case (le_lt_or_eq n (S k) within).
  Intro earlier; Exact (Rle_trans ? ? ? (bounded n (lt_n_Sm_le n k earlier)) (RmaxLess2 ? ?)).
  Intro last; Rewrite last; Apply RmaxLess1.
Qed.

Lemma cauchy_bound : Cauchy_crit -> (bound EUn).
Proof.
  Intro cauchy; Case (cauchy R1 Rlt_R0_R1); Intros N close.
  Case (finite_greater N); Intros M bounded.
  Exists ``M+1``; Apply Un_bound_imp; Intro n; Case (le_or_lt N n); Intro order.
  Case (Rabsolu_def2 ? ? (close n N order (le_n N))); Intros below _.
  From2 below '(bounded N (le_n N)).
  From2 Rlt_R0_R1 '(bounded n (lt_le_weak n N order)).
Qed.

End sequence.

(* Power series *)

Section Isequence.

Variable An : nat->R.

Definition Pser : R->R->Prop := [x,l:R] (infinit_sum [n:nat](Rmult (An n) (pow x n)) l).

End Isequence.

Lemma GP_infinite : (x:R) (Rlt (Rabsolu x) R1) -> (Pser ([n:nat] R1) x (Rinv(Rminus R1 x))).
Proof.
  Intros x small eps peps; Case (Rabsolu_def2 ? ? small); Intros below _.
  Generalize (Rgt_minus R1 x below); Unfold Rgt; Intro gap.
  Case (pow_lt_1_zero x small ``eps*(1-x)`` (Rmult_lt_pos ? ? peps gap)); Intros N vanishes.
  Exists N; Intros n later; Rewrite R_dist_sym; Unfold R_dist.
  Replace (sum_f_R0 [n:nat]``1*(pow x n)`` n) with ``(1-(pow x (S n)))/(1-x)``.
  Replace ``/(1-x)-(1-(pow x (S n)))/(1-x)`` with ``(pow x (S n))*/(1-x)``; [Idtac | Calculate].
  Rewrite Rabsolu_mult; Rewrite (Rabsolu_pos_eq ? (Rlt_le ? ? (Rlt_Rinv ? gap))).
  Replace eps with ``eps*(1-x)*/(1-x)``; [Idtac | Calculate].
  Exact (Rlt_monotony_r ? ? ? (Rlt_Rinv ? gap) (vanishes (S n) (le_S N n later))).
  Elim n; Simpl; [Idtac | Intros k sum; Rewrite <- sum]; Calculate.
Qed.
