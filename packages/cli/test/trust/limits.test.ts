import { truncateSync } from "node:fs";
import { expect, test } from "vitest";
import { folderWith } from "../../../../test-support/folder.js";

const compile = (source: string) => folderWith({ "A.v": source }).run("coqc", ["A.v"]);

test("a file beyond the limit is refused unread", () => {
  const { run, file } = folderWith({ "A.v": "", "B.vo": "" });
  for (const name of ["A.v", "B.vo"]) truncateSync(file(name), 300 * 2 ** 20);
  expect(run("coqc", ["A.v"])).toMatchObject({ status: 1, stderr: expect.stringMatching(/larger than 256 MB/) });
  expect(run("bantam", ["check", "B.vo"]).stderr).toMatch(/larger than 256 MB/);
});

test("a numeral beyond the limit is refused", () => {
  expect(compile(`Require ZArith. Check \`${"9".repeat(400_000)}\`.`).stderr).toMatch(/at most 1000000 bits/);
});

test("nesting is accepted up to the stated depths, and far beyond them is a message", () => {
  const binders = (depth: number) => `Definition a := ${"[x:nat]".repeat(depth)}O.`;
  const steps = `Lemma b : True. ${"Cut True; [Intros _ | Exact I]. ".repeat(1000)}Exact I. Qed.`;
  const tactic = (depth: number) => `Lemma c : True. ${"(".repeat(depth)}Trivial${")".repeat(depth)}. Qed.`;
  expect(compile(`${binders(50_000)}\n${steps}\n${tactic(200)}`)).toMatchObject({ status: 0, output: "" });
  expect(compile(tactic(50_000))).toMatchObject({ status: 1, stderr: expect.stringMatching(/nested too deeply/) });
});
