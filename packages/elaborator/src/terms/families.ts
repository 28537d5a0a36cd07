import {
  apply,
  type Binder,
  branchTypes,
  caseResultType,
  exposeProducts,
  findInductiveInstance,
  type InductiveInfo,
  type InductiveInstance,
  lift,
  productOver,
  type Shape,
  splitProducts,
  substitute,
  telescopeArguments,
  type Term,
} from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { instantiate } from "../elaboration/existentials.ts";
import { headForm } from "../elaboration/head-form.ts";
import { baseName, nameBinders } from "./fresh-names.ts";
import { boundVariables, substituteBinders } from "./structure.ts";

/** An inductive type with its parameters. An `InductiveInstance` has its indices too. */
export interface InductiveFamily {
  readonly inductive: InductiveInfo;
  readonly parameters: readonly Term[];
}

/** A constructor at the parameters of a family. */
export interface ConstructorSignature {
  readonly constructor: Term;
  /** The constructor's unqualified name. */
  readonly name: string;
  readonly parameters: readonly Term[];
  /** The constructor's arguments and local definitions, after the parameters. */
  readonly binders: readonly Binder[];
  /** The indices of its conclusion, under `binders`. */
  readonly indices: readonly Term[];
}

/** The inductive type that a type reduces to, with its parameters and indices; or `undefined`. */
export function findInductive(scope: Scope, type: Term): InductiveInstance | undefined {
  return findInductiveInstance(scope.context, headForm(scope, type));
}

const liftAll = (terms: readonly Term[], amount: number): Term[] => terms.map((term) => lift(term, amount));

export function liftFamily<Family extends InductiveFamily & { readonly indices?: readonly Term[] }>(
  family: Family,
  amount: number,
): Family {
  const { parameters, indices } = family;
  return { ...family, parameters: liftAll(parameters, amount), indices: indices && liftAll(indices, amount) };
}

/** The term `(I parameters indices)`. */
export function instanceType({ inductive, parameters, indices }: InductiveInstance): Term {
  return apply(inductive.term, [...parameters, ...indices]);
}

/** The constructors of an inductive type at given parameters, each with its arguments and its indices. */
export function constructorsOf(family: InductiveFamily): ConstructorSignature[] {
  return family.inductive.constructors.map((_, position) => constructorOf(family, position));
}

export function constructorOf({ inductive, parameters }: InductiveFamily, position: number): ConstructorSignature {
  const values = parameters.toReversed();
  const info = inductive.constructors[position];
  return {
    constructor: info.term,
    name: baseName(info.name),
    parameters,
    binders: substituteBinders(info.arguments, values),
    indices: info.indices.map((index) => substitute(index, values, info.arguments.length)),
  };
}

/** The binders of the indices of an inductive type at given parameters. */
export function indexBinders({ inductive, parameters }: InductiveFamily): Binder[] {
  return substituteBinders(inductive.indices, parameters.toReversed());
}

/** Binders for the indices of a family, then an anonymous one for a member of it. */
export function memberBinders(family: InductiveFamily): Binder[] {
  const count = family.inductive.indices.length;
  const type = instanceType({ ...liftFamily(family, count), indices: boundVariables(count) });
  return [...indexBinders(family), { name: undefined, type }];
}

/** The constructor applied to its parameters and arguments, under its binders. */
export function appliedConstructor({ constructor, parameters, binders }: ConstructorSignature): Term {
  return apply(constructor, [...liftAll(parameters, binders.length), ...telescopeArguments(binders)]);
}

/**
 * The binders that the predicate of an elimination abstracts: the indices and, if it is dependent, the term that is
 * analysed. Those of a dependent one all have names.
 */
export function predicateBinders(scope: Scope, family: InductiveFamily, dependent: boolean): Binder[] {
  return dependent ? nameBinders(scope, memberBinders(family)) : indexBinders(family);
}

/** `(P indices (c arguments))`, under the constructor's binders. */
export function branchConclusion(signature: ConstructorSignature, predicate: Term, dependent: boolean): Term {
  const { binders, indices } = signature;
  return apply(lift(predicate, binders.length), dependent ? [...indices, appliedConstructor(signature)] : indices);
}

/** `(arguments)(P indices (c arguments))`, with no reduction. */
export function branchType(scope: Scope, signature: ConstructorSignature, predicate: Term, dependent: boolean): Term {
  const binders = dependent ? nameBinders(scope, signature.binders) : signature.binders;
  return productOver(binders, branchConclusion(signature, predicate, dependent));
}

/** Whether a predicate of this type takes the analysed term after the indices. */
export function isDependentPredicate(scope: Scope, { inductive }: InductiveFamily, predicateType: Term): boolean {
  const { binders } = exposeProducts(scope.context, instantiate(scope, predicateType));
  return telescopeArguments(binders).length > inductive.indices.length;
}

/** The types of the branches and of the result of a case analysis, with the predicate's abstractions contracted. */
export function caseTypes(
  scope: Scope,
  instance: InductiveInstance,
  predicate: Term,
  predicateType: Term,
  subject: Term,
): { branches: Term[]; result: Term; dependent: boolean } {
  const dependent = isDependentPredicate(scope, instance, predicateType);
  const branches = branchTypes(instance, predicate, dependent).map((type, position) => {
    if (!dependent) return type;
    const { binders, body } = splitProducts(type, instance.inductive.constructors[position].argumentCount);
    return productOver(nameBinders(scope, binders), body);
  });
  return { branches, result: caseResultType(instance, predicate, dependent, subject), dependent };
}

/**
 * Whether a constructor of the type takes an argument in one of the types defined with it, even nested in another type.
 * `counts` chooses among those types by their position.
 */
export function isRecursive(inductive: InductiveInfo, counts: (position: number) => boolean = () => true): boolean {
  const recurs = (shape: Shape): boolean =>
    shape.kind === "member" ? counts(shape.index) : shape.kind === "nested" && shape.parameters.some(recurs);
  return inductive.constructors.some(({ shapes }) => shapes.some(recurs));
}
