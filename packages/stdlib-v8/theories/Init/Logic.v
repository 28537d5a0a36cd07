(* Connectives, quantifiers and equality. *)

Require Export Coq.Init.Notations.

Set Implicit Arguments.

Create HintDb core.
#[global] Hint Variables Opaque : core.
#[global] Hint Constants Opaque : core.

(** * Connectives *)

Notation "A -> B" := (forall _ : A, B) : type_scope.

Inductive True : Prop := I : True.

Inductive False : Prop := .

Definition not (A : Prop) := A -> False.
Notation "~ x" := (not x) : type_scope.

Definition notT (A : Type) := A -> False.

Inductive and (A B : Prop) : Prop := conj : A -> B -> and A B.
Notation "A /\ B" := (and A B) : type_scope.

Inductive or (A B : Prop) : Prop :=
  | or_introl : A -> or A B
  | or_intror : B -> or A B.
Notation "A \/ B" := (or A B) : type_scope.
Arguments or_introl [A B] _, [A] B _.
Arguments or_intror [A B] _, A [B] _.

Definition iff (A B : Prop) := (A -> B) /\ (B -> A).
Notation "A <-> B" := (iff A B) : type_scope.

Theorem proj1 : forall A B : Prop, A /\ B -> A.
Proof. exact (fun A B H => match H with conj a _ => a end). Qed.

Theorem proj2 : forall A B : Prop, A /\ B -> B.
Proof. exact (fun A B H => match H with conj _ b => b end). Qed.

Theorem absurd : forall A C : Prop, A -> ~ A -> C.
Proof. exact (fun A C a n => False_ind C (n a)). Qed.

(** * Quantifiers *)

Inductive ex (A : Type) (P : A -> Prop) : Prop := ex_intro : forall x : A, P x -> @ex A P.

Inductive ex2 (A : Type) (P Q : A -> Prop) : Prop := ex_intro2 : forall x : A, P x -> Q x -> @ex2 A P Q.

Definition all (A : Type) (P : A -> Prop) := forall x : A, P x.

Inductive inhabited (A : Type) : Prop := inhabits : A -> inhabited A.

Notation "'exists' x .. y , p" := (ex (fun x => .. (ex (fun y => p)) ..))
  (at level 200, x binder, right associativity, format "'[' 'exists'  '/  ' x  ..  y ,  '/  ' p ']'") : type_scope.

Notation "'exists2' x , p & q" := (ex2 (fun x => p) (fun x => q))
  (at level 200, x name, p at level 200, right associativity) : type_scope.
Notation "'exists2' x : A , p & q" := (ex2 (A:=A) (fun x => p) (fun x => q))
  (at level 200, x name, A at level 200, p at level 200, right associativity,
   format "'[' 'exists2'  '/  ' x  :  A ,  '/  ' '[' p  &  '/' q ']' ']'") : type_scope.
Notation "'exists2' ' x , p & q" := (ex2 (fun x => p) (fun x => q))
  (at level 200, x strict pattern, p at level 200, right associativity) : type_scope.
Notation "'exists2' ' x : A , p & q" := (ex2 (A:=A) (fun x => p) (fun x => q))
  (at level 200, x strict pattern, A at level 200, p at level 200, right associativity,
   format "'[' 'exists2'  '/  ' ' x  :  A ,  '/  ' '[' p  &  '/' q ']' ']'") : type_scope.

(** * Equality *)

Inductive eq (A : Type) (x : A) : A -> Prop := eq_refl : @eq A x x.
Notation "x = y :> A" := (@eq A x y) : type_scope.

Arguments eq {A} x _.
Arguments eq_refl {A x}, [A] x.
Arguments eq_ind [A] x P _ y _ : rename.
Arguments eq_rec [A] x P _ y _ : rename.
Arguments eq_rect [A] x P _ y _ : rename.

Notation "x = y" := (eq x y) : type_scope.
Notation "x <> y  :> T" := (~ x = y :> T) : type_scope.
Notation "x <> y" := (~ (x = y)) : type_scope.

(* These are transparent, so that a cast along a closed equation computes. *)

Definition eq_sym : forall (A : Type) (x y : A), x = y -> y = x :=
  fun A x y H => match H in _ = a return a = x with eq_refl => @eq_refl A x end.

Definition eq_trans : forall (A : Type) (x y z : A), x = y -> y = z -> x = z :=
  fun A x y z H H0 => match H0 in _ = a return x = a with eq_refl => H end.

Definition eq_trans_r : forall (A : Type) (x y z : A), x = y -> z = y -> x = z :=
  fun A x y z H H0 => @eq_trans A x y z H (@eq_sym A z y H0).

Definition f_equal : forall (A B : Type) (f : A -> B) (x y : A), x = y -> f x = f y :=
  fun A B f x y H => match H in _ = a return f x = f a with eq_refl => @eq_refl B (f x) end.

Definition eq_ind_r : forall (A : Type) (x : A) (P : A -> Prop), P x -> forall y : A, y = x -> P y :=
  fun A x P H y H0 => @eq_ind A x (fun y0 => P y0) H y (@eq_sym A y x H0).

(* Coq's takes a predicate into SProp, a sort that Bantam lacks. *)
Definition eq_sind_r : forall (A : Type) (x : A) (P : A -> Prop), P x -> forall y : A, y = x -> P y := eq_ind_r.

Definition eq_rec_r : forall (A : Type) (x : A) (P : A -> Set), P x -> forall y : A, y = x -> P y :=
  fun A x P H y H0 => @eq_rec A x (fun y0 => P y0) H y (@eq_sym A y x H0).

Definition eq_rect_r : forall (A : Type) (x : A) (P : A -> Type), P x -> forall y : A, y = x -> P y :=
  fun A x P H y H0 => @eq_rect A x (fun y0 => P y0) H y (@eq_sym A y x H0).

Theorem not_eq_sym : forall (A : Type) (x y : A), x <> y -> y <> x.
Proof. exact (fun A x y n e => n (eq_sym e)). Qed.

Lemma eq_stepl : forall (A : Type) (x y z : A), x = y -> x = z -> z = y.
Proof. exact (fun A x y z e f => eq_trans (eq_sym f) e). Qed.

Declare Left Step eq_stepl.
Declare Right Step eq_trans.

Theorem f_equal2 : forall (A1 A2 B : Type) (f : A1 -> A2 -> B) (x1 y1 : A1) (x2 y2 : A2),
  x1 = y1 -> x2 = y2 -> f x1 x2 = f y1 y2.
Proof. intros A1 A2 B f x1 y1 x2 y2 [] []. exact eq_refl. Qed.

Theorem f_equal3 : forall (A1 A2 A3 B : Type) (f : A1 -> A2 -> A3 -> B) (x1 y1 : A1) (x2 y2 : A2) (x3 y3 : A3),
  x1 = y1 -> x2 = y2 -> x3 = y3 -> f x1 x2 x3 = f y1 y2 y3.
Proof. intros A1 A2 A3 B f x1 y1 x2 y2 x3 y3 [] [] []. exact eq_refl. Qed.

Theorem f_equal4 : forall (A1 A2 A3 A4 B : Type) (f : A1 -> A2 -> A3 -> A4 -> B)
    (x1 y1 : A1) (x2 y2 : A2) (x3 y3 : A3) (x4 y4 : A4),
  x1 = y1 -> x2 = y2 -> x3 = y3 -> x4 = y4 -> f x1 x2 x3 x4 = f y1 y2 y3 y4.
Proof. intros A1 A2 A3 A4 B f x1 y1 x2 y2 x3 y3 x4 y4 [] [] [] []. exact eq_refl. Qed.

Theorem f_equal5 : forall (A1 A2 A3 A4 A5 B : Type) (f : A1 -> A2 -> A3 -> A4 -> A5 -> B)
    (x1 y1 : A1) (x2 y2 : A2) (x3 y3 : A3) (x4 y4 : A4) (x5 y5 : A5),
  x1 = y1 -> x2 = y2 -> x3 = y3 -> x4 = y4 -> x5 = y5 -> f x1 x2 x3 x4 x5 = f y1 y2 y3 y4 y5.
Proof. intros A1 A2 A3 A4 A5 B f x1 y1 x2 y2 x3 y3 x4 y4 x5 y5 [] [] [] [] []. exact eq_refl. Qed.

(** * Uniqueness *)

Definition subrelation (A B : Type) (R R' : A -> B -> Prop) := forall x y, R x y -> R' x y.

Definition unique (A : Type) (P : A -> Prop) (x : A) := P x /\ forall x' : A, P x' -> x = x'.

Definition uniqueness (A : Type) (P : A -> Prop) := forall x y, P x -> P y -> x = y.

Notation "'exists' ! x .. y , p" := (ex (unique (fun x => .. (ex (unique (fun y => p))) ..)))
  (at level 200, x binder, right associativity, format "'[' 'exists'  !  '/  ' x  ..  y ,  '/  ' p ']'") : type_scope.

(** * Hints *)

#[global] Hint Unfold not : core.
#[global] Hint Unfold iff : extcore.
#[global] Hint Resolve I conj or_introl or_intror eq_refl ex_intro ex_intro2 inhabits : core.
#[global] Hint Immediate eq_sym not_eq_sym : core.

(** * Laws of equivalence *)

Theorem iff_refl : forall A : Prop, A <-> A.
Proof. split; intro a; exact a. Qed.

Theorem iff_sym : forall A B : Prop, (A <-> B) -> (B <-> A).
Proof. intros A B [f g]. exact (conj g f). Qed.

Theorem iff_trans : forall A B C : Prop, (A <-> B) -> (B <-> C) -> (A <-> C).
Proof. intros A B C [f f'] [g g']. exact (conj (fun a => g (f a)) (fun c => f' (g' c))). Qed.

Lemma iff_stepl : forall A B C : Prop, (A <-> B) -> (A <-> C) -> (C <-> B).
Proof. exact (fun A B C e f => iff_trans (iff_sym f) e). Qed.

Declare Left Step iff_stepl.
Declare Right Step iff_trans.

Lemma iff_and : forall A B : Prop, (A <-> B) -> (A -> B) /\ (B -> A).
Proof. exact (fun A B e => e). Qed.

Lemma iff_to_and : forall A B : Prop, (A <-> B) <-> (A -> B) /\ (B -> A).
Proof. exact (fun A B => iff_refl (A <-> B)). Qed.

Theorem neg_false : forall A : Prop, ~ A <-> (A <-> False).
Proof. exact (fun A => conj (fun n => conj n (False_ind A)) (@proj1 _ _)). Qed.

Theorem and_comm : forall A B : Prop, A /\ B <-> B /\ A.
Proof. split; intros [x y]; exact (conj y x). Qed.

Theorem and_assoc : forall A B C : Prop, (A /\ B) /\ C <-> A /\ B /\ C.
Proof. split; [intros [[a b] c] | intros [a [b c]]]; auto. Qed.

Theorem or_comm : forall A B : Prop, A \/ B <-> B \/ A.
Proof. split; intros [x | x]; auto. Qed.

Theorem or_assoc : forall A B C : Prop, (A \/ B) \/ C <-> A \/ B \/ C.
Proof. split; [intros [[x | x] | x] | intros [x | [x | x]]]; auto. Qed.

Theorem and_iff_compat_l : forall A B C : Prop, (B <-> C) -> (A /\ B <-> A /\ C).
Proof. intros A B C [f g]. split; intros [x y]; auto. Qed.

Theorem and_iff_compat_r : forall A B C : Prop, (B <-> C) -> (B /\ A <-> C /\ A).
Proof. intros A B C [f g]. split; intros [x y]; auto. Qed.

Theorem or_iff_compat_l : forall A B C : Prop, (B <-> C) -> (A \/ B <-> A \/ C).
Proof. intros A B C [f g]. split; intros [x | x]; auto. Qed.

Theorem or_iff_compat_r : forall A B C : Prop, (B <-> C) -> (B \/ A <-> C \/ A).
Proof. intros A B C [f g]. split; intros [x | x]; auto. Qed.

Theorem imp_iff_compat_l : forall A B C : Prop, (B <-> C) -> ((A -> B) <-> (A -> C)).
Proof. intros A B C [f g]. split; auto. Qed.

Theorem imp_iff_compat_r : forall A B C : Prop, (B <-> C) -> ((B -> A) <-> (C -> A)).
Proof. intros A B C [f g]. split; auto. Qed.

Theorem not_iff_compat : forall A B : Prop, (A <-> B) -> (~ A <-> ~ B).
Proof. exact (@imp_iff_compat_r False). Qed.

Theorem and_cancel_l : forall A B C : Prop, (B -> A) -> (C -> A) -> ((A /\ B <-> A /\ C) <-> (B <-> C)).
Proof.
  intros A B C ba ca. split; [intros [f g] | apply and_iff_compat_l].
  exact (conj (fun b => proj2 (f (conj (ba b) b))) (fun c => proj2 (g (conj (ca c) c)))).
Qed.

Theorem and_cancel_r : forall A B C : Prop, (B -> A) -> (C -> A) -> ((B /\ A <-> C /\ A) <-> (B <-> C)).
Proof.
  intros A B C ba ca. split; [intros [f g] | apply and_iff_compat_r].
  exact (conj (fun b => proj1 (f (conj b (ba b)))) (fun c => proj1 (g (conj c (ca c))))).
Qed.

Theorem or_cancel_l : forall A B C : Prop, (B -> ~ A) -> (C -> ~ A) -> ((A \/ B <-> A \/ C) <-> (B <-> C)).
Proof.
  intros A B C ba ca. split; [intros [f g] | apply or_iff_compat_l]. split; intro x.
  - destruct (f (or_intror x)) as [a | y]; [destruct (ba x a) | exact y].
  - destruct (g (or_intror x)) as [a | y]; [destruct (ca x a) | exact y].
Qed.

Theorem or_cancel_r : forall A B C : Prop, (B -> ~ A) -> (C -> ~ A) -> ((B \/ A <-> C \/ A) <-> (B <-> C)).
Proof.
  intros A B C ba ca. split; [intros [f g] | apply or_iff_compat_r]. split; intro x.
  - destruct (f (or_introl x)) as [y | a]; [exact y | destruct (ba x a)].
  - destruct (g (or_introl x)) as [y | a]; [exact y | destruct (ca x a)].
Qed.

(** * Laws of the quantifiers *)

Theorem inst : forall (A : Type) (P : A -> Prop) (x : A), all (fun x => P x) -> P x.
Proof. exact (fun A P x H => H x). Qed.

Theorem gen : forall (A : Type) (P : A -> Prop) (B : Prop) (f : forall y : A, B -> P y), B -> all P.
Proof. exact (fun A P B f b y => f y b). Qed.

Lemma exists_inhabited : forall (A : Type) (P : A -> Prop), (exists x, P x) -> inhabited A.
Proof. intros A P [x _]. exact (inhabits x). Qed.

Lemma inhabited_covariant (A B : Type) : (A -> B) -> inhabited A -> inhabited B.
Proof. intros f [x]. exact (inhabits (f x)). Qed.

Lemma unique_existence : forall (A : Type) (P : A -> Prop), ((exists x, P x) /\ uniqueness P) <-> (exists! x, P x).
Proof.
  intros A P. split.
  - intros [[x p] u]. exists x. exact (conj p (fun y => u x y p)).
  - intros [x [p u]]. exact (conj (ex_intro P x p) (fun y z py pz => eq_stepl (u z pz) (u y py))).
Qed.

Lemma forall_exists_unique_domain_coincide : forall A (P : A -> Prop),
  (exists! x, P x) -> forall Q : A -> Prop, (forall x, P x -> Q x) <-> (exists x, P x /\ Q x).
Proof.
  intros A P [x [p u]] Q. split.
  - intro H. exists x. exact (conj p (H x p)).
  - intros [y [py q]] z pz. exact (eq_ind y Q q z (eq_stepl (u z pz) (u y py))).
Qed.

Lemma forall_exists_coincide_unique_domain : forall A (P : A -> Prop),
  (forall Q : A -> Prop, (forall x, P x -> Q x) <-> (exists x, P x /\ Q x)) -> (exists! x, P x).
Proof.
  intros A P H. destruct (proj1 (H P) (fun x p => p)) as [x [p _]]. exists x. split; [exact p |].
  apply (proj2 (H (eq x))). exists x. exact (conj p eq_refl).
Qed.

(** * Notations for casts *)

Module EqNotations.
  Notation "'rew' H 'in' H'" := (eq_rect _ _ H' _ H)
    (at level 10, H' at level 10, format "'[' 'rew'  H  in  '/' H' ']'").
  Notation "'rew' [ P ] H 'in' H'" := (eq_rect _ P H' _ H)
    (at level 10, H' at level 10, format "'[' 'rew'  [ P ]  '/    ' H  in  '/' H' ']'").
  Notation "'rew' <- H 'in' H'" := (eq_rect_r _ H' H)
    (at level 10, H' at level 10, format "'[' 'rew'  <-  H  in  '/' H' ']'").
  Notation "'rew' <- [ P ] H 'in' H'" := (eq_rect_r P H' H)
    (at level 10, H' at level 10, format "'[' 'rew'  <-  [ P ]  '/    ' H  in  '/' H' ']'").
  Notation "'rew' -> H 'in' H'" := (eq_rect _ _ H' _ H) (at level 10, H' at level 10, only parsing).
  Notation "'rew' -> [ P ] H 'in' H'" := (eq_rect _ P H' _ H) (at level 10, H' at level 10, only parsing).
End EqNotations.

(** * Older names *)

Notation refl_equal := eq_refl (only parsing).
Notation sym_eq := eq_sym (only parsing).
Notation sym_equal := eq_sym (only parsing).
Notation trans_eq := eq_trans (only parsing).
Notation trans_equal := eq_trans (only parsing).
Notation sym_not_eq := not_eq_sym (only parsing).
Notation sym_not_equal := not_eq_sym (only parsing).
