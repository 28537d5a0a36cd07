(* Boolean comparisons of integers, in their older forms. *)

Require Import Coq.ZArith.BinInt Coq.micromega.Arithmetic Coq.Bool.Sumbool Coq.ZArith.ZArith_dec Coq.ZArith.Zeven.

Local Open Scope Z_scope.

Definition Z_lt_ge_bool (x y : Z) := bool_of_sumbool (Z_lt_ge_dec x y).
Definition Z_ge_lt_bool (x y : Z) := bool_of_sumbool (Z_ge_lt_dec x y).
Definition Z_le_gt_bool (x y : Z) := bool_of_sumbool (Z_le_gt_dec x y).
Definition Z_gt_le_bool (x y : Z) := bool_of_sumbool (Z_gt_le_dec x y).
Definition Z_eq_bool (x y : Z) := bool_of_sumbool (Z.eq_dec x y).
Definition Z_noteq_bool (x y : Z) := bool_of_sumbool (Z_noteq_dec x y).
Definition Zeven_odd_bool (x : Z) := bool_of_sumbool (Zeven_odd_dec x).

Definition Zeq_bool (x y : Z) := match x ?= y with Eq => true | _ => false end.
Definition Zneq_bool (x y : Z) := match x ?= y with Eq => false | _ => true end.

Local Ltac compare_all :=
  unfold Zeq_bool, Z.leb, Z.ltb, Z.geb, Z.gtb;
  repeat match goal with |- context [?x ?= ?y] => destruct (Z.compare_spec x y) end;
  repeat split; intros; first [ reflexivity | discriminate | lia ].

Lemma Zle_bool_total (x y : Z) : {(x <=? y) = true} + {(y <=? x) = true}.
Proof. destruct (Z_le_gt_dec x y); [left | right]; apply Z.leb_le; lia. Defined.

Lemma Zeq_bool_eq (x y : Z) : Zeq_bool x y = true -> x = y.
Proof. compare_all. Qed.

Lemma Zeq_bool_if (x y : Z) : if Zeq_bool x y then x = y else x <> y.
Proof. compare_all. Qed.

Lemma Zeq_bool_neq (x y : Z) : Zeq_bool x y = false -> x <> y.
Proof. compare_all. Qed.

Lemma Zeq_is_eq_bool (x y : Z) : x = y <-> Zeq_bool x y = true.
Proof. compare_all. Qed.

Lemma Zge_cases (n m : Z) : if n >=? m then n >= m else n < m.
Proof. compare_all. Qed.

Lemma Zge_is_le_bool (n m : Z) : n >= m <-> (m <=? n) = true.
Proof. compare_all. Qed.

Lemma Zgt_cases (n m : Z) : if n >? m then n > m else n <= m.
Proof. compare_all. Qed.

Lemma Zgt_is_gt_bool (n m : Z) : n > m <-> (n >? m) = true.
Proof. compare_all. Qed.

Lemma Zgt_is_le_bool (n m : Z) : n > m <-> (m <=? n - 1) = true.
Proof. compare_all. Qed.

Lemma Zle_bool_antisym (n m : Z) : (n <=? m) = true -> (m <=? n) = true -> n = m.
Proof. compare_all. Qed.

Lemma Zle_bool_imp_le (n m : Z) : (n <=? m) = true -> n <= m.
Proof. compare_all. Qed.

Lemma Zle_bool_plus_mono (n m p q : Z) : (n <=? m) = true -> (p <=? q) = true -> (n + p <=? m + q) = true.
Proof. compare_all. Qed.

Lemma Zle_bool_trans (n m p : Z) : (n <=? m) = true -> (m <=? p) = true -> (n <=? p) = true.
Proof. compare_all. Qed.

Lemma Zle_cases (n m : Z) : if n <=? m then n <= m else n > m.
Proof. compare_all. Qed.

Lemma Zle_imp_le_bool (n m : Z) : n <= m -> (n <=? m) = true.
Proof. compare_all. Qed.

Lemma Zle_is_le_bool (n m : Z) : n <= m <-> (n <=? m) = true.
Proof. compare_all. Qed.

Lemma Zlt_cases (n m : Z) : if n <? m then n < m else n >= m.
Proof. compare_all. Qed.

Lemma Zlt_is_le_bool (n m : Z) : n < m <-> (n <=? m - 1) = true.
Proof. compare_all. Qed.

Lemma Zlt_is_lt_bool (n m : Z) : n < m <-> (n <? m) = true.
Proof. compare_all. Qed.

Lemma Zone_min_pos (n : Z) : (n <=? 0) = false -> (1 <=? n) = true.
Proof. compare_all. Qed.

Lemma Zone_pos : (1 <=? 0) = false.
Proof. compare_all. Qed.

(** * Older names *)

Notation Zge_bool := Z.geb (only parsing).
Notation Zgt_bool := Z.gtb (only parsing).
Notation Zle_bool := Z.leb (only parsing).
Notation Zle_bool_refl := Z.leb_refl (only parsing).
Notation Zlt_bool := Z.ltb (only parsing).
