// Builds terms over named variables, which `abstract` and `quantify` then bind.
import {
  abstractVariables,
  apply,
  makeCast,
  makeLambda,
  makeMeta,
  makeProduct,
  makeVariable,
  type Term,
  type Workspace,
} from "@bantam/sdk";

export interface Local {
  readonly term: Term & { readonly kind: "variable" };
  /** What its hypothesis is called, if that name is free. */
  readonly name: string;
  readonly type: Term;
}

export function newLocal(workspace: Workspace, name: string, type: Term): Local {
  return { term: makeVariable(`#${workspace.freshNumber()}`), name, type };
}

export const termsOf = (locals: readonly Local[]): Term[] => locals.map(({ term }) => term);

const bindWith =
  (bind: (name: string, type: Term, body: Term) => Term) =>
  (locals: readonly Local[], body: Term): Term =>
    locals.reduceRight((inner, { term, name, type }) => bind(name, type, abstractVariables(inner, [term.name])), body);

export const abstract = bindWith(makeLambda);
export const quantify = bindWith(makeProduct);

/** The place of a proof that is left to the user. */
export function obligation(statement: Term): Term {
  return makeCast(makeMeta(0), statement);
}

/** `body` under a hypothesis, whose proof is an obligation that comes after those of `body`. */
export function asserting(name: string, statement: Term, body: Term): Term {
  return apply(makeLambda(name, statement, body), [obligation(statement)]);
}
