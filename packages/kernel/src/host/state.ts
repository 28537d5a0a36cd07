import type { Environment } from "../environment.ts";
import type { Plugins } from "./plugins.ts";

/** A typed place in the state, where a plugin keeps a table. What it holds must never be mutated. */
export interface Slot<Value> {
  readonly name: string;
  readonly initial: Value;
  readonly position: number;
}

let slotCount = 0;

const UNSET = Symbol("unset");

/** A new place in the state. It follows `Undo` and `Reset`, but `End` takes it back and no `.vo` file holds it. */
export function defineSlot<Value>(name: string, initial: Value): Slot<Value> {
  return { name, initial, position: slotCount++ };
}

/** All that a session knows at one point, as one immutable value. */
export class State {
  readonly environment: Environment;
  readonly plugins: Plugins;
  /** By position. Every change copies it, which is far quicker for an array than for a map. */
  private readonly slots: readonly unknown[];

  constructor(environment: Environment, plugins: Plugins, slots: readonly unknown[] = []) {
    this.environment = environment;
    this.plugins = plugins;
    this.slots = slots;
  }

  get<Value>(slot: Slot<Value>): Value {
    const value = slot.position < this.slots.length ? this.slots[slot.position] : UNSET;
    return value === UNSET ? slot.initial : (value as Value);
  }

  set<Value>(slot: Slot<Value>, value: Value): State {
    const slots = this.slots.slice();
    while (slots.length < slot.position) slots.push(UNSET);
    slots[slot.position] = value;
    return new State(this.environment, this.plugins, slots);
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
