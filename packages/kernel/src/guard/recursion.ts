import { apply } from "../builders.ts";
import { findInductiveInstance } from "../case.ts";
import type { Context } from "../context.ts";
import type { InductiveInfo, Shape } from "../declarations.ts";
import { expandProducts } from "../reduction/normal-forms.ts";
import { lift, occursBound } from "../substitution.ts";
import { telescopeArguments } from "../telescope.ts";
import { type Case, hasExistentials, hasMetas, type Term } from "../term.ts";
import { search, spine } from "../traversal.ts";

/** An inductive type as recursion meets it: when it is nested, some of its parameters lead back to the outer type. */
export interface Recursion {
  readonly inductive: InductiveInfo;
  readonly parameters: readonly (Recursion | undefined)[];
}

export const plainRecursion = (inductive: InductiveInfo): Recursion => ({ inductive, parameters: [] });

/** How another type is met, given that `known` is being traversed. */
export function relatedRecursion(known: Recursion, inductive: InductiveInfo): Recursion {
  return { inductive, parameters: known.inductive.block.includes(inductive.name) ? known.parameters : [] };
}

function follow(context: Context, from: Recursion, shape: Shape): Recursion | undefined {
  const { environment } = context;
  switch (shape.kind) {
    case "other":
      return undefined;
    case "parameter":
      return from.parameters[shape.index];
    case "member":
      return { inductive: environment.inductive(from.inductive.block[shape.index]), parameters: from.parameters };
    case "nested": {
      const parameters = shape.parameters.map((parameter) => follow(context, from, parameter));
      return { inductive: environment.inductive(shape.inductive), parameters };
    }
  }
}

/** For each argument of a constructor, how recursion goes on in it, if it does. */
export function recursiveFields(context: Context, from: Recursion, constructor: number): (Recursion | undefined)[] {
  return from.inductive.constructors[constructor].shapes.map((shape) => follow(context, from, shape));
}

/** What two ways to meet a type have in common. */
export function commonRecursion(a: Recursion | undefined, b: Recursion | undefined): Recursion | undefined {
  if (a === undefined || b === undefined || a.inductive.name !== b.inductive.name) return undefined;
  return { inductive: a.inductive, parameters: a.parameters.map((own, at) => commonRecursion(own, b.parameters[at])) };
}

/**
 * Whether the branches of a case analysis return the very type that it returns, as far as recursion can see. Otherwise
 * an equation between types could disguise a term of one as a subterm of the other.
 */
export function keepsType(context: Context, { inductive, predicate }: Case, recursion: Recursion): boolean {
  const { indices } = context.environment.inductive(inductive);
  if (indices.length === 0) return true;
  // Only reduction follows, which never looks at the types of binders.
  let inner = context.pushAll(indices);
  let indexCount = indices.length;
  let result = apply(lift(predicate, indexCount), telescopeArguments(indices));
  let depth = 0;
  for (;;) {
    const { binders, body } = expandProducts(inner, result);
    inner = inner.pushAll(binders);
    depth += binders.length;
    result = body;
    if (result.kind !== "lambda") break;
    inner = inner.push({ name: result.name, type: result.domain });
    indexCount++;
    result = result.body;
  }
  const varies = (term: Term): boolean => occursBound(term, depth, indexCount);
  const instance = findInductiveInstance(inner, result);
  if (instance === undefined) return !varies(result);
  return instance.parameters.every((parameter, at) => recursion.parameters[at] === undefined || !varies(parameter));
}

export function isHole(term: Term): boolean {
  return term.kind === "meta" || term.kind === "existential";
}

/** The functions of the block under check, as de Bruijn levels, which stay the same under binders. */
export class Calls {
  constructor(
    private readonly firstLevel: number,
    private readonly count: number,
  ) {}

  /** The position in the block of the function that `head` is. */
  callee(context: Context, head: Term): number | undefined {
    if (head.kind !== "bound") return undefined;
    const position = context.depth - 1 - head.index - this.firstLevel;
    return position >= 0 && position < this.count ? position : undefined;
  }

  /** What a hole is applied to is not yet a call. */
  occurIn(context: Context, term: Term): boolean {
    const index = context.depth - this.firstLevel - this.count;
    if (!hasMetas(term) && !hasExistentials(term)) return occursBound(term, index, this.count);
    return search(term, (subterm, depth) => {
      if (isHole(spine(subterm).head)) return false;
      return subterm.kind === "bound" ? occursBound(subterm, index + depth, this.count) : undefined;
    });
  }
}
