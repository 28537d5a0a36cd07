import {
  checkedType,
  abstractOver,
  apply,
  arrow,
  type Binder,
  buildCaseScheme,
  freshMeta,
  type Goal,
  type InductiveInstance,
  indexBinders,
  instantiateProducts,
  isSubtype,
  lambdaOver,
  makeCase,
  makeCast,
  makeVariable,
  nameBinders,
  occursVariable,
  predicateBinders,
  productOver,
  Refusal,
  type SortFamily,
  showTerm,
  sortFamilyOf,
  sortOfFamily,
  splitAssumptions,
  splitLambdas,
  substituteInOrder,
  type Term,
  telescopeArguments,
  typeOf,
  under,
} from "@bantam/sdk";
import { spelled } from "@bantam/sdk/dialect";
import { type Equation, eq, eqT, identityT, statementOf } from "../equality/equations.ts";
import { packingFor } from "../equality/tuples.ts";

/**
 * How the conclusion follows the case analysis: not at all; by abstraction of the hypothesis and its indices; or as the
 * user's function of them says.
 */
export type Dependency = "none" | "abstracted" | { readonly predicate: Term };

interface Subject {
  readonly name: string;
  readonly instance: InductiveInstance;
  readonly sort: SortFamily;
}

/** The conclusion under binders for the indices and, in a dependent inversion, for the hypothesis. */
export function motiveOf(
  goal: Goal,
  subject: Subject,
  dependency: Dependency,
): { binders: readonly Binder[]; body: Term } {
  const { name, instance, sort } = subject;
  if (dependency === "none") return { binders: indexBinders(instance), body: goal.conclusion };
  if (!occursVariable(goal.conclusion, name))
    throw new Refusal(`The goal does not depend on ${name}: use ${spelled(goal.workspace.state, "Inversion")}.`);
  const actual = [...instance.indices, makeVariable(name)];
  const arity = productOver(predicateBinders(goal, instance, true), sortOfFamily(sort));
  if (dependency === "abstracted")
    return splitLambdas(abstractOver(goal, arity, goal.conclusion, actual), actual.length);
  const { predicate } = dependency;
  const motive = splitLambdas(predicate, actual.length);
  if (motive.binders.length === actual.length && isSubtype(goal.context, typeOf(goal, predicate), arity)) return motive;
  throw new Refusal(
    () => `The predicate ${showTerm(goal, predicate)} should be an abstraction of type ${showTerm(goal, arity)}.`,
  );
}

/** Under the binders of the motive, the equation between each bound index and the hypothesis's own. */
export function equateIndices(goal: Goal, { name, instance, sort }: Subject, binders: readonly Binder[]): Equation[] {
  const scope = under(goal, binders);
  const bound = telescopeArguments(binders);
  const actual = [...instance.indices, makeVariable(name)].slice(0, binders.length);
  return instance.indices.map((index, position) => {
    const { type, pack } = packingFor(scope, typeOf(scope, bound[position]));
    const left = pack(bound[position]);
    if (left !== bound[position]) checkedType(scope, left);
    const size = sortFamilyOf(goal, type);
    if (size === "Prop" && !goal.context.environment.logic.propInSet)
      throw new Refusal(() => `Cannot invert ${name}: its index ${showTerm(goal, index)} is a proof.`);
    const largeEquality = sort === "Type" ? identityT : eqT;
    return { equality: size === "Set" ? eq : largeEquality, type, left, right: substituteInOrder(left, actual) };
  });
}

/**
 * A case analysis on a hypothesis that remembers its indices. It has a meta for each constructor, of type
 * `(arguments)(the constructor's indices = the hypothesis's)->conclusion`.
 */
export function analyseWithEquations(
  goal: Goal,
  name: string,
  instance: InductiveInstance,
  dependency: Dependency,
): Term {
  const subject = { name, instance, sort: sortFamilyOf(goal, goal.conclusion) };
  const { inductive, parameters } = instance;
  const scheme = buildCaseScheme(goal, inductive, subject.sort, dependency !== "none");
  const { binders, body } = motiveOf(goal, subject, dependency);
  const equations = equateIndices(goal, subject, binders);
  const conclusion = equations.reduceRight((rest, equation) => arrow(statementOf(goal, equation), rest), body);
  const predicate = lambdaOver(nameBinders(goal, binders), conclusion);
  const premises = splitAssumptions(
    instantiateProducts(scheme.type, [...parameters, predicate]),
    inductive.constructors.length,
  );
  const analysis = makeCase({
    inductive: inductive.name,
    predicate,
    scrutinee: makeVariable(name),
    branches: premises.binders.map(({ type }) => makeCast(freshMeta(goal), type)),
    display: undefined,
  });
  return apply(
    analysis,
    equations.map(({ equality, type, right }) => equality.refl.term(goal, type, right)),
  );
}
