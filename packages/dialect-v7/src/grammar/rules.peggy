// The language of Grammar and Syntax rules (manual chapter 9).
// A quotation is left in the tree as ($QUOTATION "entry" tree): the command that adds the rule resolves its names.
{{
import { binderTree } from "@bantam/sdk";
import { bindNames } from "@bantam/sdk/dialect";
import { resolveQuotations } from "../notations/quotations.ts";

const QUOTED = new Map([["constr", "constr:constr"], ["tactic", "tactic:tactic"], ["vernac", "vernac:vernac"]]);
const identifier = (name, span) => ({ kind: "identifier", name, span });

// For the sentence being read: the entry that reads actions and patterns, and whether their global names are resolved
// when the rule is declared. The heading of a Grammar or Syntax command sets it.
const quoting = new WeakMap();
const quotingOf = (reader) => quoting.get(reader) ?? { entry: "tactic:tactic", resolves: false };

// Under an entry's explicit type, the names of an action get their meaning where the rule is used.
function expectQuoted(reader, entry, resolves) {
  quoting.set(reader, { entry: entry ?? "prim:ast", resolves: resolves && entry !== undefined });
}
}}

Command "vernac:syntax_command"
  = "Grammar" universe:Universe entries:GrammarEntry|1.., "with"| { return node("GRAMMAR", universe, node("ASTLIST", entries)); }
  / "Syntax" universe:Universe levels:SyntaxLevel|1.., ";"| { return node("SYNTAX", universe, node("ASTLIST", levels)); }
  / kind:("Infix" / "Distfix") associativity:Associativity level:vernac.numarg notation:prim.string head:vernac.qualidarg
    { return node(kind.toUpperCase(), node("AST", associativity), level, notation, head); }
  / "Token" token:prim.string { return node("TOKEN", token); }

Universe = universe:prim.ident { expectQuoted(reader, QUOTED.get(universe.name), true); return universe; }
Associativity = word:("LEFTA" / "RIGHTA" / "NONA")? { return node(word ?? "NONE"); }

// Trees

Tree "prim:ast (a tree)"
  = "(" operator:constr.ident children:Tree* ")" { return node(operator.name, children); }
  / "[" "<>" "]" body:Tree { return binderTree(undefined, body, span); }
  / "[" name:constr.ident "]" body:Tree { return bindNames([name], body, span); }
  / "{" name:constr.ident "}" { return identifier(name.name, span); }
  / "'" tree:Tree { return node("$QUOTE", tree); }
  / Quotation
  / prim.path
  / constr.ident
  / prim.number
  / prim.string

Quotation
  = ("<<" / "<:" "constr" ":<") term:constr.constr ">>" { return node("$QUOTATION", "constr:constr", term); }
  / "<:" "tactic" ":<" tactic:tactic.tactic ">>" { return node("$QUOTATION", "tactic:tactic", tactic); }
  / "<:" "vernac" ":<" sentence:vernac.vernac ">>" { return node("$QUOTATION", "vernac:vernac", sentence); }
  / "<:" "ast" ":<" @Tree ">>"

PlainTree "prim:plain_ast" = tree:Tree { return resolveQuotations(tree, (_, quoted) => quoted); }
Trees "prim:ast_sequence" = trees:Tree* { return node("ASTLIST", trees); }

// What the heading of the command, or the last type given in it, calls for.
Quoted
  = tree:("" { return reader.entry(quotingOf(reader).entry) ?? null; }) &{ return tree; }
    { return quotingOf(reader).resolves ? node("$QUOTATION", quotingOf(reader).entry, tree) : tree; }

// Grammar

GrammarEntry "prim:grammar_entry"
  = name:prim.ident type:EntryType ":=" associativity:Associativity "|"? rules:GrammarRule|.., "|"|
    { return node("GRAMMARENTRY", name, type, associativity, rules); }

EntryType "prim:entry_type"
  = ":" "ast" "list" { expectQuoted(reader, "prim:ast_sequence", false); return identifier("LIST", span); }
  / ":" type:("ast" / "constr" / "tactic" / "vernac")
    { expectQuoted(reader, QUOTED.get(type), false); return identifier("AST", span); }
  / "" { return identifier("AST", span); }

GrammarRule = name:prim.ident "[" items:Item* "]" "->" action:WholeAction { return node("GRAMMARRULE", name, action, items); }

Item = prim.string / entry:EntryName variable:("(" @prim.metaident ")")? { return node("NT", entry, variable); }
EntryName = universe:prim.ident ":" name:prim.ident { return node("QUAL", universe, name); } / prim.ident

WholeAction "prim:astact" = action:Action { return node("ASTACT", action); }

Action
  = "let" pattern:Trees type:EntryType "=" subject:Action "in" body:Action
    { return node("$CASE", subject, type, node("CASE", pattern, body)); }
  / "case" subject:Action type:EntryType "of" cases:Case|1.., "|"| "esac" { return node("$CASE", subject, type, cases); }
  / "[" @(Quoted / Quotation) "]"

Case = pattern:Trees "->" action:Action { return node("CASE", pattern, action); }

// Syntax

SyntaxLevel "prim:syntax_entry"
  = "level" precedence:Precedence ":" "|"? rules:SyntaxRule|1.., "|"| { return node("SYNTAXENTRY", precedence, rules); }

Precedence
  = level:prim.number { return node("PREC", level, 0, 0); }
  / "[" levels:prim.number|3| "]" { return node("PREC", levels); }

SyntaxRule
  = name:prim.ident "[" pattern:Pattern "]" "->" "[" layout:Layout* "]"
    { return node("SYNTAXRULE", name, pattern, node("UNPARSING", layout)); }

Pattern "prim:astpat" = tree:("<<" @Tree ">>" / Quoted) { return node("ASTPAT", tree); }

Layout "a printing order"
  = "FNL" { return node("UNP_FNL"); }
  / "TAB" { return node("UNP_TAB"); }
  / text:prim.string { return node("RO", text); }
  / "[" "<" box:Box ">" layout:Layout* "]" { return node("UNP_BOX", box, layout); }
  / "[" tab:"TBRK"? sizes:prim.number|2| "]" { return node(tab ? "UNP_TBRK" : "UNP_BRK", sizes); }
  / tree:Tree tolerance:(":" @Tolerance)? { return node("PH", tree, tolerance ?? node("Any")); }

Box
  = style:("h" / "v" / "hv" / "hov") indent:prim.number { return node(`Pp${style.toUpperCase()}B`, indent); }
  / "t" { return node("PpTB"); }

Tolerance
  = word:("L" / "E") { return node(word); }
  / printer:prim.string precedence:(":" @Precedence)? { return node("EXTERN", printer, precedence); }
