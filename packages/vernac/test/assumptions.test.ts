import { expect, test } from "vitest";
import { script } from "../../../test-support/script.js";

const development = `
  Axiom used : (n:nat)n=O. Axiom unused : False. Parameter X : Set.
  Lemma sealed : (S O)=O. Apply used. Qed.
  Definition indirect := (sym_eq ? ? ? sealed).
  Inductive holder : Set := empty : holder | hold : X -> holder.`;

test("follows definitions and opaque proofs", () => {
  expect(script(development).run("Print Assumptions indirect.")).toBe("Axioms: used : (n:nat)n=O");
});

test("follows the other constructors of a type", () => {
  expect(script(development).run("Print Assumptions empty.")).toBe("Axioms: X : Set");
});

test("lists section variables, and looks through local definitions", () => {
  const { run } = script(`${development} Section S. Variables m,n:nat. Local k := n. Definition d := (used k).`);
  expect(run("Print Assumptions d.")).toBe("Section variables: n : nat Axioms: used : (n:nat)n=O");
});

test("says when there are none, and refuses an unknown name", () => {
  const { run, refusal } = script(development);
  expect(run("Print Assumptions plus_n_O.")).toBe("Closed under the global context");
  expect(refusal("Print Assumptions nothing.")).toMatch(/nothing/);
});
