(* Euclidean division on [nat]. *)

Require Mult.
Require Compare_dec.
Require Wf_nat.

Inductive diveucl [a,b:nat] : Set :=
  divex : (q,r:nat)(gt b r)->a=(plus (mult q b) r)->(diveucl a b).

Lemma eucl_dev : (b:nat)(gt b O)->(a:nat)(diveucl a b).
Proof.
  Intros b positive a; Pattern a; Apply lt_wf_rec; Intros n IH.
  Case (le_gt_dec b n); Intro compared.
  Case (IH (minus n b) (lt_minus n b compared positive)); Intros q r small sum.
  Apply divex with (S q) r; Trivial.
  Simpl; Rewrite plus_assoc_r; Rewrite <- sum; Apply le_plus_minus; Exact compared.
  Apply divex with O n; Trivial.
Qed.

Lemma quotient : (b:nat)(gt b O)->(a:nat){q:nat|(EX r:nat | (a=(plus (mult q b) r)) /\ (gt b r))}.
Proof.
  Intros b positive a; Case (eucl_dev b positive a); Intros q r small sum.
  Exists q; Exists r; Auto.
Qed.

Lemma modulo : (b:nat)(gt b O)->(a:nat){r:nat|(EX q:nat | (a=(plus (mult q b) r)) /\ (gt b r))}.
Proof.
  Intros b positive a; Case (eucl_dev b positive a); Intros q r small sum.
  Exists r; Exists q; Auto.
Qed.
