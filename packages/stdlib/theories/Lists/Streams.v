(* Infinite sequences, their extensional equality, and properties that hold sometimes or always. *)

Set Implicit Arguments.

Section Streams.

Variable A : Set.

CoInductive Stream : Set := Cons : A->Stream->Stream.

Definition hd :=
  [x:Stream]Cases x of (Cons a _) => a end.

Definition tl :=
  [x:Stream]Cases x of (Cons _ s) => s end.

Fixpoint Str_nth_tl [n:nat] : Stream->Stream :=
  [s:Stream]Cases n of O => s |(S m) => (Str_nth_tl m (tl s)) end.

Definition Str_nth : nat->Stream->A := [n:nat][s:Stream](hd (Str_nth_tl n s)).

Lemma unfold_Stream : (x:Stream)x=(Cases x of (Cons a s) => (Cons a s) end).
Proof.
  Destruct x; Reflexivity.
Qed.

Lemma tl_nth_tl : (n:nat)(s:Stream)(tl (Str_nth_tl n s))=(Str_nth_tl n (tl s)).
Proof.
  Induction n; Simpl; Trivial.
Qed.

Hints Resolve tl_nth_tl : datatypes v62.

Lemma Str_nth_tl_plus :
  (n,m:nat)(s:Stream)(Str_nth_tl n (Str_nth_tl m s))=(Str_nth_tl (plus n m) s).
Proof.
  Induction n; Simpl; Trivial.
  Intros p IH m s; Rewrite tl_nth_tl; Apply IH.
Qed.

Lemma Str_nth_plus : (n,m:nat)(s:Stream)(Str_nth n (Str_nth_tl m s))=(Str_nth (plus n m) s).
Proof.
  Intros; Unfold Str_nth; Rewrite Str_nth_tl_plus; Reflexivity.
Qed.

(* Extensional equality *)

CoInductive EqSt : Stream->Stream->Prop :=
  eqst : (s1,s2:Stream)(hd s1)=(hd s2)->(EqSt (tl s1) (tl s2))->(EqSt s1 s2).

Meta Definition CoInduction proof :=
  Cofix proof; Intros; Constructor; [Clear proof | Try (Apply proof; Clear proof)].

Theorem EqSt_reflex : (s:Stream)(EqSt s s).
Proof.
  CoInduction again; Reflexivity.
Qed.

Theorem sym_EqSt : (s1:Stream)(s2:Stream)(EqSt s1 s2)->(EqSt s2 s1).
Proof.
  CoInduction again; Case H; Auto.
Qed.

Theorem trans_EqSt : (s1,s2,s3:Stream)(EqSt s1 s2)->(EqSt s2 s3)->(EqSt s1 s3).
Proof.
  Cofix again; Destruct 1; Intros r s heads tails next; Inversion_clear next; Constructor.
  Rewrite heads; Assumption.
  Apply again with (tl s); Assumption.
Qed.

Theorem eqst_ntheq : (n:nat)(s1,s2:Stream)(EqSt s1 s2)->(Str_nth n s1)=(Str_nth n s2).
Proof.
  Unfold Str_nth; Induction n; Simpl; [Idtac | Intros p IH]; Destruct 1; Auto.
Qed.

Theorem ntheq_eqst : (s1,s2:Stream)((n:nat)(Str_nth n s1)=(Str_nth n s2))->(EqSt s1 s2).
Proof.
  CoInduction again.
  Exact (H O).
  Intro n; Exact (H (S n)).
Qed.

(* Properties of some suffix, and of every suffix *)

Section Stream_Properties.

Variable P : Stream->Prop.

Inductive Exists : Stream->Prop :=
  Here : (x:Stream)(P x)->(Exists x)
| Further : (x:Stream)(Exists (tl x))->(Exists x).

CoInductive ForAll : Stream->Prop :=
  forall : (x:Stream)(P x)->(ForAll (tl x))->(ForAll x).

Section Co_Induction_ForAll.

Variable Inv : Stream->Prop.
Hypothesis InvThenP : (x:Stream)(Inv x)->(P x).
Hypothesis InvIsStable : (x:Stream)(Inv x)->(Inv (tl x)).

Theorem ForAll_coind : (x:Stream)(Inv x)->(ForAll x).
Proof.
  CoInduction again; Auto.
Qed.

End Co_Induction_ForAll.

End Stream_Properties.

End Streams.

Section Map.

Variables A,B : Set.
Variable f : A->B.

CoFixpoint map : (Stream A)->(Stream B) := [s:(Stream A)](Cons (f (hd s)) (map (tl s))).

End Map.

Section Constant_Stream.

Variable A : Set.
Variable a : A.

CoFixpoint const : (Stream A) := (Cons a const).

End Constant_Stream.

Unset Implicit Arguments.
