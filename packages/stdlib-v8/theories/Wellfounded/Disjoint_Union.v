(* The sum of well-founded relations is well founded. *)

Require Import Coq.Relations.Relation_Definitions Coq.Relations.Relation_Operators.

Lemma acc_A_sum (A B : Type) (leA : A -> A -> Prop) (leB : B -> B -> Prop) (x : A) :
  Acc leA x -> Acc (le_AsB A B leA leB) (@inl A B x).
Proof. intro H. induction H as [x _ IH]. constructor. intros s r. inversion r. auto. Qed.

Lemma acc_B_sum (A B : Type) (leA : A -> A -> Prop) (leB : B -> B -> Prop) :
  well_founded leA -> forall x : B, Acc leB x -> Acc (le_AsB A B leA leB) (inr x).
Proof. intros wf x H. induction H as [x _ IH]. constructor. intros s r. inversion r; auto using acc_A_sum. Qed.

Lemma wf_disjoint_sum (A B : Type) (leA : A -> A -> Prop) (leB : B -> B -> Prop) :
  well_founded leA -> well_founded leB -> well_founded (le_AsB A B leA leB).
Proof. intros wfA wfB [x | y]; auto using acc_A_sum, acc_B_sum. Qed.
