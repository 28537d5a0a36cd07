import { spawnSync } from "node:child_process";
import { closeSync, existsSync, openSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { folderWith, program } from "../../../test-support/folder.js";

const CHECKERS = [
  ["coqc", ["A.v"]],
  ["coqtop", ["-batch", "-load-vernac-source", "A"]],
  ["bantam", ["prove", "A.v"]],
  ["bantam", ["build"]],
];

describe.each(CHECKERS)("%s %j fails", (name, args) => {
  test("at a Quit or a Drop, in a loaded file too", () => {
    const word = name === "coqtop" ? "Drop" : "Quit";
    const { run } = folderWith({ "A.v": 'Load "inner/B". Check nope.', "inner/B.v": `Check O.\n${word}.` });
    const { status, stderr } = run(name, args);
    expect(status).toBe(1);
    expect(stderr).toMatch(new RegExp(`File "inner/B.v", line 2.*Error: ${word} works only`, "s"));
  });

  test("when a plugin ends the process", () => {
    const { run } = folderWith({ "A.v": 'Declare ML Module "p".', "p.js": "process.exit(0);" });
    expect(run(name, args)).toMatchObject({ status: 1, stderr: expect.stringContaining("process.exit") });
  });
});

test("Quit in a loaded file still leaves the toplevel", () => {
  const { status, stdout } = folderWith({ "A.v": "Quit." }).run("coqtop", [], { input: "Load A.\nCheck O.\n" });
  expect([status, stdout.includes("nat")]).toEqual([0, false]);
});

test("coq-tex refuses a document whose examples are cut short", () => {
  const { run } = folderWith({ "a.tex": "\\begin{coq_example}\nQuit.\nCheck O.\n\\end{coq_example}\n" });
  expect(run("coq-tex", ["a.tex"])).toMatchObject({ status: 1, stderr: expect.stringContaining('"Quit."') });
});

test("Reset Initial leaves a module its name", () => {
  const { run } = folderWith({
    "A.v": "Goal False. Reset Initial. Definition a := O.",
    "B.v": "Require A. Check A.a.",
  });
  expect(run("coqc", ["A.v", "B.v"])).toMatchObject({ status: 0, output: expect.stringMatching(/^a\s+: nat/) });
});

test("bantam prove lists what a file rests on, wherever that is declared", () => {
  const { run } = folderWith({
    "L.v": "Axiom far : False. Axiom idle : nat. Hypothesis loose : True. Lemma l : False. Exact far. Qed.",
    "A.v": "Require L. Variable own : nat. Theorem t : False /\\ True. Exact (conj ? ? l loose). Qed.",
  });
  expect(run("coqc", ["L.v"]).status).toBe(0);
  const { stdout } = run("bantam", ["prove", "A.v"]);
  expect(stdout).toContain("Assumed without proof:\n  own : nat\n  far : False\n  loose : True\n");
  expect(stdout).toContain("rests on 3 assumptions");
});

test.runIf(existsSync("/dev/full")).each([
  ["coqc", ["A.v"]],
  ["coqdep", ["A.v"]],
  ["bantam", ["--help"]],
])("%s %j reports a full disk", (name, args) => {
  const full = openSync("/dev/full", "w");
  const options = { cwd: folderWith({ "A.v": "Check O." }).path, encoding: "utf8", stdio: ["ignore", full, "pipe"] };
  const result = spawnSync(process.execPath, [program(name), ...args], options);
  closeSync(full);
  expect(result).toMatchObject({ status: 1, stderr: "Error: Cannot write the output: the disk is full.\n" });
});

describe("a small heap fails the sentence", () => {
  const env = { NODE_OPTIONS: "--max-old-space-size=64" };
  // The hint marks the file as V7: today's syntax has a small term for this numeral.
  const files = { "A.v": "Require Arith. Hints Resolve le_n. Check (1999999)." };

  test.each([CHECKERS[0], CHECKERS[3]])("in %s %j", (name, args) => {
    const { status, stderr } = folderWith(files).run(name, args, { env });
    expect(status).toBe(1);
    expect(stderr).toMatch(/File "A.v", line 1.*This sentence ran out of memory/s);
  });

  test("in coqtop, which goes on", () => {
    const { stdout } = folderWith().run("coqtop", [], { env, input: `${files["A.v"]}\nCheck true.\n` });
    expect(stdout).toMatch(/ran out of memory.*true\s+: bool/s);
  });
});

test.each([
  [["-I", "M", "-I", "N"], "N"],
  [["-I", "N", "-I", "M"], "M"],
  [["-R", ".", "P"], "N"],
])("with %j, coqc and coqdep take the module of %s, and warn", (options, taken) => {
  const { run } = folderWith({
    "M/A.v": "Definition inM := O.",
    "N/A.v": "Definition inN := O.",
    "B.v": `Require A. Definition b := in${taken}.`,
  });
  const warning = expect.stringMatching(new RegExp(`A is ambiguous: .*${taken}.A.vo is taken`));
  expect(run("coqdep", [...options, "B.v"])).toMatchObject({ stdout: `B.vo: B.v ${taken}/A.vo\n`, stderr: warning });
  expect(run("coqc", [...options, "M/A.v", "N/A.v", "B.v"])).toMatchObject({ status: 0, stderr: warning });
});
