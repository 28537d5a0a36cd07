(* Equality of natural numbers as a recursive predicate, and older names for its test. *)

Require Import Coq.Arith.PeanoNat.

Fixpoint eq_nat (n m : nat) {struct n} : Prop :=
  match n with
  | O => match m with O => True | S _ => False end
  | S n1 => match m with O => False | S m1 => eq_nat n1 m1 end
  end.

Lemma eq_nat_refl (n : nat) : eq_nat n n.
Proof. induction n; simpl; trivial. Qed.

Lemma eq_eq_nat (n m : nat) : n = m -> eq_nat n m.
Proof. intros []. apply eq_nat_refl. Qed.

Lemma eq_nat_eq (n m : nat) : eq_nat n m -> n = m.
Proof.
  revert m. induction n as [| n IH]; intros [| m] E; try contradiction; [reflexivity | exact (f_equal S (IH m E))].
Qed.

Lemma eq_nat_is_eq (n m : nat) : eq_nat n m <-> n = m.
Proof. exact (conj (eq_nat_eq n m) (eq_eq_nat n m)). Qed.

Lemma eq_nat_elim (n : nat) (P : nat -> Prop) : P n -> forall m : nat, eq_nat n m -> P m.
Proof. intros p m E. rewrite <- (eq_nat_eq n m E). exact p. Qed.

Lemma eq_nat_decide (n m : nat) : {eq_nat n m} + {~ eq_nat n m}.
Proof. revert m. induction n as [| n IH]; intros [| m]; simpl; auto. Defined.

#[global] Hint Resolve eq_nat_refl : arith.
#[global] Hint Immediate eq_eq_nat eq_nat_eq : arith.

Notation beq_nat := Nat.eqb (only parsing).
Notation beq_nat_true_iff := Nat.eqb_eq (only parsing).
Notation beq_nat_false_iff := Nat.eqb_neq (only parsing).

Local Lemma beq_nat_refl_stt (n : nat) : true = (n =? n).
Proof. symmetry. apply Nat.eqb_refl. Qed.
Notation beq_nat_refl := beq_nat_refl_stt.

Local Lemma beq_nat_true_stt (n m : nat) : (n =? m) = true -> n = m.
Proof. apply Nat.eqb_eq. Qed.
Notation beq_nat_true := beq_nat_true_stt.

Local Lemma beq_nat_false_stt (n m : nat) : (n =? m) = false -> n <> m.
Proof. apply Nat.eqb_neq. Qed.
Notation beq_nat_false := beq_nat_false_stt.

Local Lemma beq_nat_eq_stt (n m : nat) : true = (n =? m) -> n = m.
Proof. intro E. apply Nat.eqb_eq. symmetry. exact E. Qed.
Notation beq_nat_eq := beq_nat_eq_stt.
