(* Hedberg's theorem: where equality is decidable, its proofs are unique. *)

Require Import Coq.Logic.EqdepFacts.

Set Implicit Arguments.

Lemma trans_sym_eq (A : Type) (x y : A) (u : x = y) : eq_ind x (fun a : A => a = y) u y u = eq_refl.
Proof. destruct u. reflexivity. Qed.

(* Deciding maps all the proofs of an equation to one, and that map has a left inverse. *)

Lemma nu_left_inv_on (A : Type) (x : A) (eq_dec : forall y : A, x = y \/ x <> y) (y : A) (u : x = y) :
  eq_ind x (fun a : A => a = y) match eq_dec y with | or_introl eqxy => eqxy | or_intror neqxy => False_ind (x = y)
  (neqxy u) end x match eq_dec x with | or_introl eqxy => eqxy | or_intror neqxy => False_ind (x = x) (neqxy eq_refl)
  end = u.
Proof. destruct u. apply trans_sym_eq. Qed.

Lemma eq_proofs_unicity_on (A : Type) (x : A) :
  (forall y : A, x = y \/ x <> y) -> forall (y : A) (p1 p2 : x = y), p1 = p2.
Proof.
  intros decide y p1 p2. rewrite <- (nu_left_inv_on decide p1), <- (nu_left_inv_on decide p2).
  destruct (decide y) as [E | N]; [reflexivity | destruct (N p1)].
Qed.

Lemma K_dec_on (A : Type) (x : A) :
  (forall y : A, x = y \/ x <> y) -> forall P : x = x -> Prop, P eq_refl -> forall p : x = x, P p.
Proof. intros decide P base p. rewrite (eq_proofs_unicity_on decide p eq_refl). exact base. Qed.

Lemma inj_right_pair_on (A : Type) (x : A) :
  (forall y : A, x = y \/ x <> y) -> forall (P : A -> Prop) (y y' : P x), ex_intro P x y = ex_intro P x y' -> y = y'.
Proof.
  intros decide P y y' E.
  pose (second := fun s : ex P =>
    match s with
    | ex_intro _ z proof => match decide z with or_introl e => eq_ind z P proof x (eq_sym e) | or_intror _ => y end
    end).
  generalize (f_equal second E). simpl. destruct (decide x) as [e | N]; [| destruct (N eq_refl)].
  rewrite (eq_proofs_unicity_on decide e eq_refl). trivial.
Qed.

Lemma eq_proofs_unicity (A : Type) : (forall x y : A, x = y \/ x <> y) -> forall (x y : A) (p1 p2 : x = y), p1 = p2.
Proof. intros decide x. exact (@eq_proofs_unicity_on A x (decide x)). Qed.

Lemma K_dec (A : Type) :
  (forall x y : A, x = y \/ x <> y) -> forall (x : A) (P : x = x -> Prop), P eq_refl -> forall p : x = x, P p.
Proof. intros decide x. exact (K_dec_on (decide x)). Qed.

Lemma inj_right_pair (A : Type) :
  (forall x y : A, x = y \/ x <> y) -> forall (x : A) (P : A -> Prop) (y y' : P x), ex_intro P x y = ex_intro P x y' ->
  y = y'.
Proof. intros decide x. exact (inj_right_pair_on (decide x)). Qed.

Lemma K_dec_type (A : Type) :
  (forall x y : A, {x = y} + {x <> y}) -> forall (x : A) (P : x = x -> Prop), P eq_refl -> forall p : x = x, P p.
Proof. intro decide. apply K_dec. intros x y. destruct (decide x y); auto. Qed.

Lemma K_dec_set (A : Set) :
  (forall x y : A, {x = y} + {x <> y}) -> forall (x : A) (P : x = x -> Prop), P eq_refl -> forall p : x = x, P p.
Proof. exact (@K_dec_type A). Qed.

Lemma eq_rect_eq_dec (A : Type) :
  (forall x y : A, {x = y} + {x <> y}) -> forall (p : A) (Q : A -> Type) (x : Q p) (h : p = p), x = eq_rect p Q x p h.
Proof. intro decide. exact (Streicher_K__eq_rect_eq A (K_dec_type decide)). Qed.

Lemma eq_dep_eq_dec (A : Type) :
  (forall x y : A, {x = y} + {x <> y}) -> forall (P : A -> Type) (p : A) (x y : P p), eq_dep A P p x p y -> x = y.
Proof. intro decide. exact (eq_rect_eq__eq_dep_eq A (eq_rect_eq_dec decide)). Qed.

Lemma UIP_dec (A : Type) : (forall x y : A, {x = y} + {x <> y}) -> forall (x y : A) (p1 p2 : x = y), p1 = p2.
Proof. intro decide. exact (eq_dep_eq__UIP A (eq_dep_eq_dec decide)). Qed.

Unset Implicit Arguments.

Lemma inj_pair2_eq_dec (A : Type) :
  (forall x y : A, {x = y} + {x <> y}) -> forall (P : A -> Type) (p : A) (x y : P p), existT P p x = existT P p y ->
  x = y.
Proof. intro decide. exact (eq_dep_eq__inj_pair2 A (eq_dep_eq_dec decide)). Qed.

Lemma UIP_refl_unit (x : tt = tt) : x = eq_refl.
Proof. apply UIP_dec. decide equality. Qed.

Lemma UIP_refl_bool (b : bool) (x : b = b) : x = eq_refl.
Proof. apply UIP_dec. decide equality. Qed.

Lemma UIP_refl_nat (n : nat) (x : n = n) : x = eq_refl.
Proof. apply UIP_dec. decide equality. Qed.
