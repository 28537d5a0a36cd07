(* Extracts the operations of [nat] as Haskell's. [ExtrHaskellNatInt] or [ExtrHaskellNatInteger] chooses the type. *)

Require Import Arith.
Require Import ExtrHaskellBasic.

Extract Inlined Constant Nat.add => "$1 Prelude.+ $2".
Extract Inlined Constant Nat.mul => "$1 Prelude.* $2".
Extract Inlined Constant Nat.max => "Prelude.max".
Extract Inlined Constant Nat.min => "Prelude.min".
Extract Inlined Constant Nat.eqb => "$1 Prelude.== $2".
Extract Inlined Constant Nat.leb => "$1 Prelude.<= $2".
Extract Inlined Constant Nat.eq_dec => "$1 Prelude.== $2".
Extract Inlined Constant le_lt_dec => "$1 Prelude.<= $2".
Extract Inlined Constant lt_dec => "$1 Prelude.< $2".

Extract Constant Nat.pred => "Prelude.max ($1 Prelude.- 1) 0".
Extract Constant Nat.sub => "Prelude.max ($1 Prelude.- $2) 0".
Extract Constant Nat.div => "if $2 Prelude.== 0 then 0 else Prelude.div $1 $2".
Extract Constant Nat.modulo => "if $2 Prelude.== 0 then $1 else Prelude.mod $1 $2".
