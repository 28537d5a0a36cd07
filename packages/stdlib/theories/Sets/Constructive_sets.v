(* Membership in each construction of [Ensembles], without the excluded middle. *)

Require Export Ensembles.

Section Ensembles_facts.

Variable U : Type.

Lemma Extension : (B,C:(Ensemble U)) B == C -> (Same_set U B C).
Proof.
  Intros B C same; Rewrite same; Split; Red; Trivial.
Qed.

(* Empty and inhabited sets *)

Lemma Noone_in_empty : (x:U) ~(In U (Empty_set U) x).
Proof.
  Intros x member; Case member.
Qed.

Hints Resolve Noone_in_empty.

Lemma Included_Empty : (A:(Ensemble U))(Included U (Empty_set U) A).
Proof.
  Intros A x member; Case member.
Qed.

Hints Resolve Included_Empty.

Lemma Add_intro1 : (A:(Ensemble U)) (x,y:U) (In U A y) -> (In U (Add U A x) y).
Proof.
  Intros A x y; Exact (Union_introl U A (Singleton U x) y).
Qed.

Hints Resolve Add_intro1.

Lemma Add_intro2 : (A:(Ensemble U)) (x:U) (In U (Add U A x) x).
Proof.
  Intros A x; Red; Red; Right; Apply In_singleton.
Qed.

Hints Resolve Add_intro2.

Lemma Inhabited_add : (A:(Ensemble U)) (x:U) (Inhabited U (Add U A x)).
Proof.
  Intros A x; Exists x; Apply Add_intro2.
Qed.

Hints Resolve Inhabited_add.

Lemma Inhabited_not_empty : (X:(Ensemble U)) (Inhabited U X) -> ~X == (Empty_set U).
Proof.
  Intros X (x,member) empty; Apply (Noone_in_empty x); Rewrite <- empty; Exact member.
Qed.

Hints Resolve Inhabited_not_empty.

Lemma Add_not_Empty : (A:(Ensemble U)) (x:U) ~(Add U A x) == (Empty_set U).
Proof.
  Intros A x; Apply Inhabited_not_empty; Apply Inhabited_add.
Qed.

Hints Resolve Add_not_Empty.

Lemma not_Empty_Add : (A:(Ensemble U)) (x:U) ~(Empty_set U) == (Add U A x).
Proof.
  Intros A x empty; Apply (Add_not_Empty A x); Symmetry; Exact empty.
Qed.

Hints Resolve not_Empty_Add.

(* What membership means *)

Lemma Singleton_inv : (x,y:U) (In U (Singleton U x) y) -> x == y.
Proof.
  Intros x y member; Case member; Reflexivity.
Qed.

Hints Resolve Singleton_inv.

Lemma Singleton_intro : (x,y:U) x == y -> (In U (Singleton U x) y).
Proof.
  Intros x y same; Rewrite same; Apply In_singleton.
Qed.

Hints Resolve Singleton_intro.

Lemma Union_inv : (B,C:(Ensemble U)) (x:U) (In U (Union U B C) x) -> (In U B x) \/ (In U C x).
Proof.
  Intros B C x member; Case member; Auto.
Qed.

Lemma Add_inv : (A:(Ensemble U)) (x,y:U) (In U (Add U A x) y) -> (In U A y) \/ x == y.
Proof.
  Intros A x y member; Case member; Auto.
Qed.

Lemma Intersection_inv :
  (B,C:(Ensemble U)) (x:U) (In U (Intersection U B C) x) -> (In U B x) /\ (In U C x).
Proof.
  Intros B C x member; Case member; Auto.
Qed.

Hints Resolve Intersection_inv.

Lemma Couple_inv : (x,y,z:U) (In U (Couple U x y) z) -> z == x \/ z == y.
Proof.
  Intros x y z member; Case member; Auto.
Qed.

Hints Resolve Couple_inv.

Lemma Setminus_intro :
  (A,B:(Ensemble U)) (x:U) (In U A x) -> ~(In U B x) -> (In U (Setminus U A B) x).
Proof.
  Intros A B x inside outside; Split; Assumption.
Qed.

Hints Resolve Setminus_intro.

(* Strict inclusion *)

Lemma Strict_Included_intro :
  (X,Y:(Ensemble U)) (Included U X Y) /\ ~X == Y -> (Strict_Included U X Y).
Proof.
  Intros X Y strict; Exact strict.
Qed.

Hints Resolve Strict_Included_intro.

Lemma Strict_Included_strict : (X:(Ensemble U)) ~(Strict_Included U X X).
Proof.
  Intros X (_,differ); Apply differ; Reflexivity.
Qed.

Hints Resolve Strict_Included_strict.

End Ensembles_facts.

Hints Resolve Singleton_inv Singleton_intro Add_intro1 Add_intro2 Intersection_inv Couple_inv
  Setminus_intro Strict_Included_intro Strict_Included_strict Noone_in_empty Inhabited_not_empty
  Add_not_Empty not_Empty_Add Inhabited_add Included_Empty : sets v62.
