(* Products of well-founded relations are well founded. *)

Require Import Coq.Relations.Relation_Definitions Coq.Relations.Relation_Operators.

(** * Lexicographic products *)

(* Inversion that does not need equality on the second components to be injective. *)
Local Definition lexprod_cases (A : Type) (B : A -> Type) leA leB (P : sigT B -> Prop) (s t : sigT B) :
  lexprod A B leA leB s t ->
  (forall x y, leA x (projT1 t) -> P (existT B x y)) ->
  (forall y, leB (projT1 t) y (projT2 t) -> P (existT B (projT1 t) y)) -> P s.
Proof. intros [x x' y y' r | x y y' r] first second; [apply first | apply second]; exact r. Defined.

Lemma acc_A_B_lexprod (A : Type) (B : A -> Type) (leA : A -> A -> Prop) (leB : forall x : A, B x -> B x -> Prop)
    (x : A) :
  Acc leA x -> (forall x0 : A, clos_trans A leA x0 x -> well_founded (leB x0)) -> forall y : B x, Acc (leB x) y ->
  Acc (lexprod A B leA leB) (existT B x y).
Proof.
  intro H. induction H as [x _ IHx]. intros wf y K. induction K as [y _ IHy]. constructor. intros s r.
  apply (lexprod_cases A B leA leB _ s _ r); [| exact IHy]. intros a b lower. apply (IHx a lower).
  - intros z chain. exact (wf z (t_trans A leA z a x chain (t_step A leA a x lower))).
  - exact (wf a (t_step A leA a x lower) b).
Defined.

Lemma wf_lexprod (A : Type) (B : A -> Type) (leA : A -> A -> Prop) (leB : forall x : A, B x -> B x -> Prop) :
  well_founded leA -> (forall x : A, well_founded (leB x)) -> well_founded (lexprod A B leA leB).
Proof. intros wfA wfB [x y]. exact (acc_A_B_lexprod A B leA leB x (wfA x) (fun z _ => wfB z) y (wfB x y)). Defined.

Lemma wf_slexprod (A B : Type) (leA : A -> A -> Prop) (leB : B -> B -> Prop) :
  well_founded leA -> well_founded leB -> well_founded (slexprod A B leA leB).
Proof.
  intros wfA wfB [x y]. revert y. induction (wfA x) as [x _ IHx]. intro y. induction (wfB y) as [y _ IHy].
  constructor. intros p r. inversion r; subst; auto.
Qed.

(** * Products where either side may decrease *)

Lemma Acc_symprod (A B : Type) (leA : A -> A -> Prop) (leB : B -> B -> Prop) (x : A) :
  Acc leA x -> forall y : B, Acc leB y -> Acc (symprod A B leA leB) (x, y).
Proof.
  intro H. induction H as [x _ IHx]. intros y K. induction K as [y below IHy]. constructor. intros p r.
  inversion r; subst; [apply IHx; [| constructor] | apply IHy]; assumption.
Defined.

Lemma wf_symprod (A B : Type) (leA : A -> A -> Prop) (leB : B -> B -> Prop) :
  well_founded leA -> well_founded leB -> well_founded (symprod A B leA leB).
Proof. intros wfA wfB [x y]. exact (Acc_symprod A B leA leB x (wfA x) y (wfB y)). Defined.

Lemma swap_Acc (A : Type) (R : A -> A -> Prop) (x y : A) : Acc (swapprod A R) (x, y) -> Acc (swapprod A R) (y, x).
Proof.
  intro H. constructor. intros p r. apply (Acc_inv H).
  inversion r as [a b q step | a b q step]; [apply sp_swap | apply sp_noswap]; inversion step; subst; constructor;
  assumption.
Defined.

Lemma Acc_swapprod (A : Type) (R : A -> A -> Prop) (x y : A) : Acc R x -> Acc R y -> Acc (swapprod A R) (x, y).
Proof.
  intros H K. generalize (Acc_symprod A A R R x H y K). generalize (x, y). intros p accessible.
  induction accessible as [p _ IH]. constructor. intros q r.
  destruct r as [a b p step | a b p step]; [| apply swap_Acc]; exact (IH _ step).
Defined.

Lemma wf_swapprod (A : Type) (R : A -> A -> Prop) : well_founded R -> well_founded (swapprod A R).
Proof. intros wf [x y]. exact (Acc_swapprod A R x y (wf x) (wf y)). Defined.
