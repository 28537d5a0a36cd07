(* Classical logic with definite descriptions, in which every proposition can be tested. *)

Require Export Coq.Logic.Classical Coq.Logic.Description.

Set Implicit Arguments.

Lemma excluded_middle_informative (P : Prop) : {P} + {~ P}.
Proof.
  destruct (constructive_definite_description (fun b : bool => if b then P else ~ P)) as [[] H]; auto.
  destruct (classic P); [exists true | exists false]; (split; [assumption | intros []; tauto]).
Qed.

Lemma dependent_unique_choice [A : Type] (B : A -> Type) (R : forall x : A, B x -> Prop) :
  (forall x : A, exists ! y : B x, R x y) -> exists f : forall x : A, B x, forall x : A, R x (f x).
Proof.
  intro functional. exists (fun x => proj1_sig (constructive_definite_description _ (functional x))).
  intro x. exact (proj2_sig (constructive_definite_description _ (functional x))).
Qed.

Lemma unique_choice [A B : Type] (R : A -> B -> Prop) :
  (forall x : A, exists ! y : B, R x y) -> exists f : A -> B, forall x : A, R x (f x).
Proof. exact (@dependent_unique_choice A (fun _ => B) R). Qed.
