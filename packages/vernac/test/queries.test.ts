import { describe, expect, it } from "vitest";
import { script } from "../../../test-support/script.js";

const names = (answer: string): string[] => [...answer.matchAll(/(?:^| )(\w+): /g)].map(([, name]) => name);

describe("Print", () => {
  it("shows each kind of declaration", () => {
    const session = script("Axiom a : nat. Definition d := (S a). Section S. Variable v : bool. Local w := v.");
    expect(session.run("Print a.")).toBe("*** [ a : nat ]");
    expect(session.run("Print d.")).toBe("d = (S a) : nat");
    expect(session.run("Print v.")).toBe("*** [v : bool]");
    expect(session.run("Print w.")).toBe("*** [w := v : bool]");
    expect(session.run("Print true.")).toBe("Inductive bool : Set := true : bool | false : bool");
  });

  it("shows parameters, mutual blocks and implicit arguments", () => {
    const session = script(`Set Implicit Arguments.
      Inductive up [A:Set] : Set := u : A->(down A)->(up A) with down [A:Set] : Set := d : (down A).
      Definition both := [A,B:Set][a:A][b:B](a,b).`);
    expect(session.run("Print up.")).toBe(
      "Mutual Inductive down [A : Set] : Set := d : (down A) with up [A : Set] : Set := u : A->(down A)->(up A) For u: Position [1] is implicit",
    );
    expect(session.run("Print both.")).toContain("Positions [1; 2] are implicit");
  });

  it("shows a syntactic definition, a hypothesis and an opaque proof", () => {
    const session = script(
      "Syntactic Definition first := (fst ? ?). Lemma l : True. Exact I. Qed. Goal nat->True. Intro n.",
    );
    expect(session.run("Print first.")).toBe("Syntactic Definition first = (fst ? ?)");
    expect(session.run("Print n.")).toBe("*** [n : nat]");
    expect(session.run("Print Proof l.")).toBe("l = I : True");
    expect(script("Axiom a : True.").refusal("Print Proof a.")).toContain("no proof");
  });

  it("lists the file, its last objects, a section and the local context", () => {
    const session = script("Definition a := O. Section S. Variable v : nat. Definition b := v.");
    expect(session.run("Print All.")).toBe("a : nat >>>>>>> Section S *** [v : nat] b : nat");
    expect(session.run("Inspect 1.")).toBe("b : nat");
    expect(session.run("Print Section S.")).toBe(">>>>>>> Section S *** [v : nat] b : nat");
    expect(session.run("Print.")).toBe("*** [v : nat] b = v : nat");
    expect(session.refusal("Print Section T.")).toContain("The open sections are: S");
    expect(session.refusal("End S. Print Section S.")).toContain("No section is open");
  });
});

describe("Check and Eval", () => {
  it("work in the context of a goal", () => {
    const session = script("Goal (nat->True)/\\(bool->True). Split; Intro x.");
    expect(session.run("Check x.")).toBe("x : nat");
    expect(session.run("Check 2 x.")).toBe("x : bool");
    expect(session.run("Eval Simpl in (plus (S O) x).")).toBe("= (S x) : nat");
    expect(session.refusal("Eval 2 Simpl in (S x).")).toContain("bool");
  });

  it("respect Opaque and Transparent", () => {
    const session = script("Definition one := (S O). Opaque one.");
    expect(session.run("Eval Compute in one.")).toBe("= one : nat");
    expect(session.run("Transparent one. Eval Compute in one.")).toBe("= (S O) : nat");
    expect(session.refusal("Opaque nat.")).toContain("inductive type");
  });
});

describe("searching", () => {
  const theory = `Parameters f : nat->nat; R : nat->nat->Prop.
    Parameters diagonal : (n:nat)(R n n); step : (n:nat)(R n (f n)); left_f : (f O)=O; right_f : (n:nat)n=(f n).`;

  it("finds by head, by pattern and by side of an equation", () => {
    const session = script(theory);
    expect(names(session.run("Search R."))).toEqual(["diagonal", "step"]);
    expect(names(session.run("SearchPattern (R ?1 ?1)."))).toEqual(["diagonal"]);
    expect(names(session.run("SearchRewrite (f ?)."))).toEqual(["left_f", "right_f"]);
  });

  it("finds by mention, by part of a name, and by several of these", () => {
    const session = script(`${theory} Axiom back : (n:nat)(R (f n) n)->False.`);
    expect(names(session.run("SearchAbout f."))).toEqual(["step", "left_f", "right_f", "back"]);
    expect(names(session.run('SearchAbout "t_f".'))).toEqual(["left_f", "right_f"]);
    expect(names(session.run("SearchAbout [ R Top.f ]."))).toEqual(["step", "back"]);
    expect(names(session.run('SearchAbout [ f "left" ].'))).toEqual(["left_f"]);
    expect(session.run('SearchAbout "Top".')).toBe("");
    expect(session.refusal("SearchAbout [ f nowhere ].")).toContain("nowhere was not found");
  });

  it("finds types and hypotheses by SearchAbout, in the modules that are asked for", () => {
    const session = script("Inductive lean : nat->Prop := thin : (lean O). Goal (le O O)->True. Intro h.");
    expect(names(session.run('SearchAbout "le" inside Peano.'))).toEqual([
      "le",
      "le_n",
      "le_S",
      "le_ind",
      "nat_double_ind",
    ]);
    expect(names(session.run("SearchAbout le outside Peano."))).toEqual(["h"]);
    expect(names(session.run('SearchAbout [ nat "lean" ].'))).toEqual(["lean", "lean_ind", "lean_rec"]);
    expect(names(session.run("SearchPattern Prop."))).not.toContain("lean");
  });

  it("leaves SearchAbout free as a name", () => {
    expect(names(script("Axiom SearchAbout : Prop. Axiom a : SearchAbout.").run("SearchAbout SearchAbout."))).toEqual([
      "a",
    ]);
  });

  it("keeps to modules, or out of them", () => {
    const session = script("Axiom mine : (le O O).");
    expect(names(session.run("Search le inside Peano."))).toEqual(["le_n", "le_S"]);
    expect(names(session.run("Search le outside Peano."))).toEqual(["mine"]);
    expect(session.refusal("Search le inside Elsewhere.")).toContain("Elsewhere not found");
  });

  it("finds hypotheses", () => {
    expect(names(script("Goal (P:Prop)P->P. Intros P h.").run("Search P."))).toEqual(["h"]);
  });

  it("locates a name", () => {
    const session = script("Definition pred := O.");
    expect(session.run("Locate pred.")).toBe("Top.pred");
    expect(session.run("Locate Peano.pred.")).toBe("Coq.Init.Peano.pred");
    expect(session.refusal("Locate prd.")).toContain("pred");
  });
});
