import { KernelError, readLibrary } from "@bantam/kernel";
import {
  addedObjects,
  addObject,
  changedRequirements,
  type LibraryObject,
  Refusal,
  StaleDeclaration,
  type Workspace,
} from "@bantam/kernel/host";
import { childAt } from "@bantam/syntax";
import type { CommandDefinition } from "../command.ts";
import { type Global, globalKind, variableKind } from "../declarations/naming.ts";
import { openSection, sectionStartKind } from "../declarations/sections.ts";
import { addLoadPath, expectFile } from "../files/load-path.ts";
import type { LibraryFolder } from "../files/platform.ts";
import { pathArgument, surroundings, withExtension, writeUserFile } from "../files/surroundings.ts";
import { wordLibraryErrors } from "../modules/locate.ts";
import { objectKind } from "../modules/objects.ts";
import {
  describeObject,
  environmentOfModules,
  reviewRelinked,
  type StoredFile,
  staleDeclaration,
} from "../modules/relinking.ts";
import { abortAllProofs } from "../proofs/desk.ts";
import { markResetPoint } from "./history.ts";
import { returnTo } from "./reset.ts";
import { checkAgain, type SavedDeclaration, saveGlobal, saveVariable } from "./saved-declarations.ts";

/**
 * A saved state is the list of what was added to it, in the container of a `.vo` file. Restoring loads the required
 * modules anew and has the kernel check each declaration again, so a state outlives a recompiled library.
 */
interface SavedState {
  readonly module: string;
  readonly loadPath: readonly LibraryFolder[];
  readonly steps: readonly Step[];
}

interface Step extends LibraryObject {
  readonly declaration?: SavedDeclaration | undefined;
}

const CONTAINER_NAME = "saved state";

export function writeState(workspace: Workspace, path: string): void {
  const { state, environment } = workspace;
  const { context } = workspace.scope();
  const steps = addedObjects(state).map((object): Step => {
    if (object.kind === globalKind.name)
      return { ...object, declaration: saveGlobal(environment, (object.data as Global).reference.name) };
    const variable = object.kind === variableKind.name ? context.variable(object.data as string) : undefined;
    return variable ? { ...object, declaration: saveVariable(variable) } : object;
  });
  const { loadPath } = state.get(surroundings);
  const saved: SavedState = { module: environment.library, loadPath, steps };
  const container = environmentOfModules(workspace).startLibrary(CONTAINER_NAME);
  writeUserFile(workspace, withExtension(path, ".coq"), container.exportLibrary(saved, workspace.poll));
}

function readState(workspace: Workspace, path: string): StoredFile & { readonly saved: SavedState } {
  const file = expectFile(workspace.state, withExtension(path, ".coq"));
  const remedy = 'Save the state again with "Write State".';
  const read = (): ReturnType<typeof readState> => {
    const library = readLibrary(workspace.get(surroundings).platform.read(file));
    if (library.name !== CONTAINER_NAME) throw new Refusal(`${file} is a compiled module, not a saved state.`);
    return { file, library, remedy, saved: library.payload() as SavedState };
  };
  return wordLibraryErrors(file, read, remedy);
}

const nameOf = ({ data, declaration }: Step): string =>
  declaration?.kind === "variable" ? declaration.name : (data as Global).names[0];

function replay(workspace: Workspace, stored: StoredFile, step: Step): void {
  const { kind, data, declaration } = step;
  if (kind === sectionStartKind.name) return openSection(workspace, data as string);
  if (declaration) {
    markResetPoint(workspace, nameOf(step));
    const { environment } = workspace;
    try {
      workspace.environment = checkAgain(environment, declaration, workspace.poll);
    } catch (error) {
      if (!(error instanceof KernelError)) throw error;
      throw staleDeclaration(workspace, stored, new StaleDeclaration(nameOf(step), error, environment));
    }
  }
  addObject(workspace, objectKind(workspace.state, kind), data);
}

export function restoreState(workspace: Workspace, path: string): void {
  const stored = readState(workspace, path);
  const { module, loadPath, steps } = stored.saved;
  const { blank, platform, loadPath: current } = workspace.get(surroundings);
  returnTo(workspace, blank ?? workspace.state);
  for (const { folder, root } of loadPath.toReversed()) {
    const isCovered = current.some((entry) => entry.folder === folder || (root !== "" && entry.root === root));
    if (!isCovered && platform.list(folder)) addLoadPath(workspace, folder, root, false);
  }
  workspace.environment = workspace.environment.startLibrary(module);
  for (const step of steps) replay(workspace, stored, step);
  if (changedRequirements(workspace.environment, stored.library).length === 0) return;
  const parts = steps.map((step) =>
    step.declaration ? { subject: `its declaration ${nameOf(step)}`, data: step.declaration } : describeObject(step),
  );
  reviewRelinked(workspace, stored, parts);
}

export const savedStateCommands: readonly CommandDefinition[] = [
  {
    name: "WriteState",
    run(workspace, node) {
      abortAllProofs(workspace);
      writeState(workspace, pathArgument(workspace.state, childAt(node, 0)));
    },
  },
  {
    name: "RestoreState",
    run: (workspace, node) => restoreState(workspace, pathArgument(workspace.state, childAt(node, 0))),
  },
];
