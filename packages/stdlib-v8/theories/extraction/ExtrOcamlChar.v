(* Extracts [ascii] as OCaml's [char]. *)

Require Import Ascii.
Require Export ExtrOcamlBasic.

Extract Inductive ascii => char
  [ "Stdlib.Char.chr (Stdlib.List.fold_left (fun sum bit -> 2 * sum + Stdlib.Bool.to_int bit) 0
       [$8; $7; $6; $5; $4; $3; $2; $1])" ]
  "(fun branch c ->
     let bit at = (Stdlib.Char.code c lsr at) land 1 = 1 in
     branch (bit 0) (bit 1) (bit 2) (bit 3) (bit 4) (bit 5) (bit 6) (bit 7))".

Extract Inlined Constant ascii_dec => "$1 = $2".
Extract Inlined Constant Ascii.eqb => "$1 = $2".
