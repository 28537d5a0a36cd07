import { NO_POLICIES, policiesInForce } from "@bantam/elaborator";
import { type Collector, defineSlot, Refusal, type State } from "@bantam/kernel/host";
import type { SentenceOpening } from "./files/platform.ts";

export interface OptionalPackage {
  /** Its full name, as npm knows it. */
  readonly name: string;
  /** The modules and the plugins that it brings. */
  readonly provides: readonly string[];
}

/** A language that the engine reads and prints. A session has one in force. */
export interface Dialect {
  /** What the option `dialect` of a session calls it. */
  readonly name: string;
  /** The plugins of the initial state, by name. They count as part of the system, so `-notactics` allows them. */
  readonly plugins: readonly string[];
  /** The modules that the initial state imports, by their full names. */
  readonly prelude: readonly string[];
  /** The name of its set of policies, an item of the hook `policies`. Without one, no policy is in force. */
  readonly policies?: string;
  /** So that a missing module or plugin is answered with the package to install. */
  readonly optionalPackages?: readonly OptionalPackage[];
  /** Commands of optional plugins. When their package is missing, they too are answered with its name. */
  readonly optionalOpenings?: readonly SentenceOpening[];
  /** The words that an editor offers beside the names in scope. */
  readonly completions?: readonly string[];
}

declare module "@bantam/kernel/host" {
  interface Hooks {
    readonly dialects: Collector<Dialect>;
  }
}

const inForce = defineSlot<Dialect | undefined>("dialect", undefined);

export function dialectOf(state: State): Dialect {
  const dialect = state.get(inForce);
  if (!dialect) throw new Refusal("No dialect is in force. Take the state from a Session.");
  return dialect;
}

/** Puts a dialect in force. The packages below this one each read their part of it from a slot of their own. */
export function withDialect(state: State, dialect: Dialect): State {
  return state.set(inForce, dialect).set(policiesInForce, dialect.policies ?? NO_POLICIES);
}
