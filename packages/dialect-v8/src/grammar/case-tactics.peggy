// Case analysis, induction, and equations between constructors.

Tactic "tactic:simple_tactic"
  = method:Method clauses:Clause|1.., ","| principle:Principle? place:tactic.in_clause?
    { return node(method[0], node("CLAUSES", clauses), principle, place, method[1] ? node("EVARS") : null); }
  / name:("elim" / "eelim") subject:tactic.term_with_bindings principle:Principle?
    { return node("elim", subject, principle, name === "eelim" ? node("EVARS") : null); }
  / "case_eq" term:tactic.term { return node("case_eq", term); }
  / "elimtype" type:tactic.term { return node("ElimType", type); }
  / "casetype" type:tactic.term { return node("CaseType", type); }
  / "simple" "induction" target:tactic.ident_or_nat { return node("simple_induction", target); }
  / "simple" "destruct" target:tactic.ident_or_nat { return node("simple_destruct", target); }
  / "decompose" "[" types:tactic.reference+ "]" term:tactic.term { return node("decompose", term, types); }
  / "decompose" shape:("sum" / "record") term:tactic.term { return node(`decompose_${shape}`, term); }
  / name:("discriminate" / "simplify_eq") subject:Subject? { return node(name, subject); }
  / name:("ediscriminate" / "esimplify_eq") subject:Subject? { return node(name.slice(1), subject, node("EVARS")); }
  / simple:"simple"? name:("injection" / "einjection") subject:Subject? names:InjectionNames?
    { return node("injection", subject, names, simple && node("SIMPLE"), name === "einjection" ? node("EVARS") : null); }
  / "inversion" target:tactic.ident_or_nat "using" lemma:tactic.term others:Including?
    { return node("inversion_using", target, lemma, others); }
  / kind:Inversion target:tactic.ident_or_nat names:tactic.as_pattern? others:Including?
    { return node("inversion", kind, target, names, others); }
  / "dependent" kind:Inversion target:tactic.ident_or_nat names:tactic.as_pattern? predicate:("with" @tactic.term)?
    { return node("inversion", kind, target, names, node("DEPENDENT", predicate)); }
  / "dependent" method:("induction" / "destruction") name:tactic.ident others:Generalizing? principle:Principle?
    { return node(`dependent_${method}`, name, others, principle); }
  / "decide" "equality" { return node("decide_equality"); }
  / "compare" left:tactic.term right:tactic.term { return node("compare", left, right); }

Method
  = name:("destruct" / "induction" / "case") { return [name, false]; }
  / name:("edestruct" / "einduction" / "ecase") { return [name.slice(1), true]; }

Clause
  = subject:Subject names:tactic.as_pattern? equation:tactic.equation_name? place:tactic.in_clause?
    { return node("CLAUSE", subject, names, equation, place); }

// A name in parentheses is a term like any other, so its hypothesis stays.
Subject
  = &("(" tactic.ident ")") term:tactic.term_with_bindings { return node("SUBJECT", term, node("KEEP")); }
  / rank:prim.number { return node("SUBJECT", rank); }
  / term:tactic.term_with_bindings { return node("SUBJECT", term); }

Principle = "using" principle:tactic.term_with_bindings { return node("USING", principle); }

InjectionNames = "as" patterns:tactic.intro_pattern* { return node("AS", patterns); }

Inversion
  = "simple" "inversion" { return "simple"; }
  / "inversion" { return "full"; }
  / "inversion_clear" { return "clear"; }

Generalizing = "generalizing" names:tactic.ident+ { return node("GENERALIZING", names); } / Including
Including = "in" names:tactic.ident+ { return node("INCLUDING", names); }

Command "vernac:command"
  = "Derive" dependent:"Dependent"? kind:("Inversion" / "Inversion_clear") name:constr.ident
    "with" statement:constr.one_term sort:("Sort" @constr.sort)?
    { return node("DeriveInversion", name, statement, sort ?? node("PROP"), kind, dependent && node("DEPENDENT")); }
