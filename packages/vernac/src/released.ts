// Programs that were written against version 0.1 know of no dialect. This file is all that they need of V7 here.
import type { Plugin } from "@bantam/kernel/host";
import { Lexer } from "@bantam/syntax";
import { type OutlineItem, outlineWith } from "./document/outline.ts";
import { wordKinds } from "./document/words.ts";
import type { Platform } from "./files/platform.ts";

/**
 * A platform with a fixed table of plugins may offer only the three that a session of 0.1 asked for. One of those
 * extends V7's grammar, and so carries its dialect's plugin.
 */
export function carriedDialectPlugin(platform: Platform): Plugin | undefined {
  const carrier: (Plugin & { readonly dialectPlugin?: Plugin }) | undefined = platform.loadPlugin("numerals", []);
  return carrier?.dialectPlugin;
}

/** `outlineOf` is given no session and no platform from which to take a dialect. So it keeps the words of 0.1. */
const WORDS_OF_0_1 = {
  wrapper: "Time",
  prefix: "Mutual Syntactic Recursive Meta Canonical Identity",
  theorem: "Theorem Lemma Fact Remark Decl",
  goal: "Goal",
  definition: "Definition Local SubClass",
  coercion: "Coercion",
  named: "Correctness",
  assumptions: "Variable Variables Hypothesis Hypotheses Axiom Parameter Parameters",
  inductive: "Inductive CoInductive",
  recursion: "Fixpoint CoFixpoint Scheme",
  tactic: "Tactic",
  tacticConjunction: "And",
  record: "Record Structure",
  section: "Section Chapter",
  sectionEnd: "End",
  proof: "Proof",
  saving: "Save Defined",
  closing: "Qed Abort",
  blockStart: "Cases Case Match",
  blockEnd: "end",
};

/** What a text in Coq 7.2's syntax declares, found from its words alone, so that it need be neither checked nor correct. */
export function outlineOf(text: string): OutlineItem[] {
  const lexer = new Lexer({ tokens: [":="], nameCharacters: "@", metavariableMark: "$", stringEscape: "\\" });
  return outlineWith(lexer, wordKinds(WORDS_OF_0_1), text);
}
