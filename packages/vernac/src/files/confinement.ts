import { Refusal } from "@bantam/kernel/host";
import type { LibraryFolder, Platform } from "./platform.ts";

function refuse(what: string): never {
  throw new Refusal(`This session is confined, so it cannot ${what}.`);
}

/**
 * All that a script which is not trusted may use: the compiled modules in the folders of a load path, and the plugins of
 * installed packages or of the given names.
 */
export function confine(host: Platform, loadPath: readonly LibraryFolder[], plugins: readonly string[]): Platform {
  const folders = new Set(loadPath.map(({ folder }) => folder));
  const isModule = (path: string): boolean =>
    path.endsWith(".vo") && folders.has(host.resolve(path.replace(/[^/\\]*$/, ""), "."));
  return {
    workingFolder: host.workingFolder,
    openings: host.openings ?? [],
    libraries: () => host.libraries(),
    expand: (path) => path,
    resolve: (folder, path) => host.resolve(folder, path),
    list(folder) {
      const listing = folders.has(folder) ? host.list(folder) : undefined;
      return listing && { files: listing.files.filter((name) => name.endsWith(".vo")), folders: [] };
    },
    isFile: (path) => isModule(path) && host.isFile(path),
    mayDeclare: (path, name) => host.mayDeclare?.(path, name) ?? true,
    read: (path) => (isModule(path) ? host.read(path) : refuse("read a file")),
    write: () => refuse("write a file"),
    loadPlugin: (name) => host.loadPlugin(name, plugins.includes(name) ? [...folders] : []),
  };
}
