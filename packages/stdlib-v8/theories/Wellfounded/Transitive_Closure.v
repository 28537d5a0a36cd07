(* The transitive closure of a well-founded relation is well founded. *)

Require Import Coq.Relations.Relation_Definitions Coq.Relations.Relation_Operators.

Lemma incl_clos_trans (A : Type) (R : relation A) : inclusion A R (clos_trans A R).
Proof. exact (t_step A R). Qed.

Lemma Acc_inv_trans (A : Type) (R : relation A) (x y : A) : clos_trans A R y x -> Acc R x -> Acc R y.
Proof. intro H. induction H as [y x r |]; [exact (fun a => Acc_inv a r) | auto]. Qed.

Lemma Acc_clos_trans (A : Type) (R : relation A) (x : A) : Acc R x -> Acc (clos_trans A R) x.
Proof.
  intro H. induction H as [x _ IH]. constructor. intros y chain.
  induction chain as [y x r | y z x first _ _ second]; [exact (IH y r) | exact (Acc_inv (second IH) first)].
Defined.

Lemma wf_clos_trans (A : Type) (R : relation A) : well_founded R -> well_founded (clos_trans A R).
Proof. intros wf x. apply Acc_clos_trans, wf. Defined.
