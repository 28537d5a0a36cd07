(* Functions on lists, specified by their types: head, tail, length, position and search. *)

Require Export PolyList.

Set Implicit Arguments.

Section Lists.

Variable A : Set.

(* Emptiness, head and tail *)

Definition Isnil : (list A)->Prop := [l:(list A)](nil A)=l.

Lemma Isnil_nil : (Isnil (nil A)).
Proof.
  Red; Reflexivity.
Qed.

Hints Resolve Isnil_nil.

Lemma not_Isnil_cons : (a:A)(l:(list A))~(Isnil (cons a l)).
Proof.
  Unfold Isnil; Intros; Discriminate.
Qed.

Hints Resolve Isnil_nil not_Isnil_cons.

Lemma Isnil_dec : (l:(list A)){(Isnil l)}+{~(Isnil l)}.
Proof.
  Destruct l; Auto.
Qed.

Lemma Uncons : (l:(list A)){a:A & {m:(list A) | (cons a m)=l}}+{Isnil l}.
Proof.
  Destruct l; Auto.
  Intros a m; Left; Exists a; Exists m; Reflexivity.
Qed.

Lemma Hd : (l:(list A)){a:A | (EX m:(list A) |(cons a m)=l)}+{Isnil l}.
Proof.
  Destruct l; Auto.
  Intros a m; Left; Exists a; Exists m; Reflexivity.
Qed.

Lemma Tl : (l:(list A)){m:(list A)| (EX a:A |(cons a m)=l) \/ ((Isnil l) /\ (Isnil m))}.
Proof.
  Destruct l.
  Exists (nil A); Auto.
  Intros a m; Exists m; Left; Exists a; Reflexivity.
Qed.

(* Length, with an accumulator *)

Fixpoint Length_l [l:(list A)] : nat->nat :=
  [n:nat]Cases l of nil => n | (cons _ m) => (Length_l m (S n)) end.

Lemma Length_l_pf : (l:(list A))(n:nat){m:nat|(plus n (length l))=m}.
Proof.
  Intros l n; Exists (Length_l l n); Generalize n; Elim l; Simpl; Auto.
  Intros a m IH k; Rewrite <- IH; Simpl; Auto.
Qed.

Lemma Length : (l:(list A)){m:nat|(length l)=m}.
Proof.
  Intro l; Exact (Length_l_pf l O).
Qed.

(* Membership *)

Inductive In_spec [a:A] : (list A)->Prop :=
  in_hd : (l:(list A))(In_spec a (cons a l))
| in_tl : (l:(list A))(b:A)(In a l)->(In_spec a (cons b l)).

Hints Resolve in_hd in_tl.
Hints Unfold In.
Hints Resolve in_cons.

Theorem In_In_spec : (a:A)(l:(list A))(In a l) <-> (In_spec a l).
Proof.
  Split.
  Case l; [Destruct 1 | Intros b m [same | later]; [Rewrite same | Idtac]; Auto].
  Destruct 1; Auto.
Qed.

Inductive AllS [P:A->Prop] : (list A)->Prop :=
  allS_nil : (AllS P (nil A))
| allS_cons : (a:A)(l:(list A))(P a)->(AllS P l)->(AllS P (cons a l)).

Hints Resolve allS_nil allS_cons.

Hypothesis eqA_dec : (a,b:A){a=b}+{~a=b}.

Fixpoint mem [a:A; l:(list A)] : bool :=
  Cases l of nil => false | (cons b m) => if (eqA_dec a b) then [H]true else [H](mem a m) end.

Hints Unfold In.

Lemma Mem : (a:A)(l:(list A)){(In a l)}+{(AllS [b:A]~b=a l)}.
Proof.
  Induction l; Auto.
  Intros b m IH; Simpl; Case (eqA_dec a b); Auto.
  Case IH; Auto.
Qed.

(* Positions, counted from 1 *)

Require Le.
Require Lt.

Inductive nth_spec : (list A)->nat->A->Prop :=
  nth_spec_O : (a:A)(l:(list A))(nth_spec (cons a l) (S O) a)
| nth_spec_S : (n:nat)(a,b:A)(l:(list A))(nth_spec l n a)->(nth_spec (cons b l) (S n) a).

Hints Resolve nth_spec_O nth_spec_S.

Inductive fst_nth_spec : (list A)->nat->A->Prop :=
  fst_nth_O : (a:A)(l:(list A))(fst_nth_spec (cons a l) (S O) a)
| fst_nth_S :
    (n:nat)(a,b:A)(l:(list A))~a=b->(fst_nth_spec l n a)->(fst_nth_spec (cons b l) (S n) a).

Hints Resolve fst_nth_O fst_nth_S.

Lemma fst_nth_nth : (l:(list A))(n:nat)(a:A)(fst_nth_spec l n a)->(nth_spec l n a).
Proof.
  Induction 1; Auto.
Qed.

Hints Immediate fst_nth_nth.

Lemma nth_lt_O : (l:(list A))(n:nat)(a:A)(nth_spec l n a)->(lt O n).
Proof.
  Destruct 1; Auto with arith.
Qed.

Lemma nth_le_length : (l:(list A))(n:nat)(a:A)(nth_spec l n a)->(le n (length l)).
Proof.
  Induction 1; Simpl; Auto with arith.
Qed.

Fixpoint Nth_func [l:(list A)] : nat->(Exc A) :=
  [n:nat]
  Cases l n of
    (cons a _) (S O) => (value A a)
  | (cons _ l') (S (S p)) => (Nth_func l' (S p))
  | _ _ => Error
  end.

Lemma Nth : (l:(list A))(n:nat){a:A|(nth_spec l n a)}+{(n=O) \/ (lt (length l) n)}.
Proof.
  Induction l.
  Destruct n; Simpl; Auto with arith.
  Intros a m IH; Destruct n; Auto.
  Destruct n0.
  Left; Exists a; Trivial.
  Intro p; Case (IH (S p)).
  Intros (b,found); Left; Exists b; Auto.
  Intro beyond; Right; Right; Case beyond; Simpl; Auto with arith.
  Intro; Discriminate.
Qed.

Lemma Item : (l:(list A))(n:nat){a:A|(nth_spec l (S n) a)}+{(le (length l) n)}.
Proof.
  Intros l n; Case (Nth l (S n)); Auto.
  Intro beyond; Right; Case beyond; Auto with arith.
  Intro; Discriminate.
Qed.

Require Minus.
Require DecBool.

Fixpoint index_p [a:A;l:(list A)] : nat->(Exc nat) :=
  Cases l of
    nil => [p]Error
  | (cons b m) => [p](ifdec (eqA_dec a b) (Value p) (index_p a m (S p)))
  end.

Lemma Index_p :
  (a:A)(l:(list A))(p:nat){n:nat|(fst_nth_spec l (minus (S n) p) a)}+{(AllS [b:A]~a=b l)}.
Proof.
  Induction l; Auto.
  Intros b m IH p; Case (eqA_dec a b); Intro compared.
  Left; Exists p; Rewrite <- minus_Sn_m; Trivial.
  Rewrite <- minus_n_n; Rewrite compared; Trivial.
  Case (IH (S p)); Auto.
  Intros (n,found); Left; Exists n; Rewrite <- minus_Sn_m; Auto.
  Apply lt_le_weak; Apply lt_O_minus_lt; Exact (nth_lt_O (fst_nth_nth found)).
Qed.

Lemma Index : (a:A)(l:(list A)){n:nat|(fst_nth_spec l n a)}+{(AllS [b:A]~a=b l)}.
Proof.
  Intros a l; Case (Index_p a l (S O)); Auto.
  Intros (n,found); Left; Exists n; Rewrite (minus_n_O n); Exact found.
Qed.

(* Searching for an element with a property *)

Section Find_sec.

Variable R,P : A->Prop.

Inductive InR : (list A)->Prop :=
  inR_hd : (a:A)(l:(list A))(R a)->(InR (cons a l))
| inR_tl : (a:A)(l:(list A))(InR l)->(InR (cons a l)).

Hints Resolve inR_hd inR_tl.

Definition InR_inv :=
  [l:(list A)]Cases l of nil => False | (cons b m) => (R b) \/ (InR m) end.

Lemma InR_INV : (l:(list A))(InR l)->(InR_inv l).
Proof.
  Destruct 1; Simpl; Auto.
Qed.

Lemma InR_cons_inv : (a:A)(l:(list A))(InR (cons a l))->(R a) \/ (InR l).
Proof.
  Intros a l H; Exact (InR_INV H).
Qed.

Lemma InR_or_app : (l,m:(list A))(InR l) \/ (InR m)->(InR (app l m)).
Proof.
  Intros l m [first | second]; [Elim first | Elim l]; Simpl; Auto.
Qed.

Lemma InR_app_or : (l,m:(list A))(InR (app l m))->(InR l) \/ (InR m).
Proof.
  Intros l m; Elim l; Simpl; Auto.
  Intros a k IH H; Case (InR_cons_inv H); Auto.
  Intro later; Case (IH later); Auto.
Qed.

Hypothesis RS_dec : (a:A){(R a)}+{(P a)}.

Fixpoint find [l:(list A)] : (Exc A) :=
  Cases l of nil => Error | (cons a m) => (ifdec (RS_dec a) (Value a) (find m)) end.

Lemma Find : (l:(list A)){a:A | (In a l) & (R a)}+{(AllS P l)}.
Proof.
  Induction l; Auto.
  Intros a m IH; Case (RS_dec a); Intro tested.
  Left; Exists a; Simpl; Auto.
  Case IH; Auto.
  Intros (b,member,holds); Left; Exists b; Auto.
Qed.

Variable B : Set.
Variable T : A->B->Prop.
Variable TS_dec : (a:A){c:B| (T a c)}+{(P a)}.

Fixpoint try_find [l:(list A)] : (Exc B) :=
  Cases l of
    nil => Error
  | (cons a l1) =>
      Cases (TS_dec a) of (inleft (exist c _)) => (Value c) | (inright _) => (try_find l1) end
  end.

Lemma Try_find : (l:(list A)){c:B|(EX a:A |(In a l) & (T a c))}+{(AllS P l)}.
Proof.
  Induction l; Auto.
  Intros a m IH; Case (TS_dec a).
  Intros (c,related); Left; Exists c; Exists a; Simpl; Auto.
  Case IH; Auto.
  Intros (c,found) _; Left; Exists c; Case found; Intro b; Exists b; Auto.
Qed.

End Find_sec.

(* Association lists *)

Section Assoc_sec.

Variable B : Set.

Fixpoint assoc [a:A;l:(list A*B)] : (Exc B) :=
  Cases l of nil => Error | (cons (a',b) m) => (ifdec (eqA_dec a a') (Value b) (assoc a m)) end.

Inductive AllS_assoc [P:A->Prop] : (list A*B)->Prop :=
  allS_assoc_nil : (AllS_assoc P (nil A*B))
| allS_assoc_cons : (a:A)(b:B)(l:(list A*B))(P a)->(AllS_assoc P l)->(AllS_assoc P (cons (a,b) l)).

Hints Resolve allS_assoc_nil allS_assoc_cons.

Lemma Assoc : (a:A)(l:(list A*B))B+{(AllS_assoc [a':A]~(a=a') l)}.
Proof.
  Induction l; Auto.
  Intros (key,b) m IH; Case (eqA_dec a key); Intro compared.
  Left; Exact b.
  Case IH; Auto.
Qed.

End Assoc_sec.

End Lists.

Hints Resolve Isnil_nil not_Isnil_cons in_hd in_tl in_cons allS_nil allS_cons : datatypes.
Hints Immediate fst_nth_nth : datatypes.
