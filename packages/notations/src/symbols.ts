// From the string and the modifiers of a declaration to the syntax of a notation.
import {
  childAt,
  expectName,
  expectNode,
  expectNumber,
  expectString,
  Refusal,
  type State,
  type Tree,
} from "@bantam/sdk";
import { isWord, normalToken, TOP_LEVEL } from "@bantam/sdk/dialect";
import {
  CONSTR,
  isText,
  keyOf,
  type NotationSymbol,
  type NotationSyntax,
  type VariableKind,
  type VariableSymbol,
  variablesOf,
} from "./notation.ts";
import { allSyntaxes, hasEntry, syntaxOf } from "./table.ts";

/** What the modifiers say of one variable. */
interface VariableModifier {
  reads?: VariableKind;
  entry?: string;
  level?: number | "next";
  bindsAs?: VariableKind;
}

export interface Modifiers {
  entry: string;
  level?: number;
  associativity?: string;
  format?: string;
  isOnlyParsing?: boolean;
  isOnlyPrinting?: boolean;
  readonly variables: Map<string, VariableModifier>;
  /** The scopes that `x in scope s` gives. */
  readonly scopes: Map<string, string>;
}

function knownEntry(state: State, tree: Tree): string {
  const entry = expectString(tree);
  if (!hasEntry(state, entry)) throw new Refusal(`Unknown custom entry: ${entry}.`, tree.span);
  return entry;
}

/** Reads `(VARIABLES (NAMES x…) part…)`, where a part is `(READS kind)`, `(ENTRY e)`, `(LEVEL n?)`, `(AS kind)` or `(SCOPE s)`. */
function addVariableModifier(state: State, modifiers: Modifiers, [names, ...parts]: readonly Tree[]): void {
  for (const name of expectNode(names).children.map(expectName)) {
    const own = modifiers.variables.get(name) ?? {};
    for (const part of parts.map((tree) => expectNode(tree))) {
      if (part.name === "SCOPE") {
        modifiers.scopes.set(name, expectName(childAt(part, 0)));
        continue;
      }
      if (part.name === "READS") own.reads = expectString(childAt(part, 0)) as VariableKind;
      else if (part.name === "AS") own.bindsAs = expectString(childAt(part, 0)) as VariableKind;
      else if (part.name === "ENTRY") own.entry = knownEntry(state, childAt(part, 0));
      else own.level = part.children.length === 0 ? "next" : expectNumber(childAt(part, 0));
      modifiers.variables.set(name, own);
    }
  }
}

export function readModifiers(state: State, trees: readonly Tree[]): Modifiers {
  const modifiers: Modifiers = { entry: CONSTR, variables: new Map(), scopes: new Map() };
  for (const node of trees.map((tree) => expectNode(tree))) {
    if (node.name === "LEVEL") {
      if (modifiers.level !== undefined) throw new Refusal("A level is given more than once.", node.span);
      modifiers.level = expectNumber(childAt(node, 0));
    } else if (node.name === "ENTRY") modifiers.entry = knownEntry(state, childAt(node, 0));
    else if (node.name === "ASSOCIATIVITY") modifiers.associativity = expectString(childAt(node, 0));
    else if (node.name === "FORMAT") modifiers.format = expectString(childAt(node, 0));
    else if (node.name === "ONLY_PARSING") modifiers.isOnlyParsing = true;
    else if (node.name === "ONLY_PRINTING") modifiers.isOnlyPrinting = true;
    else if (node.name === "VARIABLES") addVariableModifier(state, modifiers, node.children);
  }
  if (modifiers.isOnlyParsing && modifiers.isOnlyPrinting)
    throw new Refusal('A notation cannot be both "only printing" and "only parsing".');
  return modifiers;
}

function symbolOf(word: string): NotationSymbol {
  if (word === "_") throw new Refusal("_ must be quoted.");
  if (isWord(word) && !/[$@]/.test(word))
    return { kind: "variable", name: normalToken(word), reads: "term", entry: CONSTR, level: 0 };
  const isQuoted = word.length > 2 && word.startsWith("'") && word.endsWith("'");
  return { kind: "terminal", text: normalToken(isQuoted ? word.slice(1, -1) : word) };
}

/** The symbols of a string, with `x ; .. ; y` as one variable. Their entries and levels are not set yet. */
export function splitNotation(source: string): NotationSymbol[] {
  const words = source.split(/\s+/).filter((word) => word !== "");
  if (words.length === 0) throw new Refusal("A notation must include at least one symbol.");
  const symbols: NotationSymbol[] = [];
  for (let index = 0; index < words.length; index++) {
    if (words[index] !== "..") {
      symbols.push(symbolOf(words[index]));
      continue;
    }
    const start = symbols.findLastIndex(({ kind }) => kind === "variable");
    const separator = symbols.splice(start + 1).map((symbol) => (symbol.kind === "terminal" ? symbol.text : ""));
    const after = words.slice(index + 1, (index += separator.length + 1) + 1).map(symbolOf);
    const [first, last] = [symbols.pop(), after.pop()];
    const isRepeated = after.length === separator.length && after.every((symbol, at) => isText(symbol, separator[at]));
    if (first?.kind !== "variable" || first.list || last?.kind !== "variable" || !isRepeated)
      throw new Refusal('The special symbol ".." must occur in a configuration of the form "x symbs .. symbs y".');
    symbols.push({ ...first, list: { last: last.name, separator } });
  }
  const names = symbols.flatMap(namesOf);
  const twice = names.find((name, index) => names.indexOf(name) !== index);
  if (twice !== undefined) throw new Refusal(`Variable ${twice} occurs more than once.`);
  return symbols;
}

export function namesOf(symbol: NotationSymbol): string[] {
  if (symbol.kind === "terminal") return [];
  return symbol.list ? [symbol.name, symbol.list.last] : [symbol.name];
}

const topOf = (entry: string): number => (entry === CONSTR ? 200 : TOP_LEVEL);

function levelOf(symbols: readonly NotationSymbol[], { level, variables, entry }: Modifiers): number {
  const [first, last] = [symbols[0], symbols[symbols.length - 1]];
  if (level !== undefined) return level;
  if (first.kind === "terminal" && last.kind === "terminal") return 0;
  const own = first.kind === "variable" ? variables.get(first.name) : undefined;
  if (typeof own?.level === "number" && (own.entry ?? entry) === entry) return own.level;
  if (own?.reads !== undefined && own.reads !== "term") return 0;
  throw new Refusal(
    first.kind === "variable" ? "A left-recursive notation must have an explicit level" : "Cannot determine the level",
  );
}

function placed(
  symbol: VariableSymbol,
  side: "left" | "right" | undefined,
  level: number,
  modifiers: Modifiers,
): VariableSymbol {
  const own = {
    ...(symbol.list && modifiers.variables.get(symbol.list.last)),
    ...modifiers.variables.get(symbol.name),
  };
  const { reads = "term", entry = modifiers.entry, bindsAs } = own;
  const usual = (): number => {
    if (reads !== "term") return 0;
    if (side === undefined || entry !== modifiers.entry) return topOf(entry);
    const isLoosest = side === "right" && entry === CONSTR && level === 200;
    return modifiers.associativity === side || isLoosest ? level : level - 1;
  };
  const allowed = own.level === "next" ? level - 1 : (own.level ?? usual());
  const isOpenEnd = own.level === undefined && side === "right" && entry === CONSTR && allowed === level;
  const printedLevel = isOpenEnd && modifiers.associativity !== side ? level - 1 : undefined;
  return { ...symbol, reads, entry, bindsAs, level: allowed, ...(printedLevel !== undefined && { printedLevel }) };
}

/** The known syntax of a notation, with the names that another declaration gives to its variables. */
function renamed(known: NotationSyntax, symbols: readonly NotationSymbol[]): NotationSyntax {
  const newNames = symbols.flatMap(namesOf);
  const names = new Map(known.symbols.flatMap(namesOf).map((name, index) => [name, newNames[index]]));
  const rename = (text: string): string => text.replace(/\S+/g, (word) => names.get(word) ?? word);
  return {
    ...known,
    source: rename(known.source),
    format: known.format === undefined ? undefined : rename(known.format),
    symbols: known.symbols.map((symbol, index) => {
      const written = symbols[index];
      return symbol.kind === "variable" && written.kind === "variable"
        ? { ...symbol, name: written.name, list: written.list }
        : symbol;
    }),
  };
}

/** A format has the words of its notation, quoted or not, among boxes and breaks. */
function checkFormat(source: string, format: string): void {
  const wordsOf = (text: string): string[] => (text.match(/\S+/g) ?? []).map((word) => word.replace(/^'(.+)'$/, "$1"));
  const wanted = wordsOf(source);
  const missing = wordsOf(format).reduce((rest, word) => (word === rest[0] ? rest.slice(1) : rest), wanted);
  if (missing.length > 0) throw new Refusal(`The format does not match the notation: it lacks ${missing[0]}.`);
}

/** The operators of one level cannot associate both ways. */
function checkAssociativity(state: State, entry: string, level: number, wanted: string | undefined): void {
  if (wanted !== "left" && wanted !== "right") return;
  const opposite = wanted === "left" ? "right" : "left";
  if (
    allSyntaxes(state).some(
      (other) =>
        other.entry === entry && other.level === level && other.associativity === opposite && !other.isOnlyPrinting,
    )
  )
    throw new Refusal(
      `Level ${level} is already declared to have ${opposite} associativity while it is now expected to have ${wanted} associativity.`,
    );
}

/** The syntax that a declaration asks for. Without modifiers of levels, it is the one that the notation has already. */
export function notationSyntax(state: State, source: string, modifiers: Modifiers): NotationSyntax {
  const bare = splitNotation(source);
  const { entry, format, isOnlyPrinting } = modifiers;
  const key = keyOf(bare);
  const unknown = [...modifiers.variables.keys()].find((name) => !bare.flatMap(namesOf).includes(name));
  if (unknown !== undefined) throw new Refusal(`${unknown} is unbound in the notation.`);
  if (format !== undefined) checkFormat(source, format);
  const known = syntaxOf(state, entry, key);
  if (
    known &&
    modifiers.level === undefined &&
    modifiers.associativity === undefined &&
    modifiers.variables.size === 0
  ) {
    const syntax = renamed(known, bare);
    return { ...syntax, format: format ?? syntax.format, isOnlyPrinting };
  }
  const level = known && modifiers.level === undefined ? known.level : levelOf(bare, modifiers);
  if (known && known.level !== level && !isOnlyPrinting && !known.isOnlyPrinting)
    throw new Refusal(
      `Notation "${key}" is already defined at level ${known.level} while it is now required to be at level ${level}.`,
    );
  const symbols = bare.map((symbol, index) => {
    if (symbol.kind === "terminal") return symbol;
    const side = index === 0 ? "left" : index === bare.length - 1 ? "right" : undefined;
    return placed(symbol, symbol.list ? undefined : side, level, modifiers);
  });
  if (!known && !isOnlyPrinting) checkAssociativity(state, entry, level, modifiers.associativity);
  const syntax = { key, entry, level, associativity: modifiers.associativity, symbols, source, format, isOnlyPrinting };
  const [only] = variablesOf(syntax);
  if (symbols.length === 1 && only?.reads === "term" && only.entry === entry && !only.list)
    throw new Refusal("A notation must include at least one symbol.");
  return syntax;
}
