// `Search`, `SearchPattern` and `SearchRewrite`.
import { findModulePath } from "@bantam/modules";
import {
  apply,
  baseName,
  box,
  type CommandDefinition,
  childAt,
  type Document,
  defineLibraryList,
  equalTerms,
  expectNode,
  expectQualifiedName,
  expectString,
  isNode,
  matchPattern,
  type Node,
  newline,
  type Pattern,
  Refusal,
  roles,
  type Scope,
  search,
  shortestName,
  separated,
  space,
  spine,
  splitProducts,
  stripCasts,
  type Term,
  type Tree,
} from "@bantam/sdk";
import { fullName, namedPattern, type Statement, searchableStatements } from "@bantam/sdk/dialect";
import { denotationAt, markedTypeDocument } from "./declarations.ts";
import { headOfNotation } from "./notations.ts";

type Test = (statement: Statement) => boolean;

/** Changes to the parts of names that hide a result: a part, and whether it is added. */
export const searchBlacklist = defineLibraryList<readonly [string, boolean]>("search blacklist");

export const blacklistCommand: CommandDefinition = {
  name: "search blacklist",
  run(workspace, { children: [verb, ...parts] }) {
    for (const part of parts) searchBlacklist.add(workspace, [expectString(part), expectString(verb) === "Add"]);
  },
};

function hiddenParts({ workspace }: Scope): string[] {
  const parts = new Set(["_subproof", "Private_"]);
  for (const [part, isAdded] of searchBlacklist.items(workspace.state)) parts[isAdded ? "add" : "delete"](part);
  return [...parts];
}

/** Whether the pattern matches the term, perhaps without its last arguments. */
function matchesHead(pattern: Pattern, term: Term): boolean {
  const { head, args } = spine(stripCasts(term));
  if (pattern.kind === "product" && stripCasts(head).kind !== "product") return false;
  for (let count = args.length; count >= 0; count--)
    if (matchPattern(pattern, apply(head, args.slice(0, count)))) return true;
  return false;
}

const conclusionOf = (type: Term): Term => stripCasts(splitProducts(type).body);

/** The parts of a statement that `hyp:`, `concl:` and their kin look at. */
function partsAt(place: string, type: Term): Term[] {
  if (place === "") return [type];
  const { binders, body } = splitProducts(type);
  const premises = binders.map((binder) => binder.type);
  return place.endsWith("hyp") ? premises : place.endsWith("concl") ? [body] : [...premises, body];
}

const isGlobal = ({ kind }: Term): boolean => kind === "constant" || kind === "inductive" || kind === "constructor";

/** Some of the globals without which a term cannot match. */
function globalsNeeded(pattern: Pattern): Term[] {
  if (pattern.kind === "application") return [pattern.head, ...pattern.arguments].flatMap(globalsNeeded);
  if (pattern.kind === "product") return [pattern.first, pattern.body].flatMap(globalsNeeded);
  return pattern.kind === "atom" ? [pattern.term] : [];
}

/** A memo: the hashes of the globals in a statement. They rule out most statements without a match being tried. */
const hashesOfGlobals = new WeakMap<Term, number[]>();

function hashesIn(type: Term): readonly number[] {
  const known = hashesOfGlobals.get(type);
  if (known) return known;
  const hashes: number[] = [];
  search(type, (subterm) => {
    if (subterm.kind === "bound") return false;
    if (!isGlobal(subterm)) return undefined;
    hashes.push(subterm.hash);
    return false;
  });
  hashesOfGlobals.set(type, hashes);
  return hashes;
}

function byTerm(place: string, needed: readonly Term[], matches: (term: Term) => boolean): Test {
  const globals = needed.filter(isGlobal);
  const holds = place.startsWith("head")
    ? (part: Term): boolean => matches(conclusionOf(part))
    : (part: Term): boolean => search(part, (subterm) => matches(subterm) || undefined);
  return ({ type }) => globals.every(({ hash }) => hashesIn(type).includes(hash)) && partsAt(place, type).some(holds);
}

function byKind(scope: Scope, kind: string): Test {
  return ({ reference }) => {
    if (reference.kind !== "constant") return reference.kind === kind.toLowerCase();
    const found = scope.context.environment.constant(reference.name).kind;
    if (["Axiom", "Parameter", "Conjecture"].includes(kind)) return found === "axiom";
    return (
      found ===
      (["Lemma", "Theorem", "Fact", "Remark", "Corollary", "Proposition", "Property"].includes(kind)
        ? "opaque"
        : "definition")
    );
  };
}

function byItem(scope: Scope, place: string, item: Tree): Test {
  const { state } = scope.workspace;
  if (isNode(item, "BY_NOTATION")) {
    const text = expectString(childAt(item, 0));
    if (item.children.length === 1 && place === "" && /^[\p{L}\p{N}_']+$/u.test(text))
      return ({ reference }) => baseName(fullName(state, reference)).includes(text);
    const head = headOfNotation(scope, item);
    return byTerm(place, [head], (term) => equalTerms(spine(term).head, head));
  }
  const named = isNode(item, "QUALID") ? denotationAt(scope, item) : undefined;
  if (named && named.kind !== "abbreviation")
    return byTerm(place, [named], (term) => equalTerms(spine(term).head, named));
  const { pattern } = namedPattern(scope, item);
  return byTerm(place, globalsNeeded(pattern), (term) => matchesHead(pattern, term));
}

function byClue(scope: Scope, clue: Tree): Test {
  const node = expectNode(clue);
  if (node.name === "ITEM") return byItem(scope, expectString(childAt(node, 0)), childAt(node, 1));
  if (node.name === "KIND") return byKind(scope, expectString(childAt(node, 0)));
  const tests = node.children.map((child) => byClue(scope, child));
  if (node.name === "NOT") return (statement) => !tests[0](statement);
  return (statement) => tests[node.name === "ANY" ? "some" : "every"]((test) => test(statement));
}

/** Reads `inside M…` or `outside M…`. */
function byModule({ workspace: { state } }: Scope, range: Tree | undefined): Test {
  if (!range) return () => true;
  const { name, children } = expectNode(range);
  const prefixes = children.map((tree) => {
    const found = findModulePath(state, expectQualifiedName(tree));
    if (found === undefined) throw new Refusal(`Module ${expectQualifiedName(tree)} not found.`, tree.span);
    return `${found}.`;
  });
  return ({ reference }) =>
    prefixes.some((prefix) => fullName(state, reference).startsWith(prefix)) === (name === "INSIDE");
}

function sizeOf(term: Term): number {
  let size = 0;
  search(term, () => {
    size++;
    return undefined;
  });
  return size;
}

/** The shortest statements come first. */
function results(scope: Scope, node: Node, matches: Test): Document {
  const { state, poll } = scope.workspace;
  const [isInRange, hidden] = [
    byModule(
      scope,
      node.children.find((child) => isNode(child, "INSIDE") || isNode(child, "OUTSIDE")),
    ),
    hiddenParts(scope),
  ];
  const found = searchableStatements(scope)
    .filter((statement) => {
      poll();
      const name = fullName(state, statement.reference);
      return isInRange(statement) && !hidden.some((part) => name.includes(part)) && matches(statement);
    })
    .map(({ reference, type }) => ({ reference, size: sizeOf(type) }))
    .sort((left, right) => left.size - right.size);
  const lines = found.map(({ reference }) =>
    box("hov", 2, `${shortestName(state, reference)}:`, space, markedTypeDocument(scope, reference)),
  );
  return separated(newline, lines);
}

export const searchByClues = (scope: Scope, node: Node): Document =>
  results(scope, node, byClue(scope, childAt(node, 0)));

/** The pattern matches the statement without some of its premises. */
export function searchByConclusion(scope: Scope, node: Node): Document {
  const { pattern } = namedPattern(scope, childAt(node, 0));
  return results(scope, node, ({ type }) => {
    let rest = stripCasts(type);
    while (!matchPattern(pattern, rest) && rest.kind === "product") rest = stripCasts(rest.body);
    return matchPattern(pattern, rest) !== undefined;
  });
}

export function searchBySide(scope: Scope, node: Node): Document {
  const { pattern } = namedPattern(scope, childAt(node, 0));
  return results(scope, node, ({ type }) => {
    const { head, args } = spine(conclusionOf(type));
    return roles.equality.type.isPlayedBy(scope, head) && args.slice(1).some((side) => matchPattern(pattern, side));
  });
}
