import { baseName } from "@bantam/elaborator";
import type { Span, State } from "@bantam/kernel/host";
import { dialectOf } from "../dialect.ts";
import { decodeSource } from "../files/source.ts";
import { surroundings } from "../files/surroundings.ts";
import { loadedModules } from "../modules/registry.ts";
import { type OutlineItem, outlineWith } from "./outline.ts";

/** Where a name is declared. */
export interface Origin {
  /** `undefined` for the document itself. */
  readonly file: string | undefined;
  readonly text: string;
  readonly span: Span;
}

export const flattened = (items: readonly OutlineItem[]): OutlineItem[] =>
  items.flatMap((item) => [item, ...flattened(item.children)]);

/** The last declaration of a name that starts by an offset. An induction principle or a record's builder leads to its type. */
export function findDeclaration(state: State, text: string, name: string, before = text.length): Span | undefined {
  const { syntax, words } = dialectOf(state);
  const items = flattened(outlineWith(syntax.lexer, words, text)).filter(
    ({ keyword, span }) => span.start <= before && words?.get(keyword) !== "section",
  );
  const named = (wanted: string): Span | undefined => items.findLast((item) => item.name === wanted)?.nameSpan;
  return named(name) ?? named(name.replace(/_(ind|rec|rect)$|^Build_/, ""));
}

/** The source that lies beside a module's `.vo` file. */
export function moduleOrigin(state: State, compiled: string, name?: string): Origin | undefined {
  const { platform } = state.get(surroundings);
  const file = compiled.replace(/o$/, "");
  if (!platform.isFile(file)) return undefined;
  const text = decodeSource(platform.read(file));
  const span = name === undefined ? undefined : findDeclaration(state, text, name);
  return { file, text, span: span ?? { start: 0, end: 0 } };
}

/** The compiled file of the loaded module that declares a full name. */
export function fileDeclaring(state: State, fullName: string): string | undefined {
  for (let prefix = fullName; prefix.includes("."); ) {
    prefix = prefix.slice(0, -baseName(prefix).length - 1);
    const module = state.get(loadedModules).get(prefix);
    if (module) return module.file;
  }
  return undefined;
}
