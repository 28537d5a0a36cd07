(* Tactics that replace quotients and remainders by variables with their specifications, for [lia] and [nia]. *)

Require Import Coq.Arith.PeanoNat Coq.NArith.BinNat Coq.ZArith.BinInt Coq.micromega.Arithmetic.

Local Open Scope Z_scope.

Lemma nat_division (x y : nat) : (x = y * (x / y) + x mod y /\ (y <> 0 -> x mod y < y) /\ (y = 0 -> x / y = 0))%nat.
Proof. split; [apply Nat.div_mod_eq | split; [apply Nat.mod_upper_bound | intros ->; reflexivity]]. Qed.

Lemma N_division (x y : N) : (x = y * (x / y) + x mod y /\ (y <> 0 -> x mod y < y) /\ (y = 0 -> x / y = 0))%N.
Proof. split; [apply N.div_mod' | split; [apply N.mod_lt | intros ->; destruct x; reflexivity]]. Qed.

(* Gives names to the quotient and the remainder, everywhere. *)
Local Ltac name_results quotient remainder :=
  let q := fresh "q" in
  let r := fresh "r" in
  set (q := quotient) in *; set (r := remainder) in *; clearbody q r.

(* Applies [found] to the operands of each use of [f] or [g], in the goal and in the hypotheses. *)
Local Ltac each_use f g found :=
  repeat match goal with
    | |- context [f ?x ?y] => found x y
    | |- context [g ?x ?y] => found x y
    | _ : context [f ?x ?y] |- _ => found x y
    | _ : context [g ?x ?y] |- _ => found x y
    end.

Module Z.

  Lemma mod_0_r_ext (x y : Z) : y = 0 -> x mod y = x.
  Proof. intros ->. destruct x; reflexivity. Qed.

  Lemma div_0_r_ext (x y : Z) : y = 0 -> x / y = 0.
  Proof. intros ->. destruct x; reflexivity. Qed.

  Lemma rem_0_r_ext (x y : Z) : y = 0 -> Z.rem x y = x.
  Proof. intros ->. destruct x; reflexivity. Qed.

  Lemma quot_0_r_ext (x y : Z) : y = 0 -> x ÷ y = 0.
  Proof. intros ->. destruct x; reflexivity. Qed.

  Lemma rem_bound_pos_pos (x y : Z) : 0 < y -> 0 <= x -> 0 <= Z.rem x y < y.
  Proof. generalize (Z.rem_bound_abs x y) (Z.rem_nonneg x y) (Z.rem_nonpos x y). lia. Qed.

  Lemma rem_bound_neg_pos (x y : Z) : y < 0 -> 0 <= x -> 0 <= Z.rem x y < - y.
  Proof. generalize (Z.rem_bound_abs x y) (Z.rem_nonneg x y) (Z.rem_nonpos x y). lia. Qed.

  Lemma rem_bound_pos_neg (x y : Z) : 0 < y -> x <= 0 -> - y < Z.rem x y <= 0.
  Proof. generalize (Z.rem_bound_abs x y) (Z.rem_nonneg x y) (Z.rem_nonpos x y). lia. Qed.

  Lemma rem_bound_neg_neg (x y : Z) : y < 0 -> x <= 0 -> y < Z.rem x y <= 0.
  Proof. generalize (Z.rem_bound_abs x y) (Z.rem_nonneg x y) (Z.rem_nonpos x y). lia. Qed.

  Ltac div_mod_to_equations :=
    each_use Nat.div Nat.modulo ltac:(fun x y => pose proof (nat_division x y); name_results (x / y)%nat (x mod y)%nat);
    each_use N.div N.modulo ltac:(fun x y => pose proof (N_division x y); name_results (x / y)%N (x mod y)%N);
    each_use Z.div Z.modulo ltac:(fun x y =>
      pose proof (Z.div_mod x y); pose proof (Z.mod_pos_bound x y); pose proof (Z.mod_neg_bound x y);
      pose proof (div_0_r_ext x y); pose proof (mod_0_r_ext x y); name_results (x / y) (x mod y)).

  Ltac quot_rem_to_equations :=
    each_use Z.quot Z.rem ltac:(fun x y =>
      pose proof (Z.quot_rem' x y); pose proof (rem_bound_pos_pos x y); pose proof (rem_bound_pos_neg x y);
      pose proof (rem_bound_neg_pos x y); pose proof (rem_bound_neg_neg x y);
      pose proof (quot_0_r_ext x y); pose proof (rem_0_r_ext x y); name_results (x ÷ y) (Z.rem x y)).

  Ltac to_euclidean_division_equations := div_mod_to_equations; quot_rem_to_equations.
End Z.
