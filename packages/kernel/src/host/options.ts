import type { Reference } from "../term.ts";
import type { Slot } from "./state.ts";
import type { Scope } from "./workspace.ts";

interface Described {
  /** The one or two words after `Set`, `Unset`, `Test`, `Add` or `Remove`. */
  readonly name: string;
  /** What `Test` and `Print Table` call it. */
  readonly description: string;
}

/** An option for `Set`, `Unset` and `Test`. `Unset` turns a flag off, and takes a number back to its initial value. */
export type OptionDefinition = Described &
  (
    | { readonly kind: "flag"; readonly slot: Slot<boolean> }
    | { readonly kind: "number"; readonly slot: Slot<number | undefined> }
    /** It takes a string of some shape. `wanted` says which, for an error. */
    | { readonly kind: "text"; readonly slot: Slot<string>; readonly shape: RegExp; readonly wanted: string }
  );

/** A set of references that `Add`, `Remove` and `Test` work on. */
export interface TableDefinition extends Described {
  readonly slot: Slot<readonly Reference[]>;
  /** Refuses a reference that does not belong in the table. */
  readonly check: (scope: Scope, reference: Reference) => void;
  /** What `Test` says of a reference, given its name as printed. */
  readonly describe: (name: string, isMember: boolean) => string;
}
