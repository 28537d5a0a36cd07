(* Equality between members of a family of types, and the equivalent ways to say that a proof of [x = x] is trivial. *)

Inductive eq_dep (U : Type) (P : U -> Type) (p : U) (x : P p) : forall q : U, P q -> Prop :=
  eq_dep_intro : eq_dep U P p x p x.

Inductive eq_dep1 (U : Type) (P : U -> Type) (p : U) (x : P p) (q : U) (y : P q) : Prop :=
  eq_dep1_intro : forall h : q = p, x = eq_rect q P y p h -> eq_dep1 U P p x q y.

Lemma eq_dep_refl (U : Type) (P : U -> Type) (p : U) (x : P p) : eq_dep U P p x p x.
Proof. constructor. Qed.

Lemma eq_dep_sym (U : Type) (P : U -> Type) (p q : U) (x : P p) (y : P q) : eq_dep U P p x q y -> eq_dep U P q y p x.
Proof. intros []. constructor. Qed.

Lemma eq_dep_trans (U : Type) (P : U -> Type) (p q r : U) (x : P p) (y : P q) (z : P r) :
  eq_dep U P p x q y -> eq_dep U P q y r z -> eq_dep U P p x r z.
Proof. intros first second. destruct second. exact first. Qed.

Lemma eq_dep1_dep (U : Type) (P : U -> Type) (p : U) (x : P p) (q : U) (y : P q) :
  eq_dep1 U P p x q y -> eq_dep U P p x q y.
Proof. intros [h ->]. destruct h. constructor. Qed.

Lemma eq_dep_dep1 (U : Type) (P : U -> Type) (p q : U) (x : P p) (y : P q) : eq_dep U P p x q y -> eq_dep1 U P p x q y.
Proof. intros []. exists eq_refl. reflexivity. Qed.

Lemma f_eq_dep (U : Type) (P R : U -> Type) (p q : U) (x : P p) (y : P q) (f : forall p0 : U, P p0 -> R p0) :
  eq_dep U P p x q y -> eq_dep U R p (f p x) q (f q y).
Proof. intros []. constructor. Qed.

Lemma eq_dep_non_dep (U P : Type) (p q : U) (x y : P) : eq_dep U (fun _ : U => P) p x q y -> x = y.
Proof. intro E. destruct E. reflexivity. Qed.

Lemma f_eq_dep_non_dep (U : Type) (P : U -> Type) (R : Type) (p q : U) (x : P p) (y : P q)
    (f : forall p0 : U, P p0 -> R) :
  eq_dep U P p x q y -> f p x = f q y.
Proof. intro E. destruct E. reflexivity. Qed.

#[global] Hint Resolve eq_dep_intro : core.
#[global] Hint Immediate eq_dep_sym : core.

(** * Dependent pairs *)

Lemma eq_dep_eq_sigT (U : Type) (P : U -> Type) (p q : U) (x : P p) (y : P q) :
  eq_dep U P p x q y -> existT P p x = existT P q y.
Proof. intros []. reflexivity. Qed.

Lemma eq_dep_eq_sig (U : Type) (P : U -> Prop) (p q : U) (x : P p) (y : P q) :
  eq_dep U P p x q y -> exist P p x = exist P q y.
Proof. intros []. reflexivity. Qed.

Lemma eq_sigT_eq_dep (U : Type) (P : U -> Type) (p q : U) (x : P p) (y : P q) :
  existT P p x = existT P q y -> eq_dep U P p x q y.
Proof.
  exact (eq_ind (existT P p x) (fun s => eq_dep U P p x (projT1 s) (projT2 s)) (eq_dep_intro U P p x) (existT P q y)).
Qed.

Lemma eq_sig_eq_dep (U : Type) (P : U -> Prop) (p q : U) (x : P p) (y : P q) :
  exist P p x = exist P q y -> eq_dep U P p x q y.
Proof.
  exact (eq_ind (exist P p x) (fun s => eq_dep U P p x (proj1_sig s) (proj2_sig s)) (eq_dep_intro U P p x) (exist P q
  y)).
Qed.

Lemma eq_sigT_iff_eq_dep (U : Type) (P : U -> Type) (p q : U) (x : P p) (y : P q) :
  existT P p x = existT P q y <-> eq_dep U P p x q y.
Proof. split; [apply eq_sigT_eq_dep | apply eq_dep_eq_sigT]. Qed.

Lemma eq_sig_iff_eq_dep (U : Type) (P : U -> Prop) (p q : U) (x : P p) (y : P q) :
  exist P p x = exist P q y <-> eq_dep U P p x q y.
Proof. split; [apply eq_sig_eq_dep | apply eq_dep_eq_sig]. Qed.

Definition eq_sigT_fst [X P] [x1 x2 : X] [H1 H2] (H : existT P x1 H1 = existT P x2 H2) : x1 = x2 := projT1_eq H.

Definition eq_sigT_snd [X P] [x1 x2 : X] [H1 H2] (H : existT P x1 H1 = existT P x2 H2) :
  eq_rect x1 P H1 x2 (eq_sigT_fst H) = H2 := projT2_eq H.

Definition eq_sig_fst [X P] [x1 x2 : X] [H1 H2] (H : exist P x1 H1 = exist P x2 H2) : x1 = x2 := proj1_sig_eq H.

Definition eq_sig_snd [X P] [x1 x2 : X] [H1 H2] (H : exist P x1 H1 = exist P x2 H2) :
  eq_rect x1 P H1 x2 (eq_sig_fst H) = H2 := proj2_sig_eq H.

(** * Equivalent principles *)

Section Principles.
  Variable U : Type.

  Definition Eq_rect_eq_on (p : U) (Q : U -> Type) (x : Q p) := forall h : p = p, x = eq_rect p Q x p h.
  Definition Eq_rect_eq := forall p Q x, Eq_rect_eq_on p Q x.

  Definition Eq_dep_eq_on (P : U -> Type) (p : U) (x : P p) := forall y : P p, eq_dep U P p x p y -> x = y.
  Definition Eq_dep_eq := forall P p x, Eq_dep_eq_on P p x.

  Definition UIP_on_ (x y : U) (p1 : x = y) := forall p2 : x = y, p1 = p2.
  Definition UIP_ := forall x y p1, UIP_on_ x y p1.

  Definition UIP_refl_on_ (x : U) := forall p : x = x, p = eq_refl x.
  Definition UIP_refl_ := forall x, UIP_refl_on_ x.

  Definition Streicher_K_on_ (x : U) (P : x = x -> Prop) := P (eq_refl x) -> forall p : x = x, P p.
  Definition Streicher_K_ := forall x P, Streicher_K_on_ x P.

  Definition Inj_dep_pair_on (P : U -> Type) (p : U) (x : P p) := forall y : P p, existT P p x = existT P p y -> x = y.
  Definition Inj_dep_pair := forall P p x, Inj_dep_pair_on P p x.
End Principles.

Lemma eq_rect_eq__eq_dep1_eq (U : Type) :
  Eq_rect_eq U -> forall (P : U -> Type) (p : U) (x y : P p), eq_dep1 U P p x p y -> x = y.
Proof. intros trivial_cast P p x y [h ->]. symmetry. apply trivial_cast. Qed.

Lemma eq_rect_eq__eq_dep_eq (U : Type) : Eq_rect_eq U -> Eq_dep_eq U.
Proof.
  intros trivial_cast P p x y E. exact (eq_rect_eq__eq_dep1_eq U trivial_cast P p x y (eq_dep_dep1 _ _ _ _ _ _ E)).
Qed.

Lemma eq_dep_eq__UIP (U : Type) : Eq_dep_eq U -> UIP_ U.
Proof.
  intros injective x y p1 p2. apply (injective (eq x)). apply (eq_dep_trans U (eq x) y x y p1 eq_refl p2).
  - destruct p1. constructor.
  - destruct p2. constructor.
Qed.

Lemma UIP__UIP_refl (U : Type) : UIP_ U -> UIP_refl_ U.
Proof. intros unique x p. apply unique. Qed.

Lemma UIP_refl__Streicher_K (U : Type) : UIP_refl_ U -> Streicher_K_ U.
Proof. intros unique x P base p. rewrite (unique x p). exact base. Qed.

Lemma Streicher_K__eq_rect_eq (U : Type) : Streicher_K_ U -> Eq_rect_eq U.
Proof. intros K p Q x. exact (K p (fun h => x = eq_rect p Q x p h) eq_refl). Qed.

Lemma eq_dep_eq__inj_pair2 (U : Type) : Eq_dep_eq U -> Inj_dep_pair U.
Proof. intros injective P p x y E. apply injective, eq_sigT_eq_dep, E. Qed.
