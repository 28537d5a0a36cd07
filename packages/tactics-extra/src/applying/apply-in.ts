// Forward reasoning: `apply … in` and `specialize`.
import {
  Clause,
  cut,
  exact,
  type Goal,
  hypothesis,
  headNormal,
  instantiate,
  lambdaOverVariables,
  makeLambda,
  makeProduct,
  makeVariable,
  productOverVariables,
  Refusal,
  replaceMetas,
  showTerm,
  type Tactic,
  type Term,
  typeOf,
} from "@bantam/sdk";
import { cutInPlace, determined, LEEWAY, metasOf, normalBetaIotaThroughout, proveByClause } from "@bantam/sdk/dialect";
import { type ApplyOptions, normalTypeOf } from "@bantam/tactics-core/parts";
import { withComponents } from "./components.ts";
import type { Lemma } from "./lemmas.ts";

/** A clause, and then the same with one more product of its conclusion as a premise, for as long as there is one. */
function* extensions(first: Clause): Generator<Clause> {
  for (let clause: Clause | undefined = first; clause; clause = clause.withNextPremise()) yield clause;
}

/** The clause in which a hypothesis proves a premise: the last one that it can. Its own premises may be left open. */
function feed(goal: Goal, { term, bindings }: Lemma, name: string, options: ApplyOptions): Clause {
  const leeway = options.simple ? LEEWAY.simple : LEEWAY.full;
  const fact = Clause.of(goal, makeVariable(name), hypothesis(goal, name).type, 0);
  const stated = Clause.of(goal, term, normalTypeOf(goal, term)).bind(bindings, "dependent").withLeeway(leeway);
  const tried = new Set<number>();
  for (const clause of extensions(stated)) {
    for (const premise of clause.independentMetas().reverse()) {
      if (tried.has(premise)) continue;
      tried.add(premise);
      for (const instance of extensions(fact)) {
        const fed = clause.tryChain(premise, instance);
        if (fed) return determined(fed, options);
      }
    }
  }
  throw new Refusal(() => {
    const lemma = `${showTerm(goal, term)} of type ${showTerm(goal, normalTypeOf(goal, term))}`;
    const problem = tried.size === 0 ? "it has no premise" : "none of its premises matches";
    return `Unable to apply ${lemma} in ${name} of type ${showTerm(goal, hypothesis(goal, name).type)}: ${problem}.`;
  });
}

/** The goals of a new hypothesis: in the place of `name`, or last if it is to be called `target`. */
function assume(goal: Goal, name: string, type: Term, target = name): { lemma: Goal; main: Goal } {
  if (target === name) return cutInPlace(goal, name, type);
  const [lemma, main] = cut(target, type)(goal);
  return { lemma, main };
}

/** Leaves the goal with the lemma's conclusion for the hypothesis, or beside it as `target`; then the other premises. */
export function applyIn(lemma: Lemma, name: string, options: ApplyOptions & { target?: string } = {}): Tactic {
  return (goal) => {
    const use = (term: Term): Clause => feed(goal, { ...lemma, term }, name, options);
    const clause = options.simple ? use(lemma.term) : withComponents(goal, lemma.term, use);
    const goals = assume(goal, name, normalBetaIotaThroughout(goal, clause.conclusion), options.target);
    return [goals.main, ...proveByClause(clause)(goals.lemma)];
  };
}

/** The lemma at the values of its bindings, and still quantified over what they leave open. */
export function instanceOfLemma(goal: Goal, { term, bindings }: Lemma): { proof: Term; type: Term } {
  if (bindings.length === 0) return { proof: term, type: instantiate(goal, typeOf(goal, term)) };
  const stated = normalTypeOf(goal, term);
  const clause = Clause.of(goal, term, stated.kind === "product" ? stated : headNormal(goal, stated)).bind(
    bindings,
    "dependent",
  );
  // The open premises are abstracted under names that no hypothesis can have, and then given their own back.
  const open = clause.premises.filter((meta) => metasOf(clause.proof).includes(meta));
  const named = (part: Term): Term => replaceMetas(part, (meta) => makeVariable(`?${meta}`));
  const variables = open.map((meta) => ({ name: `?${meta}`, type: named(clause.typeOfMeta(meta)) }));
  const rename = (part: Term, position = 0): Term =>
    position < open.length && (part.kind === "lambda" || part.kind === "product")
      ? (part.kind === "lambda" ? makeLambda : makeProduct)(
          clause.nameOf(open[position]),
          part.domain,
          rename(part.body, position + 1),
        )
      : part;
  return {
    proof: rename(lambdaOverVariables(variables, named(clause.proof))),
    type: rename(productOverVariables(variables, named(clause.conclusion))),
  };
}

/** Gives the hypothesis `name` the statement of a proof, or adds that as `target`. */
export function restate(name: string, { proof, type }: { proof: Term; type: Term }, target?: string): Tactic {
  return (goal) => {
    const { lemma, main } = assume(goal, name, type, target);
    exact(proof)(lemma);
    return [main];
  };
}
