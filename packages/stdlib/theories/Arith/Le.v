(* The order [le] on [nat]: it is a partial order, with [O] as its least element. *)

Theorem le_n_S : (n,m:nat)(le n m)->(le (S n) (S m)).
Proof.
  Induction 1; Auto.
Qed.

Theorem le_trans : (n,m,p:nat)(le n m)->(le m p)->(le n p).
Proof.
  Induction 2; Auto.
Qed.

Theorem le_n_Sn : (n:nat)(le n (S n)).
Proof.
  Auto.
Qed.

Theorem le_O_n : (n:nat)(le O n).
Proof.
  Induction n; Auto.
Qed.

Hints Resolve le_n_S le_n_Sn le_O_n le_n_S le_trans : arith v62.

(* Predecessor and successor *)

Theorem le_pred_n : (n:nat)(le (pred n) n).
Proof.
  Destruct n; Simpl; Auto.
Qed.

Hints Resolve le_pred_n : arith v62.

Theorem le_trans_S : (n,m:nat)(le (S n) m)->(le n m).
Proof.
  Induction 1; Auto.
Qed.

Hints Immediate le_trans_S : arith v62.

Theorem le_S_n : (n,m:nat)(le (S n) (S m))->(le n m).
Proof.
  Intros n m H; Change (le n (pred (S m))); Case H; Simpl.
  Apply le_n.
  Exact (le_trans_S n).
Qed.

Hints Immediate le_S_n : arith v62.

Theorem le_Sn_O : (n:nat)~(le (S n) O).
Proof.
  Intros n H; Change (IsSucc O); Case H; Simpl; Trivial.
Qed.

Hints Resolve le_Sn_O : arith v62.

Theorem le_Sn_n : (n:nat)~(le (S n) n).
Proof.
  Induction n.
  Apply le_Sn_O.
  Intros p IH H; Apply IH; Apply le_S_n; Exact H.
Qed.

Hints Resolve le_Sn_n : arith v62.

(* Antisymmetry *)

Theorem le_antisym : (n,m:nat)(le n m)->(le m n)->n=m.
Proof.
  Destruct 1; Trivial.
  Intros p below above; Case (le_Sn_n p); Apply le_trans with n; Assumption.
Qed.

Hints Immediate le_antisym : arith v62.

Theorem le_n_O_eq : (n:nat)(le n O)->O=n.
Proof.
  Intros n H; Exact (le_antisym O n (le_O_n n) H).
Qed.

Hints Immediate le_n_O_eq : arith v62.

(* Induction on two ordered numbers at once *)

Lemma le_elim_rel :
  (P:nat->nat->Prop)
  ((p:nat)(P O p))->((p,q:nat)(le p q)->(P p q)->(P (S p) (S q)))->(n,m:nat)(le n m)->(P n m).
Proof.
  Intros P zero step; Induction n; Trivial.
  Intros p IH; Destruct m.
  Intro H; Case (le_Sn_O p H).
  Intros q H; Generalize (le_S_n p q H); Auto.
Qed.
