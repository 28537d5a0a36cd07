(* The subsets of a set, ordered by inclusion: union and intersection are its bounds. *)

Require Export Ensembles.
Require Export Relations_1.
Require Export Relations_1_facts.
Require Export Partial_Order.
Require Export Cpo.

Section The_power_set_partial_order.

Variable U : Type.

Inductive Power_set [A:(Ensemble U)] : (Ensemble (Ensemble U)) :=
  Definition_of_Power_set : (X:(Ensemble U)) (Included U X A) -> (In (Ensemble U) (Power_set A) X).

Hints Resolve Definition_of_Power_set.

Theorem Empty_set_minimal : (X:(Ensemble U)) (Included U (Empty_set U) X).
Proof.
  Intros X x member; Case member.
Qed.

Hints Resolve Empty_set_minimal.

Theorem Power_set_Inhabited : (X:(Ensemble U)) (Inhabited (Ensemble U) (Power_set X)).
Proof.
  Intro X; Exists (Empty_set U); Auto.
Qed.

Hints Resolve Power_set_Inhabited.

(* Inclusion is an order *)

Theorem Inclusion_is_an_order : (Order (Ensemble U) (Included U)).
Proof.
  Split; Red; Auto with sets.
Qed.

Hints Resolve Inclusion_is_an_order.

Theorem Inclusion_is_transitive : (Transitive (Ensemble U) (Included U)).
Proof.
  Case Inclusion_is_an_order; Trivial.
Qed.

Hints Resolve Inclusion_is_transitive.

Definition Power_set_PO : (Ensemble U) -> (PO (Ensemble U)) :=
  [A:(Ensemble U)]
    (Definition_of_PO (Ensemble U) (Power_set A) (Included U)
      (Power_set_Inhabited A) Inclusion_is_an_order).

Hints Unfold Power_set_PO.

Theorem Strict_Rel_is_Strict_Included :
  (same_relation (Ensemble U) (Strict_Included U)
   (Strict_Rel_of (Ensemble U) (Power_set_PO (Full_set U)))).
Proof.
  Split; Intros X Y strict; Exact strict.
Qed.

Hints Resolve Strict_Rel_Transitive Strict_Rel_is_Strict_Included.

Lemma Strict_inclusion_is_transitive_with_inclusion :
  (x,y,z:(Ensemble U)) (Strict_Included U x y) -> (Included U y z) -> (Strict_Included U x z).
Proof.
  Exact (Strict_Rel_Transitive_with_Rel ? (Power_set_PO (Full_set U))).
Qed.

Lemma Strict_inclusion_is_transitive_with_inclusion_left :
  (x,y,z:(Ensemble U)) (Included U x y) -> (Strict_Included U y z) -> (Strict_Included U x z).
Proof.
  Exact (Strict_Rel_Transitive_with_Rel_left ? (Power_set_PO (Full_set U))).
Qed.

Lemma Strict_inclusion_is_transitive : (Transitive (Ensemble U) (Strict_Included U)).
Proof.
  Exact (Strict_Rel_Transitive ? (Power_set_PO (Full_set U))).
Qed.

(* Bounds *)

Theorem Empty_set_is_Bottom : (A:(Ensemble U)) (Bottom (Ensemble U) (Power_set_PO A) (Empty_set U)).
Proof.
  Intro A; Split; Simpl; Auto.
Qed.

Hints Resolve Empty_set_is_Bottom.

Theorem Union_minimal :
  (a,b,X:(Ensemble U)) (Included U a X) -> (Included U b X) -> (Included U (Union U a b) X).
Proof.
  Intros a b X a_in b_in x member; Case member; Assumption.
Qed.

Hints Resolve Union_minimal.

Theorem Intersection_maximal :
  (a,b,X:(Ensemble U)) (Included U X a) -> (Included U X b) -> (Included U X (Intersection U a b)).
Proof.
  Unfold Included; Auto with sets.
Qed.

Theorem Union_increases_l : (a,b:(Ensemble U)) (Included U a (Union U a b)).
Proof.
  Exact (Union_introl U).
Qed.

Theorem Union_increases_r : (a,b:(Ensemble U)) (Included U b (Union U a b)).
Proof.
  Exact (Union_intror U).
Qed.

Theorem Intersection_decreases_l : (a,b:(Ensemble U)) (Included U (Intersection U a b) a).
Proof.
  Intros a b x member; Case member; Trivial.
Qed.

Theorem Intersection_decreases_r : (a,b:(Ensemble U)) (Included U (Intersection U a b) b).
Proof.
  Intros a b x member; Case member; Trivial.
Qed.

Hints Resolve Union_increases_l Union_increases_r Intersection_decreases_l Intersection_decreases_r.

Theorem Union_is_Lub : (A:(Ensemble U)) (a,b:(Ensemble U))
  (Included U a A) -> (Included U b A) ->
  (Lub (Ensemble U) (Power_set_PO A) (Couple (Ensemble U) a b) (Union U a b)).
Proof.
  Intros A a b a_in b_in; Split.
  Split; Simpl; [Auto | Intros y member; Case member; Trivial].
  Intros y (_,above); Simpl; Apply Union_minimal; Apply above; Constructor.
Qed.

Theorem Intersection_is_Glb : (A:(Ensemble U)) (a,b:(Ensemble U))
  (Included U a A) -> (Included U b A) ->
  (Glb (Ensemble U) (Power_set_PO A) (Couple (Ensemble U) a b) (Intersection U a b)).
Proof.
  Intros A a b a_in b_in; Split.
  Split; Simpl; [Split; Apply Inclusion_is_transitive with y:=a | Intros y member; Case member];
    Trivial.
  Intros y (_,below); Simpl; Apply Intersection_maximal; Apply below; Constructor.
Qed.

End The_power_set_partial_order.

Hints Resolve Empty_set_minimal : sets v62.
Hints Resolve Power_set_Inhabited : sets v62.
Hints Resolve Inclusion_is_an_order : sets v62.
Hints Resolve Inclusion_is_transitive : sets v62.
Hints Resolve Union_minimal : sets v62.
Hints Resolve Union_increases_l : sets v62.
Hints Resolve Union_increases_r : sets v62.
Hints Resolve Intersection_decreases_l : sets v62.
Hints Resolve Intersection_decreases_r : sets v62.
Hints Resolve Empty_set_is_Bottom : sets v62.
Hints Resolve Strict_inclusion_is_transitive : sets v62.
