import { type Adviser, baseName, spelled } from "@bantam/elaborator";
import { type LibraryObject, Refusal, type State } from "@bantam/kernel/host";
import { readLexemes, syntaxOf } from "@bantam/syntax";
import { dialectOf, lexerOf } from "../dialect.ts";
import { surroundings } from "../files/surroundings.ts";
import { allModuleFiles, moduleFiles, readModule } from "./locate.ts";
import { adviseOnPackage } from "./package-advice.ts";
import { findLoadedModule, loadedModules, type ModuleContents } from "./registry.ts";

const MOST_MODULES = 3;

function contentsOf(state: State, file: string): ModuleContents | undefined {
  try {
    return readModule(state, file).payload() as ModuleContents;
  } catch (error) {
    // A damaged file is reported when it is required, not when it is merely searched.
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** The commands that would import the modules of the load path in which a name is found, or "". */
function commandsFor(state: State, name: string, isFound: (contents: ModuleContents) => boolean): string {
  const { platform } = state.get(surroundings);
  const modules = allModuleFiles(state).filter(({ name: module, file }) => {
    if (state.get(loadedModules).get(module)?.imported || platform.mayDeclare?.(file, name) === false) return false;
    const contents = contentsOf(state, file);
    return contents !== undefined && isFound(contents);
  });
  return modules
    .slice(0, MOST_MODULES)
    .map((module) => `"${spelled(state, "Require")} ${baseName(module.name)}."`)
    .join(" or ");
}

/** If a text holds a tactic or a command of a module that is not imported, says how to get it. */
export function adviseOnPhrase(state: State, text: string): string | undefined {
  const lexemes = readLexemes(lexerOf(state), text).filter(({ kind }) => kind !== "comment");
  const words = ` ${lexemes.map(({ kind, text: word }) => (kind === "name" ? word : "_")).join(" ")} `;
  if (dialectOf(state).words?.get(lexemes.at(0)?.text ?? "") === "requirement") return undefined;
  for (const [module, phrases] of Object.entries(dialectOf(state).optionalPhrases ?? {})) {
    const phrase = phrases.find((each) => words.includes(` ${each} `));
    if (phrase === undefined || state.get(loadedModules).get(findLoadedModule(state, module) ?? "")?.imported) continue;
    const installing = moduleFiles(state, module).next().done ? adviseOnPackage(state, module) : "";
    return `${phrase} needs a module that is not loaded: use "${spelled(state, "Require")} ${module}." first.${installing}`;
  }
  return undefined;
}

/** Whether an object loads a plugin of which nothing is known, since to ask it would run its code. */
function loadsUnknownPlugin(state: State, { kind, data }: LibraryObject): boolean {
  if (kind !== "plugin" || adviseOnPackage(state, data as string) !== "") return false;
  return !state.plugins.list.some(({ name }) => name === data);
}

function adviseOnTactic(state: State, name: string): string | undefined {
  const known = adviseOnPhrase(state, name);
  if (known) return known;
  const defines = ({ kind, data }: LibraryObject): boolean =>
    (kind === "tactic definition" || kind === "Ltac name") && baseName((data as { name: string }).name) === name;
  const sure = commandsFor(state, name, ({ objects }) => objects.some(defines));
  if (sure) return `It is defined in a module that is not imported: use ${sure}`;
  // A dialect that lists its tactics has them from its library's plugins, so these explain no other name.
  if (syntaxOf(state).tacticNames) return undefined;
  const likely = commandsFor(state, name, ({ objects }) => objects.some((each) => loadsUnknownPlugin(state, each)));
  return likely ? `It may come from a plugin that is not loaded: try ${likely}` : undefined;
}

/** Looks for an unknown name in the modules of the load path that are not imported. */
export const moduleAdviser: Adviser = {
  name: "modules",
  adviseOnTactic,
  advise(state, name) {
    const commands = commandsFor(state, name, ({ directory }) => directory.bases.includes(name));
    return commands ? `It is defined in a module that is not loaded: use ${commands}` : undefined;
  },
};
