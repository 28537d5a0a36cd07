(* The connectives, the quantifiers over sets, and Leibniz's equality. *)

Require Datatypes.

(* Connectives *)

Inductive True : Prop := I : True.

Inductive False : Prop := .

Definition not := [A:Prop]A->False.

Hints Unfold not : core.

Section Conjunction.

Inductive and [A,B:Prop] : Prop := conj : A->B->(and A B).

Variables A,B : Prop.

Theorem proj1 : (and A B)->A.
Proof.
  Intro both; Case both; Intros; Assumption.
Qed.

Theorem proj2 : (and A B)->B.
Proof.
  Intro both; Case both; Intros; Assumption.
Qed.

End Conjunction.

Inductive or [A,B:Prop] : Prop :=
  or_introl : A->(or A B)
| or_intror : B->(or A B).

Definition iff := [P,Q:Prop](and (P->Q) (Q->P)).

Theorem iff_refl : (a:Prop)(iff a a).
Proof.
  Intro a; Split; Intro; Assumption.
Qed.

Theorem iff_trans : (a,b,c:Prop)(iff a b)->(iff b c)->(iff a c).
Proof.
  Intros a b c (ab,ba) (bc,cb); Split; Intro x.
  Exact (bc (ab x)).
  Exact (ba (cb x)).
Qed.

Theorem iff_sym : (a,b:Prop)(iff a b)->(iff b a).
Proof.
  Intros a b (ab,ba); Split; Assumption.
Qed.

Definition IF := [P,Q,R:Prop](or (and P Q) (and (not P) R)).

(* Quantifiers *)

Inductive ex [A:Set; P:A->Prop] : Prop := ex_intro : (x:A)(P x)->(ex A P).

Inductive ex2 [A:Set; P,Q:A->Prop] : Prop := ex_intro2 : (x:A)(P x)->(Q x)->(ex2 A P Q).

Definition all := [A:Set][P:A->Prop](x:A)(P x).

(* Equality *)

Inductive eq [A:Set; x:A] : A->Prop := refl_equal : (eq A x x).

Hints Resolve I conj or_introl or_intror refl_equal : core v62.
Hints Resolve ex_intro ex_intro2 : core v62.

Theorem absurd : (A:Prop)(C:Prop)A->(not A)->C.
Proof.
  Intros A C a not_a; Case (not_a a).
Qed.

Section equality.

Variables A,B : Set.
Variable f : A->B.
Variables x,y,z : A.

Theorem sym_eq : (eq ? x y)->(eq ? y x).
Proof.
  Intro H; Elim H; Apply refl_equal.
Defined.

Opaque sym_eq.

Theorem trans_eq : (eq ? x y)->(eq ? y z)->(eq ? x z).
Proof.
  Intros H H0; Elim H0; Exact H.
Defined.

Opaque trans_eq.

Theorem f_equal : (eq ? x y)->(eq ? (f x) (f y)).
Proof.
  Intro H; Elim H; Apply refl_equal.
Defined.

Opaque f_equal.

Theorem sym_not_eq : (not (eq ? x y))->(not (eq ? y x)).
Proof.
  Intros differ same; Apply differ; Case same; Apply refl_equal.
Qed.

Definition sym_equal := sym_eq.
Definition sym_not_equal := sym_not_eq.
Definition trans_equal := trans_eq.

End equality.

(* [eq] is not eliminated into Type directly, so go through [identity]. *)
Theorem eq_rect : (A:Set)(x:A)(P:A->Type)(P x)->(y:A)(eq ? x y)->(P y).
Proof.
  Intros A x P holds y same.
  Case (eq_rec A x (identity A x) (refl_identity A x) y same); Exact holds.
Qed.

(* [Rewrite ->] finds these three by their names. *)

Definition eq_ind_r : (A:Set)(x:A)(P:A->Prop)(P x)->(y:A)(eq ? y x)->(P y).
Proof.
  Intros A x P H y H0; Case (sym_eq A y x H0); Exact H.
Defined.

Definition eq_rec_r : (A:Set)(x:A)(P:A->Set)(P x)->(y:A)(eq ? y x)->(P y).
Proof.
  Intros A x P H y H0; Case (sym_eq A y x H0); Exact H.
Defined.

Definition eq_rect_r : (A:Set)(x:A)(P:A->Type)(P x)->(y:A)(eq ? y x)->(P y).
Proof.
  Intros A x P H y H0; Elim (sym_eq A y x H0); Exact H.
Defined.

Theorem f_equal2 :
  (A1,A2,B:Set)(f:A1->A2->B)(x1,y1:A1)(x2,y2:A2)
  (eq ? x1 y1)->(eq ? x2 y2)->(eq ? (f x1 x2) (f y1 y2)).
Proof.
  Intros until 1; Case H; Apply (f_equal A2 B (f x1)).
Qed.

Theorem f_equal3 :
  (A1,A2,A3,B:Set)(f:A1->A2->A3->B)(x1,y1:A1)(x2,y2:A2)(x3,y3:A3)
  (eq ? x1 y1)->(eq ? x2 y2)->(eq ? x3 y3)->(eq ? (f x1 x2 x3) (f y1 y2 y3)).
Proof.
  Intros until 1; Case H; Apply (f_equal2 A2 A3 B (f x1)).
Qed.

Theorem f_equal4 :
  (A1,A2,A3,A4,B:Set)(f:A1->A2->A3->A4->B)(x1,y1:A1)(x2,y2:A2)(x3,y3:A3)(x4,y4:A4)
  (eq ? x1 y1)->(eq ? x2 y2)->(eq ? x3 y3)->(eq ? x4 y4)
  ->(eq ? (f x1 x2 x3 x4) (f y1 y2 y3 y4)).
Proof.
  Intros until 1; Case H; Apply (f_equal3 A2 A3 A4 B (f x1)).
Qed.

Theorem f_equal5 :
  (A1,A2,A3,A4,A5,B:Set)(f:A1->A2->A3->A4->A5->B)
  (x1,y1:A1)(x2,y2:A2)(x3,y3:A3)(x4,y4:A4)(x5,y5:A5)
  (eq ? x1 y1)->(eq ? x2 y2)->(eq ? x3 y3)->(eq ? x4 y4)->(eq ? x5 y5)
  ->(eq ? (f x1 x2 x3 x4 x5) (f y1 y2 y3 y4 y5)).
Proof.
  Intros until 1; Case H; Apply (f_equal4 A2 A3 A4 A5 B (f x1)).
Qed.

Hints Immediate sym_eq sym_not_eq : core v62.

Syntactic Definition Ex := ex | 1.
Syntactic Definition Ex2 := ex2 | 1.
Syntactic Definition All := all | 1.
