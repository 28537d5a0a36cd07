// The tactic language: tacticals, functions, matching and values.
import {
  baseName,
  box,
  type Document,
  expectNode,
  expectString,
  isNode,
  type NodePrinter,
  type Printed,
  separated,
  space,
  type Tree,
} from "@bantam/sdk";
import { type Place, printByCode, printingAt } from "@bantam/sdk/dialect";
import { quoted } from "../boxes/terms.ts";
import { argumentPrinters, wholeTerm } from "./arguments.ts";
import { after, joined, Parts, phrase, phrases, TACTIC_LEVEL, type Wording } from "./phrases.ts";
import { printPlainTactic, simpleTacticPrinters } from "./simple-tactics.ts";

const { atom, call, choice, tactical, sequence, binder } = TACTIC_LEVEL;

const bracketed = (opening: string, items: readonly Document[]): Document =>
  box("hv", 0, `${opening} `, separated([space, "| "], items), " ]");

const branches = (parts: Parts, tree: Tree): Document[] =>
  expectNode(tree).children.map((branch) => (isNode(branch, "IDTAC") ? "" : parts.show(branch)));

/** Here a string is the user's, and no keyword. */
const literally = (parts: Parts, trees: readonly Tree[]): Document[] =>
  trees.map((tree) => (tree.kind === "string" ? quoted(tree.value) : parts.show(tree, atom)));

const quotation =
  (word: string): Wording =>
  (parts) => [[`${word}:(`, wholeTerm(parts, parts.children[0]), ")"]];

function matching(parts: Parts, heading: readonly Document[], from: number): Document[] {
  const rules = parts.from(from).map((rule) => [space, "| ", rule]);
  return [box("v", 0, phrase(parts.at(0), ...heading, "with"), rules, space, "end")];
}

function rule(parts: Parts): Document[] {
  const patterns = parts.children.slice(0, -1).map((pattern) => wholeTerm(parts, pattern));
  return [patterns.length === 0 ? "_" : patterns[0], "=>", parts.at(-1)];
}

function goalRule(parts: Parts): Document {
  const patterns = parts.children.slice(0, -1).map((pattern) => wholeTerm(parts, pattern));
  const conclusion = patterns.pop();
  return phrase(...(conclusion ? [joined(",", patterns), "|-", conclusion] : ["_"]), "=>", parts.at(-1));
}

const definitions =
  (word: string): Wording =>
  (parts) => {
    const clauses = expectNode(parts.children[0]).children.map((clause) => parts.show(clause));
    return [box("hv", 0, phrase(word, separated([space, "with "], clauses), "in"), space, parts.at(1))];
  };

/** The name of a `Tactic Notation` is its words, with `_` for each argument. */
function callWords(parts: Parts): Document[] {
  const [head, ...args] = parts.children;
  if (head.kind !== "path" || !head.name.endsWith(" ")) return [parts.at(0), ...literally(parts, args)];
  const values = literally(parts, args);
  return baseName(head.name)
    .trim()
    .split(" ")
    .map((word) => (word === "_" ? (values.shift() ?? word) : word.replaceAll("·", ".")));
}

const TRANSPARENT = [
  "NAME_ARGUMENT",
  "IDENTIFIER_VALUE",
  "HYPOTHESIS_VALUE",
  "REFERENCE_VALUE",
  "PHRASE_VALUE",
  "FUNVAR",
];

export const tacticPrinters: Readonly<Record<string, NodePrinter>> = {
  ...argumentPrinters,
  ...simpleTacticPrinters,
  ...phrases(binder, {
    FUN: (parts) => ["fun", parts.at(0), "=>", parts.at(1)],
    LET_IN: definitions("let"),
    REC: definitions("let rec"),
  }),
  ...phrases(sequence, {
    THEN: (parts) => [
      joined(";", [
        parts.at(0, sequence),
        ...parts.from(1, tactical).slice(0, -1),
        parts.at(-1, isBinder(parts.children.at(-1)) ? binder : tactical),
      ]),
    ],
    THEN_DISPATCH: (parts) => [[parts.at(0, sequence), ";"], bracketed("[", branches(parts, parts.children[1]))],
  }),
  ...phrases(tactical, {
    ...Object.fromEntries(
      ["TRY", "REPEAT", "DO", "PROGRESS", "ONCE", "EXACTLY_ONCE", "TIMEOUT"].map((name) => [
        name,
        after(name.toLowerCase(), tactical),
      ]),
    ),
    TIME: (parts) => ["time", ...literally(parts, parts.children.slice(1)), parts.at(0, tactical)],
    ABSTRACT: (parts) => [
      "abstract",
      parts.at(-1, choice),
      ...(parts.children.length > 1 ? ["using", parts.at(0)] : []),
    ],
    ONLY: (parts) => ["only", [parts.at(0), ":"], parts.at(1, tactical)],
  }),
  ...phrases(choice, {
    TRYIF: (parts) => ["tryif", parts.at(0), "then", parts.at(1), "else", parts.at(2, tactical)],
    PLUS: (parts) => [parts.at(0, call), "+", parts.at(1, tactical)],
    ORELSE: (parts) => [parts.at(0, call), "||", parts.at(1, tactical)],
  }),
  ...phrases(call, {
    MATCH_TERM: (parts) => matching(parts, [parts.at(1)], 2),
    MATCH_GOAL(parts) {
      const rules = parts.children
        .slice(2)
        .map((each) => [space, "| ", goalRule(new Parts(expectNode(each), parts.printing))]);
      return [box("v", 0, phrase(parts.at(0), parts.at(1), "goal with"), rules, space, "end")];
    },
    FIRST: (parts) => ["first", bracketed("[", parts.from(0))],
    TCLSOLVE: (parts) => ["solve", bracketed("[", parts.from(0))],
    MESSAGE: (parts) => ["idtac", ...literally(parts, parts.children)],
    FAILURE(parts) {
      const [, level, ...message] = parts.children;
      return [
        parts.at(0),
        level.kind === "number" && level.value === 0 ? "" : parts.at(1),
        ...literally(parts, message),
      ];
    },
    APP: callWords,
    REDUCED_TERM: (parts) => ["eval", parts.at(0), "in", parts.at(1)],
    FILLED_CONTEXT: (parts) => ["context", parts.at(0), ["[", wholeTerm(parts, parts.children[1]), "]"]],
    TYPE_OF: after("type of"),
    TYPED_TERM: after("type_term"),
    FRESH: (parts) => ["fresh", ...literally(parts, parts.children)],
    unshelve: after("unshelve", call),
  }),
  ...phrases(undefined, {
    ...Object.fromEntries(
      TRANSPARENT.map((name): [string, Wording] => [
        name,
        (parts) => (name === "FUNVAR" ? parts.from(0) : [parts.at(0)]),
      ]),
    ),
    LIST_VALUE: (parts) => literally(parts, parts.children),
    IDTAC: () => ["idtac"],
    CHOICE_IN_LIST: (parts) => [expectString(parts.children[0]), parts.at(1)],
    BUILT_IN: ({ node }) => [expectString(node.children[0])],
    VOID: () => ["()"],
    NUMGOALS: () => ["numgoals"],
    DISPATCH: (parts) => [bracketed("[>", branches(parts, parts.node))],
    OTHERS: (parts) => [...branches(parts, parts.node), ".."],
    OPEN_TERM: quotation("open_constr"),
    UNTYPED_TERM: quotation("uconstr"),
    QUOTED_TACTIC: quotation("ltac"),
    LETCLAUSE: (parts) => [
      parts.at(0),
      ":=",
      isNode(parts.children[1], "COMMAND") ? ["constr:(", wholeTerm(parts, parts.children[1]), ")"] : parts.at(1),
    ],
    RECCLAUSE: (parts) => [parts.at(0), ...parts.inside("FUNVAR"), ":=", parts.at(2)],
    RULE: rule,
    SUBTERM_PATTERN: (parts) => ["context", parts.at(1), ["[", wholeTerm(parts, parts.children[0]), "]"]],
    ASSUMPTION_PATTERN: (parts) => [parts.at(0), ":", wholeTerm(parts, parts.children[1])],
    DEFINITION_PATTERN: (parts) => [
      parts.at(0),
      ":=",
      ...(parts.children.length > 2 ? [["[", wholeTerm(parts, parts.children[1]), "]"], ":"] : []),
      wholeTerm(parts, parts.children[parts.children.length - 1]),
    ],
    SELECTOR: (parts) => [
      parts.children[0].kind === "identifier"
        ? ["[", baseName(expectString(parts.children[0])), "]"]
        : joined(",", parts.from(0)),
    ],
    RANGE: ({ children }) => [[...new Set(children.map((end) => (end.kind === "number" ? end.value : "")))].join("-")],
  }),
};

const isBinder = (tree: Tree | undefined): boolean =>
  tree?.kind === "node" && ["FUN", "LET_IN", "REC"].includes(tree.name);

/** A tactic that has no printer is written as its name and its arguments. `TACTIC` only marks an argument as one. */
export function layOut(place: Place, tree: Tree): Printed | undefined {
  if (place.universe !== "tactic") return printByCode(place, tree);
  if (tree.kind === "path") return { document: baseName(tree.name) };
  if (tree.kind !== "node") return undefined;
  if (tree.name === "TACTIC")
    return layOut(place, tree.children[0]) ?? { document: printingAt(place).print(tree.children[0]) };
  return printByCode(place, tree) ?? printPlainTactic(tree, printingAt(place));
}
