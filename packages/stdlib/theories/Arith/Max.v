(* The greater of two natural numbers. *)

Require Arith.

Fixpoint max [n:nat] : nat->nat :=
  [m:nat]
  Cases n m of
    O _ => m
  | (S n') O => n
  | (S n') (S m') => (S (max n' m'))
  end.

Lemma max_SS : (n,m:nat)(S (max n m))=(max (S n) (S m)).
Proof.
  Trivial.
Qed.

Lemma max_sym : (n,m:nat)(max n m)=(max m n).
Proof.
  Induction n; Destruct m; Simpl; Auto.
Qed.

Lemma max_l : (n,m:nat)(le m n)->(max n m)=n.
Proof.
  Intros n m H; Rewrite max_sym; Pattern m n; Apply le_elim_rel; Simpl; Auto.
Qed.

Lemma max_r : (n,m:nat)(le n m)->(max n m)=m.
Proof.
  Intros; Rewrite max_sym; Apply max_l; Assumption.
Qed.

Lemma le_max_l : (n,m:nat)(le n (max n m)).
Proof.
  Induction n; Destruct m; Simpl; Auto with arith.
Qed.

Lemma le_max_r : (n,m:nat)(le m (max n m)).
Proof.
  Induction n; Destruct m; Simpl; Auto with arith.
Qed.

Hints Resolve max_r max_l le_max_l le_max_r : arith v62.

(* The maximum is one of its arguments *)

Lemma max_dec : (n,m:nat){(max n m)=n}+{(max n m)=m}.
Proof.
  Induction n; Destruct m; Simpl; Auto.
  Intro p; Case (H p); Auto.
Qed.

Lemma max_case : (n,m:nat)(P:nat->Set)(P n)->(P m)->(P (max n m)).
Proof.
  Intros n m P first second; Case (max_dec n m); Intro H; Rewrite H; Assumption.
Qed.

Lemma max_case2 : (n,m:nat)(P:nat->Prop)(P n)->(P m)->(P (max n m)).
Proof.
  Intros n m P first second; Case (max_dec n m); Intro H; Rewrite H; Assumption.
Qed.
