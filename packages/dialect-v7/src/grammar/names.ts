// The entries that read a token or a name. They are the leaves of every other grammar.
import { type GrammarModule, nodeTree, numberTree, pathTree, type Tree, variableTree } from "@bantam/sdk";
import { type FixedParser, type Reader, stringTree, tokenParser } from "@bantam/sdk/dialect";

const variable = tokenParser("identifier", variableTree);
const field = tokenParser("field", variableTree);
const metavariable = tokenParser("metavariable", (name, span) => ({ kind: "metavariable", name, span }));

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
      tokenParser("identifier", (name, span) => ({ kind: "identifier", name, span })),
    ),
    entry("prim:metaident", "a metavariable", metavariable),
    entry(
      "prim:number",
      "a number",
      tokenParser("number", (text, span) => numberTree(Number(text), span)),
    ),
    // The digits of a number as a string, for numerals of any size.
    entry("prim:digits", "a number", tokenParser("number", stringTree)),
    entry("prim:string", "a string", tokenParser("string", stringTree)),
    entry("prim:path", "a qualified name", path),
    entry("constr:ident", "a name", (reader) => variable(reader) ?? metavariable(reader)),
    entry("constr:global", "a name", global),
    { name: "constr:qualid", type: "list", description: "a name", parse: qualifiedName },
  ],
};
