(* Extracts [nat] as OCaml's [int]. The program is right only as long as no number overflows. *)

Require Import Arith.
Require Import ExtrOcamlBasic.

Extract Inductive nat => int [ "0" "Stdlib.succ" ]
  "(fun zero next n -> if n > 0 then next (n - 1) else zero ())".

Extract Constant Nat.pred => "Stdlib.max ($1 - 1) 0".
Extract Constant Nat.add => "$1 + $2".
Extract Constant Nat.sub => "Stdlib.max ($1 - $2) 0".
Extract Constant Nat.mul => "$1 * $2".
Extract Constant Nat.div2 => "$1 lsr 1".
Extract Constant Nat.div => "if $2 = 0 then 0 else $1 / $2".
Extract Constant Nat.modulo => "if $2 = 0 then $1 else $1 mod $2".
Extract Constant Nat.compare => "if $1 < $2 then Lt else if $1 > $2 then Gt else Eq".

Extract Inlined Constant Nat.max => "Stdlib.max".
Extract Inlined Constant Nat.min => "Stdlib.min".
Extract Inlined Constant Nat.eqb => "$1 = $2".
Extract Inlined Constant Nat.leb => "$1 <= $2".
Extract Inlined Constant Nat.ltb => "$1 < $2".
Extract Inlined Constant Nat.eq_dec => "$1 = $2".
Extract Inlined Constant le_lt_dec => "$1 <= $2".
Extract Inlined Constant lt_dec => "$1 < $2".
