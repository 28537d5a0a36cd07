import { makeBound } from "../builders.ts";
import type { Context } from "../context.ts";
import type { Case, Constructor, Term } from "../term.ts";
import { forEachChild } from "../traversal.ts";
import {
  type Bindings,
  closeBlock,
  type Definition,
  type FixValue,
  type Folded,
  freeBindings,
  furthest,
  joinArguments,
  makeFolded,
  makeThunk,
  NO_ARGS,
  type NodeValue,
  type Thunk,
  type Unfolded,
  type Value,
} from "./value.ts";

export interface ReductionOptions {
  /** Which constants and defined variables may unfold. By default, all. */
  readonly unfolds?: ((name: string) => boolean) | undefined;
}

/** What to do with the value being computed. The last three need it unfolded. */
type Frame = { readonly below: Frame | undefined } & (
  | { readonly kind: "update"; readonly thunk: Thunk; readonly args: readonly Thunk[] }
  | { readonly kind: "case"; readonly term: Case; readonly bindings: Bindings; readonly args: readonly Thunk[] }
  | { readonly kind: "fix"; readonly fix: FixValue; readonly args: readonly Thunk[] }
  | { readonly kind: "unfold"; readonly folded: Folded }
);

const STEPS_BETWEEN_POLLS = 5000;
/** Local definitions may mention any constant, so they rank above all. */
const LOCAL_RANK = 2 ** 29;

/**
 * Call-by-need evaluation to weak head normal form, by βδιζ. It keeps its own stack, so data of any depth is safe.
 * A machine serves one question in one context; its thunks must not outlive it.
 */
export class Machine {
  /** Whether it has worked long enough to poll. */
  ranLong = false;
  private frames: Frame | undefined = undefined;
  private fuel = STEPS_BETWEEN_POLLS;
  private readonly constants = new Map<string, Definition | null>();
  private readonly locals = new Map<string | number, Thunk>();
  private readonly leaves = new Map<Constructor, Value>();
  private matched = { inductive: "", parameterCount: 0 };

  constructor(
    private readonly context: Context,
    private readonly options: ReductionOptions | undefined,
    /** Whether evaluated thunks keep their bindings, to be read back as they were written. */
    private readonly keepsSources: boolean,
  ) {}

  tick(): void {
    if (--this.fuel > 0) return;
    this.fuel = STEPS_BETWEEN_POLLS;
    this.ranLong = true;
    this.context.poll();
  }

  /** Whether it has looked at a variable or a binder of the context. */
  get usedContext(): boolean {
    return this.locals.size > 0;
  }

  delay(term: Term, bindings: Bindings): Thunk {
    if (term.kind === "bound") return this.lookUp(term.index, bindings);
    return makeThunk(term, term.range === 0 ? undefined : bindings, undefined);
  }

  force(thunk: Thunk): Value {
    return thunk.value ?? this.finish(this.enter(thunk, NO_ARGS));
  }

  /** Like `force`, but the thunk does not keep the value. */
  peek(thunk: Thunk): Value {
    return thunk.value ?? this.finish(this.descend(thunk.term, thunk.bindings, NO_ARGS));
  }

  /** One step of δ, and then βιζ. */
  unfold(folded: Folded): Value {
    return (folded.unfolded ??= this.finish(this.enter(folded.definition.body, folded.args)));
  }

  unfoldAll(value: Value): Unfolded {
    let result = value;
    while (result.kind === "folded") result = this.unfold(result);
    return result;
  }

  /** The children of the value's node. Its binders become fresh variables, numbered from `level`. */
  open(value: NodeValue, level: number, visit: (child: Thunk, binders: number) => void): void {
    const outer = freeBindings(value);
    let inner = outer;
    let opened = 0;
    let position = 0;
    forEachChild(value.term, (child, binders) => {
      for (; opened < binders; opened++) {
        const variable: Value = { kind: "fresh", level: level + opened, args: NO_ARGS };
        inner = { thunk: makeThunk(makeBound(0), undefined, variable), outer: inner };
      }
      if (position++ === 1 && value.kind === "case") visit(makeThunk(child, outer, value.scrutinee), 0);
      else visit(this.delay(child, binders === 0 ? outer : inner), binders);
    });
  }

  lookUp(index: number, bindings: Bindings): Thunk {
    let rest = index;
    for (let entry = bindings; entry !== undefined; entry = entry.outer) {
      if (rest-- === 0) return entry.thunk;
    }
    return this.locals.get(rest) ?? this.contextBinder(rest);
  }

  private contextBinder(index: number): Thunk {
    const defined = this.context.storedBinder(index)?.value !== undefined;
    const body = defined ? this.context.binder(index).value : undefined;
    return this.addLocal(index, makeBound(index), body, 2 * LOCAL_RANK - 1 - index);
  }

  private contextVariable(term: Term, name: string): Thunk {
    const body = this.context.variable(name)?.value;
    return this.addLocal(name, term, body && this.mayUnfold(name) ? body : undefined, LOCAL_RANK);
  }

  private addLocal(key: string | number, term: Term, body: Term | undefined, rank: number): Thunk {
    const value: Value =
      body === undefined
        ? { kind: "rigid", term, bindings: undefined, args: NO_ARGS }
        : makeFolded({ body: makeThunk(body, undefined, undefined), rank }, NO_ARGS);
    const thunk = makeThunk(term, undefined, value);
    this.locals.set(key, thunk);
    return thunk;
  }

  private mayUnfold(name: string): boolean {
    return this.options?.unfolds?.(name) ?? true;
  }

  private definitionOf(name: string): Definition | null {
    let definition = this.constants.get(name);
    if (definition === undefined) {
      const { body, rank } = this.context.environment.constant(name);
      definition = body && this.mayUnfold(name) ? { body: makeThunk(body, undefined, undefined), rank } : null;
      this.constants.set(name, definition);
    }
    return definition;
  }

  /** Half the nodes of a tree are leaves, so their values are shared. */
  private leaf(term: Constructor): Value {
    let value = this.leaves.get(term);
    if (value === undefined)
      this.leaves.set(term, (value = { kind: "constructor", term, bindings: undefined, args: NO_ARGS }));
    return value;
  }

  /** The arguments of a constructor, without the parameters. */
  private fields(inductive: string, args: readonly Thunk[]): readonly Thunk[] {
    if (args.length === 0) return args;
    if (inductive !== this.matched.inductive) {
      this.matched = { inductive, parameterCount: this.context.environment.inductive(inductive).parameterCount };
    }
    return this.matched.parameterCount === 0 ? args : args.slice(this.matched.parameterCount);
  }

  private delayAll(terms: readonly Term[], bindings: Bindings, later: readonly Thunk[]): Thunk[] {
    // oxlint-disable-next-line no-new-array -- an array of the exact size is measurably quicker here
    const thunks = new Array<Thunk>(terms.length + later.length);
    for (let at = 0; at < terms.length; at++) thunks[at] = this.delay(terms[at], bindings);
    for (let at = 0; at < later.length; at++) thunks[terms.length + at] = later[at];
    return thunks;
  }

  /** Goes down to the head of (term args), pushing a frame for whatever must wait. It calls nothing that calls it. */
  private descend(term: Term, bindings: Bindings, args: readonly Thunk[]): Value {
    for (;;) {
      let thunk: Thunk;
      switch (term.kind) {
        case "application":
          this.tick();
          args = this.delayAll(term.args, bindings, args);
          term = term.head;
          continue;
        case "lambda": {
          if (args.length === 0) return { kind: "lambda", term, bindings, args };
          let used = 0;
          for (; used < args.length && term.kind === "lambda"; term = term.body) {
            bindings = { thunk: args[used++], outer: bindings };
          }
          args = used === args.length ? NO_ARGS : args.slice(used);
          continue;
        }
        case "case": {
          const scrutinee: Term = term.scrutinee;
          const known: Value | undefined =
            scrutinee.kind === "bound" ? knownValue(this.lookUp(scrutinee.index, bindings)) : undefined;
          if (known?.kind === "constructor") {
            args = joinArguments(this.fields(term.inductive, known.args), args);
            term = term.branches[known.term.index];
          } else {
            this.frames = { below: this.frames, kind: "case", term, bindings, args };
            args = NO_ARGS;
            term = scrutinee;
          }
          continue;
        }
        case "let":
          bindings = { thunk: this.delay(term.value, bindings), outer: bindings };
          term = term.body;
          continue;
        case "cast":
          term = term.term;
          continue;
        case "bound":
          thunk = this.lookUp(term.index, bindings);
          break;
        case "variable":
          thunk = this.locals.get(term.name) ?? this.contextVariable(term, term.name);
          break;
        case "fix":
        case "cofix":
          thunk = makeThunk(term, bindings, closeBlock(term, bindings));
          break;
        case "constructor":
          return args.length === 0 ? this.leaf(term) : { kind: "constructor", term, bindings: undefined, args };
        default: {
          const definition = term.kind === "constant" ? this.definitionOf(term.name) : null;
          if (definition === null) return { kind: "rigid", term, bindings, args };
          if (this.frames === undefined || this.frames.kind === "update") return makeFolded(definition, args);
          thunk = definition.body;
        }
      }
      let { value } = thunk;
      if (value?.kind === "lambda" && args.length > 0) {
        ({ term, bindings } = value);
        continue;
      }
      if (value?.kind === "fix" && value.args.length === 0 && decreasingPosition(value) < args.length) {
        thunk = args[decreasingPosition(value)];
        if (knownValue(thunk)?.kind === "constructor") {
          term = value.term.functions[value.term.index].body;
          bindings = value.bindings;
          continue;
        }
        this.frames = { below: this.frames, kind: "fix", fix: value, args };
        value = thunk.value;
        args = NO_ARGS;
      }
      if (value !== undefined && args.length === 0) return value;
      this.frames = { below: this.frames, kind: "update", thunk, args };
      if (value !== undefined) return value;
      term = thunk.term;
      bindings = this.takeBindings(thunk);
      args = NO_ARGS;
    }
  }

  /** A thunk under evaluation lets go of its bindings, so that the data it has consumed can be freed. */
  private takeBindings(thunk: Thunk): Bindings {
    const { bindings } = thunk;
    if (!this.keepsSources) thunk.bindings = undefined;
    return bindings;
  }

  private enter(thunk: Thunk, args: readonly Thunk[]): Value {
    if (thunk.value !== undefined) return this.applyValue(thunk.value, args);
    this.frames = { below: this.frames, kind: "update", thunk, args };
    return this.descend(thunk.term, this.takeBindings(thunk), NO_ARGS);
  }

  private applyValue(value: Value, extra: readonly Thunk[]): Value {
    if (extra.length === 0) return value;
    const args = joinArguments(value.args, extra);
    switch (value.kind) {
      case "lambda":
        return this.descend(value.term, value.bindings, args);
      case "folded":
        return makeFolded(value.definition, args);
      case "fix": {
        const position = decreasingPosition(value);
        if (position >= args.length) return { kind: "fix", term: value.term, bindings: value.bindings, args };
        this.frames = { below: this.frames, kind: "fix", fix: value, args };
        return this.enter(args[position], NO_ARGS);
      }
      default:
        return { ...value, args };
    }
  }

  /** Hands a value to the waiting frames, until there is none. */
  private finish(first: Value): Value {
    let value = first;
    for (let frame = this.frames; frame !== undefined; frame = this.frames) {
      if (frame.kind === "update") {
        this.frames = frame.below;
        frame.thunk.value = value;
        value = this.applyValue(value, frame.args);
        continue;
      }
      value = furthest(value);
      if (value.kind === "folded") {
        this.frames = { below: frame, kind: "unfold", folded: value };
        value = this.enter(value.definition.body, value.args);
      } else if (value.kind === "cofix" && frame.kind === "case") {
        value = this.descend(value.term.functions[value.term.index].body, value.bindings, value.args);
      } else {
        this.frames = frame.below;
        value = this.consume(frame, value);
      }
    }
    return value;
  }

  /** The ι rules. */
  private consume(frame: Exclude<Frame, { kind: "update" }>, value: Unfolded): Value {
    switch (frame.kind) {
      case "unfold":
        return (frame.folded.unfolded = value);
      case "fix": {
        const { term, bindings } = frame.fix;
        if (value.kind !== "constructor") return { kind: "fix", term, bindings, args: frame.args };
        return this.descend(term.functions[term.index].body, bindings, frame.args);
      }
      case "case": {
        const { term, bindings, args } = frame;
        if (value.kind !== "constructor") return { kind: "case", term, bindings, args, scrutinee: value };
        const fields = this.fields(term.inductive, value.args);
        return this.descend(term.branches[value.term.index], bindings, joinArguments(fields, args));
      }
    }
  }
}

function decreasingPosition({ term }: FixValue): number {
  return term.decreasing[term.index];
}

function knownValue({ value }: Thunk): Value | undefined {
  return value === undefined ? undefined : furthest(value);
}
