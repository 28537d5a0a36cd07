export type Trouble = "full" | "blocked";

/** One of the browser's stores, as JSON. A browser that keeps no data throws as soon as a store is named. */
export class Store {
  constructor(private readonly storage: () => Storage) {}

  keys(): string[] {
    try {
      const storage = this.storage();
      return Array.from({ length: storage.length }, (_, at) => storage.key(at) ?? "");
    } catch {
      return [];
    }
  }

  read(key: string): unknown {
    try {
      return JSON.parse(this.storage().getItem(key) ?? "null");
    } catch {
      return undefined;
    }
  }

  /** `undefined` removes the key. Returns why nothing was written, if so. */
  write(key: string, value: unknown): Trouble | undefined {
    try {
      if (value === undefined) this.storage().removeItem(key);
      else this.storage().setItem(key, JSON.stringify(value));
      return undefined;
    } catch (error) {
      return error instanceof DOMException && error.name === "QuotaExceededError" ? "full" : "blocked";
    }
  }
}
