import {
  allFlags,
  apply,
  argument,
  bareSpine,
  branch,
  callTactic,
  changeConclusion,
  equalTerms,
  first,
  freshMeta,
  freshName,
  type Goal,
  headOf,
  introduce,
  makeBound,
  makeLambda,
  makeVariable,
  mustStayNarrow,
  namesInScope,
  optionally,
  reduce,
  refine,
  Refusal,
  roles,
  type Scope,
  sequence,
  type Tactic,
  type Term,
  unfold,
  unfoldingOf,
} from "@bantam/sdk";
import { type Cleared, clearSum, denominatorsOf, nestRight } from "./fractions.ts";
import { type Field, fieldOn, fieldRoles, step } from "./structure.ts";

const { equality, largeEquality } = roles;

function equation(scope: Scope, { carrier }: Field, left: Term, right: Term): Term {
  return largeEquality.type.term(scope, carrier, left, right);
}

function sidesOf({ conclusion }: Goal): readonly Term[] {
  return bareSpine(conclusion).args.slice(1);
}

function ringIdentity({ carrier, plus, mult, one, zero, opposite, test, ringTheory }: Field): Tactic {
  return callTactic("RingIdentity", ...[carrier, plus, mult, one, zero, opposite, test, ringTheory].map(argument.term));
}

/** `Compute`, which leaves negation and the field's own operations folded. */
function compute({ carrier, plus, mult, one, zero, opposite, inverse }: Field, keepsNegation: boolean): Tactic {
  return (goal) => {
    const kept = [carrier, plus, mult, one, zero, opposite, inverse].map((term) => headOf(term));
    const except = keepsNegation ? [...kept, roles.logic.not.term(goal)] : kept;
    const computed = reduce(goal, { kind: "cbv", flags: { ...allFlags, delta: { except } } }, goal.conclusion);
    return changeConclusion(computed, { check: false })(goal);
  };
}

function unfoldDerived({ derived }: Field): Tactic {
  return (goal) => {
    const names = derived.map((operation) => headOf(operation)).filter((name) => unfoldingOf(goal, name));
    const unfolded = names.reduce((conclusion, name) => unfold(goal, name, conclusion), goal.conclusion);
    return changeConclusion(unfolded, { check: false })(goal);
  };
}

/** That one of the denominators is not zero, from `nonzero`, which says so of their product. */
function factorIsNonzero(
  scope: Scope,
  field: Field,
  denominators: readonly Term[],
  position: number,
  nonzero: Term,
): Term {
  const split = (name: string, at: number, proof: Term): Term =>
    step(scope, field, name, denominators[at], nestRight(field.mult, denominators.slice(at + 1)), proof);
  let proof = nonzero;
  for (let at = 0; at < position; at++) proof = split("other_factors", at, proof);
  return position === denominators.length - 1 ? proof : split("first_factor", position, proof);
}

/**
 * Proves `~d==0 -> d*side == cleared`. As an identity of rings, `d*side` is the cleared sum with a factor `/c*c` for
 * each cancelled `c`; those factors are then replaced by one, a denominator at a time.
 */
function proveCleared(field: Field, denominators: readonly Term[], summands: readonly Cleared[]): Tactic {
  const distinct = denominators.filter(
    (denominator, position) =>
      denominators.findIndex((other) => equalTerms(denominator, other)) === position &&
      summands.some(({ cancelled }) => cancelled.some((other) => equalTerms(denominator, other))),
  );
  /** The sum with one for the pairs before `turn`, `current` for that one, and the later ones spelt out. */
  const sumAt = (turn: number, current?: Term): Term => {
    const pairFor = (denominator: Term): Term => {
      const position = distinct.findIndex((other) => equalTerms(denominator, other));
      if (position === turn && current) return current;
      return position < turn ? field.one : apply(field.mult, [apply(field.inverse, [denominator]), denominator]);
    };
    const products = summands.map(({ factors, cancelled }) =>
      nestRight(field.mult, [...cancelled.map(pairFor), ...factors]),
    );
    return nestRight(field.plus, products);
  };
  const chain = (goal: Goal, nonzero: Term): readonly Goal[] => {
    const [multiplied, cleared] = sidesOf(goal);
    const cancelling = distinct.reduceRight((rest, denominator, turn) => {
      const property = makeLambda("unit", field.carrier, equation(goal, field, sumAt(turn, makeBound(0)), cleared));
      const isNonzero = factorIsNonzero(goal, field, denominators, denominators.indexOf(denominator), nonzero);
      return step(goal, field, "cancel_inverse", property, denominator, isNonzero, rest);
    }, freshMeta(goal));
    const transitivity = largeEquality.trans.term(goal);
    const proof = apply(transitivity, [field.carrier, multiplied, sumAt(0), cleared, freshMeta(goal), cancelling]);
    return sequence(refine(proof), ringIdentity(field))(goal);
  };
  return (goal) => {
    const name = freshName("nonzero", namesInScope(goal));
    return sequence(introduce(name), (inner) => chain(inner, makeVariable(name)))(goal);
  };
}

/** Leaves what remains of the equation, then the condition that the common denominator is not zero. */
function clearDenominators(field: Field, factors: readonly Term[]): Tactic {
  return (goal) => {
    const sides = sidesOf(goal);
    const denominators = [...factors, field.one];
    const sums = sides.map((side) => clearSum(field, side, denominators, goal.workspace.poll));
    const cleared = sums.map((sum) =>
      nestRight(
        field.plus,
        sum.map((summand) => nestRight(field.mult, summand.factors)),
      ),
    );
    const premises = Array.from({ length: 4 }, () => freshMeta(goal));
    const product = nestRight(field.mult, denominators);
    const proof = step(goal, field, "clear_denominators", product, ...sides, ...cleared, ...premises);
    const dropOne = callTactic("RewriteLR", argument.term(step(goal, field, "times_one")), argument.bindings());
    return branch(refine(proof), [
      ...sums.map((sum) => proveCleared(field, denominators, sum)),
      sequence(compute(field, false), finish(field)),
      sequence(compute(field, true), optionally(dropOne)),
    ])(goal);
  };
}

function denominatorsOfGoal(field: Field, goal: Goal): Term[] {
  return denominatorsOf(field, apply(field.plus, sidesOf(goal)));
}

function finish(field: Field): Tactic {
  return (goal) => {
    const denominators = denominatorsOfGoal(field, goal);
    return denominators.length > 0 ? clearDenominators(field, denominators)(goal) : callTactic("Ring")(goal);
  };
}

function start(field: Field): Tactic {
  return (goal) => {
    const denominators = denominatorsOfGoal(field, goal);
    if (denominators.length > 0) return clearDenominators(field, denominators)(goal);
    // Coq 7.2 fails here, and a script that catches the failure counts on it.
    if (mustStayNarrow(goal)) throw new Refusal("The equation has no denominator. Use Ring.");
    return first(ringIdentity(field), callTactic("Ring"))(goal);
  };
}

export const field: Tactic = (goal) => {
  const { head, args } = bareSpine(goal.conclusion);
  const isLarge = largeEquality.type.isPlayedBy(goal, head);
  if (!isLarge && !equality.type.isPlayedBy(goal, head)) {
    const advice = goal.conclusion.kind === "product" ? " Use Intros first." : "";
    throw new Refusal(`Field needs an equation, with = or ==.${advice}`);
  }
  const structure = fieldOn(goal, args[0]);
  const solve = sequence(unfoldDerived(structure), start(structure));
  if (isLarge) return solve(goal);
  const fromEqT = fieldRoles.eq_of_eqT.term(goal, ...args, freshMeta(goal));
  return sequence(refine(fromEqT), solve)(goal);
};
