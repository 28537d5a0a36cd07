(* The strict order [lt] on [nat], and how it combines with [le]. *)

Require Le.

(* Zero, successor and predecessor *)

Theorem lt_n_Sn : (n:nat)(lt n (S n)).
Proof.
  Auto.
Qed.

Hints Resolve lt_n_Sn : arith v62.

Theorem lt_S : (n,m:nat)(lt n m)->(lt n (S m)).
Proof.
  Auto.
Qed.

Hints Resolve lt_S : arith v62.

Theorem lt_n_S : (n,m:nat)(lt n m)->(lt (S n) (S m)).
Proof.
  Intros n m; Exact (le_n_S (S n) m).
Qed.

Hints Resolve lt_n_S : arith v62.

Theorem lt_S_n : (n,m:nat)(lt (S n) (S m))->(lt n m).
Proof.
  Intros n m; Exact (le_S_n (S n) m).
Qed.

Hints Immediate lt_S_n : arith v62.

Theorem lt_O_Sn : (n:nat)(lt O (S n)).
Proof.
  Unfold lt; Auto with arith.
Qed.

Hints Resolve lt_O_Sn : arith v62.

Theorem lt_n_O : (n:nat)~(lt n O).
Proof.
  Exact le_Sn_O.
Qed.

Hints Resolve lt_n_O : arith v62.

Theorem lt_n_n : (n:nat)~(lt n n).
Proof.
  Exact le_Sn_n.
Qed.

Hints Resolve lt_n_n : arith v62.

Lemma S_pred : (n,m:nat)(lt m n)->n=(S (pred n)).
Proof.
  Destruct 1; Trivial.
Qed.

Lemma lt_pred : (n,p:nat)(lt (S n) p)->(lt n (pred p)).
Proof.
  Destruct 1; Simpl; Trivial with arith.
  Exact (le_trans_S (S n)).
Qed.

Hints Immediate lt_pred : arith v62.

Lemma lt_pred_n_n : (n:nat)(lt O n)->(lt (pred n) n).
Proof.
  Destruct 1; Simpl; Auto.
Qed.

Hints Resolve lt_pred_n_n : arith v62.

(* From one order to the other *)

Theorem lt_le_S : (n,p:nat)(lt n p)->(le (S n) p).
Proof.
  Trivial.
Qed.

Hints Immediate lt_le_S : arith v62.

Theorem lt_n_Sm_le : (n,m:nat)(lt n (S m))->(le n m).
Proof.
  Exact le_S_n.
Qed.

Hints Immediate lt_n_Sm_le : arith v62.

Theorem le_lt_n_Sm : (n,m:nat)(le n m)->(lt n (S m)).
Proof.
  Exact le_n_S.
Qed.

Hints Immediate le_lt_n_Sm : arith v62.

Theorem lt_le_weak : (n,m:nat)(lt n m)->(le n m).
Proof.
  Exact le_trans_S.
Qed.

Hints Immediate lt_le_weak : arith v62.

Theorem neq_O_lt : (n:nat)~O=n->(lt O n).
Proof.
  Destruct n; Auto with arith.
  Destruct 1; Reflexivity.
Qed.

Hints Immediate neq_O_lt : arith v62.

Theorem lt_O_neq : (n:nat)(lt O n)->~O=n.
Proof.
  Destruct 1; Auto.
Qed.

Hints Immediate lt_O_neq : arith v62.

(* Transitivity *)

Theorem lt_trans : (n,m,p:nat)(lt n m)->(lt m p)->(lt n p).
Proof.
  Induction 2; Auto.
Qed.

Theorem lt_le_trans : (n,m,p:nat)(lt n m)->(le m p)->(lt n p).
Proof.
  Intro n; Exact (le_trans (S n)).
Qed.

Theorem le_lt_trans : (n,m,p:nat)(le n m)->(lt m p)->(lt n p).
Proof.
  Intros n m p H; Exact (le_trans (S n) (S m) p (le_n_S n m H)).
Qed.

Hints Resolve lt_trans lt_le_trans le_lt_trans : arith v62.

(* The order is total *)

Theorem le_lt_or_eq : (n,m:nat)(le n m)->(lt n m) \/ n=m.
Proof.
  Destruct 1; Auto with arith.
Qed.

Theorem le_or_lt : (n,m:nat)(le n m) \/ (lt m n).
Proof.
  Intros n m; Pattern n m; Apply nat_double_ind; Auto with arith.
  Destruct 1; Auto with arith.
Qed.

Theorem le_not_lt : (n,m:nat)(le n m)->~(lt m n).
Proof.
  Intros n m below above; Exact (lt_n_n n (le_lt_trans n m n below above)).
Qed.

Theorem lt_not_le : (n,m:nat)(lt n m)->~(le m n).
Proof.
  Intros n m below above; Exact (le_not_lt m n above below).
Qed.

Hints Immediate le_not_lt lt_not_le : arith v62.

Theorem lt_not_sym : (n,m:nat)(lt n m)->~(lt m n).
Proof.
  Intros; Apply le_not_lt; Auto with arith.
Qed.

Theorem nat_total_order : (m,n:nat)~m=n->(lt m n) \/ (lt n m).
Proof.
  Intros m n differ; Case (le_or_lt m n); Auto.
  Intro H; Case (le_lt_or_eq m n H); Tauto.
Qed.
