(* Extracts [string] as a list of OCaml's characters. *)

Require Import Ascii String.
Require Export ExtrOcamlChar.

Extract Inductive string => "char list" [ "[]" "( :: )" ].
