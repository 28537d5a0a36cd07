import {
  apply,
  type Context,
  type Growth,
  grow,
  makeBound,
  normalForm,
  substituteInOrder,
  type Term,
} from "@bantam/kernel";
import { freeIndices } from "../../terms/occurrences.ts";
import { generateCode } from "./generate.ts";
import { inert, Program } from "./program.ts";
import { type Data, partsOf, Suspension, type Value } from "./values.ts";

type Unfolds = (name: string) => boolean;

const ATOMS: readonly Term["kind"][] = ["bound", "variable", "sort", "constant", "inductive", "constructor", "meta"];

/** Turns values into terms, in which functions and stuck analyses are still as they were written. */
class Reader {
  /** Whether all that was read is made of constructors and names. */
  isNormal = true;
  private readonly program: Program;
  private readonly known = new Map<Suspension, Term>();

  constructor(program: Program) {
    this.program = program;
  }

  read(root: Value): Term {
    const { runtime } = this.program;
    return grow(root, (seed) => {
      if (--runtime.fuel < 0) runtime.refuel();
      const value = seed instanceof Suspension ? runtime.force(0, seed) : seed;
      return value instanceof Suspension ? (this.known.get(value) ?? this.readSuspension(value)) : this.readData(value);
    });
  }

  private readData(data: Data): Term | Growth<Value> {
    const { tag, fields } = partsOf(data);
    const { term } = this.program.layouts[tag];
    return fields.length === 0 ? term : { seeds: fields, join: (parts) => apply(term, parts) };
  }

  private readSuspension(suspension: Suspension): Growth<Value> {
    const { combinator, args } = suspension;
    if (combinator && !ATOMS.includes(combinator.source.kind)) this.isNormal = false;
    const join = (parts: readonly Term[]): Term => {
      const head = combinator ? substituteInOrder(combinator.source, parts.slice(0, combinator.captured)) : parts[0];
      const term = apply(head, parts.slice(combinator?.captured ?? 1));
      this.known.set(suspension, term);
      return term;
    };
    return { seeds: args, join };
  }
}

/**
 * The normal form, by compiling to JavaScript. The interpreter finishes what lies under binders.
 * The term's loose indices must not be definitions.
 */
export function compiledNormalForm(context: Context, term: Term, unfolds: Unfolds): Term {
  const program = new Program(context, unfolds, generateCode);
  const { combinator, indices } = program.lift(term);
  const variables = indices.map((index) => new Suspension(inert(makeBound(index), 0), []));
  const reader = new Reader(program);
  const result = reader.read(new Suspension(combinator, variables));
  return reader.isNormal ? result : normalForm(context, result, { unfolds });
}

/** The interpreter gets about as long as it takes to compile a small program. */
const INTERPRETED_POLLS = 3;

class TooLong extends Error {}

/** The normal form for β, δ, ι and ζ, by whichever means suits the length of the computation. */
export function compute(context: Context, term: Term, unfolds: Unfolds, onGeneratedCode?: () => void): Term {
  const interpret = (inside: Context): Term => normalForm(inside, term, { unfolds });
  if ([...freeIndices(term)].some((index) => context.binder(index).value)) return interpret(context);
  let polls = 0;
  const limited = context.withPoll(() => {
    context.poll();
    if (++polls > INTERPRETED_POLLS) throw new TooLong();
  });
  try {
    return interpret(limited);
  } catch (error) {
    if (!(error instanceof TooLong)) throw error;
  }
  onGeneratedCode?.();
  try {
    return compiledNormalForm(context, term, unfolds);
  } catch (error) {
    // The host forbids generated code, or a term is nested too deeply to be written as JavaScript.
    if (!(error instanceof EvalError || error instanceof RangeError)) throw error;
    return interpret(context);
  }
}
