(* Characters, as eight bits with the lowest first. *)

Require Import Coq.Bool.Bool Coq.Classes.Morphisms Coq.Numbers.BinNums Coq.NArith.BinNatDef Coq.micromega.Arithmetic.

Inductive ascii : Set := Ascii (_ _ _ _ _ _ _ _ : bool).

Declare Scope char_scope.
Delimit Scope char_scope with char.
Bind Scope char_scope with ascii.

Module Export AsciiSyntax.
  String Notation ascii : char_scope.
End AsciiSyntax.

Definition zero := Ascii false false false false false false false false.
Definition one := Ascii true false false false false false false false.

Definition shift (c : bool) (a : ascii) :=
  match a with Ascii a1 a2 a3 a4 a5 a6 a7 a8 => Ascii c a1 a2 a3 a4 a5 a6 a7 end.

Example Space := " "%char.
Example DoubleQuote := """"%char.
Example Beep := "007"%char.

(** * Equality *)

Local Open Scope lazy_bool_scope.

Definition eqb (a b : ascii) : bool :=
  match a, b with
  | Ascii a0 a1 a2 a3 a4 a5 a6 a7, Ascii b0 b1 b2 b3 b4 b5 b6 b7 =>
    Bool.eqb a0 b0 &&& Bool.eqb a1 b1 &&& Bool.eqb a2 b2 &&& Bool.eqb a3 b3 &&&
    Bool.eqb a4 b4 &&& Bool.eqb a5 b5 &&& Bool.eqb a6 b6 &&& Bool.eqb a7 b7
  end.

Infix "=?" := eqb (at level 70) : char_scope.

Lemma eqb_refl (x : ascii) : (x =? x)%char = true.
Proof. destruct x. simpl. rewrite !eqb_reflx. reflexivity. Qed.

Lemma eqb_eq (n m : ascii) : (n =? m)%char = true <-> n = m.
Proof.
  split; [| intros ->; apply eqb_refl]. destruct n, m. intro E.
  repeat (apply andb_prop in E; let last := fresh in destruct E as [E last]; apply eqb_prop in last).
  apply eqb_prop in E. subst. reflexivity.
Qed.

Lemma eqb_spec (a b : ascii) : reflect (a = b) (a =? b)%char.
Proof. apply iff_reflect, iff_sym, eqb_eq. Qed.

Lemma eqb_neq (x y : ascii) : (x =? y)%char = false <-> x <> y.
Proof. destruct (eqb_spec x y); intuition congruence. Qed.

Lemma eqb_sym (x y : ascii) : (x =? y)%char = (y =? x)%char.
Proof. destruct (eqb_spec x y), (eqb_spec y x); congruence. Qed.

Lemma eqb_compat : Proper (eq ==> eq ==> eq) eqb.
Proof. intros a b [] c d []. reflexivity. Qed.

Lemma ascii_dec (a b : ascii) : {a = b} + {a <> b}.
Proof. destruct (eqb a b) eqn:E; [left; apply eqb_eq | right; apply eqb_neq]; exact E. Defined.

(** * Codes *)

Definition ascii_of_pos : positive -> ascii :=
  let loop :=
    fix loop (n : nat) (p : positive) {struct n} : ascii :=
      match n with
      | O => zero
      | S n' => match p with xI p' => shift true (loop n' p') | xO p' => shift false (loop n' p') | xH => one end
      end in
  loop 8.

Definition ascii_of_N (n : N) := match n with N0 => zero | Npos p => ascii_of_pos p end.

Definition ascii_of_nat (a : nat) := ascii_of_N (N.of_nat a).

Fixpoint N_of_digits (l : list bool) : N :=
  match l with
  | nil => 0%N
  | cons b l' => N.add (if b then 1%N else 0%N) (N.mul 2%N (N_of_digits l'))
  end.

Definition N_of_ascii (a : ascii) : N :=
  let (a0, a1, a2, a3, a4, a5, a6, a7) := a in N_of_digits (a0 :: a1 :: a2 :: a3 :: a4 :: a5 :: a6 :: a7 :: nil).

Definition nat_of_ascii (a : ascii) : nat := N.to_nat (N_of_ascii a).

Lemma ascii_N_embedding (a : ascii) : ascii_of_N (N_of_ascii a) = a.
Proof. destruct a as [[] [] [] [] [] [] [] []]; reflexivity. Qed.

Lemma N_ascii_bounded (a : ascii) : N.lt (N_of_ascii a) 256%N.
Proof. destruct a as [[] [] [] [] [] [] [] []]; reflexivity. Qed.

Lemma N_ascii_embedding (n : N) : N.lt n 256%N -> N_of_ascii (ascii_of_N n) = n.
Proof.
  destruct n as [| p]; [reflexivity |].
  do 8 (destruct p as [p | p |]; [| | intros _; reflexivity]); intro L; destruct p; discriminate L.
Qed.

Lemma ascii_nat_embedding (a : ascii) : ascii_of_nat (nat_of_ascii a) = a.
Proof.
  unfold ascii_of_nat, nat_of_ascii. replace (N.of_nat (N.to_nat (N_of_ascii a))) with (N_of_ascii a) by lia.
  apply ascii_N_embedding.
Qed.

Lemma nat_ascii_embedding (n : nat) : n < 256 -> nat_of_ascii (ascii_of_nat n) = n.
Proof. intro L. unfold ascii_of_nat, nat_of_ascii. rewrite N_ascii_embedding; lia. Qed.

Lemma nat_ascii_bounded (a : ascii) : nat_of_ascii a < 256.
Proof. unfold nat_of_ascii. pose proof (N_ascii_bounded a). lia. Qed.

(** * Order *)

Definition compare (a b : ascii) : comparison := N.compare (N_of_ascii a) (N_of_ascii b).

Definition ltb (a b : ascii) : bool := match compare a b with Lt => true | _ => false end.

Definition leb (a b : ascii) : bool := match compare a b with Gt => false | _ => true end.

Infix "?=" := compare (at level 70) : char_scope.
Infix "<?" := ltb (at level 70) : char_scope.
Infix "<=?" := leb (at level 70) : char_scope.

Lemma compare_antisym (a b : ascii) : (a ?= b)%char = CompOpp (b ?= a)%char.
Proof. unfold compare. rewrite !Zify.N_compare. apply IntegerLaws.compare_antisym. Qed.

Lemma compare_eq_iff (a b : ascii) : (a ?= b)%char = Eq -> a = b.
Proof.
  unfold compare. rewrite Zify.N_compare. intro E. apply IntegerLaws.compare_eq in E.
  rewrite <- (ascii_N_embedding a), <- (ascii_N_embedding b). f_equal. lia.
Qed.

Lemma leb_antisym (a b : ascii) : (a <=? b)%char = true -> (b <=? a)%char = true -> a = b.
Proof.
  unfold leb. rewrite (compare_antisym b a). generalize (compare_eq_iff a b).
  destruct (compare a b); simpl; intuition discriminate.
Qed.

Lemma leb_total (a b : ascii) : (a <=? b)%char = true \/ (b <=? a)%char = true.
Proof. unfold leb. rewrite (compare_antisym b a). destruct (compare a b); auto. Qed.
