import { describe, expect, test } from "vitest";
import { script } from "../../../test-support/script.js";

const SETTING = `
  Inductive row : nat->Set := empty : (row O) | put : (n:nat)bool->(row n)->(row (S n)).
  Inductive spaced : Set := space : (n:nat)[m:=(S n)]bool->spaced.`;

const squeeze = (text: string): string => text.replaceAll(" ", "");

describe("compilation", () => {
  test.each([
    [
      "[n:nat]Cases n of (S (S k)) => k | other => other end",
      "[n:nat]Cases n of O => n | (S n0) => Cases n0 of O => n | (S k) => k end end : nat->nat",
    ],
    [
      "[n,m:nat]Cases n m of _ O => n | _ (S k) => k end",
      "[n,m:nat]Cases m of O => n | (S k) => k end : nat->nat->nat",
    ],
    ["[n]Cases n of O => O | ((S _) as w) => w end", "[n:nat]Cases n of O => O | (S _) => n end : nat->nat"],
    ["[f:nat->nat]Cases f of g => (g O) end", "[f:(nat->nat)](f O) : (nat->nat)->nat"],
  ])("%s", (term, answer) => {
    expect(squeeze(script().run(`Check ${term}.`))).toBe(squeeze(answer));
  });

  test("the first clause that matches wins", () => {
    const session = script(
      "Definition pick := [a,b:bool]Cases a b of true _ => O | _ true => (S O) | _ _ => (S (S O)) end.",
    );
    expect(session.run("Eval Compute in ((pick true true),(pick false true)).")).toBe("= (O,(S O)) : nat*nat");
  });

  test("local definitions of a constructor are matched all or none", () => {
    const session = script(SETTING);
    expect(session.run("Eval Compute in Cases (space O true) of (space _ b) => b end.")).toBe("= true : bool");
    expect(session.run("Eval Compute in Cases (space O true) of (space _ m _) => m end.")).toBe("= (S O) : nat");
  });
});

describe("dependent matching", () => {
  test.each([
    ["[n:nat;r:(row n)]<[k:nat](row (pred k))>Cases r of empty => empty | (put _ _ s) => s end", "(row (pred n))"],
    ["[n:nat;r:(row n)]<row>Cases r of empty => empty | ((put _ _ _) as s) => s end", "(row n)"],
    [
      "[n:nat]<[k:nat]k=k>Cases n of O => (refl_equal ? O) | (S O) => (refl_equal ? (S O)) | (S k) => (refl_equal ? (S k)) end",
      "n=n",
    ],
    [
      "[a,b:bool]<[x,y:bool]y=y>Cases a b of true y => (refl_equal ? y) | false true => (refl_equal ? true) | _ false => (refl_equal ? false) end",
      "b=b",
    ],
    ["[h:False]<O=O>Cases h of end", "O=O"],
  ])("%s", (term, result) => {
    expect(script(SETTING).run(`Check ${term}.`).slice(-result.length)).toBe(result);
  });
});

test.each([
  ["[n:nat]Cases n of O => O | (S (S _)) => O end", "no clause matches (S O)"],
  ["[n:nat;b:bool]Cases n b of O _ => O | _ true => O end", "no clause matches (S _) false"],
  ["[n:nat]<nat>Cases n of end", "no clause matches _"],
  ["[n:nat]Cases n of _ => O | (S k) => k end", "(S k) is redundant"],
  ["[n:nat]Cases n of O => O | (S a b) => a end", "expects 1 argument, but the pattern has 2"],
  ["[p:nat*nat]Cases p of (pair A B a b) => a end", "leaves out the parameters"],
  ["[n:nat]Cases n of (S tt) => O | _ => O end", "a constructor of nat is expected"],
  ["[f:nat->nat]Cases f of O => O | _ => O end", "not an inductive type"],
  ["[s:spaced]Cases s of (space _ O _) => O | _ => O end", "only be matched by a variable"],
  ["[n:nat]Cases n of O => tt | _ => O end", "for O: unit"],
  ["[n:nat]<[b:bool]nat>Cases n of O => O | _ => O end", "nat->Type"],
])("%s is refused", (term, reason) => {
  expect(script(SETTING).refusal(`Check ${term}.`)).toContain(reason);
});
