(* The properties of relations as classes. The tactics reflexivity, symmetry and transitivity look for their instances. *)

Require Export Coq.Classes.Init.
Require Import Coq.Program.Basics Coq.Relations.Relation_Definitions.

Class Reflexive {A : Type} (R : relation A) := reflexivity : forall x : A, R x x.

Definition complement {A : Type} (R : relation A) : relation A := fun x y => R x y -> False.
Global Typeclasses Opaque complement.

Class Irreflexive {A : Type} (R : relation A) := irreflexivity : Reflexive (complement R).
Class Symmetric {A : Type} (R : relation A) := symmetry : forall x y, R x y -> R y x.
Class Asymmetric {A : Type} (R : relation A) := asymmetry : forall x y, R x y -> R y x -> False.
Class Transitive {A : Type} (R : relation A) := transitivity : forall x y z, R x y -> R y z -> R x z.

Arguments irreflexivity {A R Irreflexive} [x] _ : rename.
Arguments symmetry {A R _} [x y] _.
Arguments asymmetry {A R _} [x y] _ _.
Arguments transitivity {A R _} [x y z] _ _.
#[global] Hint Resolve irreflexivity : ord.

Class PreOrder {A : Type} (R : relation A) : Prop :=
  { PreOrder_Reflexive :> Reflexive R | 2; PreOrder_Transitive :> Transitive R | 2 }.

Class StrictOrder {A : Type} (R : relation A) : Prop :=
  { StrictOrder_Irreflexive :> Irreflexive R; StrictOrder_Transitive :> Transitive R }.

Class PER {A : Type} (R : relation A) : Prop := { PER_Symmetric :> Symmetric R | 3; PER_Transitive :> Transitive R | 3 }.

Class Equivalence {A : Type} (R : relation A) : Prop :=
  { Equivalence_Reflexive :> Reflexive R; Equivalence_Symmetric :> Symmetric R; Equivalence_Transitive :> Transitive R }.

Class Antisymmetric (A : Type) (eqA : relation A) {equ : Equivalence eqA} (R : relation A) :=
  antisymmetry : forall x y, R x y -> R y x -> eqA x y.
Arguments antisymmetry {A eqA equ R _ x y} _ _.

Class subrelation {A : Type} (R R' : relation A) : Prop := is_subrelation : forall x y, R x y -> R' x y.
Arguments is_subrelation {A R R' _ x y} _.

Class RewriteRelation {A : Type} (RA : relation A) : Prop := {}.

Arguments Build_PreOrder {A} R _ _.
Arguments Build_StrictOrder {A} R _ _.
Arguments Build_PER {A} R _ _.
Arguments Build_Equivalence {A} R _ _ _.
Arguments Build_RewriteRelation {A} RA.

(* Some properties follow from others. *)

#[global] Instance StrictOrder_Asymmetric {A : Type} {R : relation A} (H : StrictOrder R) : Asymmetric R.
Proof. intros x y xy yx. exact (@StrictOrder_Irreflexive A R H x (@StrictOrder_Transitive A R H x y x xy yx)). Qed.

#[global] Instance Equivalence_PER {A : Type} {R : relation A} (E : Equivalence R) : PER R | 10 :=
  Build_PER R (@Equivalence_Symmetric A R E) (@Equivalence_Transitive A R E).

#[global] Instance Equivalence_PreOrder {A : Type} {R : relation A} (E : Equivalence R) : PreOrder R | 10 :=
  Build_PreOrder R (@Equivalence_Reflexive A R E) (@Equivalence_Transitive A R E).

#[global] Instance equivalence_rewrite_relation {A : Type} {eqA : relation A} (eqa : Equivalence eqA) :
  RewriteRelation eqA | 10 := Build_RewriteRelation eqA.

(* The converse and the complement of a relation. *)

Section Derived.
  Context {A : Type}.

  Lemma complement_inverse (R : A -> A -> Prop) : complement (flip R) = flip (complement R).
  Proof. reflexivity. Qed.

  Lemma subrelation_symmetric (R : relation A) (H : Symmetric R) : subrelation (flip R) R.
  Proof. exact (fun x y => H y x). Qed.

  Context {R : relation A}.

  Lemma flip_Reflexive {H : Reflexive R} : Reflexive (flip R).
  Proof. exact H. Qed.

  Definition flip_Irreflexive (H : Irreflexive R) : Irreflexive (flip R) := H.
  Definition flip_Symmetric (H : Symmetric R) : Symmetric (flip R) := fun x y => H y x.
  Definition flip_Asymmetric (H : Asymmetric R) : Asymmetric (flip R) := fun x y => H y x.
  Definition flip_Transitive (H : Transitive R) : Transitive (flip R) := fun x y z yx zy => H z y x zy yx.

  Lemma flip_PreOrder (H : PreOrder R) : PreOrder (flip R).
  Proof. split; [exact (@PreOrder_Reflexive A R H) | exact (flip_Transitive (@PreOrder_Transitive A R H))]. Qed.

  Lemma flip_StrictOrder (H : StrictOrder R) : StrictOrder (flip R).
  Proof. split; [exact (@StrictOrder_Irreflexive A R H) | exact (flip_Transitive (@StrictOrder_Transitive A R H))]. Qed.

  Lemma flip_PER (H : PER R) : PER (flip R).
  Proof. split; [exact (flip_Symmetric (@PER_Symmetric A R H)) | exact (flip_Transitive (@PER_Transitive A R H))]. Qed.

  Lemma flip_Equivalence (H : Equivalence R) : Equivalence (flip R).
  Proof.
    split; [exact (@Equivalence_Reflexive A R H) | apply flip_Symmetric | apply flip_Transitive]; apply H.
  Qed.

  Definition complement_Irreflexive (H : Reflexive R) : Irreflexive (complement R) := fun x denial => denial (H x).

  Definition complement_Symmetric (H : Symmetric R) : Symmetric (complement R) :=
    fun x y denial yx => denial (H y x yx).
End Derived.

Definition flip_Antisymmetric {A : Type} {eqA : relation A} {equ : Equivalence eqA} {R : relation A}
  (H : Antisymmetric A eqA R) : Antisymmetric A eqA (flip R) := fun x y yx xy => H x y xy yx.

#[global] Hint Extern 1 (Reflexive (complement _)) => class_apply @irreflexivity : typeclass_instances.
#[global] Hint Extern 3 (Symmetric (complement _)) => class_apply @complement_Symmetric : typeclass_instances.
#[global] Hint Extern 3 (Irreflexive (complement _)) => class_apply @complement_Irreflexive : typeclass_instances.
#[global] Hint Extern 3 (Reflexive (flip _)) => class_apply @flip_Reflexive : typeclass_instances.
#[global] Hint Extern 3 (Irreflexive (flip _)) => class_apply @flip_Irreflexive : typeclass_instances.
#[global] Hint Extern 3 (Symmetric (flip _)) => class_apply @flip_Symmetric : typeclass_instances.
#[global] Hint Extern 3 (Asymmetric (flip _)) => class_apply @flip_Asymmetric : typeclass_instances.
#[global] Hint Extern 3 (Antisymmetric _ _ (flip _)) => class_apply @flip_Antisymmetric : typeclass_instances.
#[global] Hint Extern 3 (Transitive (flip _)) => class_apply @flip_Transitive : typeclass_instances.
#[global] Hint Extern 3 (StrictOrder (flip _)) => class_apply @flip_StrictOrder : typeclass_instances.
#[global] Hint Extern 3 (PreOrder (flip _)) => class_apply @flip_PreOrder : typeclass_instances.
#[global] Hint Extern 4 (subrelation (flip _) _) => class_apply @subrelation_symmetric : typeclass_instances.

(* Equality, implication and equivalence. *)

#[global] Instance eq_Reflexive {A : Type} : Reflexive (@eq A) := @eq_refl A.
#[global] Instance eq_Symmetric {A : Type} : Symmetric (@eq A) := @eq_sym A.
#[global] Instance eq_Transitive {A : Type} : Transitive (@eq A) := @eq_trans A.
#[global] Instance eq_equivalence {A : Type} : Equivalence (@eq A) | 10 :=
  Build_Equivalence (@eq A) eq_Reflexive eq_Symmetric eq_Transitive.

#[global] Instance impl_Reflexive : Reflexive impl := fun A a => a.
#[global] Instance impl_Transitive : Transitive impl := fun A B C f g a => g (f a).

#[global] Instance iff_Reflexive : Reflexive iff := iff_refl.
#[global] Instance iff_Symmetric : Symmetric iff := iff_sym.
#[global] Instance iff_Transitive : Transitive iff := iff_trans.
#[global] Instance iff_equivalence : Equivalence iff := Build_Equivalence iff iff_Reflexive iff_Symmetric iff_Transitive.

#[global] Instance inverse_impl_rewrite_relation : RewriteRelation (flip impl) | 3 := Build_RewriteRelation _.
#[global] Instance impl_rewrite_relation : RewriteRelation impl | 3 := Build_RewriteRelation _.
#[global] Instance iff_rewrite_relation : RewriteRelation iff | 2 := Build_RewriteRelation _.

(* Small tactics for goals about relations. *)

Ltac setoid_reflexivity := reflexivity.
Ltac setoid_symmetry := symmetry.
Ltac setoid_etransitivity := etransitivity.
Tactic Notation "setoid_transitivity" constr(middle) := transitivity middle.

Ltac solve_relation :=
  lazymatch goal with
  | |- ?R ?a ?a => reflexivity
  | converse : ?R ?b ?a |- ?R ?a ?b => symmetry; exact converse
  end.
#[global] Hint Extern 4 => solve_relation : relations.

Ltac reduce_hyp H := lazymatch type of H with context [ _ <-> _ ] => fail | _ => red in H; try reduce_hyp H end.
Ltac reduce_goal := lazymatch goal with |- _ <-> _ => fail | _ => red; intros; try reduce_goal end.
Tactic Notation "reduce" "in" hyp(H) := reduce_hyp H.
Ltac reduce := reduce_goal.
Ltac simpl_relation := unfold flip, impl, arrow; try reduce; simpl in *; try solve [ intuition ].

(* Operations on predicates with any number of arguments, whose types a list gives. *)

Inductive Tlist : Type := Tnil : Tlist | Tcons : Type -> Tlist -> Tlist.

Fixpoint arrows (l : Tlist) (r : Type) : Type := match l with Tnil => r | Tcons A l' => A -> arrows l' r end.

Definition unary_operation A := arrows (Tcons A Tnil) A.
Definition binary_operation A := arrows (Tcons A (Tcons A Tnil)) A.
Definition ternary_operation A := arrows (Tcons A (Tcons A (Tcons A Tnil))) A.

Notation predicate l := (arrows l Prop).
Definition unary_predicate A := predicate (Tcons A Tnil).
Definition binary_relation A := predicate (Tcons A (Tcons A Tnil)).

Fixpoint pointwise_extension {T : Type} (op : binary_operation T) (l : Tlist) : binary_operation (arrows l T) :=
  match l return binary_operation (arrows l T) with
  | Tnil => fun R R' => op R R'
  | Tcons A tl => fun R R' => fun x => pointwise_extension op tl (R x) (R' x)
  end.

Fixpoint pointwise_lifting (op : binary_relation Prop) (l : Tlist) : binary_relation (predicate l) :=
  match l return binary_relation (predicate l) with
  | Tnil => fun R R' => op R R'
  | Tcons A tl => fun R R' => forall x, pointwise_lifting op tl (R x) (R' x)
  end.

Definition predicate_equivalence {l : Tlist} : binary_relation (predicate l) := pointwise_lifting iff l.
Definition predicate_implication {l : Tlist} := pointwise_lifting impl l.
Definition predicate_intersection := pointwise_extension and.
Definition predicate_union := pointwise_extension or.

(* The order of relations. *)

Section Binary.
  Context {A : Type}.

  Definition relation_equivalence : relation (relation A) := @predicate_equivalence (Tcons A (Tcons A Tnil)).

  Definition relation_conjunction (R R' : relation A) : relation A :=
    predicate_intersection (Tcons A (Tcons A Tnil)) R R'.

  Definition relation_disjunction (R R' : relation A) : relation A := predicate_union (Tcons A (Tcons A Tnil)) R R'.
End Binary.

#[global] Instance relation_equivalence_rewrite_relation {A : Type} : RewriteRelation (@relation_equivalence A) :=
  Build_RewriteRelation _.

#[global] Instance relation_equivalence_equivalence {A : Type} : Equivalence (@relation_equivalence A).
Proof.
  split.
  - exact (fun R x y => iff_refl (R x y)).
  - exact (fun R S RS x y => iff_Symmetric _ _ (RS x y)).
  - exact (fun R S T RS ST x y => iff_Transitive _ _ _ (RS x y) (ST x y)).
Qed.

#[global] Instance relation_implication_preorder {A : Type} : PreOrder (@subrelation A).
Proof. split; [exact (fun R x y xy => xy) | exact (fun R S T RS ST x y xy => ST x y (RS x y xy))]. Qed.

Class PartialOrder {A : Type} (eqA : relation A) {equ : Equivalence eqA} (R : relation A) {preo : PreOrder R} :=
  partial_order_equivalence : relation_equivalence eqA (relation_conjunction R (flip R)).

#[global] Instance partial_order_antisym {A : Type} {eqA : relation A} {equ : Equivalence eqA} {R : relation A}
  {preo : PreOrder R} (H : PartialOrder eqA R) : Antisymmetric A eqA R.
Proof. exact (fun x y xy yx => proj2 (H x y) (conj xy yx)). Qed.

#[global] Instance subrelation_partial_order {A : Type} : PartialOrder (@relation_equivalence A) subrelation.
Proof.
  intros R S. split.
  - exact (fun same => conj (fun x y => proj1 (same x y)) (fun x y => proj2 (same x y))).
  - exact (fun both x y => conj (proj1 both x y) (proj2 both x y)).
Qed.

Global Typeclasses Opaque arrows predicate_implication predicate_equivalence relation_equivalence pointwise_lifting.
