(* The reflexive and transitive closure of a relation on a type, defined by its induction
   principle. *)

Section Rstar.

Variable A : Type.
Variable R : A->A->Prop.

Definition Rstar :=
  [x,y:A](P:A->A->Prop)((u:A)(P u u))->((u:A)(v:A)(w:A)(R u v)->(P v w)->(P u w))->(P x y).

Theorem Rstar_reflexive : (x:A)(Rstar x x).
Proof.
  Unfold Rstar; Trivial.
Qed.

Theorem Rstar_R : (x:A)(y:A)(z:A)(R x y)->(Rstar y z)->(Rstar x z).
Proof.
  Intros x y z first rest P refl step; Exact (step x y z first (rest P refl step)).
Qed.

Theorem Rstar_transitive : (x:A)(y:A)(z:A)(Rstar x y)->(Rstar y z)->(Rstar x z).
Proof.
  Intros x y z path; Pattern x y; Apply path; Trivial.
  Intros u v w first IH rest; Exact (Rstar_R u v z first (IH rest)).
Qed.

(* The same relation, defined by its case analysis: a path is empty or has a first step. *)

Definition Rstar' :=
  [x:A][y:A](P:A->A->Prop)((P x x))->((u:A)(R x u)->(Rstar u y)->(P x y))->(P x y).

Theorem Rstar'_reflexive : (x:A)(Rstar' x x).
Proof.
  Unfold Rstar'; Trivial.
Qed.

Theorem Rstar'_R : (x:A)(y:A)(z:A)(R x z)->(Rstar z y)->(Rstar' x y).
Proof.
  Intros x y z first rest P _ step; Exact (step z first rest).
Qed.

Theorem Rstar'_Rstar : (x:A)(y:A)(Rstar' x y)->(Rstar x y).
Proof.
  Intros x y path; Apply path.
  Apply Rstar_reflexive.
  Intro u; Apply Rstar_R.
Qed.

Theorem Rstar_Rstar' : (x:A)(y:A)(Rstar x y)->(Rstar' x y).
Proof.
  Intros x y path; Apply path.
  Exact Rstar'_reflexive.
  Intros u v w first rest; Exact (Rstar'_R u w v first (Rstar'_Rstar v w rest)).
Qed.

Definition commut :=
  [A:Set][R1,R2:A->A->Prop] (x,y:A)(R1 y x)->(z:A)(R2 z y)->(EX y':A |(R2 y' x) & (R1 z y')).

End Rstar.
