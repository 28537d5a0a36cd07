// Rewriting with any relation, through functions that are declared `Proper` for it.
import {
  apply,
  type Clause,
  equalTerms,
  freeVariables,
  type Goal,
  instantiate,
  isConvertible,
  Refusal,
  red,
  type Scope,
  showTerm,
  spine,
  splitProducts,
  type Tactic,
  type Term,
  under,
} from "@bantam/sdk";
import { determined, normalBetaIotaThroughout, refineTrusted } from "@bantam/sdk/dialect";
import { normalTypeOf, type Rule } from "@bantam/tactics-core/parts";
import { expectOccurrences, isChosen } from "./abstraction.ts";
import { type Change, ChangeFinder, type Replacement } from "./changes.ts";
import { RelationProver } from "./morphisms.ts";
import { readRelated, relationRoles } from "./relations.ts";
import {
  clauseOf,
  conclude,
  describePlace,
  firstSubterm,
  noSubterm,
  type RewriteOptions,
  sidesOf,
  statementAt,
} from "./rule.ts";
import { orient } from "./subrelations.ts";

/** The type of a lemma, unfolded until it ends in a relation between two terms. */
export function relationalStatement(goal: Goal, lemma: Term): Term {
  const stated = normalTypeOf(goal, lemma);
  for (let type: Term | undefined = stated; type; type = red(goal, type)) {
    const { binders, body } = splitProducts(type);
    if (readRelated(under(goal, binders), body)) return type;
  }
  throw new Refusal(
    () => `Cannot find a relation to rewrite: ${showTerm(goal, lemma)} has type ${showTerm(goal, stated)}.`,
  );
}

function replacementBy(scope: Scope, clause: Clause, rule: Rule, before: Term): Replacement {
  const { head, args } = spine(clause.conclusion);
  const oriented = orient(scope, apply(head, args.slice(0, -2)), rule.direction === "backward");
  return { kind: "replacement", before, after: sidesOf(clause, rule).to, proof: clause.proof, ...oriented };
}

/** The instances of a rule in one statement. It keeps their clauses, which know the side conditions. */
class Instances {
  private readonly clauses: Clause[] = [];
  private count = 0;

  constructor(
    private readonly goal: Goal,
    private readonly rule: Rule,
    private readonly options: RewriteOptions,
  ) {}

  /** The copies of the first instance, or with `entersBinders` all instances. */
  changeIn(place: string | undefined): Change {
    const { goal, rule, options } = this;
    const stated = relationalStatement(goal, rule.lemma);
    const general = clauseOf(goal, rule, stated, options);
    const first = options.entersBinders ? undefined : firstSubterm(goal, general, rule, place);
    const fixed = first && determined(first.clause, { existentials: true });
    const instanceAt = (scope: Scope, term: Term): Clause | undefined => {
      if (!first) return this.match(scope, stated, term);
      return equalTerms(term, instantiate(goal, first.subterm)) ? fixed : undefined;
    };
    const replace = (scope: Scope, term: Term): Replacement | undefined => {
      const clause = instanceAt(scope, term);
      if (!clause || !isChosen(options.occurrences ?? [], ++this.count)) return undefined;
      this.clauses.push(clause);
      return replacementBy(scope, clause, rule, term);
    };
    const change = new ChangeFinder(replace, options.entersBinders ?? false).find(goal, statementAt(goal, place));
    expectOccurrences(options.occurrences ?? [], this.count);
    if (change) return change;
    if (!first) throw noSubterm(goal, general, sidesOf(general, rule).from, place);
    throw new Refusal(
      () =>
        `Nothing to rewrite: ${showTerm(goal, first.subterm)} occurs only under binders, or in types. Try setoid_rewrite.`,
    );
  }

  typeOfMeta(meta: number): Term {
    return (this.clauses.find(({ premises }) => premises.includes(meta)) as Clause).typeOfMeta(meta);
  }

  /** An instance whose side conditions would mention a bound variable does not count. */
  private match(scope: Scope, stated: Term, term: Term): Clause | undefined {
    const { goal, rule } = this;
    const general = clauseOf(scope, rule, stated, this.options);
    const matched =
      term.kind === "existential" ? undefined : general.tryUnify(sidesOf(general, rule).from, term, "equal");
    const clause = matched && determined(matched, { existentials: true });
    const isInScope = (type: Term): boolean => [...freeVariables(type)].every((name) => goal.context.variable(name));
    return clause?.independentMetas().every((meta) => isInScope(clause.typeOfMeta(meta))) ? clause : undefined;
  }
}

function expectLibrary(goal: Goal): void {
  if (!relationRoles.Proper.find(goal))
    throw new Refusal("Rewriting with another relation than equality needs its library: Require Import Setoid.");
}

/** Leaves the rewritten goal, then the premises of the lemma. */
export function rewriteByRelation(rule: Rule, place: string | undefined, options: RewriteOptions = {}): Tactic {
  return (goal) => {
    expectLibrary(goal);
    const instances = new Instances(goal, rule, options);
    const change = instances.changeIn(place);
    const prover = new RelationProver(goal);
    const proof = prover.prove(goal, change, {
      relation: relationRoles.impl.term(goal),
      isFlipped: place === undefined,
    });
    if (!proof) {
      throw new Refusal(() => {
        const culprit = prover.obstacle ? `: no instance of Proper fits ${showTerm(goal, prover.obstacle)}` : "";
        return `Cannot rewrite with ${showTerm(goal, rule.lemma)} in ${describePlace(place)}${culprit}.`;
      });
    }
    const statement = normalBetaIotaThroughout(goal, instantiate(goal, change.after));
    return conclude(
      goal,
      place,
      statement,
      (known) => apply(proof, [known]),
      (meta) => instances.typeOfMeta(meta),
    );
  };
}

/** The tactic `f_equiv`: from a relation between two applications of one function to those between the arguments. */
export const fEquiv: Tactic = (goal) => {
  expectLibrary(goal);
  const related = readRelated(goal, goal.conclusion);
  const [left, right] = related ? [spine(related.left), spine(related.right)] : [];
  if (
    !related ||
    !left ||
    !right ||
    left.args.length !== right.args.length ||
    !isConvertible(goal.context, left.head, right.head)
  )
    throw new Refusal("The goal is not a relation between two applications of one function.");
  const changes = left.args.map((before, at): Change | undefined =>
    isConvertible(goal.context, before, right.args[at])
      ? undefined
      : { kind: "assumed", before, after: right.args[at] },
  );
  const prover = new RelationProver(goal);
  const change = { kind: "application", before: related.left, after: related.right, ...left, changes } as const;
  const proof = prover.prove(goal, change, { relation: related.relation, isFlipped: false });
  if (!proof) throw new Refusal(() => `No instance of Proper fits ${showTerm(goal, left.head)}.`);
  return refineTrusted(goal, proof, (meta) => instantiate(goal, prover.assumptions.get(meta) as Term));
};
