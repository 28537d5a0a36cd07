import { apply, makeCase, makeLambda, type Term } from "@bantam/sdk";
import type { Assertion, Computation } from "../types.ts";
import { generalise, Outcome } from "./specifications.ts";
import type { Store } from "./store.ts";
import { abstract, asserting, type Local, newLocal, termsOf } from "./terms.ts";

/** Numbers the hypotheses that have no name. Scripts rely on Coq 7.2's order: parts first, then from last to first. */
export class Numbering {
  private readonly counts = new Map<string, number>();

  next(stem: "Pre" | "Post" | "Test" | "Variant"): string {
    const count = (this.counts.get(stem) ?? 0) + 1;
    this.counts.set(stem, count);
    return `${stem}${count}`;
  }
}

/** Puts the start of a computation around the rest, which has the type given. */
export type Step = (rest: Term, type: Term) => Term;

export function chain(steps: readonly Step[], last: Term, type: Term): Term {
  return steps.reduceRight((rest, step) => step(rest, type), last);
}

export function assertionStep(numbering: Numbering, store: Store, { name, term }: Assertion): Step {
  return (rest) => asserting(name ?? numbering.next("Pre"), store.read(term), rest);
}

/** The preconditions of a function's body: hypotheses, but for those that it must prove itself. */
export function assuming(
  numbering: Numbering,
  store: Store,
  { preconditions }: Pick<Computation, "preconditions">,
  body: Term,
): Term {
  return preconditions.reduceRight((rest, { name = numbering.next("Pre"), term, isInternal }) => {
    const statement = store.read(term);
    return isInternal ? asserting(name, statement, rest) : makeLambda(name, statement, rest);
  }, body);
}

/** A computation that has been run: the store after it, and what the rest may call its result and its proof. */
export interface Run {
  readonly store: Store;
  readonly result: Term;
  readonly proof: Term;
  readonly step: Step;
}

export interface RunNames {
  readonly result: string;
  /** For the outputs, if they were chosen beforehand. */
  readonly outputs?: ReturnType<Store["nameNext"]>;
}

/** Proves the preconditions of a computation, then takes apart the tuple that `term` gives for it. */
export function unpack(
  numbering: Numbering,
  before: Store,
  term: Term,
  computation: Computation,
  names: RunNames,
): Run {
  const { workspace } = before;
  const { effect, preconditions, postcondition } = computation;
  const outcome = new Outcome(before, computation);
  const named = names.outputs ?? before.nameNext(effect.outputs);
  const { store, locals } = generalise(named.store, effect.outputs, ({ key }) => named.names.get(key) ?? key);
  const result = newLocal(workspace, names.result, outcome.resultType);
  const values: Local[] = [...locals, result];
  const proof = newLocal(workspace, "Post", apply(outcome.predicate ?? result.type, termsOf(values)));
  const binding: Step = (rest, type) => {
    if (!outcome.family) return apply(abstract(values, rest), [term]);
    const proofs = postcondition ? [{ ...proof, name: postcondition.name ?? numbering.next("Post") }] : [];
    return makeCase({
      inductive: outcome.family.name,
      predicate: makeLambda(undefined, outcome.type, type),
      scrutinee: term,
      branches: [abstract([...values, ...proofs], rest)],
    });
  };
  const steps = [...preconditions.map((precondition) => assertionStep(numbering, before, precondition)), binding];
  return { store, result: result.term, proof: proof.term, step: (rest, type) => chain(steps, rest, type) };
}
