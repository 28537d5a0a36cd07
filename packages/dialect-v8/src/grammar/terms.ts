// The levels of terms. Notations are factored with these rules, so each begins as it does in Coq; the parts that no
// notation shares are in term-parts.peggy. A pattern is read by the same levels, so a notation needs only one rule.
import { binderTree, childAt, expectName, isNode, nodeTree, type Span, type Tree } from "@bantam/sdk";
import {
  assemble,
  asTreeList,
  bindersTree,
  type Entry,
  isTreeList,
  levelledEntry,
  nodeAction,
  passOn,
  type RuleAction,
  type RuleTable,
  tableEntry,
  type TreeValue,
} from "@bantam/sdk/dialect";

const one = (value: TreeValue): Tree => (isTreeList(value) ? value[0] : value);

const binding =
  (name: "FUN" | "FORALL"): RuleAction =>
  ([binders, body], span) =>
    assemble(name, [assemble("BINDERS", [binders], span), body], span);

const missing =
  (feature: string): RuleAction =>
  (_, span) =>
    assemble("MISSING", [feature], span);

/** `(f a) b` is `f a b`. */
function applied(head: Tree, argument: Tree, span: Span): Tree {
  const isApplication = isNode(head, "APPLIST") || isNode(head, "APPLISTEXPL");
  return isApplication
    ? nodeTree(head.name, [...head.children, argument], span)
    : nodeTree("APPLIST", [head, argument], span);
}

function definition(name: Tree, value: Tree, body: TreeValue, span: Span): Tree {
  const text = expectName(name);
  return nodeTree("LETIN", [value, binderTree(text === "_" ? undefined : text, one(body), span)], span);
}

const localDefinition: RuleAction = ([name, binders, type, value, body], span) => {
  const [parameters, term] = [asTreeList(binders), one(value)];
  if (isNode(term, "CAST") && parameters.length + asTreeList(type).length === 0)
    return definition(one(name), { ...term, name: "TYPED_VALUE" }, body, span);
  const defined = bindersTree("FUN", parameters, term, term.span);
  const declared = asTreeList(type).map((result) => bindersTree("FORALL", parameters, result, result.span));
  return definition(
    one(name),
    declared.length > 0 ? nodeTree("TYPED_VALUE", [defined, ...declared], term.span) : defined,
    body,
    span,
  );
};

const localRecursion: RuleAction = ([recursion, body], span) => {
  const value = one(recursion);
  return definition(value.kind === "node" ? childAt(value, 0) : value, value, body, span);
};

const notation =
  (key: string): RuleAction =>
  (values, span) =>
    assemble("NOTATION", [key, "constr", values], span);

const binderRules: RuleTable = {
  "'forall' open_binders ',' term@200": binding("FORALL"),
  "'fun' open_binders '=>' term@200": binding("FUN"),
  "'let' 'fix' one_fixpoint 'in' term@200": localRecursion,
  "'let' 'cofix' one_cofixpoint 'in' term@200": localRecursion,
  "'let' ''' pattern in_clause ':=' term@200 return_clause 'in' term@200": (
    [pattern, family, value, result, body],
    span,
  ) => assemble("LET_PATTERN", [pattern, value, family, result, body], span),
  "'let' name binders type_clause ':=' term@200 'in' term@200": localDefinition,
  "'let' tuple_head ':=' term@200 'in' term@200": nodeAction("LET_TUPLE"),
  "'if' term@200 dependent_return 'then' term@200 'else' term@200": nodeAction("IF_THEN"),
  "'fix' fixpoints": passOn,
  "'cofix' cofixpoints": passOn,
};

const closedRules: RuleTable = {
  atom: passOn,
  "'_'": nodeAction("ISEVAR"),
  "'Prop'": nodeAction("PROP"),
  "'Set'": nodeAction("SET"),
  "'Type'": nodeAction("TYPE"),
  "'SProp'": missing("the sort SProp"),
  "'(' term@200 ')'": passOn,
  // In a pattern this is a choice, and in a term, a notation such as that of divisibility.
  "'(' term@200 '|' term@200 ')'": notation("( _ | _ )"),
  "'(' term@200 '|' term@200 '|' alternatives ')'": nodeAction("PATTOR"),
  "'match' match_rest": ([parts], span) => assemble("MATCH_WITH", [parts], span),
  "'{|' fields": ([fields], span) => assemble("RECORD", [fields], span),
  "'?' named_hole": ([hole], span) => ({ ...one(hole), span }),
  "'ltac' ':' '(' tactic:tactic ')'": ([tactic], span) => assemble("LTAC", [assemble("TACTIC", [tactic], span)], span),
  "'`{' term@200 '}'": ([term], span) => assemble("GENERALIZED", ["maximal", term], span),
  "'`(' term@200 ')'": ([term], span) => assemble("GENERALIZED", ["explicit", term], span),
};

const term = (): Entry =>
  levelledEntry(
    "constr:term",
    {
      200: binderRules,
      100: {
        "term ':' term@200": nodeAction("CAST"),
        "term '<:' term@200": nodeAction("CAST"),
        "term '<<:' term@200": nodeAction("CAST"),
      },
      10: {
        "term term@9": ([head, argument], span) => applied(one(head), one(argument), span),
        "term '(' argument_name term@200 ')'": ([head, name, value], span) =>
          applied(one(head), assemble("NAMED_ARGUMENT", [name, value], one(name).span ?? span), span),
        "term 'as' alias": ([pattern, name], span) => assemble("PATTAS", [name, pattern], span),
        "'@' global": nodeAction("APPLISTEXPL"),
        "'@' '?' second_order": ([parts], span) => assemble("NAMED_SOAPP", [parts], span),
      },
      9: { "'..' term@0 '..'": nodeAction("ELLIPSIS") },
      1: {
        "term '.(' projection ')'": ([record, field], span) => applied(one(field), one(record), span),
        "term '%' prim:ident": ([inner, key], span) => assemble("DELIMITED", [expectName(one(key)), inner], span),
        "term '@{' universes": missing("universe polymorphism"),
      },
      0: closedRules,
    },
    "a term",
  );

const upTo = (name: string, level: number, more: RuleTable = {}): Entry =>
  tableEntry(`constr:${name}`, { ...more, [`term@${level}`]: passOn }, "a term");

export const termEntries = (): Entry[] => [
  term(),
  upTo("constr", 200),
  upTo("lconstr", 200),
  upTo("one_term", 8, { "'@' global": nodeAction("APPLISTEXPL") }),
  ...[0, 9, 10, 99, 100].map((level) => upTo(`term${level}`, level)),
];
