import { describe, expect, it } from "vitest";
import { realsScript } from "./session.js";

describe("the notation for reals", () => {
  const { run, refusal } = realsScript("Require Raxioms. Parameters x,y:R.");

  it("prints a sum of ones as a literal, if it leans to the right", () => {
    expect(run("Check (Rplus R1 (Rplus R1 R1)).")).toBe("``3`` : R");
    expect(run("Check (Rplus (Rplus R1 R1) R1).")).toBe("``2+1`` : R");
  });

  it("chains comparisons, and binds division more tightly than multiplication", () => {
    const meaning = "(Rlt R0 (Rmult x (Rdiv y (Rplus R1 R1))))/\\(Rle (Rmult x (Rdiv y (Rplus R1 R1))) R1)";
    expect(run(`Check ${meaning}.`)).toBe("``0 < x*y/2 <= 1`` : Prop");
    run(`Definition same : (${meaning})==\`\`0 < x*y/2 <= 1\`\` := (refl_eqT Prop ${meaning}).`);
  });

  it("refuses a natural number among reals", () => {
    expect(refusal("Check ``x+[O]``.")).toMatch(/has type nat/);
  });
});
