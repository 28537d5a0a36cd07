(* [Ring] on the integers. *)

Require Export ArithRing.
Require Export ZArith.
Require Eqdep_dec.

Definition Zeq := [x,y:Z]Cases `x ?= y` of EGAL => true | _ => false end.

Lemma Zeq_prop : (x,y:Z)(Is_true (Zeq x y)) -> x==y.
Proof.
  Intros x y; Unfold Zeq; Case (Zcompare_EGAL x y).
  Case `x ?= y`; Simpl; Intros equal converse same; Try Contradiction.
  Rewrite equal; Reflexivity.
Qed.

Definition ZTheory : (Ring_Theory Zplus Zmult `1` `0` Zopp Zeq).
Proof.
  Split; Try Exact Zeq_prop; Intros; Apply eq2eqT.
  Apply Zplus_sym.
  Apply Zplus_assoc.
  Apply Zmult_sym.
  Apply Zmult_assoc.
  Reflexivity.
  Apply Zmult_one.
  Apply Zplus_inverse_r.
  Apply Zmult_plus_distr_l.
Qed.

Add Ring Z Zplus Zmult `1` `0` Zopp Zeq ZTheory [POS NEG ZERO xO xI xH].
