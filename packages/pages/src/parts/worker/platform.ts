import { type Plugin, Refusal } from "@bantam/kernel/host";
import { type BrowserOptions, type BrowserPlatform, browserPlatform, type RemoteFile } from "@bantam/sdk/browser";
import type { Catalogue, NameIndex } from "../catalogue.ts";

export interface Site {
  readonly catalogue: Catalogue;
  /** Where the catalogue came from. */
  readonly address: URL;
  readonly importPlugin: (address: URL) => Promise<Plugin>;
}

const NAME_INDEX = "/names.json";

/** All that the catalogue offers, and nothing else. */
export function sitePlatform(
  { catalogue, address: base, importPlugin }: Site,
  listeners: Pick<BrowserOptions, "onDownload" | "onDownloadFailure">,
): BrowserPlatform {
  const { libraries, openings, modules, plugins } = catalogue;
  const moduleFiles = modules.map(({ path, address, requires }): [string, RemoteFile] => [
    path,
    { url: new URL(address, base), needs: requires.map((at) => modules[at].path) },
  ]);
  const platform = browserPlatform({
    libraries,
    openings,
    files: { ...Object.fromEntries(moduleFiles), [NAME_INDEX]: { url: new URL(catalogue.names, base) } },
    plugins: Object.fromEntries(plugins.map(({ name, address }) => [name, () => importPlugin(new URL(address, base))])),
    ...listeners,
  });
  let names: NameIndex | undefined;
  const mayDeclare = (path: string, name: string): boolean => {
    const position = modules.findIndex((module) => module.path === path);
    if (position < 0) return true;
    try {
      names ??= JSON.parse(new TextDecoder().decode(platform.read(NAME_INDEX))) as NameIndex;
      return names[position].includes(name);
    } catch (error) {
      // Without the index, an unknown name is still reported, but with no advice.
      if (error instanceof Refusal || error instanceof SyntaxError) return false;
      throw error;
    }
  };
  return { ...platform, mayDeclare };
}
