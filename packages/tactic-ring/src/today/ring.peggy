Tactic "tactic:simple_tactic"
  = "ring" "[" constr.one_term+ "]" { return node("MISSING", "ring with a list of equations"); }
  / "ring" { return node("ring"); }
  / "ring_simplify" "[" constr.one_term+ "]" tactic.term* ("in" tactic.ident)?
    { return node("MISSING", "ring with a list of equations"); }
  / "ring_simplify" terms:tactic.term* name:("in" @tactic.ident)?
    { return node("ring_simplify", node("TERMS", terms), name); }

Command "vernac:command"
  = "Add" "Ring" constr.ident ":" theory:constr.one_term modifiers:("(" @Modifier|1.., ","| ")")?
    { return node("AddRingTheory", theory, modifiers); }

// Only the first two bear on what can be proved.
Modifier
  = "decidable" test:constr.one_term { return node("DECIDABLE", test); }
  / "setoid" equivalence:constr.one_term morphisms:constr.one_term { return node("SETOID", equivalence, morphisms); }
  / "abstract" { return node("OTHER"); }
  / ("morphism" / "sign" / "div") constr.one_term { return node("OTHER"); }
  / ("constants" / "preprocess" / "postprocess") "[" tactic.tactic "]" { return node("OTHER"); }
  / "closed" "[" constr.global+ "]" { return node("OTHER"); }
