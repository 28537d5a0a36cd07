import { SyncHook } from "tapable";
import type { AnyObjectKind } from "./objects.ts";
import type { OptionDefinition, TableDefinition } from "./options.ts";

interface Named {
  readonly name: string;
}

export interface Registry<Item extends Named> {
  add(...items: readonly Item[]): void;
}

/** A hook whose taps contribute named items. Of two items with one name, `find` gives the later. */
export type Collector<Item extends Named> = SyncHook<[Registry<Item>]>;

/** Upper packages add their hooks by declaration merging. No hook can reach a verdict of the kernel. */
export interface Hooks {
  readonly objects: Collector<AnyObjectKind>;
  readonly options: Collector<OptionDefinition>;
  readonly tables: Collector<TableDefinition>;
}

type ItemOf<Hook extends keyof Hooks> = Hooks[Hook] extends Collector<infer Item> ? Item : never;

export interface Plugin {
  readonly name: string;
  apply(host: { readonly hooks: Hooks }): void;
}

export function definePlugin(plugin: Plugin): Plugin {
  return plugin;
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
  private readonly hooks = new Map<string, Collector<Named>>();
  private readonly collections = new Map<string, Collection>();
  private readonly owners = new Map<Named, string>();
  private readonly extensions = new Map<Plugin, Plugins>();

  constructor(list: readonly Plugin[]) {
    this.list = list;
    // The host cannot know the hooks that are declared above it, so each is made when it is first named.
    const hooks = new Proxy({}, { get: (_, name: string) => this.hook(name) }) as Hooks;
    for (const plugin of list) plugin.apply({ hooks });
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

  private hook(name: string): Collector<Named> {
    const hook = this.hooks.get(name) ?? new SyncHook<[Registry<Named>]>(["registry"]);
    this.hooks.set(name, hook);
    return hook;
  }

  private collection(name: string): Collection {
    const known = this.collections.get(name);
    if (known) return known;
    const items: Named[] = [];
    // Taps are run one by one, and not by `call`, which would compile code at start-up and hide who added what.
    for (const tap of this.hook(name).taps) {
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
