import { apply, equalTerms, makeBound, makeLambda, makeMeta, makeVariable, type Term } from "@bantam/kernel";
import { expect, test } from "vitest";
import { abstractTerm, abstractTermInVariable, freeIndices, metasOf, replaceTerm } from "../src/terms/occurrences.ts";

const [f, a, b] = ["f", "a", "b"].map(makeVariable);
const hole = makeBound(0);
const call = (...args: Term[]) => apply(f, args);
const expectTerm = (actual: Term | undefined, expected: Term) =>
  expect(actual && equalTerms(actual, expected)).toBe(true);

test("occurrences are numbered from the left, and negative numbers exclude", () => {
  const term = call(a, call(a), a);
  expectTerm(abstractTerm(a, term), call(hole, call(hole), hole));
  expectTerm(abstractTerm(a, term, [2]), call(a, call(hole), a));
  expectTerm(abstractTerm(a, term, [-2]), call(hole, call(a), hole));
  expect(() => abstractTerm(a, term, [4])).toThrow("occurs 3 times");
  expect(() => abstractTerm(a, term, [1, -2])).toThrow("all positive");
});

test("a term with loose indices is recognised under binders", () => {
  const term = makeLambda("x", b, call(makeBound(1), makeBound(0), makeBound(2)));
  expectTerm(abstractTerm(makeBound(0), term), makeLambda("x", b, call(makeBound(1), makeBound(0), makeBound(3))));
  expect([...freeIndices(term)]).toEqual([0, 1]);
});

test("an application occurs at the start of a longer one", () => {
  expectTerm(replaceTerm(call(a), b, call(a, a)), apply(b, [a]));
});

test("the value of a local definition is numbered before its type", () => {
  const { value, type } = abstractTermInVariable(a, { name: "x", value: call(a), type: call(a) }, [2]);
  expectTerm(value, call(a));
  expectTerm(type, call(hole));
});

test("metas are listed once each, from the left", () => {
  expect(metasOf(call(makeMeta(7), call(makeMeta(3), makeMeta(7))))).toEqual([7, 3]);
});
