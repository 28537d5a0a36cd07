(* Negation and the quantifiers over a set, in classical logic. *)

Require Classical_Prop.

Section Generic.

Variable U : Set.

Lemma not_all_ex_not : (P:U->Prop)(~(n:U)(P n))->(EX n:U | ~(P n)).
Proof.
  Intros P not_all; Apply NNPP; Intro none; Apply not_all; Intro n.
  Apply NNPP; Intro fails; Apply none; Exists n; Exact fails.
Qed.

Lemma not_all_not_ex : (P:U->Prop)(~(n:U)~(P n))->(EX n:U |(P n)).
Proof.
  Intros P not_all; Case (not_all_ex_not [n:U]~(P n) not_all).
  Intros n H; Exists n; Apply NNPP; Exact H.
Qed.

Lemma not_ex_all_not : (P:U->Prop)(~(EX n:U |(P n)))->(n:U)~(P n).
Proof.
  Intros P none n holds; Apply none; Exists n; Exact holds.
Qed.

Lemma not_ex_not_all : (P:U->Prop)(~(EX n:U | ~(P n)))->(n:U)(P n).
Proof.
  Intros P none n; Apply NNPP; Exact (not_ex_all_not [n:U]~(P n) none n).
Qed.

Lemma ex_not_not_all : (P:U->Prop)(EX n:U | ~(P n))->~(n:U)(P n).
Proof.
  Destruct 1; Auto.
Qed.

Lemma all_not_not_ex : (P:U->Prop)((n:U)~(P n))->~(EX n:U |(P n)).
Proof.
  Intros P never witness; Case witness; Exact never.
Qed.

End Generic.
