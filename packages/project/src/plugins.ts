import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { type Plugin, Refusal } from "@bantam/kernel/host";
import { isFile } from "./files.ts";
import type { InstalledPackage } from "./packages.ts";

const EXTENSIONS = [".js", ".mjs", ".cjs"];

function isPlugin(value: unknown): value is Plugin {
  const { name, apply } = (value ?? {}) as Record<string, unknown>;
  return typeof name === "string" && typeof apply === "function";
}

function evaluate(name: string, from: string, specifier: string): Plugin {
  let exported: unknown;
  try {
    exported = createRequire(from)(specifier);
  } catch (error) {
    const cause = error instanceof Error ? error.message.split("\n")[0] : String(error);
    throw new Refusal(`The plugin "${name}" (${specifier}) failed while it was loading: ${cause}`);
  }
  const plugin = (exported as { default?: unknown } | undefined)?.default ?? exported;
  if (!isPlugin(plugin))
    throw new Refusal(`${specifier} is not a plugin: its default export must have a name and an apply function.`);
  return plugin;
}

/** An installed package comes before a file. */
export function loadPlugin(
  name: string,
  packages: readonly InstalledPackage[],
  folders: readonly string[],
): Plugin | undefined {
  const provider = packages.find(({ plugins }) => plugins.includes(name));
  if (provider) return evaluate(name, join(provider.folder, "package.json"), provider.name);
  const names = EXTENSIONS.some((extension) => name.endsWith(extension))
    ? [name]
    : EXTENSIONS.map((extension) => name + extension);
  const file = folders.flatMap((folder) => names.map((each) => resolve(folder, each))).find(isFile);
  return file === undefined ? undefined : evaluate(name, file, file);
}
