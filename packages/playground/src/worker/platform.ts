import { type Plugin, Refusal } from "@bantam/kernel/host";
import type { LibraryFolder, Platform, SentenceOpening } from "@bantam/vernac";
import type { Catalogue, CatalogueModule, NameIndex } from "../catalogue.ts";
import { Downloads, type Network } from "./downloads.ts";

const WORKING_FOLDER = "/work";

const baseName = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

/**
 * The site's library, and a folder in memory for what a script writes. A name in a script only ever selects an entry
 * of the catalogue. It never becomes an address, so a script can neither load other code nor send anything out.
 */
export class SitePlatform implements Platform {
  readonly workingFolder = WORKING_FOLDER;
  readonly openings: readonly SentenceOpening[];
  private readonly catalogue: Catalogue;
  private readonly modules: ReadonlyMap<string, CatalogueModule>;
  private readonly written = new Map<string, Uint8Array>();
  private readonly files: Downloads<Uint8Array>;
  private readonly plugins: Downloads<Plugin>;
  private readonly onWrite: (name: string, contents: Uint8Array) => void;
  private names: NameIndex | undefined;

  constructor(catalogue: Catalogue, network: Network, onWrite: (name: string, contents: Uint8Array) => void) {
    this.catalogue = catalogue;
    this.openings = catalogue.openings;
    this.modules = new Map(catalogue.modules.map((module) => [module.path, module]));
    this.files = new Downloads(network.bytes);
    this.plugins = new Downloads(network.plugin);
    this.onWrite = onWrite;
  }

  /** Fetches at once what a session would ask for piece by piece while it starts. */
  async prepare(): Promise<void> {
    const { initial, plugins } = this.catalogue;
    const isPlugin = (address: string): boolean => plugins.some((plugin) => plugin.address === address);
    await Promise.all([
      this.plugins.fetch(initial.filter(isPlugin)),
      this.files.fetch(initial.filter((address) => !isPlugin(address))),
    ]);
  }

  /** Lets the downloads that failed be tried again, and tells whether there were any. */
  forgetFailures(): boolean {
    const count = this.files.failures.size + this.plugins.failures.size;
    this.files.failures.clear();
    this.plugins.failures.clear();
    return count > 0;
  }

  libraries(): readonly LibraryFolder[] {
    return this.catalogue.libraries;
  }

  expand(path: string): string {
    return path;
  }

  resolve(folder: string, path: string): string {
    const parts: string[] = [];
    for (const part of (path.startsWith("/") ? path : `${folder}/${path}`).split("/")) {
      if (part === "..") parts.pop();
      else if (part !== "" && part !== ".") parts.push(part);
    }
    return `/${parts.join("/")}`;
  }

  list(folder: string): ReturnType<Platform["list"]> {
    const prefix = folder === "/" ? folder : `${folder}/`;
    const below = [...this.modules.keys(), ...this.written.keys()]
      .filter((path) => path.startsWith(prefix))
      .map((path) => path.slice(prefix.length).split("/"));
    if (below.length === 0 && folder !== WORKING_FOLDER) return undefined;
    const names = (isFile: boolean): string[] =>
      [...new Set(below.filter((parts) => (parts.length === 1) === isFile).map(([name]) => name))].sort();
    return { files: names(true), folders: names(false) };
  }

  isFile(path: string): boolean {
    return this.modules.has(path) || this.written.has(path);
  }

  read(path: string): Uint8Array {
    const module = this.modules.get(path);
    if (module) {
      const required = module.requires.map((at) => this.catalogue.modules[at].address);
      return this.files.get(`the module ${baseName(path).replace(/\.vo$/, "")}`, module.address, required);
    }
    const contents = this.written.get(path);
    if (!contents) throw new Refusal(`Cannot read ${path}: there is no such file.`);
    return contents;
  }

  write(path: string, contents: Uint8Array | string): void {
    if (path !== `${WORKING_FOLDER}/${baseName(path)}`)
      throw new Refusal(`Cannot write ${path}: in the playground, files go in ${WORKING_FOLDER}.`);
    const bytes = typeof contents === "string" ? new TextEncoder().encode(contents) : contents;
    this.written.set(path, bytes);
    this.onWrite(baseName(path), bytes);
  }

  readonly mayDeclare = (path: string, name: string): boolean => {
    const module = this.modules.get(path);
    if (!module) return true;
    if (this.files.failures.has(this.catalogue.names)) return false;
    this.names ??= JSON.parse(
      new TextDecoder().decode(this.files.get("the index of the library", this.catalogue.names)),
    ) as NameIndex;
    return this.names[this.catalogue.modules.indexOf(module)].includes(name);
  };

  loadPlugin(name: string): Plugin {
    const plugin = this.catalogue.plugins.find((offered) => offered.name === name);
    if (plugin) return this.plugins.get(`the plugin ${name}`, plugin.address);
    const offered = this.catalogue.plugins.map((each) => each.name).join(", ");
    throw new Refusal(`Cannot find the plugin "${name}". The playground loads only its own: ${offered}.`);
  }
}
