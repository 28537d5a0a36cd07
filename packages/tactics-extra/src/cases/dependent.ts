// `dependent induction` and `dependent destruction`, after McBride's "Elimination with a motive": the indices of a
// hypothesis become variables, equations remember them, and each case solves these by first-order unification.
import {
  abstractVariables,
  defineRoles,
  equalTerms,
  type Goal,
  type Hypothesis,
  hypotheses,
  hypothesis,
  indexBinders,
  type InductiveInstance,
  instanceType,
  introduce,
  isConvertible,
  lastHypothesis,
  makeProduct,
  rename,
  makeVariable,
  mentionsVariable,
  productOverVariables,
  roles,
  substituteInOrder,
  type Tactic,
  type Term,
  tentatively,
  typeOf,
  variablesOf,
} from "@bantam/sdk";
import { moveTo, positionOf } from "@bantam/sdk/dialect";
import {
  compareSides,
  type Direction,
  type Equation,
  freshHypothesisName,
  intro,
  isHypothesis,
  isSectionVariable,
  leadingBinder,
  statementOf,
  namesOf,
  readEquation,
  refuteByClash,
  withDependents,
} from "@bantam/tactics-core/parts";
import { clearTogether, revertAll, strengthen } from "../context/hypotheses.ts";
import { namesBelow } from "../context/patterns.ts";
import { substituteBy } from "../context/subst.ts";
import { instanceOf, notInductive } from "./analysis.ts";
import { consequencesOf } from "./consequences.ts";
import { type Elimination, eliminateVariable } from "./elimination.ts";

const { equality, largePair } = roles;

const heterogeneous = defineRoles("heterogeneous", {
  type: "Coq.Logic.JMeq.JMeq",
  refl: "Coq.Logic.JMeq.JMeq_refl",
  toEquality: "Coq.Logic.JMeq.JMeq_eq",
  secondHalves: "Coq.Logic.Eqdep.EqdepTheory.inj_pair2",
});

/** A goal whose first `count` premises are still to be treated. */
interface Pending {
  readonly goal: Goal;
  readonly count: number;
}

function revertPending({ goal, count }: Pending, names: readonly string[]): Pending {
  return { goal: revertAll(goal, names), count: count + names.length };
}

/** A hypothesis with all that depend on it. */
function withItsDependents(goal: Goal, target: string): string[] {
  return namesOf(withDependents(goal, hypotheses(goal), ({ name }) => name === target));
}

/** `variable = term`, or `variable ~= term` if their types differ, with the proof that holds once they are the same. */
function equate(goal: Goal, variable: Hypothesis, term: Term): { statement: Term; proof: Term } {
  const [type, left] = [typeOf(goal, term), makeVariable(variable.name)];
  return equalTerms(type, variable.type)
    ? { statement: equality.type.term(goal, type, left, term), proof: equality.refl.term(goal, type, term) }
    : {
        statement: heterogeneous.type.term(goal, variable.type, left, type, term),
        proof: heterogeneous.refl.term(goal, type, term),
      };
}

/** Replaces a hypothesis by one whose indices are all distinct variables. `constrained` are the variables of the others. */
function generalizeIndices(
  goal: Goal,
  name: string,
  instance: InductiveInstance,
): Pending & { fixed: Set<string>; constrained: Set<string> } {
  const fixed = new Set([
    name,
    ...instance.parameters.flatMap((parameter) => (parameter.kind === "variable" ? [parameter.name] : [])),
  ]);
  const inParameters = new Set(instance.parameters.flatMap((parameter) => [...variablesOf(goal, parameter)]));
  const constrained = new Set<string>();
  const variables: Hypothesis[] = [];
  const values: Term[] = [];
  const indices: Term[] = [];
  indexBinders(instance).forEach((binder, position) => {
    const index = instance.indices[position];
    const type = substituteInOrder(binder.type, indices);
    const followsNew = variables.some((variable) => mentionsVariable(goal, variable.name, type));
    if (index.kind === "variable" && !fixed.has(index.name) && !inParameters.has(index.name) && !followsNew) {
      fixed.add(index.name);
      indices.push(index);
      return;
    }
    for (const used of variablesOf(goal, index)) constrained.add(used);
    variables.push({ name: freshHypothesisName(goal, "gen_x", namesOf(variables)), type });
    values.push(index);
    indices.push(makeVariable(variables[variables.length - 1].name));
  });
  if (variables.length === 0) return { goal, count: 0, fixed, constrained };

  const isUsed = mentionsVariable(goal, name, goal.conclusion);
  const subject = { name: freshHypothesisName(goal, "_subject"), type: instanceType({ ...instance, indices }) };
  const equations = variables.map((variable, position) => equate(goal, variable, values[position]));
  if (isUsed) equations.push(equate(goal, subject, makeVariable(name)));
  const conclusion = equations.reduceRight((rest, { statement }) => makeProduct("x", statement, rest), goal.conclusion);
  // The old hypothesis, if the goal needs it, is quantified again below the new one, and gives up its name.
  const old = isUsed ? [hypothesis(goal, name)] : [];
  const body = isUsed
    ? makeProduct(freshHypothesisName(goal, name), old[0].type, abstractVariables(conclusion, [name]))
    : conclusion;
  const statement = productOverVariables([...variables, subject], body);
  const args = [...values, ...[subject, ...old].map(() => makeVariable(name)), ...equations.map(({ proof }) => proof)];
  const general = clearTogether(strengthen(goal, statement, args), [name]);
  const opened = [...namesOf(variables), name].reduce((current, each) => introduce(each)(current)[0], general);
  return {
    goal: opened,
    count: old.length + equations.length,
    fixed: new Set([...fixed, ...namesOf(variables)]),
    constrained,
  };
}

/** Generalises the variables of the indices, and each hypothesis that mentions some other variable. */
function generalizeVariables(pending: Pending, fixed: ReadonlySet<string>, constrained: ReadonlySet<string>): Pending {
  const { goal } = pending;
  const chosen = new Set(constrained);
  const names = hypotheses(goal).flatMap(({ name, type, value }) => {
    if (constrained.size === 0 || fixed.has(name) || isSectionVariable(goal, name)) return [];
    const used = [...variablesOf(goal, type), ...(value ? variablesOf(goal, value) : [])];
    if (used.some((other) => !chosen.has(other))) chosen.add(name);
    return chosen.has(name) ? [name] : [];
  });
  const oneByOne = (current: Pending, name: string): Pending => {
    const group = isHypothesis(current.goal, name) ? withItsDependents(current.goal, name) : [];
    return group.some((each) => fixed.has(each)) ? current : revertPending(current, group);
  };
  return tentatively(goal, () => revertPending(pending, names)) ?? names.reduce(oneByOne, pending);
}

/** A premise gets the name of its binder, and a hypothesis that has this name makes way. */
function introduceByForce(goal: Goal): Goal {
  const name = leadingBinder(goal.conclusion)?.name;
  if (name === undefined || isSectionVariable(goal, name)) return intro(goal)[0];
  const free = isHypothesis(goal, name) ? rename(name, freshHypothesisName(goal, name))(goal)[0] : goal;
  return introduce(name)(free)[0];
}

/** Eliminates one side of an equation. What the other side mentions takes its place, and all below is pending again. */
function solveFor(goal: Goal, name: string, equation: Equation, direction: Direction): Pending | undefined {
  const side = direction === "forward" ? equation.left : equation.right;
  if (side.kind !== "variable") return undefined;
  return tentatively(goal, () => {
    const raised = moveTo(goal, name, positionOf(goal, side.name) + 1);
    const later = namesBelow(raised, name);
    const solved = substituteBy(revertAll(raised, later), name, equation, direction);
    return solved && { goal: solved, count: later.length };
  });
}

/** Puts a simpler premise in place of the hypothesis `name`, from which it follows. */
function simplerPremise(goal: Goal, name: string, statement: Term, proof: Term): Goal {
  return clearTogether(strengthen(goal, makeProduct("x", statement, goal.conclusion), [proof]), [name]);
}

/** One step of unification on the equation `name`: the premises that replace it; or "absurd", with the goal proved. */
function unifyBy(goal: Goal, name: string, splitsPairs: boolean): Pending | "absurd" | undefined {
  const [{ type }, proof] = [hypothesis(goal, name), makeVariable(name)];
  const same = (a: Term, b: Term): boolean => isConvertible(goal.context, a, b);
  const loose = heterogeneous.type.match(goal, type, 4);
  if (loose) {
    if (!same(loose[0], loose[2])) return undefined;
    const sides = [loose[0], loose[1], loose[3]];
    return {
      goal: simplerPremise(
        goal,
        name,
        equality.type.term(goal, ...sides),
        heterogeneous.toEquality.term(goal, ...sides, proof),
      ),
      count: 1,
    };
  }
  const equation = readEquation(goal, type);
  if (!equation) return undefined;
  if (same(equation.left, equation.right)) return { goal: clearTogether(goal, [name]), count: 0 };
  const [ours, theirs] = [equation.left, equation.right].map((side) => largePair.pair.match(goal, side, 4));
  if (ours && theirs && same(ours[2], theirs[2])) {
    const statement = equality.type.term(goal, typeOf(goal, ours[3]), ours[3], theirs[3]);
    return {
      goal: simplerPremise(goal, name, statement, heterogeneous.secondHalves.term(goal, ...ours, theirs[3], proof)),
      count: 1,
    };
  }
  if (ours && theirs && !splitsPairs) return undefined;
  const solved = solveFor(goal, name, equation, "forward") ?? solveFor(goal, name, equation, "backward");
  if (solved) return solved;
  const disagreement = compareSides(goal, equation.left, equation.right);
  if (disagreement.kind === "clash")
    return refuteByClash(equation, proof, disagreement)(goal).length === 0 ? "absurd" : undefined;
  if (!disagreement.differences[0]?.path) return undefined;
  const parts = consequencesOf(goal, equation, proof, disagreement.differences);
  const ordered = parts.some(({ isPacked }) => isPacked) ? parts : parts.toReversed();
  const statement = ordered.reduceRight(
    (rest, part) => makeProduct("x", statementOf(goal, part.equation), rest),
    goal.conclusion,
  );
  return {
    goal: clearTogether(
      strengthen(
        goal,
        statement,
        ordered.map((part) => part.proof),
      ),
      [name],
    ),
    count: parts.length,
  };
}

/** Introduces the pending premises, and solves those that are equations as far as it can. */
function unifyPending(start: Pending): Goal[] {
  let { goal, count } = start;
  /** The pairs whose first halves have been equated already. */
  const split: Term[] = [];
  while (count > 0) {
    goal.workspace.poll();
    const { state } = goal.workspace;
    const [introduced] = intro(goal);
    const { name, type } = lastHypothesis(introduced);
    const side = readEquation(goal, type)?.left;
    const isPair = side !== undefined && largePair.pair.match(goal, side, 4) !== undefined;
    const splitsPairs = !isPair || !split.some((earlier) => equalTerms(earlier, type));
    if (isPair) split.push(type);
    const step = tentatively(goal, () => unifyBy(introduced, name, splitsPairs));
    if (step === "absurd") return [];
    if (!step) goal.workspace.state = state;
    goal = step?.goal ?? introduceByForce(goal);
    count += (step?.count ?? 0) - 1;
  }
  return [goal];
}

export interface DependentElimination extends Pick<Elimination, "method" | "chosen"> {
  /** The hypotheses to generalise, or "variables" for those of the indices. */
  readonly generalizing: readonly string[] | "variables";
}

export function eliminateDependently(name: string, { method, chosen, generalizing }: DependentElimination): Tactic {
  return (start) => {
    const { type } = hypothesis(start, name);
    const instance = instanceOf(start, type);
    if (!instance) throw notInductive(start, makeVariable(name), type);
    const later = namesBelow(start, name).filter((each) => !isSectionVariable(start, each));
    const { fixed, constrained, ...equated } = generalizeIndices(revertAll(start, later), name, instance);
    const { goal, count } =
      generalizing === "variables"
        ? generalizeVariables(equated, fixed, constrained)
        : revertPending(
            equated,
            generalizing.filter((each) => !later.includes(each)),
          );
    const cases = eliminateVariable(goal, name, { method, chosen, names: undefined, existentials: false });
    return cases
      .flatMap((each) => unifyPending({ goal: each, count }))
      .map((each) => later.reduce((current) => intro(current)[0], each));
  };
}
