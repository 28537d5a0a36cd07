import { apply, arrow, makeLambda, roles, type Term } from "@bantam/sdk";
import { theory } from "../library.ts";
import type { Variant } from "../program.ts";
import type { Entry } from "./specifications.ts";
import type { Store } from "./store.ts";
import { abstract, type Local, newLocal, obligation, quantify } from "./terms.ts";

/** What a loop or a recursive function is proved from: an arbitrary turn, and what each turn promises. */
export interface Turn extends Entry {
  readonly promise: Term;
}

/** A loop or a recursive function, as a well-founded induction on the value of its variant. */
export class Induction {
  private readonly type: Term;
  private readonly relation: Term;
  private readonly motive: Term;
  /** The value of the variant in this turn. */
  private readonly bound: Local;
  private readonly hypothesis: Local;

  constructor(
    private readonly outer: Store,
    private readonly variant: Variant,
    private readonly turn: Turn,
    names: { readonly bound: string; readonly hypothesis: string },
  ) {
    const { workspace } = outer;
    this.type = outer.read(variant.type);
    this.relation = outer.read(variant.relation);
    const value = newLocal(workspace, "phi", this.type);
    const claim = quantify(
      turn.locals,
      arrow(this.equation(value.term, turn.store.read(variant.measure)), turn.promise),
    );
    this.motive = abstract([value], claim);
    this.bound = newLocal(workspace, names.bound, this.type);
    const smaller = apply(this.relation, [value.term, this.bound.term]);
    this.hypothesis = newLocal(workspace, names.hypothesis, quantify([value], arrow(smaller, claim)));
  }

  private equation(left: Term, right: Term): Term {
    return roles.equality.type.term(this.outer.workspace.scope(), this.type, left, right);
  }

  /** Another turn, with its variant at `measure`. The result still awaits the proofs of its preconditions. */
  recur(measure: Term, args: readonly Term[]): Term {
    const decrease = obligation(apply(this.relation, [measure, this.bound.term]));
    return apply(this.hypothesis.term, [measure, decrease, ...args, obligation(this.equation(measure, measure))]);
  }

  /** The first turn, given the body of any. `equationName` is for the equation between the variant and its value. */
  start(args: readonly Term[], body: Term, equationName: string): Term {
    const { outer, variant, turn, type, relation, bound } = this;
    const scope = outer.workspace.scope();
    const known = makeLambda(equationName, this.equation(bound.term, turn.store.read(variant.measure)), body);
    const wellFounded = obligation(theory.wellFounded.term(scope, type, relation));
    const step = abstract([bound, this.hypothesis, ...turn.locals], known);
    const measure = outer.read(variant.measure);
    const induction = theory.induction.term(scope, type, relation, wellFounded, this.motive, step);
    return apply(induction, [measure, ...args, obligation(this.equation(measure, measure))]);
  }
}
