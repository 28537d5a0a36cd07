import { rmSync } from "node:fs";
import { Refusal } from "@bantam/kernel/host";
import { digestOfFile, type Outputs, Places, placeOf } from "./facts.ts";

/**
 * The files that earlier builds wrote, and that this one has not written or vouched for. They count as missing at once,
 * but are removed only at the end, since another source may yet write one of them.
 */
export class StaleOutputs {
  readonly files = new Map<string, string>();
  private readonly places = new Places<string>();
  private readonly claimed = new Set<string>();

  /** A file that has changed since it was written is the user's, and stays. */
  retire(outputs: Outputs): void {
    for (const [path, digest] of outputs) {
      const place = placeOf(path);
      if (digest === "" || this.claimed.has(place) || digestOfFile(place) !== digest) continue;
      this.files.set(place, digest);
      this.places.set(place, place);
    }
  }

  claim(outputs: Outputs): void {
    for (const path of outputs.keys()) {
      this.claimed.add(path);
      this.files.delete(path);
    }
  }

  has(path: string): boolean {
    return this.files.size > 0 && this.files.has(this.places.get(path) ?? "");
  }

  remove(): void {
    for (const [path, digest] of this.files) {
      try {
        if (digestOfFile(path) === digest) rmSync(path);
      } catch (error) {
        throw new Refusal(`Cannot remove ${path}, which an earlier build wrote: ${(error as Error).message}.`);
      }
      this.files.delete(path);
    }
  }
}
