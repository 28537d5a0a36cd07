(* The lexicographic order on the descending lists of a well-founded relation is well founded. *)

Require Eqdep.
Require PolyList.
Require PolyListSyntax.
Require Relation_Operators.
Require Transitive_Closure.

Section Wf_Lexicographic_Exponentiation.

Variable A : Set.
Variable leA : A->A->Prop.

Syntactic Definition Power := (Pow A leA).
Syntactic Definition Lex_Exp := (lex_exp A leA).
Syntactic Definition ltl := (Ltl A leA).
Syntactic Definition Descl := (Desc A leA).
Syntactic Definition List := (list A).
Syntactic Definition Nil := (nil A).
Syntactic Definition Cons := (cons 1!A).

Syntax constr level 1:
  List [ (list A) ] -> ["List"]
| Nil [ (nil A) ] -> ["Nil"]
| Cons [ (cons A) ] -> ["Cons"];
level 10:
  Cons2 [ (cons A $e $l) ] -> ["Cons " $e:L " " $l:L ].

Hints Resolve d_one d_nil t_step.

Syntax constr level 1:
  pair_sig [ (exist (list A) Desc $e $d) ] -> ["<<" $e:L "," $d:L ">>"].

(* Prefixes and the lexicographic order *)

Lemma left_prefix : (x,y,z:List)(ltl x^y z)->(ltl x z).
Proof.
  Induction x.
  Destruct 1; Intros; Apply Lt_nil.
  Simpl; Intros a m IH y z H; Inversion_clear H.
  Apply Lt_hd; Assumption.
  Apply Lt_tl; Apply IH with y; Assumption.
Qed.

Lemma right_prefix : (x,y,z:List)(ltl x y^z)->(ltl x y) \/ (EX y':List | x=(y^y') /\ (ltl y' z)).
Proof.
  Intros x y z; Generalize x; Elim y; Simpl.
  Intros l H; Right; Exists l; Auto.
  Intros a m IH l H; Inversion_clear H.
  Left; Apply Lt_nil.
  Left; Apply Lt_hd; Assumption.
  Case (IH ? H0).
  Left; Apply Lt_tl; Assumption.
  Intros (rest,(same,below)); Right; Exists rest; Rewrite same; Auto.
Qed.

(* [Desc] builds a list from its end. The next remarks take it from its head. *)

Local may_precede := [a:A; l:List]Cases l of nil => True | (cons b _) => (leA b a) end.

Remark may_precede_prefix : (a:A; x,y:List)(may_precede a x^y)->(may_precede a x).
Proof.
  Destruct x; Simpl; Trivial.
Qed.

Remark desc_cons : (a:A; l:List)(Descl l)->(may_precede a l)->(Descl (Cons a l)).
Proof.
  Induction 1; Auto.
  Intros x below; Exact (d_conc A leA x a Nil below (d_one A leA a)).
  Intros x y m below _ IH first; Apply (d_conc A leA x y (Cons a m) below).
  Exact (IH (may_precede_prefix a ? ? first)).
Qed.

Remark desc_uncons :
  (l:List)(Descl l)->Cases l of nil => True | (cons a m) => (may_precede a m) /\ (Descl m) end.
Proof.
  Induction 1; Simpl; Auto.
  Intros x y m below _; Case m; Simpl; Auto.
  Intros a k (first,rest); Split.
  Generalize first; Case k; Trivial.
  Apply d_conc; Assumption.
Qed.

Remark desc_split : (x,y:List)(Descl x^y)->(Descl x) /\ (Descl y).
Proof.
  Induction x; Simpl; Auto.
  Intros a m IH y H; Case (desc_uncons ? H); Intros first rest; Case (IH y rest); Split; Trivial.
  Apply desc_cons; Trivial; Exact (may_precede_prefix a m y first).
Qed.

Lemma desc_prefix : (x:List)(a:A)(Descl x^(Cons a Nil))->(Descl x).
Proof.
  Intros x a H; Case (desc_split ? ? H); Trivial.
Qed.

Lemma desc_tail : (x:List)(a,b:A)(Descl (Cons b (x^(Cons a Nil))))->(clos_trans A leA a b).
Proof.
  Induction x; Simpl.
  Intros a b H; Case (desc_uncons ? H); Simpl; Auto.
  Intros c m IH a b H; Case (desc_uncons ? H); Simpl; Intros; Apply t_trans with c; Auto.
Qed.

Lemma dist_aux : (z:List)(Descl z)->(x,y:List)z=(x^y)->(Descl x) /\ (Descl y).
Proof.
  Intros z H x y same; Apply desc_split; Case same; Exact H.
Qed.

Lemma dist_Desc_concat : (x,y:List)(Descl x^y)->(Descl x) /\ (Descl y).
Proof.
  Exact desc_split.
Qed.

Lemma desc_end :
  (a,b:A)(x:List)
  (Descl x^(Cons a Nil)) /\ (ltl x^(Cons a Nil) (Cons b Nil))->(clos_trans A leA a b).
Proof.
  Destruct x; Simpl.
  Intros (_,H); Inversion_clear H; Auto; Inversion H0.
  Intros c m (descending,H); Inversion_clear H.
  Apply t_trans with c; Auto; Exact (desc_tail m a c descending).
  Inversion H0.
Qed.

Lemma ltl_unit :
  (x:List)(a,b:A)(Descl (x^(Cons a Nil)))->(ltl x^(Cons a Nil) (Cons b Nil))->(ltl x (Cons b Nil)).
Proof.
  Intros x a b _; Apply left_prefix.
Qed.

(* Well-foundedness *)

Lemma acc_app :
  (x1,x2:List)(y1:(Descl x1^x2))
  (Acc Power Lex_Exp (exist List Descl (x1^x2) y1))->(x:List)(y:(Descl x))(ltl x (x1^x2))
  ->(Acc Power Lex_Exp (exist List Descl x y)).
Proof.
  Intros x1 x2 y1 H x y below; Apply (Acc_inv ? ? ? H); Exact below.
Qed.

Local smaller := [x,y:List](Descl x) /\ (ltl x y).

Remark acc_nil : (Acc List smaller Nil).
Proof.
  Apply Acc_intro; Intros l (_,H); Inversion H.
Qed.

(* By induction on the head, then on the tail, which is accessible as it starts lower. *)

Remark acc_cons : (a:A)(Acc A leA a)->(l:List)(Descl (Cons a l))->(Acc List smaller (Cons a l)).
Proof.
  Induction 1; Intros b _ outer l descending; Cut (Acc List smaller l).
  Induction 1; Intros m _ inner; Apply Acc_intro; Intros k (desc_k,below).
  Generalize desc_k; Inversion_clear below; Intro desc_cons_k.
  Exact acc_nil.
  Apply outer; Assumption.
  Apply inner; Case (desc_uncons ? desc_cons_k); Split; Assumption.
  Case (desc_uncons ? descending); Case l; Simpl; Auto.
  Intros; Exact acc_nil.
Qed.

Theorem wf_lex_exp : (well_founded A leA)->(well_founded Power Lex_Exp).
Proof.
  Intros wf (l,descending); Generalize descending; Cut (Acc List smaller l).
  Induction 1; Intros m _ IH desc_m; Apply Acc_intro; Intros (k,desc_k) below.
  Apply IH; Split; Assumption.
  Generalize descending; Case l; Intros; [Exact acc_nil | Apply acc_cons; Trivial].
Qed.

End Wf_Lexicographic_Exponentiation.
