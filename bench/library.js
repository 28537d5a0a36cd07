// Times `bantam build` on a folder of `.v` files against Coq 8.16 on RequireReals.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { runProgram } from "./programs.js";

const TARGET = 5;
const fromHere = (path) => fileURLToPath(new URL(path, import.meta.url));
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function timed(run) {
  const start = performance.now();
  const { status, stdout, stderr, error } = run();
  if (status !== 0) throw new Error(error?.message ?? (stdout + stderr).trim());
  return { seconds: (performance.now() - start) / 1000, stdout };
}

function timeBuild(folder, flags) {
  const { seconds, stdout } = timed(() => runProgram("bantam", ["build", ...flags], { cwd: folder }));
  return { seconds, summary: stdout.trim().split("\n").at(-1) };
}

/** Builds a copy of the folder. Without `coq` there is no ratio. Answers whether the targets are met. */
export function reportLibrary(folder, { coq, runs }) {
  const scratch = mkdtempSync(join(tmpdir(), "bantam-library-"));
  try {
    const copy = join(scratch, "library");
    cpSync(folder, copy, { recursive: true, filter: (path) => path.endsWith(".v") || statSync(path).isDirectory() });
    cpSync(fromHere("v8/RequireReals.v"), join(scratch, "RequireReals.v"));
    const rounds = Array.from({ length: runs }, () => ({
      ours: timeBuild(copy, ["--force"]),
      theirs: coq && timed(() => spawnSync(coq, ["-q", "RequireReals.v"], { cwd: scratch, encoding: "utf8" })),
    }));
    const seconds = median(rounds.map(({ ours }) => ours.seconds));
    const again = timeBuild(copy, []);
    console.log(
      `bantam build on ${availableParallelism()} cores: ${rounds[0].ours.summary} in ${seconds.toFixed(2)} s`,
    );
    console.log(`A second run: ${again.summary} in ${again.seconds.toFixed(2)} s`);
    const isIdle = !again.summary.includes("compiled");
    if (!coq) return isIdle;
    const yardstick = median(rounds.map(({ theirs }) => theirs.seconds));
    const ratio = seconds / yardstick;
    const verdict = `ratio ${ratio.toFixed(2)}, target ${TARGET}, ${ratio <= TARGET ? "met" : "missed"}`;
    console.log(`Coq 8.16 on RequireReals: ${yardstick.toFixed(2)} s; ${verdict}`);
    return isIdle && ratio <= TARGET;
  } catch (error) {
    console.error(`The library in ${folder} could not be timed: ${error.message}`);
    return false;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
