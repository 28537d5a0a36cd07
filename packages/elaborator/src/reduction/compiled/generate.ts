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
import { type Code, type Combinator, fieldName, NOT_DATA } from "./values.ts";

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

const MOST_HELD_ARGUMENTS = 5;

/** Calls a function value with `size` arguments. When those are just what it lacks, no array is made. */
function callerText(size: number): string {
  const given = Array.from({ length: size }, (_, position) => `x${position}`);
  const held = Array.from({ length: MOST_HELD_ARGUMENTS }, (_, position) => `held[${position}]`);
  const calls = [...held.keys(), held.length].map(
    (count) =>
      `case ${count}: return callee.combinator.code(depth + ${FRAME_OVERHEAD + size}, ${[...held.slice(0, count), ...given].join()});`,
  );
  return `function call${size}(depth, callee, ${given.join()}) {
    if (callee.lacks === ${size} && depth <= runtime.depthLimit && --runtime.fuel >= 0) {
      const held = callee.args;
      switch (held.length) {\n${calls.join("\n")}\n}
    }
    return runtime.apply(depth, callee, [${given.join()}]);
  }`;
}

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
  /** The arguments of each expression that calls this very function. */
  private readonly selfCalls = new Map<string, Expressions>();
  /** The numbers of arguments with which it calls unknown functions. */
  private readonly callSizes = new Set<number>();
  /** The field of the newest constructor that the loop has still to fill, if it builds data from the top down. */
  private openField: string | undefined;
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
      ${[...this.callSizes].map(callerText).join("\n")}
      return function self(depth, ${this.parameters.join()}) {
        depth += ${FRAME_OVERHEAD + this.parameters.length + this.variableCount};
        let result, top, newest = null;
        loop: for (;;) {\n${this.lines.join("\n")}\n}
        if (newest === null) return result;
        newest.${this.openField ?? "a0"} = result;
        return top;
      };`;
    // oxlint-disable-next-line typescript/no-implied-eval -- generating code is this module's job
    return new Function("runtime", "links", text)(this.program.runtime, [...this.links.keys()]) as Code;
  }

  /** A fixpoint waits for a constructor, and for room on the stack. */
  private writeGuard(): void {
    const inspected = this.parameters[this.combinator.inspects];
    const suspend = `{ result = ${this.suspension(this.combinator, this.parameters)}; break; }`;
    this.lines.push(
      "if (--runtime.fuel < 0) runtime.refuel();",
      `if (depth > runtime.depthLimit && !runtime.deepen()) ${suspend}`,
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
    else if (target !== undefined || !this.writeTopConstructor(call)) this.deliver(this.expression(call), target);
  }

  private deliver(expression: string, target: string | undefined): void {
    const again = target === undefined ? this.selfCalls.get(expression) : undefined;
    if (again) this.writeRestart(again);
    else this.lines.push(target === undefined ? `result = ${expression}; break loop;` : `${target} = ${expression};`);
  }

  /** A fixpoint that calls itself last starts again in the same frame. */
  private writeRestart(args: Expressions): void {
    const next = args.map((argument) => this.share(`(${argument})`));
    this.lines.push(...this.parameters.map((parameter, position) => `${parameter} = ${next[position]};`), "continue;");
  }

  /** So does one that ends in `(S (plus p m))`: the constructor is made first, and the next turn fills it. */
  private writeTopConstructor({ head, args }: Call): boolean {
    const layout = head.kind === "constructor" ? this.program.layoutOf(head) : undefined;
    if (layout?.fieldCount !== args.length) return false;
    const position = args.findLastIndex((argument) => this.selfCalls.has(argument));
    const again = this.selfCalls.get(args[position]);
    const field = fieldName(layout.tag, layout.isTagged, position);
    if (!again || (this.openField ??= field) !== field) return false;
    const made = this.share(this.data(layout, args.with(position, "null")));
    this.lines.push(`if (newest === null) top = ${made}; else newest.${field} = ${made};`, `newest = ${made};`);
    this.writeRestart(again);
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
    for (const [index, layout] of this.program.layoutsOf(term.inductive).entries()) {
      const { tag, isTagged, parameterCount, fieldCount } = layout;
      const fields = Array.from({ length: fieldCount }, (_, at) => `${subject}.${fieldName(tag, isTagged, at)}`).slice(
        parameterCount,
      );
      this.lines.push(`case ${isTagged ? tag : "undefined"}: {`);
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
    const taken = all.slice(0, combinator.arity);
    const call = `${combinator === this.combinator ? "self" : `${this.link(combinator)}.code`}(depth, ${taken.join()})`;
    if (combinator === this.combinator && this.combinator.source.kind === "fix") this.selfCalls.set(call, taken);
    return this.applied(call, all.slice(combinator.arity));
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

  private data({ tag, isTagged }: Layout, fields: Expressions): string {
    if (fields.length === 0) return this.link({ tag });
    const properties = fields.map((field, position) => `${fieldName(tag, isTagged, position)}: ${field}`);
    return `{ ${isTagged ? `tag: ${tag}, ` : ""}${properties.join()} }`;
  }

  private suspension(combinator: Combinator, args: Expressions): string {
    if (args.length === 0) return this.link(this.program.runtime.suspend(combinator, []));
    return `runtime.suspend(${this.link(combinator)}, [${args.join()}])`;
  }

  private applied(callee: string, args: Expressions): string {
    if (args.length === 0) return callee;
    this.callSizes.add(args.length);
    return `call${args.length}(depth, ${callee}, ${args.join()})`;
  }
}

export function generateCode(program: Program, combinator: Combinator): Code {
  return new FunctionWriter(program, combinator).write();
}
