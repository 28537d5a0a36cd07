import {
  box,
  type Document,
  isNode,
  lineBreak,
  type Node,
  type NodePrinter,
  type Printed,
  type Printing,
  separated,
  space,
  type Tree,
} from "@bantam/sdk";
import { byTemplate, phrase, printEach, SIMPLE_LEVEL } from "./templates.ts";

const ARGUMENT_LEVEL = 0;
const TACTICAL_LEVEL = 2;
const SEQUENCE_LEVEL = 3;
/** Forms that take in all that follows them. */
const OPEN_LEVEL = 4;

/** The terms that need no quote where a tactic could stand. */
const UNQUOTED_TERMS = new Set(["META", "ISEVAR", "EVAL", "CONTEXT"]);

/** Prints what stands for a tactic or for a value of the tactic language. */
function expression(tree: Tree, limit: number, printing: Printing): Document {
  const term = isNode(tree, "COMMAND") ? tree.children.at(0) : undefined;
  if (term && !(term.kind === "node" && UNQUOTED_TERMS.has(term.name))) return ["'", printing.print(term, 0, "constr")];
  const isBareCall =
    tree.kind === "node" && limit === ARGUMENT_LEVEL && !["COMMAND", "QUALIDARG", "VOID"].includes(tree.name);
  return isBareCall ? ["(", printing.print(tree), ")"] : printing.print(tree, limit);
}

/** A printer for the nodes that have at least `count` children, given the last apart. */
function withBody(
  count: number,
  print: (leading: readonly Tree[], body: Tree, printing: Printing) => Printed,
): NodePrinter {
  return ({ children }, printing) =>
    children.length < count ? undefined : print(children.slice(0, -1), children[children.length - 1], printing);
}

/** `keyword arguments… body` */
function prefix(keyword: string, level: number, bodyLimit: number): NodePrinter {
  return withBody(1, (leading, body, printing) => ({
    level,
    document: phrase(keyword, ...printEach(leading, printing), expression(body, bodyLimit, printing)),
  }));
}

function alternatives(trees: readonly Tree[], printing: Printing): Document {
  const printed = trees.map((tree) => expression(tree, OPEN_LEVEL, printing));
  return box("hv", 0, "[ ", separated([space, "| "], printed), " ]");
}

function choice(keyword: string): NodePrinter {
  return ({ children }, printing) => ({
    level: SIMPLE_LEVEL,
    document: phrase(keyword, alternatives(children, printing)),
  });
}

/** `;` is associative, so a sequence is flattened, but for one that ends in branches and stands on the right. */
function printSequence(node: Node, printing: Printing): Printed | undefined {
  if (node.children.length === 0) return undefined;
  const steps: Tree[] = [];
  const pending: { tree: Tree; isFirst: boolean }[] = [{ tree: node, isFirst: true }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { tree, isFirst } = next;
    const parts = isNode(tree, "TACTICLIST") ? tree.children : [];
    if (parts.length === 0 || (!isFirst && isNode(parts.at(-1), "TACLIST"))) steps.push(tree);
    else pending.push(...parts.map((part, index) => ({ tree: part, isFirst: isFirst && index === 0 })).reverse());
  }
  const printed = steps.map((step) => expression(step, TACTICAL_LEVEL, printing));
  return { level: SEQUENCE_LEVEL, document: box("hov", 0, separated([";", space], printed)) };
}

function printClauses(heading: Document, clauses: readonly Tree[], printing: Printing): Printed {
  const lines = clauses.map((clause) => [space, "| ", printing.print(clause)]);
  return { level: OPEN_LEVEL, document: box("hv", 0, heading, lines) };
}

/** `[pattern] -> body`. The body may not be of an open form, which would swallow the later clauses. */
function clause(pattern: (parts: Document[]) => Document): NodePrinter {
  return withBody(1, (leading, body, printing) => {
    const left = leading.length === 0 ? "_" : box("hov", 2, "[ ", pattern(printEach(leading, printing)), " ]");
    return { document: box("hov", 0, left, " ->", lineBreak(1, 2), expression(body, SEQUENCE_LEVEL, printing)) };
  });
}

function sequent(parts: Document[]): Document {
  const hypotheses = parts.slice(0, -1);
  return [separated([";", space], hypotheses), hypotheses.length > 0 ? space : "", "|- ", parts.slice(-1)];
}

/** `keyword declarations In body` */
function localDefinitions(keyword: string): NodePrinter {
  return ({ children }, printing) => {
    const declarations = printEach(children.slice(0, 1), printing);
    const body = children.slice(1).map((tree) => [" In", space, expression(tree, OPEN_LEVEL, printing)]);
    return { level: OPEN_LEVEL, document: box("hv", 0, keyword, " ", declarations, body) };
  };
}

/** `left… separator body` */
function binding(separator: string, bodyLimit: number): NodePrinter {
  return withBody(2, (leading, body, printing) => ({
    document: phrase(...printEach(leading, printing), separator, expression(body, bodyLimit, printing)),
  }));
}

const declarations: NodePrinter = ({ children }, printing) => ({
  document: separated([space, "And "], printEach(children, printing)),
});

export const tacticLanguagePrinters: Readonly<Record<string, NodePrinter>> = {
  TACTIC: withBody(1, (_, body, printing) => ({ document: expression(body, TACTICAL_LEVEL, printing) })),
  IDTAC: byTemplate("Idtac"),
  FAIL: byTemplate("Fail $0.."),
  TACTICLIST: printSequence,
  TACLIST: ({ children }, printing) => ({ document: alternatives(children, printing) }),
  FIRST: choice("First"),
  TCLSOLVE: choice("Solve"),
  TRY: prefix("Try", TACTICAL_LEVEL, TACTICAL_LEVEL),
  REPEAT: prefix("Repeat", TACTICAL_LEVEL, TACTICAL_LEVEL),
  DO: prefix("Do", TACTICAL_LEVEL, SIMPLE_LEVEL),
  PROGRESS: prefix("Progress", TACTICAL_LEVEL, SIMPLE_LEVEL),
  INFO: prefix("Info", OPEN_LEVEL, OPEN_LEVEL),
  ORELSE: withBody(2, ([first], second, printing) => ({
    level: TACTICAL_LEVEL,
    document: phrase(expression(first, SIMPLE_LEVEL, printing), "Orelse", expression(second, TACTICAL_LEVEL, printing)),
  })),
  ABSTRACT: withBody(1, (names, body, printing) => ({
    level: OPEN_LEVEL,
    document: phrase("Abstract", printing.print(body), ...printEach(names, printing).map((name) => ["using ", name])),
  })),

  VOID: () => ({ document: "()" }),
  APP: ({ children }, printing) => ({
    level: SIMPLE_LEVEL,
    document: phrase(...children.map((child) => expression(child, ARGUMENT_LEVEL, printing))),
  }),
  FUN: withBody(2, (parameters, body, printing) => ({
    level: OPEN_LEVEL,
    document: phrase("Fun", ...printEach(parameters, printing), "->", expression(body, OPEN_LEVEL, printing)),
  })),
  FUNVAR: byTemplate("$0.."),
  LET: localDefinitions("Let"),
  LETCUT: localDefinitions("Let"),
  LETDECL: declarations,
  LETCLAUSE: binding("=", ARGUMENT_LEVEL),
  LETCUTCLAUSE: withBody(3, ([name, type], body, printing) => ({
    document: phrase(printing.print(name), ":", printing.print(type), ":=", expression(body, SEQUENCE_LEVEL, printing)),
  })),
  LETTOPCLAUSE: byTemplate("$0 : $1"),
  REC: localDefinitions("Rec"),
  RECDECL: declarations,
  RECCLAUSE: binding("->", TACTICAL_LEVEL),

  MATCH: ({ children }, printing) =>
    printClauses(phrase("Match", ...printEach(children.slice(0, 1), printing), "With"), children.slice(1), printing),
  MATCHRULE: clause((parts) => parts),
  MATCHCONTEXT: ({ children }, printing) => printClauses("Match Context With", children, printing),
  MATCHCONTEXTRULE: clause(sequent),
  MATCHCONTEXTHYPS: byTemplate("_ : $0", "$0 : $1"),
  TERM: byTemplate("$0"),
  SUBTERM: byTemplate("[$0]", "$0 [$1]"),
};
