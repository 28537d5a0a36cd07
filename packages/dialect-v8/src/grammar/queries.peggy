// Commands that show something and change nothing.

Query "vernac:command"
  = "Check" term:constr.constr { return node("check", term); }
  / "Compute" term:constr.constr { return node("compute", term); }
  / "Eval" reduction:tactic.reduction "in" term:constr.constr { return node("eval", term, reduction); }
  / "Locate" name:constr.global { return node("locate", name); }
  / "Show" goal:prim.number? { return node("SHOW", goal); }
