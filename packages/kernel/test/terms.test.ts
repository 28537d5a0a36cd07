import { describe, expect, test } from "vitest";
import { pick, seeded } from "../../../test-support/random-terms.ts";
import * as kernel from "../src/index.ts";
import { equalTerms, lift, makeBound, PersistentMap, substitute, type Term } from "../src/index.ts";
import { basics, numeral } from "./support.ts";

const same = (actual: Term, source: string, bound: string[] = []) => expect(actual).toEqual(basics.term(source, bound));

describe("substitution", () => {
  test("lifts only loose indices", () => {
    same(lift(basics.term("(fun x a (x b))", ["a", "b"]), 1), "(fun x a (x b))", ["a", "b", "new"]);
    same(lift(basics.term("(fun x a (x b))", ["a", "b"]), 1, 1), "(fun x a (x b))", ["a", "new", "b"]);
  });

  test("does not capture", () => {
    const body = basics.term("(fun y nat (plus x z))", ["z", "x"]);
    same(substitute(body, [basics.term("(S z)", ["z"])]), "(fun y nat (plus (S z) z))", ["z"]);
  });

  test("counts every function of a block as a binder", () => {
    const source = (value: string) => `(fix (f 0 ${value} (g ${value})) (g 0 nat (f ${value})))`;
    same(substitute(basics.term(source("x"), ["z", "x"]), [makeBound(0)]), source("z"), ["z"]);
  });

  test("returns a closed term itself", () => {
    const closed = basics.term("(fun x nat x)");
    expect(substitute(lift(closed, 3), [closed])).toBe(closed);
  });

  test("abstracts and replaces variables", () => {
    const world = basics.variable("a", "nat").variable("b", "nat");
    const term = world.term("(fun x nat (plus a (plus b z)))", ["z"]);
    same(kernel.abstractVariables(term, ["a", "b"]), "(fun x nat (plus a (plus b z)))", ["z", "a", "b"]);
    const values = new Map([
      ["a", makeBound(0)],
      ["b", world.term("O")],
    ]);
    same(kernel.replaceVariables(term, values), "(fun x nat (plus z (plus O z)))", ["z"]);
    expect([...kernel.freeVariables(term)]).toEqual(["a", "b"]);
  });

  test("finds an index below the highest one", () => {
    const term = basics.term("(fun x a c)", ["a", "b", "c"]);
    expect([0, 1, 2, 3].map((index) => kernel.occursBound(term, index))).toEqual([true, false, true, false]);
  });

  test("instantiates products through local definitions", () => {
    const type = basics.term("(pi a nat (let b (S a) nat (pi c nat (eq nat b c))))");
    same(kernel.instantiateProducts(type, [numeral(0), numeral(2)]), "(eq nat (S O) (S (S O)))");
  });

  test("handles a term far deeper than the stack", () => {
    const deep = numeral(30_000, makeBound(0));
    expect(equalTerms(substitute(lift(deep, 1), [deep, numeral(1)]), numeral(30_001))).toBe(true);
  });
});

test("equality ignores names and casts, and nothing else", () => {
  const equal = (a: string, b: string) => equalTerms(basics.term(a), basics.term(b));
  expect(equal("(fun x nat (S (: x nat)))", "(fun y nat (S y))")).toBe(true);
  expect(equal("(fun x nat (fun y nat x))", "(fun x nat (fun y nat y))")).toBe(false);
  expect(equal("(fix (f 0 nat f))", "(fix (f 1 nat f))")).toBe(false);
});

test("a context finds each of many binders, lifted", () => {
  const binders = Array.from({ length: 300 }, (_, at) => ({ name: `x${at}`, type: makeBound(0) }));
  const context = basics.context.pushAll(binders);
  for (let index = 0; index < 300; index++) {
    expect(context.binder(index)).toEqual({ name: `x${299 - index}`, type: makeBound(index + 1) });
  }
  expect(() => context.binder(300)).toThrow("unbound-index");
});

test("replacing the variables of a context leaves the old one as it was", () => {
  const [a, b, c] = ["a", "b", "c"].map((name) => ({ name, type: kernel.PROP }));
  const before = basics.context.assume(a).assume(b);
  const after = before.withVariables([a, c]);
  expect([before.variables(), after.variables(), after.variable("b")]).toEqual([[a, b], [a, c], undefined]);
});

test("any edit of the variables of a context gives those that were asked for", () => {
  const random = seeded(72);
  const names = ["H", "H0", "H1", "H2", "H3", "H4", "H5"];
  const some = () => ({ name: pick(random, names), type: kernel.makeMeta(random(1000)) });
  let { context } = basics;
  let wanted = [];
  for (let step = 0; step < 2000; step++) {
    const added = Array.from({ length: random(2) }, some);
    if (random(3) === 0) {
      wanted = [...wanted, ...added];
      context = added.reduce((known, each) => known.assume(each), context);
    } else {
      wanted = wanted.toSpliced(random(wanted.length + 1), random(3), ...added);
      context = context.withVariables(wanted);
    }
    const latest = names.map((name) => wanted.findLast((each) => each.name === name));
    expect([context.variables(), names.map((name) => context.variable(name))]).toEqual([wanted, latest]);
    expect(context.firstFreeSubscript("H")).toBe([...latest.slice(1), undefined].indexOf(undefined));
  }
});

test("a traversal gives the same at every depth of nesting", () => {
  const nest = (depth, inner) =>
    Array.from({ length: depth }).reduce(
      (body, _, level) => kernel.makeLet("x", kernel.makeBound(depth - 1 - level), kernel.PROP, body),
      inner,
    );
  for (const depth of [3, 1000]) {
    const term = nest(depth, kernel.apply(kernel.makeBound(depth), [kernel.makeBound(0), kernel.makeMeta(1)]));
    const replaced = kernel.substitute(term, [kernel.makeMeta(2)]);
    const metas = [];
    kernel.search(replaced, (subterm, binders) => {
      if (subterm.kind === "meta") metas.push([subterm.id, binders]);
    });
    const values = Array.from({ length: depth }, (_, level) => [2, level]);
    expect(metas).toEqual([...values, [2, depth], [1, depth]]);
  }
});

test("a persistent map agrees with a native one, also on colliding keys", () => {
  const keys = [
    "Aa",
    "BB",
    "AaAa",
    "BBBB",
    "AaBB",
    -1,
    2 ** 32,
    0,
    ...Array.from({ length: 200 }, (_, at) => `k${at}`),
  ];
  const native = new Map<string | number, number>();
  let map = PersistentMap.empty<string | number, number>();
  for (let step = 0; step < 3000; step++) {
    const key = keys[(step * 7919) % keys.length];
    const before = map;
    map = step % 3 === 0 ? map.delete(key) : map.set(key, step);
    expect(before.get(key)).toBe(native.get(key));
    if (step % 3 === 0) native.delete(key);
    else native.set(key, step);
    expect(map.size).toBe(native.size);
  }
  expect(new Map(map.entries())).toEqual(native);
});

test("setting many entries at once leaves the earlier map as it was", () => {
  const entries = (from: number, to: number, value: string) =>
    new Map(Array.from({ length: to - from }, (_, at) => [`k${from + at}`, value]));
  // "Aa" and "BB" have one hash.
  const old = entries(0, 500, "old").set("Aa", "old");
  const added = entries(400, 2000, "new").set("BB", "new");
  const before = PersistentMap.empty<string, string>().setAll(old);
  const after = before.setAll(added);
  expect(new Map(before.entries())).toEqual(old);
  expect(new Map(after.entries())).toEqual(new Map([...old, ...added]));
  expect([before.size, after.size]).toEqual([501, 2002]);
});
