import type { EntryLevel } from "@bantam/notations";
import { PersistentMap, type Scope, type State, type Tree } from "@bantam/sdk";
import type { Expression, Name } from "@bantam/sdk/dialect";

/** What the way to a part of a term tells about how it may be written. */
export interface Setting {
  /** The custom entry that it is read in, and the highest level allowed there. */
  readonly entry: EntryLevel | undefined;
  /** The scope that holds for its outermost notation alone, as that of an argument does. */
  readonly ownScope: string | undefined;
  /** The scopes that delimiters around it have opened, innermost first. */
  readonly scopes: readonly string[];
  readonly bound: PersistentMap<string, true>;
  /** Whether the place tells its type, so that what follows from that type may be left out. */
  readonly hasKnownType: boolean;
  /** Whether it is a pattern of `match`. */
  readonly isPattern: boolean;
}

export interface Part {
  readonly expression: Expression;
  readonly setting: Setting;
}

/** A computation that yields each part whose tree it needs, which keeps the depth of a term off the call stack. */
export type Building<Result = Tree> = Generator<Part, Result, Tree>;

export type Of<Kind extends Expression["kind"]> = Expression & { readonly kind: Kind };

export const TYPE_SCOPE = "type_scope";

export const TOP: Setting = {
  entry: undefined,
  ownScope: undefined,
  scopes: [],
  bound: PersistentMap.empty(),
  hasKnownType: true,
  isPattern: false,
};

/** A subterm, which does not inherit the scope that holds for the whole alone. */
export function inner(expression: Expression, setting: Setting, hasKnownType: boolean, ownScope?: string): Part {
  const { scopes, bound, isPattern } = setting;
  return { expression, setting: { entry: undefined, ownScope, scopes, bound, hasKnownType, isPattern } };
}

export const typePart = (expression: Expression, setting: Setting): Part =>
  inner(expression, setting, true, TYPE_SCOPE);

export function binding(setting: Setting, names: readonly Name[]): Setting {
  let { bound } = setting;
  for (const name of names) if (name !== undefined) bound = bound.set(name, true);
  return bound === setting.bound ? setting : { ...setting, bound };
}

/** What all the parts of one term share. */
export interface Job {
  readonly scope: Scope;
  readonly state: State;
  readonly showsImplicits: boolean;
  readonly showsCoercions: boolean;
  readonly usesNotations: boolean;
  existentialName(id: number): string;
}
