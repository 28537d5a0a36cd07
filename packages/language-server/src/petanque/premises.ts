import { baseName, fullName } from "@bantam/elaborator";
import type { State, Workspace } from "@bantam/kernel/host";
import type { OutlineItem } from "@bantam/vernac";
import {
  dialectOf,
  fileDeclaring,
  flattened,
  moduleOrigin,
  outlineWith,
  searchableStatements,
} from "@bantam/vernac/internal";
import { TextDocument } from "vscode-languageserver-textdocument";
import { rangeOf } from "../convert.ts";

type Describer = (name: string) => readonly ["Ok", object] | readonly ["Error", string];

function describerOf(state: State, text: string | undefined): Describer {
  if (text === undefined) return () => ["Error", "Its source is not beside its compiled file."];
  const { syntax, words } = dialectOf(state);
  const document = TextDocument.create("", "coq", 0, text);
  const items = new Map<string, OutlineItem>(
    flattened(outlineWith(syntax.lexer, words, text)).map((item) => [item.name, item]),
  );
  return (name) => {
    const item = items.get(name);
    if (!item) return ["Error", "No sentence of the source names it."];
    const { keyword, nameSpan, span } = item;
    // The statement without its proof.
    const end = Math.min(span.end, syntax.lexer.skipSentence(text, span.start) ?? span.end);
    const place = { range: rangeOf(document, nameSpan), offset: [nameSpan.start, nameSpan.end] };
    return ["Ok", { kind: keyword, ...place, raw_text: ["Ok", text.slice(span.start, end)] }];
  };
}

/** All that is declared in a state, oldest first. `own` is the document that the state comes from. */
export function premisesOf(workspace: Workspace, own: { readonly file: string; readonly text: string }): object[] {
  const { state } = workspace;
  const describers = new Map<string | undefined, Describer>([[undefined, describerOf(state, own.text)]]);
  return searchableStatements(workspace.scope()).map(({ reference }) => {
    const name = fullName(state, reference);
    const compiled = fileDeclaring(state, name);
    const describe = describers.get(compiled) ?? describerOf(state, moduleOrigin(state, compiled ?? "")?.text);
    describers.set(compiled, describe);
    return { full_name: name, file: compiled?.replace(/o$/, "") ?? own.file, info: describe(baseName(name)) };
  });
}
