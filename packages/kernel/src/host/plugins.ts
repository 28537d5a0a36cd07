import { type Collector, createHooks, type HookKinds, type Hooks, type Named } from "./hooks.ts";
import { Refusal } from "./refusal.ts";

type ItemOf<Hook extends keyof Hooks> = Hooks[Hook] extends Collector<infer Item> ? Item : never;

/** What `Declare ML Module` loads: the default export of a JavaScript module, made by `definePlugin`. */
export interface Plugin {
  /** The name of the plugin. Give its taps the same one, since error reports show theirs. */
  readonly name: string;
  /** Hooks of its own, which it and the plugins that are loaded with it may tap. */
  readonly declaredHooks?: HookKinds;
  /** Taps the hooks. It runs again whenever the list of plugins changes, so it must do nothing else. */
  apply(host: { readonly hooks: Hooks }): void;
}

/** Under this key, which all copies of the kernel share, a plugin names the copy that defined it. */
const HOST = Symbol.for("bantam.host");

/** A plugin, ready to be the default export of its module. It is refused if it runs on a second copy of Bantam. */
export function definePlugin(plugin: Plugin): Plugin {
  Reflect.defineProperty(plugin, HOST, { value: Plugins });
  return plugin;
}

/** Another copy has other classes, so that `Try`, for one, would let the plugin's failures through. */
function checkHost(plugin: Plugin): void {
  if ((Reflect.get(plugin, HOST) ?? Plugins) === Plugins) return;
  throw new Refusal(
    `The plugin "${plugin.name}" runs on a second copy of Bantam. Install one version of each @bantam package, and either bundle all that the program imports or leave them all out (for esbuild: --external:@bantam/*).`,
  );
}

interface Collection {
  readonly items: readonly Named[];
  readonly byName: ReadonlyMap<string, Named>;
}

/**
 * A list of plugins with what they contribute. Tapable cannot untap, so each list has hooks of its own,
 * and going back to an earlier state unloads a plugin.
 */
export class Plugins {
  readonly list: readonly Plugin[];
  readonly hooks: Hooks;
  private readonly collections = new Map<string, Collection>();
  private readonly owners = new Map<Named, string>();
  private readonly extensions = new Map<Plugin, Plugins>();

  constructor(list: readonly Plugin[]) {
    list.forEach(checkHost);
    this.list = list;
    this.hooks = createHooks(list.map(({ declaredHooks = {} }) => declaredHooks));
    for (const plugin of list) plugin.apply({ hooks: this.hooks });
  }

  with(plugin: Plugin): Plugins {
    if (this.list.includes(plugin)) return this;
    const extended = this.extensions.get(plugin) ?? new Plugins([...this.list, plugin]);
    this.extensions.set(plugin, extended);
    return extended;
  }

  /** The items of a hook, in order of loading. It is the same array on every call, so it can key a cache. */
  collect<Hook extends keyof Hooks>(hook: Hook): readonly ItemOf<Hook>[] {
    return this.collection(hook).items as readonly ItemOf<Hook>[];
  }

  find<Hook extends keyof Hooks>(hook: Hook, name: string): ItemOf<Hook> | undefined {
    return this.collection(hook).byName.get(name) as ItemOf<Hook> | undefined;
  }

  /** The name of the tap that contributed an item, which by convention is its plugin's. */
  ownerOf(item: Named): string | undefined {
    return this.owners.get(item);
  }

  private collection(name: keyof Hooks): Collection {
    const known = this.collections.get(name);
    if (known) return known;
    const items: Named[] = [];
    // Taps are run one by one, and not by `call`, which would compile code at start-up and hide who added what.
    for (const tap of (this.hooks[name] as Collector<Named>).taps) {
      const add = (...added: readonly Named[]): void => {
        for (const item of added) this.owners.set(item, tap.name);
        items.push(...added);
      };
      tap.fn({ add });
    }
    const collection = { items, byName: new Map(items.map((item) => [item.name, item])) };
    this.collections.set(name, collection);
    return collection;
  }
}
