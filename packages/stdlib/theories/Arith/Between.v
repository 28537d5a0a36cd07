(* Properties that hold everywhere, or somewhere, in an interval of [nat]. *)

Require Le.
Require Lt.

Section Between.

Variables P,Q : nat->Prop.

(* [(between k l)]: [P] holds from [k] included to [l] excluded. *)

Inductive between [k:nat] : nat->Prop :=
  bet_emp : (between k k)
| bet_S : (l:nat)(between k l)->(P l)->(between k (S l)).

Hint constr_between : arith v62 := Constructors between.

Lemma bet_eq : (k,l:nat)l=k->(between k l).
Proof.
  Intros k l H; Rewrite H; Apply bet_emp.
Qed.

Hints Resolve bet_eq : arith v62.

Lemma between_le : (k,l:nat)(between k l)->(le k l).
Proof.
  Induction 1; Auto.
Qed.

Hints Immediate between_le : arith v62.

Lemma between_Sk_l : (k,l:nat)(between k l)->(le (S k) l)->(between (S k) l).
Proof.
  Induction 1.
  Intro absurd; Case (le_Sn_n k absurd).
  Intros m _ IH holds H'; Case (le_lt_or_eq k m); Auto with arith.
Qed.

Hints Resolve between_Sk_l : arith v62.

Lemma between_restr : (k,l,m:nat)(le k l)->(le l m)->(between k m)->(between l m).
Proof.
  Induction 1; Trivial.
  Intros; Apply between_Sk_l; Auto with arith.
Qed.

(* [(exists k l)]: [Q] holds somewhere from [k] included to [l] excluded. *)

Inductive exists [k:nat] : nat->Prop :=
  exists_S : (l:nat)(exists k l)->(exists k (S l))
| exists_le : (l:nat)(le k l)->(Q l)->(exists k (S l)).

Hint constr_exists : arith v62 := Constructors exists.

Lemma exists_le_S : (k,l:nat)(exists k l)->(le (S k) l).
Proof.
  Induction 1; Auto with arith.
Qed.

Lemma exists_lt : (k,l:nat)(exists k l)->(lt k l).
Proof.
  Exact exists_le_S.
Qed.

Hints Immediate exists_le_S exists_lt : arith v62.

Lemma exists_S_le : (k,l:nat)(exists k (S l))->(le k l).
Proof.
  Intros; Apply le_S_n; Apply exists_le_S; Assumption.
Qed.

Hints Immediate exists_S_le : arith v62.

(* [(in_int p q r)]: [r] lies from [p] included to [q] excluded. *)

Definition in_int := [p,q,r:nat](le p r) /\ (lt r q).

Lemma in_int_intro : (p,q,r:nat)(le p r)->(lt r q)->(in_int p q r).
Proof.
  Split; Assumption.
Qed.

Hints Resolve in_int_intro : arith v62.

Lemma in_int_lt : (p,q,r:nat)(in_int p q r)->(lt p q).
Proof.
  Intros p q r (low,high); Exact (le_lt_trans p r q low high).
Qed.

Lemma in_int_p_Sq : (p,q,r:nat)(in_int p (S q) r)->(in_int p q r) \/ <nat>r=q.
Proof.
  Intros p q r (low,high); Case (le_lt_or_eq r q); Auto with arith.
Qed.

Lemma in_int_S : (p,q,r:nat)(in_int p q r)->(in_int p (S q) r).
Proof.
  Intros p q r (low,high); Auto with arith.
Qed.

Hints Resolve in_int_S : arith v62.

Lemma in_int_Sp_q : (p,q,r:nat)(in_int (S p) q r)->(in_int p q r).
Proof.
  Intros p q r (low,high); Auto with arith.
Qed.

Hints Immediate in_int_Sp_q : arith v62.

(* Both predicates in terms of membership *)

Lemma between_in_int : (k,l:nat)(between k l)->(r:nat)(in_int k l r)->(P r).
Proof.
  Induction 1.
  Intros r inside; Case (lt_n_n k (in_int_lt k k r inside)).
  Intros m _ IH holds r inside; Case (in_int_p_Sq k m r inside); Auto.
  Intro same; Rewrite same; Exact holds.
Qed.

Lemma in_int_between : (k,l:nat)(le k l)->((r:nat)(in_int k l r)->(P r))->(between k l).
Proof.
  Induction 1; Auto with arith.
Qed.

Lemma exists_in_int : (k,l:nat)(exists k l)->(EX m:nat | (in_int k l m) & (Q m)).
Proof.
  Induction 1.
  Intros m _ (r,inside,holds); Exists r; Auto with arith.
  Intros m low holds; Exists m; Auto with arith.
Qed.

Lemma in_int_exists : (k,l,r:nat)(in_int k l r)->(Q r)->(exists k l).
Proof.
  Intros k l r (low,high) holds; Elim high; Auto with arith.
Qed.

Lemma between_or_exists :
  (k,l:nat)(le k l)->((n:nat)(in_int k l n)->((P n) \/ (Q n)))->(between k l) \/ (exists k l).
Proof.
  Induction 1; Auto with arith.
  Intros m low IH cover; Case IH; Auto with arith.
  Case (cover m); Auto with arith.
Qed.

Lemma between_not_exists :
  (k,l:nat)(between k l)->((n:nat)(in_int k l n)->(P n)->~(Q n))->~(exists k l).
Proof.
  Intros k l everywhere exclusive somewhere; Case (exists_in_int k l somewhere).
  Intros r inside; Exact (exclusive r inside (between_in_int k l everywhere r inside)).
Qed.

(* [(nth init l n)]: [l] is reached from [init] in [n] jumps, each over numbers that satisfy [P] to
   one that satisfies [Q]. *)

Inductive nth [init:nat] : nat->nat->Prop :=
  nth_O : (nth init init O)
| nth_S : (k,l:nat)(n:nat)(nth init k n)->(between (S k) l)->(Q l)->(nth init l (S n)).

Lemma nth_le : (init,l,n:nat)(nth init l n)->(le init l).
Proof.
  Induction 1; Trivial.
  Intros k m p _ low gap _; Apply le_trans with (S k); Auto with arith.
Qed.

Definition eventually := [n:nat](EX k:nat | (le k n) & (Q k)).

Lemma event_O : (eventually O)->(Q O).
Proof.
  Intros (k,low,holds); Rewrite (le_n_O_eq k low); Exact holds.
Qed.

End Between.

Hints Resolve nth_O bet_S bet_emp bet_eq between_Sk_l exists_S exists_le in_int_S in_int_intro :
  arith v62.
Hints Immediate in_int_Sp_q exists_le_S exists_S_le : arith v62.
