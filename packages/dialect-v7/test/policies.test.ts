import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { definePlugin } from "@bantam/sdk";
import { dialectOf } from "@bantam/sdk/dialect";
import { describe, expect, test } from "vitest";
import { folderWith } from "../../../test-support/folder.js";
import { remainder } from "../../../test-support/remainder.js";
import { script } from "../../../test-support/script.js";

const workspace = fileURLToPath(new URL("../..", import.meta.url));
const packages = readdirSync(workspace).map((name) => join(workspace, name));
const v7 = dialectOf(script().session.state);

/** Two more dialects with V7's syntax: one has no policy, and one has a set of its own. */
const others = definePlugin({
  name: "others",
  apply({ hooks }) {
    hooks.policies.tap("others", (sets) => sets.add({ name: "strict", policies: ["narrow where caught"] }));
    hooks.dialects.tap("others", (dialects) =>
      dialects.add({ ...v7, name: "plain", policies: undefined }, { ...v7, name: "strict", policies: "strict" }),
    );
  },
});

const start = (dialect: string, source = "", workingFolder?: string) =>
  script(source, { packages, plugins: [others], dialect, workingFolder });

/** Compiles the files in their order, and returns their folder. */
function compiled(dialect: string, files: Record<string, string>): string {
  const { path } = folderWith(files);
  for (const name of Object.keys(files)) expect(start(dialect, "", path).session.compile(name).failure).toBeUndefined();
  return path;
}

const ABSTRACT_RING = `Require Ring. Parameter K : Set. Parameters add,mul : K->K->K. Parameters e,o : K.
  Parameter neg : K->K. Definition never := [x,y:K]false. Axiom T : (Ring_Theory add mul e o neg never).
  Add Abstract Ring K add mul e o neg never T.`;

test.for([
  ["Try Intros H; Try Exact H", "", "~False"],
  ["Try Omega", "Require Omega.", "(x:Z)`x < x+1`"],
  ["Try FourierZ", "Require Fourier.", "(x:R)``x < x+1``"],
  ["Try Field", "Require Rbase. Parameter x : R.", "``x+0 == x``"],
  ["Try Ring", "Require ZArithRing. Definition integer := Z. Parameter x : Z.", "(eq integer `x+0` x)"],
  ["Ring", `${ABSTRACT_RING} Parameters x,y : K.`, "(mul x (add e y))==(add x (mul x y))"],
])("%s does less under the policies of 7.2 alone", ([tactic, source, statement]) => {
  const proof = `${source} Goal ${statement}. ${tactic}.`;
  expect(start("v7", proof).goals()).toHaveLength(1);
  expect(start("plain", proof).goals()).toEqual([]);
});

test("Omega takes idle section variables under the policies of 7.2 alone", () => {
  const source = `Require Omega. Section S. Variables x,z:Z. Hypothesis needed : \`x > 1\`. Hypothesis idle : \`0 < z < 9\`.
    Lemma positive_x : \`x > 0\`. Omega. Qed. End S.`;
  expect(start("v7", source).run("Check positive_x.")).toBe("positive_x : (x,z:Z)`x > 1`->`0 < z < 9`->`x > 0`");
  expect(start("plain", source).run("Check positive_x.")).toBe("positive_x : (x:Z)`x > 1`->`x > 0`");
});

test("statements leave sections in normal form under the policies of 7.2 alone", () => {
  const source = `Section Outer. Variable m : nat. Section Inner. Variable n : nat. Definition first := n.
    Axiom second : ([x:nat]x first)=m. End Inner. End Outer.`;
  expect(start("v7", source).run("Check second.")).toBe("second : (m,n:nat)(first n)=m");
  expect(start("plain", source).run("Check second.")).toBe("second : (m,n:nat)([x:nat]x (first n))=m");
});

test.for([
  ["v7", "plain", "nat"],
  ["plain", "v7", "bool"],
])("the exports of a module of %s open in its own order, also in %s", ([writer, reader, type]) => {
  const folder = compiled(writer, {
    "A.v": "Definition x := O.",
    "B.v": "Definition x := true.",
    "Both.v": "Require Export A. Require Export B.",
  });
  expect(start(reader, "Require Both.", folder).run("Check x.")).toBe(`x : ${type}`);
});

describe("a stored tactic keeps its policies", () => {
  // Each of these proves its goal only if `Intros H` unfolds a negation although its failure is caught.
  const STORED = {
    "Stored.v": `Tactic Definition Refute := Try (Intros H; Exact H).
      Tactic Definition RefuteAs h := Try (Intros h; Assumption).
      Tactic Definition Attempt t := Try t.
      Hint refute : stored := Extern 0 ~False Intros H; Exact H.
      HintDestruct Conclusion refute ~False 0 [(Intros H; Exact H)].
      Axiom collapse : ~False->(S O)=O.
      Hint Rewrite [collapse] in stored using Intros H; Exact H.`,
  };
  const USES = [
    ["~False", "Refute"],
    ["~False", "RefuteAs H"],
    ["~False", "Try (Trivial with stored)"],
    ["~False", "Try DConcl"],
    ["(S O)=O", "AutoRewrite [stored]; Try Reflexivity"],
  ];
  const proves = (session, [statement, tactic]) => remainder(session, statement, tactic).length === 0;

  test.for([
    ["v7", "plain", false],
    ["strict", "plain", false],
    ["plain", "v7", true],
  ])("written in %s and run in %s", ([writer, reader, isFull]) => {
    const session = start(reader, "Require Stored. Axiom admitted : (P:Prop)P.", compiled(writer, STORED));
    expect(USES.map((use) => proves(session, use))).toEqual(USES.map(() => isFull));
    // What the caller writes, as an argument or afterwards, has the caller's policies.
    expect(proves(session, ["~False", "Attempt (Intros H; Exact H)"])).toBe(reader === "plain");
    expect(proves(session, ["~False", "Attempt Fail; Try (Intros H; Exact H)"])).toBe(reader === "plain");
  });

  test("policies that no plugin offers are named", () => {
    const session = script("Require Stored. Goal ~False.", { workingFolder: compiled("strict", STORED) });
    expect(session.refusal("Refute.")).toContain('the policies "strict", which no loaded plugin offers');
  });
});
