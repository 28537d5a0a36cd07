// The arguments that tactics share. Plugins and tactic notations call these entries.
{{
import { numberTree } from "@bantam/sdk";
}}

Term "tactic:term (a term)" = term:constr.one_term { return node("COMMAND", term); }
WholeTerm "tactic:lterm (a term)" = term:constr.constr { return node("COMMAND", term); }
Name "tactic:ident" = constr.ident
Natural "tactic:nat (a number)" = prim.number / Name
Integer "tactic:int (a number)" = prim.integer / Name
NameOrNatural "tactic:ident_or_nat (a name or a number)" = Natural

Reference "tactic:reference (a name)"
  = parts:constr.qualid { return node("QUALIDARG", parts); }
  / constr.smart_global

// Bindings

Bindings "tactic:bindings" = bindings:(NamedBinding+ / PlainBinding+) { return node("BINDINGS", bindings); }
NamedBinding = "(" label:Natural ":=" value:WholeTerm ")" { return node("BINDING", label, value); }
PlainBinding = value:Term { return node("BINDING", value); }
With "tactic:with_bindings" = "with" @Bindings / "" { return node("BINDINGS"); }
TermWith "tactic:term_with_bindings (a term)" = term:Term bindings:With { return node("WITH", term, bindings); }

// Places

At "tactic:at_occurrences" = "at" numbers:Occurrences { return node("AT", numbers); }
Occurrences
  = "-" first:prim.number rest:Integer* { return [numberTree(-first.value, span), ...rest]; }
  / Natural+

Clause "tactic:in_clause"
  = "in" @tactic.places
  / at:At { return node("IN", node("CONCLUSION", at)); }

Places "tactic:places"
  = "*" "|-" conclusion:Conclusion? { return node("IN", node("ALL_HYPOTHESES"), conclusion); }
  / "*" at:At? { return node("IN", node("ALL_HYPOTHESES"), node("CONCLUSION", at)); }
  / hypotheses:Hypothesis|.., ","| "|-" conclusion:Conclusion? { return node("IN", hypotheses, conclusion); }
  / hypotheses:Hypothesis|1.., ","| { return node("IN", hypotheses); }

Conclusion = "*" at:At? { return node("CONCLUSION", at); }

Hypothesis "a hypothesis"
  = name:Name at:At? { return node("HYPOTHESIS", "both", name, at); }
  / "(" part:("type" / "value") "of" name:Name ")" at:At? { return node("HYPOTHESIS", part, name, at); }

By "tactic:by_tactic" = "by" body:tactic.tactic3 { return node("BY", node("TACTIC", body)); }
