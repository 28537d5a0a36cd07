(* The tactic [SplitAbsolu], which removes absolute values by cases on their arguments' signs. *)

Require Export Rbasic_fun.

(* Splits on each test of a sign in the conclusion. *)
Tactic Definition SplitAbs :=
  Match Context With
  | [|- [(case_Rabsolu ?1)]] -> Case (case_Rabsolu ?1); Try SplitAbs.

(* Hypotheses with an absolute value join the conclusion, and come back once it is split. *)
Tactic Definition SplitAbsolu :=
  Match Context With
  | [id : [(Rabsolu ?)] |- ?] -> Generalize id; Clear id; Try SplitAbsolu
  | [|- [(Rabsolu ?1)]] -> Unfold Rabsolu; Try SplitAbs; Intros.
