// Commands that say how a declaration is used: as a coercion, a canonical structure, or without its body.
import { referenceAt } from "@bantam/notations";
import {
  addObject,
  type CommandDefinition,
  childAt,
  defineObjectKind,
  expectNode,
  expectString,
  locating,
  type Node,
  nodeTree,
  type Reference,
  runCommand,
  equalTerms,
  showTerm,
  type Term,
  type Tree,
  type Workspace,
} from "@bantam/sdk";
import { canonicalFields, declareCanonicalStructure, localityOf, setOpacity, stringTree } from "@bantam/sdk/dialect";

interface Opacity {
  readonly reference: Reference;
  readonly isOpaque: boolean;
  readonly isLocal: boolean;
}

export const opacityKind = defineObjectKind<Opacity>({
  name: "opacity",
  load: (workspace, { reference, isOpaque }) => setOpacity(workspace.scope(), reference, isOpaque),
  discharge(opacity, section) {
    const reference = opacity.isLocal ? undefined : section.rename(opacity.reference);
    return reference && { ...opacity, reference };
  },
  isLocal: ({ isLocal }) => isLocal,
});

function changeOpacity(workspace: Workspace, subjects: readonly Tree[], change: Omit<Opacity, "reference">): void {
  for (const subject of subjects) {
    const reference = referenceAt(workspace.scope(), subject);
    locating(subject.span, () => addObject(workspace, opacityKind, { ...change, reference }));
  }
}

function runOpacity(workspace: Workspace, node: Node): void {
  const isLocal = localityOf(node) !== "global";
  changeOpacity(workspace, node.children.slice(1), { isOpaque: expectString(childAt(node, 0)) === "Opaque", isLocal });
}

/** The levels of `Strategy` only order the unfoldings of Coq's conversion. Here all but `opaque` mean transparent. */
function runStrategy(workspace: Workspace, node: Node): void {
  for (const group of node.children) {
    const [level, ...subjects] = expectNode(group).children;
    const isOpaque = level.kind === "string" && level.value === "opaque";
    changeOpacity(workspace, subjects, { isOpaque, isLocal: localityOf(node) === "local" });
  }
}

function runCoercion(workspace: Workspace, node: Node): void {
  const [identity, ...names] = node.children;
  const flags = [localityOf(node) === "local" ? "LOCAL" : "", expectString(identity).toUpperCase()];
  runCommand(workspace, nodeTree("COERCION", [...flags.map((flag) => stringTree(flag)), ...names], node.span));
}

function runCanonical(workspace: Workspace, node: Node): void {
  const subject = childAt(node, 0);
  locating(subject.span, () => declareCanonicalStructure(workspace, referenceAt(workspace.scope(), subject)));
}

function printCanonical(workspace: Workspace, node: Node): void {
  const scope = workspace.scope();
  const wanted = node.children.map((name) => referenceAt(scope, name));
  const show = (term: Term): string =>
    term.kind === "bound" ? "_" : term.kind === "product" ? "forall _, _" : showTerm(scope, term).replace(/^@/, "");
  const lines = canonicalFields(workspace.state)
    .filter((parts) => wanted.every((name) => Object.values(parts).some((part) => equalTerms(part, name))))
    .map(({ value, projection, structure }) => `${show(value)} <- ${show(projection)} ( ${show(structure)} )`);
  workspace.say(lines.join("\n"));
}

export const usageCommands: readonly CommandDefinition[] = [
  { name: "Opacity", run: runOpacity },
  { name: "Strategy", run: runStrategy },
  { name: "Coercion", run: runCoercion },
  { name: "Canonical", run: runCanonical },
  { name: "PrintCanonical", run: printCanonical },
];
