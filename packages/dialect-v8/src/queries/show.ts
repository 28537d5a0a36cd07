// The forms of `Show` that do not show goals.
import {
  baseName,
  box,
  childAt,
  currentPartialProof,
  type Document,
  freshName,
  makeVariable,
  type Node,
  newline,
  Refusal,
  type Scope,
  separated,
  space,
  spine,
  transform,
} from "@bantam/sdk";
import { referenceAt } from "@bantam/notations";
import { existentialDeclaration, proofOverview } from "@bantam/sdk/dialect";
import { existentialNames } from "../printing/existential-names.ts";
import { sequentDocument, valueDocument } from "../printing/goals.ts";

const goalName = (index: number): string => `?Goal${index === 0 ? "" : index - 1}`;

/** The open goals are the metas from 1 on, each applied to its hypotheses. */
export function showProof({ workspace }: Scope): Document {
  const term = transform(currentPartialProof(workspace).term, (part) => {
    const { head } = spine(part);
    return head.kind === "meta" ? makeVariable(goalName(head.id - 1)) : undefined;
  });
  return box("hov", 1, "(", valueDocument(workspace.scope(), term), ")");
}

/** The existential variables that are unsolved, and then the goals. */
export function showExistentials(scope: Scope): Document {
  const { focused, unfocused } = proofOverview(scope.workspace);
  const holes = [...existentialNames(scope.workspace)].map(([id, name]): Document => {
    const { context, type } = existentialDeclaration(scope, id);
    return [`?${name} : `, sequentDocument({ ...scope, context }, type)];
  });
  const goals = [...focused, ...unfocused].map((goal, index) => [
    `${goalName(index)} : `,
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
