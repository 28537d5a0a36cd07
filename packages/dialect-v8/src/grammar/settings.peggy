// Commands that say how declarations are used: sections, arguments, coercions, opacity, options; and files.
{{
import { nodeTree } from "@bantam/sdk";

/** The arguments of a group, each with the group's mark and, unless it has its own, its scope. */
const grouped = (mark, items, scope) =>
  items.map(({ children: [, bang, name, own], span }) => nodeTree("ARGUMENT", [mark, bang, name, own ?? scope ?? []].flat(), span));
}}

Command "vernac:command"
  = "Section" name:constr.ident { return node("BeginSection", name); }
  / "End" name:constr.ident { return node("End", name); }
  / "Arguments" subject:Global items:Argument* others:("," @Alternative)* modifiers:(":" @Modifier|1.., ","|)?
    { return node("Arguments", subject, node("ARGUMENTS", items), node("ALTERNATIVES", others), node("MODIFIERS", modifiers)); }
  / "Implicit" ("Type" / "Types") groups:(("(" @Reservation ")")+ / Reservation) { return node("ImplicitTypes", groups); }
  / identity:"Identity"? "Coercion" subject:Global ":" source:Class ">->" target:Class
    { return node("Coercion", identity ?? "", subject, source, target); }
  / "Coercion" Global &"." { return node("MISSING", "reversible coercions"); }
  / "Canonical" "Structure"? subject:Global { return node("Canonical", subject); }
  / word:("Opaque" / "Transparent") subjects:Global+ { return node("Opacity", word, subjects); }
  / "Strategy" levels:Level+ { return node("Strategy", levels); }
  / Option
  / "Load" verbose:"Verbose"? file:(prim.string / name:prim.var { return name.name; })
    { return node("LoadFile", verbose ?? "", file); }
  / "Declare" "ML" "Module" names:prim.string+ { return node("DeclarePlugins", names); }
  / "Add" recursive:"Rec"? "LoadPath" folder:prim.string root:("as" @constr.global)?
    { return node(recursive ? "RECADDPATH" : "ADDPATH", folder, root); }
  / "Remove" "LoadPath" folder:prim.string { return node("DELPATH", folder); }
  / "Add" "ML" "Path" folder:prim.string { return node("AddMLPath", folder); }
  / "Reset" "Initial" { return node("ResetInitial"); }
  / "Reset" name:constr.ident { return node("ResetName", name); }
  / "Back" count:prim.number? { return node("Back", count); }
  / word:("Pwd" / "Drop" / "Quit") { return node(word.toUpperCase()); }
  / "Cd" folder:prim.string? { return node("CD", folder); }
  / "Comments" (prim.string / prim.number / constr.one_term)* { return node("NOP"); }
  / "Register" ("Inline" constr.global / constr.global "as" constr.global) { return node("NOP"); }
  / "Print" "ML" what:("Path" / "Modules") { return node(`PrintML${what}`); }
  / "Print" "Table" name:Words { return node("TestOption", name); }
  / "Print" ("Options" / "Tables") &"." { return node("PrintOptions"); }

Global = constr.smart_global

Class
  = word:("Funclass" / "Sortclass") { return nodeTree("QUALID", [{ kind: "variable", name: word.toUpperCase(), span }], span); }
  / Global

Level = level:(prim.integer / "opaque" / "transparent" / "expand") "[" subjects:Global+ "]" { return node("LEVEL", level, subjects); }

Reservation = names:constr.ident+ ":" type:constr.constr { return node("RESERVATION", type, names); }

// Arguments

Argument
  = word:("/" / "&") { return node("SEPARATOR", word); }
  / Specification
  / "(" items:Specification+ ")" scope:constr.scope_key? { return grouped(items[0].children[0], items, scope); }
  / mark:Opening items:Specification+ Closing scope:constr.scope_key? { return grouped(mark, items, scope); }

Opening = "[" { return { kind: "string", value: "implicit" }; } / prim.open_brace { return { kind: "string", value: "maximal" }; }
Closing = "]" / prim.close_brace

Specification = bang:"!"? name:constr.name scope:constr.scope_key? { return node("ARGUMENT", "explicit", bang ?? "", name, scope); }

Alternative = items:AlternativeItem* { return node("ARGUMENTS", items); }
AlternativeItem = Specification / mark:Opening items:Specification+ Closing { return grouped(mark, items, null); }

Modifier "a modifier"
  = words:(
      "simpl" ("nomatch" / "never") / ("default" / "clear") "implicits" / "extra" "scopes" / "clear" "scopes" / "clear" "bidirectionality" "hint"
    ) both:("and" ("scopes" / "implicits"))? { return both ? ["clear implicits", "clear scopes"] : words.join(" "); }
  / "assert"
  / "rename"

// Options

Option
  = "Set" name:Words value:(prim.integer / prim.string)? { return node("SetOption", name, value); }
  / "Unset" name:Words { return node("UnsetOption", name); }
  / "Test" name:Words item:("for" @TableItem+)? { return node("TestOption", name, item); }
  / verb:("Add" / "Remove") name:Table items:TableItem+ { return node(verb === "Add" ? "AddToTable" : "RemoveFromTable", name, items); }

Words = words:prim.var+ { return words.map(({ name }) => name).join(" "); }

Table
  = words:("Printing" ("Let" / "If" / "Coercion" / "Record" / "Constructor") / "Keep" "Equalities")
    { return words.join(" "); }

TableItem = constr.global / prim.string
