import { answerQuery, carryOut } from "./batch.ts";
import { version } from "./installation.ts";
import { parseCommandLine } from "./options.ts";
import { printLine, runProgram } from "./output.ts";

void runProgram(async (allowExit) => {
  const settings = parseCommandLine("coqtop", process.argv.slice(2));
  if (answerQuery("coqtop", settings)) return 0;
  if (!settings.batch && !settings.silent) printLine(`Welcome to ${version()}`);
  const session = carryOut(settings);
  if (!session) return 1;
  if (settings.batch) return 0;
  allowExit();
  const { converse } = await import("./toplevel/loop.ts");
  return converse(session(), settings);
});
