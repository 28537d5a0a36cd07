// The tactics that are not written as their node's name followed by its children.
import {
  type Document,
  expectNumber,
  expectString,
  isNode,
  type Node,
  type NodePrinter,
  type Printed,
  type Printing,
} from "@bantam/sdk";
import { childrenOf } from "../boxes/binders.ts";
import { wholeTerm } from "./arguments.ts";
import { after, joined, listAfter, Parts, phrase, phrases, TACTIC_LEVEL, type Wording } from "./phrases.ts";

/** The nodes that change the first word of a tactic, or leave no trace in it. */
const MODIFIERS = ["EVARS", "EXISTENTIALS", "SIMPLE", "NO_CLASSES", "REPORT", "DEPTH_FIRST"];

function firstWord(parts: Parts, word: string): string {
  const report =
    parts.find("REPORT") && (expectString(parts.find("REPORT")?.children[0]) === "info" ? "info_" : "debug ");
  const holes = parts.find("EVARS") ?? parts.find("EXISTENTIALS");
  return [
    parts.find("SIMPLE") && "simple ",
    parts.find("NO_CLASSES") && "notypeclasses ",
    report,
    holes && "e",
    word,
  ].join("");
}

const plainly =
  (word: string): Wording =>
  (parts) => [firstWord(parts, word), ...parts.except(...MODIFIERS)];

/** Any other tactic, also a plugin's. */
export function printPlainTactic(node: Node, printing: Printing): Printed {
  const level = node.children.length === 0 ? TACTIC_LEVEL.atom : TACTIC_LEVEL.call;
  return { level, document: phrase(...plainly(node.name)(new Parts(node, printing))) };
}

/** `(x := t)` or `(H : T)` where there is a name, and otherwise the term with its pattern. */
const labelled =
  (word: string, sign: string): Wording =>
  (parts) => {
    const label = parts.find("NAME") ?? parts.find("AS");
    const [name] = label?.children ?? [];
    if (!label || (label.name === "AS" && !isNode(name, "IDENTIFIER"))) return plainly(word)(parts);
    const definition = ["(", phrase(parts.show(name), sign, wholeTerm(parts, parts.children[0])), ")"];
    return [firstWord(parts, word), definition, ...parts.except("COMMAND", label.name, ...MODIFIERS)];
  };

function construct(parts: Parts): readonly Document[] {
  const [count, position] = ["COUNT", "POSITION"].map((name) => parts.find(name)?.children[0]);
  if (!count) return plainly("constructor")(parts);
  if (expectNumber(count) === 2)
    return [firstWord(parts, expectNumber(position) === 1 ? "left" : "right"), parts.part("BINDINGS")];
  const lists = parts.children.filter((child) => isNode(child, "BINDINGS") && child.children.length > 0);
  const witnesses = lists.map((list) => phrase(...childrenOf(list).map((each) => parts.show(each))));
  return [firstWord(parts, lists.length > 0 ? "exists" : "split"), joined(",", witnesses)];
}

const INVERSIONS: Readonly<Record<string, string>> = {
  simple: "simple inversion",
  full: "inversion",
  clear: "inversion_clear",
};

const replacing =
  (word: string): Wording =>
  (parts) => [word, parts.at(0), "with", ...parts.from(1)];

const oriented =
  (word: string): Wording =>
  (parts) => [word, parts.part("FORWARD"), parts.part("BACKWARD"), parts.at(0), parts.part("HYPOTHESIS")];

const SPELT_IN_WORDS = [
  "clear_dependent",
  "generalize_dependent",
  "simple_induction",
  "simple_destruct",
  "decompose_sum",
  "decompose_record",
  "decide_equality",
  "typeclasses_eauto",
];

export const simpleTacticPrinters: Readonly<Record<string, NodePrinter>> = phrases(TACTIC_LEVEL.call, {
  ...Object.fromEntries(SPELT_IN_WORDS.map((name) => [name, plainly(name.replace("_", " "))])),
  BREADTH_FIRST: () => ["bfs"],
  reduce: after(""),
  change_with: (parts) => ["change", parts.at(0), parts.part("AT"), "with", parts.at(1), parts.part("IN")],
  apply: (parts) => [firstWord(parts, "apply"), parts.part("ARROW"), parts.part("LEMMAS"), parts.part("PLACES")],
  specialize: (parts) => ["specialize", parts.at(0), parts.children.length > 1 ? "as" : "", ...parts.from(1)],
  construct,
  replace: replacing("replace"),
  setoid_replace: replacing("setoid_replace"),
  "replace by hypothesis": (parts) => [
    "replace",
    parts.part("FORWARD"),
    parts.part("BACKWARD"),
    parts.at(0),
    parts.part("IN"),
  ],
  cutrewrite: oriented("cutrewrite"),
  "dependent rewrite": oriented("dependent rewrite"),
  step: (parts) => [expectString(parts.children[0]) === "Left" ? "stepl" : "stepr", ...parts.from(1)],
  autoapply: replacing("autoapply"),
  autorewrite: (parts) => [
    parts.find("SOLVED") ? "autorewrite * with" : "autorewrite with",
    ...parts.inside("BASES"),
    parts.part("IN"),
    ...(parts.find("TACTIC") ? ["using", parts.part("TACTIC")] : []),
  ],
  congruence(parts) {
    const terms = parts.inside("TERMS");
    return [firstWord(parts, "congruence"), parts.part("LIMIT"), terms.length > 0 ? "with" : "", ...terms];
  },
  ring_simplify: (parts) => [
    "ring_simplify",
    ...parts.inside("TERMS"),
    parts.children.length > 1 ? "in" : "",
    ...parts.from(1),
  ],
  intro: (parts) => ["intro", ...parts.inside("NAME"), parts.part("DESTINATION")],
  IntrosUntil: after("intros until"),
  clear_except: (parts) => [parts.children.length === 0 ? "clear" : "clear -", ...parts.from(0)],
  rename: listAfter("rename"),
  generalize: listAfter("generalize"),
  pose_proof: plainly("pose proof"),
  pose: labelled("pose", ":="),
  set: labelled("set", ":="),
  assert: labelled("assert", ":"),
  enough: labelled("enough", ":"),
  ElimType: after("elimtype"),
  CaseType: after("casetype"),
  decompose: (parts) => ["decompose", ["[", phrase(...parts.from(1)), "]"], parts.at(0)],
  inversion_using: (parts) => ["inversion", parts.at(0), "using", ...parts.from(1)],
  inversion: (parts) => [
    parts.find("DEPENDENT") ? "dependent" : "",
    INVERSIONS[expectString(parts.children[0])],
    ...parts.except("DEPENDENT").slice(1),
    ...parts.inside("DEPENDENT").map((predicate) => ["with ", predicate]),
  ],
  evar: (parts) => [
    "evar",
    parts.children.length === 1 ? parts.at(0) : ["(", parts.at(1), " : ", wholeTerm(parts, parts.children[0]), ")"],
  ],
  instantiate: (parts) => [
    "instantiate",
    ["(", parts.at(0), " := ", wholeTerm(parts, parts.children[1]), ")"],
    ...parts.from(2),
  ],
});
