(* Equivalences that come from orders, and properties shared by relations with the same pairs. *)

Require Export Relations_1.

Definition Complement : (U:Type) (Relation U) -> (Relation U) :=
  [U:Type] [R:(Relation U)] [x,y:U] ~(R x y).

Theorem Rsym_imp_notRsym :
  (U:Type) (R:(Relation U)) (Symmetric U R) -> (Symmetric U (Complement U R)).
Proof.
  Intros U R symmetric x y unrelated related; Exact (unrelated (symmetric y x related)).
Qed.

(* The equivalence of a preorder *)

Theorem Equiv_from_preorder :
  (U:Type) (R:(Relation U)) (Preorder U R) -> (Equivalence U [x,y:U] (R x y) /\ (R y x)).
Proof.
  Intros U R (reflexive,transitive); Split.
  Intro x; Split; Apply reflexive.
  Intros x y z (xy,yx) (yz,zy); Exact (conj ? ? (transitive x y z xy yz) (transitive z y x zy yx)).
  Intros x y (xy,yx); Split; Assumption.
Qed.

Hints Resolve Equiv_from_preorder.

Theorem Equiv_from_order :
  (U:Type) (R:(Relation U)) (Order U R) -> (Equivalence U [x,y:U] (R x y) /\ (R y x)).
Proof.
  Intros U R (reflexive,transitive,_); Apply Equiv_from_preorder; Split; Assumption.
Qed.

Hints Resolve Equiv_from_order.

(* Relations between relations *)

Theorem contains_is_preorder : (U:Type) (Preorder (Relation U) (contains U)).
Proof.
  Intro U; Split; Red; Unfold contains; Auto.
Qed.

Hints Resolve contains_is_preorder.

Theorem same_relation_is_equivalence : (U:Type) (Equivalence (Relation U) (same_relation U)).
Proof.
  Intro U; Exact (Equiv_from_preorder ? ? (contains_is_preorder U)).
Qed.

Hints Resolve same_relation_is_equivalence.

Theorem cong_reflexive_same_relation :
  (U:Type) (R,R':(Relation U)) (same_relation U R R') -> (Reflexive U R) -> (Reflexive U R').
Proof.
  Unfold same_relation contains Reflexive; Intros U R R' (back,forth); Auto.
Qed.

Theorem cong_symmetric_same_relation :
  (U:Type) (R,R':(Relation U)) (same_relation U R R') -> (Symmetric U R) -> (Symmetric U R').
Proof.
  Unfold same_relation contains Symmetric; Intros U R R' (back,forth); Auto.
Qed.

Theorem cong_antisymmetric_same_relation : (U:Type) (R,R':(Relation U))
  (same_relation U R R') -> (Antisymmetric U R) -> (Antisymmetric U R').
Proof.
  Unfold same_relation contains Antisymmetric; Intros U R R' (back,forth); Auto.
Qed.

Theorem cong_transitive_same_relation :
  (U:Type) (R,R':(Relation U)) (same_relation U R R') -> (Transitive U R) -> (Transitive U R').
Proof.
  Intros U R R' (back,forth) transitive x y z xy yz.
  Apply forth; Apply (transitive x y z); Apply back; Assumption.
Qed.
