import { type Goal, hypotheses, instantiate, makeVariable, sortFamilyOf, type Term, typeOf } from "@bantam/sdk";
import { Expressions, type SideFact } from "./expressions.ts";
import { compare, type Formula, truthValue } from "./formulas.ts";
import { Propositions } from "./propositions.ts";
import { Terms } from "./terms.ts";
import type { Fragment } from "./vocabulary.ts";

export interface Premise {
  readonly formula: Formula;
  readonly proof: Term;
}

/** A goal, in the checker's terms. */
export interface Problem {
  readonly terms: Terms;
  readonly expressions: Expressions;
  /** One for each hypothesis, by name. */
  readonly assumptions: ReadonlyMap<string, Formula>;
  /** The hypotheses, the equations of local definitions, and the side facts. */
  readonly premises: readonly Premise[];
  readonly conclusion: Formula;
  /** For a conclusion that is not a proposition: the function that gives it from `False`. */
  readonly fromFalse: Term | undefined;
}

export function readProblem(goal: Goal, fragment: Fragment): Problem {
  const terms = new Terms(goal);
  const expressions = new Expressions(goal, terms, fragment);
  const propositions = new Propositions(goal, expressions, fragment);
  const assumptions = new Map<string, Formula>();
  const premises: Premise[] = [];
  for (const { name, type, value } of hypotheses(goal)) {
    const variable = makeVariable(name);
    const formula = propositions.read(instantiate(goal, type), true);
    assumptions.set(name, formula);
    if (formula.syntax.kind === "node") premises.push({ formula, proof: variable });
    const domain = value && fragment === "extended" ? propositions.domainOf(type) : undefined;
    if (!value || !domain) continue;
    const proof = terms.call("refl_equal", type, variable);
    premises.push({ formula: propositions.equation(domain, variable, instantiate(goal, value)), proof });
  }
  const stated = instantiate(goal, goal.conclusion);
  const sort = sortFamilyOf(goal, stated);
  const conclusion = sort === "Prop" ? propositions.read(stated, false) : { ...truthValue(false), foreign: stated };
  const fromFalse = sort === "Prop" ? undefined : terms.call(sort === "Set" ? "False_rec" : "False_rect", stated);

  const premiseOf = (fact: SideFact): Premise => {
    switch (fact.kind) {
      case "sign": {
        const formula = compare("NatAtMost", expressions.natural(0), fact.natural);
        return { formula, proof: terms.call("le_O_n", fact.term) };
      }
      case "equation":
        return { formula: compare("Equal", fact.left, fact.right), proof: fact.proof };
      case "lemma":
        return { formula: propositions.read(typeOf(goal, fact.proof), true), proof: fact.proof };
    }
  };
  // Reading a side fact may add others to the list.
  for (const fact of expressions.sideFacts) premises.push(premiseOf(fact));
  return { terms, expressions, assumptions, premises, conclusion, fromFalse };
}
