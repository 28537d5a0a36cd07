import { describe, expect, test } from "vitest";
import { realsScript } from "./session.js";

describe("limits and sums", () => {
  test("limits of products follow from those of the factors", () => {
    const session = realsScript("Require Rlimit. Goal (D:R->Prop; a:R) (limit1_in [x:R]``x*x`` D ``a*a`` a).");
    session.run("Intros; Exact (limit_mul ? ? ? ? ? ? (lim_x D a) (lim_x D a)).");
    expect(session.goals()).toEqual([]);
  });

  test("a sum between two indices computes", () => {
    const session = realsScript("Require Rbase. Require Rsigma.");
    session.run("Goal (f:nat->R) (sigma_aux f O O (S O)) == (Rplus (f O) (f (S O))). Reflexivity.");
    expect(session.goals()).toEqual([]);
  });
});

describe("derivatives", () => {
  test("the chain rule gives the derivative of a composition", () => {
    const session = realsScript(`Require Reals.
      Goal (x:R) (derive_pt (comp sin cos) x) == (Rmult (cos (cos x)) (Ropp (sin x))).`);
    session.run("Intro x; Rewrite (deriv_composition cos sin x (diff_cos x) (diff_sin (cos x))).");
    session.run("Rewrite derive_pt_sin; Rewrite derive_pt_cos; Reflexivity.");
    expect(session.goals()).toEqual([]);
  });

  test("having a value of derive_pt does not make a function derivable", () => {
    const session = realsScript("Require Reals. Goal (f:R->R; x:R) (derivable_pt f x). Intros f x.");
    session.run("Apply derive_derivable with l:=(derive_pt f x); Try Reflexivity.");
    expect(session.goals()).toHaveLength(1);
    session.run("Exists (derive_pt f x); Apply derive_pt_def_1; Try Reflexivity.");
    expect(session.run("Show.")).toContain("(derivable_pt f x)");
  });

  test.each(["IAF", "positive_derivative", "derive_increasing_interv_ax", "deriv_sqrt", "diff_sin"])(
    "%s is proved from the definition of derive_pt",
    (name) => {
      const assumed = realsScript("Require Reals.").run(`Print Assumptions ${name}.`);
      expect(assumed).toContain("total_order_T");
      expect(assumed).not.toMatch(new RegExp(`\\b(${name}|fct_eq|prov) :`));
    },
  );

  test("the tools of the library's proofs are not exported", () => {
    const session = realsScript("Require Reals.");
    for (const name of ["near", "derivative", "slope"]) expect(() => session.run(`Check ${name}.`)).toThrow();
  });
});
