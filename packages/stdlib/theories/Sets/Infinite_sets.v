(* An infinite set has finite subsets of every size, and no injection into a finite set. *)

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

Section Approx.

Variable U : Type.

Inductive Approximant [A,X:(Ensemble U)] : Prop :=
  Defn_of_Approximant : (Finite U X) -> (Included U X A) -> (Approximant A X).

End Approx.

Hints Resolve Defn_of_Approximant.

Section Infinite_sets.

Variable U : Type.

Lemma make_new_approximant : (A:(Ensemble U)) (X:(Ensemble U))
  ~(Finite U A) -> (Approximant U A X) -> (Inhabited U (Setminus U A X)).
Proof.
  Intros A X infinite (finite,included).
  Apply (Strict_super_set_contains_new_element U X A included); Intro same.
  Apply infinite; Rewrite <- same; Exact finite.
Qed.

Lemma approximants_grow : (A:(Ensemble U)) (X:(Ensemble U))
  ~(Finite U A) -> (n:nat) (cardinal U X n) -> (Included U X A) ->
  (EXT Y | (cardinal U Y (S n)) /\ (Included U Y A)).
Proof.
  Intros A X infinite n counted included.
  Case (make_new_approximant A X infinite).
  Split; [Exact (cardinal_finite U X n counted) | Exact included].
  Intros x (member,new); Exists (Add U X x); Split; [Apply card_add; Assumption | Idtac].
  Rewrite <- (Non_disjoint_union U A x member); Apply incl_add; Exact included.
Qed.

Lemma approximants_grow' : (A:(Ensemble U)) (X:(Ensemble U))
  ~(Finite U A) -> (n:nat) (cardinal U X n) -> (Approximant U A X) ->
  (EXT Y | (cardinal U Y (S n)) /\ (Approximant U A Y)).
Proof.
  Intros A X infinite n counted (_,included).
  Case (approximants_grow A X infinite n counted included); Intros Y (larger,within).
  Exists Y; Split; [Exact larger | Idtac].
  Split; [Exact (cardinal_finite U Y (S n) larger) | Exact within].
Qed.

Lemma approximant_can_be_any_size : (A:(Ensemble U)) (X:(Ensemble U))
  ~(Finite U A) -> (n:nat) (EXT Y | (cardinal U Y n) /\ (Approximant U A Y)).
Proof.
  Intros A _ infinite n; Elim n.
  Exists (Empty_set U); Auto with sets.
  Intros m (Y,(counted,approximant)); Exact (approximants_grow' A Y infinite m counted approximant).
Qed.

(* Finite parts of an image *)

Variable V : Type.

Theorem Image_set_continuous : (A:(Ensemble U)) (f:U->V) (X:(Ensemble V))
  (Finite V X) -> (Included V X (Im U V A f)) ->
  (EX n | (EXT Y | ((cardinal U Y n) /\ (Included U Y A)) /\ (Im U V Y f) == X)).
Proof.
  Intros A f X finite; Elim finite.
  Intros _; Exists O; Exists (Empty_set U); Auto with sets.
  Intros B _ preimage y new included.
  Case preimage; [Intros z member; Auto with sets | Intros n (Y,((counted,within),image))].
  Case (Im_inv U V A f y (included y (Add_intro2 V B y))); Intros x (member,value).
  Exists (S n); Exists (Add U Y x); Split; [Split | Idtac].
  Apply card_add; [Exact counted | Intro old].
  Apply new; Rewrite <- image; Rewrite <- value; Apply Im_def; Exact old.
  Rewrite <- (Non_disjoint_union U A x member); Apply incl_add; Exact within.
  Rewrite Im_add; Rewrite image; Rewrite value; Reflexivity.
Qed.

Theorem Image_set_continuous' : (A:(Ensemble U)) (f:U->V) (X:(Ensemble V))
  (Approximant V (Im U V A f) X) -> (EXT Y | (Approximant U A Y) /\ (Im U V Y f) == X).
Proof.
  Intros A f X (finite,included).
  Case (Image_set_continuous A f X finite included); Intros n (Y,((counted,within),image)).
  Exists Y; Split; [Split; [Exact (cardinal_finite U Y n counted) | Exact within] | Exact image].
Qed.

Theorem Pigeonhole_bis :
  (A:(Ensemble U)) (f:U->V) ~(Finite U A) -> (Finite V (Im U V A f)) -> ~(injective U V f).
Proof.
  Intros A f infinite finite one_to_one.
  Case (Image_set_continuous' A f (Im U V A f)); [Auto with sets | Intros Y ((finite_Y,_),image)].
  Apply infinite; Apply (Finite_downward_closed U Y finite_Y); Intros x member.
  Apply (In_Image_elim U V Y f one_to_one); Rewrite image; Apply Im_def; Exact member.
Qed.

Theorem Pigeonhole_ter :
  (A:(Ensemble U)) (f:U->V) (n:nat) (injective U V f) -> (Finite V (Im U V A f)) -> (Finite U A).
Proof.
  Intros A f _ one_to_one finite; Apply NNPP; Intro infinite.
  Exact (Pigeonhole_bis A f infinite finite one_to_one).
Qed.

End Infinite_sets.
