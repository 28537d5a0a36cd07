// Instances of type classes. `Class` itself is read as a record is.

Command "vernac:command"
  = "Instance" named:(vernac.ident_decl constr.binders)? ":" type:constr.constr priority:HintInfo body:(":=" @Body)?
    { return node("Instance", node("NAME", named?.[0] ?? null), node("BINDERS", named?.[1] ?? []), type, priority, body); }
  / "Declare" "Instance" name:vernac.ident_decl binders:constr.binders ":" type:constr.constr priority:HintInfo
    { return node("DeclareInstance", node("NAME", name), node("BINDERS", binders), type, priority); }
  / "Existing" "Instance" name:constr.global priority:HintInfo { return node("ExistingInstances", priority, name); }
  / "Existing" "Instances" names:constr.global+ priority:HintInfo { return node("ExistingInstances", priority, names); }
  / "Existing" "Class" name:constr.global { return node("ExistingClass", name); }
  / "Typeclasses" kind:("Opaque" / "Transparent") names:constr.smart_global+ { return node("TypeclassesOpacity", kind, names); }
  / "Typeclasses" "eauto" ":=" "debug"? strategy:("(" @Strategy ")" / Strategy)? depth:prim.number?
    { return node("TypeclassesSearch", strategy ?? node("DEPTH_FIRST"), depth); }
  / "Generalizable" kind:("All" / "No") "Variables" { return node("Generalizable", kind); }
  / "Generalizable" ("Variable" / "Variables") names:constr.ident+ { return node("Generalizable", "Some", names); }
  / "Print" "Instances" name:constr.smart_global { return node("PrintInstances", name); }
  / "Print" ("TypeClasses" / "Typeclasses") { return node("PrintTypeclasses"); }
  / "Print" "Canonical" "Projections" names:constr.smart_global* { return node("PrintCanonical", names); }

HintInfo = priority:("|" @prim.number? constr.one_term?)? { return node("PRIORITY", priority); }

Body
  = !"{|" prim.open_brace fields:Field|.., ";"| ";"? prim.close_brace &"." { return node("FIELDS", fields); }
  / constr.constr

Field = name:constr.global binders:constr.binders ":=" value:constr.constr { return node("FIELD", name, node("BINDERS", binders), value); }

Tactic "tactic:simple_tactic"
  = "typeclasses" "eauto" strategy:Strategy? depth:(!"with" @tactic.nat)? databases:("with" @prim.var+)?
    { return node("typeclasses_eauto", strategy, depth && node("DEPTH", depth), databases && node("DATABASES", databases)); }

Strategy
  = "bfs" { return node("BREADTH_FIRST"); }
  / ("dfs" / "best_effort") { return node("DEPTH_FIRST"); }
