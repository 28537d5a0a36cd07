(* Sets that specify programs: values that come with proofs, decisions, and failure. *)

Require Datatypes.
Require Logic.
Require LogicSyntax.

(* Subsets and dependent pairs *)

Inductive sig [A:Set; P:A->Prop] : Set := exist : (x:A)(P x)->(sig A P).

Inductive sig2 [A:Set; P,Q:A->Prop] : Set := exist2 : (x:A)(P x)->(Q x)->(sig2 A P Q).

Inductive sigS [A:Set; P:A->Set] : Set := existS : (x:A)(P x)->(sigS A P).

Inductive sigS2 [A:Set; P,Q:A->Set] : Set := existS2 : (x:A)(P x)->(Q x)->(sigS2 A P Q).

Add Printing Let sig.
Add Printing Let sig2.
Add Printing Let sigS.
Add Printing Let sigS2.

Section Subset_projections.

Variable A : Set.
Variable P : A->Prop.

Definition proj1_sig := [e:(sig A P)]Cases e of (exist a b) => a end.

Definition proj2_sig :=
  [e:(sig A P)]<[e:(sig A P)](P (proj1_sig e))>Cases e of (exist a b) => b end.

End Subset_projections.

Section Projections.

Variable A : Set.
Variable P : A->Set.

Definition projS1 := [x:(sigS A P)]Cases x of (existS a _) => a end.

Definition projS2 :=
  [x:(sigS A P)]<[x:(sigS A P)](P (projS1 x))>Cases x of (existS _ h) => h end.

End Projections.

Syntactic Definition ProjS1 := (projS1 ? ?).
Syntactic Definition ProjS2 := (projS2 ? ?).

(* Decisions *)

Inductive sumbool [A,B:Prop] : Set := left : A->(sumbool A B) | right : B->(sumbool A B).

Inductive sumor [A:Set; B:Prop] : Set := inleft : A->(sumor A B) | inright : B->(sumor A B).

(* A proof that a witness can be computed holds a function that computes it. *)
Section Choice_lemmas.

Variables S,S' : Set.
Variable R : S->S'->Prop.
Variable R' : S->S'->Set.
Variables R1,R2 : S->Prop.

Lemma Choice : ((x:S)(sig ? [y:S'](R x y)))->(sig ? [f:S->S'](z:S)(R z (f z))).
Proof.
  Intro find; Exists [z:S](proj1_sig ? ? (find z)).
  Intro z; Exact (proj2_sig ? ? (find z)).
Qed.

Lemma Choice2 : ((x:S)(sigS ? [y:S'](R' x y)))->(sigS ? [f:S->S'](z:S)(R' z (f z))).
Proof.
  Intro find; Exists [z:S](projS1 ? ? (find z)).
  Intro z; Exact (projS2 ? ? (find z)).
Qed.

Lemma bool_choice :
  ((x:S)(sumbool (R1 x) (R2 x)))
  ->(sig ? [f:S->bool](x:S)(((f x)=true /\ (R1 x)) \/ ((f x)=false /\ (R2 x)))).
Proof.
  Intro decide; Exists [x:S]Cases (decide x) of (left _) => true | (right _) => false end.
  Intro x; Case (decide x); Auto.
Qed.

End Choice_lemmas.

(* Failure *)

Definition Exc := option.
Definition value := Some.
Definition error := None.

Syntactic Definition Error := (error ?).
Syntactic Definition Value := (value ?).

Definition Q := [P:Set][b:bool]if b then unit else P.

(* [False] is eliminated into Prop only. It yields [true=false], which is eliminated into Set. *)
Lemma False_rec : (P:Set)False->P.
Proof.
  Intros P impossible; Exact (eq_rec bool true (Q P) tt false (False_ind true=false impossible)).
Qed.

Lemma False_rect : (C:Type)False->C.
Proof.
  Intros C impossible; Case (False_rec Empty_set impossible).
Qed.

Definition except := False_rec.

Syntactic Definition Except := (except ?).

Theorem absurd_set : (A:Prop)(C:Set)A->~A->C.
Proof.
  Intros A C a not_a; Exact (False_rec C (not_a a)).
Qed.

Hints Resolve left right inleft inright : core v62.

(* Dependent pairs of types *)

Inductive sigT [A:Type; P:A->Type] : Type := existT : (x:A)(P x)->(sigT A P).

Section projections_sigT.

Variable A : Type.
Variable P : A->Type.

Definition projT1 := [H:(sigT A P)]Cases H of (existT x _) => x end.

Definition projT2 :=
  [H:(sigT A P)]<[H:(sigT A P)](P (projT1 H))>Cases H of (existT x h) => h end.

End projections_sigT.
