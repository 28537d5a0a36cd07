import { expect, test } from "vitest";
import { Environment, readLibrary } from "../src/index.ts";
import { verdict, World } from "./support.ts";

const V7 = { impredicativeSet: true, propInSet: false };
const PREDICATIVE = { impredicativeSet: false, propInSet: false };
const INCLUSIVE = { impredicativeSet: false, propInSet: true };

const worldOf = (logic) =>
  new World(Environment.empty("Test", logic)).inductive("True", "Prop", { I: "True" }).axiom("N", "Set");

test.each([
  ["(pi X Set X)", "Set", "accepted", "type-mismatch"],
  ["(pi P Prop N)", "Set", "accepted", "type-mismatch"],
  ["(-> N (pi X Type N))", "Set", "accepted", "type-mismatch"],
  ["(pi X Set X)", "Type", "accepted", "accepted"],
  ["(-> N True N)", "Set", "accepted", "accepted"],
  ["(pi X Type True)", "Prop", "accepted", "accepted"],
])("%s : %s, where Set is impredicative and where it is not", (term, type, ...verdicts) => {
  expect([V7, PREDICATIVE].map((logic) => worldOf(logic).verdict(term, type))).toEqual(verdicts);
});

test("a product that leaves a predicative Set lies as high as its domain", () => {
  const verdictIn = (logic) => worldOf(logic).define("U", "Type").verdict("(-> U N)", "U");
  expect([V7, PREDICATIVE].map(verdictIn)).toEqual(["accepted", "universe-inconsistency"]);
});

test("a type in a predicative Set holds nothing large", () => {
  const declaring = (logic, sort, field) =>
    verdict(() => worldOf(logic).inductive("box", sort, { put: `(-> ${field} box)` }));
  expect(declaring(V7, "Set", "Set")).toBe("accepted");
  expect(declaring(PREDICATIVE, "Set", "Set")).toBe("too-large");
  expect(declaring(PREDICATIVE, "Set", "(-> Prop N)")).toBe("too-large");
  expect(declaring(PREDICATIVE, "Set", "N")).toBe("accepted");
  expect(declaring(PREDICATIVE, "Prop", "Set")).toBe("accepted");
});

test("Prop is in Set only where the logic says so, and never the reverse", () => {
  expect([V7, INCLUSIVE].map((logic) => worldOf(logic).verdict("True", "Set"))).toEqual(["type-mismatch", "accepted"]);
  const world = worldOf(INCLUSIVE).axiom("F", "(-> Type Prop)");
  expect(world.verdict("N", "Prop")).toBe("type-mismatch");
  expect(world.verdict("(fun h (F Prop) h)", "(-> (F Prop) (F Set))")).toBe("type-mismatch");
});

test("a library is imported only under the logic that checked it, or that with an impredicative Set", () => {
  const libraryOf = (logic) => readLibrary(worldOf(logic).environment.exportLibrary(undefined));
  expect(libraryOf(PREDICATIVE).logic).toEqual(PREDICATIVE);
  for (const logic of [PREDICATIVE, V7])
    expect(Environment.empty("User", logic).importLibrary(libraryOf(PREDICATIVE)).findConstant("N")).toBeDefined();
  for (const basis of ["requires", "uses"]) {
    expect(() => Environment.empty("User", PREDICATIVE).importLibrary(libraryOf(V7), basis)).toThrow("other-logic");
    expect(() => Environment.empty("User", V7).importLibrary(libraryOf(INCLUSIVE), basis)).toThrow("other-logic");
  }
});
