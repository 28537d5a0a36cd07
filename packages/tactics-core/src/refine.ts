import {
  apply,
  branch,
  changeConclusion,
  type CoFix,
  cofix,
  type Fix,
  fix,
  freshMeta,
  type Goal,
  hasExistentials,
  hnf,
  hypotheses,
  idtac,
  instantiate,
  introduce,
  type Lambda,
  type Let,
  makeCase,
  makeCast,
  makeLet,
  makeVariable,
  openExistentials,
  Refusal,
  refine,
  search,
  sequence,
  showTerm,
  solveExistential,
  stripCasts,
  substitute,
  substituteInOrder,
  type Tactic,
  type Term,
  typeOf,
} from "@bantam/sdk";
import { freshHypothesisName } from "./hypotheses.ts";

/** The existentials that stand for the user's `?`, as opposed to those that earlier tactics left in the goal. */
type Holes = ReadonlySet<number>;

function hasHole(holes: Holes, term: Term): boolean {
  return search(term, (subterm) => {
    if (!hasExistentials(subterm)) return false;
    return subterm.kind === "existential" && holes.has(subterm.id) ? true : undefined;
  });
}

function forbidHoles(goal: Goal, holes: Holes, term: Term, place: string): void {
  if (hasHole(holes, term))
    throw new Refusal(() => `A "?" in ${place} cannot become a goal, and was not inferred: ${showTerm(goal, term)}.`);
}

/** Proves the goal by a term, and leaves a goal for each of its holes, from left to right. */
export function refineWithHoles(partial: Term): Tactic {
  return (goal) => {
    const term = instantiate(goal, partial);
    const holes = new Set(openExistentials(goal, term).map(({ id }) => id));
    const older = hypotheses(goal).flatMap(({ type, value }) => (value ? [type, value] : [type]));
    for (const part of [goal.conclusion, ...older]) for (const { id } of openExistentials(goal, part)) holes.delete(id);
    const goals = follow(holes, term)(goal);
    // Goals have taken the place of the holes, which occur nowhere now and must not count as unsolved.
    for (const id of holes) solveExistential(goal, id, freshMeta(goal));
    return goals;
  };
}

/** Takes the steps that build the term. */
function follow(holes: Holes, partial: Term): Tactic {
  return (goal) => {
    const term = stripCasts(partial);
    if (!hasHole(holes, term)) return refine(partial)(goal);
    if (term.kind === "existential") return [goal];
    if (term.kind === "lambda" || term.kind === "let") return followBinder(holes, term, goal);
    if (term.kind === "fix" || term.kind === "cofix") return followRecursion(holes, term, goal);
    return followElimination(holes, term, goal);
  };
}

function followBinder(holes: Holes, term: Lambda | Let, goal: Goal): readonly Goal[] {
  const name = freshHypothesisName(goal, term.name ?? "_");
  if (term.kind === "let") forbidHoles(goal, holes, term.value, "the value of a local definition");
  const isProduct = stripCasts(goal.conclusion).kind === "product";
  const conclusion =
    term.kind === "let"
      ? makeLet(name, term.value, term.type, goal.conclusion)
      : isProduct
        ? goal.conclusion
        : hnf(goal, goal.conclusion);
  return sequence(
    changeConclusion(conclusion, { check: false }),
    introduce(name),
    follow(holes, substitute(term.body, [makeVariable(name)])),
  )(goal);
}

function followRecursion(holes: Holes, term: Fix | CoFix, goal: Goal): readonly Goal[] {
  const names: string[] = [];
  const functions = term.functions.map(({ name: wanted, type, body }, index) => {
    const name = freshHypothesisName(goal, wanted ?? "_", names);
    names.push(name);
    return { name, type, body, position: (term.kind === "fix" ? (term.decreasing[index] ?? 0) : 0) + 1 };
  });
  const [chosen] = functions.splice(term.index, 1);
  if (!chosen) return [goal];
  const start = term.kind === "fix" ? fix(chosen.name, chosen.position, functions) : cofix(chosen.name, functions);
  const calls = names.map((name) => makeVariable(name));
  return branch(
    start,
    [chosen, ...functions].map(({ body }) => follow(holes, substituteInOrder(body, calls))),
  )(goal);
}

/** An application or a case analysis: each part with holes becomes a goal, which is then followed in its turn. */
function followElimination(holes: Holes, term: Term, goal: Goal): readonly Goal[] {
  const continuations: Tactic[] = [];
  const postpone = (part: Term, typeIsKnown: boolean): Term => {
    if (!hasHole(holes, part)) return part;
    const isBareHole = part.kind === "existential";
    continuations.push(isBareHole ? idtac : follow(holes, part));
    const type = instantiate(goal, typeOf(goal, part));
    forbidHoles(goal, holes, type, "the type of another");
    return isBareHole && typeIsKnown ? freshMeta(goal) : makeCast(freshMeta(goal), type);
  };
  const postponeAll = (parts: readonly Term[]): Term[] => parts.map((part) => postpone(part, true));
  if (term.kind === "application") {
    const step = apply(postpone(term.head, false), postponeAll(term.args));
    return branch(refine(step), continuations)(goal);
  }
  if (term.kind !== "case") throw new Refusal(() => `A "?" in the type ${showTerm(goal, term)} cannot become a goal.`);
  forbidHoles(goal, holes, term.predicate, "the predicate of a case analysis");
  const step = makeCase({ ...term, scrutinee: postpone(term.scrutinee, false), branches: postponeAll(term.branches) });
  return branch(refine(step), continuations)(goal);
}
