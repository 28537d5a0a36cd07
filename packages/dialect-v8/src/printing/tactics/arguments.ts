// The arguments of tactics: terms, bindings, places, introduction patterns and reductions.
import { type Document, expectQualifiedName, expectString, isNode, type NodePrinter, type Tree } from "@bantam/sdk";
import { childrenOf } from "../boxes/binders.ts";
import { LEVEL } from "../boxes/levels.ts";
import { quoted } from "../boxes/terms.ts";
import { after, joined, listAfter, type Parts, phrase, phrases, TACTIC_LEVEL, type Wording } from "./phrases.ts";

/** The term under `COMMAND`, where it needs no parentheses. */
export const wholeTerm = ({ printing }: Parts, tree: Tree): Document =>
  isNode(tree, "COMMAND") ? printing.print(tree.children[0], LEVEL.top, "constr") : printing.print(tree);

const atOccurrences: Wording = (parts) => [parts.at(0), parts.children.length > 1 ? "at" : "", ...parts.from(1)];

function places(parts: Parts): Document[] {
  const hypotheses = joined(",", parts.except("CONCLUSION"));
  const conclusion = parts.find("CONCLUSION");
  const occurrences = parts.inside("CONCLUSION");
  if (!conclusion) return ["in", hypotheses, hypotheses === "" || parts.find("ALL_HYPOTHESES") ? "|-" : ""];
  if (parts.find("ALL_HYPOTHESES")) return ["in *", ...occurrences];
  return hypotheses === "" && occurrences.length > 0 ? occurrences : ["in", hypotheses, "|- *", ...occurrences];
}

const FULL_REDUCTION = ["Beta", "Iota", "Zeta", "Delta"];

const withFlags =
  (word: string): Wording =>
  (parts) => [
    word,
    ...(FULL_REDUCTION.every((flag) => parts.find(flag)) ? parts.except(...FULL_REDUCTION) : parts.from(0)),
  ];

const FLAGS = ["Red", "Hnf", "Match", "Fix", "Cofix", ...FULL_REDUCTION];

export const argumentPrinters: Readonly<Record<string, NodePrinter>> = {
  COMMAND: ({ children: [term] }, printing) => ({ document: printing.print(term, LEVEL.simple, "constr") }),
  QUALIDARG: (node) => ({ document: expectQualifiedName(node) }),
  QUALID: (node) => ({ document: expectQualifiedName(node) }),
  ...phrases(undefined, {
    REFERENCE: (parts) => [parts.at(0)],
    BY_NOTATION: ({ children: [text, ...key] }) => [
      [quoted(expectString(text)), key.map((each) => `%${expectString(each)}`)],
    ],
    BINDINGS: after("with"),
    BINDING: (parts) => [
      parts.children.length === 1 ? parts.at(0) : ["(", parts.at(0), " := ", wholeTerm(parts, parts.children[1]), ")"],
    ],
    WITH: after(""),
    AT: after("at"),
    IN: places,
    ALL_HYPOTHESES: () => ["*"],
    HYPOTHESIS(parts) {
      const [part] = parts.children;
      if (part.kind !== "string") return ["in", parts.at(0)];
      return [part.value === "both" ? parts.at(1) : [`(${part.value} of `, parts.at(1), ")"], ...parts.from(2)];
    },
    BY: after("by", TACTIC_LEVEL.tactical),
    AS: after("as"),
    NAME: after("as"),
    EQN: (parts) => [["eqn:", parts.at(0)]],
    USING: listAfter("using"),
    DATABASES: after("with"),
    ALL_DATABASES: () => ["with *"],
    BASES: after("with"),
    GENERALIZING: after("generalizing"),
    LIMIT: after(""),
    INCLUDING: after("in"),
    PLACES: listAfter("in"),
    PLACE: (parts) => [parts.at(0), parts.children.length > 1 ? "as" : "", ...parts.from(1)],
    DESTINATION: (parts) => [parts.children.length === 1 ? "at" : "", ...parts.from(0)],
    RENAMING: (parts) => [parts.at(0), "into", parts.at(1)],
    RELATION: after("using relation"),
    ...Object.fromEntries(["LEMMAS", "ITEMS", "CLAUSES"].map((name) => [name, listAfter("")])),
    ...Object.fromEntries(
      ["ARROW", "CLAUSE", "DEPTH", "POSITION", "COUNT", "INTROPATTERN", "REDEXP"].map((name) => [name, after("")]),
    ),
    SUBJECT: (parts) => [parts.find("KEEP") ? ["(", parts.at(0), ")"] : parts.at(0)],
    FORWARD: () => ["->"],
    BACKWARD: () => ["<-"],
    ITEM(parts) {
      const mark = parts.find("REPEATED") ? "!" : parts.find("OPTIONAL") ? "?" : "";
      const direction = parts.part("FORWARD") || parts.part("BACKWARD");
      return [direction, [parts.part("COUNT"), mark, parts.at(0)], parts.part("AT"), parts.part("NAME")];
    },

    IDENTIFIER: after(""),
    FORTHCOMING: after(""),
    REWRITEPATTERN: after(""),
    LISTPATTERN: after(""),
    WILDCAR: () => ["_"],
    FRESHPATTERN: (parts) => [["?", parts.at(0)]],
    DISJPATTERN: (parts) => [["[", joined(" |", parts.from(0)), "]"]],
    CONJPATTERN: (parts) => [["(", joined(",", parts.from(0)), ")"]],
    INJECTIONPATTERN: (parts) => [["[=", parts.children.length > 0 ? " " : "", phrase(...parts.from(0)), "]"]],
    APPLYPATTERN: (parts) => [[parts.at(1), "%", parts.at(0)]],

    ...Object.fromEntries(FLAGS.map((name) => [name, after(name.toLowerCase())])),
    Simpl: (parts) => ["simpl", ...parts.except("Delta")],
    Cbv: withFlags("cbv"),
    Lazy: withFlags("lazy"),
    Cbn: withFlags("cbn"),
    VmCompute: after("vm_compute"),
    Unfold: listAfter("unfold"),
    Fold: after("fold"),
    Pattern: listAfter("pattern"),
    Unf: (parts) => [["[", phrase(...parts.from(0)), "]"]],
    UnfBut: (parts) => [["-[", phrase(...parts.from(0)), "]"]],
    ...Object.fromEntries(["HEAD", "SUBTERMS", "UNFOLD", "PATTERN"].map((name) => [name, atOccurrences])),
    CLAIM(parts) {
      const measure = parts.find("STRUCT") && ["{struct ", parts.show(childrenOf(parts.children[2])[0]), "}"];
      return [["(", phrase(parts.at(0), measure ?? "", ":", wholeTerm(parts, parts.children[1])), ")"]];
    },
  }),
};
