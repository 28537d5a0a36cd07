(* The theory of natural numbers, with its older names and the hints of [arith]. *)

Require Export Coq.Arith.PeanoNat.
Require Export Coq.Arith.Le Coq.Arith.Lt Coq.Arith.Plus Coq.Arith.Gt Coq.Arith.Minus Coq.Arith.Mult.
Require Export Coq.Arith.Factorial Coq.Arith.Between Coq.Arith.Peano_dec Coq.Arith.Compare_dec.
Require Export Coq.Arith.EqNat Coq.Arith.Wf_nat.
