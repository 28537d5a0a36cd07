// Introduction patterns.

Pattern "tactic:intro_pattern (an introduction pattern)"
  = stars:("**" / "*") { return node("FORTHCOMING", stars); }
  / Simple

Patterns "tactic:intro_patterns" = patterns:Pattern* { return node("LISTPATTERN", patterns); }

Simple "tactic:simple_intro_pattern (an introduction pattern)"
  = last:Closed lemmas:("%" @constr.term0)*
    { return lemmas.reduceRight((next, lemma) => node("APPLYPATTERN", node("COMMAND", lemma), next), last); }

As "tactic:as_pattern" = "as" pattern:Simple { return node("AS", pattern); }

Closed
  = Splitting
  / arrow:("->" / "<-") { return node("REWRITEPATTERN", arrow); }
  / "[=" parts:Pattern* "]" { return node("INJECTIONPATTERN", parts); }
  / "_" { return node("WILDCAR"); }
  / Naming

Naming "tactic:naming_pattern (a name or ?)"
  = "?" base:(prim.glued @tactic.ident)? { return node("FRESHPATTERN", base); }
  / name:tactic.ident { return node("IDENTIFIER", name); }

Splitting
  = "[" first:Patterns others:Alternative* "]" { return node("DISJPATTERN", first, others.flat()); }
  / ("()" / "(" ")") { return node("CONJPATTERN"); }
  / "(" first:Simple others:Conjuncts ")" { return node("CONJPATTERN", first, others); }

Alternative
  = "|" patterns:Patterns { return [patterns]; }
  / "||" patterns:Patterns { return [node("LISTPATTERN"), patterns]; }

Conjuncts
  = parts:("&" @Simple)+ { return [parts.reduceRight((rest, part) => node("CONJPATTERN", part, rest))]; }
  / ("," @Simple)*
