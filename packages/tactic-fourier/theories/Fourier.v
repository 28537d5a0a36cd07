(* Fourier decides systems of linear inequalities and equations on the real numbers. *)

Declare ML Module "fourier".

Require FourierChecker.
Require Export Fourier_util.
Require Export Field.
Require Export DiscrR.

Tactic Definition Fourier := Abstract FourierZ.

(* Proves an equation as two inequalities. *)
Tactic Definition FourierEq := Apply Rge_ge_eq; Fourier.
