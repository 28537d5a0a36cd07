import type { Script } from "./script.ts";

export interface Work extends Script {
  readonly cursor: number;
  readonly checkedTo: number;
  readonly isLive: boolean;
}

const WORK = "bantam.work";
const SHELF = "bantam.shelf";
const SHELF_SIZE = 8;

type Store = "sessionStorage" | "localStorage";

// A browser that keeps no data throws as soon as a store is named.
function read(store: Store, key: string): unknown {
  try {
    return JSON.parse(globalThis[store].getItem(key) ?? "null");
  } catch {
    return undefined;
  }
}

function write(store: Store, key: string, value: unknown): boolean {
  try {
    globalThis[store].setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

function isScript(value: unknown): value is Script {
  const { name, text } = (value ?? {}) as Record<string, unknown>;
  return typeof name === "string" && typeof text === "string";
}

function isWork(value: unknown): value is Work {
  if (!isScript(value)) return false;
  const { text, cursor, checkedTo } = value as Work;
  return [cursor, checkedTo].every((offset) => Number.isInteger(offset) && offset >= 0 && offset <= text.length);
}

/** A tab that is reloaded gets its own work back. A new one gets the latest of any tab. */
export function loadWork(): Work | undefined {
  return [read("sessionStorage", WORK), read("localStorage", WORK)].find(isWork);
}

/** Returns whether the work is safe. */
export function saveWork(work: Work): boolean {
  return [write("sessionStorage", WORK, work), write("localStorage", WORK, work)].every(Boolean);
}

/** The scripts that others have replaced in the editor, the latest first. */
export function shelvedScripts(): Script[] {
  const shelf = read("localStorage", SHELF);
  return Array.isArray(shelf) ? shelf.filter(isScript) : [];
}

/** The oldest scripts give way when the store is full. Returns whether this one is kept. */
export function shelve({ name, text }: Script): boolean {
  const scripts = [{ name, text }, ...shelvedScripts().filter((other) => other.text !== text)].slice(0, SHELF_SIZE);
  while (scripts.length > 0 && !write("localStorage", SHELF, scripts)) scripts.pop();
  return scripts.length > 0;
}
