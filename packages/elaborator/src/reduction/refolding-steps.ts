// What `simpl` and `cbn` do at the head of a term. Both unfold a definition only where that leads to an ι step.
import { stripCasts, type Term } from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import type { ReductionBehaviour } from "../elaboration/arguments.ts";
import { headOf, type Spine, splitLambdas } from "../terms/structure.ts";
import { definitionOf } from "./opacity.ts";
import { behaviourOf, Refolder } from "./refolding.ts";
import { contractBinder, contractInPlace, type HeadStep, joinSpine, stepRepeatedly } from "./steps.ts";

/** How a strategy finds constructors, takes an ι step inside a definition, and goes on from there. */
interface Strategy {
  readonly constructorOf: (term: Term) => Spine | undefined;
  readonly stepInside: HeadStep;
  readonly step: HeadStep;
}

/** The step at a definition, as far as its `Arguments` allow or demand one. */
export function stepAsAsked(
  { never, noMatch, recursive, count }: ReductionBehaviour,
  { constructorOf, stepInside, step }: Strategy,
  { head, args }: Spine,
  body: Term,
): Spine | undefined {
  if (never || args.length < Math.max(count ?? 0, ...recursive)) return undefined;
  const computed = [...args];
  for (const position of recursive) {
    const value = constructorOf(args[position - 1]);
    if (!value) return undefined;
    computed[position - 1] = joinSpine(value);
  }
  const next = stepInside(head, computed) ?? (count === undefined ? undefined : { head: body, args: computed });
  if (!next || !noMatch) return next;
  const result = stepRepeatedly(step, next.head, next.args);
  return headOf(splitLambdas(result.head).body).kind === "case" ? undefined : result;
}

/** The rules that `cbn` may use. */
export interface CallByNameRules {
  readonly beta: boolean;
  readonly iota: boolean;
  readonly zeta: boolean;
  readonly unfolds: (name: string) => boolean;
}

/**
 * `cbn` follows any chain of definitions to an ι step, where `simpl` wants one that looks at an argument. A recursive
 * call then shows the definition that holds the fixpoint, and not the first of the chain.
 */
export class CallByName implements Strategy {
  readonly refolder: Refolder;
  private readonly stuck = new Set<Term>();

  constructor(
    private readonly scope: Scope,
    private readonly rules: CallByNameRules,
  ) {
    this.refolder = new Refolder(scope, undefined, (term) => this.constructorOf(term));
  }

  private unfolding(head: Term): Term | undefined {
    if (head.kind === "bound") return this.refolder.unfolding(head);
    const isAllowed = (head.kind === "constant" || head.kind === "variable") && this.rules.unfolds(head.name);
    return isAllowed ? definitionOf(this.scope.context, head) : undefined;
  }

  /** Whether a body is a fixpoint over some parameters, or another name for such a definition. */
  private holdsFixpoint(body: Term): boolean {
    const bare = stripCasts(body);
    const aliased = bare.kind === "bound" ? undefined : this.unfolding(bare.kind === "application" ? bare.head : bare);
    return aliased ? this.holdsFixpoint(aliased) : splitLambdas(bare).body.kind === "fix";
  }

  private readonly contract: HeadStep = (head, args) => {
    const { beta, iota, zeta } = this.rules;
    const isAllowed = head.kind === "lambda" ? beta : head.kind === "let" ? zeta : iota;
    return isAllowed ? contractInPlace(this.scope, head, args, this.constructorOf) : undefined;
  };

  readonly stepInside: HeadStep = (head, args) => {
    const body = this.unfolding(head);
    if (!body || !this.rules.iota) return undefined;
    this.scope.workspace.poll();
    if (this.holdsFixpoint(body)) return this.refolder.stepInside(head, args);
    const inner = stepRepeatedly(
      (next, rest) => (next.kind === "let" && !this.rules.zeta ? undefined : contractBinder(next, rest)),
      body,
      args,
    );
    return this.step(inner.head, inner.args);
  };

  readonly step: HeadStep = (head, args) => {
    const body = this.unfolding(head);
    if (!body) return this.contract(head, args);
    const behaviour = behaviourOf(this.scope, head);
    return behaviour ? stepAsAsked(behaviour, this, { head, args }, body) : this.stepInside(head, args);
  };

  private readonly stepToConstructor: HeadStep = (head, args) => {
    const body = this.unfolding(head);
    if (head.kind === "cofix" || (body && splitLambdas(body).body.kind === "cofix"))
      return this.refolder.stepToConstructor(head, args);
    return !body || behaviourOf(this.scope, head) || this.holdsFixpoint(body)
      ? this.step(head, args)
      : { head: body, args };
  };

  readonly constructorOf = (term: Term): Spine | undefined => {
    if (this.stuck.has(term)) return undefined;
    const value = stepRepeatedly(this.stepToConstructor, term);
    if (value.head.kind === "constructor") return value;
    if (term.range === 0 || this.scope.context.depth === 0) this.stuck.add(term);
    return undefined;
  };
}
