import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { gzipSync } from "node:zlib";
import { Session } from "@bantam/vernac";
import { afterEach, describe, expect, test, vi } from "vitest";
import { browserPlatform, downloadFile } from "../src/browser.ts";
import { nodePlatform } from "../src/node.ts";

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

const library = join(import.meta.dirname, "../../stdlib");
const serve = (url) => new Response(gzipSync(readFileSync(join(library, "theories", url))));

/** A session whose library comes through `respond`. */
async function start(respond = serve, more = {}) {
  const fetched = [];
  vi.stubGlobal("fetch", async (url, request) => fetched.push(url) && respond(url, request));
  const names = readdirSync(join(library, "theories"), { recursive: true }).filter((name) => name.endsWith(".vo"));
  const node = nodePlatform({ library });
  const plugins = {};
  const loadPlugin = (name, folders) => {
    plugins[name] = async () => node.loadPlugin(name, folders);
    return node.loadPlugin(name, folders);
  };
  new Session({ platform: { ...node, loadPlugin } });
  const platform = browserPlatform({
    libraries: [{ folder: "/lib", root: "Coq" }],
    files: { ...Object.fromEntries(names.map((url) => [`/lib/${url.replaceAll(sep, "/")}`, { url }])), ...more },
    plugins,
  });
  const session = await platform.withDownloads(() => new Session({ platform, silent: true }));
  fetched.length = 0;
  return { platform, fetched, run: (text) => platform.withDownloads(() => session.run(text), session) };
}

describe("browserPlatform", () => {
  test("fetches what sentences need, and runs each to effect once", async () => {
    const { run, fetched, platform } = await start(serve, { "/work/Mine.v": "Definition b := a." });
    const { failure, messages } = await run('Definition a := O. Require Le. Load Mine. Check b. Write State "s".');
    expect([failure, messages.at(-1).text]).toEqual([undefined, expect.stringMatching(/b\s+: nat/)]);
    expect([...platform.written.keys()]).toEqual(["/work/s.coq"]);
    expect((await run("Check nowhere.")).failure.message).toContain("not found");
    expect(fetched).toEqual([join("Arith", "Le.vo")]);
  });

  test.each([
    ["a web page", () => new Response("\n<!doctype html><h1>Sign in</h1>")],
    ["something else", () => new Response("Please sign in.")],
    ["something else", (url) => new Response(readFileSync(join(library, "theories", url)).subarray(0, 999))],
    ["damaged", () => new Response(gzipSync("x".repeat(9999)).subarray(0, 20))],
    ["answered 503", () => new Response("", { status: 503 })],
  ])("does not keep what is no module: %s", async (reason, wrong) => {
    let isWrong = true;
    const { run } = await start((url) => (isWrong && url.endsWith("Le.vo") ? wrong(url) : serve(url)));
    expect((await run("Require Le.")).failure.message).toMatch(new RegExp(`Cannot fetch the module Le: .*${reason}`));
    isWrong = false;
    expect((await run("Require Le.")).failure).toBeUndefined();
  });
});

describe("downloadFile", () => {
  test("goes past a wrong answer in the cache", async () => {
    vi.stubGlobal("fetch", async (_, { cache }) => new Response(cache === "reload" ? "right" : "<html>"));
    expect(new TextDecoder().decode(await downloadFile("a"))).toBe("right");
  });

  test("waits for a slow transfer, but not for one that stalls", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    let source;
    vi.stubGlobal("fetch", async () => new Response(new ReadableStream({ start: (given) => (source = given) })));
    let outcome = "waiting";
    const done = downloadFile("a").catch(({ message }) => (outcome = message));
    for (let count = 0; count < 3; count++) {
      await vi.advanceTimersByTimeAsync(20_000);
      source.enqueue(new Uint8Array(1));
      await new Promise(setImmediate);
    }
    expect(outcome).toBe("waiting");
    await vi.advanceTimersByTimeAsync(30_000);
    expect(await done).toBe("nothing came for 30 seconds");
  });
});
