import { HELP, helpText } from "./command-line.ts";
import { version } from "./installation.ts";
import { printLine, runProgram } from "./output.ts";
import { TOOLS } from "./tools/index.ts";

export function runUtility(name: string): void {
  void runProgram(async () => {
    const { manual, main } = await TOOLS[name]();
    const words = process.argv.slice(2);
    if (words.some((word) => HELP.names.includes(word))) printLine(helpText(manual));
    else if (words.includes("--version")) printLine(version());
    else return main(words);
    return 0;
  });
}
