import { describe, expect, test } from "vitest";
import { checkGuard } from "../src/index.ts";
import { basics, verdict } from "./support.ts";

const world = basics
  .inductive("tree", "Set", { node: "(-> (list tree) tree)", fan: "(-> (-> nat tree) tree)" })
  .inductive("poly", "Set", { hold: "(-> (pi X Set (-> X X)) poly)" })
  .inductive("same", "(-> Set Type)", { reflexive: "(same A A)" }, { A: "Set" })
  .block([["stream", "Set", { next: "(-> nat stream stream)" }]], {}, true)
  .define("call", "(fun k (-> nat nat) (fun x nat (k x)))")
  .define("rest", "(fun s stream (case stream stream s (fun a nat (fun r stream r))))")
  .axiom("unknown", "(-> (-> nat nat) nat)")
  .axiom("b", "bool")
  .axiom("absurd", "(same nat nat)")
  .inductive("empty", "Set", {})
  .axiom("e", "empty");

const onNat = (step: string) => `(fix (f 0 (-> nat nat) (fun n nat (case nat nat n O (fun p nat ${step})))))`;
const inner = (zero: string, step: string) => `(fun a nat (case nat nat a ${zero} (fun q nat ${step})))`;

describe("fixpoints", () => {
  test.each([
    "(f p)",
    "(f (second n p))",
    "(f (case bool nat b p p))",
    "(f (case empty nat e))",
    "(let q p nat (f q))",
    "(let g f (-> nat nat) (g p))",
    "(let g (fun x nat (f x)) (-> nat nat) (g p))",
    "((fun x nat (f x)) p)",
    "(call f p)",
    "(case nat nat (S p) O (fun q nat (f q)))",
    `((fix (g 0 (-> nat nat) ${inner("O", "(f q)")})) p)`,
    `((fix (g 0 (-> nat nat) ${inner("O", "(h q)")}) (h 0 (-> nat nat) (fun a nat (f a)))) p)`,
    `(f ((fix (g 0 (-> nat nat) ${inner("a", "(g q)")})) p))`,
  ])("accepts %s", (step) => expect(world.verdict(onNat(step))).toBe("accepted"));

  test.each([
    "(f n)",
    "(f O)",
    "(f (S p))",
    "(f (f p))",
    "(f (second p n))",
    "(f (case bool nat b p n))",
    "(f (case nat nat (f n) p (fun q nat p)))",
    "(let r (f n) nat O)",
    "((fun r nat O) (f n))",
    "(second (f n) O)",
    "(case bool nat true O (f n))",
    "(call f n)",
    "(let g (fun x nat (f x)) (-> nat nat) (g n))",
    `((fix (g 0 (-> nat nat) ${inner("O", "(f q)")})) (plus n n))`,
    `((fix (g 0 (-> nat nat) ${inner("O", "(h q)")}) (h 0 (-> nat nat) (fun a nat (f n)))) p)`,
    `(f ((fix (g 0 (-> nat nat) ${inner("n", "(g q)")})) p))`,
    "(f (case same (fun X Set X) absurd p))",
  ])("refuses %s", (step) => expect(world.verdict(onNat(step))).toBe("not-smaller"));

  test.each([
    [onNat("(unknown f)"), "too-few-arguments"],
    ["(fix (f 1 (-> nat nat) (fun n nat O)))", "too-few-abstractions"],
    ["(fix (f 0 (-> stream nat) (fun s stream O)))", "not-inductive"],
    ["(fix (f 0 (-> nat nat) (fun n nat O)) (g 0 (-> nat nat) (fun n nat (f n))))", "not-smaller"],
    [
      "(fix (f 0 (-> poly False) (fun x poly (case poly False x (fun k (pi X Set (-> X X)) (f (k poly x)))))))",
      "not-smaller",
    ],
  ])("%s has fault %s", (term, fault) => expect(world.verdict(term)).toBe(fault));

  test("goes through nested types and functions", () => {
    const overList =
      "(fix (g 0 (-> (list tree) nat) (fun l (list tree) (case list nat l O (fun t tree (fun r (list tree) (plus (f t) (g r))))))))";
    const body = `(case tree nat x (fun l (list tree) (${overList} l)) (fun k (-> nat tree) (f (k O))))`;
    expect(world.verdict(`(fix (f 0 (-> tree nat) (fun x tree ${body})))`)).toBe("accepted");
  });

  test("takes a hole to be guarded", () => {
    const guard = (step: string) => {
      const term = world.term(onNat(step));
      return verdict(() => term.kind === "fix" && checkGuard(world.context, term));
    };
    expect([guard("(f ?1)"), guard("(?1 f)"), guard("(plus ?1 (f n))")]).toEqual([
      "accepted",
      "accepted",
      "not-smaller",
    ]);
  });
});

describe("co-fixpoints", () => {
  test.each([
    ["(next O z)", "accepted"],
    ["((fun s stream (next O s)) z)", "accepted"],
    ["(case bool stream b (next O z) (next O (next O z)))", "accepted"],
    ["(cofix (a stream (next O c)) (c stream (next O z)))", "accepted"],
    ["z", "unguarded"],
    ["(case bool stream b (next O z) z)", "unguarded"],
    ["(cofix (a stream z) (c stream (next O c)))", "unguarded"],
    ["(next O (rest z))", "call-in-scrutinee"],
    ["(next (case stream nat z (fun a nat (fun r stream a))) z)", "call-in-non-recursive-argument"],
  ])("%s is %s", (body, expected) => expect(world.verdict(`(cofix (z stream ${body}))`)).toBe(expected));

  test("builds only a co-inductive type", () => {
    expect(world.verdict("(let A nat Set (let B stream Set (cofix (z A (S z)))))")).toBe("not-coinductive");
  });

  test("an equation between types does not guard", () => {
    const term = "(fun h (same stream stream) (cofix (z stream (case same (fun X Set X) h (next O z)))))";
    expect(world.verdict(term)).toBe("unguarded");
  });
});
