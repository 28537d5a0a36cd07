import type { Reference } from "@bantam/kernel";
import { defineSlot, type State, type Workspace } from "@bantam/kernel/host";

/** Something with a name, as `Print All` and `Search` list it. An inductive block is listed by its first type. */
export type Entry = { readonly module: string; readonly name: string } & (
  | { readonly kind: "variable" | "constant" | "inductive"; readonly reference: Reference }
  | { readonly kind: "abbreviation" | "section" }
  /** The constants and inductive blocks that it left, `globals` of them, come next. */
  | { readonly kind: "closed-section"; readonly globals: number }
);

interface EntryList {
  readonly entry: Entry;
  readonly earlier: EntryList | undefined;
}

const entryList = defineSlot<EntryList | undefined>("entries", undefined);

export function listEntry(workspace: Workspace, entry: Entry): void {
  workspace.update(entryList, (earlier) => ({ entry, earlier }));
}

/** All that is loaded or declared, oldest first. */
export function entries(state: State): Entry[] {
  const found: Entry[] = [];
  for (let list = state.get(entryList); list; list = list.earlier) found.push(list.entry);
  return found.reverse();
}
