import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { folderWith } from "../../../test-support/folder.js";
import { script } from "../../../test-support/script.js";
import { packages, withPrograms } from "./session.ts";

test("Show Programs lists types as they are declared", () => {
  const type = "fun (r:Z ref)(d:Z) returns s:Z reads y writes r pre `d > 0` post `s = r@+y` end";
  const { run } = withPrograms(`Global Variable f : ${type}.`);
  expect(run("Show Programs.")).toBe(`x : Z ref y : Z ref t : array N of Z f : ${type}`);
});

test("a name is declared once, and Reset frees it", () => {
  const { run, refusal } = withPrograms();
  expect(refusal("Global Variable y : bool ref.")).toContain("already");
  expect(refusal("Correctness y tt.")).toContain("already");
  expect(run("Reset y. Global Variable y : bool ref. Show Programs.")).toBe("x : Z ref y : bool ref");
});

test("a global variable ends with its section, and a proof is generalised", () => {
  const { run, refusal } = withPrograms(
    "Section S. Variable k : Z. Global Variable z : Z ref. Correctness p (z := k) { z=k }. Qed. End S.",
  );
  expect(run("Check p.")).toBe("p : (k:Z)Z->(sig_2 Z unit [z':Z; _:unit]`z' = k`)");
  expect(refusal("Correctness q z := 0.")).toContain("no reference or array named z");
});

test("programs can be called from another module", () => {
  const library = `Require Export Correctness. Global Variable count : Z ref.
    Correctness tick fun (by:Z) -> (count := !count + by) { \`count=count@+by\` }. Qed.`;
  const { path } = folderWith({ "Counter.v": library });
  expect(script("", { packages, workingFolder: path }).session.compile(`${path}/Counter.v`).failure).toBeUndefined();
  const { goals } = script("Require Counter. Correctness p (tick 2) { `count>count@` }.", {
    packages,
    workingFolder: path,
  });
  expect(goals()).toEqual(["count : Z, count0 : Z, result : unit, Post1 : `count0 = count+2` |- `count0 > count`"]);
});

test("ArrayAccess splits on whether two indices are equal", () => {
  const { goals } = withPrograms(
    "Goal (a:(array N Z); i,j:Z)(access (store a i N) j)=N. Intros; ArrayAccess i j H; Try Reflexivity.",
  );
  expect(goals().map((goal) => goal.slice(goal.indexOf("H :")))).toEqual([
    "H : `i = j` |- `0 <= j < N`",
    "H : `i <> j` |- `(access a j) = N`",
    "H : `i <> j` |- `0 <= i < N`",
    "H : `i <> j` |- `0 <= j < N`",
  ]);
});

test("the example sorts, on the axioms of arrays alone", () => {
  const { run } = script(readFileSync(new URL("../../../examples/SelectionSort.v", import.meta.url), "utf8"), {
    packages,
  });
  expect(run("Check selection_sort.")).toContain("(permut t' t)/\\(sorted_array t' `0` `n-1`)");
  const assumed = [...run("Print Assumptions selection_sort.").matchAll(/(\w+) : /g)].map(([, name]) => name);
  expect(new Set(assumed)).toEqual(new Set(["access", "array", "store", "store_def_1", "store_def_2"]));
});
