(* Facts on sets that need the excluded middle: a set that is not empty has a member. *)

Require Export Ensembles.
Require Export Constructive_sets.
Require Export Classical_Type.

Section Ensembles_classical.

Variable U : Type.

Lemma not_included_empty_Inhabited :
  (A:(Ensemble U)) ~(Included U A (Empty_set U)) -> (Inhabited U A).
Proof.
  Intros A not_empty; Apply NNPP; Intro nobody.
  Apply not_empty; Intros x member; Case nobody; Exists x; Exact member.
Qed.

Hints Resolve not_included_empty_Inhabited.

Lemma not_empty_Inhabited : (A:(Ensemble U)) ~A == (Empty_set U) -> (Inhabited U A).
Proof.
  Intros A not_empty; Apply not_included_empty_Inhabited; Intro empty.
  Apply not_empty; Auto with sets.
Qed.

(* Differences *)

Lemma Inhabited_Setminus :
  (X,Y:(Ensemble U)) (Included U X Y) -> ~(Included U Y X) -> (Inhabited U (Setminus U Y X)).
Proof.
  Intros X Y _ not_included; Apply NNPP; Intro nobody.
  Apply not_included; Intros x member; Apply NNPP; Intro outside.
  Apply nobody; Exists x; Split; Assumption.
Qed.

Hints Resolve Inhabited_Setminus.

Lemma Strict_super_set_contains_new_element :
  (X,Y:(Ensemble U)) (Included U X Y) -> ~X == Y -> (Inhabited U (Setminus U Y X)).
Proof.
  Intros X Y included differ; Apply (Inhabited_Setminus X Y included); Intro converse.
  Apply differ; Auto with sets.
Qed.

Hints Resolve Strict_super_set_contains_new_element.

Lemma Subtract_intro : (A:(Ensemble U)) (x,y:U) (In U A y) -> ~x == y -> (In U (Subtract U A x) y).
Proof.
  Intros A x y member differ; Split; [Exact member | Intro single].
  Exact (differ (Singleton_inv U x y single)).
Qed.

Hints Resolve Subtract_intro.

Lemma Subtract_inv : (A:(Ensemble U)) (x,y:U) (In U (Subtract U A x) y) -> (In U A y) /\ ~x == y.
Proof.
  Intros A x y (member,outside); Split; [Exact member | Intro same].
  Exact (outside (Singleton_intro U x y same)).
Qed.

(* Strict inclusion *)

Lemma Included_Strict_Included :
  (X,Y:(Ensemble U)) (Included U X Y) -> (Strict_Included U X Y) \/ X == Y.
Proof.
  Intros X Y included; Case (classic X==Y); Auto with sets.
Qed.

Lemma Strict_Included_inv :
  (X,Y:(Ensemble U)) (Strict_Included U X Y) -> (Included U X Y) /\ (Inhabited U (Setminus U Y X)).
Proof.
  Intros X Y (included,differ); Auto.
Qed.

Lemma not_SIncl_empty : (X:(Ensemble U)) ~(Strict_Included U X (Empty_set U)).
Proof.
  Intros X (included,differ); Apply differ; Auto with sets.
Qed.

(* Complement *)

Lemma Complement_Complement : (A:(Ensemble U)) (Complement U (Complement U A)) == A.
Proof.
  Intro A; Apply Extensionality_Ensembles; Split; Intros x member.
  Exact (NNPP (In U A x) member).
  Intro outside; Exact (outside member).
Qed.

End Ensembles_classical.

Hints Resolve Strict_super_set_contains_new_element Subtract_intro not_SIncl_empty : sets v62.
