(* Equality between terms whose types need not be the same. *)

Require Import Coq.Logic.Eqdep.

Set Implicit Arguments.

(* The principles below replace the generated ones, which also abstract over the type. *)
Local Unset Elimination Schemes.
Inductive JMeq (A : Type) (x : A) : forall B : Type, B -> Prop := JMeq_refl : @JMeq A x A x.
Local Set Elimination Schemes.

Arguments JMeq_refl {A x}, [A] x.

Definition JMeq_hom {A : Type} (x y : A) := JMeq x y.

Lemma JMeq_sym (A B : Type) (x : A) (y : B) : JMeq x y -> JMeq y x.
Proof. intros []. constructor. Qed.

Lemma JMeq_trans (A B C : Type) (x : A) (y : B) (z : C) : JMeq x y -> JMeq y z -> JMeq x z.
Proof. intros first second. destruct second. exact first. Qed.

#[global] Hint Resolve JMeq_refl : core.
#[global] Hint Immediate JMeq_sym : core.

Notation sym_JMeq := JMeq_sym (only parsing).
Notation trans_JMeq := JMeq_trans (only parsing).

(** * Its relation to [eq_dep] *)

Lemma JMeq_eq_dep_id (A B : Type) (x : A) (y : B) : JMeq x y -> eq_dep Type (fun X : Type => X) A x B y.
Proof. intros []. constructor. Qed.

Lemma eq_dep_id_JMeq (A B : Type) (x : A) (y : B) : eq_dep Type (fun X : Type => X) A x B y -> JMeq x y.
Proof. intro E. destruct E. constructor. Qed.

Lemma eq_dep_JMeq (U : Type) (P : U -> Type) (p : U) (x : P p) (q : U) (y : P q) : eq_dep U P p x q y -> JMeq x y.
Proof. intro E. destruct E. constructor. Qed.

Lemma eq_dep_strictly_stronger_JMeq :
  exists (U : Type) (P : U -> Type) (p q : U) (x : P p) (y : P q), JMeq x y /\ ~ eq_dep U P p x q y.
Proof.
  exists bool, (fun _ => unit), true, false, tt, tt. split; [constructor |].
  intro E. discriminate (f_eq_dep_non_dep _ _ _ _ _ _ _ (fun b _ => b) E).
Qed.

(** * On one type it is equality, by the axiom of [Eqdep] *)

Lemma JMeq_eq (A : Type) (x y : A) : JMeq x y -> x = y.
Proof. intro E. exact (eq_dep_eq _ _ _ _ _ (JMeq_eq_dep_id E)). Qed.

Lemma JMeq_ind (A : Type) (x : A) (P : A -> Prop) : P x -> forall y : A, JMeq x y -> P y.
Proof. intros p y E. destruct (JMeq_eq E). exact p. Qed.

Lemma JMeq_rec (A : Type) (x : A) (P : A -> Set) : P x -> forall y : A, JMeq x y -> P y.
Proof. intros p y E. destruct (JMeq_eq E). exact p. Qed.

Lemma JMeq_rect (A : Type) (x : A) (P : A -> Type) : P x -> forall y : A, JMeq x y -> P y.
Proof. intros p y E. destruct (JMeq_eq E). exact p. Qed.

Lemma JMeq_ind_r (A : Type) (x : A) (P : A -> Prop) : P x -> forall y : A, JMeq y x -> P y.
Proof. intros p y E. destruct (JMeq_eq E). exact p. Qed.

Lemma JMeq_rec_r (A : Type) (x : A) (P : A -> Set) : P x -> forall y : A, JMeq y x -> P y.
Proof. intros p y E. destruct (JMeq_eq E). exact p. Qed.

Lemma JMeq_rect_r (A : Type) (x : A) (P : A -> Type) : P x -> forall y : A, JMeq y x -> P y.
Proof. intros p y E. destruct (JMeq_eq E). exact p. Qed.

Lemma JMeq_congr (A : Type) (x : A) (B : Type) (f : A -> B) (y : A) : JMeq x y -> f x = f y.
Proof. intro E. exact (f_equal f (JMeq_eq E)). Qed.

Lemma JMeq_eq_dep (U : Type) (P : U -> Type) (p q : U) (x : P p) (y : P q) : p = q -> JMeq x y -> eq_dep U P p x q y.
Proof. intros E F. destruct E. destruct (JMeq_eq F). constructor. Qed.
