import { Interruption, type Plugin, Plugins, Refusal } from "@bantam/kernel/host";
import type { Dialect } from "../dialect.ts";
import type { Platform } from "../files/platform.ts";
import { carriedDialectPlugin } from "../released.ts";

/** The package of the default dialect lists this among the names of its plugin. */
const DEFAULT_DIALECT = "default-dialect";

export interface DialectChoice {
  readonly dialect: Dialect;
  /** The plugins that the platform gave: the default dialect's, which plugins and libraries rely on, then the chosen one's. */
  readonly plugins: readonly Plugin[];
}

const dialectsOf = (plugins: readonly Plugin[]): readonly Dialect[] => new Plugins(plugins).collect("dialects");

/** A platform may refuse a name that it does not know, where others answer `undefined`. */
function loadDefault(platform: Platform): Plugin | undefined {
  try {
    return platform.loadPlugin(DEFAULT_DIALECT, []) ?? carriedDialectPlugin(platform);
  } catch (error) {
    const carried = error instanceof Interruption ? undefined : carriedDialectPlugin(platform);
    if (!carried) throw error;
    return carried;
  }
}

/** The dialect `NAME` comes from the default dialect's plugin, from one of those given, or from the installed `dialect-NAME`. */
export function chooseDialect(platform: Platform, name?: string, given: readonly Plugin[] = []): DialectChoice {
  const standard = loadDefault(platform);
  const plugins = standard ? [standard] : [];
  const known = dialectsOf(name === undefined ? plugins : [...plugins, ...given]);
  const isNamed = (dialect: Dialect): boolean => dialect.name === name;
  const dialect = name === undefined ? known.at(0) : known.findLast(isNamed);
  if (dialect) return { dialect, plugins };
  if (name === undefined)
    throw new Refusal('No dialect is installed.\nOne comes with the library: run "npm install @bantam/stdlib".');
  const plugin = platform.loadPlugin(`dialect-${name}`, []);
  const installed = plugin && dialectsOf([...plugins, plugin]).findLast(isNamed);
  if (installed) return { dialect: installed, plugins: [...plugins, plugin] };
  const source = known.at(0)?.optionalPackages?.find(({ provides }) => provides.includes(`dialect-${name}`));
  if (source) throw new Refusal(`The dialect "${name}" comes with ${source.name}: run "npm install ${source.name}".`);
  throw new Refusal(`There is no dialect "${name}": no installed plugin "dialect-${name}" offers it.`);
}
