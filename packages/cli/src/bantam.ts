import { Command } from "commander";
import type { BuildFlags } from "./build.ts";
import type { GradeFlags } from "./grade.ts";
import { version } from "./installation.ts";
import type { PublishFlags } from "./publish.ts";
import { STDOUT, write } from "./streams.ts";
import { addTrustCommands } from "./trust/index.ts";

/** Runs a command that says whether it succeeded. Import its code inside `action`: `check` must load no parser. */
async function run(action: () => Promise<boolean>): Promise<void> {
  const { runProgram } = await import("./output.ts");
  await runProgram(async () => ((await action()) ? 0 : 1));
}

const listed = (text: string, earlier: string[] = []): string[] => [...earlier, ...text.split(",")];

const program = new Command("bantam")
  .configureOutput({ writeOut: (text) => write(STDOUT, text) })
  .description("A proof assistant for the language of Coq")
  .version(version(), "-v, --version");
program
  .command("prove")
  .description("check files, and say what they prove")
  .argument("<file.v...>")
  .action((files: string[]) => run(async () => files.every((await import("./prove.ts")).prove)));
program
  .command("build")
  .description("compile the .v files of a folder that have changed, in order and on all cores")
  .argument("[folder]", "the project", ".")
  .option("--root <path>", "the logical path of the folder's modules, as in coqc -R")
  .option("--force", "compile also what is up to date")
  .option("--watch", "build again whenever a file changes")
  .option("--json", "report as one line of JSON")
  .action((folder: string, flags: BuildFlags) =>
    run(async () => (await import("./build.ts")).buildFolder(folder, flags)),
  );
program
  .command("grade")
  .description("say which of an exercise's admitted statements each submission proves; needs @bantam/grader")
  .argument("<exercise.v>")
  .argument("<submission.v...>")
  .option(
    "--allow <name>",
    "permit this axiom of a required module; may be repeated, or list several with commas",
    listed,
  )
  .option("--plugin <name>", "permit this plugin, which is a file beside the exercise", listed)
  .option("--root <path>", "the logical path of the exercise's folder, as in bantam build")
  .option("--timeout <seconds>", "end a sentence that runs longer", "10")
  .option("--total <seconds>", "fail what is left of a submission that runs longer", "120")
  .option("--memory <megabytes>", "end a sentence that takes the heap past this size", "1024")
  .option("--json", "report as one line of JSON for each submission")
  .option("--csv", "report as a sheet, with one row for each submission")
  .action((exercise: string, submissions: string[], flags: GradeFlags) =>
    run(async () => (await import("./grade.ts")).gradeFiles(exercise, submissions, flags)),
  );
program
  .command("publish")
  .description("turn a commented development into a site with live proofs; needs @bantam/pages")
  .argument("<folder>")
  .option("-o, --out <folder>", "where to write the site, by default in site under the folder")
  .option("--root <path>", "the logical path of the folder's modules, as in bantam build")
  .option("--title <text>", "the title of the table of contents, by default the folder's name")
  .option("--keep-going", "write the site even if some files fail")
  .action((folder: string, flags: PublishFlags) =>
    run(async () => (await import("./publish.ts")).publishFolder(folder, flags)),
  );
program
  .command("lsp")
  .description("serve an editor by the Language Server Protocol; needs @bantam/language-server")
  .option("--root <path>", "the logical path of the project's modules, as in bantam build")
  .option("--stdio", "speak on standard input and output, as is done anyway")
  .option("--clientProcessId <number>", "end when that process does")
  .action(({ root }: { root?: string }) => run(async () => (await import("./lsp.ts")).serveEditor(root)));
program
  .command("man")
  .description("write the man pages of all the programs")
  .argument("<folder>")
  .action((folder: string) => run(async () => (await import("./man.ts")).writeManPages(program, folder)));
program
  .command("plugins")
  .description("list the installed plugins and libraries, with their versions")
  .action(() => run(async () => (await import("./plugins.ts")).listPlugins()));
program
  .command("create-plugin")
  .description("write a small working plugin in a new folder")
  .argument("<name>")
  .action((name: string) => run(async () => (await import("./create-plugin.ts")).createPlugin(name)));
addTrustCommands(program);
void program.parseAsync();
