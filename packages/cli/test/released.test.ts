import { readFileSync, symlinkSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { folderWith } from "../../../test-support/folder.js";

const released = (name) => readFileSync(new URL(`released/${name}`, import.meta.url));
const collapse = (text) => text.replace(/\s+/g, " ").trim();

test("a module opens whole without its source, and what is built on it checks", () => {
  const { run } = folderWith({
    "User.vo": released("User.vo"),
    "Top.v": `Require User.
      Lemma hinted : (x:Z)\`0 <= x\` -> \`x <= (double x)\`. Auto with user. Qed.
      Lemma crushed : \`2 <= (double 1)\`. Crush. Qed.
      Eval Compute in (flatten (node (leaf nat) O (leaf nat))).
      Eval Compute in true && false.
      Check [p:pointed; x:p]none.
      Definition kept := [_:small==Set]is_nat_rec.`,
  });
  const { status, stdout, stderr } = run("coqc", ["Top.v"]);
  expect([status, stderr]).toEqual([0, ""]);
  expect(collapse(stdout)).toBe(
    "= (PolyList.cons (0) (PolyList.nil nat)) : (PolyList.list nat) = false : bool " +
      "[p:pointed; _:p](PolyList.nil nat) : (p:pointed)p->(PolyList.list nat)",
  );
  expect(run("bantam", ["check", "Top.vo"])).toMatchObject({ status: 0, stdout: expect.stringMatching(/No axioms/) });
  expect(run("bantam", ["export", "User.vo", "--out", "out"]).stderr).toBe("");
});

test("a saved state is restored, with its open section", () => {
  const { run } = folderWith({
    "User.vo": released("User.vo"),
    "session.coq": released("session.coq"),
    "Go.v": "Restore State session. End Open. Check next. Goal `1 <= (double 1)`. Trivial with user. Qed.",
  });
  const { status, output } = run("coqtop", ["-q", "-batch", "-load-vernac-source", "Go.v"]);
  expect([status, collapse(output)]).toEqual([0, "next : nat->nat"]);
});

test("a built plugin loads, with its parser and its theory", () => {
  const manifest = {
    name: "bantam-swap",
    version: "0.1.0",
    type: "module",
    exports: "./dist/index.js",
    bantam: { plugins: ["swap"], theories: { theories: "Swap" } },
  };
  const { run, file } = folderWith({
    "node_modules/@bantam/.keep": "",
    "package.json": JSON.stringify({ dependencies: { "bantam-swap": "^0.1.0" } }),
    "node_modules/bantam-swap/package.json": JSON.stringify(manifest),
    "node_modules/bantam-swap/dist/index.js": released("swap.built"),
    "node_modules/bantam-swap/theories/Swap.vo": released("Swap.vo"),
    "Top.v": "Require Swap. Goal True/\\O=O. Swap. Show. Auto. Qed.",
  });
  symlinkSync(fileURLToPath(new URL("../../sdk", import.meta.url)), file("node_modules/@bantam/sdk"), "junction");
  const { status, output } = run("coqc", ["Top.v"]);
  expect([status, collapse(output)]).toEqual([0, "1 subgoal ============================ O=O/\\True"]);
});
