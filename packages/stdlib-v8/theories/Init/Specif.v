(* Data that carry proofs: subsets, dependent pairs and decisions. *)

Require Import Coq.Init.Logic Coq.Init.Datatypes.

Set Implicit Arguments.

(** * Subsets and dependent pairs *)

Inductive sig (A : Type) (P : A -> Prop) : Type := exist : forall x : A, P x -> @sig A P.
Inductive sig2 (A : Type) (P Q : A -> Prop) : Type := exist2 : forall x : A, P x -> Q x -> @sig2 A P Q.
Inductive sigT (A : Type) (P : A -> Type) : Type := existT : forall x : A, P x -> @sigT A P.
Inductive sigT2 (A : Type) (P Q : A -> Type) : Type := existT2 : forall x : A, P x -> Q x -> @sigT2 A P Q.

Arguments sig [A]%type P%type.
Arguments sig2 [A]%type (P Q)%type.
Arguments sigT [A]%type P%type.
Arguments sigT2 [A]%type (P Q)%type.

Notation "{ x | P }" := (sig (fun x => P)) : type_scope.
Notation "{ x | P & Q }" := (sig2 (fun x => P) (fun x => Q)) : type_scope.
Notation "{ x : A | P }" := (sig (A:=A) (fun x => P)) : type_scope.
Notation "{ x : A | P & Q }" := (sig2 (A:=A) (fun x => P) (fun x => Q)) : type_scope.
Notation "{ x & P }" := (sigT (fun x => P)) : type_scope.
Notation "{ x & P & Q }" := (sigT2 (fun x => P) (fun x => Q)) : type_scope.
Notation "{ x : A & P }" := (sigT (A:=A) (fun x => P)) : type_scope.
Notation "{ x : A & P & Q }" := (sigT2 (A:=A) (fun x => P) (fun x => Q)) : type_scope.

Notation "{ ' pat | P }" := (sig (fun pat => P)) : type_scope.
Notation "{ ' pat | P & Q }" := (sig2 (fun pat => P) (fun pat => Q)) : type_scope.
Notation "{ ' pat : A | P }" := (sig (A:=A) (fun pat => P)) : type_scope.
Notation "{ ' pat : A | P & Q }" := (sig2 (A:=A) (fun pat => P) (fun pat => Q)) : type_scope.
Notation "{ ' pat & P }" := (sigT (fun pat => P)) : type_scope.
Notation "{ ' pat & P & Q }" := (sigT2 (fun pat => P) (fun pat => Q)) : type_scope.
Notation "{ ' pat : A & P }" := (sigT (A:=A) (fun pat => P)) : type_scope.
Notation "{ ' pat : A & P & Q }" := (sigT2 (A:=A) (fun pat => P) (fun pat => Q)) : type_scope.

Add Printing Let sig.
Add Printing Let sig2.
Add Printing Let sigT.
Add Printing Let sigT2.

(** * Projections *)

Definition proj1_sig (A : Type) (P : A -> Prop) (e : sig P) : A := match e with exist _ a b => a end.

Definition proj2_sig (A : Type) (P : A -> Prop) (e : sig P) : P (proj1_sig e) :=
  match e return P (proj1_sig e) with exist _ a b => b end.

Definition sig_of_sig2 (A : Type) (P Q : A -> Prop) (X : sig2 P Q) : sig P :=
  exist P (let (a, _, _) := X in a) (let (x, p, _) as s return (P (let (a, _, _) := s in a)) := X in p).

Definition proj3_sig (A : Type) (P Q : A -> Prop) (e : sig2 P Q) : Q (proj1_sig (sig_of_sig2 e)) :=
  match e return Q (proj1_sig (sig_of_sig2 e)) with exist2 _ _ a b c => c end.

Definition projT1 (A : Type) (P : A -> Type) (x : sigT P) : A := match x with existT _ a _ => a end.

Definition projT2 (A : Type) (P : A -> Type) (x : sigT P) : P (projT1 x) :=
  match x return P (projT1 x) with existT _ _ h => h end.

Definition sigT_of_sigT2 (A : Type) (P Q : A -> Type) (X : sigT2 P Q) : sigT P :=
  existT P (let (a, _, _) := X in a) (let (x, p, _) as s return (P (let (a, _, _) := s in a)) := X in p).

Definition projT3 (A : Type) (P Q : A -> Type) (e : sigT2 P Q) : Q (projT1 (sigT_of_sigT2 e)) :=
  match e return Q (projT1 (sigT_of_sigT2 e)) with existT2 _ _ a b c => c end.

(** * Conversions *)

Definition sig_of_sigT (A : Type) (P : A -> Prop) (X : sigT P) : sig P := exist P (projT1 X) (projT2 X).

Definition sigT_of_sig (A : Type) (P : A -> Prop) (X : sig P) : sigT P := existT P (proj1_sig X) (proj2_sig X).

Definition sig2_of_sigT2 (A : Type) (P Q : A -> Prop) (X : sigT2 P Q) : sig2 P Q :=
  exist2 P Q (projT1 (sigT_of_sigT2 X)) (projT2 (sigT_of_sigT2 X)) (projT3 X).

Definition sigT2_of_sig2 (A : Type) (P Q : A -> Prop) (X : sig2 P Q) : sigT2 P Q :=
  existT2 P Q (proj1_sig (sig_of_sig2 X)) (proj2_sig (sig_of_sig2 X)) (proj3_sig X).

Definition ex_of_sig (A : Type) (P : A -> Prop) (X : sig P) : ex P := ex_intro P (proj1_sig X) (proj2_sig X).

Definition ex_of_sigT (A : Type) (P : A -> Prop) (X : sigT P) : ex P := ex_of_sig (sig_of_sigT X).

Definition ex2_of_sig2 (A : Type) (P Q : A -> Prop) (X : sig2 P Q) : ex2 P Q :=
  ex_intro2 P Q (proj1_sig (sig_of_sig2 X)) (proj2_sig (sig_of_sig2 X)) (proj3_sig X).

Definition ex2_of_sigT2 (A : Type) (P Q : A -> Prop) (X : sigT2 P Q) : ex2 P Q := ex2_of_sig2 (sig2_of_sigT2 X).

Definition sigT_of_prod (A B : Type) (p : A * B) := existT (fun _ : A => B) (fst p) (snd p).

Definition prod_of_sigT (A B : Type) (s : { _ : A & B }) : A * B := (projT1 s, projT2 s).

Lemma sigT_prod_sigT (A B : Type) (p : { _ : A & B }) : sigT_of_prod (prod_of_sigT p) = p.
Proof. destruct p. exact eq_refl. Qed.

Lemma prod_sigT_prod (A B : Type) (s : A * B) : prod_of_sigT (sigT_of_prod s) = s.
Proof. destruct s. exact eq_refl. Qed.

Lemma exists_to_inhabited_sig {A P} : (exists x : A, P x) -> inhabited {x : A | P x}.
Proof. intros [x p]. exact (inhabits (exist _ x p)). Qed.

Lemma inhabited_sig_to_exists {A P} : inhabited {x : A | P x} -> exists x : A, P x.
Proof. intros [s]. exact (ex_of_sig s). Qed.

(** * Decisions *)

Inductive sumbool (A B : Prop) : Set := left : A -> sumbool A B | right : B -> sumbool A B.
Notation "{ A } + { B }" := (sumbool A B) : type_scope.
Add Printing If sumbool.
Arguments left {A B} _, [A] B _.
Arguments right {A B} _, A [B] _.

Inductive sumor (A : Type) (B : Prop) : Type := inleft : A -> sumor A B | inright : B -> sumor A B.
Notation "A + { B }" := (sumor A B) : type_scope.
Add Printing If sumor.
Arguments inleft {A B} _, [A] B _.
Arguments inright {A B} _, A [B] _.

#[global] Hint Resolve left right inleft inright exist exist2 existT existT2 : core.

(** * Choice *)

Definition Choice : forall (S S' : Set) (R : S -> S' -> Prop),
    (forall x : S, {y : S' | R x y}) -> {f : S -> S' | forall z : S, R z (f z)} :=
  fun S S' R H => exist (fun f => forall z, R z (f z)) (fun z => proj1_sig (H z)) (fun z => proj2_sig (H z)).

Definition Choice2 : forall (S S' : Set) (R' : S -> S' -> Set),
    (forall x : S, {y : S' & R' x y}) -> {f : S -> S' & forall z : S, R' z (f z)} :=
  fun S S' R H => existT (fun f => forall z, R z (f z)) (fun z => projT1 (H z)) (fun z => projT2 (H z)).

Lemma bool_choice (S : Set) (R1 R2 : S -> Prop) :
  (forall x : S, {R1 x} + {R2 x}) -> {f : S -> bool | forall x : S, f x = true /\ R1 x \/ f x = false /\ R2 x}.
Proof. intro H. exists (fun x => if H x then true else false). intro x. destruct (H x); auto. Defined.

Lemma dependent_choice (X : Set) (R : X -> X -> Prop) :
  (forall x : X, {y | R x y}) -> forall x0, {f : nat -> X | f O = x0 /\ forall n, R (f n) (f (S n))}.
Proof.
  intros H x0. exists (nat_rec (fun _ => X) x0 (fun _ x => proj1_sig (H x))).
  split; [exact eq_refl | intro n; exact (proj2_sig (H _))].
Defined.

Arguments Choice [S S' R] _.
Arguments Choice2 [S S' R'] _.
Arguments bool_choice [S R1 R2] _.
Arguments dependent_choice [X R] _ x0.

(** * Failure *)

Definition Exc (A : Type) := option A.
Definition value (A : Type) := @Some A.
Definition error (A : Type) := @None A.
Arguments error {A}.

Definition except := False_rec.
Arguments except [P] _.

Definition absurd_set : forall (A : Prop) (C : Set), A -> ~ A -> C := fun A C a n => False_rec C (n a).

Module SigTNotations.
  Notation "( x ; y )" := (existT _ x y) (at level 0, format "( x ;  '/  ' y )").
  Notation "x .1" := (projT1 x) (at level 1, left associativity, format "x .1").
  Notation "x .2" := (projT2 x) (at level 1, left associativity, format "x .2").
End SigTNotations.
