(* Teaches [lia] division on [N]. *)

Require Import Coq.NArith.BinNat Coq.micromega.Zify Coq.omega.PreOmega.

Local Open Scope N_scope.

Lemma N_quotient (x y : N) :
  about (x / y) (x = y * (x / y) + x mod y /\ (y <> 0 -> x mod y < y) /\ (y = 0 -> x / y = 0)).
Proof. apply N_division. Qed.

Lemma N_remainder (x y : N) : about (x mod y) (x = y * (x / y) + x mod y).
Proof. exact (proj1 (N_division x y)). Qed.

Add Lia Rules N_quotient N_remainder.
