import {
  baseName,
  type Binder,
  box,
  type Document,
  type Hypothesis,
  type InductiveInfo,
  instantiateProducts,
  lineBreak,
  makeVariable,
  newline,
  type Reference,
  type Scope,
  separated,
  shortestName,
  space,
  telescopeArguments,
  type Term,
  termDocument,
  treeDocument,
  under,
} from "@bantam/sdk";
import {
  type Constant,
  type Denotation,
  expressionTree,
  implicitPositions,
  judgmentDocument,
  syntacticDefinition,
} from "@bantam/sdk/dialect";

const indented = lineBreak(1, 2);

/** A further line that lists a reference's implicit arguments, if it has any. */
function implicitsLine({ workspace }: Scope, reference: Reference, heading = ""): Document {
  const positions = implicitPositions(workspace.state, reference);
  if (positions.length === 0) return [];
  const list = `[${positions.join("; ")}]`;
  return [newline, heading, positions.length === 1 ? `Position ${list} is implicit` : `Positions ${list} are implicit`];
}

function variableDocument(scope: Scope, { name, type, value }: Hypothesis): Document {
  const typed = termDocument(scope, type);
  const rest = value
    ? box("hov", 0, ":=", indented, termDocument(scope, value), space, ":", indented, typed)
    : [": ", typed];
  return ["*** [", name, " ", rest, "]", implicitsLine(scope, makeVariable(name))];
}

function constantDocument(scope: Scope, constant: Constant, shown: "value" | "type"): Document {
  const info = scope.context.environment.constant(constant.name);
  const name = shortestName(scope.workspace.state, constant);
  const value = shown === "value" ? info.proof() : undefined;
  const typed = (): Document => [name, " : ", lineBreak(0, 0), termDocument(scope, info.type)];
  const declaration = value
    ? [name, " = ", lineBreak(0, 0), judgmentDocument(scope, value, info.type)]
    : info.kind === "axiom"
      ? ["*** [ ", typed(), " ]"]
      : typed();
  return box("hov", 0, declaration, implicitsLine(scope, constant));
}

function parametersDocument(scope: Scope, parameters: readonly Binder[]): Document {
  if (parameters.length === 0) return [];
  const declarations = parameters.map(({ name, type }, index) => {
    const typed = termDocument(under(scope, parameters.slice(0, index)), type);
    return [name ?? "_", space, ":", space, typed];
  });
  return ["[", separated([";", space], declarations), "]", indented];
}

/** The parts of `I [parameters] : arity := constructors`. */
function inductiveParts(
  scope: Scope,
  info: InductiveInfo,
): { heading: Document; arity: Document; constructors: Document } {
  const inner = under(scope, info.parameters);
  const pastParameters = (type: Term): Document =>
    termDocument(inner, instantiateProducts(type, telescopeArguments(info.parameters)));
  const constructors = info.constructors.map(({ name, type }) => [baseName(name), " : ", pastParameters(type)]);
  return {
    heading: [shortestName(scope.workspace.state, info.term), indented, parametersDocument(scope, info.parameters)],
    arity: [": ", pastParameters(info.type), " :="],
    constructors: box("hv", 0, "  ", separated([space, "| "], constructors)),
  };
}

/** The whole block that an inductive type belongs to. */
function inductiveDocument(scope: Scope, name: string): Document {
  const { environment } = scope.context;
  const { block, coinductive } = environment.inductive(name);
  const types = block.map((member) => environment.inductive(member));
  const keyword = coinductive ? "CoInductive" : "Inductive";
  const implicits = types
    .flatMap((info) => [info, ...info.constructors])
    .map((member) => implicitsLine(scope, member.term, `For ${baseName(member.name)}: `));
  const parts = types.map((info) => inductiveParts(scope, info));
  if (parts.length === 1) {
    const [{ heading, arity, constructors }] = parts;
    return box("hov", 0, keyword, " ", heading, lineBreak(1, 5), arity, lineBreak(0, 4), constructors, implicits);
  }
  // Coq 7.2 lists the types of a block from the last to the first.
  const members = parts
    .toReversed()
    .map(({ heading, arity, constructors }) => [
      lineBreak(1, 4),
      box("hov", 0, box("hov", 0, heading, arity), indented, constructors),
    ]);
  return box("hv", 0, "Mutual ", keyword, separated([newline, "  with"], members), implicits);
}

function abbreviationDocument(scope: Scope, name: string): Document {
  const { state } = scope.workspace;
  const body = syntacticDefinition(state, name);
  const definition = body ? [" = ", treeDocument(state, expressionTree(scope, body))] : [];
  return ["Syntactic Definition ", baseName(name), definition];
}

export function declarationDocument(scope: Scope, reference: Denotation, shown: "value" | "type"): Document {
  switch (reference.kind) {
    case "abbreviation":
      return abbreviationDocument(scope, reference.name);
    case "variable": {
      const variable = scope.context.variable(reference.name);
      return variable ? variableDocument(scope, variable) : reference.name;
    }
    case "constant":
      return constantDocument(scope, reference, shown);
    case "inductive":
      return inductiveDocument(scope, reference.name);
    case "constructor":
      return inductiveDocument(scope, reference.inductive);
  }
}
