import { type Binder, type InductiveInfo, productOver, type Term } from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { rewriteDownwards } from "../terms/rewriting.ts";
import { headOf, type Spine, splitAssumptions, splitLambdas, under } from "../terms/structure.ts";
import { behaviourOf, Refolder } from "./refolding.ts";
import { CallByName, type CallByNameRules, stepAsAsked } from "./refolding-steps.ts";
import { ALL_RULES, normalBeta, normalBetaIota, normalBetaIotaThroughout, stepByRules } from "./rules.ts";
import { contractInPlace, type HeadStep, joinSpine, reduceWith, stepRepeatedly } from "./steps.ts";

/** The step of `simpl` at a head that has a body. `step` is how the caller goes on. */
function stepAtDefinition(
  scope: Scope,
  refolder: Refolder,
  step: HeadStep,
  call: Spine,
  body: Term,
): Spine | undefined {
  const behaviour = behaviourOf(scope, call.head);
  if (!behaviour) return refolder.stepInside(call.head, call.args);
  const stepInside: HeadStep = (head, args) => refolder.stepInside(head, args);
  return stepAsAsked(behaviour, { constructorOf: refolder.constructorOf, stepInside, step }, call, body);
}

function simplifier(scope: Scope): (term: Term, depth: number) => Term {
  // What is unfolded gets simplified in its turn, so it needs no tidying.
  const refolder = new Refolder(scope);
  const simplifyHead = (term: Term): Spine => stepRepeatedly(step, term);
  // A definition that blocks a case is unfolded. In Coq 7.2, one that blocks an anonymous fixpoint is not.
  const inspectScrutinee = (term: Term): Spine | undefined => {
    const value = simplifyHead(term);
    return refolder.unfolding(value.head) ? refolder.constructorOf(joinSpine(value)) : value;
  };
  const inspectDecreasing = refolder.sparesFixpoints ? simplifyHead : refolder.constructorOf;
  const step: HeadStep = (head, args) => {
    const body = refolder.unfolding(head);
    if (head.kind === "case")
      return contractInPlace(scope, head, args, inspectScrutinee) ?? refolder.unfoldSubject(head, args);
    if (!body) return contractInPlace(scope, head, args, inspectDecreasing);
    return stepAtDefinition(scope, refolder, step, { head, args }, body);
  };
  return (term, depth) => {
    refolder.depth = depth;
    return reduceWith(step, term);
  };
}

/** `Simpl`: β, ι and ζ everywhere, and δ where it leads to an ι step. */
export function simplify(scope: Scope, term: Term): Term {
  return rewriteDownwards(scope, term, simplifier(scope));
}

/** `cbn`. */
export function reduceByName(scope: Scope, rules: CallByNameRules, root: Term): Term {
  const strategy = new CallByName(scope, rules);
  const step: HeadStep = (head, args) =>
    strategy.step(head, args) ?? (rules.iota ? strategy.refolder.unfoldSubject(head, args) : undefined);
  return rewriteDownwards(scope, root, (term, depth) => {
    strategy.refolder.depth = depth;
    return reduceWith(step, term);
  });
}

/** A head step that prefers an ι step inside a definition, and otherwise unfolds the definitions that `unfolds`. */
function unfoldingStep(scope: Scope, unfolds: (body: Term) => boolean): HeadStep {
  const refolder: Refolder = new Refolder(scope, (unfolded) =>
    refolder.sparesFixpoints ? normalBeta(scope, unfolded) : normalBetaIotaThroughout(scope, unfolded),
  );
  const anyStep = stepByRules(scope, ALL_RULES);
  const reduceFully = (term: Term): Spine => stepRepeatedly(anyStep, term);
  const step: HeadStep = (head, args) => {
    const body = refolder.unfolding(head);
    if (!body)
      return (
        contractInPlace(scope, head, args, refolder.sparesFixpoints ? reduceFully : refolder.constructorOf) ??
        refolder.unfoldSubject(head, args)
      );
    const next = stepAtDefinition(scope, refolder, step, { head, args }, body);
    return next ?? (unfolds(body) ? { head: body, args } : undefined);
  };
  return step;
}

function isRecursiveDefinition(body: Term): boolean {
  const { kind } = splitLambdas(body).body;
  return kind === "fix" || kind === "cofix";
}

/** The result of `Hnf`: the head normal form, in which a recursive definition that cannot advance stays folded. */
export function hnf(scope: Scope, term: Term): Term {
  return reduceWith(
    unfoldingStep(scope, (body) => !isRecursiveDefinition(body)),
    term,
  );
}

interface InductiveType {
  readonly inductive: InductiveInfo;
  readonly type: Term;
}

/** A product or an inductive type stays as it was written. Any other type is reduced, and its redexes contracted. */
function exposeHead(scope: Scope, type: Term): Term {
  const { kind } = headOf(type);
  if (kind === "inductive" || kind === "product") return type;
  const step = unfoldingStep(scope, () => true);
  return normalBetaIota(scope, reduceWith(step, type));
}

function asInductiveType({ context }: Scope, type: Term): InductiveType | undefined {
  const head = headOf(type);
  return head.kind === "inductive" ? { inductive: context.environment.inductive(head.name), type } : undefined;
}

/** The inductive type `(I args)` that a type reduces to, if any. It reduces no further than needed. */
export function reduceToInductive(scope: Scope, type: Term): InductiveType | undefined {
  return asInductiveType(scope, exposeHead(scope, type));
}

/** The form `(x1:A1)…(xn:An)(I args)` that a type reduces to, if any, with the inductive type `I`. */
export function reduceToQuantifiedInductive(scope: Scope, type: Term): InductiveType | undefined {
  const premises: Binder[] = [];
  let inner = scope;
  let conclusion = exposeHead(scope, type);
  while (headOf(conclusion).kind === "product") {
    const { binders, body } = splitAssumptions(conclusion);
    premises.push(...binders);
    inner = under(inner, binders);
    conclusion = exposeHead(inner, body);
  }
  const found = asInductiveType(inner, conclusion);
  return found && { ...found, type: productOver(premises, conclusion) };
}
