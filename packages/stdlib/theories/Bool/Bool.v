(* The boolean operations and their laws. Most proofs go through the truth table. *)

(* A boolean as a proposition *)

Definition Is_true :=
  [b:bool](Cases b of true => True | false => False end).

Hints Unfold Is_true : bool.

Lemma Is_true_eq_left : (x:bool)x=true->(Is_true x).
Proof.
  Intros x H; Rewrite H; Exact I.
Qed.

Lemma Is_true_eq_right : (x:bool)true=x->(Is_true x).
Proof.
  Destruct 1; Exact I.
Qed.

Hints Immediate Is_true_eq_right Is_true_eq_left : bool.

(* The two booleans differ *)

Lemma diff_true_false : ~true=false.
Proof.
  Discriminate.
Qed.

Hints Resolve diff_true_false : bool v62.

Lemma diff_false_true : ~false=true.
Proof.
  Discriminate.
Qed.

Hints Resolve diff_false_true : bool v62.

Lemma eq_true_false_abs : (b:bool)b=true->b=false->False.
Proof.
  Destruct b; Intros; Discriminate.
Qed.

Hints Resolve eq_true_false_abs : bool.

Lemma not_true_is_false : (b:bool)~b=true->b=false.
Proof.
  Destruct b; Trivial; Destruct 1; Reflexivity.
Qed.

Lemma not_false_is_true : (b:bool)~b=false->b=true.
Proof.
  Destruct b; Trivial; Destruct 1; Reflexivity.
Qed.

(* Order and equality *)

Definition leb :=
  [b1,b2:bool]Cases b1 of true => b2=true | false => True end.

Hints Unfold leb : bool v62.

Definition eqb : bool->bool->bool :=
  [b1,b2:bool]
  Cases b1 b2 of
    true true => true
  | true false => false
  | false true => false
  | false false => true
  end.

Lemma eqb_refl : (x:bool)(Is_true (eqb x x)).
Proof.
  Destruct x; Exact I.
Qed.

Lemma eqb_eq : (x,y:bool)(Is_true (eqb x y))->x=y.
Proof.
  Destruct x; Destruct y; Trivial; Destruct 1.
Qed.

Lemma Is_true_eq_true : (x:bool)(Is_true x)->x=true.
Proof.
  Destruct x; Trivial; Destruct 1.
Qed.

Lemma Is_true_eq_true2 : (x:bool)x=true->(Is_true x).
Proof.
  Intros x H; Rewrite H; Exact I.
Qed.

Lemma eqb_subst : (P:bool->Prop)(b1,b2:bool)(eqb b1 b2)=true->(P b1)->(P b2).
Proof.
  Destruct b1; Destruct b2; Trivial; Intros; Discriminate.
Qed.

Lemma eqb_reflx : (b:bool)(eqb b b)=true.
Proof.
  Destruct b; Reflexivity.
Qed.

Lemma eqb_prop : (a,b:bool)(eqb a b)=true->a=b.
Proof.
  Destruct a; Destruct b; Auto.
Qed.

(* The connectives *)

Definition ifb : bool->bool->bool->bool :=
  [b1,b2,b3:bool](Cases b1 of true => b2 | false => b3 end).

Definition andb : bool->bool->bool := [b1,b2:bool](ifb b1 b2 false).

Definition orb : bool->bool->bool := [b1,b2:bool](ifb b1 true b2).

Definition implb : bool->bool->bool := [b1,b2:bool](ifb b1 b2 true).

Definition xorb : bool->bool->bool :=
  [b1,b2:bool]
  Cases b1 b2 of
    true true => false
  | true false => true
  | false true => true
  | false false => false
  end.

Definition negb :=
  [b:bool]Cases b of true => false | false => true end.

(* Negation *)

Lemma negb_intro : (b:bool)b=(negb (negb b)).
Proof.
  Destruct b; Reflexivity.
Qed.

Lemma negb_elim : (b:bool)(negb (negb b))=b.
Proof.
  Destruct b; Reflexivity.
Qed.

Lemma negb_orb : (b1,b2:bool)(negb (orb b1 b2))=(andb (negb b1) (negb b2)).
Proof.
  Destruct b1; Reflexivity.
Qed.

Lemma negb_andb : (b1,b2:bool)(negb (andb b1 b2))=(orb (negb b1) (negb b2)).
Proof.
  Destruct b1; Reflexivity.
Qed.

Lemma negb_sym : (b,b':bool)b'=(negb b)->b=(negb b').
Proof.
  Intros b b' H; Rewrite H; Apply negb_intro.
Qed.

Lemma no_fixpoint_negb : (b:bool)~(negb b)=b.
Proof.
  Destruct b; Discriminate.
Qed.

Lemma eqb_negb1 : (b:bool)(eqb (negb b) b)=false.
Proof.
  Destruct b; Reflexivity.
Qed.

Lemma eqb_negb2 : (b:bool)(eqb b (negb b))=false.
Proof.
  Destruct b; Reflexivity.
Qed.

Lemma if_negb : (A:Set)(b:bool)(x,y:A)(if (negb b) then x else y)=(if b then y else x).
Proof.
  Destruct b; Reflexivity.
Qed.

(* Disjunction *)

Lemma orb_prop : (a,b:bool)(orb a b)=true->(a=true) \/ (b=true).
Proof.
  Destruct a; Destruct b; Auto.
Qed.

Lemma orb_prop2 : (a,b:bool)(Is_true (orb a b))->(Is_true a) \/ (Is_true b).
Proof.
  Destruct a; Simpl; Tauto.
Qed.

Lemma orb_true_intro : (b1,b2:bool)(b1=true) \/ (b2=true)->(orb b1 b2)=true.
Proof.
  Destruct b1; Destruct b2; Destruct 1; Trivial.
Qed.

Hints Resolve orb_true_intro : bool v62.

Lemma orb_b_true : (b:bool)(orb b true)=true.
Proof.
  Destruct b; Reflexivity.
Qed.

Hints Resolve orb_b_true : bool v62.

Lemma orb_true_b : (b:bool)(orb true b)=true.
Proof.
  Reflexivity.
Qed.

Lemma orb_true_elim : (b1,b2:bool)(orb b1 b2)=true->{b1=true}+{b2=true}.
Proof.
  Destruct b1; Auto.
Qed.

Lemma orb_false_intro : (b1,b2:bool)b1=false->b2=false->(orb b1 b2)=false.
Proof.
  Destruct b1; Auto.
Qed.

Hints Resolve orb_false_intro : bool v62.

Lemma orb_b_false : (b:bool)(orb b false)=b.
Proof.
  Destruct b; Reflexivity.
Qed.

Hints Resolve orb_b_false : bool v62.

Lemma orb_false_b : (b:bool)(orb false b)=b.
Proof.
  Reflexivity.
Qed.

Hints Resolve orb_false_b : bool v62.

Lemma orb_false_elim : (b1,b2:bool)(orb b1 b2)=false->(b1=false) /\ (b2=false).
Proof.
  Destruct b1; Destruct b2; Auto.
Qed.

Lemma orb_neg_b : (b:bool)(orb b (negb b))=true.
Proof.
  Destruct b; Reflexivity.
Qed.

Hints Resolve orb_neg_b : bool v62.

Lemma orb_sym : (b1,b2:bool)(orb b1 b2)=(orb b2 b1).
Proof.
  Destruct b1; Destruct b2; Reflexivity.
Qed.

Lemma orb_assoc : (b1,b2,b3:bool)(orb b1 (orb b2 b3))=(orb (orb b1 b2) b3).
Proof.
  Destruct b1; Reflexivity.
Qed.

Hints Resolve orb_sym orb_assoc orb_b_false orb_false_b : bool v62.

(* Conjunction *)

Lemma andb_prop : (a,b:bool)(andb a b)=true->(a=true) /\ (b=true).
Proof.
  Destruct a; Destruct b; Auto.
Qed.

Hints Resolve andb_prop : bool v62.

Lemma andb_prop2 : (a,b:bool)(Is_true (andb a b))->(Is_true a) /\ (Is_true b).
Proof.
  Destruct a; Simpl; Tauto.
Qed.

Hints Resolve andb_prop2 : bool v62.

Lemma andb_true_intro : (b1,b2:bool)(b1=true) /\ (b2=true)->(andb b1 b2)=true.
Proof.
  Destruct b1; Destruct 1; Trivial.
Qed.

Hints Resolve andb_true_intro : bool v62.

Lemma andb_true_intro2 : (b1,b2:bool)(Is_true b1)->(Is_true b2)->(Is_true (andb b1 b2)).
Proof.
  Destruct b1; Trivial.
Qed.

Hints Resolve andb_true_intro2 : bool v62.

Lemma andb_false_intro1 : (b1,b2:bool)b1=false->(andb b1 b2)=false.
Proof.
  Destruct b1; Destruct b2; Trivial.
Qed.

Lemma andb_false_intro2 : (b1,b2:bool)b2=false->(andb b1 b2)=false.
Proof.
  Destruct b1; Destruct b2; Trivial.
Qed.

Lemma andb_b_false : (b:bool)(andb b false)=false.
Proof.
  Destruct b; Reflexivity.
Qed.

Lemma andb_false_b : (b:bool)(andb false b)=false.
Proof.
  Reflexivity.
Qed.

Lemma andb_b_true : (b:bool)(andb b true)=b.
Proof.
  Destruct b; Reflexivity.
Qed.

Lemma andb_true_b : (b:bool)(andb true b)=b.
Proof.
  Reflexivity.
Qed.

Lemma andb_false_elim : (b1,b2:bool)(andb b1 b2)=false->{b1=false}+{b2=false}.
Proof.
  Destruct b1; Auto.
Qed.

Hints Resolve andb_false_elim : bool v62.

Lemma andb_neg_b : (b:bool)(andb b (negb b))=false.
Proof.
  Destruct b; Reflexivity.
Qed.

Hints Resolve andb_neg_b : bool v62.

Lemma andb_sym : (b1,b2:bool)(andb b1 b2)=(andb b2 b1).
Proof.
  Destruct b1; Destruct b2; Reflexivity.
Qed.

Lemma andb_assoc : (b1,b2,b3:bool)(andb b1 (andb b2 b3))=(andb (andb b1 b2) b3).
Proof.
  Destruct b1; Reflexivity.
Qed.

Hints Resolve andb_sym andb_assoc : bool v62.

(* Exclusive or *)

Lemma xorb_false : (b:bool)(xorb b false)=b.
Proof.
  Destruct b; Reflexivity.
Qed.

Lemma false_xorb : (b:bool)(xorb false b)=b.
Proof.
  Destruct b; Reflexivity.
Qed.

Lemma xorb_true : (b:bool)(xorb b true)=(negb b).
Proof.
  Destruct b; Reflexivity.
Qed.

Lemma true_xorb : (b:bool)(xorb true b)=(negb b).
Proof.
  Destruct b; Reflexivity.
Qed.

Lemma xorb_nilpotent : (b:bool)(xorb b b)=false.
Proof.
  Destruct b; Reflexivity.
Qed.

Lemma xorb_comm : (b,b':bool)(xorb b b')=(xorb b' b).
Proof.
  Destruct b; Destruct b'; Reflexivity.
Qed.

Lemma xorb_assoc : (b,b',b'':bool)(xorb (xorb b b') b'')=(xorb b (xorb b' b'')).
Proof.
  Destruct b; Destruct b'; Destruct b''; Reflexivity.
Qed.

Lemma xorb_eq : (b,b':bool)(xorb b b')=false->b=b'.
Proof.
  Destruct b; Destruct b'; Auto.
Qed.

Lemma xorb_move_l_r_1 : (b,b',b'':bool)(xorb b b')=b''->b'=(xorb b b'').
Proof.
  Destruct b; Destruct b'; Destruct b''; Auto.
Qed.

Lemma xorb_move_l_r_2 : (b,b',b'':bool)(xorb b b')=b''->b=(xorb b'' b').
Proof.
  Destruct b; Destruct b'; Destruct b''; Auto.
Qed.

Lemma xorb_move_r_l_1 : (b,b',b'':bool)b=(xorb b' b'')->(xorb b' b)=b''.
Proof.
  Destruct b; Destruct b'; Destruct b''; Auto.
Qed.

Lemma xorb_move_r_l_2 : (b,b',b'':bool)b=(xorb b' b'')->(xorb b b'')=b'.
Proof.
  Destruct b; Destruct b'; Destruct b''; Auto.
Qed.

(* Distributivity and absorption *)

Lemma demorgan1 : (b1,b2,b3:bool)(andb b1 (orb b2 b3))=(orb (andb b1 b2) (andb b1 b3)).
Proof.
  Destruct b1; Reflexivity.
Qed.

Lemma demorgan2 : (b1,b2,b3:bool)(andb (orb b1 b2) b3)=(orb (andb b1 b3) (andb b2 b3)).
Proof.
  Destruct b1; Destruct b2; Destruct b3; Reflexivity.
Qed.

Lemma demorgan3 : (b1,b2,b3:bool)(orb b1 (andb b2 b3))=(andb (orb b1 b2) (orb b1 b3)).
Proof.
  Destruct b1; Reflexivity.
Qed.

Lemma demorgan4 : (b1,b2,b3:bool)(orb (andb b1 b2) b3)=(andb (orb b1 b3) (orb b2 b3)).
Proof.
  Destruct b1; Destruct b2; Destruct b3; Reflexivity.
Qed.

Lemma absoption_andb : (b1,b2:bool)(andb b1 (orb b1 b2))=b1.
Proof.
  Destruct b1; Reflexivity.
Qed.

Lemma absoption_orb : (b1,b2:bool)(orb b1 (andb b1 b2))=b1.
Proof.
  Destruct b1; Reflexivity.
Qed.
