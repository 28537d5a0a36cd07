(* Parity of integers, as predicates that compute. *)

Require Import Coq.ZArith.BinInt Coq.micromega.Arithmetic.

Local Open Scope Z_scope.

Definition Zeven (z : Z) := match z with Z0 | Zpos (xO _) | Zneg (xO _) => True | _ => False end.

Definition Zodd (z : Z) := match z with Z0 | Zpos (xO _) | Zneg (xO _) => False | _ => True end.

Lemma Zeven_bool_iff (n : Z) : Z.even n = true <-> Zeven n.
Proof. destruct n as [| [] | []]; simpl; intuition discriminate. Qed.

Lemma Zodd_bool_iff (n : Z) : Z.odd n = true <-> Zodd n.
Proof. destruct n as [| [] | []]; simpl; intuition discriminate. Qed.

Lemma Zodd_even_bool (n : Z) : Z.odd n = negb (Z.even n).
Proof. destruct n as [| [] | []]; simpl; intuition discriminate. Qed.

Lemma Zeven_odd_bool (n : Z) : Z.even n = negb (Z.odd n).
Proof. destruct n as [| [] | []]; simpl; intuition discriminate. Qed.

Lemma Zeven_not_Zodd (n : Z) : Zeven n -> ~ Zodd n.
Proof. destruct n as [| [] | []]; simpl; intuition discriminate. Qed.

Lemma Zodd_not_Zeven (n : Z) : Zodd n -> ~ Zeven n.
Proof. destruct n as [| [] | []]; simpl; intuition discriminate. Qed.

Lemma Zeven_odd_dec (n : Z) : {Zeven n} + {Zodd n}.
Proof. destruct n as [| [] | []]; simpl; auto. Defined.

Lemma Zeven_dec (n : Z) : {Zeven n} + {~ Zeven n}.
Proof. destruct n as [| [] | []]; simpl; auto. Defined.

Lemma Zodd_dec (n : Z) : {Zodd n} + {~ Zodd n}.
Proof. destruct n as [| [] | []]; simpl; auto. Defined.

Lemma Zeven_equiv (z : Z) : Zeven z <-> Z.Even z.
Proof. exact (iff_trans (iff_sym (Zeven_bool_iff z)) (Z.even_spec z)). Qed.

Lemma Zodd_equiv (z : Z) : Zodd z <-> Z.Odd z.
Proof. exact (iff_trans (iff_sym (Zodd_bool_iff z)) (Z.odd_spec z)). Qed.

Lemma Zeven_ex_iff (n : Z) : Zeven n <-> (exists m : Z, n = 2 * m).
Proof. apply Zeven_equiv. Qed.

Lemma Zeven_ex (n : Z) : Zeven n -> exists m : Z, n = 2 * m.
Proof. apply Zeven_equiv. Qed.

Lemma Zodd_ex_iff (n : Z) : Zodd n <-> (exists m : Z, n = 2 * m + 1).
Proof. apply Zodd_equiv. Qed.

Lemma Zodd_ex (n : Z) : Zodd n -> exists m : Z, n = 2 * m + 1.
Proof. apply Zodd_equiv. Qed.

Lemma Zeven_2p (p : Z) : Zeven (2 * p).
Proof. destruct p; exact I. Qed.

Lemma Zodd_2p_plus_1 (p : Z) : Zodd (2 * p + 1).
Proof. apply Zodd_ex_iff. exists p. reflexivity. Qed.

(* Turns each parity into a boolean, and checks the truth table. *)
Local Ltac by_table :=
  rewrite <- ?Zeven_bool_iff, <- ?Zodd_bool_iff, ?Z.even_succ, ?Z.odd_succ, ?Z.even_pred, ?Z.odd_pred;
  rewrite <- ?Z.negb_even, ?Z.even_add, ?Z.even_mul;
  repeat match goal with |- context [Z.even ?x] => destruct (Z.even x) end; simpl; congruence.

Lemma Zeven_Sn (n : Z) : Zodd n -> Zeven (Z.succ n).
Proof. by_table. Qed.

Lemma Zodd_Sn (n : Z) : Zeven n -> Zodd (Z.succ n).
Proof. by_table. Qed.

Lemma Zeven_pred (n : Z) : Zodd n -> Zeven (Z.pred n).
Proof. by_table. Qed.

Lemma Zodd_pred (n : Z) : Zeven n -> Zodd (Z.pred n).
Proof. by_table. Qed.

Lemma Zeven_plus_Zodd (a b : Z) : Zeven a -> Zodd b -> Zodd (a + b).
Proof. by_table. Qed.

Lemma Zeven_plus_Zeven (a b : Z) : Zeven a -> Zeven b -> Zeven (a + b).
Proof. by_table. Qed.

Lemma Zodd_plus_Zeven (a b : Z) : Zodd a -> Zeven b -> Zodd (a + b).
Proof. by_table. Qed.

Lemma Zodd_plus_Zodd (a b : Z) : Zodd a -> Zodd b -> Zeven (a + b).
Proof. by_table. Qed.

Lemma Zeven_mult_Zeven_l (a b : Z) : Zeven a -> Zeven (a * b).
Proof. by_table. Qed.

Lemma Zeven_mult_Zeven_r (a b : Z) : Zeven b -> Zeven (a * b).
Proof. by_table. Qed.

Lemma Zodd_mult_Zodd (a b : Z) : Zodd a -> Zodd b -> Zodd (a * b).
Proof. by_table. Qed.

(** * Halves *)

Lemma Zdiv2_odd_eqn (n : Z) : n = 2 * Z.div2 n + (if Z.odd n then 1 else 0).
Proof. apply Z.div2_odd. Qed.

Lemma Zeven_div2 (n : Z) : Zeven n -> n = 2 * Z.div2 n.
Proof.
  rewrite <- Zeven_bool_iff, Zeven_odd_bool. generalize (Zdiv2_odd_eqn n). destruct (Z.odd n); [discriminate | lia].
Qed.

Lemma Zodd_div2 (n : Z) : Zodd n -> n = 2 * Z.div2 n + 1.
Proof. rewrite <- Zodd_bool_iff. generalize (Zdiv2_odd_eqn n). destruct (Z.odd n); [trivial | discriminate]. Qed.

Lemma Z_modulo_2 (n : Z) : {y : Z | n = 2 * y} + {y : Z | n = 2 * y + 1}.
Proof.
  destruct (Zeven_odd_dec n) as [H | H]; [left | right]; exists (Z.div2 n); auto using Zeven_div2, Zodd_div2.
Defined.

#[global] Hint Unfold Zeven Zodd : zarith.

(** * Older names *)

Notation Zeven_bool := Z.even (only parsing).
Notation Zeven_bool_pred := Z.even_pred (only parsing).
Notation Zeven_bool_succ := Z.even_succ (only parsing).
Notation Zodd_bool := Z.odd (only parsing).
Notation Zodd_bool_pred := Z.odd_pred (only parsing).
Notation Zodd_bool_succ := Z.odd_succ (only parsing).
