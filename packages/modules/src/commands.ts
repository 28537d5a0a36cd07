import {
  type CommandDefinition,
  childAt,
  expectName,
  expectNode,
  expectQualifiedName,
  expectString,
  type Node,
  sectionDepth,
  type Workspace,
} from "@bantam/sdk";
import { endSection } from "@bantam/sdk/dialect";
import { checkOutsideSections, claimPath, closeStructure, endModule, openFrame } from "./frames.ts";
import { exportModules, importModules } from "./importing.ts";
import { includeStructure } from "./including.ts";
import { expectStructure } from "./table.ts";

function include(workspace: Workspace, node: Node): void {
  checkOutsideSections(workspace, "an Include");
  for (const tree of node.children)
    includeStructure(workspace, expectStructure(workspace.state, expectQualifiedName(tree), tree.span));
}

function defineModule(workspace: Workspace, node: Node): void {
  const mode = expectString(childAt(node, 0));
  const name = expectName(childAt(node, 1));
  const path = claimPath(workspace, name, childAt(node, 1).span);
  const before = workspace.state;
  openFrame(workspace, { name, span: node.span, path }, (inner) => {
    closeStructure(inner, before, path);
    inner.notice(`Module ${name} is defined`);
    if (mode !== "") (mode === "Export" ? exportModules : importModules)(inner, [{ path }]);
  });
  const body = expectNode(childAt(node, 2));
  if (body.children.length === 0) return workspace.notice(`Interactive Module ${name} started`);
  include(workspace, body);
  endModule(workspace, name);
}

function end(workspace: Workspace, node: Node): void {
  (sectionDepth(workspace.state) > 0 ? endSection : endModule)(workspace, expectName(childAt(node, 0)));
}

export const moduleCommands: readonly CommandDefinition[] = [
  { name: "DefineModule", run: defineModule },
  { name: "Include", run: include },
  { name: "End", run: end },
];
