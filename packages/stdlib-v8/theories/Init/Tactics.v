(* The tactics of the prelude that are written in Ltac. *)

Require Import Coq.Init.Logic Coq.Init.Datatypes Coq.Init.Specif.

Create HintDb rewrite discriminated.
#[global] Hint Variables Opaque : rewrite.
Create HintDb typeclass_instances discriminated.

(** * Contradictions *)

(* Trades the hypothesis for the goal, each negated. A negated goal leaves its content under the same name. *)
Ltac contradict H :=
  let refute K :=
    lazymatch type of K with
    | ~ _ => exfalso; apply K; clear K
    | _ -> False => exfalso; apply K; clear K
    | ?A => first [ solve [ elim K ] | exfalso; revert K; change (~ A) ]
    end in
  let exchange _ :=
    (let old := fresh "contradicted" in
     rename H into old; intro H; refute old) in
  lazymatch goal with
  | |- ~ _ => exchange tt
  | |- _ -> False => exchange tt
  | |- _ => refute H
  end.

Ltac absurd_hyp H := let A := type of H in absurd A.

Ltac false_hyp H G := exfalso; apply G; exact H.

(** * Cases *)

Ltac destr_eq H := first [ discriminate H | injection H as H | idtac ].

Tactic Notation "destruct_with_eqn" constr(x) := destruct x eqn:?.
Tactic Notation "destruct_with_eqn" ":" ident(H) constr(x) := destruct x eqn:H.

Ltac destruct_all t := repeat match goal with x : t |- _ => destruct x end.

Tactic Notation "rewrite_all" constr(equation) := repeat rewrite equation in *.
Tactic Notation "rewrite_all" "<-" constr(equation) := repeat rewrite <- equation in *.

Lemma decide_left : forall (C : Prop) (decide : {C} + {~ C}),
  C -> forall P : {C} + {~ C} -> Prop, (forall H : C, P (left H)) -> P decide.
Proof. intros C [yes | no] c P H; [apply H | destruct (no c)]. Qed.

Lemma decide_right : forall (C : Prop) (decide : {C} + {~ C}),
  ~ C -> forall P : {C} + {~ C} -> Prop, (forall H : ~ C, P (right H)) -> P decide.
Proof. intros C [yes | no] n P H; [destruct (n yes) | apply H]. Qed.

Arguments decide_left [C] decide _ P _.
Arguments decide_right [C] decide _ P _.

(* Replaces a decision by its outcome, given a proof of that outcome. *)
Tactic Notation "decide" constr(decision) "with" constr(H) :=
  pattern decision;
  first [ apply (decide_left decision H) | apply (decide_right decision H) ];
  first [ intros _ | intro ].

(** * Closing a goal *)

Ltac easy :=
  let close := solve [ trivial with eq_true | reflexivity | symmetry; trivial | contradiction ] in
  let rec search _ :=
    first
      [ close
      | lazymatch goal with
        | H : _ /\ _ |- _ => case H; clear H; intros ? ?; search tt
        end
      | intro; search tt
      | match goal with H : _ |- _ => solve [ inversion H ] end
      | split; search tt ] in
  first [ search tt | fail 1 "Cannot solve this goal" ].

Tactic Notation "now" tactic(t) := t; easy.

(* What [intuition] applies to the goals that it leaves. *)
Ltac intuition_solver := auto with *.

Ltac now_show c := change c.

(** * Testing a tactic *)

Ltac assert_fails tac := tryif once tac then gfail 0 tac "succeeds" else idtac.
Tactic Notation "assert_fails" tactic3(tac) := assert_fails tac.
