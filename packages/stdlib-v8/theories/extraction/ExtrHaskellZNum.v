(* Extracts the operations of [Z] as Haskell's. [ExtrHaskellZInt] or [ExtrHaskellZInteger] chooses the type. *)

Require Import ZArith.
Require Import ExtrHaskellBasic.

Extract Inlined Constant Z.add => "$1 Prelude.+ $2".
Extract Inlined Constant Z.sub => "$1 Prelude.- $2".
Extract Inlined Constant Z.mul => "$1 Prelude.* $2".
Extract Inlined Constant Z.max => "Prelude.max".
Extract Inlined Constant Z.min => "Prelude.min".

Extract Constant Z.div => "if $2 Prelude.== 0 then 0 else Prelude.div $1 $2".
Extract Constant Z.modulo => "if $2 Prelude.== 0 then $1 else Prelude.mod $1 $2".
