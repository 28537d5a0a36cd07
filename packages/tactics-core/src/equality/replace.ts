import {
  checkedType,
  abstractTerm,
  freshMeta,
  hypothesis,
  isConvertible,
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
  under,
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
  type Property,
  statementOf,
  swapSides,
  symmetricProof,
  transport,
} from "./equations.ts";
import { abstractTuple } from "./tuples.ts";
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

/** Abstraction can break a dependency, as between `n` and a term of type `(F n)`, so the result is checked. */
function checkedProperty(scope: Scope, domain: Term, body: Term): Property {
  checkedType(scope, makeLambda("x", domain, body));
  return { body, sort: sortFamilyOf(under(scope, { name: undefined, type: domain }), body) };
}

/** Puts one side for the other in the conclusion. If `proof` is a meta, the equation becomes a second goal. */
export function substituteInConclusion(equation: Equation, proof: Term, direction: Direction): Tactic {
  return (goal) => {
    const forward = direction === "forward";
    const oriented = forward ? swapSides(equation) : equation;
    const orientedProof = forward ? symmetricProof(goal, equation, proof) : proof;
    const property = checkedProperty(goal, equation.type, abstractTuple(goal, oriented.right, goal.conclusion));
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

/** Leaves the goal with the hypothesis rewritten, then the equation. */
export function cutRewriteIn(statement: Term, direction: Direction, name: string): Tactic {
  return (goal) => {
    const stated = expectEquation(goal, statement);
    const unknown = freshMeta(goal);
    const [equation, proof] =
      direction === "forward" ? [stated, unknown] : [swapSides(stated), symmetricProof(goal, stated, unknown)];
    const body = abstractTerm(equation.left, hypothesis(goal, name).type);
    if (!occursBound(body, 0))
      throw new Refusal(() => `Nothing to rewrite: ${name} has no subterm ${showTerm(goal, equation.left)}.`);
    const carried = transport(goal, equation, proof, checkedProperty(goal, equation.type, body), makeVariable(name));
    return thenLast(cutReplacing(name, substitute(body, [equation.right])), refine(carried))(goal);
  };
}
