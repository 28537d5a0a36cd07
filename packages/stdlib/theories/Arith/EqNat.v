(* Equality on [nat] defined by recursion, as a proposition and as a boolean. *)

Fixpoint eq_nat [n:nat] : nat->Prop :=
  [m:nat]
  Cases n m of
    O O => True
  | O (S _) => False
  | (S _) O => False
  | (S n1) (S m1) => (eq_nat n1 m1)
  end.

Theorem eq_nat_refl : (n:nat)(eq_nat n n).
Proof.
  Induction n; Simpl; Trivial.
Qed.

Hints Resolve eq_nat_refl : arith v62.

Theorem eq_eq_nat : (n,m:nat)n=m->(eq_nat n m).
Proof.
  Destruct 1; Apply eq_nat_refl.
Qed.

Hints Immediate eq_eq_nat : arith v62.

Theorem eq_nat_eq : (n,m:nat)(eq_nat n m)->n=m.
Proof.
  Induction n; Destruct m; Simpl; Intros; Auto; Contradiction.
Qed.

Hints Immediate eq_nat_eq : arith v62.

Theorem eq_nat_elim : (n:nat)(P:nat->Prop)(P n)->(m:nat)(eq_nat n m)->(P m).
Proof.
  Intros n P holds m H; Case (eq_nat_eq n m H); Exact holds.
Qed.

Theorem eq_nat_decide : (n,m:nat){(eq_nat n m)}+{~(eq_nat n m)}.
Proof.
  NewInduction n; Intro m; Case m.
  Left; Apply eq_nat_refl.
  Right; Intro H; Exact H.
  Right; Intro H; Exact H.
  Intro p; Exact (IHn p).
Defined.

(* The boolean test *)

Fixpoint beq_nat [n:nat] : nat->bool :=
  [m:nat]
  Cases n m of
    O O => true
  | O (S _) => false
  | (S _) O => false
  | (S n1) (S m1) => (beq_nat n1 m1)
  end.

Lemma beq_nat_refl : (x:nat)true=(beq_nat x x).
Proof.
  Induction x; Trivial.
Qed.

Definition beq_nat_eq : (x,y:nat)true=(beq_nat x y)->x=y.
Proof.
  Induction x; Induction y; Simpl; Trivial; Try (Intros; Discriminate).
  Intros p _ same; Case (H p same); Reflexivity.
Defined.
