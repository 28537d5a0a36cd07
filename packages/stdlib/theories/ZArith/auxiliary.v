(* More arithmetic on [Z]: the injection of [nat], decidability, products in inequalities,
   and the steps from which [Omega] builds its proofs. *)

Require Export Arith.
Require fast_integer.
Require zarith_aux.
Require Decidable.
Require Peano_dec.
Require Export Compare_dec.

Definition neq := [x,y:nat]~(x = y).

Definition Zne := [x,y:Z]~(x = y).

(* [inject_nat] preserves the operations and the order *)

Theorem add_un_Zs : (x:positive) (POS (add_un x)) = (Zs (POS x)).
Proof.
  Intro x; Rewrite ZL12; Reflexivity.
Qed.

Theorem inj_S : (y:nat) (inject_nat (S y)) = (Zs (inject_nat y)).
Proof.
  Destruct y; [Reflexivity | Intro n; Exact (add_un_Zs (anti_convert n))].
Qed.

Theorem Zplus_S_n : (x,y:Z) (Zplus (Zs x) y) = (Zs (Zplus x y)).
Proof.
  Intros; Rewrite Zplus_n_Sm; Apply Zplus_Snm_nSm.
Qed.

Theorem inj_plus : (x,y:nat) (inject_nat (plus x y)) = (Zplus (inject_nat x) (inject_nat y)).
Proof.
  Induction x; Trivial; Intros n step y.
  Rewrite (inj_S n); Rewrite Zplus_S_n; Rewrite <- step; Exact (inj_S (plus n y)).
Qed.

Theorem inj_mult : (x,y:nat) (inject_nat (mult x y)) = (Zmult (inject_nat x) (inject_nat y)).
Proof.
  Induction x; Trivial; Intros n step y.
  Rewrite (inj_S n); Rewrite <- Zmult_Sm_n; Rewrite <- step.
  Rewrite Zplus_sym; Exact (inj_plus y (mult n y)).
Qed.

Theorem inj_neq : (x,y:nat) (neq x y) -> (Zne (inject_nat x) (inject_nat y)).
Proof.
  Intros x y differ same; Apply differ; Generalize (f_equal ? ? absolu ? ? same).
  Case x; Case y; Simpl; Intros until 1; Repeat Rewrite bij1 in H; Exact H.
Qed.

Theorem inj_le : (x,y:nat) (le x y) -> (Zle (inject_nat x) (inject_nat y)).
Proof.
  Induction 1; Intros; Try Rewrite inj_S; Auto with zarith.
Qed.

Theorem inj_lt : (x,y:nat) (lt x y) -> (Zlt (inject_nat x) (inject_nat y)).
Proof.
  Intros x y less; Apply Zgt_lt; Apply Zle_S_gt; Rewrite <- inj_S; Exact (inj_le (S x) y less).
Qed.

Theorem inj_gt : (x,y:nat) (gt x y) -> (Zgt (inject_nat x) (inject_nat y)).
Proof.
  Intros x y above; Exact (Zlt_gt ? ? (inj_lt y x above)).
Qed.

Theorem inj_ge : (x,y:nat) (ge x y) -> (Zge (inject_nat x) (inject_nat y)).
Proof.
  Intros x y above; Exact (Zle_ge ? ? (inj_le y x above)).
Qed.

Theorem inj_eq : (x,y:nat) x = y -> (inject_nat x) = (inject_nat y).
Proof.
  Exact (f_equal nat Z inject_nat).
Qed.

Theorem intro_Z :
  (x:nat) (EX y:Z | (inject_nat x) = y /\ (Zle ZERO (Zplus (Zmult y (POS xH)) ZERO))).
Proof.
  Intro x; Exists (inject_nat x); Split; Trivial.
  Rewrite Zero_right; Rewrite Zmult_n_1; Exact (inj_le O x (le_O_n x)).
Qed.

Theorem inj_minus1 :
  (x,y:nat) (le y x) -> (inject_nat (minus x y)) = (Zminus (inject_nat x) (inject_nat y)).
Proof.
  Intros x y below; Apply Zplus_minus; Rewrite <- inj_plus; Rewrite le_plus_minus_r; Trivial.
Qed.

Theorem inj_minus2 : (x,y:nat) (gt y x) -> (inject_nat (minus x y)) = ZERO.
Proof.
  Intros x y above; Rewrite (inj_minus_aux x y (gt_not_le y x above)); Reflexivity.
Qed.

(* Decidability and negation *)

Theorem dec_eq : (x,y:Z) (decidable (x = y)).
Proof.
  Intros x y; Red; Elim (Zcompare_EGAL x y); Case (Zcompare x y); Auto;
    Intros _ tie; Right; Intro same; Generalize (tie same); Discriminate.
Qed.

Theorem dec_Zne : (x,y:Z) (decidable (Zne x y)).
Proof.
  Intros x y; Exact (dec_not ? (dec_eq x y)).
Qed.

Theorem dec_Zle : (x,y:Z) (decidable (Zle x y)).
Proof.
  Intros; Unfold decidable Zle; Case (Zcompare x y); Try (Left; Discriminate).
  Right; Intro differ; Apply differ; Reflexivity.
Qed.

Theorem dec_Zgt : (x,y:Z) (decidable (Zgt x y)).
Proof.
  Intros; Unfold decidable Zgt; Case (Zcompare x y); Auto; Right; Discriminate.
Qed.

Theorem dec_Zge : (x,y:Z) (decidable (Zge x y)).
Proof.
  Intros; Unfold decidable Zge; Case (Zcompare x y); Try (Left; Discriminate).
  Right; Intro differ; Apply differ; Reflexivity.
Qed.

Theorem dec_Zlt : (x,y:Z) (decidable (Zlt x y)).
Proof.
  Intros; Unfold decidable Zlt; Case (Zcompare x y); Auto; Right; Discriminate.
Qed.

Theorem dec_eq_nat : (x,y:nat) (decidable (x = y)).
Proof.
  Exact Peano_dec.dec_eq_nat.
Qed.

Theorem not_Zge : (x,y:Z) ~(Zge x y) -> (Zlt x y).
Proof.
  Intros x y; Exact (not_not ? (dec_Zlt x y)).
Qed.

Theorem not_Zlt : (x,y:Z) ~(Zlt x y) -> (Zge x y).
Proof.
  Intros x y not_less; Exact not_less.
Qed.

Theorem not_Zle : (x,y:Z) ~(Zle x y) -> (Zgt x y).
Proof.
  Intros x y; Exact (not_not ? (dec_Zgt x y)).
Qed.

Theorem not_Zgt : (x,y:Z) ~(Zgt x y) -> (Zle x y).
Proof.
  Intros x y not_greater; Exact not_greater.
Qed.

Theorem not_Zeq : (x,y:Z) ~x = y -> (Zlt x y) \/ (Zlt y x).
Proof.
  Intros x y differ; Elim (Zle_or_lt x y); Auto.
  Intro below; Elim (Zle_lt_or_eq x y below); Auto.
  Intro same; Elim (differ same).
Qed.

Lemma new_var : (x:Z) (EX y:Z | (x = y)).
Proof.
  Intro x; Exists x; Reflexivity.
Qed.

(* Moving everything to one side *)

Theorem Zne_left : (x,y:Z) (Zne x y) -> (Zne (Zplus x (Zopp y)) ZERO).
Proof.
  Intros x y differ zero; Apply differ.
  Rewrite <- (Zle_plus_minus y x); Unfold Zminus; Rewrite zero; Apply Zero_right.
Qed.

Theorem Zegal_left : (x,y:Z) x = y -> (Zplus x (Zopp y)) = ZERO.
Proof.
  Intros x y same; Rewrite same; Apply Zplus_inverse_r.
Qed.

Theorem Zle_left : (x,y:Z) (Zle x y) -> (Zle ZERO (Zplus y (Zopp x))).
Proof.
  Intros x y; Rewrite <- (Zplus_inverse_r x); Apply Zle_reg_r.
Qed.

Theorem Zle_left_rev : (x,y:Z) (Zle ZERO (Zplus y (Zopp x))) -> (Zle x y).
Proof.
  Intros x y; Rewrite <- (Zplus_inverse_r x); Apply Zsimpl_le_plus_r.
Qed.

Theorem Zlt_left_rev : (x,y:Z) (Zlt ZERO (Zplus y (Zopp x))) -> (Zlt x y).
Proof.
  Intros x y; Rewrite <- (Zplus_inverse_r x); Apply Zsimpl_lt_plus_r.
Qed.

Theorem Zlt_left : (x,y:Z) (Zlt x y) -> (Zle ZERO (Zplus (Zplus y (NEG xH)) (Zopp x))).
Proof.
  Intros x y less; Apply (Zle_left x (Zpred y)); Apply Zlt_n_Sm_le; Rewrite <- Zs_pred; Exact less.
Qed.

Theorem Zlt_left_lt : (x,y:Z) (Zlt x y) -> (Zlt ZERO (Zplus y (Zopp x))).
Proof.
  Intros x y; Rewrite <- (Zplus_inverse_r x); Apply Zlt_reg_r.
Qed.

Theorem Zge_left : (x,y:Z) (Zge x y) -> (Zle ZERO (Zplus x (Zopp y))).
Proof.
  Intros x y above; Exact (Zle_left y x (Zge_le x y above)).
Qed.

Theorem Zgt_left : (x,y:Z) (Zgt x y) -> (Zle ZERO (Zplus (Zplus x (NEG xH)) (Zopp y))).
Proof.
  Intros x y above; Exact (Zlt_left y x (Zgt_lt x y above)).
Qed.

Theorem Zgt_left_gt : (x,y:Z) (Zgt x y) -> (Zgt (Zplus x (Zopp y)) ZERO).
Proof.
  Intros x y; Rewrite <- (Zplus_inverse_r y); Apply Zgt_reg_r.
Qed.

Theorem Zgt_left_rev : (x,y:Z) (Zgt (Zplus x (Zopp y)) ZERO) -> (Zgt x y).
Proof.
  Intros x y; Rewrite <- (Zplus_inverse_r y); Apply Zsimpl_gt_plus_r.
Qed.

(* Signs and common factors *)

Theorem Zopp_one : (x:Z) (Zopp x) = (Zmult x (NEG xH)).
Proof.
  Intro x; Rewrite Zmult_sym; Case x; Reflexivity.
Qed.

Theorem Zopp_Zmult_r : (x,y:Z) (Zopp (Zmult x y)) = (Zmult x (Zopp y)).
Proof.
  Destruct x; Destruct y; Reflexivity.
Qed.

Theorem Zmult_Zopp_left : (x,y:Z) (Zmult (Zopp x) y) = (Zmult x (Zopp y)).
Proof.
  Destruct x; Destruct y; Reflexivity.
Qed.

Theorem Zopp_Zmult_l : (x,y:Z) (Zopp (Zmult x y)) = (Zmult (Zopp x) y).
Proof.
  Destruct x; Destruct y; Reflexivity.
Qed.

Theorem Zred_factor0 : (x:Z) x = (Zmult x (POS xH)).
Proof.
  Intro x; Symmetry; Apply Zmult_n_1.
Qed.

Theorem Zred_factor1 : (x:Z) (Zplus x x) = (Zmult x (POS (xO xH))).
Proof.
  Intro x; Pattern 1 x; Rewrite (Zred_factor0 x); Exact (Zmult_n_Sm x (POS xH)).
Qed.

Theorem Zred_factor2 : (x,y:Z) (Zplus x (Zmult x y)) = (Zmult x (Zplus (POS xH) y)).
Proof.
  Intros; Rewrite Zmult_plus_distr_r; Rewrite Zmult_n_1; Reflexivity.
Qed.

Theorem Zred_factor3 : (x,y:Z) (Zplus (Zmult x y) x) = (Zmult x (Zplus (POS xH) y)).
Proof.
  Intros; Rewrite Zplus_sym; Apply Zred_factor2.
Qed.

Theorem Zred_factor4 : (x,y,z:Z) (Zplus (Zmult x y) (Zmult x z)) = (Zmult x (Zplus y z)).
Proof.
  Intros; Symmetry; Apply Zmult_plus_distr_r.
Qed.

Theorem Zred_factor5 : (x,y:Z) (Zplus (Zmult x ZERO) y) = y.
Proof.
  Intros; Rewrite Zero_mult_right; Reflexivity.
Qed.

Theorem Zred_factor6 : (x:Z) x = (Zplus x ZERO).
Proof.
  Exact Zplus_n_O.
Qed.

(* Multiplication and the order *)

Theorem Zcompare_Zplus_compatible2 :
  (r:relation)(x,y,z,t:Z)
  (Zcompare x y) = r -> (Zcompare z t) = r -> (Zcompare (Zplus x z) (Zplus y t)) = r.
Proof.
  Destruct r; Intros x y z t first second.
  Rewrite (proj1 ? ? (Zcompare_EGAL x y) first); Rewrite Zcompare_Zplus_compatible; Exact second.
  Exact (Zlt_le_reg x y z t first (Zlt_le_weak z t second)).
  Exact (Zgt_trans ? ? ? (Zgt_reg_r x y z first) (Zgt_reg_l z t y second)).
Qed.

Lemma add_x_x : (x:positive) (add x x) = (xO x).
Proof.
  Induction x; Simpl; Intros; Try Rewrite ZL13; Try Rewrite H; Reflexivity.
Qed.

Theorem Zcompare_Zmult_compatible :
  (x:positive)(y,z:Z) (Zcompare (Zmult (POS x) y) (Zmult (POS x) z)) = (Zcompare y z).
Proof.
  Induction x; Intros;
    [ Replace (POS (xI p)) with (Zplus (Zplus (POS p) (POS p)) (POS xH))
    | Replace (POS (xO p)) with (Zplus (POS p) (POS p))
    | Idtac ];
    Try (Simpl; Rewrite add_x_x; Reflexivity);
    Repeat Rewrite Zmult_plus_distr_l; Repeat Rewrite Zmult_one;
    Repeat Apply Zcompare_Zplus_compatible2; Trivial.
Qed.

Theorem Zmult_eq : (x,y:Z) ~(x = ZERO) -> (Zmult y x) = ZERO -> y = ZERO.
Proof.
  Destruct x; Destruct y; Trivial; Try (Intros; Discriminate).
  Intros p differ; Elim differ; Reflexivity.
  Intros p differ; Elim differ; Reflexivity.
Qed.

Theorem Z_eq_mult : (x,y:Z) y = ZERO -> (Zmult y x) = ZERO.
Proof.
  Intros x y zero; Rewrite zero; Reflexivity.
Qed.

Theorem Zmult_le : (x,y:Z) (Zgt x ZERO) -> (Zle ZERO (Zmult y x)) -> (Zle ZERO y).
Proof.
  Unfold Zgt Zle; Destruct x; Destruct y; Trivial; Intros; Discriminate.
Qed.

Theorem Zle_ZERO_mult : (x,y:Z) (Zle ZERO x) -> (Zle ZERO y) -> (Zle ZERO (Zmult x y)).
Proof.
  Unfold Zle; Destruct x; Destruct y; Trivial; Intros; Discriminate.
Qed.

Lemma Zgt_ZERO_mult : (a,b:Z) (Zgt a ZERO) -> (Zgt b ZERO) -> (Zgt (Zmult a b) ZERO).
Proof.
  Unfold Zgt; Destruct a; Destruct b; Trivial.
Qed.

Theorem Zle_mult : (x,y:Z) (Zgt x ZERO) -> (Zle ZERO y) -> (Zle ZERO (Zmult y x)).
Proof.
  Unfold Zgt Zle; Destruct x; Destruct y; Trivial; Intros; Discriminate.
Qed.

Theorem Zmult_lt : (x,y:Z) (Zgt x ZERO) -> (Zlt ZERO (Zmult y x)) -> (Zlt ZERO y).
Proof.
  Unfold Zgt Zlt; Destruct x; Destruct y; Trivial; Intros; Discriminate.
Qed.

Theorem Zmult_gt : (x,y:Z) (Zgt x ZERO) -> (Zgt (Zmult x y) ZERO) -> (Zgt y ZERO).
Proof.
  Unfold Zgt; Destruct x; Destruct y; Trivial; Intros; Discriminate.
Qed.

Theorem Zle_mult_approx :
  (x,y,z:Z) (Zgt x ZERO) -> (Zgt z ZERO) -> (Zle ZERO y) -> (Zle ZERO (Zplus (Zmult y x) z)).
Proof.
  Intros x y z x_sign z_sign y_sign.
  Exact (Zle_plus_plus ZERO ? ZERO z (Zle_mult x y x_sign y_sign) (Zgt_not_sym z ZERO z_sign)).
Qed.

Lemma Zle_Zmult_pos_right : (a,b,c:Z) (Zle a b) -> (Zle ZERO c) -> (Zle (Zmult a c) (Zmult b c)).
Proof.
  Intros a b c below sign; Apply Zle_left_rev; Rewrite Zopp_Zmult_l; Rewrite <- Zmult_plus_distr_l.
  Exact (Zle_ZERO_mult ? c (Zle_left a b below) sign).
Qed.

Lemma Zle_Zmult_pos_left : (a,b,c:Z) (Zle a b) -> (Zle ZERO c) -> (Zle (Zmult c a) (Zmult c b)).
Proof.
  Intros a b c; Do 2 Rewrite (Zmult_sym c); Apply Zle_Zmult_pos_right.
Qed.

Lemma Zge_Zmult_pos_right : (a,b,c:Z) (Zge a b) -> (Zge c ZERO) -> (Zge (Zmult a c) (Zmult b c)).
Proof.
  Intros; Apply Zle_ge; Apply Zle_Zmult_pos_right; Apply Zge_le; Assumption.
Qed.

Lemma Zge_Zmult_pos_left : (a,b,c:Z) (Zge a b) -> (Zge c ZERO) -> (Zge (Zmult c a) (Zmult c b)).
Proof.
  Intros; Apply Zle_ge; Apply Zle_Zmult_pos_left; Apply Zge_le; Assumption.
Qed.

Lemma Zge_Zmult_pos_compat :
  (a,b,c,d:Z)
  (Zge a c) -> (Zge b d) -> (Zge c ZERO) -> (Zge d ZERO) -> (Zge (Zmult a b) (Zmult c d)).
Proof.
  Intros; Apply Zge_trans with (Zmult c b).
  Apply Zge_Zmult_pos_right; Trivial; Apply Zge_trans with d; Assumption.
  Apply Zge_Zmult_pos_left; Assumption.
Qed.

Lemma Zle_mult_simpl : (a,b,c:Z) (Zgt c ZERO) -> (Zle (Zmult a c) (Zmult b c)) -> (Zle a b).
Proof.
  Intros a b c sign below; Apply Zle_left_rev; Apply (Zmult_le c); Trivial.
  Rewrite Zmult_plus_distr_l; Rewrite Zopp_Zmult; Exact (Zle_left ? ? below).
Qed.

Lemma Zge_mult_simpl : (a,b,c:Z) (Zgt c ZERO) -> (Zge (Zmult a c) (Zmult b c)) -> (Zge a b).
Proof.
  Intros a b c sign above; Exact (Zle_ge b a (Zle_mult_simpl b a c sign (Zge_le ? ? above))).
Qed.

Lemma Zgt_mult_simpl : (a,b,c:Z) (Zgt c ZERO) -> (Zgt (Zmult a c) (Zmult b c)) -> (Zgt a b).
Proof.
  Intros a b c sign above; Apply not_Zle; Intro below.
  Exact (Zle_Zmult_pos_right a b c below (Zgt_not_sym c ZERO sign) above).
Qed.

Lemma Zgt_square_simpl :
  (x,y:Z) (Zge x ZERO) -> (Zge y ZERO) -> (Zgt (Zmult x x) (Zmult y y)) -> (Zgt x y).
Proof.
  Intros x y x_sign _ above; Apply not_Zle; Intro below.
  Apply (Zge_le (Zmult y y) (Zmult x x)); [Idtac | Exact above].
  Apply Zge_Zmult_pos_compat; Trivial; Exact (Zle_ge x y below).
Qed.

Theorem Zmult_le_approx :
  (x,y,z:Z) (Zgt x ZERO) -> (Zgt x z) -> (Zle ZERO (Zplus (Zmult y x) z)) -> (Zle ZERO y).
Proof.
  Intros x y z sign small sum; Apply Zlt_n_Sm_le; Apply (Zmult_lt x); Trivial.
  Rewrite <- Zmult_Sm_n; Exact (Zle_lt_trans ? ? ? sum (Zlt_reg_l z x ? (Zgt_lt x z small))).
Qed.

(* The steps of the Omega test *)

Theorem OMEGA1 : (x,y:Z) x = y -> (Zle ZERO x) -> (Zle ZERO y).
Proof.
  Intros x y same; Rewrite same; Trivial.
Qed.

Theorem OMEGA2 : (x,y:Z) (Zle ZERO x) -> (Zle ZERO y) -> (Zle ZERO (Zplus x y)).
Proof.
  Intros x y; Exact (Zle_plus_plus ZERO x ZERO y).
Qed.

Theorem OMEGA3 : (x,y,k:Z) (Zgt k ZERO) -> x = (Zmult y k) -> x = ZERO -> y = ZERO.
Proof.
  Intros x y k sign product; Rewrite product; Apply Zmult_eq.
  Intro zero; Rewrite zero in sign; Exact (Zgt_antirefl ZERO sign).
Qed.

Theorem OMEGA4 : (x,y,z:Z) (Zgt x ZERO) -> (Zgt y x) -> ~(Zplus (Zmult z y) x) = ZERO.
Proof.
  Intros x y z x_sign above zero; Generalize (Zgt_trans y x ZERO above x_sign); Intro y_sign.
  Apply (Zlt_n_n ZERO); Pattern 2 ZERO; Rewrite <- zero.
  Apply (Zle_lt_reg ZERO (Zmult z y) ZERO x); [Apply Zle_mult; Trivial | Exact (Zgt_lt ? ? x_sign)].
  Apply (Zmult_le_approx y z x y_sign above); Rewrite zero; Apply Zle_n.
Qed.

Theorem OMEGA5 : (x,y,z:Z) x = ZERO -> y = ZERO -> (Zplus x (Zmult y z)) = ZERO.
Proof.
  Intros x y z first second; Rewrite first; Rewrite second; Reflexivity.
Qed.

Theorem OMEGA6 : (x,y,z:Z) (Zle ZERO x) -> y = ZERO -> (Zle ZERO (Zplus x (Zmult y z))).
Proof.
  Intros x y z sign zero; Rewrite zero; Rewrite <- (Zero_right x) in sign; Exact sign.
Qed.

Theorem OMEGA7 :
  (x,y,z,t:Z)
  (Zgt z ZERO) -> (Zgt t ZERO) -> (Zle ZERO x) -> (Zle ZERO y)
  -> (Zle ZERO (Zplus (Zmult x z) (Zmult y t))).
Proof.
  Intros; Apply OMEGA2; Apply Zle_mult; Assumption.
Qed.

Theorem OMEGA8 : (x,y:Z) (Zle ZERO x) -> (Zle ZERO y) -> x = (Zopp y) -> x = ZERO.
Proof.
  Intros x y x_sign y_sign opposite; Apply Zle_antisym; Trivial.
  Rewrite opposite; Red; Rewrite Zcompare_Zopp; Rewrite Zopp_Zopp; Exact y_sign.
Qed.

Theorem OMEGA9 : (x,y,z,t:Z) y = ZERO -> x = z -> (Zplus y (Zmult (Zplus (Zopp x) z) t)) = ZERO.
Proof.
  Intros x y z t zero same; Rewrite zero; Rewrite same; Rewrite Zplus_inverse_l; Reflexivity.
Qed.

Section linear_combinations.

(* Multiply out, and associate sums and products to the right. *)
Tactic Definition Expand :=
  Intros; Repeat (Rewrite Zmult_plus_distr_l Orelse Rewrite Zmult_plus_distr_r);
  Repeat Rewrite Zmult_assoc_r; Repeat Rewrite Zplus_assoc_r.

Theorem OMEGA10 :
  (v,c1,c2,l1,l2,k1,k2:Z)
  (Zplus (Zmult (Zplus (Zmult v c1) l1) k1) (Zmult (Zplus (Zmult v c2) l2) k2))
  = (Zplus (Zmult v (Zplus (Zmult c1 k1) (Zmult c2 k2))) (Zplus (Zmult l1 k1) (Zmult l2 k2))).
Proof.
  Expand; Rewrite (Zplus_permute (Zmult l1 k1)); Reflexivity.
Qed.

Theorem OMEGA11 :
  (v1,c1,l1,l2,k1:Z)
  (Zplus (Zmult (Zplus (Zmult v1 c1) l1) k1) l2)
  = (Zplus (Zmult v1 (Zmult c1 k1)) (Zplus (Zmult l1 k1) l2)).
Proof.
  Expand; Reflexivity.
Qed.

Theorem OMEGA12 :
  (v2,c2,l1,l2,k2:Z)
  (Zplus l1 (Zmult (Zplus (Zmult v2 c2) l2) k2))
  = (Zplus (Zmult v2 (Zmult c2 k2)) (Zplus l1 (Zmult l2 k2))).
Proof.
  Expand; Apply Zplus_permute.
Qed.

Theorem OMEGA13 :
  (v,l1,l2:Z)(x:positive)
  (Zplus (Zplus (Zmult v (POS x)) l1) (Zplus (Zmult v (NEG x)) l2)) = (Zplus l1 l2).
Proof.
  Expand; Rewrite (Zplus_permute l1); Rewrite Zplus_assoc; Rewrite Zred_factor4.
  Rewrite <- (Zopp_NEG x); Rewrite Zplus_inverse_l; Apply Zred_factor5.
Qed.

Theorem OMEGA14 :
  (v,l1,l2:Z)(x:positive)
  (Zplus (Zplus (Zmult v (NEG x)) l1) (Zplus (Zmult v (POS x)) l2)) = (Zplus l1 l2).
Proof.
  Intros; Rewrite Zplus_sym; Rewrite OMEGA13; Apply Zplus_sym.
Qed.

Theorem OMEGA15 :
  (v,c1,c2,l1,l2,k2:Z)
  (Zplus (Zplus (Zmult v c1) l1) (Zmult (Zplus (Zmult v c2) l2) k2))
  = (Zplus (Zmult v (Zplus c1 (Zmult c2 k2))) (Zplus l1 (Zmult l2 k2))).
Proof.
  Expand; Rewrite (Zplus_permute l1); Reflexivity.
Qed.

Theorem OMEGA16 :
  (v,c,l,k:Z) (Zmult (Zplus (Zmult v c) l) k) = (Zplus (Zmult v (Zmult c k)) (Zmult l k)).
Proof.
  Expand; Reflexivity.
Qed.

End linear_combinations.

Theorem OMEGA17 : (x,y,z:Z) (Zne x ZERO) -> y = ZERO -> (Zne (Zplus x (Zmult y z)) ZERO).
Proof.
  Intros x y z differ zero; Rewrite zero; Rewrite <- (Zero_right x) in differ; Exact differ.
Qed.

Theorem OMEGA18 : (x,y,k:Z) x = (Zmult y k) -> (Zne x ZERO) -> (Zne y ZERO).
Proof.
  Intros x y k product differ zero; Apply differ; Rewrite product; Exact (Z_eq_mult k y zero).
Qed.

Theorem OMEGA19 :
  (x:Z)
  (Zne x ZERO) -> (Zle ZERO (Zplus x (NEG xH))) \/ (Zle ZERO (Zplus (Zmult x (NEG xH)) (NEG xH))).
Proof.
  Intros x differ; Rewrite <- Zopp_one; Elim (not_Zeq x ZERO differ); Intro sign.
  Right; Rewrite Zplus_sym; Exact (Zlt_left x ZERO sign).
  Left; Rewrite <- (Zero_right (Zplus x (NEG xH))); Exact (Zlt_left ZERO x sign).
Qed.

Theorem OMEGA20 : (x,y,z:Z) (Zne x ZERO) -> y = ZERO -> (Zne (Zplus x (Zmult y z)) ZERO).
Proof.
  Exact OMEGA17.
Qed.

(* Equations as rewriting steps: [fast_e] takes a proof of [(P right)] to a proof of [(P left)],
   where [e] states that left = right. *)

Definition fast_Zplus_sym :=
  [x,y:Z][P:Z->Prop][H:(P (Zplus y x))]
  (eq_ind_r Z (Zplus y x) P H (Zplus x y) (Zplus_sym x y)).

Definition fast_Zplus_assoc_r :=
  [n,m,p:Z][P:Z->Prop][H:(P (Zplus n (Zplus m p)))]
  (eq_ind_r Z (Zplus n (Zplus m p)) P H (Zplus (Zplus n m) p) (Zplus_assoc_r n m p)).

Definition fast_Zplus_assoc_l :=
  [n,m,p:Z][P:Z->Prop][H:(P (Zplus (Zplus n m) p))]
  (eq_ind_r Z (Zplus (Zplus n m) p) P H (Zplus n (Zplus m p)) (Zplus_assoc_l n m p)).

Definition fast_Zplus_permute :=
  [n,m,p:Z][P:Z->Prop][H:(P (Zplus m (Zplus n p)))]
  (eq_ind_r Z (Zplus m (Zplus n p)) P H (Zplus n (Zplus m p)) (Zplus_permute n m p)).

Definition fast_OMEGA10 :=
  [v,c1,c2,l1,l2,k1,k2:Z][P:Z->Prop]
  [H:(P (Zplus (Zmult v (Zplus (Zmult c1 k1) (Zmult c2 k2))) (Zplus (Zmult l1 k1) (Zmult l2 k2))))]
  (eq_ind_r Z
    (Zplus (Zmult v (Zplus (Zmult c1 k1) (Zmult c2 k2))) (Zplus (Zmult l1 k1) (Zmult l2 k2))) P H
    (Zplus (Zmult (Zplus (Zmult v c1) l1) k1) (Zmult (Zplus (Zmult v c2) l2) k2))
    (OMEGA10 v c1 c2 l1 l2 k1 k2)).

Definition fast_OMEGA11 :=
  [v1,c1,l1,l2,k1:Z][P:Z->Prop][H:(P (Zplus (Zmult v1 (Zmult c1 k1)) (Zplus (Zmult l1 k1) l2)))]
  (eq_ind_r Z (Zplus (Zmult v1 (Zmult c1 k1)) (Zplus (Zmult l1 k1) l2)) P H
    (Zplus (Zmult (Zplus (Zmult v1 c1) l1) k1) l2) (OMEGA11 v1 c1 l1 l2 k1)).

Definition fast_OMEGA12 :=
  [v2,c2,l1,l2,k2:Z][P:Z->Prop][H:(P (Zplus (Zmult v2 (Zmult c2 k2)) (Zplus l1 (Zmult l2 k2))))]
  (eq_ind_r Z (Zplus (Zmult v2 (Zmult c2 k2)) (Zplus l1 (Zmult l2 k2))) P H
    (Zplus l1 (Zmult (Zplus (Zmult v2 c2) l2) k2)) (OMEGA12 v2 c2 l1 l2 k2)).

Definition fast_OMEGA15 :=
  [v,c1,c2,l1,l2,k2:Z][P:Z->Prop]
  [H:(P (Zplus (Zmult v (Zplus c1 (Zmult c2 k2))) (Zplus l1 (Zmult l2 k2))))]
  (eq_ind_r Z (Zplus (Zmult v (Zplus c1 (Zmult c2 k2))) (Zplus l1 (Zmult l2 k2))) P H
    (Zplus (Zplus (Zmult v c1) l1) (Zmult (Zplus (Zmult v c2) l2) k2)) (OMEGA15 v c1 c2 l1 l2 k2)).

Definition fast_OMEGA16 :=
  [v,c,l,k:Z][P:Z->Prop][H:(P (Zplus (Zmult v (Zmult c k)) (Zmult l k)))]
  (eq_ind_r Z (Zplus (Zmult v (Zmult c k)) (Zmult l k)) P H (Zmult (Zplus (Zmult v c) l) k)
    (OMEGA16 v c l k)).

Definition fast_OMEGA13 :=
  [v,l1,l2:Z][x:positive][P:Z->Prop][H:(P (Zplus l1 l2))]
  (eq_ind_r Z (Zplus l1 l2) P H (Zplus (Zplus (Zmult v (POS x)) l1) (Zplus (Zmult v (NEG x)) l2))
    (OMEGA13 v l1 l2 x)).

Definition fast_OMEGA14 :=
  [v,l1,l2:Z][x:positive][P:Z->Prop][H:(P (Zplus l1 l2))]
  (eq_ind_r Z (Zplus l1 l2) P H (Zplus (Zplus (Zmult v (NEG x)) l1) (Zplus (Zmult v (POS x)) l2))
    (OMEGA14 v l1 l2 x)).

Definition fast_Zred_factor0 :=
  [x:Z][P:Z->Prop][H:(P (Zmult x (POS xH)))]
  (eq_ind_r Z (Zmult x (POS xH)) P H x (Zred_factor0 x)).

Definition fast_Zopp_one :=
  [x:Z][P:Z->Prop][H:(P (Zmult x (NEG xH)))]
  (eq_ind_r Z (Zmult x (NEG xH)) P H (Zopp x) (Zopp_one x)).

Definition fast_Zmult_sym :=
  [x,y:Z][P:Z->Prop][H:(P (Zmult y x))]
  (eq_ind_r Z (Zmult y x) P H (Zmult x y) (Zmult_sym x y)).

Definition fast_Zopp_Zplus :=
  [x,y:Z][P:Z->Prop][H:(P (Zplus (Zopp x) (Zopp y)))]
  (eq_ind_r Z (Zplus (Zopp x) (Zopp y)) P H (Zopp (Zplus x y)) (Zopp_Zplus x y)).

Definition fast_Zopp_Zopp :=
  [x:Z][P:Z->Prop][H:(P x)]
  (eq_ind_r Z x P H (Zopp (Zopp x)) (Zopp_Zopp x)).

Definition fast_Zopp_Zmult_r :=
  [x,y:Z][P:Z->Prop][H:(P (Zmult x (Zopp y)))]
  (eq_ind_r Z (Zmult x (Zopp y)) P H (Zopp (Zmult x y)) (Zopp_Zmult_r x y)).

Definition fast_Zmult_plus_distr :=
  [n,m,p:Z][P:Z->Prop][H:(P (Zplus (Zmult n p) (Zmult m p)))]
  (eq_ind_r Z (Zplus (Zmult n p) (Zmult m p)) P H (Zmult (Zplus n m) p) (Zmult_plus_distr_l n m p)).

Definition fast_Zmult_Zopp_left :=
  [x,y:Z][P:Z->Prop][H:(P (Zmult x (Zopp y)))]
  (eq_ind_r Z (Zmult x (Zopp y)) P H (Zmult (Zopp x) y) (Zmult_Zopp_left x y)).

Definition fast_Zmult_assoc_r :=
  [n,m,p:Z][P:Z->Prop][H:(P (Zmult n (Zmult m p)))]
  (eq_ind_r Z (Zmult n (Zmult m p)) P H (Zmult (Zmult n m) p) (Zmult_assoc_r n m p)).

Definition fast_Zred_factor1 :=
  [x:Z][P:Z->Prop][H:(P (Zmult x (POS (xO xH))))]
  (eq_ind_r Z (Zmult x (POS (xO xH))) P H (Zplus x x) (Zred_factor1 x)).

Definition fast_Zred_factor2 :=
  [x,y:Z][P:Z->Prop][H:(P (Zmult x (Zplus (POS xH) y)))]
  (eq_ind_r Z (Zmult x (Zplus (POS xH) y)) P H (Zplus x (Zmult x y)) (Zred_factor2 x y)).

Definition fast_Zred_factor3 :=
  [x,y:Z][P:Z->Prop][H:(P (Zmult x (Zplus (POS xH) y)))]
  (eq_ind_r Z (Zmult x (Zplus (POS xH) y)) P H (Zplus (Zmult x y) x) (Zred_factor3 x y)).

Definition fast_Zred_factor4 :=
  [x,y,z:Z][P:Z->Prop][H:(P (Zmult x (Zplus y z)))]
  (eq_ind_r Z (Zmult x (Zplus y z)) P H (Zplus (Zmult x y) (Zmult x z)) (Zred_factor4 x y z)).

Definition fast_Zred_factor5 :=
  [x,y:Z][P:Z->Prop][H:(P y)]
  (eq_ind_r Z y P H (Zplus (Zmult x ZERO) y) (Zred_factor5 x y)).

Definition fast_Zred_factor6 :=
  [x:Z][P:Z->Prop][H:(P (Zplus x ZERO))]
  (eq_ind_r Z (Zplus x ZERO) P H x (Zred_factor6 x)).
