(* Multisets, as functions that count the occurrences of each element. *)

Require Permut.

Implicit Arguments On.

Section multiset_defs.

Variable A : Set.
Variable eqA : A->A->Prop.
Hypothesis Aeq_dec : (x,y:A){(eqA x y)}+{~(eqA x y)}.

Inductive multiset : Set :=
  Bag : (A->nat) -> multiset.

Definition EmptyBag := (Bag [a:A]O).

Definition SingletonBag :=
  [a:A] (Bag [a':A]Cases (Aeq_dec a a') of (left _) => (S O) | (right _) => O end).

Definition multiplicity : multiset -> A->nat := [m:multiset][a:A]let (f) = m in (f a).

(* Equality *)

Definition meq := [m1,m2:multiset] (a:A)(multiplicity m1 a)=(multiplicity m2 a).

Hints Unfold meq multiplicity.

Lemma meq_refl : (x:multiset)(meq x x).
Proof.
  Intros x a; Reflexivity.
Qed.

Hints Resolve meq_refl.

Lemma meq_trans : (x,y,z:multiset)(meq x y) -> (meq y z) -> (meq x z).
Proof.
  Intros x y z xy yz a; Rewrite (xy a); Apply yz.
Qed.

Lemma meq_sym : (x,y:multiset)(meq x y) -> (meq y x).
Proof.
  Intros x y xy a; Symmetry; Apply xy.
Qed.

Hints Immediate meq_sym.

(* Union *)

Definition munion := [m1,m2:multiset] (Bag [a:A](plus (multiplicity m1 a)(multiplicity m2 a))).

Lemma munion_empty_left : (x:multiset)(meq x (munion EmptyBag x)).
Proof.
  Intros x a; Reflexivity.
Qed.

Hints Resolve munion_empty_left.

Lemma munion_empty_right : (x:multiset)(meq x (munion x EmptyBag)).
Proof.
  Intros x a; Exact (plus_n_O (multiplicity x a)).
Qed.

Require Plus.

Lemma munion_comm : (x,y:multiset)(meq (munion x y) (munion y x)).
Proof.
  Intros x y a; Simpl; Apply plus_sym.
Qed.

Hints Resolve munion_comm.

Lemma munion_ass : (x,y,z:multiset)(meq (munion (munion x y) z) (munion x (munion y z))).
Proof.
  Intros x y z a; Simpl; Apply plus_assoc_r.
Qed.

Hints Resolve munion_ass.

Lemma meq_left : (x,y,z:multiset)(meq x y) -> (meq (munion x z) (munion y z)).
Proof.
  Intros x y z xy a; Simpl; Rewrite (xy a); Reflexivity.
Qed.

Hints Resolve meq_left.

Lemma meq_right : (x,y,z:multiset)(meq x y) -> (meq (munion z x) (munion z y)).
Proof.
  Intros x y z xy a; Simpl; Rewrite (xy a); Reflexivity.
Qed.

Hints Resolve meq_right.

(* Rearranging unions *)

Lemma munion_rotate : (x,y,z:multiset)(meq (munion x (munion y z)) (munion z (munion x y))).
Proof.
  Intros x y z; Exact (op_rotate ? munion meq munion_comm munion_ass meq_trans meq_sym x y z x).
Qed.

Lemma meq_congr : (x,y,z,t:multiset)(meq x y) -> (meq z t) -> (meq (munion x z) (munion y t)).
Proof.
  Exact (cong_congr ? munion meq meq_left meq_right meq_trans).
Qed.

Lemma munion_perm_left : (x,y,z:multiset)(meq (munion x (munion y z)) (munion y (munion x z))).
Proof.
  Exact (perm_left ? munion meq munion_comm munion_ass meq_left meq_trans meq_sym).
Qed.

Lemma multiset_twist1 :
  (x,y,z,t:multiset) (meq (munion x (munion (munion y z) t)) (munion (munion y (munion x t)) z)).
Proof.
  Exact (twist ? munion meq munion_comm munion_ass meq_left meq_right meq_trans meq_sym).
Qed.

Lemma multiset_twist2 :
  (x,y,z,t:multiset) (meq (munion x (munion (munion y z) t)) (munion (munion y (munion x z)) t)).
Proof.
  Intros x y z t; Apply meq_trans with (munion (munion x (munion y z)) t).
  Apply meq_sym; Apply munion_ass.
  Apply meq_left; Apply munion_perm_left.
Qed.

Lemma treesort_twist1 : (x,y,z,t,u:multiset)
  (meq u (munion y z)) -> (meq (munion x (munion u t)) (munion (munion y (munion x t)) z)).
Proof.
  Intros x y z t u parts; Apply meq_trans with (munion x (munion (munion y z) t)).
  Apply meq_right; Apply meq_left; Exact parts.
  Apply multiset_twist1.
Qed.

Lemma treesort_twist2 : (x,y,z,t,u:multiset)
  (meq u (munion y z)) -> (meq (munion x (munion u t)) (munion (munion y (munion x z)) t)).
Proof.
  Intros x y z t u parts; Apply meq_trans with (munion x (munion (munion y z) t)).
  Apply meq_right; Apply meq_left; Exact parts.
  Apply multiset_twist2.
Qed.

End multiset_defs.

Implicit Arguments Off.

Hints Unfold meq multiplicity : v62 datatypes.
Hints Resolve munion_empty_right munion_comm munion_ass meq_left meq_right munion_empty_left : v62
  datatypes.
Hints Immediate meq_sym : v62 datatypes.
