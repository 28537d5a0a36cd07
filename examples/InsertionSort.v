(* Insertion sort on lists of natural numbers, proved correct: the result is in order,
   and holds each number as many times as the input does. *)

From Coq Require Import Arith Lia List.
Import ListNotations.

(** The algorithm *)

Fixpoint insert (a : nat) (l : list nat) : list nat :=
  match l with
  | [] => [a]
  | b :: rest => if a <=? b then a :: l else b :: insert a rest
  end.

Definition sort (l : list nat) := fold_right insert [] l.

Example sort_digits : sort [3; 1; 4; 1; 5] = [1; 1; 3; 4; 5].
Proof. reflexivity. Qed.

(** The specification *)

(* [from a l]: the list is in order, and nothing in it is under [a]. *)
Inductive from : nat -> list nat -> Prop :=
  | from_nil a : from a []
  | from_cons a b l : a <= b -> from b l -> from a (b :: l).

Definition count (x : nat) (l : list nat) := length (filter (Nat.eqb x) l).

(** The proof *)

Lemma insert_from : forall l low a, low <= a -> from low l -> from low (insert a l).
Proof.
  induction l as [| b rest IH]; intros low a above ordered; simpl.
  - repeat constructor; assumption.
  - inversion ordered; subst.
    destruct (Nat.leb_spec a b).
    + repeat constructor; assumption.
    + constructor; [assumption | apply IH; [lia | assumption]].
Qed.

Theorem sort_orders : forall l, from 0 (sort l).
Proof.
  induction l; simpl; [constructor | apply insert_from; [lia | assumption]].
Qed.

Lemma insert_count : forall x a l, count x (insert a l) = count x (a :: l).
Proof.
  unfold count; induction l as [| b rest IH]; simpl in *; [reflexivity |].
  destruct (a <=? b); simpl; destruct (x =? a), (x =? b); simpl in *; lia.
Qed.

Theorem sort_keeps : forall x l, count x (sort l) = count x l.
Proof.
  induction l as [| a rest IH]; [reflexivity |].
  simpl; rewrite insert_count; unfold count in *; simpl.
  destruct (x =? a); simpl; lia.
Qed.
