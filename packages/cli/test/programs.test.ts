import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { folderWith, program } from "../../../test-support/folder.js";

describe("coqc", () => {
  test("writes a .vo in silence", () => {
    const { run, file } = folderWith({ "A.v": "Lemma a : True. Trivial. Qed." });
    expect(run("coqc", ["-opt", "A"])).toMatchObject({ status: 0, output: "" });
    expect(existsSync(file("A.vo"))).toBe(true);
  });

  test("shows the place of an error, and writes nothing", () => {
    const { run, file } = folderWith({ "A.v": "Check O.\nCheck (S true)." });
    const { status, stderr } = run("coqc", ["A.v"]);
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /^File "A.v", line 2, characters 9-13\n> Check \(S true\)\.\n> {10}\^{4}\nError: .*bool.*nat/s,
    );
    expect(existsSync(file("A.vo"))).toBe(false);
  });

  test("-R gives logical names", () => {
    const { run } = folderWith({ "lib/sub/A.v": "Definition a := O.", "B.v": "Require My.sub.A. Locate a." });
    expect(run("coqc", ["-R", "lib", "My", "lib/sub/A.v", "B.v"]).output).toBe("My.sub.A.a\n");
  });

  test("reads the resource file unless -q is given", () => {
    const { run } = folderWith({ ".coqrc": 'Add LoadPath "$HOME/lib".', "lib/A.v": "", "B.v": "Require A." });
    expect(run("coqc", ["lib/A.v", "B.v"]).status).toBe(0);
    expect(run("coqc", ["-q", "B.v"]).output).toMatch(/Cannot find module A/);
  });

  test("runs the toplevel in COQBIN", () => {
    const { run, file } = folderWith({ "A.v": "" });
    expect(run("coqc", ["A.v"], { env: { COQBIN: "nowhere" } }).output).toMatch(/no toplevel nowhere/);
    expect(run("coqc", ["A.v"], { env: { COQBIN: dirname(program("coqtop")) } }).status).toBe(0);
    expect(existsSync(file("A.vo"))).toBe(true);
  });

  test("-notactics forbids plugins", () => {
    const { run } = folderWith({ "p.mjs": 'console.log("ran");', "A.v": 'Declare ML Module "p".' });
    expect(run("coqc", ["-notactics", "A.v"])).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/-notactics/),
    });
  });

  test.each([
    [["--timeout", "2"], "Goal O=O.\nTry Do 1000000000 Symmetry.", /line 3, .*ran out of time/s],
    [["--memory=60"], "\nEval Compute in (power (mult ten ten)).", /line 3, .*ran out of memory/s],
  ])("%j ends a runaway sentence", (args, sentences, message) => {
    const prelude =
      "Definition ten := (S (S (S (S (S (S (S (S (S (S O)))))))))). Fixpoint power [n:nat] : nat := Cases n of O => (S O) | (S p) => (plus (power p) (power p)) end.";
    const { run } = folderWith({ "A.v": `${prelude}\n${sentences}` });
    expect(run("coqc", [...args, "A.v"])).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  });

  test.each([
    [[], /needs a file/],
    [["-inclde", "x"], /Did you mean -include/],
    [["-R", "x"], /followed by DIR ROOT/],
    [["missing.v"], /no file missing\.v/],
    [["not-a-name.v"], /not an identifier/],
  ])("refuses the command line %j", (args, message) => {
    expect(folderWith({ "not-a-name.v": "" }).run("coqc", args)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    });
  });
});

describe("coqtop", () => {
  const converse = (input, args = []) => folderWith().run("coqtop", ["-q", ...args], { input });

  test("goes on after an error, and names the proof in its prompt", () => {
    const { status, stdout, stderr } = converse("Check (O. Check\n  true.\nLemma l : True.\n");
    expect(status).toBe(0);
    expect(stdout).toMatch(/^Syntax error.*^true\n {5}: bool/ms);
    expect(stderr).toBe("\nCoq < \nCoq < \nCoq < \nl < ");
  });

  test("reports a sentence that the input leaves unfinished", () => {
    expect(converse("Check O").stdout).toMatch(/^Syntax error/m);
  });

  test("Drop lends the session to Node", () => {
    const { stdout } = converse(
      'Drop.\nsession.run("Definition d := O.").failure ?? 6 * 7\ngo()\nCheck d.\nQuit.\nCheck true.\n',
    );
    expect(stdout).toMatch(/42\nd\n {5}: nat\n$/);
  });

  test("saves a state, and starts from it", () => {
    const { run } = folderWith({ "a.v": "Definition a := O." });
    run("coqtop", ["-batch", "-load-vernac-source", "a", "-outputstate", "s"]);
    expect(run("coqtop", ["-silent", "-is", "s"], { input: "Check a." }).stdout).toMatch(/^a\n {5}: nat/);
  });

  test("an interrupt stops the sentence and keeps the session", async () => {
    const child = spawn(process.execPath, [program("coqtop"), "-q"]);
    let output = "";
    child.stdout.on("data", (chunk) => {
      output += chunk;
      if (String(chunk).includes(": unit")) child.kill("SIGINT");
    });
    child.stdin.end("Goal O=O->O=O.\nIntro h.\n[ Check tt. Try Do 1000000000 Symmetry. ].\nExact h.\n");
    await once(child, "close");
    expect(output).toMatch(/User Interrupt\.\s+Subtree proved!/);
  });
});

test("Compute recurses deeply with the stack of the shell script, and with Node's own", () => {
  const { path } = folderWith({
    "a.v": `Fixpoint twos [n:nat] : nat := Cases n of O => (S O) | (S p) => [h:=(twos p)](plus h h) end.
      Fixpoint even [n:nat] : bool := Cases n of O => true | (S p) => if (even p) then false else true end.
      Eval Compute in (even (twos ${"(S ".repeat(17)}O${")".repeat(17)})).`,
  });
  for (const [command, ...first] of [[program("coqc")], [process.execPath, program("coqc")]]) {
    expect(spawnSync(command, [...first, "-q", "a.v"], { cwd: path, encoding: "utf8" }).stdout).toContain("= true");
  }
});

test("bantam prove says what the example proves", () => {
  const example = fileURLToPath(new URL("../../../examples/Sort.v", import.meta.url));
  const { status, stdout } = folderWith().run("bantam", ["prove", example]);
  expect(status).toBe(0);
  expect(stdout).toContain("sort_sorted : (l:list)(sorted (sort l))");
});
