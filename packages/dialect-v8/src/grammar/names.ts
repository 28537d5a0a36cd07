// The entries that read a token or a name. They are the leaves of every other grammar.
import { parsePattern } from "@bantam/notations";
import { type GrammarModule, nodeTree, numberTree, type Tree, variableTree } from "@bantam/sdk";
import { type FixedParser, nameParsers, type Reader, stringTree, tokenParser } from "@bantam/sdk/dialect";

const { variable, identifier, qualifiedName, global, path } = nameParsers;
const numeral = tokenParser("number", (text, span) => nodeTree("NUMERAL", [stringTree(text, span)], span));
const string = tokenParser("string", (text, span) => nodeTree("STRING", [stringTree(text, span)], span));

function name(reader: Reader): Tree | undefined {
  if (reader.nextWord() !== "_") return variable(reader);
  reader.position++;
  return variableTree("_", reader.spanFrom(reader.position - 1));
}

/** The decimal digits of a natural number, however it is written. */
function digits(reader: Reader): string | undefined {
  const { kind, text } = reader.tokenAt(reader.position);
  if (kind !== "number" || !/^(?:[\d_]+|0[xX][\da-fA-F_]+)$/.test(text)) return undefined;
  reader.position++;
  return BigInt(text.replaceAll("_", "")).toString();
}

function natural(build: (digits: string, reader: Reader, start: number) => Tree): FixedParser {
  return (reader) => {
    const start = reader.position;
    const text = digits(reader);
    return text === undefined ? undefined : build(text, reader, start);
  };
}

function integer(reader: Reader): Tree | undefined {
  const start = reader.position;
  const sign = reader.nextWord() === "-" ? -1 : 1;
  if (sign < 0) reader.position++;
  const text = digits(reader);
  return text === undefined ? reader.retreat(start) : numberTree(sign * Number(text), reader.spanFrom(start));
}

/** Reads nothing, and succeeds when no blank lies before the next token. */
function glued(reader: Reader): Tree[] | undefined {
  const { position } = reader;
  return position > 0 && reader.tokenAt(position - 1).end === reader.tokenAt(position).start ? [] : undefined;
}

function matching(pattern: RegExp): FixedParser {
  return (reader) => {
    const token = reader.takeMatch(pattern);
    return token && stringTree(token.text, { start: token.start, end: token.end });
  };
}

function entry(name: string, description: string | undefined, parse: FixedParser): GrammarModule["entries"][number] {
  return { name, type: "tree", description, parse };
}

export const grammar: GrammarModule = {
  name: "names",
  tokens: [],
  entries: [
    entry("prim:var", "a name", variable),
    entry("prim:ident", "a name", identifier),
    entry(
      "prim:number",
      "a number",
      natural((text, reader, start) => numberTree(Number(text), reader.spanFrom(start))),
    ),
    entry(
      "prim:digits",
      "a number",
      natural((text, reader, start) => stringTree(text, reader.spanFrom(start))),
    ),
    entry("prim:integer", "a number", integer),
    entry("prim:string", "a string", tokenParser("string", stringTree)),
    entry("prim:path", "a qualified name", path),
    entry("prim:bullet", undefined, matching(/-+|\++|\*+/y)),
    entry("prim:open_brace", '"{"', matching(/\{/y)),
    entry("prim:close_brace", undefined, matching(/\}/y)),
    entry("constr:ident", "a name", variable),
    entry("constr:name", "a name", name),
    entry("constr:global", "a name", global),
    entry("constr:numeral", "a number", numeral),
    entry("constr:atom", undefined, (reader) => global(reader) ?? numeral(reader) ?? string(reader)),
    entry("constr:pattern", "a pattern", (reader) => parsePattern(reader, 200)),
    entry("constr:closed_pattern", "a pattern", (reader) => parsePattern(reader, 0)),
    { name: "prim:glued", type: "list", parse: glued },
    { name: "constr:qualid", type: "list", description: "a name", parse: qualifiedName },
  ],
};
