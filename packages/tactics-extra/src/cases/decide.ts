// `decide equality` and `compare`.
import {
  apply,
  arrow,
  clear,
  equalTerms,
  exact,
  type Goal,
  hnf,
  type InductiveInstance,
  instanceType,
  introduce,
  lastHypothesis,
  lift,
  makeBound,
  makeConstructor,
  makeLambda,
  makeProduct,
  makeVariable,
  onlyGoal,
  Refusal,
  roles,
  sequence,
  showTerm,
  type Tactic,
  type Term,
  tentatively,
  typeOf,
} from "@bantam/sdk";
import { newGoal, placeOf, proveFrom } from "@bantam/sdk/dialect";
import {
  auto,
  compareSides,
  elim,
  type Equation,
  freshHypothesisName,
  intro,
  intros,
  onLastHypothesis,
  project,
  readConstruction,
  readEquation,
  statementOf,
} from "@bantam/tactics-core/parts";
import { cutPremise } from "../context/assert.ts";
import { strengthen } from "../context/hypotheses.ts";
import { instanceOf, replaceByCases } from "./analysis.ts";
import { discriminateAnywhere } from "./injection.ts";
import { rewriteConclusion } from "./inversion.ts";

const { data, equality, logic } = roles;

/** `{a = b} + {a <> b}` or `a = b \/ a <> b`, or one of these the other way round. */
interface Decision {
  readonly sum: InductiveInstance;
  readonly equation: Equation;
  /** The constructor that says "equal". */
  readonly positive: 0 | 1;
}

function readDecision(goal: Goal): Decision {
  const sum = instanceOf(goal, goal.conclusion);
  const isSum = sum && [data.sumbool, logic.or].some((role) => role.isPlayedBy(goal, sum.inductive.term));
  for (const positive of [0, 1] as const) {
    const equation = isSum ? readEquation(goal, sum.parameters[positive]) : undefined;
    if (!sum || !equation) continue;
    const negation = arrow(statementOf(goal, equation), logic.False.term(goal));
    if (equalTerms(hnf(goal, sum.parameters[1 - positive]), negation)) return { sum, equation, positive };
  }
  throw new Refusal(
    () =>
      `The goal must be of the form {x = y} + {x <> y} or x = y \\/ x <> y, not ${showTerm(goal, goal.conclusion)}.`,
  );
}

/** The same kind of decision, on other terms. */
function decisionOn(
  goal: Goal,
  { sum, positive }: Pick<Decision, "sum" | "positive">,
  type: Term,
  left: Term,
  right: Term,
): Term {
  const equation = equality.type.term(goal, type, left, right);
  const both = [equation, logic.not.term(goal, equation)];
  return instanceType({ ...sum, parameters: positive === 0 ? both : both.reverse() });
}

function answer({ sum, positive }: Decision, isEqual: boolean, proof: Term): Term {
  return apply(makeConstructor(sum.inductive.name, isEqual ? positive : 1 - positive), [...sum.parameters, proof]);
}

/** Two terms differ if their first different arguments do, which the last hypothesis says. */
const concludeDifferent: Tactic = (goal) => {
  const decision = readDecision(goal);
  const { equation } = decision;
  const disagreement = compareSides(goal, equation.left, equation.right);
  const [place] = disagreement.kind === "differences" ? disagreement.differences : [];
  const part = place && project(goal, equation, makeBound(0), place);
  if (!part || part.isPacked)
    throw new Refusal("Cannot decide equality on constructors that take proofs or dependent arguments.");
  const refutation = makeLambda(
    "e",
    statementOf(goal, equation),
    apply(makeVariable(lastHypothesis(goal).name), [part.proof]),
  );
  return exact(answer(decision, false, refutation))(goal);
};

/** Compares the arguments of one constructor from left to right. The smaller decisions are left to `auto`, the last first. */
const compareConstructions: Tactic = (goal) => {
  const decision = readDecision(goal);
  const { type, left, right } = decision.equation;
  if (equalTerms(left, right)) return exact(answer(decision, true, equality.refl.term(goal, type, left)))(goal);
  const [ours, theirs] = [left, right].map((side) => readConstruction(goal, side));
  if (!ours || !theirs || !equalTerms(ours.constructor, theirs.constructor)) {
    const refutation = newGoal(goal, decision.sum.parameters[1 - decision.positive]);
    return proveFrom(goal, answer(decision, false, placeOf(refutation)), [{ goal: refutation }]).flatMap(
      discriminateAnywhere,
    );
  }
  const position = ours.args.findIndex((argument, index) => !equalTerms(argument, theirs.args[index]));
  const part = {
    equality,
    type: typeOf(goal, ours.args[position]),
    left: ours.args[position],
    right: theirs.args[position],
  };
  const [main, smaller] = cutPremise(decisionOn(goal, decision, part.type, part.left, part.right))(goal);
  const { cases } = replaceByCases(introduce("_decision")(main)[0], "_decision");
  const base = decision.sum.inductive.family === "Prop" ? "H" : decision.positive === 0 ? "a" : "b";
  const name = freshHypothesisName(goal, base);
  const [ifEqual, ifDifferent] = [decision.positive, 1 - decision.positive].map(
    (index) => introduce(name)(cases[index])[0],
  );
  concludeDifferent(ifDifferent);
  return [...compareConstructions(rewriteConclusion(ifEqual, part, makeVariable(name), "forward")), ...auto()(smaller)];
};

/** By induction on the first term and by cases on the second. */
export const decideEquality: Tactic = (start) => {
  const opened = onlyGoal(intros(start));
  const exposed = tentatively(opened, () => readDecision(opened))
    ? opened
    : { ...opened, conclusion: hnf(opened, opened.conclusion) };
  const goal = onlyGoal(intros(exposed));
  const decision = readDecision(goal);
  const { type, left, right } = decision.equation;
  if (!instanceOf(goal, type))
    throw new Refusal(() => `Cannot decide equality on ${showTerm(goal, type)}: it is not an inductive type.`);
  const body = decisionOn(goal, decision, lift(type, 2), makeBound(1), makeBound(0));
  const binder = freshHypothesisName(goal, "x");
  const general = strengthen(goal, makeProduct(binder, type, makeProduct(binder, type, body)), [left, right]);
  const byCases = onLastHypothesis((name) => (current) => replaceByCases(current, name).cases);
  const byInduction = onLastHypothesis(
    (name) => (current) =>
      tentatively(current, () => sequence(elim(makeVariable(name)), clear([name]))(current)) ?? byCases(current),
  );
  return sequence(intro, byInduction, intros, byCases, intros, compareConstructions)(general);
};

/** Leaves `a = b -> G` and `a <> b -> G`. */
export function compare(left: Term, right: Term, type: Term): Tactic {
  return (goal) => {
    const sum = {
      inductive: goal.context.environment.inductive(data.sumbool.inductive(goal).name),
      parameters: [],
      indices: [],
    };
    const [main, decision] = cutPremise(decisionOn(goal, { sum, positive: 0 }, type, left, right))(goal);
    return [...replaceByCases(introduce("_decision")(main)[0], "_decision").cases, ...decideEquality(decision)];
  };
}
