// Commands that show something and change nothing.

Query "vernac:command"
  = goal:Selector? query:InGoal { return node(query.name, query.children, goal); }
  / "Type" term:constr.constr { return node("check", term); }
  / "Print" @Printing
  / "Locate" @Locating
  / "Show" @Showing
  / verb:("Add" / "Remove") "Search" "Blacklist" parts:prim.string+ { return node("search blacklist", verb, parts); }
  / "Inspect" count:prim.number { return node("INSPECT", count); }

Selector = number:prim.number ":" { return node("GOAL", number); }

InGoal
  = "Check" term:constr.constr { return node("check", term); }
  / "Compute" term:constr.constr { return node("compute", term); }
  / "Eval" reduction:tactic.reduction "in" term:constr.constr { return node("eval", term, reduction); }
  / "About" name:constr.smart_global { return node("about", name); }
  / "SearchPattern" pattern:constr.one_term range:Range? { return node("search pattern", pattern, range); }
  / "SearchRewrite" pattern:constr.one_term range:Range? { return node("search rewrite", pattern, range); }
  / "Search" clues:Clues range:Range? { return node("search", clues, range); }

Range
  = ("inside" / "in") modules:constr.global+ { return node("INSIDE", modules); }
  / "outside" modules:constr.global+ { return node("OUTSIDE", modules); }

Clues = clues:(!Range @Clue)+ { return node("ALL", clues); }

Clue "something to search for"
  = "-" clue:Clue { return node("NOT", clue); }
  / "is" ":" kind:Kind { return node("KIND", kind); }
  / place:Place? item:constr.smart_global !"%" { return node("ITEM", place ?? "", item); }
  / "[" choices:Clues|1.., "|"| "]" { return node("ANY", choices); }
  / place:Place? item:constr.one_term { return node("ITEM", place ?? "", item); }

Place = @("headhyp" / "headconcl" / "head" / "hyp" / "concl") ":"

Kind = "Theorem" / "Definition" / "Axiom" / "Parameter" / "Fixpoint" / "CoFixpoint" / "Variable" / "Hypothesis" / name:prim.var { return name.name; }

Printing "what to print"
  = "All" &"." { return node("PrintAll"); }
  / "Section" name:constr.global { return node("PrintSec", name); }
  / "Assumptions" name:constr.smart_global { return node("print assumptions", name); }
  / "Implicit" name:constr.smart_global { return node("print implicit", name); }
  / "Libraries" &"." { return node("PrintModules"); }
  / "LoadPath" &"." { return node("PrintPath"); }
  / what:("Graph" / "Classes" / "Coercions") &"." { return node(`Print${what.toUpperCase()}`); }
  / "Coercion" "Paths" source:constr.global target:constr.global { return node("PrintPATH", source, target); }
  / "Scope" name:prim.var { return node("print scope", name); }
  / "Scopes" &"." { return node("print scopes"); }
  / "Visibility" name:prim.var? &"." { return node("print visibility", name); }
  / "Notation" text:prim.string entry:("in" "custom" @prim.var)? { return node("print notation", text, entry); }
  / "Grammar" ("constr" / "pattern") { return node("print grammar"); }
  / "Grammar" name:prim.var { return node("MISSING", `Print Grammar ${name.name}`); }
  / "Custom" "Grammar" entry:prim.var { return node("print grammar", entry); }
  / "Ltac" name:constr.global { return node("print tactic", name); }
  / "Term" name:constr.smart_global { return node("print", name); }
  / name:constr.smart_global { return node("print", name); }

Locating "what to locate"
  = "File" file:prim.string { return node("LocateFile", file); }
  / "Library" name:constr.global { return node("LocateLibrary", name); }
  / kind:("Term" / "Module" / "Ltac") name:constr.global { return node("locate", name, kind); }
  / "Term"? text:prim.string constr.scope_key? { return node("locate notation", text); }
  / name:constr.global { return node("locate", name); }

Showing
  = "Proof" { return node("show proof"); }
  / "Existentials" { return node("show existentials"); }
  / "Conjectures" { return node("ShowProofs"); }
  / "Match" name:constr.global { return node("show match", name); }
  / what:("Intro" / "Intros") { return node(`SHOW${what.toUpperCase()}`); }
  / goal:prim.number? { return node("SHOW", goal); }
