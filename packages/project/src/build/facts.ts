// A compilation sees the machine only through its platform. If each question that it put there has the same answer
// today, it would give the same result. This file says how questions and answers are written down.
import { basename, dirname, join } from "node:path";
import { Refusal } from "@bantam/kernel/host";
import type { Platform } from "@bantam/vernac";
import { readBytes, realPath } from "../files.ts";
import { findPackages } from "../packages.ts";
import { withImports } from "../plugin-sources.ts";
import { pluginEntries } from "../plugins.ts";

/** What is asked about, with the meaning of `subject` and `detail`. */
export type Question =
  /** The digest of a file. */
  | "contents"
  /** That a file exists. */
  | "present"
  /** That a file's name is in none of a list of folders. */
  | "absent"
  /** Whether a folder exists, and the names in it. */
  | "folder"
  | "files"
  | "folders"
  /** The absolute form of a path that starts from a folder. */
  | "resolve"
  /** What a path becomes once variables are replaced. It is in hexadecimal, so that it does not move with the project. */
  | "expand"
  /** The digest of the code that a plugin's name leads to, on a list of folders. */
  | "plugin";

export type Fact = readonly [question: Question, subject: string, detail: string, answer: string];

/** The digests of files, by path. */
export type Outputs = ReadonlyMap<string, string>;

/** What a compilation learnt, in order, and what it wrote. */
export interface Trace {
  readonly facts: readonly Fact[];
  readonly outputs: Outputs;
}

/** Parts the items of a list in a fact. No path can hold it. */
export const SEPARATOR = "\0";

export const digestOf = (contents: Uint8Array | string): string =>
  process.getBuiltinModule("node:crypto").createHash("sha256").update(contents).digest("base64");

/** Empty if the file cannot be read. */
export function digestOfFile(path: string): string {
  try {
    return digestOf(readBytes(path));
  } catch (error) {
    if (error instanceof Refusal) return "";
    throw error;
  }
}

/** The one name of a file that may not exist, whichever link to its folder was followed. */
export const placeOf = (path: string): string => join(realPath(dirname(path)) ?? dirname(path), basename(path));

/** The name and the folders of the file that a fact looked for, if it did. */
export function searchIn([question, subject, detail]: Fact): { name: string; folders: string[] } | undefined {
  if (question === "absent") return { name: subject, folders: detail.split(SEPARATOR) };
  return question === "present" ? { name: basename(subject), folders: [dirname(subject)] } : undefined;
}

/** Paths to files, each of which is also known through links to its folder. */
export class Places<Value> {
  private readonly byName = new Map<string, Map<string, Value>>();

  constructor(entries: Iterable<readonly [string, Value]> = []) {
    for (const [path, value] of entries) this.set(path, value);
  }

  set(path: string, value: Value): void {
    const name = basename(path);
    this.byName.set(name, (this.byName.get(name) ?? new Map<string, Value>()).set(placeOf(path), value));
  }

  get(path: string): Value | undefined {
    return this.byName.get(basename(path))?.get(placeOf(path));
  }

  hasName(name: string): boolean {
    return this.byName.has(name);
  }
}

/** Gives the function that answers a `plugin` question. It reads each file once, as Node does. */
export function pluginDigests(packages: readonly string[]): (name: string, folders: readonly string[]) => string {
  const installed = findPackages(packages);
  const imports = new Map<string, readonly string[]>();
  const digests = new Map<string, string>();
  const digestOnce = (file: string): string => {
    if (!digests.has(file)) digests.set(file, digestOfFile(file));
    return digests.get(file) ?? "";
  };
  return (name, folders) =>
    digestOf(
      withImports(pluginEntries(name, installed, folders), imports)
        .map(digestOnce)
        .join(),
    );
}

/** What a platform answers today. */
export function answerOf(platform: Platform, digestOfPlugin: ReturnType<typeof pluginDigests>, fact: Fact): string {
  const [question, subject, detail] = fact;
  switch (question) {
    case "contents":
      return platform.isFile(subject) ? digestOfFile(subject) : "";
    case "present":
      return String(platform.isFile(subject));
    case "absent":
      return String(detail.split(SEPARATOR).every((folder) => !platform.isFile(`${folder}/${subject}`)));
    case "folder":
      return String(platform.list(subject) !== undefined);
    case "files":
    case "folders":
      return platform.list(subject)?.[question].join(SEPARATOR) ?? "";
    case "resolve":
      return platform.resolve(subject, detail);
    case "expand":
      return platform.expand(Buffer.from(subject, "hex").toString());
    case "plugin":
      return digestOfPlugin(subject, detail.split(SEPARATOR));
  }
}
