(* From the laws that users prove to those of the checker. *)

Require Import Coq.Bool.Bool Coq.Classes.RelationClasses Coq.Classes.Morphisms.
Require Import Coq.setoid_ring.Ring_theory Coq.setoid_ring.Horner.

Lemma equality_for_semi_ring : forall A (add mul : A -> A -> A), sring_eq_ext add mul eq.
Proof. split; intros a b <- c d <-; reflexivity. Qed.

Lemma equality_for_ring : forall A (add mul : A -> A -> A) opp, ring_eq_ext add mul opp eq.
Proof. split; intros a b <-; try intros c d <-; reflexivity. Qed.

Lemma equality_is_equivalence : forall A, Equivalence (@eq A).
Proof. split; red; congruence. Qed.

(* The test of a structure whose constants do not compute. *)
Lemma no_test : forall A (equiv : A -> A -> Prop) x y, (fun _ _ : A => false) x y = true -> equiv x y.
Proof. discriminate. Qed.

Definition difference A (add : A -> A -> A) (opp : A -> A) x y := add x (opp y).

Section Structure.

Variables (A : Type) (equiv : A -> A -> Prop) (test : A -> A -> bool).
Hypothesis equivalence : Equivalence equiv.
Hypothesis test_sound : forall x y, test x y = true -> equiv x y.
Variables (zero one : A) (add mul : A -> A -> A).

Let refl : forall x, equiv x x := @Equivalence_Reflexive A equiv equivalence.
Let sym : forall x y, equiv x y -> equiv y x := @Equivalence_Symmetric A equiv equivalence.
Let trans : forall x y z, equiv x y -> equiv y z -> equiv x z := @Equivalence_Transitive A equiv equivalence.
Arguments sym {x y}.
Arguments trans {x y z}.

Lemma laws_of_semi_ring : semi_ring_theory zero one add mul equiv -> sring_eq_ext add mul equiv ->
  Laws equiv add mul one zero (fun x => x) one test false.
Proof.
  intros [] [sum product]; split; try assumption.
  - intros a b c d H K; exact (sum a b H c d K).
  - intros a b c d H K; exact (product a b H c d K).
  - intros a b H; apply test_sound, Is_true_eq_true, H.
  - intros a b H; apply trans with (2 := H); trivial.
  - trivial.
  - intros [].
Qed.

Lemma laws_of_ring : forall sub opp, ring_theory zero one add mul sub opp equiv -> ring_eq_ext add mul opp equiv ->
  Laws equiv add mul one zero opp (opp one) test true.
Proof.
  intros sub opp [add_0 add_comm add_assoc mul_1 mul_comm mul_assoc distr _ opp_def] [add_ext mul_ext opp_ext].
  assert (sum : forall a b c d, equiv a b -> equiv c d -> equiv (add a c) (add b d)).
  { intros a b c d H K; exact (add_ext a b H c d K). }
  assert (product : forall a b c d, equiv a b -> equiv c d -> equiv (mul a c) (mul b d)).
  { intros a b c d H K; exact (mul_ext a b H c d K). }
  assert (shift : forall a b c, equiv (add a b) c -> equiv a (add c (opp b))).
  { intros a b c H; apply trans with (2 := sum _ _ _ _ H (refl (opp b))).
    apply trans with (2 := add_assoc a b (opp b)), sym, trans with (1 := sum _ _ _ _ (refl a) (opp_def b)).
    exact (trans (add_comm a zero) (add_0 a)). }
  assert (mul_0 : forall a, equiv (mul zero a) zero).
  { intro a; apply trans with (2 := opp_def (mul zero a)), shift.
    exact (trans (sym (distr zero zero a)) (product _ _ _ _ (add_0 zero) (refl a))). }
  assert (minus : forall a, equiv (mul (opp one) a) (opp a)).
  { intro a; apply trans with (2 := add_0 (opp a)), shift, trans with (2 := mul_0 a).
    apply trans with (1 := sum _ _ _ _ (refl _) (sym (mul_1 a))), trans with (1 := sym (distr (opp one) one a)).
    exact (product _ _ _ _ (trans (add_comm _ _) (opp_def one)) (refl a)). }
  split; try assumption.
  - intros a b H; apply test_sound, Is_true_eq_true, H.
  - intros a b H; exact (trans (minus a) (opp_ext a b H)).
  - apply trans with (1 := minus (opp one)), sym, trans with (2 := add_0 _), shift, opp_def.
  - intros _; apply opp_def.
Qed.

End Structure.
