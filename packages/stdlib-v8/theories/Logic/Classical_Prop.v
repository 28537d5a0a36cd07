(* The axiom of the excluded middle, and its propositional consequences. *)

Require Export Coq.Logic.EqdepFacts.

Axiom classic : forall P : Prop, P \/ ~ P.

Lemma NNPP (p : Prop) : ~ ~ p -> p.
Proof. destruct (classic p); tauto. Qed.

Lemma Peirce (P : Prop) : ((P -> False) -> P) -> P.
Proof. destruct (classic P); tauto. Qed.

Lemma not_imply_elim (P Q : Prop) : ~ (P -> Q) -> P.
Proof. destruct (classic P); tauto. Qed.

Lemma imply_to_or (P Q : Prop) : (P -> Q) -> ~ P \/ Q.
Proof. destruct (classic P); tauto. Qed.

Lemma imply_to_and (P Q : Prop) : ~ (P -> Q) -> P /\ ~ Q.
Proof. destruct (classic P); tauto. Qed.

Lemma not_and_or (P Q : Prop) : ~ (P /\ Q) -> ~ P \/ ~ Q.
Proof. destruct (classic P); tauto. Qed.

Lemma not_imply_elim2 (P Q : Prop) : ~ (P -> Q) -> ~ Q.
Proof. tauto. Qed.

Lemma or_to_imply (P Q : Prop) : ~ P \/ Q -> P -> Q.
Proof. tauto. Qed.

Lemma or_not_and (P Q : Prop) : ~ P \/ ~ Q -> ~ (P /\ Q).
Proof. tauto. Qed.

Lemma not_or_and (P Q : Prop) : ~ (P \/ Q) -> ~ P /\ ~ Q.
Proof. tauto. Qed.

Lemma and_not_or (P Q : Prop) : ~ P /\ ~ Q -> ~ (P \/ Q).
Proof. tauto. Qed.

Lemma imply_and_or (P Q : Prop) : (P -> Q) -> P \/ Q -> Q.
Proof. tauto. Qed.

Lemma imply_and_or2 (P Q R : Prop) : (P -> Q) -> P \/ R -> Q \/ R.
Proof. tauto. Qed.

Ltac classical_right :=
  lazymatch goal with |- ?P \/ _ => case (classic P); intro; [left; assumption | right] end.

Ltac classical_left :=
  lazymatch goal with |- _ \/ ?P => case (classic P); intro; [right; assumption | left] end.

(** * Proof irrelevance *)

(* Barbanera and Berardi's argument. With two distinct proofs of [P], there is a proposition [universe] of which
   [universe -> P] is a retract, and Russell's paradox follows. *)
Module Irrelevance.
  Inductive retract (A B : Prop) : Prop :=
    retraction : forall (into : A -> B) (back : B -> A), (forall a, back (into a) = a) -> retract A B.

  Section TwoProofs.
    Variable P : Prop.
    Variables p1 p2 : P.

    Definition universe : Prop := forall X : Prop, X -> P.

    Definition lift (h : universe -> P) : universe -> P :=
      match classic (retract (universe -> P) (universe -> P)) with
      | or_introl (retraction _ _ into _ _) => into h
      | or_intror _ => h
      end.

    Definition lower (h : universe -> P) : universe := fun X =>
      match classic (retract (X -> P) (universe -> P)) with
      | or_introl (retraction _ _ _ back _) => back h
      | or_intror _ => fun _ => p1
      end.

    Definition flip (p : P) : P := match classic (p = p1) with or_introl _ => p2 | or_intror _ => p1 end.

    Definition russell : universe := lower (lift (fun u => flip (u universe u))).
  End TwoProofs.

  Lemma lower_lift (P : Prop) (p1 : P) (h : universe P -> P) : lower P p1 (lift P h) (universe P) = h.
  Proof.
    unfold lower, lift. destruct (classic (retract (universe P -> P) (universe P -> P))) as [[into back inverse] | N].
    - apply inverse.
    - destruct (N (retraction _ _ (fun k => k) (fun k => k) (fun k => eq_refl))).
  Qed.

  Lemma flip_fixpoint (P : Prop) (p1 p2 p : P) : p = flip P p1 p2 p -> p1 = p2.
  Proof. unfold flip. destruct (classic (p = p1)) as [E | N]; intro F; [exact (eq_stepl F E) | destruct (N F)]. Qed.
End Irrelevance.

Lemma proof_irrelevance (P : Prop) (p1 p2 : P) : p1 = p2.
Proof.
  pose (r := Irrelevance.russell P p1 p2). apply (Irrelevance.flip_fixpoint P p1 p2 (r _ r)).
  exact (f_equal (fun h => h r) (Irrelevance.lower_lift P p1 (fun u => Irrelevance.flip P p1 p2 (u _ u)))).
Qed.

Module Eq_rect_eq.
  Lemma eq_rect_eq : forall (U : Type) (p : U) (Q : U -> Type) (x : Q p) (h : p = p), x = eq_rect p Q x p h.
  Proof. intros U p Q x h. rewrite (proof_irrelevance _ h eq_refl). reflexivity. Qed.
End Eq_rect_eq.

Module Export EqdepTheory.

  Lemma eq_rect_eq (U : Type) (p : U) (Q : U -> Type) (x : Q p) (h : p = p) : x = eq_rect p Q x p h.
  Proof. apply Eq_rect_eq.eq_rect_eq. Qed.

  Lemma eq_rec_eq (U : Type) (p : U) (Q : U -> Set) (x : Q p) (h : p = p) : x = eq_rec p Q x p h.
  Proof. exact (eq_rect_eq U p Q x h). Qed.

  Lemma eq_dep_eq (U : Type) (P : U -> Type) (p : U) (x y : P p) : eq_dep U P p x p y -> x = y.
  Proof. exact (eq_rect_eq__eq_dep_eq U (eq_rect_eq U) P p x y). Qed.

  Lemma UIP (U : Type) (x y : U) (p1 p2 : x = y) : p1 = p2.
  Proof. exact (eq_dep_eq__UIP U (eq_dep_eq U) x y p1 p2). Qed.

  Lemma UIP_refl (U : Type) (x : U) (p : x = x) : p = eq_refl.
  Proof. apply UIP. Qed.

  Lemma Streicher_K (U : Type) (x : U) (P : x = x -> Prop) : P eq_refl -> forall p : x = x, P p.
  Proof. exact (UIP_refl__Streicher_K U (UIP_refl U) x P). Qed.

  Lemma inj_pair2 (U : Type) (P : U -> Type) (p : U) (x y : P p) : existT P p x = existT P p y -> x = y.
  Proof. exact (eq_dep_eq__inj_pair2 U (eq_dep_eq U) P p x y). Qed.

  Notation inj_pairT2 := inj_pair2.
End EqdepTheory.
