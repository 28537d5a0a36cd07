import {
  baseName,
  currentPartialProof,
  makeBound,
  type Reference,
  type Scope,
  type Term,
  transform,
  under,
  type Workspace,
} from "@bantam/sdk";
import type { Addresses } from "./addresses.ts";
import { type Element, element, writeDocument } from "./elements.ts";
import { TermWriter } from "./terms.ts";

/** The document of an object, and that of the types of the proofs in it. */
export interface Export {
  readonly object: string;
  readonly types: string;
}

function exportWith(
  uri: string,
  addresses: Addresses,
  build: (writer: TermWriter) => Element,
  holeType: (id: number) => Term | undefined = () => undefined,
): Export {
  const writer = new TermWriter("i", addresses, holeType);
  const object = writeDocument(build(writer), "cic.dtd");
  const typeWriter = new TermWriter("t", addresses, holeType);
  const children = writer.innerTypes.map(({ id, scope, type }) => typeWriter.wrap("TYPE", scope, type, { of: id }));
  return { object, types: writeDocument({ tag: "InnerTypes", attributes: { of: uri }, children }, "cictypes.dtd") };
}

/** In the type of a constructor, the types of the block are bound variables, the first outermost. */
function blockElement(scope: Scope, member: string, writer: TermWriter, addresses: Addresses): Element {
  const { environment } = scope.context;
  const { block, parameterCount, variables } = environment.inductive(member);
  const types = block.map((name) => environment.inductive(name));
  const inner = under(
    scope,
    types.map(({ name, type }) => ({ name: baseName(name), type })),
  );
  const abstracted = (type: Term): Term =>
    transform(type, (part, depth) =>
      part.kind === "inductive" && block.includes(part.name)
        ? makeBound(depth + block.length - 1 - block.indexOf(part.name))
        : undefined,
    );
  const members = types.map(({ name, coinductive, type, constructors }) =>
    element(
      "InductiveType",
      { name: baseName(name), inductive: String(!coinductive) },
      writer.wrap("arity", scope, type),
      ...constructors.map((made) =>
        writer.wrap("Constructor", inner, abstracted(made.type), { name: baseName(made.name) }),
      ),
    ),
  );
  return element(
    "InductiveDefinition",
    { noParams: parameterCount, id: writer.nextId(), params: addresses.parameters(variables) },
    ...members,
  );
}

function objectElement(scope: Scope, reference: Reference, writer: TermWriter, addresses: Addresses): Element {
  const parts = (body: Term | undefined, type: Term | undefined): Element[] =>
    Object.entries({ body, type }).flatMap(([tag, term]) => (term ? writer.wrap(tag, scope, term) : []));
  switch (reference.kind) {
    case "variable": {
      const variable = scope.context.variable(reference.name);
      return element(
        "Variable",
        { name: reference.name, id: writer.nextId() },
        ...parts(variable?.value, variable?.type),
      );
    }
    case "constant": {
      const constant = scope.context.environment.constant(reference.name);
      const attributes = {
        name: baseName(constant.name),
        id: writer.nextId(),
        params: addresses.parameters(constant.variables),
      };
      return element(
        constant.kind === "axiom" ? "Axiom" : "Definition",
        attributes,
        ...parts(constant.proof(), constant.type),
      );
    }
    case "inductive":
      return blockElement(scope, reference.name, writer, addresses);
    case "constructor":
      return blockElement(scope, reference.inductive, writer, addresses);
  }
}

export function exportObject(workspace: Workspace, reference: Reference, addresses: Addresses): Export {
  return exportWith(addresses.uri(reference), addresses, (writer) =>
    objectElement(workspace.scope(), reference, writer, addresses),
  );
}

export function exportCurrentProof(workspace: Workspace, addresses: Addresses): Export {
  const { name, statement, term, holes } = currentPartialProof(workspace);
  const scope = workspace.scope();
  const build = (writer: TermWriter): Element =>
    element(
      "CurrentProof",
      { name, id: writer.nextId() },
      ...holes.map(({ meta, type }) => writer.wrap("Conjecture", scope, type, { no: meta })),
      writer.wrap("body", scope, term),
      writer.wrap("type", scope, statement),
    );
  return exportWith(`?${name}?`, addresses, build, (id) => holes.find(({ meta }) => meta === id)?.type);
}
