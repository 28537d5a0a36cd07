import { SyncBailHook, SyncHook } from "tapable";
import type { AnyObjectKind } from "./objects.ts";
import type { OptionDefinition, TableDefinition } from "./options.ts";

export interface Named {
  readonly name: string;
}

export interface Registry<Item extends Named> {
  add(...items: readonly Item[]): void;
}

/** A hook whose taps contribute named items. Of two items with one name, `find` gives the later. */
export type Collector<Item extends Named> = SyncHook<[Registry<Item>]>;

/** A hook that asks its taps about a subject, in order of loading. The first answer other than `undefined` decides. */
export type Decider<Subject, Context, Answer> = SyncBailHook<[Subject, Context], Answer | undefined>;

/**
 * The places where a plugin adds things: `hooks.tactics.tap("my-plugin", (tactics) => tactics.add(item))`. Reading a
 * hook that does not exist is an error. No hook can change what the kernel accepts.
 */
export interface Hooks {
  /** The kinds of data that the plugin stores in modules, such as a `defineLibraryList`. */
  readonly objects: Collector<AnyObjectKind>;
  /** Flags and numbers for `Set`, `Unset` and `Test`. */
  readonly options: Collector<OptionDefinition>;
  /** Sets of globals for `Add`, `Remove` and `Test`. */
  readonly tables: Collector<TableDefinition>;
}

/** Hooks by their names, each with its kind. */
export type HookKinds = Readonly<Record<string, "collector" | "decider">>;

/** The hooks that every plugin may tap, whichever other plugins are loaded. */
const STANDARD_HOOKS: HookKinds = {
  advisers: "collector",
  commands: "collector",
  dialects: "collector",
  grammar: "collector",
  objects: "collector",
  options: "collector",
  policies: "collector",
  printers: "collector",
  printTerm: "decider",
  resolveNode: "decider",
  roles: "collector",
  tables: "collector",
  tactics: "collector",
};

/** The standard hooks and some more, in a frozen object. Reading any other name from it is an error. */
export function createHooks(declared: readonly HookKinds[]): Hooks {
  const kinds = [STANDARD_HOOKS, ...declared].flatMap((each) => Object.entries(each));
  const refusing = new Proxy(
    {},
    {
      get(plain, name) {
        if (typeof name === "symbol" || name in plain) return Reflect.get(plain, name) as unknown;
        throw new Error(`There is no hook ${name}. The hooks are: ${kinds.map(([known]) => known).join(", ")}.`);
      },
    },
  );
  const hooks = Object.fromEntries(
    kinds.map(([name, kind]) => [
      name,
      kind === "collector"
        ? new SyncHook(["registry"])
        : new SyncBailHook<[unknown, unknown], unknown>(["subject", "context"]),
    ]),
  );
  return Object.freeze(Object.setPrototypeOf(hooks, refusing) as Hooks);
}
