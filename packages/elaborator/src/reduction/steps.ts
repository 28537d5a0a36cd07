// Reduction by substitution, for the strategies whose results are read by people and must stay close to their input.

import {
  apply,
  contractIota,
  type Environment,
  type Fix,
  substitute,
  substituteInOrder,
  type Term,
} from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import type { Spine } from "../terms/structure.ts";

const NO_ARGUMENTS: readonly Term[] = [];

/** One step at a head that is neither an application nor a cast, or `undefined` if there is none to take. */
export type HeadStep = (head: Term, args: readonly Term[]) => Spine | undefined;

/** Takes steps while there are any. The head of the result is neither an application nor a cast. */
export function stepRepeatedly(step: HeadStep, term: Term, extra = NO_ARGUMENTS): Spine {
  let head = term;
  let args = extra;
  for (;;) {
    if (head.kind === "application") {
      args = args.length === 0 ? head.args : [...head.args, ...args];
      head = head.head;
    } else if (head.kind === "cast") {
      head = head.term;
    } else {
      const next = step(head, args);
      if (!next) return { head, args };
      ({ head, args } = next);
    }
  }
}

export function joinSpine({ head, args }: Spine): Term {
  return apply(head, args);
}

/** The term with `step` applied at its head for as long as it applies; `term` itself if it never does. */
export function reduceWith(step: HeadStep, term: Term): Term {
  const result = stepRepeatedly(step, term);
  return term.kind === "application" && term.head === result.head && term.args === result.args
    ? term
    : joinSpine(result);
}

/** β, for as many arguments as there are abstractions. */
export function contractBeta(head: Term, args: readonly Term[]): Spine | undefined {
  let body = head;
  let count = 0;
  for (; body.kind === "lambda" && count < args.length; count++) body = body.body;
  return count === 0 ? undefined : { head: substituteInOrder(body, args.slice(0, count)), args: args.slice(count) };
}

/** β or ζ. */
export function contractBinder(head: Term, args: readonly Term[]): Spine | undefined {
  return head.kind === "let" ? { head: substitute(head.body, [head.value]), args } : contractBeta(head, args);
}

export function decreasingPosition(fix: Fix): number {
  return fix.decreasing[fix.index];
}

/** ι, on a fixpoint whose decreasing argument `reduceArgument` turns into a constructor. */
export function contractFix(
  environment: Environment,
  fix: Fix,
  args: readonly Term[],
  reduceArgument: (argument: Term) => Spine | undefined,
): Spine | undefined {
  const position = decreasingPosition(fix);
  const value = position < args.length ? reduceArgument(args[position]) : undefined;
  const head = value && contractIota(environment, fix, value);
  return head && { head, args: args.with(position, joinSpine(value)) };
}

/** β, ζ or ι on a redex that is written out. `inspect` reduces what a case or a fixpoint looks at. */
export function contractInPlace(
  { workspace, context }: Scope,
  head: Term,
  args: readonly Term[],
  inspect: (term: Term) => Spine | undefined,
): Spine | undefined {
  if (head.kind === "fix") {
    workspace.poll();
    return contractFix(context.environment, head, args, inspect);
  }
  if (head.kind !== "case") return contractBinder(head, args);
  const value = inspect(head.scrutinee);
  const branch = value && contractIota(context.environment, head, value);
  return branch && { head: branch, args };
}
