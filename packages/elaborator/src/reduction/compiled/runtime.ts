import type { Poll } from "@bantam/kernel";
import { type Combinator, Suspension, type Value } from "./values.ts";

/** The words of stack that compiled code may use: about a third of what engines give. */
const DEPTH_LIMIT = 40_000;
/** The words of stack that compiled code may use once the stack has been measured to hold twice as many. */
const RAISED_DEPTH_LIMIT = 350_000;
/** Measuring the stack costs as much as many unwindings do. */
const OVERFLOWS_BEFORE_MEASURING = 50;

/** Arguments lie on the stack, so a call with many of them shows whether there is room. */
function hasRoomFor(words: number): boolean {
  try {
    Reflect.apply(() => {}, undefined, new Array(words));
    return true;
  } catch {
    return false;
  }
}

/** The words that a call through the runtime takes. */
const RUNTIME_FRAMES = 80;

const CALLS_PER_POLL = 4096;

const NO_VALUES: readonly Value[] = [];

function isPending(value: Value): value is Suspension & { state: "pending" } {
  return value instanceof Suspension && value.state === "pending";
}

/** What a value is known to be so far. */
function follow(value: Value): Value {
  let known = value;
  while (known instanceof Suspension && known.state === "done" && known.outcome) known = known.outcome;
  if (value instanceof Suspension && value.state === "done") value.outcome = known;
  return known;
}

/**
 * What compiled code calls. That code is strict and runs on the engine's stack. A call that would go too deep
 * returns a pending suspension instead, and so does a case analysis of one. The stack thus unwinds into the heap,
 * where `force` carries on with a stack of its own.
 */
export class Runtime {
  /** Compiled code counts its recursive calls down here. */
  fuel = CALLS_PER_POLL;
  depthLimit = DEPTH_LIMIT;
  private overflows = 0;
  private readonly poll: Poll;
  private readonly unfolding: (cofix: Combinator) => Combinator;

  constructor(poll: Poll, unfolding: (cofix: Combinator) => Combinator) {
    this.poll = poll;
    this.unfolding = unfolding;
  }

  refuel(): void {
    this.fuel = CALLS_PER_POLL;
    this.poll();
  }

  /** Called at the limit. Unwinding into the heap costs far more than a call, so it tries, once, to raise it. */
  deepen(): boolean {
    if (++this.overflows !== OVERFLOWS_BEFORE_MEASURING) return false;
    if (hasRoomFor(2 * RAISED_DEPTH_LIMIT)) this.depthLimit = RAISED_DEPTH_LIMIT;
    return this.depthLimit === RAISED_DEPTH_LIMIT;
  }

  suspend(combinator: Combinator, args: readonly Value[]): Suspension {
    return new Suspension(combinator, args);
  }

  /** Computes a pending value, if enough stack is left to make headway. */
  settle(depth: number, value: Value): Value {
    const known = follow(value);
    return isPending(known) && depth < this.depthLimit / 2 ? this.force(depth + RUNTIME_FRAMES, known) : known;
  }

  apply(depth: number, callee: Value, args: readonly Value[]): Value {
    if (--this.fuel < 0) this.refuel();
    const head = this.settle(depth, callee);
    if (!(head instanceof Suspension && head.state === "open" && head.combinator) || depth > this.depthLimit) {
      return new Suspension(undefined, [head, ...args]);
    }
    const { combinator } = head;
    const all = head.args.length === 0 ? args : [...head.args, ...args];
    if (all.length < combinator.arity) return new Suspension(combinator, all);
    const deeper = depth + RUNTIME_FRAMES;
    if (all.length === combinator.arity) return combinator.code(deeper, ...all);
    return this.apply(deeper, combinator.code(deeper, ...all.slice(0, combinator.arity)), all.slice(combinator.arity));
  }

  /** The value in a state other than pending. */
  force(depth: number, root: Value): Value {
    const waiting = [root];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const current = follow(next);
      if (!isPending(current)) continue;
      if (--this.fuel < 0) this.refuel();
      const needed = this.neededBy(current);
      waiting.push(current);
      if (needed && isPending(needed)) waiting.push(needed);
      else this.run(depth, current, needed);
    }
    return follow(root);
  }

  /** The function that a suspension applies, or the argument that it inspects. */
  private neededBy({ combinator, args }: Suspension): Value | undefined {
    if (!combinator) return follow(args[0]);
    if (combinator.inspects < 0) return undefined;
    let value = follow(args[combinator.inspects]);
    while (value instanceof Suspension && value.combinator?.source.kind === "cofix") {
      value.outcome ??= this.unfold(value.combinator, value.args);
      value = follow(value.outcome);
    }
    return value;
  }

  private unfold(cofix: Combinator, args: readonly Value[]): Value {
    const head = new Suspension(this.unfolding(cofix), args.slice(0, cofix.captured));
    return args.length === cofix.captured ? head : new Suspension(undefined, [head, ...args.slice(cofix.captured)]);
  }

  private run(depth: number, suspension: Suspension, needed: Value | undefined): void {
    const { combinator, args } = suspension;
    if (needed instanceof Suspension && (combinator || needed.state !== "open")) {
      suspension.state = "stuck";
      return;
    }
    suspension.outcome = combinator
      ? combinator.code(depth, ...(needed ? args.with(combinator.inspects, needed) : args))
      : this.apply(depth, args[0], args.slice(1));
    suspension.state = "done";
    suspension.args = NO_VALUES;
  }
}
