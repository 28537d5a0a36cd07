(* The tactic [Ring] for structures with an equivalence in place of equality. *)

Require Export Setoid_ring_theory.
Require Export Quote.
Require Setoid_ring_normalize.

Declare ML Module "ring".
