(* Euclidean division, with its specification in its type. *)

Require Import Coq.Arith.PeanoNat.

Inductive diveucl (a b : nat) : Set := divex : forall q r, b > r -> a = q * b + r -> diveucl a b.

Lemma eucl_dev (n : nat) : n > 0 -> forall m : nat, diveucl m n.
Proof.
  intros L m. exists (m / n) (m mod n); [apply Nat.mod_upper_bound, Nat.neq_0_lt_0, L |].
  rewrite Nat.mul_comm. apply Nat.div_mod_eq.
Defined.

Lemma quotient (n : nat) : n > 0 -> forall m : nat, {q : nat | exists r : nat, m = q * n + r /\ n > r}.
Proof. intros L m. destruct (eucl_dev n L m) as [q r bound E]. exists q, r. auto. Defined.

Lemma modulo (n : nat) : n > 0 -> forall m : nat, {r : nat | exists q : nat, m = q * n + r /\ n > r}.
Proof. intros L m. destruct (eucl_dev n L m) as [q r bound E]. exists r, q. auto. Defined.
