(* Conversions between [N] and [nat]. *)

Require Import Coq.Arith.PeanoNat Coq.PArith.Pnat Coq.NArith.BinNat Coq.micromega.Arithmetic.

Module N2Nat.

  Lemma id (a : N) : N.of_nat (N.to_nat a) = a.
  Proof. lia. Qed.

  Lemma inj (a a' : N) : N.to_nat a = N.to_nat a' -> a = a'.
  Proof. lia. Qed.

  Lemma inj_0 : N.to_nat 0 = 0.
  Proof. lia. Qed.

  Lemma inj_add (a a' : N) : N.to_nat (a + a') = N.to_nat a + N.to_nat a'.
  Proof. lia. Qed.

  Lemma inj_double (a : N) : N.to_nat (N.double a) = 2 * N.to_nat a.
  Proof. lia. Qed.

  Lemma inj_iff (a a' : N) : N.to_nat a = N.to_nat a' <-> a = a'.
  Proof. lia. Qed.

  Lemma inj_max (a a' : N) : N.to_nat (N.max a a') = Nat.max (N.to_nat a) (N.to_nat a').
  Proof. lia. Qed.

  Lemma inj_min (a a' : N) : N.to_nat (N.min a a') = Nat.min (N.to_nat a) (N.to_nat a').
  Proof. lia. Qed.

  Lemma inj_pred (a : N) : N.to_nat (N.pred a) = Nat.pred (N.to_nat a).
  Proof. lia. Qed.

  Lemma inj_sub (a a' : N) : N.to_nat (a - a') = N.to_nat a - N.to_nat a'.
  Proof. lia. Qed.

  Lemma inj_succ (a : N) : N.to_nat (N.succ a) = S (N.to_nat a).
  Proof. lia. Qed.

  Lemma inj_succ_double (a : N) : N.to_nat (N.succ_double a) = S (2 * N.to_nat a).
  Proof. lia. Qed.

  Lemma inj_mul (a a' : N) : N.to_nat (a * a') = N.to_nat a * N.to_nat a'.
  Proof. destruct a, a'; simpl; rewrite ?Pos2Nat.inj_mul; trivial. Qed.

  Lemma inj_compare (a a' : N) : (a ?= a')%N = (N.to_nat a ?= N.to_nat a').
  Proof. destruct (N.compare_spec a a'), (Nat.compare_spec (N.to_nat a) (N.to_nat a')); trivial; lia. Qed.

  Lemma inj_iter (a : N) (A : Type) (f : A -> A) (x : A) : N.iter a f x = Nat.iter (N.to_nat a) f x.
  Proof.
    induction a as [| a IH] using N.peano_ind; [reflexivity |]. rewrite N.iter_succ, inj_succ, IH. reflexivity.
  Qed.

  Lemma inj_pow (a a' : N) : N.to_nat (a ^ a') = N.to_nat a ^ N.to_nat a'.
  Proof.
    induction a' as [| b IH] using N.peano_ind; [reflexivity |]. rewrite N.pow_succ_r', inj_mul, inj_succ, IH.
    reflexivity.
  Qed.

  Lemma inj_div (n m : N) : N.to_nat (n / m) = N.to_nat n / N.to_nat m.
  Proof.
    destruct (N.eq_dec m 0) as [-> | nonzero]; [destruct n; reflexivity |].
    pose proof (N.mod_lt n m nonzero). apply (Nat.div_unique _ _ _ (N.to_nat (n mod m))); [lia |].
    rewrite <- inj_mul, <- inj_add, <- N.div_mod'. reflexivity.
  Qed.

  Lemma inj_mod (a a' : N) : N.to_nat (a mod a') = N.to_nat a mod N.to_nat a'.
  Proof.
    generalize (f_equal N.to_nat (N.div_mod' a a')) (Nat.div_mod_eq (N.to_nat a) (N.to_nat a')).
    rewrite inj_add, inj_mul, inj_div. lia.
  Qed.

  Lemma inj_div2 (a : N) : N.to_nat (N.div2 a) = Nat.div2 (N.to_nat a).
  Proof. rewrite N.div2_div, Nat.div2_div. apply inj_div. Qed.

End N2Nat.

#[global] Hint Rewrite N2Nat.inj_div N2Nat.inj_mod N2Nat.inj_pow N2Nat.inj_double N2Nat.inj_succ_double N2Nat.inj_succ
  N2Nat.inj_add N2Nat.inj_mul N2Nat.inj_sub N2Nat.inj_pred N2Nat.inj_div2 N2Nat.inj_max N2Nat.inj_min N2Nat.id : Nnat.

Module Nat2N.

  Lemma id (n : nat) : N.to_nat (N.of_nat n) = n.
  Proof. lia. Qed.

  Lemma inj (n n' : nat) : N.of_nat n = N.of_nat n' -> n = n'.
  Proof. lia. Qed.

  Lemma inj_add (n n' : nat) : N.of_nat (n + n') = (N.of_nat n + N.of_nat n')%N.
  Proof. lia. Qed.

  Lemma inj_double (n : nat) : N.of_nat (2 * n) = N.double (N.of_nat n).
  Proof. lia. Qed.

  Lemma inj_iff (n n' : nat) : N.of_nat n = N.of_nat n' <-> n = n'.
  Proof. lia. Qed.

  Lemma inj_max (n n' : nat) : N.of_nat (Nat.max n n') = N.max (N.of_nat n) (N.of_nat n').
  Proof. lia. Qed.

  Lemma inj_min (n n' : nat) : N.of_nat (Nat.min n n') = N.min (N.of_nat n) (N.of_nat n').
  Proof. lia. Qed.

  Lemma inj_mul (n n' : nat) : N.of_nat (n * n') = (N.of_nat n * N.of_nat n')%N.
  Proof. lia. Qed.

  Lemma inj_pred (n : nat) : N.of_nat (Nat.pred n) = N.pred (N.of_nat n).
  Proof. lia. Qed.

  Lemma inj_sub (n n' : nat) : N.of_nat (n - n') = (N.of_nat n - N.of_nat n')%N.
  Proof. lia. Qed.

  Lemma inj_succ (n : nat) : N.of_nat (S n) = N.succ (N.of_nat n).
  Proof. lia. Qed.

  Lemma inj_succ_double (n : nat) : N.of_nat (S (2 * n)) = N.succ_double (N.of_nat n).
  Proof. lia. Qed.

  Lemma inj_compare (n n' : nat) : (n ?= n') = (N.of_nat n ?= N.of_nat n')%N.
  Proof. rewrite N2Nat.inj_compare, !id. reflexivity. Qed.

  Lemma inj_iter (n : nat) (A : Type) (f : A -> A) (x : A) : Nat.iter n f x = N.iter (N.of_nat n) f x.
  Proof. rewrite N2Nat.inj_iter, id. reflexivity. Qed.

  Lemma inj_pow (n n' : nat) : N.of_nat (n ^ n') = (N.of_nat n ^ N.of_nat n')%N.
  Proof.
    apply N2Nat.inj. rewrite ?N2Nat.inj_pow, ?N2Nat.inj_div, ?N2Nat.inj_mod, ?N2Nat.inj_div2, !id. reflexivity.
  Qed.

  Lemma inj_div (n n' : nat) : N.of_nat (n / n') = (N.of_nat n / N.of_nat n')%N.
  Proof.
    apply N2Nat.inj. rewrite ?N2Nat.inj_pow, ?N2Nat.inj_div, ?N2Nat.inj_mod, ?N2Nat.inj_div2, !id. reflexivity.
  Qed.

  Lemma inj_mod (n n' : nat) : N.of_nat (n mod n') = (N.of_nat n mod N.of_nat n')%N.
  Proof.
    apply N2Nat.inj. rewrite ?N2Nat.inj_pow, ?N2Nat.inj_div, ?N2Nat.inj_mod, ?N2Nat.inj_div2, !id. reflexivity.
  Qed.

  Lemma inj_div2 (n : nat) : N.of_nat (Nat.div2 n) = N.div2 (N.of_nat n).
  Proof.
    apply N2Nat.inj. rewrite ?N2Nat.inj_pow, ?N2Nat.inj_div, ?N2Nat.inj_mod, ?N2Nat.inj_div2, !id. reflexivity.
  Qed.

End Nat2N.

#[global] Hint Rewrite Nat2N.id : Nnat.

(** * Older names *)

Notation N_of_S := Nat2N.inj_succ (only parsing).
Notation N_of_div2 := Nat2N.inj_div2 (only parsing).
Notation N_of_double := Nat2N.inj_double (only parsing).
Notation N_of_double_plus_one := Nat2N.inj_succ_double (only parsing).
Notation N_of_max := Nat2N.inj_max (only parsing).
Notation N_of_min := Nat2N.inj_min (only parsing).
Notation N_of_minus := Nat2N.inj_sub (only parsing).
Notation N_of_mult := Nat2N.inj_mul (only parsing).
Notation N_of_nat_compare := Nat2N.inj_compare (only parsing).
Notation N_of_nat_div := Nat2N.inj_div (only parsing).
Notation N_of_nat_inj := Nat2N.inj (only parsing).
Notation N_of_nat_mod := Nat2N.inj_mod (only parsing).
Notation N_of_nat_of_N := N2Nat.id (only parsing).
Notation N_of_nat_pow := Nat2N.inj_pow (only parsing).
Notation N_of_plus := Nat2N.inj_add (only parsing).
Notation N_of_pred := Nat2N.inj_pred (only parsing).
Notation nat_of_N_inj := N2Nat.inj (only parsing).
Notation nat_of_N_of_nat := Nat2N.id (only parsing).
Notation nat_of_Ncompare := N2Nat.inj_compare (only parsing).
Notation nat_of_Ndiv := N2Nat.inj_div (only parsing).
Notation nat_of_Ndiv2 := N2Nat.inj_div2 (only parsing).
Notation nat_of_Ndouble := N2Nat.inj_double (only parsing).
Notation nat_of_Ndouble_plus_one := N2Nat.inj_succ_double (only parsing).
Notation nat_of_Nmax := N2Nat.inj_max (only parsing).
Notation nat_of_Nmin := N2Nat.inj_min (only parsing).
Notation nat_of_Nminus := N2Nat.inj_sub (only parsing).
Notation nat_of_Nmod := N2Nat.inj_mod (only parsing).
Notation nat_of_Nmult := N2Nat.inj_mul (only parsing).
Notation nat_of_Nplus := N2Nat.inj_add (only parsing).
Notation nat_of_Npow := N2Nat.inj_pow (only parsing).
Notation nat_of_Npred := N2Nat.inj_pred (only parsing).
Notation nat_of_Nsucc := N2Nat.inj_succ (only parsing).
