import fc from "fast-check";
import { expect, test } from "vitest";
import { remainder, start } from "./session.ts";

const operations = (sort: string): string => `Require Ring. Require Field.
  Parameter K : ${sort}. Parameters add,mul : K->K->K. Parameters e,o : K. Parameters neg,inv : K->K.
  Definition sub := [a,b:K](add a (neg b)). Definition over := [a,b:K](mul a (inv b)).
  Definition square := [a:K](mul a a). Definition never := [a,b:K]false.
  Axiom T : (Ring_Theory add mul e o neg never). Axiom inv_law : (a:K)~a==o->(mul (inv a) a)==e.`;
const DECLARATION = "Add Field K add mul e o neg never inv T inv_law with minus:=sub div:=over.";
const session = start(`${operations("Set")} ${DECLARATION}`);

test.each([
  ["(a,b:K)(mul b (over a b))==a", ["~b==o"]],
  ["(a,b:K)(mul b (over a b))=a", ["~b==o"]],
  ["(a,b:K)(add (inv a) (inv b))==(over (add a b) (mul a b))", ["~(mul a (mul b (mul a b)))==o"]],
  ["(a:K)(sub (inv a) (inv a))==o", ["~a==o"]],
  ["(a:K)(mul (inv a) (inv a))==(mul (inv a) (over e a))", ["~(mul a a)==o"]],
  ["(a:K)(over (square a) (square a))==e", ["~(mul a a)==o"]],
  ["(inv e)==e", ["~e==o"]],
])("%s leaves its denominator", (statement, conditions) => {
  expect(remainder(session, statement, "Field")).toEqual(conditions);
});

test("nested inverses take a round each, and the inner condition comes first", () => {
  expect(remainder(session, "(a:K)(inv (inv a))==a", "Field")).toEqual(["~a==o", "~(inv a)==o"]);
});

test("a false equation leaves what Ring makes of it, before the condition", () => {
  expect(remainder(session, "(a,b:K)(over a b)==a", "Field")).toEqual(["a==(mul a b)", "~b==o"]);
});

test("an equation without denominator is proved, unless a failure would be caught", () => {
  const statement = "(x,y:K)(mul x (add e y))==(add x (mul x y))";
  expect(remainder(session, statement, "Field")).toEqual([]);
  expect(remainder(session, statement, "Try Field")).toHaveLength(1);
});

test("operations that are definitions stay folded", () => {
  const defined = start(`Require Ring. Require Field. Definition same := [b:bool]b.
    Axiom inv_law : (a:bool)~a==false->(andb (same a) a)==true.
    Add Field bool xorb andb true false [b:bool]b eqb same BoolTheory inv_law.`);
  expect(remainder(defined, "(a,b:bool)(andb (andb a b) (same b))=a", "Field")).toEqual(["~b==false"]);
});

test("a field ends with its section", () => {
  const sectioned = start(`${operations("Type")} Section S. ${DECLARATION} End S.`);
  expect(sectioned.refusal("Goal (inv e)==e. Field.")).toContain("Add Field K plus mult one zero opp eq inv T I.");
});

test.each([
  ["Goal (a:K)a==a. Field.", "Use Intros first"],
  ["Goal True. Field.", "needs an equation"],
  ["Add Field K add mul e o neg never neg T inv_law.", "inv_law"],
  ["Add Field K add mul e o neg never inv T inv_law with div:=over div:=over.", "div is given twice"],
  ["Add Field K add mul e o neg never inv T inv_law with minus:=neg.", "K->K->K"],
])("refuses %s", (source, message) => {
  expect(start(operations("Type")).refusal(source)).toContain(message);
});

test("the kernel accepts whatever Field makes of random fractions", () => {
  const call = (parts: readonly string[]): string => `(${parts.join(" ")})`;
  const { term } = fc.letrec<{ term: string }>((tie) => ({
    term: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom("a", "b", "e"),
      fc.tuple(fc.constantFrom("neg", "inv"), tie("term")).map(call),
      fc.tuple(fc.constantFrom("add", "mul", "sub", "over"), tie("term"), tie("term")).map(call),
    ),
  }));
  const complete = start(`${operations("Type")} ${DECLARATION} Set Complete Ring.`);
  const property = fc.property(term, term, term, (x, y, z) => {
    const statement = `(a,b:K)(over (add ${x} ${y}) ${z})==(add (over ${y} ${z}) (over ${x} ${z}))`;
    const left = remainder(complete, statement, "Field");
    expect(left.length).toBeGreaterThan(0);
    expect(left.filter((goal) => !goal.startsWith("~"))).toEqual([]);
  });
  fc.assert(property, { seed: 72, numRuns: 40 });
});
