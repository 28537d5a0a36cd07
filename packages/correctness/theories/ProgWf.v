(* Well-founded orders on [Z], for the variants of loops and of recursive functions. *)

Require ZArith.
Require Export Wf_nat.

(* Counting down to a bound *)

Definition Zwf := [c:Z][x,y:Z] `c <= x` /\ `c <= y` /\ `x < y`.

Lemma Zwf_well_founded : (c:Z)(well_founded Z (Zwf c)).
Proof.
  Intro c; Apply well_founded_lt_compat with f:=[z:Z](absolu `z-c`).
  Intros x y (above,(_,less)); Apply absolu_lt; Split.
  Exact (Zle_left c x above).
  Exact (Zlt_reg_r x y `-c` less).
Qed.

Hints Resolve Zwf_well_founded : datatypes v62.

(* Counting up to a bound *)

Definition Zwf_up := [c:Z][x,y:Z] `y < x <= c`.

Lemma Zwf_up_well_founded : (c:Z)(well_founded Z (Zwf_up c)).
Proof.
  Intro c; Apply well_founded_lt_compat with f:=[z:Z](absolu `c-z`).
  Intros x y (more,below); Apply absolu_lt; Split.
  Exact (Zle_left x c below).
  Unfold Zminus; Apply Zlt_reg_l; Unfold Zlt; Rewrite <- Zcompare_Zopp; Exact more.
Qed.

Hints Resolve Zwf_up_well_founded : datatypes v62.
