(* A boolean test that reflects equality makes equality decidable. The proofs are transparent. *)

Require Export Bool.

Section Bool_eq_dec.

Variable A : Set.
Variable beq : A->A->bool.
Variable beq_refl : (x:A)true=(beq x x).
Variable beq_eq : (x,y:A)true=(beq x y)->x=y.

Definition beq_eq_true : (x,y:A)x=y->true=(beq x y).
Proof.
  Intros x y H; Case H; Apply beq_refl.
Defined.

Definition beq_eq_not_false : (x,y:A)x=y->~false=(beq x y).
Proof.
  Intros x y same; Rewrite <- (beq_eq_true x y same); Discriminate.
Defined.

Definition beq_false_not_eq : (x,y:A)false=(beq x y)->~x=y.
Proof.
  Intros x y H same; Exact (beq_eq_not_false x y same H).
Defined.

Definition exists_beq_eq : (x,y:A){b:bool | b=(beq x y)}.
Proof.
  Intros x y; Exists (beq x y); Reflexivity.
Defined.

Definition not_eq_false_beq : (x,y:A)~x=y->false=(beq x y).
Proof.
  Intros x y differ; Apply sym_eq; Apply not_true_is_false; Intro; Auto.
Defined.

Definition eq_dec : (x,y:A){x=y}+{~x=y}.
Proof.
  Intros x y; Case (exists_beq_eq x y); Intro b; Case b; Intro H.
  Left; Exact (beq_eq x y H).
  Right; Exact (beq_false_not_eq x y H).
Defined.

End Bool_eq_dec.
