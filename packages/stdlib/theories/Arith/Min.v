(* The smaller of two natural numbers. *)

Require Arith.

Fixpoint min [n:nat] : nat->nat :=
  [m:nat]
  Cases n m of
    O _ => O
  | (S n') O => O
  | (S n') (S m') => (S (min n' m'))
  end.

Lemma min_SS : (n,m:nat)(S (min n m))=(min (S n) (S m)).
Proof.
  Trivial.
Qed.

Lemma min_sym : (n,m:nat)(min n m)=(min m n).
Proof.
  Induction n; Destruct m; Simpl; Auto.
Qed.

Lemma min_l : (n,m:nat)(le n m)->(min n m)=n.
Proof.
  Intros n m H; Pattern n m; Apply le_elim_rel; Simpl; Auto.
Qed.

Lemma min_r : (n,m:nat)(le m n)->(min n m)=m.
Proof.
  Intros; Rewrite min_sym; Apply min_l; Assumption.
Qed.

Lemma le_min_l : (n,m:nat)(le (min n m) n).
Proof.
  Induction n; Destruct m; Simpl; Auto with arith.
Qed.

Lemma le_min_r : (n,m:nat)(le (min n m) m).
Proof.
  Induction n; Destruct m; Simpl; Auto with arith.
Qed.

Hints Resolve min_l min_r le_min_l le_min_r : arith v62.

(* The minimum is one of its arguments *)

Lemma min_dec : (n,m:nat){(min n m)=n}+{(min n m)=m}.
Proof.
  Induction n; Destruct m; Simpl; Auto.
  Intro p; Case (H p); Auto.
Qed.

Lemma min_case : (n,m:nat)(P:nat->Set)(P n)->(P m)->(P (min n m)).
Proof.
  Intros n m P first second; Case (min_dec n m); Intro H; Rewrite H; Assumption.
Qed.

Lemma min_case2 : (n,m:nat)(P:nat->Prop)(P n)->(P m)->(P (min n m)).
Proof.
  Intros n m P first second; Case (min_dec n m); Intro H; Rewrite H; Assumption.
Qed.
