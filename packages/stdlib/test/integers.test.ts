import { describe, expect, it } from "vitest";
import { script } from "../../../test-support/script.js";

describe("ZArith", () => {
  const { run, refusal } = script("Require ZArith.");
  const value = (term: string): string => run(`Eval Compute in ${term}.`);

  it("computes as JavaScript's big integers do, for every pair of signs", () => {
    const samples = [0n, 1n, -1n, 6n, -7n, 2n ** 70n + 5n, -(3n ** 40n)];
    for (const x of samples) {
      for (const y of samples) {
        expect(value(`\`(${x})*(${y})+(${x})-(${y})\``)).toBe(`= \`${x * y + x - y}\` : Z`);
        expect(value(`(Zle_bool \`${x}\` \`${y}\`)`)).toBe(`= ${x <= y} : bool`);
      }
    }
  });

  it("halves towards zero, and iterates", () => {
    expect(value("(Zdiv2 `-7`)")).toBe("= `-3` : Z");
    expect(value("(iter `10` Z [x:Z]`2*x` `1`)")).toBe("= `1024` : Z");
  });

  it("proves monotonicity with its hints, and no falsehood", () => {
    run("Lemma grows : (x,y,z:Z) `x <= y` -> `0 <= z` -> `x*z+1 <= y*z+1`. Auto with zarith. Qed.");
    expect(run("Check (grows `1` `2` `3`).")).toContain("`1*3+1 <= 2*3+1`");
    expect(refusal("Goal (x:Z) `x+1 <= x`. Solve [Auto with zarith].")).not.toBe("");
    run("Abort.");
  });

  it("splits a comparison into its three outcomes", () => {
    const session = script("Require ZArith. Goal (x,y:Z) False. Intros; ElimCompare x y.");
    expect(session.goals()).toEqual(
      ["EGAL", "INFERIEUR", "SUPERIEUR"].map((outcome) => `x : Z, y : Z |- (Zcompare x y)=${outcome}->False`),
    );
  });

  it("reasons by induction on the non-negative integers", () => {
    const session = script(
      "Require ZArith. Goal (x:Z) `0 <= x` -> `x <= x*x`. Intros; Pattern x; Apply natlike_ind; Trivial.",
    );
    expect(session.goals().at(-1)).toContain("`x0 <= x0*x0`->`(Zs x0) <= (Zs x0)*(Zs x0)`");
  });

  it("keeps its helper lemmas to itself", () => {
    expect(refusal("Check trichotomy.")).toContain("not found");
  });
});
