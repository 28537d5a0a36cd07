// What follows from an equation between constructors.
import {
  arrow,
  type Goal,
  headOf,
  hypothesis,
  instanceType,
  makeVariable,
  reduce,
  Refusal,
  type Scope,
  showTerm,
  type Term,
} from "@bantam/sdk";
import {
  compareSides,
  type Consequence,
  type Difference,
  type Equation,
  project,
  readEquation,
  refuteByClash,
  statementOf,
} from "@bantam/tactics-core/parts";
import { strengthen } from "../context/hypotheses.ts";
import { instanceOf } from "./analysis.ts";

/** The equation that a statement is, perhaps behind definitions. */
export function equationBehind(scope: Scope, statement: Term): Equation | undefined {
  const { kind } = headOf(statement);
  if (kind === "product" || kind === "sort") return undefined;
  const instance = instanceOf(scope, statement);
  return instance && readEquation(scope, instanceType(instance));
}

export function equationOf(goal: Goal, name: string): Equation {
  const { type } = hypothesis(goal, name);
  const equation = equationBehind(goal, type);
  if (equation) return equation;
  throw new Refusal(() => `No primitive equality found: ${showTerm(goal, type)} is not an equation.`);
}

/** The equation between the parts at one place where two sides differ, with its own sides simplified. */
export function consequenceAt(
  goal: Goal,
  equation: Equation,
  proof: Term,
  difference: Difference,
): Consequence | undefined {
  const found = difference.path ? project(goal, equation, proof, difference) : { equation, proof, isPacked: false };
  if (!found) return undefined;
  const sides = (!found.isPacked && difference.written) || [found.equation.left, found.equation.right];
  const [left, right] = sides.map((side) => (side.kind === "variable" ? side : reduce(goal, { kind: "simpl" }, side)));
  return { ...found, equation: { ...found.equation, left, right } };
}

/** Puts equations in front of the conclusion, the first one outermost. */
export function assumeConsequences(goal: Goal, consequences: readonly Consequence[]): Goal {
  if (consequences.length === 0) return goal;
  const statement = consequences.reduceRight(
    (rest, { equation }) => arrow(statementOf(goal, equation), rest),
    goal.conclusion,
  );
  return strengthen(
    goal,
    statement,
    consequences.map(({ proof }) => proof),
  );
}

export function consequencesOf(
  goal: Goal,
  equation: Equation,
  proof: Term,
  differences: readonly Difference[],
): Consequence[] {
  const consequences = differences.flatMap((difference) => consequenceAt(goal, equation, proof, difference) ?? []);
  if (consequences.length > 0 || differences.length === 0) return consequences;
  throw new Refusal(() => `Failed to decompose the equality ${showTerm(goal, statementOf(goal, equation))}.`);
}

/**
 * Proves the goal if the sides of a hypothesis clash, and then gives `undefined`. Otherwise the equations between their
 * parts become the first `count` premises of the goal.
 */
export function splitEquation(goal: Goal, name: string): { goal: Goal; count: number } | undefined {
  const [equation, proof] = [equationOf(goal, name), makeVariable(name)];
  const disagreement = compareSides(goal, equation.left, equation.right);
  if (disagreement.kind === "clash") {
    refuteByClash(equation, proof, disagreement)(goal);
    return undefined;
  }
  const consequences = consequencesOf(goal, equation, proof, disagreement.differences);
  return { goal: assumeConsequences(goal, consequences), count: consequences.length };
}
