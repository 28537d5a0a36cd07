(* More ways to compare two natural numbers. *)

Lemma not_eq_sym : (A:Set)(p,q:A)~p=q->~(q=p).
Proof.
  Exact sym_not_eq.
Qed.

Hints Immediate not_eq_sym : arith.

Require Arith.
Require Peano_dec.
Require Compare_dec.

Definition le_or_le_S := le_le_S_dec.

Definition compare := gt_eq_gt_dec.

Lemma le_dec : (n,m:nat){le n m}+{le m n}.
Proof.
  Exact le_ge_dec.
Qed.

Definition lt_or_eq := [n,m:nat]{(gt m n)}+{n=m}.

Lemma le_decide : (n,m:nat)(le n m)->(lt_or_eq n m).
Proof.
  Exact le_lt_eq_dec.
Qed.

Lemma le_le_S_eq : (p,q:nat)(le p q)->(le (S p) q) \/ (p=q).
Proof.
  Exact le_lt_or_eq.
Qed.

Lemma discrete_nat : (m,n:nat)(lt m n)->(S m)=n \/ (EX r:nat | n=(S (S (plus m r)))).
Proof.
  Destruct 1; Auto.
  Intros k below; Right; Exists (minus k (S m)); Apply eq_S; Exact (le_plus_minus (S m) k below).
Qed.

Require Export Wf_nat.
Require Export Min.
