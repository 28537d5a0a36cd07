import { addObject, defineObjectKind, type Plugin, Refusal, type State, type Workspace } from "@bantam/kernel/host";
import { expectString } from "@bantam/syntax";
import type { CommandDefinition } from "../command.ts";
import { dialectOf } from "../dialect.ts";
import { surroundings } from "../files/surroundings.ts";
import { adviseOnPackage } from "./package-advice.ts";

export function findPlugin(state: State, name: string): Plugin {
  const { platform, pluginPath } = state.get(surroundings);
  const plugin = platform.loadPlugin(name, pluginPath);
  if (plugin) return plugin;
  const advice =
    adviseOnPackage(state, name) || `\nNo installed package provides it, and there is no ${name}.js on the ML path.`;
  throw new Refusal(`Cannot find the plugin "${name}".${advice}`);
}

function withPlugin(state: State, name: string, plugin: Plugin): State {
  try {
    return state.withPlugins(state.plugins.with(plugin));
  } catch (error) {
    throw new Refusal(
      `The plugin "${name}" failed while it was loading: ${error instanceof Error ? error.message : String(error)}`,
    );
  }
}

export const pluginKind = defineObjectKind<string>({
  name: "plugin",
  load(workspace, name) {
    if (!workspace.get(surroundings).allowsPlugins && !dialectOf(workspace.state).plugins.includes(name)) {
      throw new Refusal(`Loading the plugin "${name}" would run its code, which the option -notactics forbids.`);
    }
    workspace.state = withPlugin(workspace.state, name, findPlugin(workspace.state, name));
  },
  discharge: (name) => name,
});

export function declarePlugin(workspace: Workspace, name: string): void {
  addObject(workspace, pluginKind, name);
}

function printPlugins(workspace: Workspace): void {
  workspace.say(["Loaded ML Modules:", ...workspace.state.plugins.list.map(({ name }) => name)].join("\n  "));
}

export const pluginCommands: readonly CommandDefinition[] = [
  {
    name: "DeclareMLModule",
    run(workspace, node) {
      for (const name of node.children) declarePlugin(workspace, expectString(name));
    },
  },
  { name: "PrintMLModules", run: printPlugins },
];
