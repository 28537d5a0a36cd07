import { basename, dirname, join, resolve, sep } from "node:path";
import type { Platform } from "@bantam/vernac";
import { isFile, listFolder, readBytes, realPath, writeWhole } from "./files.ts";
import { findPackages } from "./packages.ts";
import { pluginLoader } from "./plugins.ts";
import type { SdkEntries } from "./running-sdk.ts";

// `coqc` takes all that it needs from this entry and from `installed`, and so does not load the code of builds.
export { type Limits, watchLimits } from "./limits.ts";

export interface PlatformOptions {
  /** Folders of packages, the standard library's first. Those that they depend on are found by themselves. */
  readonly packages: readonly string[];
  readonly workingFolder?: string | undefined;
  /** The SDK to hand to plugins, in place of the installed one. */
  readonly sdk?: SdkEntries;
}

/** `node:os` takes a while to load, and the environment nearly always knows. */
const homedir = (): string => process.env.HOME || process.getBuiltinModule("node:os").homedir();

const HOME_OF_USER = sep === "/" ? /^~([^/]*)/ : /^~([^/\\]*)/;

function expand(path: string): string {
  const [tilde = "", user] = HOME_OF_USER.exec(path) ?? [];
  const home = tilde === "" ? "" : user ? join(dirname(homedir()), user) : homedir();
  const valueOf = (written: string, plain?: string, braced?: string): string =>
    process.env[plain ?? braced ?? ""] ?? written;
  return home + path.slice(tilde.length).replace(/\$(\w+)|\$\{(\w+)\}/g, valueOf);
}

/** Links among folders are followed, so that each folder has one name. A link to a file keeps its own. */
function canonical(folder: string, path: string): string {
  const absolute = resolve(folder, path);
  return isFile(absolute)
    ? join(realPath(dirname(absolute)) ?? dirname(absolute), basename(absolute))
    : (realPath(absolute) ?? absolute);
}

/** Files and plugins as Node has them. */
export function nodePlatform({ packages: candidates, workingFolder = ".", sdk }: PlatformOptions): Platform {
  const packages = findPackages(candidates);
  return {
    workingFolder: canonical(".", workingFolder),
    libraries: () => packages.flatMap(({ theories }) => theories),
    openings: packages.flatMap(({ openings }) => openings),
    expand,
    resolve: canonical,
    list: listFolder,
    isFile,
    read: readBytes,
    write: writeWhole,
    loadPlugin: pluginLoader(packages, sdk),
  };
}
