import { type Goal, hypotheses, instantiate, makeVariable, sortFamilyOf, type Term, typeOf } from "@bantam/sdk";
import { Expressions, type SideFact } from "./expressions.ts";
import { compare, type Formula, truthValue } from "./formulas.ts";
import { Propositions } from "./propositions.ts";
import { Restating } from "./restating.ts";
import { Terms } from "./terms.ts";
import type { Fragment } from "./vocabulary.ts";

export interface Premise {
  readonly formula: Formula;
  /** What it proves, if that is not its type as written. */
  readonly statement?: Term;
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
  /** The proposition that `conclusion` describes, and what makes a proof of the goal from a proof of that. */
  readonly statement: Term;
  readonly restore: (proof: Term) => Term;
  /** Adds further premises, given their proofs. */
  readonly assume: (proofs: readonly Term[]) => void;
}

export function readProblem(goal: Goal, fragment: Fragment): Problem {
  const terms = new Terms(goal);
  const restating = new Restating(goal);
  const expressions = new Expressions(goal, terms, fragment, restating);
  const propositions = new Propositions(goal, expressions, fragment);
  const premiseBy = (given: Term, statement = typeOf(goal, given)): Premise => {
    const { result, proof } = restating.premise(statement, given);
    return { formula: propositions.read(result, true), statement: result, proof };
  };

  const assumptions = new Map<string, Formula>();
  const premises: Premise[] = [];
  for (const { name, type, value } of hypotheses(goal)) {
    const variable = makeVariable(name);
    const premise = premiseBy(variable, instantiate(goal, type));
    assumptions.set(name, premise.formula);
    if (premise.formula.syntax.kind === "node") premises.push(premise);
    if (!value || fragment === "classic") continue;
    const statement = terms.call("eq", type, variable, instantiate(goal, value));
    const equation = premiseBy(terms.call("refl_equal", type, variable), statement);
    if (equation.formula.syntax.kind === "node") premises.push(equation);
  }
  const stated = instantiate(goal, goal.conclusion);
  const sort = sortFamilyOf(goal, stated);
  const fromFalse = (proof: Term): Term => terms.call(sort === "Set" ? "False_rec" : "False_rect", stated, proof);
  const { result: statement, restore } =
    sort === "Prop" ? restating.conclusion(stated) : { result: terms.call("False"), restore: fromFalse };
  const conclusion = sort === "Prop" ? propositions.read(statement, false) : { ...truthValue(false), foreign: stated };

  const premiseOf = (fact: SideFact): Premise => {
    switch (fact.kind) {
      case "sign": {
        const formula = compare("NatAtMost", expressions.natural(0), fact.natural);
        return { formula, proof: terms.call("le_O_n", fact.term) };
      }
      case "equation":
        return { formula: compare("Equal", fact.left, fact.right), proof: fact.proof };
      case "lemma":
        return premiseBy(fact.proof, fact.statement);
    }
  };
  const assume = (proofs: readonly Term[]): void => {
    const { sideFacts } = expressions;
    for (const proof of proofs) sideFacts.push({ kind: "lemma", proof });
    // Reading a side fact may add others to the list.
    for (const fact of sideFacts) premises.push(premiseOf(fact));
    sideFacts.length = 0;
  };
  assume([]);
  return { terms, expressions, assumptions, premises, conclusion, statement, restore, assume };
}
