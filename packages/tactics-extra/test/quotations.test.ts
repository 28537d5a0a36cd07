import { definePlugin, matchTerm, quoteTactic, quoteTerm, refine } from "@bantam/sdk";
import { expect, test } from "vitest";
import { script8 } from "../../../test-support/script.js";

function flip(goal) {
  const [left, right] = matchTerm(goal, "?1 \\/ ?2", goal.conclusion);
  return quoteTactic`Cut ${right} \/ ${left}; [Tauto | Idtac]`(goal);
}

const witness = (args) => (goal) =>
  refine(quoteTerm(goal, goal.conclusion)`(ex_intro nat [n:nat] n = ${args.term(0)} ${args.term(0)} (eq_refl ? ?))`)(
    goal,
  );

const plugin = definePlugin({
  name: "old",
  apply({ hooks }) {
    hooks.tactics.tap("old", (tactics) =>
      tactics.add(
        { name: "Flip", run: () => flip },
        { name: "Witness", run: witness },
        { name: "Both", run: () => quoteTactic`Cut (EX n | n = O) /\ ~False; [Intros; Apply eq_refl | Idtac]` },
      ),
    );
  },
});

test.each([
  ["Goal False \\/ 1 = 1. Flip.", ["|- 1 = 1 \\/ False"]],
  ["Goal exists n, n = 1 + 1. Witness (1 + 1).", []],
  ["Goal 1 = 1. Both.", ["|- (exists n : nat, n = 0) /\\ ~ False"]],
])("a plugin that quotes V7 serves %s", (source, left) => {
  expect(script8(source, { plugins: [plugin] }).goals()).toEqual(left);
});
