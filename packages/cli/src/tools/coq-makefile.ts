import { Refusal } from "@bantam/kernel/host";
import { listFolder, wordsOfArgument, wordsOfProjectFile, writeWhole } from "@bantam/project";
import { assigning, type Manual, type Option, readOptions } from "../command-line.ts";
import { printLine } from "../streams.ts";
import { installModules } from "./install.ts";
import { makefileOf, Project } from "./makefile.ts";

class Settings extends Project {
  /** The folder of `-install-into`, and the `.vo` files to copy there. */
  destination: string | undefined;
  readonly modules: string[] = [];
}

function readDescription(project: Settings, file: string): void {
  if (project.descriptions.includes(file)) throw new Refusal(`${file} is given twice to -f, or names itself.`);
  project.descriptions.push(file);
  readProject(project, wordsOfProjectFile(file));
}

export const manual: Manual<Option<Settings>> = {
  name: "coq_makefile",
  summary: "write a Makefile for a development",
  synopsis: "[options] [FILE.v|FILE.ml|SUBFOLDER|VARIABLE = VALUE]...",
  description:
    "Prints a Makefile for GNU make with the targets all, depend, clean, install, gallina, html, gallinahtml, all.ps, all-gal.ps and xml. A subfolder is made by its own Makefile.",
  options: [
    {
      names: ["-I"],
      operands: ["DIR"],
      help: "search DIR for modules",
      apply: ({ loadPath }, folder) => loadPath.push("-I", folder),
    },
    {
      names: ["-R"],
      operands: ["DIR", "ROOT"],
      help: "search DIR and its subfolders, under the logical path ROOT",
      apply: ({ loadPath }, folder, root) => loadPath.push("-R", folder, root),
    },
    {
      names: ["-Q"],
      operands: ["DIR", "ROOT"],
      help: "likewise, as for coqc",
      apply: ({ loadPath }, folder, root) => loadPath.push("-Q", folder, root),
    },
    {
      names: ["-arg"],
      operands: ["OPTIONS"],
      help: "give OPTIONS to coqc",
      apply: ({ compilerOptions }, words) => compilerOptions.push(...wordsOfArgument(words)),
    },
    { names: ["-docroot", "-native-compiler"], operands: ["VALUE"], help: "no effect", apply: assigning({}) },
    {
      names: ["-custom"],
      operands: ["COMMAND", "DEPENDENCIES", "FILE"],
      help: "add a rule that makes FILE",
      apply: ({ customTargets }, command, prerequisites, target) =>
        customTargets.push({ target, prerequisites, command }),
    },
    { names: ["-f"], operands: ["FILE"], help: "take more arguments from FILE", apply: readDescription },
    {
      names: ["-o"],
      operands: ["FILE"],
      help: "write the Makefile to FILE",
      apply: (project, file) => (project.output = file),
    },
    {
      names: ["-install-into"],
      operands: ["DIR"],
      help: "write no Makefile, but copy the .vo files given to their logical paths under DIR, as make install does",
      apply: (project, folder) => (project.destination = folder),
    },
    {
      names: ["-opt", "-byte", "-no-opt", "-full"],
      help: "accepted for old projects; no effect",
      apply: assigning({}),
    },
  ],
};

function readProject(project: Settings, commandLine: readonly string[]): void {
  // A definition's value may look like an option, so definitions are taken out first.
  const words = [...commandLine];
  for (let at = words.indexOf("=", 1); at > 0 && at + 1 < words.length; at = words.indexOf("=", 1))
    project.definitions.push(words.splice(at - 1, 3).join(""));
  for (const word of readOptions(manual, project, words)) {
    if (project.destination !== undefined) project.modules.push(word);
    else if (word.endsWith(".v")) project.sources.push(word);
    else if (word.endsWith(".ml")) project.ocamlSources.push(word);
    else if (listFolder(word)) project.subfolders.push(word);
    else throw new Refusal(`${word} is not a .v file, an .ml file or a folder.`);
  }
}

export function main(words: readonly string[]): number {
  if (words.length === 0) throw new Refusal('coq_makefile needs the files to compile. See "coq_makefile --help".');
  const project = new Settings();
  readProject(project, words);
  if (project.destination !== undefined) installModules(project.modules, project.destination);
  else if (project.output === undefined) printLine(makefileOf(project, words));
  else writeWhole(project.output, makefileOf(project, words));
  return 0;
}
