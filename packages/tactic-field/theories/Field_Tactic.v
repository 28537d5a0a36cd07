(* The steps from which [Field] builds its proofs. The rest of each proof is identities of rings. *)

Require Ring.

Section Steps.

Variable A : Type.
Variables Aplus,Amult : A->A->A.
Variables Aone,Azero : A.
Variable Aopp : A->A.
Variable Aeq : A->A->bool.
Variable Ainv : A->A.

(* Both laws in one, so that every step takes the same parameters. *)
Record Field_laws : Prop := {
  ring_laws : (Ring_Theory Aplus Amult Aone Azero Aopp Aeq);
  inverse_law : (n:A)~n==Azero -> (Amult (Ainv n) n)==Aone
}.

Variable F : Field_laws.

Local T := (ring_laws F).

Lemma times_one : (a:A)[| a*1 == a |].
Proof.
  Exact (Th_mult_one_right T).
Qed.

Lemma first_factor : (a,b:A)~[| a*b == 0 |] -> ~[| a == 0 |].
Proof.
  Intros a b nonzero zero; Apply nonzero; Rewrite zero; Apply (Th_mult_zero_left T).
Qed.

Lemma other_factors : (a,b:A)~[| a*b == 0 |] -> ~[| b == 0 |].
Proof.
  Intros a b nonzero zero; Apply nonzero; Rewrite zero; Apply (Th_mult_zero_right T).
Qed.

Lemma cancel_inverse : (P:A->Prop; d:A)~[| d == 0 |] -> (P Aone) -> (P (Amult (Ainv d) d)).
Proof.
  Intros P d nonzero holds; Rewrite (inverse_law F d nonzero); Exact holds.
Qed.

Lemma clear_denominators : (d,a,b,a',b':A)
  (~[| d == 0 |] -> [| d*a == a' |]) -> (~[| d == 0 |] -> [| d*b == b' |]) ->
  a'==b' -> ~[| d == 0 |] -> a==b.
Proof.
  Intros d a b a' b' left_side right_side same nonzero.
  Rewrite (Th_mult_one_left2 T a); Rewrite (Th_mult_one_left2 T b).
  Rewrite <- (inverse_law F d nonzero).
  Rewrite (Th_mult_assoc2 T (Ainv d) d a); Rewrite (Th_mult_assoc2 T (Ainv d) d b).
  Rewrite (left_side nonzero); Rewrite (right_side nonzero); Rewrite same; Reflexivity.
Qed.

End Steps.
