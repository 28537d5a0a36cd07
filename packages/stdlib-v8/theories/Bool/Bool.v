(* The laws of the booleans, and their reflection of propositions. *)

Open Scope bool_scope.

Ltac destr_bool := intros; destruct_all bool; simpl in *; trivial; try discriminate.

(* Checks each row of the truth table. *)
Local Ltac table := intros; destruct_all bool; simpl in *;
  first [ reflexivity | discriminate | intuition discriminate ].

Definition eqb (b1 b2 : bool) : bool := if b1 then if b2 then true else false else if b2 then false else true.

Definition ifb (b1 b2 b3 : bool) : bool := if b1 then b2 else b3.

Definition Is_true (b : bool) := if b then True else False.

Inductive reflect (P : Prop) : bool -> Set :=
  | ReflectT : P -> reflect P true
  | ReflectF : ~ P -> reflect P false.

(** * Equality *)

Lemma diff_true_false : true <> false.
Proof. discriminate. Qed.

Lemma diff_false_true : false <> true.
Proof. discriminate. Qed.

Lemma bool_dec (b1 b2 : bool) : {b1 = b2} + {b1 <> b2}.
Proof. destruct b1, b2; first [ left; reflexivity | right; discriminate ]. Defined.

Lemma eq_true_false_abs (b : bool) : b = true -> b = false -> False.
Proof. table. Qed.

Lemma not_true_is_false (b : bool) : b <> true -> b = false.
Proof. table. Qed.

Lemma not_false_is_true (b : bool) : b <> false -> b = true.
Proof. table. Qed.

Lemma not_true_iff_false (b : bool) : b <> true <-> b = false.
Proof. table. Qed.

Lemma not_false_iff_true (b : bool) : b <> false <-> b = true.
Proof. table. Qed.

Lemma eq_iff_eq_true (b1 b2 : bool) : b1 = b2 <-> (b1 = true <-> b2 = true).
Proof. table. Qed.

Lemma eq_true_iff_eq (b1 b2 : bool) : b1 = true <-> b2 = true -> b1 = b2.
Proof. table. Qed.

Lemma absurd_eq_bool (b b' : bool) : False -> b = b'.
Proof. table. Qed.

Lemma absurd_eq_true (b : bool) : False -> b = true.
Proof. table. Qed.

Lemma trans_eq_bool (x y z : bool) : x = y -> y = z -> x = z.
Proof. table. Qed.

Lemma eqb_reflx (b : bool) : eqb b b = true.
Proof. table. Qed.

Lemma eqb_prop (a b : bool) : eqb a b = true -> a = b.
Proof. table. Qed.

Lemma eqb_true_iff (a b : bool) : eqb a b = true <-> a = b.
Proof. table. Qed.

Lemma eqb_false_iff (a b : bool) : eqb a b = false <-> a <> b.
Proof. table. Qed.

Lemma eqb_subst (P : bool -> Prop) (b1 b2 : bool) : eqb b1 b2 = true -> P b1 -> P b2.
Proof. table. Qed.

(** * Negation *)

Lemma negb_involutive (b : bool) : negb (negb b) = b.
Proof. table. Qed.

Lemma negb_involutive_reverse (b : bool) : b = negb (negb b).
Proof. table. Qed.

Lemma negb_sym (b b' : bool) : b' = negb b -> b = negb b'.
Proof. table. Qed.

Lemma no_fixpoint_negb (b : bool) : negb b <> b.
Proof. table. Qed.

Lemma negb_true_iff (b : bool) : negb b = true <-> b = false.
Proof. table. Qed.

Lemma negb_false_iff (b : bool) : negb b = false <-> b = true.
Proof. table. Qed.

Lemma eq_true_negb_classical (b : bool) : negb b <> true -> b = true.
Proof. table. Qed.

Lemma eq_true_not_negb (b : bool) : b <> true -> negb b = true.
Proof. table. Qed.

Lemma eqb_negb1 (b : bool) : eqb (negb b) b = false.
Proof. table. Qed.

Lemma eqb_negb2 (b : bool) : eqb b (negb b) = false.
Proof. table. Qed.

Lemma if_negb (A : Type) (b : bool) (x y : A) : (if negb b then x else y) = (if b then y else x).
Proof. table. Qed.

Lemma negb_if (A : Type) (a a' : A) (b : bool) : (if negb b then a else a') = (if b then a' else a).
Proof. table. Qed.

(** * Conjunction *)

Lemma andb_true_l (b : bool) : true && b = b.
Proof. table. Qed.

Lemma andb_true_r (b : bool) : b && true = b.
Proof. table. Qed.

Lemma andb_false_l (b : bool) : false && b = false.
Proof. table. Qed.

Lemma andb_false_r (b : bool) : b && false = false.
Proof. table. Qed.

Lemma andb_diag (b : bool) : b && b = b.
Proof. table. Qed.

Lemma andb_negb_l (b : bool) : negb b && b = false.
Proof. table. Qed.

Lemma andb_negb_r (b : bool) : b && negb b = false.
Proof. table. Qed.

Lemma andb_comm (b1 b2 : bool) : b1 && b2 = b2 && b1.
Proof. table. Qed.

Lemma andb_assoc (b1 b2 b3 : bool) : b1 && (b2 && b3) = b1 && b2 && b3.
Proof. table. Qed.

Lemma andb_true_iff (b1 b2 : bool) : b1 && b2 = true <-> b1 = true /\ b2 = true.
Proof. table. Qed.

Lemma andb_false_iff (b1 b2 : bool) : b1 && b2 = false <-> b1 = false \/ b2 = false.
Proof. table. Qed.

Lemma andb_false_intro1 (b1 b2 : bool) : b1 = false -> b1 && b2 = false.
Proof. table. Qed.

Lemma andb_false_intro2 (b1 b2 : bool) : b2 = false -> b1 && b2 = false.
Proof. table. Qed.

Lemma andb_if (A : Type) (a a' : A) (b b' : bool) :
  (if b && b' then a else a') = (if b then if b' then a else a' else a').
Proof. table. Qed.

Lemma andb_true_eq (a b : bool) : true = a && b -> true = a /\ true = b.
Proof. destruct a; intro H; [exact (conj eq_refl H) | discriminate H]. Defined.

Lemma andb_false_elim (b1 b2 : bool) : b1 && b2 = false -> {b1 = false} + {b2 = false}.
Proof. destruct b1; intro H; [right | left]; exact H. Defined.

(** * Disjunction *)

Lemma orb_true_l (b : bool) : true || b = true.
Proof. table. Qed.

Lemma orb_true_r (b : bool) : b || true = true.
Proof. table. Qed.

Lemma orb_false_l (b : bool) : false || b = b.
Proof. table. Qed.

Lemma orb_false_r (b : bool) : b || false = b.
Proof. table. Qed.

Lemma orb_diag (b : bool) : b || b = b.
Proof. table. Qed.

Lemma orb_negb_l (b : bool) : negb b || b = true.
Proof. table. Qed.

Lemma orb_negb_r (b : bool) : b || negb b = true.
Proof. table. Qed.

Lemma orb_comm (b1 b2 : bool) : b1 || b2 = b2 || b1.
Proof. table. Qed.

Lemma orb_assoc (b1 b2 b3 : bool) : b1 || (b2 || b3) = b1 || b2 || b3.
Proof. table. Qed.

Lemma orb_true_iff (b1 b2 : bool) : b1 || b2 = true <-> b1 = true \/ b2 = true.
Proof. table. Qed.

Lemma orb_false_iff (b1 b2 : bool) : b1 || b2 = false <-> b1 = false /\ b2 = false.
Proof. table. Qed.

Lemma orb_prop (a b : bool) : a || b = true -> a = true \/ b = true.
Proof. table. Qed.

Lemma orb_true_intro (b1 b2 : bool) : b1 = true \/ b2 = true -> b1 || b2 = true.
Proof. table. Qed.

Lemma orb_false_intro (b1 b2 : bool) : b1 = false -> b2 = false -> b1 || b2 = false.
Proof. table. Qed.

Lemma orb_false_elim (b1 b2 : bool) : b1 || b2 = false -> b1 = false /\ b2 = false.
Proof. table. Qed.

Lemma orb_true_elim (b1 b2 : bool) : b1 || b2 = true -> {b1 = true} + {b2 = true}.
Proof. destruct b1; intro H; [left | right]; exact H. Defined.

(** * Conjunction with disjunction *)

Lemma negb_andb (b1 b2 : bool) : negb (b1 && b2) = negb b1 || negb b2.
Proof. table. Qed.

Lemma negb_orb (b1 b2 : bool) : negb (b1 || b2) = negb b1 && negb b2.
Proof. table. Qed.

Lemma andb_orb_distrib_l (b1 b2 b3 : bool) : (b1 || b2) && b3 = b1 && b3 || b2 && b3.
Proof. table. Qed.

Lemma andb_orb_distrib_r (b1 b2 b3 : bool) : b1 && (b2 || b3) = b1 && b2 || b1 && b3.
Proof. table. Qed.

Lemma orb_andb_distrib_l (b1 b2 b3 : bool) : b1 && b2 || b3 = (b1 || b3) && (b2 || b3).
Proof. table. Qed.

Lemma orb_andb_distrib_r (b1 b2 b3 : bool) : b1 || b2 && b3 = (b1 || b2) && (b1 || b3).
Proof. table. Qed.

Lemma absorption_andb (b1 b2 : bool) : b1 && (b1 || b2) = b1.
Proof. table. Qed.

Lemma absorption_orb (b1 b2 : bool) : b1 || b1 && b2 = b1.
Proof. table. Qed.

(** * Implication *)

Lemma implb_true_l (b : bool) : implb true b = b.
Proof. table. Qed.

Lemma implb_true_r (b : bool) : implb b true = true.
Proof. table. Qed.

Lemma implb_false_l (b : bool) : implb false b = true.
Proof. table. Qed.

Lemma implb_false_r (b : bool) : implb b false = negb b.
Proof. table. Qed.

Lemma implb_same (b : bool) : implb b b = true.
Proof. table. Qed.

Lemma implb_true_iff (b1 b2 : bool) : implb b1 b2 = true <-> (b1 = true -> b2 = true).
Proof. table. Qed.

Lemma implb_false_iff (b1 b2 : bool) : implb b1 b2 = false <-> b1 = true /\ b2 = false.
Proof. table. Qed.

Lemma implb_orb (b1 b2 : bool) : implb b1 b2 = negb b1 || b2.
Proof. table. Qed.

Lemma implb_negb (b1 b2 : bool) : implb (negb b1) b2 = implb (negb b2) b1.
Proof. table. Qed.

Lemma implb_negb_orb (b1 b2 : bool) : implb (negb b1) b2 = b1 || b2.
Proof. table. Qed.

Lemma implb_contrapositive (b1 b2 : bool) : implb (negb b1) (negb b2) = implb b2 b1.
Proof. table. Qed.

Lemma implb_curry (b1 b2 b3 : bool) : implb (b1 && b2) b3 = implb b1 (implb b2 b3).
Proof. table. Qed.

Lemma implb_andb_distrib_r (b1 b2 b3 : bool) : implb b1 (b2 && b3) = implb b1 b2 && implb b1 b3.
Proof. table. Qed.

Lemma implb_orb_distrib_l (b1 b2 b3 : bool) : implb (b1 || b2) b3 = implb b1 b3 && implb b2 b3.
Proof. table. Qed.

Lemma implb_orb_distrib_r (b1 b2 b3 : bool) : implb b1 (b2 || b3) = implb b1 b2 || implb b1 b3.
Proof. table. Qed.

(** * Exclusive disjunction *)

Lemma xorb_false_l (b : bool) : xorb false b = b.
Proof. table. Qed.

Lemma xorb_false_r (b : bool) : xorb b false = b.
Proof. table. Qed.

Lemma xorb_true_l (b : bool) : xorb true b = negb b.
Proof. table. Qed.

Lemma xorb_true_r (b : bool) : xorb b true = negb b.
Proof. table. Qed.

Lemma xorb_nilpotent (b : bool) : xorb b b = false.
Proof. table. Qed.

Lemma xorb_comm (b b' : bool) : xorb b b' = xorb b' b.
Proof. table. Qed.

Lemma xorb_assoc_reverse (b b' b'' : bool) : xorb (xorb b b') b'' = xorb b (xorb b' b'').
Proof. table. Qed.

Lemma xorb_eq (b b' : bool) : xorb b b' = false -> b = b'.
Proof. table. Qed.

Lemma xorb_move_l_r_1 (b b' b'' : bool) : xorb b b' = b'' -> b' = xorb b b''.
Proof. table. Qed.

Lemma xorb_move_l_r_2 (b b' b'' : bool) : xorb b b' = b'' -> b = xorb b'' b'.
Proof. table. Qed.

Lemma xorb_move_r_l_1 (b b' b'' : bool) : b = xorb b' b'' -> xorb b' b = b''.
Proof. table. Qed.

Lemma xorb_move_r_l_2 (b b' b'' : bool) : b = xorb b' b'' -> xorb b b'' = b'.
Proof. table. Qed.

Lemma negb_xorb_l (b b' : bool) : negb (xorb b b') = xorb (negb b) b'.
Proof. table. Qed.

Lemma negb_xorb_r (b b' : bool) : negb (xorb b b') = xorb b (negb b').
Proof. table. Qed.

Lemma xorb_negb_negb (b b' : bool) : xorb (negb b) (negb b') = xorb b b'.
Proof. table. Qed.

(** * Operators that do not evaluate their second argument first *)

Declare Scope lazy_bool_scope.
Notation "a &&& b" := (if a then b else false) (at level 40, left associativity) : lazy_bool_scope.
Notation "a ||| b" := (if a then true else b) (at level 50, left associativity) : lazy_bool_scope.

Lemma andb_lazy_alt (a b : bool) : a && b = if a then b else false.
Proof. reflexivity. Qed.

Lemma orb_lazy_alt (a b : bool) : a || b = if a then true else b.
Proof. reflexivity. Qed.

(** * Booleans as propositions *)

Lemma Is_true_eq_true (x : bool) : Is_true x -> x = true.
Proof. table. Qed.

Lemma Is_true_eq_left (x : bool) : x = true -> Is_true x.
Proof. table. Qed.

Lemma Is_true_eq_right (x : bool) : true = x -> Is_true x.
Proof. table. Qed.

Lemma eqb_refl (x : bool) : Is_true (eqb x x).
Proof. table. Qed.

Lemma eqb_eq (x y : bool) : Is_true (eqb x y) -> x = y.
Proof. table. Qed.

Lemma eq_bool_prop_intro (b1 b2 : bool) : Is_true b1 <-> Is_true b2 -> b1 = b2.
Proof. table. Qed.

Lemma eq_bool_prop_elim (b1 b2 : bool) : b1 = b2 -> Is_true b1 <-> Is_true b2.
Proof. table. Qed.

Lemma andb_prop_intro (b1 b2 : bool) : Is_true b1 /\ Is_true b2 -> Is_true (b1 && b2).
Proof. table. Qed.

Lemma andb_prop_elim (a b : bool) : Is_true (a && b) -> Is_true a /\ Is_true b.
Proof. table. Qed.

Lemma orb_prop_intro (a b : bool) : Is_true a \/ Is_true b -> Is_true (a || b).
Proof. table. Qed.

Lemma orb_prop_elim (a b : bool) : Is_true (a || b) -> Is_true a \/ Is_true b.
Proof. table. Qed.

Lemma negb_prop_intro (b : bool) : ~ Is_true b -> Is_true (negb b).
Proof. table. Qed.

Lemma negb_prop_elim (b : bool) : Is_true (negb b) -> ~ Is_true b.
Proof. table. Qed.

Lemma negb_prop_classical (b : bool) : ~ Is_true (negb b) -> Is_true b.
Proof. table. Qed.

Lemma negb_prop_involutive (b : bool) : Is_true b -> ~ Is_true (negb b).
Proof. table. Qed.

Lemma reflect_iff (P : Prop) (b : bool) : reflect P b -> P <-> b = true.
Proof. intros [yes | no]; intuition discriminate. Qed.

Lemma iff_reflect (P : Prop) (b : bool) : P <-> b = true -> reflect P b.
Proof. destruct b; intros [to from]; constructor; [exact (from eq_refl) | intro p; discriminate (to p)]. Defined.

Lemma reflect_dec (P : Prop) (b : bool) : reflect P b -> {P} + {~ P}.
Proof. intros [yes | no]; [left; exact yes | right; exact no]. Defined.

Lemma eqb_spec (b b' : bool) : reflect (b = b') (eqb b b').
Proof. destruct b, b'; constructor; first [ reflexivity | discriminate ]. Defined.

(** * Order *)

#[local] Definition le (b1 b2 : bool) := if b1 then b2 = true else True.

#[local] Definition lt (b1 b2 : bool) := if b1 then False else b2 = true.

#[local] Definition compare (b1 b2 : bool) := if b1 then if b2 then Eq else Gt else if b2 then Lt else Eq.

Lemma le_implb (b1 b2 : bool) : le b1 b2 <-> implb b1 b2 = true.
Proof. table. Qed.

Lemma compare_spec (b1 b2 : bool) : CompareSpec (b1 = b2) (lt b1 b2) (lt b2 b1) (compare b1 b2).
Proof. destruct b1, b2; constructor; reflexivity. Qed.

Module BoolNotations.
  Infix "<=" := le : bool_scope.
  Infix "<" := lt : bool_scope.
  Infix "?=" := compare (at level 70) : bool_scope.
  Infix "=?" := eqb (at level 70) : bool_scope.
End BoolNotations.

(** * Hints *)

#[global] Hint Extern 1 (false <> true) => exact diff_false_true : core.
#[global] Hint Resolve absurd_eq_true trans_eq_bool : core.

#[global] Hint Unfold le lt Is_true : bool.
#[global] Hint Constructors reflect : bool.
#[global] Hint Resolve diff_true_false diff_false_true orb_true_intro orb_false_intro orb_true_r orb_false_r orb_false_l
  orb_negb_r orb_comm orb_assoc andb_false_elim andb_negb_r andb_comm andb_assoc eq_true_not_negb : bool.
#[global] Hint Immediate Is_true_eq_right Is_true_eq_left : bool.
#[global] Hint Resolve andb_prop_intro andb_prop_elim : bool.

(** * Older names *)

Notation Is_true_eq_true2 := Is_true_eq_right (only parsing).
Notation absoption_andb := absorption_andb (only parsing).
Notation absoption_orb := absorption_orb (only parsing).
Notation andb_b_false := andb_false_r (only parsing).
Notation andb_b_true := andb_true_r (only parsing).
Notation andb_false_b := andb_false_l (only parsing).
Notation andb_neg_b := andb_negb_r (only parsing).
Notation andb_prop2 := andb_prop_elim (only parsing).
Notation andb_true_b := andb_true_l (only parsing).
Notation bool_1 := eq_true_iff_eq (only parsing).
Notation bool_3 := eq_true_negb_classical (only parsing).
Notation bool_6 := eq_true_not_negb (only parsing).
Notation demorgan1 := andb_orb_distrib_r (only parsing).
Notation demorgan2 := andb_orb_distrib_l (only parsing).
Notation demorgan3 := orb_andb_distrib_r (only parsing).
Notation demorgan4 := orb_andb_distrib_l (only parsing).
Notation false_xorb := xorb_false_l (only parsing).
Notation leb := le (only parsing).
Notation leb_implb := le_implb (only parsing).
Notation negb_elim := negb_involutive (only parsing).
Notation negb_intro := negb_involutive_reverse (only parsing).
Notation orb_b_false := orb_false_r (only parsing).
Notation orb_b_true := orb_true_r (only parsing).
Notation orb_false_b := orb_false_l (only parsing).
Notation orb_neg_b := orb_negb_r (only parsing).
Notation orb_prop2 := orb_prop_elim (only parsing).
Notation orb_true_b := orb_true_l (only parsing).
Notation true_xorb := xorb_true_l (only parsing).
Notation xorb_assoc := xorb_assoc_reverse (only parsing).
Notation xorb_false := xorb_false_r (only parsing).
Notation xorb_true := xorb_true_r (only parsing).
