import { describe, expect, it } from "vitest";
import { script } from "../../../test-support/script.js";

const declarations = `Parameter P:nat->Prop. Parameter R:nat->nat->Prop.
  Axiom zero:(P O). Axiom next:(n:nat)(P n)->(P (S n)).
  Axiom flip:(a,b:nat)(R a b)->(R b a). Axiom join:(a,b,c:nat)(R a b)->(R b c)->(R a c).`;
const solves = (source: string): boolean => script(`${declarations} ${source}`).goals().length === 0;
const refusal = (source: string, sentence: string): string => script(`${declarations} ${source}`).refusal(sentence);

describe("Auto", () => {
  it("spends one level on each hint and none on introductions", () => {
    const start = "Hints Resolve zero next : base. Goal True->True->(P (S (S O))).";
    expect(solves(`${start} Auto 2 with base.`)).toBe(false);
    expect(solves(`${start} Auto 3 with base.`)).toBe(true);
  });

  it("leaves the goal untouched when it fails", () => {
    expect(script(`${declarations} Goal True->(P O). Auto.`).goals()).toEqual(["|- True->(P O)"]);
  });

  it.each([
    ["Definition F := [n:nat](P O).", "(F (S O))", "(F O)"],
    ["Definition F := [a,b:nat](R b a).", "(F O (S O))", "(R (S O) O)"],
    ["Definition F := (R O).", "(F (S O))", "(R O (S O))"],
    ["Definition F := [A:Prop]A.", "(F (P O))", "(P O)"],
    ["Definition F := [A:Prop]~A.", "(F (P O))", "(P O)->False"],
    ["Definition F := [n:nat]Cases n of O => True | _ => (P n) end.", "(F (S O))", "(P (S O))"],
    ["Section s. Local F := (P O).", "F", "(P O)"],
  ])("finds an assumption through %s", (definition, first, second) => {
    for (const [known, wanted] of [
      [first, second],
      [second, first],
    ]) {
      expect(solves(`${definition} Goal (${known})->(${wanted}). Intro h. Assumption.`)).toBe(true);
    }
  });

  it("sees a hypothesis as it now is, after an earlier search saw it otherwise", () => {
    const start = "Goal (a,b:nat)a=b->(True->(P a))->(P b). Intros a b e h. Auto.";
    expect(solves(start)).toBe(false);
    expect(solves(`${start} Rewrite e in h. Auto.`)).toBe(true);
  });

  it("leaves v62 out of the star", () => {
    expect(solves("Hints Resolve zero : v62. Goal (P O). Auto with *.")).toBe(false);
    expect(solves("Hints Resolve zero : other. Goal (P O). Auto with *.")).toBe(true);
  });

  it("follows an immediate hint by Trivial alone", () => {
    const start = "Hints Immediate next. Hints Resolve zero.";
    expect(solves(`${start} Goal (P (S O)). Auto.`)).toBe(true);
    expect(solves(`${start} Goal (P (S (S O))). Auto.`)).toBe(false);
  });

  it("gives the subterms of a pattern to an external hint", () => {
    const hint = "Hint cases := Extern 1 ?1=true\\/?1=false Case ?1.";
    expect(solves(`${hint} Goal (b:bool)b=true\\/b=false. Auto.`)).toBe(true);
    expect(refusal("", "Hint bad := Extern 1 (P ?1) Case ?2.")).toMatch(/\?2 is not bound/);
  });

  it("lists the databases when one is unknown", () => {
    expect(refusal("Goal (P O).", "Auto with nowhere.")).toMatch(/nowhere.*core/);
  });

  it("runs destructors", () => {
    const hint = "HintDestruct Discardable Hypothesis d (and ? ?) 1 [(Induction $0)].";
    expect(solves(`${hint} Goal (P O)/\\True->(P O). AutoTDB.`)).toBe(true);
    expect(solves("Goal (P O)/\\True->(P (S O)). SuperAuto Adding [next] Destructing.")).toBe(true);
  });
});

describe("EAuto and Prolog", () => {
  const chain = "Goal (R O (S O))->(R (S O) (S (S O)))->(R O (S (S O))).";

  it("finds the middle term that Auto cannot", () => {
    expect(solves(`Hints Resolve join. ${chain} Auto.`)).toBe(false);
    expect(solves(`Hints Resolve join. ${chain} EAuto.`)).toBe(true);
    expect(solves(`Hints Resolve join. ${chain} EAuto 0 3.`)).toBe(true);
    expect(solves(`${chain} Prolog [join] 4.`)).toBe(true);
  });

  it("goes back on a witness that a later goal rejects", () => {
    expect(solves("Goal (P O)->(P (S O))->(R O O)->(EX n:nat | (P n)/\\(R n n)). EAuto.")).toBe(true);
  });

  it("says that Prolog failed", () => {
    expect(refusal("Goal (P O).", "Prolog [next] 3.")).toMatch(/Prolog failed/);
  });
});

describe("Print Hint", () => {
  it("shows each hint with its cost", () => {
    const printed = script(`${declarations} Hints Resolve zero next : base.`).run("Print HintDb base.");
    expect(printed).toBe("For P -> Exact zero(0) Apply next(1)");
  });
});
