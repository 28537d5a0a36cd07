(* Subtraction on [nat], which stops at [O]. *)

Require Lt.
Require Le.

Fixpoint minus [n:nat] : nat->nat :=
  [m:nat]
  Cases n m of
    O _ => O
  | (S k) O => (S k)
  | (S k) (S l) => (minus k l)
  end.

Lemma minus_plus_simpl : (n,m,p:nat)(minus n m)=(minus (plus p n) (plus p m)).
Proof.
  Induction p; Trivial.
Qed.

Hints Resolve minus_plus_simpl : arith v62.

Lemma minus_n_O : (n:nat)n=(minus n O).
Proof.
  Destruct n; Trivial.
Qed.

Hints Resolve minus_n_O : arith v62.

Lemma minus_n_n : (n:nat)O=(minus n n).
Proof.
  Induction n; Trivial.
Qed.

Hints Resolve minus_n_n : arith v62.

(* Subtraction undoes addition *)

Lemma plus_minus : (n,m,p:nat)n=(plus m p)->p=(minus n m).
Proof.
  Intros n m p H; Rewrite H; Elim m; Simpl; Auto with arith.
Qed.

Hints Immediate plus_minus : arith v62.

Lemma minus_plus : (n,m:nat)(minus (plus n m) n)=m.
Proof.
  Intros; Symmetry; Apply plus_minus; Reflexivity.
Qed.

Hints Resolve minus_plus : arith v62.

Lemma le_plus_minus : (n,m:nat)(le n m)->m=(plus n (minus m n)).
Proof.
  Intros n m H; Pattern n m; Apply le_elim_rel; Simpl; Auto with arith.
Qed.

Hints Resolve le_plus_minus : arith v62.

Lemma le_plus_minus_r : (n,m:nat)(le n m)->(plus n (minus m n))=m.
Proof.
  Intros; Symmetry; Auto with arith.
Qed.

Hints Resolve le_plus_minus_r : arith v62.

(* Subtraction and the orders *)

Lemma minus_Sn_m : (n,m:nat)(le m n)->(S (minus n m))=(minus (S n) m).
Proof.
  Intros n m H; Apply plus_minus; Rewrite <- plus_n_Sm; Auto with arith.
Qed.

Hints Resolve minus_Sn_m : arith v62.

Lemma lt_minus : (n,m:nat)(le m n)->(lt O m)->(lt (minus n m) n).
Proof.
  Intros n m H; Pattern m n; Apply le_elim_rel; Trivial.
  Intros p absurd; Case (lt_n_n O absurd).
  Destruct p; Simpl; Auto with arith.
  Intro q; Rewrite <- minus_n_O; Auto.
Qed.

Hints Resolve lt_minus : arith v62.

Lemma lt_O_minus_lt : (n,m:nat)(lt O (minus n m))->(lt m n).
Proof.
  Intros n m; Pattern n m; Apply nat_double_ind; Simpl; Auto with arith.
  Intros p absurd; Case (lt_n_n O absurd).
Qed.

Hints Immediate lt_O_minus_lt : arith v62.

Theorem pred_of_minus : (x:nat)(pred x)=(minus x (S O)).
Proof.
  Destruct x; Simpl; Auto with arith.
Qed.

Theorem inj_minus_aux : (x,y:nat)~(le y x)->(minus x y)=O.
Proof.
  Intros x y; Pattern x y; Apply nat_double_ind; Simpl; Trivial.
  Destruct 1; Apply le_O_n.
  Intros n m IH above; Apply IH; Intro; Auto with arith.
Qed.
