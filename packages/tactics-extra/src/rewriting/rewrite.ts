import {
  apply,
  betaApply,
  type Clause,
  defineRoles,
  findInductive,
  type Goal,
  type InductiveInstance,
  indexBinders,
  instantiate,
  isConvertible,
  lambdaOver,
  notSameGoal,
  occursVariable,
  reduceToQuantifiedInductive,
  sortFamilyOf,
  splitProducts,
  type Tactic,
  type Term,
  telescopeArguments,
  typeOf,
  under,
} from "@bantam/sdk";
import { determined, normalBetaIotaThroughout } from "@bantam/sdk/dialect";
import { normalTypeOf, type Rule, readEquation } from "@bantam/tactics-core/parts";
import { isUnitOrEquation } from "../applying/contradiction.ts";
import { analyseClause, clauseToEliminate } from "../cases/analysis.ts";
import { propertyOf, propertyOfSeveral } from "./abstraction.ts";
import { relationalStatement, rewriteByRelation } from "./generalised.ts";
import {
  clauseOf,
  conclude,
  firstInstance,
  firstSubterm,
  type Instance,
  lastArgument,
  type RewriteOptions,
  sidesOf,
  statementAt,
} from "./rule.ts";
import { rewriteWithProof } from "./dependent.ts";
import { transport, widthOf } from "./transport.ts";

function rewriteByEquation(
  goal: Goal,
  rule: Rule,
  stated: Term,
  place: string | undefined,
  options: RewriteOptions,
): Goal[] {
  const general = clauseOf(goal, rule, stated, options);
  const rewrite = (found: Instance): Goal[] => {
    const clause = determined(found.clause, options);
    const before = statementAt(goal, place);
    const subterm = instantiate(goal, found.subterm);
    const equation = readEquation(goal, clause.conclusion);
    if (equation && clause.proof.kind === "variable" && occursVariable(before, clause.proof.name))
      return rewriteWithProof(goal, equation, clause.proof, rule.direction, place);
    const property =
      found.property ?? propertyOf(goal, before, subterm, equation?.type ?? typeOf(goal, subterm), options.occurrences);
    return carry(goal, rule, clause, place, { property, to: [sidesOf(clause, rule).to] });
  };
  if (options.occurrences?.length) return rewrite(firstSubterm(goal, general, rule, place));
  const first = firstInstance(goal, general, rule, place);
  // Where a type depends on the instance, the last argument of the statement can still be rewritten alone.
  return goal.workspace.attempt(
    () => rewrite(first),
    (refusal) => {
      const last = lastArgument(goal, general, rule, place);
      if (!last) throw refusal;
      return rewrite(last);
    },
  );
}

/** For an equality such as `eq_dep`, each side of which is several terms. */
function rewriteSeveral(
  goal: Goal,
  rule: Rule,
  stated: Term,
  place: string | undefined,
  options: RewriteOptions,
): Goal[] {
  const sides = ({ conclusion }: Clause): (readonly Term[])[] => {
    const { parameters, indices } = findInductive(goal, conclusion) as InductiveInstance;
    const both = [parameters.slice(-indices.length), indices];
    return rule.direction === "forward" ? both : both.reverse();
  };
  const general = clauseOf(goal, rule, stated, options);
  const before = statementAt(goal, place);
  const clause = determined(general.unifyWithSubterm(sides(general)[0].at(-1) as Term, before).clause, options);
  const [from, to] = sides(clause);
  const binders = indexBinders(findInductive(goal, clause.conclusion) as InductiveInstance);
  return carry(goal, rule, clause, place, { property: propertyOfSeveral(goal, before, from, binders), to });
}

function carry(
  goal: Goal,
  rule: Rule,
  clause: Clause,
  place: string | undefined,
  { property, to }: { property: Term; to: readonly Term[] },
): Goal[] {
  const { conclusion, proof } = clause;
  const after = normalBetaIotaThroughout(goal, betaApply(property, to));
  // A hypothesis is carried along with the rewriting, and the new conclusion back against it.
  const start = (rule.direction === "forward") === (place !== undefined) ? "left" : "right";
  const step = {
    statement: conclusion,
    proof,
    property,
    sort: sortFamilyOf(goal, statementAt(goal, place)),
    start,
  } as const;
  return conclude(
    goal,
    place,
    after,
    (known) => transport(goal, step, known),
    (meta) => clause.typeOfMeta(meta),
  );
}

/** For a type such as `True` or `eq_true b`. */
function byCaseAnalysis({ lemma, bindings }: Rule, options: RewriteOptions): Tactic {
  return (goal) => {
    const clause = determined(clauseToEliminate(goal, lemma, typeOf(goal, lemma), bindings), options);
    const { cases, conditions } = analyseClause(goal, clause);
    return [...cases, ...conditions];
  };
}

const heterogeneous = defineRoles("heterogeneous", {
  type: "Coq.Logic.JMeq.JMeq",
  toEquation: "Coq.Logic.JMeq.JMeq_eq",
});

/** A heterogeneous equation between two terms of one type serves as a plain one. */
function asPlainEquation(goal: Goal, lemma: Term, stated: Term): Term | undefined {
  const { binders, body } = splitProducts(stated);
  const [type, left, other, right] = heterogeneous.type.match(goal, body, 4) ?? [];
  if (!type || !isConvertible(under(goal, binders).context, type, other)) return undefined;
  return lambdaOver(
    binders,
    heterogeneous.toEquation.term(goal, type, left, right, apply(lemma, telescopeArguments(binders))),
  );
}

/**
 * Rewrites in a hypothesis, or else in the conclusion. It leaves the rewritten goal, then the premises of the lemma.
 * A relation is unfolded to an equation only if it does not serve as it is.
 */
export function rewriteAt(rule: Rule, place: string | undefined, options: RewriteOptions = {}): Tactic {
  return (goal) => {
    const stated = normalTypeOf(goal, rule.lemma);
    const { body } = splitProducts(stated);
    const plain = asPlainEquation(goal, rule.lemma, stated);
    if (plain) return rewriteAt({ ...rule, lemma: plain }, place, options)(goal);
    const width = widthOf(goal, body);
    if (width > 0) return (width === 1 ? rewriteByEquation : rewriteSeveral)(goal, rule, stated, place, options);
    if (place === undefined && isUnitOrEquation(goal, body)) return notSameGoal(byCaseAnalysis(rule, options))(goal);
    return goal.workspace.attempt(
      () => {
        const relational = relationalStatement(goal, rule.lemma);
        if (widthOf(goal, splitProducts(relational).body) !== 1) return rewriteByRelation(rule, place, options)(goal);
        return rewriteByEquation(goal, rule, relational, place, options);
      },
      (refusal) => {
        const reduced = reduceToQuantifiedInductive(goal, stated)?.type;
        if (!reduced || widthOf(goal, splitProducts(reduced).body) !== 1) throw refusal;
        return rewriteByEquation(goal, rule, reduced, place, options);
      },
    );
  };
}
