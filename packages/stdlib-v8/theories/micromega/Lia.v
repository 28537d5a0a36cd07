(* The tactics [lia] and [nia]. Scripts that require only this module count on what it loads in Coq: rewriting with
   equivalences, the hints of [arith], and qualified names of lists and numbers. *)

Require Export Coq.micromega.Arithmetic.
Require Coq.Setoids.Setoid Coq.Classes.Morphisms_Prop Coq.Arith.Arith_base Coq.Lists.List Coq.ZArith.BinInt.
