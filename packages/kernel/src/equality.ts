import type { Term } from "./term.ts";
import { forEachChild, stripCasts } from "./traversal.ts";

/** Whether two nodes agree in everything but their children, binder names and universe levels. */
export function sameNode(a: Term, b: Term): boolean {
  switch (a.kind) {
    case "application":
      return b.kind === a.kind && a.args.length === b.args.length;
    case "constructor":
      return b.kind === a.kind && a.index === b.index && a.inductive === b.inductive;
    case "constant":
    case "inductive":
    case "variable":
      return b.kind === a.kind && a.name === b.name;
    case "bound":
      return b.kind === a.kind && a.index === b.index;
    case "sort":
      return b.kind === a.kind && a.sort.family === b.sort.family;
    case "product":
    case "lambda":
    case "let":
    case "cast":
      return b.kind === a.kind;
    case "case":
      return b.kind === a.kind && a.inductive === b.inductive && a.branches.length === b.branches.length;
    case "fix":
      if (b.kind !== a.kind || a.decreasing.some((position, at) => position !== b.decreasing[at])) return false;
      return a.index === b.index && a.functions.length === b.functions.length;
    case "cofix":
      return b.kind === a.kind && a.index === b.index && a.functions.length === b.functions.length;
    case "meta":
      return b.kind === a.kind && a.id === b.id;
    case "existential":
      return b.kind === a.kind && a.id === b.id && a.instance.length === b.instance.length;
  }
}

/** Past this many nodes a comparison remembers its pairs, lest shared subterms make it exponential. */
const SMALL_COMPARISON = 1000;

const MOST_NESTED_CALLS = 300;

const isLeaf = ({ kind }: Term): boolean =>
  kind === "inductive" || kind === "constructor" || kind === "constant" || kind === "bound" || kind === "variable";

/** Settles most equalities without allocating. Gives the fuel that is left if it does, and otherwise -1. */
function matchSmallTerms(a: Term, b: Term, fuel: number): number {
  if (a === b || fuel < 0) return fuel;
  if (a.kind === "application" && b.kind === "application" && a.args.length === b.args.length) {
    let left = matchSmallTerms(a.head, b.head, fuel - 1);
    for (let at = 0; at < a.args.length; at++) left = matchSmallTerms(a.args[at], b.args[at], left);
    return left;
  }
  if (a.kind === "product" && b.kind === "product") {
    return matchSmallTerms(a.body, b.body, matchSmallTerms(a.domain, b.domain, fuel - 1));
  }
  return isLeaf(a) && sameNode(a, b) ? fuel : -1;
}

/** Whether two terms are the same up to binder names, casts and universe levels. It does not reduce. */
export function equalTerms(a: Term, b: Term): boolean {
  return a === b || (a.hash === b.hash && (matchSmallTerms(a, b, MOST_NESTED_CALLS) >= 0 || matchAnyTerms(a, b)));
}

function matchAnyTerms(a: Term, b: Term): boolean {
  const lefts = [a];
  const rights = [b];
  const pushLeft = (child: Term): number => lefts.push(child);
  const pushRight = (child: Term): number => rights.push(child);
  let met: Map<Term, Term> | undefined;
  for (let count = 0; ; count++) {
    const castLeft = lefts.pop();
    const castRight = rights.pop();
    if (castLeft === undefined || castRight === undefined) return true;
    const left = stripCasts(castLeft);
    const right = stripCasts(castRight);
    if (left === right || met?.get(left) === right) continue;
    if (left.hash !== right.hash || !sameNode(left, right)) return false;
    if (count > SMALL_COMPARISON) (met ??= new Map()).set(left, right);
    forEachChild(left, pushLeft);
    forEachChild(right, pushRight);
  }
}
