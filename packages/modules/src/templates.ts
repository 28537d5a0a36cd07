// Functors and module types. Each is checked in an environment that is then thrown away, and is kept as data. Using one
// renames that data and has the kernel check it again, so that nothing here need be trusted.
import { addObject, baseName, type State, type Workspace } from "@bantam/sdk";
import {
  addedObjects,
  checkAgain,
  currentPath,
  Deferred,
  type Environment,
  type SavedDeclaration,
  saveGlobal,
  wordKernelErrors,
} from "@bantam/sdk/dialect";
import { addContents, claimContents, moveTemplate } from "./contents.ts";
import { goBack, inModule, structureOf } from "./frames.ts";
import { templateKind } from "./kinds.ts";
import { Relocation } from "./relocation.ts";
import type { Template } from "./table.ts";

export function replay(workspace: Workspace, declarations: readonly SavedDeclaration[]): void {
  const add = (environment: Environment, declaration: SavedDeclaration): Environment =>
    checkAgain(environment, declaration, workspace.poll);
  workspace.environment = wordKernelErrors(workspace.scope(), () => declarations.reduce(add, workspace.environment));
}

export const movedTo = (workspace: Workspace, template: Template, path: string): Template =>
  moveTemplate(new Relocation(workspace, [[template.path, path]]), template);

/** Declares in the current module all that a template without parameters holds. */
export function includeTemplate(workspace: Workspace, template: Template): void {
  claimContents(workspace, template.body.value.structure);
  const { declarations, structure } = movedTo(workspace, template, currentPath(workspace.state)).body.value;
  replay(workspace, declarations);
  addContents(workspace, structure);
}

/** Declares a module at a path, with all that a template without parameters holds. */
export function declareAt(workspace: Workspace, path: string, template: Template): void {
  inModule(workspace, { name: baseName(path), span: undefined, path }, () => includeTemplate(workspace, template));
}

/** Ends a functor or a module type, which began in the state `before` and whose parameters were declared by `start`. */
export function closeTemplate(
  workspace: Workspace,
  before: State,
  start: State,
  heading: Omit<Template, "body">,
): void {
  const { state, environment } = workspace;
  const declarations = environment.declaredSince(start.environment).map((name) => saveGlobal(environment, name));
  const structure = structureOf(state, heading.path, addedObjects(state, start));
  goBack(workspace, before, before.environment);
  addObject(workspace, templateKind, { ...heading, body: Deferred.of({ declarations, structure }) });
}
