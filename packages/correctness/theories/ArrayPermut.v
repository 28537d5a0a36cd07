(* Permutations of an array, or of a segment of it: the equivalences that exchanges generate. *)

Require ProgInt.
Require Arrays.
Require Export Exchange.
Require Omega.

Implicit Arguments On.

Inductive permut [n:Z; A:Set] : (array n A)->(array n A)->Prop :=
  | exchange_is_permut : (t,t':(array n A))(i,j:Z)(exchange t t' i j) -> (permut t t')
  | permut_refl : (t:(array n A))(permut t t)
  | permut_sym : (t,t':(array n A))(permut t t') -> (permut t' t)
  | permut_trans : (t,t',t'':(array n A))(permut t t') -> (permut t' t'') -> (permut t t'').

Hints Resolve exchange_is_permut permut_refl permut_sym permut_trans : v62 datatypes.

(* Only elements from [g] to [d] are exchanged. *)

Inductive sub_permut [n:Z; A:Set; g,d:Z] : (array n A)->(array n A)->Prop :=
  | exchange_is_sub_permut :
      (t,t':(array n A))(i,j:Z)`g <= i <= d` -> `g <= j <= d` -> (exchange t t' i j) ->
      (sub_permut g d t t')
  | sub_permut_refl : (t:(array n A))(sub_permut g d t t)
  | sub_permut_sym : (t,t':(array n A))(sub_permut g d t t') -> (sub_permut g d t' t)
  | sub_permut_trans :
      (t,t',t'':(array n A))(sub_permut g d t t') -> (sub_permut g d t' t'') ->
      (sub_permut g d t t'').

Hints Resolve exchange_is_sub_permut sub_permut_refl sub_permut_sym sub_permut_trans
  : v62 datatypes.

(* Arrays that agree from [g] to [d] *)

Definition array_id :=
  [n:Z][A:Set][t,t':(array n A)][g,d:Z](i:Z)`g <= i <= d` -> #t[i] = #t'[i].

Lemma array_id_refl : (n:Z)(A:Set)(t:(array n A))(g,d:Z)(array_id t t g d).
Proof.
  Red; Reflexivity.
Qed.

Hints Resolve array_id_refl : v62 datatypes.

Lemma array_id_sym :
  (n:Z)(A:Set)(t,t':(array n A))(g,d:Z)(array_id t t' g d) -> (array_id t' t g d).
Proof.
  Intros n A t t' g d agree i inside; Exact (sym_eq ? ? ? (agree i inside)).
Qed.

Hints Resolve array_id_sym : v62 datatypes.

Lemma array_id_trans :
  (n:Z)(A:Set)(t,t',t'':(array n A))(g,d:Z)
  (array_id t t' g d) -> (array_id t' t'' g d) -> (array_id t t'' g d).
Proof.
  Intros n A t t' t'' g d first second i inside; Rewrite (first i inside); Exact (second i inside).
Qed.

Hints Resolve array_id_trans : v62 datatypes.

(* What lies outside the segment stays in place *)

Lemma sub_permut_id :
  (n:Z)(A:Set)(t,t':(array n A))(g,d:Z)(sub_permut g d t t') ->
  (array_id t t' `0` `g-1`) /\ (array_id t t' `d+1` `n-1`).
Proof.
  Induction 1.
  Intros u u' i j i_inside j_inside (i_fits,j_fits,_,_,elsewhere).
  Split; Intros k outside; Apply elsewhere; Omega.
  Auto with datatypes.
  Intros u u' _ (before,after); Auto with datatypes.
  Intros u u' u'' _ (before,after) _ (before',after'); Split; Apply array_id_trans with u'; Trivial.
Qed.

Hints Resolve sub_permut_id.

Lemma sub_permut_eq :
  (n:Z)(A:Set)(t,t':(array n A))(g,d:Z)(sub_permut g d t t') ->
  (i:Z)(`0 <= i < g` \/ `d < i < n`) -> #t[i]=#t'[i].
Proof.
  Intros n A t t' g d permuted i outside; Case (sub_permut_id permuted); Intros before after.
  Case outside; Intro; [Apply before | Apply after]; Omega.
Qed.

(* Changing the segment *)

Lemma sub_permut_is_permut :
  (n:Z)(A:Set)(t,t':(array n A))(g,d:Z)(sub_permut g d t t') -> (permut t t').
Proof.
  Induction 1; Intros.
  Apply exchange_is_permut with i j; Assumption.
  Apply permut_refl.
  Apply permut_sym; Assumption.
  Apply permut_trans with t'0; Assumption.
Qed.

Hints Resolve sub_permut_is_permut.

Lemma sub_permut_void :
  (N:Z)(A:Set)(t,t':(array N A))(g,g',d,d':Z)
  `d < g` -> (sub_permut g d t t') -> (sub_permut g' d' t t').
Proof.
  Induction 2; Intros.
  Absurd `d < g`; Omega.
  Apply sub_permut_refl.
  Apply sub_permut_sym; Assumption.
  Apply sub_permut_trans with t'0; Assumption.
Qed.

Lemma sub_permut_extension :
  (N:Z)(A:Set)(t,t':(array N A))(g,g',d,d':Z)
  `g' <= g` -> `d <= d'` -> (sub_permut g d t t') -> (sub_permut g' d' t t').
Proof.
  Induction 3; Intros.
  Apply exchange_is_sub_permut with i j; Assumption Orelse Omega.
  Apply sub_permut_refl.
  Apply sub_permut_sym; Assumption.
  Apply sub_permut_trans with t'0; Assumption.
Qed.
