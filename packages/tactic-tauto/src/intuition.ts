import { argument, callTactic, optionally, orElse, sequence, solve, type Tactic } from "@bantam/sdk";
import { closeByAxiom, intro, introduceStatement, Steps } from "./steps.ts";

const autoWithAllHints = callTactic("Auto", argument.string("*"));

function takeApart(steps: Steps): Tactic {
  const again: Tactic = (goal) => takeApart(steps)(goal);
  const finish = orElse(closeByAxiom, optionally(solve(autoWithAllHints, sequence(intro, again))));
  return sequence(steps.expose, steps.simplify(), finish);
}

/** Other definitions than `not` and `iff` are unfolded only if nothing happens without that. */
export const intuition: Tactic = sequence(introduceStatement, (goal) =>
  orElse(takeApart(new Steps("not and iff")), takeApart(new Steps("everything")))(goal),
);
