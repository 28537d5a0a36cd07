(* A conditional on a decision [{A}+{B}]. *)

Set Implicit Arguments.

Definition ifdec : (A,B:Prop)(C:Set){A}+{B}->C->C->C := [A,B,C,H,x,y]if H then [_]x else [_]y.

Theorem ifdec_left : (A,B:Prop)(C:Set)(H:{A}+{B})~B->(x,y:C)(ifdec H x y)=x.
Proof.
  Intros A B C H; Case H; Trivial; Intros holds fails; Case (fails holds).
Qed.

Theorem ifdec_right : (A,B:Prop)(C:Set)(H:{A}+{B})~A->(x,y:C)(ifdec H x y)=y.
Proof.
  Intros A B C H; Case H; Trivial; Intros holds fails; Case (fails holds).
Qed.

Unset Implicit Arguments.
