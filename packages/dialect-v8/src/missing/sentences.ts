// Sentences that Bantam cannot run: those of a missing feature, and those that start with no command at all.
import { didYouMean, type GrammarModule, nearNames, nodeTree, type Span, type Tree } from "@bantam/sdk";
import { type Adviser, missingFeature, type Reader, stringTree } from "@bantam/sdk/dialect";
import { COMPLETIONS } from "../text/words.ts";
import { MISSING_COMMANDS, MISSING_TACTICS } from "./features.ts";
import { adviseOnSymbolAt } from "./notations.ts";

const MOST_WORDS = 3;

const FIRST_WORDS: ReadonlySet<string> = new Set([...MISSING_COMMANDS.keys()].map((phrase) => phrase.split(" ")[0]));

const isAtEnd = (reader: Reader): boolean =>
  reader.nextWord() === "." || reader.tokenAt(reader.position).kind === "end";

/** Reads up to the dot whatever follows the first words, since its grammar is missing too. */
function missingCommand(reader: Reader): Tree | undefined {
  if (!FIRST_WORDS.has(reader.nextWord())) return undefined;
  const start = reader.position;
  const words: string[] = [];
  let feature: string | undefined;
  for (; !feature && words.length < MOST_WORDS && !isAtEnd(reader); reader.position++) {
    words.push(reader.nextWord());
    feature = MISSING_COMMANDS.get(words.join(" "));
  }
  if (!feature) return reader.retreat(start);
  const span = reader.spanFrom(start);
  while (!isAtEnd(reader)) reader.position++;
  return nodeTree("MISSING", [stringTree(feature)], span);
}

/** It comes before the other grammars, so that a command which one of them reads is not missing. */
export const missingCommands: GrammarModule = {
  name: "missing commands",
  tokens: [],
  entries: [{ name: "vernac:command", type: "tree", description: "a command", parse: missingCommand }],
};

function refuseTactic(name: string, span?: Span): void {
  const feature = MISSING_TACTICS.get(name);
  if (feature) throw missingFeature(feature, span);
}

const REPLACED_TACTICS: ReadonlyMap<string, string> = new Map([
  ["omega", 'Today\'s Coq has lia in its place: use "Require Import Lia."'],
  ["lia", 'It comes with a module: use "Require Import Lia."'],
  ["nia", 'It comes with a module: use "Require Import Lia."'],
]);

export const missingTacticsAdviser: Adviser = {
  name: "missing tactics",
  advise: () => undefined,
  adviseOnTactic: (_state, name) => REPLACED_TACTICS.get(name),
  refuseMissingTactic: refuseTactic,
};

/** What to say of a sentence whose first word looks like a command and is none. */
export function unknownCommand(word: string): string | undefined {
  if (!/^[A-Z]/.test(word)) return undefined;
  const commands = COMPLETIONS.filter((known) => /^[A-Z]/.test(known));
  return `No command starts with "${word}".${didYouMean(nearNames(word, commands))}`;
}

/** A further line for a syntax error. A missing tactic, whose arguments no grammar reads, is named instead. */
export function explainFailure(reader: Reader, position: number): string | undefined {
  const startsTactic = (position: number): boolean =>
    position === 0 ||
    [";", ":=", "(", "[", "|", "by", "=>", "try", "repeat"].includes(reader.tokenAt(position - 1).text);
  for (reader.position = 0; !isAtEnd(reader); reader.position++) {
    const { kind, text, start, end } = reader.tokenAt(reader.position);
    if (kind === "identifier" && startsTactic(reader.position)) refuseTactic(text, { start, end });
  }
  reader.position = 0;
  const { kind, text } = reader.tokenAt(0);
  const isCommand =
    reader.isClaimedBy("vernac:command") || COMPLETIONS.includes(text) || /^(Time|Succeed|Global)/.test(text);
  return kind === "identifier" && !isCommand ? unknownCommand(text) : adviseOnSymbolAt(reader, position);
}
