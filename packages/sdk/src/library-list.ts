import { addObject, defineSlot, type ObjectKind, type State, type Workspace } from "@bantam/kernel/host";

/** A list that follows `Reset` and sections, and reaches whoever imports the module. Give it to `hooks.objects`. */
export interface LibraryList<Item> extends ObjectKind<Item> {
  /** The item must be plain data: JSON, bigints and terms. */
  add(workspace: Workspace, item: Item): void;
  /** Oldest first. */
  items(state: State): readonly Item[];
}

/**
 * A list that commands add to, as they add hints: it follows `Reset` and is saved with the module. Give it to
 * `hooks.objects`. `name` must differ from that of every other kind of object. An item ends with its section, unless
 * `discharge` restates it for outside.
 */
export function defineLibraryList<Item>(name: string, discharge?: ObjectKind<Item>["discharge"]): LibraryList<Item> {
  const slot = defineSlot<readonly Item[]>(name, []);
  const list: LibraryList<Item> = {
    name,
    discharge,
    open: (workspace, item) => workspace.update(slot, (items) => (items.includes(item) ? items : [...items, item])),
    add: (workspace, item) => addObject(workspace, list, item),
    items: (state) => state.get(slot),
  };
  return list;
}
