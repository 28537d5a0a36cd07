(* Selection sort of an array in place, proved correct with [Correctness]: it stays within bounds,
   it ends, and it leaves a sorted permutation of what it was given.
   It needs the package @bantam/correctness. *)

Require Correctness.
Require ArrayPermut.
Require Sorted.
Require Omega.

(** Exchanging two elements *)

Correctness swap
  fun (n:Z)(t:array n of Z)(i,j:Z) ->
    { `0 <= i < n` /\ `0 <= j < n` }
    (let v = t[i] in begin t[i] := t[j]; t[j] := v end)
    { (exchange t t@ i j) }.
Proof.
  Auto with datatypes.
Qed.

(** Finding a least element *)

Definition least :=
  [n:Z; t:(array n Z); from,to,m:Z]
  `from <= m < to` /\ ((k:Z)`from <= k < to` -> (Zle #t[m] #t[k])).

Lemma least_of_one : (n:Z; t:(array n Z); i:Z)(least n t i `i+1` i).
Proof.
  Split; [Omega | Intros k inside].
  Replace k with i; Omega.
Qed.

Lemma least_of_more :
  (n:Z; t:(array n Z); i,j,m,m':Z)(least n t i j m) ->
  m'=m \/ m'=j -> (Zle #t[m'] #t[m]) -> (Zle #t[m'] #t[j]) -> (least n t i `j+1` m').
Proof.
  Intros n t i j m m' (range,below) choice old new; Split; [Omega | Intros k inside].
  Case (Z_eq_dec k j); Intro comparison.
  Rewrite comparison; Exact new.
  Apply Zle_trans with #t[m]; [Exact old | Apply below; Omega].
Qed.

Correctness index_of_least
  fun (n:Z)(t:array n of Z)(i:Z) ->
    { `0 <= i < n` }
    (let m = ref i in
     let j = ref i+1 in
     begin
       while !j < n do
         { invariant `j <= n` /\ (least n t i j m) as Inv  variant `n-j` }
         (if t[!j] < t[!m] then m := !j) { (least n t i `j+1` m) as Extended };
         j := !j + 1
       done;
       !m
     end)
    { (least n t i n result) }.
Proof.
  (* Both elements that are compared exist. *)
  Case Inv; Intros _ (range,_); Omega.
  Case Inv; Intros _ (range,_); Omega.
  (* Either branch extends the search by one element. *)
  Apply least_of_more with m0; Tauto Orelse Omega.
  Apply least_of_more with m0; Tauto Orelse Omega.
  (* The variant decreases; the invariant is kept, holds at first, and gives the result. *)
  Unfold Zwf; Split; [Omega | Split; [Omega | Exact Extended]].
  Split; [Omega | Apply least_of_one].
  Case Inv; Intros (bound,found) stop; Cut j0=n; [Intro last | Omega].
  Rewrite last in found; Exact found.
Qed.

(** The sort *)

(* The first [i] elements have their final places. *)
Definition placed :=
  [n:Z; t:(array n Z); i:Z](a,b:Z)`0 <= a < i` -> `a <= b < n` -> (Zle #t[a] #t[b]).

Lemma placed_more :
  (n:Z; t,t':(array n Z); i,m:Z)
  (placed n t i) -> (least n t i n m) -> (exchange t' t i m) -> (placed n t' `i+1`).
Proof.
  Intros n t t' i m done (range,below) (i_fits,_,at_i,at_m,elsewhere) a b early later.
  (* The element at [b] was at some index from [a] on. *)
  Cut (EX c:Z | #t'[b] = #t[c] /\ `a <= c < n`).
  Intros (c,(moved,inside)); Rewrite moved; Case (Z_eq_dec a i); Intro comparison.
  Rewrite comparison; Rewrite at_i; Apply below; Omega.
  Rewrite elsewhere; [Apply done | Idtac | Idtac | Idtac]; Omega.
  Case (Z_eq_dec b i); Intro is_i.
  Exists m; Rewrite is_i; Split; [Exact at_i | Omega].
  Case (Z_eq_dec b m); Intro is_m.
  Exists i; Rewrite is_m; Split; [Exact at_m | Omega].
  Exists b; Split; [Apply elsewhere | Idtac]; Omega.
Qed.

Correctness selection_sort
  fun (n:Z)(t:array n of Z) ->
    { `0 <= n` }
    (let i = ref 0 in
     while !i < n do
       { invariant `0 <= i <= n` /\ (permut t t@0) /\ (placed n t i) as Inv  variant `n-i` }
       let m = (index_of_least n t !i) in
       begin (swap n t !i m); i := !i + 1 end
     done)
    { (permut t t@) /\ (sorted_array t `0` `n-1`) }.
Proof.
  (* The preconditions of the two calls hold. *)
  Omega.
  Case Post5; Intros range _; Omega.
  (* The variant decreases, and the invariant is kept. *)
  Case Inv; Intros range (permuted,prefix); Unfold Zwf; Repeat Split; Try Omega.
  Apply permut_trans with t0; [Exact (exchange_is_permut Post4) | Exact permuted].
  Apply placed_more with t0 m; Assumption.
  (* It gives the result, and holds at first. *)
  Case Inv; Intros range (permuted,prefix); Split; [Exact permuted | Idtac].
  Intros _ k low high; Apply prefix; Omega.
  Repeat Split; [Omega | Omega | Apply permut_refl | Red; Intros; Omega].
Qed.
