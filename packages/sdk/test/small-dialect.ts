// A whole dialect, written against the SDK and its entry `dialect` alone. docs/dialects.md walks through it.
import {
  below,
  binderTree,
  box,
  definePlugin,
  type NodePrinter,
  nodeTree,
  numberTree,
  type Reference,
  shortestName,
  showTerm,
  space,
  type Tree,
  variableTree,
} from "@bantam/sdk";
import {
  assemble,
  bindNames,
  type Dialect,
  type Expression,
  Lexer,
  listEntry,
  nodeAction,
  passOn,
  type RuleAction,
  type TermPrinter,
  type TreeBuilding,
  tableEntry,
  tokenParser,
  wordKinds,
} from "@bantam/sdk/dialect";

const lexer = new Lexer({ tokens: "claim is every given then by done ( ) : , ==> == -".split(" "), bullet: /-/y });

// Reading. The rules build the nodes that the engine knows, whatever their spelling.
const binder =
  (node: string): RuleAction =>
  ([name, type, body], span) =>
    assemble(node, [type, bindNames([name as Tree], body as Tree, span)], span);
const implication: RuleAction = ([premise, rest], span) =>
  assemble("PROD", [premise, binderTree(undefined, rest as Tree)], span);
const equation: RuleAction = (sides, span) =>
  assemble("APPLIST", [variableTree("eq"), nodeTree("ISEVAR"), sides], span);
const tactic =
  (name: string): RuleAction =>
  (values, span) =>
    assemble("SOLVE", [numberTree(1), assemble(name, values, span)], span);

const entries = [
  tableEntry(
    "constr:constr",
    {
      "'every' name ':' constr ',' constr": binder("PROD"),
      "'given' name ':' constr 'then' constr": binder("LAMBDA"),
      "application '==>' constr": implication,
      "application '==' application": equation,
      application: passOn,
    },
    "a term",
  ),
  tableEntry("constr:application", { "atom atoms": nodeAction("APPLIST"), atom: passOn }),
  listEntry("constr:atoms", "atom"),
  tableEntry("constr:atom", { name: passOn, "'(' constr ')'": passOn }),
  tableEntry("tactic:term", { "constr:constr": nodeAction("COMMAND") }),
  tableEntry(
    "vernac:vernac",
    {
      "'claim' constr:name 'is' constr:constr '.'": (values, span) => assemble("StartProof", ["LEMMA", values], span),
      "'take' constr:name '.'": tactic("Intro"),
      "'by' 'cases' tactic:term '.'": tactic("Case"),
      "'by' tactic:term '.'": tactic("Apply"),
      "'-'": nodeAction("NOP"),
      "'done' '.'": nodeAction("SaveNamed"),
      "'show' constr:name '.'": nodeAction("PrintId"),
    },
    "a sentence",
  ),
];
const parse = tokenParser("identifier", variableTree);
const modules = [{ name: "names", tokens: [], entries: [{ name: "constr:name", type: "tree" as const, parse }] }];

// Printing, first from expressions to trees. A part is yielded to get its tree.
function* nodeOf(name: string, parts: readonly Expression[], ...children: Tree[]): TreeBuilding {
  for (const part of parts) children.push(yield part);
  return nodeTree(name, children);
}

const printTerm: TermPrinter = (expression, { workspace: { state } }) => {
  switch (expression.kind) {
    case "term":
      return variableTree(shortestName(state, expression.term as Reference));
    case "local":
      return variableTree(expression.name);
    case "application": {
      const { head, arguments: args } = expression;
      const isEquation = head.kind === "term" && head.term.kind === "inductive" && head.term.name.endsWith(".eq");
      return isEquation ? nodeOf("EQUATION", args.slice(1)) : nodeOf("CALL", [head, ...args]);
    }
    case "product":
    case "lambda": {
      const { kind, name, domain, body } = expression;
      if (kind === "product" && name === undefined) return nodeOf("IMPLICATION", [domain, body]);
      return nodeOf(kind === "product" ? "EVERY" : "GIVEN", [domain, body], variableTree(name ?? "_"));
    }
    default:
      return variableTree(`<${expression.kind}>`);
  }
};

// Then from trees to boxes. Only the last child may be of the node's own level.
const spelled =
  (level: number, ...words: string[]): NodePrinter =>
  ({ children }, printing) => {
    const parts = children.map((child, at) => [
      words[at] ?? space,
      printing.print(child, level > 1 && at === children.length - 1 ? level : below(level)),
    ]);
    return { level, document: box("hov", 2, parts) };
  };

const constr = {
  CALL: spelled(1, ""),
  EQUATION: spelled(2, "", " == "),
  IMPLICATION: spelled(3, "", " ==> "),
  EVERY: spelled(3, "every ", " : ", ", "),
  GIVEN: spelled(3, "given ", " : ", " then "),
};

const syntax = { name: "small", lexer, entries, modules, printers: { constr } };

const small: Dialect = {
  name: "small",
  syntax,
  printTerm,
  declarationDocument(scope, denotation) {
    const body = denotation.kind === "constant" && scope.context.environment.constant(denotation.name).proof();
    return body ? showTerm(scope, body) : "nothing to show";
  },
  words: wordKinds({ theorem: "claim", closing: "done" }),
  plugins: ["tactics-core"],
  prelude: ["Coq.Init.Prelude"],
};

export default definePlugin({
  name: "dialect-small",
  apply: ({ hooks }) => hooks.dialects.tap("dialect-small", (dialects) => dialects.add(small)),
});
