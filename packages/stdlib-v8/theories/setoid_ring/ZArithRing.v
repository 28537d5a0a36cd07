Require Export Coq.setoid_ring.Ring.
Require Import Coq.ZArith.BinIntDef Coq.micromega.Arithmetic Coq.setoid_ring.NArithRing.

Lemma Zth : ring_theory 0%Z 1%Z Z.add Z.mul Z.sub Z.opp (@eq Z).
Proof. split; lia. Qed.

Local Lemma Z_test : forall x y, Z.eqb x y = true -> x = y.
Proof. intros [| p | p] [| q | q] H; try discriminate H; rewrite ?(positive_test p q H); reflexivity. Qed.

Add Ring Zr : Zth (decidable Z_test).
