import { type Case, contractIota, headNormalForm, makeCase, mayHaveRedex, spine, type Term } from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { hasPolicy } from "../policies.ts";
import { rewriteDownwards } from "../terms/rewriting.ts";
import type { Spine } from "../terms/structure.ts";
import { definitionOf } from "./opacity.ts";
import { contractBeta, contractBinder, contractFix, type HeadStep, reduceWith, stepRepeatedly } from "./steps.ts";

/** The conversion rules of manual chapter 4. Here δ ignores `Opaque`, like the kernel. */
export interface Rules {
  readonly beta?: boolean;
  readonly iota?: boolean;
  readonly zeta?: boolean;
  readonly delta?: boolean;
}

export const ALL_RULES: Rules = { beta: true, iota: true, zeta: true, delta: true };
export const BETA_IOTA_ZETA: Rules = { beta: true, iota: true, zeta: true };
const BETA_IOTA: Rules = { beta: true, iota: true };

/** The step that applies some rules. Without δ, it still unfolds what `unfolding` gives a body for. */
export function stepByRules(scope: Scope, rules: Rules, unfolding?: (head: Term) => Term | undefined): HeadStep {
  const { workspace, context } = scope;
  const reduceArgument = (argument: Term): Spine => stepRepeatedly(step, argument);
  let stuck: Set<Term> | undefined;

  function stepCase(term: Case): Term | undefined {
    if (stuck?.has(term)) return undefined;
    const scrutinee = reduceWith(step, term.scrutinee);
    const contracted = contractIota(context.environment, term, spine(scrutinee));
    if (contracted) return contracted;
    const rest = scrutinee === term.scrutinee ? term : makeCase({ ...term, scrutinee });
    (stuck ??= new Set()).add(rest);
    return rest;
  }

  function step(head: Term, args: readonly Term[]): Spine | undefined {
    switch (head.kind) {
      case "lambda":
        return rules.beta ? contractBeta(head, args) : undefined;
      case "let":
        return rules.zeta ? contractBinder(head, args) : undefined;
      case "case": {
        const next = rules.iota ? stepCase(head) : undefined;
        return next && { head: next, args };
      }
      case "fix":
        workspace.poll();
        return rules.iota ? contractFix(context.environment, head, args, reduceArgument) : undefined;
      default: {
        const body = rules.delta ? definitionOf(context, head) : unfolding?.(head);
        return body && { head: body, args };
      }
    }
  }
  return step;
}

export function reduceHead(scope: Scope, rules: Rules, term: Term): Term {
  return reduceWith(stepByRules(scope, rules), term);
}

export function headBeta(term: Term): Term {
  return reduceWith(contractBeta, term);
}

/** The weak head normal form for β and ι. No definition is unfolded. */
export function headBetaIota(scope: Scope, term: Term): Term {
  return reduceHead(scope, BETA_IOTA, term);
}

/** The weak head normal form for β, ι and ζ. No constant is unfolded. */
export function headBetaIotaZeta(scope: Scope, term: Term): Term {
  return reduceHead(scope, BETA_IOTA_ZETA, term);
}

/** The weak head normal form for β, δ, ι and ζ. Use it to see a product or an inductive type behind definitions. */
export function headNormal({ context }: Scope, term: Term): Term {
  return headNormalForm(context, term);
}

export const sparesFixpoints = ({ workspace }: Scope): boolean =>
  hasPolicy(workspace.state, "reduction spares fixpoints");

/** Steps everywhere; but Coq 7.2 leaves the fixpoints that remain as they were written. */
export function normalise(scope: Scope, step: HeadStep, term: Term): Term {
  const spares = sparesFixpoints(scope);
  return rewriteDownwards(
    scope,
    term,
    (subterm) => reduceWith(step, subterm),
    (subterm) => spares && subterm.kind === "fix",
  );
}

const isNormal = (term: Term): boolean => !mayHaveRedex(term);

/** Like `normalise`, for a step of β and ι alone. Most of what tactics normalise is normal already, and is not visited. */
function contractRedexes(scope: Scope, step: HeadStep, term: Term, entersFixpoints: boolean): Term {
  return rewriteDownwards(
    scope,
    term,
    (subterm) => (isNormal(subterm) ? subterm : reduceWith(step, subterm)),
    (subterm) => isNormal(subterm) || (subterm.kind === "fix" && !entersFixpoints),
  );
}

export function normalBeta(scope: Scope, term: Term): Term {
  scope.workspace.poll();
  return isNormal(term) ? term : contractRedexes(scope, contractBeta, term, false);
}

/** The normal form for β and ι. No definition is unfolded. */
export function normalBetaIota(scope: Scope, term: Term): Term {
  return isNormal(term) ? term : contractRedexes(scope, stepByRules(scope, BETA_IOTA), term, false);
}

/** The normal form for β and ι. Unlike `normalBetaIota`, it also reduces inside fixpoints. */
export function normalBetaIotaThroughout(scope: Scope, term: Term): Term {
  return isNormal(term) ? term : contractRedexes(scope, stepByRules(scope, BETA_IOTA), term, true);
}
