import { closeSync, mkdirSync, openSync, readSync, renameSync, unlinkSync, writeFileSync } from "node:fs";
import { basename, dirname, sep } from "node:path";
import { Script } from "node:vm";

export type Bundle = (module: object, require: (specifier: string) => unknown, file: string, folder: string) => void;

const OPENING = "(function (module, require, __filename, __dirname) {";
const CLOSING = "})";

/** The first line of each of our bundles, after the opening. */
const STAMP = /^\/\/ bantam (\w+)\n/;

/** V8 refuses code that it compiled under other flags. */
function flagsDigest(): string {
  let digest = 0;
  for (const byte of Buffer.from(`${process.execArgv.join()}${process.env.NODE_OPTIONS ?? ""}`))
    digest = (digest * 31 + byte) % 0xffffff;
  return digest.toString(16);
}

function userCacheFolder(): string | undefined {
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const folder = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && `${HOME}${sep}.cache`);
  return folder ? `${folder}${sep}bantam` : undefined;
}

/** The cache only saves time, so trouble with it is no error. */
function ifPossible<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** V8 compiles a function when it is first called, and caches only what is compiled. This compiles them all. */
function compileAndKeep(code: string, filename: string, cache: string): Script | undefined {
  const draft = `${cache}.${process.pid}.cache`;
  mkdirSync(dirname(cache), { recursive: true });
  writeFileSync(draft, "");
  const { setFlagsFromString } = process.getBuiltinModule("node:v8");
  setFlagsFromString("--no-lazy");
  const script = ifPossible(() => new Script(code, { filename }));
  setFlagsFromString("--lazy");
  if (!script) return undefined;
  try {
    writeFileSync(draft, script.createCachedData());
    renameSync(draft, cache);
  } catch {
    // The disk is full or, on Windows, another run has just written this cache and is reading it.
    unlinkSync(draft);
  }
  return script;
}

/** Compiles bundles, and keeps V8's code for the next run. */
export class CodeCache {
  private readonly engine = `${process.arch}-${process.versions.v8}-${flagsDigest()}`;
  /** Fresh memory costs more than reading into it, so all files pass through one buffer. */
  private buffer = Buffer.allocUnsafeSlow(2 ** 20);

  /** Nothing, unless the file is one of our bundles. */
  compile(filename: string): Bundle | undefined {
    const end = ifPossible(() => this.read(filename, OPENING.length));
    if (end === undefined) return undefined;
    this.buffer.write(OPENING, 0);
    const code = this.buffer.toString("utf8", 0, end + this.buffer.write(CLOSING, end));
    const digest = STAMP.exec(code.slice(OPENING.length))?.[1];
    return digest === undefined ? undefined : (this.script(code, filename, digest).runInThisContext() as Bundle);
  }

  /** A checkout keeps compiled code beside the bundle, where a build removes it. An installation is left untouched. */
  private script(code: string, filename: string, digest: string): Script {
    const folder = filename.includes(`${sep}node_modules${sep}`) ? userCacheFolder() : dirname(filename);
    if (folder === undefined) return new Script(code, { filename });
    const cache = `${folder}${sep}${basename(filename, ".cjs")}-${digest}-${this.engine}.cache`;
    const length = ifPossible(() => this.read(cache, 0));
    if (length === undefined)
      return ifPossible(() => compileAndKeep(code, filename, cache)) ?? new Script(code, { filename });
    const script = new Script(code, { filename, cachedData: this.buffer.subarray(0, length) });
    if (script.cachedDataRejected) ifPossible(() => unlinkSync(cache));
    return script;
  }

  /** Reads a whole file into the buffer at `start`, and returns where it ends. There is room left for the closing. */
  private read(file: string, start: number): number {
    const descriptor = openSync(file, "r");
    try {
      for (let end = start; ; ) {
        if (end + CLOSING.length >= this.buffer.length) this.buffer = Buffer.concat([this.buffer], 2 * end);
        const count = readSync(descriptor, this.buffer, end, this.buffer.length - end, null);
        if (count === 0) return end;
        end += count;
      }
    } finally {
      closeSync(descriptor);
    }
  }
}
