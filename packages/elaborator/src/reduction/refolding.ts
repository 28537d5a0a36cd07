import { apply, type Case, lift, makeBound, makeCase, type Term, TYPE } from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { type Spine, under } from "../terms/structure.ts";
import { type Eliminator, eliminatorOf, EXPOSING_RULES, unfoldCoFixNamed, unfoldFixNamed } from "./eliminators.ts";
import { definitionOf, unfoldingOf } from "./opacity.ts";
import { type Rules, stepByRules } from "./rules.ts";
import {
  contractBinder,
  contractCase,
  contractFix,
  decreasingPosition,
  type HeadStep,
  joinSpine,
  stepRepeatedly,
} from "./steps.ts";

/** Reduces the head of a term applied to arguments. */
export type SpineReducer = (term: Term, args?: readonly Term[]) => Spine;

const ALIAS_RULES: Rules = { beta: true, zeta: true, eta: true };

/** The ι steps that `Simpl` and `Hnf` take through definitions, whose recursive calls keep their names. */
export class Refolder {
  private readonly scope: Scope;
  private readonly tidy: (unfolded: Term) => Term;
  /** Terms that do not reduce to a constructor. Without it, a chain of stuck calls takes quadratic time. */
  private readonly stuck = new Set<Term>();
  /** How many binders, none of them a definition, lie between the scope and the term at hand. */
  depth = 0;

  /** `tidy` is applied to the body of each fixpoint that is unfolded. */
  constructor(scope: Scope, tidy: (unfolded: Term) => Term) {
    this.scope = scope;
    this.tidy = tidy;
  }

  /** The body of a transparent definition. */
  unfolding(head: Term): Term | undefined {
    if (head.kind !== "bound") return unfoldingOf(this.scope, head);
    if (head.index < this.depth || this.scope.context.depth === 0) return undefined;
    const body = definitionOf(this.scope.context, makeBound(head.index - this.depth));
    return body && lift(body, this.depth);
  }

  /** β, ζ, and ι on a `Cases` or a `Fix` that is in plain sight. `reducer` works on what they analyse. */
  stepInSight(head: Term, args: readonly Term[], reducer: SpineReducer): Spine | undefined {
    switch (head.kind) {
      case "case": {
        const next = this.contractCase(head, this.unfoldScrutinee(head.scrutinee, reducer));
        return next && { head: next, args };
      }
      case "fix":
        this.scope.workspace.poll();
        return contractFix(head, args, reducer);
      default:
        return contractBinder(head, args);
    }
  }

  /**
   * ι inside the definition of `head`, which is `body`. The answer is "stuck" when it is an eliminator whose
   * argument is no constructor, and `undefined` when it is no eliminator or lacks arguments.
   */
  eliminate(head: Term, body: Term, args: readonly Term[]): Spine | "stuck" | undefined {
    if (args.length === 0) return undefined;
    const eliminator = eliminatorOf(this.innerScope(body), head, body);
    if (eliminator.kind === "none") return undefined;
    const arity = eliminator.kind === "case" ? eliminator.arity : eliminator.binders.length;
    if (args.length < arity || args.length <= eliminator.position) return undefined;
    this.scope.workspace.poll();
    if (eliminator.kind === "fix" && eliminator.fix.functions.length > 1) {
      // The calls of a mutual block are named after the block's own definitions, and not after an alias.
      const alias = stepRepeatedly(stepByRules(this.scope, ALIAS_RULES), body, args);
      if (alias.head.kind !== "fix") {
        const aliased = this.unfolding(alias.head);
        return aliased && this.eliminate(alias.head, aliased, alias.args);
      }
    }
    const value = this.toConstructor(args[eliminator.position]);
    return (value && this.eliminateValue(head, body, args, eliminator, value)) ?? "stuck";
  }

  private eliminateValue(
    head: Term,
    body: Term,
    args: readonly Term[],
    eliminator: Eliminator,
    value: Spine,
  ): Spine | undefined {
    const scope = this.innerScope(args.find((argument) => argument.range > 0) ?? body);
    const exposed = stepRepeatedly(stepByRules(scope, EXPOSING_RULES), body, args);
    if (exposed.head.kind === "case") {
      const next = this.contractCase(exposed.head, value);
      return next && { head: next, args: exposed.args };
    }
    if (exposed.head.kind !== "fix" || eliminator.kind !== "fix" || value.head.kind !== "constructor") return undefined;
    return {
      head: this.tidy(unfoldFixNamed(scope, head, eliminator, args, exposed.head)),
      args: exposed.args.with(decreasingPosition(exposed.head), joinSpine(value)),
    };
  }

  /** A scope in which the indices of `term` that denote definitions denote the right ones. */
  private innerScope(term: Term): Scope {
    if (term.range === 0 || this.scope.context.depth === 0) return this.scope;
    return under(
      this.scope,
      Array.from({ length: this.depth }, () => ({ name: undefined, type: TYPE })),
    );
  }

  /** Reduces a scrutinee, unfolding the constants that come to its head but for those that name a co-fixpoint. */
  private unfoldScrutinee(scrutinee: Term, reducer: SpineReducer): Spine {
    for (let value = reducer(scrutinee); ; ) {
      const body = value.head.kind === "constant" ? this.unfolding(value.head) : undefined;
      if (!body || body.kind === "cofix") return value;
      value = reducer(body, value.args);
    }
  }

  private contractCase(term: Case, value: Spine): Term | undefined {
    const body = value.head.kind === "constant" ? this.unfolding(value.head) : undefined;
    if (body?.kind !== "cofix") return contractCase(this.scope.context.environment, term, value);
    return makeCase({ ...term, scrutinee: apply(unfoldCoFixNamed(this.scope, value.head, body), value.args) });
  }

  /** Unfolds whatever it takes to reach a constructor, a co-fixpoint or the name of one. */
  private toConstructor(term: Term): Spine | undefined {
    if (this.stuck.has(term)) return undefined;
    const value = this.force(term);
    const { head } = value;
    if (head.kind === "constructor" || head.kind === "cofix" || this.unfolding(head)?.kind === "cofix") return value;
    if (term.range === 0 || this.scope.context.depth === 0) this.stuck.add(term);
    return undefined;
  }

  private readonly force: SpineReducer = (term, args) => stepRepeatedly(this.forceStep, term, args);

  private readonly forceStep: HeadStep = (head, args) => {
    if (head.kind === "case") {
      const value = this.toConstructor(head.scrutinee);
      const next = value && this.contractCase(head, value);
      return next && { head: next, args };
    }
    const body = this.unfolding(head);
    if (!body) return this.stepInSight(head, args, this.force);
    const next = this.eliminate(head, body, args);
    if (next) return next === "stuck" ? undefined : next;
    return body.kind === "cofix" ? undefined : { head: body, args };
  };
}
