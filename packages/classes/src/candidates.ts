// What may prove one goal of a search: its hypotheses, and the hints of some databases.
import {
  type Hint,
  type HintDatabase,
  headSymbol,
  instantiate,
  makeBound,
  makeVariable,
  type Scope,
  spine,
  splitProducts,
  equalTerms,
  type Term,
  lift,
} from "@bantam/sdk";
import { classOfType, conclusionHead } from "./classes.ts";
import { countPremises } from "./instances.ts";

export type Candidate = Pick<Hint, "priority" | "action">;

function hypothesesFor(scope: Scope, goal: Term, onlyClasses: boolean): Candidate[] {
  if (onlyClasses && !classOfType(scope, goal)) return [];
  const { context } = scope;
  const head = conclusionHead(scope, goal);
  const found: Candidate[] = [];
  const consider = (term: Term, stored: Term, distance: number): void => {
    const own = conclusionHead(scope, stored);
    if (own.kind === "bound" ? head.kind !== "bound" : !equalTerms(own, head)) return;
    const type = instantiate(scope, lift(stored, distance));
    found.push({ priority: countPremises(type), action: { kind: "apply", term, type } });
  };
  for (const { name, type } of context.variables()) consider(makeVariable(name), type, 0);
  context.binders().forEach(({ type }, at) => consider(makeBound(context.depth - 1 - at), type, context.depth - at));
  return found.reverse();
}

/** The cheapest first; then hypotheses before hints, and the newest first. */
export function candidatesFor(
  scope: Scope,
  goal: Term,
  databases: readonly HintDatabase[],
  onlyClasses: boolean,
): Candidate[] {
  const hints = databases.flatMap((database) => database.forHead(headSymbol(goal) ?? ""));
  return [...hypothesesFor(scope, goal, onlyClasses), ...hints].sort((a, b) => a.priority - b.priority);
}

/** A quick test: whether some argument starts otherwise in the goal than in what a lemma concludes. */
export function clashes(goal: Term, lemma: Term, isRigid: (head: Term) => boolean): boolean {
  const differ = (wanted: Term, offered: Term): boolean => {
    const [left, right] = [spine(wanted), spine(offered)];
    if (!isRigid(left.head) || !isRigid(right.head)) return false;
    if (!equalTerms(left.head, right.head)) return true;
    return left.args.length === right.args.length && left.args.some((argument, at) => differ(argument, right.args[at]));
  };
  return differ(goal, splitProducts(lemma).body);
}
