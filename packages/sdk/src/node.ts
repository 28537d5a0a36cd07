// The entries of `project` that are imported here start no worker, so a bundler can take them whole.
import { locatePackage, packagesAround } from "@bantam/project/installed";
import { nodePlatform as platformOf } from "@bantam/project/platform";
import * as index from "@bantam/sdk";
import * as dialect from "@bantam/sdk/dialect";
import type { Platform } from "@bantam/vernac";

/** Where a session finds its files and packages. */
export interface NodeOptions {
  /** Where relative paths start, and where installed packages are looked for. */
  readonly workingFolder?: string;
  /** The folder of `@bantam/stdlib`, if it is installed elsewhere. */
  readonly library?: string;
  /** The folders of more packages. */
  readonly packages?: readonly string[];
}

/** Lends a `Session` the files of this machine, and the packages that are installed. */
export function nodePlatform({ workingFolder = process.cwd(), library, packages = [] }: NodeOptions = {}): Platform {
  const standard =
    library ?? locatePackage("@bantam/stdlib", workingFolder) ?? locatePackage("@bantam/stdlib", import.meta.dirname);
  return platformOf({
    workingFolder,
    sdk: { index, dialect },
    packages: [...(standard === undefined ? [] : [standard]), ...packages, ...packagesAround(workingFolder)],
  });
}
