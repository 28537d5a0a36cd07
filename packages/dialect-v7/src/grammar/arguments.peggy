// The arguments of tactics and commands. Plugins and users' Grammar rules call these entries.
{{
import { numberTree } from "@bantam/sdk";
import { asVariable } from "@bantam/sdk/dialect";
}}

Integer = prim.number / "-" n:prim.number { return numberTree(-n.value, span); }
Meta = "?" n:prim.number { return node("COMMAND", node("META", n)); }
QualifiedName = parts:constr.qualid { return node("QUALIDARG", parts); }

// Names and numbers

Name "tactic:identarg" = constr.ident
Names "tactic:ne_identarg_list list" = Name+
Number "tactic:pure_numarg (a number)" = Integer
NumberOrName "tactic:numarg" = Number / Name
NameOrNumber "tactic:ident_or_numarg" = Name / Number
NameOrMeta "tactic:idmeta_arg (a name)" = Name / Meta
Reference "tactic:qualidarg (a name)" = QualifiedName / "?" n:prim.number { return node("QUALIDMETA", n); }
References "tactic:ne_qualidarg_list list" = Reference+

// Terms

Term "tactic:constrarg" = term:constr.constr { return node("COMMAND", term); }
Terms "tactic:constrarg_list list" = Term*
Application "tactic:lconstrarg" = term:constr.lconstr { return node("COMMAND", term); }
Proof "tactic:castedconstrarg" = term:constr.constr { return node("CASTEDCOMMAND", term); }
OpenProof "tactic:castedopenconstrarg" = term:constr.constr { return node("CASTEDOPENCOMMAND", term); }
NameOrTerm "tactic:ident_or_constrarg" = term:constr.constr { return asVariable(term) ?? node("COMMAND", term); }

// Bindings

Binding "tactic:simple_binding" = key:NameOrNumber ":=" value:Term { return node("BINDING", key, value); }
NamedBindings "tactic:simple_binding_list list" = Binding*
UnnamedBindings "tactic:com_binding_list list" = (value:Term { return node("BINDING", value); })*
Bindings "tactic:binding_list" = bindings:(Binding+ / UnnamedBindings) { return node("BINDINGS", bindings); }
With "tactic:with_binding_list" = "with" @Bindings / "" { return node("BINDINGS"); }
TermWith "tactic:constrarg_binding_list list" = Term With
ApplicationWith "tactic:lconstrarg_binding_list list" = Application With
NumberWith "tactic:numarg_binding_list list" = NumberOrName With

// Hypotheses

Hypothesis "tactic:hypident (a hypothesis)"
  = name:Name { return node("INHYP", name); }
  / "(" "Type" "of" name:Name ")" { return node("INHYPTYPE", name); }
Hypotheses "tactic:ne_hyp_list list" = Hypothesis+
Clause "tactic:clausearg" = hypotheses:("in" @Hypotheses)? { return node("CLAUSE", hypotheses); }
HypothesisOrMeta "tactic:idmetahyp" = name:NameOrMeta { return node("INHYP", name); }
HypothesesOrMetas "tactic:ne_idmetahyp_list list" = HypothesisOrMeta+

Place "tactic:pattern_occ_hyp"
  = occurrences:Number* "Goal" { return node("CCLPATTERN", occurrences); }
  / occurrences:Number* name:Name { return node("HYPPATTERN", name, occurrences); }
Places "tactic:clause_pattern" = places:("in" @Place+)? { return node("LETPATTERNS", places); }

// Introduction patterns

IntroPattern "tactic:simple_intropattern (an introduction pattern)"
  = "[" cases:AnyIntroPatterns|1.., "|"| "]" { return node("DISJPATTERN", cases); }
  / "(" parts:AnyIntroPatterns|1.., ","| ")" { return node("CONJPATTERN", parts); }
  / "_" { return node("WILDCAR"); }
  / name:Name { return node("IDENTIFIER", name); }
AnyIntroPatterns "tactic:intropattern" = patterns:IntroPattern* { return node("LISTPATTERN", patterns); }
IntroPatterns "tactic:ne_intropattern" = patterns:IntroPattern+ { return node("LISTPATTERN", patterns); }
IntroArgument "tactic:one_intropattern" = patterns:IntroPatterns { return node("INTROPATTERN", patterns); }

// Reductions

Reduction "tactic:red_tactic (a reduction such as Simpl or Compute)"
  = name:("Red" / "Hnf" / "Simpl") { return node(name); }
  / name:("Cbv" / "Lazy") flags:Flag+ { return node(name, flags); }
  / "Compute" { return node("Cbv", node("Beta"), node("Delta"), node("Iota"), node("Zeta")); }
  / "Unfold" targets:Unfoldings { return node("Unfold", targets); }
  / "Fold" terms:Terms { return node("Fold", terms); }
  / "Pattern" targets:Abstractions { return node("Pattern", targets); }

Flag "tactic:red_flag (a flag such as Beta or Delta)"
  = name:("Beta" / "Delta" / "Iota" / "Zeta" / "Evar") { return node(name); }
  / "[" names:References "]" { return node("Unf", names); }
  / "-" "[" names:References "]" { return node("UnfBut", names); }

Unfolding "tactic:unfold_occ" = occurrences:Number* name:Reference { return node("UNFOLD", name, occurrences); }
Unfoldings "tactic:ne_unfold_occ_list list" = Unfolding+
Abstraction "tactic:pattern_occ" = occurrences:Number* term:Term { return node("PATTERN", term, occurrences); }
Abstractions "tactic:ne_pattern_list list" = Abstraction+

// The arguments of commands

CommandName "vernac:identarg" = constr.ident
CommandNames "vernac:ne_identarg_list list" = CommandName+
CommandReference "vernac:qualidarg" = QualifiedName
CommandReferences "vernac:ne_qualidarg_list list" = CommandReference+
CommandNumber "vernac:numarg (a number)" = Integer
CommandNumbers "vernac:ne_numarg_list list" = CommandNumber+
AnyCommandNumbers "vernac:numarg_list list" = CommandNumber*
CommandString "vernac:stringarg" = prim.string
CommandStrings "vernac:ne_stringarg_list list" = CommandString+
CommandTerm "vernac:constrarg" = term:constr.constr { return node("CONSTR", term); }
CommandTerms "vernac:ne_constrarg_list list" = CommandTerm+
CommandSort "vernac:sortarg" = sort:constr.sort { return node("CONSTR", sort); }
CommandTactic "vernac:tacarg" = tactic.tactic
Comment "vernac:commentarg" = CommandTerm / CommandString / CommandNumber
Comments "vernac:commentarg_list list" = Comment*
