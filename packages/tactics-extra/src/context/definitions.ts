// `pose`, `set` and `remember`.
import {
  abstractTermInVariable,
  checkedType,
  Clause,
  type Goal,
  type Hypothesis,
  hypotheses,
  hypothesis,
  initialOf,
  makeCast,
  makeLet,
  makeVariable,
  occursBound,
  occursIn,
  refreshGoal,
  Refusal,
  roles,
  showTerm,
  substitute,
  type Tactic,
  type Term,
} from "@bantam/sdk";
import { newGoal, type ClausePlace, placeOf, positionOf, proveFrom } from "@bantam/sdk/dialect";
import { freshHypothesisName, introDefinition, isHypothesis } from "@bantam/tactics-core/parts";
import { abstractOccurrences } from "./abstraction.ts";
import { fitToSubterm, type OpenTerm, settle } from "./instances.ts";
import type { Naming } from "./pattern.ts";

export interface Definition {
  readonly name: string;
  readonly value: Term;
  readonly type: Term;
}

/** The hypothesis with a name for the chosen occurrences of its value, if there are any. */
function abbreviateIn(
  goal: Goal,
  original: Hypothesis,
  place: ClausePlace,
  { name, value: term }: Definition,
): Hypothesis | undefined {
  const { part, occurrences } = place;
  // An application may occur with more arguments, but never without its own last one.
  const trace = term.kind === "application" ? term.args[term.args.length - 1] : term;
  if (place.isImplied && !occursIn(trace, original.type) && !(original.value && occursIn(trace, original.value)))
    return undefined;
  const within = (whole: Term, skipped: ClausePlace["part"]): Term =>
    part === skipped ? whole : abstractOccurrences(goal, term, whole, occurrences);
  const { type, value } =
    part === "both" && occurrences.length > 0
      ? abstractTermInVariable(term, original, occurrences, goal.workspace.poll)
      : { type: within(original.type, "value"), value: original.value && within(original.value, "type") };
  if (!occursBound(type, 0) && !(value && occursBound(value, 0))) return undefined;
  const named = (body: Term): Term => substitute(body, [makeVariable(name)]);
  return { name: original.name, type: named(type), value: value && named(value) };
}

/** Adds a local definition, just above the first hypothesis in which its name replaces its value. */
export function define(goal: Goal, definition: Definition, places: readonly ClausePlace[]): Goal {
  const { name, value, type } = definition;
  if (isHypothesis(goal, name)) throw new Refusal(`The variable ${name} is already declared.`);
  const changed = new Map<string, Hypothesis>();
  let body = goal.conclusion;
  for (const place of places) {
    if (place.hypothesis === undefined) {
      body = abstractOccurrences(goal, value, goal.conclusion, place.occurrences);
      continue;
    }
    const original = changed.get(place.hypothesis) ?? hypothesis(goal, place.hypothesis);
    const abbreviated = abbreviateIn(goal, original, place, definition);
    if (abbreviated) changed.set(original.name, abbreviated);
  }
  return introDefinition(goal, name, makeLet(name, value, type, body), changed);
}

/** Like `define`, but the variable loses its value, and an equation just below it says what that was. */
export function remember(
  goal: Goal,
  definition: Definition,
  places: readonly ClausePlace[],
  naming: Naming,
  variableSide: "left" | "right",
): Goal {
  const { name, value, type } = definition;
  const defined = define(goal, definition, places);
  const label = naming.kind === "name" ? naming.name : freshHypothesisName(defined, naming.base ?? `Heq${name}`);
  if (isHypothesis(defined, label)) throw new Refusal(`${label} is already used.`);
  const sides = variableSide === "left" ? [makeVariable(name), value] : [value, makeVariable(name)];
  const equation = { name: label, type: roles.equality.type.term(goal, type, ...sides) };
  const position = positionOf(defined, name);
  const all = hypotheses(defined);
  const context = defined.context.withVariables(all.toSpliced(position, 1, { name, type }, equation));
  const result = newGoal({ workspace: goal.workspace, context }, defined.conclusion);
  const changed = all
    .slice(position + 1)
    .filter((each) => each !== goal.context.variable(each.name))
    .map((each) => (each.value ? makeCast(each.value, each.type) : each.type));
  goal.workspace.attempt(
    () =>
      [...changed, ...(result.conclusion === goal.conclusion ? [] : [result.conclusion])].map((term) =>
        checkedType(result, term),
      ),
    (refusal) => {
      throw new Refusal(
        () => `Abstracting over ${showTerm(goal, value)} makes the goal ill-typed.\n${refusal.message}`,
      );
    },
  );
  const proof = makeLet(label, roles.equality.refl.term(goal, type, value), equation.type, placeOf(result));
  return proveFrom(defined, proof, [{ goal: result, binds: [label] }])[0];
}

export interface Request {
  readonly name: string | undefined;
  readonly places: readonly ClausePlace[];
  readonly existentials: boolean;
  /** Given for `remember`. */
  readonly equation?: Naming;
}

/** Names a term. Its holes are filled from the first subterm that fits, among the places. */
export function nameOpenTerm(written: OpenTerm, { name, places, existentials, equation }: Request): Tactic {
  return (stale) => {
    const fitted = fitToSubterm(stale, Clause.of(stale, written.term, written.type, 0), places);
    const { term: value, conclusion: type } = settle(stale, fitted, written.since, existentials);
    const goal = refreshGoal(stale);
    const definition = { name: name ?? freshHypothesisName(goal, initialOf(goal, type)), value, type };
    return [equation ? remember(goal, definition, places, equation, "left") : define(goal, definition, places)];
  };
}
