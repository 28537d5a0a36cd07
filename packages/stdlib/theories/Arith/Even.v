(* Even and odd numbers, and the parity of sums and products. *)

Inductive even : nat->Prop :=
  even_O : (even O)
| even_S : (n:nat)(odd n)->(even (S n))
with odd : nat->Prop :=
  odd_S : (n:nat)(even n)->(odd (S n)).

Hint constr_even : arith := Constructors even.
Hint constr_odd : arith := Constructors odd.

Lemma even_or_odd : (n:nat)(even n) \/ (odd n).
Proof.
  Induction n; [Idtac | Destruct 1]; Auto with arith.
Qed.

Lemma even_odd_dec : (n:nat){(even n)}+{(odd n)}.
Proof.
  Induction n; [Idtac | Destruct 1]; Auto with arith.
Qed.

Lemma not_even_and_odd : (n:nat)(even n)->(odd n)->False.
Proof.
  Induction n.
  Intros _ is_odd; Inversion is_odd.
  Intros p IH is_even is_odd; Inversion is_even; Inversion is_odd; Auto.
Qed.

(* The parity of a sum *)

Lemma even_plus_aux :
  (n,m:nat)
  ((odd (plus n m)) <-> (odd n) /\ (even m) \/ (even n) /\ (odd m))
  /\ ((even (plus n m)) <-> (even n) /\ (even m) \/ (odd n) /\ (odd m)).
Proof.
  Intros n m; Elim n; Simpl.
  Generalize even_O (not_even_and_odd O); Tauto.
  Intros p ((odd_cases,odd_sum),(even_cases,even_sum)); Split; Split.
  Intro H; Inversion_clear H; Case even_cases; Trivial; Destruct 1; Auto with arith.
  Intros [(H,other) | (H,other)]; Inversion_clear H; Auto with arith.
  Intro H; Inversion_clear H; Case odd_cases; Trivial; Destruct 1; Auto with arith.
  Intros [(H,other) | (H,other)]; Inversion_clear H; Auto with arith.
Qed.

Lemma even_even_plus : (n,m:nat)(even n)->(even m)->(even (plus n m)).
Proof.
  Intros n m; Case (even_plus_aux n m); Intros _; Tauto.
Qed.

Lemma odd_even_plus : (n,m:nat)(odd n)->(odd m)->(even (plus n m)).
Proof.
  Intros n m; Case (even_plus_aux n m); Intros _; Tauto.
Qed.

Lemma even_plus_even_inv_r : (n,m:nat)(even (plus n m))->(even n)->(even m).
Proof.
  Intros n m; Case (even_plus_aux n m); Intros _; Generalize (not_even_and_odd n); Tauto.
Qed.

Lemma even_plus_even_inv_l : (n,m:nat)(even (plus n m))->(even m)->(even n).
Proof.
  Intros n m; Case (even_plus_aux n m); Intros _; Generalize (not_even_and_odd m); Tauto.
Qed.

Lemma even_plus_odd_inv_r : (n,m:nat)(even (plus n m))->(odd n)->(odd m).
Proof.
  Intros n m; Case (even_plus_aux n m); Intros _; Generalize (not_even_and_odd n); Tauto.
Qed.

Lemma even_plus_odd_inv_l : (n,m:nat)(even (plus n m))->(odd m)->(odd n).
Proof.
  Intros n m; Case (even_plus_aux n m); Intros _; Generalize (not_even_and_odd m); Tauto.
Qed.

Hints Resolve even_even_plus odd_even_plus : arith.

Lemma odd_plus_l : (n,m:nat)(odd n)->(even m)->(odd (plus n m)).
Proof.
  Intros n m; Case (even_plus_aux n m); Intros H _; Tauto.
Qed.

Lemma odd_plus_r : (n,m:nat)(even n)->(odd m)->(odd (plus n m)).
Proof.
  Intros n m; Case (even_plus_aux n m); Intros H _; Tauto.
Qed.

Lemma odd_plus_even_inv_l : (n,m:nat)(odd (plus n m))->(odd m)->(even n).
Proof.
  Intros n m; Case (even_plus_aux n m); Intros H _; Generalize (not_even_and_odd m); Tauto.
Qed.

Lemma odd_plus_even_inv_r : (n,m:nat)(odd (plus n m))->(odd n)->(even m).
Proof.
  Intros n m; Case (even_plus_aux n m); Intros H _; Generalize (not_even_and_odd n); Tauto.
Qed.

Lemma odd_plus_odd_inv_l : (n,m:nat)(odd (plus n m))->(even m)->(odd n).
Proof.
  Intros n m; Case (even_plus_aux n m); Intros H _; Generalize (not_even_and_odd m); Tauto.
Qed.

Lemma odd_plus_odd_inv_r : (n,m:nat)(odd (plus n m))->(even n)->(odd m).
Proof.
  Intros n m; Case (even_plus_aux n m); Intros H _; Generalize (not_even_and_odd n); Tauto.
Qed.

Hints Resolve odd_plus_l odd_plus_r : arith.

(* The parity of a product *)

Lemma even_mult_aux :
  (n,m:nat)
  ((odd (mult n m)) <-> (odd n) /\ (odd m)) /\ ((even (mult n m)) <-> (even n) \/ (even m)).
Proof.
  Intros n m.
  Cut ((even n) \/ (even m)->(even (mult n m))) /\ ((odd n)->(odd m)->(odd (mult n m))).
  Generalize (not_even_and_odd (mult n m)); Case (even_or_odd n); Case (even_or_odd m); Tauto.
  Elim n; Simpl.
  Split; [Auto with arith | Intro H; Inversion H].
  Intros p (even_product,odd_product); Split.
  Intros [H | H]; [Inversion_clear H; Case (even_or_odd m) | Idtac]; Auto with arith.
  Intro H; Inversion_clear H; Auto with arith.
Qed.

Lemma even_mult_l : (n,m:nat)(even n)->(even (mult n m)).
Proof.
  Intros n m; Case (even_mult_aux n m); Tauto.
Qed.

Lemma even_mult_r : (n,m:nat)(even m)->(even (mult n m)).
Proof.
  Intros n m; Case (even_mult_aux n m); Tauto.
Qed.

Hints Resolve even_mult_l even_mult_r : arith.

Lemma even_mult_inv_r : (n,m:nat)(even (mult n m))->(odd n)->(even m).
Proof.
  Intros n m; Case (even_mult_aux n m); Generalize (not_even_and_odd n); Tauto.
Qed.

Lemma even_mult_inv_l : (n,m:nat)(even (mult n m))->(odd m)->(even n).
Proof.
  Intros n m; Case (even_mult_aux n m); Generalize (not_even_and_odd m); Tauto.
Qed.

Lemma odd_mult : (n,m:nat)(odd n)->(odd m)->(odd (mult n m)).
Proof.
  Intros n m; Case (even_mult_aux n m); Tauto.
Qed.

Hints Resolve even_mult_l even_mult_r odd_mult : arith.

Lemma odd_mult_inv_l : (n,m:nat)(odd (mult n m))->(odd n).
Proof.
  Intros n m; Case (even_mult_aux n m); Tauto.
Qed.

Lemma odd_mult_inv_r : (n,m:nat)(odd (mult n m))->(odd m).
Proof.
  Intros n m; Case (even_mult_aux n m); Tauto.
Qed.
