import { basename, dirname } from "node:path";
import type { Platform } from "@bantam/vernac";
import { digestOf, type Fact, Places, placeOf, type pluginDigests, SEPARATOR, type Trace } from "./facts.ts";

/** What a build from nothing would not have, when it compiles some file. */
export interface Leftovers {
  /** What that file wrote before. That these are missing is no fact about the machine. */
  readonly own: readonly string[];
  readonly others: readonly string[];
}

/** Stands between a session and its platform. It hides leftovers, and writes down all that is asked and written. */
export class Tracer {
  readonly platform: Platform;
  private readonly inner: Platform;
  private readonly digests = new WeakMap<Uint8Array, string>();
  private facts: Fact[] = [];
  private outputs = new Map<string, string>();
  private inputs = new Places<true>();
  private special = new Places<"own" | "hidden" | "written">();

  constructor(inner: Platform, digestOfPlugin: ReturnType<typeof pluginDigests>) {
    this.inner = inner;
    this.platform = {
      ...inner,
      expand: (path) => this.note("expand", Buffer.from(path).toString("hex"), "", inner.expand(path)),
      resolve: (folder, path) => this.note("resolve", folder, path, inner.resolve(folder, path)),
      list: (folder) => this.list(folder),
      isFile: (path) => this.isFile(path),
      read: (path) => this.read(path),
      write: (path, contents, options) => {
        inner.write(path, contents, options);
        this.wrote(path, contents);
      },
      loadPlugin: (name, folders) => {
        this.note("plugin", name, folders.join(SEPARATOR), digestOfPlugin(name, folders));
        return inner.loadPlugin(name, folders);
      },
    };
  }

  begin({ own, others }: Leftovers): void {
    [this.facts, this.outputs, this.inputs] = [[], new Map<string, string>(), new Places()];
    this.special = new Places(others.map((path) => [path, "hidden"]));
    for (const path of own) this.special.set(path, "own");
  }

  /** Runs an action, and gives its facts instead of keeping them. Those of one that fails are kept. */
  apart<Result>(action: () => Result): [Result, Fact[]] {
    const earlier = this.facts;
    this.facts = [];
    try {
      return [action(), this.facts.splice(0)];
    } finally {
      this.facts = [...earlier, ...this.facts];
    }
  }

  /** All since `begin`. */
  trace(): Trace {
    return { facts: [...this.facts], outputs: this.outputs };
  }

  private note(...fact: Fact): string {
    this.facts.push(fact);
    return fact[3];
  }

  private isVisible(path: string): boolean {
    return (this.special.get(path) ?? "written") === "written";
  }

  private isFile(path: string): boolean {
    const isFound = this.isVisible(path) && this.inner.isFile(path);
    if ((this.special.get(path) ?? "hidden") !== "hidden") return isFound;
    if (isFound) this.note("present", path, "", "true");
    else this.noteAbsence(basename(path), dirname(path));
    return isFound;
  }

  /** A search of the load path makes one fact, and not one for each folder. */
  private noteAbsence(name: string, folder: string): void {
    const last = this.facts.at(-1);
    const goesOn = last?.[0] === "absent" && last[1] === name;
    if (goesOn) this.facts.pop();
    this.note("absent", name, goesOn ? last[2] + SEPARATOR + folder : folder, "true");
  }

  private read(path: string): Uint8Array {
    const bytes = this.inner.read(path);
    if (this.special.get(path) === "written") return bytes;
    this.digests.set(bytes, this.note("contents", path, "", this.digests.get(bytes) ?? digestOf(bytes)));
    if (!path.endsWith(".vo")) this.inputs.set(path, true);
    return bytes;
  }

  /** A file that was read first is the user's, so no later build may hide or remove it. */
  private wrote(path: string, contents: Uint8Array | string): void {
    if (!this.inputs.get(path)) this.outputs.set(placeOf(path), digestOf(contents));
    this.special.set(path, "written");
  }

  /** Only the part of a listing that is looked at counts, since the files of a folder change during every build. */
  private list(folder: string): ReturnType<Platform["list"]> {
    const listing = this.inner.list(folder);
    this.note("folder", folder, "", String(listing !== undefined));
    if (!listing) return undefined;
    const names = (part: "files" | "folders"): string[] => {
      const visible = listing[part].filter((name) => this.isVisible(`${folder}/${name}`));
      this.note(part, folder, "", visible.join(SEPARATOR));
      return visible;
    };
    return {
      get files(): string[] {
        return names("files");
      },
      get folders(): string[] {
        return names("folders");
      },
    };
  }
}
