// The forms of `Show` that do not show goals.
import {
  baseName,
  box,
  childAt,
  currentPartialProof,
  type Document,
  freshName,
  type Node,
  newline,
  Refusal,
  type Scope,
  separated,
  space,
} from "@bantam/sdk";
import { referenceAt } from "@bantam/notations";
import { existentialDeclaration, proofOverview } from "@bantam/sdk/dialect";
import { existentialNames } from "../printing/existential-names.ts";
import { sequentDocument, valueDocument } from "../printing/goals.ts";

export function showProof({ workspace }: Scope): Document {
  return box("hov", 1, "(", valueDocument(workspace.scope(), currentPartialProof(workspace).term), ")");
}

/** The existential variables that are unsolved, and then the goals. */
export function showExistentials(scope: Scope): Document {
  const { focused, unfocused } = proofOverview(scope.workspace);
  const holes = [...existentialNames(scope.workspace)].map(([id, name]): Document => {
    const { context, type } = existentialDeclaration(scope, id);
    return [`?${name} : `, sequentDocument({ ...scope, context }, type)];
  });
  const goals = [...focused, ...unfocused].map((goal, index) => [
    `?Goal${index === 0 ? "" : index - 1} : `,
    sequentDocument(goal, goal.conclusion),
  ]);
  return separated(
    newline,
    [...holes, ...goals].map((line, index) => box("hov", 0, `Existential ${index + 1} =`, space, line)),
  );
}

export function showMatch(scope: Scope, node: Node): Document {
  const tree = childAt(node, 0);
  const type = referenceAt(scope, tree);
  if (type.kind !== "inductive") throw new Refusal("Show Match needs an inductive type.", tree.span);
  const clauses = scope.context.environment.inductive(type.name).constructors.map((constructor) => {
    const names: string[] = [];
    for (const { name = "x" } of constructor.arguments) names.push(freshName(name, names));
    return ` | ${[baseName(constructor.name), ...names].join(" ")} =>`;
  });
  return separated(newline, ["match # with", ...clauses, " end"]);
}
