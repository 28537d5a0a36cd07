(* Extracts [positive] and [Z] as Haskell's [Integer]. *)

Require Import ZArith.
Require Import ExtrHaskellZNum.

Extract Inductive positive => "Prelude.Integer" [ "2 Prelude.* $1 Prelude.+ 1" "2 Prelude.* $1" "(1 :: Prelude.Integer)" ]
  "(\odd even one p -> if p Prelude.< 2 then one () else (if Prelude.odd p then odd else even) (Prelude.div p 2))".
Extract Inductive Z => "Prelude.Integer" [ "(0 :: Prelude.Integer)" "$1" "Prelude.negate" ]
  "(\zero above below z -> if z Prelude.> 0 then above z else if z Prelude.< 0 then below (Prelude.negate z) else zero ())".
