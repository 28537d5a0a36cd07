(* Multiplication on [nat]: its algebraic laws, and its compatibility with the orders. *)

Require Export Plus.
Require Export Minus.
Require Export Lt.

(* Distributivity *)

Lemma mult_plus_distr : (n,m,p:nat)(mult (plus n m) p)=(plus (mult n p) (mult m p)).
Proof.
  Induction n; Simpl; Trivial.
  Intros k IH m p; Rewrite IH; Apply plus_assoc_l.
Qed.

Hints Resolve mult_plus_distr : arith v62.

Lemma mult_plus_distr_r : (n,m,p:nat)(mult n (plus m p))=(plus (mult n m) (mult n p)).
Proof.
  Induction n; Simpl; Trivial.
  Intros k IH m p; Rewrite IH; Apply plus_permute_2_in_4.
Qed.

Lemma mult_minus_distr : (n,m,p:nat)(mult (minus n m) p)=(minus (mult n p) (mult m p)).
Proof.
  Intros n m p; Pattern n m; Apply nat_double_ind; Simpl; Auto with arith.
  Intros a b IH; Rewrite IH; Apply minus_plus_simpl.
Qed.

Hints Resolve mult_minus_distr : arith v62.

Lemma mult_O_le : (n,m:nat)(m=O) \/ (le n (mult m n)).
Proof.
  Destruct m; Simpl; Auto with arith.
Qed.

Hints Resolve mult_O_le : arith v62.

(* Associativity, unit and commutativity *)

Lemma mult_assoc_r : (n,m,p:nat)(mult (mult n m) p)=(mult n (mult m p)).
Proof.
  Induction n; Simpl; Trivial.
  Intros k IH m p; Rewrite <- IH; Apply mult_plus_distr.
Qed.

Hints Resolve mult_assoc_r : arith v62.

Lemma mult_assoc_l : (n,m,p:nat)(mult n (mult m p))=(mult (mult n m) p).
Proof.
  Intros; Symmetry; Apply mult_assoc_r.
Qed.

Hints Resolve mult_assoc_l : arith v62.

Lemma mult_1_n : (n:nat)(mult (S O) n)=n.
Proof.
  Simpl; Auto.
Qed.

Hints Resolve mult_1_n : arith v62.

Lemma mult_sym : (n,m:nat)(mult n m)=(mult m n).
Proof.
  Induction n; Simpl; Auto.
  Intros k IH m; Rewrite IH; Rewrite plus_sym; Apply mult_n_Sm.
Qed.

Hints Resolve mult_sym : arith v62.

Lemma mult_n_1 : (n:nat)(mult n (S O))=n.
Proof.
  Induction n; Simpl; Auto.
Qed.

Hints Resolve mult_n_1 : arith v62.

(* Multiplication and the orders *)

Lemma mult_le : (m,n,p:nat)(le n p)->(le (mult m n) (mult m p)).
Proof.
  Induction m; Simpl; Trivial.
  Intros; Apply le_plus_plus; Auto.
Qed.

Hints Resolve mult_le : arith.

Lemma mult_lt : (m,n,p:nat)(lt n p)->(lt (mult (S m) n) (mult (S m) p)).
Proof.
  Intros; Simpl; Apply lt_le_plus_plus; Auto with arith.
Qed.

Hints Resolve mult_lt : arith.

Lemma mult_le_conv_1 : (m,n,p:nat)(le (mult (S m) n) (mult (S m) p))->(le n p).
Proof.
  Intros m n p H; Case (le_or_lt n p); Trivial.
  Intro above; Case (le_not_lt ? ? H); Apply mult_lt; Exact above.
Qed.

(* A tail-recursive multiplication *)

Fixpoint mult_acc [s,m,n:nat] : nat :=
  Cases n of O => s | (S p) => (mult_acc (tail_plus m s) m p) end.

Lemma mult_acc_aux : (n,s,m:nat)(plus s (mult n m))=(mult_acc s m n).
Proof.
  Induction n; Simpl; Auto.
  Intros k IH s m; Rewrite <- IH; Rewrite <- plus_tail_plus; Rewrite (plus_sym m s).
  Apply plus_assoc_l.
Qed.

Definition tail_mult := [n,m:nat](mult_acc O m n).

Lemma mult_tail_mult : (n,m:nat)(mult n m)=(tail_mult n m).
Proof.
  Intro n; Exact (mult_acc_aux n O).
Qed.

(* [TailSimpl] turns the tail-recursive operations into the usual ones, then simplifies. *)

Tactic Definition TailSimpl :=
  Repeat Rewrite <- plus_tail_plus; Repeat Rewrite <- mult_tail_mult; Simpl.
