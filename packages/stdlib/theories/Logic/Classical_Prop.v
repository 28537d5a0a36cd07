(* Classical propositional logic, from the axiom of the excluded middle. *)

Hints Unfold not : core.

Axiom classic : (P:Prop)P \/ ~(P).

Lemma NNPP : (p:Prop)~(~(p))->p.
Proof.
  Intro p; Case (classic p); Tauto.
Qed.

(* Implication *)

Lemma not_imply_elim : (P,Q:Prop)~(P->Q)->P.
Proof.
  Intros P Q; Case (classic P); Tauto.
Qed.

Lemma not_imply_elim2 : (P,Q:Prop)~(P->Q)->~Q.
Proof.
  Tauto.
Qed.

Lemma imply_to_or : (P,Q:Prop)(P->Q)->~P \/ Q.
Proof.
  Intros P Q; Case (classic P); Tauto.
Qed.

Lemma imply_to_and : (P,Q:Prop)~(P->Q)->P /\ ~Q.
Proof.
  Intros P Q; Case (classic P); Tauto.
Qed.

Lemma or_to_imply : (P,Q:Prop)~P \/ Q->P->Q.
Proof.
  Tauto.
Qed.

(* De Morgan's laws *)

Lemma not_and_or : (P,Q:Prop)~(P /\ Q)->~P \/ ~Q.
Proof.
  Intros P Q; Case (classic P); Tauto.
Qed.

Lemma or_not_and : (P,Q:Prop)~P \/ ~Q->~(P /\ Q).
Proof.
  Tauto.
Qed.

Lemma not_or_and : (P,Q:Prop)~(P \/ Q)->~P /\ ~Q.
Proof.
  Tauto.
Qed.

Lemma and_not_or : (P,Q:Prop)~P /\ ~Q->~(P \/ Q).
Proof.
  Tauto.
Qed.

(* Implication under a disjunction *)

Lemma imply_and_or : (P,Q:Prop)(P->Q)->P \/ Q->Q.
Proof.
  Tauto.
Qed.

Lemma imply_and_or2 : (P,Q,R:Prop)(P->Q)->P \/ R->Q \/ R.
Proof.
  Tauto.
Qed.
