import {
  checkedType,
  abstractTerm,
  betaApply,
  branch,
  freshMeta,
  hypothesis,
  idtac,
  isConvertible,
  makeBound,
  makeLambda,
  makeVariable,
  occursBound,
  optionally,
  orElse,
  Refusal,
  refine,
  type Scope,
  sequence,
  showTerm,
  sortFamilyOf,
  substitute,
  type Tactic,
  type Term,
  thenLast,
} from "@bantam/sdk";
import { applyTheorem } from "../apply.ts";
import { cutReplacing } from "../cut.ts";
import { elimType } from "../elimination.ts";
import { assumption } from "../exact.ts";
import {
  type Direction,
  type Equation,
  eq,
  eqT,
  expectEquation,
  statementOf,
  swapSides,
  symmetricProof,
  transport,
} from "./equations.ts";
import { componentsOf } from "./tuples.ts";
import { normalTypeOf } from "../typing.ts";

/** Leaves the goal with `replacement` for `term`, then `replacement=term` unless a hypothesis says so. */
export function replace(term: Term, replacement: Term): Tactic {
  return (goal) => {
    const type = normalTypeOf(goal, replacement);
    const termType = normalTypeOf(goal, term);
    if (!isConvertible(goal.context, type, termType))
      throw new Refusal(() => {
        const typed = (value: Term, of: Term): string => `${showTerm(goal, value)} of type ${showTerm(goal, of)}`;
        return `Cannot replace ${typed(term, termType)} with ${typed(replacement, type)}.`;
      });
    const sort = sortFamilyOf(goal, type);
    if (sort === "Prop") throw new Refusal(() => `Cannot replace ${showTerm(goal, term)}: it is a proof.`);
    const equality = sort === "Set" ? eq : eqT;
    const statement = statementOf(goal, { equality, type, left: replacement, right: term });
    const bySymmetry = sequence(applyTheorem(equality.sym.term(goal)), assumption);
    return thenLast(elimType(statement), orElse(assumption, optionally(bySymmetry)))(goal);
  };
}

/** A statement as a property of `value`. The components of a dependent pair become projections of that pair. */
function propertyOf(scope: Scope, value: Term, statement: Term): Term {
  const components = componentsOf(scope, value, makeBound(0));
  const abstracted = components.reduceRight(
    (body, component) => makeLambda("x", component.type, abstractTerm(component.value, body)),
    statement,
  );
  const body = betaApply(
    abstracted,
    components.map(({ projection }) => projection),
  );
  if (body.range > 0) checkedType(scope, abstracted);
  return body;
}

/** Puts one side for the other in the conclusion. If `proof` is a meta, the equation becomes a second goal. */
export function substituteInConclusion(equation: Equation, proof: Term, direction: Direction): Tactic {
  return (goal) => {
    const forward = direction === "forward";
    const oriented = forward ? swapSides(equation) : equation;
    const orientedProof = forward ? symmetricProof(goal, equation, proof) : proof;
    const body = propertyOf(goal, oriented.right, goal.conclusion);
    const property = { body, sort: sortFamilyOf(goal, goal.conclusion) };
    return refine(transport(goal, oriented, orientedProof, property, freshMeta(goal)))(goal);
  };
}

export function dependentRewrite(name: string, direction: Direction): Tactic {
  return (goal) =>
    substituteInConclusion(expectEquation(goal, hypothesis(goal, name).type), makeVariable(name), direction)(goal);
}

export function cutRewrite(statement: Term, direction: Direction): Tactic {
  return (goal) => substituteInConclusion(expectEquation(goal, statement), freshMeta(goal), direction)(goal);
}

/** Leaves the goal with the hypothesis rewritten in its place, then the equation. */
export function cutRewriteIn(statement: Term, direction: Direction, name: string): Tactic {
  return (goal) => {
    const equation = expectEquation(goal, statement);
    const forward = direction === "forward";
    const oriented = forward ? equation : swapSides(equation);
    const proof = forward ? freshMeta(goal) : symmetricProof(goal, equation, freshMeta(goal));
    const { type } = hypothesis(goal, name);
    const body = abstractTerm(oriented.left, type);
    if (!occursBound(body, 0))
      throw new Refusal(() => `Nothing to rewrite: ${name} has no subterm ${showTerm(goal, oriented.left)}.`);
    checkedType(goal, makeLambda("x", equation.type, body));
    const rewritten = transport(goal, oriented, proof, { body, sort: sortFamilyOf(goal, type) }, makeVariable(name));
    return branch(cutReplacing(name, substitute(body, [oriented.right])), [idtac, refine(rewritten)])(goal);
  };
}
