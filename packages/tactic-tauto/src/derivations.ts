import {
  apply,
  indexBinders,
  lambdaOver,
  makeBound,
  makeCase,
  makeConstructor,
  makeLet,
  makeVariable,
  roles,
  type Scope,
  type Term,
} from "@bantam/sdk";
import { contains, type Formula, type Sum } from "./formulas.ts";

/**
 * A proof in natural deduction. An assumption is named by its formula: any proof of that formula in scope will do,
 * so a derivation holds wherever the formulas that it `uses` are known.
 */
export type Derivation = { readonly uses: bigint } & (
  | { readonly rule: "assumption"; readonly formula: Formula }
  | { readonly rule: "given"; readonly proof: Term }
  | { readonly rule: "abstraction"; readonly premises: readonly Formula[]; readonly body: Derivation }
  | { readonly rule: "application"; readonly head: Derivation; readonly argument: Derivation }
  | { readonly rule: "construction"; readonly sum: Sum; readonly index: number; readonly parts: readonly Derivation[] }
  | { readonly rule: "analysis"; readonly sum: Sum; readonly goal: Formula; readonly branches: readonly Derivation[] }
  | { readonly rule: "lemma"; readonly formula: Formula; readonly proof: Derivation; readonly body: Derivation }
);

function usesOf(derivations: readonly Derivation[]): bigint {
  return derivations.reduce((all, { uses }) => all | uses, 0n);
}

export function assumption(formula: Formula): Derivation {
  return { rule: "assumption", formula, uses: formula.bit };
}

export function given(proof: Term): Derivation {
  return { rule: "given", proof, uses: 0n };
}

export function abstraction(premises: readonly Formula[], body: Derivation): Derivation {
  return { rule: "abstraction", premises, body, uses: premises.reduce((rest, { bit }) => rest & ~bit, body.uses) };
}

export function application(implication: Formula, argument: Derivation): Derivation {
  return { rule: "application", head: assumption(implication), argument, uses: implication.bit | argument.uses };
}

export function construction(sum: Sum, index: number, parts: readonly Derivation[]): Derivation {
  return { rule: "construction", sum, index, parts, uses: usesOf(parts) };
}

/** Each branch is an abstraction over the parts of its case. */
export function analysis(sum: Sum, goal: Formula, branches: readonly Derivation[]): Derivation {
  return { rule: "analysis", sum, goal, branches, uses: sum.bit | usesOf(branches) };
}

/** A lemma that the body does not use is left out. */
export function withLemma(formula: Formula, proof: Derivation, body: Derivation): Derivation {
  if (!contains(body.uses, formula)) return body;
  if (body.rule === "assumption") return proof;
  return { rule: "lemma", formula, proof, body, uses: proof.uses | (body.uses & ~formula.bit) };
}

/** The formulas bound around a place of the proof term, the innermost first. */
interface Bindings {
  readonly formula: Formula;
  readonly outer: Bindings | undefined;
}

export function proofTerm(scope: Scope, hypotheses: ReadonlyMap<Formula, string>, derivation: Derivation): Term {
  const lookUp = (formula: Formula, bindings: Bindings | undefined): Term => {
    for (let index = 0, at = bindings; at; index++, at = at.outer) if (at.formula === formula) return makeBound(index);
    const name = hypotheses.get(formula);
    if (name === undefined) throw new Error("A derivation uses a formula that was never assumed.");
    return makeVariable(name);
  };
  const build = (step: Derivation, bindings: Bindings | undefined): Term => {
    scope.workspace.poll();
    const buildAll = (steps: readonly Derivation[]): Term[] => steps.map((part) => build(part, bindings));
    switch (step.rule) {
      case "assumption":
        return lookUp(step.formula, bindings);
      case "given":
        return step.proof;
      case "abstraction": {
        const inner = step.premises.reduce<Bindings | undefined>((outer, formula) => ({ formula, outer }), bindings);
        const binders = step.premises.map(({ term }) => ({ name: "H", type: term }));
        return lambdaOver(binders, build(step.body, inner));
      }
      case "application":
        return apply(build(step.head, bindings), buildAll([step.argument]));
      case "construction": {
        const { inductive, parameters } = step.sum.instance;
        return apply(makeConstructor(inductive.name, step.index), [...parameters, ...buildAll(step.parts)]);
      }
      case "analysis":
        return caseAnalysis(scope, step.sum, lookUp(step.sum, bindings), step.goal, buildAll(step.branches));
      case "lemma": {
        const body = build(step.body, { formula: step.formula, outer: bindings });
        return makeLet("H", build(step.proof, bindings), step.formula.term, body);
      }
    }
  };
  return build(derivation, undefined);
}

function caseAnalysis(
  scope: Scope,
  { instance }: Sum,
  scrutinee: Term,
  goal: Formula,
  branches: readonly Term[],
): Term {
  const { name, eliminations } = instance.inductive;
  const returning = (type: Term): Term =>
    makeCase({
      inductive: name,
      predicate: lambdaOver(indexBinders(instance), type),
      scrutinee,
      branches,
      display: undefined,
    });
  if (eliminations.includes(goal.sort)) return returning(goal.term);
  // Only an empty type comes here. It reaches the other sorts by way of `False`.
  const eliminator = goal.sort === "Set" ? roles.logic.False_rec : roles.logic.False_rect;
  return eliminator.term(scope, goal.term, returning(roles.logic.False.term(scope)));
}
