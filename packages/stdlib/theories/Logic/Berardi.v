(* Berardi's paradox: the excluded middle makes all proofs of a proposition equal. *)

Require Elimdep.

Set Implicit Arguments.

Section Berardis_paradox.

Hypothesis EM : (P:Prop)P \/ ~P.

Definition IFProp :=
  [P,B:Prop][e1,e2:P]Cases (EM B) of (or_introl _) => e1 | (or_intror _) => e2 end.

Lemma AC_IF : (P,B:Prop)(e1,e2:P)(Q:P->Prop)(B->(Q e1))->(~B->(Q e2))->(Q (IFProp B e1 e2)).
Proof.
  Intros P B e1 e2 Q yes no; Unfold IFProp; Elim (EM B) using or_indd; Assumption.
Qed.

(* Any proposition with two proofs plays the part of the booleans. *)

Variable Bool : Prop.
Variable T : Bool.
Variable F : Bool.

Definition pow [P:Prop] := P->Bool.

(* A retraction, and a pair of functions that is one provided that some retraction exists *)

Section Retracts.

Variable A,B : Prop.

Record retract : Prop := {
  i : A->B;
  j : B->A;
  inv : (a:A)(j (i a))==a
}.

Record retract_cond : Prop := {
  i2 : A->B;
  j2 : B->A;
  inv2 : retract->(a:A)(j2 (i2 a))==a
}.

Scheme retract_cond_indd := Induction for retract_cond Sort Prop.

Lemma AC : (r:retract_cond)retract->(a:A)((j2 r) ((i2 r) a))==a.
Proof.
  Intro r; Elim r using retract_cond_indd; Trivial.
Qed.

End Retracts.

Lemma L1 : (A,B:Prop)(retract_cond (pow A) (pow B)).
Proof.
  Intros A B; Case (EM (retract (pow A) (pow B))).
  Intros (into,back,inverse); Exists into back; Trivial.
  Intro none; Exists [_:(pow A); _:B]F [_:(pow B); _:A]F; Intro some; Case (none some).
Qed.

(* A universe that contains its own power set *)

Definition U := (P:Prop)(pow P).

Definition f : U->(pow U) := [u](u U).

Definition g : (pow U)->U := [h,X]let lX = (j2 (L1 X U)) in let rU = (i2 (L1 U U)) in (lX (rU h)).

Lemma retract_pow_U_U : (retract (pow U) U).
Proof.
  Exists g f; Intro h; Unfold f g; Apply AC.
  Exists [p:(pow U)]p [p:(pow U)]p; Reflexivity.
Qed.

(* Russell's set gives negation a fixed point. *)

Definition Not_b := [b:Bool](IFProp b==T F T).

Definition R : U := (g ([u:U](Not_b (u U u)))).

Lemma not_has_fixpoint : (R R)==(Not_b (R R)).
Proof.
  Unfold 1 R; Unfold g; Rewrite AC; Trivial.
  Exists [p:(pow U)]p [p:(pow U)]p; Reflexivity.
Qed.

Theorem classical_proof_irrelevence : T==F.
Proof.
  Generalize not_has_fixpoint; Unfold Not_b; Apply AC_IF.
  Intros is_true is_false; Case is_true; Exact is_false.
  Intros not_true is_true; Case (not_true is_true).
Qed.

End Berardis_paradox.
