// Types with effects. Their terms mention the variables of a program as named variables: see `dates.ts`.
import type { Term, Workspace } from "@bantam/sdk";
import { mention, replaceMentions } from "./dates.ts";

export interface Variable {
  /** Differs from the key of every other variable in scope, even a hidden one. */
  readonly key: string;
  readonly name: string;
  readonly type: ValueType;
}

export interface FunctionType {
  readonly kind: "function";
  readonly parameters: readonly Variable[];
  readonly body: Computation;
}

export interface ArrayType {
  readonly kind: "array";
  readonly size: Term;
  readonly element: Term;
}

export type ValueType =
  | { readonly kind: "pure"; readonly term: Term }
  | { readonly kind: "reference"; readonly content: Term }
  | ArrayType
  | FunctionType;

/** The order of each list is that of the inputs and outputs of the program's functional meaning. */
export interface Effect {
  /** All that is read or written. */
  readonly inputs: readonly Variable[];
  readonly outputs: readonly Variable[];
}

export interface Assertion {
  /** The name of the hypothesis that it becomes, unless that is left to numbering. */
  readonly name: string | undefined;
  readonly term: Term;
}

export interface Precondition extends Assertion {
  /** Whether the function whose body it precedes must prove it. Otherwise the callers must. */
  readonly isInternal: boolean;
}

export interface Computation {
  readonly result: ValueType;
  readonly effect: Effect;
  readonly preconditions: readonly Precondition[];
  /** Its term is a predicate on the result. */
  readonly postcondition: Assertion | undefined;
}

export const pure = (term: Term): ValueType => ({ kind: "pure", term });

export const isMutable = ({ type }: Variable): boolean => type.kind === "reference" || type.kind === "array";

export const NO_EFFECT: Effect = { inputs: [], outputs: [] };

export const reading = (...inputs: readonly Variable[]): Effect => joinEffects({ inputs, outputs: [] });

export const writing = (...outputs: readonly Variable[]): Effect => joinEffects({ inputs: outputs, outputs });

/** Without repetition, and in alphabetical order. */
export function sortVariables(variables: readonly Variable[]): Variable[] {
  const distinct = [...new Map(variables.map((variable) => [variable.key, variable])).values()];
  return distinct.sort((a, b) => ((a.name === b.name ? a.key < b.key : a.name < b.name) ? -1 : 1));
}

/** Coq 7.2 takes inputs in alphabetical order, and returns outputs in the reverse. */
export function joinEffects(...effects: readonly Effect[]): Effect {
  return {
    inputs: sortVariables(effects.flatMap(({ inputs }) => inputs)),
    outputs: sortVariables(effects.flatMap(({ outputs }) => outputs)).reverse(),
  };
}

export function hideEffect({ inputs, outputs }: Effect, hidden: readonly Variable[]): Effect {
  const isVisible = ({ key }: Variable): boolean => hidden.every((variable) => variable.key !== key);
  return { inputs: inputs.filter(isVisible), outputs: outputs.filter(isVisible) };
}

export function mapAssertion<Some extends Assertion>(assertion: Some, map: (term: Term) => Term): Some {
  return { ...assertion, term: map(assertion.term) };
}

/** Whether Coq's own typing says all there is to say of a value: its type has no reference, effect or annotation. */
export function isFunctional(type: ValueType): boolean {
  if (type.kind !== "function") return type.kind === "pure";
  const { result, effect, preconditions, postcondition } = type.body;
  if (effect.inputs.length > 0 || preconditions.length > 0 || postcondition) return false;
  return [result, ...type.parameters.map((parameter) => parameter.type)].every(isFunctional);
}

/** Replaces variables by others, and immutable ones by terms, all at once. */
export class Substitution {
  constructor(
    private readonly workspace: Workspace,
    private readonly variables: ReadonlyMap<string, Variable> = new Map(),
    private readonly terms: ReadonlyMap<string, Term> = new Map(),
  ) {}

  withVariable({ key }: Variable, replacement: Variable): Substitution {
    return new Substitution(this.workspace, new Map(this.variables).set(key, replacement), this.terms);
  }

  withTerm({ key }: Variable, term: Term): Substitution {
    return new Substitution(this.workspace, this.variables, new Map(this.terms).set(key, term));
  }

  /** A copy of a parameter, with a key that nothing else has. */
  copy({ name, type }: Variable): Variable {
    return { key: `${name}#${this.workspace.freshNumber()}`, name, type: this.type(type) };
  }

  readonly term = (term: Term): Term =>
    replaceMentions(term, ({ key, date }) => {
      const variable = this.variables.get(key);
      return variable ? mention(variable.key, date) : this.terms.get(key);
    });

  type(type: ValueType): ValueType {
    switch (type.kind) {
      case "pure":
        return pure(this.term(type.term));
      case "reference":
        return { ...type, content: this.term(type.content) };
      case "array":
        return { ...type, size: this.term(type.size), element: this.term(type.element) };
      case "function": {
        const parameters: Variable[] = [];
        const inner = type.parameters.reduce<Substitution>((outer, parameter) => {
          const copy = outer.copy(parameter);
          parameters.push(copy);
          return outer.withVariable(parameter, copy);
        }, this);
        return { kind: "function", parameters, body: inner.computation(type.body) };
      }
    }
  }

  computation({ result, effect, preconditions, postcondition }: Computation): Computation {
    const replace = (variable: Variable): Variable => this.variables.get(variable.key) ?? variable;
    return {
      result: this.type(result),
      effect: { inputs: effect.inputs.map(replace), outputs: effect.outputs.map(replace) },
      preconditions: preconditions.map((precondition) => mapAssertion(precondition, this.term)),
      postcondition: postcondition && mapAssertion(postcondition, this.term),
    };
  }
}
