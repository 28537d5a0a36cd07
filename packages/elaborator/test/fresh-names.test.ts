import { expect, test } from "vitest";
import { freshName, freshNameFrom, nextSubscript, splitSubscript, withSubscript } from "../src/terms/fresh-names.ts";

test.each([
  ["x", "x0"],
  ["x0", "x1"],
  ["x9", "x10"],
  ["x09", "x10"],
  ["x007", "x008"],
  ["H1'", "H1'0"],
])("after %s comes %s", (name, next) => {
  expect(nextSubscript(name)).toBe(next);
});

test("a subscript leaves its leading zeros to the stem", () => {
  expect(splitSubscript("n")).toEqual({ stem: "n", subscript: undefined });
  expect(splitSubscript("n100")).toEqual({ stem: "n", subscript: 100 });
  expect(splitSubscript("n007")).toEqual({ stem: "n00", subscript: 7 });
  expect(splitSubscript("n00")).toEqual({ stem: "n0", subscript: 0 });
  expect(withSubscript("n", 2)).toBe("n2");
  expect(withSubscript("n1", 2)).toBe("n1_2");
});

test("a taken name starts again from the subscript 0, unless it is counted on from", () => {
  expect(freshName("H3", ["H"])).toBe("H3");
  expect(freshName("H3", ["H3", "H0"])).toBe("H1");
  expect(freshName("H", new Set(["H", "H0"]))).toBe("H1");
  expect(freshNameFrom("H3", (name) => name === "H3")).toBe("H4");
});
