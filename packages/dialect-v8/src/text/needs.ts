import { type Lexeme, type Needs, normalName, scanSentences } from "@bantam/sdk/dialect";
import { lexer } from "./lexer.ts";

/** No sentence after the last of these can need anything, and most files have them at their top. */
const NEEDING_WORDS = /Require|Load|Declare/g;

/** Rocq 9 calls the library `Stdlib`, and its first modules `Corelib`. */
export const withCoqRoot = (name: string): string => name.replace(/^(Stdlib|Corelib)(?=\.|$)/, "Coq");

/** What `Require name` asks for, or `From root Require name`. */
export const wantedModule = (name: string, root: string | undefined): string =>
  root === undefined ? withCoqRoot(name) : `${withCoqRoot(root)}.*.${name}`;

/** The libraries after `Require`. The parentheses hold what to import of them. */
function librariesIn(words: readonly Lexeme[]): string[] {
  let depth = 0;
  return words.flatMap(({ kind, text }, at) => {
    depth += Number(text === "(") - Number(text === ")");
    return kind === "name" && depth === 0 && !(at === 0 && /^(Im|Ex)port$/.test(text)) ? normalName(text) : [];
  });
}

const unquoted = ({ kind, text }: Lexeme): string => (kind === "string" ? text.slice(1, -1) : text);

/** What a text names in its `Require`, `Load` and `Declare ML Module` commands. */
export function scanNeeds(text: string): Needs {
  const [modules, loads, plugins]: string[][] = [[], [], []];
  const last = [...text.matchAll(NEEDING_WORDS)].at(-1)?.index ?? -1;
  for (const { start, words: all } of scanSentences(lexer, text)) {
    if (start > last) break;
    const words = all[0]?.text === "Time" ? all.slice(1) : all;
    const [first, second, third] = words.map((word) => word.text);
    const root = first === "From" && third === "Require" ? normalName(second) : undefined;
    if (first === "Require" || root !== undefined)
      modules.push(...librariesIn(words.slice(root ? 3 : 1)).map((name) => wantedModule(name, root)));
    else if (first === "Load" && words.length > 2) loads.push(unquoted(words[words.length - 2]));
    else if (first === "Declare" && second === "ML")
      plugins.push(...words.filter(({ kind }) => kind === "string").map(unquoted));
  }
  return { modules, loads, plugins };
}
