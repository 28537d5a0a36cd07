import {
  bareSpine,
  type InductiveInstance,
  isRecursive,
  lift,
  occursBound,
  type Scope,
  stripCasts,
  type Term,
} from "@bantam/sdk";

// Connectives are known by the shape of their definitions, so `prod`, `sumbool` and users' own types count too.

/** An inductive type as it stands, without reduction. */
export function readInductive(scope: Scope, type: Term): InductiveInstance | undefined {
  const { head, args } = bareSpine(type);
  if (head.kind !== "inductive") return undefined;
  const inductive = scope.context.environment.inductive(head.name);
  const count = inductive.parameterCount;
  return { inductive, parameters: args.slice(0, count), indices: args.slice(count) };
}

function isBinaryConnective({ inductive, parameters, indices }: InductiveInstance): boolean {
  return parameters.length + indices.length === 2 && !isRecursive(inductive);
}

/** `ex` and `sig` have this shape too. */
export function isConjunction(instance: InductiveInstance): boolean {
  return instance.inductive.constructors.length === 1 && instance.indices.length === 0 && isBinaryConnective(instance);
}

export function isDisjunction(instance: InductiveInstance): boolean {
  return (
    instance.inductive.constructors.every(({ argumentCount }) => argumentCount === 1) && isBinaryConnective(instance)
  );
}

export function isEmpty({ inductive }: InductiveInstance): boolean {
  return inductive.constructors.length === 0;
}

/** One constructor, without arguments: `True`, but also an equation, which holds when its sides are convertible. */
export function isUnit({ inductive: { constructors } }: InductiveInstance): boolean {
  return constructors.length === 1 && constructors[0]?.argumentCount === 0;
}

export function readImplication(type: Term): { premise: Term; conclusion: Term } | undefined {
  const term = stripCasts(type);
  if (term.kind !== "product" || occursBound(term.body, 0)) return undefined;
  return { premise: term.domain, conclusion: lift(term.body, -1) };
}
