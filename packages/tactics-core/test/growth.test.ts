import { describe, expect, it } from "vitest";
import { script } from "../../../test-support/script.js";

const SIZE = 6000;

describe("large scripts", { timeout: 60_000 }, () => {
  it("saves a proof with thousands of assertions", () => {
    const assertions = "Assert True. Exact I. ".repeat(SIZE);
    expect(script(`Set Silent. Lemma l : True. ${assertions} Exact H${SIZE - 2}. Qed.`).run("Check l.")).toBe(
      "l : True",
    );
  });

  it("takes a statement with thousands of premises", () => {
    const session = script(`Set Silent. Lemma l : (A,B:Prop) B -> ${"A -> ".repeat(SIZE)} B. Intros. Assumption.`);
    expect(session.goals()).toEqual([]);
    expect(() => session.run("Qed.")).not.toThrow();
  });

  it("takes a definition with thousands of lets", () => {
    const lets = Array.from({ length: SIZE }, (_, at) => `[x${at + 1}:=(S x${at})]`).join("");
    expect(script(`Definition d := [x0:nat] ${lets} x${SIZE}.`).run("Check d.")).toBe("d : nat->nat");
  });
});

describe("short cuts", () => {
  it("gives a name again once it is cleared", () => {
    const session = script("Goal True->True->True->True->False->True. Do 4 Intro. Clear H1. Intro.");
    expect(session.goals()).toEqual(["H : True, H0 : True, H2 : True, H1 : False |- True"]);
  });

  it.each(["Intros", "Intros n m H", "Intros n; Intros m H"])(
    "puts the variables of %s into all that follows",
    (intros) => {
      const session = script(
        `Definition both := [a,b:nat](k:nat)k=a->k=b. Goal (n:nat)[m:=(S n)]n=m->(both m n). ${intros}.`,
      );
      expect(session.goals()).toEqual(["n : nat, m := (S n) : nat, H : n=m |- (both m n)"]);
      expect(() => session.run("Intros k E. Rewrite E. Symmetry. Exact H. Qed.")).not.toThrow();
    },
  );

  it("lets Auto see through local definitions and constants", () => {
    const start = "Parameter P : nat->nat->Prop. Axiom p : (n:nat) (P n (S O)). Hints Resolve p.";
    expect(script(`${start} Goal [one:=(S O)] (P O one). Intro one. Auto.`).goals()).toEqual([]);
    expect(script(`${start} Goal (P O (plus O (S O))). Auto.`).goals()).toEqual([]);
    expect(script(`${start} Goal (P O O). Auto.`).goals()).toHaveLength(1);
  });
});
