import { argument, callTactic, complete, first, optionally, orElse, sequence, type Tactic } from "@bantam/sdk";
import { exposure } from "./exposure.ts";
import type { Unfolding } from "./formulas.ts";
import { closeAtOnce, intro, introduceStatement, simplify } from "./steps.ts";

const solveWithHints = complete(callTactic("Auto", argument.string("*")));

/** Takes the goal apart, and leaves as they are the pieces that it cannot prove. */
function reduceToPieces(unfolding: Unfolding): Tactic {
  return (root) => {
    const takeApart = simplify(exposure(unfolding));
    const proveUnderBinder: Tactic = (goal) => sequence(intro, takeApart, provePiece)(goal);
    const provePiece = first(closeAtOnce, solveWithHints, proveUnderBinder);
    return sequence(takeApart, optionally(provePiece))(root);
  };
}

export const intuition: Tactic = sequence(
  introduceStatement,
  orElse(reduceToPieces("not and iff"), reduceToPieces("everything")),
);
