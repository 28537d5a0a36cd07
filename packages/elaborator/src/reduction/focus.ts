// Changes to the subterms that match a pattern.
import { apply, makeCase, mapChildrenInContext, type Term } from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { matchPattern, type PatternBindings } from "../elaboration/matching.ts";
import type { Pattern } from "../elaboration/pattern.ts";
import { checkOccurrences } from "../terms/occurrences.ts";

export interface Focus {
  readonly pattern: Pattern;
  /** Whether a match takes with it all the arguments that follow it. */
  readonly takesArguments: boolean;
  /** None means all; negative ones, all the others. */
  readonly occurrences: readonly number[];
}

export function isChosen(occurrences: readonly number[], number: number): boolean {
  return occurrences[0] > 0 ? occurrences.includes(number) : !occurrences.includes(-number);
}

/** Rewrites the chosen subterms. They are numbered from the left, a term before its parts and `f a` within `f a b`. */
export function rewriteInFocus(
  { workspace, context: top }: Scope,
  { pattern, takesArguments, occurrences }: Focus,
  root: Term,
  rewrite: (scope: Scope, subterm: Term, values: PatternBindings) => Term,
): Term {
  const arity = pattern.kind === "application" ? pattern.arguments.length : 0;
  let count = 0;
  const visit = (context: Scope["context"], term: Term): Term => {
    workspace.poll();
    const here = (part: Term): Term => visit(context, part);
    const isLonger = term.kind === "application" && term.args.length > arity && pattern.kind !== "metavariable";
    const [matched, rest] = isLonger
      ? [apply(term.head, term.args.slice(0, arity)), term.args.slice(arity)]
      : [term, []];
    const values = term.kind === "cast" ? undefined : matchPattern(pattern, matched, { headsTakeArguments: true });
    if (values && isChosen(occurrences, ++count)) {
      if (takesArguments) return rewrite({ workspace, context }, term, values);
      return apply(rewrite({ workspace, context }, matched, values), rest.map(here));
    }
    if (term.kind === "application") return apply(values ? term.head : here(term.head), term.args.map(here));
    if (term.kind !== "case") return mapChildrenInContext(context, term, visit);
    return makeCase({
      ...term,
      scrutinee: here(term.scrutinee),
      predicate: here(term.predicate),
      branches: term.branches.map(here),
    });
  };
  const result = visit(top, root);
  checkOccurrences("the pattern", occurrences.map(Math.abs), count);
  return result;
}
