import type { Term } from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { type Focus, rewriteInFocus } from "./focus.ts";
import { type Flags, normalFormWith, rulesOf } from "./normal-forms.ts";
import type { Unfoldable } from "./opacity.ts";
import { hnf, reduceByName, simplify } from "./simplify.ts";
import { fold, patternOf, type PatternTarget, requireRed, unfold } from "./unfolding.ts";

export interface UnfoldTarget {
  readonly reference: Unfoldable;
  readonly occurrences: readonly number[];
}

/** A way to reduce a term, as `Eval` takes it: `Red`, `Hnf`, `Simpl`, `Cbv`, `Lazy`, `Unfold`, `Fold` or `Pattern`. */
export type Reduction =
  | { readonly kind: "red" }
  | { readonly kind: "hnf" }
  | {
      readonly kind: "simpl";
      /** @internal Where to reduce, if not everywhere. */
      readonly focus?: Focus | undefined;
    }
  | {
      readonly kind: "cbv" | "lazy";
      readonly flags: Flags;
      /** @internal */
      readonly focus?: Focus | undefined;
      /** @internal Whether it is `cbn`, which unfolds only what leads to an ι step. */
      readonly refolds?: boolean | undefined;
    }
  | { readonly kind: "unfold"; readonly targets: readonly UnfoldTarget[] }
  | { readonly kind: "fold"; readonly terms: readonly Term[] }
  | { readonly kind: "pattern"; readonly targets: readonly PatternTarget[] };

/** The result of a reduction on a term: `reduce(goal, { kind: "simpl" }, term)` is `Eval Simpl in term`. */
export function reduce(scope: Scope, reduction: Reduction, term: Term): Term {
  if ("focus" in reduction && reduction.focus) {
    const everywhere = { ...reduction, focus: undefined };
    return rewriteInFocus(scope, reduction.focus, term, (inner, subterm) => reduce(inner, everywhere, subterm));
  }
  switch (reduction.kind) {
    case "red":
      return requireRed(scope, term);
    case "hnf":
      return hnf(scope, term);
    case "simpl":
      return simplify(scope, term);
    case "cbv":
    case "lazy":
      if (reduction.refolds) return reduceByName(scope, rulesOf(scope, reduction.flags), term);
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
