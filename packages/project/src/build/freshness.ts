import { basename } from "node:path";
import type { LibraryFolder, Platform } from "@bantam/vernac";
import { namesIn } from "../files.ts";
import { nodePlatform, type PlatformOptions } from "../platform.ts";
import {
  answerOf,
  digestOfFile,
  type Fact,
  type Outputs,
  Places,
  pluginDigests,
  SEPARATOR,
  searchIn,
} from "./facts.ts";
import { StaleOutputs } from "./outputs.ts";
import { compiledFileOf, foldersUnder, type Unit } from "./plan.ts";
import { type Entry, readRecord, writeRecord } from "./record.ts";
import type { Leftovers } from "./tracer.ts";
import type { CompilerFlags } from "./project-file.ts";
import type { JobResult } from "./worker.ts";

/** The record is written whole, so not after each file. A build that is killed compiles its last files again. */
const SAVING_MILLISECONDS = 1000;

const stemOf = (path: string): string => basename(path).replace(/\..*/s, "").normalize();

/** Knows what each source was compiled from and what it wrote, and whether all that is still so. */
export class Freshness {
  private readonly folder: string;
  private readonly entries: Map<string, Entry>;
  private readonly stale = new StaleOutputs();
  private readonly platform: Platform;
  private readonly packages: readonly string[];
  private readonly setting: string;
  private readonly tree: ReadonlySet<string>;
  /** So that the entries share one array for each fact, which is then checked and stored once. */
  private readonly shared = new Map<string, Fact>();
  private readonly verdicts = new Map<Fact, boolean>();
  private readonly newStems = new Map<string, ReadonlySet<string>>();
  private digestOfPlugin: ReturnType<typeof pluginDigests> | undefined;
  private hasChanged: boolean;
  private savedAt = Number.NEGATIVE_INFINITY;

  constructor(
    folder: string,
    roots: readonly LibraryFolder[],
    options: PlatformOptions,
    units: readonly Unit[],
    flags: CompilerFlags,
  ) {
    const platform = nodePlatform(options);
    const { entries, leftovers } = readRecord(folder);
    this.folder = folder;
    this.entries = entries;
    this.packages = options.packages;
    this.platform = { ...platform, isFile: (path) => platform.isFile(path) && !this.stale.has(path) };
    this.tree = new Set(roots.flatMap((root) => foldersUnder(root.folder)));
    this.setting = [
      ...[roots, platform.libraries()].flatMap((list) => [
        list.length,
        ...list.flatMap((each) => [each.folder, each.root]),
      ]),
      JSON.stringify([platform.openings, flags]),
    ].join(SEPARATOR);
    this.hasChanged = leftovers.size > 0;
    this.stale.retire(leftovers);
    const sources = new Set(units.map(({ file }) => file));
    for (const file of entries.keys()) if (!sources.has(file)) this.forget(file);
  }

  /** What the last compilation of a unit learnt, in order; or `undefined` if there are other reasons to compile it. */
  factsToCheck(unit: Unit): readonly Fact[] | undefined {
    const entry = this.entries.get(unit.file);
    if (entry?.setting !== this.setting || this.mayBeHidden(entry)) return undefined;
    return [...entry.outputs].every(([path, digest]) => digestOfFile(path) === digest) ? entry.facts : undefined;
  }

  /** To be asked once the modules that the fact tells of are up to date. Those that come `later` count as missing. */
  holds(fact: Fact, later: readonly Unit[]): boolean {
    this.digestOfPlugin ??= pluginDigests(this.packages);
    if (later.length > 0) {
      const hidden = new Places(later.map((unit) => [compiledFileOf(unit), true]));
      const isFile = (path: string): boolean => !hidden.get(path) && this.platform.isFile(path);
      return answerOf({ ...this.platform, isFile }, this.digestOfPlugin, fact) === fact[3];
    }
    const verdict = this.verdicts.get(fact) ?? answerOf(this.platform, this.digestOfPlugin, fact) === fact[3];
    this.verdicts.set(fact, verdict);
    return verdict;
  }

  /** All the facts of the unit hold. */
  keep(unit: Unit): void {
    this.stale.claim(this.entries.get(unit.file)?.outputs ?? new Map());
  }

  /** A unit is about to be compiled. Gives what it must not see. */
  prepare(unit: Unit): Leftovers {
    const written = this.entries.get(unit.file)?.outputs.keys() ?? [];
    this.forget(unit.file);
    const own = [compiledFileOf(unit), ...[...written].filter((path) => this.stale.has(path))];
    return { own, others: [...this.stale.files.keys()] };
  }

  /** A compilation is over, but may have to be done again. Gives what it learnt. */
  note(unit: Unit, { initialFacts, facts, outputs, failure }: JobResult): readonly Fact[] {
    // New folders of the project are judged by what they hold, or each would have everything compiled again.
    const initial = initialFacts.filter(
      ([question, subject]) => !(question.startsWith("folder") && this.tree.has(subject)),
    );
    const learnt = [...new Set([...initial, ...facts].map((fact) => this.share(fact)))];
    const tree = [...this.tree].join(SEPARATOR);
    this.entries.set(unit.file, { setting: failure ? "" : this.setting, tree, facts: failure ? [] : learnt, outputs });
    this.touch(outputs);
    return learnt;
  }

  /** The compilation that was noted last is the one that counts. */
  accept(unit: Unit): void {
    this.keep(unit);
    if (this.entries.get(unit.file)?.setting === "") this.retireModule(unit);
    if (Date.now() - this.savedAt >= SAVING_MILLISECONDS) this.save();
  }

  /** The unit is not compiled, so nothing that it wrote may stay. */
  skip(unit: Unit): void {
    this.forget(unit.file);
    this.retireModule(unit);
  }

  /** Every unit has been kept, accepted or skipped. */
  removeStaleOutputs(): void {
    this.hasChanged ||= this.stale.files.size > 0;
    this.stale.remove();
  }

  save(): void {
    if (!this.hasChanged) return;
    writeRecord(this.folder, { entries: this.entries, leftovers: this.stale.files });
    this.hasChanged = false;
    this.savedAt = Date.now();
  }

  private forget(file: string): void {
    const entry = this.entries.get(file);
    if (!entry) return;
    this.entries.delete(file);
    this.stale.retire(entry.outputs);
    this.touch(entry.outputs);
  }

  /** Whoever compiled it, it is not the module of the source beside it. */
  private retireModule(unit: Unit): void {
    const file = compiledFileOf(unit);
    this.stale.retire(new Map([[file, digestOfFile(file)]]));
  }

  /** Nothing is asked about a unit's module until it is up to date, but any other output may have been asked about. */
  private touch(outputs: Outputs): void {
    this.hasChanged = true;
    if (outputs.size <= 1 && [...outputs.keys()].every((path) => path.endsWith(".vo"))) return;
    this.verdicts.clear();
    this.digestOfPlugin = undefined;
  }

  private share(fact: Fact): Fact {
    const key = fact.join("\n");
    if (!this.shared.has(key)) this.shared.set(key, fact);
    return this.shared.get(key) ?? fact;
  }

  /** Whether a folder that the project has gained holds a file with the name of one that was looked for. */
  private mayBeHidden({ tree, facts }: Entry): boolean {
    const stems = this.newStems.get(tree) ?? this.stemsOutside(new Set(tree.split(SEPARATOR)));
    this.newStems.set(tree, stems);
    const sought = (fact: Fact): string | string[] => (fact[0] === "plugin" ? fact[1] : (searchIn(fact)?.name ?? []));
    return stems.size > 0 && facts.flatMap(sought).some((name) => stems.has(stemOf(name)));
  }

  private stemsOutside(known: ReadonlySet<string>): Set<string> {
    return new Set([...this.tree].flatMap((folder) => (known.has(folder) ? [] : namesIn(folder).map(stemOf))));
  }
}
