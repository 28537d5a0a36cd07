(* Rearrangements of an operation that is commutative and associative up to a congruence. *)

Section Axiomatisation.

Variable U : Set.
Variable op : U->U->U.
Variable cong : U->U->Prop.
Hypothesis op_comm : (x,y:U)(cong (op x y) (op y x)).
Hypothesis op_ass : (x,y,z:U)(cong (op (op x y) z) (op x (op y z))).
Hypothesis cong_left : (x,y,z:U)(cong x y) -> (cong (op x z) (op y z)).
Hypothesis cong_right : (x,y,z:U)(cong x y) -> (cong (op z x) (op z y)).
Hypothesis cong_trans : (x,y,z:U)(cong x y) -> (cong y z) -> (cong x z).
Hypothesis cong_sym : (x,y:U)(cong x y) -> (cong y x).

Lemma cong_congr : (x,y,z,t:U)(cong x y) -> (cong z t) -> (cong (op x z) (op y t)).
Proof.
  Intros x y z t xy zt; Apply cong_trans with (op y z); [Apply cong_left | Apply cong_right];
    Assumption.
Qed.

Lemma comm_right : (x,y,z:U)(cong (op x (op y z)) (op x (op z y))).
Proof.
  Intros; Apply cong_right; Apply op_comm.
Qed.

Lemma comm_left : (x,y,z:U)(cong (op (op x y) z) (op (op y x) z)).
Proof.
  Intros; Apply cong_left; Apply op_comm.
Qed.

Lemma perm_right : (x,y,z:U)(cong (op (op x y) z) (op (op x z) y)).
Proof.
  Intros x y z; Apply cong_trans with (op x (op y z)); [Apply op_ass | Idtac].
  Apply cong_trans with (op x (op z y)); [Apply comm_right | Apply cong_sym; Apply op_ass].
Qed.

Lemma perm_left : (x,y,z:U)(cong (op x (op y z)) (op y (op x z))).
Proof.
  Intros x y z; Apply cong_trans with (op (op x y) z); [Apply cong_sym; Apply op_ass | Idtac].
  Apply cong_trans with (op (op y x) z); [Apply comm_left | Apply op_ass].
Qed.

Lemma op_rotate : (x,y,z,t:U)(cong (op x (op y z)) (op z (op x y))).
Proof.
  Intros x y z _; Apply cong_trans with (op (op x y) z); [Apply cong_sym; Apply op_ass | Idtac].
  Apply op_comm.
Qed.

Lemma twist : (x,y,z,t:U) (cong (op x (op (op y z) t)) (op (op y (op x t)) z)).
Proof.
  Intros x y z t; Apply cong_trans with (op (op y z) (op x t)).
  Apply perm_left.
  Apply perm_right.
Qed.

End Axiomatisation.
