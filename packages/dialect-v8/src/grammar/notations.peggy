// The commands that declare notations and scopes. Their meaning is in @bantam/notations.

Command "vernac:command"
  = "Notation" @Declaration
  / "Notation" name:constr.ident parameters:constr.ident* ":=" body:constr.one_term modifiers:Modifiers
    { return node("Abbreviation", name, node("NAMES", parameters), body, modifiers); }
  / "Infix" parts:Parts { return node("InfixNotation", parts); }
  / "Reserved" "Notation" text:prim.string modifiers:Modifiers { return node("ReservedNotation", text, modifiers); }
  / "Reserved" "Infix" text:prim.string modifiers:Modifiers { return node("ReservedInfix", text, modifiers); }
  / "Declare" "Custom" "Entry" name:prim.var { return node("DeclareCustomEntry", name); }
  / action:("Declare" / "Open" / "Close" / "Undelimit") "Scope" scope:prim.var
    { return node("ChangeScope", action.toLowerCase(), scope); }
  / "Delimit" "Scope" scope:prim.var "with" key:prim.var { return node("ChangeScope", "delimit", scope, key); }
  / "Bind" "Scope" scope:prim.var "with" classes:("Funclass" / "Sortclass" / constr.smart_global)+
    { return node("ChangeScope", "bind", scope, classes); }
  / kind:("Number" / "String") "Notation" type:constr.global functions:(constr.global constr.global)?
    options:("(" @LiteralOption|1.., ","| ")")? ":" scope:prim.var
    {
      if (options?.some((option) => option.isMapping)) return node("MISSING", `${kind} Notation with "via"`);
      const large = options?.find((option) => option.size);
      const parse = large?.parse ?? functions?.[0];
      const abstraction = large && parse ? node("ABSTRACT", large.size, parse) : null;
      return node("LiteralNotation", kind.toLowerCase(), type, scope, node("FUNCTIONS", functions), abstraction);
    }

LiteralOption
  = "abstract" "after" size:prim.digits parse:("with" @constr.global)? { return { size, parse }; }
  / "warning" "after" prim.digits { return {}; }
  / "via" constr.global "mapping" "[" ((constr.global / "[" constr.global "]") "=>" constr.global)|1.., ","| "]"
    { return { isMapping: true }; }

Declaration "vernac:where_notation" = parts:Parts { return node("NOTATION_DECLARATION", parts); }

Parts = prim.string (":=" @constr.one_term) Modifiers (":" @prim.var)?

Modifiers = modifiers:("(" @Modifier|1.., ","| ")")? { return node("MODIFIERS", modifiers); }

Modifier "a modifier"
  = "at" "level" level:prim.number { return node("LEVEL", level); }
  / "in" "custom" entry:prim.ident level:Level? { return [node("ENTRY", entry), level]; }
  / "in" "constr" level:Level? { return [level]; }
  / side:("left" / "right" / "no") "associativity" { return node("ASSOCIATIVITY", side); }
  / "only" "parsing" { return node("ONLY_PARSING"); }
  / "only" "printing" { return node("ONLY_PRINTING"); }
  / "format" prim.string prim.string { return []; }
  / "format" text:prim.string { return node("FORMAT", text); }
  / name:prim.var parts:Reading { return node("VARIABLES", node("NAMES", name), parts); }
  / names:prim.var|2.., ","| parts:(Level / Scope) { return node("VARIABLES", node("NAMES", names), parts); }

Reading
  = Level As?
  / As
  / Scope
  / "constr" level:Level? as:As? { return [node("ENTRY", "constr"), level, as]; }
  / "custom" entry:prim.ident level:Level? as:As? { return [node("ENTRY", entry), level, as]; }
  / kind:PatternKind level:Level? { return [node("READS", kind), level]; }
  / kind:("ident" / "name" / "global" / "bigint" / "binder") { return node("READS", kind); }
  / "closed" "binder" { return node("READS", "closed binder"); }

Level
  = "at" "level" level:prim.number { return node("LEVEL", level); }
  / "at" "next" "level" { return node("LEVEL"); }

As = "as" kind:("ident" / "name" / PatternKind) { return node("AS", kind); }

PatternKind = "pattern" / "strict" "pattern" { return "strict pattern"; }

Scope = "in" "scope" scope:prim.var { return node("SCOPE", scope); }
