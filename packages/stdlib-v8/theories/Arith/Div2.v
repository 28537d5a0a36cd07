(* Halves and doubles, with the parity of [Even]. *)

Require Import Coq.Arith.PeanoNat.
Require Import Coq.Arith.Even.

Notation div2 := Nat.div2 (only parsing).
Notation lt_div2 := Nat.lt_div2 (only parsing).
Notation double := Nat.double (only parsing).
Notation double_S := Nat.double_S (only parsing).
Notation double_plus := Nat.double_add (only parsing).
Notation div2_double := Nat.div2_double (only parsing).
Notation div2_double_plus_one := Nat.div2_succ_double (only parsing).

Lemma ind_0_1_SS (P : nat -> Prop) : P 0 -> P 1 -> (forall n : nat, P n -> P (S (S n))) -> forall n : nat, P n.
Proof.
  intros P0 P1 step n. enough (both : P n /\ P (S n)) by exact (proj1 both).
  induction n as [| n [IH IH']]; auto.
Qed.

Lemma even_div2 (n : nat) : even n -> Nat.div2 n = Nat.div2 (S n).
Proof. intro E. apply Nat.Even_div2, even_equiv, E. Qed.

Lemma odd_div2 (n : nat) : odd n -> S (Nat.div2 n) = Nat.div2 (S n).
Proof. intro O. apply Nat.Odd_div2, odd_equiv, O. Qed.

Lemma div2_even (n : nat) : Nat.div2 n = Nat.div2 (S n) -> even n.
Proof. intro E. apply even_equiv, Nat.div2_Even, E. Qed.

Lemma div2_odd (n : nat) : S (Nat.div2 n) = Nat.div2 (S n) -> odd n.
Proof. intro E. apply odd_equiv, Nat.div2_Odd, E. Qed.

Lemma even_double (n : nat) : even n -> n = Nat.double (Nat.div2 n).
Proof. intro E. apply Nat.Even_double, even_equiv, E. Qed.

Lemma odd_double (n : nat) : odd n -> n = S (Nat.double (Nat.div2 n)).
Proof. intro O. apply Nat.Odd_double, odd_equiv, O. Qed.

Lemma double_even (n : nat) : n = Nat.double (Nat.div2 n) -> even n.
Proof. intro E. apply even_equiv, Nat.double_Even, E. Qed.

Lemma double_odd (n : nat) : n = S (Nat.double (Nat.div2 n)) -> odd n.
Proof. intro E. apply odd_equiv, Nat.double_Odd, E. Qed.

Lemma even_odd_div2 (n : nat) : (even n <-> Nat.div2 n = Nat.div2 (S n)) /\ (odd n <-> S (Nat.div2 n) = Nat.div2 (S n)).
Proof. exact (conj (conj (even_div2 n) (div2_even n)) (conj (odd_div2 n) (div2_odd n))). Qed.

Lemma even_odd_double (n : nat) :
  (even n <-> n = Nat.double (Nat.div2 n)) /\ (odd n <-> n = S (Nat.double (Nat.div2 n))).
Proof. exact (conj (conj (even_double n) (double_even n)) (conj (odd_double n) (double_odd n))). Qed.

Lemma even_2n (n : nat) : even n -> {p : nat | n = Nat.double p}.
Proof. intro E. exists (div2 n). exact (even_double n E). Defined.

Lemma odd_S2n (n : nat) : odd n -> {p : nat | n = S (Nat.double p)}.
Proof. intro O. exists (div2 n). exact (odd_double n O). Defined.

#[global] Hint Unfold Nat.double : arith.
#[global] Hint Resolve Nat.lt_div2 even_div2 div2_even odd_div2 div2_odd Nat.double_S : arith.
#[global] Hint Resolve even_double double_even odd_double double_odd : arith.
