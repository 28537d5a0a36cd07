(* Quantifiers, equalities and pairs over types, as Logic has them over sets. *)

Require Export Logic.
Require LogicSyntax.

(* Quantifiers *)

Definition allT := [A:Type][P:A->Prop](x:A)(P x).

Section universal_quantification.

Variable A : Type.
Variable P : A->Prop.

Theorem inst : (x:A)(allT ? [x](P x))->(P x).
Proof.
  Intros x every; Exact (every x).
Qed.

Theorem gen : (B:Prop)(f:(y:A)B->(P y))B->(allT A P).
Proof.
  Intros B f b y; Exact (f y b).
Qed.

End universal_quantification.

Inductive exT [A:Type; P:A->Prop] : Prop := exT_intro : (x:A)(P x)->(exT A P).

Inductive exT2 [A:Type; P,Q:A->Prop] : Prop := exT_intro2 : (x:A)(P x)->(Q x)->(exT2 A P Q).

(* Equality as a proposition *)

Inductive eqT [A:Type; x:A] : A->Prop := refl_eqT : (eqT A x x).

Hints Resolve refl_eqT exT_intro2 exT_intro : core v62.

Section Equality_is_a_congruence.

Variables A,B : Type.
Variable f : A->B.
Variables x,y,z : A.

Lemma sym_eqT : (eqT ? x y)->(eqT ? y x).
Proof.
  Intro same; Case same; Apply refl_eqT.
Qed.

Lemma trans_eqT : (eqT ? x y)->(eqT ? y z)->(eqT ? x z).
Proof.
  Intros xy yz; Case yz; Exact xy.
Qed.

Lemma congr_eqT : (eqT ? x y)->(eqT ? (f x) (f y)).
Proof.
  Intro same; Case same; Apply refl_eqT.
Qed.

Lemma sym_not_eqT : ~(eqT ? x y)->~(eqT ? y x).
Proof.
  Intros differ same; Apply differ; Case same; Apply refl_eqT.
Qed.

End Equality_is_a_congruence.

Hints Immediate sym_eqT sym_not_eqT : core v62.

Definition eqT_ind_r : (A:Type)(x:A)(P:A->Prop)(P x)->(y:A)(eqT ? y x)->(P y).
Proof.
  Intros A x P H y H0; Case (sym_eqT A y x H0); Exact H.
Defined.

(* Falsity, truth, negation and equality as types *)

Inductive EmptyT : Type := .

Inductive UnitT : Type := IT : UnitT.

Definition notT := [A:Type]A->EmptyT.

Inductive identityT [A:Type; a:A] : A->Type := refl_identityT : (identityT A a a).

Hints Resolve refl_identityT : core v62.

Section IdentityT_is_a_congruence.

Variables A,B : Type.
Variable f : A->B.
Variables x,y,z : A.

Lemma sym_idT : (identityT ? x y)->(identityT ? y x).
Proof.
  Intro same; Case same; Apply refl_identityT.
Qed.

Lemma trans_idT : (identityT ? x y)->(identityT ? y z)->(identityT ? x z).
Proof.
  Intros xy yz; Case yz; Exact xy.
Qed.

Lemma congr_idT : (identityT ? x y)->(identityT ? (f x) (f y)).
Proof.
  Intro same; Case same; Apply refl_identityT.
Qed.

Lemma sym_not_idT : (notT (identityT ? x y))->(notT (identityT ? y x)).
Proof.
  Intros differ same; Apply differ; Case same; Apply refl_identityT.
Qed.

End IdentityT_is_a_congruence.

Definition identityT_ind_r : (A:Type)(a:A)(P:A->Prop)(P a)->(y:A)(identityT ? y a)->(P y).
Proof.
  Intros A x P H y H0; Case (sym_idT A y x H0); Exact H.
Defined.

Definition identityT_rec_r : (A:Type)(a:A)(P:A->Set)(P a)->(y:A)(identityT ? y a)->(P y).
Proof.
  Intros A x P H y H0; Case (sym_idT A y x H0); Exact H.
Defined.

Definition identityT_rect_r : (A:Type)(a:A)(P:A->Type)(P a)->(y:A)(identityT ? y a)->(P y).
Proof.
  Intros A x P H y H0; Case (sym_idT A y x H0); Exact H.
Defined.

(* Pairs *)

Inductive prodT [A,B:Type] : Type := pairT : A->B->(prodT A B).

Section prodT_proj.

Variables A,B : Type.

Definition fstT := [H:(prodT A B)]Cases H of (pairT x _) => x end.
Definition sndT := [H:(prodT A B)]Cases H of (pairT _ y) => y end.

End prodT_proj.

Definition prodT_uncurry : (A,B,C:Type)((prodT A B)->C)->A->B->C :=
  [A,B,C:Type; f:((prodT A B)->C); x:A; y:B](f (pairT A B x y)).

Definition prodT_curry : (A,B,C:Type)(A->B->C)->(prodT A B)->C :=
  [A,B,C:Type; f:(A->B->C); p:(prodT A B)]Cases p of (pairT x y) => (f x y) end.

Hints Immediate sym_idT sym_not_idT : core v62.

Syntactic Definition AllT := allT | 1.
Syntactic Definition ExT := exT | 1.
Syntactic Definition ExT2 := exT2 | 1.

Implicits fstT [1 2].
Implicits sndT [1 2].
Implicits pairT [1 2].
