import { describe, expect, test } from "vitest";
import { basics, verdict } from "./support.ts";

const world = basics
  .inductive("arrow", "Set", { function: "(-> (-> A B) (arrow A B))" }, { A: "Set", B: "Set" })
  .inductive("rose", "Set", { bloom: "(-> A (list (rose A)) (rose A))" }, { A: "Set" })
  .inductive("applied", "Set", { wrap: "(-> (F A) (applied F A))" }, { F: "(-> Set Set)", A: "Set" })
  .inductive("tagged", "(-> Set Set)", { tag: "(tagged A A)" }, { A: "Set" })
  .define("test", "(fun X Set (-> X bool))")
  .axiom("Unknown", "(-> Set Set)");

describe("positivity", () => {
  test.each([
    ["(-> (-> nat t) t t)", "accepted"],
    ["(-> (list (list t)) t)", "accepted"],
    ["(-> (rose t) t)", "accepted"],
    ["(-> (arrow nat t) t)", "accepted"],
    ["(-> (applied list t) t)", "accepted"],
    ["(-> (-> t nat) t)", "not-positive"],
    ["(-> (-> (-> t nat) nat) t)", "not-positive"],
    ["(-> (test t) t)", "not-positive"],
    ["(-> (Unknown t) t)", "not-positive"],
    ["(let X t Set (-> (-> X nat) t))", "not-positive"],
    ["(-> (list (arrow t nat)) t)", "not-positive"],
    ["(-> (applied (applied test) t) t)", "not-positive"],
    ["(-> (tagged nat t) t)", "occurs-in-index"],
    ["(-> (tagged t nat) t)", "occurs-in-index"],
    ["(-> t nat)", "bad-conclusion"],
  ])("%s is %s", (type, expected) => expect(verdict(() => world.inductive("t", "Set", { c: type }))).toBe(expected));

  test("parameters are uniform", () => {
    const declare = (type: string) => verdict(() => world.inductive("t", "Set", { c: type }, { A: "Set" }));
    expect([declare("(-> (t nat) (t A))"), declare("(pi B Set (t B))")]).toEqual([
      "parameters-differ",
      "parameters-differ",
    ]);
  });

  test("a constructor builds its own type, and an arity ends in a sort", () => {
    expect(
      verdict(() =>
        world.block([
          ["a", "Set", { c: "b" }],
          ["b", "Set", {}],
        ]),
      ),
    ).toBe("bad-conclusion");
    expect(verdict(() => world.inductive("t", "nat", {}))).toBe("not-an-arity");
  });

  test("records the shape of each argument", () => {
    const [constructor] = world.environment.inductive("rose").constructors;
    expect(constructor.shapes).toEqual([
      { kind: "parameter", index: 0 },
      { kind: "nested", inductive: "list", parameters: [{ kind: "member", index: 0 }] },
    ]);
  });
});

describe("elimination", () => {
  test.each([
    ["Set", ["(-> nat t)"], "Prop Set Type"],
    ["Set", ["t", "(-> Set t)"], "Prop Set"],
    ["Set", ["(let k O nat (-> Prop t))"], "Prop Set"],
    ["Type", ["(-> Set t)"], "Prop Set Type"],
    ["Prop", ["(-> True t)"], "Prop Set"],
    ["Prop", ["(-> bool t)"], "Prop"],
    ["Prop", ["(let k O nat (-> bool t))"], "Prop"],
    ["Prop", ["((fun X Prop (-> bool X)) t)"], "Prop"],
    ["Prop", ["(-> t t)"], "Prop"],
    ["Prop", ["t", "t"], "Prop"],
  ])("in %s with %j: %s", (sort, types, expected) => {
    const constructors = Object.fromEntries(types.map((type, at) => [`c${at}`, type]));
    expect(world.inductive("t", sort, constructors).environment.inductive("t").eliminations.join(" ")).toBe(expected);
  });

  test("the sort of a predicate is read through local definitions", () => {
    const coin = world.inductive("coin", "Prop", { heads: "coin", tails: "coin" });
    const analyse = (first: string, second: string) =>
      coin.verdict(
        `(let s ${first} Type (let t ${second} Type (fun B t (fun x B (case coin (fun c coin B) heads x x)))))`,
      );
    expect([analyse("Prop", "Set"), analyse("Set", "Prop")]).toEqual(["case-elimination", "accepted"]);
  });
});
