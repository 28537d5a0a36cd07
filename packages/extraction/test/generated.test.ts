import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { randomPrograms } from "./random-programs.js";
import { own, session } from "./support.ts";

const PROGRAMS_IN_FILE = 10;
const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? PROGRAMS_IN_FILE);
const seeds = Array.from({ length: Math.ceil(ROUNDS / PROGRAMS_IN_FILE) }, (_, at) => at + 1);

const OPTIMISED = "Set Extraction Optimize. Set Extraction AutoInline.";
const LITERAL = "Unset Extraction Optimize. Unset Extraction AutoInline.";
const VARIANTS = {
  optimised: OPTIMISED,
  literal: LITERAL,
  native: `Require NativeTypeScript. ${OPTIMISED}`,
  nativeLiteral: LITERAL,
};

const toNumber = (n) => (typeof n === "bigint" ? Number(n) : n.tag === "O" ? 0 : 1 + toNumber(n._0));
const toArray = (list) => (list.tag === "nil" ? [] : [list._0, ...toArray(list._1)]);

/** What the type checker says of some files of a folder. */
function complaints(folder, files) {
  const options = ["--strict", "--noEmit", "--target", "es2022", "--allowUnreachableCode", "false"];
  const checks = ["--noFallthroughCasesInSwitch", "--noImplicitReturns"];
  const { status, stdout } = spawnSync(`${own}/../../node_modules/.bin/tsc`, [...options, ...checks, ...files], {
    cwd: folder.path,
    encoding: "utf8",
  });
  return { status, stdout };
}

test.each(seeds)("generated programs pass the type checker, and compute what Coq does: seed %i", (seed) => {
  const { run, load, read, folder } = session(randomPrograms(seed, PROGRAMS_IN_FILE));
  const rows = run("Eval Compute in results.").split("(nil nat)").slice(0, -1);
  const expected = rows.map((row) => (row.match(/\d+/g) ?? []).map(Number));
  expect(expected).toHaveLength(PROGRAMS_IN_FILE);
  for (const [variant, settings] of Object.entries(VARIANTS)) {
    run(settings);
    const computed = toArray(load("results").results).map((row) => toArray(row).map(toNumber));
    expect(computed, variant).toEqual(expected);
    writeFileSync(folder.file(`${variant}.ts`), read("loaded.ts"));
  }
  const files = Object.keys(VARIANTS).map((variant) => `${variant}.ts`);
  expect(complaints(folder, files)).toEqual({ status: 0, stdout: "" });
});

test("a case that ends in nested switches is not taken to fall through", () => {
  const { load, folder } = session(`Require PolyList. Inductive order : Set := Add : bool->order | Push : nat->order.
    Definition top [o:order; s:(list nat)] : nat :=
      Cases o s of (Add _) (cons _ (cons a _)) => a | (Push x) _ => x | _ _ => O end.`);
  const one = { tag: "S", _0: { tag: "O" } };
  expect(load("top").top({ tag: "Push", _0: one }, { tag: "nil" })).toEqual(one);
  expect(complaints(folder, ["loaded.ts"])).toEqual({ status: 0, stdout: "" });
});

test("no match is left behind a test that always holds", () => {
  const { load, folder } = session(`Require PolyList. Require NativeTypeScript. Require Bool. ${LITERAL}
    Definition first [b:bool; s:(list nat)] : nat :=
      if (if b then (negb false) else true) then (S O) else Cases s of nil => O | (cons a _) => a end.`);
  expect(load("first").first(false, { tag: "nil" })).toBe(1n);
  expect(complaints(folder, ["loaded.ts"])).toEqual({ status: 0, stdout: "" });
});
