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
    "(let g f (-> nat nat) (let h (fun x nat (g x)) (-> nat nat) (let r (h p) nat r)))",
    `((fix (g 0 (-> nat nat) ${inner("O", "(f q)")})) n)`,
    "(f (let q p nat (case nat nat n q (fun m nat q))))",
    "(f (case stream nat (cofix (z stream (next p z))) (fun a nat (fun r stream a))))",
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
    "(let g f (-> nat nat) (let h (fun x nat (g x)) (-> nat nat) (let r (h n) nat r)))",
    "(let g f (-> nat nat) (let r (g n) nat O))",
    `((fix (g 0 (-> nat nat) ${inner("(f a)", "(g q)")})) n)`,
    `(f ((fix (g 0 (-> nat nat) ${inner("a", "(g q)")})) n))`,
    "(second ((fix (g 0 (-> nat nat) (fun a nat (f a)))) n) O)",
    "(f (let q n nat (case nat nat n p (fun m nat q))))",
    "(f (case stream nat (cofix (z stream (next n z))) (fun a nat (fun r stream a))))",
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

// Propositional extensionality proves equations such as (False->T)=T, so a size that crosses one can prove False.
describe("casts", () => {
  const containers = (coinductive: boolean) =>
    basics
      .inductive("equal", "(-> Prop Prop)", { itself: "(equal A A)" }, { A: "Prop" })
      .inductive("both", "Prop", { pair: "(-> A B (both A B))" }, { A: "Prop", B: "Prop" })
      .block(
        [["L", "(-> bool Prop)", { one: "(-> A (L A false))", more: "(-> (L A false) (L A true))" }]],
        { A: "Prop" },
        coinductive,
      )
      .axiom("equation", "(pi A Prop (pi B Prop (equal A B)))")
      .axiom("any", "(pi A Prop A)")
      .define("identity", "(fun X Prop X)")
      .axiom("number", "(pi a nat (pi b nat (eq nat a b)))");
  const cast = (family: string, from: string, to: string, term: string) =>
    `(case equal (fun X Prop ${family}) (equation ${from} ${to}) ${term})`;
  const onHolder = (type: string, result: string, one: string, more: string) =>
    `(fun b bool (fun l (L ${type} b) (case L (fun i bool ${result}) l (fun x ${type} ${one}) (fun k (L ${type} false) ${more}))))`;

  describe("in a fixpoint", () => {
    const world = containers(false).inductive("T", "Prop", {
      c: "(-> (L (-> False T) true) T)",
      d: "(-> (-> False T) T)",
    });
    const verdictOn = (onC: string, onD = "I") =>
      world.verdict(
        `(fix (f 0 (-> T True) (fun t T (case T True t (fun m (L (-> False T) true) ${onC}) (fun u (-> False T) ${onD})))))`,
      );
    const emptily = "(fun h False (case False T h))";
    const sameIndex = (type: string, term: string) => `(case eq (fun j nat ${type}) (number O O) ${term})`;

    test("a sibling of an inner block takes no size across one", () => {
      const block = (domain: string, argument: string, one: string) => `((fix
        (g 1 (pi b bool (-> (L (-> False T) b) True)) ${onHolder("(-> False T)", "True", "I", `(h false ${argument})`)})
        (h 1 (pi b bool (-> (L ${domain} b) True)) ${onHolder(domain, "True", one, "I")})) true m)`;
      expect(verdictOn(block("T", cast("(L X false)", "(-> False T)", "T", "k"), "(f x)"))).toBe("not-smaller");
      expect(verdictOn(block("(-> False T)", "k", "(f (x (any False)))"))).toBe("accepted");
    });

    const overPremise = (result: string, one: string, args: string) =>
      `((fix (g 2 (pi P Prop (pi b bool (-> (L (-> P T) b) ${result}))) (fun P Prop
        ${onHolder("(-> P T)", result, one, `(g ${args})`)}))) False true m)`;
    const changed = `True false ${cast("(L X false)", "(-> P T)", "(-> True T)", "k")}`;

    test.each([
      [changed, "not-smaller"],
      [`P false ${sameIndex("(L (-> P T) false)", "k")}`, "accepted"],
      [`True false ${cast("(L (-> X T) false)", "P", "True", "k")}`, "accepted"],
    ])("an inner function that calls itself on %s is %s", (argument, expected) => {
      expect(verdictOn(overPremise("True", "(f (x (any P)))", argument))).toBe(expected);
      expect(verdictOn(`(f ${overPremise("T", "(x (any P))", argument)})`)).toBe(expected);
    });

    test.each([
      [cast("X", "(-> False T)", "T", emptily), "not-smaller"],
      [cast("X", "(-> False T)", "T", "u"), "not-smaller"],
      [`(${cast("(-> X T)", "False", "True", emptily)} I)`, "accepted"],
      [`(${cast("(-> X T)", "False", "True", "u")} I)`, "accepted"],
      [`(case both T ${cast("X", "(-> False T)", "(both T T)", emptily)} (fun x T (fun y T x)))`, "not-smaller"],
      [`(${cast("(-> True X)", "(-> False T)", "T", "(fun i True u)")} I)`, "not-smaller"],
      [`(${cast("(-> X X)", "T", "T", "(fun x T x)")} t)`, "not-smaller"],
      [`(case equal identity (equation (-> False T) T) u)`, "not-smaller"],
    ])("a call on %s is %s", (argument, expected) => expect(verdictOn("I", `(f ${argument})`)).toBe(expected));

    test("a container crosses it, and its elements do not", () => {
      const elementOf = (family: string, from: string, to: string) =>
        `(${onHolder("(-> True T)", "True", "(f (x I))", "I")} true ${cast(family, from, to, "m")})`;
      expect(verdictOn(elementOf("(L X true)", "(-> False T)", "(-> True T)"))).toBe("not-smaller");
      expect(verdictOn(elementOf("(L (-> X T) true)", "False", "True"))).toBe("accepted");
    });
  });

  describe("in a co-fixpoint", () => {
    const world = containers(true).block([["C", "Prop", { c: "(-> (L (both False C) true) C)" }]], {}, true);
    const block = (element: string, step: string, base: string) =>
      `(cofix (z C (c (cofix (a (L (both False C) true) (more (both False C) ${step})) (b (L ${element} false) (one ${element} ${base}))))))`;

    test("a sibling of an inner block does not guard across one", () => {
      expect(world.verdict(block("C", cast("(L X false)", "C", "(both False C)", "b"), "z"))).toBe("unguarded");
      const built = "(pair True C I z)";
      const disguised = cast("(L X false)", "(both True C)", "(both False C)", "b");
      expect(world.verdict(block("(both True C)", disguised, built))).toBe("unguarded");
      expect(world.verdict(block("(both True C)", cast("(L (both X C) false)", "True", "False", "b"), built))).toBe(
        "accepted",
      );
    });
  });
});

describe("nested redexes", () => {
  const nested = (count: number, wrap: (inner: string) => string, innermost: string) =>
    Array.from({ length: count }).reduce<string>(wrap, innermost);
  const wrappers = world
    .define("same1", "(fun h (-> nat nat) h)")
    .define("pick", "(fun x nat (case nat nat (unknown S) x (fun q nat x)))")
    .define("twin", "(fun x nat (plus x x))");
  /** Stops a check that takes more steps than a multiple of the depth. */
  const verdictWithin = (source: string) => {
    let steps = 0;
    const context = wrappers.context.withPoll(() => {
      if (++steps > 10_000) throw new Error("too many steps");
    });
    const term = wrappers.term(source);
    return verdict(() => term.kind === "fix" && checkGuard(context, term));
  };

  test.each<[string, (argument: string) => string]>([
    ["identities", (x) => `(${nested(100, (g) => `(same1 ${g})`, "f")} ${x})`],
    ["expanded identities", (x) => `(${nested(100, (g) => `(call ${g})`, "f")} ${x})`],
    ["abstractions", (x) => `(${nested(100, (g) => `((fun h (-> nat nat) h) ${g})`, "f")} ${x})`],
    [
      "definitions",
      (x) =>
        `(let g f (-> nat nat) ${nested(100, (body) => `(let g (fun y nat (g y)) (-> nat nat) ${body})`, `(g ${x})`)})`,
    ],
    ["duplicated results", (x) => nested(100, (r) => `(twin ${r})`, `(call f ${x})`)],
    ["duplicated arguments", (x) => `(f ${nested(100, (y) => `(pick ${y})`, x)})`],
  ])("%s are followed once", (_, step) => {
    expect([verdictWithin(onNat(step("p"))), verdictWithin(onNat(step("n")))]).toEqual(["accepted", "not-smaller"]);
  });

  test("a check can be stopped", () => {
    const doubled = nested(40, (g) => `((fun h (-> nat nat) (fun x nat (plus (h x) (h (second x x))))) ${g})`, "f");
    expect(() => verdictWithin(onNat(`(${doubled} p)`))).toThrow("too many steps");
  });
});
