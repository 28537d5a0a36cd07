(* Small tactics that tidy a context, and [rapply]. *)

Ltac show_goal := match goal with |- ?G => idtac G end.
Ltac show_hyp H := let T := type of H in idtac H ":" T.

Ltac on_last_hyp tac := lazymatch goal with H : _ |- _ => tac H end.
Ltac revert_last := on_last_hyp ltac:(fun H => revert H).
Ltac reverse := repeat revert_last.
Ltac revert_until name := on_last_hyp ltac:(fun H => tryif constr_eq H name then idtac else (revert H; revert_until name)).

Ltac clear_except kept := repeat match goal with H : _ |- _ => tryif constr_eq H kept then fail else clear H end.
Ltac clear_dup := match goal with H : ?T, K : ?T |- _ => first [ clear K | clear H ] end.
Ltac clear_dups := repeat clear_dup.
Ltac subst_no_fail := repeat match goal with H : ?x = ?y |- _ => first [ subst x | subst y ] end.

(* Hypotheses that hold several things are taken apart. *)

Ltac destruct_one_pair := match goal with H : _ /\ _ |- _ => destruct H | H : prod _ _ |- _ => destruct H end.
Ltac destruct_pairs := repeat destruct_one_pair.

Ltac destruct_one_ex :=
  match goal with
  | H : ex _ |- _ => let proof := fresh "H" in destruct H as [H proof]
  | H : sig _ |- _ => let proof := fresh "H" in destruct H as [H proof]
  | H : sigT _ |- _ => let second := fresh "X" in destruct H as [H second]
  | H : ex2 _ _ |- _ => destruct H as [H ? ?]
  | H : sig2 _ _ |- _ => destruct H as [H ? ?]
  | H : sigT2 _ _ |- _ => destruct H as [H ? ?]
  end.
Ltac destruct_exists := repeat destruct_one_ex.
Ltac destruct_conjs := repeat first [ destruct_one_pair | destruct_one_ex ].
Ltac destruct_nondep H := let copy := fresh "H" in pose proof H as copy; destruct copy.

Ltac discriminates := match goal with H : ?x <> ?x |- _ => destruct (H eq_refl) | _ => discriminate end.

Ltac contradictions := match goal with H : ~ ?P, p : ?P |- _ => destruct (H p) end.
Ltac add_hypothesis name proof :=
  let T := type of proof in lazymatch goal with _ : T |- _ => fail | _ => pose proof proof as name end.

(* [refine] with as many holes as the lemma can take, and else with fewer. *)
Ltac rapply lemma :=
  first [ assert_succeeds (idtac; let applied := open_constr:(lemma _) in idtac); rapply uconstr:(lemma _)
        | refine lemma ].
