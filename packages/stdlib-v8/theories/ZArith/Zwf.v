(* Well-founded orders on the integers. *)

Require Export Coq.Arith.Wf_nat.
Require Import Coq.ZArith.BinInt Coq.micromega.Arithmetic.

Local Open Scope Z_scope.

Definition Zwf (c x y : Z) := c <= y /\ x < y.

Definition Zwf_up (c x y : Z) := y < x <= c.

Lemma Zwf_well_founded (c : Z) : well_founded (Zwf c).
Proof. apply (well_founded_lt_compat Z (fun x => Z.to_nat (x - c + 1))). unfold Zwf. intros. lia. Qed.

Lemma Zwf_up_well_founded (c : Z) : well_founded (Zwf_up c).
Proof. apply (well_founded_lt_compat Z (fun x => Z.to_nat (c - x))). unfold Zwf_up. intros. lia. Qed.

#[global] Hint Resolve Zwf_well_founded Zwf_up_well_founded : datatypes.
