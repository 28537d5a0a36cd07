// Reductions, and the tactics that convert the goal.

Reduction "tactic:reduction (a reduction such as simpl or compute)" = strategy:Strategy { return node("REDEXP", strategy); }
ReductionOfCommand "tactic:red_expr (a reduction such as simpl or compute)" = Reduction

Strategy
  = "red" { return node("Red"); }
  / "hnf" { return node("Hnf"); }
  / "simpl" constants:Constants? focus:Focus? { return node("Simpl", constants && [node("Delta"), constants], focus); }
  / "cbv" flags:Flags { return node("Cbv", flags); }
  / "lazy" flags:Flags { return node("Lazy", flags); }
  / "cbn" flags:Flags { return node("Cbn", flags); }
  / "compute" flags:EveryRule { return node("Cbv", flags); }
  / ("vm_compute" / "native_compute") focus:Focus? { return node("VmCompute", focus); }
  / "unfold" targets:Unfolding|1.., ","| { return node("Unfold", targets); }
  / "fold" terms:tactic.term+ { return node("Fold", terms); }
  / "pattern" targets:Abstraction|1.., ","| { return node("Pattern", targets); }

Flags = Flag+ / EveryRule
EveryRule = constants:Constants? { return [node("Beta"), node("Iota"), node("Zeta"), node("Delta"), constants]; }

Flag "a flag such as beta or delta"
  = name:("beta" / "iota" / "zeta" / "match" / "fix" / "cofix") { return node(name[0].toUpperCase() + name.slice(1)); }
  / "delta" constants:Constants? { return [node("Delta"), constants]; }

Constants
  = "[" names:tactic.reference+ "]" { return node("Unf", names); }
  / "-" "[" names:tactic.reference+ "]" { return node("UnfBut", names); }

Focus
  = head:tactic.reference at:Numbers { return node("HEAD", head, at); }
  / pattern:tactic.term at:Numbers { return node("SUBTERMS", pattern, at); }

Numbers = at:tactic.at_occurrences? { return at?.children ?? []; }
Unfolding = name:tactic.reference at:Numbers { return node("UNFOLD", name, at); }
Abstraction = term:tactic.term at:Numbers { return node("PATTERN", term, at); }

Tactic "tactic:simple_tactic"
  = reduction:Reduction clause:tactic.in_clause? { return node("reduce", reduction, clause); }
  / Change from:tactic.term at:tactic.at_occurrences? "with" to:tactic.term clause:tactic.in_clause?
    { return node("change_with", from, to, at, clause); }
  / Change to:tactic.term clause:tactic.in_clause? { return node("change", to, clause); }

Change = "change" / "change_no_check"
