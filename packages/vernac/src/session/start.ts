import { Environment } from "@bantam/kernel";
import { type Plugin, Plugins, State, type Workspace } from "@bantam/kernel/host";
import { declarationsPlugin } from "../declarations/index.ts";
import { addLoadPath } from "../files/load-path.ts";
import type { LibraryFolder, Platform } from "../files/platform.ts";
import { changeSurroundings, surroundings } from "../files/surroundings.ts";
import { inferencePlugin } from "../inference/index.ts";
import { modulesPlugin } from "../modules/index.ts";
import { declarePlugin, findPlugin, INITIAL_PLUGINS } from "../modules/plugins.ts";
import { requireModule } from "../modules/require.ts";
import { notationsPlugin } from "../notations/index.ts";
import { proofsPlugin } from "../proofs/index.ts";
import { queriesPlugin } from "../queries/index.ts";
import { schemesPlugin } from "../schemes/index.ts";
import { lastResetPoint } from "../state/history.ts";
import { statePlugin } from "../state/index.ts";
import { restoreState } from "../state/saved-states.ts";
import { trustPlugin } from "../trust/index.ts";
import { controlPlugin } from "./control.ts";

export interface StartOptions {
  readonly platform: Platform;
  /** Folders to search before the current one and the installed libraries, the last first. */
  readonly loadPath?: readonly (LibraryFolder & { readonly recursive?: boolean })[] | undefined;
  /** `"prelude"` (the default), `"empty"`, or a file of `Write State`. */
  readonly initialState?: "prelude" | "empty" | { readonly file: string } | undefined;
  /** Plugins to build in, or the names of ones to load as `Declare ML Module` does. */
  readonly plugins?: readonly (Plugin | string)[] | undefined;
  /** When false, `Declare ML Module` is refused. */
  readonly allowsPlugins?: boolean | undefined;
}

const PRELUDE = ["Coq.Init.Prelude", "Coq.Init.Logic_Type", "Coq.Init.Logic_TypeSyntax"];

export function emptyState(): State {
  const builtIn = [
    declarationsPlugin,
    modulesPlugin,
    statePlugin,
    controlPlugin,
    inferencePlugin,
    notationsPlugin,
    proofsPlugin,
    queriesPlugin,
    schemesPlugin,
    trustPlugin,
  ];
  return new State(Environment.empty("Top"), new Plugins(builtIn));
}

export function initialise(workspace: Workspace, options: StartOptions): void {
  const { platform, loadPath = [], initialState = "prelude", plugins = [], allowsPlugins = true } = options;
  changeSurroundings(workspace, {
    platform,
    folder: platform.workingFolder,
    allowsPlugins,
    builtIn: workspace.state.plugins,
  });
  for (const { folder, root } of platform.libraries()) addLoadPath(workspace, folder, root, true);
  addLoadPath(workspace, ".", "", false);
  for (const { folder, root, recursive = false } of loadPath) addLoadPath(workspace, folder, root, recursive);
  // The system's own plugins come from packages alone: a file in the current folder must not stand in for one.
  const installed = workspace.state.update(surroundings, (current) => ({ ...current, pluginPath: [] }));
  const given = plugins.filter((plugin) => typeof plugin !== "string");
  const all = [
    ...workspace.state.plugins.list,
    ...INITIAL_PLUGINS.map((name) => findPlugin(installed, name)),
    ...given,
  ];
  workspace.state = workspace.state.withPlugins(new Plugins(all));
  changeSurroundings(workspace, { blank: workspace.state });
  if (typeof initialState === "object") restoreState(workspace, initialState.file);
  if (initialState === "prelude") for (const name of PRELUDE) requireModule(workspace, { name, mode: "import" });
  for (const plugin of plugins) if (typeof plugin === "string") declarePlugin(workspace, plugin);
  workspace.set(lastResetPoint, undefined);
  changeSurroundings(workspace, { initial: workspace.state });
}
