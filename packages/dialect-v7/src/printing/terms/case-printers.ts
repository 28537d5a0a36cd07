import {
  below,
  box,
  type Document,
  lineBreak,
  newline,
  type Node,
  type NodePrinter,
  type Printed,
  type Printing,
  separated,
  space,
  type Tree,
} from "@bantam/sdk";

const CASES_LEVEL = 8;
/** `if` and `let` are put in parentheses wherever an application is. */
const APPLICATION_LEVEL = 10;

function childrenOf(tree: Tree | undefined): readonly Tree[] {
  return tree?.kind === "node" ? tree.children : [];
}

/** Puts `<P>` before a case analysis, unless the predicate is the string "SYNTH". */
function withPredicate(predicate: Tree, analysis: Document, printing: Printing): Document {
  const shown = predicate.kind === "string" ? [] : ["<", printing.print(predicate, CASES_LEVEL), ">", lineBreak(0, 2)];
  return box("hov", 0, shown, analysis);
}

function printCases({ children }: Node, printing: Printing): Printed | undefined {
  if (children.length < 2) return undefined;
  const [predicate, subjects, ...equations] = children;
  const heading = box("hv", 0, "Cases", lineBreak(1, 2), printing.print(subjects), space, "of");
  const printed = equations.map((equation) => printing.print(equation));
  const clauses = [lineBreak(1, 2), separated([space, "| "], printed)];
  const analysis =
    equations.length === 0
      ? [heading, space, "end"]
      : box(equations.length === 1 ? "hv" : "v", 0, heading, clauses, space, "end");
  return { level: CASES_LEVEL, document: withPredicate(predicate, analysis, printing) };
}

function printEquation({ children }: Node, printing: Printing): Printed | undefined {
  if (children.length === 0) return undefined;
  const [result, ...patterns] = children;
  const left = patterns.map((pattern) => [printing.print(pattern, 0), " "]);
  const document = box("hov", 0, left, "=> ", lineBreak(0, 1), printing.print(result, CASES_LEVEL));
  return { level: CASES_LEVEL, document };
}

/** A pattern is printed as the application that it looks like, so that the notations of terms apply. */
function printConstructorPattern(node: Node, printing: Printing): Printed {
  if (node.children.length === 1) return { level: 0, document: printing.print(node.children[0]) };
  return { level: APPLICATION_LEVEL, document: printing.print({ ...node, name: "APPLIST" }) };
}

function printAlias({ children }: Node, printing: Printing): Printed | undefined {
  if (children.length !== 2) return undefined;
  const [name, pattern] = children.map((child) => operand(child, printing));
  return { level: APPLICATION_LEVEL, document: [pattern, " as ", name] };
}

function operand(tree: Tree, printing: Printing): Document {
  return printing.print(tree, below(APPLICATION_LEVEL));
}

/** `parts` are the predicate, the condition and the two branches. */
function printConditional(parts: readonly Tree[], printing: Printing): Printed | undefined {
  if (parts.length !== 4) return undefined;
  const [condition, whenTrue, whenFalse] = parts.slice(1).map((part) => operand(part, printing));
  const branch = (keyword: string, result: Document): Document => [
    space,
    box("hov", 0, keyword, lineBreak(1, 1), result),
  ];
  const analysis = box("hv", 0, "if ", box("hov", 0, condition), branch("then", whenTrue), branch("else", whenFalse));
  return { level: APPLICATION_LEVEL, document: withPredicate(parts[0], analysis, printing) };
}

function printDestructuring(
  [predicate, subject]: readonly Tree[],
  names: readonly Document[],
  body: Tree,
  printing: Printing,
): Printed {
  const tuple = box("hov", 0, "(", separated([",", space], names), ")");
  const heading = box("hv", 0, "let ", tuple, " =", lineBreak(1, 1), box("hov", 0, operand(subject, printing)));
  const analysis = [heading, space, "in ", box("hov", 0, operand(body, printing))];
  return { level: APPLICATION_LEVEL, document: withPredicate(predicate, analysis, printing) };
}

/** `(FORCELET predicate subject (EQN body (PATTCONSTRUCT c x y)))` */
function printCasesAsLet(node: Node, printing: Printing): Printed | undefined {
  const [body, pattern] = childrenOf(node.children.at(2));
  const names = childrenOf(pattern).slice(1);
  if (names.length === 0) return printCases(node, printing);
  const printed = names.map((name) => printing.print(name));
  return printDestructuring(node.children, printed, body, printing);
}

/** `(LET predicate subject (LAMBDALIST type [x][y]body))` */
function printParsedLet({ children }: Node, printing: Printing): Printed | undefined {
  const names: string[] = [];
  let body = childrenOf(children.at(2)).at(1);
  for (; body?.kind === "binder"; body = body.body) names.push(body.name ?? "_");
  return body && printDestructuring(children, names, body, printing);
}

/** The older forms, whose branches are functions. */
function printByBranches(opening: string, separator: string): NodePrinter {
  return ({ children }, printing) => {
    if (children.length < 2) return undefined;
    const [subject, ...branches] = children.slice(1).map((child) => printing.print(child, CASES_LEVEL));
    const heading = box("hov", 0, opening, lineBreak(1, 1), subject, space, separator);
    const lines = branches.map((branch) => box("hov", 0, branch, newline));
    const document = box("hov", 0, withPredicate(children[0], heading, printing), lineBreak(1, 3), lines, "end");
    return { level: CASES_LEVEL, document };
  };
}

export const casePrinters: Readonly<Record<string, NodePrinter>> = {
  CASES: printCases,
  TOMATCH: ({ children }, printing) => {
    const subjects = children.map((subject) => printing.print(subject, below(0)));
    return { level: 0, document: separated(space, subjects) };
  },
  EQN: printEquation,
  PATTCONSTRUCT: printConstructorPattern,
  PATTAS: printAlias,
  IF: ({ children }, printing) => printConditional(children, printing),
  FORCEIF: ({ children }, printing) => {
    const results = children.slice(2).flatMap((equation) => childrenOf(equation).slice(0, 1));
    return printConditional([...children.slice(0, 2), ...results], printing);
  },
  LET: printParsedLet,
  FORCELET: printCasesAsLet,
  CASE: printByBranches("Case", "of"),
  MATCH: printByBranches("Match", "with"),
};
