import { abstractTerm, namedLambda, showMismatch, showTerm, under } from "@bantam/elaborator";
import {
  apply,
  exposeProducts,
  hasMetas,
  isSubtype,
  makeBound,
  stripCasts,
  substitute,
  type Term,
} from "@bantam/kernel";
import { Refusal, type Scope } from "@bantam/kernel/host";
import { checkedType } from "../goals/checking.ts";

/** The parts in which a pattern is sought. An application is a shorter application and one last argument. */
function searchedParts(term: Term): readonly Term[] {
  switch (term.kind) {
    case "application":
      return [apply(term.head, term.args.slice(0, -1)), term.args[term.args.length - 1]];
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

/** The first answer of `test` on the subterms that use no bound variable, from the outside in and left to right. */
export function findClosedSubterm<Found>(term: Term, test: (subterm: Term) => Found | undefined): Found | undefined {
  const pending = [term];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const subterm = stripCasts(next);
    const found = subterm.range === 0 ? test(subterm) : undefined;
    if (found) return found;
    pending.push(...searchedParts(subterm).toReversed());
  }
  return undefined;
}

/**
 * The predicate of the given type which, applied to the terms, gives the body back. Every occurrence of each term
 * is abstracted; a term that still has metas is taken to have none.
 */
export function abstractOver(scope: Scope, predicateType: Term, body: Term, terms: readonly Term[]): Term {
  const { binders } = exposeProducts(scope.context, predicateType);
  if (binders.length !== terms.length || binders.some(({ type }) => hasMetas(type))) {
    throw new Refusal(() => `Cannot abstract ${showTerm(scope, body)} into a ${showTerm(scope, predicateType)}`);
  }
  const predicate = binders.reduceRight((inner, { name, type }, index) => {
    // The types of the inner binders already refer to this one as index 0, so its two indices are made one.
    const abstracted = hasMetas(terms[index]) ? inner : substitute(abstractTerm(terms[index], inner), [makeBound(0)]);
    return namedLambda(under(scope, binders.slice(0, index)), name, type, abstracted);
  }, body);
  const type = scope.workspace.attempt(
    () => checkedType(scope, predicate),
    (reason) => {
      const listed = (): string => terms.map((term) => showTerm(scope, term)).join(", ");
      throw new Refusal(() => `Abstracting the goal over ${listed()} makes it ill-typed.\n${reason.message}`);
    },
  );
  if (isSubtype(scope.context, type, predicateType)) return predicate;
  throw new Refusal(() => `Cannot abstract the goal.\n${showMismatch(scope, predicate, type, predicateType)}`);
}
