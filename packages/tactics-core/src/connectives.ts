import {
  apply,
  bareSpine,
  equalTerms,
  headOf,
  type InductiveInfo,
  isRecursive,
  makeBound,
  type Scope,
  splitAssumptions,
  type Term,
} from "@bantam/sdk";

// Connectives are recognised by their shape, so a user's own conjunction counts as one. Nothing here reduces.

export function inductiveAtHead(scope: Scope, type: Term): InductiveInfo | undefined {
  const head = headOf(type);
  return head.kind === "inductive" ? scope.context.environment.inductive(head.name) : undefined;
}

/** One constructor, no index and no recursion: `and`, `ex`, a record. */
export function isConjunction(scope: Scope, type: Term): boolean {
  const inductive = inductiveAtHead(scope, type);
  return inductive?.constructors.length === 1 && inductive.indices.length === 0 && !isRecursive(inductive);
}

/** One argument to each constructor, and no recursion: `or`, `sumbool`. */
export function isDisjunction(scope: Scope, type: Term): boolean {
  const inductive = inductiveAtHead(scope, type);
  if (!inductive || isRecursive(inductive)) return false;
  return inductive.constructors.every(({ argumentCount }) => argumentCount === 1);
}

export function isEmptyType(scope: Scope, type: Term): boolean {
  return inductiveAtHead(scope, type)?.constructors.length === 0;
}

/** Recognises an inductive `I` whose only constructor has type `(A:s)(x:A)(I A x x)`. */
export function matchEquation(scope: Scope, type: Term): { head: Term; args: readonly Term[] } | undefined {
  const inductive = inductiveAtHead(scope, type);
  const [reflexivity, another] = inductive?.constructors ?? [];
  if (!inductive || !reflexivity || another) return undefined;
  const { binders, body } = splitAssumptions(reflexivity.type);
  const reflexive = apply(inductive.term, [makeBound(1), makeBound(0), makeBound(0)]);
  return binders.length === 2 && equalTerms(body, reflexive) ? bareSpine(type) : undefined;
}
