import { statSync } from "node:fs";
import { relative } from "node:path";
import type { LibraryFolder, Outcome } from "@bantam/vernac";
import { nodePlatform } from "../platform.ts";
import { Freshness } from "./freshness.ts";
import { isPrelude, planBuild, type Unit } from "./plan.ts";
import { chainCosts, Scheduler } from "./schedule.ts";
import type { Job } from "./worker.ts";

export interface BuildOptions {
  /** The project's folder: the working folder of the compiler, and where the record of the build is kept. */
  readonly folder: string;
  /** The folders of sources, as absolute paths, with their logical roots. */
  readonly roots: readonly LibraryFolder[];
  readonly packages: readonly string[];
  /** Compile also what is up to date. */
  readonly force?: boolean | undefined;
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
function lostWorker(error: NodeJS.ErrnoException): Outcome {
  const isFull = error.code === "ERR_WORKER_OUT_OF_MEMORY";
  const message = isFull ? "This file ran out of memory. Compile it with coqc to see where." : error.message;
  return { messages: [], failure: { kind: isFull ? "refusal" : "fault", message, position: undefined } };
}

/** Compiles on all cores what has changed. A failure stops only the files that require the failed one. */
export async function build({
  folder,
  roots,
  packages,
  force = false,
  onReport,
}: BuildOptions): Promise<BuildReport[]> {
  const units = planBuild(roots);
  const platform = { packages, workingFolder: folder };
  const freshness = new Freshness(folder, units, nodePlatform(platform).libraries());
  const { availableParallelism } = await import("node:os");
  const { Tinypool } = await import("tinypool");
  const filename = new URL("worker.js", import.meta.url).href;
  const maxThreads = availableParallelism();
  const pool = new Tinypool({
    filename,
    minThreads: 0,
    maxThreads,
    idleTimeout: 60_000,
    resourceLimits: WORKER_LIMITS,
  });
  const scheduler = new Scheduler(maxThreads);
  // The longest chain bounds the time of the whole build. The size of a source stands for its cost.
  const urgencies = chainCosts(units, ({ file }) => statSync(file, { throwIfNoEntry: false })?.size ?? 0);
  const started = new Map<Unit, Promise<BuildReport>>();

  async function bringUpToDate(unit: Unit): Promise<BuildReport> {
    const required = await Promise.all(unit.requires.map(start));
    const untouched = { file: relative(folder, unit.file), messages: [], failure: undefined };
    if (required.some(({ status }) => status === "failed" || status === "skipped"))
      return { ...untouched, status: "skipped" };
    if (!force && freshness.isFresh(unit)) return { ...untouched, status: "fresh" };
    const job: Job = { file: untouched.file, platform, roots, initialState: isPrelude(unit) ? "empty" : "prelude" };
    const outcome = await scheduler
      .run(urgencies.get(unit) ?? 0, () => pool.run(job) as Promise<Outcome>)
      .catch(lostWorker);
    if (!outcome.failure) freshness.record(unit);
    return { ...untouched, ...outcome, status: outcome.failure ? "failed" : "compiled" };
  }

  function start(unit: Unit): Promise<BuildReport> {
    const report =
      started.get(unit) ??
      bringUpToDate(unit).then((done) => {
        onReport?.(done, units.length);
        return done;
      });
    started.set(unit, report);
    return report;
  }

  try {
    return await Promise.all(units.map(start));
  } finally {
    await pool.destroy();
    freshness.save();
  }
}
