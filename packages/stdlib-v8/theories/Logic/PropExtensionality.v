(* The axiom that equivalent propositions are equal. *)

Axiom propositional_extensionality : forall P Q : Prop, (P <-> Q) -> P = Q.

Theorem proof_irrelevance : forall (P : Prop) (p1 p2 : P), p1 = p2.
Proof.
  intros P p1. assert (E : P = True) by (apply propositional_extensionality; tauto).
  revert p1. rewrite E. intros [] []. reflexivity.
Qed.
