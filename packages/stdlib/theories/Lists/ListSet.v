(* Finite sets as lists, over a set with decidable equality. *)

Require PolyList.

Implicit Arguments On.

Section first_definitions.

Variable A : Set.
Hypothesis Aeq_dec : (x,y:A){x=y}+{~x=y}.

Definition set := (list A).

Definition empty_set := (nil A).

Fixpoint set_add [a:A; x:set] : set :=
  Cases x of
    nil => (cons a (nil A))
  | (cons a1 x1) =>
      Cases (Aeq_dec a a1) of (left _) => (cons a1 x1) | (right _) => (cons a1 (set_add a x1)) end
  end.

Fixpoint set_mem [a:A; x:set] : bool :=
  Cases x of
    nil => false
  | (cons a1 x1) => Cases (Aeq_dec a a1) of (left _) => true | (right _) => (set_mem a x1) end
  end.

Fixpoint set_remove [a:A; x:set] : set :=
  Cases x of
    nil => empty_set
  | (cons a1 x1) =>
      Cases (Aeq_dec a a1) of (left _) => x1 | (right _) => (cons a1 (set_remove a x1)) end
  end.

Fixpoint set_inter [x:set] : set->set :=
  Cases x of
    nil => [y](nil A)
  | (cons a1 x1) => [y]if (set_mem a1 y) then (cons a1 (set_inter x1 y)) else (set_inter x1 y)
  end.

Fixpoint set_union [x,y:set] : set :=
  Cases y of nil => x | (cons a1 y1) => (set_add a1 (set_union x y1)) end.

Fixpoint set_diff [x:set] : set->set :=
  [y]
  Cases x of
    nil => (nil A)
  | (cons a1 x1) => if (set_mem a1 y) then (set_diff x1 y) else (set_add a1 (set_diff x1 y))
  end.

(* Membership *)

Definition set_In : A->set->Prop := (In 1!A).

Lemma set_In_dec : (a:A; x:set){(set_In a x)}+{~(set_In a x)}.
Proof.
  Exact (In_dec Aeq_dec).
Qed.

Lemma set_mem_ind :
  (B:Set)(P:B->Prop)(y,z:B)(a:A)(x:set)
  ((set_In a x)->(P y))->(P z)->(P (if (set_mem a x) then y else z)).
Proof.
  Induction x; Simpl; Trivial.
  Intros b l IH; Case (Aeq_dec a b); Auto.
Qed.

Lemma set_mem_correct1 : (a:A)(x:set)(set_mem a x)=true->(set_In a x).
Proof.
  Induction x; Simpl.
  Intro; Discriminate.
  Intros b l IH; Case (Aeq_dec a b); Auto.
Qed.

Lemma set_mem_correct2 : (a:A)(x:set)(set_In a x)->(set_mem a x)=true.
Proof.
  Induction x; Simpl.
  Destruct 1.
  Intros b l IH; Case (Aeq_dec a b); Trivial.
  Intros differ [same | later]; [Case differ | Idtac]; Auto.
Qed.

Lemma set_mem_complete1 : (a:A)(x:set)(set_mem a x)=false->~(set_In a x).
Proof.
  Intros a x H member; Rewrite (set_mem_correct2 member) in H; Discriminate H.
Qed.

Lemma set_mem_complete2 : (a:A)(x:set)~(set_In a x)->(set_mem a x)=false.
Proof.
  Intros a x absent; Generalize (!set_mem_correct1 a x); Case (set_mem a x); Trivial.
  Intro; Case absent; Auto.
Qed.

(* Adding an element *)

Lemma set_add_intro1 : (a,b:A)(x:set)(set_In a x)->(set_In a (set_add b x)).
Proof.
  Induction x; Simpl; Auto.
  Intros c l IH; Case (Aeq_dec b c); Simpl; Tauto.
Qed.

Lemma set_add_intro2 : (a,b:A)(x:set)a=b->(set_In a (set_add b x)).
Proof.
  Intros a b x same; Case same; Elim x; Simpl; Auto.
  Intros c l IH; Case (Aeq_dec a c); Simpl; Auto.
Qed.

Hints Resolve set_add_intro1 set_add_intro2.

Lemma set_add_intro : (a,b:A)(x:set)a=b \/ (set_In a x)->(set_In a (set_add b x)).
Proof.
  Destruct 1; Auto.
Qed.

Lemma set_add_elim : (a,b:A)(x:set)(set_In a (set_add b x))->a=b \/ (set_In a x).
Proof.
  Induction x; Simpl.
  Destruct 1; Auto.
  Intros c l IH; Case (Aeq_dec b c); Simpl; Tauto.
Qed.

Hints Resolve set_add_intro set_add_elim.

Lemma set_add_not_empty : (a:A)(x:set)~(set_add a x)=empty_set.
Proof.
  Unfold empty_set; Destruct x; Simpl.
  Discriminate.
  Intros b l; Case (Aeq_dec a b); Intro; Discriminate.
Qed.

(* Union *)

Lemma set_union_intro1 : (a:A)(x,y:set)(set_In a x)->(set_In a (set_union x y)).
Proof.
  Induction y; Simpl; Auto.
Qed.

Lemma set_union_intro2 : (a:A)(x,y:set)(set_In a y)->(set_In a (set_union x y)).
Proof.
  Induction y; Simpl.
  Destruct 1.
  Intros b l IH [same | later]; Auto.
Qed.

Hints Resolve set_union_intro2 set_union_intro1.

Lemma set_union_intro : (a:A)(x,y:set)(set_In a x) \/ (set_In a y)->(set_In a (set_union x y)).
Proof.
  Destruct 1; Auto.
Qed.

Lemma set_union_elim : (a:A)(x,y:set)(set_In a (set_union x y))->(set_In a x) \/ (set_In a y).
Proof.
  Induction y; Simpl; Auto.
  Intros b l IH H; Case (set_add_elim H); [Auto | Tauto].
Qed.

(* Intersection *)

Lemma set_inter_intro : (a:A)(x,y:set)(set_In a x)->(set_In a y)->(set_In a (set_inter x y)).
Proof.
  Intros a x y; Elim x; Simpl; Trivial.
  Intros b l IH [same | later] member.
  Rewrite same; Rewrite (set_mem_correct2 member); Simpl; Auto.
  Case (set_mem b y); Simpl; Auto.
Qed.

Lemma set_inter_elim1 : (a:A)(x,y:set)(set_In a (set_inter x y))->(set_In a x).
Proof.
  Intros a x y; Elim x; Simpl; Trivial.
  Intros b l IH; Case (set_mem b y); Simpl; Tauto.
Qed.

Lemma set_inter_elim2 : (a:A)(x,y:set)(set_In a (set_inter x y))->(set_In a y).
Proof.
  Intros a x y; Elim x; Simpl.
  Destruct 1.
  Intros b l IH; Generalize (!set_mem_correct1 b y); Case (set_mem b y); Auto.
  Intros member [same | later]; [Case same | Idtac]; Auto.
Qed.

Hints Resolve set_inter_elim1 set_inter_elim2.

Lemma set_inter_elim : (a:A)(x,y:set)(set_In a (set_inter x y))->(set_In a x) /\ (set_In a y).
Proof.
  Intros a x y H; Exact (conj ? ? (set_inter_elim1 H) (set_inter_elim2 H)).
Qed.

(* Difference *)

Lemma set_diff_intro : (a:A)(x,y:set)(set_In a x)->~(set_In a y)->(set_In a (set_diff x y)).
Proof.
  Intros a x y; Elim x; Simpl; Trivial.
  Intros b l IH [same | later] absent.
  Rewrite same; Rewrite (set_mem_complete2 absent); Auto.
  Case (set_mem b y); Auto.
Qed.

Lemma set_diff_elim1 : (a:A)(x,y:set)(set_In a (set_diff x y))->(set_In a x).
Proof.
  Intros a x y; Elim x; Simpl; Trivial.
  Intros b l IH; Case (set_mem b y); Auto.
  Intro H; Case (set_add_elim H); Auto.
Qed.

End first_definitions.

(* Products, maps and folds *)

Section other_definitions.

Variables A,B : Set.

Definition set_prod : (set A)->(set B)->(set A*B) := (list_prod 1!A 2!B).

Definition set_power : (set A)->(set B)->(set (set A*B)) := (list_power 1!A 2!B).

Definition set_map : (A->B)->(set A)->(set B) := (map 1!A 2!B).

Definition set_fold_left : (B->A->B)->(set A)->B->B := (fold_left 1!B 2!A).

Definition set_fold_right : (A->B->B)->(set A)->B->B := [f][x][b](fold_right f b x).

End other_definitions.

Implicit Arguments Off.
