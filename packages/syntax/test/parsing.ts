import { Environment } from "@bantam/kernel";
import { type Plugin, Plugins, Refusal, State } from "@bantam/kernel/host";
import {
  decodeGrammarCommand,
  expectNode,
  extendGrammar,
  parseEntry,
  parseSentence,
  resolveQuotations,
  showRawTree,
  type Tree,
} from "../src/index.ts";

/** A tree on one line, with each `(QUALID x)` shortened to `x`. */
export const show = (tree: Tree): string =>
  showRawTree(tree)
    .replace(/\s+/g, " ")
    .replace(/\(QUALID (\S+?)\)/g, "$1");

/** A parser with no prelude, and with the rules of some `Grammar` commands. Their names are left as written. */
export function parser(grammarCommands = "", plugins: readonly Plugin[] = []) {
  let state = new State(Environment.empty("Top"), new Plugins(plugins));
  for (let next = parseSentence(state, grammarCommands, 0); next; ) {
    const command = expectNode(resolveQuotations(next.tree, (_, quoted) => quoted));
    state = extendGrammar(state, decodeGrammarCommand(state, command));
    next = parseSentence(state, grammarCommands, next.span.end);
  }
  const sentence = (text: string): string => show(expectNode(parseSentence(state, text, 0)?.tree));
  return {
    state,
    sentence,
    term: (text: string): string => show(parseEntry(state, "constr:constr", text)),
    tactic: (text: string): string => show(parseEntry(state, "tactic:tactic", text)),
    /** The refusal of a sentence, and the text under its span. */
    failure: (text: string): { refusal: Refusal; message: string; at: string; offset: number } => {
      try {
        sentence(text);
      } catch (refusal) {
        if (!(refusal instanceof Refusal) || !refusal.span) throw refusal;
        const { start, end } = refusal.span;
        return { refusal, message: refusal.message, at: text.slice(start, end), offset: start };
      }
      throw new Error(`This was accepted: ${text}`);
    },
  };
}
