(* Well-founded relations, and recursion on them. *)

Require Import Coq.Init.Logic Coq.Init.Datatypes.

Set Implicit Arguments.

Section Accessibility.
  Variable A : Type.
  Variable R : A -> A -> Prop.

  Inductive Acc (x : A) : Prop := Acc_intro : (forall y : A, R y x -> Acc y) -> Acc x.

  Definition Acc_inv : forall x : A, Acc x -> forall y : A, R y x -> Acc y :=
    fun x H => match H with Acc_intro below => below end.

  Definition well_founded := forall a : A, Acc a.

  Scheme Acc_inv_dep := Induction for Acc Sort Prop.

  Hypothesis Rwf : well_founded.

  Definition well_founded_induction_type :
      forall P : A -> Type, (forall x : A, (forall y : A, R y x -> P y) -> P x) -> forall a : A, P a :=
    fun P step a => @Acc_rect P (fun x _ below => step x below) a (Rwf a).

  Definition well_founded_induction :
      forall P : A -> Set, (forall x : A, (forall y : A, R y x -> P y) -> P x) -> forall a : A, P a :=
    fun P => well_founded_induction_type P.

  Definition well_founded_ind :
      forall P : A -> Prop, (forall x : A, (forall y : A, R y x -> P y) -> P x) -> forall a : A, P a :=
    fun P => well_founded_induction_type P.

  Variable P : A -> Type.
  Variable F : forall x : A, (forall y : A, R y x -> P y) -> P x.

  Fixpoint Fix_F (x : A) (a : Acc x) {struct a} : P x :=
    @F x (fun (y : A) (h : R y x) => @Fix_F y (@Acc_inv x a y h)).

  Definition Fix (x : A) := Fix_F (Rwf x).

  Lemma Fix_F_eq (x : A) (r : Acc x) : @F x (fun (y : A) (p : R y x) => @Fix_F y (@Acc_inv x r y p)) = @Fix_F x r.
  Proof. destruct r. exact eq_refl. Qed.

  Hypothesis F_ext : forall (x : A) (f g : forall y : A, R y x -> P y),
    (forall (y : A) (p : R y x), f y p = g y p) -> F f = F g.

  Lemma Fix_F_inv : forall (x : A) (r s : Acc x), Fix_F r = Fix_F s.
  Proof.
    apply (well_founded_ind (fun x => forall r s : Acc x, Fix_F r = Fix_F s)).
    intros x IH [r] [s]. exact (@F_ext x _ _ (fun y p => IH y p (r y p) (s y p))).
  Qed.

  Lemma Fix_eq : forall x : A, Fix x = @F x (fun (y : A) (p : R y x) => Fix y).
  Proof. intro x. exact (Fix_F_inv (Rwf x) (@Acc_intro x (fun y _ => Rwf y))). Qed.
End Accessibility.

Arguments Acc_inv [A R x] _ [y] _, [A R x] _ y _.

Section Pairs.
  Variables A B : Type.
  Variable R : A * B -> A * B -> Prop.
  Variable P : A -> B -> Type.

  Section Step.
    Variable F : forall (x : A) (x' : B), (forall (y : A) (y' : B), R (y, y') (x, x') -> P y y') -> P x x'.

    Fixpoint Fix_F_2 (x : A) (x' : B) (a : Acc R (x, x')) {struct a} : P x x' :=
      @F x x' (fun (y : A) (y' : B) (h : R (y, y') (x, x')) => @Fix_F_2 y y' (@Acc_inv _ R _ a (y, y') h)).
  End Step.

  Definition well_founded_induction_type_2 (Rwf : well_founded R) :
      (forall (x : A) (x' : B), (forall (y : A) (y' : B), R (y, y') (x, x') -> P y y') -> P x x') ->
      forall (a : A) (b : B), P a b :=
    fun F a b => @Fix_F_2 F a b (Rwf (a, b)).
End Pairs.

(* Puts 2^n constructors in front of a proof, so that [Fix] computes even if that proof is opaque. *)
Section Generator.
  Variable A : Type.
  Variable R : A -> A -> Prop.

  Fixpoint Acc_intro_generator (n : nat) (wf : well_founded R) {struct n} : well_founded R :=
    match n with
    | O => wf
    | S n => fun x => Acc_intro x (fun y _ => Acc_intro_generator n (Acc_intro_generator n wf) y)
    end.
End Generator.
