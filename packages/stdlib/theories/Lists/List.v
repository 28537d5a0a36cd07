(* Lists over one fixed set [List_Dom]. [PolyList] has lists over any set. *)

Require Le.

Parameter List_Dom : Set.

Definition A := List_Dom.

Inductive list : Set :=
  nil : list
| cons : A->list->list.

(* Concatenation *)

Fixpoint app [l:list] : list->list :=
  [m:list]<list>Cases l of nil => m | (cons a l1) => (cons a (app l1 m)) end.

Lemma app_nil_end : (l:list)l=(app l nil).
Proof.
  Induction l; Simpl; Trivial.
  Intros a m IH; Rewrite <- IH; Reflexivity.
Qed.

Hints Resolve app_nil_end : list v62.

Lemma app_ass : (l,m,n:list)(app (app l m) n)=(app l (app m n)).
Proof.
  Induction l; Simpl; Trivial.
  Intros a k IH m n; Rewrite IH; Reflexivity.
Qed.

Hints Resolve app_ass : list v62.

Lemma ass_app : (l,m,n:list)(app l (app m n))=(app (app l m) n).
Proof.
  Intros; Symmetry; Apply app_ass.
Qed.

Hints Resolve ass_app : list v62.

Definition tail : list->list :=
  [l:list]Cases l of (cons _ m) => m | _ => nil end.

Lemma nil_cons : (a:A)(m:list)~nil=(cons a m).
Proof.
  Intros; Discriminate.
Qed.

(* Length, and the order that it induces *)

Fixpoint length [l:list] : nat :=
  <nat>Cases l of (cons _ m) => (S (length m)) | _ => O end.

Section length_order.

Definition lel := [l,m:list](le (length l) (length m)).

Hints Unfold lel : list.

Variables a,b : A.
Variables l,m,n : list.

Lemma lel_refl : (lel l l).
Proof.
  Unfold lel; Apply le_n.
Qed.

Lemma lel_trans : (lel l m)->(lel m n)->(lel l n).
Proof.
  Unfold lel; Apply le_trans.
Qed.

Lemma lel_cons_cons : (lel l m)->(lel (cons a l) (cons b m)).
Proof.
  Unfold lel; Simpl; Auto with arith.
Qed.

Lemma lel_cons : (lel l m)->(lel l (cons b m)).
Proof.
  Unfold lel; Simpl; Auto with arith.
Qed.

Lemma lel_tail : (lel (cons a l) (cons b m))->(lel l m).
Proof.
  Unfold lel; Simpl; Auto with arith.
Qed.

Lemma lel_nil : (l':list)(lel l' nil)->nil=l'.
Proof.
  Destruct l'; Trivial.
  Intros c k H; Case (le_Sn_O (length k) H).
Qed.

End length_order.

Hints Resolve lel_refl lel_cons_cons lel_cons lel_nil lel_nil nil_cons : list v62.

(* Membership *)

Fixpoint In [a:A;l:list] : Prop :=
  Cases l of nil => False | (cons b m) => (b=a) \/ (In a m) end.

Lemma in_eq : (a:A)(l:list)(In a (cons a l)).
Proof.
  Simpl; Auto.
Qed.

Hints Resolve in_eq : list v62.

Lemma in_cons : (a,b:A)(l:list)(In b l)->(In b (cons a l)).
Proof.
  Simpl; Auto.
Qed.

Hints Resolve in_cons : list v62.

Lemma in_app_or : (l,m:list)(a:A)(In a (app l m))->(In a l) \/ (In a m).
Proof.
  Intros l m a; Elim l; Simpl; Intros; Tauto.
Qed.

Hints Immediate in_app_or : list v62.

Lemma in_or_app : (l,m:list)(a:A)(In a l) \/ (In a m)->(In a (app l m)).
Proof.
  Intros l m a; Elim l; Simpl; Intros; Tauto.
Qed.

Hints Resolve in_or_app : list v62.

(* Inclusion *)

Definition incl := [l,m:list](a:A)(In a l)->(In a m).

Hints Unfold incl : list v62.

Lemma incl_refl : (l:list)(incl l l).
Proof.
  Unfold incl; Auto with list.
Qed.

Hints Resolve incl_refl : list v62.

Lemma incl_tl : (a:A)(l,m:list)(incl l m)->(incl l (cons a m)).
Proof.
  Unfold incl; Auto with list.
Qed.

Hints Immediate incl_tl : list v62.

Lemma incl_tran : (l,m,n:list)(incl l m)->(incl m n)->(incl l n).
Proof.
  Unfold incl; Auto with list.
Qed.

Lemma incl_appl : (l,m,n:list)(incl l n)->(incl l (app n m)).
Proof.
  Unfold incl; Auto with list.
Qed.

Hints Immediate incl_appl : list v62.

Lemma incl_appr : (l,m,n:list)(incl l n)->(incl l (app m n)).
Proof.
  Unfold incl; Auto with list.
Qed.

Hints Immediate incl_appr : list v62.

Lemma incl_cons : (a:A)(l,m:list)(In a m)->(incl l m)->(incl (cons a l) m).
Proof.
  Intros a l m member included b [same | later]; [Case same | Idtac]; Auto.
Qed.

Hints Resolve incl_cons : list v62.

Lemma incl_app : (l,m,n:list)(incl l n)->(incl m n)->(incl (app l m) n).
Proof.
  Intros l m n first second a H; Case (in_app_or l m a H); Auto.
Qed.

Hints Resolve incl_app : list v62.
