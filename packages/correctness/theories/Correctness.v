(* Proofs of annotated imperative programs: the commands [Correctness], [Global Variable] and
   [Show Programs], and all that their obligations mention. *)

Require Export Refine.
Require Export Tuples.
Require Export ProgInt.
Require Export ProgBool.
Require Export ProgWf.
Require Export Arrays.

Declare ML Module "correctness".
