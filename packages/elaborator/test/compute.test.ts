import { Context, equalTerms, normalForm, type Term } from "@bantam/kernel";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { script } from "../../../test-support/script.js";
import { compiledNormalForm, compute } from "../src/reduction/compiled/compute.ts";

const session = script(`
  Parameters x : nat; g : nat->nat.
  Inductive list [A:Set] : Set := nil : (list A) | cons : A->(list A)->(list A).
  Section lists.
    Variables A, B : Set; f : A->B.
    Fixpoint map [l:(list A)] : (list B) := Cases l of nil => (nil B) | (cons a r) => (cons B (f a) (map r)) end.
  End lists.
  Fixpoint total [l:(list nat)] : nat := Cases l of nil => O | (cons a r) => (plus a (total r)) end.
  Fixpoint below [n:nat] : (list nat) := Cases n of O => (nil nat) | (S p) => (cons nat p (below p)) end.
  Fixpoint even [n:nat] : bool := Cases n of O => true | (S p) => (odd p) end
  with odd [n:nat] : bool := Cases n of O => false | (S p) => (even p) end.
  Fixpoint iterate [n:nat] : (nat->nat)->nat->nat :=
    Cases n of O => [_;a]a | (S p) => [h;a](h (iterate p h a)) end.
  Fixpoint swap [n:nat] : nat->nat->nat := [a,b]Cases n of O => a | (S p) => (swap p b a) end.
  Fixpoint least [n:nat] : nat->nat := Fix inner {inner [m:nat] : nat :=
    Cases n m of (S p) (S q) => (S (least p (inner q))) | _ _ => O end}.
  Fixpoint twos [n:nat] : nat := Cases n of O => (S O) | (S p) => [h:=(twos p)](plus h h) end.
  Inductive shape : Set := dot : shape | wide : shape->nat->shape | tall : nat->shape->shape | both : shape->shape->shape.
  Fixpoint draw [n:nat] : shape := Cases n of
    O => dot | (S p) => if (even p) then (wide (draw p) p) else if (even (least p (S (S (S O))))) then (both (draw p) (wide (draw p) O)) else (tall p (draw p)) end.
  Fixpoint ackermann [m:nat] : nat->nat := Cases m of O => S | (S p) =>
    Fix inner {inner [n:nat] : nat := Cases n of O => (ackermann p (S O)) | (S q) => (ackermann p (inner q)) end} end.
  Inductive spaced : Set := space : (n:nat)[m:=(S n)]nat->spaced.
  CoInductive stream : Set := more : nat->stream->stream.
  CoFixpoint walk : (nat->nat)->nat->stream := [h;n](more n (walk h (h n))).
  Fixpoint nth [n:nat] : stream->nat := [s]Cases n s of O (more a _) => a | (S p) (more _ r) => (nth p r) end.
  Definition three := (S (S (S O))).
  Definition hidden := [n:nat](S n).
  Definition fifteen := (mult three (S (S three))).`);

const unfolds = (name: string): boolean => name !== "Top.hidden";
let definitions = 0;

function read(text: string, poll?: () => void): { context: Context; term: Term } {
  const name = `sample${definitions++}`;
  session.run(`Definition ${name} := ${text}.`);
  const { environment } = session.session.state;
  return { context: Context.of(environment, poll), term: environment.constant(`Top.${name}`).body };
}

function expectAgreement(text: string): void {
  const { context, term } = read(text);
  expect(equalTerms(compiledNormalForm(context, term, unfolds), normalForm(context, term, { unfolds }))).toBe(true);
}

/** Terms of type nat and of type nat->nat, in which `v` is bound. */
const terms = fc.letrec<{ number: string; function: string }>((tie) => {
  const [n, f] = [tie("number"), tie("function")];
  const form = (text: TemplateStringsArray, ...parts: fc.Arbitrary<string>[]) =>
    fc.tuple(...parts).map((values) => String.raw(text, ...values));
  const depth = { maxDepth: 3, depthIdentifier: "term" };
  return {
    number: fc.oneof(
      depth,
      fc.constantFrom("O", "(S O)", "three", "v", "v", "v", "x"),
      form`(S ${n})`,
      form`(${f} ${n})`,
      form`[v:=${n}]${n}`,
      form`(<nat>Cases ${n} of O => ${n} | (S v) => ${n} end)`,
      form`(<nat->nat>Cases (even ${n}) of true => ${f} | false => ${f} end ${n})`,
      form`(total (map nat nat ${f} (below ${n})))`,
      form`(iterate three ${f} ${n})`,
      form`(swap ${n} ${n} ${n})`,
      form`(nth ${n} (walk S ${n}))`,
      form`(<nat>Cases (space ${n} ${n}) of (space _ v w) => (plus v w) end)`,
      form`(nat_rec [_:nat]nat ${n} [v,_:nat]${n} ${n})`,
    ),
    function: fc.oneof(
      depth,
      fc.constantFrom("S", "pred", "g", "hidden"),
      form`[v:nat]${n}`,
      form`(plus ${n})`,
      form`(least ${n})`,
      form`(iterate (S O) ${f})`,
    ),
  };
});

describe("compiled code agrees with the interpreter", () => {
  test("on random terms", () => {
    const property = fc.property(terms.number, terms.function, (number, map) => {
      expectAgreement(`[v:=(S (S O))]((pair nat ? ${number} (cons (nat->nat) ${map} (nil ?))), (walk ${map} v))`);
    });
    fc.assert(property, { seed: 72, numRuns: 150 });
  }, 120_000);

  test.each([
    "(draw fifteen)",
    "(draw (plus three (S (S x))))",
    "(ackermann three three)",
    "(ackermann (S O))",
    "(ackermann (S (S O)) (S x))",
    "(map nat (nat->nat) ackermann (below three))",
    "((three, x), ((S O), true))",
  ])("on %s", expectAgreement);

  test.each([
    "(twos fifteen)",
    "(even (iterate (twos fifteen) S O))",
    "(iterate (twos fifteen) pred (twos fifteen))",
    "(odd (nth (twos fifteen) (walk S O)))",
    "(total (map nat nat [_:nat](S O) (below (twos fifteen))))",
    "(plus (twos fifteen) (g x))",
  ])("on %s, which is deeper than the stack", expectAgreement, 120_000);
});

test("abstractions that differ only in their names keep them", () => {
  const { context, term } = read("([a:nat]a, [b:nat]b)");
  expect(compiledNormalForm(context, term, unfolds)).toMatchObject({ args: [{}, {}, { name: "a" }, { name: "b" }] });
});

test("compiled code can be interrupted", () => {
  const { context, term } = read("(twos (twos fifteen))", () => {
    throw new Error("interrupted");
  });
  expect(() => compiledNormalForm(context, term, unfolds)).toThrow("interrupted");
});

describe("where the host forbids generated code", () => {
  afterEach(() => vi.unstubAllGlobals());

  test("the interpreter does the work", () => {
    const { context, term } = read("(even (twos fifteen))");
    const forbidden = vi.fn(function refuse() {
      throw new EvalError("forbidden");
    });
    vi.stubGlobal("Function", forbidden);
    const result = compute(context, term, unfolds);
    vi.unstubAllGlobals();
    expect(forbidden).toHaveBeenCalled();
    expect(result).toMatchObject({ kind: "constructor", index: 0 });
  }, 120_000);
});
