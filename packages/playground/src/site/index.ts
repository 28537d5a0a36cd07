import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { buildChecker, bundleScripts } from "@bantam/pages/site";
import { findPackages, siblingsOf } from "@bantam/project";
import { context } from "esbuild";

/** Writes the site into `output`, with every plugin and theory that lies built beside this package's `folder`. */
export async function buildSite(folder: string, output: string): Promise<void> {
  const assets = join(output, "assets");
  const packages = findPackages([join(dirname(folder), "stdlib"), ...siblingsOf(folder)]);
  const { addresses } = await buildChecker(assets, packages);
  const read = (name: string): string => readFileSync(join(folder, "static", name), "utf8");
  const [script, style] = [join(folder, "src", "page", "main.ts"), join(folder, "static", "style.css")];
  const entryPoints = [
    { in: script, out: "page" },
    { in: style, out: "style" },
  ];
  const constants = { ...addresses, TUTORIAL: read("Tutorial.v"), V7_TUTORIAL: read("TutorialV7.v") };
  const bundleOf = await bundleScripts(folder, assets, { entryPoints, splitting: true }, constants);
  const page = read("index.html")
    .replace("$SCRIPT", `assets/${bundleOf(script)}`)
    .replace("$STYLE", `assets/${bundleOf(style)}`);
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
