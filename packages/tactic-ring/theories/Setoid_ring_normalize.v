(* Setoid semi-rings and rings obey the laws that the checker of [Ring] needs. *)

Require Ring_normalize.
Require Ring_abstract.
Require Setoid_ring_theory.

Section Setoid_laws.

Variable A : Type.
Variable Aequiv : A->A->Prop.
Variable S : (Setoid_Theory A Aequiv).
Variables Aplus,Amult : A->A->A.
Variables Aone,Azero : A.
Variable Aopp : A->A.
Variable Aeq : A->A->bool.

Hypothesis plus_morph : (a,b,c,d:A)(Aequiv a b) -> (Aequiv c d) -> [| a + c == b + d |].
Hypothesis mult_morph : (a,b,c,d:A)(Aequiv a b) -> (Aequiv c d) -> [| a*c == b*d |].
Hypothesis opp_morph : (a,b:A)(Aequiv a b) -> [| -a == -b |].

Local trans := (Seq_trans A Aequiv S).

Lemma laws_of_semi_setoid_ring : (Semi_Setoid_Ring_Theory A Aequiv Aplus Amult Aone Azero Aeq) ->
  (Laws Aequiv Aplus Amult Aone Azero [x:A]x Aone Aeq false).
Proof.
  Intro T; Case T; Case S; Intros; Split; Trivial.
  Intros a b same; Apply trans with a; Trivial.
  Intro absurd; Case absurd.
Qed.

Lemma laws_of_setoid_ring : (Setoid_Ring_Theory A Aequiv Aplus Amult Aone Azero Aopp Aeq) ->
  (Laws Aequiv Aplus Amult Aone Azero Aopp (Aopp Aone) Aeq true).
Proof.
  Intro T; Case T; Case S; Intros; Split; Trivial.
  Exact (STh_mult_zero_left S plus_morph mult_morph T).
  Intros a b same; Apply trans with 1:=(STh_opp_mult_left2 S plus_morph mult_morph T Aone a).
  Apply opp_morph; Apply trans with a; Trivial.
  Apply trans with 1:=(STh_mult_opp_opp S plus_morph mult_morph opp_morph T Aone Aone); Trivial.
Qed.

End Setoid_laws.
