import { spawnSync } from "node:child_process";
import { basename, join } from "node:path";
import { Refusal } from "@bantam/kernel/host";
import { writeWhole } from "@bantam/project";
import { answerQuery, carryOut, chosenToplevel } from "../batch.ts";
import { type Manual, type Option, readOptions } from "../command-line.ts";
import { manualOf, Settings as ToplevelSettings } from "../options.ts";
import { printFailure } from "../output.ts";
import { withScratchFolder } from "./scratch.ts";

class Settings extends ToplevelSettings {
  root = process.env.XML_LIBRARY_ROOT;
}

export const manual: Manual<Option<Settings>> = {
  name: "coq_vo2xml",
  summary: "export compiled modules to XML",
  synopsis: "[options] MODULE...",
  description:
    "Writes each constant and inductive type of the modules as XML, in folders named after their full names. A module is a name on the load path, or a .vo file. It needs the package @bantam/xml.",
  options: [
    {
      names: ["-xml-library-root"],
      operands: ["DIR"],
      help: "write under DIR, in place of the folder that XML_LIBRARY_ROOT names",
      apply: (settings, folder) => (settings.root = folder),
    },
    ...manualOf("coqc").options,
  ],
};

/** The root goes by way of the environment, so that no character of it needs quoting in the script. */
const exportScript = (name: string): string =>
  `Require Xml. Read Module ${name}. Print XML Module Disk "$XML_LIBRARY_ROOT" ${name}.\n`;

function exportModule(module: string, settings: Settings): boolean {
  const files = module.endsWith(".vo") || basename(module) !== module ? [module.replace(/(\.vo)?$/, ".vo")] : [];
  const name = basename(module, ".vo");
  if (!/^[\p{L}_][\p{L}\p{M}\p{N}_']*(\.[\p{L}_][\p{L}\p{M}\p{N}_']*)*$/u.test(name))
    throw new Refusal(`"${name}" is not the name of a module.`);
  const toplevel = chosenToplevel(settings);
  if (toplevel)
    return exportWith(toplevel, [...settings.shared, ...files.flatMap((file) => ["-load-vernac-object", file])], name);
  const objects = [...settings.objects, ...files.map((path) => ({ path, mode: "read" as const }))];
  const session = carryOut(Object.assign(new Settings(), settings, { objects, batch: true, silent: true }))?.();
  const failure = session?.run(exportScript(name)).failure;
  if (failure) printFailure({ ...failure, position: undefined });
  return session !== undefined && !failure;
}

function exportWith(toplevel: string, options: readonly string[], name: string): boolean {
  return withScratchFolder((folder) => {
    const script = join(folder, "export.v");
    writeWhole(script, exportScript(name));
    const { status, error } = spawnSync(toplevel, [...options, "-batch", "-load-vernac-source", script], {
      stdio: "inherit",
    });
    if (error) throw new Refusal(`Cannot run ${toplevel}: ${error.message}`);
    return status === 0;
  });
}

export function main(words: readonly string[]): number {
  const settings = new Settings();
  const modules = readOptions(manual, settings, words);
  if (answerQuery("coqc", settings)) return 0;
  if (modules.length === 0) throw new Refusal('coq_vo2xml needs a module. See "coq_vo2xml --help".');
  if (!settings.root)
    throw new Refusal("coq_vo2xml needs a folder to write in. Give -xml-library-root, or set XML_LIBRARY_ROOT.");
  process.env.XML_LIBRARY_ROOT = settings.root;
  return modules.every((module) => exportModule(module, settings)) ? 0 : 1;
}
