// `Check`, `Compute` and `Eval`.
import {
  allFlags,
  box,
  type CommandDefinition,
  childAt,
  type Document,
  elaborateJudgment,
  expectNumber,
  goalScope,
  hasExistentials,
  isNode,
  type Judgment,
  locating,
  type Node,
  newline,
  normalBetaIota,
  openExistentials,
  type Reduction,
  reduce,
  renderMessage,
  type Scope,
  type Term,
  type Tree,
  type Workspace,
} from "@bantam/sdk";
import { checkTerm, elaborateReduction, existentialDeclaration, wordKernelErrors } from "@bantam/sdk/dialect";
import { existentialNames } from "../printing/existential-names.ts";
import { sequentDocument, typeDocument, valueDocument } from "../printing/goals.ts";

/** The scope of the goal that `2: Check t` selects, or else of the current goal. */
export function selectedScope(workspace: Workspace, { children }: Node): Scope {
  const goal = children.find((child) => isNode(child, "GOAL"));
  return locating(goal?.span, () => goalScope(workspace, goal && expectNumber(childAt(goal, 0))));
}

/** Only a well-typed term is sure to have a normal form. The kernel cannot type one that has holes. */
function checkedJudgment(scope: Scope, source: Tree): Judgment {
  const judgment = elaborateJudgment(scope, source, { allowHoles: true });
  if (!hasExistentials(judgment.term))
    wordKernelErrors(scope, () => checkTerm(scope.context, judgment.term), source.span);
  return judgment;
}

/** The lines after "where", on the holes that are left in some terms. */
function holesDocument(scope: Scope, terms: readonly Term[]): Document {
  const ids = new Set(terms.flatMap((term) => openExistentials(scope, term).map(({ id }) => id)));
  for (const id of ids)
    for (const inner of openExistentials(scope, existentialDeclaration(scope, id).type)) ids.add(inner.id);
  if (ids.size === 0) return [];
  const lines = [...existentialNames(scope.workspace)]
    .filter(([id]) => ids.has(id))
    .map(([id, name]) => {
      const { context, type } = existentialDeclaration(scope, id);
      return [newline, box("hov", 0, `?${name} : `, sequentDocument({ ...scope, context }, type))];
    });
  return [newline, "where", lines];
}

/** A query leaves nothing behind, not even the existential variables of its term. */
export function query(name: string, answer: (scope: Scope, node: Node) => Document): CommandDefinition {
  return {
    name,
    run(workspace, node) {
      const before = workspace.state;
      const text = renderMessage(workspace, box("hov", 0, answer(selectedScope(workspace, node), node)));
      workspace.state = before;
      if (text !== "") workspace.say(text);
    },
  };
}

export function judgmentDocument(scope: Scope, term: Term, type: Term): Document {
  return [
    valueDocument(scope, term),
    newline,
    "     : ",
    typeDocument(scope, type),
    holesDocument(scope, [term, type]),
  ];
}

function check(scope: Scope, node: Node): Document {
  const { term, type } = checkedJudgment(scope, childAt(node, 0));
  return judgmentDocument(scope, term, normalBetaIota(scope, type));
}

function evaluate(scope: Scope, source: Tree, reduction: Reduction): Document {
  const { term, type } = checkedJudgment(scope, source);
  const value = locating(source.span, () => reduce(scope, reduction, term));
  return ["     = ", judgmentDocument(scope, value, normalBetaIota(scope, type))];
}

export const evaluationCommands: readonly CommandDefinition[] = [
  query("check", check),
  query("compute", (scope, node) => evaluate(scope, childAt(node, 0), { kind: "cbv", flags: allFlags })),
  query("eval", (scope, node) => evaluate(scope, childAt(node, 0), elaborateReduction(scope, childAt(node, 1)))),
];
