import {
  type Case,
  lift,
  makeBound,
  makeCase,
  makeLambda,
  occursBound,
  type Term,
  TYPE,
  unfoldFixpoint,
} from "@bantam/kernel";
import type { Layout, Program } from "./program.ts";
import { DEPTH_LIMIT } from "./runtime.ts";
import { type Code, type Combinator, NOT_DATA } from "./values.ts";

/** JavaScript expressions: for the indices of a term, outermost first, or for its arguments. */
type Expressions = readonly string[];

/** A term, applied to arguments. */
interface Call {
  readonly head: Term;
  readonly bound: Expressions;
  readonly args: Expressions;
}

/** The words of a frame, apart from its variables. */
const FRAME_OVERHEAD = 20;

/**
 * Writes the JavaScript function of one combinator. The text is made of numbers and of the fixed words below:
 * no name from the user's source gets into it.
 */
class FunctionWriter {
  private readonly program: Program;
  private readonly combinator: Combinator;
  private readonly parameters: Expressions;
  private readonly lines: string[] = [];
  private readonly links = new Map<object, string>();
  private variableCount = 0;

  constructor(program: Program, combinator: Combinator) {
    this.program = program;
    this.combinator = combinator;
    this.parameters = Array.from({ length: combinator.arity }, () => this.newVariable());
  }

  write(): Code {
    const { source, captured } = this.combinator;
    if (source.kind === "fix") this.writeGuard();
    const head = source.kind === "fix" ? unfoldFixpoint(source) : source;
    this.writeResult({ head, bound: this.parameters.slice(0, captured), args: this.parameters.slice(captured) });
    const text = `"use strict";
      const [${[...this.links.values()].join()}] = links;
      return function self(depth, ${this.parameters.join()}) {
        depth += ${FRAME_OVERHEAD + this.parameters.length + this.variableCount};
        for (;;) {\n${this.lines.join("\n")}\n}
      };`;
    // oxlint-disable-next-line typescript/no-implied-eval -- generating code is this module's job
    return new Function("runtime", "links", text)(this.program.runtime, [...this.links.keys()]) as Code;
  }

  /** A fixpoint waits for a constructor, and for room on the stack. */
  private writeGuard(): void {
    const inspected = this.parameters[this.combinator.inspects];
    const suspend = `return ${this.suspension(this.combinator, this.parameters)};`;
    this.lines.push(
      "if (--runtime.fuel < 0) runtime.refuel();",
      `if (depth > ${DEPTH_LIMIT}) ${suspend}`,
      `if (${inspected}.tag === ${NOT_DATA} && (${inspected} = runtime.settle(depth, ${inspected})).tag === ${NOT_DATA}) ${suspend}`,
    );
  }

  private newVariable(): string {
    return `v${this.variableCount++}`;
  }

  private link(object: object): string {
    const name = this.links.get(object) ?? `k${this.links.size}`;
    this.links.set(object, name);
    return name;
  }

  /** An expression that can be repeated at no cost. */
  private share(expression: string): string {
    if (/^\w+$/.test(expression)) return expression;
    const name = this.newVariable();
    this.lines.push(`const ${name} = ${expression};`);
    return name;
  }

  /** Goes through applications, casts, β and ζ. A value that is never used is not computed. */
  private open({ head, bound, args }: Call): Call {
    const enter = (body: Term, value: () => string, rest: Expressions): Call =>
      this.open({ head: body, bound: [...bound, occursBound(body, 0) ? this.share(value()) : "null"], args: rest });
    switch (head.kind) {
      case "application":
        if (head.range === 0 && this.program.saturatedLayout(head)) return { head, bound, args };
        return this.open({
          head: head.head,
          bound,
          args: [...this.values(head.args, bound), ...args],
        });
      case "cast":
        return this.open({ head: head.term, bound, args });
      case "let":
        return enter(head.body, () => this.value(head.value, bound), args);
      case "lambda":
        return args.length === 0 ? { head, bound, args } : enter(head.body, () => args[0], args.slice(1));
      default:
        return { head, bound, args };
    }
  }

  /** Equal arguments, as in `(plus (f n) (f n))`, are computed once. */
  private values(terms: readonly Term[], bound: Expressions): Expressions {
    const expressions = terms.map((term) => this.value(term, bound));
    const repeated = new Set(expressions.filter((expression, position) => expressions.indexOf(expression) < position));
    const shared = new Map([...repeated].map((expression) => [expression, this.share(expression)]));
    return expressions.map((expression) => shared.get(expression) ?? expression);
  }

  private value(term: Term, bound: Expressions): string {
    const call = this.open({ head: term, bound, args: [] });
    if (call.head.kind !== "case") return this.expression(call);
    const target = this.newVariable();
    this.lines.push(`let ${target};`);
    this.writeCase(call.head, call, target);
    return target;
  }

  /** Writes statements that assign the value to `target`, or else return it. */
  private writeResult(unopened: Call, target?: string): void {
    const call = this.open(unopened);
    if (call.head.kind === "case") this.writeCase(call.head, call, target);
    else if (target !== undefined || !this.writeLoop(call)) this.deliver(this.expression(call), target);
  }

  private deliver(expression: string, target: string | undefined): void {
    this.lines.push(target === undefined ? `return ${expression};` : `${target} = ${expression};`);
  }

  /** A fixpoint that calls itself last starts again in the same frame. */
  private writeLoop({ head, bound, args }: Call): boolean {
    if (head.kind !== "fix") return false;
    const { combinator, all } = this.lifted(head, bound, args);
    if (combinator !== this.combinator || all.length !== combinator.arity) return false;
    const next = all.map((argument) => this.share(`(${argument})`));
    this.lines.push(...this.parameters.map((parameter, position) => `${parameter} = ${next[position]};`), "continue;");
    return true;
  }

  private writeCase(term: Case, { bound, args }: Call, target: string | undefined): void {
    const extra = args.map((argument) => this.share(argument));
    const value = this.value(term.scrutinee, bound);
    const subject = this.newVariable();
    this.lines.push(
      `let ${subject} = ${value};`,
      `if (${subject}.tag === ${NOT_DATA}) ${subject} = runtime.settle(depth, ${subject});`,
      `switch (${subject}.tag) {`,
    );
    for (const [index, { tag, parameterCount, fieldCount }] of this.program.layoutsOf(term.inductive).entries()) {
      const fields = Array.from({ length: fieldCount }, (_, field) => `${subject}.a${field}`).slice(parameterCount);
      this.lines.push(`case ${tag}: {`);
      this.writeResult({ head: term.branches[index], bound, args: [...fields, ...extra] }, target);
      this.lines.push("} break;");
    }
    // The analysis as a function of its subject, to resume later or to read back. Its domain is never seen.
    const branches = term.branches.map((branch) => lift(branch, 1));
    const waiting = makeCase({ ...term, predicate: lift(term.predicate, 1), scrutinee: makeBound(0), branches });
    const { combinator, all } = this.lifted(makeLambda(undefined, TYPE, waiting), bound, [subject], true);
    this.lines.push("default:");
    this.deliver(this.applied(this.suspension(combinator, all), extra), target);
    this.lines.push("}");
  }

  private expression({ head, bound, args }: Call): string {
    if (head.kind === "bound") return this.applied(bound[bound.length - 1 - head.index], args);
    if (head.kind === "application") return this.link(this.program.constant(head));
    if (head.kind === "constructor") {
      const layout = this.program.layoutOf(head);
      if (args.length === layout.fieldCount) return this.data(layout, args);
    }
    const body = this.program.definition(head);
    if (body && body.kind !== "lambda" && body.kind !== "fix") {
      return this.applied(`runtime.settle(depth, ${this.link(this.program.constant(body))})`, args);
    }
    const { combinator, all } = this.lifted(body ?? head, bound, args);
    if (all.length < combinator.arity) return this.suspension(combinator, all);
    const callee = combinator === this.combinator ? "self" : `${this.link(combinator)}.code`;
    return this.applied(`${callee}(depth, ${all.slice(0, combinator.arity).join()})`, all.slice(combinator.arity));
  }

  /** The combinator of a term, with the values that it captures before the arguments. */
  private lifted(
    term: Term,
    bound: Expressions,
    args: Expressions,
    inspected = false,
  ): { combinator: Combinator; all: Expressions } {
    const { combinator, indices } = this.program.lift(term, inspected);
    return { combinator, all: [...indices.map((index) => bound[bound.length - 1 - index]), ...args] };
  }

  private data({ tag }: Layout, fields: Expressions): string {
    if (fields.length > 0)
      return `{ tag: ${tag}, ${fields.map((field, position) => `a${position}: ${field}`).join()} }`;
    return this.link({ tag });
  }

  private suspension(combinator: Combinator, args: Expressions): string {
    if (args.length === 0) return this.link(this.program.runtime.suspend(combinator, []));
    return `runtime.suspend(${this.link(combinator)}, [${args.join()}])`;
  }

  private applied(callee: string, args: Expressions): string {
    return args.length === 0 ? callee : `runtime.apply(depth, ${callee}, [${args.join()}])`;
  }
}

export function generateCode(program: Program, combinator: Combinator): Code {
  return new FunctionWriter(program, combinator).write();
}
