(* Notations for programs that carry proofs. *)

Require Export Coq.Program.Tactics.
Require Import Coq.Bool.Sumbool.

Declare Scope program_scope.
Delimit Scope program_scope with prg.

Notation "!" := (False_rect _ _) : program_scope.
Notation "` t" := (proj1_sig t) (at level 10, t at next level) : program_scope.

Notation dec := sumbool_of_bool.
Notation in_left := (@left _ _ _).
Notation in_right := (@right _ _ _).
