import { Context } from "../context.ts";
import type { Environment } from "../environment.ts";
import { Refusal } from "./refusal.ts";
import { defineSlot, type Slot, type State } from "./state.ts";

/** A text for the user that is not an error. */
export interface Message {
  /** An `answer` was asked for; a `notice` reports progress, and is left out when a file is compiled. */
  readonly level: "answer" | "notice" | "warning";
  readonly text: string;
}

/** What a front end lends to a running sentence. */
export interface Listener {
  /** Whether anybody reads notices. When not, they are never worded. */
  readonly verbose: boolean;
  readonly receive: (message: Message) => void;
  /** Called before each sentence, also of a file that is loaded. */
  readonly onSentence?: (() => void) | undefined;
  /** Called when `Compute` is about to run code that it has generated. */
  readonly onGeneratedCode?: (() => void) | undefined;
  /** Called in long loops. It throws to stop the sentence. */
  readonly poll: () => void;
}

/** @internal Whether a warning is shown. It may also refuse, and so make an error of it. */
export const warningFilter = defineSlot<(text: string) => boolean>("filter of warnings", () => true);

const numbersUsed = defineSlot("numbers used", 0);

/**
 * The handle through which a command or a tactic reads and changes the session, and prints. Each sentence gets its own.
 * If the sentence fails, all its changes are dropped.
 */
export class Workspace {
  /** All that the session knows now. It is immutable: assign an earlier value to go back. */
  state: State;
  /** The front end, which receives the messages. */
  readonly listener: Listener;
  /** Lets Ctrl-C and the limits of time and memory stop the sentence. Call it in long loops. */
  readonly poll: () => void;
  private lastNumber: number;

  /** Starts from a state. A plugin is handed its workspace, and need not make one. */
  constructor(state: State, listener: Listener) {
    this.state = state;
    this.listener = listener;
    this.poll = listener.poll;
    this.lastNumber = state.get(numbersUsed);
  }

  /** The global declarations, all checked by the kernel. */
  get environment(): Environment {
    return this.state.environment;
  }

  set environment(environment: Environment) {
    this.state = this.state.withEnvironment(environment);
  }

  /** The scope of a command: the environment, with the variables of the open sections. */
  scope(): Scope {
    return { workspace: this, context: Context.of(this.environment, this.poll) };
  }

  /** The value of a slot of the state. */
  get<Value>(slot: Slot<Value>): Value {
    return this.state.get(slot);
  }

  /** Gives a slot of the state a new value. */
  set<Value>(slot: Slot<Value>, value: Value): void {
    this.state = this.state.set(slot, value);
  }

  /** Gives a slot of the state a value computed from its present one. */
  update<Value>(slot: Slot<Value>, change: (value: Value) => Value): void {
    this.state = this.state.update(slot, change);
  }

  /** A positive number for a goal, a meta, an existential or a universe. Rolling back never hands one out twice. */
  freshNumber(): number {
    this.lastNumber += 1;
    return this.lastNumber;
  }

  /** Runs an action. If it is refused, puts the state back and runs the fallback instead. */
  attempt<Result>(action: () => Result, fallback: (refusal: Refusal) => Result): Result {
    const before = this.state;
    try {
      return action();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.state = before;
      return fallback(error);
    }
  }

  /** Prints an answer, as `Check` does. */
  say(text: string): void {
    this.listener.receive({ level: "answer", text });
  }

  /** Prints a report of progress, such as "x is defined". It is left out when a file is compiled. */
  notice(text: string | (() => string)): void {
    if (this.listener.verbose)
      this.listener.receive({ level: "notice", text: typeof text === "string" ? text : text() });
  }

  /** Prints a warning. The front end puts "Warning: " before the text. */
  warn(text: string): void {
    if (this.get(warningFilter)(text)) this.listener.receive({ level: "warning", text });
  }

  /** Runs an action with another listener, as `Load` does to keep a file quiet. */
  delegate(listener: Listener, action: (workspace: Workspace) => void): void {
    const inner = new Workspace(this.finish(), listener);
    action(inner);
    this.state = inner.state;
    this.lastNumber = inner.lastNumber;
  }

  /** The state for the next sentence. */
  finish(): State {
    return this.state.set(numbersUsed, this.lastNumber);
  }
}

/** Where a term is read, typed or printed: a goal, or `workspace.scope()`. It is unrelated to scopes of notations. */
export interface Scope {
  /** The handle on the session of the sentence that is running. */
  readonly workspace: Workspace;
  /** The globals, hypotheses and binders that terms may mention here. */
  readonly context: Context;
}
