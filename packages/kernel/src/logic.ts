import type { SortFamily } from "./term.ts";

/** The typing rules on which versions of Coq differ. An environment keeps one for good, and no plugin can add to it. */
export interface Logic {
  /** Whether a product in `Set`, and a constructor of a type in `Set`, may range over a `Type`. */
  readonly impredicativeSet: boolean;
  /** Whether a proposition may stand where a `Set` is expected. */
  readonly propInSet: boolean;
  /** Whether `f` and `[x](f x)` are convertible. */
  readonly eta?: boolean;
  /** Whether a type in `Type` lies, once it is applied, in the lowest sort that its parameters allow. */
  readonly templates?: boolean;
  /** Whether the argument of a constructor may give the type being defined other parameters than its own. */
  readonly variableParameters?: boolean;
  /** Whether every proposition with no constructor, or with one that takes proofs alone, may be analysed in any sort. */
  readonly strongSingletons?: boolean;
}

/** That of Coq 7.2's manual, chapter 4. */
export const V7_LOGIC: Logic = Object.freeze({ impredicativeSet: true, propInSet: false });

const LATER_RULES = ["eta", "templates", "variableParameters", "strongSingletons"] as const;

/** A copy that has these rules and no others. */
export const copyLogic = (logic: Logic): Logic =>
  Object.freeze({
    impredicativeSet: Boolean(logic.impredicativeSet),
    propInSet: Boolean(logic.propInSet),
    ...Object.fromEntries(LATER_RULES.filter((rule) => logic[rule]).map((rule) => [rule, true])),
  });

export const isSameLogic = (a: Logic, b: Logic): boolean =>
  JSON.stringify(copyLogic(a)) === JSON.stringify(copyLogic(b));

/** Whether all that one logic accepts, another does. Making `Set` impredicative only lowers the sorts of some products. */
export const isLogicIncluded = (lower: Logic, upper: Logic): boolean =>
  isSameLogic({ ...lower, impredicativeSet: lower.impredicativeSet || upper.impredicativeSet }, upper);

/** The sort of (x:A)B, given those of A and of B. The domain is asked for only where it matters. */
export function productFamily(logic: Logic, domain: () => SortFamily, conclusion: SortFamily): SortFamily {
  return conclusion === "Set" && !logic.impredicativeSet && domain() === "Type" ? "Type" : conclusion;
}

/** Whether a member of one sort is a member of another, universe levels apart. */
export function isFamilyIncluded(logic: Logic, lower: SortFamily, upper: SortFamily): boolean {
  return lower === upper || upper === "Type" || (logic.propInSet && lower === "Prop");
}
