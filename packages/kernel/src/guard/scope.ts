import { apply, makeLet } from "../builders.ts";
import type { Context } from "../context.ts";
import { PersistentMap } from "../persistent-map.ts";
import { contractIota, inspectedBy } from "../reduction/iota.ts";
import { headNormalForm } from "../reduction/normal-forms.ts";
import { betaApply, lift } from "../substitution.ts";
import { type Binder, type Let, mayHaveRedex, type Term } from "../term.ts";
import { spine } from "../traversal.ts";
import type { Recursion } from "./recursion.ts";

/** How a term, or the result of a function, compares with the decreasing argument. Undefined when nothing is known. */
export type Size =
  | { readonly kind: "no-larger" | "smaller"; readonly recursion: Recursion }
  /** It never has a value, so anything may be said of it. */
  | { readonly kind: "absurd" }
  | undefined;

export const ABSURD: Size = { kind: "absurd" };

/** A function that may only be called on a smaller member of `recursion`, as its argument at `position`. */
export interface Callee {
  readonly position: number;
  readonly recursion: Recursion;
}

/** What is known of a bound variable. */
interface Facts {
  /** Of a callee, it holds for the calls that are allowed. */
  readonly size?: Size;
  readonly callee?: Callee | undefined;
  /** Whether it is a local definition with calls that can only be checked where it is used. */
  readonly isPending?: boolean;
}

/** A context with facts about the variables that were bound since the fixpoint began. */
export class Scope {
  private answers: Record<string, Map<Term, unknown> | undefined> | undefined;

  constructor(
    readonly context: Context,
    private readonly facts = PersistentMap.empty<number, Facts & { readonly origin: Scope }>(),
    /** Callees and pending definitions all lie below this level. */
    readonly callLevel = 0,
  ) {}

  push(binder: Binder, facts: Facts = {}): Scope {
    const { context } = this;
    const callLevel = facts.callee || facts.isPending ? context.depth + 1 : this.callLevel;
    return new Scope(context.push(binder), this.facts.set(context.depth, { ...facts, origin: this }), callLevel);
  }

  pushAll(binders: readonly Binder[], factsAt: (position: number) => Facts): Scope {
    return binders.reduce<Scope>((inner, binder, at) => inner.push(binder, factsAt(at)), this);
  }

  factsOf(term: Term): Facts & { readonly origin?: Scope } {
    return (term.kind === "bound" && this.facts.get(this.context.depth - 1 - term.index)) || {};
  }

  /** What a defined variable or constant stands for, applied to `args`, and where. A bare variable is not copied. */
  unfold(head: Term, args: readonly Term[]): [Scope, Term] | undefined {
    const { origin } = this.factsOf(head);
    const stored = head.kind === "bound" ? this.context.storedBinder(head.index)?.value : undefined;
    if (origin && stored && args.length === 0) return [origin, stored];
    const value = valueOf(this.context, head);
    return value && [this, apply(value, args)];
  }

  /** The answers to one question here, so that a shared subterm is examined once. */
  answersTo<Answer>(question: string): Map<Term, Answer> {
    return ((this.answers ??= {})[question] ??= new Map()) as Map<Term, Answer>;
  }
}

function valueOf(context: Context, head: Term): Term | undefined {
  if (head.kind === "constant") return context.environment.constant(head.name).body;
  if (head.kind === "variable") return context.variable(head.name)?.value;
  return head.kind === "bound" ? context.binder(head.index).value : undefined;
}

/** A local definition or a β-redex, as a local definition with the other arguments inside it. */
export function asDefinition(head: Term, args: readonly Term[]): Let | undefined {
  const lifted = (from: number): Term[] => args.slice(from).map((other) => lift(other, 1));
  if (head.kind === "let") return makeLet(head.name, head.value, head.type, apply(head.body, lifted(0)));
  if (head.kind !== "lambda" || args.length === 0) return undefined;
  return makeLet(head.name, args[0], head.domain, apply(head.body, lifted(1)));
}

/** Whether the term is too plain to begin a chain of definitions, so that substituting in it costs least. */
export const isPlain = (term: Term): boolean => term.kind !== "let" && !mayHaveRedex(term);

/** One step of δ or ι at the head of (head args), if there is one. */
export function reduceHead(context: Context, head: Term, args: readonly Term[]): Term | undefined {
  const inspected = inspectedBy(head, args);
  if (inspected !== undefined) {
    const contracted = contractIota(context.environment, head, spine(headNormalForm(context, inspected)));
    return contracted && (head.kind === "fix" ? betaApply : apply)(contracted, args);
  }
  const value = valueOf(context, head);
  return value && betaApply(value, args);
}
