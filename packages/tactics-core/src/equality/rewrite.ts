import {
  checkedType,
  abstractTerm,
  apply,
  argument,
  arrow,
  type Binding,
  callTactic,
  changeConclusion,
  Clause,
  clear,
  complete,
  exposeProducts,
  findLibrary,
  findReference,
  type Goal,
  hasMetas,
  hasTactic,
  hypothesis,
  idtac,
  introduce,
  isFailureCaught,
  occursVariable,
  replaceMetas,
  makeVariable,
  namedLambda,
  normalBetaIota,
  notSameGoal,
  occursIn,
  reduceToQuantifiedInductive,
  Refusal,
  type Scope,
  sequence,
  showTerm,
  sortFamilyOf,
  type Tactic,
  type Term,
  tentatively,
  thenEach,
  thenFirst,
  baseName,
} from "@bantam/sdk";
import { matchEquation } from "../connectives.ts";
import { elimUsing } from "../elimination.ts";
import { generalize } from "../generalize.ts";
import type { Direction } from "./equations.ts";
import { firstInstance } from "./instances.ts";
import { normalTypeOf } from "../typing.ts";

/** A lemma that ends in an equation, and the way in which to use it. */
export interface Rule {
  readonly lemma: Term;
  readonly bindings: readonly Binding[];
  readonly direction: Direction;
}

/** A plugin that defines these two tactics is handed every lemma that ends in another relation. */
const otherRelations: Readonly<Record<Direction, string>> = {
  forward: "Setoid_rewriteLR",
  backward: "Setoid_rewriteRL",
};

/** Leaves the rewritten goal, then the premises of the lemma. */
export function rewrite(rule: Rule): Tactic {
  return (goal) => {
    const { body } = exposeProducts(goal.context, normalTypeOf(goal, rule.lemma));
    const relation = matchEquation(goal, body)?.head;
    if (relation?.kind !== "inductive") return rewriteByPlugin(rule, goal);
    const step = notSameGoal(elimUsing(rule.lemma, rule.bindings, principleFor(goal, relation.name, rule.direction)));
    if (isFailureCaught(goal)) return step(goal);
    return goal.workspace.attempt(
      () => step(goal),
      (refusal) => {
        throw explainFailure(goal, rule) ?? refusal;
      },
    );
  };
}

function rewriteByPlugin(rule: Rule, goal: Goal): readonly Goal[] {
  const name = otherRelations[rule.direction];
  if (rule.bindings.length > 0 || !hasTactic(goal, name)) throw notAnEquation(goal, rule.lemma);
  return callTactic(name, argument.term(rule.lemma))(goal);
}

function notAnEquation(scope: Scope, lemma: Term): Refusal {
  return new Refusal(
    () =>
      `${showTerm(scope, lemma)} does not end with an equation: its type is ${showTerm(scope, normalTypeOf(scope, lemma))}.`,
  );
}

const principleSuffixes = { Prop: "_ind", Set: "_rec", Type: "_rect" };

/** Principles are found by name (`eq_ind`, `eq_ind_r`), so that users can give them to equalities of their own. */
function principleFor(goal: Goal, relation: string, direction: Direction): Term {
  const sort = sortFamilyOf(goal, goal.conclusion);
  const name = relation + principleSuffixes[sort] + (direction === "forward" ? "_r" : "");
  const principle = findReference(goal.workspace.state, baseName(name)) ?? findLibrary(goal, name);
  if (principle) return principle;
  throw new Refusal(
    `Rewriting this way with ${baseName(relation)} in a goal of sort ${sort} needs ${baseName(name)}, which is not defined.`,
  );
}

/** The side of the lemma's equation that is to be replaced, with a meta for each variable that is left open. */
function sideToReplace(scope: Scope, { lemma, bindings, direction }: Rule): { clause: Clause; side: Term } {
  const type = reduceToQuantifiedInductive(scope, normalTypeOf(scope, lemma))?.type;
  const clause = type && Clause.of(scope, lemma, type).bind(bindings, "dependent");
  const side = clause && matchEquation(scope, clause.conclusion)?.args.at(direction === "forward" ? -2 : -1);
  if (!clause || !side) throw notAnEquation(scope, lemma);
  return { clause, side };
}

function showSide(scope: Scope, clause: Clause, side: Term): string {
  const name = (meta: number): Term => makeVariable(`?${clause.nameOf(meta) ?? ""}`);
  return showTerm(scope, replaceMetas(side, name));
}

function explainFailure(goal: Goal, rule: Rule): Refusal | undefined {
  const { clause, side } = sideToReplace(goal, rule);
  if (side.kind === "meta")
    return new Refusal(
      `Cannot choose what to rewrite: that side of the equation is the variable ${showSide(goal, clause, side)}.`,
    );
  const found = hasMetas(side)
    ? tentatively(goal, () => clause.unifyWithSubterm(side, goal.conclusion))
    : occursIn(side, goal.conclusion);
  return found
    ? undefined
    : new Refusal(`Nothing to rewrite: the goal has no subterm ${showSide(goal, clause, side)}.`);
}

/**
 * The hypothesis becomes a premise of the conclusion, is rewritten there, and is introduced again. Stating that conclusion
 * as a function applied to the instance tells `rewrite` to leave the rest of it alone.
 */
export function rewriteIn(rule: Rule, name: string): Tactic {
  return (goal) => {
    if (occursVariable(goal.conclusion, name)) throw new Refusal(`Cannot rewrite in ${name}: the goal depends on it.`);
    const statement = normalBetaIota(goal, hypothesis(goal, name).type);
    const { clause, side } = sideToReplace(goal, rule);
    const instance = firstInstance(side, statement);
    if (!instance)
      throw new Refusal(() => `Nothing to rewrite: ${name} has no subterm ${showSide(goal, clause, side)}.`);
    const implication = arrow(abstractTerm(instance, statement), goal.conclusion);
    const marked = apply(namedLambda(goal, undefined, normalTypeOf(goal, instance), implication), [instance]);
    checkedType(goal, marked);
    return sequence(
      generalize([makeVariable(name)]),
      changeConclusion(marked, { check: false }),
      thenFirst(rewrite(rule), sequence(clear([name]), introduce(name))),
    )(goal);
  };
}

/** `Conditional tactic Rewrite …`: the tactic must prove every premise. */
export function conditionally(premises: Tactic, rewriting: Tactic): Tactic {
  return thenEach(rewriting, (index) => (index === 0 ? idtac : complete(premises)));
}
