import {
  box,
  type CommandDefinition,
  childAt,
  currentGoals,
  type Document,
  expectName,
  findByFullName,
  type Hint,
  type HintAction,
  type HintDatabase,
  headSymbol,
  hintDatabaseNames,
  newline,
  nodeTree,
  Refusal,
  renderMessage,
  type Scope,
  separated,
  shortestName,
  space,
  termTree,
  treeDocument,
  variableTree,
  type Workspace,
} from "@bantam/sdk";
import { referenceOf } from "./hint-commands.ts";
import { candidatesIn, requireDatabase } from "./hint-source.ts";

/** It is printed as a node `HINT`, of the kind of the action and what it works with. */
function actionDocument(scope: Scope, action: HintAction): Document {
  const operand =
    action.kind === "extern"
      ? action.tactic
      : termTree(scope, action.kind === "unfold" ? action.reference : action.term);
  return treeDocument(scope.workspace.state, nodeTree("HINT", [variableTree(action.kind), operand]), "tactic");
}

function hintsDocument(workspace: Workspace, hints: readonly Hint[]): Document {
  const items = hints.map(({ action, priority }) => [actionDocument(workspace.scope(), action), `(${priority})`]);
  return ["  ", box("hov", 0, separated(space, items))];
}

function headLabel({ state }: Workspace, head: string): string {
  const found = findByFullName(state, head);
  return `For ${found && found.kind !== "abbreviation" ? shortestName(state, found) : head} -> `;
}

function databaseLines(workspace: Workspace, name: string): Document[] {
  const database = requireDatabase(workspace.state, name);
  return database
    .heads()
    .map((head) => [headLabel(workspace, head), hintsDocument(workspace, database.withHead(head))]);
}

function selectionLines(workspace: Workspace, select: (database: HintDatabase) => readonly Hint[]): Document[] {
  return hintDatabaseNames(workspace.state).map((name) => {
    const hints = select(requireDatabase(workspace.state, name));
    return [`In the database ${name}:`, hints.length === 0 ? " nothing" : [newline, hintsDocument(workspace, hints)]];
  });
}

function applicableLines(workspace: Workspace): Document[] {
  const goal = currentGoals(workspace)?.[0];
  if (!goal) throw new Refusal("There is no goal to find hints for. Print Hint * shows every hint.");
  if (headSymbol(goal.conclusion) === undefined)
    return ["Hints are filed under the head symbol of a goal, and this goal has none."];
  return ["Applicable Hints :", ...selectionLines(workspace, (database) => candidatesIn(database, goal))];
}

function sayLines(workspace: Workspace, lines: readonly Document[]): void {
  workspace.say(lines.map((line) => renderMessage(workspace, line)).join("\n"));
}

export const hintQueries: readonly CommandDefinition[] = [
  { name: "PrintHintGoal", run: (workspace) => sayLines(workspace, applicableLines(workspace)) },
  {
    name: "PrintHintDb",
    run: (workspace, node) => sayLines(workspace, databaseLines(workspace, expectName(childAt(node, 0)))),
  },
  {
    name: "PrintHint",
    run(workspace) {
      const names = hintDatabaseNames(workspace.state);
      sayLines(
        workspace,
        names.flatMap((name) => [`In the database ${name}`, ...databaseLines(workspace, name)]),
      );
    },
  },
  {
    name: "PrintHintId",
    run(workspace, node) {
      const head = headSymbol(referenceOf(workspace, childAt(node, 0))) ?? "";
      const lines = selectionLines(workspace, (database) => database.withHead(head));
      sayLines(workspace, [headLabel(workspace, head), ...lines]);
    },
  },
];
