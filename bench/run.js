// Times Bantam's coqc and Debian's Coq 8.16 in turn, and compares the ratio of their medians with targets.tsv.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { growthWorkloads, reportGrowth } from "./growth.js";
import { reportLibrary } from "./library.js";

const here = fileURLToPath(new URL(".", import.meta.url));
const GROWTH = "Growth";
const EDITING = "EditLastProof";
const SEARCHING = "SearchSteps";
const MAY_TAKE_TWICE_THE_MEMORY = ["Startup", "ComputeTree"];
const GNU_TIME = "/usr/bin/time";
const USAGE = "Usage: npm run bench -- [--runs N] [--coq PATH] [--alone] [--library FOLDER] [WORKLOAD…]";

function fail(message) {
  console.error(message);
  process.exit(2);
}

function readOptions() {
  const options = {
    runs: { type: "string", default: "3" },
    coq: { type: "string", default: "/usr/bin/coqc" },
    library: { type: "string" },
    alone: { type: "boolean" },
  };
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return fail(`${error.message}\n${USAGE}`);
  }
}

function readWorkloads(wanted) {
  const rows = readFileSync(join(here, "targets.tsv"), "utf8").split("\n");
  const all = rows
    .filter((row) => row !== "" && !row.startsWith("#"))
    .map((row) => row.split("\t"))
    .map(([name, target, yardstick]) => ({ name, target: Number(target), yardstick: yardstick || name }));
  const names = [...all.map(({ name }) => name), EDITING, SEARCHING, GROWTH, ...growthWorkloads];
  const unknown = wanted.find((name) => !names.includes(name));
  if (unknown) fail(`There is no workload ${unknown}. There are: ${names.join(", ")}.`);
  return all.filter(({ name }) => wanted.length === 0 || wanted.includes(name));
}

/** Wall time in seconds and, where GNU time can tell it, peak memory in megabytes. */
function measure(command, folder) {
  const memoryFile = join(folder, "memory.txt");
  const measuresMemory = process.platform === "linux" && existsSync(GNU_TIME);
  const [program, ...args] = measuresMemory ? [GNU_TIME, "-f", "%M", "-o", memoryFile, ...command] : command;
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd: folder, encoding: "utf8" });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) return { failure: error?.message ?? (stderr + stdout).trim() };
  return { seconds, megabytes: measuresMemory ? Number(readFileSync(memoryFile, "utf8")) / 1024 : Number.NaN };
}

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function summarize(samples) {
  const failed = samples.find(({ failure }) => failure !== undefined);
  if (failed) return { ...failed, seconds: Number.NaN, text: "fails" };
  if (samples.length === 0) return { seconds: Number.NaN, text: "" };
  const seconds = median(samples.map((sample) => sample.seconds));
  const peak = Math.max(...samples.map((sample) => sample.megabytes));
  return { seconds, peak, text: `${seconds.toFixed(2)} s${Number.isNaN(peak) ? "" : `, ${peak.toFixed(0)} MB`}` };
}

const { values, positionals } = readOptions();
const runs = Number(values.runs);
if (!Number.isInteger(runs) || runs < 1) fail(`--runs takes a positive number.\n${USAGE}`);
if (!values.alone && !existsSync(values.coq)) {
  fail(`There is no ${values.coq}. Install Coq 8.16 (apt-get install coq), name it with --coq, or pass --alone.`);
}
if (values.library !== undefined) {
  if (positionals.length > 0) fail(`--library takes no workload.\n${USAGE}`);
  // npm starts a script in the project's folder, and tells where it was called from.
  const folder = resolve(process.env.INIT_CWD ?? ".", values.library);
  process.exit(reportLibrary(folder, { coq: values.alone ? undefined : values.coq, runs }) ? 0 : 1);
}
const workloads = readWorkloads(positionals);
const scratch = mkdtempSync(join(tmpdir(), "bantam-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
for (const side of ["v7", "v8"]) cpSync(join(here, side), join(scratch, side), { recursive: true });

const coqc = [...(process.platform === "win32" ? [process.execPath] : []), join(here, "../bin/coqc")];
const runBantam = (name) => measure([...coqc, "-q", `${name}.v`], join(scratch, "v7"));
const runCoq = (name) => measure([values.coq, "-q", `${name}.v`], join(scratch, "v8"));

// The first run after a build fills the cache of compiled code.
for (const name of ["RequireReals", "RingPower", "OmegaChains"]) runBantam(name);
console.log(`Medians of ${runs}, on ${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}\n`);
console.log("| workload | Bantam | Coq 8.16 | ratio | target | |\n| --- | --- | --- | --- | --- | --- |");
const coqSamples = new Map();
const failures = [];
for (const { name, target, yardstick } of workloads) {
  const ours = [];
  const theirs = coqSamples.get(yardstick) ?? [];
  coqSamples.set(yardstick, theirs);
  while (ours.length < runs && ours.at(-1)?.failure === undefined) {
    ours.push(runBantam(name));
    if (!values.alone && theirs.length < runs) theirs.push(runCoq(yardstick));
  }
  const [bantam, coq] = [summarize(ours), summarize(theirs)];
  const ratio = bantam.seconds / coq.seconds;
  const isTooLarge = bantam.peak >= coq.peak * (MAY_TAKE_TWICE_THE_MEMORY.includes(name) ? 2 : 1);
  const verdict = Number.isNaN(ratio) ? "" : ratio > target ? "missed" : isTooLarge ? "missed in memory" : "met";
  const peer = yardstick === name || coq.text === "" ? coq.text : `${coq.text} on ${yardstick}`;
  console.log(
    `| ${name} | ${bantam.text} | ${peer} | ${Number.isNaN(ratio) ? "" : ratio.toFixed(2)} | ${target} | ${verdict} |`,
  );
  for (const { failure } of [bantam, coq]) if (failure !== undefined) failures.push(`${name}: ${failure}`);
  if (verdict.startsWith("missed")) process.exitCode = 1;
}
if (positionals.length === 0 || positionals.includes(EDITING)) {
  const { EDITING_TARGET, measureEditing } = await import("./editing.js");
  const samples = [];
  while (samples.length < runs) samples.push(await measureEditing());
  const [whole, edit] = [median(samples.map((sample) => sample.whole)), median(samples.flatMap(({ edits }) => edits))];
  const isMet = edit / whole < EDITING_TARGET;
  const times = `${edit.toFixed(1)} ms, against ${whole.toFixed(0)} ms for the file`;
  console.log(
    `| ${EDITING} | ${times} | | ${(edit / whole).toFixed(3)} | ${EDITING_TARGET} | ${isMet ? "met" : "missed"} |`,
  );
  if (!isMet) process.exitCode = 1;
}
if (positionals.length === 0 || positionals.includes(SEARCHING)) {
  const { measureSearching, SEARCHING_TARGET } = await import("./searching.js");
  const samples = [];
  while (samples.length < runs) samples.push(await measureSearching());
  const rate = median(samples);
  const verdict = rate >= SEARCHING_TARGET ? "met" : "missed";
  console.log(`| ${SEARCHING} | ${rate.toFixed(0)} steps a second | | | ${SEARCHING_TARGET} | ${verdict} |`);
  if (verdict === "missed") process.exitCode = 1;
}
const growing = positionals.filter((name) => growthWorkloads.includes(name));
const wantsAllGrowth = positionals.length === 0 || positionals.includes(GROWTH);
if (wantsAllGrowth || growing.length > 0) {
  console.log();
  if (!reportGrowth(wantsAllGrowth ? [] : growing)) process.exitCode = 1;
}
if (failures.length > 0) {
  console.error(`\n${failures.join("\n\n")}`);
  process.exitCode = 1;
}
