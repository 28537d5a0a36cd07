// A lazy machine for any choice of rules. It shares the work on each argument, and keeps its own stack.

import {
  type Case,
  type CoFix,
  type Constant,
  type Fix,
  makeBound,
  selectFunction,
  type Term,
  type Variable,
} from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { definitionOf } from "./opacity.ts";
import type { Rules } from "./rules.ts";
import { decreasingPosition } from "./steps.ts";

/** The values of a term's indices, innermost first. Indices beyond them belong to the scope. */
export type Bindings = { readonly thunk: Thunk; readonly outer: Bindings } | undefined;

/** A term under bindings, applied to arguments. */
export interface Closure {
  readonly term: Term;
  readonly bindings: Bindings;
  readonly args: readonly Thunk[];
  /** No further argument can make it reduce. The index of a stuck `bound` is a level, counted from the outside. */
  readonly stuck: boolean;
  /** What a stuck `case` analyses. */
  readonly scrutinee: Closure | undefined;
}

/** A closure that is replaced by its weak head normal form when that is first needed. */
export interface Thunk {
  closure: Closure;
  evaluated: boolean;
}

type Frame =
  | { readonly kind: "update"; readonly thunk: Thunk; readonly args: readonly Thunk[] }
  | { readonly kind: "case"; readonly term: Case; readonly waiting: Closure }
  | { readonly kind: "fix"; readonly term: Fix; readonly waiting: Closure };

export interface EvaluationRules extends Rules {
  /** The kinds of terms that ι reduces: `case`, `fix` and `cofix`. */
  readonly iotaOn: readonly string[];
  /** Which constants and named variables unfold. */
  readonly unfolds: (name: string) => boolean;
}

const NO_THUNKS: readonly Thunk[] = [];

function closure(term: Term, bindings: Bindings, args = NO_THUNKS, stuck = false, scrutinee?: Closure): Closure {
  return { term, bindings, args, stuck, scrutinee };
}

function applied(head: Closure, args: readonly Thunk[]): Closure {
  return args.length === 0
    ? head
    : closure(head.term, head.bindings, [...head.args, ...args], head.stuck, head.scrutinee);
}

export function freeVariable(level: number): Thunk {
  return { closure: closure(makeBound(level), undefined, NO_THUNKS, true), evaluated: true };
}

function unfolded(term: Fix | CoFix, outer: Bindings, args: readonly Thunk[]): Closure {
  const bindings = term.functions.reduce<Bindings>((earlier, _, index) => {
    const member = selectFunction(term, index);
    return { thunk: { closure: closure(member, outer), evaluated: true }, outer: earlier };
  }, outer);
  return closure(term.functions[term.index].body, bindings, args);
}

export class Evaluator {
  private readonly scope: Scope;
  private readonly rules: EvaluationRules;
  private readonly definitions = new Map<string, Thunk | undefined>();
  private readonly frames: Frame[] = [];

  constructor(scope: Scope, rules: EvaluationRules) {
    this.scope = scope;
    this.rules = rules;
  }

  delay(term: Term, bindings: Bindings): Thunk {
    if (term.kind === "bound") return this.lookUp(term.index, bindings);
    return { closure: closure(term, bindings), evaluated: false };
  }

  lookUp(index: number, bindings: Bindings): Thunk {
    let remaining = index;
    for (let link = bindings; link; link = link.outer) if (remaining-- === 0) return link.thunk;
    const { context } = this.scope;
    const value = this.rules.delta ? definitionOf(context, makeBound(remaining)) : undefined;
    return value ? this.delay(value, undefined) : freeVariable(context.depth - 1 - remaining);
  }

  force(thunk: Thunk): Closure {
    let current = this.enter(thunk, NO_THUNKS);
    for (;;) {
      const next = current.stuck ? undefined : this.step(current);
      const frame = next ? undefined : this.frames.pop();
      if (next) current = next;
      else if (frame) current = this.resume(frame, current);
      else return current;
    }
  }

  private enter(thunk: Thunk, args: readonly Thunk[]): Closure {
    if (thunk.evaluated) return applied(thunk.closure, args);
    this.frames.push({ kind: "update", thunk, args });
    return thunk.closure;
  }

  private definition(term: Constant | Variable): Thunk | undefined {
    if (!this.definitions.has(term.name)) {
      const body = this.rules.unfolds(term.name) ? definitionOf(this.scope.context, term) : undefined;
      this.definitions.set(term.name, body && this.delay(body, undefined));
    }
    return this.definitions.get(term.name);
  }

  private step(current: Closure): Closure | undefined {
    const { term, bindings, args } = current;
    switch (term.kind) {
      case "application":
        return closure(term.head, bindings, [...term.args.map((argument) => this.delay(argument, bindings)), ...args]);
      case "cast":
        return closure(term.term, bindings, args);
      case "bound":
        return this.enter(this.lookUp(term.index, bindings), args);
      case "constant":
      case "variable": {
        const thunk = this.definition(term);
        return thunk && this.enter(thunk, args);
      }
      case "lambda":
        if (!this.rules.beta || args.length === 0) return undefined;
        this.scope.workspace.poll();
        return closure(term.body, { thunk: args[0], outer: bindings }, args.slice(1));
      case "let":
        if (!this.rules.zeta) return undefined;
        return closure(term.body, { thunk: this.delay(term.value, bindings), outer: bindings }, args);
      case "case":
        this.frames.push({ kind: "case", term, waiting: current });
        return closure(term.scrutinee, bindings);
      case "fix":
        if (!this.rules.iotaOn.includes("fix") || args.length <= decreasingPosition(term)) return undefined;
        this.frames.push({ kind: "fix", term, waiting: current });
        return this.enter(args[decreasingPosition(term)], NO_THUNKS);
      default:
        return undefined;
    }
  }

  private resume(frame: Frame, value: Closure): Closure {
    if (frame.kind === "update") {
      frame.thunk.closure = value;
      frame.thunk.evaluated = true;
      return applied(value, frame.args);
    }
    const { term, bindings, args } = frame.waiting;
    const head = value.term;
    if (frame.kind === "fix") {
      return head.kind === "constructor" ? unfolded(frame.term, bindings, args) : closure(term, bindings, args, true);
    }
    if (head.kind === "constructor" && this.rules.iotaOn.includes("case")) {
      const { parameterCount } = this.scope.context.environment.inductive(head.inductive);
      return closure(frame.term.branches[head.index], bindings, [...value.args.slice(parameterCount), ...args]);
    }
    if (head.kind === "cofix" && this.rules.iotaOn.includes("cofix")) {
      this.frames.push(frame);
      return unfolded(head, value.bindings, value.args);
    }
    return closure(term, bindings, args, true, value);
  }
}
