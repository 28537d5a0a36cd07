(* [ring] proves equations between polynomials, and [ring_simplify] brings them to a normal form. *)

Require Import Coq.Bool.Bool.
Require Export Coq.setoid_ring.Ring_theory.
Require Coq.setoid_ring.Structures Coq.setoid_ring.Coefficients.

Declare ML Module "ring".

Lemma BoolTheory : ring_theory false true xorb andb xorb (fun b : bool => b) (@eq bool).
Proof. split; repeat intros []; reflexivity. Qed.

Add Ring bool_ring : BoolTheory (decidable eqb_prop).
