(* Binary integers as the coefficients of [Ring]'s checker, for structures whose own constants do
   not compute. They are defined here so that [Ring] does not need ZArith. *)

Require Ring_theory.
Require Ring_normalize.

Inductive binary : Set := Bzero : binary | Beven : binary->binary | Bodd : binary->binary.

(* Keeps zero in its one form. *)
Definition double [a:binary] : binary := Cases a of Bzero => Bzero | _ => (Beven a) end.

Fixpoint next [a:binary] : binary :=
  Cases a of Bzero => (Bodd Bzero) | (Beven b) => (Bodd b) | (Bodd b) => (Beven (next b)) end.

Fixpoint binary_plus [a:binary] : binary->binary := [b]
  Cases a of
    Bzero => b
  | (Beven c) =>
      Cases b of
        Bzero => a
      | (Beven d) => (Beven (binary_plus c d))
      | (Bodd d) => (Bodd (binary_plus c d))
      end
  | (Bodd c) =>
      Cases b of
        Bzero => a
      | (Beven d) => (Bodd (binary_plus c d))
      | (Bodd d) => (Beven (next (binary_plus c d)))
      end
  end.

Fixpoint binary_mult [a:binary] : binary->binary := [b]
  Cases a of
    Bzero => Bzero
  | (Beven c) => (double (binary_mult c b))
  | (Bodd c) => (binary_plus b (double (binary_mult c b)))
  end.

Fixpoint binary_eq [a:binary] : binary->bool := [b]
  Cases a b of
    Bzero Bzero => true
  | (Beven c) (Beven d) => (binary_eq c d)
  | (Bodd c) (Bodd d) => (binary_eq c d)
  | _ _ => false
  end.

Lemma binary_eq_sound : (a,b:binary)(Is_true (binary_eq a b)) -> a=b.
Proof.
  Induction a; [Idtac | Intros c IH | Intros c IH]; Intro b; Case b; Simpl; Intros;
    Try Contradiction; Trivial; Apply (f_equal binary); Auto.
Qed.

(* An integer is a difference. In a semi-ring nothing is ever subtracted. *)

Inductive integer : Set := Difference : binary->binary->integer.

Definition integer_plus [x,y:integer] : integer :=
  let (a,b) = x in let (c,d) = y in (Difference (binary_plus a c) (binary_plus b d)).

Definition integer_mult [x,y:integer] : integer :=
  let (a,b) = x in let (c,d) = y in
  (Difference (binary_plus (binary_mult a c) (binary_mult b d))
              (binary_plus (binary_mult a d) (binary_mult b c))).

Definition integer_eq [signed:bool; x,y:integer] : bool :=
  let (a,b) = x in let (c,d) = y in
  if signed then (binary_eq (binary_plus a d) (binary_plus c b))
  else (andb (binary_eq a c) (binary_eq b d)).

Definition integer_zero := (Difference Bzero Bzero).
Definition integer_one := (Difference (Bodd Bzero) Bzero).
Definition integer_minus := (Difference Bzero (Bodd Bzero)).

Implicit Arguments On.

Section Meaning.

Variable A : Type.
Variable equiv : A->A->Prop.
Variables Aplus,Amult : A->A->A.
Variables Aone,Azero : A.
Variable Aopp : A->A.
Variable Aminus : A.
Variable Aeq : A->A->bool.
Variable signed : bool.
Variable L : (Laws equiv Aplus Amult Aone Azero Aopp Aminus Aeq signed).

Local refl := (law_refl L).
Local sym := (law_sym L).
Local trans := (law_trans L).
Local sum := (law_plus L).
Local product := (law_mult L).

(* Binary numbers *)

Fixpoint count [a:binary] : A :=
  Cases a of
    Bzero => Azero
  | (Beven b) => (Aplus (count b) (count b))
  | (Bodd b) => (Aplus Aone (Aplus (count b) (count b)))
  end.

Remark twice_sum : (u,a,b:A)(equiv u [| a + b |]) -> (equiv [| u + u |] [| (a + a) + (b + b) |]).
Proof.
  Intros u a b same; Exact (trans (sum same same) (exchange L a b a b)).
Qed.

Remark count_one : (equiv (count (Bodd Bzero)) Aone).
Proof.
  Exact (trans (sum (refl Aone) (law_plus_zero L Azero)) (plus_zero_right L Aone)).
Qed.

Remark count_double : (a:binary)(equiv (count (double a)) (Aplus (count a) (count a))).
Proof.
  Intro a; Case a; Simpl; Intros; Try Apply refl.
  Exact (sym (law_plus_zero L Azero)).
Qed.

Remark count_next : (a:binary)(equiv (count (next a)) (Aplus Aone (count a))).
Proof.
  Induction a; Simpl.
  Exact (sum (refl Aone) (law_plus_zero L Azero)).
  Intros; Apply refl.
  Intros b IH; Exact (trans (twice_sum IH) (sym (law_plus_assoc L Aone Aone ?))).
Qed.

Remark count_plus : (a,b:binary)(equiv (count (binary_plus a b)) (Aplus (count a) (count b))).
Proof.
  Induction a; [Idtac | Intros c IH b; Case b | Intros c IH b; Case b]; Simpl.
  Intro b; Exact (sym (law_plus_zero L (count b))).
  Exact (sym (plus_zero_right L ?)).
  Intro d; Exact (twice_sum (IH d)).
  Intro d; Exact (trans (sum (refl Aone) (twice_sum (IH d))) (plus_permute L Aone ? ?)).
  Exact (sym (plus_zero_right L ?)).
  Intro d; Exact (trans (sum (refl Aone) (twice_sum (IH d))) (law_plus_assoc L Aone ? ?)).
  Intro d; Apply trans with 1:=(twice_sum (count_next (binary_plus c d))).
  Exact (trans (sum (refl [| 1 + 1 |]) (twice_sum (IH d))) (exchange L Aone Aone ? ?)).
Qed.

Remark count_twice : (a:binary; x,y:A)
  (equiv (count a) [| x*y |]) -> (equiv (count (double a)) [| (x + x)*y |]).
Proof.
  Intros a x y same.
  Exact (trans (count_double a) (trans (sum same same) (sym (law_distr L x x y)))).
Qed.

Remark count_mult : (a,b:binary)(equiv (count (binary_mult a b)) (Amult (count a) (count b))).
Proof.
  Induction a; Simpl.
  Intro b; Exact (sym (law_mult_zero L (count b))).
  Intros c IH b; Exact (count_twice (IH b)).
  Intros c IH b; Apply trans with 1:=(count_plus b (double (binary_mult c b))).
  Apply trans with 1:=(sum (sym (law_mult_one L (count b))) (count_twice (IH b))).
  Apply sym; Apply (law_distr L).
Qed.

(* Differences *)

Remark difference_plus : (a,b,c,d:A)
  (equiv [| (a + c) + Aminus*(b + d) |] [| (a + Aminus*b) + (c + Aminus*d) |]).
Proof.
  Intros a b c d.
  Exact (trans (sum (refl [| a + c |]) (distr_right L Aminus b d)) (exchange L a c ? ?)).
Qed.

Remark difference_scale : (k,c,d:A)(equiv [| k*c + Aminus*(k*d) |] [| k*(c + Aminus*d) |]).
Proof.
  Intros k c d.
  Exact (trans (sum (refl [| k*c |]) (mult_permute L Aminus k d)) (sym (distr_right L k c ?))).
Qed.

Remark difference_swap : (c,d:A)(equiv [| d + Aminus*c |] [| Aminus*(c + Aminus*d) |]).
Proof.
  Intros c d; Apply sym; Apply trans with 1:=(distr_right L Aminus c [| Aminus*d |]).
  Apply trans with 2:=(law_plus_sym L [| Aminus*c |] d); Apply sum; [Apply refl | Idtac].
  Apply trans with 1:=(law_mult_assoc L Aminus Aminus d).
  Exact (trans (product (law_minus_minus L) (refl d)) (law_mult_one L d)).
Qed.

Remark difference_mult : (a,b,c,d:A)
  (equiv [| (a*c + b*d) + Aminus*(a*d + b*c) |] [| (a + Aminus*b)*(c + Aminus*d) |]).
Proof.
  Intros a b c d; Apply trans with 1:=(difference_plus [| a*c |] [| a*d |] [| b*d |] [| b*c |]).
  Apply trans with 2:=(sym (law_distr L a [| Aminus*b |] [| c + Aminus*d |])).
  Apply sum; [Apply difference_scale | Idtac].
  Apply trans with 1:=(difference_swap [| b*c |] [| b*d |]).
  Exact (trans (product (refl Aminus) (difference_scale b c d)) (law_mult_assoc L Aminus b ?)).
Qed.

Remark difference_extend : (Is_true signed) ->
  (a,b,d:A)(equiv [| (a + d) + Aminus*(b + d) |] [| a + Aminus*b |]).
Proof.
  Intros is_signed a b d; Apply trans with 1:=(difference_plus a b d d).
  Apply trans with 2:=(plus_zero_right L [| a + Aminus*b |]); Apply sum; [Apply refl | Idtac].
  Apply trans with 1:=(sum (sym (law_mult_one L d)) (refl [| Aminus*d |])).
  Apply trans with 1:=(sym (law_distr L Aone Aminus d)).
  Exact (trans (product (law_minus L is_signed) (refl d)) (law_mult_zero L d)).
Qed.

Definition image [x:integer] : A := let (a,b) = x in (Aplus (count a) (Amult Aminus (count b))).

Remark image_of : (a,b:binary; x,y:A)
  (equiv (count a) x) -> (equiv (count b) y) -> (equiv (image (Difference a b)) [| x + Aminus*y |]).
Proof.
  Intros a b x y first second; Exact (sum first (product (refl Aminus) second)).
Qed.

Remark image_plus : (x,y:integer)(equiv (image (integer_plus x y)) (Aplus (image x) (image y))).
Proof.
  Intros (a,b) (c,d).
  Apply trans with 1:=(image_of (count_plus a c) (count_plus b d)); Simpl; Apply difference_plus.
Qed.

Remark image_mult : (x,y:integer)(equiv (image (integer_mult x y)) (Amult (image x) (image y))).
Proof.
  Intros (a,b) (c,d).
  Apply trans with 2:=(difference_mult (count a) (count b) (count c) (count d)).
  Unfold integer_mult; Apply image_of;
    Exact (trans (count_plus ? ?) (sum (count_mult ? ?) (count_mult ? ?))).
Qed.

Remark image_natural : (a:binary)(equiv (image (Difference a Bzero)) (count a)).
Proof.
  Intro a; Exact (trans (sum (refl (count a)) (mult_zero_right L Aminus)) (plus_zero_right L ?)).
Qed.

Remark image_minus : (equiv (image integer_minus) Aminus).
Proof.
  Apply trans with 1:=(!image_of Bzero (Bodd Bzero) Azero Aone (refl Azero) count_one).
  Apply trans with 1:=(law_plus_zero L [| Aminus*1 |]).
  Exact (trans (law_mult_sym L Aminus Aone) (law_mult_one L Aminus)).
Qed.

Remark image_eq : (x,y:integer)(Is_true (integer_eq signed x y)) -> (equiv (image x) (image y)).
Proof.
  Intros (a,b) (c,d); Generalize difference_extend; Case signed; Simpl; Intros extend same.
  Apply trans with 1:=(sym (extend I (count a) (count b) (count d))).
  Apply trans with 2:=(extend I (count c) (count d) (count b)); Apply sum.
  Apply trans with 1:=(sym (count_plus a d)); Rewrite (binary_eq_sound ? ? same); Apply count_plus.
  Exact (product (refl Aminus) (law_plus_sym L (count b) (count d))).
  Case (andb_prop2 ? ? same); Intros first second.
  Rewrite (binary_eq_sound a c first); Rewrite (binary_eq_sound b d second); Apply refl.
Qed.

(* Unfolded for the same reason as in [by_constants]. *)
Local unfolded :=
  Eval Cbv Beta Delta [value lookup] in
  [l:(atoms A)](value Aplus Amult Aone Azero Aopp image (lookup Azero l)).

Theorem by_integers : (l:(atoms A); a,b:(expression integer))
  (identical integer_plus integer_mult integer_one integer_zero integer_minus
             (integer_eq signed) a b) ->
  (equiv (unfolded l a) (unfolded l b)).
Proof.
  Intros l a b same.
  Exact (identical_sound L image_plus image_mult (trans (image_natural (Bodd Bzero)) count_one)
           (image_natural Bzero) image_minus image_eq (lookup Azero l) same).
Qed.

End Meaning.
