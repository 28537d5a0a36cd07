(* The axiom that a unique existence gives its witness. *)

Axiom constructive_definite_description : forall [A : Type] (P : A -> Prop), (exists! x, P x) -> {x : A | P x}.
