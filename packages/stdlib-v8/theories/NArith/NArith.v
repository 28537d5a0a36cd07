(* The theory of binary natural numbers, and [ring] on them. *)

Require Export Coq.Numbers.BinNums Coq.PArith.BinPos Coq.NArith.BinNat Coq.NArith.Nnat.
Require Export Coq.setoid_ring.NArithRing.
