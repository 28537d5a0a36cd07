import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { Refusal } from "@bantam/kernel/host";
import { isFile, locatePackage, renamePatiently } from "@bantam/project/installed";
import { libraryFolder, OWN_FOLDER, versionOf } from "./installation.ts";
import { printLine } from "./output.ts";

const TEMPLATE = join(OWN_FOLDER, "templates", "plugin");

/** What each `__PLACE__` of the template's texts and file names stands for. */
function placesFor(name: string): Readonly<Record<string, string>> {
  const plugin = name.replace(/^bantam-/, "");
  return {
    PACKAGE: name.toLowerCase(),
    PLUGIN: plugin,
    NAME: plugin.replace(/(?:^|[-_]+)(\w)/g, (_, initial: string) => initial.toUpperCase()),
    WORD: plugin.replaceAll("-", "_").toLowerCase(),
    CLI: versionOf(OWN_FOLDER),
    SDK: versionOf(locatePackage("@bantam/sdk", libraryFolder()) ?? OWN_FOLDER),
    STDLIB: versionOf(libraryFolder()),
  };
}

function copyTemplate(target: string, places: Readonly<Record<string, string>>): void {
  const fill = (text: string): string => text.replace(/__([A-Z]+)__/g, (_, place: string) => places[place]);
  for (const path of readdirSync(TEMPLATE, { recursive: true, encoding: "utf8" })) {
    if (!isFile(join(TEMPLATE, path))) continue;
    const file = join(target, fill(path).replace(/\.template$/, ""));
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, fill(readFileSync(join(TEMPLATE, path), "utf8")));
  }
}

/** The folder appears whole or not at all. */
export function createPlugin(path: string): boolean {
  const folder = resolve(path);
  const name = basename(folder);
  if (!/^(bantam-)?[a-z][a-z0-9]*([-_][a-z0-9]+)*$/i.test(name) || /^bantam-\d/.test(name)) {
    throw new Refusal(
      `"${name}" cannot name a plugin. Start with a letter, and go on with letters, digits and single dashes.`,
    );
  }
  if (existsSync(folder) && (isFile(folder) || readdirSync(folder).length > 0))
    throw new Refusal(`${path} already exists. Choose another name.`);
  const draft = join(dirname(folder), `.${name}.${process.pid}.draft`);
  try {
    copyTemplate(draft, placesFor(name));
    // Windows renames nothing onto a folder, even an empty one.
    if (process.platform === "win32" && existsSync(folder)) rmdirSync(folder);
    renamePatiently(draft, folder);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft, { recursive: true });
    throw new Refusal(`Cannot create ${path}: ${error instanceof Error ? error.message : String(error)}`);
  }
  printLine(`Created ${path}. In that folder, run "npm install", then "npm test".`);
  return true;
}
