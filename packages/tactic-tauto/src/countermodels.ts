import { contains, type Formula } from "./formulas.ts";

/** The formulas taken to be true, and those taken to be false. */
export interface Valuation {
  readonly truths: bigint;
  readonly falsehoods: bigint;
}

export type Outcome = ({ readonly kind: "found" } & Valuation) | { readonly kind: "none" | "gave up" };

type Claim = readonly [formula: Formula, holds: boolean];

/** A claim holds when one at least of its alternatives does, each with all its claims. */
type Alternatives = readonly (readonly Claim[])[];

/** The conditions under which a claim holds. All must be met. */
function conditionsOf([formula, holds]: Claim): readonly Alternatives[] {
  switch (formula.kind) {
    case "atom":
      return !holds && formula.trivialProof() ? [[]] : [];
    case "implication": {
      const premise: Claim = [formula.premise, !holds];
      const conclusion: Claim = [formula.conclusion, holds];
      return [holds ? [[premise], [conclusion]] : [[premise, conclusion]]];
    }
    case "sum":
      return holds
        ? [formula.cases.map((parts) => parts.map((part): Claim => [part, true]))]
        : formula.cases.map((parts) => parts.map((part): Claim[] => [[part, false]]));
  }
}

interface Branch extends Valuation {
  readonly claims: readonly Claim[];
  readonly conditions: readonly Alternatives[];
}

/** Takes in a branch's claims, and returns the branches of the condition with the fewest alternatives left. */
function expand(branch: Branch): readonly Branch[] | Valuation {
  let { truths, falsehoods } = branch;
  const conditions = [...branch.conditions];
  const isSettled = ([formula, holds]: Claim): boolean => contains(holds ? truths : falsehoods, formula);
  const isRefuted = ([formula, holds]: Claim): boolean => contains(holds ? falsehoods : truths, formula);
  for (const claim of branch.claims) {
    if (isRefuted(claim)) return [];
    if (isSettled(claim)) continue;
    if (claim[1]) truths |= claim[0].bit;
    else falsehoods |= claim[0].bit;
    conditions.push(...conditionsOf(claim));
  }
  const [narrowest, ...others] = conditions
    .filter((alternatives) => !alternatives.some((claims) => claims.every(isSettled)))
    .map((alternatives) => alternatives.filter((claims) => !claims.some(isRefuted)))
    .sort((a, b) => a.length - b.length);
  return narrowest?.map((claims) => ({ truths, falsehoods, claims, conditions: others })) ?? { truths, falsehoods };
}

/** Looks, by a tableau of at most `effort` steps, for truth values that satisfy the hypotheses and not the goal. */
export function findCountermodel(hypotheses: readonly Formula[], goal: Formula, effort: number): Outcome {
  const claims = [...hypotheses.map((formula): Claim => [formula, true]), [goal, false] as const];
  const open: Branch[] = [{ truths: 0n, falsehoods: 0n, claims, conditions: [] }];
  for (let steps = 0; steps < effort; steps++) {
    const branch = open.pop();
    if (!branch) return { kind: "none" };
    const next = expand(branch);
    if ("truths" in next) return { kind: "found", ...next };
    open.push(...next);
  }
  return { kind: "gave up" };
}
