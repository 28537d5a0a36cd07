(* The modules that every session starts with, beside Logic_Type and its notations. *)

Require Export Datatypes.
Require Export DatatypesSyntax.
Require Export Logic.
Require Export LogicSyntax.
Require Export Specif.
Require Export SpecifSyntax.
Require Export Peano.
Require Export Wf.
