// ι steps through definitions, after which a recursive call shows a definition's name and not its fixpoint.

import {
  apply,
  type Case,
  type Constructor,
  makeCase,
  stripCasts,
  substituteInOrder,
  type Term,
  unfoldFixpoint,
} from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { argumentsOf, type ReductionBehaviour } from "../elaboration/arguments.ts";
import type { Spine } from "../terms/structure.ts";
import { definitionUnder, type Eliminator, eliminatorOf, isReordered, unfoldCoFixThrough } from "./eliminators.ts";
import { isMarkedOpaque } from "./opacity.ts";
import { sparesFixpoints } from "./rules.ts";
import { contractBinder, contractInPlace, type HeadStep, joinSpine, reduceWith, stepRepeatedly } from "./steps.ts";

/** What `Arguments` has said of the unfolding of a head. */
export function behaviourOf({ workspace }: Scope, head: Term): ReductionBehaviour | undefined {
  return head.kind === "constant" || head.kind === "variable"
    ? argumentsOf(workspace.state, head).reduction
    : undefined;
}

export class Refolder {
  /** How many binders, none of them a local definition, lie between the scope and the terms at hand. */
  depth = 0;
  readonly sparesFixpoints: boolean;
  /** Spares a chain of calls that wait for one another from being run again at each link. */
  private stuck: Set<Term> | undefined;

  /** `tidy` is applied to the body of each fixpoint that is unfolded. */
  constructor(
    private readonly scope: Scope,
    private readonly tidy: (unfolded: Term) => Term = (unfolded) => unfolded,
    /** Replaces `constructorOf` for the arguments of definitions. */
    private readonly inspect?: (term: Term) => Spine | undefined,
  ) {
    this.sparesFixpoints = sparesFixpoints(scope);
  }

  private eliminatorOf(head: Term): Eliminator | undefined {
    const eliminator = eliminatorOf(this.scope.context, this.depth, head);
    return eliminator && this.sparesFixpoints && isReordered(eliminator) ? undefined : eliminator;
  }

  /** The definition of a head, unless `Opaque` hides it. */
  unfolding(head: Term): Term | undefined {
    const { workspace, context } = this.scope;
    const body = definitionUnder(context, this.depth, head);
    return body && !isMarkedOpaque(workspace.state, head) ? body : undefined;
  }

  /** The ι step inside a defined head, if it looks at an argument and that one is a constructor. */
  stepInside(head: Term, args: readonly Term[]): Spine | undefined {
    const eliminator = args.length > 0 ? this.eliminatorOf(head) : undefined;
    if (!eliminator || (args.length < eliminator.writtenArity && !this.sparesFixpoints)) return undefined;
    return this.eliminate(eliminator, args);
  }

  /** The constructor and the arguments that a term computes to, whatever has to be unfolded. */
  readonly constructorOf = (term: Term): Spine | undefined => {
    if (this.stuck?.has(term)) return undefined;
    const value = stepRepeatedly(this.stepToConstructor, term);
    if (value.head.kind === "constructor") return value;
    // At another depth, the same index may be a local definition of the scope.
    if (term.range === 0 || this.scope.context.depth === 0) (this.stuck ??= new Set()).add(term);
    return undefined;
  };

  readonly stepToConstructor: HeadStep = (head, args) => {
    const { context } = this.scope;
    if (head.kind === "constructor") return undefined;
    if (head.kind === "cofix") return { head: unfoldFixpoint(head), args };
    const body = this.unfolding(head);
    if (!body) return contractInPlace(this.scope, head, args, this.constructorOf);
    // `simpl never` does not keep a definition from being seen through, but only from being refolded.
    const eliminator = behaviourOf(this.scope, head)?.never ? undefined : this.eliminatorOf(head);
    if (eliminator) return this.eliminate(eliminator, args);
    const bare = stripCasts(body);
    if (bare.kind !== "cofix") return { head: body, args };
    return head.kind === "constant" ? { head: unfoldCoFixThrough(context, head, bare), args } : undefined;
  };

  private eliminate(eliminator: Eliminator, args: readonly Term[]): Spine | undefined {
    const { arity, position } = eliminator;
    const inspect = this.inspect ?? this.constructorOf;
    const value = args.length >= arity && args.length > position ? inspect(args[position]) : undefined;
    if (value) return this.proceed(eliminator, args, value);
    if (eliminator.kind !== "case" || args.length < arity || !this.mayUnfoldSubject(eliminator.analysis))
      return undefined;
    const instantiate = (term: Term): Term => substituteInOrder(term, args.slice(0, arity));
    return this.unfoldSubject(instantiate(eliminator.analysis), [
      ...eliminator.args.map(instantiate),
      ...args.slice(arity),
    ]);
  }

  private mayUnfoldSubject({ inductive }: Case): boolean {
    return !this.sparesFixpoints && this.scope.context.environment.inductive(inductive).coinductive;
  }

  /** The ι step of a match on a co-fixpoint, which is taken even if it uncovers no constructor. */
  unfoldSubject(analysis: Term, args: readonly Term[]): Spine | undefined {
    if (analysis.kind !== "case" || !this.mayUnfoldSubject(analysis)) return undefined;
    const isCofixpoint = (head: Term): boolean => stripCasts(this.unfolding(head) ?? head).kind === "cofix";
    const subject = stepRepeatedly(
      (head, rest) => (isCofixpoint(head) ? undefined : this.stepToConstructor(head, rest)),
      analysis.scrutinee,
    );
    const unfolded = isCofixpoint(subject.head) ? this.stepToConstructor(subject.head, subject.args) : undefined;
    return (
      unfolded && { head: makeCase({ ...analysis, scrutinee: reduceWith(contractBinder, joinSpine(unfolded)) }), args }
    );
  }

  /** A fixpoint receives the computed argument. The branches of a case still see it as it was written. */
  private proceed(eliminator: Eliminator, given: readonly Term[], value: Spine): Spine {
    const { workspace, context } = this.scope;
    workspace.poll();
    const args = eliminator.kind === "fix" ? given.with(eliminator.position, joinSpine(value)) : given;
    const parameters = args.slice(0, eliminator.arity);
    const instantiate = (term: Term): Term => substituteInOrder(term, parameters);
    const rest = eliminator.arity === 0 ? args : [...eliminator.args.map(instantiate), ...args.slice(eliminator.arity)];
    if (eliminator.kind === "fix") return { head: this.tidy(instantiate(eliminator.unfolded)), args: rest };
    const { inductive, branches } = eliminator.analysis;
    const fields = value.args.slice(context.environment.inductive(inductive).parameterCount);
    return { head: apply(instantiate(branches[(value.head as Constructor).index]), fields), args: rest };
  }
}
