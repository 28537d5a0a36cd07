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
  Definition is := [b:bool]Cases [Inline:=b]Inline of true => O | false => O end.
  CoFixpoint outer : stream := CoFix inner {inner : stream := (next true other)} with other : stream := (next true outer).
  Axiom assumed : (n:nat)n=n.`;

test("writes explicit terms under readable names, and a project", () => {
  const { status, text, read } = exported(VARIED);
  expect(status).toBe(0);
  expect(text).toContain("Require Import V7.Coq.Init.Datatypes.");
  expect(text).toContain("Inductive nat : Set := | Z : nat | Wrap : V7.Coq.Init.Datatypes.nat -> nat.");
  expect(text).toContain(":= fun (fun_ : V7.A.nat) (Z0 : bool) => fun_.");
  expect(text).toMatch(/Definition is_ : .* match \(let Inline_ : bool/);
  expect(text).toContain("Global Opaque S_same.");
  expect(text.match(/Axiom \w+/g)).toEqual(["Axiom assumed"]);
  expect(read("_CoqProject")).toMatch(/^-Q \. V7\n.*-impredicative-set\n.*Coq\/Init\/Logic\.v\n.*A\.v\n$/s);
});

function expectAcceptedToday({ folder, read }: ReturnType<typeof exported>) {
  for (const file of read("_CoqProject").match(/\S+\.v/g) ?? []) {
    const options = { cwd: folder.file("out"), encoding: "utf8" } as const;
    expect(spawnSync(COQC, ["-Q", ".", "V7", "-noinit", "-impredicative-set", file], options)).toMatchObject({
      status: 0,
    });
  }
}

test.skipIf(!existsSync(COQC))("today's Coq accepts what is written", () => expectAcceptedToday(exported(VARIED)));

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

test("names the recursive definitions that only Bantam finds guarded, and writes their twins", () => {
  const pair = (name: string, argument: string) => `Fixpoint ${name} [n:nat] : nat := Cases n of O => O | (S p) =>
    (Fix g {g [a:nat] : nat := Cases a of O => O | (S b) => (h b) end with h [a:nat] : nat := (${name} ${argument})} p) end.`;
  const result = exported(`
    ${pair("sibling", "a")} ${pair("sibling_twin", "p")}
    Definition relay := [k:nat->nat]Fix g {g [a:nat] : nat := Cases a of O => O | (S b) => (h b) end with h [a:nat] : nat := (k a)}.
    Fixpoint hidden [n:nat] : nat := Cases n of O => O | (S p) => (relay hidden p) end.
    Definition call := [k:nat->nat; a:nat](k a).
    Fixpoint dropped [n:nat] : nat := [r:=(call dropped n)]O.
    Fixpoint dropped_twin [n:nat] : nat := Cases n of O => O | (S p) => [r:=(call dropped_twin p)][k:=dropped_twin]O end.
    Inductive tree : Set := leaf : tree | node : tree*tree -> tree.
    Definition left := Fix left {left [A:Set; p:A*A] : A := Cases p of (x,_) => x end}.
    Fixpoint chosen [t:tree] : nat := Cases t of leaf => O | (node p) => (chosen (left tree p)) end.
    Fixpoint chosen_twin [t:tree] : nat := Cases t of leaf => O | (node p) => (chosen_twin (Fst p)) end.
    CoInductive flow [A:Set] : Set := next : A -> (flow A) -> (flow A).
    CoInductive web : Set := knot : (flow web) -> web.
    CoFixpoint mixed : web := (knot CoFix a {a : (flow web) := (next web mixed a) with b : web := (knot CoFix c {c : (flow web) := (next web mixed c)})}).
    CoFixpoint mixed_twin : web := (knot CoFix a {a : (flow web) := (next web mixed_twin a)}).
    Definition erased := [w:web]CoFix z {z : web := [r:=z]w}.`);
  const named = [...result.stderr.matchAll(/cannot express A\.(\w+)/g)].map(([, name]) => name);
  expect([result.status, ...named]).toEqual([1, "sibling", "hidden", "dropped", "chosen", "mixed", "erased"]);
  if (existsSync(COQC)) expectAcceptedToday(result);
});
