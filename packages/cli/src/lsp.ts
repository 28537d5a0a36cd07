import { packageFolders } from "./installation.ts";
import { optionalPackage } from "./optional.ts";

interface Server {
  readonly serve: (options: { root: string | undefined; packagesOf: (folder: string) => string[] }) => void;
}

export function serveEditor(root: string | undefined): boolean {
  const { serve } = optionalPackage("language-server", "The language server") as Server;
  serve({ root, packagesOf: (folder) => packageFolders(undefined, folder) });
  return true;
}
