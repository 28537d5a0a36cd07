// The entries that read a token or a name. They are the leaves of every other grammar.
import type { Span } from "@bantam/kernel/host";
import type { FixedParser, GrammarModule } from "../parsing/grammar.ts";
import type { TokenKind } from "../parsing/lexer.ts";
import type { Reader } from "../parsing/reader.ts";
import type { Tree } from "../tree.ts";
import { nodeTree, numberTree, pathTree, stringTree, variableTree } from "../trees.ts";

function leaf(kind: TokenKind, build: (text: string, span: Span) => Tree): (reader: Reader) => Tree | undefined {
  return (reader) => {
    const token = reader.take(kind);
    return token && build(token.text, { start: token.start, end: token.end });
  };
}

const variable = leaf("identifier", variableTree);
const field = leaf("field", variableTree);
const metavariable = leaf("metavariable", (name, span) => ({ kind: "metavariable", name, span }));

function qualifiedName(reader: Reader): Tree[] | undefined {
  const first = variable(reader);
  if (first === undefined) return undefined;
  const parts = [first];
  for (let part = field(reader); part; part = field(reader)) parts.push(part);
  return parts;
}

function global(reader: Reader): Tree | undefined {
  const start = reader.position;
  const parts = qualifiedName(reader);
  return parts ? nodeTree("QUALID", parts, reader.spanFrom(start)) : metavariable(reader);
}

function path(reader: Reader): Tree | undefined {
  const start = reader.position;
  const parts = qualifiedName(reader);
  if (parts === undefined || parts.length === 1) return reader.retreat(start);
  return pathTree(parts.map((_, index) => reader.tokenAt(start + index).text).join("."), reader.spanFrom(start));
}

function entry(name: string, description: string, parse: FixedParser): GrammarModule["entries"][number] {
  return { name, type: "tree", description, parse };
}

export const grammar: GrammarModule = {
  name: "names",
  tokens: [],
  entries: [
    entry("prim:var", "a name", variable),
    entry(
      "prim:ident",
      "a name",
      leaf("identifier", (name, span) => ({ kind: "identifier", name, span })),
    ),
    entry("prim:metaident", "a metavariable", metavariable),
    entry(
      "prim:number",
      "a number",
      leaf("number", (text, span) => numberTree(Number(text), span)),
    ),
    // The digits of a number as a string, for numerals of any size.
    entry("prim:digits", "a number", leaf("number", stringTree)),
    entry("prim:string", "a string", leaf("string", stringTree)),
    entry("prim:path", "a qualified name", path),
    entry("constr:ident", "a name", (reader) => variable(reader) ?? metavariable(reader)),
    entry("constr:global", "a name", global),
    { name: "constr:qualid", type: "list", description: "a name", parse: qualifiedName },
  ],
};
