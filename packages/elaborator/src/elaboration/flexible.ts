// The equations of unification in which one side, at least, has an unknown at its head.
import {
  apply,
  equalTerms,
  type Existential,
  familyOf,
  hasExistentials,
  hasMetas,
  makeLambda,
  normalForm,
  spine,
  substituteInOrder,
  type Term,
  transform,
} from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { definitionOf } from "../reduction/opacity.ts";
import { headBetaIota, normalBetaIotaThroughout } from "../reduction/rules.ts";
import { variableName } from "../terms/fresh-names.ts";
import { abstractTerm, occursIn } from "../terms/occurrences.ts";
import { etaContract, type Spine } from "../terms/structure.ts";
import { typeOf } from "../terms/typing.ts";
import { assign, FORBIDDEN, isVariable, mentionsExistential, reachOf } from "./assignment.ts";
import {
  amendExistential,
  existentialDeclaration,
  existentialType,
  instantiate,
  openExistentials,
  type Relation,
  solveExistential,
} from "./existentials.ts";
import { lowerSort } from "./sorts.ts";
import { postpone, tentatively, type Unifier } from "./unifier.ts";

/** An unknown with its arguments. */
interface Flexible extends Spine {
  readonly head: Existential;
}

/** One way to read an equation: an unknown, and what it must be. */
export interface Side {
  readonly unknown: Flexible;
  readonly value: Term;
  /** Relates two terms that take the places of these two. */
  readonly relate: (unknown: Term, value: Term) => boolean;
}

/** Whether the instance is made of distinct variables, so that a term can be read through it in one way only. */
function isInvertible(scope: Scope, { id, instance }: Existential): boolean {
  const { context } = existentialDeclaration(scope, id);
  const seen = new Set<number | string>();
  return instance.every((value) => {
    if (value === FORBIDDEN) return true;
    const key =
      value.kind === "bound"
        ? value.index
        : value.kind === "variable" && !context.variable(value.name)
          ? value.name
          : undefined;
    return key !== undefined && seen.size < seen.add(key).size;
  });
}

/** The unknown that is better solved comes first: without arguments, invertible, with more in reach, younger. */
export function sidesOf(unifier: Unifier, scope: Scope, relation: Relation, left: Term, right: Term): Side[] {
  const sides: Side[] = [];
  const [first, second] = [spine(left), spine(right)];
  if (unifier.isUnknown(first.head))
    sides.push({ unknown: first as Flexible, value: right, relate: (a, b) => unifier.relate(scope, relation, a, b) });
  if (unifier.isUnknown(second.head))
    sides.push({ unknown: second as Flexible, value: left, relate: (a, b) => unifier.relate(scope, relation, b, a) });
  return sides.sort(
    ({ unknown: a }, { unknown: b }) =>
      a.args.length - b.args.length ||
      Number(isInvertible(scope, b.head)) - Number(isInvertible(scope, a.head)) ||
      reachOf(scope, b.head) - reachOf(scope, a.head) ||
      b.head.id - a.head.id,
  );
}

/** Both terms are instantiated. */
export function relateFlexible(unifier: Unifier, scope: Scope, relation: Relation, left: Term, right: Term): boolean {
  const sides = sidesOf(unifier, scope, relation, left, right);
  const later = (): boolean => postpone(scope, unifier, relation, left, right);
  const [first] = sides;
  const second = sides.at(1);
  if (second?.unknown.head.id === first.unknown.head.id) {
    const [a, b] = [first.unknown, second.unknown];
    const isSame = (): boolean => unifier.equateAll(scope, a.args, b.args) && unifier.reconcile(scope, a.head, b.head);
    return tentatively(scope, isSame) || later();
  }
  const free = sides.filter(({ unknown }) => !existentialDeclaration(scope, unknown.head.id).choices);
  // Between two unknowns, a solution that restricts neither is the most general.
  if (second && free.some((side) => solvePattern(unifier, scope, side, false) === "solved")) return true;
  if (free.length === 0) return narrowChoices(scope, first, later);
  let mayWait = false;
  for (const side of free) {
    const outcome = solvePattern(unifier, scope, side, true);
    if (outcome === "solved") return true;
    mayWait ||= outcome === "undecided";
  }
  if (!mayWait) return false;
  const { unknown, value } = first;
  if (second || unknown.args.length === 0) return later();
  const other = spine(value);
  if (other.head.kind === "lambda")
    return tentatively(scope, () => unifier.expand(scope, other, apply(unknown.head, unknown.args))) || later();
  // The name of a definition is kept while it is there. Any other guess waits until nothing else is known.
  const isDefined = definitionOf(scope.context, other.head) !== undefined;
  return (isDefined && tentatively(scope, () => unifier.approximate(scope, unknown, other))) || later();
}

type Outcome = "solved" | "impossible" | "undecided";

/** Solves `?f x1 … xn = value` where the arguments are distinct variables, so that no solution is more general. */
function solvePattern(unifier: Unifier, scope: Scope, side: Side, restricts: boolean): Outcome {
  const { head, args } = side.unknown;
  const value = headBetaIota(scope, side.value);
  // A redex may hide the very unknown, or another.
  if (value !== side.value && unifier.isUnknown(spine(value).head))
    return tentatively(scope, () => side.relate(apply(head, args), value)) ? "solved" : "impossible";
  if (!isPattern(scope, side.unknown, value)) return "undecided";
  const outcome = solveBy(unifier, scope, head, abstractOver(scope, args, value), restricts);
  if (outcome !== "undecided" || !restricts) return outcome;
  // What is out of reach may vanish with reduction.
  let reduced = value;
  const { mayUnfold } = unifier.options;
  for (const reduce of mayUnfold ? [normalBetaIotaThroughout] : [normalBetaIotaThroughout, normalise]) {
    const next = instantiate(scope, reduce(scope, reduced));
    if (equalTerms(next, reduced)) continue;
    reduced = next;
    if (unifier.isUnknown(spine(reduced).head))
      return tentatively(scope, () => side.relate(apply(head, args), reduced)) ? "solved" : "impossible";
    const again = solveBy(unifier, scope, head, abstractOver(scope, args, reduced), true);
    if (again !== "undecided") return again;
  }
  const mayChange =
    head.instance.some(hasExistentials) || (hasExistentials(reduced) && isSettledPartInReach(scope, side, reduced));
  return mayChange ? "undecided" : "impossible";
}

/** Whether the unknown can reach all those parts of a normal form that no solution of its holes can remove. */
function isSettledPartInReach(scope: Scope, { unknown: { head, args } }: Side, value: Term): boolean {
  if (mentionsExistential(value, head.id)) return false;
  const settled = transform(value, (part) => {
    if (!hasExistentials(part)) return part;
    const { kind } = spine(part).head;
    return kind === "existential" || kind === "case" || kind === "fix" ? FORBIDDEN : undefined;
  });
  const before = scope.workspace.state;
  const isInReach = assign(scope, head, abstractOver(scope, args, settled), { mayRestrict: () => true });
  scope.workspace.state = before;
  return isInReach;
}

const normalise = ({ context }: Scope, term: Term): Term => normalForm(context, term);

function isPattern(scope: Scope, { head, args }: Flexible, value: Term): boolean {
  if (args.length === 0) return true;
  const { context } = existentialDeclaration(scope, head.id);
  const isInReach = (argument: Term): boolean =>
    (argument.kind === "variable" && context.variable(argument.name) !== undefined) ||
    head.instance.some((known) => known !== FORBIDDEN && equalTerms(known, argument));
  return args.every((argument, position) => {
    if (!isVariable(argument) || definitionOf(scope.context, argument)) return false;
    const isRepeated = args.some((other, at) => at < position && equalTerms(other, argument));
    return !(isRepeated || isInReach(argument)) || !mayOccur(scope, argument, value);
  });
}

/** A named variable is not written in the holes that may use it. */
function mayOccur(scope: Scope, variable: Term, term: Term): boolean {
  if (occursIn(variable, term)) return true;
  if (variable.kind !== "variable") return false;
  return openExistentials(scope, term).some(({ id }) =>
    existentialDeclaration(scope, id).context.variable(variable.name),
  );
}

/** The function that gives `value` for these arguments, without the abstractions that η removes. */
export function abstractOver(scope: Scope, args: readonly Term[], value: Term): Term {
  return args.reduceRight((body, argument) => {
    const abstracted = abstractTerm(argument, body);
    const name = variableName(scope, argument);
    return etaContract(abstracted) ?? makeLambda(name ?? "x", instantiate(scope, typeOf(scope, argument)), abstracted);
  }, value);
}

/** "undecided" means that the value is out of the unknown's reach as it is written. A failure changes nothing. */
function solveBy(unifier: Unifier, scope: Scope, unknown: Existential, value: Term, restricts: boolean): Outcome {
  const { workspace } = scope;
  const before = workspace.state;
  const { isFrozen } = unifier.options;
  const isAssigned = assign(scope, unknown, value, { mayRestrict: (id) => restricts && !isFrozen?.(id) });
  if (isAssigned && hasRightType(unifier, scope, unknown, value)) return "solved";
  workspace.state = before;
  return isAssigned ? "impossible" : "undecided";
}

function hasRightType(unifier: Unifier, scope: Scope, unknown: Existential, value: Term): boolean {
  const expected = existentialType(scope, unknown);
  const family = familyOf(expected);
  if (hasMetas(value) || (family === "Type" && !unifier.options.mayUnfold)) return true;
  // A term may be ill typed while an equation that it needs is postponed.
  const actual = scope.workspace.attempt<Term | undefined>(
    () => typeOf(scope, value),
    () => undefined,
  );
  if (!actual) return true;
  if (tentatively(scope, () => unifier.forTypes(scope).relate(scope, "subtype", actual, expected))) return true;
  return lowerSort(scope, value, expected);
}

/** Keeps the choices of an unknown that can satisfy an equation. If several can, the equation waits. */
function narrowChoices(scope: Scope, { unknown, value, relate }: Side, later: () => boolean): boolean {
  const { workspace } = scope;
  const { id, instance } = unknown.head;
  const { choices = [] } = existentialDeclaration(scope, id);
  const before = workspace.state;
  const fits = (choice: Term): boolean => {
    solveExistential(scope, id, choice);
    return relate(apply(substituteInOrder(choice, instance), unknown.args), value);
  };
  const left = choices.filter((choice) => {
    const isPossible = fits(choice);
    workspace.state = before;
    return isPossible;
  });
  if (left.length < 2) return left.length === 1 && fits(left[0]);
  if (left.length < choices.length) amendExistential(scope, id, { choices: left });
  return later();
}
