import { apply, contractIota, type Existential, headNormalForm, makeCase, spine, type Term } from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { headBetaIota } from "../reduction/rules.ts";
import { instantiate } from "./existentials.ts";

/** The weak head normal form, seen through solved existentials, those of local definitions too. */
export function headForm(scope: Scope, term: Term): Term {
  if (term.kind === "product" || term.kind === "sort") return term;
  let current = instantiate(scope, term);
  for (;;) {
    const reduced = headNormalForm(scope.context, current);
    current = instantiate(scope, reduced);
    if (current === reduced) return current;
  }
}

/** Reduces at the head without unfolding the head itself. `inspect` reduces what a case or a fixpoint looks at. */
export function exposeHead(scope: Scope, term: Term, inspect = (part: Term): Term => headForm(scope, part)): Term {
  let current = term;
  for (;;) {
    scope.workspace.poll();
    current = headBetaIota(scope, instantiate(scope, current));
    const next = unblock(scope, current, inspect);
    if (!next) return current;
    current = next;
  }
}

function unblock(scope: Scope, term: Term, inspect: (part: Term) => Term): Term | undefined {
  const { head, args } = spine(term);
  if (head.kind === "case") {
    const scrutinee = inspect(head.scrutinee);
    const { kind } = spine(scrutinee).head;
    return kind === "constructor" || kind === "cofix" ? apply(makeCase({ ...head, scrutinee }), args) : undefined;
  }
  if (head.kind !== "fix") return undefined;
  const position = head.decreasing[head.index];
  if (position >= args.length) return undefined;
  const decreasing = inspect(args[position]);
  const unfolded = contractIota(scope.context.environment, head, spine(decreasing));
  return unfolded && apply(unfolded, args.with(position, decreasing));
}

/** The open existential on which the reduction of a term stops, if it does on one. */
export function blockerOf(scope: Scope, term: Term): Existential | undefined {
  for (let rest: Term | undefined = term; rest; ) {
    const { head, args } = spine(headForm(scope, rest));
    if (head.kind === "existential") return head;
    rest =
      head.kind === "case" ? head.scrutinee : head.kind === "fix" ? args.at(head.decreasing[head.index]) : undefined;
  }
  return undefined;
}
