import type { Environment } from "../environment.ts";
import type { Plugins } from "./plugins.ts";

/** A typed place in the state. Its identity is its key, and what it holds is never mutated. */
export interface Slot<Value> {
  readonly name: string;
  readonly initial: Value;
}

export function defineSlot<Value>(name: string, initial: Value): Slot<Value> {
  return { name, initial };
}

/** All that a session knows at one point, as one immutable value. */
export class State {
  readonly environment: Environment;
  readonly plugins: Plugins;
  private readonly slots: ReadonlyMap<Slot<unknown>, unknown>;

  constructor(environment: Environment, plugins: Plugins, slots: ReadonlyMap<Slot<unknown>, unknown> = new Map()) {
    this.environment = environment;
    this.plugins = plugins;
    this.slots = slots;
  }

  get<Value>(slot: Slot<Value>): Value {
    const value = this.slots.get(slot);
    return (value !== undefined || this.slots.has(slot) ? value : slot.initial) as Value;
  }

  set<Value>(slot: Slot<Value>, value: Value): State {
    return new State(this.environment, this.plugins, new Map(this.slots).set(slot, value));
  }

  update<Value>(slot: Slot<Value>, change: (value: Value) => Value): State {
    return this.set(slot, change(this.get(slot)));
  }

  withEnvironment(environment: Environment): State {
    return new State(environment, this.plugins, this.slots);
  }

  withPlugins(plugins: Plugins): State {
    return new State(this.environment, plugins, this.slots);
  }
}
