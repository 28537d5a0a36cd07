(* The type of real numbers and its operations. Raxioms says how they behave. *)

Require Export ZArith.
Require Export TypeSyntax.

(* Primitive notions *)

Parameter R : Type.
Parameter R0 : R.
Parameter R1 : R.
Parameter Rplus : R->R->R.
Parameter Rmult : R->R->R.
Parameter Ropp : R->R.

(* The inverse is total, but nothing is known of its value at zero. *)
Parameter Rinv : R->R.

Parameter Rlt : R->R->Prop.

(* The least integer strictly above a real. *)
Parameter up : R->Z.

(* Derived notions *)

Definition Rgt : R->R->Prop := [r1,r2:R](Rlt r2 r1).

Definition Rle : R->R->Prop := [r1,r2:R](Rlt r1 r2) \/ r1==r2.

Definition Rge : R->R->Prop := [r1,r2:R](Rgt r1 r2) \/ r1==r2.

Definition Rminus : R->R->R := [r1,r2:R](Rplus r1 (Ropp r2)).

Definition Rdiv : R->R->R := [r1,r2:R](Rmult r1 (Rinv r2)).
