(* Negation and the quantifiers, with the excluded middle. *)

Require Import Coq.Logic.Classical_Prop.

Lemma not_ex_all_not (U : Type) (P : U -> Prop) : ~ (exists n : U, P n) -> forall n : U, ~ P n.
Proof. intros N n p. apply N. exists n. exact p. Qed.

Lemma all_not_not_ex (U : Type) (P : U -> Prop) : (forall n : U, ~ P n) -> ~ (exists n : U, P n).
Proof. intros N [n p]. exact (N n p). Qed.

Lemma ex_not_not_all (U : Type) (P : U -> Prop) : (exists n : U, ~ P n) -> ~ (forall n : U, P n).
Proof. intros [n N] all. exact (N (all n)). Qed.

Lemma not_all_not_ex (U : Type) (P : U -> Prop) : ~ (forall n : U, ~ P n) -> exists n : U, P n.
Proof. intro N. apply NNPP. intro none. exact (N (not_ex_all_not U P none)). Qed.

Lemma not_ex_not_all (U : Type) (P : U -> Prop) : ~ (exists n : U, ~ P n) -> forall n : U, P n.
Proof. intros N n. apply NNPP. exact (not_ex_all_not U _ N n). Qed.

Lemma not_all_ex_not (U : Type) (P : U -> Prop) : ~ (forall n : U, P n) -> exists n : U, ~ P n.
Proof. intro N. apply NNPP. intro none. exact (N (not_ex_not_all U P none)). Qed.
