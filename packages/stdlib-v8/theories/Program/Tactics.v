(* Tactics that tidy a context. *)

Ltac on_last_hyp tac := lazymatch goal with H : _ |- _ => tac H end.

Ltac do_nat n tac := lazymatch n with O => idtac | S ?m => tac; do_nat m tac end.

(** * Taking hypotheses apart *)

Ltac destruct_one_pair := match goal with H : _ /\ _ |- _ => destruct H | H : prod _ _ |- _ => destruct H end.

Ltac destruct_pairs := repeat destruct_one_pair.

(* The witness takes the name of the hypothesis. *)
Ltac destruct_one_ex :=
  let open H := (let property := fresh "H" in destruct H as [H property]) in
  let open_both H := (let property := fresh "H" in destruct H as [H property ?]) in
  let open_pair H := (let second := fresh "X" in destruct H as [H second]) in
  match goal with
  | H : ex _ |- _ => open H
  | H : sig _ |- _ => open H
  | H : sigT _ |- _ => open_pair H
  | H : ex2 _ _ |- _ => open_both H
  | H : sig2 _ _ |- _ => open_both H
  end.

Ltac destruct_exists := repeat destruct_one_ex.

Ltac destruct_conjs := repeat first [ destruct_one_pair | destruct_one_ex ].

Ltac discriminates :=
  match goal with
  | H : ?x <> ?x |- _ => destruct (H eq_refl)
  | |- _ => discriminate
  end.

(** * Moving and clearing *)

Ltac revert_last := on_last_hyp ltac:(fun H => revert H).

Ltac reverse := repeat revert_last.

Ltac revert_until id := on_last_hyp ltac:(fun H => tryif constr_eq H id then idtac else (revert H; revert_until id)).

Ltac clear_dup := match goal with H : ?A, K : ?A |- _ => first [ clear K | clear H ] end.

Ltac clear_dups := repeat clear_dup.

Ltac clear_except hyp := repeat match goal with H : _ |- _ => tryif constr_eq H hyp then fail else clear H end.

Ltac subst_no_fail := repeat match goal with _ : ?x = ?y |- _ => first [ subst x | subst y ] end.

(** * Applying *)

(* Like [apply], but with the unifier of [refine]. It supplies as few holes as it can. *)
Ltac rapply p := let rec attempt term holes :=
    first [ refine term | lazymatch holes with S ?rest => attempt uconstr:(term _) rest end ] in
  first [ attempt uconstr:(p) 30 | fail 1 "Cannot apply" p "to the goal" ].

(* Applies [tac] to a call of [f] in the goal, with as many arguments as it has there. *)
Ltac on_call f tac :=
  match goal with
  | |- context [f ?a ?b ?c ?d ?e ?g] => tac (f a b c d e g)
  | |- context [f ?a ?b ?c ?d ?e] => tac (f a b c d e)
  | |- context [f ?a ?b ?c ?d] => tac (f a b c d)
  | |- context [f ?a ?b ?c] => tac (f a b c)
  | |- context [f ?a ?b] => tac (f a b)
  | |- context [f ?a] => tac (f a)
  end.

Ltac destruct_call f := on_call f ltac:(fun call => destruct call).

Ltac destruct_calls f := repeat destruct_call f.

Tactic Notation "destruct_call" constr(f) := destruct_call f.
Tactic Notation "destruct_call" constr(f) "as" simple_intropattern(p) := on_call f ltac:(fun call => destruct call as p).

(** * Simplifying *)

Create HintDb program discriminated.

Ltac program_simplify := simpl; intros; destruct_conjs; simpl proj1_sig in *; subst; try discriminates.

Ltac program_simpl := program_simplify; auto.
