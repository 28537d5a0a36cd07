// The proof mode: statements, steps, bullets and braces, and the definitions of tactics.

Step "vernac:proof_step"
  = bullet:prim.bullet { return node("bullet", bullet); }
  / selector:(@tactic.selector ":")? prim.open_brace { return node("open_brace", selector); }
  / prim.close_brace { return node("close_brace"); }
  / !{ return reader.isClaimedBy("vernac:command"); } selector:(@tactic.selector ":")? ("Info" prim.number)?
    body:tactic.tactic end:("." / "...")
    { return node("tactic_step", node("TACTIC", body), selector, end === "..." ? node("ELLIPSIS") : null); }

Command "vernac:command"
  = word:TheoremWord statements:Statement|1.., "with"| { return node("theorem", word, statements); }
  / word:("Definition" / "Example" / "Let" / "Coercion" / @"Canonical" "Structure"?) statement:Statement &"." { return node("theorem", word, statement); }
  / word:("Fixpoint" / "CoFixpoint") statements:Statement|1.., "with"| &"." { return node("theorem", word, statements); }
  / "Goal" statement:constr.constr { return node("goal", statement); }
  / "Proof" using:Using closing:Closing? { return node("proof", using, closing); }
  / "Proof" closing:Closing using:Using? { return node("proof", using, closing); }
  / "Proof" "Mode" prim.string { return node("proof"); }
  / "Proof" term:tactic.lterm? { return node(term ? "proof_term" : "proof", term); }
  / "Qed" { return node("save", "opaque"); }
  / "Save" name:constr.ident { return node("save", "opaque", name); }
  / "Defined" name:constr.ident? { return node("save", "transparent", name); }
  / "Admitted" { return node("admitted"); }
  / "Abort" all:"All"? { return node(all ? "ABORTALL" : "ABORT"); }
  / "Undo" count:prim.number? { return node("UNDO", count ?? 1); }
  / "Restart" { return node("RESTART"); }
  / "Guarded" { return node("CheckGuard"); }
  / "Unshelve" { return node("Unshelve"); }
  / "Focus" goal:prim.number? { return node("focus", goal ?? 1); }
  / "Unfocus" { return node("unfocus"); }
  / "Unfocused" { return node("unfocused"); }
  / "Optimize" ("Proof" / "Heap") { return node("NOP"); }
  / "Collection" name:constr.ident ":=" variables:Variables { return node("collection", name, variables); }
  / "Ltac" definitions:Definition|1.., "with"| { return node("ltac", definitions); }
  / "Tactic" "Notation" ("(" "at" "level" prim.number ")")? items:NotationItem+ ":=" body:tactic.tactic
    { return node("tactic_notation", node("ITEMS", items), body); }

TheoremWord = "Theorem" / "Lemma" / "Fact" / "Remark" / "Corollary" / "Proposition" / "Property"

Statement
  = name:vernac.ident_decl binders:constr.binders decreasing:constr.fix_annotation? ":" type:constr.constr
    { return node("STATEMENT", name, node("BINDERS", binders), type, decreasing); }

Closing = "with" body:tactic.tactic { return node("TACTIC", body); }

Using = "using" variables:(Variables / "" { return node("UNION"); }) { return node("USING", variables); }

Variables "vernac:section_variables"
  = first:VariableGroup rest:(("+" / "-") VariableGroup)*
    { return rest.reduce((left, [sign, right]) => node(sign === "+" ? "UNION" : "DIFFERENCE", left, right), first); }

VariableGroup
  = "-" group:VariableAtom { return node("DIFFERENCE", node("ALL"), group); }
  / groups:VariableAtom+ { return node("UNION", groups); }

VariableAtom = atom:BareVariables star:"*"? { return star ? node("DEPENDENTS", atom) : atom; }

BareVariables
  = "Type" { return node("STATEMENT"); }
  / "All" { return node("ALL"); }
  / constr.ident
  / "(" ")" { return node("UNION"); }
  / "(" @vernac.section_variables ")"

Definition
  = name:constr.global parameters:tactic.parameters? sign:(":=" / "::=") body:tactic.tactic
    { return node("DEFINITION", name, sign, parameters ? node("FUN", parameters, body) : body); }

NotationItem
  = prim.string
  / kind:prim.ident "(" name:constr.ident separator:("," @prim.string)? ")" { return node("ARGUMENT", kind, name, separator); }
  / kind:prim.ident { return node("ARGUMENT", kind); }
