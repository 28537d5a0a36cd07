import { expect, test } from "vitest";
import { script } from "../../../test-support/script.js";

const start = (statement: string) => script(`Parameter D:(n:nat)n=O->Prop. Goal ${statement}. Intros.`);

test.each([
  ["Move a after c", "b c a e ab"],
  ["Move ab after e", "a b ab e c"],
  ["Move c after a", "c a e b ab"],
])("a hypothesis takes along those that are tied to it: %s", (tactic, order) => {
  const proof = start("(a:nat; e:a=O; b:nat; ab:a=b; c:nat)True");
  proof.run(`${tactic}.`);
  expect(proof.goals()[0].match(/\w+(?= :)/g)).toEqual(order.split(" "));
});

test("a hypothesis cannot pass one that is tied to it through another", () => {
  const proof = start("(a:nat; e:a=O; d:(D a e); k:d==d)True");
  expect(proof.refusal("Move e after k.")).toContain("it cannot pass k");
  expect(proof.refusal("Move k after a.")).toContain("it cannot pass a");
});

test.each([
  ["[z:=O][y:=z](D y (refl_equal nat O))", "the conclusion"],
  ["[z:=O][y:=z](d:(D y (refl_equal nat O)))True", "the hypothesis d"],
  ["[z:=O][e:=((refl_equal nat O)::z=O)]True", "the hypothesis e"],
])("a body cannot be cleared if something relies on it: %s", (statement, place) => {
  expect(start(statement).refusal("ClearBody z.")).toContain(`Without the body of z, ${place} is not well typed`);
});

test("bodies are cleared in the order given", () => {
  const proof = start("[z:=O][e:=((refl_equal nat O)::z=O)]True");
  proof.run("ClearBody e z.");
  expect(proof.goals()).toEqual(["z : nat, e : z=O |- True"]);
  expect(proof.refusal("ClearBody z.")).toContain("not a local definition");
});
