import { expect, test } from "vitest";
import { Environment, equalTerms, inferType, isConvertible, readLibrary, replayDeclaration } from "../src/index.ts";
import { basics, verdict, type World } from "./support.ts";

const open = (world: World) => world.with(world.environment.openSection());
const close = (world: World) => world.with(world.environment.closeSection((name) => name).environment);

const inside = open(basics)
  .variable("A", "Set")
  .variable("unused", "nat")
  .variable("a", "A")
  .variable("single", "(list A)", "(cons A a (nil A))")
  .variable("oops", "False")
  .define("plain", "O")
  .define("twice", "(cons A a single)")
  .define("sealed", "(case False (eq nat O (S O)) oops)", "(eq nat O (S O))", true)
  .define("indirect", "sealed")
  .inductive("bag", "Set", { none: "bag", more: "(-> A bag bag)" })
  .define("first", "(fun b bag (case bag A b a (fun x A (fun r bag x))))");

test("each global is abstracted over the variables that it uses", () => {
  const { globals, variables } = inside.environment.closeSection((name) => `Outer.${name}`);
  expect(variables.map(({ name }) => name)).toEqual(["A", "unused", "a", "single", "oops"]);
  expect(globals.map(({ name, abstracted }) => [name, ...abstracted].join(" "))).toEqual([
    "Outer.plain",
    "Outer.twice A a",
    "Outer.sealed oops",
    "Outer.indirect oops",
    "Outer.bag A",
    "Outer.first A a",
  ]);
});

test.each([true, false])("what leaves a section is well typed outside (normalized: %s)", (normalizes) => {
  const outside = inside.with(inside.environment.closeSection((name) => name, undefined, normalizes).environment);
  for (const name of ["twice", "sealed", "indirect", "first"]) {
    const constant = outside.environment.constant(name);
    const type = inferType(outside.context, constant.proof() ?? constant.type);
    expect(isConvertible(outside.context, type, constant.type)).toBe(true);
  }
  expect(outside.convertible("(first nat O (more nat (S O) (none nat)))", "(S O)")).toBe(true);
  expect(outside.environment.constant("sealed").body).toBeUndefined();
  expect(outside.verdict("indirect", "(eq nat O (S O))")).toBe("type-mismatch");
  expect(outside.context.variables()).toEqual([]);
});

test("terms of the section are translated with their variables still named", () => {
  const discharge = inside.environment.closeSection((name) => name);
  expect(equalTerms(discharge.translate(inside.term("(first none)")), inside.term("(first A a (none A))"))).toBe(true);
});

test("an inner section leaves the outer variables alone", () => {
  const between = close(open(open(basics).variable("m", "nat")).variable("n", "nat").define("sum", "(plus m n)"));
  expect(between.environment.constant("sum").variables).toEqual(["m"]);
  expect(close(between).convertible("(sum (S O) O)", "(S O)")).toBe(true);
});

test("the constraints of a local definition outlive every section", () => {
  const world = basics.define("A", "Type").define("B", "Type");
  expect(close(close(open(open(world)).variable("step", "B", "A"))).verdict("B", "A")).toBe("universe-inconsistency");
});

test("a global cannot leave under a name that is taken, and a section must be open to be closed", () => {
  expect(verdict(() => inside.environment.closeSection(() => "plus"))).toBe("already-declared");
  expect(verdict(() => close(basics))).toBe("none-open");
});

test("the user of a global does not inherit its local definitions", () => {
  const outside = close(inside.define("user", "twice"));
  expect(outside.environment.constant("user").body).toEqual(outside.term("(fun A Set (fun a A (twice A a)))"));
});

test("a constant leaves nested sections as it would leave them one by one", () => {
  let world = open(basics)
    .variable("m", "nat")
    .define("first", "(S m)")
    .inductive("box", "Set", { put: "(-> (eq nat m m) box)" });
  world = open(world)
    .variable("b", "box")
    .variable("f", "(-> nat nat)", "(fun x nat (plus x first))")
    .define("pad", "O");
  world = open(world).variable("n", "nat").define("filler", "O");
  world = world.define("sum", "(case box nat b (fun e (eq nat m m) (f n)))").define("sealed", "sum", "nat", true);
  const reading = (each: World) => {
    for (const name of ["sum", "sealed"]) each.environment.constant(name).proof();
    return each;
  };
  const [late, early] = [close(close(close(world))), close(reading(close(reading(close(world)))))];
  for (const name of ["sum", "sealed"]) {
    const [one, other] = [late, early].map(({ environment }) => environment.constant(name));
    expect([one.type, one.proof()]).toEqual([other.type, other.proof()]);
    expect(isConvertible(late.context, inferType(late.context, one.proof()), one.type)).toBe(true);
  }
  expect(late.convertible("(sum O (put O (refl nat O)) (S O))", "(S (S O))")).toBe(true);
});

test("what a redex shares stays shared, under binders too", () => {
  const doubled = (seed: string) => `${"((fun x nat (plus x x)) ".repeat(60)}${seed}${")".repeat(60)}`;
  const world = open(basics)
    .variable("v", "nat")
    .define("k", "v")
    .define("big", `(fun y nat ${doubled("(plus y k)")})`);
  const { environment } = close(world);
  expect(environment.exportLibrary(undefined).length).toBeLessThan(1_000_000);
  expect(environment.constant("big").body.body.body.head.name).toBe("plus");
});

test("the end of a section polls while it reduces", () => {
  const twice = "(fun f (-> nat nat) (fun x nat (f (f x))))";
  const tower = `(${`(${twice} `.repeat(40)}S${")".repeat(40)} O)`;
  const { environment } = open(basics).define("k", "O").define("huge", tower);
  let polls = 0;
  const poll = () => {
    if (++polls === 20) throw new Error("stopped");
  };
  expect(() => environment.closeSection((name) => name, poll)).toThrow("stopped");
});

test("a singleton keeps its eliminations when the end of its section exposes its indices, and gains none", () => {
  const world = open(basics)
    .variable("Class", "Type", "(-> Set Prop)")
    .inductive("hidden", "Class", { h: "(hidden nat)" })
    .inductive("shown", "(-> Set Prop)", { s: "(shown nat)" })
    .inductive("informative", "Class", { i: "(-> nat (informative nat))" });
  const eliminations = ["hidden", "shown", "informative"].map(
    (name) => close(world).environment.inductive(name).eliminations,
  );
  expect(eliminations).toEqual([["Prop", "Set"], ["Prop"], ["Prop"]]);
});

test("a fixpoint is normalized only if it then passes the guard", () => {
  const dropping = (argument: string) =>
    `(fix (f 0 (-> nat nat) (fun n nat (case nat nat n O (fun p nat
      (second ((fun g (-> nat nat) (g ${argument})) f) O))))))`;
  const equation = `(eq (-> nat nat) ${dropping("n")} S)`;
  const section = open(basics)
    .define("k", "O")
    .define("onSmaller", dropping("p"))
    .define("onSame", dropping("n"))
    .define("inner", `(fun m nat (let same (fun x nat x) (-> nat nat) (S (${dropping("(same n)")} m))))`)
    .axiom("stated", equation)
    .inductive("holding", "Prop", { holds: `(-> ${equation} holding)` });
  const { environment } = close(section);
  const isChanged = (name: string) =>
    !equalTerms(environment.constant(name).body, section.environment.constant(name).body);
  expect(["onSmaller", "onSame", "inner"].map(isChanged)).toEqual([true, false, false]);
  const declarations = readLibrary(environment.exportLibrary(undefined)).declarations();
  const replay = () => declarations.reduce((known, next) => replayDeclaration(known, next), Environment.empty("Test"));
  expect(verdict(replay)).toBe("accepted");
});

test("a global also takes the variables that it is told to keep, with what those need", () => {
  const { type, body } = inside.environment.constant("plain");
  const abstractedWith = (keeps) => {
    const environment = inside.environment
      .addAxiom("assumed", type, undefined, keeps)
      .addDefinition({ name: "defined", body, keeps });
    const { globals } = environment.closeSection((name) => name);
    return globals.slice(-2).map(({ abstracted }) => abstracted.join(" "));
  };
  expect(abstractedWith(["a", "unused"])).toEqual(["A unused a", "A unused a"]);
  expect(abstractedWith(["no_such_variable"])).toEqual(["", ""]);
});

test("keeping fewer variables than a proof uses does not free it of the others", () => {
  const sealed = inside.environment.constant("sealed");
  const environment = inside.environment.addDefinition({ name: "again", body: sealed.proof(), keeps: [] });
  expect(environment.closeSection((name) => name).globals.at(-1).abstracted).toEqual(["oops"]);
});
