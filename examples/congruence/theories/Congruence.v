(* Requiring this module loads the Congruence tactic, and the one rule that it adds to those of equality. *)

Declare ML Module "congruence".

Lemma apply_congruent : (A,B:Set; f,g:A->B; x,y:A) f=g -> x=y -> (f x)=(g y).
Proof.
  Intros A B f g x y same_function same_argument.
  Rewrite same_function; Rewrite same_argument; Reflexivity.
Qed.
