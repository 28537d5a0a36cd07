import { apply, PROP } from "../builders.ts";
import { type Context, contextUnder } from "../context.ts";
import type { InductiveInfo, Shape } from "../declarations.ts";
import { headNormalForm } from "../reduction/normal-forms.ts";
import { lift, occursBound } from "../substitution.ts";
import { telescopeArguments } from "../telescope.ts";
import { type Case, hasExistentials, hasMetas, type Term } from "../term.ts";
import { forEachChild, spine, transform } from "../traversal.ts";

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

/** Whether `known` says of a type all that `wanted` does. */
export function covers(known: Recursion | undefined, wanted: Recursion | undefined): boolean {
  if (wanted === undefined) return true;
  if (known?.inductive.name !== wanted.inductive.name) return false;
  return wanted.parameters.every((parameter, at) => covers(known.parameters[at], parameter));
}

/**
 * A case analysis on an indexed family is a cast: its branches have other types than its result. An equation can make
 * `False->T` into `T`, so a fact about a type crosses a cast only where the predicate itself spells that type out.
 */
export class Cast {
  /** What the type ends in, under its products and abstractions. */
  private readonly conclusion: Term;

  /** The variables from `level` on are bound by the predicate. */
  private constructor(
    private readonly context: Context,
    type: Term,
    private readonly level: number,
  ) {
    let body = headNormalForm(context, type);
    for (; body.kind === "product" || body.kind === "lambda"; body = headNormalForm(this.context, body.body)) {
      this.context = contextUnder(this.context, body);
    }
    this.conclusion = body;
  }

  static of(context: Context, { inductive, predicate }: Case): Cast {
    const { indices } = context.environment.inductive(inductive);
    // Without indices nothing is cast, as if the predicate were a constant.
    if (indices.length === 0) return new Cast(context, PROP, context.depth);
    // Only reduction follows, which never looks at the types of binders.
    const result = apply(lift(predicate, indices.length), telescopeArguments(indices));
    return new Cast(context.pushAll(indices), result, context.depth);
  }

  /** The casts of the first arguments that a case analysis takes, which cross the other way, into its branches. */
  static ofArguments(context: Context, { inductive, predicate }: Case, count: number): Cast[] {
    const isCast = context.environment.inductive(inductive).indices.length > 0;
    const casts: Cast[] = [];
    let [inner, rest] = [context, headNormalForm(context, predicate)];
    while (casts.length < count && (rest.kind === "product" || rest.kind === "lambda")) {
      if (rest.kind === "product") casts.push(new Cast(inner, isCast ? rest.domain : PROP, context.depth));
      inner = contextUnder(inner, rest);
      rest = headNormalForm(inner, rest.body);
    }
    return casts;
  }

  /** Whether the type may end in one thing before the cast, and in another after it. */
  get changesConclusion(): boolean {
    const { conclusion, context, level } = this;
    return spine(conclusion).head.kind !== "inductive" && occursBound(conclusion, 0, context.depth - level);
  }

  /** The part of `recursion` that holds on both sides. */
  keeps(recursion: Recursion): Recursion | undefined {
    const { head, args } = spine(this.conclusion);
    if (head.kind !== "inductive") return this.changesConclusion ? undefined : recursion;
    const parameters = recursion.parameters.map(
      (parameter, at) => parameter && args[at] && new Cast(this.context, args[at], this.level).keeps(parameter),
    );
    return head.name === recursion.inductive.name ? { inductive: recursion.inductive, parameters } : undefined;
  }
}

export function isHole(term: Term): boolean {
  return term.kind === "meta" || term.kind === "existential";
}

/** Finds the variables that are bound from `level` on, in time linear in the number of distinct subterms. */
export class Occurrences {
  private readonly ranges: Map<Term, number>[] = [];

  constructor(readonly level: number) {}

  /** Whether a variable of a level below `end` occurs. What a hole is applied to does not count. */
  occurIn(context: Context, term: Term, end: number): boolean {
    const count = context.depth - this.level;
    const open: number[] = [];
    const enter = (node: Term, depth: number): Term | undefined =>
      this.rangeOf(node, count + depth) === undefined ? void open.push(count + depth) : node;
    transform(term, enter, (node) => {
      const own = open.pop() as number;
      let range = 0;
      forEachChild(node, (child, binders) => {
        range = Math.max(range, (this.rangeOf(child, own + binders) as number) - binders);
      });
      (this.ranges[own] ??= new Map()).set(node, range);
      return node;
    });
    return (this.rangeOf(term, count) as number) > context.depth - end;
  }

  /** The range that a term has if only its first `count` indices count, when that is known. */
  private rangeOf(term: Term, count: number): number | undefined {
    if (term.range <= count && !hasMetas(term) && !hasExistentials(term)) return term.range;
    return term.kind === "bound" || isHole(spine(term).head) ? 0 : this.ranges[count]?.get(term);
  }
}
