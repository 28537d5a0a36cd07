(* Two lists are permutations of each other when they hold the same multiset of elements. *)

Require Relations.
Require PolyList.
Require Multiset.

Implicit Arguments On.

Section defs.

Variable A : Set.
Variable leA : (relation A).
Variable eqA : (relation A).

Local gtA := [x,y:A]~(leA x y).

Hypothesis leA_dec : (x,y:A){(leA x y)}+{~(leA x y)}.
Hypothesis eqA_dec : (x,y:A){(eqA x y)}+{~(eqA x y)}.
Hypothesis leA_refl : (x,y:A) (eqA x y) -> (leA x y).
Hypothesis leA_trans : (x,y,z:A) (leA x y) -> (leA y z) -> (leA x z).
Hypothesis leA_antisym : (x,y:A)(leA x y) -> (leA y x) -> (eqA x y).

Hints Resolve leA_refl : default.
Hints Immediate eqA_dec leA_dec leA_antisym : default.

Local emptyBag := (EmptyBag A).
Local singletonBag := (SingletonBag eqA_dec).

(* The contents of a list *)

Fixpoint list_contents [l:(list A)] : (multiset A) :=
  Cases l of
    nil => emptyBag
  | (cons a l) => (munion (singletonBag a) (list_contents l))
  end.

Lemma list_contents_app :
  (l,m:(list A)) (meq (list_contents (app l m)) (munion (list_contents l) (list_contents m))).
Proof.
  Intros l m; Elim l; Simpl; [Exact (munion_empty_left ?) | Intros a rest appended].
  Apply meq_trans with (munion (singletonBag a) (munion (list_contents rest) (list_contents m))).
  Apply meq_right; Exact appended.
  Apply meq_sym; Apply munion_ass.
Qed.

Hints Resolve list_contents_app.

(* Permutations *)

Definition permutation := [l,m:(list A)](meq (list_contents l) (list_contents m)).

Lemma permut_refl : (l:(list A))(permutation l l).
Proof.
  Intro l; Red; Apply meq_refl.
Qed.

Hints Resolve permut_refl.

Lemma permut_tran : (l,m,n:(list A)) (permutation l m) -> (permutation m n) -> (permutation l n).
Proof.
  Intros l m n lm mn; Exact (meq_trans lm mn).
Qed.

Lemma permut_right : (l,m:(list A)) (permutation l m) -> (a:A)(permutation (cons a l) (cons a m)).
Proof.
  Intros l m lm a; Red; Simpl; Apply meq_right; Exact lm.
Qed.

Hints Resolve permut_right.

Lemma permut_app : (l,l',m,m':(list A))
  (permutation l l') -> (permutation m m') -> (permutation (app l m) (app l' m')).
Proof.
  Intros l l' m m' ll' mm'; Red; Apply meq_trans with (munion (list_contents l) (list_contents m)).
  Apply list_contents_app.
  Exact (meq_trans (meq_congr ll' mm') (meq_sym (list_contents_app l' m'))).
Qed.

Hints Resolve permut_app.

Lemma permut_cons : (l,m:(list A))(permutation l m) -> (a:A)(permutation (cons a l) (cons a m)).
Proof.
  Exact permut_right.
Qed.

Hints Resolve permut_cons.

Lemma permut_middle : (l,m:(list A)) (a:A)(permutation (cons a (app l m)) (app l (cons a m))).
Proof.
  Intros l m a; Elim l; Simpl; [Apply permut_refl | Intros b rest moved].
  Apply permut_tran with (cons b (cons a (app rest m))); [Idtac | Apply permut_right; Exact moved].
  Red; Simpl; Apply munion_perm_left.
Qed.

Hints Resolve permut_middle.

End defs.

Implicit Arguments Off.
