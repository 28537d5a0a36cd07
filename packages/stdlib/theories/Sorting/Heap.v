(* Sorting a list by putting its elements in a heap and merging the branches. *)

Require PolyList.
Require Multiset.
Require Permutation.
Require Relations.
Require Sorting.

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

(* Heaps: trees whose elements grow from the root down *)

Inductive Tree : Set :=
    Tree_Leaf : Tree
  | Tree_Node : A -> Tree -> Tree -> Tree.

Definition leA_Tree :=
  [a:A; t:Tree] Cases t of Tree_Leaf => True | (Tree_Node b T1 T2) => (leA a b) end.

Lemma leA_Tree_Leaf : (a:A)(leA_Tree a Tree_Leaf).
Proof.
  Intro a; Exact I.
Qed.

Lemma leA_Tree_Node : (a,b:A)(G,D:Tree)(leA a b) -> (leA_Tree a (Tree_Node b G D)).
Proof.
  Intros a b G D below; Exact below.
Qed.

Hints Resolve leA_Tree_Leaf leA_Tree_Node.

Inductive is_heap : Tree -> Prop :=
    nil_is_heap : (is_heap Tree_Leaf)
  | node_is_heap :
      (a:A)(T1,T2:Tree) (leA_Tree a T1) -> (leA_Tree a T2) -> (is_heap T1) -> (is_heap T2) ->
      (is_heap (Tree_Node a T1 T2)).

Hint constr_is_heap := Constructors is_heap.

Lemma invert_heap : (a:A)(T1,T2:Tree)
  (is_heap (Tree_Node a T1 T2)) ->
  (leA_Tree a T1) /\ (leA_Tree a T2) /\ (is_heap T1) /\ (is_heap T2).
Proof.
  Intros a T1 T2 heap; Inversion_clear heap; Auto.
Qed.

Lemma is_heap_rec : (P:Tree -> Set)
  (P Tree_Leaf) ->
  ((a:A) (T1:Tree) (T2:Tree) (leA_Tree a T1) -> (leA_Tree a T2) -> (is_heap T1) -> (P T1) ->
   (is_heap T2) -> (P T2) -> (P (Tree_Node a T1 T2))) ->
  (T:Tree)(is_heap T) -> (P T).
Proof.
  Intros P leaf node T; Elim T; [Trivial | Intros a T1 first T2 second heap].
  Case (invert_heap a T1 T2 heap); Intros below1 (below2,(heap1,heap2)); Auto.
Qed.

Lemma low_trans : (T:Tree)(a,b:A)(leA a b) -> (leA_Tree b T) -> (leA_Tree a T).
Proof.
  Intros T a b ab; Case T; Simpl; [Trivial | Intros c _ _; Exact (leA_trans a b c ab)].
Qed.

(* The contents of a tree *)

Fixpoint contents [t:Tree] : (multiset A) :=
  Cases t of
    Tree_Leaf => emptyBag
  | (Tree_Node a t1 t2) => (munion (contents t1) (munion (contents t2) (singletonBag a)))
  end.

Definition equiv_Tree := [t1,t2:Tree](meq (contents t1) (contents t2)).

(* Insertion. The branches change places, which keeps the tree balanced. *)

Inductive insert_spec [a:A; T:Tree] : Set :=
  insert_exist :
    (T1:Tree)(is_heap T1) -> (meq (contents T1) (munion (contents T) (singletonBag a))) ->
    ((b:A)(leA b a) -> (leA_Tree b T) -> (leA_Tree b T1)) -> (insert_spec a T).

Lemma insert : (T:Tree)(is_heap T) -> (a:A)(insert_spec a T).
Proof.
  Intros T heap; Elim heap using is_heap_rec.
  Intro a; Exists (Tree_Node a Tree_Leaf Tree_Leaf); [Auto | Intro c; Reflexivity | Auto].
  Intros b T1 T2 below1 below2 _ insert1 heap2 _ a; Case (leA_dec b a); Intro order.
  (* [b] stays at the root *)
  Case (insert1 a); Intros T3 heap3 same bounded.
  Exists (Tree_Node b T2 T3); [Auto | Simpl; Apply treesort_twist1; Exact same | Auto].
  (* [a] takes the place of [b] *)
  Case (insert1 b); Intros T3 heap3 same bounded.
  Generalize (low_trans T1 a b order below1) (low_trans T2 a b order below2); Intros.
  Exists (Tree_Node a T2 T3); [Auto | Simpl; Apply treesort_twist2; Exact same | Auto].
Qed.

(* From a list to a heap *)

Inductive build_heap [l:(list A)] : Set :=
  heap_exist : (T:Tree)(is_heap T) -> (meq (list_contents eqA_dec l)(contents T)) -> (build_heap l).

Lemma list_to_heap : (l:(list A))(build_heap l).
Proof.
  Intro l; Elim l.
  Exists Tree_Leaf; [Trivial | Intro c; Reflexivity].
  Intros a rest (T,heap,same); Case (insert T heap a); Intros T1 heap1 added _.
  Exists T1; [Exact heap1 | Simpl].
  Apply meq_trans with (munion (singletonBag a) (contents T)).
  Apply meq_right; Exact same.
  Exact (meq_trans (munion_comm ? ?) (meq_sym added)).
Qed.

(* From a heap to a sorted list *)

Inductive flat_spec [T:Tree] : Set :=
  flat_exist :
    (l:(list A))(sort leA l) -> ((a:A)(leA_Tree a T) -> (lelistA leA a l)) ->
    (meq (contents T) (list_contents eqA_dec l)) -> (flat_spec T).

Lemma heap_to_list : (T:Tree)(is_heap T) -> (flat_spec T).
Proof.
  Intros T heap; Elim heap using is_heap_rec.
  Exists (nil A); [Constructor | Intros; Constructor | Intro c; Reflexivity].
  Intros a T1 T2 below1 below2 _ (l1,sorted1,bounded1,same1) _ (l2,sorted2,bounded2,same2).
  Case (merge leA_dec eqA_dec sorted1 sorted2); Intros l sorted same bounded.
  Exists (cons a l); [Constructor; Auto | Intros; Constructor; Assumption | Simpl].
  Apply meq_trans with (munion (singletonBag a) (munion (contents T1) (contents T2))).
  Apply munion_rotate.
  Exact (meq_right (singletonBag a) (meq_trans (meq_congr same1 same2) (meq_sym same))).
Qed.

Theorem treesort : (l:(list A)) {m:(list A) | (sort leA m) & (permutation eqA_dec l m)}.
Proof.
  Intro l; Case (list_to_heap l); Intros T heap same.
  Case (heap_to_list T heap); Intros m sorted _ flattened.
  Exists m; [Exact sorted | Exact (meq_trans same flattened)].
Qed.

End defs.
