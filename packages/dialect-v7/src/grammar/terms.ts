// The rules for terms (manual 1.2). Users' rules are factored with these, so the entries and the way in which each rule
// begins are those of Coq 7.2. Its notations, even `=` and `/\`, are rules of the prelude.
import { binderTree, nodeTree, pathTree, Refusal, type Span, type Tree } from "@bantam/sdk";
import {
  abstractDeclarations,
  assemble,
  asTreeList,
  bindNames,
  type Entry,
  isTreeList,
  listEntry,
  nodeAction,
  passOn,
  type RuleAction,
  type RuleTable,
  tableEntry,
  type TreeValue,
} from "@bantam/sdk/dialect";

const entry = (name: string, rules: RuleTable, description?: string): Entry =>
  tableEntry(`constr:${name}`, rules, description);
const list = (name: string, item: string, separator?: string): Entry => listEntry(`constr:${name}`, item, separator);
const level = (name: string, rules: RuleTable): Entry => entry(name, rules, "a term");

const one = (value: TreeValue): Tree => (isTreeList(value) ? value[0] : value);
const hole = (span: Span): Tree => nodeTree("ISEVAR", [], span);

function binding(name: string, type: TreeValue, names: readonly TreeValue[], body: TreeValue, span: Span): Tree {
  return nodeTree(name, [one(type), bindNames(names.flat(), one(body), span)], span);
}

/** A rule whose values are names, a type and a body. */
function product(name: string): RuleAction {
  return (values, span) =>
    binding(name, values[values.length - 2], values.slice(0, -2), values[values.length - 1], span);
}

/** An eliminator, with and without its `<P>`. The action gets the predicate, or else the string "SYNTH". */
function eliminator(symbols: string, action: RuleAction): RuleTable {
  return {
    [`'<' lconstr '>' ${symbols}`]: action,
    [symbols]: (values, span) => action([{ kind: "string", value: "SYNTH", span }, ...values], span),
  };
}

const cases: RuleAction = ([predicate, subjects, ...equations], span) =>
  assemble("CASES", [predicate, assemble("TOMATCH", [subjects], span), equations], span);

const destructuring: RuleAction = ([predicate, names, subject, body], span) =>
  assemble("LET", [predicate, subject, binding("LAMBDALIST", hole(span), [names], body, span)], span);

const levels = (): Entry[] => [
  level("constr", {
    constr8: passOn,
    "'Inst' ident '[' constr8 ']'": nodeAction("CONTEXT"),
    "'Eval' tactic:red_tactic 'in' constr8": ([reduction, term], span) =>
      assemble("EVAL", [term, assemble("REDEXP", [reduction], span)], span),
  }),
  level("lconstr", { constr10: passOn }),
  level("constr10", {
    "'!' global ne_constr9_list": nodeAction("APPLISTEXPL"),
    "constr9 ne_constr91_list": nodeAction("APPLIST"),
    constr9: passOn,
  }),
  level("constr91", { constr9: passOn, "prim:number '!' constr9": nodeAction("EXPL") }),
  level("constr9", { constr8: passOn, "constr8 '::' constr8": nodeAction("CAST") }),
  level("constr8", {
    constr7: passOn,
    "constr7 '->' constr8": ([domain, body], span) =>
      assemble("PROD", [domain, binderTree(undefined, one(body), span)], span),
  }),
  { ...level("constr7", { constr6: passOn }), associativity: "RIGHTA" },
  level("constr6", { constr5: passOn }),
  level("constr5", { lassoc_constr4: passOn }),
  level("lassoc_constr4", { constr3: passOn }),
  level("constr3", { constr2: passOn }),
  level("constr2", { constr1: passOn }),
  level("constr1", {
    ...eliminator("'Cases' ne_constr_list 'of' ne_eqn_list 'end'", cases),
    ...eliminator("'Cases' ne_constr_list 'of' '|' ne_eqn_list 'end'", cases),
    ...eliminator("'Cases' ne_constr_list 'of' 'end'", cases),
    ...eliminator("'Case' constr 'of' ne_constr_list 'end'", nodeAction("CASE")),
    ...eliminator("'Case' constr 'of' 'end'", nodeAction("CASE")),
    ...eliminator("'Match' constr 'with' ne_constr_list 'end'", nodeAction("MATCH")),
    ...eliminator("'Match' constr 'with' 'end'", nodeAction("MATCH")),
    ...eliminator("'if' constr 'then' constr 'else' constr", nodeAction("IF")),
    ...eliminator("'let' '(' ne_ident_comma_list ')' '=' constr 'in' constr", destructuring),
    "'let' ident '=' casted_constr 'in' constr": ([name, value, body], span) =>
      binding("LETIN", value, [name], body, span),
    "'<' ':' 'ast' ':' '<' prim:plain_ast '>>'": passOn,
    constr0: passOn,
  }),
  level("constr0", {
    global: passOn,
    sort: passOn,
    binders_then_body: passOn,
    "'?'": nodeAction("ISEVAR"),
    "'?' prim:number": nodeAction("META"),
    "'(' lconstr ')'": passOn,
    "'(' lconstr ')' '@' '[' ne_constr_list ']'": nodeAction("SOAPP"),
    "'(' lconstr ':' constr product_tail": product("PROD"),
    "'(' lconstr ',' lconstr ':' constr product_tail": product("PRODLIST"),
    "'(' lconstr ',' lconstr ',' ne_ident_comma_list ':' constr product_tail": product("PRODLIST"),
    "'Fix' ident '{' fixbinders '}'": nodeAction("FIX"),
    "'CoFix' ident '{' cofixbinders '}'": nodeAction("COFIX"),
  }),
  entry("sort", { "'Set'": nodeAction("SET"), "'Prop'": nodeAction("PROP"), "'Type'": nodeAction("TYPE") }, "a sort"),
  list("ne_constr_list", "constr"),
  list("ne_constr9_list", "constr9"),
  list("ne_constr91_list", "constr91"),
];

const binders = (): Entry[] => [
  entry("binders_then_body", {
    "binders constr": ([declarations, body], span) =>
      abstractDeclarations("LAMBDALIST", asTreeList(declarations), one(body), span),
  }),
  { ...entry("binders", { "'[' declarations ']'": passOn }), type: "list" },
  list("ne_binders_list", "binders"),
  list("declarations", "declaration", ";"),
  entry("declaration", {
    ne_ident_comma_list: ([names], span) => assemble("BINDER", [hole(span), names], span),
    "ne_ident_comma_list ':' constr": ([names, type], span) => assemble("BINDER", [type, names], span),
    "ne_ident_comma_list ':=' casted_constr": localDefinition,
    "ne_ident_comma_list '=' casted_constr": localDefinition,
  }),
  list("ne_ident_comma_list", "ident", ","),
  entry("casted_constr", { constr: passOn, "constr ':' constr": nodeAction("CAST") }),
  entry("product_tail", {
    "')' constr": passOn,
    "';' ne_ident_comma_list ':' constr product_tail": product("PRODLIST"),
    "';' ne_ident_comma_list product_tail": ([names, body], span) =>
      binding("PRODLIST", hole(span), [names], body, span),
  }),
  list("fixbinders", "fixbinder", "with"),
  entry("fixbinder", {
    "ident '/' prim:number ':' constr ':=' constr": nodeAction("NUMFDECL"),
    "ident ne_binders_list ':' constr ':=' constr": ([name, declarations, type, body], span) =>
      assemble("FDECL", [name, assemble("BINDERS", [declarations], span), type, body], span),
  }),
  list("cofixbinders", "cofixbinder", "with"),
  entry("cofixbinder", { "ident ':' constr ':=' constr": nodeAction("CFDECL") }),
];

function localDefinition([names, value]: readonly TreeValue[], span: Span): Tree {
  if (asTreeList(names).length > 1) throw new Refusal("A local definition gives a value to one name only", span);
  return assemble("LETIN", [value, names], span);
}

const pair: RuleAction = (components, span) => {
  const constructor = assemble("MUTCONSTRUCT", [pathTree("Coq.Init.Datatypes.prod", span), 0, 1], span);
  return assemble("PATTCONSTRUCT", [constructor, components], span);
};

const patterns = (): Entry[] => [
  entry("pattern", { global: passOn, "'(' compound_pattern ')'": passOn }, "a pattern"),
  entry("compound_pattern", {
    pattern: passOn,
    "pattern ne_pattern_list": nodeAction("PATTCONSTRUCT"),
    "pattern 'as' ident": ([pattern, name], span) => assemble("PATTAS", [name, pattern], span),
    "pattern ',' pattern": pair,
  }),
  list("ne_pattern_list", "pattern"),
  list("ne_eqn_list", "equation", "|"),
  entry("equation", { "ne_pattern_list '=>' constr9": ([left, right], span) => assemble("EQN", [right, left], span) }),
];

export const termEntries = (): Entry[] => [...levels(), ...binders(), ...patterns()];
