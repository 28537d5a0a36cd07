(* Adding and removing one element, with the excluded middle. A set covers another when it has
   exactly one more member. *)

Require Export Ensembles.
Require Export Constructive_sets.
Require Export Relations_1.
Require Export Relations_1_facts.
Require Export Partial_Order.
Require Export Cpo.
Require Export Powerset.
Require Export Powerset_facts.
Require Export Classical_Type.
Require Export Classical_sets.

Section Sets_as_an_algebra.

Variable U : Type.

Lemma sincl_add_x : (A,B:(Ensemble U)) (x:U)
  ~(In U A x) -> (Strict_Included U (Add U A x) (Add U B x)) -> (Strict_Included U A B).
Proof.
  Intros A B x outside (included,differ); Split.
  Exact (incl_add_x U A B x outside included).
  Intro same; Apply differ; Rewrite same; Reflexivity.
Qed.

(* Removing an element *)

Lemma incl_soustr_in : (X:(Ensemble U)) (x:U) (In U X x) -> (Included U (Subtract U X x) X).
Proof.
  Intros X x _ y (member,_); Exact member.
Qed.

Hints Resolve incl_soustr_in : sets v62.

Lemma incl_soustr :
  (X,Y:(Ensemble U)) (x:U) (Included U X Y) -> (Included U (Subtract U X x) (Subtract U Y x)).
Proof.
  Intros X Y x included y (member,other); Exact (conj ? ? (included y member) other).
Qed.

Hints Resolve incl_soustr : sets v62.

Lemma incl_soustr_add_l : (X:(Ensemble U)) (x:U) (Included U (Subtract U (Add U X x) x) X).
Proof.
  Intros X x y member; Case (Subtract_inv U ? x y member); Intros added differ.
  Case (Add_inv U X x y added); [Trivial | Intro same; Case (differ same)].
Qed.

Hints Resolve incl_soustr_add_l : sets v62.

Lemma incl_soustr_add_r :
  (X:(Ensemble U)) (x:U) ~(In U X x) -> (Included U X (Subtract U (Add U X x) x)).
Proof.
  Intros X x outside y member; Apply Subtract_intro; [Auto with sets | Intro same].
  Apply outside; Rewrite same; Exact member.
Qed.

Hints Resolve incl_soustr_add_r : sets v62.

Lemma add_soustr_2 : (X:(Ensemble U)) (x:U) (In U X x) -> (Included U X (Add U (Subtract U X x) x)).
Proof.
  Intros X x _ y member; Case (classic x==y); [Intro same; Rewrite same | Intro]; Auto with sets.
Qed.

Lemma add_soustr_1 : (X:(Ensemble U)) (x:U) (In U X x) -> (Included U (Add U (Subtract U X x) x) X).
Proof.
  Intros X x inside y member; Case (Add_inv U ? x y member).
  Intros (kept,_); Exact kept.
  Intro same; Rewrite <- same; Exact inside.
Qed.

Hints Resolve add_soustr_1 add_soustr_2 : sets v62.

Lemma add_soustr_xy :
  (X:(Ensemble U)) (x,y:U) ~x == y -> (Subtract U (Add U X x) y) == (Add U (Subtract U X y) x).
Proof.
  Intros X x y differ; Apply Extensionality_Ensembles; Split; Intros z member.
  Case (Subtract_inv U ? y z member); Intros added other.
  Case (Add_inv U X x z added); [Intro | Intro same; Rewrite same]; Auto with sets.
  Case (Add_inv U ? x z member).
  Intros (kept,other); Split; Auto with sets.
  Intro same; Rewrite <- same; Apply Subtract_intro; Auto with sets.
Qed.

Hints Resolve add_soustr_xy : sets v62.

Lemma incl_st_add_soustr : (X,Y:(Ensemble U)) (x:U)
  ~(In U X x) -> (Strict_Included U (Add U X x) Y) -> (Strict_Included U X (Subtract U Y x)).
Proof.
  Intros X Y x outside (included,differ); Split.
  Intros y member; Apply (incl_soustr ? Y x included).
  Exact (incl_soustr_add_r X x outside y member).
  Intro same; Apply differ; Apply Extensionality_Ensembles; Split; [Exact included | Idtac].
  Rewrite same; Apply add_soustr_2; Apply included; Apply Add_intro2.
Qed.

Lemma Sub_Add_new : (X:(Ensemble U)) (x:U) ~(In U X x) -> X == (Subtract U (Add U X x) x).
Proof.
  Auto with sets.
Qed.

Lemma Simplify_add :
  (X,X0:(Ensemble U)) (x:U) ~(In U X x) -> ~(In U X0 x) -> (Add U X x) == (Add U X0 x) -> X == X0.
Proof.
  Intros X Y x not_in_X not_in_Y same.
  Rewrite (Sub_Add_new X x not_in_X); Rewrite same; Symmetry; Exact (Sub_Add_new Y x not_in_Y).
Qed.

Lemma Included_Add : (X,A:(Ensemble U)) (x:U)
  (Included U X (Add U A x)) ->
  (Included U X A) \/ (EXT A' | X == (Add U A' x) /\ (Included U A' A)).
Proof.
  Intros X A x included; Case (classic (In U X x)); Intro found.
  Right; Exists (Subtract U X x); Split; [Auto with sets | Intros y member].
  Exact (incl_soustr_add_l A x y (incl_soustr X ? x included y member)).
  Left; Apply (incl_add_x U X A x found); Unfold 1 Add; Apply Union_minimal; [Assumption | Idtac].
  Intros y single; Case single; Apply Add_intro2.
Qed.

(* Covering *)

Lemma setcover_inv : (A:(Ensemble U)) (x,y:(Ensemble U))
  (covers (Ensemble U) (Power_set_PO U A) y x) ->
  (Strict_Included U x y) /\
  ((z:(Ensemble U)) (Included U x z) -> (Included U z y) -> x == z \/ z == y).
Proof.
  Intros A x y (strict,nothing_between); Split; [Exact strict | Intros z xz zy].
  Case (Included_Strict_Included U x z xz); [Intro above | Auto].
  Case (Included_Strict_Included U z y zy); [Intro below | Auto].
  Case nothing_between; Exists z; Split; Assumption.
Qed.

Theorem Add_covers : (A:(Ensemble U)) (a:(Ensemble U))
  (Included U a A) -> (x:U) (In U A x) -> ~(In U a x) ->
  (covers (Ensemble U) (Power_set_PO U A) (Add U a x) a).
Proof.
  Intros A a _ x _ outside; Apply setcover_intro.
  Split; [Auto with sets | Intro same; Apply outside; Rewrite same; Apply Add_intro2].
  Intros (z,((az,differ),(z_added,differ'))).
  Case (Strict_super_set_contains_new_element U a z az differ); Intros y (in_z,new).
  Case (Add_inv U a x y (z_added y in_z)); [Exact new | Intro same].
  Apply differ'; Apply Extensionality_Ensembles; Split; [Exact z_added | Idtac].
  Unfold Add; Apply Union_minimal; [Exact az | Intros t single].
  Case single; Rewrite same; Exact in_z.
Qed.

Theorem covers_Add : (A:(Ensemble U)) (a,a':(Ensemble U))
  (Included U a A) -> (Included U a' A) -> (covers (Ensemble U) (Power_set_PO U A) a' a) ->
  (EXT x | a' == (Add U a x) /\ ((In U A x) /\ ~(In U a x))).
Proof.
  Intros A a a' _ within covering; Case (setcover_inv A a a' covering); Intros strict between.
  Case (Strict_Included_inv U a a' strict); Intros included (x,(member,new)).
  Exists x; Split; [Idtac | Split; Auto].
  Case (between (Add U a x)).
  Auto with sets.
  Unfold Add; Apply Union_minimal; [Exact included | Intros y single; Case single; Exact member].
  Intro same; Case new; Rewrite same; Apply Add_intro2.
  Auto.
Qed.

Theorem covers_is_Add : (A:(Ensemble U)) (a,a':(Ensemble U))
  (Included U a A) -> (Included U a' A) ->
  (iff (covers (Ensemble U) (Power_set_PO U A) a' a)
   (EXT x | a' == (Add U a x) /\ ((In U A x) /\ ~(In U a x)))).
Proof.
  Intros A a a' a_in a'_in; Split.
  Exact (covers_Add A a a' a_in a'_in).
  Intros (x,(same,(member,new))); Rewrite same; Apply Add_covers; Assumption.
Qed.

Theorem Singleton_atomic : (x:U) (A:(Ensemble U))
  (In U A x) -> (covers (Ensemble U) (Power_set_PO U A) (Singleton U x) (Empty_set U)).
Proof.
  Intros x A member; Rewrite <- (Empty_set_zero' U x); Apply Add_covers; Auto with sets.
Qed.

Lemma less_than_singleton :
  (X:(Ensemble U)) (x:U) (Strict_Included U X (Singleton U x)) -> X ==(Empty_set U).
Proof.
  Intros X x (included,differ); Apply less_than_empty; Intros y member.
  Case differ; Apply Extensionality_Ensembles; Split; [Exact included | Intros z single].
  Case single; Rewrite (Singleton_inv U x y (included y member)); Exact member.
Qed.

End Sets_as_an_algebra.

Hints Resolve incl_soustr_in : sets v62.
Hints Resolve incl_soustr : sets v62.
Hints Resolve incl_soustr_add_l : sets v62.
Hints Resolve incl_soustr_add_r : sets v62.
Hints Resolve add_soustr_1 add_soustr_2 : sets v62.
Hints Resolve add_soustr_xy : sets v62.
