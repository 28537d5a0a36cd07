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

describe("a nested match on an argument that later arguments depend on", () => {
  const USES = `${SETTING}
    Definition ofNone := [r:(row O)]O.
    Definition ofSome := [n:nat; r:(row (S n))](S n).
    Inductive sized : Set := size : (n:nat; r:(row n))r=r->sized.`;

  test("refines their types, at every depth", () => {
    const { run } = script(`${USES}
      Definition rest := [n:nat; r:(row n)]Cases r of
        empty => O | (put O _ s) => (ofNone s) | (put (S O) _ s) => (ofSome O s) | (put (S (S k)) _ s) => (ofSome (S k) s)
      end.`);
    expect(run("Eval Compute in (rest ? (put ? true (put ? true empty))).")).toBe("= (S O) : nat");
  });

  test("refines a result type that mentions them", () => {
    const { run } = script(USES);
    const clauses = "(size O r h) => (refl_equal ? (size O r h)) | (size (S k) r h) => (refl_equal ? (size (S k) r h))";
    run(`Definition same := [x:sized]<[y:sized]y=y>Cases x of ${clauses} end.`);
    expect(run("Check same.")).toBe("same : (x:sized)x=x");
  });

  test("does not confuse the branches", () => {
    const wrong = "Check [x:sized]Cases x of (size O r _) => O | (size (S k) r _) => (ofNone r) end.";
    expect(() => script(USES).run(wrong)).toThrow(/\(row \(S k\)\)/);
  });
});
