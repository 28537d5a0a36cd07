import { watch } from "node:fs";
import { join, relative, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { isatty } from "node:tty";
import { Refusal } from "@bantam/kernel/host";
import { type BuildReport, build, listFolder, realPath, rootsOf } from "@bantam/project";
import { packageFolders } from "./installation.ts";
import { tuneEngineForWorkers } from "./loader/engine.ts";
import { printFailure, printMessage } from "./output.ts";
import { printLine, STDOUT, write } from "./streams.ts";

export interface BuildFlags {
  readonly root?: string;
  readonly force?: boolean;
  readonly json?: boolean;
  readonly watch?: boolean;
}

/** Editors write a file in several steps, which should start one build. */
const SETTLING_MILLISECONDS = 100;
const CLEAR_LINE = "\r\x1b[K";
const STATUSES = ["compiled", "fresh", "failed", "skipped"] as const;

/** A report whose paths start from the user's folder, so that an editor can follow them. */
function seenFromHere(folder: string, report: BuildReport): BuildReport {
  const fromHere = (file: string): string => relative(".", resolve(folder, file));
  const { failure } = report;
  const position = failure?.position && { ...failure.position, file: fromHere(failure.position.file ?? report.file) };
  return { ...report, file: fromHere(report.file), failure: failure && { ...failure, position } };
}

function showProgress({ file, status, messages, failure }: BuildReport, done: number, total: number): void {
  const isTerminal = isatty(STDOUT);
  if (isTerminal) write(STDOUT, CLEAR_LINE);
  if (status !== "fresh" && (!isTerminal || status !== "compiled" || messages.length > 0))
    printLine(`[${done}/${total}] ${status} ${file}`);
  for (const message of messages) printMessage(message);
  if (failure) printFailure(failure);
  if (isTerminal && done < total) write(STDOUT, `[${done}/${total}] ${file}`);
}

export function progressIn(folder: string): (report: BuildReport, total: number) => void {
  let done = 0;
  return (report, total) => showProgress(seenFromHere(folder, report), ++done, total);
}

function asData(reports: readonly BuildReport[], problem?: string): string {
  const errors = reports.flatMap(({ file, failure }) => {
    if (!failure) return [];
    const { line, column, endColumn } = failure.position ?? {};
    return {
      file: failure.position?.file ?? file,
      line,
      column,
      endColumn,
      kind: failure.kind,
      message: failure.message,
    };
  });
  const files = reports.map(({ file, status, messages }) => ({ file, status, messages }));
  const all = problem === undefined ? errors : [{ kind: "refusal", message: problem }];
  return JSON.stringify({ ok: all.length === 0, errors: all, files });
}

function summary(reports: readonly BuildReport[]): string {
  const counts = STATUSES.map((wanted) => ({
    wanted,
    count: reports.filter(({ status }) => status === wanted).length,
  })).filter(({ count }) => count > 0);
  return (
    counts.map(({ wanted, count }) => `${count} ${wanted === "fresh" ? "up to date" : wanted}`).join(", ") ||
    "There is no .v file."
  );
}

async function buildOnce(folder: string, { root, force, json }: BuildFlags): Promise<boolean> {
  const roots = rootsOf(folder, root);
  try {
    const built = await build({
      folder,
      roots,
      packages: packageFolders(undefined, folder),
      force,
      onReport: json ? undefined : progressIn(folder),
    });
    const reports = built.map((report) => seenFromHere(folder, report));
    printLine(json ? asData(reports) : summary(reports));
    return reports.every(({ failure }) => !failure);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (json) printLine(asData([], error.message));
    else printFailure({ kind: "refusal", message: error.message, position: undefined });
    return false;
  }
}

/** Each folder is watched by itself: on Linux, Node's recursive watcher loses a file that an editor replaces. */
function watchSources(folder: string, onChange: () => void): () => void {
  const below = (listFolder(folder)?.folders ?? []).filter((name) => name !== "node_modules" && !name.startsWith("."));
  const watcher = watch(folder, (_, name) => {
    if (name !== null && !name.startsWith(".") && (/\.(v|[cm]?js)$/.test(name) || listFolder(join(folder, name))))
      onChange();
  }).on("error", onChange);
  const stops = below.map((name) => watchSources(join(folder, name), onChange));
  return () => {
    watcher.close();
    for (const stop of stops) stop();
  };
}

export function existingFolder(path: string): string {
  const folder = realPath(path);
  if (folder === undefined || !listFolder(folder)) throw new Refusal(`There is no folder ${path}.`);
  return folder;
}

export async function buildFolder(path: string, flags: BuildFlags): Promise<boolean> {
  const folder = existingFolder(path);
  tuneEngineForWorkers();
  if (!flags.watch) return buildOnce(folder, flags);
  for (let force = flags.force; ; force = false) {
    const changed = new Promise<void>((resolve) => {
      const stop = watchSources(folder, () => resolve(stop()));
    });
    await buildOnce(folder, { ...flags, force });
    if (!flags.json) printLine("Watching for changes.");
    await changed;
    await setTimeout(SETTLING_MILLISECONDS);
  }
}
