import { apply, forEachChild, grow, type Growth, makeBound, substitute, type Term, withChildren } from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { freeIndices } from "../terms/occurrences.ts";
import { compute } from "./compiled/compute.ts";
import { type Closure, type EvaluationRules, Evaluator, freeVariable, type Thunk } from "./evaluator.ts";
import { isOpaqueName, type Unfoldable, unfoldableName } from "./opacity.ts";
import { sparesFixpoints } from "./rules.ts";

export interface Flags {
  readonly beta: boolean;
  readonly iota: boolean;
  readonly zeta: boolean;
  /** @internal The part of ι that is meant, if not all. */
  readonly iotaOn?: readonly string[] | undefined;
  /** @internal Whether to unfold what `Opaque` has marked. */
  readonly ignoresOpaque?: boolean | undefined;
  readonly delta: { readonly only: readonly Unfoldable[] } | { readonly except: readonly Unfoldable[] };
}

/** The flags of `Compute`, for a `Reduction` of kind `cbv` or `lazy`: β, ι, ζ, and δ for every constant. */
export const allFlags: Flags = { beta: true, iota: true, zeta: true, delta: { except: [] } };

export function rulesOf({ workspace: { state } }: Scope, flags: Flags): Required<EvaluationRules> {
  const { beta, iota, zeta, delta, iotaOn = ["case", "fix", "cofix"], ignoresOpaque = false } = flags;
  const isOnly = "only" in delta;
  const listed = new Set((isOnly ? delta.only : delta.except).map(unfoldableName));
  const unfolds = (name: string): boolean =>
    isOnly ? listed.has(name) : !listed.has(name) && (ignoresOpaque || !isOpaqueName(state, name));
  return { beta, iota, iotaOn: iota ? iotaOn : [], zeta, delta: !isOnly || listed.size > 0, unfolds };
}

interface Placed {
  readonly thunk: Thunk;
  /** How many binders are over it, those of the scope included. */
  readonly depth: number;
}

/**
 * The two strategies reach the same terms, so one machine serves both. They differ in what they leave:
 * Coq 7.2's `Lazy` does not reduce inside a fixpoint, and `Cbv` with δ reads through a let that it does not contract.
 */
class Normaliser {
  private readonly evaluator: Evaluator;
  private readonly poll: () => void;
  private readonly entersFixpoints: boolean;
  private readonly readsThroughLets: boolean;

  constructor(scope: Scope, strategy: "cbv" | "lazy", rules: EvaluationRules) {
    this.evaluator = new Evaluator(scope, rules);
    this.poll = scope.workspace.poll;
    this.entersFixpoints = strategy === "cbv" || !sparesFixpoints(scope);
    this.readsThroughLets = strategy === "cbv" && rules.delta === true;
  }

  normalise(term: Term, depth: number): Term {
    return grow<Placed>({ thunk: this.evaluator.delay(term, undefined), depth }, (placed) => this.expand(placed));
  }

  private expand({ thunk, depth }: Placed): Growth<Placed> {
    this.poll();
    const value = this.evaluator.force(thunk);
    const head = this.expandHead(value, depth);
    return {
      seeds: [...head.seeds, ...value.args.map((argument) => ({ thunk: argument, depth }))],
      join: (parts) => apply(head.join(parts), parts.slice(head.seeds.length)),
    };
  }

  private expandHead(value: Closure, depth: number): Growth<Placed> {
    const { term, bindings } = value;
    if (term.kind === "bound") return { seeds: [], join: () => makeBound(depth - 1 - term.index) };
    if (term.kind === "fix" && !this.entersFixpoints) {
      const indices = [...freeIndices(term)];
      const valueOf = (parts: readonly Term[], index: number): Term => parts[indices.indexOf(index)] ?? term;
      return {
        seeds: indices.map((index) => ({ thunk: this.evaluator.lookUp(index, bindings), depth })),
        join: (parts) =>
          substitute(
            term,
            Array.from({ length: term.range }, (_, index) => valueOf(parts, index)),
          ),
      };
    }
    const seeds: Placed[] = [];
    forEachChild(term, (child, binders) => {
      seeds.push({ thunk: this.delayChild(value, child, binders, depth), depth: depth + binders });
    });
    return { seeds, join: (parts) => withChildren(term, parts) };
  }

  private delayChild({ term, bindings, scrutinee }: Closure, child: Term, binders: number, depth: number): Thunk {
    if (scrutinee && term.kind === "case" && child === term.scrutinee) return { closure: scrutinee, evaluated: true };
    let inner = bindings;
    for (let level = depth; level < depth + binders; level++) {
      const isTransparent = term.kind === "let" && this.readsThroughLets;
      inner = { thunk: isTransparent ? this.evaluator.delay(term.value, bindings) : freeVariable(level), outer: inner };
    }
    return this.evaluator.delay(child, inner);
  }
}

/** `Cbv`, `Lazy` and `Compute`. */
export function normalFormWith(scope: Scope, strategy: "cbv" | "lazy", flags: Flags, term: Term): Term {
  const rules = rulesOf(scope, flags);
  if (strategy === "cbv" && rules.beta && rules.iotaOn.length === 3 && rules.zeta && rules.delta) {
    return compute(scope.context, term, rules.unfolds, scope.workspace.listener.onGeneratedCode);
  }
  return new Normaliser(scope, strategy, rules).normalise(term, scope.context.depth);
}
