(* More decisions on the order of natural numbers. *)

Require Export Coq.Arith.Wf_nat Coq.Arith.Min Coq.Arith.Max.
Require Import Coq.Arith.Compare_dec Coq.micromega.Arithmetic.

Definition le_or_le_S := le_le_S_dec.
Definition Pcompare := gt_eq_gt_dec.
Definition lt_or_eq (n m : nat) := {m > n} + {n = m}.

Lemma le_dec (n m : nat) : {n <= m} + {m <= n}.
Proof. apply le_ge_dec. Qed.

Lemma le_decide (n m : nat) : n <= m -> lt_or_eq n m.
Proof. apply le_lt_eq_dec. Qed.

Lemma le_le_S_eq (n m : nat) : n <= m -> S n <= m \/ n = m.
Proof. lia. Qed.

Lemma discrete_nat (n m : nat) : n < m -> S n = m \/ (exists r : nat, m = S (S (n + r))).
Proof. intro L. destruct (le_lt_eq_dec _ _ L); [right; exists (m - n - 2) | left]; lia. Qed.
