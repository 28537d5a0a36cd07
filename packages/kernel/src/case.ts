import { apply } from "./builders.ts";
import type { Context } from "./context.ts";
import type { InductiveInfo } from "./declarations.ts";
import { KernelError } from "./error.ts";
import { isConvertible } from "./reduction/conversion.ts";
import { expandProducts, headNormalForm } from "./reduction/normal-forms.ts";
import { betaApply, lift, substituteInOrder } from "./substitution.ts";
import { mapBinders, productOver, telescopeArguments } from "./telescope.ts";
import type { Binder, Term } from "./term.ts";
import { spine } from "./traversal.ts";

/** An inductive type applied to all its arguments. */
export interface InductiveInstance {
  readonly inductive: InductiveInfo;
  readonly parameters: readonly Term[];
  readonly indices: readonly Term[];
}

export function findInductiveInstance(context: Context, type: Term): InductiveInstance | undefined {
  const { head, args } = spine(headNormalForm(context, type));
  if (head.kind !== "inductive") return undefined;
  const inductive = context.environment.inductive(head.name);
  const { parameterCount } = inductive;
  if (args.length !== parameterCount + inductive.indices.length) return undefined;
  return { inductive, parameters: args.slice(0, parameterCount), indices: args.slice(parameterCount) };
}

/** The inductive type in which a function type ends. */
export function finalInductive(context: Context, type: Term): InductiveInfo | undefined {
  const { head } = spine(expandProducts(context, type).body);
  return head.kind === "inductive" ? context.environment.inductive(head.name) : undefined;
}

function instantiateBinders(binders: readonly Binder[], parameters: readonly Term[]): Binder[] {
  return mapBinders(binders, (term, depth) => substituteInOrder(term, parameters, depth));
}

/**
 * The predicate of a case analysis on (I p) has type (indices)s, or (indices)(I p indices)s if it is dependent, and I
 * must allow elimination to s.
 */
export function checkCasePredicate(
  context: Context,
  { inductive, parameters }: InductiveInstance,
  scrutinee: Term,
  predicate: Term,
  type: Term,
  areEqual: (context: Context, a: Term, b: Term) => boolean = isConvertible,
): { dependent: boolean } {
  const subject = { inductive: inductive.name, scrutinee, predicate };
  const { binders, body } = expandProducts(context, type);
  const expected = instantiateBinders(inductive.indices, parameters);
  const dependent = binders.length > expected.length;
  if (dependent) {
    const lifted = parameters.map((parameter) => lift(parameter, expected.length));
    expected.push({ name: undefined, type: apply(inductive.term, [...lifted, ...telescopeArguments(expected)]) });
  }
  const fits = (binder: Binder, at: number): boolean =>
    areEqual(context.pushAll(binders.slice(0, at)), binder.type, expected[at].type);
  if (body.kind !== "sort" || binders.length !== expected.length || !binders.every(fits)) {
    throw new KernelError({ rule: "case-predicate", ...subject, type }, context);
  }
  const sort = body.sort.family;
  if (!inductive.eliminations.includes(sort)) {
    throw new KernelError({ rule: "case-elimination", ...subject, sort, allowed: inductive.eliminations }, context);
  }
  return { dependent };
}

/** For each constructor c : (x:A)(I p t), the type (x:A)(P t (c p x)), or (x:A)(P t) if P is not dependent. */
export function branchTypes({ inductive, parameters }: InductiveInstance, predicate: Term, dependent: boolean): Term[] {
  return inductive.constructors.map((constructor) => {
    const binders = instantiateBinders(constructor.arguments, parameters);
    const args = constructor.indices.map((index) => substituteInOrder(index, parameters, binders.length));
    if (dependent) {
      const lifted = parameters.map((parameter) => lift(parameter, binders.length));
      args.push(apply(constructor.term, [...lifted, ...telescopeArguments(binders)]));
    }
    return productOver(binders, betaApply(lift(predicate, binders.length), args));
  });
}

export function caseResultType(
  { indices }: InductiveInstance,
  predicate: Term,
  dependent: boolean,
  scrutinee: Term,
): Term {
  return betaApply(predicate, dependent ? [...indices, scrutinee] : indices);
}
