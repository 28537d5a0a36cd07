// Builds terms and small proofs over the prelude.
import {
  abstractVariables,
  apply,
  library,
  makeCase,
  makeLambda,
  type makeProduct,
  makeVariable,
  PROP,
  type Term,
  type Workspace,
} from "@bantam/sdk";

export type Body = (...variables: Term[]) => Term;

export interface Declared {
  readonly name: string | undefined;
  readonly type: Term;
}

/** Builds terms whose binders are functions of TypeScript. Each stands for a named variable until it is abstracted. */
export class Builder {
  private count = 0;

  constructor(readonly workspace: Workspace) {}

  call(name: string, ...args: Term[]): Term {
    return apply(library(this.workspace.scope(), `Coq.Init.${name}`), args);
  }

  fresh(): Term & { name: string } {
    return makeVariable(`@${this.count++}`);
  }

  bind(make: typeof makeLambda | typeof makeProduct, binders: readonly Declared[], body: Body): Term {
    const variables = binders.map(() => this.fresh());
    return binders.reduceRight(
      (inner, { name, type }, index) => make(name, type, abstractVariables(inner, [variables[index].name])),
      body(...variables),
    );
  }

  fun(name: string, type: Term, body: Body): Term {
    return this.bind(makeLambda, [{ name, type }], body);
  }

  equal(type: Term, left: Term, right: Term): Term {
    return this.call("Logic.eq", type, left, right);
  }

  holds(test: Term): Term {
    return this.equal(this.call("Datatypes.bool"), test, this.call("Datatypes.true"));
  }

  /** From a proof of `motive(left)` and one of `left = right`, a proof of `motive(right)`. */
  transport(type: Term, left: Term, right: Term, equation: Term, motive: Body, proof: Term): Term {
    return this.call("Logic.eq_ind", type, left, this.fun("z", type, motive), proof, right, equation);
  }

  ifThenElse(test: Term, motive: Body, branches: readonly [Term, Term]): Term {
    const predicate = this.fun("b", this.call("Datatypes.bool"), motive);
    return makeCase({ inductive: "Coq.Init.Datatypes.bool", predicate, scrutinee: test, branches, display: undefined });
  }

  /** Proves a proposition from `false = true`. */
  absurd(goal: Term, equation: Term): Term {
    const [bool, no, yes] = ["bool", "false", "true"].map((name) => this.call(`Datatypes.${name}`));
    const motive = (test: Term): Term => this.ifThenElse(test, () => PROP, [goal, this.call("Logic.True")]);
    return this.transport(bool, no, yes, equation, motive, this.call("Logic.I"));
  }

  all(tests: readonly Term[]): Term {
    if (tests.length === 0) return this.call("Datatypes.true");
    return tests.reduceRight((rest, test) => this.call("Datatypes.andb", test, rest));
  }
}
