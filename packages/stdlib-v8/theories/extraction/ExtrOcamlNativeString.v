(* Extracts [string] as OCaml's [string]. *)

Require Import Ascii String.
Require Export ExtrOcamlChar.

Extract Inductive string => string [ """""" "Stdlib.( ^ ) (Stdlib.String.make 1 $1) $2" ]
  "(fun empty more s ->
     match Stdlib.String.length s with
     | 0 -> empty ()
     | size -> more (Stdlib.String.get s 0) (Stdlib.String.sub s 1 (size - 1)))".

Extract Inlined Constant string_dec => "$1 = $2".
Extract Inlined Constant String.eqb => "$1 = $2".
Extract Inlined Constant append => "$1 ^ $2".
