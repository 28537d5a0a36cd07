import { Command } from "commander";
import { version } from "./installation.ts";
import { runProgram } from "./output.ts";
import { prove } from "./prove.ts";

void runProgram(async () => {
  let succeeded = true;
  const program = new Command("bantam")
    .description("A proof assistant for the language of Coq 7.2")
    .version(version(), "-v, --version");
  program
    .command("prove")
    .description("check files, and say what they prove")
    .argument("<file.v...>")
    .action((files: string[]) => {
      succeeded = files.every(prove);
    });
  await program.parseAsync();
  return succeeded ? 0 : 1;
});
