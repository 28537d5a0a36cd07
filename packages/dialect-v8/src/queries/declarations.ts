// What `Print` and `About` say of a name.
import { findModulePath, findModuleTypePath } from "@bantam/modules";
import { referenceAt } from "@bantam/notations";
import {
  box,
  type CommandDefinition,
  childAt,
  type Document,
  expectQualifiedName,
  isNode,
  lineBreak,
  type Node,
  newline,
  type Reference,
  resolveName,
  runCommand,
  type Scope,
  type State,
  separated,
  shortestName,
  space,
  type Tree,
  treeDocument,
  typeOf,
  unfoldingOf,
} from "@bantam/sdk";
import {
  argumentsOf,
  type Denotation,
  denotationOf,
  type Expression,
  findCoercion,
  findStoredTactic,
  implicitSignatures,
} from "@bantam/sdk/dialect";
import { abbreviationDocument } from "./notations.ts";
import { expressionOfTerm } from "../printing/expressions/builder.ts";
import { typeDocument, valueDocument } from "../printing/goals.ts";
import { TOP, TYPE_SCOPE } from "../printing/trees/setting.ts";
import { expressionTreeIn } from "../printing/trees/term-tree.ts";
import { argumentsLines, reductionSentence } from "./arguments.ts";
import { query } from "./evaluate.ts";
import { blockDocument } from "./inductives.ts";
import { denotationLabel, locateModule } from "./locate.ts";

/** Groups of lines, with an empty line between each two. */
export function paragraphs(...groups: readonly (readonly Document[])[]): Document {
  const filled = groups.filter((lines) => lines.length > 0).map((lines) => separated(newline, lines));
  return box("v", 0, separated([newline, newline], filled));
}

function remarksOn(scope: Scope, reference: Reference): Document[] {
  const { state } = scope.workspace;
  const coercion = findCoercion(state, reference) ? [`${shortestName(state, reference)} is a coercion`] : [];
  return [...argumentsLines(scope, reference), ...coercion];
}

function constantDocument(scope: Scope, name: string, shownName: string, shown: "value" | "type"): Document {
  const constant = scope.context.environment.constant(name);
  const type = typeDocument(scope, constant.type);
  if (constant.kind === "axiom") return box("hov", 0, `*** [ ${shownName} : `, type, " ]");
  const body = shown === "value" ? constant.proof() : undefined;
  if (!body) return box("hov", 2, `${shownName} :`, space, type);
  return box("hov", 0, `${shownName} = `, lineBreak(0, 0), valueDocument(scope, body), newline, "     : ", type);
}

export function declarationDocument(scope: Scope, denotation: Denotation, shown: "value" | "type"): Document {
  const { context, workspace } = scope;
  const { environment } = context;
  switch (denotation.kind) {
    case "abbreviation":
      return abbreviationDocument(scope, denotation.name);
    case "variable": {
      const value = context.variable(denotation.name)?.value;
      const definition = value ? [" := ", valueDocument(scope, value)] : [];
      const line = box(
        "hov",
        0,
        `*** [${denotation.name}`,
        definition,
        " : ",
        typeDocument(scope, typeOf(scope, denotation)),
        "]",
      );
      return paragraphs([line], shown === "value" ? remarksOn(scope, denotation) : []);
    }
    case "constant": {
      const line = constantDocument(scope, denotation.name, shortestName(workspace.state, denotation), shown);
      return paragraphs([line], shown === "value" ? remarksOn(scope, denotation) : []);
    }
    default: {
      const member = environment.inductive(denotation.kind === "inductive" ? denotation.name : denotation.inductive);
      const block = member.block.map((name) => environment.inductive(name));
      const members = block.flatMap(({ term, constructors }) => [term, ...constructors.map((each) => each.term)]);
      return paragraphs(
        [blockDocument(scope, block)],
        members.flatMap((each) => argumentsLines(scope, each)),
      );
    }
  }
}

/** The type of a reference, in which the binders of its implicit arguments are marked. */
export function markedTypeDocument(scope: Scope, reference: Reference): Document {
  const { state } = scope.workspace;
  const signature = implicitSignatures(state, reference).at(0) ?? [];
  const last = signature.at(-1)?.position ?? 0;
  const marked = (type: Expression, position: number): Expression => {
    if (type.kind !== "product" || position > last) return type;
    const implicit = signature.find((each) => each.position === position);
    const body = marked(type.body, position + 1);
    if (!implicit || type.name === undefined) return { ...type, body };
    return { ...type, mark: implicit.maximal ? "maximal" : "implicit", body };
  };
  const type = marked(expressionOfTerm(scope, typeOf(scope, reference)), 1);
  return treeDocument(state, expressionTreeIn(scope, type, { ...TOP, ownScope: TYPE_SCOPE }));
}

const typingLine = (scope: Scope, reference: Reference): Document =>
  box("hov", 0, `${shortestName(scope.workspace.state, reference)} :`, space, markedTypeDocument(scope, reference));

/** What a name, or the notation in a string, stands for. */
export const denotationAt = (scope: Scope, tree: Tree): Denotation =>
  isNode(tree, "BY_NOTATION") ? referenceAt(scope, tree) : denotationOf(scope, tree);

const printDeclaration = query("print", (scope, node) =>
  declarationDocument(scope, denotationAt(scope, childAt(node, 0)), "value"),
);

/** The command that prints a name which is no term's. */
function otherCommand(state: State, name: string): string | undefined {
  if (resolveName(state, name)) return undefined;
  if (findStoredTactic(state, name)) return "print tactic";
  return findModulePath(state, name) ? "PrintModule" : findModuleTypePath(state, name) && "PrintModuleType";
}

export const printCommand: CommandDefinition = {
  name: "print",
  run(workspace, node) {
    const tree = childAt(node, 0);
    const name = isNode(tree, "BY_NOTATION") ? undefined : otherCommand(workspace.state, expectQualifiedName(tree));
    if (name) runCommand(workspace, { ...node, name });
    else printDeclaration.run(workspace, node);
  },
};

function opacityLines(scope: Scope, reference: Reference, name: string): string[] {
  if (reference.kind !== "constant") return [];
  const { kind } = scope.context.environment.constant(reference.name);
  if (kind !== "definition") return kind === "opaque" ? [`${name} is opaque`] : [];
  return [
    `${name} is ${unfoldingOf(scope, reference) ? "transparent" : "basically transparent but considered opaque for reduction"}`,
  ];
}

function isTemplate({ context }: Scope, reference: Reference): boolean {
  if (reference.kind !== "inductive" && reference.kind !== "constructor") return false;
  return Boolean(
    context.environment.inductive(reference.kind === "inductive" ? reference.name : reference.inductive).template,
  );
}

export function about(scope: Scope, node: Node): Document {
  const { workspace, context } = scope;
  const { state } = workspace;
  const tree = childAt(node, 0);
  if (!isNode(tree, "BY_NOTATION")) {
    const asked = expectQualifiedName(tree);
    const hypothesis = workspace.scope().context.variable(asked) ? undefined : context.variable(asked);
    if (hypothesis)
      return paragraphs([[`${asked} : `, typeDocument(scope, hypothesis.type)]], ["Hypothesis of the goal context."]);
    if (!resolveName(state, asked)) return locateModule(state, asked) ?? `${asked} not a defined object.`;
  }
  const denotation = denotationAt(scope, tree);
  const origin = `Expands to: ${denotationLabel(state, denotation)}`;
  if (denotation.kind === "abbreviation") return paragraphs([abbreviationDocument(scope, denotation.name), origin]);
  const name = shortestName(state, denotation);
  const { reduction } = argumentsOf(state, denotation);
  return paragraphs(
    [typingLine(scope, denotation)],
    [
      `${name} is ${isTemplate(scope, denotation) ? "template" : "not"} universe polymorphic`,
      ...remarksOn(scope, denotation),
      ...(reduction ? [box("hov", 2, separated(space, reductionSentence(name, reduction).split(" ")))] : []),
      ...opacityLines(scope, denotation, name),
      origin,
    ],
  );
}

export function printImplicit(scope: Scope, node: Node): Document {
  const denotation = denotationAt(scope, childAt(node, 0));
  if (denotation.kind === "abbreviation") return abbreviationDocument(scope, denotation.name);
  const signature = implicitSignatures(scope.workspace.state, denotation).at(0) ?? [];
  const lines = [true, false].flatMap((isMaximal) => {
    const names = signature.filter(({ maximal }) => maximal === isMaximal).map(({ name }) => name ?? "_");
    if (names.length === 0) return [];
    const subject = names.length === 1 ? `Argument ${names[0]} is` : `Arguments ${names.join(", ")} are`;
    return [`${subject} implicit${isMaximal ? " and maximally inserted" : ""}`];
  });
  return paragraphs([typingLine(scope, denotation)], lines);
}
