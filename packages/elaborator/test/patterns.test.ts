import {
  apply,
  equalTerms,
  makeBound,
  makeCast,
  makeLambda,
  makeMeta,
  makeVariable,
  SET,
  type Term,
} from "@bantam/kernel";
import { expect, test } from "vitest";
import { matchPattern, matchSubterms } from "../src/elaboration/matching.ts";
import { type Pattern, patternHead, patternOfTerm, patternVariables } from "../src/elaboration/pattern.ts";

const [f, g, a, b] = ["f", "g", "a", "b"].map((name) => makeVariable(name));
const scope = { workspace: { poll() {} } };
const call = (head: Term, ...args: Term[]): Term => apply(head, args);
const same = (left: Term | undefined, right: Term): boolean => left !== undefined && equalTerms(left, right);

test("a repeated variable must match equal terms", () => {
  const pattern = patternOfTerm(call(f, makeMeta(1), makeMeta(1)));
  expect(same(matchPattern(pattern, call(f, a, makeCast(a, SET)))?.get(1), a)).toBe(true);
  expect(matchPattern(pattern, call(f, a, b))).toBeUndefined();
  expect(matchPattern(pattern, call(f, a, a), { bindings: new Map([[1, b]]) })).toBeUndefined();
});

test("an application matches only one of as many arguments", () => {
  expect(matchPattern(patternOfTerm(call(makeMeta(1), makeMeta(2))), call(f, a, b))).toBeUndefined();
});

test("only a second-order variable captures a binder", () => {
  const term = makeLambda("x", SET, call(f, makeBound(0)));
  const under = (body: Pattern): Pattern => ({ kind: "lambda", name: "y", first: { kind: "wildcard" }, body });
  expect(matchPattern(under({ kind: "metavariable", number: 1 }), term)).toBeUndefined();
  expect(same(matchPattern(under({ kind: "secondOrder", number: 1, bound: [0] }), term)?.get(1), term)).toBe(true);
});

test("a second-order variable cannot keep a binder whose type mentions one that it drops", () => {
  const term = makeLambda("A", SET, makeLambda("x", makeBound(0), a));
  const under = (body: Pattern): Pattern => ({ kind: "lambda", name: "y", first: { kind: "wildcard" }, body });
  const keeping = (...bound: number[]): Pattern => under(under({ kind: "secondOrder", number: 1, bound }));
  expect(matchPattern(keeping(0), term)).toBeUndefined();
  expect(same(matchPattern(keeping(1), term)?.get(1), makeLambda("A", SET, a))).toBe(true);
});

test("subterms come outermost first, then from left to right, each with its context", () => {
  const matches = [
    ...matchSubterms(scope, patternOfTerm(call(g, makeMeta(1))), call(f, call(g, call(g, a)), call(g, b))),
  ];
  const values = [call(g, a), a, b];
  expect(matches.map(({ bindings }, index) => same(bindings.get(1), values[index]))).toEqual([true, true, true]);
  expect(same(matches[1].plug(b), call(f, call(g, b), call(g, b)))).toBe(true);
});

test("the search for subterms keeps its own stack", () => {
  let chain: Term = a;
  for (let depth = 0; depth < 100_000; depth++) chain = call(g, chain);
  const [found] = matchSubterms(scope, patternOfTerm(a), chain);
  expect(found.plug(a).hash).toBe(chain.hash);
});

test("a pattern tells its head and its variables", () => {
  const pattern = patternOfTerm(call(f, makeMeta(2), call(g, makeMeta(1), makeMeta(2))));
  expect(same(patternHead(pattern), f)).toBe(true);
  expect(patternVariables(pattern)).toEqual([2, 1]);
});
