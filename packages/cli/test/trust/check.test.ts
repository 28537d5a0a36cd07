import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { folderWith } from "../../../../test-support/folder.js";
import { seal, unseal } from "../../../kernel/src/library/container.ts";

function compiled(files: Record<string, string>) {
  const folder = folderWith({ ...files, "lib/README": "" });
  expect(folder.run("coqc", ["-I", "lib", ...Object.keys(files)]).output).toBe("");
  /** Changes the index of a library, which is text, and gives it a good checksum again. */
  const forge = (name: string, change: (text: string) => string) => {
    const { body } = unseal(readFileSync(folder.file(name)));
    folder.write(name, seal(Buffer.from(change(Buffer.from(body).toString("latin1")), "latin1")));
  };
  return { ...folder, forge, check: (...args: string[]) => folder.run("bantam", ["check", ...args]) };
}

test("replays what a file requires, and lists the axioms", () => {
  const { check } = compiled({
    "A.v": "Axiom all : (P:Prop)P. Section S. Variable X:Type. Inductive t : Type := c : X->t. End S.",
    "B.v": "Require A. Lemma b : (t nat)->False. Intro. Apply all. Qed.",
  });
  expect(check("B.vo")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Checked \d+ .*\nAxioms:\n {2}A\.all\n$/),
  });
  expect(check("B.vo", "--allow", "all").status).toBe(0);
  expect(check("B.vo", "--allow", "ll")).toMatchObject({
    status: 1,
    stderr: "Error: These axioms are not allowed: A.all.\n",
  });
  expect(check("B.vo", "--allow").status).toBe(1);
});

test("refuses a forged proof that coqc would trust", () => {
  const { check, forge, run, write } = compiled({
    "A.v": "Lemma a : Empty_set->Empty_set. Auto. Qed. Lemma b : True. Exact I. Qed.",
  });
  // The first lemma is given the proof of the second.
  forge("A.vo", (text) => {
    const [first, second] = text.match(/"body":\d+/g) ?? [];
    expect(first?.length).toBe(second.length);
    return text.replace(first ?? "", second);
  });
  write("B.v", "Require A.");
  expect(run("coqc", ["B.v"]).status).toBe(0);
  expect(check("A.vo")).toMatchObject({ status: 1, stderr: "Error: A.vo: the kernel refuses A.a (type-mismatch).\n" });
});

test("refuses a declaration under the name of another module", () => {
  const { check, forge } = compiled({ "A.v": "Axiom a : False." });
  forge("A.vo", (text) => text.replace('"name":"A.a"', '"name":"Z.a"'));
  expect(check("A.vo").stderr).toMatch(/cannot declare Z\.a/);
});

test("says what is missing, stale or damaged", () => {
  const { check, run, write } = compiled({
    "lib/A.v": "Definition a := O.",
    "B.v": "Require A. Lemma zero : a=O. Trivial. Qed.",
  });
  expect(check("B.vo").stderr).toMatch(/Cannot find module A, which B.vo requires/);
  expect(check("-I", "lib", "B.vo").status).toBe(0);
  write("lib/A.v", "Definition a := (S O).");
  run("coqc", ["lib/A.v"]);
  expect(check("-I", "lib", "B.vo").stderr).toMatch(/B.vo: the kernel refuses B.zero/);
  expect(check("B.v").stderr).toMatch(/B.v is a source file/);
  expect(check("C.vo").stderr).toMatch(/Cannot read C.vo/);
  write("B.vo", "Bantam");
  expect(check("B.vo").stderr).toMatch(/B.vo is cut short/);
});

test("loads no parser, command or plugin", () => {
  const { run, write, file } = compiled({ "A.v": "" });
  write("spy.cjs", 'process.on("exit", () => console.error(Object.keys(require.cache).join("\\n")));');
  const { stderr } = run("bantam", ["check", "A.vo"], { env: { NODE_OPTIONS: `--require "${file("spy.cjs")}"` } });
  const packages = new Set<string>(stderr.match(/[\w-]+(?=\/dist\/)/g));
  expect([...packages].sort()).toEqual(["cli", "kernel", "project"]);
});
