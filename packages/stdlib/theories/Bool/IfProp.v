(* [(IfProp A B b)] means [A] if [b] is true, and [B] otherwise. *)

Require Bool.

Inductive IfProp [A,B:Prop] : bool->Prop :=
  Iftrue : A->(IfProp A B true)
| Iffalse : B->(IfProp A B false).

Hints Resolve Iftrue Iffalse : bool v62.

Lemma Iftrue_inv : (A,B:Prop)(b:bool)(IfProp A B b)->b=true->A.
Proof.
  Destruct 1; Trivial; Intros; Discriminate.
Qed.

Lemma Iffalse_inv : (A,B:Prop)(b:bool)(IfProp A B b)->b=false->B.
Proof.
  Destruct 1; Trivial; Intros; Discriminate.
Qed.

Lemma IfProp_true : (A,B:Prop)(IfProp A B true)->A.
Proof.
  Intros A B H; Apply (Iftrue_inv A B true H); Reflexivity.
Qed.

Lemma IfProp_false : (A,B:Prop)(IfProp A B false)->B.
Proof.
  Intros A B H; Apply (Iffalse_inv A B false H); Reflexivity.
Qed.

Lemma IfProp_or : (A,B:Prop)(b:bool)(IfProp A B b)->A \/ B.
Proof.
  Destruct 1; Auto.
Qed.

Lemma IfProp_sum : (A,B:Prop)(b:bool)(IfProp A B b)->{A}+{B}.
Proof.
  Destruct b; Intro H; [Left; Exact (IfProp_true A B H) | Right; Exact (IfProp_false A B H)].
Qed.
