import { existsSync, statSync } from "node:fs";
import { relative } from "node:path";
import { Refusal } from "@bantam/kernel/host";
import type { LibraryFolder, Outcome } from "@bantam/vernac";
import type { Tinypool } from "tinypool";
import { nodePlatform, type PlatformOptions } from "../platform.ts";
import { Freshness } from "./freshness.ts";
import { Order } from "./order.ts";
import { compiledFileOf, isPrelude, planBuild, type Unit } from "./plan.ts";
import { type CompilerFlags, describedProject } from "./project-file.ts";
import { flagsOf } from "./roots.ts";
import { chainCosts, Scheduler } from "./schedule.ts";
import type { Job, JobResult } from "./worker.ts";

export interface BuildOptions {
  /** The project's folder: the working folder of the compiler, and where the record of the build is kept. */
  readonly folder: string;
  /** The folders of sources, as absolute paths, with their logical roots. */
  readonly roots: readonly LibraryFolder[];
  readonly packages: readonly string[];
  /** Compile also what is up to date. */
  readonly force?: boolean | undefined;
  /** Take a file that shows no sign of a dialect to be in today's, as a `_CoqProject` has it anyway. */
  readonly prefersToday?: boolean | undefined;
  readonly onReport?: ((report: BuildReport, total: number) => void) | undefined;
}

/** A file is `skipped` when one that it requires has failed. */
export interface BuildReport extends Outcome {
  readonly file: string;
  readonly status: "compiled" | "fresh" | "failed" | "skipped";
}

/** Most of what a proof allocates dies within its sentence, so a large nursery saves copying. */
const WORKER_LIMITS = { maxYoungGenerationSizeMb: 96 };

/** A worker ends when its heap is full. That fails its file, and the pool starts another. */
function lostWorker(error: NodeJS.ErrnoException): JobResult {
  const isFull = error.code === "ERR_WORKER_OUT_OF_MEMORY";
  const message = isFull ? "This file ran out of memory. Compile it with coqc to see where." : error.message;
  const failure = { kind: isFull ? "refusal" : "fault", message, position: undefined } as const;
  return { messages: [], failure, initialFacts: [], facts: [], outputs: new Map() };
}

async function startPool(): Promise<{ pool: Tinypool; scheduler: Scheduler }> {
  const { availableParallelism } = await import("node:os");
  const { Tinypool } = await import("tinypool");
  const filename = new URL("worker.js", import.meta.url).href;
  const maxThreads = availableParallelism();
  const options = { filename, minThreads: 0, maxThreads, idleTimeout: 60_000, resourceLimits: WORKER_LIMITS };
  const pool = new Tinypool(options);
  // The pool reports here only a worker that died between two files, which costs neither of them anything.
  pool.on("error", () => {});
  return { pool, scheduler: new Scheduler(maxThreads) };
}

/** The files and folders to compile. A `_CoqProject` may also name folders of others, whose modules are only required. */
function sourcesOf(folder: string): readonly string[] | undefined {
  const listed = describedProject(folder)?.sources;
  const missing = listed?.find((path) => !existsSync(path));
  if (missing) throw new Refusal(`The project lists ${relative(folder, missing)}, but there is no such file.`);
  return listed?.length === 0 ? [folder] : listed;
}

type Verdict = Omit<BuildReport, "file">;

const untouched = (status: "fresh" | "skipped"): Verdict => ({ status, messages: [], failure: undefined });

class Build {
  private readonly options: BuildOptions;
  private readonly platform: PlatformOptions;
  private readonly flags: CompilerFlags;
  private readonly units: readonly Unit[];
  private readonly freshness: Freshness;
  private readonly order: Order;
  private readonly urgencies: ReadonlyMap<Unit, number>;
  private readonly started = new Map<Unit, Promise<BuildReport>>();
  /** The units that are done with, numbered as they end. */
  private readonly ended = new Map<Unit, { readonly rank: number; readonly hasModule: boolean }>();
  private workers: ReturnType<typeof startPool> | undefined;

  constructor(options: BuildOptions) {
    const { folder, roots, packages } = options;
    this.options = options;
    this.platform = { packages, workingFolder: folder };
    this.flags = { ...(options.prefersToday && { prefersToday: true }), ...flagsOf(folder, roots) };
    this.units = planBuild(roots, nodePlatform(this.platform), this.flags, sourcesOf(folder));
    this.freshness = new Freshness(folder, roots, this.platform, this.units, this.flags);
    this.order = new Order(this.units);
    // The longest chain bounds the time of the whole build. The size of a source stands for its cost.
    this.urgencies = chainCosts(this.units, ({ file }) => statSync(file, { throwIfNoEntry: false })?.size ?? 0);
  }

  async run(): Promise<BuildReport[]> {
    try {
      const reports = await Promise.all(this.units.map((unit) => this.start(unit)));
      this.freshness.removeStaleOutputs();
      return reports;
    } finally {
      await (await this.workers)?.pool.destroy();
      this.freshness.save();
    }
  }

  private start(unit: Unit): Promise<BuildReport> {
    const report = this.started.get(unit) ?? this.bringUpToDate(unit).then((verdict) => this.end(unit, verdict));
    this.started.set(unit, report);
    return report;
  }

  private end(unit: Unit, verdict: Verdict): BuildReport {
    const { status } = verdict;
    if (status === "fresh") this.freshness.keep(unit);
    else if (status === "skipped") this.freshness.skip(unit);
    else this.freshness.accept(unit);
    this.ended.set(unit, { rank: this.ended.size, hasModule: status === "fresh" || status === "compiled" });
    const report = { file: relative(this.options.folder, unit.file), ...verdict };
    this.options.onReport?.(report, this.units.length);
    return report;
  }

  private hasFailed(units: readonly Unit[]): boolean {
    return units.some((unit) => this.ended.get(unit)?.hasModule === false);
  }

  private async bringUpToDate(unit: Unit): Promise<Verdict> {
    await Promise.all(unit.requires.map((required) => this.start(required)));
    if (this.hasFailed(unit.requires)) return untouched("skipped");
    return !this.options.force && (await this.isFresh(unit)) ? untouched("fresh") : this.compile(unit);
  }

  /** Facts are checked in order. While they hold, a compilation would look for the same modules, so it is right to wait for them. */
  private async isFresh(unit: Unit): Promise<boolean> {
    const facts = this.freshness.factsToCheck(unit);
    for (const fact of facts ?? []) {
      const later: Unit[] = [];
      for (const other of this.order.unitsIn(fact)) {
        if (this.ended.has(other)) continue;
        if (this.order.tryAdding(unit, other)) await this.start(other);
        else later.push(other);
      }
      if (!this.freshness.holds(fact, later)) return false;
    }
    return facts !== undefined;
  }

  /** A compilation that looked for a module too early is done again after it, or without it if that module waits for this one. */
  private async compile(unit: Unit, later: readonly Unit[] = []): Promise<Verdict> {
    const { result, endedBefore } = await this.runJob(unit, later);
    const facts = this.freshness.note(unit, result);
    const sought = facts.flatMap((fact) => this.order.unitsIn(fact)).filter((other) => !later.includes(other));
    const early = sought.find((other) => (this.ended.get(other)?.rank ?? Infinity) >= endedBefore);
    if (early) {
      if (!this.order.tryAdding(unit, early)) return this.compile(unit, [...later, early]);
      await this.start(early);
      return this.compile(unit, later);
    }
    if (this.hasFailed(sought)) return untouched("skipped");
    const { messages, failure } = result;
    return { status: failure ? "failed" : "compiled", messages, failure };
  }

  private async runJob(unit: Unit, later: readonly Unit[]): Promise<{ result: JobResult; endedBefore: number }> {
    const { pool, scheduler } = await (this.workers ??= startPool());
    return scheduler.run(this.urgencies.get(unit) ?? 0, async () => {
      const endedBefore = this.ended.size;
      const { own, others } = this.freshness.prepare(unit);
      const job: Job = {
        file: relative(this.options.folder, unit.file),
        platform: this.platform,
        roots: this.options.roots,
        flags: this.flags,
        initialState: isPrelude(unit) ? "empty" : "prelude",
        leftovers: { own, others: [...others, ...later.map(compiledFileOf)] },
      };
      return { result: await (pool.run(job) as Promise<JobResult>).catch(lostWorker), endedBefore };
    });
  }
}

/**
 * Gives the verdict and the files of a build from nothing, but compiles, on all cores, only what may have changed.
 * A failure stops only the files that require the failed one.
 */
export async function build(options: BuildOptions): Promise<BuildReport[]> {
  return new Build(options).run();
}
