import { describe, expect, test } from "vitest";
import { script } from "../../../test-support/script.js";

const SETTING = `
  Parameters x, y : nat.
  Definition two := (S (S O)).
  Definition twice := [n:nat](plus n n).
  Definition flipped := [n,m:nat](plus m n).
  Definition sum := plus.
  Fixpoint repeat [A:Set; f:A->A; n:nat] : A->A := [a:A]Cases n of O => a | (S p) => (f (repeat A f p a)) end.
  Fixpoint even [n:nat] : bool := Cases n of O => true | (S p) => (odd p) end
  with odd [n:nat] : bool := Cases n of O => false | (S p) => (even p) end.
  Definition is_even := even.
  CoInductive stream : Set := more : nat->stream->stream.
  CoFixpoint zeros : stream := (more O zeros).
  Definition rest := [s:stream]Cases s of (more _ r) => r end.`;

/** The result of a reduction, without its type. */
function evaluate(reduction: string, term: string, setting = SETTING): string {
  const answer: string = script(setting).run(`Eval ${reduction} in ${term}.`);
  return answer.slice("= ".length, answer.lastIndexOf(" : "));
}

describe("Simpl", () => {
  test.each([
    ["(plus two x)", "(S (S x))"],
    ["(plus x two)", "(plus x two)"],
    ["(mult (S x) y)", "(plus y (mult x y))"],
    ["(twice (S x))", "(twice (S x))"],
    ["(pred (twice (S x)))", "(plus x (S x))"],
    ["(flipped x (S y))", "(S (flipped x y))"],
    ["(sum (S x) y)", "(S (sum x y))"],
    ["(repeat nat pred (S x) y)", "(pred (repeat nat pred x y))"],
    ["(even (S x))", "(odd x)"],
    ["(is_even (S (S x)))", "(even x)"],
    ["(rest zeros)", "zeros"],
    ["[n:nat][k:=(S n)](plus k (plus n O))", "[n:nat](S (plus n (plus n O)))"],
  ])("takes %s to %s", (term, result) => {
    expect(evaluate("Simpl", term)).toBe(result);
  });

  const DEFINITIONS = `${SETTING}
    Definition call := [f:nat->nat; n:nat](f n).
    Definition via := [n:nat](call pred n).
    Definition both := [n:nat]Cases n of O => n | (S _) => (twice n) end.
    Definition padded := [n,m,unused:nat](plus n m).
    Definition gapped := [n,unused,m:nat](plus n m).
    Definition witnessed := [n:nat; _:n=n](plus n).
    Definition iterate := [f:nat->nat]Fix go {go [n:nat] : nat := Cases n of O => x | (S p) => (f (go p)) end}.
    Definition swapped := [n:nat; f:nat->nat](iterate f n).
    Definition captured := [n:nat](iterate (plus n) n).
    Section s.
      Variable v : nat.
      Fixpoint ping [n:nat] : nat := Cases n of O => v | (S p) => (plus (ping p) (pong p)) end
      with pong [n:nat] : nat := Cases n of O => O | (S p) => (ping p) end.
    End s.
    Definition serve := [n,m:nat](ping (S m) n).
    CoFixpoint tick : stream := (more O tock) with tock : stream := (more two tick).`;

  test.each([
    ["(via two)", "(S O)"],
    ["(both two)", "(twice two)"],
    ["(padded (S x) y O)", "(S (padded x y O))"],
    ["(padded (S x) y)", "(padded (S x) y)"],
    ["(gapped (S x) O y)", "(gapped (S x) O y)"],
    ["(swapped (S y) S)", "(S (swapped y S))"],
    ["(captured (S y))", "(captured (S y))"],
    ["(serve (S x) y)", "(plus (ping (S y) x) (pong (S y) x))"],
    ["(rest tick)", "tock"],
    ["(witnessed (S x) (refl_equal nat (S x)) y)", "(witnessed (S x) (refl_equal nat (S x)) y)"],
  ])("names the calls of %s as in %s", (term, result) => {
    expect(evaluate("Simpl", term, DEFINITIONS)).toBe(result);
  });

  test("sees through the local definitions of a goal", () => {
    const session = script(`${SETTING} Goal [k:=(S x)][add:=plus](n:nat)(add k n)=k. Intros k add. Simpl.`);
    expect(session.goals()[0]).toMatch(/\|- \(n:nat\)\(S \(add x n\)\)=k$/);
  });

  test("stops at what is Opaque", () => {
    expect(evaluate("Simpl", "(plus two x)", `${SETTING} Opaque two.`)).toBe("(plus two x)");
  });

  test("gives up on a long chain of stuck calls", () => {
    const chain = `${"(plus ".repeat(60)}x${" y)".repeat(60)}`;
    expect(evaluate("Simpl", chain).replaceAll(" ", "")).toBe(chain.replaceAll(" ", ""));
  });
});

describe("head reductions", () => {
  test.each([
    ["Hnf", "(plus two x)", "(S (plus (S O) x))"],
    ["Hnf", "(twice x)", "(plus x x)"],
    ["Red", "(twice two)", "(plus two two)"],
    ["Red", "(n:nat)~n=O", "(n:nat)n=O->False"],
  ])("%s takes %s to %s", (reduction, term, result) => {
    expect(evaluate(reduction, term)).toBe(result);
  });

  test("Red needs a definition at the head", () => {
    expect(script(SETTING).refusal("Eval Red in (S two).")).toContain("not reducible");
  });
});

describe("Cbv and Lazy", () => {
  const term = "([n:nat](twice n) [k:=two](pred k))";
  test.each([
    ["Cbv Beta", "(twice [k:=two](pred k))"],
    ["Lazy Zeta", "([n:nat](twice n) (pred two))"],
    ["Lazy Beta Zeta Delta [twice]", "(plus (pred two) (pred two))"],
    ["Cbv Beta Iota Zeta Delta -[twice]", "(twice (S O))"],
    ["Lazy Beta Iota Zeta Delta", "(S (S O))"],
    ["Compute", "(S (S O))"],
  ])("%s applies its rules alone", (reduction, result) => {
    expect(evaluate(reduction, term)).toBe(result);
  });

  test("a list of constants follows Delta", () => {
    expect(script(SETTING).refusal("Eval Cbv Beta [two] in two.")).toContain("just after Delta");
  });

  test.each(["Compute", "Lazy Beta Iota Delta", "Simpl"])("%s builds a deep numeral", (reduction) => {
    const session = script(`${SETTING}
      Definition ten := (plus two (mult two (mult two two))).
      Definition large := Eval ${reduction} in (mult ten (mult ten (mult ten (mult ten two)))).`);
    expect(session.run("Eval Compute in (even large).")).toBe("= true : bool");
  });
});

describe("Unfold, Fold and Pattern", () => {
  test.each([
    ["Unfold twice", "(twice (twice x))", "(plus (plus x x) (plus x x))"],
    ["Unfold 2 twice", "(twice (twice x))", "(twice (plus x x))"],
    ["Fold (twice x)", "(S (plus x x))", "(S (twice x))"],
    ["Pattern 2 x", "(plus x x)", "([n:nat](plus x n) x)"],
    ["Pattern x y", "(plus y x)", "([n,n0:nat](plus n0 n) x y)"],
  ])("%s takes %s to %s", (reduction, term, result) => {
    expect(evaluate(reduction, term)).toBe(result);
  });

  test.each([
    ["Eval Unfold 2 two in two.", "occurs only once"],
    ["Eval Unfold x in x.", "it has no body"],
    ["Opaque two. Eval Unfold two in two.", "Transparent two"],
  ])("%s is refused", (source, reason) => {
    expect(script(SETTING).refusal(source)).toContain(reason);
  });
});

test("an Opaque mark ends with its section", () => {
  expect(evaluate("Compute", "two", `${SETTING} Section s. Opaque two. End s.`)).toBe("(S (S O))");
});
