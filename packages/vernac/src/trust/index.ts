import { expectReference, renderMessage, shortestName, termDocument } from "@bantam/elaborator";
import { type Constant, inferType, type Variable } from "@bantam/kernel";
import { definePlugin, type Plugin, type Scope, type Workspace } from "@bantam/kernel/host";
import { box, childAt, type Document, expectQualifiedName, type Node, newline, separated, space } from "@bantam/syntax";
import { assumptionsOf } from "./assumptions.ts";

function listing(scope: Scope, title: string, assumed: readonly (Constant | Variable)[]): Document[] {
  const lines = assumed.map((term) => {
    const type = termDocument(scope, inferType(scope.context, term));
    return box("hov", 2, shortestName(scope.workspace.state, term), " :", space, type);
  });
  return lines.length === 0 ? [] : [title, ...lines];
}

function printAssumptions(workspace: Workspace, node: Node): void {
  const scope = workspace.scope();
  const tree = childAt(node, 0);
  const assumed = assumptionsOf(scope.context, [expectReference(workspace, expectQualifiedName(tree), tree.span)]);
  const variables = scope.context.variables().flatMap(({ name }) => assumed.filter((term) => term.name === name));
  const axioms = assumed.filter(({ kind }) => kind === "constant").sort((a, b) => (a.name < b.name ? -1 : 1));
  const lines = [...listing(scope, "Section variables:", variables), ...listing(scope, "Axioms:", axioms)];
  workspace.say(
    lines.length === 0 ? "Closed under the global context" : renderMessage(workspace, separated(newline, lines)),
  );
}

export const trustPlugin: Plugin = definePlugin({
  name: "trust",
  apply({ hooks }) {
    hooks.commands.tap("trust", (commands) => commands.add({ name: "PrintAssumptions", run: printAssumptions }));
  },
});
