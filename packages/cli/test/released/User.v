Require Export ZArith.
Require Omega.
Require ZArithRing.
Require PolyList.

Definition Universe := Type.
Definition small : Universe := Set.

Implicit Arguments On.
Section Trees.
  Variable A : Set.
  Inductive tree : Set := leaf : tree | node : tree -> A -> tree -> tree.
  Fixpoint flatten [t:tree] : (list A) :=
    Cases t of leaf => (nil A) | (node l x r) => (app (flatten l) (cons x (flatten r))) end.
End Trees.
Implicit Arguments Off.

Section Hidden.
  Local Class := Set->Prop.
  Inductive is_nat : Class := nat_is : (is_nat nat).
End Hidden.

Record pointed : Type := { carrier :> Set; point : carrier }.

Definition double := [x:Z]`x+x`.
Lemma double_grows : (x:Z)`0 <= x` -> `x <= (double x)`.
Unfold double; Intros; Omega.
Qed.
Lemma double_twice : (x:Z)`(double x) = 2*x`.
Unfold double; Intros; Ring.
Qed.
Hints Resolve double_grows : user.

Definition both := [a,b:bool]if a then b else false.
Infix 3 "&&" both.
Syntactic Definition none := (nil nat).
Tactic Definition Crush := Unfold double; Intros; Omega.
