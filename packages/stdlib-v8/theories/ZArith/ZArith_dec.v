(* Deciding how two integers compare. *)

Require Import Coq.ZArith.BinInt Coq.micromega.Arithmetic Coq.Bool.Sumbool Coq.ZArith.Zorder.

Local Open Scope Z_scope.

Lemma Dcompare_inf (r : comparison) : {r = Eq} + {r = Lt} + {r = Gt}.
Proof. destruct r; auto. Defined.

Lemma Z_lt_dec (x y : Z) : {x < y} + {~ x < y}.
Proof. unfold Z.lt, Z.le, Z.gt, Z.ge. destruct (x ?= y); first [ left; congruence | right; congruence ]. Defined.

Lemma Z_le_dec (x y : Z) : {x <= y} + {~ x <= y}.
Proof. unfold Z.lt, Z.le, Z.gt, Z.ge. destruct (x ?= y); first [ left; congruence | right; congruence ]. Defined.

Lemma Z_gt_dec (x y : Z) : {x > y} + {~ x > y}.
Proof. unfold Z.lt, Z.le, Z.gt, Z.ge. destruct (x ?= y); first [ left; congruence | right; congruence ]. Defined.

Lemma Z_ge_dec (x y : Z) : {x >= y} + {~ x >= y}.
Proof. unfold Z.lt, Z.le, Z.gt, Z.ge. destruct (x ?= y); first [ left; congruence | right; congruence ]. Defined.

Lemma Z_lt_ge_dec (x y : Z) : {x < y} + {x >= y}.
Proof. exact (Z_lt_dec x y). Defined.

Lemma Z_gt_le_dec (x y : Z) : {x > y} + {x <= y}.
Proof. exact (Z_gt_dec x y). Defined.

Lemma Z_lt_le_dec (x y : Z) : {x < y} + {y <= x}.
Proof. destruct (Z_lt_ge_dec x y) as [L | L]; [left; exact L | right; exact (Z.ge_le x y L)]. Defined.

Lemma Z_le_gt_dec (x y : Z) : {x <= y} + {x > y}.
Proof. destruct (Z_le_dec x y) as [L | L]; [left; exact L | right; exact (Znot_le_gt x y L)]. Defined.

Lemma Z_ge_lt_dec (x y : Z) : {x >= y} + {x < y}.
Proof. destruct (Z_ge_dec x y) as [L | L]; [left; exact L | right; exact (Znot_ge_lt x y L)]. Defined.

Lemma Z_le_lt_eq_dec (x y : Z) : x <= y -> {x < y} + {x = y}.
Proof. intro L. destruct (Ztrichotomy_inf x y) as [decided | G]; [exact decided | destruct (L G)]. Defined.

Lemma Z_dec (n m : Z) : {n < m} + {n > m} + {n = m}.
Proof. destruct (Ztrichotomy_inf n m) as [[L | E] | G]; auto. Defined.

Lemma Z_dec' (n m : Z) : {n < m} + {m < n} + {n = m}.
Proof. destruct (Ztrichotomy_inf n m) as [[L | E] | G]; auto using Z.gt_lt. Defined.

Lemma not_Zeq_inf (n m : Z) : n <> m -> {n < m} + {m < n}.
Proof. intro other. destruct (Z_dec' n m) as [decided | E]; [exact decided | destruct (other E)]. Defined.

Lemma Z_noteq_dec (x y : Z) : {x <> y} + {x = y}.
Proof. exact (sumbool_not _ _ (Z.eq_dec x y)). Defined.

Lemma Z_zerop (x : Z) : {x = 0} + {x <> 0}.
Proof. exact (Z.eq_dec x 0). Defined.

Lemma Z_notzerop (x : Z) : {x <> 0} + {x = 0}.
Proof. exact (Z_noteq_dec x 0). Defined.

Lemma Zlt_cotrans (n m : Z) : n < m -> forall p : Z, {n < p} + {p < m}.
Proof.
  intros L p. destruct (Z_lt_le_dec n p) as [K | K]; [left; exact K | right; exact (Z.le_lt_trans _ _ _ K L)].
Defined.

Lemma Zlt_cotrans_pos (n m : Z) : 0 < n + m -> {0 < n} + {0 < m}.
Proof. destruct (Z_lt_le_dec 0 n); [left | right]; lia. Defined.

Lemma Zlt_cotrans_neg (n m : Z) : n + m < 0 -> {n < 0} + {m < 0}.
Proof. destruct (Z_lt_le_dec n 0); [left | right]; lia. Defined.
