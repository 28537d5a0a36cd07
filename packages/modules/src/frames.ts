// Opening a module, and closing it.
import {
  addObject,
  defineSlot,
  markResetPoint,
  Refusal,
  type Span,
  type State,
  sectionDepth,
  type Workspace,
} from "@bantam/sdk";
import {
  addedObjects,
  checkNoProof,
  directoryOf,
  type Environment,
  innermostModule,
  type LibraryObject,
  lentsIn,
  type OpenModule,
  objectKind,
  qualify,
  restoreTables,
} from "@bantam/sdk/dialect";
import { structureKind } from "./kinds.ts";
import { isModulePath, type Structure } from "./table.ts";

/** What `End` does to the innermost module. */
const ending = defineSlot<((workspace: Workspace) => void) | undefined>("end of the module", undefined);

/** What belongs to the file, in whichever module it was written. */
const FILE_KINDS: ReadonlySet<string> = new Set(["requirement", "plugin", "plugin on demand"]);

export function checkOutsideSections(workspace: Workspace, what: string): void {
  checkNoProof(workspace, `declaring ${what}`);
  if (sectionDepth(workspace.state) > 0) throw new Refusal(`A section cannot hold ${what}. End the section first.`);
}

/** The path of a new module or module type. */
export function claimPath(workspace: Workspace, name: string, span?: Span): string {
  checkOutsideSections(workspace, "a module");
  const path = qualify(workspace.state, name);
  if (isModulePath(workspace.state, path)) throw new Refusal(`${name} already exists`, span);
  markResetPoint(workspace, name, { ownedByPlugin: true });
  return path;
}

/** Enters a module, and returns the state outside it. */
export function openFrame(workspace: Workspace, module: OpenModule): State {
  const before = workspace.state;
  workspace.set(innermostModule, module);
  return before;
}

export function onEnd(workspace: Workspace, close: (workspace: Workspace) => void): void {
  workspace.set(ending, close);
}

/** What a module holds, given the objects that were added in it. */
export function structureOf(state: State, path: string, added: readonly LibraryObject[]): Structure {
  const objects = added.filter(({ kind, data }) => !FILE_KINDS.has(kind) && !objectKind(state, kind).isLocal?.(data));
  return { path, directory: directoryOf(lentsIn(added)), objects };
}

/** Takes the tables back to an earlier state, but for the libraries and plugins that were loaded since. */
export function goBack(workspace: Workspace, before: State, environment: Environment): void {
  const added = addedObjects(workspace.state, before);
  restoreTables(workspace, before, environment);
  for (const { kind, data } of added)
    if (FILE_KINDS.has(kind)) addObject(workspace, objectKind(workspace.state, kind), data);
}

/** Ends a module whose declarations stay in the environment. */
export function closeStructure(workspace: Workspace, before: State, path: string): void {
  const structure = structureOf(workspace.state, path, addedObjects(workspace.state, before));
  goBack(workspace, before, workspace.environment);
  addObject(workspace, structureKind, structure);
}

/** Declares a module at once: `fill` declares what it holds. */
export function inModule(workspace: Workspace, module: OpenModule, fill: () => void): void {
  const before = openFrame(workspace, module);
  fill();
  closeStructure(workspace, before, module.path);
}

export function endModule(workspace: Workspace, name: string): void {
  checkNoProof(workspace, "ending a module");
  const [module, close] = [workspace.get(innermostModule), workspace.get(ending)];
  if (!module || !close) throw new Refusal(`There is nothing to end: no section or module ${name} is open.`);
  if (module.name !== name) throw new Refusal(`The last opened module is ${module.name}, not ${name}.`);
  close(workspace);
}
