import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { Refusal } from "@bantam/kernel/host";

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EBUSY: "another program is using it",
  EISDIR: "it is a folder",
  ENOENT: "there is no such file or folder",
  ENOTDIR: "a part of its path is not a folder",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file is too large",
  EROFS: "the disk is read-only",
};

function causeOf(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

const MOST_MEGABYTES = 256;

/** A published package holds its `.vo` files under gzip, which more than halves an installation. */
function unpacked(bytes: Uint8Array): Uint8Array {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return process.getBuiltinModule("node:zlib").gunzipSync(bytes, { maxOutputLength: MOST_MEGABYTES * 2 ** 20 });
  } catch {
    throw new Error("it is cut short or altered. Install its package again");
  }
}

export function readBytes(path: string): Uint8Array {
  try {
    if (statSync(path).size > MOST_MEGABYTES * 2 ** 20) throw new Error(`it is larger than ${MOST_MEGABYTES} MB`);
    return path.endsWith(".vo") ? unpacked(readFileSync(path)) : readFileSync(path);
  } catch (error) {
    throw new Refusal(`Cannot read ${path}: ${causeOf(error)}.`);
  }
}

/** Windows gives these while another program, such as a virus scanner or an editor, has either file open. */
const PASSING_CODES = ["EPERM", "EBUSY", "EACCES"];
const PAUSES_IN_MILLISECONDS = [5, 20, 75, 200, 500, 1200];

/** Renames a file or a folder, and tries again for two seconds if it may only be in use. */
export function renamePatiently(from: string, to: string): void {
  for (const pause of PAUSES_IN_MILLISECONDS) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (!PASSING_CODES.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  renameSync(from, to);
}

/** The file appears by a rename, so that nobody ever sees half of it. */
export function writeWhole(path: string, contents: Uint8Array | string, { makesFolders = false } = {}): void {
  const draft = join(dirname(path), `.${basename(path)}.${process.pid}-${Math.random().toString(36).slice(2)}.draft`);
  try {
    if (makesFolders) mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, contents);
    renamePatiently(draft, path);
  } catch (error) {
    attempt(() => rmSync(draft));
    throw new Refusal(`Cannot write ${path}: ${causeOf(error)}.`);
  }
}

/** `undefined` whatever the reason that the path cannot be examined. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export function isFile(path: string): boolean {
  return attempt(() => statSync(path, { throwIfNoEntry: false })?.isFile()) ?? false;
}

export function realPath(path: string): string | undefined {
  // Most paths that are asked about do not exist, and an exception costs more than a look.
  return existsSync(path) ? attempt(() => realpathSync.native(path)) : undefined;
}

/** A link to a folder is followed unless it leads back up, which would never end. */
function isLinkToFolder(folder: string, name: string): boolean {
  const target = realPath(join(folder, name));
  return (
    target !== undefined && !isFile(target) && !join(realPath(folder) ?? folder, sep).startsWith(join(target, sep))
  );
}

export function listFolder(folder: string): { files: string[]; folders: string[] } | undefined {
  const entries = existsSync(folder) ? attempt(() => readdirSync(folder, { withFileTypes: true })) : undefined;
  if (!entries) return undefined;
  const [files, folders]: string[][] = [[], []];
  for (const entry of entries) {
    const isFolder = entry.isDirectory() || (entry.isSymbolicLink() && isLinkToFolder(folder, entry.name));
    (isFolder ? folders : files).push(entry.name);
  }
  return { files: files.sort(), folders: folders.sort() };
}

export function namesIn(folder: string): string[] {
  return (existsSync(folder) ? attempt(() => readdirSync(folder).sort()) : undefined) ?? [];
}

export function readJson(path: string): unknown {
  return existsSync(path) ? attempt((): unknown => JSON.parse(readFileSync(path, "utf8"))) : undefined;
}
