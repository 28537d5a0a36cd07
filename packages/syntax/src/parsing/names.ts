// Parsers of names, which are written alike in every dialect.
import type { Tree } from "../tree.ts";
import { nodeTree, pathTree, variableTree } from "../trees.ts";
import type { Reader } from "./reader.ts";
import { tokenParser } from "./tables.ts";

const variable = tokenParser("identifier", variableTree);
const field = tokenParser("field", variableTree);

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
  return parts && nodeTree("QUALID", parts, reader.spanFrom(start));
}

function path(reader: Reader): Tree | undefined {
  const start = reader.position;
  const parts = qualifiedName(reader);
  if (parts === undefined || parts.length === 1) return reader.retreat(start);
  return pathTree(parts.map((_, index) => reader.tokenAt(start + index).text).join("."), reader.spanFrom(start));
}

export const nameParsers = {
  variable,
  /** A name that no binder captures. */
  identifier: tokenParser("identifier", (name, span) => ({ kind: "identifier", name, span })),
  /** The parts of a name, qualified or not. */
  qualifiedName,
  /** The same, in a node `QUALID`. */
  global,
  /** A name with a qualifier at least. */
  path,
};
