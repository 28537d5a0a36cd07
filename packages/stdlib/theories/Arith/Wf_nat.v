(* [lt] is well founded, and so is any relation that decreases a measure in [nat]. *)

Require Lt.

Section Well_founded_Nat.

Variable A : Set.
Variable f : A->nat.

Definition ltof := [a,b:A](lt (f a) (f b)).

Definition gtof := [a,b:A](gt (f b) (f a)).

Theorem well_founded_ltof : (well_founded A ltof).
Proof.
  Cut (n:nat)(a:A)(lt (f a) n)->(Acc A ltof a).
  Intros bounded a; Exact (bounded (S (f a)) a (lt_n_Sn (f a))).
  Induction n.
  Intros a absurd; Case (lt_n_O (f a) absurd).
  Intros p IH a bound; Apply Acc_intro; Intros b smaller.
  Apply IH; Apply lt_le_trans with (f a); Auto with arith.
Qed.

Theorem well_founded_gtof : (well_founded A gtof).
Proof.
  Exact well_founded_ltof.
Qed.

(* Recursion on a measure *)

Theorem induction_ltof1 : (P:A->Set)((x:A)((y:A)(ltof y x)->(P y))->(P x))->(a:A)(P a).
Proof.
  Exact (well_founded_induction A ltof well_founded_ltof).
Qed.

Theorem induction_gtof1 : (P:A->Set)((x:A)((y:A)(gtof y x)->(P y))->(P x))->(a:A)(P a).
Proof.
  Exact induction_ltof1.
Qed.

Theorem induction_ltof2 : (P:A->Set)((x:A)((y:A)(ltof y x)->(P y))->(P x))->(a:A)(P a).
Proof.
  Exact (well_founded_induction A ltof well_founded_ltof).
Qed.

Theorem induction_gtof2 : (P:A->Set)((x:A)((y:A)(gtof y x)->(P y))->(P x))->(a:A)(P a).
Proof.
  Exact induction_ltof2.
Qed.

(* A relation that decreases the measure *)

Variable R : A->A->Prop.
Hypothesis H_compat : (x,y:A)(R x y)->(lt (f x) (f y)).

Theorem well_founded_lt_compat : (well_founded A R).
Proof.
  Intro a; Elim (well_founded_ltof a); Intros x _ IH.
  Apply Acc_intro; Intros y step; Exact (IH y (H_compat y x step)).
Qed.

End Well_founded_Nat.

(* Strong induction on [nat] *)

Lemma lt_wf : (well_founded nat lt).
Proof.
  Exact (well_founded_ltof nat [n:nat]n).
Qed.

Lemma lt_wf_rec1 : (p:nat)(P:nat->Set)((n:nat)((m:nat)(lt m n)->(P m))->(P n))->(P p).
Proof.
  Intros p P step; Exact (induction_ltof1 nat [n:nat]n P step p).
Qed.

Lemma lt_wf_rec : (p:nat)(P:nat->Set)((n:nat)((m:nat)(lt m n)->(P m))->(P n))->(P p).
Proof.
  Intros p P step; Exact (induction_ltof2 nat [n:nat]n P step p).
Qed.

Lemma lt_wf_ind : (p:nat)(P:nat->Prop)((n:nat)((m:nat)(lt m n)->(P m))->(P n))->(P p).
Proof.
  Intros p P step; Elim (lt_wf p); Auto.
Qed.

Lemma gt_wf_rec : (p:nat)(P:nat->Set)((n:nat)((m:nat)(gt n m)->(P m))->(P n))->(P p).
Proof.
  Exact lt_wf_rec.
Qed.

Lemma gt_wf_ind : (p:nat)(P:nat->Prop)((n:nat)((m:nat)(gt n m)->(P m))->(P n))->(P p).
Proof.
  Exact lt_wf_ind.
Qed.

(* Lexicographic induction on two numbers *)

Lemma lt_wf_double_rec :
  (P:nat->nat->Set)
  ((n,m:nat)((p,q:nat)(lt p n)->(P p q))->((p:nat)(lt p m)->(P n p))->(P n m))->(p,q:nat)(P p q).
Proof.
  Intros P step p; Pattern p; Apply lt_wf_rec; Intros n outer q.
  Pattern q; Apply lt_wf_rec; Auto.
Qed.

Lemma lt_wf_double_ind :
  (P:nat->nat->Prop)
  ((n,m:nat)((p,q:nat)(lt p n)->(P p q))->((p:nat)(lt p m)->(P n p))->(P n m))->(p,q:nat)(P p q).
Proof.
  Intros P step p; Pattern p; Apply lt_wf_ind; Intros n outer q.
  Pattern q; Apply lt_wf_ind; Auto.
Qed.

Hints Resolve lt_wf : arith.
Hints Resolve well_founded_lt_compat : arith.
