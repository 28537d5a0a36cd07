(* Teaches [lia] the boolean connectives and comparisons. *)

Require Import Coq.Arith.PeanoNat Coq.NArith.BinNat Coq.ZArith.BinInt.
Require Coq.Bool.Bool Coq.micromega.Zify.

Lemma same_booleans (b : bool) : b = b <-> True.
Proof. tauto. Qed.

Lemma true_is_false : true = false <-> False.
Proof. split; [discriminate | tauto]. Qed.

Lemma false_is_true : false = true <-> False.
Proof. split; [discriminate | tauto]. Qed.

Add Lia Rules same_booleans true_is_false false_is_true.

(* Considers each value of each test and of each boolean variable. *)
Ltac decide_booleans :=
  repeat match goal with
    | H : context [@eq bool] |- _ => revert H
    | H : context [is_true] |- _ => revert H
    | H : context [if _ then _ else _] |- _ => revert H
    end;
  unfold is_true;
  repeat match goal with
    | |- context [Nat.eqb ?x ?y] => destruct (Nat.eqb_spec x y)
    | |- context [Nat.leb ?x ?y] => destruct (Nat.leb_spec x y)
    | |- context [Nat.ltb ?x ?y] => destruct (Nat.ltb_spec x y)
    | |- context [Pos.eqb ?x ?y] => destruct (Pos.eqb_spec x y)
    | |- context [Pos.leb ?x ?y] => destruct (Pos.leb_spec x y)
    | |- context [Pos.ltb ?x ?y] => destruct (Pos.ltb_spec x y)
    | |- context [N.eqb ?x ?y] => destruct (N.eqb_spec x y)
    | |- context [N.leb ?x ?y] => destruct (N.leb_spec x y)
    | |- context [N.ltb ?x ?y] => destruct (N.ltb_spec x y)
    | |- context [Z.eqb ?x ?y] => destruct (Z.eqb_spec x y)
    | |- context [Z.leb ?x ?y] => destruct (Z.leb_spec x y)
    | |- context [Z.ltb ?x ?y] => destruct (Z.ltb_spec x y)
    | |- context [Z.geb ?x ?y] => destruct (Z.geb_spec x y)
    | |- context [Z.gtb ?x ?y] => destruct (Z.gtb_spec x y)
    | b : bool |- _ => lazymatch goal with |- context [b] => destruct b end
    end;
  cbn [andb orb negb implb xorb Bool.eqb]; intros.

Ltac Zify.zify_pre_hook ::= decide_booleans.
