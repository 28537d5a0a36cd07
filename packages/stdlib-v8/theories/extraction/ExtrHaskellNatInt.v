(* Extracts [nat] as Haskell's [Int]. The program is right only as long as no number overflows. *)

Require Import ExtrHaskellNatNum.

Extract Inductive nat => "Prelude.Int" [ "(0 :: Prelude.Int)" "Prelude.succ" ]
  "(\zero next n -> if n Prelude.> 0 then next (Prelude.pred n) else zero ())".
