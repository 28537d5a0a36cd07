import { Interruption } from "./faults.ts";
import type { Span } from "./refusal.ts";

/** The text uses something that Coq has and Bantam lacks. Coq might accept it, so neither `Fail` nor `try` catches this. */
export class MissingFeature extends Interruption {
  constructor(
    message: string,
    readonly span?: Span,
  ) {
    super(message);
  }
}

/** The error to throw for a feature of Coq's, named as in "Bantam does not support primitive integers". */
export function missingFeature(feature: string, span?: Span, advice?: string): MissingFeature {
  const remedy = advice ?? "The page docs/v8/missing.md lists what is missing.";
  return new MissingFeature(`Bantam does not support ${feature}. ${remedy}`, span);
}
