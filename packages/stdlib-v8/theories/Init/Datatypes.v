(* The basic data types. *)

Require Import Coq.Init.Logic.

Set Implicit Arguments.

Inductive Empty_set : Set := .

Inductive unit : Set := tt : unit.

(** * Booleans *)

Inductive bool : Set := true : bool | false : bool.
Add Printing If bool.

Declare Scope bool_scope.
Delimit Scope bool_scope with bool.
Bind Scope bool_scope with bool.

Definition andb (b1 b2 : bool) : bool := if b1 then b2 else false.
Definition orb (b1 b2 : bool) : bool := if b1 then true else b2.
Definition implb (b1 b2 : bool) : bool := if b1 then b2 else true.
Definition xorb (b1 b2 : bool) : bool := if b1 then if b2 then false else true else if b2 then true else false.
Definition negb (b : bool) := if b then false else true.

Infix "||" := orb : bool_scope.
Infix "&&" := andb : bool_scope.

Lemma andb_prop (a b : bool) : andb a b = true -> a = true /\ b = true.
Proof. destruct a; intro H; [exact (conj eq_refl H) | discriminate H]. Qed.

Lemma andb_true_intro (b1 b2 : bool) : b1 = true /\ b2 = true -> andb b1 b2 = true.
Proof. destruct b1; intros [H1 H2]; [exact H2 | exact H1]. Qed.

#[global] Hint Resolve andb_prop andb_true_intro : bool.

Definition is_true b := b = true.

Inductive eq_true : bool -> Prop := is_eq_true : eq_true true.
#[global] Hint Constructors eq_true : eq_true.

Definition eq_true_rect_r : forall (P : bool -> Type) (b : bool), P b -> eq_true b -> P true :=
  fun P b p H => match H in eq_true c return P c -> P true with is_eq_true => fun q => q end p.

Definition eq_true_rec_r : forall (P : bool -> Set) (b : bool), P b -> eq_true b -> P true :=
  fun P => @eq_true_rect_r P.

Definition eq_true_ind_r : forall (P : bool -> Prop) (b : bool), P b -> eq_true b -> P true :=
  fun P => @eq_true_rect_r P.

Inductive BoolSpec (P Q : Prop) : bool -> Prop :=
  | BoolSpecT : P -> BoolSpec P Q true
  | BoolSpecF : Q -> BoolSpec P Q false.
#[global] Hint Constructors BoolSpec : core.

(** * Natural numbers *)

Inductive nat : Set := O : nat | S : nat -> nat.

Declare Scope nat_scope.
Delimit Scope nat_scope with nat.
Bind Scope nat_scope with nat.
Arguments S _%nat.
Number Notation nat : nat_scope.

(** * Options, sums and products *)

Inductive option (A : Type) : Type := Some : A -> option A | None : option A.
Arguments Some {A} a.
Arguments None {A}.

Definition option_map (A B : Type) (f : A -> B) (o : option A) : option B :=
  match o with
  | Some a => @Some B (f a)
  | None => @None B
  end.

Inductive sum (A B : Type) : Type := inl : A -> sum A B | inr : B -> sum A B.
Notation "x + y" := (sum x y) : type_scope.
Arguments inl {A B} _, [A] B _.
Arguments inr {A B} _, A [B] _.

Inductive prod (A B : Type) : Type := pair : A -> B -> prod A B.
Notation "x * y" := (prod x y) : type_scope.
Add Printing Let prod.
Notation "( x , y , .. , z )" := (pair .. (pair x y) .. z) : core_scope.
Arguments pair {A B} _ _.

#[global] Hint Resolve pair inl inr : core.

Definition fst {A B : Type} (p : A * B) : A := match p with pair x y => x end.
Definition snd {A B : Type} (p : A * B) : B := match p with pair x y => y end.

Definition curry {A B C : Type} (f : A * B -> C) (x : A) (y : B) : C := f (x, y).
Definition uncurry {A B C : Type} (f : A -> B -> C) (p : A * B) : C := match p with pair x y => f x y end.

Lemma surjective_pairing (A B : Type) (p : A * B) : p = (fst p, snd p).
Proof. destruct p. exact eq_refl. Qed.

Lemma injective_projections (A B : Type) (p1 p2 : A * B) : fst p1 = fst p2 -> snd p1 = snd p2 -> p1 = p2.
Proof. destruct p1, p2. apply (f_equal2 (@pair A B)). Qed.

Lemma pair_equal_spec (A B : Type) (a1 a2 : A) (b1 b2 : B) : (a1, b1) = (a2, b2) <-> a1 = a2 /\ b1 = b2.
Proof.
  split; intro H.
  - exact (conj (f_equal fst H) (f_equal snd H)).
  - exact (f_equal2 pair (proj1 H) (proj2 H)).
Qed.

(** * Lists *)

Inductive list (A : Type) : Type := nil : list A | cons : A -> list A -> list A.
Arguments nil {A}.
Arguments cons {A} a l.

Declare Scope list_scope.
Delimit Scope list_scope with list.
Bind Scope list_scope with list.

Infix "::" := cons (at level 60, right associativity) : list_scope.

Definition length (A : Type) : list A -> nat :=
  fix length (l : list A) : nat :=
    match l with
    | nil => O
    | cons _ l' => S (length l')
    end.

Definition app (A : Type) : list A -> list A -> list A :=
  fix app (l m : list A) {struct l} : list A :=
    match l with
    | nil => m
    | cons a l1 => cons a (app l1 m)
    end.

Infix "++" := app (right associativity, at level 60) : list_scope.

(** * Results of comparisons *)

Inductive comparison : Set := Eq : comparison | Lt : comparison | Gt : comparison.

Definition CompOpp (r : comparison) := match r with Eq => Eq | Lt => Gt | Gt => Lt end.

Lemma comparison_eq_stable (c c' : comparison) : ~ ~ c = c' -> c = c'.
Proof. destruct c, c'; intro H; try exact eq_refl; destruct H; intro E; discriminate E. Qed.

Lemma CompOpp_involutive c : CompOpp (CompOpp c) = c.
Proof. destruct c; exact eq_refl. Qed.

Lemma CompOpp_iff : forall c c', CompOpp c = c' <-> c = CompOpp c'.
Proof.
  intros c c'. split; intro H.
  - exact (eq_stepl (f_equal CompOpp H) (CompOpp_involutive c)).
  - exact (eq_trans (f_equal CompOpp H) (CompOpp_involutive c')).
Qed.

Lemma CompOpp_inj c c' : CompOpp c = CompOpp c' -> c = c'.
Proof. exact (fun H => eq_trans (proj1 (CompOpp_iff _ _) H) (CompOpp_involutive c')). Qed.

Inductive CompareSpec (Peq Plt Pgt : Prop) : comparison -> Prop :=
  | CompEq : Peq -> CompareSpec Peq Plt Pgt Eq
  | CompLt : Plt -> CompareSpec Peq Plt Pgt Lt
  | CompGt : Pgt -> CompareSpec Peq Plt Pgt Gt.

Inductive CompareSpecT (Peq Plt Pgt : Prop) : comparison -> Type :=
  | CompEqT : Peq -> CompareSpecT Peq Plt Pgt Eq
  | CompLtT : Plt -> CompareSpecT Peq Plt Pgt Lt
  | CompGtT : Pgt -> CompareSpecT Peq Plt Pgt Gt.

Definition CompSpec {A} (eq lt : A -> A -> Prop) (x y : A) : comparison -> Prop :=
  CompareSpec (eq x y) (lt x y) (lt y x).

Definition CompSpecT {A} (eq lt : A -> A -> Prop) (x y : A) : comparison -> Type :=
  CompareSpecT (eq x y) (lt x y) (lt y x).

#[global] Hint Constructors CompareSpec CompareSpecT : core.
#[global] Hint Unfold CompSpec CompSpecT : core.

Definition CompareSpec2Type : forall Peq Plt Pgt c, CompareSpec Peq Plt Pgt c -> CompareSpecT Peq Plt Pgt c :=
  fun Peq Plt Pgt c H =>
    let claim (d : comparison) : Prop := match d with Eq => Peq | Lt => Plt | Gt => Pgt end in
    comparison_rect (fun d => claim d -> CompareSpecT Peq Plt Pgt d)
      (@CompEqT Peq Plt Pgt) (@CompLtT Peq Plt Pgt) (@CompGtT Peq Plt Pgt) c
      (@CompareSpec_ind Peq Plt Pgt claim (fun p => p) (fun p => p) (fun p => p) c H).

Definition CompSpec2Type : forall A (eq lt : A -> A -> Prop) x y c, CompSpec eq lt x y c -> CompSpecT eq lt x y c :=
  fun A eq lt x y => @CompareSpec2Type (eq x y) (lt x y) (lt y x).

(** * Identities *)

Definition ID := forall A : Type, A -> A.
Definition id : ID := fun A x => x.

Definition IDProp := forall A : Prop, A -> A.
Definition idProp : IDProp := fun A x => x.

(** * Older names *)

Definition prod_uncurry_subdef (A B C : Type) : (A * B -> C) -> A -> B -> C := curry.
Definition prod_curry_subdef (A B C : Type) : (A -> B -> C) -> A * B -> C := uncurry.
Notation prod_uncurry := prod_uncurry_subdef.
Notation prod_curry := prod_curry_subdef.
Notation prodT := prod (only parsing).
Notation pairT := pair (only parsing).
Notation fstT := fst (only parsing).
Notation sndT := snd (only parsing).
Notation identity := eq (only parsing).
Notation identity_refl := eq_refl (only parsing).
