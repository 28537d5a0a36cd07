import { makeBound, selectFunction } from "../builders.ts";
import type { Context } from "../context.ts";
import type { CoFix, Fix, Term } from "../term.ts";
import { mayReadTwice } from "./sharing.ts";
import { type Code, makeCode, makeThunk, makeValue, type Thunk } from "./thunk.ts";

export interface ReductionOptions {
  /** Which constants and defined variables may unfold. By default, all. */
  readonly unfolds?: ((name: string) => boolean) | undefined;
}

/** Local definitions may mention any constant, so they rank above all. */
const LOCAL_RANK = 2 ** 29;

function withSharedThunk(code: Code): Code {
  code.shared = code.operation === "unprepared" ? makeThunk(code, undefined, undefined, true) : makeValue(code);
  return code;
}

/** Turns the terms of one context into code, a node at a time. Each name has one code, so it is known by identity. */
export class Preparation {
  /** Whether it has looked at a variable or a binder of the context. */
  usedContext = false;
  private readonly constants = new Map<string, Code>();
  private locals: Map<string | number, Code> | undefined = undefined;

  constructor(
    private readonly context: Context,
    private readonly options: ReductionOptions | undefined,
    /** Whether every variable counts as read several times. */
    private readonly sharesAll: boolean,
  ) {}

  codeOf(term: Term): Code {
    switch (term.kind) {
      case "bound":
        return makeCode("bound", term, term.index);
      case "constant":
        return this.named(this.constants, term.name, term);
      case "variable":
        return this.named((this.locals ??= new Map()), term.name, term);
      case "constructor":
        return withSharedThunk(makeCode("constructor", term, term.index));
      case "inductive":
      case "sort":
      case "meta":
        return withSharedThunk(makeCode("rigid", term, 0));
      default:
        return makeCode("unprepared", term, 0);
    }
  }

  contextBinder(index: number): Thunk {
    return this.named((this.locals ??= new Map()), index, makeBound(index)).shared as Thunk;
  }

  /** Gives an unprepared code its operation. */
  prepare(code: Code): void {
    const { term } = code;
    switch (term.kind) {
      case "application":
        return this.fill(code, "application", term.head, term.args);
      case "lambda":
        code.number = this.sharesAll || mayReadTwice(term.body) ? 1 : 0;
        return this.fill(code, "lambda", term.body);
      case "let":
        code.number = this.sharesAll || mayReadTwice(term.body) ? 1 : 0;
        return this.fill(code, "let", term.body, [term.value]);
      case "cast":
        return this.fill(code, "cast", term.term);
      case "case":
        code.number = this.context.environment.inductive(term.inductive).parameterCount;
        return this.fill(code, "case", term.scrutinee, term.branches);
      case "fix":
      case "cofix":
        code.operation = "block";
        code.number = term.index;
        code.parts = term.functions.map((_, index) => this.functionOf(term, index));
        return;
      case "constant": {
        const { body, rank } = this.context.environment.constant(term.name);
        return this.define(code, body && this.mayUnfold(term.name) ? body : undefined, rank);
      }
      case "variable": {
        this.usedContext = true;
        const body = this.context.variable(term.name)?.value;
        return this.define(code, body && this.mayUnfold(term.name) ? body : undefined, LOCAL_RANK);
      }
      case "bound": {
        this.usedContext = true;
        const isDefined = this.context.storedBinder(term.index)?.value !== undefined;
        const body = isDefined ? this.context.binder(term.index).value : undefined;
        return this.define(code, body, 2 * LOCAL_RANK - 1 - term.index);
      }
      default:
        code.operation = "rigid";
    }
  }

  private named<Key>(table: Map<Key, Code>, key: Key, term: Term): Code {
    let code = table.get(key);
    if (code === undefined) table.set(key, (code = withSharedThunk(makeCode("unprepared", term, 0))));
    return code;
  }

  private fill(code: Code, operation: Code["operation"], next: Term, parts?: readonly Term[]): void {
    code.operation = operation;
    code.next = this.codeOf(next);
    if (parts === undefined) return;
    // oxlint-disable-next-line no-new-array -- an array of the exact size is measurably quicker here
    const codes = new Array<Code>(parts.length);
    for (let at = 0; at < parts.length; at++) codes[at] = this.codeOf(parts[at]);
    code.parts = codes;
  }

  private functionOf(block: Fix | CoFix, index: number): Code {
    const code = makeCode(block.kind, selectFunction(block, index), block.kind === "fix" ? block.decreasing[index] : 0);
    code.next = this.codeOf(block.functions[index].body);
    return code;
  }

  private define(code: Code, body: Term | undefined, rank: number): void {
    code.operation = body === undefined ? "rigid" : "definition";
    code.number = rank;
    code.body = body && makeThunk(this.codeOf(body), undefined, undefined, true);
  }

  private mayUnfold(name: string): boolean {
    return this.options?.unfolds?.(name) ?? true;
  }
}
