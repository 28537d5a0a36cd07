import {
  abstractVariables,
  arrow,
  elaborateJudgment,
  freshName,
  type Judgment,
  makeLambda,
  makeVariable,
  PROP,
  Refusal,
  roles,
  type Scope,
  showTerm,
  sortFamilyOf,
  type Span,
  type Term,
  type Tree,
} from "@bantam/sdk";
import { BEFORE, mention, redate, splitMention } from "../dates.ts";
import { conjunction, theory } from "../library.ts";
import type { Variant } from "../program.ts";
import type { AnnotationSyntax, VariantSyntax, Word } from "../syntax.ts";
import { type Assertion, isMutable, type Precondition, pure, type ValueType } from "../types.ts";
import { typeTerm } from "../validation/specifications.ts";
import type { ProgramScope } from "./scope.ts";

/** The names of a tree that have a date. */
function datedWords(root: Tree): Word[] {
  const words: Word[] = [];
  const pending = [root];
  for (let tree = pending.pop(); tree; tree = pending.pop()) {
    if (tree.kind === "node") pending.push(...tree.children);
    else if (tree.kind === "binder") pending.push(tree.body);
    else if (tree.kind === "variable" && tree.name.includes("@")) words.push({ name: tree.name, span: tree.span });
  }
  return words;
}

interface Reading {
  readonly expected?: Term | undefined;
  /** Whether `x@` has a meaning. */
  readonly hasBefore?: boolean;
}

function resolveDated(scope: ProgramScope, { name, span }: Word, hasBefore: boolean): Judgment | undefined {
  const { key: written, date = BEFORE } = splitMention(name);
  const variable = scope.find(written);
  if (!variable) return undefined;
  if (!isMutable(variable)) throw new Refusal(`${written} never changes, so it takes no "@".`, span);
  if (date === BEFORE && !hasBefore)
    throw new Refusal(`${name} can be used only in a postcondition. Here, write ${written}@0 or name a label.`, span);
  const term = mention(variable.key, date === BEFORE ? date : scope.dateOf(variable, { name: date, span }));
  return { term, type: typeTerm(scope.workspace, variable.type) };
}

/** Types a term of Coq that may mention the variables of the program. */
export function readTerm(scope: ProgramScope, tree: Tree, { expected, hasBefore = false }: Reading = {}): Judgment {
  const dated = new Map<string, Term>();
  let { context } = scope;
  for (const word of datedWords(tree)) {
    const found = resolveDated(scope, word, hasBefore);
    if (found?.term.kind !== "variable" || dated.has(word.name)) continue;
    dated.set(word.name, found.term);
    context = context.assume({ name: found.term.name, type: found.type });
  }
  const variables = (name: string): Term | undefined => {
    const variable = scope.find(name);
    if (variable && scope.recursionOf(variable))
      throw new Refusal(`${name} cannot be mentioned in its own annotations.`);
    return variable ? makeVariable(variable.key) : dated.get(name);
  };
  return elaborateJudgment({ workspace: scope.workspace, context }, tree, { expected, variables });
}

/** A term that means the same at all times. `role` says what it is. */
export function readConstantTerm(scope: ProgramScope, tree: Tree, role: string, expected?: Term): Judgment {
  const judgment = readTerm(scope, tree, { expected });
  const mutable = scope.effectOf(judgment.term).inputs.at(0);
  if (mutable) throw new Refusal(`${role} cannot depend on ${mutable.name}, which may change.`, tree.span);
  return judgment;
}

export function readAssertion(scope: ProgramScope, { name, tree }: AnnotationSyntax): Assertion {
  return { name, term: readTerm(scope, tree, { expected: PROP }).term };
}

export function readPreconditions(scope: ProgramScope, annotations: readonly AnnotationSyntax[]): Precondition[] {
  return annotations.map((annotation) => ({ ...readAssertion(scope, annotation), isInternal: false }));
}

export function readPostcondition(
  scope: ProgramScope,
  annotations: readonly AnnotationSyntax[],
  resultType: ValueType,
  resultName = "result",
): Assertion | undefined {
  if (annotations.length === 0) return undefined;
  const type = typeTerm(scope.workspace, resultType);
  const key = freshName(resultName, (name) => scope.context.variable(name) !== undefined);
  const inner = scope.with({ key, name: resultName, type: pure(type) });
  const body = annotations
    .map(({ tree }) => readTerm(inner, tree, { expected: PROP, hasBefore: true }).term)
    .reduce((left, right) => conjunction(scope, left, right));
  return { name: annotations[0].name, term: makeLambda(resultName, type, abstractVariables(body, [key])) };
}

/** Without a relation, the measure is an integer that decreases and stays at or above zero. */
export function readVariant(scope: ProgramScope, syntax: VariantSyntax): Variant {
  const expected = syntax.relation ? undefined : roles.Z.type.term(scope);
  const { term, type } = readTerm(scope, syntax.measure, { expected, hasBefore: true });
  const relation = syntax.relation
    ? readConstantTerm(scope, syntax.relation, "The order of a variant", arrow(type, arrow(type, PROP))).term
    : theory.Zwf.term(scope, roles.Z.zero.term(scope));
  expectInformative(scope, type, "A variant", syntax.measure.span);
  return { measure: redate(term, BEFORE, undefined), type: expected ?? type, relation };
}

/** Only the members of a `Set` can be stored, returned in a tuple, or measured. */
export function expectInformative(scope: Scope, type: Term, role: string, span: Span | undefined): void {
  if (sortFamilyOf(scope, type) !== "Set")
    throw new Refusal(`${role} must have a type of sort Set, which ${showTerm(scope, type)} is not.`, span);
}
