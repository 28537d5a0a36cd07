import { type Binder, type InductiveInfo, productOver, type Term } from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { rewriteDownwards } from "../terms/rewriting.ts";
import { bareSpine, headOf, splitLambdas, under } from "../terms/structure.ts";
import { Refolder, type SpineReducer } from "./refolding.ts";
import { ALL_RULES, normalBeta, normalBetaIota, stepByRules } from "./rules.ts";
import { type HeadStep, joinSpine, reduceWith, stepRepeatedly } from "./steps.ts";

function simplifier(scope: Scope): (term: Term, depth: number) => Term {
  // What is unfolded gets simplified in its turn, so it needs no tidying.
  const refolder = new Refolder(scope, (unfolded) => unfolded);
  const reduceSpine: SpineReducer = (term, args) => stepRepeatedly(step, term, args);
  const step: HeadStep = (head, args) => {
    const body = args.length > 0 ? refolder.unfolding(head) : undefined;
    if (!body) return refolder.stepInSight(head, args, reduceSpine);
    const next = refolder.eliminate(head, body, args);
    return next === "stuck" ? undefined : next;
  };
  return (term, depth) => {
    refolder.depth = depth;
    return reduceWith(step, term);
  };
}

/** `Simpl`: β, ι and ζ everywhere, and δ where it leads to an ι step. */
export function simplify(scope: Scope, term: Term): Term {
  return rewriteDownwards(term, simplifier(scope));
}

/** A head step that prefers an ι step inside a definition, and otherwise unfolds the definitions that `unfolds`. */
function unfoldingStep(scope: Scope, unfolds: (body: Term) => boolean): HeadStep {
  const refolder = new Refolder(scope, (unfolded) => normalBeta(scope, unfolded));
  const anyStep = stepByRules(scope, ALL_RULES);
  const reduceFully: SpineReducer = (term, args) => stepRepeatedly(anyStep, term, args);
  return (head, args) => {
    const body = refolder.unfolding(head);
    if (!body) return refolder.stepInSight(head, args, reduceFully);
    const next = refolder.eliminate(head, body, args);
    if (next && next !== "stuck") return next;
    return unfolds(body) ? { head: body, args } : undefined;
  };
}

function isRecursiveDefinition(body: Term): boolean {
  const { kind } = splitLambdas(body).body;
  return kind === "fix" || kind === "cofix";
}

/** `Hnf`: the head normal form, in which a recursive definition that cannot advance stays folded. */
export function hnf(scope: Scope, term: Term): Term {
  return reduceWith(
    unfoldingStep(scope, (body) => !isRecursiveDefinition(body)),
    term,
  );
}

export function reduceOneStep(scope: Scope, term: Term): Term | undefined {
  const { head, args } = bareSpine(term);
  const next = unfoldingStep(scope, () => true)(head, args);
  return next && joinSpine(next);
}

interface InductiveType {
  readonly inductive: InductiveInfo;
  readonly type: Term;
}

function stepToInductive(scope: Scope, start: Term, crossesProducts: boolean): InductiveType | undefined {
  const binders: Binder[] = [];
  let inner = scope;
  for (let type: Term | undefined = start; type; ) {
    const head = headOf(type);
    if (head.kind === "inductive") {
      return { inductive: scope.context.environment.inductive(head.name), type: productOver(binders, type) };
    }
    if (head.kind === "product" && crossesProducts) {
      const binder = { name: head.name, type: head.domain };
      binders.push(binder);
      inner = under(inner, binder);
      type = head.body;
    } else {
      const next = reduceOneStep(inner, type);
      type = next && normalBetaIota(inner, next);
    }
  }
  return undefined;
}

/** Reduces a type, no further than needed, to `(I args)`. */
export function reduceToInductive(scope: Scope, type: Term): InductiveType | undefined {
  return stepToInductive(scope, type, false);
}

/** Likewise to `(x1:A1)…(xn:An)(I args)`. */
export function reduceToQuantifiedInductive(scope: Scope, type: Term): InductiveType | undefined {
  return stepToInductive(scope, type, true);
}
