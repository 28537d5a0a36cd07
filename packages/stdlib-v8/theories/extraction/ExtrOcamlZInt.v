(* Extracts [positive], [N] and [Z] as OCaml's [int]. The program is right only as long as no number overflows. *)

Require Import ZArith NArith.
Require Import ExtrOcamlBasic.

Extract Inductive positive => int [ "2 * $1 + 1" "2 * $1" "1" ]
  "(fun odd even one p -> if p < 2 then one () else (if p land 1 = 1 then odd else even) (p lsr 1))".
Extract Inductive N => int [ "0" "$1" ] "(fun zero above n -> if n > 0 then above n else zero ())".
Extract Inductive Z => int [ "0" "$1" "- $1" ]
  "(fun zero above below z -> if z > 0 then above z else if z < 0 then below (- z) else zero ())".

Extract Constant Pos.succ => "$1 + 1".
Extract Constant Pos.pred => "Stdlib.max ($1 - 1) 1".
Extract Constant Pos.sub => "Stdlib.max ($1 - $2) 1".
Extract Constant Pos.add => "$1 + $2".
Extract Constant Pos.mul => "$1 * $2".
Extract Constant Pos.min => "Stdlib.min".
Extract Constant Pos.max => "Stdlib.max".
Extract Constant Pos.compare => "if $1 < $2 then Lt else if $1 > $2 then Gt else Eq".

Extract Constant N.succ => "$1 + 1".
Extract Constant N.pred => "Stdlib.max ($1 - 1) 0".
Extract Constant N.sub => "Stdlib.max ($1 - $2) 0".
Extract Constant N.add => "$1 + $2".
Extract Constant N.mul => "$1 * $2".
Extract Constant N.min => "Stdlib.min".
Extract Constant N.max => "Stdlib.max".
Extract Constant N.compare => "if $1 < $2 then Lt else if $1 > $2 then Gt else Eq".

Extract Constant Z.succ => "$1 + 1".
Extract Constant Z.pred => "$1 - 1".
Extract Constant Z.sub => "$1 - $2".
Extract Constant Z.add => "$1 + $2".
Extract Constant Z.mul => "$1 * $2".
Extract Constant Z.min => "Stdlib.min".
Extract Constant Z.max => "Stdlib.max".
Extract Constant Z.compare => "if $1 < $2 then Lt else if $1 > $2 then Gt else Eq".
Extract Constant Z.opp => "- $1".
Extract Constant Z.abs => "Stdlib.abs".
Extract Constant Z.abs_N => "Stdlib.abs".
Extract Constant Z.of_N => "$1".

Extract Constant N.div => "if $2 = 0 then 0 else $1 / $2".
Extract Constant N.modulo => "if $2 = 0 then $1 else $1 mod $2".
