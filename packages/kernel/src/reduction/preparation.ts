import { makeBound, selectFunction } from "../builders.ts";
import type { Context } from "../context.ts";
import type { CoFix, Fix, Term } from "../term.ts";
import { mayReadTwice } from "./sharing.ts";
import { type Code, makeCode, makeThunk, makeValue, Operation, Readers, type Thunk } from "./thunk.ts";

export interface ReductionOptions {
  /** Which constants and defined variables may unfold. By default, all. */
  readonly unfolds?: ((name: string) => boolean) | undefined;
}

/** The rank of a local definition. It may mention any constant, so conversion unfolds it before all constants. */
const LOCAL_RANK = 2 ** 29;

function withSharedThunk(code: Code): Code {
  code.shared =
    code.operation === Operation.Unprepared ? makeThunk(code, undefined, undefined, Readers.Several) : makeValue(code);
  return code;
}

/** Turns terms into `Code`, each node when it is first reached. A name gets one code, so `===` compares names. */
export class Preparation {
  /** Whether a hypothesis or a binder of the context was looked up, so that the result may not hold elsewhere. */
  usedContext = false;
  private readonly constants = new Map<string, Code>();
  private locals: Map<string | number, Code> | undefined = undefined;

  constructor(
    private readonly context: Context,
    private readonly options: ReductionOptions | undefined,
    /** Whether to treat every bound variable as used several times, so that no thunk is emptied. */
    private readonly sharesAll: boolean,
  ) {}

  codeOf(term: Term): Code {
    switch (term.kind) {
      case "bound":
        return makeCode(Operation.Bound, term, term.index);
      case "constant":
        return this.named(this.constants, term.name, term);
      case "variable":
        return this.named((this.locals ??= new Map()), term.name, term);
      case "constructor":
        return withSharedThunk(makeCode(Operation.Constructor, term, term.index));
      case "inductive":
      case "sort":
      case "meta":
        return withSharedThunk(makeCode(Operation.Rigid, term, 0));
      default:
        return makeCode(Operation.Unprepared, term, 0);
    }
  }

  contextBinder(index: number): Thunk {
    return this.named((this.locals ??= new Map()), index, makeBound(index)).shared as Thunk;
  }

  /** Fills in a code that is still `Unprepared`, from the kind of its term. */
  prepare(code: Code): void {
    const { term } = code;
    switch (term.kind) {
      case "application":
        return this.fill(code, Operation.Application, term.head, term.args);
      case "lambda":
        code.number = this.sharesAll || mayReadTwice(term.body) ? 1 : 0;
        return this.fill(code, Operation.Lambda, term.body);
      case "let":
        code.number = this.sharesAll || mayReadTwice(term.body) ? 1 : 0;
        return this.fill(code, Operation.Let, term.body, [term.value]);
      case "cast":
        return this.fill(code, Operation.Cast, term.term);
      case "case":
        code.number = this.context.environment.inductive(term.inductive).parameterCount;
        return this.fill(code, Operation.Case, term.scrutinee, term.branches);
      case "fix":
      case "cofix":
        code.operation = Operation.Block;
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
        code.operation = Operation.Rigid;
    }
  }

  private named<Key>(table: Map<Key, Code>, key: Key, term: Term): Code {
    let code = table.get(key);
    if (code === undefined) table.set(key, (code = withSharedThunk(makeCode(Operation.Unprepared, term, 0))));
    return code;
  }

  private fill(code: Code, operation: Operation, next: Term, parts?: readonly Term[]): void {
    code.operation = operation;
    code.next = this.codeOf(next);
    if (parts === undefined) return;
    // oxlint-disable-next-line no-new-array -- an array of the exact size is measurably quicker here
    const codes = new Array<Code>(parts.length);
    for (let at = 0; at < parts.length; at++) codes[at] = this.codeOf(parts[at]);
    code.parts = codes;
  }

  private functionOf(block: Fix | CoFix, index: number): Code {
    const code =
      block.kind === "fix"
        ? makeCode(Operation.Fix, selectFunction(block, index), block.decreasing[index])
        : makeCode(Operation.CoFix, selectFunction(block, index), 0);
    code.next = this.codeOf(block.functions[index].body);
    return code;
  }

  private define(code: Code, body: Term | undefined, rank: number): void {
    code.operation = body === undefined ? Operation.Rigid : Operation.Definition;
    code.number = rank;
    code.body = body && makeThunk(this.codeOf(body), undefined, undefined, Readers.Several);
  }

  private mayUnfold(name: string): boolean {
    return this.options?.unfolds?.(name) ?? true;
  }
}
