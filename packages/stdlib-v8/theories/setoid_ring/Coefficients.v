(* Binary integers as the coefficients of [ring]'s checker, for structures whose own constants do
   not compute. They are defined here so that [ring] does not need ZArith. *)

Require Import Coq.Bool.Bool Coq.setoid_ring.Horner.

Inductive binary : Set := Bzero : binary | Beven : binary -> binary | Bodd : binary -> binary.

(* Keeps zero in its one form. *)
Definition double (a : binary) : binary := match a with Bzero => Bzero | _ => Beven a end.

Fixpoint next (a : binary) : binary :=
  match a with Bzero => Bodd Bzero | Beven b => Bodd b | Bodd b => Beven (next b) end.

Fixpoint binary_plus (a : binary) : binary -> binary := fun b =>
  match a with
  | Bzero => b
  | Beven c =>
      match b with
      | Bzero => a
      | Beven d => Beven (binary_plus c d)
      | Bodd d => Bodd (binary_plus c d)
      end
  | Bodd c =>
      match b with
      | Bzero => a
      | Beven d => Bodd (binary_plus c d)
      | Bodd d => Beven (next (binary_plus c d))
      end
  end.

Fixpoint binary_mult (a : binary) : binary -> binary := fun b =>
  match a with
  | Bzero => Bzero
  | Beven c => double (binary_mult c b)
  | Bodd c => binary_plus b (double (binary_mult c b))
  end.

Fixpoint binary_eq (a : binary) : binary -> bool := fun b =>
  match a, b with
  | Bzero, Bzero => true
  | Beven c, Beven d => binary_eq c d
  | Bodd c, Bodd d => binary_eq c d
  | _, _ => false
  end.

Lemma binary_eq_sound : forall a b : binary, Is_true (binary_eq a b) -> a=b.
Proof.
  simple induction a; [idtac | intros c IH | intros c IH]; intro b; case b; simpl; intros;
    try contradiction; trivial; f_equal; auto.
Qed.

(* An integer is a difference. In a semi-ring nothing is ever subtracted. *)

Inductive integer : Set := Difference : binary -> binary -> integer.

Definition integer_plus (x y : integer) : integer :=
  let (a, b) := x in let (c, d) := y in (Difference (binary_plus a c) (binary_plus b d)).

Definition integer_mult (x y : integer) : integer :=
  let (a, b) := x in let (c, d) := y in
  (Difference (binary_plus (binary_mult a c) (binary_mult b d))
              (binary_plus (binary_mult a d) (binary_mult b c))).

Definition integer_eq (signed : bool) (x y : integer) : bool :=
  let (a, b) := x in let (c, d) := y in
  if signed then binary_eq (binary_plus a d) (binary_plus c b)
  else andb (binary_eq a c) (binary_eq b d).

Definition integer_zero := Difference Bzero Bzero.
Definition integer_one := Difference (Bodd Bzero) Bzero.
Definition integer_minus := Difference Bzero (Bodd Bzero).

Local Set Implicit Arguments.
Local Unset Strict Implicit.

Section Meaning.

Variable A : Type.
Variable equiv : A -> A -> Prop.
Variables Aplus Amult : A -> A -> A.
Variables Aone Azero : A.
Variable Aopp : A -> A.
Variable Aminus : A.
Variable Aeq : A -> A -> bool.
Variable signed : bool.
Variable L : Laws equiv Aplus Amult Aone Azero Aopp Aminus Aeq signed.

Local Notation "0" := Azero.
Local Notation "1" := Aone.
Local Infix "+" := Aplus.
Local Infix "*" := Amult.

Let refl := law_refl L.
Let sym := law_sym L.
Let trans := law_trans L.
Let sum := law_plus L.
Let product := law_mult L.

(* Binary numbers *)

Fixpoint count (a : binary) : A :=
  match a with
  | Bzero => Azero
  | Beven b => Aplus (count b) (count b)
  | Bodd b => Aplus Aone (Aplus (count b) (count b))
  end.

Lemma twice_sum : forall u a b : A, equiv u (a + b) -> equiv (u + u) ((a + a) + (b + b)).
Proof.
  intros u a b same; exact (trans (sum same same) (exchange L a b a b)).
Qed.

Lemma count_one : equiv (count (Bodd Bzero)) Aone.
Proof.
  exact (trans (sum (refl Aone) (law_plus_zero L Azero)) (plus_zero_right L Aone)).
Qed.

Lemma count_double : forall a : binary, equiv (count (double a)) (Aplus (count a) (count a)).
Proof.
  intro a; case a; simpl; intros; try apply refl.
  exact (sym (law_plus_zero L Azero)).
Qed.

Lemma count_next : forall a : binary, equiv (count (next a)) (Aplus Aone (count a)).
Proof.
  simple induction a; simpl.
  exact (sum (refl Aone) (law_plus_zero L Azero)).
  intros; apply refl.
  intros b IH; exact (trans (twice_sum IH) (sym (law_plus_assoc L Aone Aone _))).
Qed.

Lemma count_plus : forall a b : binary, equiv (count (binary_plus a b)) (Aplus (count a) (count b)).
Proof.
  simple induction a; [idtac | intros c IH b; case b | intros c IH b; case b]; simpl.
  intro b; exact (sym (law_plus_zero L (count b))).
  exact (sym (plus_zero_right L _)).
  intro d; exact (twice_sum (IH d)).
  intro d; exact (trans (sum (refl Aone) (twice_sum (IH d))) (plus_permute L Aone _ _)).
  exact (sym (plus_zero_right L _)).
  intro d; exact (trans (sum (refl Aone) (twice_sum (IH d))) (law_plus_assoc L Aone _ _)).
  intro d; apply trans with (1 := twice_sum (count_next (binary_plus c d))).
  exact (trans (sum (refl (1 + 1)) (twice_sum (IH d))) (exchange L Aone Aone _ _)).
Qed.

Lemma count_twice : forall (a : binary) (x y : A),
  equiv (count a) (x * y) -> equiv (count (double a)) ((x + x) * y).
Proof.
  intros a x y same.
  exact (trans (count_double a) (trans (sum same same) (sym (law_distr L x x y)))).
Qed.

Lemma count_mult : forall a b : binary, equiv (count (binary_mult a b)) (Amult (count a) (count b)).
Proof.
  simple induction a; simpl.
  intro b; exact (sym (law_mult_zero L (count b))).
  intros c IH b; exact (count_twice (IH b)).
  intros c IH b; apply trans with (1 := count_plus b (double (binary_mult c b))).
  apply trans with (1 := sum (sym (law_mult_one L (count b))) (count_twice (IH b))).
  apply sym; apply (law_distr L).
Qed.

(* Differences *)

Lemma difference_plus : forall a b c d : A,
  equiv ((a + c) + Aminus * (b + d)) ((a + Aminus * b) + (c + Aminus * d)).
Proof.
  intros a b c d.
  exact (trans (sum (refl (a + c)) (distr_right L Aminus b d)) (exchange L a c _ _)).
Qed.

Lemma difference_scale : forall k c d : A, equiv (k * c + Aminus * (k * d)) (k * (c + Aminus * d)).
Proof.
  intros k c d.
  exact (trans (sum (refl (k * c)) (mult_permute L Aminus k d)) (sym (distr_right L k c _))).
Qed.

Lemma difference_swap : forall c d : A, equiv (d + Aminus * c) (Aminus * (c + Aminus * d)).
Proof.
  intros c d; apply sym; apply trans with (1 := distr_right L Aminus c (Aminus * d)).
  apply trans with (2 := law_plus_sym L (Aminus * c) d); apply sum; [apply refl | idtac].
  apply trans with (1 := law_mult_assoc L Aminus Aminus d).
  exact (trans (product (law_minus_minus L) (refl d)) (law_mult_one L d)).
Qed.

Lemma difference_mult : forall a b c d : A,
  equiv ((a * c + b * d) + Aminus * (a * d + b * c)) ((a + Aminus * b) * (c + Aminus * d)).
Proof.
  intros a b c d; apply trans with (1 := difference_plus (a * c) (a * d) (b * d) (b * c)).
  apply trans with (2 := sym (law_distr L a (Aminus * b) (c + Aminus * d))).
  apply sum; [apply difference_scale | idtac].
  apply trans with (1 := difference_swap (b * c) (b * d)).
  exact (trans (product (refl Aminus) (difference_scale b c d)) (law_mult_assoc L Aminus b _)).
Qed.

Lemma difference_extend : Is_true signed ->
  forall a b d : A, equiv ((a + d) + Aminus * (b + d)) (a + Aminus * b).
Proof.
  intros is_signed a b d; apply trans with (1 := difference_plus a b d d).
  apply trans with (2 := plus_zero_right L (a + Aminus * b)); apply sum; [apply refl | idtac].
  apply trans with (1 := sum (sym (law_mult_one L d)) (refl (Aminus * d))).
  apply trans with (1 := sym (law_distr L Aone Aminus d)).
  exact (trans (product (law_minus L is_signed) (refl d)) (law_mult_zero L d)).
Qed.

Definition image (x : integer) : A := let (a, b) := x in (Aplus (count a) (Amult Aminus (count b))).

Lemma image_of : forall (a b : binary) (x y : A),
  equiv (count a) x -> equiv (count b) y -> equiv (image (Difference a b)) (x + Aminus * y).
Proof.
  intros a b x y first second; exact (sum first (product (refl Aminus) second)).
Qed.

Lemma image_plus : forall x y : integer, equiv (image (integer_plus x y)) (Aplus (image x) (image y)).
Proof.
  intros (a,b) (c,d).
  apply trans with (1 := image_of (count_plus a c) (count_plus b d)); simpl; apply difference_plus.
Qed.

Lemma image_mult : forall x y : integer, equiv (image (integer_mult x y)) (Amult (image x) (image y)).
Proof.
  intros (a,b) (c,d).
  apply trans with (2 := difference_mult (count a) (count b) (count c) (count d)).
  unfold integer_mult; apply image_of;
    exact (trans (count_plus _ _) (sum (count_mult _ _) (count_mult _ _))).
Qed.

Lemma image_natural : forall a : binary, equiv (image (Difference a Bzero)) (count a).
Proof.
  intro a; exact (trans (sum (refl (count a)) (mult_zero_right L Aminus)) (plus_zero_right L _)).
Qed.

Lemma image_minus : equiv (image integer_minus) Aminus.
Proof.
  apply trans with (1 := @image_of Bzero (Bodd Bzero) Azero Aone (refl Azero) count_one).
  apply trans with (1 := law_plus_zero L (Aminus * 1)).
  exact (trans (law_mult_sym L Aminus Aone) (law_mult_one L Aminus)).
Qed.

Lemma image_eq : forall x y : integer, Is_true (integer_eq signed x y) -> equiv (image x) (image y).
Proof.
  intros (a,b) (c,d); generalize difference_extend; case signed; simpl; intros extend same.
  apply trans with (1 := sym (extend I (count a) (count b) (count d))).
  apply trans with (2 := extend I (count c) (count d) (count b)); apply sum.
  apply trans with (1 := sym (count_plus a d)); rewrite (binary_eq_sound _ _ same); apply count_plus.
  exact (product (refl Aminus) (law_plus_sym L (count b) (count d))).
  case (andb_prop2 _ _ same); intros first second.
  rewrite (binary_eq_sound a c first); rewrite (binary_eq_sound b d second); apply refl.
Qed.

(* Unfolded for the same reason as in [by_constants]. *)
Let unfolded :=
  Eval cbv beta delta [value lookup] in
  (fun l : (atoms A) => value Aplus Amult Aone Azero Aopp image (lookup Azero l)).

Theorem by_integers : forall (l : atoms A) (a b : expression integer),
  identical integer_plus integer_mult integer_one integer_zero integer_minus
             (integer_eq signed) a b ->
  equiv (unfolded l a) (unfolded l b).
Proof.
  intros l a b same.
  exact (identical_sound L image_plus image_mult (trans (image_natural (Bodd Bzero)) count_one)
           (image_natural Bzero) image_minus image_eq (lookup Azero l) same).
Qed.

End Meaning.
