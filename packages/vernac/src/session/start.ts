import { Environment } from "@bantam/kernel";
import { type Plugin, Plugins, State, type Workspace } from "@bantam/kernel/host";
import { declarationsPlugin } from "../declarations/index.ts";
import { withDialect } from "../dialect.ts";
import { confine } from "../files/confinement.ts";
import { startLoadPath } from "../files/load-path.ts";
import type { LibraryFolder, Platform } from "../files/platform.ts";
import { changeSurroundings, surroundings } from "../files/surroundings.ts";
import { inferencePlugin } from "../inference/index.ts";
import { modulesPlugin } from "../modules/index.ts";
import { declarePlugin, findPlugin } from "../modules/plugins.ts";
import { requireModule } from "../modules/require.ts";
import { proofsPlugin } from "../proofs/index.ts";
import { queriesPlugin } from "../queries/index.ts";
import { schemesPlugin } from "../schemes/index.ts";
import { lastResetPoint } from "../state/history.ts";
import { statePlugin } from "../state/index.ts";
import { restoreState } from "../state/saved-states.ts";
import { trustPlugin } from "../trust/index.ts";
import { chooseDialect } from "./choose-dialect.ts";
import { controlPlugin } from "./control.ts";

export interface StartOptions {
  readonly platform: Platform;
  /** Folders to search before the current one and the installed libraries, the last first. */
  readonly loadPath?: readonly (LibraryFolder & { readonly recursive?: boolean })[] | undefined;
  /** `"prelude"` (the default), `"empty"`, or a file of `Write State`. */
  readonly initialState?: "prelude" | "empty" | { readonly file: string } | undefined;
  /** The language of the session, such as `"v7"`, which is the default. Its plugin is installed, or is among `plugins`. */
  readonly dialect?: string | undefined;
  /** Makes `Set` impredicative in a dialect where it is not. Modules that were checked without it can be required. */
  readonly impredicativeSet?: boolean | undefined;
  /** Settings of warnings, such as `-deprecated`, for a dialect that has them. */
  readonly warnings?: readonly string[] | undefined;
  /** Plugins to build in, or the names of ones to load as `Declare ML Module` does. */
  readonly plugins?: readonly (Plugin | string)[] | undefined;
  /** When false, `Declare ML Module` is refused. */
  readonly allowsPlugins?: boolean | undefined;
  /**
   * For scripts that are not trusted. They may require the compiled modules of the load path, and load installed plugins
   * and those named here. They read and write no other file, see no environment variable, and cannot `Drop`.
   */
  readonly confinement?: { readonly plugins?: readonly string[] } | undefined;
}

const BUILT_IN = [
  declarationsPlugin,
  modulesPlugin,
  statePlugin,
  controlPlugin,
  inferencePlugin,
  proofsPlugin,
  queriesPlugin,
  schemesPlugin,
  trustPlugin,
];

export function emptyState(): State {
  return new State(Environment.empty("Top"), new Plugins([]));
}

export function initialise(workspace: Workspace, options: StartOptions): void {
  const { platform, loadPath = [], initialState = "prelude", plugins = [], allowsPlugins = true } = options;
  const given = plugins.filter((plugin) => typeof plugin !== "string");
  const { dialect, plugins: dialectPlugins } = chooseDialect(platform, options.dialect, given);
  const builtIn = [...BUILT_IN, ...dialectPlugins];
  workspace.state = withDialect(workspace.state, dialect);
  const logic = dialect.logic && { ...dialect.logic, ...(options.impredicativeSet && { impredicativeSet: true }) };
  workspace.environment = Environment.empty(workspace.environment.library, logic);
  changeSurroundings(workspace, { allowsPlugins, builtIn });
  startLoadPath(workspace, platform, loadPath, dialect.library);
  // The system's own plugins come from packages alone: a file in the current folder must not stand in for one.
  const installed = workspace.state.update(surroundings, (current) => ({ ...current, pluginPath: [] }));
  const all = [...builtIn, ...dialect.plugins.map((name) => findPlugin(installed, name)), ...given];
  workspace.state = workspace.state.withPlugins(new Plugins(all));
  changeSurroundings(workspace, { blank: workspace.state });
  if (typeof initialState === "object") restoreState(workspace, initialState.file);
  if (initialState === "prelude")
    for (const name of dialect.prelude) {
      requireModule(workspace, { name, mode: dialect.importModule ? "read" : "import" });
      dialect.importModule?.(workspace, name);
    }
  for (const plugin of plugins) if (typeof plugin === "string") declarePlugin(workspace, plugin);
  for (const setting of options.warnings ?? []) dialect.setWarnings?.(workspace, setting);
  if (options.confinement) {
    const named = [...(options.confinement.plugins ?? []), ...plugins.filter((plugin) => typeof plugin === "string")];
    const confined = { platform: confine(platform, workspace.get(surroundings).loadPath, named), host: platform };
    const blank = workspace.get(surroundings).blank?.update(surroundings, (current) => ({ ...current, ...confined }));
    changeSurroundings(workspace, { ...confined, blank });
  }
  workspace.set(lastResetPoint, undefined);
  changeSurroundings(workspace, { initial: workspace.state });
}
