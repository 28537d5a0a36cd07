(* The order [gt] on [nat]. Each fact mirrors one about [lt]. *)

Require Le.
Require Lt.
Require Plus.

Theorem gt_Sn_O : (n:nat)(gt (S n) O).
Proof.
  Exact lt_O_Sn.
Qed.

Hints Resolve gt_Sn_O : arith v62.

Theorem gt_Sn_n : (n:nat)(gt (S n) n).
Proof.
  Exact lt_n_Sn.
Qed.

Hints Resolve gt_Sn_n : arith v62.

Theorem le_S_gt : (n,m:nat)(le (S n) m)->(gt m n).
Proof.
  Trivial.
Qed.

Hints Immediate le_S_gt : arith v62.

Theorem gt_n_S : (n,m:nat)(gt n m)->(gt (S n) (S m)).
Proof.
  Unfold gt; Auto with arith.
Qed.

Hints Resolve gt_n_S : arith v62.

(* Transitivity *)

Theorem gt_trans_S : (n,m,p:nat)(gt (S n) m)->(gt m p)->(gt n p).
Proof.
  Unfold gt; Intros; Apply lt_le_trans with m; Auto with arith.
Qed.

Theorem le_gt_trans : (n,m,p:nat)(le m n)->(gt m p)->(gt n p).
Proof.
  Unfold gt; Intros; Apply lt_le_trans with m; Assumption.
Qed.

Theorem gt_le_trans : (n,m,p:nat)(gt n m)->(le p m)->(gt n p).
Proof.
  Unfold gt; Intros; Apply le_lt_trans with m; Assumption.
Qed.

Hints Resolve gt_trans_S le_gt_trans gt_le_trans : arith v62.

(* The order is strict *)

Lemma le_not_gt : (n,m:nat)(le n m)->~(gt n m).
Proof.
  Exact le_not_lt.
Qed.

Hints Resolve le_not_gt : arith v62.

Lemma gt_antirefl : (n:nat)~(gt n n).
Proof.
  Exact lt_n_n.
Qed.

Hints Resolve gt_antirefl : arith v62.

Lemma gt_not_sym : (n,m:nat)(gt n m)->~(gt m n).
Proof.
  Intros n m; Exact (lt_not_sym m n).
Qed.

Lemma gt_not_le : (n,m:nat)(gt n m)->~(le n m).
Proof.
  Intros n m; Exact (lt_not_le m n).
Qed.

Hints Resolve gt_not_sym gt_not_le : arith v62.

Lemma gt_trans : (n,m,p:nat)(gt n m)->(gt m p)->(gt n p).
Proof.
  Unfold gt; Intros; Apply lt_trans with m; Assumption.
Qed.

(* Successor, predecessor and addition *)

Lemma gt_S_n : (n,p:nat)(gt (S p) (S n))->(gt p n).
Proof.
  Exact lt_S_n.
Qed.

Hints Immediate gt_S_n : arith v62.

Lemma gt_S_le : (n,p:nat)(gt (S p) n)->(le n p).
Proof.
  Exact lt_n_Sm_le.
Qed.

Hints Immediate gt_S_le : arith v62.

Lemma gt_le_S : (n,p:nat)(gt p n)->(le (S n) p).
Proof.
  Trivial.
Qed.

Hints Resolve gt_le_S : arith v62.

Lemma le_gt_S : (n,p:nat)(le n p)->(gt (S p) n).
Proof.
  Exact le_lt_n_Sm.
Qed.

Hints Resolve le_gt_S : arith v62.

Lemma gt_pred : (n,p:nat)(gt p (S n))->(gt (pred p) n).
Proof.
  Exact lt_pred.
Qed.

Hints Immediate gt_pred : arith v62.

Theorem gt_S : (n,m:nat)(gt (S n) m)->(gt n m) \/ (<nat>m=n).
Proof.
  Unfold gt; Intros; Apply le_lt_or_eq; Auto with arith.
Qed.

Theorem gt_O_eq : (n:nat)(gt n O) \/ (<nat>O=n).
Proof.
  Destruct n; Auto with arith.
Qed.

Lemma simpl_gt_plus_l : (n,m,p:nat)(gt (plus p n) (plus p m))->(gt n m).
Proof.
  Intros n m; Exact (simpl_lt_plus_l m n).
Qed.

Lemma gt_reg_l : (n,m,p:nat)(gt n m)->(gt (plus p n) (plus p m)).
Proof.
  Unfold gt; Auto with arith.
Qed.

Hints Resolve gt_reg_l : arith v62.
