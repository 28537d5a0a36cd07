(* Real arithmetic between double backquotes, as in ``0 < x/2 <= 1``.

   It follows the plan of Zsyntax, with the entries of [rnatural] and the
   node [REXPR]. *)

Require Export Rdefinitions.

Declare ML Module "numerals".

(* Reading *)

Grammar rnatural rformula : constr :=
| alone [ rexpr($a) ]                -> [ $a ]
| eq    [ rexpr($a) "==" rexpr($b) ] -> [ (eqT R $a $b) ]
| neq   [ rexpr($a) "<>" rexpr($b) ] -> [ ~(eqT R $a $b) ]
| le    [ rexpr($a) "<=" rexpr($b) ] -> [ (Rle $a $b) ]
| lt    [ rexpr($a) "<"  rexpr($b) ] -> [ (Rlt $a $b) ]
| ge    [ rexpr($a) ">=" rexpr($b) ] -> [ (Rge $a $b) ]
| gt    [ rexpr($a) ">"  rexpr($b) ] -> [ (Rgt $a $b) ]
| eq_eq [ rexpr($a) "==" rexpr($b) "==" rexpr($c) ] -> [ (eqT R $a $b)/\(eqT R $b $c) ]
| le_le [ rexpr($a) "<=" rexpr($b) "<=" rexpr($c) ] -> [ (Rle $a $b)/\(Rle $b $c) ]
| le_lt [ rexpr($a) "<=" rexpr($b) "<"  rexpr($c) ] -> [ (Rle $a $b)/\(Rlt $b $c) ]
| lt_le [ rexpr($a) "<"  rexpr($b) "<=" rexpr($c) ] -> [ (Rlt $a $b)/\(Rle $b $c) ]
| lt_lt [ rexpr($a) "<"  rexpr($b) "<"  rexpr($c) ] -> [ (Rlt $a $b)/\(Rlt $b $c) ]

with rexpr :=
| sum        [ rexpr($a) "+" rexpr($b) ] -> [ (Rplus $a $b) ]
| difference [ rexpr($a) "-" rexpr($b) ] -> [ (Rminus $a $b) ]
| summand    [ rexpr2($a) ]              -> [ $a ]

with rexpr2 :=
| product [ rexpr2($a) "*" rexpr2($b) ] -> [ (Rmult $a $b) ]
| factor  [ rexpr0($a) ]                -> [ $a ]

(* Division binds more tightly than multiplication. *)
with rexpr0 :=
| name     [ constr:global($a) ]         -> [ $a ]
| literal  [ rnumber($a) ]               -> [ $a ]
| hole     [ meta($a) ]                  -> [ $a ]
| negated  [ "-" rnegnumber($a) ]        -> [ $a ]
| opposite [ "-" rexpr0($a) ]            -> [ (Ropp $a) ]
| inverse  [ "/" rexpr0($a) ]            -> [ (Rinv $a) ]
| quotient [ rexpr0($a) "/" rexpr0($b) ] -> [ (Rdiv $a $b) ]
| group    [ "(" rapplication($a) ")" ]  -> [ $a ]
| escape   [ "[" constr:constr($a) "]" ] -> [ $a ]

with rnegnumber :=
| negative [ "-" rnumber($a) ] -> [ (Ropp $a) ]

with rapplication :=
| head     [ rexpr($a) ]                  -> [ $a ]
| argument [ rapplication($f) rexpr($a) ] -> [ ($f $a) ]
| pair     [ rexpr($a) "," rexpr($b) ]    -> [ ($a,$b) ]

with meta : ast :=
| anonymous [ "?" ]                 -> [ (ISEVAR) ]
| numbered  [ "?" prim:number($n) ] -> [ (META $n) ]

with ident :=
| variable [ prim:var($x) ] -> [ $x ].

Grammar constr constr0 := real [ "``" rnatural:rformula($a) "``" ] -> [ $a ].

(* Printing. Of two rules that match, the later is taken. *)

Syntax constr
  level 0:
  | Rzero [ R0 ] -> [ "``0``" ]
  | Rone  [ R1 ] -> [ "``1``" ]

  | Req  [ (eqT R $a $b) ]  -> [ [<hov 0> "``" (REXPR $a) [1 0] "== " (REXPR $b) "``"] ]
  | Rneq [ ~(eqT R $a $b) ] -> [ [<hov 0> "``" (REXPR $a) [1 0] "<> " (REXPR $b) "``"] ]
  | Rle  [ (Rle $a $b) ]    -> [ [<hov 0> "``" (REXPR $a) [1 0] "<= " (REXPR $b) "``"] ]
  | Rlt  [ (Rlt $a $b) ]    -> [ [<hov 0> "``" (REXPR $a) [1 0] "< "  (REXPR $b) "``"] ]
  | Rge  [ (Rge $a $b) ]    -> [ [<hov 0> "``" (REXPR $a) [1 0] ">= " (REXPR $b) "``"] ]
  | Rgt  [ (Rgt $a $b) ]    -> [ [<hov 0> "``" (REXPR $a) [1 0] "> "  (REXPR $b) "``"] ]

  | Rle_Rle [ (Rle $a $b)/\(Rle $b $c) ] ->
    [ [<hov 0> "``" (REXPR $a) [1 0] "<= " (REXPR $b) [1 0] "<= " (REXPR $c) "``"] ]
  | Rle_Rlt [ (Rle $a $b)/\(Rlt $b $c) ] ->
    [ [<hov 0> "``" (REXPR $a) [1 0] "<= " (REXPR $b) [1 0] "< "  (REXPR $c) "``"] ]
  | Rlt_Rle [ (Rlt $a $b)/\(Rle $b $c) ] ->
    [ [<hov 0> "``" (REXPR $a) [1 0] "< "  (REXPR $b) [1 0] "<= " (REXPR $c) "``"] ]
  | Rlt_Rlt [ (Rlt $a $b)/\(Rlt $b $c) ] ->
    [ [<hov 0> "``" (REXPR $a) [1 0] "< "  (REXPR $b) [1 0] "< "  (REXPR $c) "``"] ];

  level 6:
  | Rmult [ (Rmult $a $b) ] -> [ [<hov 0> "``" (REXPR $a):E "*" [0 0] (REXPR $b):L "``"] ]
  | Rdiv  [ (Rdiv $a $b) ]  -> [ [<hov 0> "``" (REXPR $a):E "/" [0 0] (REXPR $b):L "``"] ];

  level 7:
  | Rplus  [ (Rplus $a $b) ]  -> [ [<hov 0> "``" (REXPR $a):E "+" [0 0] (REXPR $b):L "``"] ]
  | Rminus [ (Rminus $a $b) ] -> [ [<hov 0> "``" (REXPR $a):E "-" [0 0] (REXPR $b):L "``"] ]
  | Rconst [ (Rplus R1 $a) ]  -> [ $a:"r_printer_outside" ];

  level 8:
  | Ropp [ (Ropp $a) ] -> [ [<hov 0> "``-" (REXPR $a):E "``"] ]
  | Rinv [ (Rinv $a) ] -> [ [<hov 0> "``/" (REXPR $a):E "``"] ].

(* Between backquotes: any term, names, and applications. *)

Syntax constr
  level 0:
  | rescape_inside [ <<(REXPR $t)>> ] -> [ "[" $t:E "]" ];

  level 3:
  | rvar_inside          [ <<(REXPR ($VAR $x))>> ]               -> [ $x ]
  | rconst_inside        [ <<(REXPR (CONST $c))>> ]              -> [ (CONST $c) ]
  | rmutind_inside       [ <<(REXPR (MUTIND $b $i))>> ]          -> [ (MUTIND $b $i) ]
  | rmutconstruct_inside [ <<(REXPR (MUTCONSTRUCT $b $i $j))>> ] -> [ (MUTCONSTRUCT $b $i $j) ];

  level 4:
  | Rappl_inside [ <<(REXPR (APPLIST $f ($LIST $l)))>> ] ->
    [ [<hov 0> "(" (REXPR $f):E [1 0] (APPLINSIDETAIL ($LIST $l)):E ")"] ]
  | Rappl_inside_tail [ <<(APPLINSIDETAIL $a ($LIST $l))>> ] ->
    [ (REXPR $a):E [1 0] (APPLINSIDETAIL ($LIST $l)):E ]
  | Rappl_inside_one [ <<(APPLINSIDETAIL $a)>> ] -> [ (REXPR $a):E ]
  | rpair_inside [ <<(REXPR <<(pair $_ $_ $a $b)>>)>> ] ->
    [ [<hov 0> "(" (REXPR $a):E "," [1 0] (REXPR $b):E ")"] ].

(* Between backquotes: operators, then literals, which are sums too. *)

Syntax constr
  level 5:
  | Ropp_inside [ <<(REXPR <<(Ropp $a)>>)>> ]    -> [ " -" (REXPR $a):E ]
  | Rinv_inside [ <<(REXPR <<(Rinv $a)>>)>> ]    -> [ "/" (REXPR $a):E ]
  | Rdiv_inside [ <<(REXPR <<(Rdiv $a $b)>>)>> ] -> [ (REXPR $a):E "/" [0 0] (REXPR $b):L ];

  level 6:
  | Rmult_inside [ <<(REXPR <<(Rmult $a $b)>>)>> ] -> [ (REXPR $a):E "*" [0 0] (REXPR $b):L ];

  level 7:
  | Rplus_inside  [ <<(REXPR <<(Rplus $a $b)>>)>> ]  -> [ (REXPR $a):E "+" [0 0] (REXPR $b):L ]
  | Rminus_inside [ <<(REXPR <<(Rminus $a $b)>>)>> ] -> [ (REXPR $a):E "-" [0 0] (REXPR $b):L ];

  level 0:
  | Rzero_inside  [ <<(REXPR <<R0>>)>> ]            -> [ "0" ]
  | Rone_inside   [ <<(REXPR <<R1>>)>> ]            -> [ "1" ]
  | Rconst_inside [ <<(REXPR <<(Rplus R1 $a)>>)>> ] -> [ $a:"r_printer" ].
