import { Refusal, type Workspace } from "@bantam/kernel/host";
import { childAt, expectQualifiedName, type Node } from "@bantam/syntax";
import type { CommandDefinition } from "../command.ts";
import { addLoadPath, addPluginPath, findFile, removeLoadPath } from "./load-path.ts";
import { changeSurroundings, pathArgument, resolvePath, surroundings } from "./surroundings.ts";

const pathIn = ({ state }: Workspace, node: Node): string => pathArgument(state, childAt(node, 0));

const rootIn = ({ children }: Node): string => (children.length > 1 ? expectQualifiedName(children[1]) : "");

function changeFolder(workspace: Workspace, node: Node): void {
  if (node.children.length > 0) {
    const folder = resolvePath(workspace.state, pathIn(workspace, node));
    if (!workspace.get(surroundings).platform.list(folder))
      throw new Refusal(`Cannot change to ${pathIn(workspace, node)}: there is no such folder.`);
    changeSurroundings(workspace, { folder });
  }
  workspace.notice(workspace.get(surroundings).folder);
}

function printLoadPath(workspace: Workspace): void {
  const rows = [{ folder: "Physical path:", root: "Logical Path:" }, ...workspace.get(surroundings).loadPath];
  const width = Math.max(...rows.map(({ folder }) => folder.length));
  workspace.say(rows.map(({ folder, root }) => `${folder.padEnd(width)}  ${root || "<empty>"}`).join("\n"));
}

function locateFile(workspace: Workspace, node: Node): void {
  workspace.say(
    findFile(workspace.state, pathIn(workspace, node)) ?? `Can't find file ${pathIn(workspace, node)} on loadpath`,
  );
}

export const pathCommands: readonly CommandDefinition[] = [
  { name: "PWD", run: (workspace) => workspace.say(workspace.get(surroundings).folder) },
  { name: "CD", run: changeFolder },
  { name: "ADDPATH", run: (workspace, node) => addLoadPath(workspace, pathIn(workspace, node), rootIn(node), false) },
  { name: "RECADDPATH", run: (workspace, node) => addLoadPath(workspace, pathIn(workspace, node), rootIn(node), true) },
  { name: "DELPATH", run: (workspace, node) => removeLoadPath(workspace, pathIn(workspace, node)) },
  { name: "PrintPath", run: printLoadPath },
  { name: "LocateFile", run: locateFile },
  { name: "AddMLPath", run: (workspace, node) => addPluginPath(workspace, pathIn(workspace, node), false) },
  { name: "RecAddMLPath", run: (workspace, node) => addPluginPath(workspace, pathIn(workspace, node), true) },
  {
    name: "PrintMLPath",
    run: (workspace) => workspace.say(["ML Load Path:", ...workspace.get(surroundings).pluginPath].join("\n  ")),
  },
];
