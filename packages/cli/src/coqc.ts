import { Refusal } from "@bantam/kernel/host";
import { answerQuery, carryOut, chosenToplevel } from "./batch.ts";
import { parseCommandLine, type Settings } from "./options.ts";
import { runProgram } from "./output.ts";

async function delegate(toplevel: string, settings: Settings): Promise<number> {
  const { spawnSync } = await import("node:child_process");
  const compilations = settings.files.flatMap((file) => [settings.verbose ? "-compile-verbose" : "-compile", file]);
  const { status, error } = spawnSync(toplevel, [...settings.shared, ...compilations], { stdio: "inherit" });
  if (error) throw new Refusal(`Cannot run ${toplevel}: ${error.message}`);
  return status ?? 1;
}

void runProgram(() => {
  const settings = parseCommandLine("coqc", process.argv.slice(2));
  if (answerQuery("coqc", settings)) return 0;
  if (settings.files.length === 0) throw new Refusal('coqc needs a file to compile. See "coqc --help".');
  const toplevel = chosenToplevel(settings);
  if (toplevel) return delegate(toplevel, settings);
  settings.batch = true;
  settings.compilations.push(...settings.files.map((path) => ({ path, verbose: settings.verbose })));
  return carryOut(settings) ? 0 : 1;
});
