import {
  type Environment,
  type Hypothesis,
  type InductiveBlockEntry,
  instantiateProducts,
  makeBound,
  mayBeSealed,
  type Term,
  telescopeArguments,
  transform,
} from "@bantam/kernel";

/** What the kernel needs to check a declaration again. It gives every `Type` a fresh level. */
export type SavedDeclaration =
  | ({ readonly kind: "variable" } & Hypothesis)
  | { readonly kind: "axiom"; readonly name: string; readonly type: Term }
  | {
      readonly kind: "definition";
      readonly name: string;
      readonly type: Term;
      readonly body: Term;
      readonly opaque: boolean;
    }
  | { readonly kind: "inductive"; readonly block: InductiveBlockEntry };

function blockEntry(environment: Environment, first: string): InductiveBlockEntry {
  const { block, coinductive, parameters, eliminations } = environment.inductive(first);
  const underParameters = (type: Term): Term => instantiateProducts(type, telescopeArguments(parameters));
  const underBlock = (type: Term): Term =>
    transform(underParameters(type), (subterm, depth) => {
      const position = subterm.kind === "inductive" ? block.indexOf(subterm.name) : -1;
      return position < 0 ? undefined : makeBound(depth + parameters.length + block.length - 1 - position);
    });
  return {
    coinductive,
    hasAnyIndices: eliminations.includes("Set"),
    parameters,
    types: block.map((name) => {
      const { type, constructors } = environment.inductive(name);
      return {
        name,
        arity: underParameters(type),
        constructors: constructors.map((each) => ({ name: each.name, type: underBlock(each.type) })),
      };
    }),
  };
}

export function saveGlobal(environment: Environment, name: string): SavedDeclaration {
  if (environment.findInductive(name)) return { kind: "inductive", block: blockEntry(environment, name) };
  const constant = environment.constant(name);
  const [type, body] = [constant.type, constant.proof()];
  return body
    ? { kind: "definition", name, type, body, opaque: constant.kind === "opaque" }
    : { kind: "axiom", name, type };
}

export function saveVariable({ name, type, value }: Hypothesis): SavedDeclaration {
  return { kind: "variable", name, type, value };
}

export function checkAgain(environment: Environment, saved: SavedDeclaration, poll: () => void): Environment {
  switch (saved.kind) {
    case "variable":
      return environment.addVariable(saved, poll);
    case "axiom":
      return environment.addAxiom(saved.name, saved.type, poll);
    case "definition":
      return environment.addDefinition({ ...saved, isSealed: mayBeSealed(saved.body) }, poll);
    case "inductive":
      // States of version 2 do not say whether the rule on indices was waived.
      return environment.addInductive({ hasAnyIndices: true, ...saved.block }, poll);
  }
}
