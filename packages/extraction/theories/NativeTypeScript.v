(* Extraction to TypeScript with its own booleans and integers.

   [bool] and [sumbool] become [boolean]; [nat], [positive], [entier] and [Z] become [bigint];
   and the usual operations become those of JavaScript. Nothing here is proved, and nothing here
   changes what is extracted to OCaml or to Haskell. *)

Read Module Bool.
Read Module Minus.
Read Module Min.
Read Module Max.
Read Module Div2.
Read Module EqNat.
Read Module Peano_dec.
Read Module Compare_dec.
Read Module Euclid.
Read Module ZArith.

(* Booleans *)

TypeScript Extract Inductive bool => boolean [ true false ].
TypeScript Extract Inductive sumbool => boolean [ true false ].

TypeScript Extract Inlined Constant Bool.negb => "!$1".

(* Natural numbers *)

TypeScript Extract Inductive nat => bigint [ "0n" "$1 + 1n" ]
  Cases [ "$1 === 0n" ] [ "$1 > 0n" "$1 - 1n" ].

TypeScript Extract Inlined Constant plus => "$1 + $2".
TypeScript Extract Inlined Constant mult => "$1 * $2".
TypeScript Extract Inlined Constant Div2.div2 => "$1 / 2n".
TypeScript Extract Constant pred => "$1 > 0n ? $1 - 1n : 0n".
TypeScript Extract Constant Minus.minus => "$1 > $2 ? $1 - $2 : 0n".
TypeScript Extract Constant Min.min => "$1 < $2 ? $1 : $2".
TypeScript Extract Constant Max.max => "$1 > $2 ? $1 : $2".

(* The divisor comes first, and is known to be positive. *)
TypeScript Extract Inlined Constant Euclid.quotient => "$2 / $1".
TypeScript Extract Inlined Constant Euclid.modulo => "$2 % $1".

TypeScript Extract Inlined Constant EqNat.beq_nat => "$1 === $2".
TypeScript Extract Inlined Constant EqNat.eq_nat_decide => "$1 === $2".
TypeScript Extract Inlined Constant Peano_dec.eq_nat_dec => "$1 === $2".
TypeScript Extract Inlined Constant Compare_dec.zerop => "$1 === 0n".
TypeScript Extract Inlined Constant Compare_dec.le_lt_dec => "$1 <= $2".
TypeScript Extract Inlined Constant Compare_dec.le_gt_dec => "$1 <= $2".
TypeScript Extract Inlined Constant Compare_dec.le_lt_eq_dec => "$1 < $2".

(* Binary numbers *)

TypeScript Extract Inductive fast_integer.positive => bigint [ "2n * $1 + 1n" "2n * $1" "1n" ]
  Cases [ "$1 > 1n && $1 % 2n === 1n" "$1 / 2n" ] [ "$1 % 2n === 0n" "$1 / 2n" ] [ "$1 === 1n" ].

TypeScript Extract Inductive fast_integer.entier => bigint [ "0n" "$1" ]
  Cases [ "$1 === 0n" ] [ "$1 > 0n" "$1" ].

TypeScript Extract Inlined Constant fast_integer.add_un => "$1 + 1n".
TypeScript Extract Inlined Constant fast_integer.add => "$1 + $2".
TypeScript Extract Inlined Constant fast_integer.convert => "$1".
TypeScript Extract Inlined Constant fast_integer.anti_convert => "$1 + 1n".

(* Integers *)

TypeScript Extract Inductive fast_integer.Z => bigint [ "0n" "$1" "-$1" ]
  Cases [ "$1 === 0n" ] [ "$1 > 0n" "$1" ] [ "$1 < 0n" "-$1" ].

TypeScript Extract Inlined Constant fast_integer.Zplus => "$1 + $2".
TypeScript Extract Inlined Constant fast_integer.Zmult => "$1 * $2".
TypeScript Extract Inlined Constant fast_integer.Zopp => "-$1".
TypeScript Extract Inlined Constant zarith_aux.Zminus => "$1 - $2".
TypeScript Extract Inlined Constant zarith_aux.Zs => "$1 + 1n".
TypeScript Extract Inlined Constant zarith_aux.Zpred => "$1 - 1n".
TypeScript Extract Inlined Constant zarith_aux.inject_nat => "$1".
TypeScript Extract Constant zarith_aux.Zabs => "$1 < 0n ? -$1 : $1".
TypeScript Extract Constant zarith_aux.absolu => "$1 < 0n ? -$1 : $1".
TypeScript Extract Constant zarith_aux.Zmin => "$1 < $2 ? $1 : $2".

TypeScript Extract Constant fast_integer.Zcompare =>
  "$1 === $2 ? { tag: \"EGAL\" } : $1 < $2 ? { tag: \"INFERIEUR\" } : { tag: \"SUPERIEUR\" }".

TypeScript Extract Inlined Constant ZArith_dec.Z_eq_dec => "$1 === $2".
TypeScript Extract Inlined Constant ZArith_dec.Z_lt_dec => "$1 < $2".
TypeScript Extract Inlined Constant ZArith_dec.Z_le_dec => "$1 <= $2".
TypeScript Extract Inlined Constant ZArith_dec.Z_gt_dec => "$1 > $2".
TypeScript Extract Inlined Constant ZArith_dec.Z_ge_dec => "$1 >= $2".
TypeScript Extract Inlined Constant ZArith_dec.Z_lt_ge_dec => "$1 < $2".
TypeScript Extract Inlined Constant ZArith_dec.Z_le_gt_dec => "$1 <= $2".
TypeScript Extract Inlined Constant ZArith_dec.Z_gt_le_dec => "$1 > $2".
TypeScript Extract Inlined Constant ZArith_dec.Z_ge_lt_dec => "$1 >= $2".

TypeScript Extract Inlined Constant Zmisc.Zeq_bool => "$1 === $2".
TypeScript Extract Inlined Constant Zmisc.Zneq_bool => "$1 !== $2".
TypeScript Extract Inlined Constant Zmisc.Zlt_bool => "$1 < $2".
TypeScript Extract Inlined Constant Zmisc.Zle_bool => "$1 <= $2".
TypeScript Extract Inlined Constant Zmisc.Zgt_bool => "$1 > $2".
TypeScript Extract Inlined Constant Zmisc.Zge_bool => "$1 >= $2".
