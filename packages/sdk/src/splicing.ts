// Reads the text of a quotation. What the plugin puts in never becomes text, so it cannot change how the rest is read:
// the parser sees `?n` for a term, and a placeholder for each component of a name.
import type { Term } from "@bantam/kernel";
import { Refusal, type Scope } from "@bantam/kernel/host";
import { isNode, type Lexer, nodeTree, normalName, parseEntry, type Tree } from "@bantam/syntax";
import { dialectOf } from "@bantam/vernac/internal";
import { syntaxNamed } from "./reading.ts";

/** What stands in a `${…}`: a term, or a name. */
type Splice = Term | string;

/** The number that stands for the first term, above any that the text would use itself. */
const FIRST_NUMBER = 1_000_000;

export const showQuotation = (parts: readonly string[]): string => `\`${parts.join("${…}")}\``;

/** The terms that are put in, by the numbers that stand for them. */
export function termsOf(splices: readonly Splice[]): ReadonlyMap<number, Term> {
  return new Map(
    splices.flatMap((splice, index) => (typeof splice === "string" ? [] : [[FIRST_NUMBER + index, splice]])),
  );
}

function isName(lexer: Lexer, text: string): boolean {
  return text.split(".").every((component) => {
    const { kind, start, end } = lexer.readToken(component, 0);
    return kind === "identifier" && end - start === component.length && component !== "_";
  });
}

function checkSplice(lexer: Lexer, parts: readonly string[], splice: Splice): void {
  // Plugins in plain JavaScript can pass anything.
  if (typeof splice === "string" ? isName(lexer, splice) : typeof Reflect.get(Object(splice), "hash") === "number")
    return;
  const given = typeof splice === "string" ? JSON.stringify(splice) : `a value of type ${typeof splice}`;
  throw new TypeError(`the quotation ${showQuotation(parts)} is given ${given}, which is neither a term nor a name.`);
}

/** The text for the parser, with the offset of each splice, and the component that each placeholder stands for. */
function textOf(
  parts: readonly string[],
  splices: readonly Splice[],
): { text: string; offsets: number[]; names: Map<string, string> } {
  const names = new Map<string, string>();
  const placeholderFor = (component: string): string => {
    const placeholder = `name'${FIRST_NUMBER + names.size}`;
    names.set(placeholder, normalName(component));
    return placeholder;
  };
  let text = parts[0];
  const offsets = splices.map((splice, index) => {
    const offset = text.length;
    const standIn =
      typeof splice === "string" ? splice.split(".").map(placeholderFor).join(".") : `?${FIRST_NUMBER + index}`;
    text += ` ${standIn} ${parts[index + 1]}`;
    return offset;
  });
  return { text, offsets, names };
}

function withNames(tree: Tree, names: ReadonlyMap<string, string>): Tree {
  const rename = (name: string): string => names.get(name) ?? name;
  switch (tree.kind) {
    case "node":
      return { ...tree, children: tree.children.map((child) => withNames(child, names)) };
    case "binder":
      return { ...tree, name: tree.name && rename(tree.name), body: withNames(tree.body, names) };
    case "variable":
    case "identifier":
    case "path":
      return { ...tree, name: tree.name.split(".").map(rename).join(".") };
    default:
      return tree;
  }
}

/** V7's text gives the arguments that another library makes implicit, as in `(conj ? ? a b)`. */
function withAllArguments(tree: Tree): Tree {
  if (tree.kind === "binder") return { ...tree, body: withAllArguments(tree.body) };
  if (tree.kind !== "node") return tree;
  const [head, ...args] = tree.children;
  if (tree.name === "COMMAND" && isNode(head, "QUALID"))
    return { ...tree, children: [nodeTree("APPLISTEXPL", [head])] };
  if (tree.name === "APPLIST" && isNode(head, "QUALID") && !args.some((argument) => isNode(argument, "EXPL")))
    return nodeTree("APPLISTEXPL", [head, ...args.map(withAllArguments)], tree.span);
  return { ...tree, children: tree.children.map(withAllArguments) };
}

const variableName = (splice: Splice): string | undefined =>
  typeof splice !== "string" && splice.kind === "variable" ? splice.name : undefined;

/**
 * The tree of a quotation. A term that is a variable may also stand where only a name can, as in a binder: it is then
 * that name throughout. A text that cannot be read throws no refusal, so it is reported as the plugin's fault.
 */
export function readQuotation(
  scope: Scope,
  dialect: string | undefined,
  entry: string,
  parts: readonly string[],
  splices: readonly Splice[],
): Tree {
  const { state } = scope.workspace;
  const syntax = syntaxNamed(state, dialect);
  for (const splice of splices) checkSplice(syntax.lexer, parts, splice);
  const { text, offsets, names } = textOf(parts, splices);
  try {
    const read = parseEntry(state, entry, text, syntax);
    const tree = dialect === undefined && dialectOf(state).library !== undefined ? withAllArguments(read) : read;
    return names.size === 0 ? tree : withNames(tree, names);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const stop = error.span?.start ?? text.length;
    const name = splices.map(variableName).findLast((found, index) => found !== undefined && offsets[index] <= stop);
    if (name === undefined)
      throw new SyntaxError(`the quotation ${showQuotation(parts)} cannot be read.\n${error.message}`);
    const named = splices.map((splice) => (variableName(splice) === name ? name : splice));
    return readQuotation(scope, dialect, entry, parts, named);
  }
}
