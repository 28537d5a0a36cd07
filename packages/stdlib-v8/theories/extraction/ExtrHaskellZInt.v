(* Extracts [positive] and [Z] as Haskell's [Int]. The program is right only as long as no number overflows. *)

Require Import ZArith.
Require Import ExtrHaskellZNum.

Extract Inductive positive => "Prelude.Int" [ "2 Prelude.* $1 Prelude.+ 1" "2 Prelude.* $1" "(1 :: Prelude.Int)" ]
  "(\odd even one p -> if p Prelude.< 2 then one () else (if Prelude.odd p then odd else even) (Prelude.div p 2))".
Extract Inductive Z => "Prelude.Int" [ "(0 :: Prelude.Int)" "$1" "Prelude.negate" ]
  "(\zero above below z -> if z Prelude.> 0 then above z else if z Prelude.< 0 then below (Prelude.negate z) else zero ())".
