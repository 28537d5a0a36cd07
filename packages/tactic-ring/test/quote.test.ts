import { expect, test } from "vitest";
import { remainder, start } from "./session.ts";

const session = start(`Require Quote. Parameters A,B,C : Prop.
  Inductive formula : Type :=
    Both : formula->formula->formula | Top : formula | Atom : index->formula | Known : Prop->formula.
  Fixpoint meaning [m:(varmap Prop); f:formula] : Prop :=
    Cases f of
      (Both a b) => (meaning m a)/\\(meaning m b) | Top => True | (Atom i) => (varmap_find True i m) | (Known p) => p
    end.`);

const leaf = (value: string): string => `(Node_vm ${value} (Empty_vm Prop) (Empty_vm Prop))`;

test("numbers the variables from the right, each once", () => {
  const tree =
    "(Both (Atom (Left_idx End_idx)) (Both (Atom (Right_idx End_idx)) (Both Top (Both (Atom (Left_idx End_idx)) (Atom End_idx)))))";
  expect(remainder(session, "A/\\B/\\True/\\A/\\C", "Quote meaning")).toEqual([
    `(meaning (Node_vm C ${leaf("A")} ${leaf("B")}) ${tree})`,
  ]);
});

test("takes what is built from the listed names for constants", () => {
  expect(remainder(session, "~A/\\~B", "Quote meaning [not A]")).toEqual([
    `(meaning ${leaf("~B")} (Both (Known ~A) (Atom End_idx)))`,
  ]);
});

test("an operation may repeat or swap its operands, but must use them all", () => {
  session.run(`Inductive shape : Type := Twice : shape->shape | Swap : shape->shape->shape | Drop : shape->shape->shape | Leaf : Prop->shape.
    Fixpoint sense [s:shape] : Prop := Cases s of
      (Twice a) => (sense a)/\\(sense a) | (Swap a b) => (sense b)\\/(sense a) | (Drop a _) => ~(sense a) | (Leaf p) => p end.`);
  expect(remainder(session, "(A/\\A)\\/(A/\\B)\\/~C", "Quote sense")).toEqual([
    "(sense (Swap (Swap (Leaf ~C) (Leaf A/\\B)) (Twice (Leaf A))))",
  ]);
});

test("prints its list of constants", () => {
  session.run("Goal A. Quote meaning [A B].");
  expect(session.run("Show Script.")).toContain("Quote meaning [A B].");
  session.run("Abort.");
});

test.each([
  ["Quote not.", "not defined by a single Fixpoint"],
  ["Quote mult.", "Quote cannot invert mult"],
  ["Quote missing.", "not found"],
])("refuses %s", (tactic, message) => {
  const refusal = session.refusal(`Goal A. ${tactic}`);
  session.run("Abort.");
  expect(refusal).toContain(message);
});
