import { describe, expect, it } from "vitest";
import { realsScript } from "./session.js";

describe("Rtrigo", () => {
  const { run, goals } = realsScript("Require Rbase. Require R_sqr. Require Rtrigo.");

  it("serves to derive the formula for a triple angle", () => {
    run("Lemma sin_3a : (x:R)``(sin (2*x+x)) == (sin x)*(4*(Rsqr (cos x))-1)``.");
    run("Intro; Rewrite sin_plus; Rewrite sin_2a; Rewrite cos_2a_cos; SqRing; Ring.");
    expect(goals()).toEqual([]);
    run("Qed.");
  });

  it("proves the addition formulas from two axioms on sine and cosine", () => {
    const assumed = run("Print Assumptions sin_minus.");
    expect(assumed).toMatch(/\bcos_minus\b/);
    expect(assumed).toMatch(/\bsin_PI2\b/);
    expect(assumed).not.toMatch(/\b(sin_plus|cos_plus|cos_0|sin_bound|classic)\b/);
  });
});
