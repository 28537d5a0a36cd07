// The entries that read a token or a name. They are the leaves of every other grammar.
import { type GrammarModule, numberTree } from "@bantam/sdk";
import { type FixedParser, nameParsers, stringTree, tokenParser } from "@bantam/sdk/dialect";

const { variable, identifier, qualifiedName, global, path } = nameParsers;
const metavariable = tokenParser("metavariable", (name, span) => ({ kind: "metavariable", name, span }));

function entry(name: string, description: string, parse: FixedParser): GrammarModule["entries"][number] {
  return { name, type: "tree", description, parse };
}

export const grammar: GrammarModule = {
  name: "names",
  tokens: [],
  entries: [
    entry("prim:var", "a name", variable),
    entry("prim:ident", "a name", identifier),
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
    entry("constr:global", "a name", (reader) => global(reader) ?? metavariable(reader)),
    { name: "constr:qualid", type: "list", description: "a name", parse: qualifiedName },
  ],
};
