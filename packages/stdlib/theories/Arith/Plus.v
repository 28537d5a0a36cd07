(* Addition on [nat]: its algebraic laws, and its compatibility with the orders. *)

Require Le.
Require Lt.

(* Commutativity, associativity and cancellation *)

Lemma plus_sym : (n,m:nat)(plus n m)=(plus m n).
Proof.
  Induction n; Simpl; Auto.
  Intros p IH m; Rewrite IH; Apply plus_n_Sm.
Qed.

Hints Immediate plus_sym : arith v62.

Lemma plus_Snm_nSm : (n,m:nat)(plus (S n) m)=(plus n (S m)).
Proof.
  Exact plus_n_Sm.
Qed.

Lemma simpl_plus_l : (n,m,p:nat)(plus n m)=(plus n p)->m=p.
Proof.
  Induction n; Simpl; Auto.
Qed.

Lemma plus_assoc_l : (n,m,p:nat)(plus n (plus m p))=(plus (plus n m) p).
Proof.
  Induction n; Simpl; Auto.
Qed.

Hints Resolve plus_assoc_l : arith v62.

Lemma plus_permute : (n,m,p:nat)(plus n (plus m p))=(plus m (plus n p)).
Proof.
  Intros; Do 2 Rewrite plus_assoc_l; Rewrite (plus_sym n m); Reflexivity.
Qed.

Lemma plus_assoc_r : (n,m,p:nat)(plus (plus n m) p)=(plus n (plus m p)).
Proof.
  Induction n; Simpl; Auto.
Qed.

Hints Resolve plus_assoc_r : arith v62.

(* Addition and [le] *)

Lemma simpl_le_plus_l : (p,n,m:nat)(le (plus p n) (plus p m))->(le n m).
Proof.
  Induction p; Simpl; Auto with arith.
Qed.

Lemma le_reg_l : (n,m,p:nat)(le n m)->(le (plus p n) (plus p m)).
Proof.
  Induction p; Simpl; Auto with arith.
Qed.

Hints Resolve le_reg_l : arith v62.

Lemma le_reg_r : (a,b,c:nat)(le a b)->(le (plus a c) (plus b c)).
Proof.
  Induction 1; Simpl; Auto.
Qed.

Hints Resolve le_reg_r : arith v62.

Lemma le_plus_plus : (n,m,p,q:nat)(le n m)->(le p q)->(le (plus n p) (plus m q)).
Proof.
  Intros; Apply le_trans with (plus n q); Auto with arith.
Qed.

Lemma le_plus_l : (n,m:nat)(le n (plus n m)).
Proof.
  Induction n; Simpl; Auto with arith.
Qed.

Hints Resolve le_plus_l : arith v62.

Lemma le_plus_r : (n,m:nat)(le m (plus n m)).
Proof.
  Induction n; Simpl; Auto with arith.
Qed.

Hints Resolve le_plus_r : arith v62.

Theorem le_plus_trans : (n,m,p:nat)(le n m)->(le n (plus m p)).
Proof.
  Intros; Apply le_trans with m; Auto with arith.
Qed.

Hints Resolve le_plus_trans : arith v62.

(* Addition and [lt] *)

Lemma simpl_lt_plus_l : (n,m,p:nat)(lt (plus p n) (plus p m))->(lt n m).
Proof.
  Induction p; Simpl; Auto with arith.
Qed.

Lemma lt_reg_l : (n,m,p:nat)(lt n m)->(lt (plus p n) (plus p m)).
Proof.
  Induction p; Simpl; Auto with arith.
Qed.

Hints Resolve lt_reg_l : arith v62.

Lemma lt_reg_r : (n,m,p:nat)(lt n m)->(lt (plus n p) (plus m p)).
Proof.
  Intro n; Exact (le_reg_r (S n)).
Qed.

Hints Resolve lt_reg_r : arith v62.

Theorem lt_plus_trans : (n,m,p:nat)(lt n m)->(lt n (plus m p)).
Proof.
  Intro n; Exact (le_plus_trans (S n)).
Qed.

Hints Immediate lt_plus_trans : arith v62.

Lemma le_lt_plus_plus : (n,m,p,q:nat)(le n m)->(lt p q)->(lt (plus n p) (plus m q)).
Proof.
  Intros; Apply le_lt_trans with (plus m p); Auto with arith.
Qed.

Lemma lt_le_plus_plus : (n,m,p,q:nat)(lt n m)->(le p q)->(lt (plus n p) (plus m q)).
Proof.
  Intro n; Exact (le_plus_plus (S n)).
Qed.

Lemma lt_plus_plus : (n,m,p,q:nat)(lt n m)->(lt p q)->(lt (plus n p) (plus m q)).
Proof.
  Intros; Apply lt_le_plus_plus; Auto with arith.
Qed.

(* Small sums, and sums of four terms *)

Lemma plus_is_O : (m,n:nat)(plus m n)=O->m=O /\ n=O.
Proof.
  Destruct m; Simpl; Auto.
  Intros; Discriminate.
Qed.

Lemma plus_is_one : (m,n:nat)(plus m n)=(S O)->{m=O /\ n=(S O)}+{m=(S O) /\ n=O}.
Proof.
  Destruct m; Simpl; Auto.
  Intros p n H; Right; Case (plus_is_O p n); Auto.
Qed.

Lemma plus_permute_2_in_4 : (a,b,c,d:nat)(plus (plus a b) (plus c d))=(plus (plus a c) (plus b d)).
Proof.
  Intros; Do 2 Rewrite plus_assoc_r; Rewrite (plus_permute b c d); Reflexivity.
Qed.

(* A tail-recursive addition *)

Fixpoint plus_acc [s,n:nat] : nat :=
  Cases n of O => s | (S p) => (plus_acc (S s) p) end.

Definition tail_plus := [n,m:nat](plus_acc m n).

Lemma plus_tail_plus : (n,m:nat)(plus n m)=(tail_plus n m).
Proof.
  Unfold tail_plus; Induction n; Simpl; Trivial.
  Intros p IH m; Rewrite <- IH; Apply plus_n_Sm.
Qed.
