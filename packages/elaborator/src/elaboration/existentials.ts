import {
  type Context,
  type Existential,
  hasExistentials,
  makeExistential,
  PersistentMap,
  search,
  substituteInOrder,
  type Term,
  transform,
  TYPE,
} from "@bantam/kernel";
import { defineSlot, Refusal, type Scope, type Span, type Workspace } from "@bantam/kernel/host";
import { boundVariables } from "../terms/structure.ts";
import type { HoleRole } from "./expression.ts";

/**
 * An unknown term of a context. An occurrence lists values for the context's de Bruijn binders alone:
 * named variables stand for themselves, so that a hole costs nothing for each hypothesis.
 */
export interface ExistentialDeclaration {
  readonly context: Context;
  readonly type: Term;
  readonly solution: Term | undefined;
  readonly span: Span | undefined;
  readonly role: HoleRole | undefined;
  /** What it is called when shown: the name that the user gave, or that of the argument which it stands for. */
  readonly name?: string | undefined;
  /** Whether the user gave the name, as in `?[x]`. */
  readonly isNamed?: boolean | undefined;
  /** If given, its solution is one of these terms of its context; the first, if nothing decides. */
  readonly choices?: readonly Term[] | undefined;
}

export type Relation = "equal" | "subtype";

/** An equation that unification has left for later. */
export interface Constraint {
  readonly context: Context;
  readonly relation: Relation;
  readonly left: Term;
  readonly right: Term;
  /** Those that were open in it when it was left. */
  readonly unknowns: readonly number[];
  readonly span: Span | undefined;
}

/** The existentials made or solved so far, latest first. */
interface Trail {
  readonly id: number;
  readonly earlier: Trail | undefined;
}

export interface ExistentialTable {
  readonly declarations: PersistentMap<number, ExistentialDeclaration>;
  readonly trail: Trail | undefined;
  /** There are none but during an elaboration. */
  readonly constraints: readonly Constraint[];
}

export const existentialTable = defineSlot<ExistentialTable>("existentials", {
  declarations: PersistentMap.empty(),
  trail: undefined,
  constraints: [],
});

function record(workspace: Workspace, id: number, declaration: ExistentialDeclaration): void {
  const { declarations, trail, constraints } = workspace.get(existentialTable);
  workspace.set(existentialTable, {
    declarations: declarations.set(id, declaration),
    trail: { id, earlier: trail },
    constraints,
  });
}

export function setConstraints(workspace: Workspace, constraints: readonly Constraint[]): void {
  workspace.update(existentialTable, (table) => ({ ...table, constraints }));
}

/** A pure function's memo: indices down to 0. Each hole under thousands of binders would otherwise make its own. */
let descendingIndices: readonly Term[] = [];

function ownIndices(count: number): Term[] {
  if (descendingIndices.length < count) descendingIndices = boundVariables(2 * count);
  return descendingIndices.slice(descendingIndices.length - count);
}

/** A new existential variable of the given type, whose solution may use all that the scope binds. */
export function newExistential({ workspace, context }: Scope, type: Term, span?: Span, role?: HoleRole): Existential {
  return declareExistential(workspace, { context, type, span, role });
}

/** `newExistential`, with all that a declaration can say. */
export function declareExistential(
  workspace: Workspace,
  {
    context,
    type,
    span,
    role,
    name,
    isNamed,
    choices,
  }: Pick<ExistentialDeclaration, "context" | "type"> & Partial<ExistentialDeclaration>,
): Existential {
  const id = workspace.freshNumber();
  record(workspace, id, { context, type, solution: undefined, span, role, name, isNamed, choices });
  return makeExistential(id, ownIndices(context.depth));
}

export function amendExistential(scope: Scope, id: number, change: Partial<ExistentialDeclaration>): void {
  record(scope.workspace, id, { ...existentialDeclaration(scope, id), ...change });
}

/** The open existential of a name: one that the user named so, or else the oldest that goes by it. */
export function findExistential(workspace: Workspace, name: string): number | undefined {
  const namesakes = unsolvedExistentials(workspace).filter(({ declaration }) => declaration.name === name);
  return (namesakes.findLast(({ declaration }) => declaration.isNamed) ?? namesakes.at(0))?.id;
}

export function newTypeExistential(scope: Scope, span?: Span, role?: HoleRole): Existential {
  return newExistential(scope, TYPE, span, role);
}

export function existentialDeclaration({ workspace }: Scope, id: number): ExistentialDeclaration {
  const declaration = workspace.get(existentialTable).declarations.get(id);
  if (!declaration) throw new Refusal(`There is no existential variable ?${id}`);
  return declaration;
}

export function existentialType(scope: Scope, { id, instance }: Existential): Term {
  return instantiate(scope, substituteInOrder(existentialDeclaration(scope, id).type, instance));
}

/** Records the solution of an existential variable, a term of that variable's own context. It checks nothing. */
export function solveExistential(scope: Scope, id: number, solution: Term): void {
  record(scope.workspace, id, { ...existentialDeclaration(scope, id), solution });
}

/** The term with every solved existential variable replaced by its solution. */
export function instantiate({ workspace }: Scope, term: Term): Term {
  if (!hasExistentials(term)) return term;
  const { declarations } = workspace.get(existentialTable);
  // A solution may occur many times and hold other solutions, so each is expanded once.
  const expanded = new Map<number, Term>();
  const expand = (subterm: Term): Term | undefined => {
    if (!hasExistentials(subterm)) return subterm;
    if (subterm.kind !== "existential") return undefined;
    const solution = declarations.get(subterm.id)?.solution;
    if (!solution) return undefined;
    const value = expanded.get(subterm.id) ?? transform(solution, expand);
    expanded.set(subterm.id, value);
    if (value.range === 0) return value;
    const instance = subterm.instance.map((argument) => transform(argument, expand));
    return substituteInOrder(value, instance);
  };
  return transform(term, expand);
}

/** The unsolved existential variables of a term, each once, from left to right. */
export function openExistentials(scope: Scope, term: Term): Existential[] {
  const found = new Map<number, Existential>();
  search(instantiate(scope, term), (subterm) => {
    if (!hasExistentials(subterm)) return false;
    if (subterm.kind === "existential" && !found.has(subterm.id)) found.set(subterm.id, subterm);
    return undefined;
  });
  return [...found.values()];
}

/** Every unsolved existential of the table, oldest first. */
export function unsolvedExistentials(workspace: Workspace): { id: number; declaration: ExistentialDeclaration }[] {
  return workspace
    .get(existentialTable)
    .declarations.entries()
    .filter(([, declaration]) => !declaration.solution)
    .map(([id, declaration]) => ({ id, declaration }))
    .sort((a, b) => a.id - b.id);
}

/** The existentials made or solved since the table was `before`, oldest first. */
export function existentialsTouchedSince(workspace: Workspace, before: ExistentialTable): number[] {
  const touched = new Set<number>();
  const { trail, declarations } = workspace.get(existentialTable);
  for (let step = trail; step && step !== before.trail; step = step.earlier)
    if (declarations.has(step.id)) touched.add(step.id);
  return [...touched].sort((a, b) => a - b);
}

export function dropExistentials(workspace: Workspace, ids: readonly number[]): void {
  const table = workspace.get(existentialTable);
  workspace.set(existentialTable, {
    ...table,
    declarations: ids.reduce((rest, id) => rest.delete(id), table.declarations),
  });
}
