import {
  declarationMentions,
  existentialDeclaration,
  openExistentials,
  normalBetaIota,
  showTerm,
  variablesOf,
} from "@bantam/elaborator";
import {
  type Context,
  type Hypothesis,
  lambdaOver,
  makeLet,
  makeMeta,
  makeVariable,
  stripCasts,
  substitute,
  type Term,
} from "@bantam/kernel";
import { Refusal } from "@bantam/kernel/host";
import { type Goal, hypotheses, newGoal, type Tactic } from "../goals/goal.ts";
import { recordStep } from "../goals/journal.ts";
import { expectFreeName, expectUnused, positionOf } from "./hypotheses.ts";
import { argument } from "../language/arguments.ts";
import { shownAs } from "../language/info.ts";

/** Where a new hypothesis goes, if not last: after another, or in the place of the one that has its name. */
export type Placement = { readonly after: string } | "replacing";

function expectNoLaterDependency(goal: Goal, added: Hypothesis, later: readonly Hypothesis[]): void {
  const used = [added.type, added.value].flatMap((term) => (term ? [...variablesOf(goal, term)] : []));
  const needed = later.find(({ name }) => used.includes(name));
  if (needed) throw new Refusal(`${added.name} cannot be introduced at that place: it depends on ${needed.name}`);
}

function contextWith(goal: Goal, added: Hypothesis, placement: Placement | undefined): Context {
  if (placement !== "replacing") expectFreeName(goal, added.name);
  if (placement === undefined) return goal.context.assume(added);
  const all = hypotheses(goal);
  const replacing = placement === "replacing";
  const position = replacing ? positionOf(goal, added.name) : positionOf(goal, placement.after) + 1;
  expectNoLaterDependency(goal, added, all.slice(position));
  if (replacing) expectUnused(goal, added.name, all.slice(position + 1));
  return goal.context.withVariables(all.toSpliced(position, replacing ? 1 : 0, added));
}

/** The tactic `Intro name`, for a conclusion that is written as a product or a let. It does not reduce to find one. */
export function introduce(name: string, placement?: Placement): Tactic {
  const step: Tactic = (goal) => {
    const binding = stripCasts(goal.conclusion);
    if (binding.kind !== "product" && binding.kind !== "let") {
      throw new Refusal(() => `There is nothing to introduce in ${showTerm(goal, goal.conclusion)}`);
    }
    const added: Hypothesis =
      binding.kind === "let" ? { name, type: binding.type, value: binding.value } : { name, type: binding.domain };
    const context = contextWith(goal, added, placement);
    const subgoal = newGoal({ workspace: goal.workspace, context }, substitute(binding.body, [makeVariable(name)]));
    const { id } = subgoal;
    recordStep(goal, lambdaOver([added], makeMeta(id)), [{ meta: id, goal: id, binds: [name] }]);
    return [subgoal];
  };
  return shownAs("Intro", () => [argument.identifier(name)], step);
}

/** The tactic `Assert`: it leaves the lemma `type`, and the goal with that lemma as the hypothesis `name`. */
export function cut(name: string, type: Term, order: "lemmaFirst" | "lemmaLast" = "lemmaFirst"): Tactic {
  const step: Tactic = (goal) => {
    expectFreeName(goal, name);
    const lemma = newGoal(goal, normalBetaIota(goal, type));
    const main = newGoal({ workspace: goal.workspace, context: goal.context.assume({ name, type }) }, goal.conclusion);
    recordLemma(goal, { name, type }, lemma, main);
    return order === "lemmaFirst" ? [lemma, main] : [main, lemma];
  };
  return shownAs("TrueCut", () => [argument.term(type), argument.identifier(name)], step);
}

/**
 * Gives a hypothesis that nothing mentions another statement. It keeps its place, and the later hypotheses that the
 * statement needs move up before it. The goal `lemma` is that statement, to be proved from the old hypotheses.
 */
export function cutInPlace(goal: Goal, name: string, type: Term): { lemma: Goal; main: Goal } {
  const all = hypotheses(goal);
  const position = positionOf(goal, name);
  const later = all.slice(position + 1);
  expectUnused(goal, name, later);
  const used = new Set(variablesOf(goal, type));
  if (used.has(name)) throw new Refusal(`The new statement of ${name} would mention ${name} itself`);
  // An existential may come to mention any hypothesis that it was made under.
  for (const { id } of openExistentials(goal, type))
    for (const each of existentialDeclaration(goal, id).context.variables()) used.add(each.name);
  const needed: Hypothesis[] = [];
  for (const each of later.toReversed()) {
    if (used.has(each.name) || needed.some((user) => declarationMentions(goal, each.name, user))) needed.unshift(each);
  }
  const others = later.filter((each) => !needed.includes(each));
  const context = goal.context.withVariables([...all.slice(0, position), ...needed, { name, type }, ...others]);
  const lemma = newGoal(goal, type);
  const main = newGoal({ workspace: goal.workspace, context }, goal.conclusion);
  recordLemma(goal, { name, type }, lemma, main);
  return { lemma, main };
}

function recordLemma(goal: Goal, { name, type }: Hypothesis, lemma: Goal, main: Goal): void {
  recordStep(goal, makeLet(name, makeMeta(lemma.id), type, makeMeta(main.id)), [
    { meta: lemma.id, goal: lemma.id },
    { meta: main.id, goal: main.id, binds: [name] },
  ]);
}
