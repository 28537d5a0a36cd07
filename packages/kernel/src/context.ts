import type { Environment } from "./environment.ts";
import { KernelError } from "./error.ts";
import type { Hypotheses } from "./hypotheses.ts";
import { lift } from "./substitution.ts";
import { functionBinders } from "./telescope.ts";
import type { Binder, CoFix, Fix, Hypothesis, Term } from "./term.ts";
import { mapChildren } from "./traversal.ts";

/** Called now and then by long loops. It may throw to stop them. */
export type Poll = () => void;

/** A stack of binders. `jump` skips a skew-binary number of them, which makes look-up logarithmic. */
interface Binders {
  readonly binder: Binder;
  readonly depth: number;
  readonly outer: Binders | undefined;
  readonly jump: Binders | undefined;
}

const depthOf = (binders: Binders | undefined): number => binders?.depth ?? 0;

function pushBinder(outer: Binders | undefined, binder: Binder): Binders {
  const near = outer?.jump;
  const evenJumps = near !== undefined && depthOf(outer) - near.depth === near.depth - depthOf(near.jump);
  return { binder, depth: depthOf(outer) + 1, outer, jump: evenJumps ? near.jump : outer };
}

const neverStop: Poll = () => {};

/**
 * The typing context of a term: the global environment, the named hypotheses and the de Bruijn binders. It is
 * immutable. Its hypotheses and binders are not checked.
 */
export class Context {
  private constructor(
    readonly environment: Environment,
    private readonly hypotheses: Hypotheses,
    private readonly stack: Binders | undefined,
    readonly poll: Poll,
  ) {}

  /** The section variables of the environment, and no binder. */
  static of(environment: Environment, poll: Poll = neverStop): Context {
    return new Context(environment, environment.hypotheses, undefined, poll);
  }

  /** The number of de Bruijn binders. */
  get depth(): number {
    return depthOf(this.stack);
  }

  push(binder: Binder): Context {
    return new Context(this.environment, this.hypotheses, pushBinder(this.stack, binder), this.poll);
  }

  pushAll(binders: readonly Binder[]): Context {
    return binders.reduce<Context>((context, binder) => context.push(binder), this);
  }

  pushFunctions(term: Fix | CoFix): Context {
    return this.pushAll(functionBinders(term));
  }

  /** The binder as it was pushed: its terms lie under the binders before it. */
  storedBinder(index: number): Binder | undefined {
    const wanted = this.depth - index;
    let found = this.stack;
    while (found !== undefined && found.depth > wanted) found = depthOf(found.jump) < wanted ? found.outer : found.jump;
    return found?.binder;
  }

  /** The binder with its terms lifted to this context. */
  binder(index: number): Binder {
    const stored = this.storedBinder(index);
    if (stored === undefined) throw new KernelError({ rule: "unbound-index", index }, this);
    const { name, type, value } = stored;
    return { name, type: lift(type, index + 1), value: value && lift(value, index + 1) };
  }

  /** The index of the innermost binder of a name. */
  indexOf(name: string): number | undefined {
    let entry = this.stack;
    while (entry !== undefined && entry.binder.name !== name) entry = entry.outer;
    return entry && this.depth - entry.depth;
  }

  /** All the binders as they were pushed, outermost first. */
  binders(): Binder[] {
    const found: Binder[] = [];
    for (let entry = this.stack; entry !== undefined; entry = entry.outer) found.push(entry.binder);
    return found.reverse();
  }

  withoutBinders(): Context {
    return this.stack === undefined ? this : new Context(this.environment, this.hypotheses, undefined, this.poll);
  }

  assume(hypothesis: Hypothesis): Context {
    return new Context(this.environment, this.hypotheses.add(hypothesis), this.stack, this.poll);
  }

  variable(name: string): Hypothesis | undefined {
    return this.hypotheses.find(name);
  }

  /** The least number that, written after `stem`, names no variable. */
  firstFreeSubscript(stem: string): number {
    return this.hypotheses.firstFreeSubscript(stem);
  }

  /** Section variables and hypotheses, oldest first. */
  variables(): readonly Hypothesis[] {
    return this.hypotheses.list();
  }

  /** Replaces all the named variables, those of sections too. */
  withVariables(variables: readonly Hypothesis[]): Context {
    return new Context(this.environment, this.hypotheses.replacedBy(variables), this.stack, this.poll);
  }

  withEnvironment(environment: Environment): Context {
    return environment === this.environment ? this : new Context(environment, this.hypotheses, this.stack, this.poll);
  }

  withPoll(poll: Poll): Context {
    return poll === this.poll ? this : new Context(this.environment, this.hypotheses, this.stack, poll);
  }
}

export function contextUnder(context: Context, term: Term): Context {
  switch (term.kind) {
    case "product":
    case "lambda":
      return context.push({ name: term.name, type: term.domain });
    case "let":
      return context.push({ name: term.name, type: term.type, value: term.value });
    case "fix":
    case "cofix":
      return context.pushFunctions(term);
    default:
      return context;
  }
}

export function mapChildrenInContext(context: Context, term: Term, map: (context: Context, child: Term) => Term): Term {
  const inner = contextUnder(context, term);
  return mapChildren(term, (child, binders) => map(binders === 0 ? context : inner, child));
}
