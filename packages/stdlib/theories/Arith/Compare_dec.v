(* The orders on [nat] are decidable. *)

Require Le.
Require Lt.
Require Gt.
Require Decidable.

(* Comparisons that programs can use *)

Theorem zerop : (n:nat){n=O}+{lt O n}.
Proof.
  Destruct n; Auto with arith.
Qed.

Theorem lt_eq_lt_dec : (n,m:nat){(lt n m)}+{n=m}+{(lt m n)}.
Proof.
  Induction n.
  Destruct m; Auto with arith.
  Intros p IH; Destruct m; Auto with arith.
  Intro q; Case (IH q); [Destruct 1 | Idtac]; Auto with arith.
Qed.

Lemma gt_eq_gt_dec : (n,m:nat)({(gt m n)}+{n=m})+{(gt n m)}.
Proof.
  Exact lt_eq_lt_dec.
Qed.

Lemma le_lt_dec : (n,m:nat){le n m}+{lt m n}.
Proof.
  Induction n; Auto with arith.
  Intros p IH; Destruct m; Auto with arith.
  Intro q; Case (IH q); Auto with arith.
Qed.

Lemma le_le_S_dec : (n,m:nat){le n m}+{le (S m) n}.
Proof.
  Exact le_lt_dec.
Qed.

Lemma le_ge_dec : (n,m:nat){le n m}+{ge n m}.
Proof.
  Intros n m; Case (le_lt_dec n m); Auto with arith.
Qed.

Theorem le_gt_dec : (n,m:nat){(le n m)}+{(gt n m)}.
Proof.
  Exact le_lt_dec.
Qed.

Theorem le_lt_eq_dec : (n,m:nat)(le n m)->{(lt n m)}+{n=m}.
Proof.
  Intros n m H; Case (lt_eq_lt_dec n m); Trivial.
  Intro above; Elim (le_not_lt n m H above).
Qed.

(* Decidability as a proposition *)

Theorem dec_le : (x,y:nat)(decidable (le x y)).
Proof.
  Intros x y; Unfold decidable; Case (le_lt_dec x y); Auto with arith.
Qed.

Theorem dec_lt : (x,y:nat)(decidable (lt x y)).
Proof.
  Intros x y; Exact (dec_le (S x) y).
Qed.

Theorem dec_gt : (x,y:nat)(decidable (gt x y)).
Proof.
  Intros x y; Exact (dec_lt y x).
Qed.

Theorem dec_ge : (x,y:nat)(decidable (ge x y)).
Proof.
  Intros x y; Exact (dec_le y x).
Qed.

(* Negated comparisons *)

Theorem not_eq : (x,y:nat)~x=y->(lt x y) \/ (lt y x).
Proof.
  Exact nat_total_order.
Qed.

Theorem not_le : (x,y:nat)~(le x y)->(gt x y).
Proof.
  Intros x y; Case (le_gt_dec x y); Tauto.
Qed.

Theorem not_gt : (x,y:nat)~(gt x y)->(le x y).
Proof.
  Intros x y; Case (le_gt_dec x y); Tauto.
Qed.

Theorem not_ge : (x,y:nat)~(ge x y)->(lt x y).
Proof.
  Intros x y; Exact (not_le y x).
Qed.

Theorem not_lt : (x,y:nat)~(lt x y)->(ge x y).
Proof.
  Intros x y; Exact (not_gt y x).
Qed.
