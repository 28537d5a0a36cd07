(* Extracts [nat] as Haskell's [Integer]. *)

Require Import ExtrHaskellNatNum.

Extract Inductive nat => "Prelude.Integer" [ "(0 :: Prelude.Integer)" "Prelude.succ" ]
  "(\zero next n -> if n Prelude.> 0 then next (Prelude.pred n) else zero ())".
