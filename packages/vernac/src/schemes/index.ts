import { baseName, buildScheme, elaborateSort, expectReference, type SchemeRequest } from "@bantam/elaborator";
import { familyOf } from "@bantam/kernel";
import { definePlugin, locating, Refusal, type Workspace } from "@bantam/kernel/host";
import { childAt, expectName, expectNode, expectQualifiedName, expectString, type Node } from "@bantam/syntax";
import { declareConstant } from "../declarations/declare.ts";

/** `name := Induction for I Sort s`, or `Minimality`. */
function decodeRequest(workspace: Workspace, clause: Node): SchemeRequest {
  const nameTree = childAt(clause, 2);
  const name = expectQualifiedName(nameTree);
  const reference = expectReference(workspace, name, nameTree.span);
  if (reference.kind !== "inductive") throw new Refusal(`${baseName(name)} is not an inductive type.`, nameTree.span);
  return {
    inductive: workspace.environment.inductive(reference.name),
    dependent: expectString(childAt(clause, 1)) === "DEP",
    sort: familyOf(elaborateSort(workspace.scope(), childAt(clause, 3))) ?? "Type",
  };
}

/** The `Scheme` command (manual section 7.14). */
function declareSchemes(workspace: Workspace, command: Node): void {
  const clauses = expectNode(childAt(command, 0)).children.map((clause) => expectNode(clause));
  const names = clauses.map((clause) => expectName(childAt(clause, 0)));
  const requests = clauses.map((clause) => decodeRequest(workspace, clause));
  const schemes = locating(command.span, () => buildScheme(workspace.scope(), requests));
  for (const [rank, { value }] of schemes.entries()) {
    declareConstant(workspace, { name: names[rank], body: value, span: childAt(clauses[rank], 0).span });
  }
  workspace.notice(`${names.join(", ")} ${names.length === 1 ? "is" : "are"} recursively defined`);
}

export const schemesPlugin = definePlugin({
  name: "schemes",
  apply({ hooks }) {
    hooks.commands.tap("schemes", (commands) => commands.add({ name: "INDUCTIONSCHEME", run: declareSchemes }));
  },
});
