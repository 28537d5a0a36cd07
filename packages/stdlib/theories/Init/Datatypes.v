(* The basic sets: unit, booleans, natural numbers, options, sums and pairs. *)

Inductive unit : Set := tt : unit.

Inductive bool : Set := true : bool | false : bool.

Add Printing If bool.

Inductive nat : Set := O : nat | S : nat->nat.

Inductive Empty_set : Set := .

(* Equality as a set. Unlike [eq], it may be eliminated into any sort. *)
Inductive identity [A:Set; a:A] : A->Set := refl_identity : (identity A a a).

Hints Resolve refl_identity : core v62.

Inductive option [A:Set] : Set := Some : A->(option A) | None : (option A).

Inductive sum [A,B:Set] : Set := inl : A->(sum A B) | inr : B->(sum A B).

Inductive prod [A,B:Set] : Set := pair : A->B->(prod A B).

Add Printing Let prod.

Section projections.

Variables A,B : Set.

Definition fst := [p:(prod A B)]Cases p of (pair x y) => x end.
Definition snd := [p:(prod A B)]Cases p of (pair x y) => y end.

End projections.

Syntactic Definition Fst := (fst ? ?).
Syntactic Definition Snd := (snd ? ?).

Hints Resolve pair inl inr : core v62.
