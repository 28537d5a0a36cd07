import { createRequire } from "node:module";
import { join } from "node:path";
import { Refusal } from "@bantam/kernel/host";
import { isFile, locatePackage } from "@bantam/project/installed";
import { OWN_FOLDER } from "./installation.ts";

/** The exports of a package that need not be installed. It is looked for beside this one, then in the project. */
export function optionalPackage(base: string, what: string): unknown {
  const name = `@bantam/${base}`;
  const folders = [locatePackage(name, OWN_FOLDER), join(OWN_FOLDER, "..", base), locatePackage(name, process.cwd())];
  const manifest = folders.flatMap((folder) => (folder ? join(folder, "package.json") : [])).find(isFile);
  if (!manifest) throw new Refusal(`${what} comes with the package ${name}: run "npm install ${name}".`);
  return createRequire(manifest)(name);
}
