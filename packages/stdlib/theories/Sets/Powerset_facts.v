(* The algebra of sets: laws of union, intersection and [Add], without the excluded middle. *)

Require Export Ensembles.
Require Export Constructive_sets.
Require Export Relations_1.
Require Export Relations_1_facts.
Require Export Partial_Order.
Require Export Cpo.
Require Export Powerset.

Section Sets_as_an_algebra.

Variable U : Type.

Hints Unfold not.

(* Reason by cases on each hypothesis of membership in a compound set. *)
Recursive Tactic Definition Membership :=
  Match Context With
  | [h:(In ? (Empty_set ?) ?) |- ?] -> Case h
  | [h:(In ? (Add ? ? ?) ?) |- ?] -> Unfold Add in h; Membership
  | [h:(In ? (Union ? ? ?) ?) |- ?] -> Case (Union_inv ? ? ? ? h); Clear h; Intro; Membership
  | [h:(In ? (Intersection ? ? ?) ?) |- ?] ->
      Case (Intersection_inv ? ? ? ? h); Clear h; Intros; Membership
  | [h:(In ? (Singleton ? ?) ?) |- ?] -> Case h; Clear h; Membership
  | [h:(In ? (Couple ? ? ?) ?) |- ?] -> Case h; Clear h; Membership
  | [h:(In ? (Triple ? ? ? ?) ?) |- ?] -> Case h; Clear h; Membership
  | _ -> Unfold Add; Auto with sets.

(* Prove that two sets are equal, member by member. *)
Tactic Definition SameMembers :=
  Intros; Apply Extensionality_Ensembles; Split; Red; Intros; Membership.

(* The empty set *)

Theorem Empty_set_zero : (X:(Ensemble U)) (Union U (Empty_set U) X) == X.
Proof.
  SameMembers.
Qed.

Hints Resolve Empty_set_zero.

Theorem Empty_set_zero' : (x:U) (Add U (Empty_set U) x) == (Singleton U x).
Proof.
  SameMembers.
Qed.

Hints Resolve Empty_set_zero'.

Lemma less_than_empty : (X:(Ensemble U)) (Included U X (Empty_set U)) -> X == (Empty_set U).
Proof.
  Auto with sets.
Qed.

Hints Resolve less_than_empty.

(* Union *)

Theorem Union_commutative : (A,B:(Ensemble U)) (Union U A B) == (Union U B A).
Proof.
  SameMembers.
Qed.

Theorem Union_associative :
  (A,B,C:(Ensemble U)) (Union U (Union U A B) C) == (Union U A (Union U B C)).
Proof.
  SameMembers.
Qed.

Hints Resolve Union_associative.

Theorem Union_idempotent : (A:(Ensemble U)) (Union U A A) == A.
Proof.
  SameMembers.
Qed.

Lemma Union_absorbs : (A,B:(Ensemble U)) (Included U B A) -> (Union U A B) == A.
Proof.
  SameMembers.
Qed.

Theorem Couple_as_union : (x,y:U) (Union U (Singleton U x) (Singleton U y)) == (Couple U x y).
Proof.
  SameMembers.
Qed.

Theorem Triple_as_union :
  (x,y,z:U) (Union U (Union U (Singleton U x) (Singleton U y)) (Singleton U z)) == (Triple U x y z).
Proof.
  SameMembers.
Qed.

Theorem Triple_as_Couple : (x,y:U) (Couple U x y) == (Triple U x x y).
Proof.
  SameMembers.
Qed.

Theorem Triple_as_Couple_Singleton :
  (x,y,z:U) (Triple U x y z) == (Union U (Couple U x y) (Singleton U z)).
Proof.
  SameMembers.
Qed.

(* Intersection *)

Theorem Intersection_commutative : (A,B:(Ensemble U)) (Intersection U A B) == (Intersection U B A).
Proof.
  SameMembers.
Qed.

Theorem Distributivity : (A,B,C:(Ensemble U))
  (Intersection U A (Union U B C)) == (Union U (Intersection U A B) (Intersection U A C)).
Proof.
  SameMembers.
Qed.

Theorem Distributivity' : (A,B,C:(Ensemble U))
  (Union U A (Intersection U B C)) == (Intersection U (Union U A B) (Union U A C)).
Proof.
  SameMembers.
Qed.

(* Adding an element *)

Theorem Union_add : (A,B:(Ensemble U)) (x:U) (Add U (Union U A B) x) == (Union U A (Add U B x)).
Proof.
  SameMembers.
Qed.

Hints Resolve Union_add.

Theorem Non_disjoint_union : (X:(Ensemble U)) (x:U) (In U X x) -> (Add U X x) == X.
Proof.
  SameMembers.
Qed.

Theorem Non_disjoint_union' : (X:(Ensemble U)) (x:U) ~(In U X x) -> (Subtract U X x) == X.
Proof.
  Intros X x outside; Apply Extensionality_Ensembles; Split.
  Intros y (member,_); Exact member.
  Intros y member; Split; [Exact member | Intro single].
  Apply outside; Rewrite (Singleton_inv U x y single); Exact member.
Qed.

Lemma singlx : (x,y:U) (In U (Add U (Empty_set U) x) y) -> x == y.
Proof.
  Intros; Membership.
Qed.

Hints Resolve singlx.

Lemma incl_add : (A,B:(Ensemble U)) (x:U) (Included U A B) -> (Included U (Add U A x) (Add U B x)).
Proof.
  Red; Intros; Membership.
Qed.

Hints Resolve incl_add.

Lemma incl_add_x :
  (A,B:(Ensemble U)) (x:U) ~(In U A x) -> (Included U (Add U A x) (Add U B x)) -> (Included U A B).
Proof.
  Intros A B x outside included y member.
  Case (Add_inv U B x y (included y (Add_intro1 U A x y member))); [Trivial | Intro same].
  Case outside; Rewrite same; Exact member.
Qed.

Lemma Add_commutative : (A:(Ensemble U)) (x,y:U) (Add U (Add U A x) y) == (Add U (Add U A y) x).
Proof.
  SameMembers.
Qed.

Lemma Add_commutative' :
  (A:(Ensemble U)) (x,y,z:U) (Add U (Add U (Add U A x) y) z) == (Add U (Add U (Add U A z) x) y).
Proof.
  Intros A x y z; Rewrite (Add_commutative A z x); Rewrite (Add_commutative (Add U A x) z y).
  Reflexivity.
Qed.

Lemma Add_distributes : (A,B:(Ensemble U)) (x,y:U)
  (Included U B A) -> (Add U (Add U A x) y) == (Union U (Add U A x) (Add U B y)).
Proof.
  SameMembers.
Qed.

(* Covering *)

Lemma setcover_intro : (U:Type) (A:(Ensemble U)) (x,y:(Ensemble U))
  (Strict_Included U x y) -> ~(EXT z | (Strict_Included U x z) /\ (Strict_Included U z y)) ->
  (covers (Ensemble U) (Power_set_PO U A) y x).
Proof.
  Intros V A x y; Exact (Definition_of_covers ? (Power_set_PO V A) y x).
Qed.

Hints Resolve setcover_intro.

End Sets_as_an_algebra.

Hints Resolve Empty_set_zero Empty_set_zero' Union_associative Union_add singlx incl_add : sets v62.
