// Generated inductive types of today's dialect, with the sorts of their instances, their eliminations, and the types
// that nest them. `INDUCTIVES=N` asks for N of them, and compares each verdict with Coq 8.16's.
import { expect, test } from "vitest";
import { pick, type Random, seeded } from "../../../../test-support/random-terms.ts";
import { script8 } from "../../../../test-support/script.js";
import { TODAY } from "../../../kernel/test/support.ts";
import { preambleOf } from "../../src/trust/export/development.ts";
import { askCoq, type Trial } from "./today.ts";

const BASIS = `
  Inductive True : Prop := I.
  Inductive nat : Set := O | S (n : nat).
  Inductive list (A : Type) : Type := nil | cons (a : A) (l : list A).
  Inductive prod (A B : Type) : Type := pair (a : A) (b : B).
  Inductive sigT (A : Type) (P : A -> Type) : Type := existT (a : A) (p : P a).
  Inductive squash (A : Type) : Prop := hide (a : A).
  Inductive swap (U A B : Type) : Type := keep (u : U) (a : A) | turn (s : swap U B A).
  Definition arrow (A B : Type) := A -> B.`;

/** A type over the parameters `A`, `F` and `B` of `self`. */
function field(random: Random, self: string, depth: number): string {
  const part = () => field(random, self, depth - 1);
  const leaves = ["A", "A", "B", "(F O)", "True", "True", "nat", `(${self} A F B)`, `(${self} A F B)`];
  if (depth === 0 || random(2) === 0) return pick(random, random(12) === 0 ? ["Prop", "Set", "Type"] : leaves);
  return pick(random, [
    () => `(${part()} -> ${part()})`,
    () => `(arrow ${part()} ${part()})`,
    () => `(list ${part()})`,
    () => `(prod ${part()} ${part()})`,
    () => `(sigT ${part()} (fun _ => ${part()}))`,
    () => `(squash ${part()})`,
    () => `(swap ${part()} ${part()} nat)`,
    // Coq gives a local definition in Type a fixed level, where Bantam expands it.
    () => `(let X := ${pick(random, ["True", "nat"])} in prod X ${part()})`,
    () => `(forall X : ${pick(random, ["Prop", "Set"])}, X -> ${part()})`,
    () => `(${self} A F ${part()})`,
    () => `(${self} B F A)`,
  ])();
}

/** A declaration, and the sentences to try once it is accepted. */
function inductive(random: Random, name: string): { declaration: string; uses: string[] } {
  const counts = Array.from({ length: pick(random, [0, 1, 1, 1, 2]) }, () => random(3));
  const constructors = counts.map((count, at) => {
    const fields = Array.from({ length: count }, () => `(_ : ${field(random, name, 2)})`);
    return `| ${name}_${at} ${fields.join(" ")}`;
  });
  const sort = pick(random, ["Prop", "Set", "Type", "Type", "Type"]);
  const given = pick(random, ["Type", "Type", "Type", "Set", "Prop"]);
  const parameters = `(A : ${given}) (F : nat -> ${given}) (B : ${given})`;
  const instance = (types: string[]) =>
    `${name} ${pick(random, types)} (fun _ => ${pick(random, types)}) ${pick(random, types)}`;
  const branches = counts.map((count, at) => `| ${name}_${at} _ _ _ ${"_ ".repeat(count)}=> O`);
  return {
    declaration: `Inductive ${name} ${parameters} : ${sort} := ${constructors.join(" ")}.`,
    uses: [
      `Definition d : Prop := ${instance(["True", "True", "True", "nat"])}.`,
      `Definition d : Set := ${instance(["True", "nat", "nat", "Set"])}.`,
      `Definition d (x : ${instance(["True"])}) : nat := match x with ${branches.join(" ")} end.`,
      `Inductive n : Prop := c (x : ${instance(["True", "n"])}).`,
    ],
  };
}

/** Each sentence with Bantam's verdict, and after each declaration that it accepts, that declaration for good. */
function judged(count: number): (string | Trial)[] {
  const random = seeded(Number(process.env.FUZZ_SEED ?? 1));
  const { run, refusal } = script8(preambleOf(TODAY) + BASIS, { initialState: "empty" });
  const trial = (source: string): Trial => {
    try {
      run(`Succeed ${source}`);
      return { source, verdict: "accepted" };
    } catch {
      expect(refusal(source)).not.toContain("Anomaly");
      return { source, verdict: "refused" };
    }
  };
  return Array.from({ length: count }, (_, at) => inductive(random, `t${at}`)).flatMap(({ declaration, uses }) => {
    const first = trial(declaration);
    if (first.verdict !== "accepted") return [first];
    run(declaration);
    return [first, declaration, ...uses.map((use) => trial(`(* ${declaration} *) ${use}`))];
  });
}

test("of each kind of sentence, some are accepted and the rest get a clear error", () => {
  const trials = judged(60).filter((each) => typeof each !== "string");
  for (const kind of [/^Inductive/, /d : Prop/, /d : Set/, /Inductive n/]) {
    const verdicts = trials.filter(({ source }) => kind.test(source)).map(({ verdict }) => verdict);
    expect(new Set(verdicts), kind.source).toEqual(new Set(["accepted", "refused"]));
  }
});

test.runIf(process.env.INDUCTIVES)("Coq 8.16 accepts every sentence that Bantam accepts", { timeout: 0 }, () => {
  expect(askCoq([BASIS, ...judged(Number(process.env.INDUCTIVES))], TODAY)).toEqual([]);
});

test.each([
  ["t", "Prop"],
  ["True -> t", "Prop"],
  ["nat -> t", "Set"],
  ["Prop -> t", "Type"],
])("a type that holds only %s, and has no written sort, is in %s", (held, sort) => {
  expect(script8(`Inductive t := c (_ : ${held}).`).run("Check t.")).toBe(`t : ${sort}`);
});
