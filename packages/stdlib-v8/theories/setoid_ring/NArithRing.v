Require Export Coq.setoid_ring.Ring.
Require Import Coq.PArith.BinPosDef Coq.NArith.BinNatDef Coq.micromega.Arithmetic.

Lemma Nth : semi_ring_theory 0%N 1%N N.add N.mul (@eq N).
Proof. split; lia. Qed.

Lemma positive_test : forall p q, Pos.eqb p q = true -> p = q.
Proof. induction p as [p IH | p IH |]; intros [q | q |] H; try discriminate H; rewrite ?(IH q H); reflexivity. Qed.

Local Lemma N_test : forall n m, N.eqb n m = true -> n = m.
Proof. intros [| p] [| q] H; try discriminate H; rewrite ?(positive_test p q H); reflexivity. Qed.

Add Ring Nr : Nth (decidable N_test).
