// The rules that today's Coq adds, each with what it must still refuse.
import { describe, expect, test } from "vitest";
import { Environment, readLibrary, replayDeclaration } from "../src/index.ts";
import { basics, TODAY, verdict, World } from "./support.ts";

const world = new World(Environment.empty("Test", TODAY))
  .inductive("False", "Prop", {})
  .inductive("True", "Prop", { I: "True" })
  .inductive("nat", "Set", { O: "nat", S: "(-> nat nat)" })
  .inductive("eq", "(-> A Prop)", { refl: "(eq A x x)" }, { A: "Type", x: "A" })
  .inductive("list", "Type", { nil: "(list A)", cons: "(-> A (list A) (list A))" }, { A: "Type" })
  .inductive("prod", "Type", { pair: "(-> A B (prod A B))" }, { A: "Type", B: "Type" })
  .inductive("sig", "Type", { exist: "(pi x A (-> (P x) (sig A P)))" }, { A: "Type", P: "(-> A Prop)" })
  .inductive("sigT", "Type", { existT: "(pi x A (-> (P x) (sigT A P)))" }, { A: "Type", P: "(-> A Type)" })
  .define("plus", "(fix (f 0 (-> nat nat nat) (fun n nat (fun m nat (case nat nat n m (fun p nat (S (f p m))))))))")
  .axiom("g", "(-> nat nat nat)");

describe("η", () => {
  test.each([
    ["S", "(fun x nat (S x))", true],
    ["g", "(fun x nat (fun y nat (g x y)))", true],
    ["plus", "(fun x nat (plus x))", true],
    ["(plus O)", "(fun x nat x)", true],
    ["(fun n nat (case nat (-> nat nat) n S g))", "(fun n nat (fun m nat ((case nat (-> nat nat) n S g) m)))", true],
    ["g", "(fun x nat (fun y nat (g y x)))", false],
    ["g", "(fun x nat (fun y nat (g x x)))", false],
    ["(fun x nat (g x))", "(fun x nat (fun y nat (g y y)))", false],
    ["S", "(fun x nat x)", false],
  ])("%s and %s: %s", (a, b, expected) => {
    expect([world.convertible(a, b), world.convertible(b, a)]).toEqual([expected, expected]);
  });

  test("is not Coq 7.2's", () => expect(basics.convertible("S", "(fun x nat (S x))")).toBe(false));
});

describe("templates", () => {
  const more = world
    .inductive("rose", "Type", { node: "(-> A (list (rose A)) (rose A))" }, { A: "Type" })
    .inductive("arrow", "Type", { wrap: "(-> (-> A B) (arrow A B))" }, { A: "Type", B: "Type" })
    .inductive("counted", "Type", { count: "(-> A nat (counted A))" }, { A: "Type" })
    .inductive("mixed", "Type", { mix: "(-> A Set (mixed A))" }, { A: "Type" })
    .inductive("some", "Type", { pack: "(pi X Type (-> X A (some A)))" }, { A: "Type" })
    .inductive("generic", "Type", { any: "(-> (pi X Set A) (generic A))" }, { A: "Type" })
    .inductive("grows", "Type", { stop: "(-> A (grows A))", up: "(-> (grows (prod A Set)) (grows A))" }, { A: "Type" })
    .inductive(
      "doubles",
      "Type",
      { one: "(-> A (doubles A))", twice: "(-> (doubles (prod A A)) (doubles A))" },
      { A: "Type" },
    )
    .inductive("turns", "Type", { turn: "(-> (turns B C A) A (turns A B C))" }, { A: "Type", B: "Type", C: "Type" })
    .inductive("counts", "Type", { more: "(-> (counts nat) A (counts A))" }, { A: "Type" })
    .define("same", "(fun X Type X)")
    .inductive("named", "Type", { name: "(-> (same A) (named A))" }, { A: "Type" })
    .inductive("hidden", "Type", { hide: "(let X Set Type (-> A X (hidden A)))" }, { A: "Type" });

  test.each([
    ["(list nat)", "Set", "Prop"],
    ["(list True)", "Set", "Prop"],
    ["(prod True False)", "Prop", undefined],
    ["(prod True nat)", "Set", "Prop"],
    ["(prod nat Set)", "Type", "Set"],
    ["(list (list (prod nat nat)))", "Set", "Prop"],
    ["(sig nat (fun n nat True))", "Set", "Prop"],
    ["(sigT True (fun n True True))", "Prop", undefined],
    ["(sigT nat (fun n nat Prop))", "Type", "Set"],
    ["(rose True)", "Set", "Prop"],
    ["(arrow Set nat)", "Type", "Set"],
    ["(counted True)", "Set", "Prop"],
    ["(mixed nat)", "Type", "Set"],
    ["(some nat)", "Type", "Set"],
    ["(generic nat)", "Type", "Set"],
    ["(grows nat)", "Type", "Set"],
    ["(doubles nat)", "Set", "Prop"],
    ["(turns nat nat Set)", "Type", "Set"],
    ["(counts True)", "Set", "Prop"],
    ["(named nat)", "Type", "Set"],
    ["(hidden nat)", "Type", "Set"],
  ])("%s is in %s, and not in %s", (type, sort, lower) => {
    expect(more.verdict(type, sort)).toBe("accepted");
    if (lower) expect(more.verdict(type, lower)).toBe("type-mismatch");
  });

  test("one that still waits for a parameter is not lowered", () => {
    expect(world.verdict("(prod nat)", "(-> Set Set)")).toBe("type-mismatch");
    expect(world.verdict("(fun B Set (prod nat B))", "(-> Set Set)")).toBe("accepted");
  });

  test("an instance is as high as each of its parameters", () => {
    const universe = world.define("U", "Type");
    expect(universe.verdict("(fun A U (list A))", "(-> U U)")).toBe("accepted");
    for (const type of ["(list U)", "(prod U nat)", "(prod nat U)", "(sigT nat (fun n nat U))"])
      expect(universe.verdict(type, "U")).toBe("universe-inconsistency");
  });

  test("two parameters at one level stay apart", () => {
    const shared = world
      .define("L", "Type")
      .inductive("both", "Type", { two: "(-> A B (both A B))" }, { A: "L", B: "L" });
    expect(shared.verdict("(both Set nat)", "Set")).toBe("type-mismatch");
  });

  test("a replay works it out again, whatever the file claims", () => {
    const declared = readLibrary(more.environment.exportLibrary(undefined)).declarations();
    const forged = declared.map((each) =>
      each[0]?.name === "mixed" ? [{ ...each[0], template: { floor: "Prop", parameters: [0] } }] : each,
    );
    const replayed = forged.reduce((known, each) => replayDeclaration(known, each), Environment.empty("Again", TODAY));
    expect(["mixed", "list"].map((name) => replayed.inductive(name).template)).toEqual([
      undefined,
      { floor: "Set", parameters: [0] },
    ]);
  });
});

describe("parameters that vary", () => {
  const declaring = (from, field) =>
    verdict(() => from.inductive("t", "Set", { c: `(-> ${field} (t A n))` }, { A: "Set", n: "nat" }));

  test.each([
    ["(t A (S n))", "accepted"],
    ["(t (prod A A) n)", "accepted"],
    ["(list (t nat O))", "accepted"],
    ["(t (t A n) n)", "occurs-in-index"],
    ["(-> (t nat n) A)", "not-positive"],
  ])("a field of type %s is %s", (field, expected) => expect(declaring(world, field)).toBe(expected));

  test("they do not in Coq 7.2, nor ever in a conclusion", () => {
    expect(declaring(basics, "(t A (S n))")).toBe("parameters-differ");
    expect(verdict(() => world.inductive("t", "Set", { c: "(t nat)" }, { A: "Set" }))).toBe("parameters-differ");
  });

  test("a type is nested only through the uniform ones", () => {
    const fields = { keep: "(-> U A (flip U A B))", swap: "(-> (flip U (-> B False) A) (flip U A B))" };
    const flips = world.inductive("flip", "Type", fields, { U: "Type", A: "Type", B: "Type" });
    expect(flips.environment.inductive("flip").uniformCount).toBe(1);
    const nesting = (field) => verdict(() => flips.inductive("t", "Type", { c: `(-> ${field} t)` }));
    expect(["(flip t nat nat)", "(flip nat nat t)"].map(nesting)).toEqual(["accepted", "occurs-in-index"]);
  });
});

test.each([
  ["(sigT t (fun x t t))", "accepted"],
  ["(sigT t (fun x t (-> t nat)))", "not-positive"],
  ["(sigT (-> t nat) (fun x (-> t nat) nat))", "not-positive"],
  ["(all t (fun x t nat))", "not-positive"],
])("a field of t with the type %s is %s", (field, expected) => {
  const all = world.inductive(
    "all",
    "Type",
    { each: "(-> (pi x A (P x)) (all A P))" },
    { A: "Type", P: "(-> A Type)" },
  );
  expect(verdict(() => all.inductive("t", "Set", { c: `(-> ${field} t)` }))).toBe(expected);
});

test.each([
  [{}, true],
  [{ c: "(-> True False p)" }, true],
  [{ c: "(-> (-> nat p) p)" }, true],
  [{ c: "(-> (prod True True) p)" }, true],
  [{ c: "(-> nat p)" }, false],
  [{ c: "(-> Prop p)" }, false],
  [{ c: "(let n O nat (-> nat p))" }, false],
  [{ c: "(-> (list True) p)" }, false],
  [{ c: "p", d: "p" }, false],
])("whether a proposition built by %j may be analysed to build a type: %s", (constructors, expected) => {
  const { eliminations } = world.inductive("p", "Prop", constructors).environment.inductive("p");
  expect(eliminations).toEqual(expected ? ["Prop", "Set", "Type"] : ["Prop"]);
});

describe("sizes pass into the branches of an applied case analysis", () => {
  const onNat = (step) => `(fix (f 0 (-> nat nat) (fun n nat (case nat nat n O (fun p nat ${step})))))`;
  const through = (argument) =>
    `((case nat (-> nat nat) (g O O) (fun q nat (f q)) (fun k nat (fun q nat (f q)))) ${argument})`;

  test("as they are", () => {
    expect(["p", "n"].map((argument) => world.verdict(onNat(through(argument))))).toEqual(["accepted", "not-smaller"]);
  });

  test("and not to a field of the constructor", () => {
    const step = "((case nat (-> nat nat) (g O O) (fun q nat O) (fun k nat (fun q nat (f k)))) p)";
    expect(world.verdict(onNat(step))).toBe("not-smaller");
  });

  test("but not across an equation between types", () => {
    const cast = world.inductive("T", "Prop", { c: "(-> (-> False T) T)" }).axiom("e", "(eq Prop T (-> False T))");
    const onField = (domain, argument) => {
      const analysis = `(case eq (fun X Prop (-> ${domain} False)) e (fun t T (f t no)))`;
      return `(fix (f 0 (-> T False False) (fun t T (fun no False (case T False t (fun h (-> False T) (${analysis} ${argument})))))))`;
    };
    const returned = "((case eq (fun X Prop (-> X T)) e (fun t T t)) h)";
    const onResult = `(fix (f 0 (-> T False) (fun t T (case T False t (fun h (-> False T) (f ${returned}))))))`;
    expect(cast.verdict(onResult)).toBe("not-smaller");
    expect([onField("T", "(h no)"), onField("X", "h")].map((term) => cast.verdict(term))).toEqual([
      "accepted",
      "not-smaller",
    ]);
  });
});

test.each([
  ["(case nat nat a a (fun b nat (skip b)))", "(case nat nat (SKIP n) O (fun p nat (f p)))", "accepted"],
  ["(case nat nat a a (fun b nat (skip b)))", "(f (SKIP n))", "not-smaller"],
  ["(case nat nat a a (fun b nat (S (skip b))))", "(case nat nat (SKIP n) O (fun p nat (f p)))", "not-smaller"],
  ["(case nat nat a (S a) (fun b nat (skip b)))", "(case nat nat (SKIP n) O (fun p nat (f p)))", "not-smaller"],
])("with an inner fixpoint that returns %s, the body %s is %s", (inner, body, expected) => {
  const skip = `(fix (skip 0 (-> nat nat) (fun a nat ${inner})))`;
  expect(world.verdict(`(fix (f 0 (-> nat nat) (fun n nat ${body.replace("SKIP", skip)})))`)).toBe(expected);
});
