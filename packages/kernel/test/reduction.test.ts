import { describe, expect, test } from "vitest";
import {
  apply,
  contractIota,
  equalTerms,
  headNormalForm,
  inferType,
  isConvertible,
  isSubtype,
  normalForm,
  spine,
} from "../src/index.ts";
import { basics, numeral } from "./support.ts";

const world = basics
  .block([["stream", "Set", { next: "(-> nat stream stream)" }]], {}, true)
  .define("zeros", "(cofix (z stream (next O z)))")
  .define("sealed", "O", "nat", true)
  .axiom("n", "nat")
  .axiom("g", "(-> nat nat)")
  .variable("one", "nat", "(S O)");

describe("conversion", () => {
  test.each([
    ["β", "((fun x nat (S x)) O)", "(S O)"],
    ["δ of a local definition", "one", "(S O)"],
    ["ζ", "(let x O nat (S x))", "(S O)"],
    ["ι with parameters", "(case list nat (cons nat n (nil nat)) O (fun a nat (fun r (list nat) a)))", "n"],
    ["ι under a binder", "(fun x nat (plus one x))", "(fun x nat (S x))"],
    ["a co-fixpoint under a case", "(case stream stream zeros next)", "(next O zeros)"],
    ["arguments that differ but are erased", "(second O n)", "(second one n)"],
    ["stuck cases", "(case nat nat (plus O n) O g)", "(case nat nat n (second n O) g)"],
  ])("%s", (_, a, b) => expect([world.convertible(a, b), world.convertible(b, a)]).toEqual([true, true]));

  test.each([
    ["η", "g", "(fun x nat (g x))"],
    ["an opaque constant", "sealed", "O"],
    ["a fixpoint on a variable", "(plus n O)", "n"],
    ["a bare co-fixpoint", "zeros", "(next O zeros)"],
    ["bound variables", "(fun x nat (fun y nat x))", "second"],
    ["stuck cases on different terms", "(case nat nat n O g)", "(case nat nat sealed O g)"],
    ["Prop and Set", "Prop", "Set"],
  ])("not %s", (_, a, b) => expect([world.convertible(a, b), world.convertible(b, a)]).toEqual([false, false]));

  test("a pair met under a failed guess is compared again", () => {
    const twice = world.define("first", "(fun x nat (fun y nat x))");
    expect(twice.convertible("(let a n nat (first a a))", "(let b O nat (first b b))")).toBe(false);
  });

  test("inclusion is covariant in codomains only", () => {
    const below = (a: string, b: string) => isSubtype(world.context, world.term(a), world.term(b));
    expect(below("(-> nat Set)", "(-> nat Type)")).toBe(true);
    expect([below("Type", "Set"), below("(-> Set nat)", "(-> Type nat)"), below("Prop", "Set")]).not.toContain(true);
  });

  test("unfolds only what it may", () => {
    const options = { unfolds: (name: string) => name !== "plus" };
    expect(isConvertible(world.context, world.term("(plus O n)"), world.term("n"), options)).toBe(false);
  });

  test("does not unfold a tower of definitions that differ deep inside more than it must", () => {
    const tower = (base: string) => `${"(wrap ".repeat(60)}${base}${")".repeat(60)}`;
    expect(world.define("wrap", "(fun x nat (g x))").convertible(tower("n"), tower("O"))).toBe(false);
  });

  test("compares shared subterms once", () => {
    const forked = world.axiom("fork", "(-> nat nat nat)");
    const tower = (base: string) => `(let x ${base} nat ${"(let x (fork x x) nat ".repeat(60)}x${")".repeat(61)}`;
    expect(forked.convertible(tower("n"), tower("(plus O n)"))).toBe(true);
  });

  test("unfolds a shared call once, however it is passed on", () => {
    const passing = world
      .axiom("fork", "(-> nat nat nat)")
      .define("wrap", "(fun x nat (fork (second O x) (second O x)))");
    const tower = (base: string) => `(let x ${base} nat ${"(let x (wrap x) nat ".repeat(60)}x${")".repeat(61)}`;
    const unfolded = `(let x n nat ${"(let x (fork x x) nat ".repeat(60)}x${")".repeat(61)}`;
    expect(passing.convertible(tower("n"), unfolded)).toBe(true);
  });

  test.each([
    ["a function that is called twice", "((fun a nat (let f (fun y nat (plus a y)) (-> nat nat) (f (f O)))) (bump O))"],
    ["a partial call that is completed twice", "(let f (plus (bump O)) (-> nat nat) (f (f O)))"],
    [
      "a field of data that is analysed twice",
      "(let d (S (bump O)) nat (plus (case nat nat d O same) (case nat nat d O same)))",
    ],
    [
      "a fixpoint's free variable",
      "((fun a nat ((fix (f 0 (-> nat nat) (fun k nat (case nat nat k O (fun p nat (plus a (f p))))))) (S one))) (bump O))",
    ],
    ["an argument of a stream", "(let s (from (bump O)) stream (plus (head s) (head s)))"],
  ])("reads again %s", (_, source) => {
    const sharing = world
      .define("same", "(fun x nat x)")
      .define("bump", "(fun x nat (plus one x))")
      .define("from", "(cofix (z (-> nat stream) (fun k nat (next k (z (S k))))))")
      .define("head", "(fun s stream (case stream nat s (fun k nat (fun r stream k))))");
    expect([sharing.convertible(source, "(S one)"), sharing.convertible(source, "one")]).toEqual([true, false]);
  });

  test("reads a variable in each branch of a stuck case", () => {
    const stuck = (value: string) => `((fun a nat (case nat nat n a (fun p nat a))) ${value})`;
    expect(world.convertible(stuck("(plus one O)"), stuck("(plus O one)"))).toBe(true);
  });

  describe("a long conversion", () => {
    const long = `(plus (mult ${"(S ".repeat(90)}O${")".repeat(90)} (mult ten ten)) O)`;
    const known = world.define("ten", `${"(S ".repeat(10)}O${")".repeat(10)}`).define("long", long);
    const drained = (type: string, result: string) =>
      known.term(`((fix (f 0 (-> nat ${type}) (fun k nat (case nat ${type} k ${result} f)))) long)`);

    test("is not done again, even as a part of another and the other way round", () => {
      let polls = 0;
      const context = known.context.withPoll(() => {
        polls++;
      });
      const count = drained("nat", "O");
      expect(isConvertible(context, count, numeral(0))).toBe(true);
      expect(polls).toBeGreaterThan(0);
      polls = 0;
      const g = known.term("g");
      expect([isConvertible(context, apply(g, [numeral(0)]), apply(g, [count])), polls]).toEqual([true, 0]);
    });

    test("does not make an inclusion pass for an equality", () => {
      const small = drained("Type", "Set");
      const large = known.term("Type");
      expect(isSubtype(known.context, small, large)).toBe(true);
      expect([isSubtype(known.context, large, small), isConvertible(known.context, small, large)]).toEqual([
        false,
        false,
      ]);
    });
  });

  test("stops when the poll throws", () => {
    const context = world.context.withPoll(() => {
      throw new Error("interrupted");
    });
    const big = apply(world.term("mult"), [numeral(300), numeral(300)]);
    expect(() => normalForm(context, big)).toThrow("interrupted");
  });
});

describe("normal forms", () => {
  const bound = ["a", "b"];
  const context = world.context
    .push({ name: "a", type: world.term("nat") })
    .push({ name: "b", type: world.term("nat"), value: world.term("(S a)", ["a"]) });

  test.each([
    ["(second O (S (plus O a)))", "(S (plus O a))"],
    ["b", "(S a)"],
    ["((fun x nat (fun y nat (plus x y))) a)", "(fun y nat (plus a y))"],
    ["(case nat nat (second O a) b (fun p nat p))", "(case nat nat a b (fun p nat p))"],
  ])("head normal form of %s", (source, expected) => {
    expect(headNormalForm(context, world.term(source, bound))).toEqual(world.term(expected, bound));
  });

  test("a head normal form is returned itself", () => {
    const stuck = world.term("(case nat nat a O g)", bound);
    expect(headNormalForm(context, stuck)).toBe(stuck);
  });

  test("reduces under binders and in stuck branches", () => {
    const term = world.term("(fun x nat (case nat nat x b (fun p nat (plus one (second x p)))))", bound);
    expect(normalForm(context, term)).toEqual(
      world.term("(fun x nat (case nat nat x (S a) (fun p nat (S p))))", bound),
    );
  });

  test("a stuck fixpoint reads back as itself", () => {
    const body = world.environment.constant("plus").body ?? world.term("plus");
    const expected = apply(body, [world.term("n"), numeral(1)]);
    expect(equalTerms(normalForm(world.context, world.term("(plus n one)")), expected)).toBe(true);
  });
});

describe("data deeper than the stack", () => {
  const product = apply(world.term("mult"), [numeral(150), numeral(200)]);

  test("converts, normalises and types", () => {
    expect(isConvertible(world.context, product, numeral(30_000))).toBe(true);
    expect(isConvertible(world.context, product, numeral(30_001))).toBe(false);
    expect(equalTerms(normalForm(world.context, product), numeral(30_000))).toBe(true);
    expect(inferType(world.context, numeral(30_000))).toEqual(world.term("nat"));
  });

  test("reads back a long accumulator", () => {
    const loop =
      "(fix (f 0 (-> nat nat nat) (fun k nat (fun sum nat (case nat nat k sum (fun p nat (f p (S sum))))))))";
    const result = headNormalForm(world.context, apply(world.term(loop), [product, numeral(0)]));
    expect(equalTerms(result, numeral(30_000))).toBe(true);
  });
});

describe("one ι step without the machine", () => {
  const step = (head: string, value: string) =>
    contractIota(world.environment, world.term(head), spine(world.term(value)));
  const onList = "(case list nat (nil nat) O second)";

  test.each([
    ["drops the parameters", onList, "(cons nat n (nil nat))", "(second n (nil nat))"],
    ["takes the branch of the value", onList, "(nil nat)", "O"],
  ])("%s", (_, head, value, expected) => expect(equalTerms(step(head, value), world.term(expected))).toBe(true));

  test("unfolds a co-fixpoint under a case", () => {
    const { scrutinee } = step("(case stream stream zeros next)", "(cofix (z stream (next O z)))");
    expect(equalTerms(scrutinee, world.term("(next O (cofix (z stream (next O z))))"))).toBe(true);
  });

  test("unfolds a fixpoint on a constructor alone", () => {
    const { body } = world.environment.constant("plus");
    const on = (value: string) => contractIota(world.environment, body, spine(world.term(value)))?.kind;
    expect(["(S n)", "n", "(cofix (z stream (next O z)))"].map(on)).toEqual(["lambda", undefined, undefined]);
  });

  test("is stuck on an axiom, and on what is no case", () => {
    expect([step(onList, "n"), step("g", "O")]).toEqual([undefined, undefined]);
  });
});
