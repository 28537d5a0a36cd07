import {
  checkedType,
  apply,
  arrow,
  type Goal,
  headNormal,
  headOf,
  makeVariable,
  Refusal,
  sequence,
  showTerm,
  sortFamilyOf,
  type Scope,
  type Tactic,
  type Term,
  tentatively,
  idtac,
} from "@bantam/sdk";
import { applyStatement } from "../generalize.ts";
import { compareSides, type Difference } from "./differences.ts";
import { refuteByClash } from "./discriminate.ts";
import { type Equation, eq, equationIn, statementOf } from "./equations.ts";
import { Selector } from "./selectors.ts";
import { packingFor } from "./tuples.ts";
import { normalTypeOf } from "../typing.ts";

/** An equation between the parts of two equal terms. */
export interface Consequence {
  readonly equation: Equation;
  readonly proof: Term;
  /** Whether the parts are paired with those that their type depends on. */
  readonly isPacked: boolean;
}

/** Applies to both sides a function that picks the part where they differ, if there is such a function. */
export function project(
  scope: Scope,
  equation: Equation,
  proof: Term,
  { path, left }: Difference,
): Consequence | undefined {
  const selector = new Selector(scope, equation.type, equation.left, path);
  const { type, pack } = packingFor(selector.scope, normalTypeOf(selector.scope, selector.subject));
  const projection = selector.finish({
    found: pack(selector.subject),
    otherwise: selector.atLeftSide(pack(left)),
    type,
  });
  const isPacked = pack(left) !== left;
  const isPlain = !isPacked && selector.entersOnlySimpleTypes;
  return tentatively(scope, () => {
    if (!isPlain) checkedType(scope, projection);
    const { equality } = equation;
    const sides = { left: apply(projection, [equation.left]), right: apply(projection, [equation.right]) };
    return {
      equation: { equality, type, ...sides },
      isPacked,
      proof: equality.congruence.term(scope, equation.type, type, projection, equation.left, equation.right, proof),
    };
  });
}

function consequencesOf(
  goal: Goal,
  name: string,
  equation: Equation,
  differences: readonly Difference[],
): Consequence[] {
  if (differences.length === 0)
    throw new Refusal(
      () => `Nothing follows from ${showTerm(goal, statementOf(goal, equation))}: its sides are the same.`,
    );
  const consequences = differences.flatMap((place) => project(goal, equation, makeVariable(name), place) ?? []);
  const fitsEquality = ({ equation: { equality, type } }: Consequence): boolean =>
    equality !== eq || sortFamilyOf(goal, type) === "Set";
  if (consequences.length > 0 && consequences.every(fitsEquality)) return consequences;
  throw new Refusal(
    `The sides of ${name} differ in arguments that are too large to be taken out of their constructor.`,
  );
}

/** Puts the equations in front of the conclusion, the first one outermost. */
function assumeAll(consequences: readonly Consequence[]): Tactic {
  return (goal) => {
    const statement = consequences.reduceRight(
      (rest, { equation }) => arrow(statementOf(goal, equation), rest),
      goal.conclusion,
    );
    return applyStatement(
      statement,
      consequences.map(({ proof }) => proof),
    )(goal);
  };
}

function exposeConstructor(scope: Scope, term: Term): Term {
  const reduced = headNormal(scope, term);
  return headOf(reduced).kind === "constructor" ? reduced : term;
}

/** The equation between the last arguments comes first. */
export function injection(name: string): Tactic {
  return (goal) => {
    const stated = equationIn(goal, name);
    const disagreement = compareSides(goal, stated.left, stated.right);
    if (disagreement.kind === "clash")
      throw new Refusal(`The sides of ${name} have different constructors: use Discriminate.`);
    const equation = {
      ...stated,
      left: exposeConstructor(goal, stated.left),
      right: exposeConstructor(goal, stated.right),
    };
    return assumeAll(consequencesOf(goal, name, equation, disagreement.differences).toReversed())(goal);
  };
}

/** Discrimination if it applies, else injection, in the order of the arguments. `next` learns how many equations came. */
export function simplifyEquation(name: string, next: (count: number) => Tactic = () => idtac): Tactic {
  return (goal) => {
    const equation = equationIn(goal, name);
    const disagreement = compareSides(goal, equation.left, equation.right);
    if (disagreement.kind === "clash") return refuteByClash(equation, makeVariable(name), disagreement)(goal);
    const consequences = consequencesOf(goal, name, equation, disagreement.differences);
    return sequence(assumeAll(consequences), next(consequences.length))(goal);
  };
}
