(* Insertion sort on lists of natural numbers, proved correct: the result is in order,
   and holds each number as many times as the input does. It needs only the prelude. *)

Inductive list : Set := nil : list | cons : nat->list->list.

(** The algorithm *)

Fixpoint below [a:nat] : nat->bool :=
  [b:nat]Cases a b of
    O     _     => true
  | (S _) O     => false
  | (S x) (S y) => (below x y)
  end.

Fixpoint insert [a:nat; l:list] : list :=
  Cases l of
    nil        => (cons a nil)
  | (cons b r) => if (below a b) then (cons a l) else (cons b (insert a r))
  end.

Fixpoint sort [l:list] : list :=
  Cases l of nil => nil | (cons a r) => (insert a (sort r)) end.

(** The specification *)

(* [(from a l)]: the list is in order, and nothing in it is under [a]. *)
Inductive from : nat->list->Prop :=
  from_nil  : (a:nat)(from a nil)
| from_cons : (a,b:nat; l:list)(le a b)->(from b l)->(from a (cons b l)).

Definition sorted := (from O).

(* Counting by any test at all spares us an equality on numbers. *)
Fixpoint count [test:nat->bool; l:list] : nat :=
  Cases l of
    nil        => O
  | (cons a r) => if (test a) then (S (count test r)) else (count test r)
  end.

Definition permutation [l,m:list] := (test:nat->bool)(count test l)=(count test m).

(** The proof *)

Hints Resolve from_nil from_cons.

Lemma zero_least : (a:nat)(le O a).
Proof.
  Induction a; Auto.
Qed.

Lemma successor_monotone : (a,b:nat)(le a b)->(le (S a) (S b)).
Proof.
  Induction 1; Auto.
Qed.

Hints Resolve zero_least successor_monotone.

Lemma below_decides : (a,b:nat)if (below a b) then (le a b) else (le b a).
Proof.
  NewInduction a; NewDestruct b; Simpl; Auto.
  Generalize (IHa n); Case (below a n); Auto.
Qed.

Lemma insert_from : (least,a:nat; l:list)(from least l)->(le least a)->(from least (insert a l)).
Proof.
  Induction 1; Simpl; Auto.
  Intros c b r; Generalize (below_decides a b); Case (below a b); Auto.
Qed.

Lemma insert_permutation : (a:nat; l:list)(permutation (insert a l) (cons a l)).
Proof.
  Intros a l test; Elim l; Simpl; Trivial.
  Intros b r IH; Case (below a b); Simpl; Trivial.
  Rewrite IH; Case (test a); Case (test b); Reflexivity.
Qed.

Theorem sort_sorted : (l:list)(sorted (sort l)).
Proof.
  Unfold sorted; Induction l; Simpl; Trivial.
  Intros; Apply insert_from; Trivial.
Qed.

Theorem sort_permutation : (l:list)(permutation (sort l) l).
Proof.
  Intros l test; Elim l; Simpl; Trivial.
  Intros a r IH; Rewrite (insert_permutation a (sort r) test).
  Simpl; Rewrite IH; Reflexivity.
Qed.
