// `Simpl` unfolds a definition only to take an ι step inside it. This module finds the definitions where that can
// happen, and how to write their recursive calls with the definition's name instead of a `Fix`.

import {
  apply,
  type Binder,
  type CoFix,
  type ConstantInfo,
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
  substituteInOrder,
  type Term,
} from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { nameBeside } from "../terms/fresh-names.ts";
import { under } from "../terms/structure.ts";
import { definitionOf } from "./opacity.ts";
import { reduceHead, type Rules } from "./rules.ts";
import { decreasingPosition } from "./steps.ts";

/** `[binders](Fix xi … xj)`, where the `x` are distinct binders that the fixpoint does not mention. */
export interface RecursiveEliminator {
  readonly kind: "fix";
  /** The argument of the definition that must be a constructor. */
  readonly position: number;
  readonly binders: readonly Binder[];
  /** The position among the binders of each argument that the fixpoint is applied to. */
  readonly passed: readonly number[];
  readonly fix: Fix;
}

export type Eliminator =
  | RecursiveEliminator
  /** `[binders](Cases x of … end …)`, where `x` is the binder at `position`. */
  | { readonly kind: "case"; readonly position: number; readonly arity: number }
  | { readonly kind: "none" };

const NONE: Eliminator = { kind: "none" };

/** What exposes the `Fix` or the `Cases` of a definition. */
export const EXPOSING_RULES: Rules = { beta: true, zeta: true, delta: true, eta: true };

function positionAmong(binders: readonly Binder[], term: Term): number | undefined {
  return term.kind === "bound" && term.index < binders.length ? binders.length - 1 - term.index : undefined;
}

function recursiveEliminator(binders: readonly Binder[], fix: Fix, args: readonly Term[]): Eliminator {
  const passed = args.flatMap((argument) => positionAmong(binders, argument) ?? []);
  if (new Set(passed).size !== args.length) return NONE;
  if (passed.some((position) => occursBound(fix, binders.length - 1 - position))) return NONE;
  const decreasing = decreasingPosition(fix);
  const position = decreasing < passed.length ? passed[decreasing] : binders.length + decreasing - passed.length;
  return { kind: "fix", position, binders, passed, fix };
}

function analyse(scope: Scope, body: Term, binders: readonly Binder[] = []): Eliminator {
  const exposed = reduceHead(scope, { ...EXPOSING_RULES, eta: false }, body);
  if (exposed.kind === "lambda") {
    const contracted = reduceHead(scope, EXPOSING_RULES, exposed);
    // An abstraction that η turns into an application is not looked into.
    if (contracted.kind === "application") return NONE;
    if (contracted.kind !== "lambda") return analyse(scope, contracted, binders);
    const binder = { name: contracted.name, type: contracted.domain };
    return analyse(under(scope, binder), contracted.body, [...binders, binder]);
  }
  const { head, args } = spine(exposed);
  if (head.kind === "fix") return recursiveEliminator(binders, head, args);
  const position = head.kind === "case" ? positionAmong(binders, head.scrutinee) : undefined;
  return position === undefined ? NONE : { kind: "case", position, arity: binders.length };
}

/** The analysis of a constant is a function of its declaration, which never changes. */
const analysed = new WeakMap<ConstantInfo, Eliminator>();

/** What kind of eliminator `reference`, defined as `body`, is. */
export function eliminatorOf(scope: Scope, reference: Term, body: Term): Eliminator {
  if (reference.kind !== "constant") return analyse(scope, body);
  const declaration = scope.context.environment.constant(reference.name);
  let eliminator = analysed.get(declaration);
  if (!eliminator) {
    eliminator = analyse(scope, body);
    analysed.set(declaration, eliminator);
  }
  return eliminator;
}

/** The definition that bears the name of a function of a block, next to `reference`. */
function namesake(scope: Scope, reference: Term, name: Name): { term: Term; body: Term } | undefined {
  if (name === undefined) return undefined;
  const { context } = scope;
  const term = reference.kind === "constant" ? makeConstant(nameBeside(reference.name, name)) : makeVariable(name);
  const body =
    term.kind === "constant" ? context.environment.findConstant(term.name)?.body : definitionOf(context, term);
  return body && { term, body };
}

/** The definition that stands to function `index` of the block as `reference` stands to its own. */
function siblingOf(scope: Scope, reference: Term, eliminator: RecursiveEliminator, index: number): Term | undefined {
  const { fix, binders, passed } = eliminator;
  if (index === fix.index) return reference;
  const candidate = namesake(scope, reference, fix.functions[index].name);
  const other = candidate && eliminatorOf(scope, candidate.term, candidate.body);
  const isSibling =
    other?.kind === "fix" &&
    other.binders.length === binders.length &&
    other.passed.join() === passed.join() &&
    equalTerms(other.fix, selectFunction(fix, index));
  return isSibling ? candidate?.term : undefined;
}

/** `[xi … xj](definition a1 … an)`, where the `x` replace the arguments that are passed on to the fixpoint. */
function standIn(definition: Term, { binders, passed }: RecursiveEliminator, args: readonly Term[]): Term {
  const argumentsUnder = (depth: number, count: number): Term[] =>
    args.slice(0, count).map((argument, position) => {
      const rank = passed.indexOf(position);
      return rank >= 0 && rank < depth ? makeBound(depth - 1 - rank) : lift(argument, depth);
    });
  const abstracted = passed.map((position, depth) => ({
    name: "x",
    type: substituteInOrder(lift(binders[position].type, depth, position), argumentsUnder(depth, position)),
  }));
  return lambdaOver(abstracted, apply(definition, argumentsUnder(passed.length, binders.length)));
}

/** Unfolds `fix`, which `(reference args)` reduces to, naming its recursive calls wherever a definition does. */
export function unfoldFixNamed(
  scope: Scope,
  reference: Term,
  eliminator: RecursiveEliminator,
  args: readonly Term[],
  fix: Fix,
): Term {
  const calls = fix.functions.map((_, index) => {
    const definition = siblingOf(scope, reference, eliminator, index);
    return definition ? standIn(definition, eliminator, args) : selectFunction(fix, index);
  });
  return substituteInOrder(fix.functions[fix.index].body, calls);
}

/** Likewise for the co-fixpoint that is the body of the constant `reference`. */
export function unfoldCoFixNamed(scope: Scope, reference: Term, cofix: CoFix): Term {
  const { functions, index } = cofix;
  const calls = functions.map(({ name }, position) => {
    const anonymous = selectFunction(cofix, position);
    const candidate = namesake(scope, reference, name);
    return candidate && equalTerms(candidate.body, anonymous) ? candidate.term : anonymous;
  });
  return substituteInOrder(functions[index].body, calls);
}
