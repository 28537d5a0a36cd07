(* Basic arithmetic on [nat]: the orders, addition, subtraction, multiplication, numerals. *)

Require Export Le.
Require Export Lt.
Require Export Plus.
Require Export Gt.
Require Export Minus.
Require Export Mult.
Require Export Between.

Declare ML Module "numerals".

(* Numerals: (3) stands for (S (S (S O))), in terms and in patterns. *)

Grammar constr constr10 := numeral [ nat:number($n) ] -> [ $n ]
with pattern := numeral [ nat:pat_number($n) ] -> [ $n ].

Syntax constr level 10:
| O [ O ]      -> [ "0" ]
| S [ (S $n) ] -> [ $n:"nat_printer" ].
