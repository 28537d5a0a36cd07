(* The whole library of real numbers. *)

Require Export Rdefinitions.
Require Export TypeSyntax.
Require Export Raxioms.
Require Export Rbase.
Require Export R_Ifp.
Require Export Rbasic_fun.
Require Export R_sqr.
Require Export Rsigma.
Require Export Rlimit.
Require Export Rfunctions.
Require Export Rtrigo.
Require Export Rgeom.
Require Export Rderiv.
Require Export Rseries.
Require Export Rtrigo_fun.
Require Export Ranalysis.
Require Export DiscrR.
