// The basic tactics, and those for conversion, introduction and elimination (manual 7.2 to 7.7).

Tactic "tactic:simple_tactic"
  = name:("Assumption" / "Contradiction" / "Reflexivity" / "Symmetry" / "NormEvars") { return node(name); }
  / "Exact" proof:tactic.castedconstrarg { return node("Exact", proof); }
  / "Refine" proof:tactic.castedopenconstrarg { return node("Tcc", proof); }
  / name:("Cut" / "Absurd" / "Transitivity" / "ElimType" / "CaseType" / "OldElim" / "EExact") term:Term
    { return node(name, term); }
  / "Instantiate" number:tactic.numarg term:Term { return node("Instantiate", number, term); }
  / "ML" name:prim.string { return node("MLTACTIC", name); }
  / "Abstract" body:tactic.tactic_expr name:("using" @Name)? { return node("ABSTRACT", name, node("TACTIC", body)); }

  // The context
  / "Intro" "after" anchor:Name { return node("IntroMove", anchor); }
  / "Intro" name:Name "after" anchor:Name { return node("IntroMove", name, anchor); }
  / "Intro" name:Name? { return node("Intro", name); }
  / "Intros" "until" target:tactic.ident_or_numarg { return node("IntrosUntil", target); }
  / "Intros" patterns:tactic.one_intropattern? { return node("Intros", patterns); }
  / name:("Clear" / "ClearBody") hypotheses:tactic.ne_idmetahyp_list { return node(name, node("CLAUSE", hypotheses)); }
  / "Move" name:Name "after" anchor:Name { return node("MoveDep", name, anchor); }
  // Coq 7.2 has no such tactic, so the word stays free for users' own.
  / "Rename" &(Name "into") from:Name "into" to:Name { return node("Rename", from, to); }
  / "LetTac" name:Name ":=" value:Term places:tactic.clause_pattern { return node("LetTac", name, value, places); }
  / "Assert" name:Name ":=" proof:Term { return node("Forward", proof, name); }
  / "Assert" name:(@Name ":")? statement:Term { return node("TrueCut", statement, name); }
  / "Generalize" "Dependent" term:Term { return node("GeneralizeDep", term); }
  / "Generalize" terms:tactic.constrarg_list { return node("Generalize", terms); }

  // Application
  / name:("Apply" / "Case") term:TermWith { return node(name, term); }
  / "EApply" term:TermWith { return node("EApplyWithBindings", term); }
  / "LApply" term:Term { return node("CutAndApply", term); }
  / "Specialize" count:Number? term:TermWith { return node("Specialize", count, term); }

  // Introduction
  / name:("Left" / "Right" / "Split") bindings:tactic.with_binding_list { return node(name, bindings); }
  / "Exists" bindings:tactic.binding_list { return node("Split", bindings); }
  / "Constructor" choice:tactic.numarg_binding_list? { return node("Constructor", choice); }

  // Elimination
  / "Elim" term:TermWith principle:("using" @TermWith)? { return node("Elim", term, principle); }
  / "Induction" target:tactic.ident_or_numarg { return node("Induction", target); }
  / name:("NewInduction" / "Destruct" / "NewDestruct") target:(Number / tactic.ident_or_constrarg)
    { return node(name, target); }
  / "Double" "Induction" first:Number second:Number { return node("DoubleInd", first, second); }
  / "Decompose" "Record" term:Term { return node("DecomposeAnd", term); }
  / "Decompose" "Sum" term:Term { return node("DecomposeOr", term); }
  / "Decompose" "[" types:tactic.ne_qualidarg_list "]" term:Term { return node("DecomposeThese", term, types); }
  / "Fix" position:Number { return node("Fix", position); }
  / "Fix" name:Name position:Number others:("with" @Fixpoints)? { return node("Fix", name, position, others); }
  / "Cofix" names:(Name ("with" @CoFixpoints)?)? { return node("Cofix", names); }

  // Conversion
  / "Change" term:Term clause:tactic.clausearg { return node("Change", term, clause); }
  / reduction:tactic.red_tactic clause:tactic.clausearg { return node("Reduce", node("REDEXP", reduction), clause); }

Fixpoints "tactic:fixdecl list"
  = (name:Name position:Number ":" type:Term { return node("FIXEXP", name, position, type); })*

CoFixpoints "tactic:cofixdecl list" = (name:Name ":" type:Term { return node("COFIXEXP", name, type); })*

Name = tactic.identarg
Number = tactic.pure_numarg
Term = tactic.constrarg
TermWith = tactic.constrarg_binding_list
