(* Lists over any set, with the usual functions on them. *)

Require Le.

Section Lists.

Variable A : Set.

Implicit Arguments On.

Inductive list : Set :=
  nil : list
| cons : A->list->list.

(* Concatenation *)

Fixpoint app [l:list] : list->list :=
  [m:list]Cases l of nil => m | (cons a l1) => (cons a (app l1 m)) end.

Infix RIGHTA 7 "^" app.

Lemma app_nil_end : (l:list)l=(l^nil).
Proof.
  Induction l; Simpl; Trivial.
  Intros a m IH; Rewrite <- IH; Reflexivity.
Qed.

Hints Resolve app_nil_end.

Lemma app_ass : (l,m,n:list)((l^m)^ n)=(l^(m^n)).
Proof.
  Induction l; Simpl; Trivial.
  Intros a k IH m n; Rewrite IH; Reflexivity.
Qed.

Hints Resolve app_ass.

Lemma ass_app : (l,m,n:list)(l^(m^n))=((l^m)^n).
Proof.
  Intros; Symmetry; Apply app_ass.
Qed.

Hints Resolve ass_app.

Definition head :=
  [l:list]Cases l of nil => Error | (cons x _) => (Value x) end.

Definition tail : list->list :=
  [l:list]Cases l of nil => nil | (cons a m) => m end.

Lemma nil_cons : (a:A)(m:list)~(nil=(cons a m)).
Proof.
  Intros; Discriminate.
Qed.

Lemma app_comm_cons : (x,y:list)(a:A)(cons a (x^y))=((cons a x)^y).
Proof.
  Reflexivity.
Qed.

Lemma app_eq_nil : (x,y:list)(x^y)=nil->x=nil /\ y=nil.
Proof.
  Destruct x; Simpl; Auto.
  Intros; Discriminate.
Qed.

Lemma app_cons_not_nil : (x,y:list)(a:A)~nil=(x^(cons a y)).
Proof.
  Destruct x; Simpl; Intros; Discriminate.
Qed.

Lemma app_eq_unit :
  (x,y:list)(a:A)(x^y)=(cons a nil)->(x=nil) /\ y=(cons a nil) \/ x=(cons a nil) /\ y=nil.
Proof.
  Destruct x; Simpl; Auto.
  Intros b l y a H; Injection H; Intros rest same; Case (app_eq_nil rest).
  Intros first second; Rewrite first; Rewrite same; Auto.
Qed.

Lemma app_inj_tail : (x,y:list)(a,b:A)(x^(cons a nil))=(y^(cons b nil))->x=y /\ a=b.
Proof.
  Induction x; Destruct y; Simpl.
  Intros a b H; Injection H; Auto.
  Intros c m a b H; Injection H; Intro absurd; Case (app_cons_not_nil absurd).
  Intros b c E; Injection E; Intro absurd; Case (app_cons_not_nil (sym_eq ? ? ? absurd)).
  Intros c m b d E; Injection E; Intros rest same; Case (H m b d rest).
  Intro prefixes; Rewrite same; Rewrite prefixes; Auto.
Qed.

(* Length, and the order that it induces *)

Fixpoint length [l:list] : nat :=
  Cases l of nil => O | (cons _ m) => (S (length m)) end.

Section length_order.

Definition lel := [l,m:list](le (length l) (length m)).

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

Hints Resolve lel_refl lel_cons_cons lel_cons lel_nil lel_nil nil_cons.

(* Membership *)

Fixpoint In [a:A;l:list] : Prop :=
  Cases l of nil => False | (cons b m) => (b=a) \/ (In a m) end.

Lemma in_eq : (a:A)(l:list)(In a (cons a l)).
Proof.
  Simpl; Auto.
Qed.

Hints Resolve in_eq.

Lemma in_cons : (a,b:A)(l:list)(In b l)->(In b (cons a l)).
Proof.
  Simpl; Auto.
Qed.

Hints Resolve in_cons.

Lemma in_nil : (a:A)~(In a nil).
Proof.
  Intros a H; Exact H.
Qed.

Lemma in_inv : (a,b:A)(l:list)(In b (cons a l))->a=b \/ (In b l).
Proof.
  Trivial.
Qed.

Lemma In_dec : ((x,y:A){x=y}+{~x=y})->(a:A)(l:list){(In a l)}+{~(In a l)}.
Proof.
  Intros decide a; Induction l.
  Right; Apply in_nil.
  Intros b m IH; Simpl; Case (decide b a); Auto.
  Case IH; Auto.
  Right; Tauto.
Qed.

Lemma in_app_or : (l,m:list)(a:A)(In a (l^m))->(In a l) \/ (In a m).
Proof.
  Intros l m a; Elim l; Simpl; Intros; Tauto.
Qed.

Hints Immediate in_app_or.

Lemma in_or_app : (l,m:list)(a:A)(In a l) \/ (In a m)->(In a (l^m)).
Proof.
  Intros l m a; Elim l; Simpl; Intros; Tauto.
Qed.

Hints Resolve in_or_app.

(* Inclusion *)

Definition incl := [l,m:list](a:A)(In a l)->(In a m).

Hints Unfold incl.

Lemma incl_refl : (l:list)(incl l l).
Proof.
  Unfold incl; Auto.
Qed.

Hints Resolve incl_refl.

Lemma incl_tl : (a:A)(l,m:list)(incl l m)->(incl l (cons a m)).
Proof.
  Unfold incl; Auto.
Qed.

Hints Immediate incl_tl.

Lemma incl_tran : (l,m,n:list)(incl l m)->(incl m n)->(incl l n).
Proof.
  Unfold incl; Auto.
Qed.

Lemma incl_appl : (l,m,n:list)(incl l n)->(incl l (n^m)).
Proof.
  Unfold incl; Auto.
Qed.

Hints Immediate incl_appl.

Lemma incl_appr : (l,m,n:list)(incl l n)->(incl l (m^n)).
Proof.
  Unfold incl; Auto.
Qed.

Hints Immediate incl_appr.

Lemma incl_cons : (a:A)(l,m:list)(In a m)->(incl l m)->(incl (cons a l) m).
Proof.
  Intros a l m member included b [same | later]; [Case same | Idtac]; Auto.
Qed.

Hints Resolve incl_cons.

Lemma incl_app : (l,m,n:list)(incl l n)->(incl m n)->(incl (l^m) n).
Proof.
  Intros l m n first second a H; Case (in_app_or H); Auto.
Qed.

Hints Resolve incl_app.

(* The element at a position, counted from [O] *)

Fixpoint nth [n:nat; l:list] : A->A :=
  [default]
  Cases n l of
    O (cons x l') => x
  | O other => default
  | (S m) nil => default
  | (S m) (cons x t) => (nth m t default)
  end.

Fixpoint nth_ok [n:nat; l:list] : A->bool :=
  [default]
  Cases n l of
    O (cons x l') => true
  | O other => false
  | (S m) nil => false
  | (S m) (cons x t) => (nth_ok m t default)
  end.

Lemma nth_in_or_default : (n:nat)(l:list)(d:A){(In (nth n l d) l)}+{(nth n l d)=d}.
Proof.
  Induction n; Destruct l; Simpl; Auto.
  Intros a m d; Case (H m d); Auto.
Qed.

Lemma nth_S_cons :
  (n:nat)(l:list)(d:A)(a:A)(In (nth n l d) l)->(In (nth (S n) (cons a l) d) (cons a l)).
Proof.
  Simpl; Auto.
Qed.

Fixpoint nth_error [l:list;n:nat] : (Exc A) :=
  Cases n l of
    O (cons x _) => (Value x)
  | (S n) (cons _ l) => (nth_error l n)
  | _ _ => Error
  end.

Definition nth_default : A->list->nat->A :=
  [default,l,n]Cases (nth_error l n) of (Some x) => x | None => default end.

(* Decidable equality *)

Lemma list_eq_dec : ((x,y:A){x=y}+{~x=y})->(x,y:list){x=y}+{~x=y}.
Proof.
  Intro decide; Induction x; Destruct y; Auto; Try (Right; Discriminate).
  Intros b m; Case (decide a b); Intro heads.
  Case (H m); Intro tails.
  Left; Rewrite heads; Rewrite tails; Reflexivity.
  Right; Intro E; Injection E; Auto.
  Right; Intro E; Injection E; Auto.
Qed.

(* Reversal, and induction from the end of a list *)

Section Reverse_Induction.

Variable leA : A->A->Prop.

Fixpoint rev [l:list] : list :=
  Cases l of nil => nil | (cons x l') => (rev l')^(cons x nil) end.

Lemma distr_rev : (x,y:list)(rev (x^y))=((rev y)^(rev x)).
Proof.
  Induction x; Simpl; Auto.
  Intros a l IH y; Rewrite IH; Apply app_ass.
Qed.

Remark rev_unit : (l:list)(a:A)(rev l^(cons a nil))=(cons a (rev l)).
Proof.
  Intros l a; Exact (distr_rev l (cons a nil)).
Qed.

Lemma idempot_rev : (l:list)(rev (rev l))=l.
Proof.
  Induction l; Simpl; Trivial.
  Intros a m IH; Rewrite rev_unit; Rewrite IH; Reflexivity.
Qed.

Implicit Arguments Off.

Remark rev_list_ind :
  (P:list->Prop)(P nil)->((a:A)(l:list)(P (rev l))->(P (rev (cons a l))))->(l:list)(P (rev l)).
Proof.
  Induction l; Auto.
Qed.

Implicit Arguments On.

Lemma rev_ind : (P:list->Prop)(P nil)->((x:A)(l:list)(P l)->(P l^(cons x nil)))->(l:list)(P l).
Proof.
  Intros P empty step l; Rewrite <- (idempot_rev l); Apply rev_list_ind; Simpl; Auto.
Qed.

End Reverse_Induction.

End Lists.

Hints Resolve nil_cons app_nil_end ass_app app_ass : datatypes v62.
Hints Resolve app_comm_cons app_cons_not_nil : datatypes v62.
Hints Immediate app_eq_nil : datatypes v62.
Hints Resolve app_eq_unit app_inj_tail : datatypes v62.
Hints Resolve lel_refl lel_cons_cons lel_cons lel_nil lel_nil nil_cons : datatypes v62.
Hints Resolve in_eq in_cons in_inv in_nil in_app_or in_or_app : datatypes v62.
Hints Resolve incl_refl incl_tl incl_tran incl_appl incl_appr incl_cons incl_app : datatypes v62.

(* Maps, products and folds *)

Section Functions_on_lists.

Section Map.

Variables A,B : Set.
Variable f : A->B.

Fixpoint map [l:(list A)] : (list B) :=
  Cases l of nil => (nil B) | (cons a t) => (cons (f a) (map t)) end.

End Map.

Lemma in_map : (A,B:Set)(f:A->B)(l:(list A))(x:A)(In x l)->(In (f x) (map f l)).
Proof.
  Induction l; Simpl; Trivial.
  Intros a m IH x [same | later]; [Rewrite same | Idtac]; Auto.
Qed.

Fixpoint flat_map [A,B:Set; f:A->(list B); l:(list A)] : (list B) :=
  Cases l of nil => (nil B) | (cons x t) => (app (f x) (flat_map f t)) end.

Fixpoint list_prod [A:Set; B:Set; l:(list A)] : (list B)->(list A*B) :=
  [l']Cases l of nil => (nil A*B) | (cons x t) => (app (map [y:B](x,y) l') (list_prod t l')) end.

Lemma in_prod_aux : (A:Set)(B:Set)(x:A)(y:B)(l:(list B))(In y l)->(In (x,y) (map [y0:B](x,y0) l)).
Proof.
  Intros A B x y l; Exact (!in_map B A*B [b:B](x,b) l y).
Qed.

Lemma in_prod :
  (A:Set)(B:Set)(l:(list A))(l':(list B))(x:A)(y:B)(In x l)->(In y l')->(In (x,y) (list_prod l l')).
Proof.
  Induction l; Simpl; Trivial.
  Intros a m IH l' x y [same | later] member; Apply in_or_app; Auto.
  Left; Rewrite same; Apply in_prod_aux; Exact member.
Qed.

(* [(list_power l l')] lists the functions from [l] to [l'], each as a list of pairs. *)

Fixpoint list_power [A,B:Set; l:(list A)] : (list B)->(list (list A*B)) :=
  [l']
  Cases l of
    nil => (cons (nil A*B) (nil ?))
  | (cons x t) => (flat_map [f:(list A*B)](map [y:B](cons (x,y) f) l') (list_power t l'))
  end.

Section Fold_Left_Recursor.

Variables A,B : Set.
Variable f : A->B->A.

Fixpoint fold_left [l:(list B)] : A->A :=
  [a0]Cases l of nil => a0 | (cons b t) => (fold_left t (f a0 b)) end.

End Fold_Left_Recursor.

Section Fold_Right_Recursor.

Variables A,B : Set.
Variable f : B->A->A.
Variable a0 : A.

Fixpoint fold_right [l:(list B)] : A :=
  Cases l of nil => a0 | (cons b t) => (f b (fold_right t)) end.

End Fold_Right_Recursor.

End Functions_on_lists.

Implicit Arguments Off.
