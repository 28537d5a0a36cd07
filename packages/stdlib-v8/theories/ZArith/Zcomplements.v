(* Induction on absolute values, and lengths as integers. *)

Require Import Coq.ZArith.BinInt Coq.micromega.Arithmetic Coq.Arith.Wf_nat Coq.ZArith.Zeven.

Local Open Scope Z_scope.

Lemma Z_lt_abs_rec (P : Z -> Set) :
  (forall n : Z, (forall m : Z, Z.abs m < Z.abs n -> P m) -> P n) -> forall n : Z, P n.
Proof.
  intro step. apply (induction_ltof1 Z Z.abs_nat). intros n IH. apply step. intros m L. apply IH. unfold ltof. lia.
Qed.

Lemma Z_lt_abs_induction (P : Z -> Prop) :
  (forall n : Z, (forall m : Z, Z.abs m < Z.abs n -> P m) -> P n) -> forall n : Z, P n.
Proof.
  intro step. apply (induction_ltof1 Z Z.abs_nat). intros n IH. apply step. intros m L. apply IH. unfold ltof. lia.
Qed.

Lemma Zcase_sign (n : Z) (P : Prop) : (n = 0 -> P) -> (n > 0 -> P) -> (n < 0 -> P) -> P.
Proof. destruct n; intros zero positive negative; [apply zero | apply positive | apply negative]; reflexivity. Qed.

Lemma sqr_pos (n : Z) : n * n >= 0.
Proof. apply Z.le_ge, Z.square_nonneg. Qed.

Fixpoint Zlength_aux (acc : Z) (A : Type) (l : list A) {struct l} : Z :=
  match l with nil => acc | cons _ l => Zlength_aux (Z.succ acc) A l end.

Definition Zlength := Zlength_aux 0.
Arguments Zlength [A] l.

Lemma Zlength_correct [A : Type] (l : list A) : Zlength l = Z.of_nat (length l).
Proof.
  enough (H : forall acc, Zlength_aux acc A l = acc + Z.of_nat (length l)) by apply H.
  induction l as [| a l IH]; intro acc; simpl Zlength_aux; simpl length; rewrite ?IH; lia.
Qed.

Lemma Zlength_nil (A : Type) : Zlength (@nil A) = 0.
Proof. reflexivity. Qed.

Lemma Zlength_cons [A : Type] (x : A) (l : list A) : Zlength (cons x l) = Z.succ (Zlength l).
Proof. rewrite !Zlength_correct. simpl length. lia. Qed.

Lemma Zlength_nil_inv [A : Type] (l : list A) : Zlength l = 0 -> l = nil.
Proof. rewrite Zlength_correct. destruct l; [reflexivity | discriminate]. Qed.

(** * Older names *)

Notation two_or_two_plus_one := Z_modulo_2 (only parsing).
