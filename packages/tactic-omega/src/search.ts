import { type Conjunct, type Constraint, conjunctsOf, type Either, isSatisfied } from "./constraints.ts";
import { OmegaTest } from "./omega-test.ts";
import { byBranching, needsAssumption, type Outcome } from "./refutations.ts";
import { type Row, rowOf } from "./rows.ts";

interface Branch {
  readonly rows: readonly Row[];
  readonly choices: readonly Either[];
}

function assume({ rows, choices }: Branch, conjuncts: readonly Conjunct[]): Branch {
  return {
    rows: [...rows, ...conjuncts.filter((each) => each.kind === "bound").map(rowOf)],
    choices: [...choices, ...conjuncts.filter((each) => each.kind === "either")],
  };
}

/**
 * Solves or refutes a conjunction. A disjunction is opened only when a solution of the bounds breaks it, the latest
 * first, and its second case only when the first was needed. So irrelevant hypotheses do not multiply the work.
 * Once `mayGoOn` says no, the answer is a model that need be no solution.
 */
export function decide(constraints: readonly Constraint[], poll: () => void, mayGoOn = (): boolean => true): Outcome {
  const test = new OmegaTest(poll);
  const explore = (branch: Branch): Outcome => {
    if (!mayGoOn()) return { kind: "model", model: new Map() };
    const outcome = test.decide(branch.rows);
    if (outcome.kind !== "model") return outcome;
    const broken = branch.choices.findLast((choice) => !isSatisfied(choice, outcome.model));
    if (!broken) return outcome;
    const rest = { ...branch, choices: branch.choices.filter((choice) => choice !== broken) };
    const left = explore(assume(rest, conjunctsOf(broken.left)));
    if (left.kind === "model") return left;
    const first = { assumed: broken.left, refutation: left };
    if (!needsAssumption(first)) return left;
    const right = explore(assume(rest, conjunctsOf(broken.right)));
    return right.kind === "model" ? right : byBranching(broken, first, { assumed: broken.right, refutation: right });
  };
  return explore(assume({ rows: [], choices: [] }, constraints.flatMap(conjunctsOf)));
}
