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
import { type Equation, eq, eqT, identityT, statementOf } from "../equality/equations.ts";
import { packingFor } from "../equality/tuples.ts";

/** How the conclusion follows the inverted hypothesis: not at all, by abstraction, or by the user's predicate. */
export type Dependency = "none" | "abstracted" | { readonly predicate: Term };

interface Subject {
  readonly name: string;
  readonly instance: InductiveInstance;
  readonly sort: SortFamily;
}

/** The conclusion under binders for the indices and, if it is dependent, for the hypothesis itself. */
function generalizeConclusion(
  goal: Goal,
  { name, instance, sort }: Subject,
  dependency: Dependency,
): { readonly binders: readonly Binder[]; readonly body: Term } {
  if (dependency === "none") return { binders: indexBinders(instance), body: goal.conclusion };
  if (!occursVariable(goal.conclusion, name)) throw new Refusal(`The goal does not depend on ${name}: use Inversion.`);
  const type = productOver(predicateBinders(goal, instance, true), sortOfFamily(sort));
  const predicate =
    dependency === "abstracted"
      ? abstractOver(goal, type, goal.conclusion, [...instance.indices, makeVariable(name)])
      : dependency.predicate;
  const count = instance.indices.length + 1;
  const abstraction = splitLambdas(predicate, count);
  if (abstraction.binders.length === count && isSubtype(goal.context, typeOf(goal, predicate), type))
    return abstraction;
  throw new Refusal(
    () => `The predicate ${showTerm(goal, predicate)} should be an abstraction of type ${showTerm(goal, type)}.`,
  );
}

/** For each index, the equation between its variable and its value. Dependent indices are equated in tuples. */
function indexEquations(goal: Goal, { name, instance, sort }: Subject, binders: readonly Binder[]): Equation[] {
  const scope = under(goal, binders);
  const variables = telescopeArguments(binders);
  const values = [...instance.indices, makeVariable(name)].slice(0, binders.length);
  return instance.indices.map((value, position) => {
    const variable = variables[position] ?? value;
    const { type, pack } = packingFor(scope, typeOf(scope, variable));
    const left = pack(variable);
    if (left !== variable) checkedType(scope, left);
    const family = sortFamilyOf(goal, type);
    if (family === "Prop")
      throw new Refusal(() => `Cannot invert ${name}: its index ${showTerm(goal, value)} is a proof.`);
    const equality = family === "Set" ? eq : sort === "Type" ? identityT : eqT;
    return { equality, type, left, right: substituteInOrder(pack(value), values) };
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
  const { binders, body } = generalizeConclusion(goal, subject, dependency);
  const equations = indexEquations(goal, subject, binders);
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
