// The layout of `match`, of its short forms, and of the patterns that are no terms.
import {
  box,
  type Document,
  expectName,
  lineBreak,
  type NodePrinter,
  type Printing,
  separated,
  space,
  type Tree,
} from "@bantam/sdk";
import { childrenOf } from "./binders.ts";
import { LEVEL } from "./levels.ts";

const aliasClause = (alias: Tree): Document => childrenOf(alias).map((name) => [space, "as ", expectName(name)]);

const familyClause = (family: Tree, printing: Printing): Document =>
  childrenOf(family).map((pattern) => [space, "in ", printing.print(pattern, LEVEL.simple)]);

const returnClause = (result: Tree, printing: Printing): Document =>
  childrenOf(result).map((type) => [space, box("hov", 2, "return", space, printing.print(type, LEVEL.simple))]);

function subjectDocument(subject: Tree, printing: Printing): Document {
  const [term, alias, family] = childrenOf(subject);
  return box("hov", 0, printing.print(term, LEVEL.cast), aliasClause(alias), familyClause(family, printing));
}

function clauseDocument(clause: Tree, printing: Printing): Document {
  const [body, ...rows] = childrenOf(clause);
  const alternatives = rows.map((row) =>
    separated(
      [",", space],
      childrenOf(row).map((pattern) => printing.print(pattern, LEVEL.top)),
    ),
  );
  const patterns = box("hov", 0, separated([" |", space], alternatives), " =>");
  return [space, box("hov", 4, "| ", patterns, space, printing.print(body, LEVEL.top))];
}

export const matchPrinters: Readonly<Record<string, NodePrinter>> = {
  MATCH_WITH({ children: [subjects, result, ...clauses] }, printing) {
    const analysed = separated(
      [",", space],
      childrenOf(subjects).map((subject) => subjectDocument(subject, printing)),
    );
    const heading = box(
      "hv",
      0,
      "match",
      lineBreak(1, 2),
      box("hov", 0, analysed, returnClause(result, printing)),
      space,
      "with",
    );
    const body = clauses.map((clause) => clauseDocument(clause, printing));
    return { level: LEVEL.atom, document: box("v", 0, heading, body, space, "end") };
  },
  IF_THEN({ children: [condition, alias, result, whenTrue, whenFalse] }, printing) {
    const branch = (word: string, body: Tree): Document => [
      space,
      box("hov", 0, word, lineBreak(1, 1), printing.print(body, LEVEL.top)),
    ];
    const test = box(
      "hov",
      1,
      "if",
      space,
      printing.print(condition, LEVEL.top),
      aliasClause(alias),
      returnClause(result, printing),
    );
    return { level: LEVEL.top, document: box("hv", 0, test, branch("then", whenTrue), branch("else", whenFalse)) };
  },
  LET_TUPLE({ children: [names, alias, result, value, body] }, printing) {
    const variables = separated([",", space], childrenOf(names).map(expectName));
    const pattern = box("hov", 1, "(", variables, ")", aliasClause(alias), returnClause(result, printing), " :=");
    const definition = box("hov", 2, "let", space, pattern, space, printing.print(value, LEVEL.top), " in");
    return { level: LEVEL.top, document: box("hv", 0, definition, space, printing.print(body, LEVEL.top)) };
  },
  LET_PATTERN({ children: [pattern, value, family, result, body] }, printing) {
    const left = [printing.print(pattern, LEVEL.top), familyClause(family, printing)];
    const right = [printing.print(value, LEVEL.top), returnClause(result, printing)];
    const rest = box("hov", 0, left, " :=", space, right, " in", space, printing.print(body, LEVEL.top));
    return { level: LEVEL.top, document: box("hv", 0, "let '", rest) };
  },
  PATTAS: ({ children: [name, pattern] }, printing) => ({
    level: LEVEL.application,
    document: [printing.print(pattern, LEVEL.application), " as ", expectName(name)],
  }),
  PATTOR: ({ children }, printing) => ({
    document: box(
      "hov",
      1,
      "(",
      separated(
        [space, "| "],
        children.map((each) => printing.print(each, LEVEL.top)),
      ),
      ")",
    ),
  }),
};
