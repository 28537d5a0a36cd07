// `Require`, `Import` and `Export`.
import { expectStructure, exportModules, type Import, importModules } from "@bantam/modules";
import {
  baseName,
  type CommandDefinition,
  childAt,
  expectNode,
  expectQualifiedName,
  expectString,
  findByFullName,
  isNode,
  locating,
  type Node,
  Refusal,
  type State,
  type Tree,
  type Workspace,
} from "@bantam/sdk";
import { loadedModules, type ModuleFile, missingModule, moduleFiles, requireModule } from "@bantam/sdk/dialect";
import { refuseMissingLibrary } from "../missing/libraries.ts";
import { wantedModule, withCoqRoot } from "../text/needs.ts";
import { optionIn } from "./binders.ts";

function findLibrary(state: State, wanted: string): ModuleFile | undefined {
  const name = wanted.replace(".*.", ".");
  const loaded = state.get(loadedModules).get(name);
  return loaded ? { name, file: loaded.file } : moduleFiles(state, wanted).next().value;
}

function requireLibrary(workspace: Workspace, wanted: string): string {
  const found = findLibrary(workspace.state, wanted);
  if (!found) {
    refuseMissingLibrary(wanted);
    throw missingModule(workspace.state, wanted.replace(".*.", "."));
  }
  const isLoaded = workspace.get(loadedModules).has(found.name);
  if (!isLoaded) requireModule(workspace, { name: found.name, file: found.file, mode: "read" });
  if (!workspace.get(loadedModules).has(found.name))
    throw new Refusal(`${found.file} was not compiled as ${found.name}. Compile it again with the same -Q or -R.`);
  return found.name;
}

const CATEGORIES: ReadonlyMap<string, RegExp> = new Map([
  ["coercions", /^(coercion|class)$/],
  ["hints", /hint|instance/],
  ["canonicals", /canonical/],
  ["notations", /^(?!tactic).*(notation|scope|delimit|custom entry)/],
  ["options", /^(setting|table change)$/],
  ["ltac.notations", /tactic notation/],
]);

function kindsIn(state: State, categories: Node): Import["kinds"] {
  const patterns = categories.children.slice(1).map((tree) => {
    const pattern = CATEGORIES.get(expectQualifiedName(tree));
    if (!pattern) throw new Refusal(`The categories to import are ${[...CATEGORIES.keys()].join(", ")}.`, tree.span);
    return pattern;
  });
  const names = state.plugins.collect("objects").map(({ name }) => name);
  return {
    names: names.filter((name) => patterns.some((pattern) => pattern.test(name))),
    excluded: expectString(childAt(categories, 0)) === "-",
  };
}

/** `x`, or `I(..)`: an inductive type with its constructors and principles. */
function namesIn(state: State, path: string, tree: Tree): string[] {
  const written = expectQualifiedName(childAt(expectNode(tree), 0));
  const name = `${path}.${written}`;
  const found = findByFullName(state, name);
  if (!found) throw new Refusal(`Cannot find name ${written} in module ${path}.`, tree.span);
  if (!isNode(tree, "FAMILY")) return [name];
  if (found.kind !== "inductive") throw new Refusal("Only inductive types can be imported with (..).", tree.span);
  const constructors = state.environment
    .inductive(found.name)
    .constructors.map((each) => name.replace(/[^.]*$/, () => baseName(each.name)));
  return [name, ...constructors, ...["_rect", "_ind", "_rec"].map((suffix) => name + suffix)];
}

function importAll(workspace: Workspace, mode: Node, items: readonly Node[], paths: readonly string[]): void {
  const { state } = workspace;
  const kinds = mode.children.length > 1 ? kindsIn(state, expectNode(childAt(mode, 1))) : undefined;
  const imports = items.map(({ children: [, ...filter] }, index) => ({
    path: paths[index],
    names: filter.length > 0 ? filter.flatMap((tree) => namesIn(state, paths[index], tree)) : undefined,
    kinds,
  }));
  (expectString(childAt(mode, 0)) === "Export" ? exportModules : importModules)(workspace, imports);
}

function runRequire(workspace: Workspace, node: Node): void {
  const root = optionIn(childAt(node, 0));
  const [mode, ...items] = node.children.slice(1).map((tree) => expectNode(tree));
  const paths = items.map(({ children: [name] }) =>
    locating(name.span, () =>
      requireLibrary(workspace, wantedModule(expectQualifiedName(name), root && expectQualifiedName(root))),
    ),
  );
  if (mode.children.length > 0) importAll(workspace, mode, items, paths);
}

function runImport(workspace: Workspace, node: Node): void {
  const [mode, ...items] = node.children.map((tree) => expectNode(tree));
  const paths = items.map(
    ({ children: [name] }) => expectStructure(workspace.state, withCoqRoot(expectQualifiedName(name)), name.span).path,
  );
  importAll(workspace, mode, items, paths);
}

export const importCommands: readonly CommandDefinition[] = [
  { name: "RequireLibraries", run: runRequire },
  { name: "ImportModules", run: runImport },
];
