(* Injections and surjections, on a whole type or on the numbers below a bound. *)

Require Import Coq.Lists.List.

Set Implicit Arguments.

Definition Injective {A B} (f : A -> B) := forall x y, f x = f y -> x = y.
Definition Surjective {A B} (f : A -> B) := forall y, exists x, f x = y.
Definition Bijective {A B} (f : A -> B) := exists g : B -> A, (forall x, g (f x) = x) /\ (forall y, f (g y) = y).

Definition Full {A : Type} (l : list A) := forall a : A, In a l.
Definition Finite (A : Type) := exists l : list A, Full l.
Definition Listing {A : Type} (l : list A) := NoDup l /\ Full l.

Definition bFun (n : nat) (f : nat -> nat) := forall x, x < n -> f x < n.
Definition bInjective (n : nat) (f : nat -> nat) := forall x y, x < n -> y < n -> f x = f y -> x = y.
Definition bSurjective (n : nat) (f : nat -> nat) := forall y, y < n -> exists x, x < n /\ f x = y.

Lemma Injective_map_NoDup_in (A B : Type) (f : A -> B) (l : list A) :
  (forall x y, In x l -> In y l -> f x = f y -> x = y) -> NoDup l -> NoDup (map f l).
Proof.
  intros injective H. induction H as [| a l absent _ IH]; simpl in *; constructor; [| auto].
  intro K. apply in_map_iff in K. destruct K as [b [E K]]. apply absent. rewrite <- (injective b a); auto.
Qed.

Lemma Injective_map_NoDup (A B : Type) (f : A -> B) (l : list A) : Injective f -> NoDup l -> NoDup (map f l).
Proof. intro injective. apply Injective_map_NoDup_in. auto. Qed.
