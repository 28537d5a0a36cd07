(* Arrays as values. [(array n T)] has the indices from 0 to n-1, and [store] gives a new array.
   The type is abstract, and nothing is said of an index out of bounds. *)

Require Export ProgInt.

Implicit Arguments On.

Parameter array : Z -> Set -> Set.

Parameter new : (n:Z)(T:Set)T -> (array n T).

Parameter access : (n:Z)(T:Set)(array n T) -> Z -> T.

Parameter store : (n:Z)(T:Set)(array n T) -> Z -> T -> (array n T).

(* What each cell holds *)

Axiom new_def : (n:Z)(T:Set)(v0:T)(i:Z)`0 <= i < n` -> (access (new n v0) i) = v0.

Axiom store_def_1 :
  (n:Z)(T:Set)(t:(array n T))(v:T)(i:Z)`0 <= i < n` -> (access (store t i v) i) = v.

Axiom store_def_2 :
  (n:Z)(T:Set)(t:(array n T))(v:T)(i:Z)(j:Z)
  `0 <= i < n` -> `0 <= j < n` -> `i <> j` -> (access (store t i v) j) = (access t j).

Hints Resolve new_def store_def_1 store_def_2 : datatypes v62.

(* Simplifies [(access (store t i v) j)] in the two cases [H : i=j] and [H : ~i=j]. *)

Tactic Definition ArrayAccess i j H :=
  Elim (Z_eq_dec i j);
  [ Intro H; Rewrite H; Rewrite store_def_1
  | Intro H; Rewrite store_def_2; [Idtac | Idtac | Idtac | Exact H] ].

(* The notation #t[i] *)

Grammar constr constr0 :=
  array_access [ "#" ident($t) "[" constr($c) "]" ] -> [ (access $t $c) ].

Syntax constr level 0 :
  array_access [ << (access ($VAR $t) $c) >> ] -> [ "#" $t "[" $c:L "]" ].
