import { baseName, fullName, resolveName, showTerm } from "@bantam/elaborator";
import type { Span, State } from "@bantam/kernel/host";
import { isNode, type Lexeme, sentenceFrom, type Tree } from "@bantam/syntax";
import { dialectOf, lexerOf } from "../dialect.ts";
import { moduleFiles } from "../modules/locate.ts";
import { currentProof, currentProofName, goalScope } from "../proofs/desk.ts";
import type { Checker, Point } from "./checker.ts";
import { fileDeclaring, findDeclaration, moduleOrigin, type Origin } from "./origins.ts";
import { readSentence } from "./roles.ts";
import { namesIn } from "./words.ts";

export interface SymbolInfo {
  readonly span: Span;
  /** A global's is its full name. */
  readonly name: string;
  /** Empty for what has none to show: a module, a syntactic definition, a bound variable whose type is not written. */
  readonly type: string;
  /** The unproved lemmas that it rests on, which may be itself. */
  readonly unproved: readonly string[];
  readonly origin?: Origin | undefined;
}

type Found = Omit<SymbolInfo, "span">;

const holds = (span: Span | undefined, { start, end }: Span): boolean =>
  span !== undefined && span.start <= start && end <= span.end;

const isNamed = (tree: Tree, { text }: Lexeme): boolean =>
  (tree.kind === "variable" || tree.kind === "identifier") && tree.name === text;

interface Binding {
  readonly type: Tree | undefined;
}

/** The innermost binder of a sentence that binds a name where it stands, with the type that is written for it. */
function bindingOf(tree: Tree, name: Lexeme, outer?: Binding, annotation?: Tree): Binding | undefined {
  if (tree.kind === "binder")
    return bindingOf(tree.body, name, tree.name === name.text ? { type: annotation } : outer, annotation);
  if (tree.kind !== "node") return isNamed(tree, name) && holds(tree.span, name) ? outer : undefined;
  const isAnnotated = ["PRODLIST", "LAMBDALIST", "PROD", "LAMBDA"].includes(tree.name);
  let inner = outer;
  for (const child of tree.children) {
    const found = bindingOf(child, name, inner, isAnnotated ? tree.children[0] : undefined);
    if (found) return found;
    // The parameters of a fixpoint or an inductive type bind in what follows them.
    const groups = isNode(child, "BINDERLIST") ? child.children.filter((group) => isNode(group, "BINDER")) : [];
    const group = groups.findLast(({ children }) => children.slice(1).some((each) => isNamed(each, name)));
    if (group) inner = { type: group.children[0] };
  }
  return undefined;
}

function boundVariable(text: string, names: readonly Lexeme[], name: Lexeme, tree: Tree): Found | undefined {
  const namesakes = names.filter((other) => other.text === name.text);
  // A binder's own name has no node, so it is known by the next use of that name.
  const isBinder = /^\s*[:,]/.test(text.slice(name.end, name.end + 20));
  const next = isBinder ? namesakes.find(({ start }) => start > name.start) : undefined;
  const binding = bindingOf(tree, name) ?? (next && bindingOf(tree, next));
  if (!binding) return undefined;
  const written = isNode(binding.type, "ISEVAR") ? undefined : binding.type?.span;
  const { start, end } = namesakes.findLast((other) => written && other.end <= written.start) ?? namesakes[0];
  const type = written ? text.slice(written.start, written.end) : "";
  return { name: name.text, type, unproved: [], origin: { file: undefined, text, span: { start, end } } };
}

/** A hypothesis comes from the first place where its proof names it. */
function hypothesis(checker: Checker, state: State, text: string, name: Lexeme): Found | undefined {
  if (currentProofName(state) === undefined) return undefined;
  const workspace = checker.workspace(state);
  const scope = goalScope(workspace);
  const variable = scope.context.variable(name.text);
  if (!variable || resolveName(state, name.text)?.kind === "variable") return undefined;
  const script = { start: currentProof(workspace).span?.start ?? name.start, end: name.end };
  const { start, end } = namesIn(lexerOf(state), text, script).find((other) => other.text === name.text) ?? name;
  const origin = { file: undefined, text, span: { start, end } };
  return { name: name.text, type: showTerm(scope, variable.type), unproved: [], origin };
}

function global(checker: Checker, state: State, text: string, name: Lexeme): Found | undefined {
  const found = resolveName(state, name.text);
  if (!found) return undefined;
  const full = fullName(state, found);
  const compiled = fileDeclaring(state, full);
  const span = compiled === undefined ? findDeclaration(state, text, baseName(full), name.start) : undefined;
  const origin =
    compiled === undefined ? span && { file: undefined, text, span } : moduleOrigin(state, compiled, baseName(full));
  if (found.kind === "abbreviation") return { name: full, type: "", unproved: [], origin };
  const scope = checker.workspace(state).scope();
  const type =
    found.kind === "variable" ? scope.context.variable(found.name)?.type : state.environment.typeOfGlobal(found);
  const unproved = checker.unproved.under(scope.context, found);
  return type && { name: full, type: showTerm(scope, type), unproved, origin };
}

function requiredModule(state: State, name: Lexeme): Found | undefined {
  const module = moduleFiles(state, name.text).next().value;
  return module && { name: module.name, type: "", unproved: [], origin: moduleOrigin(state, module.file) };
}

/** What the name at an offset denotes. `later` holds the points after its sentence, which may have declared it. */
export function symbolAt(
  checker: Checker,
  text: string,
  offset: number,
  before: Point,
  later: readonly Point[],
): SymbolInfo | undefined {
  const lexer = lexerOf(before.state);
  let sentence = sentenceFrom(lexer, text, before.offset);
  while (sentence && sentence.end < offset) sentence = sentenceFrom(lexer, text, sentence.end);
  if (!sentence) return undefined;
  const names = namesIn(lexer, text, sentence);
  const name = names.find(({ start, end }) => start <= offset && offset <= end);
  if (!name) return undefined;
  const { state } = before;
  const after = later.at(0)?.state ?? state;
  const tree = readSentence(state, text, sentence.start, checker.workspace(state).poll)?.tree;
  const isDeclaredHere = findDeclaration(state, text, name.text, name.start)?.start === name.start;
  const saved = later.find((point) => currentProofName(point.state) !== name.text)?.state;
  const found =
    (dialectOf(state).words?.get(names[0].text) === "requirement" ? requiredModule(state, name) : undefined) ??
    (isDeclaredHere && saved ? global(checker, saved, text, name) : undefined) ??
    (tree && boundVariable(text, names, name, tree)) ??
    hypothesis(checker, state, text, name) ??
    hypothesis(checker, after, text, name) ??
    global(checker, state, text, name) ??
    global(checker, after, text, name);
  return found && { ...found, span: { start: name.start, end: name.end } };
}
