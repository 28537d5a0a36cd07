import { hasPolicy, innermostModule, wordKernelErrors } from "@bantam/elaborator";
import { addedObjects, Refusal, type Workspace } from "@bantam/kernel/host";
import { ownEntries } from "../declarations/entries.ts";
import { openSections } from "../declarations/sections.ts";
import { openProofs } from "../proofs/desk.ts";
import { directoryOf, lentsIn } from "./directory.ts";
import { objectKind } from "./objects.ts";
import { demandsToKeep } from "./on-demand.ts";
import { exportedModules, loadedModules, type ModuleContents, sortModuleNames } from "./registry.ts";

export function startModule(workspace: Workspace, name: string): void {
  if (ownEntries(workspace.state).length > 0)
    throw new Refusal(`The module ${name} cannot be started after some declarations.`);
  if (workspace.get(loadedModules).has(name))
    throw new Refusal(`The module ${name} is already loaded, so it cannot be compiled in this session.`);
  workspace.environment = workspace.environment.startLibrary(name);
}

/** Refuses, at the place where it was opened, a proof, a section or a module that is not closed. */
function checkClosed({ state }: Workspace): void {
  const [proof] = openProofs(state);
  if (proof)
    throw new Refusal(`The proof of ${proof.name} is never finished. End it with "Qed." or "Abort."`, proof.span);
  const section = state.get(openSections).at(-1);
  if (section)
    throw new Refusal(`The section ${section.name} is never closed. End it with "End ${section.name}."`, section.span);
  const module = state.get(innermostModule);
  if (module)
    throw new Refusal(`The module ${module.name} is never closed. End it with "End ${module.name}."`, module.span);
}

/** The bytes of the current module's `.vo` file. */
export function encodeModule(workspace: Workspace): Uint8Array {
  checkClosed(workspace);
  const { state } = workspace;
  const added = addedObjects(state);
  const kept = added.filter(({ kind, data }) => !objectKind(state, kind).isLocal?.(data));
  const exported = state.get(exportedModules);
  const contents: ModuleContents = {
    exports: hasPolicy(state, "exports by descending name") ? sortModuleNames(exported) : exported,
    directory: directoryOf(lentsIn(added)),
    objects: [...demandsToKeep(state, added, kept), ...kept],
  };
  return wordKernelErrors(workspace.scope(), () => state.environment.exportLibrary(contents, workspace.poll));
}
