// `match`, and its short forms `if` and `let`.
import { subjectName } from "@bantam/notations";
import {
  childAt,
  expectNode,
  expectQualifiedName,
  isNode,
  type Node,
  nodeTree,
  pathTree,
  Refusal,
  resolveName,
  type Tree,
} from "@bantam/sdk";
import {
  binding,
  declareName,
  type Equation,
  type Expression,
  inScope,
  type TermPlace,
  patternPlace,
  readRows,
  resolveAt,
  resolveRows,
  resolveType,
  type SubjectBinding,
  writtenName,
} from "@bantam/sdk/dialect";

/** What a clause such as `(AS x?)` holds. */
const contentOf = (tree: Tree): Tree | undefined => expectNode(tree).children.at(0);

/** Binds the name by which the return type knows a matched term. */
function declareAlias(
  place: TermPlace,
  subject: Expression,
  clause: Tree | undefined,
): { place: TermPlace; name: string | undefined } {
  if (clause) return declareName(place, writtenName(clause));
  const name = subjectName(subject);
  return { place: binding(place, name), name };
}

/** In a pattern, the name of a type would be a variable. */
function withResolvedHead(place: TermPlace, tree: Tree): Tree {
  if (isNode(tree, "APPLIST") || isNode(tree, "APPLISTEXPL"))
    return nodeTree(tree.name, tree.children.with(0, withResolvedHead(place, childAt(tree, 0))), tree.span);
  if (!isNode(tree, "QUALID")) return tree;
  const found = resolveName(place.scope.workspace.state, expectQualifiedName(tree));
  return found?.kind === "inductive" || found?.kind === "abbreviation" ? pathTree(found.name, tree.span) : tree;
}

/** The clause `in I parameters indices`. Its head is resolved as in a term, and its arguments as patterns. */
function resolveFamily(outer: TermPlace, tree: Tree): { place: TermPlace; family: SubjectBinding["family"] } {
  const { span } = tree;
  const whole = resolveAt(patternPlace(outer), withResolvedHead(outer, tree));
  const [head, args] = whole.kind === "application" ? [whole.head, whole.arguments] : [whole, []];
  if (head.kind !== "term" || head.term.kind !== "inductive")
    throw new Refusal('The "in" clause should be an inductive type, applied to patterns.', span);
  const { parameterCount, indices } = outer.scope.context.environment.inductive(head.term.name);
  if (args.length !== parameterCount + indices.length) {
    const count =
      parameterCount +
      indices.length -
      args.filter((arg) => arg.kind === "hole" && arg.role.kind === "implicit").length;
    throw new Refusal(`This inductive type expects ${count} argument${count === 1 ? "" : "s"}.`, span);
  }
  const { place, rows } = readRows(outer, [args.slice(parameterCount)]);
  if (rows.length > 1) throw new Refusal('Disjunctive patterns are not supported in an "in" clause.', span);
  return { place, family: { inductive: head.term, indices: rows[0], span } };
}

interface WrittenSubject {
  readonly term: Tree;
  readonly alias: Tree | undefined;
  readonly family: Tree | undefined;
}

function resolveSubjects(
  outer: TermPlace,
  written: readonly WrittenSubject[],
  result: Tree | undefined,
): {
  subjects: Expression[];
  bindings: SubjectBinding[];
  returnType: Expression | undefined;
} {
  const subjects = written.map(({ term }) => resolveAt(outer, term));
  let place = outer;
  const bindings = written.map((own, index): SubjectBinding => {
    const clause = own.family && resolveFamily(place, own.family);
    const alias = declareAlias(clause?.place ?? place, subjects[index], own.alias);
    place = alias.place;
    return { alias: alias.name, family: clause?.family };
  });
  return { subjects, bindings, returnType: result && resolveType(place, result) };
}

function resolveClause(outer: TermPlace, rows: readonly (readonly Tree[])[], body: Tree, { span }: Tree): Equation[] {
  const resolved = resolveRows(outer, rows);
  const result = resolveAt(resolved.place, body);
  return resolved.rows.map((patterns) => ({ names: resolved.names, patterns, body: result, span }));
}

export function resolveMatch(place: TermPlace, node: Node): Expression {
  const written = expectNode(childAt(node, 0)).children.map((tree): WrittenSubject => {
    const [term, alias, family] = expectNode(tree).children;
    return { term, alias: contentOf(alias), family: contentOf(family) };
  });
  const heading = resolveSubjects(place, written, contentOf(childAt(node, 1)));
  const equations = node.children.slice(2).flatMap((clause) => {
    const [body, ...alternatives] = expectNode(clause).children;
    const rows = alternatives.map((row) => expectNode(row).children);
    const wrong = rows.findIndex((row) => row.length !== written.length);
    if (wrong < 0) return resolveClause(place, rows, body, clause);
    const needed = `${written.length} pattern${written.length === 1 ? "" : "s"}`;
    throw new Refusal(`Expecting ${needed} but found ${rows[wrong].length}.`, alternatives[wrong].span);
  });
  return { kind: "cases", predicate: undefined, ...heading, equations, span: node.span };
}

export function resolveLetPattern(place: TermPlace, node: Node): Expression {
  const [pattern, term, family, result, body] = node.children;
  const alias = isNode(pattern, "PATTAS") ? childAt(pattern, 0) : undefined;
  const heading = resolveSubjects(place, [{ term, alias, family: contentOf(family) }], contentOf(result));
  const equations = resolveClause(place, [[pattern]], body, node);
  return { kind: "cases", predicate: undefined, ...heading, equations, style: "pattern", span: node.span };
}

function shortHeading(
  place: TermPlace,
  term: Tree,
  alias: Tree,
  result: Tree,
): { subject: Expression; alias: string | undefined; returnType: Expression | undefined } {
  const written = { term, alias: contentOf(alias), family: undefined };
  // Unlike that of a `match`, this subject is not read in the scope of the whole term.
  const { subjects, bindings, returnType } = resolveSubjects(inScope(place, undefined), [written], contentOf(result));
  return { subject: subjects[0], alias: bindings[0].alias, returnType };
}

export function resolveIf(place: TermPlace, { children, span }: Node): Expression {
  const [term, alias, result, whenTrue, whenFalse] = children;
  const heading = shortHeading(place, term, alias, result);
  return { kind: "if", ...heading, whenTrue: resolveAt(place, whenTrue), whenFalse: resolveAt(place, whenFalse), span };
}

export function resolveLetTuple(outer: TermPlace, { children, span }: Node): Expression {
  const [written, alias, result, term, body] = children;
  const heading = shortHeading(outer, term, alias, result);
  let place = outer;
  const names = expectNode(written).children.map((tree) => {
    const declared = declareName(place, writtenName(tree));
    place = declared.place;
    return declared.name;
  });
  return { kind: "destructuring", ...heading, names, body: resolveAt(place, body), span };
}
