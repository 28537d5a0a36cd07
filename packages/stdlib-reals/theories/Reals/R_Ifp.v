(* The integer part and the fractional part of a real. *)

Require Export Rbase.
Require Omega.
Require Rcombine.

Definition Int_part : R->Z := [r:R]`(up r)-1`.

Definition frac_part : R->R := [r:R]``r-(IZR (Int_part r))``.

Section parts.

(* What determines [up] and [Int_part] *)

Lemma tech_up : (r:R)(z:Z) ``r < (IZR z)`` -> ``(IZR z) <= r+1`` -> z=(up r).
Proof.
  Intros r z low high; Case (archimed r); Intros above close.
  Apply single_z_r_R1 with r; Trivial; From close.
Qed.

Lemma up_tech : (r:R)(z:Z) ``(IZR z) <= r`` -> ``r < (IZR [`z+1`])`` -> `z+1`=(up r).
Proof.
  Intros r z low high; Apply tech_up; Trivial; Rewrite plus_IZR; Simpl; From low.
Qed.

Remark Int_part_unique : (r:R)(z:Z) ``(IZR z) <= r`` -> ``r < (IZR z)+1`` -> (Int_part r)=z.
Proof.
  Intros r z low high; Unfold Int_part; Rewrite <- (up_tech r z low); [Omega | Idtac].
  Rewrite plus_IZR; Exact high.
Qed.

Lemma fp_R0 : ``(frac_part 0) == 0``.
Proof.
  Unfold frac_part; Rewrite (Int_part_unique R0 `0`); Simpl; [Ring | Balance | From Rlt_R0_R1].
Qed.

(* Bounds *)

Lemma for_base_fp : (r:R) ``(IZR (up r))-r > 0`` /\ ``(IZR (up r))-r <= 1``.
Proof.
  Intro r; Case (archimed r); Intros above close; Split; [From above | Exact close].
Qed.

Lemma base_fp : (r:R) ``(frac_part r) >= 0`` /\ ``(frac_part r) < 1``.
Proof.
  Intro r; Case (archimed r); Intros above close; Unfold frac_part Int_part.
  Rewrite <- Z_R_minus; Simpl; Split; [From close | From above].
Qed.

Lemma base_Int_part : (r:R) ``(IZR (Int_part r)) <= r`` /\ ``(IZR (Int_part r))-r > -1``.
Proof.
  Intro r; Case (base_fp r); Unfold frac_part; Intros low high; Split; [From low | From high].
Qed.

Lemma Int_part_INR : (n:nat) (Int_part (INR n)) = (inject_nat n).
Proof.
  Intro n; Rewrite INR_IZR_INZ; Unfold INZ; Apply Int_part_unique; [Balance | From Rlt_R0_R1].
Qed.

Lemma fp_nat : (r:R) ``(frac_part r) == 0`` -> (EX c:Z | ``r == (IZR c)``).
Proof.
  Intros r zero; Exists (Int_part r); Exact (Rminus_eq ? ? zero).
Qed.

Lemma R0_fp_O : (r:R) ``0 <> (frac_part r)`` -> ``0 <> r``.
Proof.
  Intros r differ zero; Apply differ; Rewrite <- zero; Symmetry; Exact fp_R0.
Qed.

(* The parts of a difference *)

(* Reduces the value of an integer part to two bounds, with those of both fractions at hand. *)
Tactic Definition Bracket r1 r2 :=
  Case (base_fp r1); Case (base_fp r2); Unfold frac_part; Intros low2 high2 low1 high1 order;
  Apply Int_part_unique; Repeat (Rewrite <- Z_R_minus Orelse Rewrite plus_IZR); Simpl.

Lemma Rminus_Int_part1 :
  (r1,r2:R) ``(frac_part r1) >= (frac_part r2)``
  -> (Int_part ``r1-r2``)=`(Int_part r1)-(Int_part r2)`.
Proof.
  Intros r1 r2; Bracket r1 r2; [From order | From2 high1 low2].
Qed.

Lemma Rminus_Int_part2 :
  (r1,r2:R) ``(frac_part r1) < (frac_part r2)``
  -> (Int_part ``r1-r2``)=`(Int_part r1)-(Int_part r2)-1`.
Proof.
  Intros r1 r2; Bracket r1 r2; [From2 low1 high2 | From order].
Qed.

Lemma Rminus_fp1 :
  (r1,r2:R) ``(frac_part r1) >= (frac_part r2)``
  -> ``(frac_part (r1-r2)) == (frac_part r1)-(frac_part r2)``.
Proof.
  Intros r1 r2 order; Unfold frac_part; Rewrite (Rminus_Int_part1 r1 r2 order).
  Rewrite <- Z_R_minus; Ring.
Qed.

Lemma Rminus_fp2 :
  (r1,r2:R) ``(frac_part r1) < (frac_part r2)``
  -> ``(frac_part (r1-r2)) == (frac_part r1)-(frac_part r2)+1``.
Proof.
  Intros r1 r2 order; Unfold frac_part; Rewrite (Rminus_Int_part2 r1 r2 order).
  Do 2 Rewrite <- Z_R_minus; Simpl; Ring.
Qed.

(* The parts of a sum *)

Lemma plus_Int_part1 :
  (r1,r2:R) ``(frac_part r1)+(frac_part r2) >= 1``
  -> (Int_part ``r1+r2``)=`(Int_part r1)+(Int_part r2)+1`.
Proof.
  Intros r1 r2; Bracket r1 r2; [From order | From2 high1 high2].
Qed.

Lemma plus_Int_part2 :
  (r1,r2:R) ``(frac_part r1)+(frac_part r2) < 1``
  -> (Int_part ``r1+r2``)=`(Int_part r1)+(Int_part r2)`.
Proof.
  Intros r1 r2; Bracket r1 r2; [From2 low1 low2 | From order].
Qed.

Lemma plus_frac_part1 :
  (r1,r2:R) ``(frac_part r1)+(frac_part r2) >= 1``
  -> ``(frac_part (r1+r2)) == (frac_part r1)+(frac_part r2)-1``.
Proof.
  Intros r1 r2 order; Unfold frac_part; Rewrite (plus_Int_part1 r1 r2 order).
  Do 2 Rewrite plus_IZR; Simpl; Ring.
Qed.

Lemma plus_frac_part2 :
  (r1,r2:R) ``(frac_part r1)+(frac_part r2) < 1``
  -> ``(frac_part (r1+r2)) == (frac_part r1)+(frac_part r2)``.
Proof.
  Intros r1 r2 order; Unfold frac_part; Rewrite (plus_Int_part2 r1 r2 order).
  Rewrite plus_IZR; Ring.
Qed.

End parts.
