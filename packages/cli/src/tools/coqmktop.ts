import { chmodSync } from "node:fs";
import { join, resolve } from "node:path";
import { Refusal } from "@bantam/kernel/host";
import { isFile, nodePlatform, writeWhole } from "@bantam/project";
import { assigning, type Manual, type Option, readOptions } from "../command-line.ts";
import { OWN_FOLDER, packageFolders } from "../installation.ts";
import { shellWord } from "./quoting.ts";

class Settings {
  readonly folders = ["."];
  output = "a.out";
}

export const manual: Manual<Option<Settings>> = {
  name: "coqmktop",
  summary: "write a toplevel with plugins built in",
  synopsis: "[options] [PLUGIN]...",
  description:
    "Writes a script that runs coqtop with the plugins in its initial state, for use by hand or by coqc -image. A plugin is a JavaScript file, which must stay where it is, or the name of an installed one.",
  options: [
    {
      names: ["-o"],
      operands: ["FILE"],
      help: "name the toplevel FILE, in place of a.out",
      apply: (settings, file) => (settings.output = file),
    },
    {
      names: ["-I", "-R"],
      operands: ["DIR"],
      help: "look for plugin files in DIR",
      apply: ({ folders }, folder) => folders.push(folder),
    },
    {
      names: ["-srcdir", "-cclib", "-ccopt"],
      operands: ["WORD"],
      help: "accepted for old Makefiles; no effect",
      apply: assigning({}),
    },
    { names: ["-opt", "-full", "-top", "-echo", "-compact", "-g", "-p"], help: "likewise", apply: assigning({}) },
  ],
};

export function main(words: readonly string[]): number {
  const settings = new Settings();
  const platform = nodePlatform({ packages: packageFolders() });
  const plugins = readOptions(manual, settings, words).map((name) => {
    if (/\.(ml|cm[oxa]|cmxa)$/.test(name))
      throw new Refusal(`${name} is OCaml, but the plugins of Bantam are JavaScript. See "bantam create-plugin".`);
    const candidates = settings.folders.flatMap((folder) =>
      ["", ".js", ".mjs", ".cjs"].map((extension) => resolve(folder, name + extension)),
    );
    const plugin = candidates.find((file) => /\.[cm]?js$/.test(file) && isFile(file)) ?? name;
    if (!platform.loadPlugin(plugin, ["."]))
      throw new Refusal(`There is no plugin ${name}, neither as a file nor among the installed packages.`);
    return plugin;
  });
  const command = [
    "node",
    join(OWN_FOLDER, "bin", "coqtop.cjs"),
    ...plugins.flatMap((plugin) => ["-built-in", plugin]),
  ];
  writeWhole(settings.output, `#!/bin/sh\nexec ${command.map(shellWord).join(" ")} "$@"\n`);
  chmodSync(settings.output, 0o755);
  return 0;
}
