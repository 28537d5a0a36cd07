(* [Ring] on the natural numbers, and [NatRing], which also sees through [S]. *)

Require Export Ring.
Require Export Arith.
Require Eqdep_dec.

Fixpoint nateq [n,m:nat] : bool :=
  Cases n m of
    O O => true
  | (S n') (S m') => (nateq n' m')
  | _ _ => false
  end.

Lemma nateq_prop : (n,m:nat)(Is_true (nateq n m))->n==m.
Proof.
  Induction n; [Idtac | Intros k IH]; Intro m; Case m; Simpl; Intros; Try Contradiction; Trivial.
  Apply congr_eqT with f:=S; Auto.
Qed.

Hints Resolve nateq_prop eq2eqT : arithring.

Definition NatTheory : (Semi_Ring_Theory plus mult (1) (0) nateq).
Proof.
  Split; Try Exact nateq_prop; Intros; Apply eq2eqT.
  Apply plus_sym.
  Apply plus_assoc_l.
  Apply mult_sym.
  Apply mult_assoc_l.
  Reflexivity.
  Apply mult_1_n.
  Reflexivity.
  Apply mult_plus_distr.
  Apply simpl_plus_l with n; Apply eqT2eq; Assumption.
Defined.

Add Semi Ring nat plus mult (1) (0) nateq NatTheory [O S].

(* Successors as sums *)

Lemma S_to_plus_one : (n:nat)(S n)=(plus (S O) n).
Proof.
  Reflexivity.
Qed.

Recursive Meta Definition S_to_plus t :=
  Match t With
  | [(S O)] -> '(S O)
  | [(S ?1)] -> Let t1 = (S_to_plus ?1) In '(plus (S O) t1)
  | [(plus ?1 ?2)] -> Let t1 = (S_to_plus ?1) And t2 = (S_to_plus ?2) In '(plus t1 t2)
  | [(mult ?1 ?2)] -> Let t1 = (S_to_plus ?1) And t2 = (S_to_plus ?2) In '(mult t1 t2)
  | [?] -> 't.

Tactic Definition S_to_plus_eq :=
  Match Context With
  | [ |- ?1 = ?2 ] -> Try Let t1 = (S_to_plus ?1) And t2 = (S_to_plus ?2) In Change t1=t2
  | [ |- ?1 == ?2 ] -> Try Let t1 = (S_to_plus ?1) And t2 = (S_to_plus ?2) In Change (t1==t2).

Tactic Definition NatRing := S_to_plus_eq; Ring.
