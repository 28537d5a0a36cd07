import {
  clear,
  type Goal,
  hypotheses,
  hypothesis,
  idtac,
  makeProduct,
  newExistential,
  solveExistential,
  under,
  makeVariable,
  occursBound,
  onlyGoal,
  refreshGoal,
  Refusal,
  rename,
  type Tactic,
} from "@bantam/sdk";
import { existentialDeclaration, newTypeExistential, positionOf, scopeOfExistential } from "@bantam/sdk/dialect";
import {
  type Direction,
  exposingProduct,
  freshHypothesisName,
  isHypothesis,
  leadingBinder,
  namesOf,
  suggestedName,
} from "@bantam/tactics-core/parts";
import { applyIn } from "../applying/apply-in.ts";
import { replaceByCases } from "../cases/analysis.ts";
import { equationBehind, splitEquation } from "../cases/consequences.ts";
import { rewriteAt } from "../rewriting/rewrite.ts";
import { clearTogether, introAbove } from "./hypotheses.ts";
import { ANY_NAME, namesIn, type Pattern, patternsByCase, tooManyPatterns } from "./pattern.ts";
import { substituteBy } from "./subst.ts";

/** One of the goals that patterns have led to so far. */
export interface Progress {
  readonly goal: Goal;
  /** What `_` has matched. It is cleared at the very end, when nothing needs it any more. */
  readonly discarded: readonly string[];
  /** Whether it is a side condition, to which no further pattern applies. */
  readonly isAside?: boolean;
}

export interface Setting {
  readonly avoid: readonly string[];
  /** New hypotheses go just above the first of these that is still there, or else last. */
  readonly below: readonly string[];
  readonly existentials?: boolean;
}

const aside = (goal: Goal): Progress => ({ goal, discarded: [], isAside: true });

export function expectUnusedName(goal: Goal, name: string): void {
  if (isHypothesis(goal, name)) throw new Refusal(`${name} is already used.`);
}

/** The name under which the subject of a pattern is first introduced. `usual` is asked only if the pattern has none. */
export function nameFor(goal: Goal, pattern: Pattern, avoid: readonly string[], usual: () => string): string {
  switch (pattern.kind) {
    case "name":
      return pattern.name;
    case "fresh":
      return freshHypothesisName(goal, pattern.base ?? usual(), avoid);
    case "apply":
      return nameFor(goal, pattern.next, avoid, usual);
    case "injection":
      return freshHypothesisName(goal, usual(), avoid);
    default:
      return freshHypothesisName(goal, "_H", avoid);
  }
}

function rewriteWith(progress: Progress, name: string, direction: Direction): Progress[] {
  const { goal } = progress;
  const equation = equationBehind(goal, hypothesis(goal, name).type);
  const substituted = equation && substituteBy(goal, name, equation, direction);
  if (substituted) return [{ ...progress, goal: substituted }];
  const [main, ...conditions] = rewriteAt({ lemma: makeVariable(name), bindings: [], direction }, undefined)(goal);
  return [{ ...progress, goal: onlyGoal(clear([name])(main)) }, ...conditions.map(aside)];
}

/** Does to a hypothesis, which has the name that `nameFor` gave, what its pattern asks. */
export function follow(progress: Progress, name: string, pattern: Pattern, setting: Setting): Progress[] {
  const { goal } = progress;
  switch (pattern.kind) {
    case "wildcard":
      return [{ goal, discarded: [...progress.discarded, name] }];
    case "cases":
    case "tuple": {
      const { conditions, cases, inductive } = replaceByCases(goal, name);
      const binders = inductive.constructors.map((each) => each.arguments.map(({ value }) => value !== undefined));
      const opened = patternsByCase(pattern, binders).flatMap((patterns, index) =>
        introduceAll({ ...progress, goal: refreshGoal(cases[index]) }, patterns, setting, binders[index].length),
      );
      return [...conditions.map(aside), ...opened];
    }
    case "rewrite":
      return rewriteWith(progress, name, pattern.direction);
    case "injection": {
      const split = splitEquation(goal, name);
      if (!split) return [];
      const discarded = [...progress.discarded, name];
      return introduceAll({ goal: split.goal, discarded }, pattern.parts, setting, split.count);
    }
    case "apply": {
      const lemma = { term: pattern.lemma.term(goal, { allowHoles: true }), bindings: [] };
      const [main, ...conditions] = applyIn(lemma, name, { existentials: setting.existentials })(goal);
      return [
        ...follow({ ...progress, goal: refreshGoal(main) }, name, pattern.next, setting),
        ...conditions.map(aside),
      ];
    }
    default:
      return [progress];
  }
}

/** The goal, unfolded until it is a product. One that is still unknown becomes a product of unknown types. */
function showingProduct(goal: Goal): Goal {
  const { conclusion } = goal;
  if (conclusion.kind !== "existential") return onlyGoal(exposingProduct(idtac)(goal));
  const home = scopeOfExistential(goal, conclusion.id);
  const domain = newTypeExistential(home);
  const body = newExistential(
    under(home, { name: "x", type: domain }),
    existentialDeclaration(goal, conclusion.id).type,
  );
  solveExistential(goal, conclusion.id, makeProduct("x", domain, body));
  return refreshGoal(goal);
}

/** Introduces one binder, and follows its pattern. */
export function introduceOne(progress: Progress, pattern: Pattern, setting: Setting): Progress[] {
  const goal = leadingBinder(progress.goal.conclusion) ? progress.goal : showingProduct(progress.goal);
  const name = nameFor(goal, pattern, setting.avoid, () => suggestedName(goal));
  expectUnusedName(goal, name);
  const anchor = setting.below.find((other) => isHypothesis(goal, other));
  return follow({ ...progress, goal: introAbove(goal, name, anchor) }, name, pattern, setting);
}

/** Whether `*` or `**` takes the binder that the conclusion starts with. */
export function isForthcoming(goal: Goal, takesPremises: boolean): boolean {
  const binder = leadingBinder(goal.conclusion);
  return binder !== undefined && (takesPremises || occursBound(binder.body, 0));
}

/** Follows patterns in turn. With a `count`, exactly so many binders are introduced. */
export function introduceAll(
  start: Progress,
  patterns: readonly Pattern[],
  setting: Setting,
  count?: number,
): Progress[] {
  const proceed = (progress: Progress, position: number, done: number): Progress[] => {
    const pattern = patterns.at(position) ?? (done < (count ?? 0) ? ANY_NAME : undefined);
    if (!pattern || progress.isAside) return [progress];
    if (pattern.kind !== "forthcoming") {
      if (done === count) throw tooManyPatterns(count);
      return introduceOne(progress, pattern, setting).flatMap((next) => proceed(next, position + 1, done + 1));
    }
    if (done === count || !isForthcoming(progress.goal, pattern.takesPremises))
      return proceed(progress, position + 1, done);
    return proceed(introduceOne(progress, ANY_NAME, setting)[0], position, done + 1);
  };
  return proceed(start, 0, 0);
}

/** The goal, once what was discarded is cleared. */
export function finish({ goal, discarded }: Progress): Goal {
  return clearTogether(
    goal,
    discarded.filter((name) => isHypothesis(goal, name)),
  );
}

/** `intros p1 … pn`. */
export function introPatterns(patterns: readonly Pattern[], existentials = false): Tactic {
  const setting = { avoid: namesIn(patterns), below: [], existentials };
  return (goal) => introduceAll({ goal, discarded: [] }, patterns, setting).map(finish);
}

export function namesBelow(goal: Goal, name: string): string[] {
  return namesOf(hypotheses(goal).slice(positionOf(goal, name) + 1));
}

/** Treats a hypothesis as if the pattern had introduced it, in the place where it is. */
export function matchHypothesis(name: string, pattern: Pattern, existentials = false): Tactic {
  return (goal) => {
    const setting = { avoid: namesIn([pattern]), below: namesBelow(goal, name), existentials };
    const keepsName = pattern.kind === "fresh" && (pattern.base ?? name) === name;
    const wanted = keepsName ? name : nameFor(goal, pattern, setting.avoid, () => "H");
    if (wanted !== name) expectUnusedName(goal, wanted);
    const renamed = wanted === name ? goal : onlyGoal(rename(name, wanted)(goal));
    return follow({ goal: renamed, discarded: [] }, wanted, pattern, setting).map(finish);
  };
}
