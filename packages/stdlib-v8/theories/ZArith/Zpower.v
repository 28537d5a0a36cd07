(* Powers with an exponent in [nat], and powers of two. *)

Require Import Coq.ZArith.BinInt Coq.micromega.Arithmetic Coq.ZArith.Znat.

Local Open Scope Z_scope.

Definition Zpower_nat (z : Z) := nat_rect (fun _ => Z) 1 (fun _ => Z.mul z).

Lemma Zpower_nat_0_r (z : Z) : Zpower_nat z 0 = 1.
Proof. reflexivity. Qed.

Lemma Zpower_nat_succ_r (n : nat) (z : Z) : Zpower_nat z (S n) = z * Zpower_nat z n.
Proof. reflexivity. Qed.

Lemma Zpower_nat_Z (z : Z) (n : nat) : Zpower_nat z n = z ^ Z.of_nat n.
Proof. induction n as [| n IH]; [reflexivity |]. rewrite Nat2Z.inj_succ, Z.pow_succ_r, <- IH by lia. reflexivity. Qed.

Lemma Zpower_pos_nat (z : Z) (p : positive) : Z.pow_pos z p = Zpower_nat z (Pos.to_nat p).
Proof. rewrite Zpower_nat_Z, positive_nat_Z. reflexivity. Qed.

Lemma Zpower_nat_Zpower (z n : Z) : 0 <= n -> z ^ n = Zpower_nat z (Z.abs_nat n).
Proof. intro. rewrite Zpower_nat_Z. f_equal. lia. Qed.

Lemma Zpower_nat_is_exp (n m : nat) (z : Z) : Zpower_nat z (n + m) = Zpower_nat z n * Zpower_nat z m.
Proof. rewrite !Zpower_nat_Z, Nat2Z.inj_add. apply Z.pow_add_r; lia. Qed.

Lemma Zpower_pos_is_exp (n m : positive) (z : Z) : Z.pow_pos z (n + m) = Z.pow_pos z n * Z.pow_pos z m.
Proof. apply (Z.pow_add_r z (Zpos n) (Zpos m)); discriminate. Qed.

Lemma Zpower_exp (x n m : Z) : n >= 0 -> m >= 0 -> x ^ (n + m) = x ^ n * x ^ m.
Proof. intros. apply Z.pow_add_r; lia. Qed.

#[global] Hint Immediate Zpower_nat_is_exp Zpower_pos_is_exp : zarith.
#[global] Hint Unfold Z.pow_pos Zpower_nat : zarith.

(** * Powers of two *)

Definition shift_nat (n : nat) (z : positive) := nat_rect (fun _ => positive) z (fun _ => xO) n.
Definition shift_pos (n z : positive) := Pos.iter xO z n.
Definition shift (n : Z) (z : positive) := match n with Zpos p => Pos.iter xO z p | _ => z end.

Definition two_power_nat (n : nat) := Zpos (shift_nat n 1).
Definition two_power_pos (x : positive) := Zpos (shift_pos x 1).
Definition two_p (x : Z) := match x with Z0 => 1 | Zpos y => two_power_pos y | Zneg y => 0 end.

Lemma two_power_nat_S (n : nat) : two_power_nat (S n) = 2 * two_power_nat n.
Proof. reflexivity. Qed.

Lemma two_power_nat_correct (n : nat) : two_power_nat n = Zpower_nat 2 n.
Proof. induction n as [| n IH]; [reflexivity | exact (f_equal (Z.mul 2) IH)]. Qed.

Lemma two_power_nat_equiv (n : nat) : two_power_nat n = 2 ^ Z.of_nat n.
Proof. rewrite two_power_nat_correct. apply Zpower_nat_Z. Qed.

Lemma two_power_pos_equiv (p : positive) : two_power_pos p = 2 ^ Z.pos p.
Proof. exact (Pos2Z.inj_pow 2 p). Qed.

Lemma two_p_equiv (x : Z) : two_p x = 2 ^ x.
Proof. destruct x; [reflexivity | apply two_power_pos_equiv | reflexivity]. Qed.

Lemma two_p_correct (x : Z) : two_p x = 2 ^ x.
Proof. destruct x; [reflexivity | apply two_power_pos_equiv | reflexivity]. Qed.

Lemma two_p_is_exp (x y : Z) : 0 <= x -> 0 <= y -> two_p (x + y) = two_p x * two_p y.
Proof. rewrite !two_p_equiv. apply Z.pow_add_r. Qed.

Lemma two_p_S (x : Z) : 0 <= x -> two_p (Z.succ x) = 2 * two_p x.
Proof. rewrite !two_p_equiv. apply Z.pow_succ_r. Qed.

Lemma two_p_gt_ZERO (x : Z) : 0 <= x -> two_p x > 0.
Proof. intro L. rewrite two_p_equiv. exact (Z.lt_gt _ _ (Z.pow_pos_nonneg 2 x eq_refl L)). Qed.

Lemma two_p_pred (x : Z) : 0 <= x -> two_p (Z.pred x) < two_p x.
Proof. intro L. rewrite !two_p_equiv. apply Z.pow_lt_mono_r; lia. Qed.

#[global] Hint Resolve two_p_gt_ZERO : zarith.
#[global] Hint Immediate two_p_pred two_p_S : zarith.
