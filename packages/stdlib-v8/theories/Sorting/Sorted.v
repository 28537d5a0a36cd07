(* Lists whose neighbours are in order, or all of whose pairs are. *)

Require Import Coq.Lists.List.
Require Coq.Sets.Relations_1.
Import ListNotations.

Set Implicit Arguments.

Arguments Relations_1.Transitive [U] R.

Inductive HdRel (A : Type) (R : A -> A -> Prop) (a : A) : list A -> Prop :=
  | HdRel_nil : HdRel R a []
  | HdRel_cons b l : R a b -> HdRel R a (b :: l).

Inductive Sorted (A : Type) (R : A -> A -> Prop) : list A -> Prop :=
  | Sorted_nil : Sorted R []
  | Sorted_cons a l : Sorted R l -> HdRel R a l -> Sorted R (a :: l).

Inductive LocallySorted (A : Type) (R : A -> A -> Prop) : list A -> Prop :=
  | LSorted_nil : LocallySorted R []
  | LSorted_cons1 a : LocallySorted R [a]
  | LSorted_consn a b l : LocallySorted R (b :: l) -> R a b -> LocallySorted R (a :: b :: l).

Inductive StronglySorted (A : Type) (R : A -> A -> Prop) : list A -> Prop :=
  | SSorted_nil : StronglySorted R []
  | SSorted_cons a l : StronglySorted R l -> Forall (R a) l -> StronglySorted R (a :: l).

#[global] Hint Constructors HdRel Sorted : core.

Lemma HdRel_inv (A : Type) (R : A -> A -> Prop) (a b : A) (l : list A) : HdRel R a (b :: l) -> R a b.
Proof. intro H. inversion H. auto. Qed.

Lemma Sorted_inv (A : Type) (R : A -> A -> Prop) (a : A) (l : list A) : Sorted R (a :: l) -> Sorted R l /\ HdRel R a l.
Proof. intro H. inversion H. auto. Qed.

Lemma StronglySorted_inv (A : Type) (R : A -> A -> Prop) (a : A) (l : list A) :
  StronglySorted R (a :: l) -> StronglySorted R l /\ Forall (R a) l.
Proof. intro H. inversion H. auto. Defined.

Lemma Sorted_rect (A : Type) (R : A -> A -> Prop) (P : list A -> Type) :
  P [] -> (forall (a : A) (l : list A), Sorted R l -> P l -> HdRel R a l -> P (a :: l)) ->
  forall l : list A, Sorted R l -> P l.
Proof. intros base step l. induction l as [| a l IH]; intro H; [exact base |]. destruct (Sorted_inv H). auto. Qed.

Lemma StronglySorted_rect (A : Type) (R : A -> A -> Prop) (P : list A -> Type) :
  P [] -> (forall (a : A) (l : list A), StronglySorted R l -> P l -> Forall (R a) l -> P (a :: l)) ->
  forall l : list A, StronglySorted R l -> P l.
Proof.
  intros base step l. induction l as [| a l IH]; intro H; [exact base |]. destruct (StronglySorted_inv H). auto.
Defined.

Lemma StronglySorted_rec (A : Type) (R : A -> A -> Prop) (P : list A -> Type) :
  P [] -> (forall (a : A) (l : list A), StronglySorted R l -> P l -> Forall (R a) l -> P (a :: l)) ->
  forall l : list A, StronglySorted R l -> P l.
Proof. apply StronglySorted_rect. Qed.

Lemma Sorted_LocallySorted_iff (A : Type) (R : A -> A -> Prop) (l : list A) : Sorted R l <-> LocallySorted R l.
Proof.
  split; intro H; [induction H as [| a l _ IH head]; [| destruct head]; constructor; assumption | induction H; auto].
Qed.

Lemma StronglySorted_Sorted (A : Type) (R : A -> A -> Prop) (l : list A) : StronglySorted R l -> Sorted R l.
Proof. intro H. induction H as [| a l _ IH all]; [| destruct all]; auto. Qed.

Lemma Sorted_extends (A : Type) (R : A -> A -> Prop) :
  Relations_1.Transitive R -> forall (a : A) (l : list A), Sorted R (a :: l) -> Forall (R a) l.
Proof.
  intros trans a l. revert a. induction l as [| b l IH]; intros a H; [constructor |].
  destruct (Sorted_inv H) as [rest head]. apply HdRel_inv in head.
  constructor; [exact head | exact (Forall_impl _ (fun c => trans a b c head) (IH b rest))].
Qed.

Lemma Sorted_StronglySorted (A : Type) (R : A -> A -> Prop) :
  Relations_1.Transitive R -> forall l : list A, Sorted R l -> StronglySorted R l.
Proof. intros trans l H. induction H; constructor; auto using Sorted_extends. Qed.

(** * Older names *)

Notation lelistA := HdRel (only parsing).
Notation nil_leA := HdRel_nil (only parsing).
Notation cons_leA := HdRel_cons (only parsing).
Notation sort := Sorted (only parsing).
Notation nil_sort := Sorted_nil (only parsing).
Notation cons_sort := Sorted_cons (only parsing).
Notation lelistA_inv := HdRel_inv (only parsing).
Notation sort_inv := Sorted_inv (only parsing).
Notation sort_rect := Sorted_rect (only parsing).
