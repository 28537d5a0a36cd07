import { join } from "node:path";
import { readLibrary } from "@bantam/kernel";
import { Refusal } from "@bantam/kernel/host";
import { readBytes, writeWhole } from "@bantam/project/installed";
import { reading } from "../trust/libraries.ts";

/**
 * Copies the module `My.sub.A` to `My/sub/A.vo` under a folder. The name is read from the file, so it is right whatever
 * flags compiled it. Nothing is copied unless all the files can be read.
 */
export function installModules(files: readonly string[], folder: string): void {
  const modules = new Map<string, { readonly file: string; readonly bytes: Uint8Array }>();
  for (const file of new Set(files)) {
    const bytes = readBytes(file);
    const { name } = reading(file, () => readLibrary(bytes));
    const rival = modules.get(name);
    if (rival && Buffer.compare(rival.bytes, bytes) !== 0)
      throw new Refusal(
        `${rival.file} and ${file} are both the module ${name}. Give their folders logical paths with -R.`,
      );
    modules.set(name, { file, bytes });
  }
  for (const [name, { bytes }] of modules)
    writeWhole(`${join(folder, ...name.split("."))}.vo`, bytes, { makesFolders: true });
}
