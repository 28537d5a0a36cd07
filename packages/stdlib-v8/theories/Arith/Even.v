(* Parity as two mutually inductive predicates. *)

Require Import Coq.Arith.PeanoNat.

Notation even := Nat.Even_alt (only parsing).
Notation odd := Nat.Odd_alt (only parsing).
Notation even_O := Nat.Even_alt_O (only parsing).
Notation even_S := Nat.Even_alt_S (only parsing).
Notation odd_S := Nat.Odd_alt_S (only parsing).
Notation even_equiv := Nat.Even_alt_Even (only parsing).
Notation odd_equiv := Nat.Odd_alt_Odd (only parsing).
Notation even_ind := Nat.Even_alt_ind (only parsing).
Notation odd_ind := Nat.Odd_alt_ind (only parsing).

Local Lemma even_test (n : nat) : even n <-> Nat.even n = true.
Proof. exact (iff_trans (Nat.Even_alt_Even n) (iff_sym (Nat.even_spec n))). Qed.

Local Lemma odd_test (n : nat) : odd n <-> negb (Nat.even n) = true.
Proof. exact (iff_trans (Nat.Odd_alt_Odd n) (iff_sym (Nat.odd_spec n))). Qed.

(* Turns each parity into a boolean, and checks the truth table. *)
Local Ltac by_table :=
  repeat match goal with
    | |- context [even ?x] => generalize (even_test x); generalize (even x)
    | |- context [odd ?x] => generalize (odd_test x); generalize (odd x)
    end;
  rewrite ?Nat.even_add, ?Nat.even_mul;
  repeat match goal with |- context [Nat.even ?x] => destruct (Nat.even x) end;
  simpl; intros; assert (true = true) by reflexivity; assert (false <> true) by discriminate; tauto.

Lemma even_or_odd (n : nat) : even n \/ odd n.
Proof. by_table. Qed.

Lemma not_even_and_odd (n : nat) : even n -> odd n -> False.
Proof. by_table. Qed.

Lemma even_plus_split (n m : nat) : even (n + m) -> even n /\ even m \/ odd n /\ odd m.
Proof. by_table. Qed.

Lemma odd_plus_split (n m : nat) : odd (n + m) -> odd n /\ even m \/ even n /\ odd m.
Proof. by_table. Qed.

Lemma even_even_plus (n m : nat) : even n -> even m -> even (n + m).
Proof. by_table. Qed.

Lemma odd_plus_l (n m : nat) : odd n -> even m -> odd (n + m).
Proof. by_table. Qed.

Lemma odd_plus_r (n m : nat) : even n -> odd m -> odd (n + m).
Proof. by_table. Qed.

Lemma odd_even_plus (n m : nat) : odd n -> odd m -> even (n + m).
Proof. by_table. Qed.

Lemma even_plus_aux (n m : nat) :
  (odd (n + m) <-> odd n /\ even m \/ even n /\ odd m) /\ (even (n + m) <-> even n /\ even m \/ odd n /\ odd m).
Proof. by_table. Qed.

Lemma even_plus_even_inv_r (n m : nat) : even (n + m) -> even n -> even m.
Proof. by_table. Qed.

Lemma even_plus_even_inv_l (n m : nat) : even (n + m) -> even m -> even n.
Proof. by_table. Qed.

Lemma even_plus_odd_inv_r (n m : nat) : even (n + m) -> odd n -> odd m.
Proof. by_table. Qed.

Lemma even_plus_odd_inv_l (n m : nat) : even (n + m) -> odd m -> odd n.
Proof. by_table. Qed.

Lemma odd_plus_even_inv_l (n m : nat) : odd (n + m) -> odd m -> even n.
Proof. by_table. Qed.

Lemma odd_plus_even_inv_r (n m : nat) : odd (n + m) -> odd n -> even m.
Proof. by_table. Qed.

Lemma odd_plus_odd_inv_l (n m : nat) : odd (n + m) -> even m -> odd n.
Proof. by_table. Qed.

Lemma odd_plus_odd_inv_r (n m : nat) : odd (n + m) -> even n -> odd m.
Proof. by_table. Qed.

Lemma even_mult_aux (n m : nat) : (odd (n * m) <-> odd n /\ odd m) /\ (even (n * m) <-> even n \/ even m).
Proof. by_table. Qed.

Lemma even_mult_l (n m : nat) : even n -> even (n * m).
Proof. by_table. Qed.

Lemma even_mult_r (n m : nat) : even m -> even (n * m).
Proof. by_table. Qed.

Lemma even_mult_inv_r (n m : nat) : even (n * m) -> odd n -> even m.
Proof. by_table. Qed.

Lemma even_mult_inv_l (n m : nat) : even (n * m) -> odd m -> even n.
Proof. by_table. Qed.

Lemma odd_mult (n m : nat) : odd n -> odd m -> odd (n * m).
Proof. by_table. Qed.

Lemma odd_mult_inv_l (n m : nat) : odd (n * m) -> odd n.
Proof. by_table. Qed.

Lemma odd_mult_inv_r (n m : nat) : odd (n * m) -> odd m.
Proof. by_table. Qed.

Lemma even_odd_dec (n : nat) : {even n} + {odd n}.
Proof. induction n as [| n [E | O]]; [left | right | left]; constructor; assumption. Defined.

#[global] Hint Constructors Nat.Even_alt Nat.Odd_alt : arith.
#[global] Hint Resolve even_even_plus odd_even_plus odd_plus_l odd_plus_r even_mult_l even_mult_r odd_mult : arith.
