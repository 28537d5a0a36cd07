import {
  betaApply,
  type Goal,
  instantiate,
  notSameGoal,
  occursVariable,
  reduceToQuantifiedInductive,
  sortFamilyOf,
  splitProducts,
  type Tactic,
  type Term,
  typeOf,
} from "@bantam/sdk";
import { determined, normalBetaIotaThroughout } from "@bantam/sdk/dialect";
import { normalTypeOf, type Rule, readEquation } from "@bantam/tactics-core/parts";
import { isUnitOrEquation } from "../applying/contradiction.ts";
import { analyseClause, clauseToEliminate } from "../cases/analysis.ts";
import { propertyOf } from "./abstraction.ts";
import { rewriteByRelation } from "./generalised.ts";
import { clauseOf, conclude, firstInstance, firstSubterm, type RewriteOptions, sidesOf, statementAt } from "./rule.ts";
import { isEquality, transport } from "./transport.ts";

function rewriteByEquation(
  goal: Goal,
  rule: Rule,
  stated: Term,
  place: string | undefined,
  options: RewriteOptions,
): Goal[] {
  const find = options.occurrences?.length ? firstSubterm : firstInstance;
  const found = find(goal, clauseOf(goal, rule, stated), rule, place);
  const clause = determined(found.clause, options);
  const { conclusion, proof } = clause;
  const before = statementAt(goal, place);
  const subterm = instantiate(goal, found.subterm);
  const domain = readEquation(goal, conclusion)?.type ?? typeOf(goal, subterm);
  const property = found.property ?? propertyOf(goal, before, subterm, domain, options.occurrences);
  const after = normalBetaIotaThroughout(goal, betaApply(property, [sidesOf(clause, rule).to]));
  // A hypothesis is carried along with the rewriting, and the new conclusion back against it.
  const start = (rule.direction === "forward") === (place !== undefined) ? "left" : "right";
  const step = { statement: conclusion, proof, property, sort: sortFamilyOf(goal, before), start } as const;
  return conclude(
    goal,
    place,
    after,
    (known) => transport(goal, step, known),
    (meta) => clause.typeOfMeta(meta),
  );
}

/** Case analysis serves for a type such as `True` or `eq_true b`, and for an equation whose proof the goal mentions. */
function isByCaseAnalysis(goal: Goal, { lemma, direction }: Rule, ending: Term): boolean {
  if (!isEquality(goal, ending)) return isUnitOrEquation(goal, ending);
  return direction === "backward" && lemma.kind === "variable" && occursVariable(goal.conclusion, lemma.name);
}

function byCaseAnalysis({ lemma, bindings }: Rule, options: RewriteOptions): Tactic {
  return (goal) => {
    const clause = determined(clauseToEliminate(goal, lemma, typeOf(goal, lemma), bindings), options);
    const { cases, conditions } = analyseClause(goal, clause);
    return [...cases, ...conditions];
  };
}

/**
 * Rewrites in a hypothesis, or else in the conclusion. It leaves the rewritten goal, then the premises of the lemma.
 * A relation is unfolded to an equation only if it does not serve as it is.
 */
export function rewriteAt(rule: Rule, place: string | undefined, options: RewriteOptions = {}): Tactic {
  return (goal) => {
    const stated = normalTypeOf(goal, rule.lemma);
    const { body } = splitProducts(stated);
    if (place === undefined && isByCaseAnalysis(goal, rule, body))
      return notSameGoal(byCaseAnalysis(rule, options))(goal);
    if (isEquality(goal, body)) return rewriteByEquation(goal, rule, stated, place, options);
    return goal.workspace.attempt(
      () => rewriteByRelation(rule, place, options)(goal),
      (refusal) => {
        const reduced = reduceToQuantifiedInductive(goal, stated)?.type;
        if (!reduced || !isEquality(goal, splitProducts(reduced).body)) throw refusal;
        return rewriteByEquation(goal, rule, reduced, place, options);
      },
    );
  };
}
