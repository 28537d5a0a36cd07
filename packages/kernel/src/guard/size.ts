import { apply } from "../builders.ts";
import { finalInductive } from "../case.ts";
import type { Context } from "../context.ts";
import type { InductiveInfo } from "../declarations.ts";
import { inspectedBy } from "../reduction/iota.ts";
import { headNormalForm } from "../reduction/normal-forms.ts";
import { betaApply } from "../substitution.ts";
import { functionBinders } from "../telescope.ts";
import type { Case, Fix, Term } from "../term.ts";
import { spine } from "../traversal.ts";
import {
  Cast,
  commonRecursion,
  covers,
  isHole,
  plainRecursion,
  recursiveFields,
  relatedRecursion,
} from "./recursion.ts";
import { ABSURD, asDefinition, type Callee, isPlain, reduceHead, type Scope, type Size } from "./scope.ts";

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
function fieldSizes(scope: Scope, term: Case, constructor: number): Size[] {
  const { shapes } = scope.context.environment.inductive(term.inductive).constructors[constructor];
  const scrutinee = shapes.length === 0 ? undefined : sizeOf(scope, term.scrutinee);
  if (scrutinee?.kind === "absurd") return shapes.map(() => ABSURD);
  if (scrutinee?.recursion.inductive.name !== term.inductive) return [];
  const fields = recursiveFields(scope.context, scrutinee.recursion, constructor);
  return fields.map((recursion) => recursion && { kind: "smaller", recursion });
}

/** A function that has no result is itself a value, which a cast can pass off as a result. */
function across(cast: Cast, size: Size): Size {
  if (size === undefined || size.kind === "absurd") return cast.changesConclusion ? undefined : size;
  const recursion = cast.keeps(size.recursion);
  return recursion && { kind: size.kind, recursion };
}

/** The sizes of what each branch is applied to: the fields of its constructor, and then what the whole is applied to. */
export function branchSizes(scope: Scope, term: Case, args: readonly Term[], given: readonly Size[]): Size[][] {
  const outer = [...args.map((argument) => sizeOf(scope, argument)), ...given];
  const count = outer.findLastIndex((size) => size !== undefined) + 1;
  const passed =
    count === 0 ? [] : Cast.ofArguments(scope.context, term, count).map((cast, at) => across(cast, outer[at]));
  return scope.context.environment.inductive(term.inductive).constructors.map(({ argumentCount }, at) => {
    const fields = fieldSizes(scope, term, at);
    return passed.length === 0
      ? fields
      : [...Array.from({ length: argumentCount }, (_, field) => fields[field]), ...passed];
  });
}

export function mayCall(scope: Scope, { recursion }: Callee, argument: Term): boolean {
  const size = sizeOf(scope, argument);
  return size?.kind === "absurd" || (size?.kind === "smaller" && covers(size.recursion, recursion));
}

/**
 * A function of an inner block may suppose that its argument has the size of the block's first, if every call of it
 * proves that in turn. The block's own guard does not: it lets a cast change the parameters of the argument's type.
 */
export function innerFunction(
  scope: Scope,
  term: Fix,
  args: readonly Term[],
  index: number,
): { given: Size[]; callee?: Callee } {
  const argument = args.at(term.decreasing[term.index]);
  const start = argument && sizeOf(scope, argument);
  const position = term.decreasing[index];
  if (start === undefined) return { given: [] };
  if (start.kind === "absurd") return { given: onlyAt(position, start) };
  const inductive = decreasingType(scope.context.pushFunctions(term), term, index);
  if (typeof inductive === "string") return { given: [] };
  const recursion = relatedRecursion(start.recursion, inductive);
  return { given: onlyAt(position, { kind: start.kind, recursion }), callee: { position, recursion } };
}

function largest(a: Size, b: Size): Size {
  if (a === undefined || b === undefined) return undefined;
  if (a.kind === "absurd") return b;
  if (b.kind === "absurd") return a;
  const recursion = commonRecursion(a.recursion, b.recursion);
  return recursion && { kind: a.kind === b.kind ? a.kind : "no-larger", recursion };
}

function sizeOfCase(scope: Scope, term: Case, args: readonly Term[], given: readonly Size[]): Size {
  const sizes = branchSizes(scope, term, args, given);
  const size = term.branches.reduce<Size>(
    (known, branch, at) => known && largest(known, sizeOf(scope, branch, sizes[at])),
    ABSURD,
  );
  return size === undefined || term.branches.length === 0 ? size : across(Cast.of(scope.context, term), size);
}

/** By induction: the result of a fixpoint is smaller, or no larger, if its body is, supposing that its own calls are. */
function sizeOfFix(scope: Scope, term: Fix, args: readonly Term[]): Size {
  const { type, body } = term.functions[term.index];
  const result = finalInductive(scope.context, type);
  const { given, callee } = innerFunction(scope, term, args, term.index);
  const supposing = (kind: "smaller" | "no-larger"): Size => {
    const size: Size = result && { kind, recursion: plainRecursion(result) };
    const inner = scope.pushAll(functionBinders(term), (at) => (at === term.index ? { size, callee } : {}));
    return sizeOf(inner, body, given);
  };
  const size = supposing("smaller");
  return size?.kind === "no-larger" ? supposing("no-larger") : size;
}

function measure(scope: Scope, term: Term, given: readonly Size[]): Size {
  const { context } = scope;
  const { head, args } = spine(term);
  if (head.kind === "cast") return sizeOf(scope, apply(head.term, args), given);
  if (head.kind === "lambda" && args.length > 0 && isPlain(head)) return sizeOf(scope, betaApply(head, args), given);
  const definition = asDefinition(head, args);
  if (definition !== undefined) return sizeOf(scope.push(definition), definition.body, given);
  if (head.kind === "lambda") {
    return sizeOf(scope.push({ name: head.name, type: head.domain }, { size: given[0] }), head.body, given.slice(1));
  }
  if (head.kind === "case" || head.kind === "fix") {
    const subject = inspectedBy(head, args);
    // What has a size is no constructor.
    if (subject && !sizeOf(scope, subject) && reduceHead(context, head, args)) {
      return sizeOf(scope, headNormalForm(context, term), given);
    }
    return head.kind === "case" ? sizeOfCase(scope, head, args, given) : sizeOfFix(scope, head, args);
  }
  const unfolded = scope.unfold(head, args);
  if (unfolded !== undefined) return sizeOf(...unfolded, given);
  const { size, callee } = scope.factsOf(head);
  if (size === undefined || callee === undefined) return isHole(head) ? ABSURD : size;
  return callee.position < args.length && mayCall(scope, callee, args[callee.position]) ? size : undefined;
}

/** The size of `term`, once it is applied to arguments of the `given` sizes. */
export function sizeOf(scope: Scope, term: Term, given: readonly Size[] = []): Size {
  scope.context.poll();
  if (given.length > 0) return measure(scope, term, given);
  const sizes = scope.answersTo<Size>("size");
  if (!sizes.has(term)) sizes.set(term, measure(scope, term, given));
  return sizes.get(term);
}
