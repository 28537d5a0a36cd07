Tactic "tactic:simple_tactic"
  = "Congruence" facts:("with" @tactic.constrarg+)? { return node("Congruence", facts); }

Command "vernac:command"
  = "Add" "Congruence" "Fact" fact:vernac.constrarg { return node("AddCongruenceFact", fact); }
  / "Show" "Congruence" { return node("ShowCongruence"); }
