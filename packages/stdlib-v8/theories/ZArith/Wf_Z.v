(* Induction on the integers above a bound. *)

Require Import Coq.ZArith.BinInt Coq.micromega.Arithmetic Coq.Arith.Wf_nat Coq.ZArith.Znat.

Local Open Scope Z_scope.

Lemma Z_of_nat_complete (x : Z) : 0 <= x -> exists n : nat, x = Z.of_nat n.
Proof. exists (Z.to_nat x). lia. Qed.

Lemma Z_of_nat_complete_inf (x : Z) : 0 <= x -> {n : nat | x = Z.of_nat n}.
Proof. intro L. exists (Z.to_nat x). exact (eq_sym (Z2Nat.id x L)). Defined.

Lemma Z_of_nat_prop (P : Z -> Prop) : (forall n : nat, P (Z.of_nat n)) -> forall x : Z, 0 <= x -> P x.
Proof. intros H x L. rewrite <- (Z2Nat.id x L). apply H. Qed.

Lemma Z_of_nat_set (P : Z -> Set) : (forall n : nat, P (Z.of_nat n)) -> forall x : Z, 0 <= x -> P x.
Proof. intros H x L. rewrite <- (Z2Nat.id x L). apply H. Qed.

Lemma Zlt_lower_bound_rec (P : Z -> Type) (z : Z) :
  (forall x : Z, (forall y : Z, z <= y < x -> P y) -> z <= x -> P x) -> forall x : Z, z <= x -> P x.
Proof.
  intros step x. induction x as [x IH] using (induction_ltof1 Z (fun x => Z.to_nat (x - z))).
  apply step. intros y bounds. apply IH; unfold ltof; lia.
Qed.

Lemma Zlt_lower_bound_ind (P : Z -> Prop) (z : Z) :
  (forall x : Z, (forall y : Z, z <= y < x -> P y) -> z <= x -> P x) -> forall x : Z, z <= x -> P x.
Proof. exact (Zlt_lower_bound_rec P z). Qed.

Lemma Zlt_0_rec (P : Z -> Type) :
  (forall x : Z, (forall y : Z, 0 <= y < x -> P y) -> 0 <= x -> P x) -> forall x : Z, 0 <= x -> P x.
Proof. exact (Zlt_lower_bound_rec P 0). Qed.

Lemma Zlt_0_ind (P : Z -> Prop) :
  (forall x : Z, (forall y : Z, 0 <= y < x -> P y) -> 0 <= x -> P x) -> forall x : Z, 0 <= x -> P x.
Proof. exact (Zlt_lower_bound_rec P 0). Qed.

Lemma Z_lt_rec (P : Z -> Type) :
  (forall x : Z, (forall y : Z, 0 <= y < x -> P y) -> P x) -> forall x : Z, 0 <= x -> P x.
Proof. intro step. apply (Zlt_0_rec P). auto. Qed.

Lemma Z_lt_induction (P : Z -> Prop) :
  (forall x : Z, (forall y : Z, 0 <= y < x -> P y) -> P x) -> forall x : Z, 0 <= x -> P x.
Proof. intro step. apply (Zlt_0_rec P). auto. Qed.

Lemma natlike_rec3 (P : Z -> Type) : P 0 -> (forall z : Z, 0 < z -> P (Z.pred z) -> P z) -> forall z : Z, 0 <= z -> P z.
Proof.
  intros base step. apply Zlt_0_rec. intros x IH L.
  destruct (Z.eq_dec x 0) as [-> | nonzero]; [exact base | apply step; [| apply IH]; lia].
Qed.

Lemma natlike_rec2 (P : Z -> Type) :
  P 0 -> (forall z : Z, 0 <= z -> P z -> P (Z.succ z)) -> forall z : Z, 0 <= z -> P z.
Proof.
  intros base step. apply (natlike_rec3 P base). intros z L H. rewrite <- (Z.succ_pred z). apply step; [lia | exact H].
Qed.

Lemma natlike_ind (P : Z -> Prop) : P 0 -> (forall x : Z, 0 <= x -> P x -> P (Z.succ x)) -> forall x : Z, 0 <= x -> P x.
Proof. exact (natlike_rec2 P). Qed.

Lemma natlike_rec (P : Z -> Set) : P 0 -> (forall x : Z, 0 <= x -> P x -> P (Z.succ x)) -> forall x : Z, 0 <= x -> P x.
Proof. exact (natlike_rec2 P). Qed.
