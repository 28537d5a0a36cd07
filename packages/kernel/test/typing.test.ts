import { describe, expect, test } from "vitest";
import { checkTerm, inferType, makeLambda, type Term } from "../src/index.ts";
import { basics, verdict } from "./support.ts";

describe("typing rules", () => {
  test.each([
    ["(pi X Set (-> X X))", "Set", "accepted"],
    ["(pi X Type (-> X True))", "Prop", "accepted"],
    ["(pi X Type (-> X X))", "Set", "type-mismatch"],
    ["True", "Set", "type-mismatch"],
    ["Set", "Set", "type-mismatch"],
    ["(let x O nat (: (refl nat O) (eq nat x O)))", "(eq nat O O)", "accepted"],
    ["(fun x nat (: (refl nat O) (eq nat x O)))", undefined, "type-mismatch"],
    ["(let x true nat O)", undefined, "type-mismatch"],
    ["(S true)", undefined, "argument-mismatch"],
    ["(S O O)", undefined, "not-a-function"],
    ["((fun X Set (fun x X x)) (-> nat nat) S O)", "nat", "accepted"],
    ["(fun x O x)", undefined, "not-a-type"],
    ["nowhere", undefined, "unbound-global"],
    ["?1", undefined, "hole"],
    ["(case nat nat O O)", undefined, "case-branch-count"],
    ["(case nat nat O O O)", undefined, "case-branch"],
    ["(case bool nat O O S)", undefined, "case-wrong-inductive"],
    ["(case nat nat S O S)", undefined, "case-not-inductive"],
    ["(case nat (fun b bool nat) O O S)", undefined, "case-predicate"],
    ["(fun n nat (fun e (eq nat O n) (case eq (fun k nat (eq nat k O)) e (refl nat O))))", undefined, "accepted"],
    ["(fun n nat (fun e (eq nat O n) (case eq nat e O)))", undefined, "case-predicate"],
    ["(fix (f 0 (-> nat bool) (fun n nat n)))", undefined, "recursive-body"],
  ])("%s : %s is %s", (body, type, expected) => expect(basics.verdict(body, type)).toBe(expected));

  test("a name is declared once", () => {
    expect(verdict(() => basics.define("plus", "O"))).toBe("already-declared");
    expect(verdict(() => basics.inductive("t", "Set", { plus: "t" }))).toBe("already-declared");
  });

  test("holes are typed by the caller", () => {
    expect(inferType(basics.context, basics.term("(S ?1)"), () => basics.term("nat"))).toEqual(basics.term("nat"));
  });

  test("a declaration does not rely on the summaries that it is given", () => {
    const family = basics.term("(eq nat x O)", ["x"]);
    const stale: Term = { ...family, range: 0 };
    const { type } = basics.environment
      .addDefinition({ name: "c", body: makeLambda("x", basics.term("nat"), makeLambda("h", stale, basics.term("O"))) })
      .constant("c");
    expect(type.kind === "product" && type.body.range).toBe(1);
  });
});

describe("universes", () => {
  const world = basics.define("A", "Type").define("B", "Type").define("C", "Type");

  test("no universe holds itself", () => {
    expect(world.verdict("A", "A")).toBe("universe-inconsistency");
    expect(world.verdict("(pi X A X)", "A")).toBe("universe-inconsistency");
    expect(world.verdict("(pi X Set Prop)", "A")).toBe("accepted");
  });

  test("a cycle is refused only if it has a strict step", () => {
    const included = world.define("ab", "(fun X A X)", "(-> A B)");
    expect(included.verdict("(fun X B X)", "(-> B A)")).toBe("accepted");
    expect(included.define("bc", "B", "C").verdict("(fun X C X)", "(-> C A)")).toBe("universe-inconsistency");
  });

  test("terms that differ only in their levels are not the same", () => {
    const ordered = world.define("ab", "A", "B").axiom("P", "(-> Type Prop)");
    expect(ordered.verdict("(fun h (P A) h)", "(-> (P A) (P B))")).toBe("universe-inconsistency");
  });

  test("arguments that were tried in vain leave no constraint", () => {
    const ordered = world.define("ab", "A", "B").define("K", "(fun X Type (fun n nat nat))");
    expect(ordered.verdict("(fun h (K A O) h)", "(-> (K A O) (K B (S O)))")).toBe("accepted");
  });

  test("the identity does not apply to itself", () => {
    const identity = world.define("id", "(fun X Type (fun x X x))");
    const term = identity.term("(id (pi X Type (-> X X)) id)");
    expect(verdict(() => checkTerm(identity.context, term))).toBe("universe-inconsistency");
    expect(verdict(() => inferType(identity.context, term))).toBe("accepted");
  });

  test("the type of a local definition is constrained too", () => {
    const ordered = world.define("ba", "A", "B");
    expect(ordered.define("K", "(fun X A nat)").verdict("(let x O (K B) x)")).toBe("universe-inconsistency");
  });

  test("an inductive type lies above what it holds", () => {
    expect(verdict(() => world.inductive("box", "A", { put: "(-> A box)" }))).toBe("universe-inconsistency");
    expect(verdict(() => world.inductive("box", "A", { put: "(-> X (box X))" }, { X: "A" }))).toBe("accepted");
  });
});
