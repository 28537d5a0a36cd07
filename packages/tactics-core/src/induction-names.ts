import {
  baseName,
  type Goal,
  type InductiveInfo,
  lastHypothesis,
  onlyGoal,
  splitSubscript,
  withSubscript,
} from "@bantam/sdk";
import { type Branch, premisesOf } from "./branches.ts";
import { introFresh } from "./intro.ts";

/** `NewInduction` says `IHn`, and `Induction` says `Hrecn`. */
export type NamingStyle = "IH" | "Hrec";

/** The hypothesis that was eliminated. */
export interface Origin {
  readonly name: string;
  readonly inductive: InductiveInfo;
  readonly style: NamingStyle;
}

/** What the names of the recursive arguments and of their induction hypotheses are made from, and what none may be. */
interface Bases {
  readonly argument: string;
  readonly hypothesis: string;
  readonly skipped: readonly string[];
}

function basesFor({ name, inductive, style }: Origin, recursiveCount: number): Bases {
  if (style === "Hrec") {
    const argument = recursiveCount > 1 ? withSubscript(name, 1) : name;
    return { argument, hypothesis: `Hrec${argument}`, skipped: [] };
  }
  // `H` or `H2` says nothing of what it stands for, so the type lends its name.
  const isAnonymous = splitSubscript(name).stem === "H";
  const hypothesis = `IH${isAnonymous ? baseName(inductive.name) : name}`;
  if (recursiveCount <= 1) return { argument: name, hypothesis, skipped: [] };
  // Several are numbered, and from 1 where the base has no number of its own.
  const zeroth = [name, hypothesis].filter((base) => splitSubscript(base).subscript === undefined);
  const skipped = [hypothesis, ...(isAnonymous ? [] : [name]), ...zeroth.map((base) => `${base}0`)];
  return { argument: name, hypothesis, skipped };
}

/**
 * For each argument, whether its turn introduces a recursive argument with its induction hypothesis, or one binder only.
 * A functional argument takes one binder, so its induction hypothesis takes the next turn or stays in the conclusion.
 * Scripts count on that, as after an induction on `Acc`.
 */
function turnsOf(branch: Branch): boolean[] {
  const waiting = premisesOf(branch);
  return branch.map((kind) => {
    const isPair = kind !== "plain" && waiting[0] === "recursive";
    waiting.splice(0, isPair ? 2 : 1);
    return isPair;
  });
}

/**
 * Introduces what a branch binds, under names that are not `reserved`. The arguments go above the hypothesis `before`,
 * and the induction hypotheses at the end.
 */
export function introArguments(
  goal: Goal,
  branch: Branch,
  origin: Origin,
  { reserved, before }: { readonly reserved: readonly string[]; readonly before: string | undefined },
): { introduced: Goal; inductionHypotheses: string[] } {
  const turns = turnsOf(branch);
  const { argument, hypothesis, skipped } = basesFor(origin, turns.filter(Boolean).length);
  const avoid = [...reserved, ...skipped];
  const inductionHypotheses: string[] = [];
  let introduced = goal;
  for (const isPair of turns) {
    introduced = onlyGoal(introFresh(isPair ? { base: argument, avoid, before } : { avoid, before })(introduced));
    if (!isPair) continue;
    introduced = onlyGoal(introFresh({ base: hypothesis, avoid })(introduced));
    inductionHypotheses.push(lastHypothesis(introduced).name);
  }
  return { introduced, inductionHypotheses };
}
