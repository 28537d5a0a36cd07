import { parseEntry, showTree } from "@bantam/sdk";
import { describe, expect, it } from "vitest";
import { script } from "../../../test-support/script.js";

function reprint(tactic: string, setting = ""): string {
  const { state } = script(setting).session;
  return showTree(state, parseEntry(state, "tactic:tactic", tactic), "tactic").replace(/\s+/g, " ");
}

const SIMPLE_TACTICS = `
  Intro | Intro x after y | Intro after y | Intros until 2 | Intros until h | Clear a b | ClearBody a | Move a after b
  Assert h : A->B | Assert h := (f x) | Assert True | LetTac x := O in 1 2 h 3 Goal | Generalize a (f b)
  Generalize Dependent a | Apply h | Apply h with x:=O 2:=k | EApply (f a) with b c | LApply h | Specialize 2 h with a
  Exact [x:nat]x | Refine (f ? O) | Simpl in h (Type of k) | Compute | Cbv Beta Delta -[f A.g] | Lazy Delta [f] Iota
  Unfold 1 3 f g in h | Fold a b | Pattern 2 a b | Change A in h | Left | Split with O | Constructor 2 with a
  Elim h with a using p with b | Case h | Induction 1 | NewInduction (f x) | Double Induction 1 2
  Decompose [and or] h | Decompose Sum h | Fix 1 | Fix f 1 with g 2 : A | Cofix f with g : A
  Trivial with * | Auto 3 with a b | Auto 2 Decomp 3 | EAuto 1 2 with * | Prolog [a b] 3 | SuperAuto 3 Adding [a] Destructing
  AutoRewrite [a b] using Auto | Rewrite <- h with a in k | Conditional (Simpl; Auto) Rewrite h | CutRewrite -> a=b in h
  Dependent Rewrite <- h | Replace a with b | Discriminate h | Injection 1 | Simplify_eq | Decide Equality a b | Compare a b
  Inversion_clear h in a b | Simple Inversion h | Dependent Inversion h with P | Inversion h using l in k | Tauto`
  .trim()
  .split(/\s*[|\n]\s*/);

const COMPOUND_TACTICS = [
  "Intros a [b | c d] (e, _)",
  "Split; [ Auto | Intro; Auto ]; Idtac",
  "Split; (Split; [ Auto | Fail 2 ])",
  "Try (Intro; Auto)",
  "(Try Intro) Orelse Auto",
  "Repeat Intro Orelse Split",
  "Do 2 Intro; Progress Simpl",
  "First [ Auto | Solve [ Trivial ] ]",
  "(Info Auto); Trivial",
  "Abstract (Intro; Auto) using l",
  "t x '(S O) ?1 (Intro) 3 ()",
  "Let x = 'O And y = (Auto) In t x",
  "Fun x () -> Exact x",
  "Rec f x -> f x In f 'O",
  "Match x With | [ (S ?1) ] -> '(f ?1) | _ -> Fail",
  "Match Context With | [ h : ?1; _ : c [O] |- ?1 ] -> Exact h | [ |- [O] ] -> (Let x = y In Idtac) | _ -> Idtac",
];

describe("printing tactics", () => {
  const { state } = script().session;

  it.each([...SIMPLE_TACTICS, ...COMPOUND_TACTICS])("prints %s as it was written", (tactic) => {
    const printed = showTree(state, parseEntry(state, "tactic:tactic", tactic), "tactic");
    expect(printed.replace(/\s+/g, " ")).toBe(tactic);
  });

  it("prefers a user's rule", () => {
    const rule = 'Syntax tactic level 0: mine [<<(Generalize ($LIST $l))>>] -> ["Forget " (LISTCOMA ($LIST $l))].';
    expect(reprint("Generalize a b", rule)).toBe("Forget a, b");
  });
});
