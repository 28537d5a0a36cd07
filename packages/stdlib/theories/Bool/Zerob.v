(* The boolean test for zero. *)

Require Arith.
Require Bool.

Definition zerob : nat->bool :=
  [n:nat]Cases n of O => true | (S _) => false end.

Lemma zerob_true_intro : (n:nat)n=O->(zerob n)=true.
Proof.
  Intros n H; Rewrite H; Reflexivity.
Qed.

Hints Resolve zerob_true_intro : bool.

Lemma zerob_true_elim : (n:nat)(zerob n)=true->n=O.
Proof.
  Destruct n; Trivial; Intros; Discriminate.
Qed.

Lemma zerob_false_intro : (n:nat)~(n=O)->(zerob n)=false.
Proof.
  Destruct n; Trivial; Destruct 1; Reflexivity.
Qed.

Hints Resolve zerob_false_intro : bool.

Lemma zerob_false_elim : (n:nat)(zerob n)=false->~(n=O).
Proof.
  Destruct n; Intros; Discriminate.
Qed.
