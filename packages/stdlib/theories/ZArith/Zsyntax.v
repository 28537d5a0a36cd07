(* Integer arithmetic between backquotes, as in `x+1 <= 2*y`.

   Inside them, a term in square brackets has its ordinary syntax. To add an
   operator, extend the entries of [znatural], and give it two printing rules:
   one that writes the backquotes, and one for [(ZEXPR t)], which stands for
   a term [t] that is already between them. *)

Require Export fast_integer.
Require Export zarith_aux.

Declare ML Module "numerals".

(* Reading *)

Grammar znatural formula : constr :=
| alone   [ expr($a) ]               -> [ $a ]
| eq      [ expr($a) "="  expr($b) ] -> [ (eq Z $a $b) ]
| neq     [ expr($a) "<>" expr($b) ] -> [ ~(eq Z $a $b) ]
| le      [ expr($a) "<=" expr($b) ] -> [ (Zle $a $b) ]
| lt      [ expr($a) "<"  expr($b) ] -> [ (Zlt $a $b) ]
| ge      [ expr($a) ">=" expr($b) ] -> [ (Zge $a $b) ]
| gt      [ expr($a) ">"  expr($b) ] -> [ (Zgt $a $b) ]
| compare [ expr($a) "?=" expr($b) ] -> [ (Zcompare $a $b) ]
| eq_eq [ expr($a) "="  expr($b) "="  expr($c) ] -> [ (eq Z $a $b)/\(eq Z $b $c) ]
| le_le [ expr($a) "<=" expr($b) "<=" expr($c) ] -> [ (Zle $a $b)/\(Zle $b $c) ]
| le_lt [ expr($a) "<=" expr($b) "<"  expr($c) ] -> [ (Zle $a $b)/\(Zlt $b $c) ]
| lt_le [ expr($a) "<"  expr($b) "<=" expr($c) ] -> [ (Zlt $a $b)/\(Zle $b $c) ]
| lt_lt [ expr($a) "<"  expr($b) "<"  expr($c) ] -> [ (Zlt $a $b)/\(Zlt $b $c) ]

with expr :=
| sum        [ expr($a) "+" expr($b) ] -> [ (Zplus $a $b) ]
| difference [ expr($a) "-" expr($b) ] -> [ (Zminus $a $b) ]
| summand    [ expr2($a) ]             -> [ $a ]

with expr2 :=
| product [ expr2($a) "*" expr2($b) ] -> [ (Zmult $a $b) ]
| factor  [ expr1($a) ]               -> [ $a ]

with expr1 :=
| absolute [ "|" expr($a) "|" ] -> [ (Zabs $a) ]
| atom     [ expr0($a) ]        -> [ $a ]

with expr0 :=
| name     [ constr:global($a) ]         -> [ $a ]
| literal  [ number($a) ]                -> [ $a ]
| negative [ "-" negnumber($a) ]         -> [ $a ]
| opposite [ "-" expr0($a) ]             -> [ (Zopp $a) ]
| group    [ "(" application($a) ")" ]   -> [ $a ]
| escape   [ "[" constr:constr($a) "]" ] -> [ $a ]

with application :=
| head      [ expr($a) ]                       -> [ $a ]
| argument  [ application($f) expr($a) ]       -> [ ($f $a) ]
| pair      [ expr($a) "," expr($b) ]          -> [ ($a,$b) ]
| injection [ "inject_nat" constr:constr($n) ] -> [ (inject_nat $n) ]

with ident :=
| variable [ prim:var($x) ] -> [ $x ].

Grammar constr constr0 := integer [ "`" znatural:formula($a) "`" ] -> [ $a ]
with pattern := integer [ "`" znatural:pat_number($a) "`" ] -> [ $a ].

(* Printing. Of two rules that match, the later is taken. *)

Syntax constr
  level 0:
  | ZZero [ ZERO ]     -> [ "`0`" ]
  | ZPos  [ (POS $p) ] -> [ $p:"positive_printer" ]
  | ZNeg  [ (NEG $p) ] -> [ $p:"negative_printer" ]

  | Zeq  [ (eq Z $a $b) ]  -> [ [<hov 0> "`" (ZEXPR $a) [1 0] "= "  (ZEXPR $b) "`"] ]
  | Zneq [ ~(eq Z $a $b) ] -> [ [<hov 0> "`" (ZEXPR $a) [1 0] "<> " (ZEXPR $b) "`"] ]
  | Zle  [ (Zle $a $b) ]   -> [ [<hov 0> "`" (ZEXPR $a) [1 0] "<= " (ZEXPR $b) "`"] ]
  | Zlt  [ (Zlt $a $b) ]   -> [ [<hov 0> "`" (ZEXPR $a) [1 0] "< "  (ZEXPR $b) "`"] ]
  | Zge  [ (Zge $a $b) ]   -> [ [<hov 0> "`" (ZEXPR $a) [1 0] ">= " (ZEXPR $b) "`"] ]
  | Zgt  [ (Zgt $a $b) ]   -> [ [<hov 0> "`" (ZEXPR $a) [1 0] "> "  (ZEXPR $b) "`"] ]

  | Zle_Zle [ (Zle $a $b)/\(Zle $b $c) ] ->
    [ [<hov 0> "`" (ZEXPR $a) [1 0] "<= " (ZEXPR $b) [1 0] "<= " (ZEXPR $c) "`"] ]
  | Zle_Zlt [ (Zle $a $b)/\(Zlt $b $c) ] ->
    [ [<hov 0> "`" (ZEXPR $a) [1 0] "<= " (ZEXPR $b) [1 0] "< "  (ZEXPR $c) "`"] ]
  | Zlt_Zle [ (Zlt $a $b)/\(Zle $b $c) ] ->
    [ [<hov 0> "`" (ZEXPR $a) [1 0] "< "  (ZEXPR $b) [1 0] "<= " (ZEXPR $c) "`"] ]
  | Zlt_Zlt [ (Zlt $a $b)/\(Zlt $b $c) ] ->
    [ [<hov 0> "`" (ZEXPR $a) [1 0] "< "  (ZEXPR $b) [1 0] "< "  (ZEXPR $c) "`"] ];

  level 4:
  | Zabs [ (Zabs $a) ] -> [ [<hov 0> "`|" (ZEXPR $a):E "|`"] ];

  level 6:
  | Zmult [ (Zmult $a $b) ] -> [ [<hov 0> "`" (ZEXPR $a):E "*" [0 0] (ZEXPR $b):L "`"] ];

  level 7:
  | Zplus  [ (Zplus $a $b) ]  -> [ [<hov 0> "`" (ZEXPR $a):E "+" [0 0] (ZEXPR $b):L "`"] ]
  | Zminus [ (Zminus $a $b) ] -> [ [<hov 0> "`" (ZEXPR $a):E "-" [0 0] (ZEXPR $b):L "`"] ];

  (* `-5` is a literal, so the opposite of a literal is spelt out. *)
  level 8:
  | Zopp      [ (Zopp $a) ]       -> [ [<hov 0> "`-" (ZEXPR $a):E "`"] ]
  | Zopp_ZERO [ (Zopp ZERO) ]     -> [ [<hov 0> "`(Zopp" [1 0] "0)`"] ]
  | Zopp_POS  [ (Zopp (POS $p)) ] -> [ [<hov 0> "`(Zopp" [1 0] $p:"positive_printer_inside" ")`"] ]
  | Zopp_NEG  [ (Zopp (NEG $p)) ] ->
    [ [<hov 0> "`(Zopp" [1 0] "(" $p:"negative_printer_inside" "))`"] ].

(* Between backquotes: any term, names, and applications. *)

Syntax constr
  level 0:
  | escape_inside [ <<(ZEXPR $t)>> ] -> [ "[" $t:E "]" ];

  level 3:
  | var_inside          [ <<(ZEXPR ($VAR $x))>> ]               -> [ $x ]
  | const_inside        [ <<(ZEXPR (CONST $c))>> ]              -> [ (CONST $c) ]
  | mutind_inside       [ <<(ZEXPR (MUTIND $b $i))>> ]          -> [ (MUTIND $b $i) ]
  | mutconstruct_inside [ <<(ZEXPR (MUTCONSTRUCT $b $i $j))>> ] -> [ (MUTCONSTRUCT $b $i $j) ]
  | implicit_head_inside [ <<(ZEXPR (APPLISTEXPL ($LIST $l)))>> ] -> [ (APPLIST ($LIST $l)) ];

  level 4:
  | Zappl_inside [ <<(ZEXPR (APPLIST $f ($LIST $l)))>> ] ->
    [ [<hov 0> "(" (ZEXPR $f):E [1 0] (APPLINSIDETAIL ($LIST $l)):E ")"] ]
  | Zappl_inside_tail [ <<(APPLINSIDETAIL $a ($LIST $l))>> ] ->
    [ (ZEXPR $a):E [1 0] (APPLINSIDETAIL ($LIST $l)):E ]
  | Zappl_inside_one [ <<(APPLINSIDETAIL $a)>> ] -> [ (ZEXPR $a):E ]
  | Zappl_inject_nat [ <<(ZEXPR <<(inject_nat $n)>>)>> ] -> [ <<(inject_nat $n)>> ]
  | pair_inside [ <<(ZEXPR <<(pair $_ $_ $a $b)>>)>> ] ->
    [ [<hov 0> "(" (ZEXPR $a):E "," [1 0] (ZEXPR $b):E ")"] ].

(* Between backquotes: literals and operators. *)

Syntax constr
  level 0:
  | ZZero_inside [ <<(ZEXPR <<ZERO>>)>> ]     -> [ "0" ]
  | ZPos_inside  [ <<(ZEXPR <<(POS $p)>>)>> ] -> [ $p:"positive_printer_inside" ]
  | ZNeg_inside  [ <<(ZEXPR <<(NEG $p)>>)>> ] -> [ $p:"negative_printer_inside" ];

  level 4:
  | Zabs_inside [ <<(ZEXPR <<(Zabs $a)>>)>> ] -> [ "|" (ZEXPR $a) "|" ];

  level 5:
  | Zopp_inside [ <<(ZEXPR <<(Zopp $a)>>)>> ] -> [ "(-" (ZEXPR $a):E ")" ];

  level 6:
  | Zmult_inside [ <<(ZEXPR <<(Zmult $a $b)>>)>> ] -> [ (ZEXPR $a):E "*" [0 0] (ZEXPR $b):L ];

  level 7:
  | Zplus_inside  [ <<(ZEXPR <<(Zplus $a $b)>>)>> ]  -> [ (ZEXPR $a):E "+" [0 0] (ZEXPR $b):L ]
  | Zminus_inside [ <<(ZEXPR <<(Zminus $a $b)>>)>> ] -> [ (ZEXPR $a):E "-" [0 0] (ZEXPR $b):L ];

  level 10:
  | Zopp_ZERO_inside [ <<(ZEXPR <<(Zopp ZERO)>>)>> ] -> [ [<hov 0> "Zopp" [1 0] "0"] ]
  | Zopp_POS_inside  [ <<(ZEXPR <<(Zopp (POS $p))>>)>> ] ->
    [ [<hov 0> "Zopp" [1 0] $p:"positive_printer_inside"] ]
  | Zopp_NEG_inside  [ <<(ZEXPR <<(Zopp (NEG $p))>>)>> ] ->
    [ [<hov 0> "Zopp" [1 0] $p:"negative_printer_inside"] ].
