import { finalInductive } from "../case.ts";
import type { Context } from "../context.ts";
import type { InductiveInfo } from "../declarations.ts";
import { PersistentMap } from "../persistent-map.ts";
import { headNormalForm } from "../reduction/normal-forms.ts";
import { functionBinders } from "../telescope.ts";
import type { Binder, Case, Fix, Term } from "../term.ts";
import { spine } from "../traversal.ts";
import {
  commonRecursion,
  isHole,
  keepsType,
  plainRecursion,
  type Recursion,
  recursiveFields,
  relatedRecursion,
} from "./recursion.ts";

/** How a term, or the result of a function, compares with the decreasing argument. Undefined when nothing is known. */
export type Size =
  | { readonly kind: "no-larger" | "smaller"; readonly recursion: Recursion }
  /** It never has a value, so anything may be said of it. */
  | { readonly kind: "absurd" }
  | undefined;

export const ABSURD: Size = { kind: "absurd" };

/** A context that knows the size of some of its variables. */
export class SizedContext {
  constructor(
    readonly context: Context,
    private readonly sizes: PersistentMap<number, Size> = PersistentMap.empty(),
  ) {}

  push(binder: Binder, size: Size): SizedContext {
    const sizes = size === undefined ? this.sizes : this.sizes.set(this.context.depth, size);
    return new SizedContext(this.context.push(binder), sizes);
  }

  pushAll(binders: readonly Binder[], sizeAt: (position: number) => Size = () => undefined): SizedContext {
    return binders.reduce<SizedContext>((inner, binder, at) => inner.push(binder, sizeAt(at)), this);
  }

  sizeOfIndex(index: number): Size {
    return this.sizes.get(this.context.depth - 1 - index);
  }
}

/** The type of the decreasing argument of a function, or what is wrong with it. `context` has the block's functions. */
export function decreasingType(
  context: Context,
  term: Fix,
  index: number,
): InductiveInfo | "too-few-abstractions" | "not-inductive" {
  let inner = context;
  let body = term.functions[index].body;
  for (let position = 0; ; position++) {
    body = headNormalForm(inner, body);
    if (body.kind !== "lambda") return "too-few-abstractions";
    if (position === term.decreasing[index]) {
      const { head } = spine(headNormalForm(inner, body.domain));
      const inductive = head.kind === "inductive" ? inner.environment.inductive(head.name) : undefined;
      return inductive === undefined || inductive.coinductive ? "not-inductive" : inductive;
    }
    inner = inner.push({ name: body.name, type: body.domain });
    body = body.body;
  }
}

/** The sizes of the arguments of a function, when only that of the one at `position` is known. */
export function onlyAt(position: number, size: Size): Size[] {
  return Array.from({ length: position + 1 }, (_, at) => (at === position ? size : undefined));
}

/** The recursive arguments of a constructor are smaller than the term that it builds. */
export function fieldSizes(context: Context, term: Case, scrutinee: Size, constructor: number): Size[] {
  if (scrutinee?.kind === "absurd") {
    return context.environment.inductive(term.inductive).constructors[constructor].shapes.map(() => ABSURD);
  }
  if (scrutinee?.recursion.inductive.name !== term.inductive) return [];
  const fields = recursiveFields(context, scrutinee.recursion, constructor);
  return fields.map((recursion) => recursion && { kind: "smaller", recursion });
}

/** An inner block that starts on something smaller only ever runs on smaller things, in each of its functions. */
export function innerArgumentSizes(scope: SizedContext, term: Fix, args: readonly Term[], index: number): Size[] {
  const position = term.decreasing[term.index];
  const start = position < args.length ? sizeOf(scope, args[position], []) : undefined;
  if (start === undefined || start.kind === "no-larger") return [];
  if (start.kind === "absurd") return onlyAt(term.decreasing[index], start);
  const inductive = decreasingType(scope.context.pushFunctions(term), term, index);
  if (typeof inductive === "string") return [];
  return onlyAt(term.decreasing[index], { kind: "smaller", recursion: relatedRecursion(start.recursion, inductive) });
}

function largest(a: Size, b: Size): Size {
  if (a === undefined || b === undefined) return undefined;
  if (a.kind === "absurd") return b;
  if (b.kind === "absurd") return a;
  const recursion = commonRecursion(a.recursion, b.recursion);
  return recursion && { kind: a.kind === b.kind ? a.kind : "no-larger", recursion };
}

function sizeOfCase(scope: SizedContext, term: Case): Size {
  const scrutinee = sizeOf(scope, term.scrutinee, []);
  const size = term.branches.reduce<Size>(
    (known, branch, at) =>
      known && largest(known, sizeOf(scope, branch, fieldSizes(scope.context, term, scrutinee, at))),
    ABSURD,
  );
  return size === undefined || size.kind === "absurd" || keepsType(scope.context, term, size.recursion)
    ? size
    : undefined;
}

/** By induction: the result of a fixpoint is smaller if its body is, supposing that its own calls are. */
function sizeOfFix(scope: SizedContext, term: Fix, args: readonly Term[]): Size {
  const { type, body } = term.functions[term.index];
  const result = finalInductive(scope.context, type);
  const supposed: Size = result && { kind: "smaller", recursion: plainRecursion(result) };
  const inner = scope.pushAll(functionBinders(term), (at) => (at === term.index ? supposed : undefined));
  const size = sizeOf(inner, body, innerArgumentSizes(scope, term, args, term.index));
  return size?.kind === "no-larger" ? undefined : size;
}

/** The size of `term`, once it is applied to arguments of the `given` sizes. */
export function sizeOf(scope: SizedContext, term: Term, given: readonly Size[]): Size {
  const { head, args } = spine(headNormalForm(scope.context, term));
  switch (head.kind) {
    case "bound":
      return scope.sizeOfIndex(head.index);
    case "lambda":
      return sizeOf(scope.push({ name: head.name, type: head.domain }, given[0]), head.body, given.slice(1));
    case "case":
      return sizeOfCase(scope, head);
    case "fix":
      return sizeOfFix(scope, head, args);
    default:
      return isHole(head) ? ABSURD : undefined;
  }
}
