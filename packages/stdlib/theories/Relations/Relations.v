(* Relations and their closures, and equivalences pulled back along a function. *)

Require Export Relation_Definitions.
Require Export Relation_Operators.
Require Export Operators_Properties.

Lemma inverse_image_of_equivalence :
  (A,B:Set)(f:A->B)(r:(relation B))(equivalence B r)->(equivalence A [x,y:A](r (f x) (f y))).
Proof.
  Intros A B f r (refl,trans,sym); Split; Red; Auto.
  Intros x y z; Apply trans.
Qed.

Lemma inverse_image_of_eq : (A,B:Set)(f:A->B)(equivalence A [x,y:A](f x)=(f y)).
Proof.
  Intros A B f; Split; Red; Auto.
  Intros x y z; Apply trans_eq.
Qed.
