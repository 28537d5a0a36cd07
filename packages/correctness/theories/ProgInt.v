(* The integers of programs are those of [ZArith]. *)

Require Export ZArith.
Require Export ZArith_dec.

Theorem Znotzero : (x:Z){`x <> 0`}+{`x = 0`}.
Proof.
  Intro x; Exact (Z_noteq_dec x `0`).
Qed.
