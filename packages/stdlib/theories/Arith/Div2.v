(* Halving and doubling on [nat], and what they say about parity. *)

Require Lt.
Require Plus.
Require Compare_dec.
Require Even.

Fixpoint div2 [n:nat] : nat :=
  Cases n of
    O => O
  | (S O) => O
  | (S (S n')) => (S (div2 n'))
  end.

Lemma ind_0_1_SS : (P:nat->Prop)(P O)->(P (S O))->((n:nat)(P n)->(P (S (S n))))->(n:nat)(P n).
Proof.
  Intros P zero one step n; Cut (P n) /\ (P (S n)).
  Tauto.
  Elim n; [Idtac | Destruct 1]; Auto.
Qed.

Lemma lt_div2 : (n:nat)(lt O n)->(lt (div2 n) n).
Proof.
  Intro n; Pattern n; Apply ind_0_1_SS; Simpl; Auto.
  Destruct n0; Auto with arith.
Qed.

Hints Resolve lt_div2 : arith.

(* Parity in terms of halving *)

Lemma even_odd_div2 :
  (n:nat)((even n) <-> (div2 n)=(div2 (S n))) /\ ((odd n) <-> (S (div2 n))=(div2 (S n))).
Proof.
  Induction n.
  Split; Split; Intro H; Auto with arith; Inversion H.
  Intros p ((even_half,half_even),(odd_half,half_odd)).
  Change ((even (S p)) <-> (div2 (S p))=(S (div2 p))) /\
    ((odd (S p)) <-> (S (div2 (S p)))=(S (div2 p))).
  Split; Split; Intro H.
  Inversion_clear H; Symmetry; Auto.
  Auto with arith.
  Inversion_clear H; Symmetry; Auto.
  Injection H; Auto with arith.
Qed.

Lemma even_div2 : (n:nat)(even n)->(div2 n)=(div2 (S n)).
Proof.
  Intro n; Case (even_odd_div2 n); Tauto.
Qed.

Lemma div2_even : (n:nat)(div2 n)=(div2 (S n))->(even n).
Proof.
  Intro n; Case (even_odd_div2 n); Tauto.
Qed.

Lemma odd_div2 : (n:nat)(odd n)->(S (div2 n))=(div2 (S n)).
Proof.
  Intro n; Case (even_odd_div2 n); Tauto.
Qed.

Lemma div2_odd : (n:nat)(S (div2 n))=(div2 (S n))->(odd n).
Proof.
  Intro n; Case (even_odd_div2 n); Tauto.
Qed.

Hints Resolve even_div2 div2_even odd_div2 div2_odd : arith.

(* Doubling *)

Definition double := [n:nat](plus n n).

Hints Unfold double : arith.

Lemma double_S : (n:nat)(double (S n))=(S (S (double n))).
Proof.
  Intro n; Unfold double; Simpl; Auto.
Qed.

Hints Resolve double_S : arith.

Lemma even_odd_double :
  (n:nat)((even n) <-> n=(double (div2 n))) /\ ((odd n) <-> n=(S (double (div2 n)))).
Proof.
  Intro n; Pattern n; Apply ind_0_1_SS.
  Split; Split; Intro H; Auto with arith; Inversion H.
  Split; Split; Intro H; Auto with arith; Inversion_clear H; Inversion H0.
  Intros p ((even_twice,twice_even),(odd_twice,twice_odd)); Simpl; Rewrite double_S.
  Split; Split; Intro H.
  Inversion_clear H; Inversion_clear H0; Auto.
  Injection H; Auto with arith.
  Inversion_clear H; Inversion_clear H0; Auto.
  Injection H; Auto with arith.
Qed.

Lemma even_double : (n:nat)(even n)->n=(double (div2 n)).
Proof.
  Intro n; Case (even_odd_double n); Tauto.
Qed.

Lemma double_even : (n:nat)n=(double (div2 n))->(even n).
Proof.
  Intro n; Case (even_odd_double n); Tauto.
Qed.

Lemma odd_double : (n:nat)(odd n)->n=(S (double (div2 n))).
Proof.
  Intro n; Case (even_odd_double n); Tauto.
Qed.

Lemma double_odd : (n:nat)n=(S (double (div2 n)))->(odd n).
Proof.
  Intro n; Case (even_odd_double n); Tauto.
Qed.

Hints Resolve even_double double_even odd_double double_odd : arith.

Lemma even_2n : (n:nat)(even n)->{p:nat | n=(double p)}.
Proof.
  Intros n H; Exists (div2 n); Auto with arith.
Qed.

Lemma odd_S2n : (n:nat)(odd n)->{p:nat | n=(S (double p))}.
Proof.
  Intros n H; Exists (div2 n); Auto with arith.
Qed.
