(* What every file starts with. *)

Require Export Coq.Init.Notations.
Require Export Coq.Init.Logic.
Require Export Coq.Init.Datatypes.
Require Export Coq.Init.Specif.
Require Coq.Init.Nat.
Require Export Coq.Init.Peano.
Require Export Coq.Init.Wf.
Require Export Coq.Init.Tactics.
Require Export Coq.Init.Transport.

(* A larger numeral would take too much room as a chain of [S]. *)
Number Notation nat (abstract after 100001 with Nat.of_num_uint) : nat_scope.
