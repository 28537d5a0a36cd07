import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { gunzipSync } from "node:zlib";
import type { Catalogue } from "../src/parts/catalogue.ts";
import { type Connect, Driver } from "../src/parts/driver.ts";
import { Checker } from "../src/parts/worker/checker.ts";
import { publishLibrary } from "../src/site/library.ts";
import { findPackages } from "@bantam/project";
import { vi } from "vitest";

interface Site {
  readonly catalogue: Catalogue;
  readonly read: (address: string) => Uint8Array;
}

/** By the host name of its site. */
const rigs = new Map<string, Rig>();
vi.stubGlobal("fetch", async (url: URL) => rigs.get(url.host)?.respond(url.pathname.slice(1)));

/** The standard library, published as for the site. A plugin's address is the file that Node loads it from. */
export function publishSite(libraries = ["stdlib"]): Site {
  const packages = findPackages(libraries.map((name) => join(dirname(dirname(import.meta.dirname)), name)));
  const plugins = packages.flatMap(({ folder, plugins }) =>
    plugins.map((name) => ({ name, address: join(folder, "dist", "index.cjs") })),
  );
  const { address, files } = publishLibrary(packages, plugins);
  const read = (name: string): Uint8Array => gunzipSync(files.get(name) ?? "");
  return { catalogue: JSON.parse(new TextDecoder().decode(read(address))), read };
}

/** A driver whose checkers run in this thread. */
export class Rig {
  readonly driver: Driver;
  readonly connect: Connect;
  readonly fetched: string[] = [];
  /** The sentences that checkers were about to run. */
  readonly started: string[] = [];
  workerCount = 0;
  isOffline = false;
  /** A worker that comes to this sentence is heard from no more, as if it looped. */
  hangsAt: string | undefined;
  onStart = (_sentence: string | undefined): void => {};
  now = (): number => 0;

  private readonly read: Site["read"];

  constructor({ catalogue, read }: Site, text: string) {
    const address = new URL(`http://site${rigs.size}.test/`);
    rigs.set(address.host, this);
    this.read = read;
    const importPlugin = async ({ pathname }: URL) =>
      createRequire(import.meta.url)(decodeURIComponent(pathname)).default;
    const site = { catalogue, address, importPlugin };
    const pause = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));
    this.connect = (receive) => {
      let isHeard = true;
      this.workerCount++;
      const report: typeof receive = (news) => {
        if (!isHeard) return;
        receive(news);
        if (news.kind !== "activity" || news.activity.kind !== "checking") return;
        this.started.push(this.driver.text.slice(news.activity.span.start, news.activity.span.end));
        this.onStart(this.started.at(-1));
        isHeard = this.started.at(-1) !== this.hangsAt;
      };
      const checker = new Checker({ site, report, pause, now: () => this.now() });
      return { send: (request) => setImmediate(() => checker.receive(request)), close: () => (isHeard = false) };
    };
    this.driver = new Driver(this.connect, () => {});
    this.driver.edit(text, 0);
  }

  respond(address: string): Response {
    if (this.isOffline) throw new Error("no network");
    this.fetched.push(address.replace(/-.*/, ""));
    return new Response(this.read(address));
  }

  replace(old: string, fresh: string): void {
    this.driver.edit(this.driver.text.replace(old, fresh), this.driver.text.indexOf(old));
  }

  /** Waits for the checker, and returns the status of each sentence. */
  async settled(): Promise<string> {
    await vi.waitUntil(() => !this.driver.isBusy, { timeout: 100_000, interval: 5 });
    return this.driver.sentences.map(({ status }) => status).join(" ");
  }

  checkAll(): Promise<string> {
    this.driver.runTo(this.driver.text.length);
    return this.settled();
  }

  async hangAt(sentence: string): Promise<void> {
    this.hangsAt = sentence;
    const count = this.started.length;
    this.driver.runTo(this.driver.text.length);
    await vi.waitUntil(() => this.started.slice(count).includes(sentence), { timeout: 100_000 });
    this.hangsAt = undefined;
  }

  get problems(): string {
    return this.driver.diagnostics.map(({ message }) => message).join("\n");
  }
}
