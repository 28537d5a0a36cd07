import { expect, test } from "vitest";
import { apply, Environment, isConvertible, makeFix, readLibrary, SET, spine } from "../src/index.ts";
import { basics, numeral, verdict } from "./support.ts";

/** The paths to the objects that can be written to, among all that fields, getters and `proof()` lead to. */
function writable(value, path = "", seen = new Set()) {
  if (typeof value !== "object" || value === null || seen.has(value)) return [];
  seen.add(value);
  const parts = { ...value, type: value.type, body: value.body, proof: value.proof?.() };
  const inner = Object.entries(parts).flatMap(([key, part]) => writable(part, `${path}.${key}`, seen));
  return Object.isFrozen(value) ? inner : [path, ...inner];
}

const inside = basics
  .with(basics.environment.openSection())
  .variable("A", "Type")
  .variable("zero", "nat", "(plus O O)")
  .define("sealed", "(fun a A (: (S zero) nat))", "(-> A nat)", true)
  .define("inferred", "(fun a A Set)")
  .inductive("tree", "Type", { leaf: "(-> A tree)", node: "(-> (-> nat tree) tree)" });

const handedOut = (environment) => [
  ...["plus", "sealed", "inferred"].map((name) => environment.constant(name)),
  ...["list", "eq", "tree"].map((name) => environment.inductive(name)),
  environment.sectionVariables(),
  environment.hypotheses.find("zero"),
  environment.logic,
];

test("nothing that an environment hands out can be written to", () => {
  const outside = inside.environment.closeSection((name) => name).environment;
  const imported = Environment.empty("User").importLibrary(readLibrary(outside.exportLibrary(undefined)));
  for (const environment of [inside.environment, outside, imported]) {
    expect(writable(Object.freeze(handedOut(environment)))).toEqual([]);
    expect(Object.isFrozen(environment)).toBe(true);
    expect([environment.hypotheses, environment.levels()].flatMap(Object.keys)).toEqual([]);
  }
  expect(writable(Object.freeze([SET, spine(SET).args]))).toEqual([]);
});

test("a constructor cannot be taken away", () => {
  expect(() => basics.environment.inductive("True").constructors.pop()).toThrow(TypeError);
  expect(basics.verdict("(case True False I)", "False")).toBe("case-branch-count");
});

test("what was given to the kernel stays the caller's to change", () => {
  const { functions } = basics.environment.constant("plus").body;
  const decreasing = [0];
  const args = [numeral(1), numeral(1)];
  const body = apply(makeFix(functions, decreasing, 0), args);
  const world = basics.with(basics.environment.addDefinition({ name: "sum", body }));
  decreasing[0] = 5;
  args[1] = numeral(0);
  expect(world.convertible("sum", "(S (S O))")).toBe(true);
});

test("an empty list of branches is copied too", () => {
  const body = basics.term("(fun h False (case False True h))");
  const world = basics.with(basics.environment.addDefinition({ name: "absurd", body }));
  body.body.branches.push(numeral(0));
  expect(world.environment.constant("absurd").body.body.branches).toEqual([]);
});

test("the end of a section gives nothing that its constants rest on", () => {
  const { environment, globals, variables } = inside.environment.closeSection((name) => name);
  variables.length = 0;
  expect(() => globals[0].abstracted.pop()).toThrow(TypeError);
  globals.length = 0;
  expect(basics.with(environment).verdict("(sealed nat O)", "nat")).toBe("accepted");
});

test("a library does not read its caller's bytes or lists again", () => {
  const types = basics.define("A", "Type").define("B", "Type").define("step", "A", "B");
  const bytes = types.environment.exportLibrary(undefined);
  const library = readLibrary(bytes);
  bytes.fill(0);
  for (const constraint of library.constraints()) constraint.strict = false;
  expect(() => library.requires.push({})).toThrow(TypeError);
  const user = basics.with(Environment.empty("User").importLibrary(library));
  expect(user.verdict("B", "A")).toBe("universe-inconsistency");
});

test("a long conversion is remembered for the terms as they were", () => {
  const world = basics.with(basics.environment.addDefinition({ name: "n", body: numeral(150) }));
  const args = [world.term("n"), world.term("(plus n O)")];
  const [left, right] = [world.term("(mult n n)"), apply(world.term("mult"), args)];
  expect(isConvertible(world.context, left, right)).toBe(true);
  args[1] = world.term("O");
  const wrong = world.term("(mult n O)");
  right.hash = wrong.hash;
  expect(verdict(() => world.define("bad", "(refl nat (mult n n))", "(eq nat (mult n n) (mult n O))"))).toBe(
    "type-mismatch",
  );
});
