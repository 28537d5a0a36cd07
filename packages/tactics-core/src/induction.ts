import {
  bareSpine,
  clear,
  declarationMentions,
  type Goal,
  type Hypothesis,
  hypotheses,
  hypothesis,
  idtac,
  initialOf,
  introduce,
  lastHypothesis,
  makeVariable,
  mentionsVariable,
  move,
  onlyGoal,
  productOverVariables,
  Refusal,
  sequence,
  showTerm,
  splitAssumptions,
  type Tactic,
  type Term,
} from "@bantam/sdk";
import { onBranches } from "./branches.ts";
import { applyElimination, elim, eliminationClause, principleFor, type Subject, subjectOf } from "./elimination.ts";
import { applyStatement, withDependents } from "./generalize.ts";
import {
  argumentsFor,
  freshHypothesisName,
  isHypothesis,
  isSectionVariable,
  landmarkAfter,
  namesOf,
  onLastHypothesis,
} from "./hypotheses.ts";
import { branchPremises, type NamingStyle, namePremises } from "./induction-names.ts";
import { introAt, introsUntil } from "./intro.ts";
import { everywhere, nameTerm } from "./let-tactic.ts";
import { normalTypeOf } from "./typing.ts";

type Method = "induction" | "case";

interface Analysis {
  readonly subject: Subject;
  readonly parameters: readonly Term[];
  readonly indices: readonly Term[];
}

function analyse(goal: Goal, name: string): Analysis {
  const subject = subjectOf(goal, makeVariable(name), hypothesis(goal, name).type);
  const { args } = bareSpine(splitAssumptions(subject.type).body);
  const count = subject.inductive.parameterCount;
  return { subject, parameters: args.slice(0, count), indices: args.slice(count) };
}

function isVariableOutside(goal: Goal, term: Term, others: readonly Term[]): boolean {
  return term.kind === "variable" && !others.some((other) => mentionsVariable(goal, term.name, other));
}

/** Names a term everywhere in the goal by a local definition. */
function abbreviate(goal: Goal, term: Term, base: string): { name: string; abbreviated: Goal } {
  const name = freshHypothesisName(goal, base);
  return { name, abbreviated: onlyGoal(nameTerm(name, term, everywhere)(goal)) };
}

/** Makes the indices of a hypothesis distinct variables, from the last to the first, by naming those that are not. */
function nameIndices(name: string): Tactic {
  return (goal) => {
    const { parameters, indices } = analyse(goal, name);
    const seen = [...parameters];
    let current = goal;
    for (const index of indices.toReversed()) {
      if (index.range > 0)
        throw new Refusal(
          () => `An index of ${showTerm(goal, hypothesis(goal, name).type)} is quantified. Apply ${name} first.`,
        );
      if (isVariableOutside(current, index, seen)) {
        seen.push(index);
        continue;
      }
      const base = index.kind === "variable" ? index.name : initialOf(current, normalTypeOf(current, index));
      const step = abbreviate(current, index, base);
      seen.push(makeVariable(step.name));
      current = step.abbreviated;
    }
    return [current];
  };
}

/** What an induction takes out of the context, and where it goes back. */
interface Load {
  /** The subject's indices that are variables, newest first. They go with it. */
  readonly indices: readonly string[];
  /** The hypotheses that depend on the subject or on those indices, oldest first. */
  readonly dependents: readonly Hypothesis[];
  /** Dependents older than the subject, each with the hypothesis before it. */
  readonly older: readonly { name: string; previous: string | undefined }[];
  /** Dependents newer than the subject, each with the next hypothesis that stays. */
  readonly newer: readonly { name: string; next: string | undefined }[];
  /** The next hypothesis after the subject that stays. */
  readonly next: string | undefined;
}

function loadOf(goal: Goal, name: string, { parameters, indices: allIndices }: Analysis): Load {
  const isIndex = (candidate: string): boolean =>
    allIndices.some(
      (index) => index.kind === "variable" && index.name === candidate && isVariableOutside(goal, index, parameters),
    );
  const indices = namesOf(hypotheses(goal)).filter(isIndex).reverse();
  const others = hypotheses(goal).filter((each) => !indices.includes(each.name));
  const dependents = withDependents(
    goal,
    others.filter((each) => each.name !== name),
    (each) => [name, ...indices].some((varying) => declarationMentions(goal, varying, each)),
  );
  const order = namesOf(others);
  const isOlder = (dependent: string): boolean => order.indexOf(dependent) < order.indexOf(name);
  const leaving = [...indices, ...namesOf(dependents)];
  return {
    indices,
    dependents,
    older: namesOf(dependents)
      .filter(isOlder)
      .map((each) => ({ name: each, previous: order[order.indexOf(each) - 1] })),
    newer: namesOf(dependents)
      .filter((each) => !isOlder(each))
      .map((each) => ({ name: each, next: landmarkAfter(goal, each, leaving) })),
    next: landmarkAfter(goal, name, leaving),
  };
}

/** Moves the last hypothesis up to just after `previous`, taking along those that it depends on. */
function raiseLastAfter(previous: string | undefined): Tactic {
  return (goal) => {
    const all = hypotheses(goal);
    const last = lastHypothesis(goal);
    const carried = [last];
    let landmark: string | undefined;
    for (const passed of all.slice(all.findIndex(({ name }) => name === previous) + 1, -1).reverse()) {
      if (carried.some((each) => declarationMentions(goal, passed.name, each))) carried.push(passed);
      else landmark = passed.name;
    }
    return landmark === undefined ? [goal] : move(last.name, landmark, { withDependents: true })(goal);
  };
}

/** Introduces the dependents again. Those that were last in the context stay above the induction hypotheses. */
function unload({ older, newer }: Load, firstInductionHypothesis: string | undefined): Tactic {
  return (goal) => {
    const isPresent = firstInductionHypothesis !== undefined && isHypothesis(goal, firstInductionHypothesis);
    const top = isPresent ? firstInductionHypothesis : undefined;
    return sequence(
      idtac,
      ...older.flatMap(({ name, previous }) => [introduce(name), raiseLastAfter(previous)]),
      ...newer.map(({ name, next }) => introAt(name, next ?? top)),
    )(goal);
  };
}

/** Eliminates a hypothesis in place: it and its indices are replaced throughout the context. */
function eliminateInContext(name: string, method: Method, style: NamingStyle): Tactic {
  return (goal) => {
    const analysis = analyse(goal, name);
    const { subject } = analysis;
    const { inductive } = subject;
    const principle = principleFor(goal, inductive, method);
    const load = loadOf(goal, name, analysis);
    const avoid = namesOf(load.dependents);
    const subgoals = sequence(
      applyStatement(productOverVariables(load.dependents, goal.conclusion), argumentsFor(load.dependents)),
      clear(avoid.toReversed()),
      (loaded) => applyElimination(eliminationClause(loaded, subject, principle))(loaded),
      clear([name, ...load.indices]),
    )(goal);
    const branches = branchPremises(inductive, principle.type).map((premises) => {
      const named = namePremises(premises, { style, subject: name, inductive, avoid, before: load.next });
      return sequence(named.introduce, unload(load, named.firstInductionHypothesis));
    });
    return onBranches(subgoals, method, branches);
  };
}

/** `NewInduction` and `NewDestruct`. A term that is no hypothesis of the proof is named first. */
export function newInduction(term: Term, method: Method): Tactic {
  return (goal) => {
    const { name, abbreviated } =
      term.kind === "variable" && !isSectionVariable(goal, term.name)
        ? { name: term.name, abbreviated: goal }
        : abbreviate(goal, term, initialOf(goal, normalTypeOf(goal, term)));
    return sequence(nameIndices(name), eliminateInContext(name, method, "new"))(abbreviated);
  };
}

/** Introduces up to a quantified variable or a premise, and eliminates it. */
export function eliminateQuantified(target: string | number, eliminate: (term: Term) => Tactic): Tactic {
  return sequence(
    introsUntil(target),
    onLastHypothesis((name) => eliminate(makeVariable(name))),
  );
}

export function induction(target: string | number): Tactic {
  return (goal) => {
    if (typeof target === "number" || !isHypothesis(goal, target)) return eliminateQuantified(target, elim)(goal);
    if (isSectionVariable(goal, target))
      throw new Refusal(`${target} is a section variable, which cannot be generalised. Use NewInduction or Elim.`);
    return eliminateInContext(target, "induction", "old")(goal);
  };
}
