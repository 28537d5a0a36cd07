import {
  type Binder,
  checkGuard,
  KernelError,
  lift,
  makeCoFix,
  makeFix,
  type Recursive,
  stripCasts,
  type Term,
} from "@bantam/kernel";
import { Refusal, type Scope, type Span } from "@bantam/kernel/host";
import { wordKernelErrors } from "../printing/kernel-errors.ts";
import { findInductive } from "../terms/families.ts";
import { under } from "../terms/structure.ts";
import { typeAsType } from "./coerce.ts";
import { instantiate } from "./existentials.ts";
import type { Judgment, RecursionExpression, TypeExpression } from "./expression.ts";
import { infersSimply } from "./simple-inference.ts";
import { unifySubtype } from "./unify.ts";

export function typeRecursion(
  scope: Scope,
  block: RecursionExpression,
  expected: Term | undefined,
  typeExpression: TypeExpression,
): Judgment {
  const { span, index } = block;
  const types = block.functions.map(({ type }) => typeAsType(scope, type, typeExpression).term);
  if (expected && !infersSimply(scope)) unifySubtype(scope, types[index], expected, { postpones: true, span });
  const binders = block.functions.map(({ name }, position) => ({ name, type: lift(types[position], position) }));
  const inner = under(scope, binders);
  const bodies = block.functions.map(
    ({ body }, position) => typeExpression(inner, body, lift(types[position], types.length)).term,
  );
  const functions = block.functions.map(({ name }, position) => ({
    name,
    type: instantiate(scope, types[position]),
    body: instantiate(scope, bodies[position]),
  }));
  const { type } = functions[index];
  if (block.kind === "fix")
    return { term: makeFix(functions, guessDecreasing(scope, functions, block.decreasing, span), index), type };
  const term = makeCoFix(functions, index);
  wordKernelErrors(scope, () => checkGuard(scope.context, term), span);
  return { term, type };
}

/** The arguments that a function binds and whose types are inductive, each with its position. */
function candidatesOf(outer: Scope, { body }: Recursive): { position: number; name: string }[] {
  const candidates: { position: number; name: string }[] = [];
  let scope = outer;
  let position = 0;
  for (let rest = stripCasts(body); rest.kind === "lambda" || rest.kind === "let"; rest = stripCasts(rest.body)) {
    const binder: Binder = rest.kind === "let" ? rest : { name: rest.name, type: rest.domain };
    if (rest.kind === "lambda") {
      if (isStructural(scope, rest.domain))
        candidates.push({ position, name: rest.name ?? `argument ${position + 1}` });
      position++;
    }
    scope = under(scope, binder);
  }
  return candidates;
}

function isStructural(scope: Scope, type: Term): boolean {
  return findInductive(scope, type)?.inductive.coinductive === false;
}

/**
 * The decreasing argument of each function of a block: the one that is given, or else the first with which the block
 * is guarded. It refuses a block that is not.
 */
export function guessDecreasing(
  scope: Scope,
  functions: readonly Recursive[],
  given: readonly (number | undefined)[],
  span?: Span,
): number[] {
  const inner = under(
    scope,
    functions.map(({ name, type }, position) => ({ name, type: lift(type, position) })),
  );
  const candidates = functions.map((recursive, at) => {
    const position = given.at(at);
    const found = position === undefined ? candidatesOf(inner, recursive) : [{ position, name: "" }];
    if (found.length > 0) return found;
    throw new Refusal(
      `${recursive.name ?? "A fixpoint"} needs an argument of an inductive type on which to decrease.`,
      span,
    );
  });
  const check = (positions: number[]): number[] => {
    checkGuard(scope.context, makeFix(functions, positions, 0));
    return positions;
  };
  if (candidates.every(({ length }) => length === 1))
    return wordKernelErrors(scope, () => check(candidates.map(([{ position }]) => position)), span);

  const complete = (chosen: number[]): number[] | undefined => {
    scope.workspace.poll();
    if (chosen.length < functions.length) {
      for (const { position } of candidates[chosen.length]) {
        const found = complete([...chosen, position]);
        if (found) return found;
      }
      return undefined;
    }
    try {
      return check(chosen);
    } catch (error) {
      if (error instanceof KernelError) return undefined;
      throw error;
    }
  };
  const found = complete([]);
  if (found) return found;
  const names = candidates[0].map(({ name }) => name);
  const tried = functions.length === 1 ? `: none of ${names.join(", ")} is smaller in every recursive call` : "";
  throw new Refusal(
    `Cannot guess decreasing argument of fix${tried}. With {struct …}, the call at fault is shown.`,
    span,
  );
}
