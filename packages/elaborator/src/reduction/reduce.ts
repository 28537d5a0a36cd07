import type { Term } from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { type Flags, normalFormWith } from "./normal-forms.ts";
import type { Unfoldable } from "./opacity.ts";
import { hnf, simplify } from "./simplify.ts";
import { fold, patternOf, type PatternTarget, requireRed, unfold } from "./unfolding.ts";

export interface UnfoldTarget {
  readonly reference: Unfoldable;
  readonly occurrences: readonly number[];
}

/** A way to reduce a term, as `Eval` takes it: `Red`, `Hnf`, `Simpl`, `Cbv`, `Lazy`, `Unfold`, `Fold` or `Pattern`. */
export type Reduction =
  | { readonly kind: "red" }
  | { readonly kind: "hnf" }
  | { readonly kind: "simpl" }
  | { readonly kind: "cbv" | "lazy"; readonly flags: Flags }
  | { readonly kind: "unfold"; readonly targets: readonly UnfoldTarget[] }
  | { readonly kind: "fold"; readonly terms: readonly Term[] }
  | { readonly kind: "pattern"; readonly targets: readonly PatternTarget[] };

/** The result of a reduction on a term: `reduce(goal, { kind: "simpl" }, term)` is `Eval Simpl in term`. */
export function reduce(scope: Scope, reduction: Reduction, term: Term): Term {
  switch (reduction.kind) {
    case "red":
      return requireRed(scope, term);
    case "hnf":
      return hnf(scope, term);
    case "simpl":
      return simplify(scope, term);
    case "cbv":
    case "lazy":
      return normalFormWith(scope, reduction.kind, reduction.flags, term);
    case "unfold":
      return reduction.targets.reduce(
        (current, { reference, occurrences }) => unfold(scope, reference, current, occurrences),
        term,
      );
    case "fold":
      return reduction.terms.reduce((current, folded) => fold(scope, folded, current), term);
    case "pattern":
      return patternOf(scope, reduction.targets, term);
  }
}
