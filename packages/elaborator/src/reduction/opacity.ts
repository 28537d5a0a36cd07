import { type Context, PersistentMap, type Term } from "@bantam/kernel";
import { defineSlot, Refusal, type Scope, type State } from "@bantam/kernel/host";
import { baseName } from "../terms/fresh-names.ts";
import { spelled } from "../printing/spelling.ts";

/** A term of kind `constant` or `variable`. */
export type Unfoldable = Term;

/**
 * What `Opaque` has marked. A constant's name has a dot and a variable's has none, so they share the table.
 * As in Coq 7.2, a mark ends with its section and stays out of the `.vo` file.
 */
const marks = defineSlot("opaque", PersistentMap.empty<string, true>());

export function unfoldableName(term: Term): string | undefined {
  return term.kind === "constant" || term.kind === "variable" ? term.name : undefined;
}

export function isOpaqueName(state: State, name: string): boolean {
  const table = state.get(marks);
  return table.size > 0 && table.has(name);
}

export function isMarkedOpaque(state: State, reference: Unfoldable): boolean {
  const name = unfoldableName(reference);
  return name !== undefined && isOpaqueName(state, name);
}

/** The commands `Opaque` and `Transparent`. They guide the tactics; conversion ignores them. */
export function setOpacity({ workspace, context }: Scope, reference: Unfoldable, opaque: boolean): void {
  const name = unfoldableName(reference);
  if (name === undefined) throw new Refusal("An inductive type or a constructor has no body to hide or to show.");
  if (!opaque && context.environment.findConstant(name)?.kind === "opaque") {
    throw new Refusal(
      `Cannot make ${baseName(name)} transparent: its proof ends with ${spelled(workspace.state, "Qed or Save")}. End it with Defined instead.`,
    );
  }
  workspace.update(marks, (table) => (opaque ? table.set(name, true) : table.delete(name)));
}

/** What δ-reduction replaces a constant, a variable or an index by, whatever `Opaque` says. */
export function definitionOf(context: Context, term: Term): Term | undefined {
  switch (term.kind) {
    case "constant":
      return context.environment.constant(term.name).body;
    case "variable":
      return context.variable(term.name)?.value;
    case "bound":
      return term.index < context.depth ? context.binder(term.index).value : undefined;
    default:
      return undefined;
  }
}

/** The body of a constant or of a local definition, or `undefined` if it has none or the user made it `Opaque`. */
export function unfoldingOf({ workspace, context }: Scope, term: Term): Term | undefined {
  return isMarkedOpaque(workspace.state, term) ? undefined : definitionOf(context, term);
}
