import { Refusal } from "@bantam/kernel/host";
import type { Command } from "commander";
import { paint, printLine, STDERR } from "../streams.ts";

interface Options {
  readonly include: string[];
  readonly allow?: string[] | true;
  readonly out: string;
}

/** Runs a command that says whether it succeeded, and words whatever stops it. */
async function report(action: () => Promise<boolean>): Promise<void> {
  try {
    if (await action()) return;
  } catch (error) {
    const heading = error instanceof Refusal ? "Error" : "Anomaly";
    printLine(
      `${paint(STDERR, "red", `${heading}:`)} ${error instanceof Error ? error.message : String(error)}`,
      STDERR,
    );
  }
  process.exitCode = 1;
}

function onLibraries(program: Command, name: string, description: string): Command {
  const append = (folder: string, folders: string[]): string[] => [...folders, folder];
  return program
    .command(name)
    .description(description)
    .argument("<file.vo...>")
    .option("-I, --include <folder>", "look for required modules in this folder and below it", append, []);
}

/** Each command's code is loaded only when it runs, so that `check` loads nothing but the kernel. */
export function addTrustCommands(program: Command): void {
  onLibraries(program, "check", "check compiled files and all they require again, with the kernel alone")
    .option("--allow [name...]", "fail on any axiom but these")
    .action((files: string[], { include, allow }: Options) =>
      report(async () => (await import("./check.ts")).checkFiles(files, include, allow === true ? [] : allow)),
    );
  onLibraries(program, "export", "write compiled files and all they require as source for today's Coq")
    .requiredOption("--out <folder>", "where to write the files and their _CoqProject")
    .action((files: string[], { include, out }: Options) =>
      report(async () => (await import("./export/development.ts")).exportFiles(files, include, out)),
    );
}
