(* Conversions between [positive] and [nat]. *)

Require Import Coq.Arith.PeanoNat Coq.PArith.BinPos Coq.micromega.Arithmetic.

Local Ltac compare_all :=
  repeat match goal with
    | |- context [Pos.compare ?x ?y] => destruct (Pos.compare_spec x y)
    | |- context [Nat.compare ?x ?y] => destruct (Nat.compare_spec x y)
    end;
  intros; first [ reflexivity | lia ].

Module Pos2Nat.

  Lemma id (p : positive) : Pos.of_nat (Pos.to_nat p) = p.
  Proof. lia. Qed.

  Lemma inj (p q : positive) : Pos.to_nat p = Pos.to_nat q -> p = q.
  Proof. lia. Qed.

  Lemma inj_1 : Pos.to_nat 1 = 1.
  Proof. lia. Qed.

  Lemma inj_add (p q : positive) : Pos.to_nat (p + q) = Pos.to_nat p + Pos.to_nat q.
  Proof. lia. Qed.

  Lemma inj_ge (p q : positive) : (p >= q)%positive <-> Pos.to_nat p >= Pos.to_nat q.
  Proof. lia. Qed.

  Lemma inj_gt (p q : positive) : (p > q)%positive <-> Pos.to_nat p > Pos.to_nat q.
  Proof. lia. Qed.

  Lemma inj_iff (p q : positive) : Pos.to_nat p = Pos.to_nat q <-> p = q.
  Proof. lia. Qed.

  Lemma inj_le (p q : positive) : (p <= q)%positive <-> Pos.to_nat p <= Pos.to_nat q.
  Proof. lia. Qed.

  Lemma inj_lt (p q : positive) : (p < q)%positive <-> Pos.to_nat p < Pos.to_nat q.
  Proof. lia. Qed.

  Lemma inj_max (p q : positive) : Pos.to_nat (Pos.max p q) = Nat.max (Pos.to_nat p) (Pos.to_nat q).
  Proof. lia. Qed.

  Lemma inj_min (p q : positive) : Pos.to_nat (Pos.min p q) = Nat.min (Pos.to_nat p) (Pos.to_nat q).
  Proof. lia. Qed.

  Lemma inj_pred (p : positive) : (1 < p)%positive -> Pos.to_nat (Pos.pred p) = Nat.pred (Pos.to_nat p).
  Proof. lia. Qed.

  Lemma inj_pred_max (p : positive) : Pos.to_nat (Pos.pred p) = Nat.max 1 (Init.Nat.pred (Pos.to_nat p)).
  Proof. lia. Qed.

  Lemma inj_sub (p q : positive) : (q < p)%positive -> Pos.to_nat (p - q) = Pos.to_nat p - Pos.to_nat q.
  Proof. lia. Qed.

  Lemma inj_sub_max (p q : positive) : Pos.to_nat (p - q) = Nat.max 1 (Pos.to_nat p - Pos.to_nat q).
  Proof. lia. Qed.

  Lemma inj_succ (p : positive) : Pos.to_nat (Pos.succ p) = S (Pos.to_nat p).
  Proof. lia. Qed.

  Lemma inj_xI (p : positive) : Pos.to_nat p~1 = S (2 * Pos.to_nat p).
  Proof. lia. Qed.

  Lemma inj_xO (p : positive) : Pos.to_nat p~0 = 2 * Pos.to_nat p.
  Proof. lia. Qed.

  Lemma is_pos (p : positive) : 0 < Pos.to_nat p.
  Proof. lia. Qed.

  Lemma inj_mul (p q : positive) : Pos.to_nat (p * q) = Pos.to_nat p * Pos.to_nat q.
  Proof.
    induction p as [| p IH] using Pos.peano_ind; [symmetry; apply Nat.mul_1_l |].
    rewrite Pos.mul_succ_l, inj_add, inj_succ, IH. reflexivity.
  Qed.

  Lemma is_succ (p : positive) : exists n : nat, Pos.to_nat p = S n.
  Proof. exists (pred (Pos.to_nat p)). lia. Qed.

  Lemma inj_compare (p q : positive) : (p ?= q)%positive = (Pos.to_nat p ?= Pos.to_nat q).
  Proof. compare_all. Qed.

  Lemma inj_iter (p : positive) (A : Type) (f : A -> A) (x : A) :
    Pos.iter f x p = nat_rect (fun _ : nat => A) x (fun _ : nat => f) (Pos.to_nat p).
  Proof.
    induction p as [| p IH] using Pos.peano_ind; [reflexivity |]. rewrite Pos.iter_succ, inj_succ, IH. reflexivity.
  Qed.

  Lemma inj_pow (p q : positive) : Pos.to_nat (p ^ q) = Pos.to_nat p ^ Pos.to_nat q.
  Proof.
    induction q as [| q IH] using Pos.peano_ind; [rewrite Pos.pow_1_r, inj_1, Nat.pow_1_r |
      rewrite Pos.pow_succ_r, inj_mul, inj_succ, IH]; reflexivity.
  Qed.

End Pos2Nat.

Module Nat2Pos.

  Lemma id (n : nat) : n <> 0 -> Pos.to_nat (Pos.of_nat n) = n.
  Proof. lia. Qed.

  Lemma id_max (n : nat) : Pos.to_nat (Pos.of_nat n) = Init.Nat.max 1 n.
  Proof. lia. Qed.

  Lemma inj (n m : nat) : n <> 0 -> m <> 0 -> Pos.of_nat n = Pos.of_nat m -> n = m.
  Proof. lia. Qed.

  Lemma inj_0 : Pos.of_nat 0 = 1%positive.
  Proof. lia. Qed.

  Lemma inj_add (n m : nat) : n <> 0 -> m <> 0 -> Pos.of_nat (n + m) = (Pos.of_nat n + Pos.of_nat m)%positive.
  Proof. lia. Qed.

  Lemma inj_iff (n m : nat) : n <> 0 -> m <> 0 -> Pos.of_nat n = Pos.of_nat m <-> n = m.
  Proof. lia. Qed.

  Lemma inj_max (n m : nat) : Pos.of_nat (Init.Nat.max n m) = Pos.max (Pos.of_nat n) (Pos.of_nat m).
  Proof. lia. Qed.

  Lemma inj_min (n m : nat) : Pos.of_nat (Init.Nat.min n m) = Pos.min (Pos.of_nat n) (Pos.of_nat m).
  Proof. lia. Qed.

  Lemma inj_pred (n : nat) : Pos.of_nat (Init.Nat.pred n) = Pos.pred (Pos.of_nat n).
  Proof. lia. Qed.

  Lemma inj_sub (n m : nat) : m <> 0 -> Pos.of_nat (n - m) = (Pos.of_nat n - Pos.of_nat m)%positive.
  Proof. lia. Qed.

  Lemma inj_succ (n : nat) : n <> 0 -> Pos.of_nat (S n) = Pos.succ (Pos.of_nat n).
  Proof. lia. Qed.

  Lemma inj_compare (n m : nat) : n <> 0 -> m <> 0 -> (n ?= m) = (Pos.of_nat n ?= Pos.of_nat m)%positive.
  Proof. compare_all. Qed.

  Lemma inj_mul (n m : nat) : n <> 0 -> m <> 0 -> Pos.of_nat (n * m) = (Pos.of_nat n * Pos.of_nat m)%positive.
  Proof. intros. apply Pos2Nat.inj. rewrite Pos2Nat.inj_mul, !id; trivial. apply Nat.neq_mul_0. auto. Qed.

  Lemma inj_pow (n m : nat) : m <> 0 -> Pos.of_nat (n ^ m) = (Pos.of_nat n ^ Pos.of_nat m)%positive.
  Proof.
    intro nonzero. apply Pos2Nat.inj. rewrite Pos2Nat.inj_pow, (id m nonzero).
    destruct (Nat.eq_dec n 0) as [-> | other].
    - rewrite (Nat.pow_0_l m nonzero). symmetry. apply Nat.pow_1_l.
    - rewrite !id; auto using Nat.pow_nonzero.
  Qed.

End Nat2Pos.

Module Pos2SuccNat.

  Lemma id_succ (p : positive) : Pos.of_succ_nat (Pos.to_nat p) = Pos.succ p.
  Proof. lia. Qed.

  Lemma pred_id (p : positive) : Pos.pred (Pos.of_succ_nat (Pos.to_nat p)) = p.
  Proof. lia. Qed.

End Pos2SuccNat.

Module SuccNat2Pos.

  Lemma id_succ (n : nat) : Pos.to_nat (Pos.of_succ_nat n) = S n.
  Proof. lia. Qed.

  Lemma inj (n m : nat) : Pos.of_succ_nat n = Pos.of_succ_nat m -> n = m.
  Proof. lia. Qed.

  Lemma inj_iff (n m : nat) : Pos.of_succ_nat n = Pos.of_succ_nat m <-> n = m.
  Proof. lia. Qed.

  Lemma inj_succ (n : nat) : Pos.of_succ_nat (S n) = Pos.succ (Pos.of_succ_nat n).
  Proof. lia. Qed.

  Lemma inv (n : nat) (p : positive) : Pos.to_nat p = S n -> Pos.of_succ_nat n = p.
  Proof. lia. Qed.

  Lemma pred_id (n : nat) : Init.Nat.pred (Pos.to_nat (Pos.of_succ_nat n)) = n.
  Proof. lia. Qed.

  Lemma inj_compare (n m : nat) : (n ?= m) = (Pos.of_succ_nat n ?= Pos.of_succ_nat m)%positive.
  Proof. compare_all. Qed.

End SuccNat2Pos.

Lemma Pmult_nat_mult (p : positive) (n : nat) : Pos.iter_op Init.Nat.add p n = Pos.to_nat p * n.
Proof. match goal with |- context [Pos.iter_op _ p ?k] => pose proof (Zify.iter_op_add p k) end. nia. Qed.

Lemma ZL6 (p : positive) : Pos.iter_op Init.Nat.add p 2 = Pos.to_nat p + Pos.to_nat p.
Proof. match goal with |- context [Pos.iter_op _ p ?k] => pose proof (Zify.iter_op_add p k) end. nia. Qed.

Lemma le_Pmult_nat (p : positive) (n : nat) : n <= Pos.iter_op Init.Nat.add p n.
Proof. match goal with |- context [Pos.iter_op _ p ?k] => pose proof (Zify.iter_op_add p k) end. nia. Qed.

(** * Older names *)

Notation P_of_succ_nat_o_nat_of_P_eq_succ := Pos2SuccNat.id_succ (only parsing).
Notation P_of_succ_nat_of_P := Pos2SuccNat.id_succ (only parsing).
Notation Pcompare_nat_compare := Pos2Nat.inj_compare (only parsing).
Notation Pge_ge := Pos2Nat.inj_ge (only parsing).
Notation Pgt_gt := Pos2Nat.inj_gt (only parsing).
Notation Ple_le := Pos2Nat.inj_le (only parsing).
Notation Plt_lt := Pos2Nat.inj_lt (only parsing).
Notation Pminus_minus := Pos2Nat.inj_sub (only parsing).
Notation Pmult_mult := Pos2Nat.inj_mul (only parsing).
Notation Pplus_plus := Pos2Nat.inj_add (only parsing).
Notation Psucc_S := Pos2Nat.inj_succ (only parsing).
Notation ZL4 := Pos2Nat.is_succ (only parsing).
Notation lt_O_nat_of_P := Pos2Nat.is_pos (only parsing).
Notation nat_of_P_compare_morphism := Pos2Nat.inj_compare (only parsing).
Notation nat_of_P_inj := Pos2Nat.inj (only parsing).
Notation nat_of_P_inj_iff := Pos2Nat.inj_iff (only parsing).
Notation nat_of_P_is_S := Pos2Nat.is_succ (only parsing).
Notation nat_of_P_mult_morphism := Pos2Nat.inj_mul (only parsing).
Notation nat_of_P_o_P_of_succ_nat_eq_succ := SuccNat2Pos.id_succ (only parsing).
Notation nat_of_P_of_succ_nat := SuccNat2Pos.id_succ (only parsing).
Notation nat_of_P_plus_morphism := Pos2Nat.inj_add (only parsing).
Notation nat_of_P_pos := Pos2Nat.is_pos (only parsing).
Notation nat_of_P_succ_morphism := Pos2Nat.inj_succ (only parsing).
Notation nat_of_P_xH := Pos2Nat.inj_1 (only parsing).
Notation nat_of_P_xI := Pos2Nat.inj_xI (only parsing).
Notation nat_of_P_xO := Pos2Nat.inj_xO (only parsing).
Notation pred_o_P_of_succ_nat_o_nat_of_P_eq_id := Pos2SuccNat.pred_id (only parsing).
