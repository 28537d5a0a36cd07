// Runs generated scripts at sizes n and 10n, and reports how time and memory grow.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { abortedProofs, workloads } from "./growth-workloads.js";
import { runProgram } from "./programs.js";

const FACTOR = 10;
/** Linear work grows tenfold, and quadratic work a hundredfold. */
const HIGHEST_GROWTH = 20;
const SESSION = { name: "AbortedProofs", size: 1000, highestGrowth: 1.25 };

/** Runs one of Bantam's programs, which reports its own use of the processor and of memory as it exits. */
function measure(program, args, folder, { input = "" } = {}) {
  const [probe, report] = [join(folder, "probe.cjs"), join(folder, "usage.json")];
  const save = `require("node:fs").writeFileSync(${JSON.stringify(report)}, JSON.stringify(process.resourceUsage()))`;
  writeFileSync(probe, `process.on("exit", () => ${save});`);
  const env = {
    ...process.env,
    NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ""} --require ./probe.cjs`,
  };
  const { status, stdout, stderr } = runProgram(program, args, { cwd: folder, input, env });
  if (status !== 0 || /^Error/m.test(stdout + stderr)) return { failure: (stdout + stderr).trim().slice(-300) };
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(readFileSync(report, "utf8"));
  return { seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 };
}

function compile({ name, source, modules }, size, scratch) {
  const folder = join(scratch, `${name}${size}`);
  mkdirSync(folder);
  if (modules) {
    for (const [module, text] of modules(size)) writeFileSync(join(folder, `${module}.v`), text);
    const built = measure("bantam", ["build"], folder);
    if (built.failure !== undefined) return built;
  }
  writeFileSync(join(folder, `${name}.v`), source(size));
  return measure("coqc", ["-q", `${name}.v`], folder);
}

const cell = ({ failure, seconds, megabytes }) =>
  failure === undefined ? `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB` : "fails";

function printRow(name, size, small, large, growth, highest) {
  const failure = small.failure ?? large.failure;
  const verdict = growth <= highest ? "met" : "missed";
  const shown = failure === undefined ? growth.toFixed(1) : "";
  console.log(`| ${name} | ${size} | ${cell(small)} | ${cell(large)} | ${shown} | ${highest} | ${verdict} |`);
  if (failure !== undefined) console.error(failure);
  return verdict === "met";
}

export const growthWorkloads = [...workloads, SESSION].map(({ name }) => name);

/** Prints the table for the named workloads, or for all. Answers whether each stayed within its bound. */
export function reportGrowth(wanted = []) {
  const isWanted = ({ name }) => wanted.length === 0 || wanted.includes(name);
  const scratch = mkdtempSync(join(tmpdir(), "bantam-growth-"));
  try {
    const empty = { name: "Empty", source: () => "" };
    const startup = Math.min(...[0, 1, 2].map((run) => compile(empty, run, scratch).seconds));
    console.log(`Processor time and peak memory. Growth leaves out the ${startup.toFixed(2)} s of start-up.\n`);
    console.log("| workload | n | at n | at 10n | growth | bound | |\n| --- | --- | --- | --- | --- | --- | --- |");
    const verdicts = workloads.filter(isWanted).map((workload) => {
      const [small, large] = [1, FACTOR].map((factor) => compile(workload, workload.size * factor, scratch));
      // Below a quarter of the start-up, a difference is noise.
      const growth = (large.seconds - startup) / Math.max(small.seconds - startup, startup / 4);
      return printRow(workload.name, workload.size, small, large, growth, workload.highestGrowth ?? HIGHEST_GROWTH);
    });
    if (isWanted(SESSION)) {
      const { name, size, highestGrowth } = SESSION;
      const [small, large] = [1, FACTOR].map((factor) =>
        measure("coqtop", ["-q"], scratch, { input: abortedProofs(size * factor) }),
      );
      verdicts.push(printRow(`${name} (memory)`, size, small, large, large.megabytes / small.megabytes, highestGrowth));
    }
    return verdicts.every(Boolean);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
