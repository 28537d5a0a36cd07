import {
  type Constructor,
  type Context,
  equalTerms,
  makeBound,
  makeConstructor,
  search,
  spine,
  substitute,
  type Term,
  unfoldFixpoint,
} from "@bantam/kernel";
import { freeIndices } from "../../terms/occurrences.ts";
import { splitLambdas } from "../../terms/structure.ts";
import { definitionOf, unfoldableName } from "../opacity.ts";
import { decreasingPosition } from "../steps.ts";
import { Runtime } from "./runtime.ts";
import { type Code, type Combinator, NEVER, Suspension, type Value } from "./values.ts";

export interface Layout {
  readonly term: Constructor;
  readonly tag: number;
  readonly isTagged: boolean;
  readonly parameterCount: number;
  /** The number of the constructor's arguments, parameters included. */
  readonly fieldCount: number;
}

/** A combinator for a term, with the term's loose indices that are its first arguments. */
export interface Lifted {
  readonly combinator: Combinator;
  readonly indices: readonly number[];
}

/** Terms that are equal and have the same key also print alike. */
function keyOf(term: Term, poll: () => void): string {
  const names: (string | undefined)[] = [];
  search(term, (subterm) => {
    poll();
    if (subterm.kind === "lambda" || subterm.kind === "product" || subterm.kind === "let") names.push(subterm.name);
    if (subterm.kind === "fix" || subterm.kind === "cofix") names.push(...subterm.functions.map(({ name }) => name));
    return undefined;
  });
  return `${term.hash} ${names.join()}`;
}

function neverRuns(): never {
  throw new RangeError("an irreducible term was run");
}

/** A term that no argument makes reduce. */
export function inert(source: Term, captured: number): Combinator {
  return { source, captured, arity: NEVER, inspects: -1, code: neverRuns };
}

/** The combinators of one computation. Each is compiled when it first runs, so code that is not reached costs nothing. */
export class Program {
  readonly runtime: Runtime;
  readonly layouts: Layout[] = [];
  private readonly context: Context;
  private readonly unfolds: (name: string) => boolean;
  private readonly compile: (program: Program, combinator: Combinator) => Code;
  private readonly firstTags = new Map<string, number>();
  private readonly byKey = new Map<string, Combinator>();
  private readonly bySource = new Map<Term, Combinator>();
  private readonly unfoldings = new Map<Combinator, Combinator>();
  private readonly shared = new Map<Term, Value>();

  constructor(context: Context, unfolds: (name: string) => boolean, compile: Program["compile"]) {
    this.context = context;
    this.unfolds = unfolds;
    this.compile = compile;
    this.runtime = new Runtime(context.poll, (cofix) => this.unfolding(cofix));
  }

  /** The layouts of a type's constructors. */
  layoutsOf(inductive: string): readonly Layout[] {
    const { constructors, parameterCount } = this.context.environment.inductive(inductive);
    const first = this.firstTags.get(inductive) ?? this.layouts.length;
    if (!this.firstTags.has(inductive)) {
      this.firstTags.set(inductive, first);
      const withArguments = constructors.filter(({ argumentCount }) => argumentCount > 0).length;
      for (const [index, { argumentCount }] of constructors.entries()) {
        this.layouts.push({
          term: makeConstructor(inductive, index),
          tag: first + index,
          isTagged: argumentCount === 0 || withArguments > 1,
          parameterCount,
          fieldCount: parameterCount + argumentCount,
        });
      }
    }
    return this.layouts.slice(first, first + constructors.length);
  }

  layoutOf({ inductive, index }: Constructor): Layout {
    return this.layouts[(this.firstTags.get(inductive) ?? this.layoutsOf(inductive)[0].tag) + index];
  }

  /** The body of a constant or a variable that this computation unfolds. */
  definition(term: Term): Term | undefined {
    const name = unfoldableName(term);
    return name !== undefined && this.unfolds(name) ? definitionOf(this.context, term) : undefined;
  }

  /** `inspected` is for an abstraction whose body analyses its first argument. */
  lift(term: Term, inspected = false): Lifted {
    const indices = [...freeIndices(term)].sort((left, right) => right - left);
    const renumbered = Array.from({ length: term.range }, (_, index) =>
      makeBound(indices.length - 1 - indices.indexOf(index)),
    );
    const source = substitute(term, renumbered);
    const combinator = inspected ? this.runnable(source, indices.length, 0) : this.intern(source, indices.length);
    return { combinator, indices };
  }

  /** The value of a closed term, which is computed once, when it is first inspected. */
  constant(term: Term): Value {
    let value = this.shared.get(term);
    if (!value) {
      value = this.saturatedLayout(term) ? this.load(term) : new Suspension(this.intern(term, 0), []);
      this.shared.set(term, value);
    }
    return value;
  }

  /** The layout of a constructor that has all its arguments. */
  saturatedLayout(term: Term): Layout | undefined {
    const { head, args } = spine(term);
    const layout = head.kind === "constructor" ? this.layoutOf(head) : undefined;
    return layout?.fieldCount === args.length ? layout : undefined;
  }

  /** Builds the constructors at the top of a closed term without compiling them, since a numeral may be very deep. */
  private load(root: Term): Value {
    const nodes = [root];
    for (const node of nodes) if (this.saturatedLayout(node)) nodes.push(...spine(node).args);
    const values = new Array<Value>(nodes.length);
    let end = nodes.length;
    for (let position = nodes.length - 1; position >= 0; position--) {
      const layout = this.saturatedLayout(nodes[position]);
      values[position] = layout
        ? this.intern(layout.term, 0).code(0, ...values.slice(end - layout.fieldCount, end))
        : this.constant(nodes[position]);
      end -= layout?.fieldCount ?? 0;
    }
    return values[0];
  }

  /** A fixpoint's body holds copies of the fixpoint, which must all come to the same combinator. */
  private intern(source: Term, captured: number): Combinator {
    const seen = this.bySource.get(source);
    if (seen) return seen;
    const key = keyOf(source, this.context.poll);
    const similar = this.byKey.get(key);
    const combinator = similar && equalTerms(similar.source, source) ? similar : this.create(source, captured);
    this.byKey.set(key, combinator);
    this.bySource.set(source, combinator);
    return combinator;
  }

  private create(source: Term, captured: number): Combinator {
    switch (source.kind) {
      case "fix":
        return this.runnable(source, captured, decreasingPosition(source));
      case "constant":
      case "variable":
        return this.definition(source) ? this.runnable(source, captured) : inert(source, captured);
      case "cofix":
      case "inductive":
      case "sort":
      case "product":
      case "meta":
      case "existential":
        return inert(source, captured);
      default:
        return this.runnable(source, captured);
    }
  }

  /** How many arguments a term waits for before it does any work. A choice among functions by a variable is no work. */
  private arityOf(term: Term): number {
    switch (term.kind) {
      case "lambda": {
        const { binders, body } = splitLambdas(term);
        return binders.length + this.arityOf(body);
      }
      case "fix":
        return this.arityOf(term.functions[term.index].body);
      case "constructor":
        return this.layoutOf(term).fieldCount;
      case "case": {
        if (term.scrutinee.kind !== "bound" || term.branches.length === 0) return 0;
        const arities = this.layoutsOf(term.inductive).map(
          ({ fieldCount, parameterCount }, index) => this.arityOf(term.branches[index]) - fieldCount + parameterCount,
        );
        return Math.max(0, Math.min(...arities));
      }
      default:
        return 0;
    }
  }

  private runnable(source: Term, captured: number, inspected?: number): Combinator {
    // An analysis that waits for its subject must run as soon as it has it.
    const isFunction =
      source.kind === "lambda" ? inspected === undefined : ["fix", "constructor"].includes(source.kind);
    const taken = isFunction ? this.arityOf(source) : 0;
    const combinator: Combinator = {
      source,
      captured,
      arity: captured + Math.max(taken, (inspected ?? -1) + 1),
      inspects: inspected === undefined ? -1 : captured + inspected,
      code: (depth, ...args) => {
        combinator.code = this.compile(this, combinator);
        return combinator.code(depth, ...args);
      },
    };
    return combinator;
  }

  private unfolding(cofix: Combinator): Combinator {
    const { source, captured } = cofix;
    const known =
      this.unfoldings.get(cofix) ?? this.runnable(source.kind === "cofix" ? unfoldFixpoint(source) : source, captured);
    this.unfoldings.set(cofix, known);
    return known;
  }
}
