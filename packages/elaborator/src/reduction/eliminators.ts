// Which definitions `Simpl` may unfold, and into what. A body is run once on unknown arguments, until it has to look at one.

import {
  apply,
  type Binder,
  type Case,
  type CoFix,
  Context,
  type Environment,
  equalTerms,
  type Fix,
  lambdaOver,
  lift,
  makeBound,
  makeConstant,
  makeVariable,
  type Name,
  occursBound,
  selectFunction,
  spine,
  stripCasts,
  substituteInOrder,
  type Telescope,
  type Term,
} from "@bantam/kernel";
import { nameBeside } from "../terms/fresh-names.ts";
import { boundVariables, etaContract } from "../terms/structure.ts";
import { definitionOf } from "./opacity.ts";
import { contractBinder, decreasingPosition, stepRepeatedly } from "./steps.ts";

interface Inspection {
  /** How many arguments the definition takes before it looks at one. The terms below lie under as many binders. */
  readonly arity: number;
  /** The argument that must be a constructor. It may come after those. */
  readonly position: number;
  /** What the case or the fixpoint is applied to. */
  readonly args: readonly Term[];
  /** How many parameters it was written with, which is more if the last ones are just handed on. */
  readonly writtenArity: number;
}

/** A definition that is a case analysis of one of its arguments. */
interface CaseEliminator extends Inspection {
  readonly kind: "case";
  readonly analysis: Case;
}

/** A definition that is a fixpoint on some of its arguments. */
interface RecursiveEliminator extends Inspection {
  readonly kind: "fix";
  /** The body of the fixpoint, where recursive calls go through definitions. */
  readonly unfolded: Term;
}

export type Eliminator = CaseEliminator | RecursiveEliminator;

/** As in `[a,b,c](f b a c)`: its last parameter is handed on in place, and the others are not. */
export const isReordered = ({ arity, writtenArity, args }: Eliminator): boolean =>
  arity < writtenArity && args.length > 0;

/** The definition of a head that lies under `depth` binders more than the context has. */
export function definitionUnder(context: Context, depth: number, head: Term): Term | undefined {
  if (head.kind !== "bound") return definitionOf(context, head);
  const body = head.index < depth ? undefined : definitionOf(context, makeBound(head.index - depth));
  return body && lift(body, depth);
}

/** A definition as a function of its parameters. */
interface Opened extends Telescope {
  /** The last other definition that it went through, with its arguments. */
  readonly delegate: Term | undefined;
}

/** Takes β, δ and ζ steps at the head and goes under abstractions, for as long as either is possible. */
function open(context: Context, depth: number, definition: Term): Opened {
  const binders: Binder[] = [];
  let delegate: Term | undefined;
  for (let term = definition; ; ) {
    const { head, args } = stepRepeatedly(contractBinder, term);
    if (head.kind === "lambda") {
      binders.push({ name: head.name, type: head.domain });
      delegate &&= apply(lift(delegate, 1), [makeBound(0)]);
      term = head.body;
      continue;
    }
    const body = definitionUnder(context, depth + binders.length, head);
    if (!body) return { binders, body: apply(head, args), delegate };
    context.poll();
    delegate = apply(head, args);
    term = apply(body, args);
  }
}

/** Drops the last parameters where they are merely handed on, so that a call may leave them out. */
function withoutEta({ binders, body }: Telescope): Telescope {
  const shorter = binders.length > 0 ? etaContract(body) : undefined;
  return shorter ? withoutEta({ binders: binders.slice(0, -1), body: shorter }) : { binders, body };
}

/** Which of the `arity` parameters a term is, counting from the first. */
function parameterPosition(term: Term, arity: number): number | undefined {
  return term.kind === "bound" && term.index < arity ? arity - 1 - term.index : undefined;
}

/**
 * The parameters that a fixpoint is applied to, if a recursive call can be written by changing just those.
 * For that they are distinct, and neither the fixpoint nor the type of another parameter mentions them.
 */
function varyingParameters(binders: readonly Binder[], fix: Fix, args: readonly Term[]): number[] | undefined {
  const varying: number[] = [];
  for (const argument of args) {
    const position = parameterPosition(argument, binders.length);
    if (position === undefined || varying.includes(position)) return undefined;
    varying.push(position);
  }
  const mentions = (term: Term, depth: number): boolean =>
    varying.some((position) => position < depth && occursBound(term, depth - 1 - position));
  if (mentions(fix, binders.length)) return undefined;
  return binders.some(({ type }, at) => !varying.includes(at) && mentions(type, at)) ? undefined : varying;
}

/** Under the parameters: the function of the varying ones that calls `reference` with the others unchanged. */
function callThrough(reference: Term, binders: readonly Binder[], varying: readonly number[]): Term {
  const arity = binders.length;
  const parameters = (bound: number): Term[] =>
    boundVariables(arity, bound).map((parameter, position) => {
      const at = varying.indexOf(position);
      return at >= 0 && at < bound ? makeBound(bound - 1 - at) : parameter;
    });
  const abstracted = varying.map((position, at): Binder => {
    const type = lift(binders[position].type, arity + at, position);
    return { name: "x", type: substituteInOrder(type, parameters(at).slice(0, position)) };
  });
  return lambdaOver(abstracted, apply(lift(reference, arity + varying.length), parameters(varying.length)));
}

/** The definition that stands beside `reference` under the name of a function of a block, if there is one. */
function namesake(context: Context, reference: Term, name: Name): { reference: Term; body: Term } | undefined {
  if (name === undefined) return undefined;
  if (reference.kind !== "constant") {
    const body = context.variable(name)?.value;
    return body && { reference: makeVariable(name), body };
  }
  const fullName = nameBeside(reference.name, name);
  const body = context.environment.findConstant(fullName)?.body;
  return body && { reference: makeConstant(fullName), body };
}

/** The body of a fixpoint, calling `reference` for itself, and for each other function the definition of its name. */
function unfoldThrough(
  context: Context,
  reference: Term,
  { binders, body }: Telescope,
  fix: Fix,
  varying: number[],
): Term {
  const calls = fix.functions.map(({ name }, index) => {
    if (index === fix.index) return callThrough(reference, binders, varying);
    const member = selectFunction(fix, index);
    const sibling = namesake(context, reference, name);
    if (!sibling) return member;
    const other = withoutEta(open(context, 0, sibling.body));
    const isMember = other.binders.length === binders.length && equalTerms(other.body, apply(member, spine(body).args));
    return isMember ? callThrough(sibling.reference, other.binders, varying) : member;
  });
  return substituteInOrder(fix.functions[fix.index].body, calls);
}

/** The other functions of a mutual block have names only beside the definition that holds it, so all calls go there. */
function unfoldAsDelegate(context: Context, depth: number, delegate: Term): Term | undefined {
  const { head, args } = spine(delegate);
  const holder = eliminatorOf(context, depth, head);
  if (holder?.kind !== "fix" || isReordered(holder) || args.length < holder.arity) return undefined;
  return substituteInOrder(holder.unfolded, args.slice(0, holder.arity));
}

function analyse(context: Context, depth: number, reference: Term): Eliminator | undefined {
  const definition = definitionUnder(context, depth, reference);
  if (!definition) return undefined;
  const opened = open(context, depth, definition);
  const shortest = withoutEta(opened);
  const arity = shortest.binders.length;
  const { head, args } = spine(shortest.body);
  const writtenArity = opened.binders.length;
  if (head.kind === "case") {
    const position = parameterPosition(head.scrutinee, arity);
    return position === undefined ? undefined : { kind: "case", arity, position, args, writtenArity, analysis: head };
  }
  if (head.kind !== "fix") return undefined;
  const varying = varyingParameters(shortest.binders, head, args);
  if (!varying) return undefined;
  const decreasing = decreasingPosition(head);
  const position = varying[decreasing] ?? arity + decreasing - varying.length;
  const { delegate, binders } = opened;
  const delegated =
    head.functions.length > 1 && delegate && unfoldAsDelegate(context, depth + binders.length, delegate);
  const unfolded = delegated
    ? lift(delegated, arity - binders.length)
    : unfoldThrough(context, reference, shortest, head, varying);
  return { kind: "fix", arity, position, args, writtenArity, unfolded };
}

const eliminatorsOfConstants = new WeakMap<Environment, Map<string, Eliminator | undefined>>();

/** How a definition looks at its arguments, if it does. `Opaque` does not hide the definitions that it is made of. */
export function eliminatorOf(context: Context, depth: number, reference: Term): Eliminator | undefined {
  if (reference.kind !== "constant") return analyse(context, depth, reference);
  const { environment, poll } = context;
  let known = eliminatorsOfConstants.get(environment);
  if (!known) eliminatorsOfConstants.set(environment, (known = new Map()));
  const found = known.get(reference.name);
  if (found || known.has(reference.name)) return found;
  const eliminator = analyse(Context.of(environment, poll), 0, reference);
  known.set(reference.name, eliminator);
  return eliminator;
}

/** The body of the co-fixpoint that `reference` is defined as, calling by name each function that has a definition. */
export function unfoldCoFixThrough(context: Context, reference: Term, cofix: CoFix): Term {
  const calls = cofix.functions.map(({ name }, index) => {
    const member = selectFunction(cofix, index);
    const sibling = namesake(context, reference, name);
    return sibling && equalTerms(stripCasts(sibling.body), member) ? sibling.reference : member;
  });
  return substituteInOrder(cofix.functions[cofix.index].body, calls);
}
