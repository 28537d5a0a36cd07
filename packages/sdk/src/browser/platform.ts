import { LibraryError, readLibrary } from "@bantam/kernel";
import { type Plugin, Refusal } from "@bantam/kernel/host";
import type { LibraryFolder, Platform, SentenceOpening, Session } from "@bantam/vernac";
import { downloadFile, unlessStalled } from "./download.ts";
import { Missing, type Offer, Supply } from "./supply.ts";

/** A file that is fetched when a session first reads it. It may be under gzip. */
export interface RemoteFile {
  readonly url: string | URL;
  /** The paths of the files to fetch along with it, such as the modules that it requires. */
  readonly needs?: readonly string[] | undefined;
}

/** The options of `browserPlatform`. */
export interface BrowserOptions {
  /** The folders of `files` that hold theories, the standard library's first. */
  readonly libraries: readonly LibraryFolder[];
  /** Texts, bytes and remote files, by their absolute paths. Relative paths in a script start from `/work`. */
  readonly files: Readonly<Record<string, string | Uint8Array | RemoteFile>>;
  /** Each plugin, or a function that fetches it, by the name that `Declare ML Module` takes. */
  readonly plugins: Readonly<Record<string, Plugin | (() => Promise<Plugin>)>>;
  readonly openings?: readonly SentenceOpening[] | undefined;
  /** Called when a sentence starts to wait for something, such as "the module Le". */
  readonly onDownload?: ((what: string) => void) | undefined;
  /** Called with the message of the refusal, when a session asks for something whose download failed. */
  readonly onDownloadFailure?: ((message: string) => void) | undefined;
}

/** What `browserPlatform` returns: a platform for a `Session`, whose files are fetched when they are needed. */
export interface BrowserPlatform extends Platform {
  /** What scripts have written, by path. It may be changed between two sentences. */
  readonly written: Map<string, Uint8Array>;
  /**
   * Runs an action, and runs it anew after each download that it needs. If it runs several sentences, name their
   * `session`: that is put back first. A download that failed is tried again by the next call.
   */
  withDownloads<Result>(action: () => Result, session?: Session): Promise<Result>;
  /** Fetches files by path and plugins by name, all at once. A failure is reported when they are used. */
  prefetch(names: readonly string[]): Promise<void>;
}

const WORKING_FOLDER = "/work";

const baseName = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

const asBytes = (contents: Uint8Array | string): Uint8Array =>
  typeof contents === "string" ? new TextEncoder().encode(contents) : contents;

/** A module in another version's format did arrive whole, and `Require` says best what is wrong with it. */
function isModule(contents: Uint8Array): boolean {
  try {
    readLibrary(contents);
    return true;
  } catch (error) {
    return error instanceof LibraryError && error.fault === "other-version";
  }
}

function fileOffer(path: string, file: BrowserOptions["files"][string]): Offer<Uint8Array> {
  if (typeof file === "string" || !("url" in file)) return { content: asBytes(file) };
  return { fetch: () => downloadFile(file.url, path.endsWith(".vo") ? isModule : undefined), needs: file.needs };
}

function pluginOffer(plugin: BrowserOptions["plugins"][string]): Offer<Plugin> {
  return typeof plugin === "function" ? { fetch: () => unlessStalled(() => plugin()) } : { content: plugin };
}

function resolve(folder: string, path: string): string {
  const parts: string[] = [];
  for (const part of (path.startsWith("/") ? path : `${folder}/${path}`).split("/")) {
    if (part === "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return `/${parts.join("/")}`;
}

function listAmong(paths: readonly string[], folder: string): ReturnType<Platform["list"]> {
  const prefix = folder === "/" ? folder : `${folder}/`;
  const below = paths.filter((path) => path.startsWith(prefix)).map((path) => path.slice(prefix.length).split("/"));
  if (below.length === 0 && folder !== WORKING_FOLDER) return undefined;
  const names = (isFile: boolean): string[] =>
    [...new Set(below.filter((parts) => (parts.length === 1) === isFile).map(([name]) => name))].sort();
  return { files: names(true), folders: names(false) };
}

/**
 * Lends a `Session` the files and plugins that it is given, and a folder in memory to write in. A name in a script only
 * ever selects one of them. It never becomes an address, so a script can neither load other code nor send anything out.
 */
export function browserPlatform(options: BrowserOptions): BrowserPlatform {
  const files = new Supply(
    Object.entries(options.files).map(([path, file]) => [path, fileOffer(path, file)] as const),
    options.onDownloadFailure,
  );
  const plugins = new Supply(
    Object.entries(options.plugins).map(([name, plugin]) => [name, pluginOffer(plugin)] as const),
    options.onDownloadFailure,
  );
  const written = new Map<string, Uint8Array>();
  return {
    workingFolder: WORKING_FOLDER,
    openings: options.openings ?? [],
    written,
    libraries: () => options.libraries,
    expand: (path) => path,
    resolve,
    list: (folder) => listAmong([...files.offers.keys(), ...written.keys()], folder),
    isFile: (path) => files.offers.has(path) || written.has(path),
    // The advice on an unknown name must not fetch the whole library.
    mayDeclare: (path) => files.isAtHand(path) || written.has(path),
    read(path) {
      const name = baseName(path);
      const what = name.endsWith(".vo") ? `the module ${name.slice(0, -3)}` : `the file ${name}`;
      const contents = written.get(path) ?? files.get(path, what);
      if (!contents) throw new Refusal(`Cannot read ${path}: there is no such file.`);
      return contents;
    },
    write(path, contents) {
      if (path !== `${WORKING_FOLDER}/${baseName(path)}`)
        throw new Refusal(`Cannot write ${path}: in a browser, files go in ${WORKING_FOLDER}.`);
      written.set(path, asBytes(contents));
    },
    loadPlugin(name) {
      const plugin = plugins.get(name, `the plugin ${name}`);
      if (plugin) return plugin;
      const offered = [...plugins.offers.keys()].join(", ");
      throw new Refusal(`Cannot find the plugin "${name}". This page loads only its own: ${offered}.`);
    },
    async prefetch(names) {
      await Promise.all([files.fetch(names), plugins.fetch(names)]);
    },
    async withDownloads(action, session) {
      const before = session?.state;
      try {
        for (;;) {
          try {
            return action();
          } catch (error) {
            if (!(error instanceof Missing)) throw error;
            if (session && before) session.state = before;
            options.onDownload?.(error.message);
            await error.fetch();
          }
        }
      } finally {
        files.failures.clear();
        plugins.failures.clear();
      }
    },
  };
}
