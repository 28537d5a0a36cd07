// Literals. The Grammar rules of Arith, Zsyntax and Rsyntax call these entries, and so put them in force.
{{
import { integerTree } from "./integers.ts";
import { naturalTree } from "./naturals.ts";
import { realTree } from "./reals.ts";
}}

Digits = digits:prim.digits { return BigInt(digits.value); }

Natural "nat:number" = value:Digits { return naturalTree(value, "APPLIST", span, reader.poll); }
NaturalPattern "nat:pat_number" = value:Digits { return naturalTree(value, "PATTCONSTRUCT", span, reader.poll); }

Integer "znatural:number" = value:Digits { return integerTree(value, "APPLIST", span, reader.poll); }
NegatedInteger "znatural:negnumber" = value:Digits { return integerTree(-value, "APPLIST", span, reader.poll); }
IntegerPattern "znatural:pat_number"
  = minus:"-"? value:Digits { return integerTree(minus ? -value : value, "PATTCONSTRUCT", span, reader.poll); }

Real "rnatural:rnumber" = value:Digits { return realTree(value, span, reader.poll); }
