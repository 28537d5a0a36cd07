(* Two arrays that differ by the exchange of two elements. *)

Require ProgInt.
Require Arrays.

Implicit Arguments On.

Inductive exchange [n:Z; A:Set; t,t':(array n A); i,j:Z] : Prop :=
  exchange_c :
    `0 <= i < n` -> `0 <= j < n` -> (#t[i] = #t'[j]) -> (#t[j] = #t'[i]) ->
    ((k:Z)`0 <= k < n` -> `k <> i` -> `k <> j` -> #t[k] = #t'[k]) ->
    (exchange t t' i j).

(* Two stores make an exchange *)

Lemma exchange_1 :
  (n:Z)(A:Set)(t:(array n A))(i,j:Z)`0 <= i < n` -> `0 <= j < n` ->
  (access (store (store t i #t[j]) j #t[i]) i) = #t[j].
Proof.
  Intros n A t i j i_fits j_fits; Case (Z_eq_dec j i); Intro comparison.
  Rewrite comparison; Apply store_def_1; Assumption.
  Rewrite store_def_2; Auto with datatypes.
Qed.

Hints Resolve exchange_1 : v62 datatypes.

Lemma exchange_proof :
  (n:Z)(A:Set)(t:(array n A))(i,j:Z)`0 <= i < n` -> `0 <= j < n` ->
  (exchange (store (store t i (access t j)) j (access t i)) t i j).
Proof.
  Intros n A t i j i_fits j_fits; Apply exchange_c; Auto with datatypes.
  Intros k k_fits not_i not_j; Do 2 (Rewrite store_def_2; Auto).
Qed.

Hints Resolve exchange_proof : v62 datatypes.

(* Consequences *)

Lemma exchange_sym :
  (n:Z)(A:Set)(t,t':(array n A))(i,j:Z)(exchange t t' i j) -> (exchange t' t i j).
Proof.
  Intros n A t t' i j (i_fits,j_fits,at_i,at_j,elsewhere).
  Apply exchange_c; Trivial; Intros; Symmetry; Auto.
Qed.

Hints Resolve exchange_sym : v62 datatypes.

Lemma exchange_id :
  (n:Z)(A:Set)(t,t':(array n A))(i,j:Z)(exchange t t' i j) -> i=j ->
  (k:Z)`0 <= k < n` -> (access t k)=(access t' k).
Proof.
  Intros n A t t' i j (_,_,at_i,_,elsewhere) same k k_fits; Case (Z_eq_dec k i); Intro comparison.
  Rewrite comparison; Rewrite at_i; Rewrite same; Reflexivity.
  Apply elsewhere; Trivial; Rewrite <- same; Assumption.
Qed.

Hints Resolve exchange_id : v62 datatypes.
