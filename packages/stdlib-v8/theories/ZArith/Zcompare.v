(* The three-way comparison of integers. *)

Require Export Coq.PArith.BinPos Coq.ZArith.BinInt.
Require Import Coq.micromega.Arithmetic.

Local Open Scope Z_scope.

Local Ltac compare_all :=
  repeat match goal with |- context [?x ?= ?y] => destruct (Z.compare_spec x y) end;
  simpl; repeat split; intros; first [ reflexivity | congruence | tauto | exfalso; nia ].

Lemma Zcompare_Gt_Lt_antisym (n m : Z) : (n ?= m) = Gt <-> (m ?= n) = Lt.
Proof. compare_all. Qed.

Lemma Zcompare_antisym (n m : Z) : CompOpp (n ?= m) = (m ?= n).
Proof. compare_all. Qed.

Lemma Zcompare_Lt_trans (n m p : Z) : (n ?= m) = Lt -> (m ?= p) = Lt -> (n ?= p) = Lt.
Proof. compare_all. Qed.

Lemma Zcompare_Gt_trans (n m p : Z) : (n ?= m) = Gt -> (m ?= p) = Gt -> (n ?= p) = Gt.
Proof. compare_all. Qed.

Lemma Zcompare_opp (n m : Z) : (n ?= m) = (- m ?= - n).
Proof. compare_all. Qed.

Lemma Zcompare_plus_compat (n m p : Z) : (p + n ?= p + m) = (n ?= m).
Proof. compare_all. Qed.

Lemma Zplus_compare_compat (r : comparison) (n m p q : Z) : (n ?= m) = r -> (p ?= q) = r -> (n + p ?= m + q) = r.
Proof. compare_all. Qed.

Lemma Zcompare_succ_Gt (n : Z) : (Z.succ n ?= n) = Gt.
Proof. compare_all. Qed.

Lemma Zcompare_Gt_not_Lt (n m : Z) : (n ?= m) = Gt <-> (n ?= m + 1) <> Lt.
Proof. compare_all. Qed.

Lemma Zcompare_succ_compat (n m : Z) : (Z.succ n ?= Z.succ m) = (n ?= m).
Proof. compare_all. Qed.

Lemma Zcompare_mult_compat (p : positive) (n m : Z) : (Z.pos p * n ?= Z.pos p * m) = (n ?= m).
Proof. compare_all. Qed.

Lemma Zmult_compare_compat_l (n m p : Z) : p > 0 -> (n ?= m) = (p * n ?= p * m).
Proof. compare_all. Qed.

Lemma Zmult_compare_compat_r (n m p : Z) : p > 0 -> (n ?= m) = (n * p ?= m * p).
Proof. compare_all. Qed.

Lemma Zcompare_eq_case (c1 c2 c3 : Prop) (n m : Z) :
  c1 -> n = m -> match n ?= m with | Eq => c1 | Lt => c2 | Gt => c3 end.
Proof. compare_all. Qed.

Lemma Zle_compare (n m : Z) : n <= m -> match n ?= m with | Gt => False | _ => True end.
Proof. compare_all. Qed.

Lemma Zlt_compare (n m : Z) : n < m -> match n ?= m with | Lt => True | _ => False end.
Proof. compare_all. Qed.

Lemma Zge_compare (n m : Z) : n >= m -> match n ?= m with | Lt => False | _ => True end.
Proof. compare_all. Qed.

Lemma Zgt_compare (n m : Z) : n > m -> match n ?= m with | Gt => True | _ => False end.
Proof. compare_all. Qed.

Lemma Zcompare_Gt_spec (n m : Z) : (n ?= m) = Gt -> exists h : positive, n + - m = Z.pos h.
Proof. change (n > m -> exists h, n + - m = Zpos h). exists (Z.to_pos (n - m)). lia. Qed.

Lemma Zcompare_elim (c1 c2 c3 : Prop) (n m : Z) :
  (n = m -> c1) -> (n < m -> c2) -> (n > m -> c3) -> match n ?= m with | Eq => c1 | Lt => c2 | Gt => c3 end.
Proof. destruct (Z.compare_spec n m); auto using Z.lt_gt. Qed.

(** * Older names *)

Notation Zabs_non_eq := Z.abs_neq (only parsing).
Notation Zcompare_Eq_eq := Z.compare_eq (only parsing).
Notation Zcompare_Eq_iff_eq := Z.compare_eq_iff (only parsing).
Notation Zsgn_0 := Z.sgn_null (only parsing).
Notation Zsgn_1 := Z.sgn_pos (only parsing).
Notation Zsgn_m1 := Z.sgn_neg (only parsing).
