import { type Lexeme, type Needs, normalName, scanSentences } from "@bantam/sdk/dialect";
import { lexer } from "./lexer.ts";

/** No sentence after the last of these can need anything, and most files have them at their top. */
const NEEDING_WORDS = /Require|Read|Load|Declare/g;

/** The first of the words from a position on, past each of the optional ones in turn. */
function operandAt(words: readonly Lexeme[], start: number, ...options: readonly string[][]): Lexeme | undefined {
  const skip = (at: number, option: readonly string[]): number =>
    option.includes(words.at(at)?.text ?? "") && words.at(at + 1)?.text !== "." ? at + 1 : at;
  return words.at(options.reduce(skip, start));
}

const unquoted = ({ kind, text }: Lexeme): string => (kind === "string" ? text.slice(1, -1) : text);

/** What a text names in its `Require`, `Read Module`, `Load` and `Declare ML Module` commands. */
export function scanNeeds(text: string): Needs {
  const [modules, loads, plugins]: string[][] = [[], [], []];
  const last = [...text.matchAll(NEEDING_WORDS)].at(-1)?.index ?? -1;
  for (const { start, words } of scanSentences(lexer, text)) {
    if (start > last) break;
    words.forEach((_, at) => {
      const reads = (...phrase: string[]): boolean =>
        phrase.every((word, index) => words.at(at + index)?.text === word);
      const module = reads("Require")
        ? operandAt(words, at + 1, ["Import", "Export"], ["Implementation", "Specification"])
        : reads("Read", "Module") && words.at(at + 2);
      if (module && module.kind === "name") modules.push(normalName(module.text));
      const file = reads("Load") ? operandAt(words, at + 1, ["Verbose"]) : undefined;
      if (file?.kind === "name" || file?.kind === "string") loads.push(unquoted(file));
      if (!reads("Declare", "ML", "Module")) return;
      for (let next = at + 3; words.at(next)?.kind === "string"; next++) plugins.push(unquoted(words[next]));
    });
  }
  return { modules, loads, plugins };
}
