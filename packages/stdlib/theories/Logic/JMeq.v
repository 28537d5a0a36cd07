(* Heterogeneous equality, which compares elements of different sets. The axiom [JMeq_eq] brings it
   back to the usual one. *)

Set Implicit Arguments.

Inductive JMeq [A:Set;x:A] : (B:Set)B->Prop :=
  JMeq_refl : (JMeq x x).

Hints Resolve JMeq_refl.

Lemma JMeq_sym : (A,B:Set)(x:A)(y:B)(JMeq x y)->(JMeq y x).
Proof.
  Destruct 1; Trivial.
Qed.

Hints Immediate JMeq_sym.

Lemma JMeq_trans : (A,B,C:Set)(x:A)(y:B)(z:C)(JMeq x y)->(JMeq y z)->(JMeq x z).
Proof.
  Destruct 1; Trivial.
Qed.

Axiom JMeq_eq : (A:Set)(x,y:A)(JMeq x y)->x=y.

Lemma JMeq_eq_ind : (A:Set)(x,y:A)(P:A->Prop)(P x)->(JMeq x y)->(P y).
Proof.
  Intros A x y P holds H; Elim (JMeq_eq H); Exact holds.
Qed.

Lemma JMeq_eq_rec : (A:Set)(x,y:A)(P:A->Set)(P x)->(JMeq x y)->(P y).
Proof.
  Intros A x y P holds H; Elim (JMeq_eq H); Exact holds.
Qed.

Lemma JMeq_eq_ind_r : (A:Set)(x,y:A)(P:A->Prop)(P y)->(JMeq x y)->(P x).
Proof.
  Intros A x y P holds H; Rewrite (JMeq_eq H); Exact holds.
Qed.

Lemma JMeq_eq_rec_r : (A:Set)(x,y:A)(P:A->Set)(P y)->(JMeq x y)->(P x).
Proof.
  Intros A x y P holds H; Rewrite (JMeq_eq H); Exact holds.
Qed.
