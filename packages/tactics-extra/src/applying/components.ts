// A lemma that ends in a conjunction, an equivalence or a record also serves as each of its components.
import {
  apply,
  constructorsOf,
  findInductive,
  type InductiveInstance,
  instanceType,
  lambdaOver,
  lift,
  makeBound,
  makeCase,
  makeLambda,
  occursBound,
  Refusal,
  reduceToQuantifiedInductive,
  type Scope,
  showTerm,
  sortFamilyOf,
  splitProducts,
  type Term,
  telescopeArguments,
  under,
} from "@bantam/sdk";
import { findStructure } from "@bantam/sdk/dialect";
import { isConjunction, normalTypeOf } from "@bantam/tactics-core/parts";

/** The fields of a tuple that can be taken from it. One whose type is a bare variable would prove anything. */
function fieldsOf(scope: Scope, instance: InductiveInstance, tuple: Term): Term[] {
  const { inductive, parameters } = instance;
  const [{ binders }] = constructorsOf(instance);
  const projections = findStructure(scope.workspace.state, inductive.name)?.projections;
  const tupleType = instanceType(instance);
  const isProof = sortFamilyOf(scope, tupleType) === "Prop";
  return binders.flatMap(({ type, value }, position) => {
    if (value || type.kind === "bound") return [];
    const projection = projections?.[position];
    if (projection) return [apply(projection, [...parameters, tuple])];
    if (occursBound(type, 0, position)) return [];
    const fieldType = lift(type, -position);
    if (isProof && sortFamilyOf(scope, fieldType) !== "Prop") return [];
    const predicate = makeLambda(undefined, tupleType, lift(fieldType, 1));
    const branches = [lambdaOver(binders, makeBound(binders.length - 1 - position))];
    return [makeCase({ inductive: inductive.name, predicate, scrutinee: tuple, branches, display: undefined })];
  });
}

/** The components of a lemma from left to right, each with all the lemma's premises. There may be none. */
export function componentsOf(scope: Scope, lemma: Term): Term[] {
  const statement = reduceToQuantifiedInductive(scope, normalTypeOf(scope, lemma))?.type;
  if (!statement) return [];
  const { binders, body } = splitProducts(statement);
  const inner = under(scope, binders);
  const instance = isConjunction(inner, body) ? findInductive(inner, body) : undefined;
  if (!instance) return [];
  const tuple = apply(lemma, telescopeArguments(binders));
  return fieldsOf(inner, instance, tuple).map((field) => lambdaOver(binders, field));
}

/** One implication of a lemma that ends in an equivalence. */
export function implicationOf(scope: Scope, lemma: Term, arrow: string): Term {
  const components = componentsOf(scope, lemma);
  if (components.length === 2) return components[arrow === "->" ? 0 : 1];
  throw new Refusal(() => `${showTerm(scope, lemma)} does not end in an equivalence.`);
}

/** Uses the lemma itself, or else one of its components, from the last to the first and at any depth. */
export function withComponents<Result>(scope: Scope, lemma: Term, use: (lemma: Term) => Result): Result {
  const { workspace } = scope;
  return workspace.attempt(
    () => use(lemma),
    (refusal) => {
      for (const component of componentsOf(scope, lemma).reverse()) {
        const found = workspace.attempt<{ result: Result } | undefined>(
          () => ({ result: withComponents(scope, component, use) }),
          () => undefined,
        );
        if (found) return found.result;
      }
      throw refusal;
    },
  );
}
