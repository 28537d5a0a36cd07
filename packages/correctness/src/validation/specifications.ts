// What types with effects mean in Coq. A computation is a function from the values that it uses, and proofs of its
// preconditions, to a tuple: the values that it changed, its result, and a proof of its postcondition.
import { apply, arrow, type Inductive, makeConstructor, type Term, type Workspace } from "@bantam/sdk";
import { START } from "../dates.ts";
import { theory } from "../library.ts";
import { type Computation, type FunctionType, isMutable, type ValueType, type Variable } from "../types.ts";
import { Store } from "./store.ts";
import { abstract, type Local, newLocal, obligation, quantify } from "./terms.ts";
import { tupleFamily } from "./tuples.ts";

/** For a reference or an array, this is the type of its value. */
export function typeIn(store: Store, type: ValueType): Term {
  switch (type.kind) {
    case "pure":
      return store.read(type.term);
    case "reference":
      return store.read(type.content);
    case "array":
      return store.read(theory.array.term(store.workspace.scope(), type.size, type.element));
    case "function": {
      const entry = enter(store, type);
      return quantify(entry.locals, promiseOf(entry.store, type.body));
    }
  }
}

/** The same, over the keys of the program's variables. */
export function typeTerm(workspace: Workspace, type: ValueType): Term {
  return typeIn(Store.empty(workspace), type);
}

export interface Entry {
  readonly store: Store;
  readonly locals: readonly Local[];
}

/** Gives each variable an unknown value. */
export function generalise(
  outer: Store,
  variables: readonly Variable[],
  nameOf: (variable: Variable) => string,
): Entry {
  let store = outer;
  const locals = variables.map((variable) => {
    const local = newLocal(store.workspace, nameOf(variable), typeIn(store, variable.type));
    store = store.with(variable, local.term);
    return local;
  });
  return { store, locals };
}

/** The start of a function: its parameters by value, then the references and arrays that it uses. */
export function enter(outer: Store, { parameters, body }: Omit<FunctionType, "kind">): Entry {
  const variables = [...parameters.filter((parameter) => !isMutable(parameter)), ...body.effect.inputs];
  const { store, locals } = generalise(outer, variables, (variable) =>
    isMutable(variable) && !variable.key.includes("#") ? variable.key : variable.name,
  );
  return { store: store.withLabel(START), locals };
}

/** What a computation that starts from a store gives for proofs of its preconditions. */
export function promiseOf(store: Store, computation: Computation): Term {
  return computation.preconditions.reduceRight(
    (rest, { term, isInternal }) => (isInternal ? rest : arrow(store.read(term), rest)),
    new Outcome(store, computation).type,
  );
}

/** The tuple that a computation returns, when it starts from a store. */
export class Outcome {
  readonly type: Term;
  readonly resultType: Term;
  /** `undefined` when the result is all there is. */
  readonly family: Inductive | undefined;
  /** The postcondition, as a function of the outputs and the result. */
  readonly predicate: Term | undefined;
  private readonly parameters: readonly Term[];
  private readonly outputs: readonly Variable[];

  constructor(before: Store, { result, effect: { outputs }, postcondition }: Computation) {
    const after = generalise(before, outputs, ({ name }) => `${name}'`);
    this.outputs = outputs;
    this.resultType = typeIn(before, result);
    this.predicate = postcondition && abstract(after.locals, after.store.read(postcondition.term, before));
    const types = [...after.locals.map(({ type }) => type), this.resultType];
    this.parameters = this.predicate ? [...types, this.predicate] : types;
    this.family =
      this.parameters.length > 1 ? tupleFamily(before.workspace, types.length, !!this.predicate) : undefined;
    this.type = this.family ? apply(this.family, this.parameters) : this.resultType;
  }

  /** The tuple for a computation that ends in a store. The postcondition becomes an obligation. */
  of(after: Store, result: Term): Term {
    if (!this.family) return result;
    const values = [...this.outputs.map((output) => after.current(output)), result];
    const proof = this.predicate ? [obligation(apply(this.predicate, values))] : [];
    return apply(makeConstructor(this.family.name, 0), [...this.parameters, ...values, ...proof]);
  }
}
