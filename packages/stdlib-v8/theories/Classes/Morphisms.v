(* Functions that respect relations. Generalised rewriting looks for instances of Proper, and itself takes care of
   partial applications, converses and subrelations. *)

Require Import Coq.Program.Basics Coq.Relations.Relation_Definitions.
Require Export Coq.Classes.RelationClasses.

Class Proper {A : Type} (R : relation A) (m : A) : Prop := proper_prf : R m m.
Class ProperProxy {A : Type} (R : relation A) (m : A) : Prop := proper_proxy : R m m.
Class Params {A : Type} (of : A) (arity : nat) : Prop := {}.

Definition respectful {A B : Type} (R : relation A) (R' : relation B) : relation (A -> B) :=
  fun f g : A -> B => forall x y : A, R x y -> R' (f x) (g y).

Definition pointwise_relation A {B} (R : relation B) : relation (A -> B) := fun f g => forall a, R (f a) (g a).

Definition forall_relation {A : Type} {P : A -> Type} (sig : forall a, relation (P a)) : relation (forall x, P x) :=
  fun f g => forall a, sig a (f a) (g a).

Global Typeclasses Opaque respectful pointwise_relation forall_relation.

Declare Scope signature_scope.
Delimit Scope signature_scope with signature.

Module ProperNotations.
  Notation "R ++> R'" := (@respectful _ _ (R%signature) (R'%signature))
    (right associativity, at level 55) : signature_scope.
  Notation "R ==> R'" := (@respectful _ _ (R%signature) (R'%signature))
    (right associativity, at level 55) : signature_scope.
  Notation "R --> R'" := (@respectful _ _ (flip (R%signature)) (R'%signature))
    (right associativity, at level 55) : signature_scope.
End ProperNotations.

Arguments Proper {A}%type R%signature m.
Arguments respectful {A B}%type (R R')%signature _ _.
Arguments pointwise_relation A%type {B}%type R%signature _ _.
Arguments forall_relation {A P}%type sig%signature _ _.

Export ProperNotations.
Local Open Scope signature_scope.

#[global] Hint Unfold Reflexive Symmetric Transitive : core.

Ltac solve_respectful finish :=
  lazymatch goal with
  | |- respectful _ _ _ _ =>
      let related := fresh "H" in intros ? ? related; solve_respectful ltac:(setoid_rewrite related; finish)
  | _ => finish; reflexivity
  end.
Ltac solve_proper := unfold Proper; solve_respectful ltac:(idtac).

(* Subrelations. *)

Lemma subrelation_refl {A : Type} (R : relation A) : subrelation R R.
Proof. exact (fun x y xy => xy). Qed.

Lemma eq_subrelation {A : Type} {R : relation A} (H : Reflexive R) : subrelation eq R.
Proof. exact (fun x => eq_ind x (R x) (H x)). Qed.

Lemma subrelation_respectful {A B : Type} {RA' RA : relation A} (subl : subrelation RA' RA)
  {RB RB' : relation B} (subr : subrelation RB RB') : subrelation (RA ==> RB) (RA' ==> RB').
Proof. exact (fun f g fg x y xy => subr _ _ (fg x y (subl x y xy))). Qed.

#[global] Hint Extern 3 (subrelation _ _) =>
  first [ class_apply @subrelation_refl | class_apply @subrelation_respectful ] : typeclass_instances.

#[global] Instance pointwise_subrelation {A B : Type} {R R' : relation B} (sub : subrelation R R') :
  subrelation (pointwise_relation A R) (pointwise_relation A R') | 4.
Proof. exact (fun f g fg a => sub _ _ (fg a)). Qed.

#[global] Instance iff_impl_subrelation : subrelation iff impl | 2.
Proof. exact (fun A B both => proj1 both). Qed.

#[global] Instance iff_flip_impl_subrelation : subrelation iff (flip impl) | 2.
Proof. exact (fun A B both => proj2 both). Qed.

Lemma pointwise_pointwise {A B : Type} (R : relation B) : relation_equivalence (pointwise_relation A R) (eq ==> R).
Proof.
  intros f g. split.
  - exact (fun fg x => eq_ind x (fun y => R (f x) (g y)) (fg x)).
  - exact (fun fg a => fg a a eq_refl).
Qed.

(* Terms that are related to themselves. *)

Lemma proper_eq {A : Type} (x : A) : Proper eq x.
Proof. exact (eq_refl x). Qed.

Lemma reflexive_proper {A : Type} {R : relation A} {H : Reflexive R} (x : A) : Proper R x.
Proof. exact (H x). Qed.

Definition proper_flip_proper {A : Type} {R : relation A} {m : A} (mor : Proper R m) : Proper (flip R) m := mor.

#[global] Hint Extern 2 (Proper (flip _) _) => class_apply @proper_flip_proper : typeclass_instances.
#[global] Hint Extern 7 (Proper _ _) =>
  first [ class_apply @proper_eq | class_apply @reflexive_proper ] : typeclass_instances.

#[global] Instance reflexive_eq_dom_reflexive {A B : Type} {R' : relation B} {H : Reflexive R'} :
  Reflexive (@eq A ==> R').
Proof. exact (fun f x => eq_ind x (fun y => R' (f x) (f y)) (H (f x))). Qed.

Lemma Reflexive_partial_app_morphism {A B : Type} {R : relation A} {R' : relation B} {m : A -> B}
  (H : Proper (R ==> R') m) {x : A} (H0 : ProperProxy R x) : Proper R' (m x).
Proof. exact (H x x H0). Qed.

Lemma eq_proper_proxy {A : Type} (x : A) : ProperProxy eq x.
Proof. exact (eq_refl x). Qed.

Lemma proper_proper_proxy {A : Type} {R : relation A} (x : A) (H : Proper R x) : ProperProxy R x.
Proof. exact H. Qed.

#[global] Hint Extern 1 (ProperProxy _ _) =>
  first [ class_apply @eq_proper_proxy | class_apply @proper_proper_proxy ] : typeclass_instances.
#[global] Hint Extern 4 (Proper _ (_ _)) => class_apply @Reflexive_partial_app_morphism : typeclass_instances.

(* Relations respect themselves. *)

Section Relations.
  Context {A : Type} {R : relation A}.

  #[global] Instance trans_contra_co_morphism (H : Transitive R) : Proper (R --> R ++> impl) R.
  Proof. exact (fun x x' x'x y y' yy' xy => H x' x y' x'x (H x y y' xy yy')). Qed.

  #[global] Instance trans_co_impl_morphism (H : Transitive R) {x : A} : Proper (R ++> impl) (R x) | 3.
  Proof. exact (fun y y' yy' xy => H x y y' xy yy'). Qed.

  #[global] Instance trans_co_eq_inv_impl_morphism (H : Transitive R) : Proper (R ==> eq ==> flip impl) R | 2.
  Proof. exact (fun x x' xx' y => eq_ind y (fun y' => R x' y' -> R x y) (H x x' y xx')). Qed.

  #[global] Instance PER_morphism (H : PER R) : Proper (R ==> R ==> iff) R | 1.
  Proof.
    intros x x' xx' y y' yy'. split; apply (trans_contra_co_morphism (@PER_Transitive A R H)).
    - exact (@PER_Symmetric A R H x x' xx').
    - exact yy'.
    - exact xx'.
    - exact (@PER_Symmetric A R H y y' yy').
  Qed.

  #[global] Instance per_partial_app_morphism (H : PER R) {x : A} : Proper (R ==> iff) (R x) | 2.
  Proof.
    intros y y' yy'. split; apply (trans_co_impl_morphism (@PER_Transitive A R H)).
    - exact yy'.
    - exact (@PER_Symmetric A R H y y' yy').
  Qed.
End Relations.

#[global] Instance PartialOrder_proper {A : Type} {eqA : relation A} {equ : Equivalence eqA} {R : relation A}
  {preo : PreOrder R} (H : PartialOrder eqA R) : Proper (eqA ==> eqA ==> iff) R.
Proof.
  intros x x' xx' y y' yy'. split; apply (trans_contra_co_morphism (@PreOrder_Transitive A R preo)).
  - exact (proj2 (proj1 (H x x') xx')).
  - exact (proj1 (proj1 (H y y') yy')).
  - exact (proj1 (proj1 (H x x') xx')).
  - exact (proj2 (proj1 (H y y') yy')).
Qed.

(* Combinators. *)

#[global] Instance subrelation_id_proper {A : Type} {RA RA' : relation A} (H : subrelation RA RA') :
  Proper (RA ==> RA') id.
Proof. exact H. Qed.

#[global] Instance compose_proper {A B C : Type} (RA : relation A) (RB : relation B) (RC : relation C) :
  Proper ((RB ==> RC) ==> (RA ==> RB) ==> RA ==> RC) compose.
Proof. exact (fun g g' gg' f f' ff' x y xy => gg' _ _ (ff' x y xy)). Qed.

#[global] Instance flip_proper {A B C : Type} {RA : relation A} {RB : relation B} {RC : relation C} {f : A -> B -> C}
  (mor : Proper (RA ==> RB ==> RC) f) : Proper (RB ==> RA ==> RC) (flip f) | 1.
Proof. exact (fun y y' yy' x x' xx' => mor x x' xx' y y' yy'). Qed.

#[global] Instance complement_proper {A : Type} {RA R : relation A} (mR : Proper (RA ==> RA ==> iff) R) :
  Proper (RA ==> RA ==> iff) (complement R) | 1.
Proof. exact (fun x x' xx' y y' yy' => not_iff_compat (mR x x' xx' y y' yy')). Qed.

(* For a symmetric relation, one implication is enough. *)

Lemma proper_sym_impl_iff {A : Type} {R : relation A} (H : Symmetric R) {f : A -> Prop} (H0 : Proper (R ==> impl) f) :
  Proper (R ==> iff) f.
Proof. exact (fun x y xy => conj (H0 x y xy) (H0 y x (H x y xy))). Qed.

Lemma proper_sym_impl_iff_2 {A : Type} {R : relation A} (H : Symmetric R) {B : Type} {R' : relation B}
  (H0 : Symmetric R') {f : A -> B -> Prop} (H1 : Proper (R ==> R' ==> impl) f) : Proper (R ==> R' ==> iff) f.
Proof.
  exact (fun x x' xx' y y' yy' => conj (H1 x x' xx' y y' yy') (H1 x' x (H x x' xx') y' y (H0 y y' yy'))).
Qed.
