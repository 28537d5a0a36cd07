import { expectNode, type Plugin, parseEntry, parseSentence, Refusal, showRawTree, type Tree } from "@bantam/sdk";
import { extendGrammar } from "@bantam/sdk/dialect";
import { nodePlatform } from "@bantam/sdk/node";
import { library } from "../../../test-support/script.js";
import { Session } from "../../vernac/dist/index.js";
import { extended } from "../src/notations/extensions.ts";
import { decodeGrammarCommand } from "../src/notations/grammar-command.ts";
import { resolveQuotations } from "../src/notations/quotations.ts";

const platform = nodePlatform({ library });

/** A tree on one line, with each `(QUALID x)` shortened to `x`. */
export const show = (tree: Tree): string =>
  showRawTree(tree)
    .replace(/\s+/g, " ")
    .replace(/\(QUALID (\S+?)\)/g, "$1");

/** A parser with no prelude, and with the rules of some `Grammar` commands. Their names are left as written. */
export function parser(grammarCommands = "", plugins: readonly Plugin[] = []) {
  let { state } = new Session({ platform, plugins, initialState: "empty" });
  for (let next = parseSentence(state, grammarCommands, 0); next; ) {
    const command = expectNode(resolveQuotations(next.tree, (_, quoted) => quoted));
    const extension = decodeGrammarCommand(state, command);
    state = extendGrammar(state, "v7", (grammar) => extended(grammar, extension));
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
