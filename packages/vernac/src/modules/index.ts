import { baseName } from "@bantam/elaborator";
import { definePlugin, Refusal, type Workspace } from "@bantam/kernel/host";
import { childAt, expectName, expectQualifiedName, expectString, type Node } from "@bantam/syntax";
import type { CommandDefinition } from "../command.ts";
import { pathCommands } from "../files/commands.ts";
import { findFile, joinNames, logicalPathOf } from "../files/load-path.ts";
import { pathArgument, resolvePath, withExtension, writeUserFile } from "../files/surroundings.ts";
import { moduleAdviser } from "./adviser.ts";
import { ambiguityOf, moduleFiles } from "./locate.ts";
import { demandKind } from "./on-demand.ts";
import { pluginCommands, pluginKind } from "./plugins.ts";
import { findLoadedModule, loadedModules, sortModuleNames } from "./registry.ts";
import { type Requirement, requireModule, requirementKind } from "./require.ts";
import { encodeModule, startModule } from "./write.ts";

function requireAsWritten(workspace: Workspace, requirement: Requirement): void {
  const isSought = requirement.file === undefined && !findLoadedModule(workspace.state, requirement.name);
  const ambiguity = isSought && ambiguityOf(workspace.state, requirement.name);
  if (ambiguity) workspace.warn(ambiguity);
  requireModule(workspace, requirement);
}

function require(workspace: Workspace, node: Node): void {
  const [mode, , name, file] = node.children;
  requireAsWritten(workspace, {
    name: expectQualifiedName(name),
    file: file && pathArgument(workspace.state, file),
    mode: expectString(mode) === "EXPORT" ? "export" : "import",
  });
}

function importAgain(workspace: Workspace, node: Node): void {
  const name = expectQualifiedName(childAt(node, 0));
  if (!findLoadedModule(workspace.state, name))
    throw new Refusal(`The module ${name} is not loaded. Use "Require ${name}."`);
  requireModule(workspace, { name, mode: "reimport" });
}

function printModules(workspace: Workspace): void {
  const modules = workspace.get(loadedModules).values();
  const list = (title: string, imported: boolean): string => {
    const names = modules.filter((module) => module.imported === imported).map(({ library }) => library.name);
    return names.length === 0 ? `${title} none` : [title, ...sortModuleNames(names)].join("\n  ");
  };
  workspace.say(`${list("Loaded and imported modules:", true)}\n${list("Loaded and not imported modules:", false)}`);
}

function locateLibrary(workspace: Workspace, node: Node): void {
  const name = expectQualifiedName(childAt(node, 0));
  const loaded = workspace.get(loadedModules).get(findLoadedModule(workspace.state, name) ?? name);
  if (loaded) return workspace.say(`${loaded.library.name} has been loaded from file\n${loaded.file}`);
  const found = moduleFiles(workspace.state, name).next().value;
  workspace.say(found ? `${found.name} is bound to file ${found.file}` : `Unable to locate library ${name}`);
}

function beginModule(workspace: Workspace, node: Node): void {
  const name = expectName(childAt(node, 0));
  const source = findFile(workspace.state, `${name}.v`) ?? `${name}.v`;
  const full = joinNames(logicalPathOf(workspace.state, resolvePath(workspace.state, `${source}/..`)), name);
  if (baseName(workspace.environment.library) !== name) startModule(workspace, full);
}

function writeModule(workspace: Workspace, node: Node): void {
  const name = expectName(childAt(node, 0));
  const current = workspace.environment.library;
  if (baseName(current) !== name)
    throw new Refusal(`The current module is ${current}, not ${name}. Start one with "Module ${name}."`);
  writeUserFile(
    workspace,
    withExtension(pathArgument(workspace.state, node.children[1] ?? node.children[0]), ".vo"),
    encodeModule(workspace),
  );
}

const moduleCommands: readonly CommandDefinition[] = [
  { name: "Require", run: require },
  { name: "RequireFrom", run: require },
  {
    name: "ReadModule",
    run: (workspace, node) =>
      requireAsWritten(workspace, { name: expectQualifiedName(childAt(node, 0)), mode: "read" }),
  },
  { name: "ImportModule", run: importAgain },
  { name: "PrintModules", run: printModules },
  { name: "LocateLibrary", run: locateLibrary },
  { name: "BeginModule", run: beginModule },
  { name: "WriteModule", run: writeModule },
];

export const modulesPlugin = definePlugin({
  name: "modules",
  apply({ hooks }) {
    hooks.objects.tap("modules", (kinds) => kinds.add(requirementKind, pluginKind, demandKind));
    hooks.commands.tap("modules", (commands) => commands.add(...moduleCommands, ...pluginCommands, ...pathCommands));
    hooks.advisers.tap("modules", (advisers) => advisers.add(moduleAdviser));
  },
});
