Tactic "tactic:simple_tactic"
  = "Setoid_replace" old:tactic.constrarg "with" replacement:tactic.constrarg
    { return node("Setoid_replace", old, replacement); }
  / "Setoid_rewrite" arrow:("->" / "<-")? lemma:tactic.constrarg
    { return node(arrow === "<-" ? "Setoid_rewriteRL" : "Setoid_rewriteLR", lemma); }

Command "vernac:command"
  = "Add" "Setoid" parts:vernac.constrarg|3| { return node("AddSetoid", parts); }
  / "Add" "Morphism" operation:vernac.constrarg ":" name:vernac.identarg
    { return node("NamedNewMorphism", name, operation); }
