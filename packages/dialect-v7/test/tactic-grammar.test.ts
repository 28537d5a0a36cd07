import { parseEntry, parseSentence, showRawTree, type Tree } from "@bantam/sdk";
import { describe, expect, it } from "vitest";
import { script } from "../../../test-support/script.js";

const { session, refusal } = script();

/** A tree on one line, with each term that is a name shortened to `<x>`. */
const show = (tree: Tree | undefined): string | undefined =>
  tree &&
  showRawTree(tree)
    .replace(/\s+/g, " ")
    .replace(/\((?:COMMAND|CONSTR) \(QUALID (\w+)\)\)/g, "<$1>");

describe("the grammar of tactics", () => {
  it.each([
    ["Intro after h", "(IntroMove h)"],
    ["Intros until 2", "(IntrosUntil 2)"],
    [
      "Intros _ [|a]",
      "(Intros (INTROPATTERN (LISTPATTERN (WILDCAR) (DISJPATTERN (LISTPATTERN) (LISTPATTERN (IDENTIFIER a))))))",
    ],
    ["Apply l with x:=a 2:=b", "(Apply <l> (BINDINGS (BINDING x <a>) (BINDING 2 <b>)))"],
    ["Elim n with a using p", "(Elim <n> (BINDINGS (BINDING <a>)) <p> (BINDINGS))"],
    ["Exists a b", "(Split (BINDINGS (BINDING <a>) (BINDING <b>)))"],
    ["Assert h : P", "(TrueCut <P> h)"],
    ["Assert P", "(TrueCut <P>)"],
    ["LetTac x := a in 1 h Goal", "(LetTac x <a> (LETPATTERNS (HYPPATTERN h 1) (CCLPATTERN)))"],
    ["Unfold -1 f in (Type of h)", "(Reduce (REDEXP (Unfold (UNFOLD (QUALIDARG f) -1))) (CLAUSE (INHYPTYPE h)))"],
    ["NewDestruct n", "(NewDestruct n)"],
    ["Fix f 1 with g 2 : P", "(Fix f 1 (FIXEXP g 2 <P>))"],
    ["Auto 3 with *", '(Auto 3 "*")'],
    ["EAuto 2 with a b", "(EAuto 2 a b)"],
    ["Abstract Auto using l", "(ABSTRACT l (TACTIC (Auto)))"],
    ["Conditional Auto Rewrite <- e in h", "(CondRewriteRLin (TACTIC (Auto)) h <e> (BINDINGS))"],
    ["Dependent Inversion_clear h with p", '(DInvWith "InversionClear" h <p>)'],
    ["Inversion h using l in k", "(UseInversionLemmaIn h <l> k)"],
    ["Rename a into b", "(Rename a b)"],
    ["Rename a b", "(APP Rename a b)"],
    ["Double x", "(APP Double x)"],
  ])("reads %s", (text, tree) => {
    expect(show(parseEntry(session.state, "tactic:tactic", text))).toBe(tree);
  });

  it.each([
    ["Hint h : a := Extern 1 P Auto.", "(HintExtern h (VERNACARGLIST a) 1 <P> (TACTIC (Auto)))"],
    ["Hints Resolve l : a.", "(HintsResolve (VERNACARGLIST a) (QUALIDARG l))"],
    ["Hint Rewrite <- [e] in b.", '(HintRewrite "RL" (CONSTRLIST <e>) b)'],
    ["Print Hint.", "(PrintHintGoal)"],
    ["Derive Inversion l h.", "(MakeSemiInversionLemmaFromHyp 1 l h)"],
  ])("reads %s", (text, tree) => {
    expect(show(parseSentence(session.state, text, 0)?.tree)).toBe(tree);
  });

  it("says what a tactic lacks", () => {
    expect(refusal("Apply.")).toContain("Expected a term");
    expect(refusal("Replace a by b.")).toContain('Expected "with"');
  });
});
