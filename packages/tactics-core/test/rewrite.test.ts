import { definePlugin, exact } from "@bantam/sdk";
import { describe, expect, test } from "vitest";
import { script } from "../../../test-support/script.js";

const declarations = `
  Parameters f,g:nat->nat. Parameter R:nat->nat->Prop. Parameters a,b:nat.
  Axiom fg : (n:nat)(f n)=(g n).
  Axiom ab : a=b.
  Axiom small : (n,m:nat)(le n m)->(f n)=O.
`;
const start = (statement: string, tactics = "") => script(`${declarations} Goal ${statement}. ${tactics}`);

describe("goals left", () => {
  test.each([
    ["(R (f a) (f b))", "Rewrite fg.", ["|- (R (g a) (f b))"]],
    ["(R (f a) (f a))", "Rewrite -> fg.", ["|- (R (g a) (g a))"]],
    ["(R (g a) (g b))", "Rewrite <- fg with n:=b.", ["|- (R (g a) (f b))"]],
    ["(R (f a) a)", "Rewrite small with m:=b.", ["|- (R O a)", "|- (le a b)"]],
    ["(R (f a) a)", "Conditional Apply le_n Rewrite small with m:=a.", ["|- (R O a)"]],
    ["(R a a)->True->(R a a)", "Intros h t; Rewrite ab in h.", ["t : True, h : (R b b) |- (R a a)"]],
    ["((n:nat)(R (f n) (f b)))->True", "Intro h; Rewrite fg in h.", ["h : (n:nat)(R (f n) (g b)) |- True"]],
    ["(R (f a) a)->True", "Intro h; Conditional Auto Rewrite small with m:=a in h.", ["h : (R O a) |- True"]],
    ["(R a b)", "Replace a with O.", ["|- (R O b)", "|- O=a"]],
    ["a=O->(R a b)", "Intro e; Replace a with O.", ["e : a=O |- (R O b)"]],
    ["(R a b)", "CutRewrite -> a=O.", ["|- (R O b)", "|- a=O"]],
    ["(R a b)", "CutRewrite <- O=b.", ["|- (R a O)", "|- O=b"]],
    [
      "(R a b)->True->False",
      "Intros h t; CutRewrite <- O=b in h.",
      ["h : (R a O), t : True |- False", "h : (R a b), t : True |- O=b"],
    ],
  ])("%s: %s", (statement, tactics, goals) => {
    expect(start(statement, tactics).goals()).toEqual(goals);
  });
});

describe("refusals", () => {
  test.each([
    ["(R a a)", "Rewrite fg.", /no subterm \(f \?n\)/],
    ["(R a a)", "Rewrite <- ab.", /no subterm b/],
    ["(R a a)", "Rewrite le_n.", /does not end with an equation/],
    ["(R a a)->True", "Intro h; Rewrite fg in h.", /h has no subterm/],
    ["(R (f a) a)", "Conditional Idtac Rewrite small with m:=b.", /./],
    ["(R a a)", "Replace a with true.", /a of type nat with true of type bool/],
    ["(R a a)", "CutRewrite -> (R a a).", /not an equation/],
    ["nat==bool->nat", "Intro e; Rewrite e.", /eqT_rec_r/],
  ])("%s: %s", (statement, tactics, message) => {
    expect(start(statement).refusal(tactics)).toMatch(message);
  });
});

test("rewriting works in every sort and with every equality", () => {
  const session = script(`
    Lemma in_set : (F:nat->Set; a,b:nat)a=b->(F b)->(F a). Intros F a b e x; Rewrite e; Exact x. Qed.
    Lemma in_type : (F:nat->Type; a,b:nat)a=b->(F b)->(F a). Intros F a b e x; Rewrite e; Exact x. Qed.
    Lemma cut_in_type : (F:nat->Type; a,b:nat)a=b->(F b)->(F a). Intros F a b e x; CutRewrite -> a=b; Assumption. Qed.
    Lemma on_types : (A,B:Prop)A==B->B->A. Intros A B e x; Rewrite e; Exact x. Qed.
    Lemma as_type : (A,B:Type)A===B->B->A. Intros A B e x; Dependent Rewrite -> e; Exact x.`);
  expect(session.run("Qed.")).toContain("as_type is defined");
});

test("a plugin is handed the lemmas that end in another relation", () => {
  const plugin = definePlugin({
    name: "relations",
    apply: ({ hooks }) =>
      hooks.tactics.tap("relations", (tactics) =>
        tactics.add({ name: "Setoid_rewriteRL", run: (args) => exact(args.term(0)) }),
      ),
  });
  expect(script("Goal (le O O). Rewrite <- (le_n O).", { plugins: [plugin] }).goals()).toEqual([]);
});

describe("AutoRewrite", () => {
  test("uses every base until nothing changes", () => {
    const hints = "Hint Rewrite [ fg ] in names. Hint Rewrite <- [ ab ] in values.";
    const session = script(`${declarations} ${hints} Goal (R (f (f b)) b). AutoRewrite [ names values ].`);
    expect(session.goals()).toEqual(["|- (R (g (g a)) a)"]);
    expect(session.refusal("AutoRewrite [ nmes ].")).toMatch(/no rewriting base nmes.*names/);
  });

  test("applies a conditional rule only with a tactic for its premises", () => {
    const hints = "Hint Rewrite [ (small a b) ] in bare. Hint Rewrite [ (small a b) ] in lax using Idtac.";
    const session = script(`${declarations} ${hints} Goal (R (f a) a). AutoRewrite [ bare ].`);
    expect(session.goals()).toEqual(["|- (R (f a) a)"]);
    session.run("AutoRewrite [ lax ].");
    expect(session.goals()).toEqual(["|- (R O a)", "|- (le a b)"]);
  });

  test("forgets the rules of a section", () => {
    const session = script(`${declarations} Section s. Hint Rewrite [ fg ] in local. End s. Goal True.`);
    expect(session.refusal("AutoRewrite [ local ].")).toMatch(/no rewriting base/);
  });
});
