import { join, relative } from "node:path";
import { type CompiledLibrary, LibraryError, readLibrary } from "@bantam/kernel";
import type { LibraryFolder } from "@bantam/vernac";
import { isFile, readBytes, readJson, writeWhole } from "../files.ts";
import { modulesUnder, type Unit } from "./plan.ts";

export const RECORD = ".bantam-build.json";

/** The record is written whole, so not after each file. A build that is killed compiles its last files again. */
const SAVING_MILLISECONDS = 1000;

function compiledAt(file: string | undefined): CompiledLibrary | undefined {
  try {
    return file !== undefined && isFile(file) ? readLibrary(readBytes(file)) : undefined;
  } catch (error) {
    if (error instanceof LibraryError) return undefined;
    throw error;
  }
}

/** Remembers which text each `.vo` was made from. What a `.vo` requires, it records itself. */
export class Freshness {
  private readonly folder: string;
  private readonly records: Map<string, string>;
  private readonly files: ReadonlyMap<string, string>;
  private readonly digests = new Map<string, string | undefined>();
  private hasChanged = false;
  private savedAt = Number.NEGATIVE_INFINITY;

  constructor(folder: string, units: readonly Unit[], libraries: readonly LibraryFolder[]) {
    this.folder = folder;
    this.records = new Map(Object.entries((readJson(join(folder, RECORD)) ?? {}) as Record<string, string>));
    const installed = libraries.flatMap((library) => modulesUnder(library, ".vo"));
    this.files = new Map([
      ...installed.map(({ name, file }) => [name, file] as const),
      ...units.map(({ name, file }) => [name, `${file}o`] as const),
    ]);
  }

  /** To be asked once all that the unit requires is up to date. */
  isFresh(unit: Unit): boolean {
    const compiled = compiledAt(`${unit.file}o`);
    if (compiled?.name !== unit.name || this.records.get(this.keyOf(unit)) !== `${unit.digest} ${compiled.digest}`)
      return false;
    return compiled.requires.every(({ name, digest }) => this.digestOf(name) === digest);
  }

  record(unit: Unit): void {
    this.digests.delete(unit.name);
    this.records.set(this.keyOf(unit), `${unit.digest} ${this.digestOf(unit.name)}`);
    this.hasChanged = true;
    if (Date.now() - this.savedAt >= SAVING_MILLISECONDS) this.save();
  }

  save(): void {
    if (!this.hasChanged) return;
    writeWhole(join(this.folder, RECORD), JSON.stringify(Object.fromEntries(this.records)));
    this.hasChanged = false;
    this.savedAt = Date.now();
  }

  private keyOf(unit: Unit): string {
    return relative(this.folder, unit.file);
  }

  private digestOf(module: string): string | undefined {
    if (!this.digests.has(module)) this.digests.set(module, compiledAt(this.files.get(module))?.digest);
    return this.digests.get(module);
  }
}
