// `Tactic Notation`. Its body is stored as a function of its arguments, and its rule builds a call of that function.
import {
  addObject,
  childAt,
  defineObjectKind,
  expectNode,
  expectString,
  type Node,
  nodeTree,
  pathTree,
  Refusal,
  type Tree,
  variableTree,
  type Workspace,
} from "@bantam/sdk";
import {
  extendGrammar,
  findStoredTactic,
  type FixedParser,
  type Grammar,
  grammarFrom,
  isWord,
  localityOf,
  qualify,
  type Reader,
} from "@bantam/sdk/dialect";
import { storedBody, tacticBodyKind } from "./definitions.ts";

/** For each type of argument: the entry that reads it, and the form that gives its value, if the tree is not one. */
const ARGUMENT_TYPES: Readonly<Record<string, readonly [entry: string, form?: string] | undefined>> = {
  ident: ["tactic:ident", "IDENTIFIER_VALUE"],
  preident: ["tactic:ident", "IDENTIFIER_VALUE"],
  hyp: ["tactic:ident", "HYPOTHESIS_VALUE"],
  var: ["tactic:ident", "HYPOTHESIS_VALUE"],
  reference: ["tactic:reference", "REFERENCE_VALUE"],
  smart_global: ["tactic:reference", "REFERENCE_VALUE"],
  constr: ["tactic:term"],
  lconstr: ["tactic:lterm"],
  open_constr: ["tactic:term", "OPEN_TERM"],
  uconstr: ["tactic:term", "UNTYPED_TERM"],
  integer: ["tactic:int"],
  int: ["tactic:int"],
  int_or_var: ["tactic:int"],
  natural: ["tactic:nat"],
  nat_or_var: ["tactic:nat"],
  quantified_hypothesis: ["tactic:ident_or_nat", "IDENTIFIER_VALUE"],
  string: ["prim:string"],
  simple_intropattern: ["tactic:simple_intro_pattern", "PHRASE_VALUE"],
  intropattern: ["tactic:intro_pattern", "PHRASE_VALUE"],
  tactic: ["tactic:tactic", "TACTIC"],
  ltac: ["tactic:tactic", "TACTIC"],
  ...Object.fromEntries([0, 1, 2, 3, 4, 5].map((level) => [`tactic${level}`, [`tactic:tactic${level}`, "TACTIC"]])),
};

interface ArgumentItem {
  readonly type: string;
  /** For a list: the least number of items, and what stands between them. */
  readonly list?: { readonly least: number; readonly most?: number; readonly separator?: string | undefined };
}

type Item = string | ArgumentItem;

interface TacticNotation {
  /** The full name of its body. */
  readonly name: string;
  readonly items: readonly Item[];
  readonly isLocal: boolean;
}

function readArgument(reader: Reader, { type, list }: ArgumentItem): Tree | undefined {
  const start = reader.position;
  if (list) {
    const { least, most, separator } = list;
    const between = separator ? (): unknown => reader.word(separator) : undefined;
    const items = reader.repeat(() => readArgument(reader, { type }), least, most, between);
    return items && nodeTree("LIST_VALUE", items, reader.spanFrom(start));
  }
  const [entry, form] = ARGUMENT_TYPES[type] ?? [""];
  const tree = reader.entry(entry) as Tree | undefined;
  return tree && form && tree.kind !== "number" ? nodeTree(form, [tree], tree.span) : tree;
}

function readNotation(reader: Reader, { name, items }: TacticNotation): Tree | undefined {
  const start = reader.position;
  const args: Tree[] = [];
  for (const item of items) {
    const part = typeof item === "string" ? reader.word(item) : readArgument(reader, item);
    if (part === undefined) return reader.retreat(start);
    if (typeof part !== "string") args.push(part);
  }
  return nodeTree("APP", [pathTree(name), ...args], reader.spanFrom(start));
}

/** The notations in force, by their first words and newest first. */
type Notations = ReadonlyMap<string, readonly TacticNotation[]>;

/** Of the notations that start with the next word, the one that reads most wins; and of those, the newest. */
function parserOf(notations: Notations): FixedParser & { readonly notations: Notations } {
  const parse: FixedParser = (reader) => {
    const start = reader.position;
    let best: { tree: Tree; end: number } | undefined;
    for (const notation of notations.get(reader.nextWord()) ?? []) {
      const tree = readNotation(reader, notation);
      if (tree && reader.position > (best?.end ?? start)) best = { tree, end: reader.position };
      reader.position = start;
    }
    reader.position = best?.end ?? start;
    return best?.tree;
  };
  return Object.assign(parse, { notations });
}

const ENTRY = "tactic:simple_tactic";

function withNotation(grammar: Grammar, notation: TacticNotation): Grammar {
  const entry = grammar.entries.get(ENTRY);
  if (!entry) return grammar;
  const former = entry.fixed.find((parser) => "notations" in parser) as ReturnType<typeof parserOf> | undefined;
  const first = notation.items[0] as string;
  const others = former?.notations.get(first)?.filter(({ name }) => name !== notation.name) ?? [];
  const parser = parserOf(new Map(former?.notations).set(first, [notation, ...others]));
  const fixed = [...entry.fixed.filter((other) => other !== former), parser];
  const words = notation.items.flatMap((item) => (typeof item === "string" ? item : (item.list?.separator ?? [])));
  const symbols = words.filter((word) => word !== "" && !isWord(word));
  const lexicon = symbols.length > 0 ? grammar.lexicon.with(symbols) : grammar.lexicon;
  return grammarFrom(lexicon, new Map(grammar.entries).set(ENTRY, { ...entry, fixed }));
}

export const tacticNotationKind = defineObjectKind<TacticNotation>({
  name: "tactic notation",
  open(workspace, notation) {
    workspace.state = extendGrammar(workspace.state, "v8", (grammar) => withNotation(grammar, notation));
  },
  isLocal: ({ isLocal }) => isLocal,
});

function itemOf(tree: Tree): Item {
  if (tree.kind === "string") return tree.value;
  const [kind, , separator] = expectNode(tree).children;
  const written = expectString(kind);
  const [, nonEmpty, base, suffix] = /^(ne_)?(.*?)(_list|_list_sep|_opt)?$/.exec(written) as RegExpExecArray;
  if (!Object.hasOwn(ARGUMENT_TYPES, base)) {
    const known = Object.keys(ARGUMENT_TYPES).join(", ");
    throw new Refusal(`Unknown type of argument ${written}. The types are ${known}, and lists of them.`, kind.span);
  }
  if (!suffix) return { type: base };
  const most = suffix === "_opt" ? { most: 1 } : {};
  return { type: base, list: { least: nonEmpty ? 1 : 0, ...most, separator: separator && expectString(separator) } };
}

export function defineTacticNotation(workspace: Workspace, node: Node): void {
  const written = expectNode(childAt(node, 0)).children;
  const items = written.map(itemOf);
  if (typeof items[0] !== "string") throw new Refusal("A tactic notation must start with a string.", written[0].span);
  const parameters = written.flatMap((item) => (item.kind === "node" ? (item.children[1] ?? variableTree("_")) : []));
  const body =
    parameters.length > 0 ? nodeTree("FUN", [nodeTree("FUNVAR", parameters), childAt(node, 1)]) : childAt(node, 1);
  // No user can write this name, and the printer reads the words of the notation from it.
  const shape = items.map((item) => (typeof item === "string" ? item.replaceAll(".", "·") : "_")).join(" ");
  let name = qualify(workspace.state, `${shape} `);
  while (findStoredTactic(workspace.state, name)) name += " ";
  addObject(workspace, tacticBodyKind, storedBody(workspace, name, body));
  addObject(workspace, tacticNotationKind, { name, items, isLocal: localityOf(node) === "local" });
}
