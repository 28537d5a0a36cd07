import { instantiate, nameBinders, replaceTerm, showMismatch, showTerm } from "@bantam/elaborator";
import {
  apply,
  exposeProducts,
  hasMetas,
  isSubtype,
  lift,
  makeBound,
  makeLambda,
  stripCasts,
  type Term,
} from "@bantam/kernel";
import { Refusal, type Scope } from "@bantam/kernel/host";
import { checkedType } from "../goals/checking.ts";

/** Where a search goes on from a term. It leaves out the predicate of a case, and the type of a cast or a definition. */
function searchedParts(term: Term, fewestArguments: number): readonly Term[] {
  switch (term.kind) {
    case "application":
      if (term.args.length <= fewestArguments) return [term.head, ...term.args];
      return [term.args.length === 1 ? term.head : apply(term.head, term.args.slice(0, -1)), ...term.args.slice(-1)];
    case "product":
    case "lambda":
      return [term.domain, term.body];
    case "let":
      return [term.value, term.body];
    case "case":
      return [term.scrutinee, ...term.branches];
    case "fix":
    case "cofix":
      return [...term.functions.map(({ type }) => type), ...term.functions.map(({ body }) => body)];
    default:
      return [];
  }
}

/**
 * The first answer of `test` on a subterm that mentions no bound variable. A term comes before its parts, and these
 * from left to right. `(f a)` counts as a part of `(f a b)`, unless it has fewer than `fewestArguments`.
 */
export function findClosedSubterm<Found>(
  term: Term,
  test: (subterm: Term) => Found | undefined,
  fewestArguments = 1,
): Found | undefined {
  const pending = [term];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const subterm = stripCasts(next);
    const found = subterm.range === 0 ? test(subterm) : undefined;
    if (found !== undefined) return found;
    const parts = searchedParts(subterm, fewestArguments);
    for (let at = parts.length - 1; at >= 0; at--) pending.push(parts[at]);
  }
  return undefined;
}

/**
 * The function of type `predicateType` that gives `body` when it is applied to `terms`, and in which they no longer
 * occur. Where occurrences overlap, the later term takes them.
 */
export function abstractOver(scope: Scope, predicateType: Term, body: Term, terms: readonly Term[]): Term {
  const expected = instantiate(scope, predicateType);
  const binders = hasMetas(expected) ? undefined : exposeProducts(scope.context, expected).binders;
  if (binders?.length !== terms.length)
    throw new Refusal(() => `Cannot abstract ${showTerm(scope, body)} into a ${showTerm(scope, expected)}`);
  const predicate = nameBinders(scope, binders).reduceRight(
    (inner, { name, type }, at) => makeLambda(name, type, replaceTerm(lift(terms[at], at + 1), makeBound(0), inner)),
    lift(body, terms.length),
  );
  const actual = scope.workspace.attempt(
    () => checkedType(scope, predicate),
    (refusal) => {
      throw new Refusal(() => {
        const shown = terms.map((term) => showTerm(scope, term)).join(", ");
        return `Abstracting the goal over ${shown} makes it ill-typed.\n${refusal.message}`;
      });
    },
  );
  if (isSubtype(scope.context, actual, expected)) return predicate;
  throw new Refusal(() => `Cannot abstract the goal.\n${showMismatch(scope, predicate, actual, expected)}`);
}
