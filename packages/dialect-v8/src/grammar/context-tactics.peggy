// The tactics that manage the context.
{{
import { bindersTree } from "@bantam/sdk/dialect";
}}

Tactic "tactic:simple_tactic"
  = "intro" place:Destination { return node("intro", place); }
  / "intro" name:Name? place:Destination? { return node("intro", name, place); }
  / "intros" "until" target:tactic.ident_or_nat { return node("IntrosUntil", target); }
  / "intros" patterns:tactic.intro_patterns { return node("intros", patterns); }
  / "eintros" patterns:tactic.intro_patterns { return node("intros", patterns, node("EVARS")); }
  / "clear" "dependent" name:tactic.ident { return node("clear_dependent", name); }
  / "clear" "-" names:tactic.ident+ { return node("clear_except", names); }
  / "clear" names:tactic.ident+ { return node("clear", names); }
  / "clear" { return node("clear_except"); }
  / "clearbody" names:tactic.ident+ { return node("clearbody", names); }
  / "revert" "dependent" term:tactic.term { return node("generalize_dependent", term); }
  / "revert" names:tactic.ident+ { return node("revert", names); }
  / "rename" pairs:Renaming|1.., ","| { return node("rename", pairs); }
  / "move" name:tactic.ident place:Destination { return node("move", name, place); }
  / "generalize" "dependent" term:tactic.term { return node("generalize_dependent", term); }
  / "generalize" items:Bare|2..| { return node("generalize", items); }
  / "generalize" items:Generalized|1.., ","| { return node("generalize", items); }
  / evars:Pose "proof" parts:(Proved / ProvedAs) { return node("pose_proof", parts, evars); }
  / evars:Pose parts:Defined { return node("pose", parts, evars); }
  / evars:Set parts:Defined place:tactic.in_clause? { return node("set", parts, place, evars); }
  / evars:Remember term:tactic.term name:("as" @Name)? equation:EquationName? place:tactic.in_clause?
    { return node("remember", term, name, equation, place, evars); }
  / evars:Assert parts:Proved { return node("pose_proof", parts, evars); }
  / evars:Assert parts:Stated by:tactic.by_tactic? { return node("assert", parts, by, evars); }
  / evars:Enough parts:Stated by:tactic.by_tactic? { return node("enough", parts, by, evars); }
  / "cut" formula:tactic.term { return node("cut", formula); }
  / "simple"? "subst" names:tactic.ident* { return node("subst", names); }
  / "fix" name:tactic.ident position:tactic.nat others:("with" @Claim+)? { return node("fix", name, position, others); }
  / "cofix" name:tactic.ident others:("with" @Claim+)? { return node("cofix", name, others); }

Pose = "pose" { return []; } / "epose" { return [node("EVARS")]; }
Set = "set" { return []; } / "eset" { return [node("EVARS")]; }
Remember = "remember" { return []; } / "eremember" { return [node("EVARS")]; }
Assert = "assert" { return []; } / "eassert" { return [node("EVARS")]; }
Enough = "enough" { return []; } / "eenough" { return [node("EVARS")]; }

Name = name:tactic.ident { return node("NAME", name); }

EquationName "tactic:equation_name" = "eqn" ":" name:tactic.naming_pattern { return node("EQN", name); }

Destination
  = side:("after" / "before") anchor:tactic.ident { return node("DESTINATION", side, anchor); }
  / "at" end:("top" / "bottom") { return node("DESTINATION", end); }

Renaming = from:tactic.ident "into" to:tactic.ident { return node("RENAMING", from, to); }

Bare = term:tactic.term { return node("ITEM", term); }
Generalized = term:tactic.term at:tactic.at_occurrences? name:("as" @Name)? { return node("ITEM", term, at, name); }

Defined
  = "(" name:Name binders:constr.binders ":=" value:constr.constr ")"
    { return [node("COMMAND", binders.length > 0 ? bindersTree("FUN", binders, value, span) : value), name]; }
  / term:tactic.term name:("as" @Name)? { return name ? [term, name] : [term]; }

Label = name:tactic.ident { return node("AS", node("IDENTIFIER", name)); }
Proved = "(" label:Label ":=" proof:tactic.lterm ")" { return [proof, label]; }
ProvedAs = proof:tactic.lterm pattern:tactic.as_pattern? { return pattern ? [proof, pattern] : [proof]; }

Stated
  = "(" label:Label ":" formula:tactic.lterm ")" { return [formula, label]; }
  / formula:tactic.term pattern:tactic.as_pattern? { return pattern ? [formula, pattern] : [formula]; }

Claim
  = "(" name:tactic.ident binders:constr.binders decreasing:("{" "struct" @constr.ident "}")? ":" type:constr.constr ")"
    {
      const statement = binders.length > 0 ? bindersTree("FORALL", binders, type, span) : type;
      return node("CLAIM", name, node("COMMAND", statement), decreasing && node("STRUCT", decreasing));
    }
