(* Conversions between [Z], [N] and [nat]. *)

Require Export Coq.Arith.Arith_base.
Require Import Coq.ZArith.BinInt Coq.NArith.BinNat Coq.NArith.Nnat Coq.micromega.Arithmetic.

Local Ltac compare_all :=
  repeat match goal with
    | |- context [Z.compare ?x ?y] => destruct (Z.compare_spec x y)
    | |- context [N.compare ?x ?y] => destruct (N.compare_spec x y)
    | |- context [Nat.compare ?x ?y] => destruct (Nat.compare_spec x y)
    end;
  intros; first [ reflexivity | lia ].

(** * Conversions compose *)

Lemma N_nat_Z (n : N) : Z.of_nat (N.to_nat n) = Z.of_N n.
Proof. lia. Qed.

Lemma Z_N_nat (n : Z) : N.to_nat (Z.to_N n) = Z.to_nat n.
Proof. lia. Qed.

Lemma Z_nat_N (n : Z) : N.of_nat (Z.to_nat n) = Z.to_N n.
Proof. lia. Qed.

Lemma Zabs_N_nat (n : Z) : N.to_nat (Z.abs_N n) = Z.abs_nat n.
Proof. lia. Qed.

Lemma Zabs_nat_N (n : Z) : N.of_nat (Z.abs_nat n) = Z.abs_N n.
Proof. lia. Qed.

Lemma nat_N_Z (n : nat) : Z.of_N (N.of_nat n) = Z.of_nat n.
Proof. lia. Qed.

Lemma positive_N_Z (p : positive) : Z.of_N (N.pos p) = Z.pos p.
Proof. lia. Qed.

Lemma positive_N_nat (p : positive) : N.to_nat (N.pos p) = Pos.to_nat p.
Proof. lia. Qed.

Lemma positive_nat_N (p : positive) : N.of_nat (Pos.to_nat p) = N.pos p.
Proof. lia. Qed.

Lemma positive_nat_Z (p : positive) : Z.of_nat (Pos.to_nat p) = Z.pos p.
Proof. lia. Qed.

Module N2Z.

  Lemma id (n : N) : Z.to_N (Z.of_N n) = n.
  Proof. lia. Qed.

  Lemma inj (n m : N) : Z.of_N n = Z.of_N m -> n = m.
  Proof. lia. Qed.

  Lemma inj_0 : Z.of_N 0 = 0%Z.
  Proof. lia. Qed.

  Lemma inj_abs_N (z : Z) : Z.of_N (Z.abs_N z) = Z.abs z.
  Proof. lia. Qed.

  Lemma inj_add (n m : N) : Z.of_N (n + m) = (Z.of_N n + Z.of_N m)%Z.
  Proof. lia. Qed.

  Lemma inj_ge (n m : N) : (n >= m)%N <-> (Z.of_N n >= Z.of_N m)%Z.
  Proof. lia. Qed.

  Lemma inj_gt (n m : N) : (n > m)%N <-> (Z.of_N n > Z.of_N m)%Z.
  Proof. lia. Qed.

  Lemma inj_iff (n m : N) : Z.of_N n = Z.of_N m <-> n = m.
  Proof. lia. Qed.

  Lemma inj_le (n m : N) : (n <= m)%N <-> (Z.of_N n <= Z.of_N m)%Z.
  Proof. lia. Qed.

  Lemma inj_lt (n m : N) : (n < m)%N <-> (Z.of_N n < Z.of_N m)%Z.
  Proof. lia. Qed.

  Lemma inj_max (n m : N) : Z.of_N (N.max n m) = Z.max (Z.of_N n) (Z.of_N m).
  Proof. lia. Qed.

  Lemma inj_min (n m : N) : Z.of_N (N.min n m) = Z.min (Z.of_N n) (Z.of_N m).
  Proof. lia. Qed.

  Lemma inj_mul (n m : N) : Z.of_N (n * m) = (Z.of_N n * Z.of_N m)%Z.
  Proof. lia. Qed.

  Lemma inj_pos (p : positive) : Z.of_N (N.pos p) = Z.pos p.
  Proof. lia. Qed.

  Lemma inj_pred (n : N) : (0 < n)%N -> Z.of_N (N.pred n) = Z.pred (Z.of_N n).
  Proof. lia. Qed.

  Lemma inj_pred_max (n : N) : Z.of_N (N.pred n) = Z.max 0 (Z.pred (Z.of_N n)).
  Proof. lia. Qed.

  Lemma inj_sub (n m : N) : (m <= n)%N -> Z.of_N (n - m) = (Z.of_N n - Z.of_N m)%Z.
  Proof. lia. Qed.

  Lemma inj_sub_max (n m : N) : Z.of_N (n - m) = Z.max 0 (Z.of_N n - Z.of_N m).
  Proof. lia. Qed.

  Lemma inj_succ (n : N) : Z.of_N (N.succ n) = Z.succ (Z.of_N n).
  Proof. lia. Qed.

  Lemma is_nonneg (n : N) : (0 <= Z.of_N n)%Z.
  Proof. lia. Qed.

  Lemma inj_compare (n m : N) : (Z.of_N n ?= Z.of_N m)%Z = (n ?= m)%N.
  Proof. compare_all. Qed.

  Lemma inj_pow (n m : N) : Z.of_N (n ^ m) = (Z.of_N n ^ Z.of_N m)%Z.
  Proof.
    destruct m as [| q]; [reflexivity |].
    destruct n as [| p]; [symmetry; apply Z.pow_0_l; reflexivity | apply Pos2Z.inj_pow].
  Qed.

  Lemma inj_div (n m : N) : Z.of_N (n / m) = (Z.of_N n / Z.of_N m)%Z.
  Proof.
    destruct (N.eq_dec m 0) as [-> | nonzero]; [destruct n; reflexivity |].
    pose proof (N.mod_lt n m nonzero). apply (Z.div_unique_pos _ _ _ (Z.of_N (n mod m))); [lia |].
    rewrite <- inj_mul, <- inj_add, <- N.div_mod'. reflexivity.
  Qed.

  Lemma inj_mod (n m : N) : Z.of_N (n mod m) = (Z.of_N n mod Z.of_N m)%Z.
  Proof.
    destruct (N.eq_dec m 0) as [-> | nonzero]; [destruct n; reflexivity |].
    pose proof (N.mod_lt n m nonzero). apply (Z.mod_unique_pos _ _ (Z.of_N (n / m))); [lia |].
    rewrite <- inj_mul, <- inj_add, <- N.div_mod'. reflexivity.
  Qed.

  Lemma inj_div2 (n : N) : Z.of_N (N.div2 n) = Z.div2 (Z.of_N n).
  Proof. destruct n as [| []]; reflexivity. Qed.

End N2Z.

Module Z2N.

  Lemma id (n : Z) : (0 <= n)%Z -> Z.of_N (Z.to_N n) = n.
  Proof. lia. Qed.

  Lemma inj (n m : Z) : (0 <= n)%Z -> (0 <= m)%Z -> Z.to_N n = Z.to_N m -> n = m.
  Proof. lia. Qed.

  Lemma inj_0 : Z.to_N 0 = 0%N.
  Proof. lia. Qed.

  Lemma inj_add (n m : Z) : (0 <= n)%Z -> (0 <= m)%Z -> Z.to_N (n + m) = (Z.to_N n + Z.to_N m)%N.
  Proof. lia. Qed.

  Lemma inj_iff (n m : Z) : (0 <= n)%Z -> (0 <= m)%Z -> Z.to_N n = Z.to_N m <-> n = m.
  Proof. lia. Qed.

  Lemma inj_le (n m : Z) : (0 <= n)%Z -> (0 <= m)%Z -> (n <= m)%Z <-> (Z.to_N n <= Z.to_N m)%N.
  Proof. lia. Qed.

  Lemma inj_lt (n m : Z) : (0 <= n)%Z -> (0 <= m)%Z -> (n < m)%Z <-> (Z.to_N n < Z.to_N m)%N.
  Proof. lia. Qed.

  Lemma inj_max (n m : Z) : Z.to_N (Z.max n m) = N.max (Z.to_N n) (Z.to_N m).
  Proof. lia. Qed.

  Lemma inj_min (n m : Z) : Z.to_N (Z.min n m) = N.min (Z.to_N n) (Z.to_N m).
  Proof. lia. Qed.

  Lemma inj_neg (n : positive) : Z.to_N (Z.neg n) = 0%N.
  Proof. lia. Qed.

  Lemma inj_pos (n : positive) : Z.to_N (Z.pos n) = N.pos n.
  Proof. lia. Qed.

  Lemma inj_pred (n : Z) : Z.to_N (Z.pred n) = N.pred (Z.to_N n).
  Proof. lia. Qed.

  Lemma inj_sub (n m : Z) : (0 <= m)%Z -> Z.to_N (n - m) = (Z.to_N n - Z.to_N m)%N.
  Proof. lia. Qed.

  Lemma inj_succ (n : Z) : (0 <= n)%Z -> Z.to_N (Z.succ n) = N.succ (Z.to_N n).
  Proof. lia. Qed.

  Lemma inj_compare (n m : Z) : (0 <= n)%Z -> (0 <= m)%Z -> (Z.to_N n ?= Z.to_N m)%N = (n ?= m)%Z.
  Proof. compare_all. Qed.

  Lemma inj_mul (n m : Z) : (0 <= n)%Z -> (0 <= m)%Z -> Z.to_N (n * m) = (Z.to_N n * Z.to_N m)%N.
  Proof.
    intros L K. rewrite <- (id n L), <- (id m K).
    rewrite <- ?N2Z.inj_mul, <- ?N2Z.inj_pow, <- ?N2Z.inj_div, <- ?N2Z.inj_mod, !N2Z.id. reflexivity.
  Qed.

  Lemma inj_pow (n m : Z) : (0 <= n)%Z -> (0 <= m)%Z -> Z.to_N (n ^ m) = (Z.to_N n ^ Z.to_N m)%N.
  Proof.
    intros L K. rewrite <- (id n L), <- (id m K).
    rewrite <- ?N2Z.inj_mul, <- ?N2Z.inj_pow, <- ?N2Z.inj_div, <- ?N2Z.inj_mod, !N2Z.id. reflexivity.
  Qed.

  Lemma inj_div (n m : Z) : (0 <= n)%Z -> (0 <= m)%Z -> Z.to_N (n / m) = (Z.to_N n / Z.to_N m)%N.
  Proof.
    intros L K. rewrite <- (id n L), <- (id m K).
    rewrite <- ?N2Z.inj_mul, <- ?N2Z.inj_pow, <- ?N2Z.inj_div, <- ?N2Z.inj_mod, !N2Z.id. reflexivity.
  Qed.

  Lemma inj_mod (n m : Z) : (0 <= n)%Z -> (0 <= m)%Z -> Z.to_N (n mod m) = (Z.to_N n mod Z.to_N m)%N.
  Proof.
    intros L K. rewrite <- (id n L), <- (id m K).
    rewrite <- ?N2Z.inj_mul, <- ?N2Z.inj_pow, <- ?N2Z.inj_div, <- ?N2Z.inj_mod, !N2Z.id. reflexivity.
  Qed.

  Lemma inj_div2 (n : Z) : Z.to_N (Z.div2 n) = N.div2 (Z.to_N n).
  Proof. destruct n as [| [] |]; reflexivity. Qed.

End Z2N.

Module Zabs2N.

  Lemma abs_N_nonneg (n : Z) : (0 <= n)%Z -> Z.abs_N n = Z.to_N n.
  Proof. lia. Qed.

  Lemma abs_N_spec (n : Z) : Z.abs_N n = Z.to_N (Z.abs n).
  Proof. lia. Qed.

  Lemma id (n : N) : Z.abs_N (Z.of_N n) = n.
  Proof. lia. Qed.

  Lemma id_abs (n : Z) : Z.of_N (Z.abs_N n) = Z.abs n.
  Proof. lia. Qed.

  Lemma inj_0 : Z.abs_N 0 = 0%N.
  Proof. lia. Qed.

  Lemma inj_add (n m : Z) : (0 <= n)%Z -> (0 <= m)%Z -> Z.abs_N (n + m) = (Z.abs_N n + Z.abs_N m)%N.
  Proof. lia. Qed.

  Lemma inj_add_abs (n m : Z) : Z.abs_N (Z.abs n + Z.abs m) = (Z.abs_N n + Z.abs_N m)%N.
  Proof. lia. Qed.

  Lemma inj_le (n m : Z) : (0 <= n)%Z -> (0 <= m)%Z -> (n <= m)%Z <-> (Z.abs_N n <= Z.abs_N m)%N.
  Proof. lia. Qed.

  Lemma inj_lt (n m : Z) : (0 <= n)%Z -> (0 <= m)%Z -> (n < m)%Z <-> (Z.abs_N n < Z.abs_N m)%N.
  Proof. lia. Qed.

  Lemma inj_max (n m : Z) : (0 <= n)%Z -> (0 <= m)%Z -> Z.abs_N (Z.max n m) = N.max (Z.abs_N n) (Z.abs_N m).
  Proof. lia. Qed.

  Lemma inj_min (n m : Z) : (0 <= n)%Z -> (0 <= m)%Z -> Z.abs_N (Z.min n m) = N.min (Z.abs_N n) (Z.abs_N m).
  Proof. lia. Qed.

  Lemma inj_neg (p : positive) : Z.abs_N (Z.neg p) = N.pos p.
  Proof. lia. Qed.

  Lemma inj_opp (n : Z) : Z.abs_N (- n) = Z.abs_N n.
  Proof. lia. Qed.

  Lemma inj_pos (p : positive) : Z.abs_N (Z.pos p) = N.pos p.
  Proof. lia. Qed.

  Lemma inj_pred (n : Z) : (0 < n)%Z -> Z.abs_N (Z.pred n) = N.pred (Z.abs_N n).
  Proof. lia. Qed.

  Lemma inj_sub (n m : Z) : (0 <= m <= n)%Z -> Z.abs_N (n - m) = (Z.abs_N n - Z.abs_N m)%N.
  Proof. lia. Qed.

  Lemma inj_succ (n : Z) : (0 <= n)%Z -> Z.abs_N (Z.succ n) = N.succ (Z.abs_N n).
  Proof. lia. Qed.

  Lemma inj_succ_abs (n : Z) : Z.abs_N (Z.succ (Z.abs n)) = N.succ (Z.abs_N n).
  Proof. lia. Qed.

  Lemma inj_compare (n m : Z) : (0 <= n)%Z -> (0 <= m)%Z -> (Z.abs_N n ?= Z.abs_N m)%N = (n ?= m)%Z.
  Proof. compare_all. Qed.

  Lemma inj_mul (n m : Z) : Z.abs_N (n * m) = (Z.abs_N n * Z.abs_N m)%N.
  Proof. destruct n, m; reflexivity. Qed.

  Lemma inj_mul_abs (n m : Z) : Z.abs_N (Z.abs n * Z.abs m) = (Z.abs_N n * Z.abs_N m)%N.
  Proof. destruct n, m; reflexivity. Qed.

  Lemma inj_pow (n m : Z) : (0 <= m)%Z -> Z.abs_N (n ^ m) = (Z.abs_N n ^ Z.abs_N m)%N.
  Proof. intro L. apply N2Z.inj. rewrite N2Z.inj_pow, !id_abs, (Z.abs_eq m L). apply Z.abs_pow. Qed.

End Zabs2N.

Module Nat2Z.

  Lemma id (n : nat) : Z.to_nat (Z.of_nat n) = n.
  Proof. lia. Qed.

  Lemma inj (n m : nat) : Z.of_nat n = Z.of_nat m -> n = m.
  Proof. lia. Qed.

  Lemma inj_0 : Z.of_nat 0 = 0%Z.
  Proof. lia. Qed.

  Lemma inj_abs_nat (z : Z) : Z.of_nat (Z.abs_nat z) = Z.abs z.
  Proof. lia. Qed.

  Lemma inj_add (n m : nat) : Z.of_nat (n + m) = (Z.of_nat n + Z.of_nat m)%Z.
  Proof. lia. Qed.

  Lemma inj_ge (n m : nat) : n >= m <-> (Z.of_nat n >= Z.of_nat m)%Z.
  Proof. lia. Qed.

  Lemma inj_gt (n m : nat) : n > m <-> (Z.of_nat n > Z.of_nat m)%Z.
  Proof. lia. Qed.

  Lemma inj_iff (n m : nat) : Z.of_nat n = Z.of_nat m <-> n = m.
  Proof. lia. Qed.

  Lemma inj_le (n m : nat) : n <= m <-> (Z.of_nat n <= Z.of_nat m)%Z.
  Proof. lia. Qed.

  Lemma inj_lt (n m : nat) : n < m <-> (Z.of_nat n < Z.of_nat m)%Z.
  Proof. lia. Qed.

  Lemma inj_max (n m : nat) : Z.of_nat (Nat.max n m) = Z.max (Z.of_nat n) (Z.of_nat m).
  Proof. lia. Qed.

  Lemma inj_min (n m : nat) : Z.of_nat (Nat.min n m) = Z.min (Z.of_nat n) (Z.of_nat m).
  Proof. lia. Qed.

  Lemma inj_mul (n m : nat) : Z.of_nat (n * m) = (Z.of_nat n * Z.of_nat m)%Z.
  Proof. lia. Qed.

  Lemma inj_pred (n : nat) : 0 < n -> Z.of_nat (Nat.pred n) = Z.pred (Z.of_nat n).
  Proof. lia. Qed.

  Lemma inj_pred_max (n : nat) : Z.of_nat (Nat.pred n) = Z.max 0 (Z.pred (Z.of_nat n)).
  Proof. lia. Qed.

  Lemma inj_sub (n m : nat) : m <= n -> Z.of_nat (n - m) = (Z.of_nat n - Z.of_nat m)%Z.
  Proof. lia. Qed.

  Lemma inj_sub_max (n m : nat) : Z.of_nat (n - m) = Z.max 0 (Z.of_nat n - Z.of_nat m).
  Proof. lia. Qed.

  Lemma inj_succ (n : nat) : Z.of_nat (S n) = Z.succ (Z.of_nat n).
  Proof. lia. Qed.

  Lemma is_nonneg (n : nat) : (0 <= Z.of_nat n)%Z.
  Proof. lia. Qed.

  Lemma inj_compare (n m : nat) : (Z.of_nat n ?= Z.of_nat m)%Z = (n ?= m).
  Proof. compare_all. Qed.

  Lemma inj_pow (n m : nat) : Z.of_nat (n ^ m) = (Z.of_nat n ^ Z.of_nat m)%Z.
  Proof.
    rewrite <- !nat_N_Z, ?Nat2N.inj_pow, ?Nat2N.inj_div, ?Nat2N.inj_mod.
    rewrite ?N2Z.inj_pow, ?N2Z.inj_div, ?N2Z.inj_mod. reflexivity.
  Qed.

  Lemma inj_div (n m : nat) : Z.of_nat (n / m) = (Z.of_nat n / Z.of_nat m)%Z.
  Proof.
    rewrite <- !nat_N_Z, ?Nat2N.inj_pow, ?Nat2N.inj_div, ?Nat2N.inj_mod.
    rewrite ?N2Z.inj_pow, ?N2Z.inj_div, ?N2Z.inj_mod. reflexivity.
  Qed.

  Lemma inj_mod (n m : nat) : Z.of_nat (n mod m) = (Z.of_nat n mod Z.of_nat m)%Z.
  Proof.
    rewrite <- !nat_N_Z, ?Nat2N.inj_pow, ?Nat2N.inj_div, ?Nat2N.inj_mod.
    rewrite ?N2Z.inj_pow, ?N2Z.inj_div, ?N2Z.inj_mod. reflexivity.
  Qed.

End Nat2Z.

Module Z2Nat.

  Lemma id (n : Z) : (0 <= n)%Z -> Z.of_nat (Z.to_nat n) = n.
  Proof. lia. Qed.

  Lemma inj (n m : Z) : (0 <= n)%Z -> (0 <= m)%Z -> Z.to_nat n = Z.to_nat m -> n = m.
  Proof. lia. Qed.

  Lemma inj_0 : Z.to_nat 0 = 0.
  Proof. lia. Qed.

  Lemma inj_add (n m : Z) : (0 <= n)%Z -> (0 <= m)%Z -> Z.to_nat (n + m) = Z.to_nat n + Z.to_nat m.
  Proof. lia. Qed.

  Lemma inj_iff (n m : Z) : (0 <= n)%Z -> (0 <= m)%Z -> Z.to_nat n = Z.to_nat m <-> n = m.
  Proof. lia. Qed.

  Lemma inj_le (n m : Z) : (0 <= n)%Z -> (0 <= m)%Z -> (n <= m)%Z <-> Z.to_nat n <= Z.to_nat m.
  Proof. lia. Qed.

  Lemma inj_lt (n m : Z) : (0 <= n)%Z -> (0 <= m)%Z -> (n < m)%Z <-> Z.to_nat n < Z.to_nat m.
  Proof. lia. Qed.

  Lemma inj_max (n m : Z) : Z.to_nat (Z.max n m) = Nat.max (Z.to_nat n) (Z.to_nat m).
  Proof. lia. Qed.

  Lemma inj_min (n m : Z) : Z.to_nat (Z.min n m) = Nat.min (Z.to_nat n) (Z.to_nat m).
  Proof. lia. Qed.

  Lemma inj_neg (n : positive) : Z.to_nat (Z.neg n) = 0.
  Proof. lia. Qed.

  Lemma inj_pos (n : positive) : Z.to_nat (Z.pos n) = Pos.to_nat n.
  Proof. lia. Qed.

  Lemma inj_pred (n : Z) : Z.to_nat (Z.pred n) = Nat.pred (Z.to_nat n).
  Proof. lia. Qed.

  Lemma inj_sub (n m : Z) : (0 <= m)%Z -> Z.to_nat (n - m) = Z.to_nat n - Z.to_nat m.
  Proof. lia. Qed.

  Lemma inj_succ (n : Z) : (0 <= n)%Z -> Z.to_nat (Z.succ n) = S (Z.to_nat n).
  Proof. lia. Qed.

  Lemma inj_compare (n m : Z) : (0 <= n)%Z -> (0 <= m)%Z -> (Z.to_nat n ?= Z.to_nat m) = (n ?= m)%Z.
  Proof. compare_all. Qed.

  Lemma inj_mul (n m : Z) : (0 <= n)%Z -> (0 <= m)%Z -> Z.to_nat (n * m) = Z.to_nat n * Z.to_nat m.
  Proof.
    intros L K. rewrite <- (id n L), <- (id m K).
    rewrite <- ?Nat2Z.inj_mul, <- ?Nat2Z.inj_pow, <- ?Nat2Z.inj_div, <- ?Nat2Z.inj_mod, !Nat2Z.id. reflexivity.
  Qed.

  Lemma inj_pow (n m : Z) : (0 <= n)%Z -> (0 <= m)%Z -> Z.to_nat (n ^ m) = Z.to_nat n ^ Z.to_nat m.
  Proof.
    intros L K. rewrite <- (id n L), <- (id m K).
    rewrite <- ?Nat2Z.inj_mul, <- ?Nat2Z.inj_pow, <- ?Nat2Z.inj_div, <- ?Nat2Z.inj_mod, !Nat2Z.id. reflexivity.
  Qed.

  Lemma inj_div (n m : Z) : (0 <= n)%Z -> (0 <= m)%Z -> Z.to_nat (n / m) = Z.to_nat n / Z.to_nat m.
  Proof.
    intros L K. rewrite <- (id n L), <- (id m K).
    rewrite <- ?Nat2Z.inj_mul, <- ?Nat2Z.inj_pow, <- ?Nat2Z.inj_div, <- ?Nat2Z.inj_mod, !Nat2Z.id. reflexivity.
  Qed.

  Lemma inj_mod (n m : Z) : (0 <= n)%Z -> (0 <= m)%Z -> Z.to_nat (n mod m) = Z.to_nat n mod Z.to_nat m.
  Proof.
    intros L K. rewrite <- (id n L), <- (id m K).
    rewrite <- ?Nat2Z.inj_mul, <- ?Nat2Z.inj_pow, <- ?Nat2Z.inj_div, <- ?Nat2Z.inj_mod, !Nat2Z.id. reflexivity.
  Qed.

End Z2Nat.

Module Zabs2Nat.

  Lemma abs_nat_nonneg (n : Z) : (0 <= n)%Z -> Z.abs_nat n = Z.to_nat n.
  Proof. lia. Qed.

  Lemma abs_nat_spec (n : Z) : Z.abs_nat n = Z.to_nat (Z.abs n).
  Proof. lia. Qed.

  Lemma id (n : nat) : Z.abs_nat (Z.of_nat n) = n.
  Proof. lia. Qed.

  Lemma id_abs (n : Z) : Z.of_nat (Z.abs_nat n) = Z.abs n.
  Proof. lia. Qed.

  Lemma inj_0 : Z.abs_nat 0 = 0.
  Proof. lia. Qed.

  Lemma inj_add (n m : Z) : (0 <= n)%Z -> (0 <= m)%Z -> Z.abs_nat (n + m) = Z.abs_nat n + Z.abs_nat m.
  Proof. lia. Qed.

  Lemma inj_add_abs (n m : Z) : Z.abs_nat (Z.abs n + Z.abs m) = Z.abs_nat n + Z.abs_nat m.
  Proof. lia. Qed.

  Lemma inj_le (n m : Z) : (0 <= n)%Z -> (0 <= m)%Z -> (n <= m)%Z <-> Z.abs_nat n <= Z.abs_nat m.
  Proof. lia. Qed.

  Lemma inj_lt (n m : Z) : (0 <= n)%Z -> (0 <= m)%Z -> (n < m)%Z <-> Z.abs_nat n < Z.abs_nat m.
  Proof. lia. Qed.

  Lemma inj_max (n m : Z) : (0 <= n)%Z -> (0 <= m)%Z -> Z.abs_nat (Z.max n m) = Nat.max (Z.abs_nat n) (Z.abs_nat m).
  Proof. lia. Qed.

  Lemma inj_min (n m : Z) : (0 <= n)%Z -> (0 <= m)%Z -> Z.abs_nat (Z.min n m) = Nat.min (Z.abs_nat n) (Z.abs_nat m).
  Proof. lia. Qed.

  Lemma inj_neg (p : positive) : Z.abs_nat (Z.neg p) = Pos.to_nat p.
  Proof. lia. Qed.

  Lemma inj_pos (p : positive) : Z.abs_nat (Z.pos p) = Pos.to_nat p.
  Proof. lia. Qed.

  Lemma inj_pred (n : Z) : (0 < n)%Z -> Z.abs_nat (Z.pred n) = Nat.pred (Z.abs_nat n).
  Proof. lia. Qed.

  Lemma inj_sub (n m : Z) : (0 <= m <= n)%Z -> Z.abs_nat (n - m) = Z.abs_nat n - Z.abs_nat m.
  Proof. lia. Qed.

  Lemma inj_succ (n : Z) : (0 <= n)%Z -> Z.abs_nat (Z.succ n) = S (Z.abs_nat n).
  Proof. lia. Qed.

  Lemma inj_succ_abs (n : Z) : Z.abs_nat (Z.succ (Z.abs n)) = S (Z.abs_nat n).
  Proof. lia. Qed.

  Lemma inj_compare (n m : Z) : (0 <= n)%Z -> (0 <= m)%Z -> (Z.abs_nat n ?= Z.abs_nat m) = (n ?= m)%Z.
  Proof. compare_all. Qed.

  Lemma inj_mul (n m : Z) : Z.abs_nat (n * m) = Z.abs_nat n * Z.abs_nat m.
  Proof. destruct n, m; simpl; rewrite ?Pos2Nat.inj_mul; trivial. Qed.

  Lemma inj_mul_abs (n m : Z) : Z.abs_nat (Z.abs n * Z.abs m) = Z.abs_nat n * Z.abs_nat m.
  Proof. destruct n, m; simpl; rewrite ?Pos2Nat.inj_mul; trivial. Qed.

End Zabs2Nat.

(** * Laws in their older forms *)

Definition neq (x y : nat) := x <> y.

Lemma inj_neq (n m : nat) : neq n m -> Zne (Z.of_nat n) (Z.of_nat m).
Proof. unfold neq, Zne. lia. Qed.

Lemma Zpos_P_of_succ_nat (n : nat) : Z.pos (Pos.of_succ_nat n) = Z.succ (Z.of_nat n).
Proof. lia. Qed.

Lemma inj_eq (x y : nat) : x = y -> Z.of_nat x = Z.of_nat y.
Proof. lia. Qed.

Lemma inj_ge (n m : nat) : n >= m -> (Z.of_nat n >= Z.of_nat m)%Z.
Proof. lia. Qed.

Lemma inj_gt (n m : nat) : n > m -> (Z.of_nat n > Z.of_nat m)%Z.
Proof. lia. Qed.

Lemma inj_le (n m : nat) : n <= m -> (Z.of_nat n <= Z.of_nat m)%Z.
Proof. lia. Qed.

Lemma inj_lt (n m : nat) : n < m -> (Z.of_nat n < Z.of_nat m)%Z.
Proof. lia. Qed.

Lemma inj_minus2 (n m : nat) : m > n -> Z.of_nat (n - m) = 0%Z.
Proof. lia. Qed.

(** * Older names *)

Notation Z_of_N_abs := N2Z.inj_abs_N (only parsing).
Notation Z_of_N_compare := N2Z.inj_compare (only parsing).
Notation Z_of_N_eq_rev := N2Z.inj (only parsing).
Notation Z_of_N_ge_iff := N2Z.inj_ge (only parsing).
Notation Z_of_N_gt_iff := N2Z.inj_gt (only parsing).
Notation Z_of_N_le_0 := N2Z.is_nonneg (only parsing).
Notation Z_of_N_le_iff := N2Z.inj_le (only parsing).
Notation Z_of_N_lt_iff := N2Z.inj_lt (only parsing).
Notation Z_of_N_max := N2Z.inj_max (only parsing).
Notation Z_of_N_min := N2Z.inj_min (only parsing).
Notation Z_of_N_minus := N2Z.inj_sub_max (only parsing).
Notation Z_of_N_mult := N2Z.inj_mul (only parsing).
Notation Z_of_N_of_nat := nat_N_Z (only parsing).
Notation Z_of_N_plus := N2Z.inj_add (only parsing).
Notation Z_of_N_pos := N2Z.inj_pos (only parsing).
Notation Z_of_N_succ := N2Z.inj_succ (only parsing).
Notation Z_of_nat_of_N := N_nat_Z (only parsing).
Notation Z_of_nat_of_P := positive_nat_Z (only parsing).
Notation Zabs_N_mult := Zabs2N.inj_mul (only parsing).
Notation Zabs_N_mult_abs := Zabs2N.inj_mul_abs (only parsing).
Notation Zabs_N_plus := Zabs2N.inj_add (only parsing).
Notation Zabs_N_plus_abs := Zabs2N.inj_add_abs (only parsing).
Notation Zabs_N_succ := Zabs2N.inj_succ (only parsing).
Notation Zabs_N_succ_abs := Zabs2N.inj_succ_abs (only parsing).
Notation Zabs_of_N := Zabs2N.id (only parsing).
Notation inj_0 := Nat2Z.inj_0 (only parsing).
Notation inj_S := Nat2Z.inj_succ (only parsing).
Notation inj_compare := Nat2Z.inj_compare (only parsing).
Notation inj_div := Nat2Z.inj_div (only parsing).
Notation inj_eq_rev := Nat2Z.inj (only parsing).
Notation inj_ge_iff := Nat2Z.inj_ge (only parsing).
Notation inj_gt_iff := Nat2Z.inj_gt (only parsing).
Notation inj_le_iff := Nat2Z.inj_le (only parsing).
Notation inj_lt_iff := Nat2Z.inj_lt (only parsing).
Notation inj_max := Nat2Z.inj_max (only parsing).
Notation inj_min := Nat2Z.inj_min (only parsing).
Notation inj_minus := Nat2Z.inj_sub_max (only parsing).
Notation inj_minus1 := Nat2Z.inj_sub (only parsing).
Notation inj_mod := Nat2Z.inj_mod (only parsing).
Notation inj_mult := Nat2Z.inj_mul (only parsing).
Notation inj_plus := Nat2Z.inj_add (only parsing).
Notation inj_pow := Nat2Z.inj_pow (only parsing).
