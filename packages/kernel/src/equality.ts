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

const isName = ({ kind }: Term): boolean => kind === "inductive" || kind === "constant" || kind === "variable";

/** Past this many nodes a comparison remembers its pairs, lest shared subterms make it exponential. */
const SMALL_COMPARISON = 1000;

/** Equality up to binder names, casts and universe levels. */
export function equalTerms(a: Term, b: Term): boolean {
  if (a === b) return true;
  if (a.hash !== b.hash) return false;
  if (isName(a)) return sameNode(a, stripCasts(b));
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
