import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { folderWith, program } from "../../../test-support/folder.js";

const THREE = {
  "A.v": "Definition a := O.",
  "B.v": "Require A. Definition b := a.",
  "C.v": "Require A. Require B. Require Arith.",
};

describe("coqdep", () => {
  test("prints a rule for each file, the last first", () => {
    expect(folderWith(THREE).run("coqdep", ["-c", "-I", ".", "A.v", "B.v", "C.v", "*.ml"])).toMatchObject({
      stdout: "C.vo: C.v A.vo B.vo\nB.vo: B.v A.vo\nA.vo: A.v\n",
      stderr: "",
    });
  });

  test("sorts", () => {
    expect(folderWith(THREE).run("coqdep", ["-sort", "-suffix", ".g", "C.v", "A.v", "B.v"]).stdout).toBe(
      "A.g B.g C.g\n",
    );
  });

  test("follows Load and plugins, and keeps names as text", () => {
    const { run } = folderWith({
      "a $b/M.v": 'Load part. Declare ML Module "p".',
      "a $b/part.v": "Require N.",
      "N.v": "",
      "p.js": "",
    });
    expect(run("coqdep", ["-I", ".", "-I", "a $b", "a $b/M.v"]).stdout).toBe(
      "a\\ $$b/M.vo: a\\ $$b/M.v N.vo a\\ $$b/part.v p.js\n",
    );
  });

  test("follows the helpers of a plugin", () => {
    const { run } = folderWith({
      "M.v": 'Declare ML Module "p".',
      "p.js": 'import "@bantam/sdk"; import "./lib/h.js";',
      "lib/h.js": 'require("../data.json"); require("../p.js");',
      "data.json": "1",
    });
    expect(run("coqdep", ["-I", ".", "M.v"]).stdout).toBe("M.vo: M.v p.js lib/h.js data.json\n");
  });

  test("follows OCaml modules", () => {
    const { run } = folderWith({ "a.ml": "let x = B.y", "b.ml": "", "b.mli": "" });
    expect(run("coqdep", ["-c", "-I", ".", "a.ml"]).stdout).toBe("a.cmo: a.ml b.cmi\na.cmx: a.ml b.cmx\n");
  });

  test("names the file that requires a missing module, and shows a cycle", () => {
    const { run } = folderWith({ "A.v": "Require B. Require Gone.", "B.v": "Require A." });
    expect(run("coqdep", ["."])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/in file A\.v, the file Gone\.v.*B -> A -> B/s),
    });
  });
});

describe("coq_makefile", () => {
  test("takes its arguments from a file", () => {
    const { run } = folderWith({ Make: '# a comment\n-R "my lib" Lib\nCOQDEBUG = -debug\n"my lib/A.v"' });
    const { stdout } = run("coq_makefile", ["-f", "Make"]);
    expect(stdout).toContain("COQLIBS=-I . -R 'my lib' Lib\n");
    expect(stdout).toContain("VOFILES=my\\ lib/A.vo\n");
    expect(stdout).toContain("\nCOQDEBUG=-debug\n");
  });

  test("installs each module at its logical path, where Require finds it", () => {
    const { run, file } = folderWith({ "src/A.v": "Definition a := O.", "src/sub/A.v": "", "Plain.v": "" });
    const modules = ["src/A", "src/sub/A", "Plain"];
    expect(run("coqc", ["-R", "src", "My.Lib", ...modules]).status).toBe(0);
    const compiled = modules.map((name) => `${name}.vo`);
    expect(run("coq_makefile", ["-install-into", "there", ...compiled])).toMatchObject({ status: 0, output: "" });
    for (const [index, place] of ["My/Lib/A.vo", "My/Lib/sub/A.vo", "Plain.vo"].entries())
      expect(readFileSync(file(`there/${place}`))).toEqual(readFileSync(file(compiled[index])));
    const input = "Require My.Lib.A. Check My.Lib.A.a.";
    expect(run("coqtop", ["-R", "there", ""], { input }).output).toContain(": nat");
  });

  test("installs nothing if a file is no module, or if two have one name", () => {
    const { run, file } = folderWith({ "a/A.v": "Definition a := O.", "b/A.v": "", "Bad.vo": "text" });
    expect(run("coqc", ["a/A", "b/A"]).status).toBe(0);
    const install = (other) => run("coq_makefile", ["-install-into", "there", "a/A.vo", other]);
    expect(install("b/A.vo")).toMatchObject({ status: 1, stderr: expect.stringContaining("both the module A") });
    expect(install("Bad.vo")).toMatchObject({ status: 1, stderr: expect.stringContaining("Bad.vo") });
    expect(existsSync(file("there"))).toBe(false);
  });

  test("refuses a name that make cannot hold, and writes nothing", () => {
    const { run, file } = folderWith();
    expect(run("coq_makefile", ["a;b/A.v", "-o", "Makefile"]).stderr).toMatch(/make cannot have/);
    expect(existsSync(file("Makefile"))).toBe(false);
  });
});

test("coqtop -v gives its own version, then the one that Proof General looks for", () => {
  const { stdout } = folderWith().run("coqtop", ["-v"]);
  expect(stdout).toMatch(/^Bantam [\d.]+, a proof assistant for the language of Coq\n/);
  expect(/version ([.\d]*)/.exec(stdout)?.[1]).toBe("7.2");
});

test("coqmktop builds a plugin into a toplevel for coqc -image", () => {
  const plugin = `import { definePlugin, quoteTactic } from "@bantam/sdk";
    export default definePlugin({ name: "easy", apply: ({ hooks }) =>
      hooks.tactics.tap("easy", (tactics) => tactics.add({ name: "Easy", run: () => quoteTactic\`Trivial\` })) });`;
  const { run } = folderWith({ "easy.js": plugin, "A.v": "Goal True. Easy. Qed." });
  expect(run("coqmktop", ["-opt", "-o", "top.out", "easy.js"]).status).toBe(0);
  expect(run("coqc", ["A.v"]).status).toBe(1);
  expect(run("coqc", ["-image", "top.out", "A.v"])).toMatchObject({ status: 0, output: "" });
});

describe("bantam build", () => {
  test("writes the bytes of coqc, and then has nothing to do", () => {
    const [built, compiled] = [folderWith(THREE), folderWith(THREE)];
    expect(built.run("bantam", ["build"]).stdout).toMatch(/\[3\/3\] compiled C\.v\n3 compiled\n$/);
    expect(built.run("bantam", ["build"]).stdout).toBe("3 up to date\n");
    for (const name of Object.keys(THREE)) compiled.run("coqc", [name]);
    expect(readFileSync(built.file("C.vo"))).toEqual(readFileSync(compiled.file("C.vo")));
  });

  test("reports errors as data, and finishes the rest", () => {
    const { run } = folderWith({ "p/A.v": "\nRequire Gone.", "p/B.v": "Require A.", "p/C.v": "" });
    const { status, stdout } = run("bantam", ["build", "p", "--json"]);
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({
      ok: false,
      errors: [{ file: "p/A.v", line: 2, column: 0, message: expect.stringContaining("Gone") }],
      files: [{ status: "failed" }, { status: "skipped" }, { status: "compiled" }],
    });
  });

  test("--watch builds again after a change", async () => {
    const { path, write } = folderWith({ "A.v": "Check nope." });
    const child = spawn(process.execPath, [program("bantam"), "build", "--watch", "--json"], { cwd: path });
    onTestFinished(() => void child.kill());
    const nextReport = async () => JSON.parse((await once(child.stdout, "data"))[0]);
    expect((await nextReport()).ok).toBe(false);
    write("A.v", "Check O.");
    expect((await nextReport()).ok).toBe(true);
  });
});
