(* [lia] decides linear arithmetic without quantifiers, on [nat], [positive], [N] and [Z].
   [nia] also multiplies hypotheses with each other, and may fail on a true goal. *)

Require Coq.micromega.Zify.
Declare ML Module "omega".

Ltac zify := Zify.zify.
Ltac lia := Zify.zify; linear_arithmetic.
Ltac nia := Zify.zify; nonlinear_arithmetic.
