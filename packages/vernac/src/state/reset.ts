import { baseName } from "@bantam/elaborator";
import { Refusal, type State, type Workspace } from "@bantam/kernel/host";
import { childAt, expectName, expectNumber, type Node } from "@bantam/syntax";
import type { CommandDefinition } from "../command.ts";
import { ownEntries } from "../declarations/entries.ts";
import { closeSection, openSections } from "../declarations/sections.ts";
import { keepSurroundings, surroundings } from "../files/surroundings.ts";
import { abortAllProofs, carryProofs } from "../proofs/desk.ts";
import { lastResetPoint, previousStep, type ResetPoint } from "./history.ts";

export function returnTo(workspace: Workspace, earlier: State): void {
  workspace.state = keepSurroundings(workspace.state, earlier);
  abortAllProofs(workspace);
}

/** The full names, or the plain ones for variables, of what this module still declares. */
function declaredNames(state: State): string[] {
  const { environment } = state;
  return ownEntries(state).flatMap(({ kind, name }) =>
    kind === "inductive" ? environment.inductive(name).block : [name],
  );
}

function findResetPoint(state: State, name: string): ResetPoint {
  const isDeclared = declaredNames(state).some((declared) => baseName(declared) === name);
  for (let point = state.get(lastResetPoint); point; point = point.before.get(lastResetPoint)) {
    if (point.name === name && (isDeclared || point.ownedByPlugin)) return point;
  }
  throw new Refusal(`${name}: no such entry. Only what was declared in this file, or a section, can be reset.`);
}

/** When the name was declared in a section that has been closed since, what came before it there stays, discharged. */
function reset(workspace: Workspace, node: Node): void {
  const stillOpen = workspace.get(openSections);
  returnTo(workspace, findResetPoint(workspace.state, expectName(childAt(node, 0))).before);
  workspace.delegate({ ...workspace.listener, verbose: false }, (quiet) => {
    while (quiet.get(openSections).some((section) => !stillOpen.includes(section))) closeSection(quiet);
  });
}

function back(workspace: Workspace, { children }: Node): void {
  const count = children.length > 0 ? expectNumber(children[0]) : 1;
  if (count < 1) throw new Refusal("The argument of Back must be positive.");
  const current = workspace.state;
  let earlier = current;
  for (let undone = 0; undone < count; undone++) {
    const previous = earlier.get(previousStep);
    if (!previous)
      throw new Refusal(
        `Reached begin of command history: there ${undone === 1 ? "is 1 command" : `are ${undone} commands`} to undo.`,
      );
    earlier = previous;
  }
  workspace.state = carryProofs(current, keepSurroundings(current, earlier));
}

export const resetCommands: readonly CommandDefinition[] = [
  { name: "ResetName", run: reset },
  { name: "ResetSection", run: reset },
  {
    name: "ResetInitial",
    run: (workspace) => returnTo(workspace, workspace.get(surroundings).initial ?? workspace.state),
  },
  { name: "Back", run: back },
];
