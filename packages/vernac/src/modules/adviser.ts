import { type Adviser, baseName } from "@bantam/elaborator";
import { Refusal, type State } from "@bantam/kernel/host";
import { surroundings } from "../files/surroundings.ts";
import { allModuleFiles, readModule } from "./locate.ts";
import { loadedModules, type ModuleContents } from "./registry.ts";

function declares(state: State, file: string, name: string): boolean {
  if (state.get(surroundings).platform.mayDeclare?.(file, name) === false) return false;
  try {
    return (readModule(state, file).payload() as ModuleContents).directory.bases.includes(name);
  } catch (error) {
    // A damaged file is reported when it is required, not when it is merely searched.
    if (error instanceof Refusal) return false;
    throw error;
  }
}

/** Looks for an unknown name in the modules of the load path that are not loaded. */
export const moduleAdviser: Adviser = {
  name: "modules",
  advise(state, name) {
    const modules = allModuleFiles(state).filter(
      (module) => !state.get(loadedModules).has(module.name) && declares(state, module.file, name),
    );
    const commands = modules.slice(0, 3).map((module) => `"Require ${baseName(module.name)}."`);
    return commands.length === 0
      ? undefined
      : `It is defined in a module that is not loaded: use ${commands.join(" or ")}`;
  },
};
