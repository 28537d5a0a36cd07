import { createRequire } from "node:module";
import { join } from "node:path";
import { Refusal } from "@bantam/kernel/host";
import { isFile, locatePackage } from "@bantam/project/installed";
import { OWN_FOLDER, packageFolders } from "./installation.ts";

const SERVER = "@bantam/language-server";

interface Server {
  readonly serve: (options: { root: string | undefined; packagesOf: (folder: string) => string[] }) => void;
}

/** The server is optional, so it is looked for when it is needed: beside this package, then in the project. */
export function serveEditor(root: string | undefined): boolean {
  const folders = [
    locatePackage(SERVER, OWN_FOLDER),
    join(OWN_FOLDER, "..", "language-server"),
    locatePackage(SERVER, process.cwd()),
  ];
  const manifest = folders.flatMap((folder) => (folder ? join(folder, "package.json") : [])).find(isFile);
  if (!manifest)
    throw new Refusal(`The language server comes with the package ${SERVER}: run "npm install ${SERVER}".`);
  const { serve } = createRequire(manifest)(SERVER) as Server;
  serve({ root, packagesOf: (folder) => packageFolders(undefined, folder) });
  return true;
}
