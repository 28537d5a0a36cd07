// A plugin's own text is in the dialect that it was written in, whichever one the user's file is in.
import { Refusal, type State } from "@bantam/kernel/host";
import {
  type ConcreteSyntax,
  parseEntry as readEntry,
  parseSentence as readSentence,
  type Sentence,
  syntaxInForce,
  type Tree,
} from "@bantam/syntax";

/** The syntax of that name among the loaded dialects; by default, V7's. */
export function syntaxNamed(state: State, name?: string): ConcreteSyntax {
  const loaded = [state.get(syntaxInForce), ...state.plugins.collect("dialects").map(({ syntax }) => syntax)];
  const found = loaded.find((syntax) => (name === undefined ? syntax?.isDefaultForPlugins : syntax?.name === name));
  if (!found) throw new Refusal(`This text is in the dialect "${name ?? "v7"}", whose plugin is not loaded.`);
  return found;
}

/** The tree of a whole V7 text, read by an entry such as `constr:constr`. A list comes in an `ASTLIST` node. */
export function parseEntry(state: State, entry: string, text: string): Tree {
  return readEntry(state, entry, text, syntaxNamed(state));
}

/** The first V7 sentence at or after an offset, or `undefined` when only blanks and comments remain. */
export function parseSentence(state: State, source: string, offset: number): Sentence | undefined {
  return readSentence(state, source, offset, syntaxNamed(state));
}
