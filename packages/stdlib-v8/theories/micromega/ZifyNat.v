(* Teaches [lia] division on [nat]. *)

Require Import Coq.Arith.PeanoNat Coq.micromega.Zify Coq.omega.PreOmega.

Local Open Scope nat_scope.

Lemma nat_quotient (x y : nat) :
  about (x / y) (x = y * (x / y) + x mod y /\ (y <> 0 -> x mod y < y) /\ (y = 0 -> x / y = 0)).
Proof. apply nat_division. Qed.

Lemma nat_remainder (x y : nat) : about (x mod y) (x = y * (x / y) + x mod y).
Proof. exact (proj1 (nat_division x y)). Qed.

Add Lia Rules nat_quotient nat_remainder.
