import { addObject, defineObjectKind, type LibraryObject, type State, type Workspace } from "@bantam/kernel/host";
import { type Dialect, dialectOf } from "../dialect.ts";
import type { SentenceOpening } from "../files/platform.ts";
import { surroundings } from "../files/surroundings.ts";
import { pluginKind } from "./plugins.ts";

type Token = ReturnType<Dialect["syntax"]["lexer"]["readToken"]>;

const MOST_WORDS = 4;

/** A plugin that was loaded because a sentence of its own came. */
export const demandKind = defineObjectKind<string>({ ...pluginKind, name: "plugin on demand", isLocal: () => true });

/** The first token of the command at an offset, past any words that only wrap it. No grammar is needed to read it. */
function firstToken({ syntax: { lexer }, words: kinds }: Dialect, text: string, offset: number): Token {
  let next = lexer.readToken(text, offset);
  while (next.kind !== "string" && kinds?.get(next.text) === "wrapper") next = lexer.readToken(text, next.end);
  return next;
}

function leadingWords({ syntax: { lexer } }: Dialect, text: string, first: Token): string[] {
  const words: string[] = [];
  for (
    let next = first;
    (next.kind === "identifier" || next.kind === "keyword") && words.length < MOST_WORDS;
    next = lexer.readToken(text, next.end)
  )
    words.push(next.text);
  return words;
}

const firstWords = new WeakMap<readonly SentenceOpening[], ReadonlySet<string>>();

/** Nearly every sentence is ruled out by its first word. */
function mayOpen(openings: readonly SentenceOpening[] | undefined, word: string): boolean {
  if (!openings) return false;
  let known = firstWords.get(openings);
  if (!known) firstWords.set(openings, (known = new Set(openings.map(({ words }) => words.at(0) ?? ""))));
  return known.has(word) || known.has("");
}

/** The plugin, not loaded yet, to which the sentence at an offset belongs. It may not be installed. */
export function demandedPlugin(state: State, text: string, offset: number): string | undefined {
  const dialect = dialectOf(state);
  const { openings } = state.get(surroundings).platform;
  const first = firstToken(dialect, text, offset);
  if (!mayOpen(openings, first.text) && !mayOpen(dialect.optionalOpenings, first.text)) return undefined;
  const leading = leadingWords(dialect, text, first);
  const opens = ({ plugin, words }: SentenceOpening): boolean =>
    words.every((word, at) => word === leading[at]) && !state.plugins.list.some(({ name }) => name === plugin);
  return (openings?.find(opens) ?? dialect.optionalOpenings?.find(opens))?.plugin;
}

export function loadOnDemand(workspace: Workspace, plugin: string): void {
  addObject(workspace, demandKind, plugin);
}

/** A compiled module needs such a plugin only if it holds some object of a kind that the plugin defines. */
export function demandsToKeep(
  state: State,
  added: readonly LibraryObject[],
  kept: readonly LibraryObject[],
): LibraryObject[] {
  const { plugins } = state;
  const kinds = new Set(kept.flatMap(({ kind }) => plugins.find("objects", kind) ?? []));
  const owners = new Set<unknown>([...kinds].map((kind) => plugins.ownerOf(kind)));
  return added
    .filter(({ kind, data }) => kind === demandKind.name && owners.has(data))
    .map(({ data }) => ({ kind: pluginKind.name, data }));
}
