import type { Store, Trouble } from "@bantam/pages/parts/store.ts";
import { firstFormatScripts, removeFirstFormatScript } from "./first-format.ts";
import { asVersion, type StoredScript } from "./records.ts";

const PREFIX = "bantam.script.";

export const isScriptKey = (key: string | null): boolean => key?.startsWith(PREFIX) === true;

/** The scripts of all tabs. Each has a key of its own, so that writing one can harm no other. */
export class Shelf {
  constructor(private readonly store: Store) {}

  /** The latest first. */
  list(): StoredScript[] {
    const ids = this.store.keys().flatMap((key) => (isScriptKey(key) ? key.slice(PREFIX.length) : []));
    const scripts = [...firstFormatScripts(this.store), ...ids.flatMap((id) => this.underKey(id) ?? [])];
    const distinct = new Map(scripts.map((script) => [script.id, script]));
    return [...distinct.values()].sort((first, second) => second.modified - first.modified);
  }

  find(id: string | undefined): StoredScript | undefined {
    if (id === undefined) return undefined;
    return this.underKey(id) ?? firstFormatScripts(this.store).find((script) => script.id === id);
  }

  put(script: StoredScript): Trouble | undefined {
    const isNew = !this.store.keys().includes(PREFIX + script.id);
    const trouble = this.store.write(PREFIX + script.id, script);
    if (isNew && !trouble) removeFirstFormatScript(this.store, script.id);
    return trouble;
  }

  remove(id: string): void {
    this.store.write(PREFIX + id, undefined);
    removeFirstFormatScript(this.store, id);
  }

  private underKey(id: string): StoredScript | undefined {
    const version = asVersion(this.store.read(PREFIX + id));
    return version && { ...version, id };
  }
}
