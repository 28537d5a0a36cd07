(* The axiom that functions with equal values are equal. *)

Axiom functional_extensionality_dep :
  forall {A} {B : A -> Type} (f g : forall x : A, B x), (forall x, f x = g x) -> f = g.

Lemma functional_extensionality {A B} (f g : A -> B) : (forall x, f x = g x) -> f = g.
Proof. exact (@functional_extensionality_dep A (fun _ => B) f g). Qed.

Lemma equal_f {A B : Type} {f g : A -> B} : f = g -> forall x, f x = g x.
Proof. intros [] x. reflexivity. Qed.

Lemma equal_f_dep {A} {B : A -> Type} {f g : forall x : A, B x} : f = g -> forall x, f x = g x.
Proof. intros [] x. reflexivity. Qed.

Lemma eta_expansion {A B} (f : A -> B) : f = fun x => f x.
Proof. reflexivity. Qed.

Lemma eta_expansion_dep {A} {B : A -> Type} (f : forall x : A, B x) : f = fun x => f x.
Proof. reflexivity. Qed.

(** * Products *)

Lemma forall_extensionality {A} {B C : A -> Type} (H : forall x : A, B x = C x) : (forall x, B x) = (forall x, C x).
Proof. destruct (functional_extensionality B C H). reflexivity. Qed.

Lemma forall_extensionalityP {A} {B C : A -> Prop} (H : forall x : A, B x = C x) : (forall x, B x) = (forall x, C x).
Proof. destruct (functional_extensionality B C H). reflexivity. Qed.

Lemma forall_extensionalityS {A} {B C : A -> Set} (H : forall x : A, B x = C x) : (forall x, B x) = (forall x, C x).
Proof. destruct (functional_extensionality B C H). reflexivity. Qed.

(** * Tactics *)

Tactic Notation "extensionality" ident(x) :=
  lazymatch goal with
  | |- ?f = ?g =>
    first
      [ apply (@functional_extensionality _ _ f g)
      | apply (@functional_extensionality_dep _ _ f g)
      | apply forall_extensionalityP
      | apply forall_extensionalityS
      | apply forall_extensionality
      | fail 1 "The goal is not an equation between functions" ];
    intro x
  end.

Tactic Notation "extensionality" "in" hyp(H) := apply functional_extensionality_dep in H.

(** * A version that maps reflexivity to reflexivity *)

Definition functional_extensionality_dep_good {A} {B : A -> Type} (f g : forall x : A, B x)
    (H : forall x, f x = g x) : f = g :=
  eq_trans (eq_sym (functional_extensionality_dep f f (fun _ => eq_refl))) (functional_extensionality_dep f g H).

Lemma functional_extensionality_dep_good_refl {A B} f :
  @functional_extensionality_dep_good A B f f (fun x => eq_refl) = eq_refl.
Proof. apply eq_trans_sym_inv_l. Qed.

(* The values that are equal to those of [f], each with its proof, form a single function. *)
Lemma pointed_values_unique {A} {B : A -> Type} (f : forall a : A, B a) (s : forall a, {b | f a = b}) :
  (fun a => exist (fun b => f a = b) (f a) eq_refl) = s.
Proof. apply functional_extensionality_dep. intro a. destruct (s a) as [b e]. destruct e. reflexivity. Qed.

Definition forall_eq_rect {A B} (f : forall a : A, B a) (P : forall g, (forall a, f a = g a) -> Type)
    (k : P f (fun a => eq_refl)) g H : P g H :=
  let start := fun a => exist (fun b => f a = b) (f a) eq_refl in
  let stop := fun a => exist (fun b => f a = b) (g a) (H a) in
  eq_rect start (fun s => P (fun a => proj1_sig (s a)) (fun a => proj2_sig (s a))) k stop
    (eq_trans (eq_sym (pointed_values_unique f start)) (pointed_values_unique f stop)).

Lemma forall_eq_rect_comp {A B} f P k : @forall_eq_rect A B f P k f (fun a => eq_refl) = k.
Proof. unfold forall_eq_rect. rewrite eq_trans_sym_inv_l. reflexivity. Qed.

Lemma f_equal__functional_extensionality_dep_good {A} {B : A -> Type} {f g} H (a : A) :
  f_equal (fun h : forall x, B x => h a) (@functional_extensionality_dep_good A B f g H) = H a.
Proof.
  revert g H. apply (forall_eq_rect f).
  exact (f_equal (@f_equal _ _ (fun h : forall x, B x => h a) f f) (functional_extensionality_dep_good_refl f)).
Qed.

Lemma f_equal__functional_extensionality_dep_good__fun {A} {B : A -> Type} {f g} H :
  (fun a : A => f_equal (fun h : forall x, B x => h a) (@functional_extensionality_dep_good A B f g H)) = H.
Proof. apply functional_extensionality_dep. exact (f_equal__functional_extensionality_dep_good H). Qed.
