import {
  apply,
  findInductiveInstance,
  type InductiveInfo,
  type InductiveInstance,
  makeInductive,
  type Name,
  substituteInOrder,
  type Term,
} from "@bantam/kernel";
import { Refusal, type Scope, type Span } from "@bantam/kernel/host";
import { coercePattern } from "../elaboration/coerce.ts";
import { instantiate, newExistential } from "../elaboration/existentials.ts";
import type { CasePattern, SubjectBinding } from "../elaboration/expression.ts";
import { unifySubtype } from "../elaboration/unify.ts";
import { shortestName } from "../names/table.ts";
import { showTerm } from "../printing/show.ts";
import { findInductive } from "../terms/families.ts";
import { globalBaseName } from "../terms/fresh-names.ts";
import type { Problem, Row } from "./problem.ts";

type ConstructorPattern = CasePattern & { readonly kind: "constructor" };

const showConstructor = (scope: Scope, { constructor }: ConstructorPattern): string =>
  shortestName(scope.workspace.state, constructor);

export function variablePattern(name: Name): CasePattern {
  return { kind: "variable", name, span: undefined };
}

/** The name that a pattern gives to the whole of what it matches. */
export function aliasOf(pattern: CasePattern): Name {
  return pattern.kind === "variable" ? pattern.name : pattern.alias;
}

/** The name that the compiled term uses: as in Coq 7.2, that of the last row that gives one. */
export function preferredName(rows: readonly Row[], position: number): Name {
  return rows.map(({ patterns }) => aliasOf(patterns[position])).findLast((name) => name !== undefined);
}

export function firstConstructorPattern(patterns: readonly CasePattern[]): ConstructorPattern | undefined {
  return patterns.find((pattern) => pattern.kind === "constructor");
}

/**
 * The inductive type of a term that is matched against these patterns. Where the term's type is not known yet,
 * the clause `in` or the first constructor among the patterns decides it.
 */
export function matchedInstance(
  scope: Scope,
  type: Term,
  patterns: readonly CasePattern[],
  family?: SubjectBinding["family"],
): InductiveInstance | undefined {
  // Solved holes are left in the parameters, since Coq 7.2 calls a binder `y` when its type was a hole.
  const known = findInductiveInstance(scope.context, type) ?? findInductive(scope, type);
  const pattern = firstConstructorPattern(patterns);
  if (family) {
    const named = known ?? guessInstance(scope, type, family.inductive.name, family.span);
    if (named?.inductive.name === family.inductive.name) return named;
    const written = showTerm(scope, family.inductive);
    throw new Refusal(
      `The matched term has type ${showTerm(scope, instantiate(scope, type))}, which is not ${written}.`,
      family.span,
    );
  }
  if (known || !pattern) return known;
  const instance = guessInstance(scope, type, pattern.constructor.inductive, pattern.span);
  if (instance) return instance;
  const shown = showTerm(scope, instantiate(scope, type));
  throw new Refusal(
    `The pattern has the constructor ${showConstructor(scope, pattern)}, but it matches a term of type ${shown}, ` +
      "which is not an inductive type.",
    pattern.span,
  );
}

function guessInstance(
  scope: Scope,
  type: Term,
  inductive: string,
  span: Span | undefined,
): InductiveInstance | undefined {
  const { term, parameters, indices } = scope.context.environment.inductive(inductive);
  const holes: Term[] = [];
  for (const binder of [...parameters, ...indices])
    holes.push(newExistential(scope, substituteInOrder(binder.type, holes), span));
  const guessed = apply(term, holes);
  return unifySubtype(scope, guessed, type) ? findInductive(scope, type) : undefined;
}

function refuseArgumentCount(scope: Scope, inductive: InductiveInfo, pattern: ConstructorPattern): never {
  const { argumentCount, arguments: binders } = inductive.constructors[pattern.constructor.index];
  const given = pattern.arguments.length;
  const expected = `${argumentCount} argument${argumentCount === 1 ? "" : "s"}`;
  const withDefinitions = binders.length > argumentCount ? ` (or ${binders.length}, with its local definitions)` : "";
  const hasParameters = given > argumentCount && given === argumentCount + inductive.parameterCount;
  throw new Refusal(
    `The constructor ${showConstructor(scope, pattern)} expects ${expected}${withDefinitions}, but the pattern has ${given}.` +
      (hasParameters ? " A pattern leaves out the parameters of the inductive type." : ""),
    pattern.span,
  );
}

/** A pattern made fit for a type: coerced to it, and with a subpattern for each local definition of its constructor. */
export function adaptPattern(scope: Scope, inductive: InductiveInfo, pattern: CasePattern): CasePattern {
  if (pattern.kind === "variable") return pattern;
  if (pattern.constructor.inductive !== inductive.name) {
    const own = makeInductive(pattern.constructor.inductive);
    const coerced = coercePattern(scope, pattern, own, makeInductive(inductive.name));
    if (coerced) return adaptPattern(scope, inductive, coerced);
    throw new Refusal(
      `${showConstructor(scope, pattern)} is a constructor of ${showTerm(scope, own)}, ` +
        `but a constructor of ${showTerm(scope, inductive.term)} is expected here.`,
      pattern.span,
    );
  }
  const { argumentCount, arguments: binders } = inductive.constructors[pattern.constructor.index];
  if (pattern.arguments.length === binders.length) return pattern;
  if (pattern.arguments.length !== argumentCount) refuseArgumentCount(scope, inductive, pattern);
  let next = 0;
  return {
    ...pattern,
    arguments: binders.map(({ value }) => (value ? variablePattern(undefined) : pattern.arguments[next++])),
  };
}

/** The `count` patterns that describe the values which lead to these decisions. */
export function describeDecisions(decisions: Problem["decisions"], count: number): string[] {
  function describe(path: string): string {
    const signature = decisions.find((decision) => decision.path === path)?.signature;
    if (!signature) return "_";
    const args = signature.binders.flatMap(({ value }, position) => (value ? [] : [describe(`${path}.${position}`)]));
    return args.length === 0 ? signature.name : `(${signature.name} ${args.join(" ")})`;
  }
  return Array.from({ length: count }, (_, position) => describe(`${position}`));
}

export function describePattern(scope: Scope, pattern: CasePattern): string {
  if (pattern.kind === "variable") return pattern.name ?? "_";
  const parts = [
    globalBaseName(scope, pattern.constructor),
    ...pattern.arguments.map((part) => describePattern(scope, part)),
  ];
  return pattern.arguments.length === 0 ? parts.join("") : `(${parts.join(" ")})`;
}

/** Whether a pattern can match what the constructor at `index` builds. Without one, only a variable can. */
export const admits = (pattern: CasePattern, index: number | undefined): boolean =>
  pattern.kind === "variable" || pattern.constructor.index === index;
