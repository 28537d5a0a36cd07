(* Division of integers in its older forms, and the laws that also hold for a divisor of zero. *)

Require Export Coq.ZArith.ZArith_base.
Require Import Coq.Classes.RelationClasses Coq.Classes.Morphisms Coq.micromega.Arithmetic.

Local Open Scope Z_scope.

(** * The specification *)

Definition Remainder (r b : Z) := 0 <= r < b \/ b < r <= 0.

Definition Remainder_alt (r b : Z) := Z.abs r < Z.abs b /\ Z.sgn r <> - Z.sgn b.

#[global] Hint Unfold Remainder : core.

Lemma Remainder_equiv (r b : Z) : Remainder r b <-> Remainder_alt r b.
Proof. unfold Remainder, Remainder_alt. lia. Qed.

Lemma Zdiv_0_l (a : Z) : 0 / a = 0.
Proof. destruct a; reflexivity. Qed.

Lemma Zdiv_0_r (a : Z) : a / 0 = 0.
Proof. destruct a; reflexivity. Qed.

Lemma Zmod_0_l (a : Z) : 0 mod a = 0.
Proof. destruct a; reflexivity. Qed.

Lemma Zmod_0_r (a : Z) : a mod 0 = a.
Proof. destruct a; reflexivity. Qed.

(* Settles the case where [x] is zero, and leaves the other. *)
Local Ltac nonzero x :=
  destruct (Z.eq_dec x 0) as [-> | ?];
    [ change (- 0) with 0; rewrite ?Z.mul_0_r, ?Z.mul_0_l, ?Zdiv_0_r, ?Zmod_0_r, ?Zdiv_0_l; intros; subst; trivial;
      lia |].

Lemma Z_div_mod_eq_full (a b : Z) : a = b * (a / b) + a mod b.
Proof. nonzero b. apply Z.div_mod. assumption. Qed.

Local Ltac euclid a b := generalize (Z_div_mod_eq_full a b) (Z.mod_bound_or a b).

Lemma Z_div_mod_eq_deprecated (a b : Z) : b > 0 -> a = b * (a / b) + a mod b.
Proof. euclid a b. lia. Qed.

Lemma Z_mod_lt (a b : Z) : b > 0 -> 0 <= a mod b < b.
Proof. euclid a b. lia. Qed.

Lemma Z_mod_neg (a b : Z) : b < 0 -> b < a mod b <= 0.
Proof. euclid a b. lia. Qed.

Lemma Zmod_eq (a b : Z) : b > 0 -> a mod b = a - a / b * b.
Proof. euclid a b. lia. Qed.

Lemma Zmod_eq_full (a b : Z) : b <> 0 -> a mod b = a - a / b * b.
Proof. euclid a b. lia. Qed.

Lemma Z_mult_div_ge (a b : Z) : b > 0 -> b * (a / b) <= a.
Proof. euclid a b. lia. Qed.

Lemma Z_mult_div_ge_neg (a b : Z) : b < 0 -> b * (a / b) >= a.
Proof. euclid a b. lia. Qed.

Lemma Z_div_exact_1 (a b : Z) : b > 0 -> a = b * (a / b) -> a mod b = 0.
Proof. euclid a b. lia. Qed.

Lemma Z_div_exact_2 (a b : Z) : b > 0 -> a mod b = 0 -> a = b * (a / b).
Proof. euclid a b. lia. Qed.

Lemma Z_div_exact_full_1 (a b : Z) : a = b * (a / b) -> a mod b = 0.
Proof. euclid a b. lia. Qed.

Lemma Z_div_exact_full_2 (a b : Z) : b <> 0 -> a mod b = 0 -> a = b * (a / b).
Proof. euclid a b. lia. Qed.

Lemma Z_div_mod (a b : Z) : b > 0 -> let (q, r) := Z.div_eucl a b in a = b * q + r /\ 0 <= r < b.
Proof. euclid a b. unfold Remainder, Z.div, Z.modulo. destruct (Z.div_eucl a b). lia. Qed.

Lemma Z_div_mod_full (a b : Z) : b <> 0 -> let (q, r) := Z.div_eucl a b in a = b * q + r /\ Remainder r b.
Proof. euclid a b. unfold Remainder, Z.div, Z.modulo. destruct (Z.div_eucl a b). lia. Qed.

Lemma Z_div_mod_POS (b : Z) :
  b > 0 -> forall a : positive, let (q, r) := Z.pos_div_eucl a b in Z.pos a = b * q + r /\ 0 <= r < b.
Proof. intros L a. generalize (Z_div_mod (Zpos a) b L). destruct b; try discriminate L. trivial. Qed.

Lemma Zdiv_eucl_exist [b : Z] : b > 0 -> forall a : Z, {qr : Z * Z | let (q, r) := qr in a = b * q + r /\ 0 <= r < b}.
Proof. intros L a. exists (Z.div_eucl a b). exact (Z_div_mod a b L). Qed.

Lemma Zdiv_eucl_extended [b : Z] :
  b <> 0 -> forall a : Z, {qr : Z * Z | let (q, r) := qr in a = b * q + r /\ 0 <= r < Z.abs b}.
Proof.
  intros B a. exists (Z.sgn b * (a / Z.abs b), a mod Z.abs b). rewrite Z.mul_assoc, Z.sgn_abs. euclid a (Z.abs b). lia.
Qed.

Lemma Zdiv_mod_unique_2 (b q1 q2 r1 r2 : Z) :
  Remainder r1 b -> Remainder r2 b -> b * q1 + r1 = b * q2 + r2 -> q1 = q2 /\ r1 = r2.
Proof. apply Z.div_mod_unique. Qed.

Lemma Zdiv_mod_unique (b q1 q2 r1 r2 : Z) :
  0 <= r1 < Z.abs b -> 0 <= r2 < Z.abs b -> b * q1 + r1 = b * q2 + r2 -> q1 = q2 /\ r1 = r2.
Proof. intros. assert (q1 = q2) by (destruct b; simpl Z.abs in *; nia). subst. lia. Qed.

Lemma Zdiv_unique (a b q r : Z) : 0 <= r < b -> a = b * q + r -> q = a / b.
Proof. apply Z.div_unique_pos. Qed.

Lemma Zdiv_unique_full (a b q r : Z) : Remainder r b -> a = b * q + r -> q = a / b.
Proof. apply Z.div_unique. Qed.

Lemma Zmod_unique (a b q r : Z) : 0 <= r < b -> a = b * q + r -> r = a mod b.
Proof. apply Z.mod_unique_pos. Qed.

Lemma Zmod_unique_full (a b q r : Z) : Remainder r b -> a = b * q + r -> r = a mod b.
Proof. apply Z.mod_unique. Qed.

(** * Particular values *)

Lemma Zdiv_1_r (a : Z) : a / 1 = a.
Proof. intros. apply Z.div_1_r; lia. Qed.

Lemma Zmod_1_r (a : Z) : a mod 1 = 0.
Proof. intros. apply Z.mod_1_r; lia. Qed.

Lemma Zdiv_1_l (a : Z) : 1 < a -> 1 / a = 0.
Proof. intros. apply Z.div_1_l; lia. Qed.

Lemma Zmod_1_l (a : Z) : 1 < a -> 1 mod a = 1.
Proof. intros. apply Z.mod_1_l; lia. Qed.

Lemma Z_div_same (a : Z) : a > 0 -> a / a = 1.
Proof. intros. apply Z.div_same; lia. Qed.

Lemma Z_div_same_full (a : Z) : a <> 0 -> a / a = 1.
Proof. intros. apply Z.div_same; lia. Qed.

Lemma Z_mod_same (a : Z) : a > 0 -> a mod a = 0.
Proof. nonzero a. intros. apply Z.mod_same; lia. Qed.

Lemma Z_mod_same_full (a : Z) : a mod a = 0.
Proof. nonzero a. intros. apply Z.mod_same; lia. Qed.

Lemma Z_div_mult (a b : Z) : b > 0 -> a * b / b = a.
Proof. intros. apply Z.div_mul; lia. Qed.

Lemma Z_div_mult_full (a b : Z) : b <> 0 -> a * b / b = a.
Proof. intros. apply Z.div_mul; lia. Qed.

Lemma Z_mod_mult (a b : Z) : (a * b) mod b = 0.
Proof. nonzero b. intros. apply Z.mod_mul; lia. Qed.

Lemma Zdiv_small (a b : Z) : 0 <= a < b -> a / b = 0.
Proof. intros. apply Z.div_small; lia. Qed.

Lemma Zmod_small (a n : Z) : 0 <= a < n -> a mod n = a.
Proof. intros. apply Z.mod_small; lia. Qed.

Lemma Zmod_mod (a n : Z) : (a mod n) mod n = a mod n.
Proof. nonzero n. apply Z.mod_mod; lia. Qed.

Lemma Zmod_div (a b : Z) : a mod b / b = 0.
Proof. nonzero b. intros. apply Z.mod_div; lia. Qed.

(** * Order *)

Lemma Z_div_pos (a b : Z) : b > 0 -> 0 <= a -> 0 <= a / b.
Proof. intros. apply Z.div_pos; lia. Qed.

Lemma Z_div_nonneg_nonneg (a b : Z) : 0 <= a -> 0 <= b -> 0 <= a / b.
Proof. nonzero b. intros. apply Z.div_pos; lia. Qed.

Lemma Z_div_le (a b c : Z) : c > 0 -> a <= b -> a / c <= b / c.
Proof. intros. apply Z.div_le_mono; lia. Qed.

Lemma Z_div_lt (a b : Z) : b >= 2 -> a > 0 -> a / b < a.
Proof. intros. apply Z.div_lt; lia. Qed.

Lemma Zmod_le (a b : Z) : 0 < b -> 0 <= a -> a mod b <= a.
Proof. intros. apply Z.mod_le; lia. Qed.

Lemma Zdiv_le_compat_l (p q r : Z) : 0 <= p -> 0 < q < r -> p / r <= p / q.
Proof. intros. apply Z.div_le_compat_l; lia. Qed.

Lemma Zdiv_le_lower_bound (a b q : Z) : 0 < b -> q * b <= a -> q <= a / b.
Proof. intros. apply Z.div_le_lower_bound; lia. Qed.

Lemma Zdiv_le_upper_bound (a b q : Z) : 0 < b -> a <= q * b -> a / b <= q.
Proof. intros. apply Z.div_le_upper_bound; lia. Qed.

Lemma Zdiv_lt_upper_bound (a b q : Z) : 0 < b -> a < q * b -> a / b < q.
Proof. intros. apply Z.div_lt_upper_bound; lia. Qed.

Lemma Zdiv_mult_le (a b c : Z) : 0 <= a -> 0 <= b -> 0 <= c -> c * (a / b) <= c * a / b.
Proof. nonzero b. intros. apply Z.div_mul_le; lia. Qed.

Lemma Z_div_ge (a b c : Z) : c > 0 -> a >= b -> a / c >= b / c.
Proof. pose proof (Z.div_le_mono b a c). lia. Qed.

Lemma Z_div_ge0 (a b : Z) : b > 0 -> a >= 0 -> a / b >= 0.
Proof. pose proof (Z.div_pos a b). lia. Qed.

Lemma Z_mod_nonneg_nonneg (a b : Z) : 0 <= a -> 0 <= b -> 0 <= a mod b.
Proof. nonzero b. euclid a b. lia. Qed.

Lemma Zdiv_sgn (a b : Z) : 0 <= Z.sgn (a / b) * Z.sgn a * Z.sgn b.
Proof.
  rewrite <- !Z.sgn_mul. enough (0 <= a / b * a * b) by lia. nonzero b.
  euclid a b. generalize (a / b) (a mod b). intros q r -> R. rewrite <- Z.mul_assoc.
  destruct (Z.lt_ge_cases q 0); [apply Z.mul_nonpos_nonpos | apply Z.mul_nonneg_nonneg]; try lia;
    destruct (Z.lt_ge_cases b 0).
  - apply Z.mul_nonneg_nonpos; nia.
  - apply Z.mul_nonpos_nonneg; nia.
  - apply Z.mul_nonpos_nonpos; nia.
  - apply Z.mul_nonneg_nonneg; nia.
Qed.

(** * Sums, opposites and products *)

Lemma Z_div_plus (a b c : Z) : c > 0 -> (a + b * c) / c = a / c + b.
Proof. intros. apply Z.div_add; lia. Qed.

Lemma Z_div_plus_full (a b c : Z) : c <> 0 -> (a + b * c) / c = a / c + b.
Proof. intros. apply Z.div_add; lia. Qed.

Lemma Z_div_plus_full_l (a b c : Z) : b <> 0 -> (a * b + c) / b = a + c / b.
Proof. intros. apply Z.div_add_l; lia. Qed.

Lemma Z_mod_plus (a b c : Z) : c > 0 -> (a + b * c) mod c = a mod c.
Proof. nonzero c. intros. apply Z.mod_add; lia. Qed.

Lemma Z_mod_plus_full (a b c : Z) : (a + b * c) mod c = a mod c.
Proof. nonzero c. intros. apply Z.mod_add; lia. Qed.

Lemma Zdiv_opp_opp (a b : Z) : - a / - b = a / b.
Proof. nonzero b. intros. apply Z.div_opp_opp; lia. Qed.

Lemma Zmod_opp_opp (a b : Z) : - a mod - b = - (a mod b).
Proof. nonzero b. intros. apply Z.mod_opp_opp; lia. Qed.

Lemma Z_mod_zero_opp (a b : Z) : b > 0 -> a mod b = 0 -> - a mod b = 0.
Proof. nonzero b. intros. apply Z.mod_opp_l_z; lia. Qed.

Lemma Z_mod_zero_opp_full (a b : Z) : a mod b = 0 -> - a mod b = 0.
Proof. nonzero b. intros. apply Z.mod_opp_l_z; lia. Qed.

Lemma Z_mod_zero_opp_r (a b : Z) : a mod b = 0 -> a mod - b = 0.
Proof. nonzero b. intros. apply Z.mod_opp_r_z; lia. Qed.

Lemma Z_mod_nz_opp_full (a b : Z) : a mod b <> 0 -> - a mod b = b - a mod b.
Proof. nonzero b. intros. apply Z.mod_opp_l_nz; lia. Qed.

Lemma Z_mod_nz_opp_r (a b : Z) : a mod b <> 0 -> a mod - b = a mod b - b.
Proof. nonzero b. intros. apply Z.mod_opp_r_nz; lia. Qed.

Lemma Z_div_zero_opp_full (a b : Z) : a mod b = 0 -> - a / b = - (a / b).
Proof. nonzero b. intros. apply Z.div_opp_l_z; lia. Qed.

Lemma Z_div_zero_opp_r (a b : Z) : a mod b = 0 -> a / - b = - (a / b).
Proof. nonzero b. intros. apply Z.div_opp_r_z; lia. Qed.

Lemma Z_div_nz_opp_full (a b : Z) : b <> 0 -> a mod b <> 0 -> - a / b = - (a / b) - 1.
Proof. intros. apply Z.div_opp_l_nz; lia. Qed.

Lemma Z_div_nz_opp_r (a b : Z) : b <> 0 -> a mod b <> 0 -> a / - b = - (a / b) - 1.
Proof. intros. apply Z.div_opp_r_nz; lia. Qed.

Lemma Zdiv_mult_cancel_l (a b c : Z) : c <> 0 -> c * a / (c * b) = a / b.
Proof. nonzero b. intros. apply Z.div_mul_cancel_l; lia. Qed.

Lemma Zdiv_mult_cancel_r (a b c : Z) : c <> 0 -> a * c / (b * c) = a / b.
Proof. nonzero b. intros. apply Z.div_mul_cancel_r; lia. Qed.

Lemma Zmult_mod_distr_l (a b c : Z) : (c * a) mod (c * b) = c * (a mod b).
Proof. nonzero b. nonzero c. intros. apply Z.mul_mod_distr_l; lia. Qed.

Lemma Zmult_mod_distr_r (a b c : Z) : (a * c) mod (b * c) = a mod b * c.
Proof. nonzero b. nonzero c. intros. apply Z.mul_mod_distr_r; lia. Qed.

Lemma Zdiv_Zdiv (a b c : Z) : 0 <= b -> 0 <= c -> a / b / c = a / (b * c).
Proof. nonzero b. nonzero c. intros. apply Z.div_div; lia. Qed.

Lemma Zplus_mod (a b n : Z) : (a + b) mod n = (a mod n + b mod n) mod n.
Proof. nonzero n. intros. apply Z.add_mod; lia. Qed.

Lemma Zplus_mod_idemp_l (a b n : Z) : (a mod n + b) mod n = (a + b) mod n.
Proof. nonzero n. intros. apply Z.add_mod_idemp_l; lia. Qed.

Lemma Zplus_mod_idemp_r (a b n : Z) : (b + a mod n) mod n = (b + a) mod n.
Proof. nonzero n. intros. apply Z.add_mod_idemp_r; lia. Qed.

Lemma Zmult_mod (a b n : Z) : (a * b) mod n = (a mod n * (b mod n)) mod n.
Proof. nonzero n. intros. apply Z.mul_mod; lia. Qed.

Lemma Zmult_mod_idemp_l (a b n : Z) : (a mod n * b) mod n = (a * b) mod n.
Proof. nonzero n. intros. apply Z.mul_mod_idemp_l; lia. Qed.

Lemma Zmult_mod_idemp_r (a b n : Z) : (b * (a mod n)) mod n = (b * a) mod n.
Proof. nonzero n. intros. apply Z.mul_mod_idemp_r; lia. Qed.

Lemma Zminus_mod_idemp_l (a b n : Z) : (a mod n - b) mod n = (a - b) mod n.
Proof. apply Zplus_mod_idemp_l. Qed.

Lemma Zminus_mod_idemp_r (a b n : Z) : (a - b mod n) mod n = (a - b) mod n.
Proof. rewrite <- (Z_mod_plus_full (a - b) (b / n)). f_equal. euclid b n. lia. Qed.

Lemma Zminus_mod (a b n : Z) : (a - b) mod n = (a mod n - b mod n) mod n.
Proof. rewrite Zminus_mod_idemp_l, Zminus_mod_idemp_r. reflexivity. Qed.

Lemma Zmod_divides (a b : Z) : b <> 0 -> a mod b = 0 <-> (exists c : Z, a = b * c).
Proof. intro B. split; [exists (a / b); euclid a b; lia | intros [c ->]; rewrite Z.mul_comm; apply Z_mod_mult]. Qed.

Lemma div_Zdiv_deprecated (n m : nat) : m <> 0%nat -> Z.of_nat (n / m) = Z.of_nat n / Z.of_nat m.
Proof. intros _. apply Nat2Z.inj_div. Qed.

Lemma mod_Zmod_deprecated (n m : nat) : m <> 0%nat -> Z.of_nat (n mod m) = Z.of_nat n mod Z.of_nat m.
Proof. intros _. apply Nat2Z.inj_mod. Qed.

(** * Division by two *)

Lemma Zdiv2_div (a : Z) : Z.div2 a = a / 2.
Proof. apply Z.div2_div. Qed.

Lemma Zmod_odd (a : Z) : a mod 2 = (if Z.odd a then 1 else 0).
Proof. generalize (Zdiv2_odd_eqn a). euclid a 2. destruct (Z.odd a); lia. Qed.

Lemma Zmod_even (a : Z) : a mod 2 = (if Z.even a then 0 else 1).
Proof. rewrite Zmod_odd, <- Z.negb_even. destruct (Z.even a); reflexivity. Qed.

Lemma Zodd_mod (a : Z) : Z.odd a = Zeq_bool (a mod 2) 1.
Proof. rewrite Zmod_odd. destruct (Z.odd a); reflexivity. Qed.

Lemma Zeven_mod (a : Z) : Z.even a = Zeq_bool (a mod 2) 0.
Proof. rewrite Zmod_even. destruct (Z.even a); reflexivity. Qed.

(** * Congruences *)

Definition eqm (N a b : Z) := a mod N = b mod N.

Lemma eqm_refl (N a : Z) : eqm N a a.
Proof. unfold eqm. congruence. Qed.

Lemma eqm_sym (N a b : Z) : eqm N a b -> eqm N b a.
Proof. unfold eqm. congruence. Qed.

Lemma eqm_trans (N a b c : Z) : eqm N a b -> eqm N b c -> eqm N a c.
Proof. unfold eqm. congruence. Qed.

Lemma Zmod_eqm (N a : Z) : eqm N (a mod N) a.
Proof. apply Zmod_mod. Qed.

Lemma eqm_setoid (N : Z) : Equivalence (eqm N).
Proof. split; [exact (eqm_refl N) | exact (eqm_sym N) | exact (eqm_trans N)]. Qed.

Lemma Zplus_eqm (N : Z) : Proper (eqm N ==> eqm N ==> eqm N) Z.add.
Proof. unfold eqm. intros a b E c d F. rewrite Zplus_mod, E, F, <- Zplus_mod. reflexivity. Qed.

Lemma Zminus_eqm (N : Z) : Proper (eqm N ==> eqm N ==> eqm N) Z.sub.
Proof. unfold eqm. intros a b E c d F. rewrite Zminus_mod, E, F, <- Zminus_mod. reflexivity. Qed.

Lemma Zmult_eqm (N : Z) : Proper (eqm N ==> eqm N ==> eqm N) Z.mul.
Proof. unfold eqm. intros a b E c d F. rewrite Zmult_mod, E, F, <- Zmult_mod. reflexivity. Qed.

Lemma Zopp_eqm (N : Z) : Proper (eqm N ==> eqm N) Z.opp.
Proof. exact (Zminus_eqm N 0 0 eq_refl). Qed.

(** * The remainder, computed without the quotient *)

Fixpoint Zmod_POS (a : positive) (b : Z) {struct a} : Z :=
  match a with
  | xI a' => let r := Zmod_POS a' b in let r' := 2 * r + 1 in if r' <? b then r' else r' - b
  | xO a' => let r := Zmod_POS a' b in let r' := 2 * r in if r' <? b then r' else r' - b
  | xH => if 2 <=? b then 1 else 0
  end.

Definition Zmod' (a b : Z) : Z :=
  match a, b with
  | Z0, _ => 0
  | _, Z0 => a
  | Zpos a', Zpos _ => Zmod_POS a' b
  | Zpos a', Zneg b' => let r := Zmod_POS a' (Zpos b') in match r with Z0 => 0 | _ => b + r end
  | Zneg a', Zpos _ => let r := Zmod_POS a' b in match r with Z0 => 0 | _ => b - r end
  | Zneg a', Zneg b' => - Zmod_POS a' (Zpos b')
  end.

Lemma Zmod_POS_correct (a : positive) (b : Z) : Zmod_POS a b = snd (Z.pos_div_eucl a b).
Proof.
  induction a as [a IH | a IH |]; cbn [Zmod_POS Z.pos_div_eucl]; [| | destruct (2 <=? b); reflexivity];
    rewrite IH; destruct (Z.pos_div_eucl a b); cbn [snd];
    match goal with |- context [?x <? b] => destruct (x <? b) end; reflexivity.
Qed.

Lemma Zmod'_correct (a b : Z) : Zmod' a b = a mod b.
Proof.
  unfold Zmod', Z.modulo, Z.div_eucl. destruct a as [| a | a], b as [| b | b]; trivial;
    rewrite Zmod_POS_correct; destruct (Z.pos_div_eucl a (Zpos b)) as [q []]; reflexivity.
Qed.

#[global] Hint Resolve Zmod_0_l Zmod_0_r Zdiv_0_l Zdiv_0_r Zdiv_1_r Zmod_1_r : zarith.

(** * Older names *)

Notation Z_div_mod_eq := Z_div_mod_eq_deprecated (only parsing).
Notation Zdiv_eucl_POS := Z.pos_div_eucl (only parsing).
Notation Zmod := Z.modulo (only parsing).
Notation Zmod_POS_bound := Z.pos_div_eucl_bound (only parsing).
Notation Zmod_neg_bound := Z.mod_neg_bound (only parsing).
Notation Zmod_pos_bound := Z.mod_pos_bound (only parsing).
Notation div_Zdiv := div_Zdiv_deprecated (only parsing).
Notation mod_Zmod := mod_Zmod_deprecated (only parsing).
