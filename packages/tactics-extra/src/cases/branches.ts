// Introduces what the cases of `destruct` and `induction` bind.
import { baseName, type Goal, hypotheses, onlyGoal } from "@bantam/sdk";
import { namesOf, type Vacancy } from "@bantam/tactics-core/parts";
import { ANY_NAME, namesIn, type Pattern, tooManyPatterns } from "../context/pattern.ts";
import { finish, introduceOne, isForthcoming, type Progress } from "../context/patterns.ts";
import type { ArgumentKind } from "./principles.ts";

/** What was eliminated, and the hole that it has left. */
export interface Origin {
  readonly name: string;
  readonly typeName: string | undefined;
  readonly vacancy: Vacancy;
  /** The arguments go above the first of these hypotheses. */
  readonly below: readonly string[];
  readonly existentials: boolean;
}

/** The bases of the names of recursive arguments and of induction hypotheses, and the names that none may have. */
function namesFor(
  { name, typeName }: Origin,
  recursiveCount: number,
): { recursive: string; hypothesis: string; skipped: readonly string[] } {
  // `H` or `H2` says nothing of what it stands for, so the type lends its name.
  const isAnonymous = /^H\d*$/.test(name);
  const hypothesis = `IH${isAnonymous && typeName !== undefined ? baseName(typeName) : name}`;
  if (recursiveCount <= 1) return { recursive: name, hypothesis, skipped: [] };
  // Several are numbered: from 1, and after `_` if the base ends in a digit. The parts of `H` just take the next free names.
  const [recursive, stem] = [name, hypothesis].map((base) => base.replace(/\d$/, "$&_"));
  const skipped = (isAnonymous ? [stem] : [stem, recursive]).flatMap((base) => [base, `${base}0`]);
  return { recursive, hypothesis: stem, skipped };
}

/** Introduces the binders of one case by its patterns, and then the hypotheses that depended on the subject. */
export function openCase(
  goal: Goal,
  kinds: readonly ArgumentKind[],
  patterns: readonly Pattern[],
  origin: Origin,
): Goal[] {
  const { vacancy, existentials } = origin;
  const { recursive, hypothesis, skipped } = namesFor(origin, kinds.filter((kind) => kind === "recursive").length);
  const avoid = [...namesOf(vacancy.dependents), ...skipped, ...namesIn(patterns)];

  /** `top` is the first induction hypothesis: they all go last, and everything else stays above them. */
  const proceed = (
    progress: Progress,
    position: number,
    waiting: readonly Pattern[],
    top: string | undefined,
  ): Goal[] => {
    if (progress.isAside) return [progress.goal];
    const [given = ANY_NAME, ...later] = waiting;
    const kind = kinds.at(position);
    if (given.kind === "forthcoming" && !(kind && isForthcoming(progress.goal, given.takesPremises)))
      return proceed(progress, position, later, top);
    if (!kind) {
      if (waiting.length > 0)
        progress.goal.workspace.warn(`${tooManyPatterns(kinds.length).message} [unused-intro-pattern,tactics]`);
      return [finish({ ...progress, goal: onlyGoal(vacancy.refill(top)(progress.goal)) })];
    }
    const usual = kind === "recursive" ? recursive : kind === "hypothesis" ? hypothesis : undefined;
    const isOpen = given.kind === "forthcoming" || (given.kind === "fresh" && given.base === undefined);
    const pattern: Pattern = isOpen ? { kind: "fresh", base: usual } : given;
    // The last name that is given, if it is a recursive argument's, also names its induction hypothesis.
    const lendsName = kind === "recursive" && kinds[position + 1] === "hypothesis" && later.length === 0;
    const rest =
      given.kind === "forthcoming"
        ? waiting
        : lendsName && given.kind === "name"
          ? [{ kind: "fresh", base: `IH${given.name}` } as const]
          : later;
    const below = kind === "hypothesis" ? [] : top === undefined ? origin.below : [...origin.below, top];
    const count = kind === "hypothesis" && top === undefined ? hypotheses(progress.goal).length : undefined;
    return introduceOne(progress, pattern, { avoid, below, existentials }).flatMap((next) =>
      proceed(next, position + 1, rest, count === undefined ? top : hypotheses(next.goal)[count]?.name),
    );
  };
  return proceed({ goal, discarded: [] }, 0, patterns, undefined);
}
