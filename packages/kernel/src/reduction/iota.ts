// The ι rule on terms as they are written, for all who reduce without the machine. Each decides for itself how far to
// reduce the term that a case or a fixpoint inspects.
import { apply, makeCase } from "../builders.ts";
import type { Environment } from "../environment.ts";
import { unfoldFixpoint } from "../substitution.ts";
import type { Term } from "../term.ts";

/** What (head args) inspects: the scrutinee of a case, or the decreasing argument of a fixpoint if it is given. */
export function inspectedBy(head: Term, args: readonly Term[]): Term | undefined {
  if (head.kind === "case") return head.scrutinee;
  return head.kind === "fix" ? args.at(head.decreasing[head.index]) : undefined;
}

/**
 * One ι step: what replaces the case or fixpoint `head` when its matched term or decreasing argument reduces to
 * `value`, or undefined if it is stuck. A co-fixpoint under a case is unfolded in place.
 */
export function contractIota(
  environment: Environment,
  head: Term,
  value: { readonly head: Term; readonly args: readonly Term[] },
): Term | undefined {
  const { head: builder, args } = value;
  if (head.kind === "fix") return builder.kind === "constructor" ? unfoldFixpoint(head) : undefined;
  if (head.kind !== "case") return undefined;
  if (builder.kind === "cofix") return makeCase({ ...head, scrutinee: apply(unfoldFixpoint(builder), args) });
  if (builder.kind !== "constructor") return undefined;
  return apply(head.branches[builder.index], args.slice(environment.inductive(head.inductive).parameterCount));
}
