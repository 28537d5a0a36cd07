import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { findPackages, siblingsOf } from "@bantam/project";
import { context } from "esbuild";
import { publishLibrary } from "./library.ts";
import { bundlePage, bundleWorker } from "./scripts.ts";

/** Writes the site into `output`, with every plugin and theory that lies built beside this package's `folder`. */
export async function buildSite(folder: string, output: string): Promise<void> {
  const assets = join(output, "assets");
  rmSync(assets, { recursive: true, force: true });
  mkdirSync(assets, { recursive: true });
  const packages = findPackages([join(dirname(folder), "stdlib"), ...siblingsOf(folder)]);
  const { worker, plugins } = await bundleWorker(folder, assets, packages);
  const read = (name: string): string => readFileSync(join(folder, "static", name), "utf8");
  const { script, style } = await bundlePage(folder, assets, {
    WORKER_ADDRESS: worker,
    CATALOGUE_ADDRESS: publishLibrary(assets, packages, plugins),
    TUTORIAL: read("Tutorial.v"),
    V7_TUTORIAL: read("TutorialV7.v"),
  });
  const page = read("index.html").replace("$SCRIPT", `assets/${script}`).replace("$STYLE", `assets/${style}`);
  writeFileSync(join(output, "index.html"), page);
}

/** Serves a folder to this machine alone, and returns its address. Without a port, a free one is taken. */
export async function serveSite(output: string, port: number | undefined): Promise<string> {
  const host = "127.0.0.1";
  const server = await context({ logLevel: "silent" });
  try {
    const served = await server.serve({ servedir: output, host, ...(port !== undefined && { port }) });
    return `http://${host}:${served.port}/`;
  } catch (error) {
    await server.dispose();
    throw error;
  }
}
