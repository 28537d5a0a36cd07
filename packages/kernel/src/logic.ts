import type { SortFamily } from "./term.ts";

/** The typing rules on which versions of Coq differ. An environment keeps one for good, and no plugin can add to it. */
export interface Logic {
  /** Whether a product in `Set`, and a constructor of a type in `Set`, may range over a `Type`. */
  readonly impredicativeSet: boolean;
  /** Whether a proposition may stand where a `Set` is expected. */
  readonly propInSet: boolean;
}

/** That of Coq 7.2's manual, chapter 4. */
export const V7_LOGIC: Logic = Object.freeze({ impredicativeSet: true, propInSet: false });

/** A copy that has these rules and no others. */
export const copyLogic = ({ impredicativeSet, propInSet }: Logic): Logic =>
  Object.freeze({ impredicativeSet: Boolean(impredicativeSet), propInSet: Boolean(propInSet) });

export const isSameLogic = (a: Logic, b: Logic): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The sort of (x:A)B, given those of A and of B. The domain is asked for only where it matters. */
export function productFamily(logic: Logic, domain: () => SortFamily, conclusion: SortFamily): SortFamily {
  return conclusion === "Set" && !logic.impredicativeSet && domain() === "Type" ? "Type" : conclusion;
}

/** Whether a member of one sort is a member of another, universe levels apart. */
export function isFamilyIncluded(logic: Logic, lower: SortFamily, upper: SortFamily): boolean {
  return lower === upper || upper === "Type" || (logic.propInSet && lower === "Prop");
}
