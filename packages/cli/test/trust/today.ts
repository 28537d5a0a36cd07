// Compares Bantam's verdicts with those of Debian's Coq 8.16, on many declarations in one run.
import { spawnSync } from "node:child_process";
import { type Declaration, Environment, KernelError, replayDeclaration } from "@bantam/kernel";
import { preambleOf } from "../../src/trust/export/development.ts";
import { GlobalNames } from "../../src/trust/export/names.ts";

/** "accepted", or the rule that refuses it. */
export function verdictOn(environment: Environment, declaration: Declaration): string {
  try {
    replayDeclaration(environment, declaration);
    return "accepted";
  } catch (error) {
    if (!(error instanceof KernelError)) throw error;
    return "fault" in error.problem ? error.problem.fault : error.problem.rule;
  }
}

/** What `export`'s printer needs to write declarations in one file, guarded or not. */
export function dictionaryOf(declarations: readonly Declaration[], leftOut: ReadonlySet<string> = new Set()) {
  const globals = new GlobalNames();
  globals.addModule("", declarations);
  const names = globals.seenFrom({ name: "", requires: [] });
  return { names, isLeftOut: (name: string) => leftOut.has(name), ignoresGuards: true };
}

/** A command that Coq tries and then undoes. */
export interface Trial {
  readonly source: string;
  readonly verdict: string;
}

/** Runs the commands, and prints how the verdicts compare. Returns the trials that only Bantam accepts. */
export function askCoq(commands: readonly (string | Trial)[], logic = Environment.empty("").logic): string[] {
  const lines = commands.map((command) =>
    typeof command === "string" ? command : `Locate begin.\nSucceed Timeout 10 ${command.source}\nLocate finish.`,
  );
  const { stdout } = spawnSync(
    `/usr/bin/coqtop -q -quiet -noinit ${logic.impredicativeSet ? "-impredicative-set" : ""} 2>&1`,
    {
      shell: true,
      input: `${preambleOf(logic)}\n${lines.join("\n")}\n`,
      encoding: "utf8",
      maxBuffer: 2 ** 30,
    },
  );
  const trials = commands.filter((command) => typeof command !== "string");
  const answers = [...stdout.matchAll(/basename begin(.*?)basename finish/gs)];
  if (answers.length !== trials.length) throw new Error(`Coq did not answer every trial:\n${stdout.slice(-1000)}`);
  const tally: Record<string, number> = {};
  const unsound = trials.flatMap(({ source, verdict }, at) => {
    const answer = answers[at][1];
    const coqAccepts = !answer.includes("Error:");
    const key = `${verdict}, Coq ${coqAccepts ? "accepts" : "refuses"}`;
    tally[key] = (tally[key] ?? 0) + 1;
    if (coqAccepts && verdict !== "accepted" && process.env.SHOW_REFUSED) console.log(`${key}:\n${source}`);
    return !coqAccepts && verdict === "accepted" ? [`${source}\n${answer}`] : [];
  });
  console.log(tally);
  return unsound;
}
