(* Where equality is decidable, any two proofs of an equality are equal. No axiom is needed. *)

Set Implicit Arguments.

Require Elimdep.

(* The equalities on sets and on types are in bijection *)

Definition eq2eqT : (A:Set)(x,y:A)x=y->x==y :=
  [A,x,_,eqxy]<[y:A]x==y>Cases eqxy of refl_equal => (refl_eqT ? x) end.

Definition eqT2eq : (A:Set)(x,y:A)x==y->x=y :=
  [A,x,_,eqTxy]<[y:A]x=y>Cases eqTxy of refl_eqT => (refl_equal ? x) end.

Lemma eq_eqT_bij : (A:Set)(x,y:A)(p:x=y)p==(eqT2eq (eq2eqT p)).
Proof.
  Intros A x y p; Elim p using eq_indd; Reflexivity.
Qed.

Lemma eqT_eq_bij : (A:Set)(x,y:A)(p:x==y)p==(eq2eqT (eqT2eq p)).
Proof.
  Intros A x y p; Elim p using eqT_indd; Reflexivity.
Qed.

Section DecidableEqDep.

Variable A : Type.

Local comp [x,y,y':A] : x==y->x==y'->y==y' := [eq1,eq2](eqT_ind ? ? [a]a==y' eq2 ? eq1).

Remark trans_sym_eqT : (x,y:A)(u:x==y)(comp u u)==(refl_eqT ? y).
Proof.
  Intros x y u; Elim u using eqT_indd; Reflexivity.
Qed.

Variable eq_dec : (x,y:A)x==y \/ ~x==y.
Variable x : A.

(* [nu] sends all proofs of an equality to the one that the decision gives. It has a left inverse,
   so there was only one proof to begin with. *)

Local nu [y:A] : x==y->x==y :=
  [u]
  Cases (eq_dec x y) of (or_introl eqxy) => eqxy | (or_intror neqxy) => (False_ind ? (neqxy u)) end.

Local nu_constant : (y:A)(u,v:x==y)(nu u)==(nu v).
Proof.
  Intros y u v; Unfold nu; Elim (eq_dec x y) using or_indd; Trivial.
  Intro differ; Case (differ u).
Qed.

Local nu_inv [y:A] : x==y->x==y := [v](comp (nu (refl_eqT ? x)) v).

Remark nu_left_inv : (y:A)(u:x==y)(nu_inv (nu u))==u.
Proof.
  Intros y u; Elim u using eqT_indd; Unfold nu_inv; Apply trans_sym_eqT.
Qed.

Theorem eq_proofs_unicity : (y:A)(p1,p2:x==y)p1==p2.
Proof.
  Intros y p1 p2; Case (nu_left_inv p1); Case (nu_left_inv p2).
  Case (nu_constant p1 p2); Reflexivity.
Qed.

Theorem K_dec : (P:x==x->Prop)(P (refl_eqT ? x))->(p:x==x)(P p).
Proof.
  Intros P holds p; Case (eq_proofs_unicity (refl_eqT A x) p); Exact holds.
Qed.

(* The second component of a pair whose first is [x], with a default for other pairs *)

Local proj : (P:A->Prop)(ExT P)->(P x)->(P x) :=
  [P,exP,def]
  Cases exP of
    (exT_intro x' prf) =>
      Cases (eq_dec x' x) of (or_introl eqprf) => (eqT_ind ? x' P prf x eqprf) | _ => def end
  end.

Theorem inj_right_pair : (P:A->Prop)(y,y':(P x))(exT_intro ? P x y)==(exT_intro ? P x y')->y==y'.
Proof.
  Intros P y y' same.
  Cut (proj (exT_intro A P x y) y)==(proj (exT_intro A P x y') y).
  Simpl; Elim (eq_dec x x) using or_indd.
  Intro p; Pattern p; Apply K_dec; Trivial.
  Destruct 1; Reflexivity.
  Case same; Reflexivity.
Qed.

End DecidableEqDep.

Theorem K_dec_set :
  (A:Set)((x,y:A){x=y}+{~x=y})->(x:A)(P:x=x->Prop)(P (refl_equal ? x))->(p:x=x)(P p).
Proof.
  Intros A decide x P holds p; Rewrite (eq_eqT_bij p); Pattern (eq2eqT p); Apply K_dec; Trivial.
  Intros a b; Case (decide a b); Intro H.
  Left; Exact (eq2eqT H).
  Right; Intro same; Exact (H (eqT2eq same)).
Qed.
