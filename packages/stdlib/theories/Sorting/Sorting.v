(* Sorted lists, and the merging of two of them. *)

Require PolyList.
Require Multiset.
Require Permutation.
Require Relations.

Implicit Arguments On.

Section defs.

Variable A : Set.
Variable leA : (relation A).
Variable eqA : (relation A).

Local gtA := [x,y:A]~(leA x y).

Hypothesis leA_dec : (x,y:A){(leA x y)}+{(leA y x)}.
Hypothesis eqA_dec : (x,y:A){(eqA x y)}+{~(eqA x y)}.
Hypothesis leA_refl : (x,y:A) (eqA x y) -> (leA x y).
Hypothesis leA_trans : (x,y,z:A) (leA x y) -> (leA y z) -> (leA x z).
Hypothesis leA_antisym : (x,y:A)(leA x y) -> (leA y x) -> (eqA x y).

Hints Resolve leA_refl.
Hints Immediate eqA_dec leA_dec leA_antisym.

Local emptyBag := (EmptyBag A).
Local singletonBag := (SingletonBag eqA_dec).

(* [(lelistA a l)]: [a] may be put in front of [l] *)

Inductive lelistA [a:A] : (list A) -> Prop :=
    nil_leA : (lelistA a (nil A))
  | cons_leA : (b:A)(l:(list A))(leA a b) -> (lelistA a (cons b l)).

Hint constr_lelistA := Constructors lelistA.

Lemma lelistA_inv : (a,b:A)(l:(list A)) (lelistA a (cons b l)) -> (leA a b).
Proof.
  Intros a b l below; Inversion_clear below; Assumption.
Qed.

(* Sorted lists *)

Inductive sort : (list A) -> Prop :=
    nil_sort : (sort (nil A))
  | cons_sort : (a:A)(l:(list A))(sort l) -> (lelistA a l) -> (sort (cons a l)).

Hint constr_sort := Constructors sort.

Lemma sort_inv : (a:A)(l:(list A))(sort (cons a l)) -> (sort l) /\ (lelistA a l).
Proof.
  Intros a l sorted; Inversion_clear sorted; Split; Assumption.
Qed.

Lemma sort_rec : (P:(list A) -> Set)
  (P (nil A)) -> ((a:A)(l:(list A))(sort l) -> (P l) -> (lelistA a l) -> (P (cons a l))) ->
  (y:(list A))(sort y) -> (P y).
Proof.
  Intros P base step y; Elim y; [Trivial | Intros a l rest sorted].
  Case (sort_inv sorted); Auto.
Qed.

(* Merging *)

Inductive merge_lem [l1:(list A); l2:(list A)] : Set :=
  merge_exist :
    (l:(list A))(sort l) ->
    (meq (list_contents eqA_dec l)
     (munion (list_contents eqA_dec l1) (list_contents eqA_dec l2))) ->
    ((a:A)(lelistA a l1) -> (lelistA a l2) -> (lelistA a l)) -> (merge_lem l1 l2).

Lemma merge : (l1:(list A))(sort l1) -> (l2:(list A))(sort l2) -> (merge_lem l1 l2).
Proof.
  Intros l1 sorted1; Elim sorted1 using sort_rec.
  Intros l2 sorted2; Exists l2; Simpl; Auto with datatypes.
  Intros a l sorted_l merge_l a_first l2 sorted2; Elim sorted2 using sort_rec.
  Exists (cons a l); Simpl; Auto with datatypes.
  Intros b m sorted_m merge_m b_first; Case (leA_dec a b); Intro order.
  (* [a] comes first *)
  Case (merge_l (cons b m) (cons_sort sorted_m b_first)); Intros rest sorted same bounded.
  Exists (cons a rest); [Auto | Idtac | Intros c below _; Inversion_clear below; Auto].
  Exact (meq_trans (meq_right (singletonBag a) same) (meq_sym (munion_ass ? ? ?))).
  (* [b] comes first *)
  Case merge_m; Intros rest sorted same bounded.
  Exists (cons b rest); [Auto | Idtac | Intros c _ below; Inversion_clear below; Auto].
  Exact (meq_trans (meq_right (singletonBag b) same) (munion_perm_left ? ? ?)).
Qed.

End defs.

Implicit Arguments Off.

Hint constr_sort : datatypes v62 := Constructors sort.
Hint constr_lelistA : datatypes v62 := Constructors lelistA.
