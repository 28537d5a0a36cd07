import {
  checkedType,
  changeConclusion,
  changeHypothesis,
  hypothesis,
  isConvertible,
  isSubtype,
  makeCast,
  type Reduction,
  Refusal,
  reduce,
  type Scope,
  showTerm,
  type Tactic,
  type Term,
} from "@bantam/sdk";

/** A part of a hypothesis, or `undefined` for the conclusion. The "value" of a plain hypothesis is its type. */
export type Place = { readonly name: string; readonly part: "value" | "type" } | undefined;

type Conversion = (scope: Scope, term: Term) => Term;

function underCasts(scope: Scope, convert: Conversion, term: Term): Term {
  return term.kind === "cast" ? makeCast(underCasts(scope, convert, term.term), term.type) : convert(scope, term);
}

function convertAt(convert: Conversion, place: Place, options: { check: boolean }): Tactic {
  return (goal) => {
    if (!place) return changeConclusion(convert(goal, goal.conclusion), options)(goal);
    const { name, type, value } = hypothesis(goal, place.name);
    const changed =
      value && place.part === "value"
        ? { name, type, value: underCasts(goal, convert, value) }
        : { name, type: underCasts(goal, convert, type), value };
    return changeHypothesis(changed, options)(goal);
  };
}

/** Replaces a term of the goal by one that reduction makes of it, which needs no check. */
function convertWith(convert: Conversion, place?: Place): Tactic {
  return convertAt(convert, place, { check: false });
}

export function reduceAt(reduction: Reduction, place: Place): Tactic {
  if (reduction.kind !== "pattern" && reduction.kind !== "fold")
    return convertWith((scope, term) => reduce(scope, reduction, term), place);
  // These two expand, so the result may be ill-typed or mention a later hypothesis.
  const expand: Conversion = (scope, term) => {
    const expanded = reduce(scope, reduction, term);
    checkedType(scope, expanded);
    return expanded;
  };
  return convertAt(expand, place, { check: true });
}

export function change(replacement: Term, place?: Place): Tactic {
  const fits = place ? isConvertible : isSubtype;
  const replace: Conversion = (scope, term) => {
    if (fits(scope.context, replacement, term)) return replacement;
    throw new Refusal(() => `${showTerm(scope, replacement)} is not convertible with ${showTerm(scope, term)}.`);
  };
  return convertAt(replace, place, { check: place !== undefined });
}
