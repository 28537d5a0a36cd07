// Version 0.1 stored the open script with its place under one key, and the earlier scripts as a list under another.
// They are read where they lie, since a full store has no room for copies. A script leaves when it is edited or deleted.
import type { Store } from "@bantam/pages/parts/store.ts";
import { asPlace, asVersion, type Place, type StoredScript } from "./records.ts";

const WORK = "bantam.work";
const SHELF = "bantam.shelf";

/** These scripts have no identity, so one is made from their contents. */
function asScript(value: unknown): StoredScript | undefined {
  const version = asVersion(value);
  if (!version) return undefined;
  const contents = `${version.name}\n${version.text}`;
  let hash = 0;
  for (let at = 0; at < contents.length; at++) hash = Math.imul(hash ^ contents.charCodeAt(at), 0x01000193);
  return { ...version, id: `first-${contents.length}-${hash >>> 0}` };
}

function shelved(store: Store): unknown[] {
  const shelf = store.read(SHELF);
  return Array.isArray(shelf) ? shelf : [];
}

export function firstFormatWork(store: Store): { script: StoredScript; place: Place } | undefined {
  const work = store.read(WORK);
  const script = asScript(work);
  return script && { script, place: asPlace(work, script) };
}

/** The latest first. */
export function firstFormatScripts(store: Store): StoredScript[] {
  return [store.read(WORK), ...shelved(store)].flatMap((value) => asScript(value) ?? []);
}

export function removeFirstFormatScript(store: Store, id: string): void {
  if (firstFormatWork(store)?.script.id === id) store.write(WORK, undefined);
  const shelf = shelved(store);
  const others = shelf.filter((value) => asScript(value)?.id !== id);
  if (others.length < shelf.length) store.write(SHELF, others);
}
