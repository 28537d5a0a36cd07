import type { Reference } from "@bantam/kernel";
import { Deferred, defineSlot, type State, type Workspace } from "@bantam/kernel/host";

/** Something with a name, as `Print All` and `Search` list it. An inductive block is listed by its first type. */
export type Entry = { readonly module: string; readonly name: string } & (
  | { readonly kind: "variable" | "constant" | "inductive"; readonly reference: Reference }
  | { readonly kind: "abbreviation" | "section" }
  /** The constants and inductive blocks that it left, `globals` of them, come next. */
  | { readonly kind: "closed-section"; readonly globals: number }
);

interface EntryList {
  /** One entry, or those of a compiled module. */
  readonly item: Entry | Deferred<readonly Entry[]>;
  readonly earlier: EntryList | undefined;
}

const entryList = defineSlot<EntryList | undefined>("entries", undefined);

export function listEntry(workspace: Workspace, item: EntryList["item"]): void {
  workspace.update(entryList, (earlier) => ({ item, earlier }));
}

function items(state: State): EntryList["item"][] {
  const found: EntryList["item"][] = [];
  for (let list = state.get(entryList); list; list = list.earlier) found.push(list.item);
  return found.reverse();
}

/** All that is loaded or declared, oldest first. */
export function entries(state: State): Entry[] {
  return items(state).flatMap((item) => (item instanceof Deferred ? item.value : item));
}

/** What the current module has declared, oldest first. */
export function ownEntries(state: State): Entry[] {
  const { library } = state.environment;
  return items(state).flatMap((item) => (item instanceof Deferred || item.module !== library ? [] : item));
}
