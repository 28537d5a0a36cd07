(* Well-founded relations, with induction and recursion along them. *)

Require Logic.
Require LogicSyntax.

Section Well_founded.

Variable A : Set.
Variable R : A->A->Prop.

(* An element is accessible when all those below it are. *)
Inductive Acc : A->Prop := Acc_intro : (x:A)((y:A)(R y x)->(Acc y))->(Acc x).

(* Transparent, so that the guard condition sees its result as smaller than its argument. *)
Lemma Acc_inv : (x:A)(Acc x)->(y:A)(R y x)->(Acc y).
Proof.
  Intros x H; Case H; Intros x0 H0; Exact H0.
Defined.

Section AccRec.

Variable P : A->Set.
Variable F : (x:A)((y:A)(R y x)->(Acc y))->((y:A)(R y x)->(P y))->(P x).

Fixpoint Acc_rec [x:A; a:(Acc x)] : (P x) :=
  (F x (Acc_inv x a) [y:A][h:(R y x)](Acc_rec y (Acc_inv x a y h))).

End AccRec.

Definition well_founded := (a:A)(Acc a).

Hypothesis Rwf : well_founded.

Theorem well_founded_induction :
  (P:A->Set)((x:A)((y:A)(R y x)->(P y))->(P x))->(a:A)(P a).
Proof.
  Intros P step a; Exact (Acc_rec P [x;_](step x) a (Rwf a)).
Qed.

Theorem well_founded_ind :
  (P:A->Prop)((x:A)((y:A)(R y x)->(P y))->(P x))->(a:A)(P a).
Proof.
  Intros P step a; Exact (Acc_ind P [x;_](step x) a (Rwf a)).
Qed.

(* The fixed point of a functional that calls itself only on smaller arguments *)
Section FixPoint.

Variable P : A->Set.
Variable F : (x:A)((y:A)(R y x)->(P y))->(P x).

Fixpoint Fix_F [x:A; r:(Acc x)] : (P x) :=
  (F x [y:A][p:(R y x)](Fix_F y (Acc_inv x r y p))).

Definition fix := [x:A](Fix_F x (Rwf x)).

Hypothesis F_ext :
  (x:A)(f,g:(y:A)(R y x)->(P y))((y:A)(p:(R y x))(f y p)=(g y p))->(F x f)=(F x g).

Scheme Acc_inv_dep := Induction for Acc Sort Prop.

Lemma Fix_F_eq :
  (x:A)(r:(Acc x))(F x [y:A][p:(R y x)](Fix_F y (Acc_inv x r y p)))=(Fix_F x r).
Proof.
  Intros x r; Elim r using Acc_inv_dep.
  Intros z below step; Exact (refl_equal ? (Fix_F z (Acc_intro z below))).
Qed.

Lemma Fix_F_inv : (x:A)(r,s:(Acc x))(Fix_F x r)=(Fix_F x s).
Proof.
  Apply (well_founded_ind [x:A](r,s:(Acc x))(Fix_F x r)=(Fix_F x s)).
  Intros x below r s; Case (Fix_F_eq x r); Case (Fix_F_eq x s).
  Apply F_ext; Intros y p; Apply (below y p).
Qed.

Lemma fix_eq : (x:A)(fix x)=(F x [y:A][p:(R y x)](fix y)).
Proof.
  Intro x; Unfold fix; Case (Fix_F_eq x (Rwf x)).
  Apply F_ext; Intros y p; Apply Fix_F_inv.
Qed.

End FixPoint.

End Well_founded.
