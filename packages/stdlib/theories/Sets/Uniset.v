(* Sets as boolean functions, whose membership can be computed. *)

Require Bool.

Implicit Arguments On.

Section defs.

Variable A : Set.
Variable eqA : A->A->Prop.
Hypothesis eqA_dec : (x,y:A){(eqA x y)}+{~(eqA x y)}.

Inductive uniset : Set :=
  Charac : (A->bool) -> uniset.

Definition charac : uniset -> A->bool := [s:uniset][a:A]Case s of [f:A->bool](f a) end.

Definition Emptyset := (Charac [a:A]false).

Definition Fullset := (Charac [a:A]true).

Definition Singleton :=
  [a:A](Charac [a':A] Case (eqA_dec a a') of [h:(eqA a a')] true [h:~(eqA a a')] false end).

Definition In : uniset -> A->Prop := [s:uniset][a:A](charac s a)=true.

Hints Unfold In.

(* Inclusion and equality *)

Definition incl := [s1,s2:uniset] (a:A)(leb (charac s1 a) (charac s2 a)).

Hints Unfold incl.

Definition seq := [s1,s2:uniset] (a:A)(charac s1 a) = (charac s2 a).

Hints Unfold seq.

Lemma leb_refl : (b:bool)(leb b b).
Proof.
  Intro b; Case b; Simpl; Trivial.
Qed.

Hints Resolve leb_refl.

Lemma incl_left : (s1,s2:uniset)(seq s1 s2) -> (incl s1 s2).
Proof.
  Intros s1 s2 same a; Rewrite (same a); Apply leb_refl.
Qed.

Lemma incl_right : (s1,s2:uniset)(seq s1 s2) -> (incl s2 s1).
Proof.
  Intros s1 s2 same a; Rewrite (same a); Apply leb_refl.
Qed.

Lemma seq_refl : (x:uniset)(seq x x).
Proof.
  Intros x a; Reflexivity.
Qed.

Hints Resolve seq_refl.

Lemma seq_trans : (x,y,z:uniset)(seq x y) -> (seq y z) -> (seq x z).
Proof.
  Intros x y z xy yz a; Rewrite (xy a); Apply yz.
Qed.

Lemma seq_sym : (x,y:uniset)(seq x y) -> (seq y x).
Proof.
  Intros x y xy a; Symmetry; Apply xy.
Qed.

(* Union *)

Definition union := [m1,m2:uniset] (Charac [a:A](orb (charac m1 a)(charac m2 a))).

Lemma union_empty_left : (x:uniset)(seq x (union Emptyset x)).
Proof.
  Intros x a; Reflexivity.
Qed.

Hints Resolve union_empty_left.

Lemma union_empty_right : (x:uniset)(seq x (union x Emptyset)).
Proof.
  Intros x a; Simpl; Case (charac x a); Reflexivity.
Qed.

Hints Resolve union_empty_right.

Lemma union_comm : (x,y:uniset)(seq (union x y) (union y x)).
Proof.
  Intros x y a; Simpl; Apply orb_sym.
Qed.

Hints Resolve union_comm.

Lemma union_ass : (x,y,z:uniset)(seq (union (union x y) z) (union x (union y z))).
Proof.
  Intros x y z a; Simpl; Symmetry; Apply orb_assoc.
Qed.

Hints Resolve union_ass.

Lemma seq_left : (x,y,z:uniset)(seq x y) -> (seq (union x z) (union y z)).
Proof.
  Intros x y z xy a; Simpl; Rewrite (xy a); Reflexivity.
Qed.

Hints Resolve seq_left.

Lemma seq_right : (x,y,z:uniset)(seq x y) -> (seq (union z x) (union z y)).
Proof.
  Intros x y z xy a; Simpl; Rewrite (xy a); Reflexivity.
Qed.

Hints Resolve seq_right.

(* Rearranging unions *)

Require Permut.

Lemma union_rotate : (x,y,z:uniset)(seq (union x (union y z)) (union z (union x y))).
Proof.
  Intros x y z; Exact (op_rotate ? union seq union_comm union_ass seq_trans seq_sym x y z x).
Qed.

Lemma seq_congr : (x,y,z,t:uniset)(seq x y) -> (seq z t) -> (seq (union x z) (union y t)).
Proof.
  Exact (cong_congr ? union seq seq_left seq_right seq_trans).
Qed.

Lemma union_perm_left : (x,y,z:uniset)(seq (union x (union y z)) (union y (union x z))).
Proof.
  Exact (perm_left ? union seq union_comm union_ass seq_left seq_trans seq_sym).
Qed.

Lemma uniset_twist1 :
  (x,y,z,t:uniset) (seq (union x (union (union y z) t)) (union (union y (union x t)) z)).
Proof.
  Exact (twist ? union seq union_comm union_ass seq_left seq_right seq_trans seq_sym).
Qed.

Lemma uniset_twist2 :
  (x,y,z,t:uniset) (seq (union x (union (union y z) t)) (union (union y (union x z)) t)).
Proof.
  Intros x y z t; Apply seq_trans with (union (union x (union y z)) t).
  Apply seq_sym; Apply union_ass.
  Apply seq_left; Apply union_perm_left.
Qed.

Lemma treesort_twist1 : (x,y,z,t,u:uniset)
  (seq u (union y z)) -> (seq (union x (union u t)) (union (union y (union x t)) z)).
Proof.
  Intros x y z t u parts; Apply seq_trans with (union x (union (union y z) t)).
  Apply seq_right; Apply seq_left; Exact parts.
  Apply uniset_twist1.
Qed.

Lemma treesort_twist2 : (x,y,z,t,u:uniset)
  (seq u (union y z)) -> (seq (union x (union u t)) (union (union y (union x z)) t)).
Proof.
  Intros x y z t u parts; Apply seq_trans with (union x (union (union y z) t)).
  Apply seq_right; Apply seq_left; Exact parts.
  Apply uniset_twist2.
Qed.

End defs.

Implicit Arguments Off.
