(* What [lia] knows beyond sums, products and comparisons on [nat] and [Z].

   A rule restates a proposition or an integer in those terms. Its premises say what has become of the parts.
   A fact is added to the hypotheses whenever its subject is among the unknowns.
   Each is proved with the help of those before it. *)

Require Import Coq.PArith.BinPosDef Coq.NArith.BinNatDef Coq.ZArith.BinIntDef Coq.micromega.IntegerLaws.
Require Coq.micromega.Checker.
Import IntegerNotations.
Local Open Scope Z_scope.

Declare ML Module "omega".

Definition about {A : Type} (subject : A) (fact : Prop) := fact.

(* Scripts redefine these two, to prepare a goal in their own way. *)
Ltac zify_pre_hook := idtac.
Ltac zify_post_hook := idtac.
Ltac zify := intros; zify_pre_hook; zify_post_hook.

Local Ltac linear := unfold about; linear_arithmetic.

(** * Rules that only lead to the parts *)

Lemma in_and : forall A B C D, (A <-> C) -> (B <-> D) -> (A /\ B <-> C /\ D). Proof. tauto. Qed.
Lemma in_or : forall A B C D, (A <-> C) -> (B <-> D) -> (A \/ B <-> C \/ D). Proof. tauto. Qed.
Lemma in_iff : forall A B C D, (A <-> C) -> (B <-> D) -> ((A <-> B) <-> (C <-> D)). Proof. tauto. Qed.
Lemma in_arrow : forall A B C D : Prop, (A <-> C) -> (B <-> D) -> ((A -> B) <-> (C -> D)). Proof. tauto. Qed.
Lemma in_not : forall A B, (A <-> B) -> (~ A <-> ~ B). Proof. tauto. Qed.
Add Lia Rules in_and in_or in_iff in_arrow in_not.

Local Ltac substituted := intros; subst; first [reflexivity | apply iff_refl].

Lemma in_eq : forall a b x y : Z, a = x -> b = y -> (a = b <-> x = y). Proof. substituted. Qed.
Lemma in_le : forall a b x y, a = x -> b = y -> (a <= b <-> x <= y). Proof. substituted. Qed.
Lemma in_lt : forall a b x y, a = x -> b = y -> (a < b <-> x < y). Proof. substituted. Qed.
Lemma in_ge : forall a b x y, a = x -> b = y -> (a >= b <-> x >= y). Proof. substituted. Qed.
Lemma in_gt : forall a b x y, a = x -> b = y -> (a > b <-> x > y). Proof. substituted. Qed.
Lemma in_add : forall a b x y, a = x -> b = y -> a + b = x + y. Proof. substituted. Qed.
Lemma in_sub : forall a b x y, a = x -> b = y -> a - b = x - y. Proof. substituted. Qed.
Lemma in_mul : forall a b x y, a = x -> b = y -> a * b = x * y. Proof. substituted. Qed.
Lemma in_opp : forall a x, a = x -> - a = - x. Proof. substituted. Qed.
Lemma in_succ : forall a x, a = x -> Z.succ a = Z.succ x. Proof. substituted. Qed.
Lemma in_pred : forall a x, a = x -> Z.pred a = Z.pred x. Proof. substituted. Qed.
Add Lia Rules in_eq in_le in_lt in_ge in_gt in_add in_sub in_mul in_opp in_succ in_pred.

(** * Positive numbers *)

Lemma pos_sign : forall p, about (Zpos p) (0 < Zpos p). Proof. reflexivity. Qed.
Add Lia Rules pos_sign.

Lemma pos_eq : forall p q x y, Zpos p = x -> Zpos q = y -> (p = q <-> x = y).
Proof. intros; subst; split; congruence. Qed.

Lemma pos_le : forall p q x y, Zpos p = x -> Zpos q = y -> (Pos.le p q <-> x <= y). Proof. substituted. Qed.
Lemma pos_lt : forall p q x y, Zpos p = x -> Zpos q = y -> (Pos.lt p q <-> x < y). Proof. substituted. Qed.
Lemma pos_ge : forall p q x y, Zpos p = x -> Zpos q = y -> (Pos.ge p q <-> x >= y). Proof. substituted. Qed.
Lemma pos_gt : forall p q x y, Zpos p = x -> Zpos q = y -> (Pos.gt p q <-> x > y). Proof. substituted. Qed.
Lemma pos_add : forall p q x y, Zpos p = x -> Zpos q = y -> Zpos (Pos.add p q) = x + y. Proof. substituted. Qed.
Lemma pos_mul : forall p q x y, Zpos p = x -> Zpos q = y -> Zpos (Pos.mul p q) = x * y. Proof. substituted. Qed.
Lemma pos_xO : forall p x, Zpos p = x -> Zpos (xO p) = 2 * x. Proof. substituted. Qed.
Lemma pos_xI : forall p x, Zpos p = x -> Zpos (xI p) = 2 * x + 1. Proof. substituted. Qed.
Lemma pos_neg : forall p x, Zpos p = x -> Zneg p = - x. Proof. substituted. Qed.
Lemma pos_succ : forall p x, Zpos p = x -> Zpos (Pos.succ p) = x + 1. Proof. destruct p; substituted. Qed.
Lemma pos_pred_double : forall p x, Zpos p = x -> Zpos (Pos.pred_double p) = 2 * x - 1. Proof. substituted. Qed.
Lemma pos_of_succ_nat : forall n, Zpos (Pos.of_succ_nat n) = Z.of_nat (S n). Proof. reflexivity. Qed.

Lemma pos_carry : forall p q x y, Zpos p = x -> Zpos q = y -> Zpos (Pos.add_carry p q) = x + y + 1.
Proof. intros; subst; rewrite positive_carry; symmetry; apply succ_pos. Qed.

Add Lia Rules pos_eq pos_le pos_lt pos_ge pos_gt pos_add pos_mul pos_xO pos_xI pos_neg pos_succ.
Add Lia Rules pos_pred_double pos_of_succ_nat pos_carry.

Definition is_difference (m : Pos.mask) (d : Z) :=
  match m with Pos.IsNul => d = 0 | Pos.IsPos r => d = Zpos r | Pos.IsNeg => d < 0 end.

Lemma sub_mask_cases : forall p q,
  is_difference (Pos.sub_mask p q) (Zpos p - Zpos q) /\ is_difference (Pos.sub_mask_carry p q) (Zpos p - Zpos q - 1).
Proof.
  induction p as [p IH | p IH |]; intros [q | q |]; simpl Pos.sub_mask; simpl Pos.sub_mask_carry.
  1, 2, 4, 5: specialize (IH q); destruct (Pos.sub_mask p q), (Pos.sub_mask_carry p q).
  38: destruct p.
  all: unfold is_difference, Pos.double_mask, Pos.succ_double_mask, Pos.double_pred_mask in *; linear.
Qed.

Local Ltac by_mask p q :=
  pose proof (proj1 (sub_mask_cases p q)) as D; destruct (Pos.sub_mask p q); unfold is_difference in D.

Lemma pos_sub : forall p q,
  about (Zpos (Pos.sub p q)) (Pos.add (Pos.sub p q) q = p \/ Pos.le p q /\ Pos.sub p q = xH).
Proof. intros p q; unfold Pos.sub; by_mask p q; linear. Qed.

Lemma pos_pred : forall p, about (Zpos (Pos.pred p)) (Pos.succ (Pos.pred p) = p \/ p = xH /\ Pos.pred p = xH).
Proof. destruct p; simpl Pos.pred; linear. Qed.

Lemma pos_of_nat : forall n,
  about (Zpos (Pos.of_nat n)) (Zpos (Pos.of_nat n) = Z.of_nat n \/ n = O /\ Pos.of_nat n = xH).
Proof.
  induction n as [| [| n] IH]; [simpl Pos.of_nat; linear .. |].
  change (Pos.of_nat (S (S n))) with (Pos.succ (Pos.of_nat (S n))); revert IH; linear.
Qed.

Lemma iter_op_add : forall p n, Z.of_nat (Pos.iter_op Nat.add p n) = Zpos p * Z.of_nat n.
Proof. induction p as [p IH | p IH |]; intro n; simpl Pos.iter_op; rewrite ?of_nat_add, ?IH; linear. Qed.

Lemma pos_to_nat : forall p, about (Pos.to_nat p) (Z.of_nat (Pos.to_nat p) = Zpos p).
Proof. intro p; unfold Pos.to_nat; rewrite iter_op_add; linear. Qed.

Add Lia Rules pos_sub pos_pred pos_of_nat pos_to_nat.

(** * Binary natural numbers *)

Lemma N_sign : forall n, about (Z.of_N n) (0 <= Z.of_N n). Proof. destruct n; discriminate. Qed.
Add Lia Rules N_sign.

Local Ltac by_cases := intros [| p] [| q]; substituted.

Lemma N_eq : forall n m x y, Z.of_N n = x -> Z.of_N m = y -> (n = m <-> x = y).
Proof. intros [| p] [| q] x y <- <-; simpl; split; congruence. Qed.

Lemma N_le : forall n m x y, Z.of_N n = x -> Z.of_N m = y -> (N.le n m <-> x <= y). Proof. by_cases. Qed.
Lemma N_lt : forall n m x y, Z.of_N n = x -> Z.of_N m = y -> (N.lt n m <-> x < y). Proof. by_cases. Qed.
Lemma N_ge : forall n m x y, Z.of_N n = x -> Z.of_N m = y -> (N.ge n m <-> x >= y). Proof. by_cases. Qed.
Lemma N_gt : forall n m x y, Z.of_N n = x -> Z.of_N m = y -> (N.gt n m <-> x > y). Proof. by_cases. Qed.
Lemma N_add : forall n m x y, Z.of_N n = x -> Z.of_N m = y -> Z.of_N (N.add n m) = x + y. Proof. by_cases. Qed.
Lemma N_mul : forall n m x y, Z.of_N n = x -> Z.of_N m = y -> Z.of_N (N.mul n m) = x * y. Proof. by_cases. Qed.
Lemma N_zero : Z.of_N N0 = 0. Proof. reflexivity. Qed.
Lemma N_pos : forall p x, Zpos p = x -> Z.of_N (Npos p) = x. Proof. substituted. Qed.
Lemma N_of_nat : forall n, Z.of_N (N.of_nat n) = Z.of_nat n. Proof. destruct n; reflexivity. Qed.
Lemma N_succ : forall n x, Z.of_N n = x -> Z.of_N (N.succ n) = x + 1. Proof. intros [| []]; substituted. Qed.
Lemma N_succ_pos : forall n x, Z.of_N n = x -> Zpos (N.succ_pos n) = x + 1. Proof. intros [| []]; substituted. Qed.
Lemma N_pred_pos : forall p x, Zpos p = x -> Z.of_N (Pos.pred_N p) = x - 1. Proof. intros []; substituted. Qed.
Lemma N_double : forall n x, Z.of_N n = x -> Z.of_N (N.double n) = 2 * x. Proof. intros []; substituted. Qed.

Lemma N_succ_double : forall n x, Z.of_N n = x -> Z.of_N (N.succ_double n) = 2 * x + 1.
Proof. intros []; substituted. Qed.

Add Lia Rules N_eq N_le N_lt N_ge N_gt N_add N_mul N_zero N_pos N_of_nat N_succ N_succ_pos N_pred_pos.
Add Lia Rules N_double N_succ_double.

Lemma N_sub : forall n m, about (Z.of_N (N.sub n m)) (N.add (N.sub n m) m = n \/ N.lt n m /\ N.sub n m = N0).
Proof. intros [| p] [| q]; simpl N.sub; [linear .. | by_mask p q; linear]. Qed.

Lemma N_pred : forall n, about (Z.of_N (N.pred n)) (N.succ (N.pred n) = n \/ n = N0 /\ N.pred n = N0).
Proof. destruct n; simpl N.pred; linear. Qed.

Lemma N_to_nat : forall n, about (N.to_nat n) (Z.of_nat (N.to_nat n) = Z.of_N n).
Proof. destruct n; simpl N.to_nat; linear. Qed.

Add Lia Rules N_sub N_pred N_to_nat.

(** * Integers *)

Lemma Z_double : forall a x, a = x -> Z.double a = 2 * x. Proof. intros []; substituted. Qed.
Lemma Z_succ_double : forall a x, a = x -> Z.succ_double a = 2 * x + 1. Proof. intros []; substituted. Qed.
Lemma Z_pred_double : forall a x, a = x -> Z.pred_double a = 2 * x - 1. Proof. intros []; substituted. Qed.
Lemma Z_pos_sub : forall p q x y, Zpos p = x -> Zpos q = y -> Z.pos_sub p q = x - y. Proof. substituted. Qed.
Add Lia Rules Z_double Z_succ_double Z_pred_double Z_pos_sub.

Lemma Z_abs : forall x, about (Z.abs x) (0 <= x /\ Z.abs x = x \/ x < 0 /\ Z.abs x = - x).
Proof. destruct x; simpl Z.abs; linear. Qed.

Lemma Z_sgn : forall x, about (Z.sgn x) (0 < x /\ Z.sgn x = 1 \/ x = 0 /\ Z.sgn x = 0 \/ x < 0 /\ Z.sgn x = -1).
Proof. destruct x; simpl Z.sgn; linear. Qed.

Lemma Z_abs_nat : forall x, about (Z.abs_nat x) (Z.of_nat (Z.abs_nat x) = Z.abs x).
Proof. destruct x; simpl Z.abs; simpl Z.abs_nat; linear. Qed.

Lemma Z_abs_N : forall x, about (Z.of_N (Z.abs_N x)) (Z.of_N (Z.abs_N x) = Z.abs x).
Proof. destruct x; reflexivity. Qed.

Lemma Z_to_nat : forall x, about (Z.to_nat x) (Z.of_nat (Z.to_nat x) = x \/ x < 0 /\ Z.to_nat x = O).
Proof. destruct x; simpl Z.to_nat; linear. Qed.

Lemma Z_to_N : forall x, about (Z.of_N (Z.to_N x)) (Z.of_N (Z.to_N x) = x \/ x < 0 /\ Z.to_N x = N0).
Proof. destruct x; simpl Z.to_N; linear. Qed.

Lemma Z_to_pos : forall x, about (Zpos (Z.to_pos x)) (Zpos (Z.to_pos x) = x \/ x <= 0 /\ Z.to_pos x = xH).
Proof. destruct x; simpl Z.to_pos; linear. Qed.

Add Lia Rules Z_abs Z_sgn Z_abs_nat Z_abs_N Z_to_nat Z_to_N Z_to_pos.

(** * Maxima and minima *)

Lemma compare_cases : forall x y, match Z.compare x y with Eq => x = y | Lt => x < y | Gt => x > y end.
Proof. intros x y; destruct (Z.compare x y) eqn:E; [apply compare_eq | |]; exact E. Qed.

Local Ltac by_comparison x y result :=
  generalize (compare_cases x y); change (Z.compare x y) with result; destruct result; linear.

Lemma Z_max : forall x y, about (Z.max x y) (x <= y /\ Z.max x y = y \/ y <= x /\ Z.max x y = x).
Proof. intros x y; unfold Z.max; by_comparison x y (Z.compare x y). Qed.

Lemma Z_min : forall x y, about (Z.min x y) (x <= y /\ Z.min x y = x \/ y <= x /\ Z.min x y = y).
Proof. intros x y; unfold Z.min; by_comparison x y (Z.compare x y). Qed.

Add Lia Rules Z_max Z_min.

Lemma pos_max : forall p q, about (Zpos (Pos.max p q)) (Zpos (Pos.max p q) = Z.max (Zpos p) (Zpos q)).
Proof. intros p q; unfold Pos.max; by_comparison (Zpos p) (Zpos q) (Pos.compare p q). Qed.

Lemma pos_min : forall p q, about (Zpos (Pos.min p q)) (Zpos (Pos.min p q) = Z.min (Zpos p) (Zpos q)).
Proof. intros p q; unfold Pos.min; by_comparison (Zpos p) (Zpos q) (Pos.compare p q). Qed.

Lemma N_compare : forall n m, N.compare n m = Z.compare (Z.of_N n) (Z.of_N m).
Proof. by_cases. Qed.

Lemma N_max : forall n m, about (Z.of_N (N.max n m)) (Z.of_N (N.max n m) = Z.max (Z.of_N n) (Z.of_N m)).
Proof.
  intros n m; unfold N.max; rewrite N_compare; by_comparison (Z.of_N n) (Z.of_N m) (Z.compare (Z.of_N n) (Z.of_N m)).
Qed.

Lemma N_min : forall n m, about (Z.of_N (N.min n m)) (Z.of_N (N.min n m) = Z.min (Z.of_N n) (Z.of_N m)).
Proof.
  intros n m; unfold N.min; rewrite N_compare; by_comparison (Z.of_N n) (Z.of_N m) (Z.compare (Z.of_N n) (Z.of_N m)).
Qed.

Lemma nat_max : forall n m, about (Nat.max n m) (n <= m /\ Nat.max n m = m \/ m <= n /\ Nat.max n m = n)%nat.
Proof. induction n as [| n IH]; intros [| m]; simpl Nat.max; [linear .. | generalize (IH m); linear]. Qed.

Lemma nat_min : forall n m, about (Nat.min n m) (n <= m /\ Nat.min n m = n \/ m <= n /\ Nat.min n m = m)%nat.
Proof. induction n as [| n IH]; intros [| m]; simpl Nat.min; [linear .. | generalize (IH m); linear]. Qed.

Add Lia Rules pos_max pos_min N_max N_min nat_max nat_min.

(** * Powers *)

Lemma iter_mul : forall x p a, Pos.iter (Z.mul x) a p = Z.pow x (Zpos p) * a.
Proof.
  intro x; simpl Z.pow; unfold Z.pow_pos; induction p as [p IH | p IH |]; intro a; simpl Pos.iter.
  1-2: rewrite (IH (Pos.iter (Z.mul x) a p)), (IH (Pos.iter (Z.mul x) 1 p)), (IH a).
  all: linear.
Qed.

Lemma pow_0 : forall a, Z.pow a 0 = 1. Proof. reflexivity. Qed.
Lemma pow_1 : forall a x, a = x -> Z.pow a 1 = x. Proof. intros; subst; apply mul_1_r. Qed.

Lemma pow_xO : forall a p x, Z.pow a (Zpos p) = x -> Z.pow a (Zpos (xO p)) = x * x.
Proof. intros a p x <-; exact (iter_mul a p (Z.pow a (Zpos p))). Qed.

Lemma pow_xI : forall a p x y, a = x -> Z.pow a (Zpos p) = y -> Z.pow a (Zpos (xI p)) = x * (y * y).
Proof. intros a p x y <- E; rewrite <- (pow_xO a p y E); reflexivity. Qed.

Add Lia Rules pow_0 pow_1 pow_xO pow_xI.

Lemma mul_sign : forall x y, (0 <= x -> 0 <= y -> 0 <= x * y) /\ (0 < x -> 0 < y -> 0 < x * y).
Proof. intros x y; split; [apply nonneg_mul | generalize (nonneg_mul (x - 1) (y - 1)); linear]. Qed.

Lemma pow_sign : forall x y, about (Z.pow x y) ((0 <= x -> 0 <= Z.pow x y) /\ (0 < x -> 0 <= y -> 0 < Z.pow x y)).
Proof.
  intros x [| p | p]; [linear | | simpl Z.pow; linear].
  induction p as [p IH | p IH |]; [| | linear]; revert IH.
  all: generalize (mul_sign (Z.pow x (Zpos p)) (Z.pow x (Zpos p))), (mul_sign x (Z.pow x (Zpos (xO p)))); linear.
Qed.

Lemma pos_pow : forall p q x y, Zpos p = x -> Z.pow x (Zpos q) = y -> Zpos (Pos.pow p q) = y.
Proof.
  intros p q x y <- <-; unfold Pos.pow, Z.pow, Z.pow_pos; generalize xH.
  induction q as [q IH | q IH |]; intro a; simpl Pos.iter; rewrite <- ?IH; reflexivity.
Qed.

Lemma N_pow : forall n m x y z, Z.of_N n = x -> Z.of_N m = y -> Z.pow x y = z -> Z.of_N (N.pow n m) = z.
Proof.
  intros [| p] [| q] x y z <- <- <-; try reflexivity; [| exact (pos_pow p q _ _ eq_refl eq_refl)].
  simpl Z.of_N; induction q as [q IH | q IH |]; try reflexivity.
  rewrite (pow_xO 0 q 0 (eq_sym IH)); reflexivity.
Qed.

Lemma nat_pow_sign : forall n k, about (Nat.pow n k) (0 < n -> 0 < Nat.pow n k)%nat.
Proof. intros [| n] k; [linear |]; induction k as [| k IH]; simpl Nat.pow; [| revert IH]; linear. Qed.

Lemma nat_pow_0 : forall n, about (Nat.pow n 0) (Nat.pow n 0 = 1)%nat. Proof. reflexivity. Qed.
Lemma nat_pow_1 : forall n, about (Nat.pow n 1) (Nat.pow n 1 = n * 1)%nat. Proof. reflexivity. Qed.
Lemma nat_pow_2 : forall n, about (Nat.pow n 2) (Nat.pow n 2 = n * (n * 1))%nat. Proof. reflexivity. Qed.

Lemma nat_pow_3 : forall n k,
  about (Nat.pow n (S (S (S k)))) (Nat.pow n (S (S (S k))) = n * (n * (n * Nat.pow n k)))%nat.
Proof. reflexivity. Qed.

Add Lia Rules pos_pow N_pow.
Add Lia Rules pow_sign nat_pow_sign nat_pow_0 nat_pow_1 nat_pow_2 nat_pow_3.

(** * What [nia] adds to the hypotheses *)

Lemma product_of_bounds : forall x y, 0 <= x -> 0 <= y -> 0 <= x * y.
Proof. exact nonneg_mul. Qed.

Lemma product_of_equation : forall x y, x = 0 -> x * y = 0.
Proof. substituted. Qed.

Lemma square_sign : forall x, 0 <= x * x.
Proof. destruct x; discriminate. Qed.
