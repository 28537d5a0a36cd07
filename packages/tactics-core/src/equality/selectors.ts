import {
  type Binder,
  type Constructor,
  constructorsOf,
  findInductive,
  indexBinders,
  lambdaOver,
  makeBound,
  makeCase,
  makeLambda,
  nameBinders,
  Refusal,
  type Scope,
  showTerm,
  substituteInOrder,
  type Term,
  telescopeArguments,
  typeOf,
  under,
} from "@bantam/sdk";
import type { Path } from "./differences.ts";

/** What a selector gives: `found` at the end of its path, and the closed term `otherwise` off it. */
export interface Outcome {
  readonly found: Term;
  readonly otherwise: Term;
  readonly type: Term;
}

/** A function under construction, that takes its argument apart by one case analysis after another. */
export class Selector {
  /** Inside all the branches entered so far. */
  scope: Scope;
  /** The part of the argument that has been reached. */
  subject: Term = makeBound(0);
  /** Whether each type on the way has no index and allows any elimination, so that the function is surely well typed. */
  entersOnlySimpleTypes = true;
  private readonly domain: Term;
  private readonly cases: ((inner: Term, outcome: Outcome) => Term)[] = [];
  /** What the variables bound on the way are in the left side, the outermost first. */
  private readonly values: Term[];

  constructor(scope: Scope, domain: Term, leftSide: Term, path: Path | undefined) {
    this.scope = under(scope, { name: "e", type: domain });
    this.domain = domain;
    this.values = [leftSide];
    const steps: Path[] = [];
    for (let step = path; step; step = step.outer) steps.push(step);
    for (const step of steps.reverse()) this.follow(step);
  }

  /** Goes into the branch of a constructor, and returns the variables that it binds. */
  enter(constructor: Constructor): readonly Binder[] {
    const { scope, subject } = this;
    const type = typeOf(scope, subject);
    const instance = findInductive(scope, type);
    if (instance?.inductive.name !== constructor.inductive)
      throw new Refusal(() => `Cannot look inside an argument of the dependent type ${showTerm(scope, type)}.`);
    if (instance.indices.length > 0 || type.range > 0 || !instance.inductive.eliminations.includes("Type"))
      this.entersOnlySimpleTypes = false;
    const branches = constructorsOf(instance).map(({ binders }) => nameBinders(scope, binders));
    this.cases.push((inner, outcome) =>
      makeCase({
        inductive: constructor.inductive,
        predicate: lambdaOver(indexBinders(instance), outcome.type),
        scrutinee: subject,
        branches: branches.map((binders, index) =>
          lambdaOver(binders, index === constructor.index ? inner : outcome.otherwise),
        ),
        display: undefined,
      }),
    );
    const binders = branches[constructor.index] ?? [];
    this.scope = under(scope, binders);
    return binders;
  }

  /** A term of the innermost branch, as it reads when the argument is the left side. */
  atLeftSide(term: Term): Term {
    return substituteInOrder(term, this.values);
  }

  finish(outcome: Outcome): Term {
    const body = this.cases.reduceRight((inner, wrap) => wrap(inner, outcome), outcome.found);
    return makeLambda("e", this.domain, body);
  }

  private follow({ constructor, args, position }: Path): void {
    const binders = this.enter(constructor);
    const remaining = [...args];
    for (const { value } of binders) {
      const actual = value ? this.atLeftSide(value) : remaining.shift();
      if (actual) this.values.push(actual);
    }
    this.subject = telescopeArguments(binders)[position] ?? this.subject;
  }
}
