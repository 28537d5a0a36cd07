(* The factorial. *)

Require Import Coq.Arith.PeanoNat.

Fixpoint fact (n : nat) : nat := match n with O => 1 | S n => S n * fact n end.

Lemma lt_O_fact (n : nat) : 0 < fact n.
Proof. induction n as [| n IH]; [apply le_n | exact (Nat.add_pos_l _ _ IH)]. Qed.

Lemma fact_neq_0 (n : nat) : fact n <> 0.
Proof. apply Nat.neq_0_lt_0, lt_O_fact. Qed.

Lemma fact_le (n m : nat) : n <= m -> fact n <= fact m.
Proof. intro L. induction L as [| m _ IH]; [apply le_n | exact (Nat.le_trans _ _ _ IH (Nat.le_add_r _ _))]. Qed.
