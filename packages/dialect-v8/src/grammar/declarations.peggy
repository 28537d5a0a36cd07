// Definitions, assumptions, fixpoints, inductive types and records.

Declaration "vernac:command"
  = "Let" block:Fixpoints { return node("Fixpoints", "Let", block); }
  / block:Fixpoints { return node("Fixpoints", "", block); }
  / kind:("Definition" / "Example" / "Let" / "SubClass" / "Coercion") name:Name parts:DefinitionParts
    { return node("Define", kind, name, parts); }
  / "Canonical" "Structure"? name:Name parts:DefinitionParts { return node("Define", "Canonical", name, parts); }
  / kind:AssumptionKind Inlining? groups:Assumptions { return node("Assume", kind, groups); }
  / "Context" binders:Binders { return node("Context", binders); }
  / kind:("Inductive" / "CoInductive" / "Variant" / "Record" / "Structure" / "Class") types:InductiveType|1.., "with"|
    { return node("Inductives", kind, types); }
  / "Scheme" boolean:"Boolean"? "Equality" "for" type:constr.smart_global
    { return node(boolean ? "BooleanEqualityScheme" : "DecidableEqualityScheme", type); }
  / "Scheme" schemes:Scheme|1.., "with"| { return node("Schemes", schemes); }
  / "Combined" "Scheme" name:Name "from" schemes:constr.global|1.., ","| { return node("CombinedScheme", name, schemes); }

Name = vernac.ident_decl
Binders = binders:constr.binders { return node("BINDERS", binders); }
OptionalType = type:(":" @constr.constr)? { return node("TYPE", type); }
Where = notations:("where" @vernac.where_notation|1.., "and"|)? { return node("WHERE", notations); }

DefinitionParts
  = binders:Binders type:OptionalType ":=" reduction:("Eval" @tactic.reduction "in")? body:constr.constr
    { return [binders, type, body, reduction]; }

// Assumptions

AssumptionKind
  = ("Axiom" / "Axioms" / "Parameter" / "Parameters" / "Conjecture" / "Conjectures") { return "Axiom"; }
  / ("Variable" / "Variables" / "Hypothesis" / "Hypotheses") { return "Variable"; }

Inlining = "Inline" ("(" prim.number ")")? !":"

Assumptions = ("(" @Assumption ")")+ / Assumption
Assumption = names:Name+ colon:Colon type:constr.constr { return node("ASSUMPTION", colon, type, names); }
Colon = (":>" / ":" ">" / "::") { return ":>"; } / ":"

// Fixpoints

Fixpoints = ("Fixpoint" / "CoFixpoint") Fixpoint|1.., "with"|

Fixpoint
  = name:Name binders:Binders decreasing:constr.fix_annotation? type:OptionalType ":=" body:constr.constr notations:Where
    { return node("FUNCTION", name, binders, decreasing ?? node("STRUCT"), type, body, notations); }

// Inductive types and records

InductiveType
  = coercion:">"? name:Name first:Binders others:("|" @Binders)? arity:OptionalType contents:(":=" @Contents)? notations:Where {
      const parameters = node("PARAMETERS", first, others);
      return node("INDUCTIVE", coercion ?? "", name, parameters, arity, contents ?? node("NOTHING"), notations);
    }

Contents
  = builder:constr.ident? prim.open_brace fields:Field|.., ";"| ";"? prim.close_brace subject:("as" @constr.ident)? &("." / "with" / "where")
    { return node("FIELDS", node("BUILDER", builder), node("SUBJECT", subject), fields); }
  / constructors:("|"? @Constructor|1.., "|"|)? { return node("CONSTRUCTORS", constructors); }

Constructor
  = name:constr.ident binders:Binders typed:(Colon constr.constr)?
    { return node("CONSTRUCTOR", name, binders, typed?.[0] ?? "", node("TYPE", typed?.[1] ?? null)); }

Field
  = vernac.attribute_lists name:constr.name binders:Binders typed:(Colon constr.constr)? value:(":=" @constr.constr)?
    priority:("|" @prim.number)? notations:Where {
      const parts = [node("TYPE", typed?.[1] ?? null), node("VALUE", value), node("PRIORITY", priority), notations];
      return node("FIELD", name, binders, typed?.[0] ?? "", parts);
    }

// Schemes

Scheme
  = name:(@constr.ident ":=")? kind:("Induction" / "Minimality" / "Elimination" / "Case") "for" type:constr.smart_global
    "Sort" sort:constr.sort { return node("SCHEME", kind, type, sort, name); }
