import { describe, expect, it } from "vitest";
import { realsScript } from "./session.js";

describe("DiscrR", () => {
  const { run, goals } = realsScript("Require Rbase. Require DiscrR.");

  it("separates two small integers exactly when they differ", () => {
    for (const a of [-3, -1, 0, 1, 4]) {
      for (const b of [-3, -1, 0, 1, 4]) {
        run(`Goal \`\`${a} <> ${b}\`\`. DiscrR.`);
        expect(goals(), `${a} <> ${b}`).toHaveLength(a === b ? 1 : 0);
        run(a === b ? "Abort." : `Save differ_${a + 3}_${b + 3}.`);
      }
    }
  });

  it("computes with constants, and leaves a goal with a variable alone", () => {
    run("Lemma computed : ``2*3-7 <> 3*3``. DiscrR. Qed.");
    run("Goal (x:R)``x+1 <> x``. Intro; DiscrR.");
    expect(goals()).toEqual(["x : R |- ``x+1 <> x``"]);
  });
});

describe("SplitAbsolu and SplitRmult", () => {
  it("splits on an absolute value in a hypothesis", () => {
    const { goals } = realsScript(
      "Require SplitAbsolu. Goal (x:R)``(Rabsolu x) < 1``->``x < 1``. Intros; SplitAbsolu.",
    );
    expect(goals()).toEqual([
      "x : R, r : ``x < 0``, H : `` -x < 1`` |- ``x < 1``",
      "x : R, r : ``x >= 0``, H : ``x < 1`` |- ``x < 1``",
    ]);
  });

  it("gives a goal for each factor", () => {
    const { goals } = realsScript(
      "Require Rbase. Require SplitRmult. Goal (x:R)``x*(2*(x+1)) <> 0``. Intro; SplitRmult.",
    );
    expect(goals()).toEqual(["x : R |- ``x <> 0``", "x : R |- ``2 <> 0``", "x : R |- ``x+1 <> 0``"]);
  });
});

describe("Rcombine", () => {
  it("accepts the right sum of facts, and no other", () => {
    const { run, refusal } = realsScript("Require Rbase. Require Rcombine.");
    run("Lemma mean : (x,y:R)``x < y``->``x < (x+y)/2``. Intros x y less.");
    expect(refusal("From less.")).not.toBe("");
    run("Doubled; From less. Qed.");
  });

  it("does not reach the users of the modules that it serves", () => {
    const { refusal } = realsScript("Require R_sqr. Require Rbasic_fun.");
    expect(refusal("Check two_positive.")).toMatch(/not found/);
    expect(refusal("Check Rabsolu_is.")).toMatch(/not found/);
    expect(refusal("Goal ``0 < 2``. Positive.")).toMatch(/Positive/);
  });
});
