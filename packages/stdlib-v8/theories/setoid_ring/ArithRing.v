Require Export Coq.setoid_ring.Ring.
Require Import Coq.micromega.Arithmetic.

Lemma natSRth : semi_ring_theory O (S O) plus mult (@eq nat).
Proof. split; lia. Qed.

Local Lemma nat_test : forall n m, Nat.eqb n m = true -> n = m.
Proof. induction n as [| n IH]; intros [| m] H; try discriminate H; [| rewrite (IH m H)]; reflexivity. Qed.

Add Ring natr : natSRth (decidable nat_test).
