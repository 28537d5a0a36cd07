(* Extracts [ascii] and [string] as Haskell's [Char] and [String]. *)

Require Import Ascii String.
Require Export ExtrHaskellBasic.

Extract Inductive ascii => "Prelude.Char"
  [ "Prelude.toEnum (Prelude.foldl (\sum bit -> 2 Prelude.* sum Prelude.+ Prelude.fromEnum bit) 0 [$8, $7, $6, $5, $4, $3, $2, $1])" ]
  "(\branch c -> let bit weight = Prelude.odd (Prelude.div (Prelude.fromEnum c) weight) in branch (bit 1) (bit 2) (bit 4) (bit 8) (bit 16) (bit 32) (bit 64) (bit 128))".
Extract Inductive string => "Prelude.String" [ "[]" "(:)" ].

Extract Inlined Constant ascii_dec => "$1 Prelude.== $2".
Extract Inlined Constant Ascii.eqb => "$1 Prelude.== $2".
Extract Inlined Constant string_dec => "$1 Prelude.== $2".
Extract Inlined Constant String.eqb => "$1 Prelude.== $2".
