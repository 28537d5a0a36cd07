(* Divisibility, Bézout's identity and prime numbers. *)

Require Import Coq.ZArith.ZArith_base Coq.ZArith.Zdiv Coq.micromega.Arithmetic.

Open Scope Z_scope.

(** * Divisibility *)

Definition Zdivide_intro (a b q : Z) (H : b = q * a) : Z.divide a b := ex_intro _ q H.

Lemma Zdivide_opp_r (a b : Z) : (a | b) -> (a | - b).
Proof. apply (Z.divide_opp_r a b). Qed.

Lemma Zdivide_opp_r_rev (a b : Z) : (a | - b) -> (a | b).
Proof. apply (Z.divide_opp_r a b). Qed.

Lemma Zdivide_opp_l (a b : Z) : (a | b) -> (- a | b).
Proof. apply (Z.divide_opp_l a b). Qed.

Lemma Zdivide_opp_l_rev (a b : Z) : (- a | b) -> (a | b).
Proof. apply (Z.divide_opp_l a b). Qed.

Lemma Zdivide_Zabs_l (a b : Z) : (Z.abs a | b) -> (a | b).
Proof. apply (Z.divide_abs_l a b). Qed.

Lemma Zdivide_Zabs_inv_l (a b : Z) : (a | b) -> (Z.abs a | b).
Proof. apply (Z.divide_abs_l a b). Qed.

#[global] Hint Resolve Z.divide_refl Z.divide_1_l Z.divide_0_r Z.mul_divide_mono_l Z.mul_divide_mono_r : zarith.
#[global] Hint Resolve Z.divide_add_r Zdivide_opp_r Zdivide_opp_r_rev Zdivide_opp_l Zdivide_opp_l_rev Z.divide_sub_r
  Z.divide_mul_l Z.divide_mul_r Z.divide_factor_l Z.divide_factor_r : zarith.

Lemma Zmult_one (x y : Z) : x >= 0 -> x * y = 1 -> x = 1.
Proof. generalize (Z.eq_mul_1 x y). lia. Qed.

Lemma Zdivide_le (a b : Z) : 0 <= a -> 0 < b -> (a | b) -> a <= b.
Proof. intros _. apply Z.divide_pos_le. Qed.

Lemma Zdivide_bounds (a b : Z) : (a | b) -> b <> 0 -> Z.abs a <= Z.abs b.
Proof. intros D B. apply Z.divide_pos_le; [lia | apply Z.divide_abs_l, Z.divide_abs_r, D]. Qed.

Lemma Zmod_divide (a b : Z) : b <> 0 -> a mod b = 0 -> (b | a).
Proof. intro B. apply (Z.mod_divide a b B). Qed.

Lemma Zdivide_mod (a b : Z) : (b | a) -> a mod b = 0.
Proof. intros [k ->]. apply Z_mod_mult. Qed.

Lemma Zdivide_dec (a b : Z) : {(a | b)} + {~ (a | b)}.
Proof.
  destruct (Z.eq_dec (b mod a) 0) as [E | N]; [left | right; exact (fun D => N (Zdivide_mod b a D))].
  exists (b / a). generalize (Z_div_mod_eq_full b a). lia.
Defined.

Lemma Zdivide_Zdiv_eq (a b : Z) : 0 < a -> (a | b) -> b = a * (b / a).
Proof. intros A D. apply Z_div_exact_full_2; [lia | exact (Zdivide_mod b a D)]. Qed.

Lemma Zdivide_Zdiv_eq_2 (a b c : Z) : 0 < a -> (a | b) -> c * b / a = c * (b / a).
Proof. intro A. apply Z.divide_div_mul_exact. lia. Qed.

Lemma Zdivide_Zdiv_lt_pos (a b : Z) : 1 < a -> 0 < b -> (a | b) -> 0 < b / a < b.
Proof.
  intros A B D. split; [apply Z.div_str_pos; generalize (Z.divide_pos_le a b B D); lia | exact (Z.div_lt b a B A)].
Qed.

Lemma Zmod_div_mod (n m a : Z) : 0 < n -> 0 < m -> (n | m) -> a mod n = (a mod m) mod n.
Proof.
  intros _ _ [k E]. rewrite <- (Z_mod_plus_full (a mod m) (k * (a / m))). f_equal.
  generalize (Z_div_mod_eq_full a m) (f_equal (Z.mul (a / m)) E). lia.
Qed.

Lemma Zmod_divide_minus (a b c : Z) : 0 < b -> a mod b = c -> (b | a - c).
Proof. intros _ <-. exists (a / b). generalize (Z_div_mod_eq_full a b). lia. Qed.

Lemma Zdivide_mod_minus (a b c : Z) : 0 <= c < b -> (b | a - c) -> a mod b = c.
Proof. intros C [k E]. symmetry. apply (Z.mod_unique_pos a b k c C). lia. Qed.

(** * Greatest common divisors *)

Inductive Zis_gcd (a b g : Z) : Prop :=
  Zis_gcd_intro : (g | a) -> (g | b) -> (forall x, (x | a) -> (x | b) -> (x | g)) -> Zis_gcd a b g.

Lemma Zgcd_is_gcd (a b : Z) : Zis_gcd a b (Z.gcd a b).
Proof. constructor; [apply Z.gcd_divide_l | apply Z.gcd_divide_r | apply Z.gcd_greatest]. Qed.

Local Lemma Zis_gcd_abs (a b d : Z) : Zis_gcd a b d <-> Z.gcd a b = Z.abs d.
Proof.
  split.
  - intros [A B greatest]. apply Z.gcd_unique;
    [apply Z.abs_nonneg | apply Z.divide_abs_l, A | apply Z.divide_abs_l, B |].
    intros q D E. apply Z.divide_abs_r. auto.
  - intro E. destruct (Zgcd_is_gcd a b) as [A B greatest]. rewrite E in *.
    constructor; [apply Z.divide_abs_l, A | apply Z.divide_abs_l, B | intros; apply Z.divide_abs_r; auto].
Qed.

Lemma Zis_gcd_sym (a b d : Z) : Zis_gcd a b d -> Zis_gcd b a d.
Proof. rewrite !Zis_gcd_abs, ?Z.gcd_opp_r, ?Z.abs_opp, (Z.gcd_comm b a). trivial. Qed.

Lemma Zis_gcd_minus (a b d : Z) : Zis_gcd a (- b) d -> Zis_gcd b a d.
Proof. rewrite !Zis_gcd_abs, ?Z.gcd_opp_r, ?Z.abs_opp, (Z.gcd_comm b a). trivial. Qed.

Lemma Zis_gcd_opp (a b d : Z) : Zis_gcd a b d -> Zis_gcd b a (- d).
Proof. rewrite !Zis_gcd_abs, ?Z.gcd_opp_r, ?Z.abs_opp, (Z.gcd_comm b a). trivial. Qed.

Lemma Zis_gcd_0 (a : Z) : Zis_gcd a 0 a.
Proof. apply Zis_gcd_abs. rewrite ?Z.abs_involutive, ?Z.gcd_0_r, ?Z.gcd_1_r, ?Z.gcd_diag. reflexivity. Qed.

Lemma Zis_gcd_1 (a : Z) : Zis_gcd a 1 1.
Proof. apply Zis_gcd_abs. rewrite ?Z.abs_involutive, ?Z.gcd_0_r, ?Z.gcd_1_r, ?Z.gcd_diag. reflexivity. Qed.

Lemma Zis_gcd_refl (a : Z) : Zis_gcd a a a.
Proof. apply Zis_gcd_abs. rewrite ?Z.abs_involutive, ?Z.gcd_0_r, ?Z.gcd_1_r, ?Z.gcd_diag. reflexivity. Qed.

Lemma Zis_gcd_0_abs (a : Z) : Zis_gcd 0 a (Z.abs a).
Proof. apply Zis_gcd_abs. rewrite ?Z.abs_involutive, ?Z.gcd_0_r, ?Z.gcd_1_r, ?Z.gcd_diag. reflexivity. Qed.

Lemma Zis_gcd_unique (a b c d : Z) : Zis_gcd a b c -> Zis_gcd a b d -> c = d \/ c = - d.
Proof. rewrite !Zis_gcd_abs. lia. Qed.

Lemma Zis_gcd_uniqueness_apart_sign (a b d d' : Z) : Zis_gcd a b d -> Zis_gcd a b d' -> d = d' \/ d = - d'.
Proof. rewrite !Zis_gcd_abs. lia. Qed.

Lemma Zis_gcd_gcd (a b c : Z) : 0 <= c -> Zis_gcd a b c -> Z.gcd a b = c.
Proof. rewrite !Zis_gcd_abs. lia. Qed.

Lemma Zis_gcd_for_euclid (a b d q : Z) : Zis_gcd b (a - q * b) d -> Zis_gcd a b d.
Proof. rewrite !Zis_gcd_abs, (Z.gcd_comm a b), <- (Z.gcd_add_mult_diag_r b (a - q * b) q), Z.sub_add. trivial. Qed.

Lemma Zis_gcd_for_euclid2 (b d q r : Z) : Zis_gcd r b d -> Zis_gcd b (b * q + r) d.
Proof. rewrite !Zis_gcd_abs, Z.add_comm, Z.mul_comm, Z.gcd_add_mult_diag_r, (Z.gcd_comm b r). trivial. Qed.

Lemma Zis_gcd_mult (a b c d : Z) : Zis_gcd a b d -> Zis_gcd (c * a) (c * b) (c * d).
Proof. rewrite !Zis_gcd_abs, Z.gcd_mul_mono_l, Z.abs_mul. congruence. Qed.

Lemma Zgcd_spec (x y : Z) : {z : Z | Zis_gcd x y z /\ 0 <= z}.
Proof. exists (Z.gcd x y). exact (conj (Zgcd_is_gcd x y) (Z.gcd_nonneg x y)). Defined.

Lemma Zdivide_Zgcd (p q r : Z) : (p | q) -> (p | r) -> (p | Z.gcd q r).
Proof. apply Z.gcd_greatest. Qed.

Lemma Zgcd_ass (a b c : Z) : Z.gcd (Z.gcd a b) c = Z.gcd a (Z.gcd b c).
Proof. symmetry. apply Z.gcd_assoc. Qed.

#[global] Hint Resolve Zis_gcd_sym Zis_gcd_0 Zis_gcd_minus Zis_gcd_opp Z.gcd_0_r Z.gcd_1_r : zarith.

(** * Bézout's identity *)

Inductive Euclid (a b : Z) : Set := Euclid_intro : forall u v d : Z, u * a + v * b = d -> Zis_gcd a b d -> Euclid a b.

Inductive Bezout (a b d : Z) : Prop := Bezout_intro : forall u v : Z, u * a + v * b = d -> Bezout a b d.

Lemma euclid (a b : Z) : Euclid a b.
Proof.
  revert a. induction b as [b IH] using (induction_ltof1 Z Z.abs_nat). intro a.
  destruct (Z.eq_dec b 0) as [-> | B]; [exists 1 0 a; [lia | apply Zis_gcd_0] |].
  destruct (IH (a mod b)) with (a := b) as [u v d E G]; [generalize (Z.mod_bound_abs a b B); unfold ltof; lia |].
  rewrite (Zmod_eq_full a b B) in E, G. exists v (u - v * (a / b)) d; [lia | exact (Zis_gcd_for_euclid _ _ _ _ G)].
Qed.

Lemma Zis_gcd_bezout (a b d : Z) : Zis_gcd a b d -> Bezout a b d.
Proof.
  intro G. destruct (euclid a b) as [u v g E H].
  destruct (Zis_gcd_unique a b d g G H); [exists u v | exists (- u) (- v)]; lia.
Qed.

(** * Coprime numbers *)

Definition rel_prime (a b : Z) : Prop := Zis_gcd a b 1.

Lemma Zgcd_1_rel_prime (a b : Z) : Z.gcd a b = 1 <-> rel_prime a b.
Proof. exact (iff_sym (Zis_gcd_abs a b 1)). Qed.

Lemma rel_prime_dec (a b : Z) : {rel_prime a b} + {~ rel_prime a b}.
Proof. destruct (Z.eq_dec (Z.gcd a b) 1); [left | right]; rewrite <- Zgcd_1_rel_prime; assumption. Defined.

Lemma rel_prime_sym (a b : Z) : rel_prime a b -> rel_prime b a.
Proof. apply Zis_gcd_sym. Qed.

Lemma rel_prime_1 (n : Z) : rel_prime 1 n.
Proof. apply Zis_gcd_sym, Zis_gcd_1. Qed.

Lemma not_rel_prime_0 (n : Z) : 1 < n -> ~ rel_prime 0 n.
Proof. rewrite <- Zgcd_1_rel_prime, Z.gcd_0_l. lia. Qed.

Lemma rel_prime_bezout (a b : Z) : rel_prime a b -> Bezout a b 1.
Proof. apply Zis_gcd_bezout. Qed.

Lemma bezout_rel_prime (a b : Z) : Bezout a b 1 -> rel_prime a b.
Proof.
  intros [u v E]. constructor; try apply Z.divide_1_l. intros x A B. rewrite <- E.
  auto using Z.divide_add_r, Z.divide_mul_r.
Qed.

Lemma Gauss (a b c : Z) : (a | b * c) -> rel_prime a b -> (a | c).
Proof. rewrite <- Zgcd_1_rel_prime. apply Z.gauss. Qed.

Lemma rel_prime_div (p q r : Z) : rel_prime p q -> (r | p) -> rel_prime r q.
Proof.
  intros [_ _ greatest] D. constructor; try apply Z.divide_1_l. intros x R.
  exact (greatest x (Z.divide_trans _ _ _ R D)).
Qed.

Lemma rel_prime_mult (a b c : Z) : rel_prime a b -> rel_prime a c -> rel_prime a (b * c).
Proof.
  intros B [_ _ greatest]. constructor; try apply Z.divide_1_l. intros x A D.
  exact (greatest x A (Gauss x b c D (rel_prime_div a b x B A))).
Qed.

Lemma rel_prime_mod (p q : Z) : 0 < q -> rel_prime p q -> rel_prime (p mod q) q.
Proof. intro Q. rewrite <- !Zgcd_1_rel_prime, Z.gcd_mod, (Z.gcd_comm q p) by lia. trivial. Qed.

Lemma rel_prime_mod_rev (p q : Z) : 0 < q -> rel_prime (p mod q) q -> rel_prime p q.
Proof. intro Q. rewrite <- !Zgcd_1_rel_prime, Z.gcd_mod, (Z.gcd_comm q p) by lia. trivial. Qed.

Lemma Zrel_prime_neq_mod_0 (a b : Z) : 1 < b -> rel_prime a b -> a mod b <> 0.
Proof. intros B H E. apply (not_rel_prime_0 b B). rewrite <- E. apply rel_prime_mod; [lia | exact H]. Qed.

Lemma Zis_gcd_rel_prime (a b g : Z) : b > 0 -> g >= 0 -> Zis_gcd a b g -> rel_prime (a / g) (b / g).
Proof.
  intros B G H. apply Zgcd_1_rel_prime, Z.gcd_div_gcd; apply Zis_gcd_abs in H; generalize (Z.gcd_eq_0_r a b); lia.
Qed.

Lemma rel_prime_cross_prod (a b c d : Z) :
  rel_prime a b -> rel_prime c d -> b > 0 -> d > 0 -> a * d = b * c -> a = c /\ b = d.
Proof.
  intros H K B D E. assert (same : b = d); [| subst d; split; [apply (Z.mul_reg_r _ _ b); lia | reflexivity]].
  apply Z.divide_antisym_nonneg; try lia; [apply (Gauss b a d) | apply (Gauss d c b)]; auto using rel_prime_sym;
    [exists c | exists a]; lia.
Qed.

(** * Prime numbers *)

Inductive prime (p : Z) : Prop := prime_intro : 1 < p -> (forall n : Z, 1 <= n < p -> rel_prime n p) -> prime p.

Definition prime' (p : Z) := 1 < p /\ forall n, 1 < n < p -> ~ (n | p).

Lemma prime_ge_2 (p : Z) : prime p -> 2 <= p.
Proof. intros [L _]. lia. Qed.

Lemma not_prime_0 : ~ prime 0.
Proof. intros [L _]. discriminate L. Qed.

Lemma not_prime_1 : ~ prime 1.
Proof. intros [L _]. discriminate L. Qed.

Lemma rel_prime_le_prime (a p : Z) : prime p -> 1 <= a < p -> rel_prime a p.
Proof. intros [_ H]. apply H. Qed.

Lemma prime_alt (p : Z) : prime' p <-> prime p.
Proof.
  split; intros [L H]; split; trivial; intros n bounds.
  - apply Zgcd_1_rel_prime.
  generalize (fun K => H (Z.gcd n p) K (Z.gcd_divide_r n p)) (Z.gcd_nonneg n p) (Z.gcd_eq_0_r n p).
    generalize (fun K => Z.divide_pos_le _ n K (Z.gcd_divide_l n p)). lia.
  - intro D. apply Z.divide_gcd_iff in D; [| lia]. assert (E : Z.gcd n p = 1) by (apply Zgcd_1_rel_prime, H; lia). lia.
Qed.

Lemma prime_divisors (p : Z) : prime p -> forall a : Z, (a | p) -> a = -1 \/ a = 1 \/ a = p \/ a = - p.
Proof.
  intros H a D. apply prime_alt in H. destruct H as [L none]. apply Z.divide_abs_l in D.
  assert (a <> 0) by (intros ->; apply Z.divide_0_l in D; lia).
  generalize (fun K => none (Z.abs a) K D) (fun K => Z.divide_pos_le _ p K D). lia.
Qed.

Lemma prime_rel_prime (p : Z) : prime p -> forall a : Z, ~ (p | a) -> rel_prime p a.
Proof.
  intros H a N. apply Zgcd_1_rel_prime. pose proof (prime_ge_2 p H). pose proof (Z.gcd_nonneg p a).
  assert (Z.gcd p a <> p) by (intro E; apply N; rewrite <- E; apply Z.gcd_divide_r).
  generalize (prime_divisors p H _ (Z.gcd_divide_l p a)). lia.
Qed.

#[global] Hint Resolve prime_rel_prime : zarith.

Lemma prime_mult (p : Z) : prime p -> forall a b : Z, (p | a * b) -> (p | a) \/ (p | b).
Proof.
  intros H a b D. destruct (Zdivide_dec p a) as [A | N];
  [left; exact A | right; exact (Gauss p a b D (prime_rel_prime p H a N))].
Qed.

Lemma prime_div_prime (p q : Z) : prime p -> prime q -> (p | q) -> p = q.
Proof. intros P Q D. generalize (prime_ge_2 p P) (prime_ge_2 q Q) (prime_divisors q Q p D). lia. Qed.

Lemma prime_2 : prime 2.
Proof. apply prime_alt. split; intros; lia. Qed.

Lemma prime_3 : prime 3.
Proof. apply prime_alt. split; [reflexivity |]. intros n bounds [k E]. assert (n = 2) by lia. subst n. lia. Qed.

Lemma square_not_prime (a : Z) : ~ prime (a * a).
Proof.
  intro H. generalize (prime_ge_2 _ H) (prime_divisors _ H a (Z.divide_factor_l a a)).
  intros L [-> | [-> | [E | E]]]; [lia | lia | |]; nia.
Qed.

Local Definition proper_divisor_below (p m : Z) : {n | 1 < n < m /\ (n | p)} + {forall n, 1 < n < m -> ~ (n | p)}.
Proof.
  assert (search : forall k : nat, {n | 1 < n < Z.of_nat k /\ (n | p)} + {forall n, 1 < n < Z.of_nat k -> ~ (n | p)}).
  { intro k. induction k as [| k [[n [bounds D]] | none]]; [right; intros; lia | left; exists n; split;
    [lia | exact D] |].
    destruct (Zdivide_dec (Z.of_nat k) p) as [D | N]; [destruct (Z_lt_le_dec 1 (Z.of_nat k)) |].
    - left. exists (Z.of_nat k). split; [lia | exact D].
    - right. intros. lia.
    - right. intros n bounds. destruct (Z.eq_dec n (Z.of_nat k)) as [-> | other]; [exact N | apply none; lia]. }
  destruct (search (Z.to_nat m)) as [[n [bounds D]] | none]; [left; exists n; split; [lia | exact D] | right].
  intros n bounds. apply none. lia.
Defined.

Lemma prime_dec (p : Z) : {prime p} + {~ prime p}.
Proof.
  destruct (Z_lt_le_dec 1 p) as [L | L]; [| right; intros [K _]; lia].
  destruct (proper_divisor_below p p) as [[n [bounds D]] | none]; [right | left; apply prime_alt; split; assumption].
  intro H. apply prime_alt in H. exact (proj2 H n bounds D).
Defined.

Lemma not_prime_divide (p : Z) : 1 < p -> ~ prime p -> exists n : Z, 1 < n < p /\ (n | p).
Proof.
  intros L N. destruct (proper_divisor_below p p) as [[n H] | none]; [exists n; exact H |].
  destruct N. apply prime_alt. split; assumption.
Qed.

(** * Older names *)

Notation Zdivide_0 := Z.divide_0_r (only parsing).
Notation Zdivide_1 := Z.divide_1_r (only parsing).
Notation Zdivide_factor_l := Z.divide_factor_r (only parsing).
Notation Zdivide_factor_r := Z.divide_factor_l (only parsing).
Notation Zdivide_minus_l := Z.divide_sub_r (only parsing).
Notation Zdivide_mult_l := Z.divide_mul_l (only parsing).
Notation Zdivide_mult_r := Z.divide_mul_r (only parsing).
Notation Zdivide_plus_r := Z.divide_add_r (only parsing).
Notation Zgcd_0 := Z.gcd_0_r (only parsing).
Notation Zgcd_1 := Z.gcd_1_r (only parsing).
Notation Zgcd_Zabs := Z.gcd_abs_l (only parsing).
Notation Zgcd_inv_0_l := Z.gcd_eq_0_l (only parsing).
Notation Zgcd_inv_0_r := Z.gcd_eq_0_r (only parsing).
Notation Zgcd_is_pos := Z.gcd_nonneg (only parsing).
Notation Zmult_divide_compat_l := Z.mul_divide_mono_l (only parsing).
Notation Zmult_divide_compat_r := Z.mul_divide_mono_r (only parsing).
Notation Zone_divide := Z.divide_1_l (only parsing).
