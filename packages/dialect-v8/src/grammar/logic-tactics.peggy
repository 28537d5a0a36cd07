// The solvers for logic and equality.

Tactic "tactic:simple_tactic"
  = simple:"simple"? "congruence" limit:prim.number? terms:("with" @tactic.term+)?
    { return node("congruence", node("TERMS", terms), limit !== null ? node("LIMIT", limit) : null, simple && node("SIMPLE")); }
  / name:("intuition" / "dintuition") solver:Solver? { return node(name, solver); }
  / "firstorder" solver:(!"using" @Solver)? lemmas:Lemmas? bases:Bases? { return node("firstorder", solver, lemmas, bases); }
  / "gintuition" solver:Solver? { return node("firstorder", solver); }

Solver = solver:tactic.tactic { return node("TACTIC", solver); }
Lemmas = "using" names:tactic.reference|1.., ","| { return node("USING", names); }
Bases
  = "with" "*" { return node("ALL_DATABASES"); }
  / "with" names:prim.var+ { return node("BASES", names); }
