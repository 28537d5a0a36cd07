(* Equality of natural numbers is decidable, so its proofs are unique; so are those of [<=]. *)

Require Import Coq.Logic.Decidable Coq.Arith.PeanoNat.
Require Coq.Logic.Eqdep_dec.

Notation eq_nat_dec := Nat.eq_dec (only parsing).

Lemma O_or_S (n : nat) : {m : nat | S m = n} + {0 = n}.
Proof. destruct n as [| n]; [right | left; exists n]; reflexivity. Defined.

Lemma dec_eq_nat (n m : nat) : decidable (n = m).
Proof. destruct (Nat.eq_dec n m) as [E | N]; [left; exact E | right; exact N]. Defined.

#[global] Hint Resolve O_or_S Nat.eq_dec : arith.

Definition UIP_nat := Eqdep_dec.UIP_dec Nat.eq_dec.

Lemma le_unique (m n : nat) (le_mn1 le_mn2 : m <= n) : le_mn1 = le_mn2.
Proof.
  revert le_mn1 le_mn2. induction n as [n IH] using (well_founded_ind Nat.lt_wf_0). intro p.
  enough (cast : forall k (q : m <= k) (e : n = k), eq_rect n (le m) p k e = q) by exact (fun q => cast n q eq_refl).
  destruct p as [| n p]; intros k q; destruct q as [| k q]; intro e.
  - rewrite (UIP_nat _ _ e eq_refl). reflexivity.
  - exfalso. rewrite e in q. exact (Nat.nle_succ_diag_l k q).
  - exfalso. apply (Nat.nle_succ_diag_l n). rewrite e. exact p.
  - destruct (eq_add_S n k e). rewrite (UIP_nat _ _ e eq_refl), (IH n (le_n _) p q). reflexivity.
Qed.
