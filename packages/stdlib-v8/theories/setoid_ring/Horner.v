(* The checker behind [ring]. It brings two expressions to Horner form and compares them; if they
   agree, they have equivalent values in every commutative semi-ring or ring. *)

Require Import Coq.Bool.Bool.

Local Set Implicit Arguments.
Local Unset Strict Implicit.

(* Computing, with coefficients in any type *)

Section Computation.

Variable C : Type.
Variables cplus cmult : C -> C -> C.
Variables cone czero cminus : C.
Variable ceq : C -> C -> bool.

Inductive expression : Type :=
| Ezero : expression
| Eone : expression
| Econstant : C -> expression
| Eatom : nat -> expression
| Eplus : expression -> expression -> expression
| Emult : expression -> expression -> expression
| Eopp : expression -> expression.

(* In the variables x0, x1..., [(Hnode p q)] is p * x0 + q, where q is in the variables x1, x2...
   A variable is known by its place, so no operation compares variables. *)
Inductive horner : Type :=
| Hzero : horner
| Hconstant : C -> horner
| Hnode : horner -> horner -> horner.

Fixpoint atom (n : nat) : horner :=
  match n with O => Hnode (Hconstant cone) Hzero | S m => Hnode Hzero (atom m) end.

Fixpoint shift (c : C) (q : horner) : horner :=
  match q with
  | Hzero => Hconstant c
  | Hconstant d => Hconstant (cplus c d)
  | Hnode q1 q0 => Hnode q1 (shift c q0)
  end.

Fixpoint add (p : horner) : horner -> horner := fun q =>
  match p with
  | Hzero => q
  | Hconstant c => shift c q
  | Hnode p1 p0 =>
      match q with
      | Hzero => p
      | Hconstant d => shift d p
      | Hnode q1 q0 => Hnode (add p1 q1) (add p0 q0)
      end
  end.

Fixpoint scale (c : C) (q : horner) : horner :=
  match q with
  | Hzero => Hzero
  | Hconstant d => Hconstant (cmult c d)
  | Hnode q1 q0 => Hnode (scale c q1) (scale c q0)
  end.

(* Applies [f] to the coefficient of each power of x0. *)
Fixpoint spread (f : horner -> horner) (q : horner) : horner :=
  match q with
  | Hzero => Hzero
  | Hconstant _ => Hnode Hzero (f q)
  | Hnode q1 q0 => Hnode (spread f q1) (f q0)
  end.

Fixpoint multiply (p : horner) : horner -> horner := fun q =>
  match p with
  | Hzero => Hzero
  | Hconstant c => scale c q
  | Hnode p1 p0 =>
      match q with
      | Hzero => Hzero
      | Hconstant d => scale d p
      | Hnode _ _ => add (Hnode (multiply p1 q) Hzero) (spread (multiply p0) q)
      end
  end.

Fixpoint normalize (e : expression) : horner :=
  match e with
  | Ezero => Hzero
  | Eone => Hconstant cone
  | Econstant c => Hconstant c
  | Eatom n => atom n
  | Eplus a b => add (normalize a) (normalize b)
  | Emult a b => multiply (normalize a) (normalize b)
  | Eopp a => scale cminus (normalize a)
  end.

Fixpoint is_constant (c : C) (q : horner) : bool :=
  match q with
  | Hzero => ceq czero c
  | Hconstant d => ceq d c
  | Hnode q1 q0 => andb (is_constant czero q1) (is_constant c q0)
  end.

Fixpoint agree (p : horner) : horner -> bool := fun q =>
  match p with
  | Hzero => is_constant czero q
  | Hconstant c => is_constant c q
  | Hnode p1 p0 =>
      match q with
      | Hzero => is_constant czero p
      | Hconstant d => is_constant d p
      | Hnode q1 q0 => andb (agree p1 q1) (agree p0 q0)
      end
  end.

Definition identical (a b : expression) : Prop := Is_true (agree (normalize a) (normalize b)).

End Computation.

Arguments Ezero {C}.
Arguments Eone {C}.
Arguments Eatom {C}.
Arguments Hzero {C}.

Inductive atoms (A : Type) : Type := No_atom : atoms A | More_atoms : A -> atoms A -> atoms A.

Section Meaning.

Variable A : Type.
Variable equiv : A -> A -> Prop.
Variables Aplus Amult : A -> A -> A.
Variables Aone Azero : A.
Variable Aopp : A -> A.
Variable Aminus : A.
Variable Aeq : A -> A -> bool.
Variable signed : bool.

Local Notation "0" := Azero.
Local Notation "1" := Aone.
Local Infix "+" := Aplus.
Local Infix "*" := Amult.

(* One set of laws serves all structures. In a ring, [Aminus] is the opposite of one. A semi-ring
   is not [signed]: there [Aminus] is one, and [Aopp] is the identity. *)
Record Laws : Prop := {
  law_refl : forall x : A, equiv x x;
  law_sym : forall x y : A, equiv x y -> equiv y x;
  law_trans : forall x y z : A, equiv x y -> equiv y z -> equiv x z;
  law_plus : forall a b c d : A, equiv a b -> equiv c d -> equiv (Aplus a c) (Aplus b d);
  law_mult : forall a b c d : A, equiv a b -> equiv c d -> equiv (Amult a c) (Amult b d);
  law_plus_sym : forall a b : A, equiv (a + b) (b + a);
  law_plus_assoc : forall a b c : A, equiv (a + (b + c)) ((a + b) + c);
  law_mult_sym : forall a b : A, equiv (a * b) (b * a);
  law_mult_assoc : forall a b c : A, equiv (a * (b * c)) ((a * b) * c);
  law_plus_zero : forall a : A, equiv (0 + a) a;
  law_mult_one : forall a : A, equiv (1 * a) a;
  law_mult_zero : forall a : A, equiv (0 * a) Azero;
  law_distr : forall a b c : A, equiv ((a + b) * c) (a * c + b * c);
  law_eq : forall a b : A, Is_true (Aeq a b) -> equiv a b;
  law_opp : forall a b : A, equiv a b -> equiv (Aminus * a) (Aopp b);
  law_minus_minus : equiv (Aminus * Aminus) Aone;
  law_minus : Is_true signed -> equiv (1 + Aminus) Azero
}.

Variable L : Laws.

Let refl := law_refl L.
Let sym := law_sym L.
Let trans := law_trans L.
Let sum := law_plus L.
Let product := law_mult L.

(* Rearranging *)

Lemma plus_zero_right : forall a : A, equiv (a + 0) a.
Proof.
  intro a; exact (trans (law_plus_sym L a Azero) (law_plus_zero L a)).
Qed.

Lemma mult_zero_right : forall a : A, equiv (a * 0) Azero.
Proof.
  intro a; exact (trans (law_mult_sym L a Azero) (law_mult_zero L a)).
Qed.

Lemma distr_right : forall a b c : A, equiv (a * (b + c)) (a * b + a * c).
Proof.
  intros a b c; apply trans with (1 := law_mult_sym L a (b + c)).
  exact (trans (law_distr L b c a) (sum (law_mult_sym L b a) (law_mult_sym L c a))).
Qed.

Lemma plus_permute : forall a b c : A, equiv (a + (b + c)) (b + (a + c)).
Proof.
  intros a b c; apply trans with (1 := law_plus_assoc L a b c).
  exact (trans (sum (law_plus_sym L a b) (refl c)) (sym (law_plus_assoc L b a c))).
Qed.

Lemma mult_permute : forall a b c : A, equiv (a * (b * c)) (b * (a * c)).
Proof.
  intros a b c; apply trans with (1 := law_mult_assoc L a b c).
  exact (trans (product (law_mult_sym L a b) (refl c)) (sym (law_mult_assoc L b a c))).
Qed.

Lemma exchange : forall a b c d : A, equiv ((a + b) + (c + d)) ((a + c) + (b + d)).
Proof.
  intros a b c d; apply trans with (1 := sym (law_plus_assoc L a b (c + d))).
  exact (trans (sum (refl a) (plus_permute b c d)) (law_plus_assoc L a c (b + d))).
Qed.

(* What each operation does to u * x + v *)

Lemma node_zero : forall x u v b : A, equiv u Azero -> equiv v b -> equiv (u * x + v) b.
Proof.
  intros x u v b Hu Hv; apply trans with (2 := law_plus_zero L b).
  exact (sum (trans (product Hu (refl x)) (law_mult_zero L x)) Hv).
Qed.

Lemma node_add : forall x u v a b c d : A,
  equiv u (a + c) -> equiv v (b + d) ->
  equiv (u * x + v) ((a * x + b) + (c * x + d)).
Proof.
  intros x u v a b c d Hu Hv; apply trans with (2 := exchange (a * x) (c * x) b d).
  exact (sum (trans (product Hu (refl x)) (law_distr L a c x)) Hv).
Qed.

Lemma node_scale : forall x u v k a b : A,
  equiv u (k * a) -> equiv v (k * b) -> equiv (u * x + v) (k * (a * x + b)).
Proof.
  intros x u v k a b Hu Hv; apply trans with (2 := sym (distr_right k (a * x) b)).
  exact (sum (trans (product Hu (refl x)) (sym (law_mult_assoc L k a x))) Hv).
Qed.

Lemma node_multiply : forall x u v k a b : A,
  equiv u (a * k) -> equiv v (b * k) -> equiv ((u * x + 0) + v) ((a * x + b) * k).
Proof.
  intros x u v k a b Hu Hv; apply trans with (1 := sum (plus_zero_right (u * x)) (refl v)).
  apply trans with (2 := law_mult_sym L k (a * x + b)); apply node_scale.
  exact (trans Hu (law_mult_sym L a k)).
  exact (trans Hv (law_mult_sym L b k)).
Qed.

(* The checker is sound if the coefficients map into the structure *)

Section Coefficients.

Variable C : Type.
Variables cplus cmult : C -> C -> C.
Variables cone czero cminus : C.
Variable ceq : C -> C -> bool.
Variable image : C -> A.

Hypothesis image_plus : forall c d : C, equiv (image (cplus c d)) (Aplus (image c) (image d)).
Hypothesis image_mult : forall c d : C, equiv (image (cmult c d)) (Amult (image c) (image d)).
Hypothesis image_one : equiv (image cone) Aone.
Hypothesis image_zero : equiv (image czero) Azero.
Hypothesis image_minus : equiv (image cminus) Aminus.
Hypothesis image_eq : forall c d : C, Is_true (ceq c d) -> equiv (image c) (image d).

Fixpoint value (x : nat -> A) (e : expression C) : A :=
  match e with
  | Ezero => Azero
  | Eone => Aone
  | Econstant c => image c
  | Eatom n => x n
  | Eplus a b => Aplus (value x a) (value x b)
  | Emult a b => Amult (value x a) (value x b)
  | Eopp a => Aopp (value x a)
  end.

Fixpoint evaluate (p : horner C) : (nat -> A) -> A := fun x =>
  match p with
  | Hzero => Azero
  | Hconstant c => image c
  | Hnode p1 p0 => Aplus (Amult (evaluate p1 x) (x O)) (evaluate p0 (fun n : nat => x (S n)))
  end.

Lemma atom_sound : forall (n : nat) (x : nat -> A), equiv (evaluate (atom cone n) x) (x n).
Proof.
  simple induction n; simpl.
  intro x; apply trans with (2 := law_mult_one L (x O)).
  exact (trans (plus_zero_right _) (product image_one (refl (x O)))).
  intros m IH x; exact (node_zero (x O) (refl Azero) (IH (fun n : nat => x (S n)))).
Qed.

Lemma shift_sound : forall (c : C) (q : horner C) (x : nat -> A),
  equiv (evaluate (shift cplus c q) x) (Aplus (image c) (evaluate q x)).
Proof.
  simple induction q; simpl.
  intro x; apply sym; apply plus_zero_right.
  intros d x; apply image_plus.
  intros q1 IH1 q0 IH0 x; exact (trans (sum (refl _) (IH0 _)) (plus_permute _ _ _)).
Qed.

Lemma add_sound : forall (p q : horner C) (x : nat -> A),
  equiv (evaluate (add cplus p q) x) (Aplus (evaluate p x) (evaluate q x)).
Proof.
  simple induction p.
  intros q x; exact (sym (law_plus_zero L (evaluate q x))).
  exact shift_sound.
  intros p1 IH1 p0 IH0 q x; case q.
  exact (sym (plus_zero_right (evaluate (Hnode p1 p0) x))).
  intro d; exact (trans (shift_sound d (Hnode p1 p0) x) (law_plus_sym L _ _)).
  intros q1 q0; simpl; apply node_add; trivial.
Qed.

Lemma scale_sound : forall (c : C) (q : horner C) (x : nat -> A),
  equiv (evaluate (scale cmult c q) x) (Amult (image c) (evaluate q x)).
Proof.
  simple induction q; simpl; intros.
  apply sym; apply mult_zero_right.
  apply image_mult.
  apply node_scale; trivial.
Qed.

Lemma spread_sound : forall (f : horner C -> horner C) (k : A) (x : nat -> A),
  (forall q : (horner C), equiv (evaluate (f q) (fun n : nat => x (S n))) (Amult k (evaluate q (fun n : nat => x (S n))))) ->
  forall q : (horner C), equiv (evaluate (spread f q) x) (Amult k (evaluate q x)).
Proof.
  intros f k x scales; simple induction q; simpl.
  apply sym; apply mult_zero_right.
  intro c; exact (node_zero (x O) (refl Azero) (scales (Hconstant c))).
  intros; apply node_scale; trivial.
Qed.

Lemma multiply_sound : forall (p q : horner C) (x : nat -> A),
  equiv (evaluate (multiply cplus cmult p q) x) (Amult (evaluate p x) (evaluate q x)).
Proof.
  simple induction p.
  intros q x; exact (sym (law_mult_zero L (evaluate q x))).
  exact scale_sound.
  intros p1 IH1 p0 IH0 q x; case q.
  exact (sym (mult_zero_right (evaluate (Hnode p1 p0) x))).
  intro d; exact (trans (scale_sound d (Hnode p1 p0) x) (law_mult_sym L _ _)).
  intros q1 q0; set (r := Hnode q1 q0).
  apply trans with (1 := add_sound (Hnode (multiply cplus cmult p1 r) Hzero)
                                 (spread (multiply cplus cmult p0) r) x).
  exact (node_multiply (x O) (IH1 r x) (spread_sound (fun s => IH0 s (fun n => x (S n))) r)).
Qed.

Lemma normalize_sound : forall (x : nat -> A) (e : expression C),
  equiv (evaluate (normalize cplus cmult cone cminus e) x) (value x e).
Proof.
  simple induction e; simpl.
  apply refl.
  exact image_one.
  intro c; apply refl.
  intro n; apply atom_sound.
  intros a IHa b IHb; exact (trans (add_sound _ _ x) (sum IHa IHb)).
  intros a IHa b IHb; exact (trans (multiply_sound _ _ x) (product IHa IHb)).
  intros a IHa; apply trans with (2 := law_opp L IHa).
  exact (trans (scale_sound cminus _ x) (product image_minus (refl _))).
Qed.

Lemma is_constant_sound : forall (q : horner C) (c : C) (x : nat -> A),
  Is_true (is_constant czero ceq c q) -> equiv (evaluate q x) (image c).
Proof.
  simple induction q; simpl.
  intros c x same; exact (trans (sym image_zero) (image_eq same)).
  auto.
  intros q1 IH1 q0 IH0 c x both; case (andb_prop2 _ _ both); intros high low.
  exact (node_zero (x O) (trans (IH1 czero x high) image_zero) (IH0 c (fun n : nat => x (S n)) low)).
Qed.

Lemma agree_sound : forall (p q : horner C) (x : nat -> A),
  Is_true (agree czero ceq p q) -> equiv (evaluate p x) (evaluate q x).
Proof.
  simple induction p.
  intros q x same; exact (sym (trans (@is_constant_sound q czero x same) image_zero)).
  intros c q x same; exact (sym (@is_constant_sound q c x same)).
  intros p1 IH1 p0 IH0 q x; case q.
  intro same; exact (trans (@is_constant_sound (Hnode p1 p0) czero x same) image_zero).
  intros d same; exact (@is_constant_sound (Hnode p1 p0) d x same).
  simpl; intros q1 q0 both; case (andb_prop2 _ _ both); intros high low.
  exact (sum (product (IH1 q1 x high) (refl (x O))) (IH0 q0 (fun n : nat => x (S n)) low)).
Qed.

Theorem identical_sound : forall (x : nat -> A) (a b : expression C),
  identical cplus cmult cone czero cminus ceq a b -> equiv (value x a) (value x b).
Proof.
  intros x a b same; apply trans with (1 := sym (normalize_sound x a)).
  apply trans with (2 := normalize_sound x b); apply agree_sound; exact same.
Qed.

End Coefficients.

Fixpoint lookup (l : atoms A) (n : nat) : A :=
  match l, n with
  | No_atom _, _ => Azero
  | More_atoms x _, O => x
  | More_atoms _ rest, S m => lookup rest m
  end.

(* The statements that the tactic uses hold these functions unfolded. Their conclusions then reduce
   to the goal without any choice of what to unfold, so the goal's own operations stay folded. *)
Let unfolded :=
  Eval cbv beta delta [value lookup] in fun l : atoms A => value (fun c : A => c) (lookup l).

(* The constants of the structure are the coefficients. *)
Theorem by_constants : forall (l : atoms A) (a b : expression A),
  identical Aplus Amult Aone Azero Aminus Aeq a b -> equiv (unfolded l a) (unfolded l b).
Proof.
  intro l; exact (@identical_sound A Aplus Amult Aone Azero Aminus Aeq (fun c : A => c)
    (fun c d : A => refl _) (fun c d : A => refl _) (refl Aone) (refl Azero) (refl Aminus) (law_eq L) (lookup l)).
Qed.

End Meaning.
