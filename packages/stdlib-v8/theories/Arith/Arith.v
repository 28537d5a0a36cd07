(* The theory of natural numbers, and [ring] on them. *)

Require Export Coq.Arith.Arith_base.
Require Export Coq.setoid_ring.ArithRing.
