import { packageFolders } from "./installation.ts";
import { optionalPackage } from "./optional.ts";

interface ServerOptions {
  readonly root: string | undefined;
  readonly packagesOf: (folder: string) => string[];
}

interface Server {
  readonly serve: (options: ServerOptions) => void;
  readonly servePetanque: (options: ServerOptions, bounds: object) => void;
}

const packagesOf = (folder: string): string[] => packageFolders(undefined, folder);

export function serveEditor(root: string | undefined): boolean {
  (optionalPackage("language-server", "The language server") as Server).serve({ root, packagesOf });
  return true;
}

export function servePetanque(root: string | undefined, bounds: object): void {
  (optionalPackage("language-server", "The server of pet") as Server).servePetanque({ root, packagesOf }, bounds);
}
