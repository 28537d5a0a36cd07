// The searching tactics (manual 7.11) and their hints (7.12).

Tactic "tactic:simple_tactic"
  = "Trivial" databases:Databases? { return node("Trivial", databases); }
  / "Auto" depth:Number? "Decomp" rounds:Number? &{ return depth || !rounds; } { return node("DAuto", depth, rounds); }
  / "Auto" depth:Number? databases:Databases? { return node("Auto", depth, databases); }
  / name:("EAuto" / "EAutod") limits:tactic.numarg|..2| databases:Databases?
    { return node("EAuto", name === "EAutod" ? "debug" : null, limits, databases); }
  / name:("ETrivial" / "DConcl") { return node(name); }
  / name:("DHyp" / "CDHyp") hypothesis:tactic.identarg { return node(name, hypothesis); }
  / "AutoTDB" depth:Number? { return node("AutoTDB", depth); }
  / "SuperAuto" settings:SuperAutoSettings { return node("SuperAuto", settings); }
  / "Prolog" "[" lemmas:tactic.constrarg_list "]" depth:tactic.numarg { return node("Prolog", depth, lemmas); }
  / "AutoRewrite" "[" databases:tactic.ne_identarg_list "]" step:Using? { return node("AutoRewrite", step, databases); }

Number = tactic.pure_numarg
Databases = "with" @("*" / tactic.ne_identarg_list)
Using = "using" step:tactic.tactic { return node("TACTIC", step); }

SuperAutoSettings "tactic:autoargs list"
  = depth:Number? lemmas:("Adding" "[" @tactic.ne_qualidarg_list "]")? destructing:"Destructing"? tables:("Using" "TDB")?
    { return node("", [depth, destructing, tables && "UsingTDB"].map((setting) => setting ?? "NoAutoArg"), lemmas).children; }

Command "vernac:command"
  = "Hint" "Rewrite" arrow:("->" / "<-")? "[" lemmas:vernac.ne_constrarg_list "]" "in" database:Name step:Using? {
      const direction = arrow === "<-" ? "RL" : "LR";
      return node("HintRewrite", direction, node("CONSTRLIST", lemmas), database, step);
    }
  / "Hint" name:Name databases:Destinations ":=" hint:Hint { return node(`Hint${hint[0]}`, name, databases, hint.slice(1)); }
  / "Hints" kind:("Resolve" / "Immediate" / "Unfold") names:vernac.ne_qualidarg_list databases:Destinations
    { return node(`Hints${kind}`, databases, names); }
  / "HintDestruct" place:Place name:Name pattern:vernac.constrarg cost:vernac.numarg "[" action:tactic.tactic "]"
    { return node("HintDestruct", name, node("AST", place), pattern, cost, node("AST", node("ASTACT", action))); }
  / "Print" "Hint" "*" { return node("PrintHint"); }
  / "Print" "Hint" head:vernac.qualidarg? { return node(head ? "PrintHintId" : "PrintHintGoal", head); }
  / "Print" "HintDb" database:Name { return node("PrintHintDb", database); }

Name = vernac.identarg
Destinations = databases:(":" @Name+)? { return node("VERNACARGLIST", databases); }

Hint
  = ("Resolve" / "Immediate") vernac.constrarg
  / ("Unfold" / "Constructors") vernac.qualidarg
  / "Extern" vernac.numarg vernac.constrarg (action:vernac.tacarg { return node("TACTIC", action); })

Place
  = "Conclusion" { return node("CONCL"); }
  / discardable:"Discardable"? "Hypothesis" { return node(discardable ? "DiscardableHYP" : "PreciousHYP"); }
