// Binders, and the parts of `match`, `fix`, `let` and records. The levels of terms call them: see terms.ts.
{{
import { childAt } from "@bantam/sdk";
import { PATTERN_MODE } from "@bantam/notations";
}}

Sort "constr:sort (a sort)"
  = "Prop" { return node("PROP"); }
  / "Set" { return node("SET"); }
  / "Type" "@{" Universes { return node("MISSING", "universe polymorphism"); }
  / "Type" { return node("TYPE"); }
  / "SProp" { return node("MISSING", "the sort SProp"); }

Universes "constr:universes list" = (constr.atom / "Set" / "Prop" / "_" / "+" / "(" / ")" / ",")* "}" { return []; }

ScopeKey "constr:scope_key" = "%" key:prim.ident { return { kind: "string", value: key.name, span }; }

SmartGlobal "constr:smart_global (a name)"
  = constr.global
  / text:prim.string key:ScopeKey? { return node("BY_NOTATION", text, key); }

// Binders

OpenBinders "constr:open_binders list (a binder)"
  = names:constr.name+ ":" type:constr.constr { return [node("BINDER", type, names)]; }
  / first:constr.name &{ return reader.nextWord() === ".."; } ".." last:constr.name { return [node("BINDER_ELLIPSIS", first, last)]; }
  / binders:Binder+ { return binders.flat(); }

Binders "constr:binders list" = binders:Binder* { return binders.flat(); }

Binder "constr:binder list (a binder)"
  = name:constr.name { return [node("BINDER", node("ISEVAR"), name)]; }
  / "(" names:constr.name+ ":" type:constr.constr ")" { return [node("BINDER", type, names)]; }
  / "(" name:constr.name ":=" value:constr.constr ")" { return [node("LETIN", value, name)]; }
  / "(" name:constr.name ":" type:constr.constr ":=" value:constr.constr ")"
    { return [node("LETIN", node("TYPED_VALUE", value, type), name)]; }
  / "(" name:constr.name ":" type:constr.constr "|" property:constr.constr ")"
    { return [node("BINDER", node("NOTATION", "{ _ : _ | _ }", "constr", name, type, property), name)]; }
  / "{" !Annotation names:constr.name+ type:Type "}" { return [node("BINDER_MAXIMAL", type, names)]; }
  / "[" names:constr.name+ type:Type "]" { return [node("BINDER_IMPLICIT", type, names)]; }
  / "`(" classes:Constraint|1.., ","| ")" { return classes.map((parts) => node("BINDER_GENERAL", "explicit", parts)); }
  / "`{" classes:Constraint|1.., ","| "}" { return classes.map((parts) => node("BINDER_GENERAL", "maximal", parts)); }
  / "`[" classes:Constraint|1.., ","| "]" { return classes.map((parts) => node("BINDER_GENERAL", "implicit", parts)); }
  / "'" pattern:constr.closed_pattern { return [node("BINDER_PATTERN", pattern)]; }

// What a notation's variable reads under the modifier `binder`, when it is not recursive.
OneOpenBinder "constr:one_open_binder list (a binder)"
  = name:constr.name ":" type:constr.constr { return [node("BINDER", type, name)]; }
  / Binder

Type = type:(":" @constr.constr)? { return type ?? node("ISEVAR"); }

TypeClause "constr:type_clause list" = type:(":" @constr.constr)? { return type ? [type] : []; }

Constraint
  = name:(@constr.name ":" / "{" @constr.name "}" ":")? bang:"!"? type:constr.constr
    { return [bang ? node("AS_WRITTEN", type) : type, name]; }

// Recursion

Annotation = ("struct" / "wf" / "measure") !(":" / "}")

FixAnnotation "constr:fix_annotation"
  = "{" "struct" name:constr.ident "}" { return node("STRUCT", name); }
  / "{" ("wf" / "measure") constr.one_term+ "}" { return node("MISSING", "recursion by {wf} or {measure}"); }

Function
  = name:constr.ident binders:Binders decreasing:FixAnnotation? type:Type ":=" body:constr.constr
    { return node("FUNCTION", name, node("BINDERS", binders), decreasing ?? node("STRUCT"), type, body); }

Functions
  = first:Function others:("with" @Function)+ "for" chosen:constr.ident { return [chosen, first, others]; }
  / OneFunction

OneFunction = only:Function { return [childAt(only, 0), only]; }

Fixpoints "constr:fixpoints" = parts:Functions { return node("FIXPOINT", parts); }
Cofixpoints "constr:cofixpoints" = parts:Functions { return node("COFIXPOINT", parts); }
OneFixpoint "constr:one_fixpoint" = parts:OneFunction { return node("FIXPOINT", parts); }
OneCofixpoint "constr:one_cofixpoint" = parts:OneFunction { return node("COFIXPOINT", parts); }

// Case analysis

Alias "constr:alias" = &{ return reader.mode === PATTERN_MODE; } @constr.name

Alternatives "constr:alternatives list" = constr.constr|1.., "|"|

MatchRest "constr:match_rest list"
  = subjects:Subject|1.., ","| result:Return "with" "|"? clauses:Clause|.., "|"| "end"
    { return [node("SUBJECTS", subjects), result, ...clauses]; }

Subject = term:constr.constr alias:As family:In { return node("SUBJECT", term, alias, family); }

As = name:("as" @constr.name)? { return node("AS", name); }

In "constr:in_clause" = pattern:("in" @constr.pattern)? { return node("IN", pattern); }

Return "constr:return_clause" = type:("return" @constr.constr)? { return node("RETURN", type); }

DependentReturn "constr:dependent_return list" = As Return

Clause = rows:Row|1.., "|"| "=>" body:constr.constr { return node("CLAUSE", body, rows); }

Row = patterns:constr.pattern|1.., ","| { return node("PATTERNS", patterns); }

TupleHead "constr:tuple_head list"
  = names:("(" @constr.name|.., ","| ")" / Unit) clauses:DependentReturn { return [node("NAMES", names), ...clauses]; }

// `()` is one token if some other rule has made it so.
Unit = &{ return reader.word("()"); } { return []; }

// Records, arguments and holes

Fields "constr:fields list" = @Field|.., ";"| ";"? FieldsEnd

FieldsEnd = "|" prim.close_brace / &{ return reader.word("|\u007d"); }

Field
  = name:constr.global binders:Binders ":=" value:constr.constr
    { return node("FIELD", name, binders.length > 0 ? node("FUN", node("BINDERS", binders), value) : value); }

Projection "constr:projection (a name)"
  = "@" name:constr.global args:constr.term9* { return node("APPLISTEXPL", name, args); }
  / name:constr.global args:Argument* { return node("APPLIST", name, args); }

Argument
  = "(" name:ArgumentName value:constr.constr ")" { return node("NAMED_ARGUMENT", name, value); }
  / constr.term9

ArgumentName "constr:argument_name" = &{ return reader.tokenAt(reader.position + 1).text === ":="; } @(prim.var / prim.number) ":="

NamedHole "constr:named_hole (the name of a hole with no blank before it)"
  = prim.glued name:prim.var instance:Instance? { return node("NAMED_HOLE", name, instance); }
  / "[" name:prim.var "]" { return node("NEW_HOLE", name, "exact"); }
  / "[" "?" name:prim.var "]" { return node("NEW_HOLE", name, "fresh"); }

Instance = "@{" @InstanceItem|1.., ";"| "}"

InstanceItem = name:prim.var ":=" value:constr.constr { return node("NAMED_ARGUMENT", name, value); }

SecondOrder "constr:second_order list" = prim.glued name:prim.var args:constr.term9* { return [name, ...args]; }
