// The tool behind `bantam publish`.
import { basename, join, relative, resolve, sep } from "node:path";
import { Refusal } from "@bantam/kernel/host";
import {
  type BuildOptions,
  build,
  describedProject,
  nodePlatform,
  planBuild,
  readBytes,
  rootsOf,
} from "@bantam/project";
import { decodeSource, type LibraryFolder } from "@bantam/vernac";
import { chooseDialect, guessOf } from "@bantam/vernac/internal";
import { checkOutput, writeSite } from "./publish/output.ts";
import { siteFiles } from "./publish/site.ts";

export interface PublishOptions extends Pick<BuildOptions, "folder" | "packages" | "onReport"> {
  readonly out?: string | undefined;
  readonly root?: string | undefined;
  readonly title?: string | undefined;
  readonly keepGoing?: boolean | undefined;
}

export interface Publication {
  /** Whether every file compiled. */
  readonly isWhole: boolean;
  readonly summary: string;
}

/** The order of the project's file, and where that says nothing, the order of the build. */
function inReadingOrder(folder: string, sources: readonly string[]): string[] {
  const listed = describedProject(folder)?.sources ?? [];
  const rank = (source: string): number => listed.findIndex((path) => path === source || source.startsWith(path + sep));
  return sources.toSorted((first, second) => rank(first) - rank(second));
}

/** A preface has only prose, which shows no sign of a dialect. The other chapters can require it only if it is in theirs. */
function isAllToday({ folder, packages }: PublishOptions, roots: readonly LibraryFolder[]): boolean {
  if (describedProject(folder)) return false;
  const platform = nodePlatform({ packages, workingFolder: folder });
  const standard = chooseDialect(platform).dialect;
  const guesses = planBuild(roots, platform).map(({ file }) => guessOf(standard, decodeSource(readBytes(file))));
  const signs = guesses.filter(({ isSure }) => isSure);
  return signs.length > 0 && signs.every(({ dialect }) => dialect !== standard.name);
}

/** Builds a folder as `bantam build` does, and writes its site. */
export async function publish(options: PublishOptions): Promise<Publication> {
  const { folder, packages, title = basename(folder) } = options;
  const out = resolve(options.out ?? join(folder, "site"));
  checkOutput(out);
  const roots = rootsOf(folder, options.root);
  // The answers to `Compute` and the like are for the reader.
  const onReport: BuildOptions["onReport"] = (report, total) =>
    options.onReport?.({ ...report, messages: report.messages.filter(({ level }) => level === "warning") }, total);
  const reports = await build({ folder, roots, packages, onReport, prefersToday: isAllToday(options, roots) });
  if (reports.length === 0) throw new Refusal(`There is no .v file in ${folder}.`);
  const failed = reports.filter(({ status }) => status === "failed" || status === "skipped").length;
  const trouble = `${failed} of ${reports.length} files did not compile`;
  if (failed > 0 && !options.keepGoing)
    return { isWhole: false, summary: `Nothing is published: ${trouble}. --keep-going publishes them as they are.` };
  const files = reports.map(({ file }) => resolve(folder, file));
  writeSite(out, siteFiles({ folder, roots, packages, title, sources: inReadingOrder(folder, files) }));
  const near = relative(".", out) || ".";
  const done = `The site is in ${near.startsWith("..") ? out : near}`;
  return { isWhole: failed === 0, summary: failed === 0 ? `${done}.` : `${done}, though ${trouble}.` };
}
