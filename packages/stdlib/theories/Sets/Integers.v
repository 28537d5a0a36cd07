(* The natural numbers as a totally ordered set, which is infinite. *)

Require Export Finite_sets.
Require Export Constructive_sets.
Require Export Classical_Type.
Require Export Classical_sets.
Require Export Powerset.
Require Export Powerset_facts.
Require Export Powerset_Classical_facts.
Require Export Gt.
Require Export Lt.
Require Export Le.
Require Export Finite_sets_facts.
Require Export Image.
Require Export Infinite_sets.
Require Export Compare_dec.
Require Export Relations_1.
Require Export Partial_Order.
Require Export Cpo.

Section Integers_sect.

Inductive Integers : (Ensemble nat) :=
  Integers_defn : (x:nat) (In nat Integers x).

Hints Resolve Integers_defn.

(* The order *)

Lemma le_reflexive : (Reflexive nat le).
Proof.
  Exact le_n.
Qed.

Lemma le_antisym : (Antisymmetric nat le).
Proof.
  Intros x y xy yx; Case (le_antisym x y xy yx); Reflexivity.
Qed.

Lemma le_trans : (Transitive nat le).
Proof.
  Exact le_trans.
Qed.

Hints Resolve le_reflexive le_antisym le_trans.

Lemma le_Order : (Order nat le).
Proof.
  Split; Trivial.
Qed.

Hints Resolve le_Order.

Lemma triv_nat : (n:nat) (In nat Integers n).
Proof.
  Exact Integers_defn.
Qed.

Hints Resolve triv_nat.

Definition nat_po : (PO nat) :=
  (Definition_of_PO nat Integers le (Inhabited_intro nat Integers O (Integers_defn O)) le_Order).

Hints Unfold nat_po.

Lemma le_total_order : (Totally_ordered nat nat_po Integers).
Proof.
  Split; Simpl; Intros _ x y _; Case (le_or_lt x y); Auto with arith.
Qed.

Hints Resolve le_total_order.

(* Finite sets are bounded, and the whole set is not *)

Lemma Finite_subset_has_lub :
  (X:(Ensemble nat)) (Finite nat X) -> (EXT m: nat | (Upper_Bound nat nat_po X m)).
Proof.
  Intros X finite; Elim finite.
  Exists O; Split; Simpl; [Trivial | Intros y member; Case member].
  Intros A _ (m,(_,above)) x _; Simpl in above; Case (le_or_lt x m); Intro order.
  Exists m; Split; Simpl; [Trivial | Intros y member].
  Case (Add_inv nat A x y member); [Auto | Intro same; Case same; Exact order].
  Exists x; Split; Simpl; [Trivial | Intros y member].
  Case (Add_inv nat A x y member); [Intro old | Intro same; Case same; Apply le_n].
  Exact (le_trans y m x (above y old) (lt_le_weak m x order)).
Qed.

Lemma Integers_has_no_ub : ~(EXT m:nat | (Upper_Bound nat nat_po Integers m)).
Proof.
  Intros (m,(_,above)); Exact (le_Sn_n m (above (S m) (triv_nat (S m)))).
Qed.

Lemma Integers_infinite : ~(Finite nat Integers).
Proof.
  Intro finite; Exact (Integers_has_no_ub (Finite_subset_has_lub Integers finite)).
Qed.

End Integers_sect.
