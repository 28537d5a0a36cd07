import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { folderWith } from "../../../../test-support/folder.js";

const COQC = "/usr/bin/coqc";

function exported(source: string) {
  const folder = folderWith({ "A.v": source });
  expect(folder.run("coqc", ["A.v"]).status).toBe(0);
  const result = folder.run("bantam", ["export", "A.vo", "--out", "out"]);
  const read = (name: string) => readFileSync(folder.file(`out/${name}`), "utf8");
  return { ...result, folder, read, text: read("A.v").replace(/\s+/g, " ") };
}

const VARIED = `
  Inductive nat : Set := Z : nat | Wrap : Datatypes.nat -> nat.
  Definition match := [fun:nat; Z:bool]fun.
  Inductive tree [A:Set] : Set := node : A -> (forest A) -> (tree A)
  with forest [A:Set] : Set := none : (forest A) | more : (tree A) -> (forest A) -> (forest A).
  Scheme tree_mutual := Induction for tree Sort Prop with forest_mutual := Induction for forest Sort Prop.
  CoInductive stream : Set := next : bool -> stream -> stream.
  CoFixpoint tick : stream := (next true tock) with tock : stream := (next false tick).
  Inductive sized : Set := size : (n:Datatypes.nat)[m:=(S n)]m=m -> sized.
  Definition unsize := [s:sized]<Datatypes.nat>Case s of [n:Datatypes.nat][_:(S n)=(S n)]n end.
  Definition short := [n:Datatypes.nat]<nat>Case n of Z Wrap end.
  Definition unary := [X:Set]X->X.
  Inductive hidden : Set := base : hidden | step : (unary hidden).
  Definition church : Set := (X:Set)X->X.
  Section S. Variable x : nat. Local y := (x :: nat). Remark same : y=x. Reflexivity. Qed. End S.
  Axiom assumed : (n:nat)n=n.`;

test("writes explicit terms under readable names, and a project", () => {
  const { status, text, read } = exported(VARIED);
  expect(status).toBe(0);
  expect(text).toContain("Require Import V7.Coq.Init.Datatypes.");
  expect(text).toContain("Inductive nat : Set := | Z : nat | Wrap : V7.Coq.Init.Datatypes.nat -> nat.");
  expect(text).toContain(":= fun (fun_ : V7.A.nat) (Z0 : bool) => fun_.");
  expect(text.match(/Axiom \w+/g)).toEqual(["Axiom assumed"]);
  expect(read("_CoqProject")).toMatch(/^-Q \. V7\n.*-impredicative-set\n.*Coq\/Init\/Logic\.v\n.*A\.v\n$/s);
});

test.skipIf(!existsSync(COQC))("today's Coq accepts what is written", () => {
  const { folder, read } = exported(VARIED);
  for (const file of read("_CoqProject").match(/\S+\.v/g) ?? []) {
    const options = { cwd: folder.file("out"), encoding: "utf8" } as const;
    expect(spawnSync(COQC, ["-Q", ".", "V7", "-noinit", "-impredicative-set", file], options)).toMatchObject({
      status: 0,
    });
  }
});

test("names what today's Coq cannot express, and assumes nothing in its place", () => {
  const { status, stderr, text } = exported(`
    Inductive box : Prop := put : Prop -> box.
    Definition user := (box_rec nat [_:Prop]O).
    Definition other := O.`);
  expect(status).toBe(1);
  expect(stderr).toMatch(
    /cannot express A\.box_rec: it builds data from a proof of A\.box.*\n.*A\.user: it uses A\.box_rec/,
  );
  expect(text).toContain("Definition other");
  expect(text).not.toMatch(/Axiom|Definition user/);
});
