Tactic "tactic:simple_tactic" = "Omega" { return node("Omega"); }

Command "vernac:command"
  = "Switch" "Omega" flag:prim.var { return node("OmegaFlag", flag); }
  / "Set" "Omega" flag:prim.string { return node("OmegaFlag", flag); }
