// What the workspace needs to build a site from its sources.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findPackages, type InstalledPackage, packagesAround } from "@bantam/project";
import { COURSE_STYLE, ELEMENT_SCRIPT, OWN_FOLDER, PLUGIN_LIST, WEB_FOLDER } from "../installation.ts";
import { publishLibrary } from "./library.ts";
import { bundleScripts, bundleWorker, type WorkerScripts } from "./scripts.ts";

export { bundleScripts };

interface BuiltChecker {
  /** The constants that a page's script declares. */
  readonly addresses: { readonly WORKER_ADDRESS: string; readonly CATALOGUE_ADDRESS: string };
  readonly plugins: WorkerScripts["plugins"];
}

/** Fills a folder anew with the worker, and with the plugins and theories of some packages. */
export async function buildChecker(assets: string, packages: readonly InstalledPackage[]): Promise<BuiltChecker> {
  rmSync(assets, { recursive: true, force: true });
  mkdirSync(assets, { recursive: true });
  const { worker, plugins } = await bundleWorker(assets, packages);
  const { address, files } = publishLibrary(packages, plugins);
  for (const [name, contents] of files) writeFileSync(join(assets, name), contents);
  return { addresses: { WORKER_ADDRESS: worker, CATALOGUE_ADDRESS: address }, plugins };
}

const styleOf = (...names: string[]): string =>
  ["parts/styles/colours", ...names]
    .map((name) => readFileSync(join(OWN_FOLDER, "src", `${name}.css`), "utf8"))
    .join("\n");

/** It offers the packages that this one lists in its manifest, which are built before it. */
export async function buildWeb(): Promise<void> {
  const packages = findPackages([join(OWN_FOLDER, "..", "stdlib"), ...packagesAround(OWN_FOLDER)]);
  const { addresses, plugins } = await buildChecker(join(WEB_FOLDER, "assets"), packages);
  writeFileSync(join(WEB_FOLDER, PLUGIN_LIST), JSON.stringify(plugins));
  writeFileSync(join(WEB_FOLDER, COURSE_STYLE), styleOf("publish/course"));
  const STYLE = styleOf("parts/styles/panels", "parts/styles/editor", "element/element");
  const entryPoints = [{ in: join(OWN_FOLDER, "src", "element", "main.ts"), out: ELEMENT_SCRIPT.replace(".js", "") }];
  await bundleScripts(
    OWN_FOLDER,
    WEB_FOLDER,
    { entryPoints, entryNames: "[name]", format: "iife" },
    { ...addresses, STYLE },
  );
}
