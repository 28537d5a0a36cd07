(* Arrays of integers that are in increasing order on a segment. *)

Require Export Arrays.
Require ArrayPermut.
Require ZArithRing.
Require Omega.

Implicit Arguments On.

Definition sorted_array :=
  [N:Z][A:(array N Z)][deb:Z][fin:Z]
  `deb <= fin` -> (x:Z)`x >= deb` -> `x < fin` -> (Zle #A[x] #A[`x+1`]).

(* Any two elements are in order *)

Lemma sorted_elements_1 :
  (N:Z)(A:(array N Z))(n:Z)(m:Z)(sorted_array A n m) ->
  (k:Z)`k >= n` -> (i:Z)`0 <= i` -> `k+i <= m` -> (Zle (access A k) (access A `k+i`)).
Proof.
  Intros N A n m sorted k inside i sign; Pattern i; Apply natlike_ind; Trivial.
  Rewrite Zero_right; Intro; Apply Zle_n.
  Intros j j_sign IH fits; Replace `k+(Zs j)` with `k+j+1`; [Idtac | Omega].
  Apply Zle_trans with #A[`k+j`]; [Apply IH | Apply sorted]; Omega.
Qed.

Lemma sorted_elements :
  (N:Z)(A:(array N Z))(n:Z)(m:Z)(k:Z)(l:Z)(sorted_array A n m) ->
  `k >= n` -> `l < N` -> `k <= l` -> `l <= m` -> (Zle (access A k) (access A l)).
Proof.
  Intros N A n m k l sorted; Intros; Replace l with `k+(l-k)`; [Idtac | Omega].
  Apply (sorted_elements_1 sorted); Omega.
Qed.

Hints Resolve sorted_elements : datatypes v62.

(* Changing the segment *)

Lemma sub_sorted_array :
  (N:Z)(A:(array N Z))(deb:Z)(fin:Z)(i:Z)(j:Z)(sorted_array A deb fin) ->
  (`i >= deb` -> `j <= fin` -> `i <= j` -> (sorted_array A i j)).
Proof.
  Intros N A deb fin i j sorted; Red; Intros; Apply sorted; Omega.
Qed.

Hints Resolve sub_sorted_array : datatypes v62.

Lemma left_extension :
  (N:Z)(A:(array N Z))(i:Z)(j:Z)`i > 0` -> `j < N` -> (sorted_array A i j) ->
  (Zle #A[`i-1`] #A[i]) -> (sorted_array A `i-1` j).
Proof.
  Intros N A i j _ _ sorted first _ x low high; Case (Z_eq_dec x `i-1`); Intro comparison.
  Replace `x+1` with i; [Rewrite comparison; Exact first | Omega].
  Apply sorted; Omega.
Qed.

Lemma right_extension :
  (N:Z)(A:(array N Z))(i:Z)(j:Z)`i >= 0` -> `j < N-1` -> (sorted_array A i j) ->
  (Zle #A[j] #A[`j+1`]) -> (sorted_array A i `j+1`).
Proof.
  Intros N A i j _ _ sorted last _ x low high; Case (Z_eq_dec x j); Intro comparison.
  Rewrite comparison; Exact last.
  Apply sorted; Omega.
Qed.

(* Changing an element *)

Lemma left_substitution :
  (N:Z)(A:(array N Z))(i:Z)(j:Z)(v:Z)`i >= 0` -> `j < N` -> (sorted_array A i j) ->
  (Zle v #A[i]) -> (sorted_array (store A i v) i j).
Proof.
  Intros N A i j v i_fits j_fits sorted lower ordered x low high.
  Rewrite store_def_2 with j:=`x+1`; Try Omega.
  Generalize (sorted ordered x low high); Case (Z_eq_dec i x); Intro comparison.
  Rewrite <- comparison; Rewrite store_def_1; Omega.
  Rewrite store_def_2; Omega.
Qed.

Lemma right_substitution :
  (N:Z)(A:(array N Z))(i:Z)(j:Z)(v:Z)`i >= 0` -> `j < N` -> (sorted_array A i j) ->
  (Zle #A[j] v) -> (sorted_array (store A j v) i j).
Proof.
  Intros N A i j v i_fits j_fits sorted higher ordered x low high.
  Rewrite store_def_2 with j:=x; Try Omega.
  Generalize (sorted ordered x low high); Case (Z_eq_dec j `x+1`); Intro comparison.
  Rewrite <- comparison; Rewrite store_def_1; Omega.
  Rewrite store_def_2; Omega.
Qed.

Lemma no_effect :
  (N:Z)(A:(array N Z))(i:Z)(j:Z)(k:Z)(v:Z)`i >= 0` -> `j < N` -> (sorted_array A i j) ->
  `0 <= k < i` \/ `j < k < N` -> (sorted_array (store A k v) i j).
Proof.
  Intros N A i j k v i_fits j_fits sorted outside ordered x low high.
  Do 2 (Rewrite store_def_2; Try Omega).
  Exact (sorted ordered x low high).
Qed.

Lemma sorted_array_id :
  (N:Z)(t1,t2:(array N Z))(g,d:Z)
  (sorted_array t1 g d) -> (array_id t1 t2 g d) -> (sorted_array t2 g d).
Proof.
  Intros N t1 t2 g d sorted agree ordered x low high.
  Do 2 (Rewrite <- agree; Try Omega).
  Exact (sorted ordered x low high).
Qed.
