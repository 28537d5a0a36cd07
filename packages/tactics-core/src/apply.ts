import {
  apply,
  applyClause,
  arrow,
  type Binding,
  Clause,
  freshMeta,
  type Goal,
  hnf,
  lift,
  occursBound,
  Refusal,
  red,
  showTerm,
  stripCasts,
  substitute,
  type Tactic,
  type Term,
} from "@bantam/sdk";
import { LEEWAY, metasBoundBy, usualLeeway } from "@bantam/sdk/dialect";
import { applyStatement } from "./generalize.ts";
import { normalTypeOf } from "./typing.ts";

/** The products that a type shows once its local definitions are expanded. */
function countPremises(type: Term): number {
  let count = 0;
  for (let term = stripCasts(type); ; term = stripCasts(term)) {
    if (term.kind === "let") term = substitute(term.body, [term.value]);
    else if (term.kind === "product") [count, term] = [count + 1, term.body];
    else return count;
  }
}

interface Reading {
  readonly type: Term;
  /** How many products are premises. `undefined` is all of them. */
  readonly premises: number | undefined;
}

/**
 * The ways to read a theorem's type against a goal, in the order in which they are tried. The conclusion keeps as
 * many products as the goal has, and its head is unfolded step by step. Last, every product is a premise, because
 * a conclusion that is a variable can stand for a product.
 */
function* readings(goal: Goal, stated: Term): Generator<Reading> {
  const kept = countPremises(goal.conclusion);
  let unfolded = stated;
  for (let type: Term | undefined = stated; type; type = red(goal, type)) {
    unfolded = type;
    const premises = countPremises(type) - kept;
    if (premises >= 0) yield { type, premises };
    goal.workspace.poll();
  }
  if (kept > 0) yield { type: usualLeeway(goal) ? unfolded : stated, premises: undefined };
}

export interface ApplyOptions {
  /** Whether what the goal does not determine becomes an existential. */
  readonly existentials?: boolean;
  /** Whether parts that have unknowns are compared only as they are written. */
  readonly simple?: boolean;
}

/** A term after `with` may need a coercion to a type that only the goal tells. It is then given last. */
function bound(clause: Clause, bindings: readonly Binding[], goal: Goal): Clause {
  if (bindings.length === 0 || !usualLeeway(goal)) return clause.bind(bindings, "missing");
  const metas = metasBoundBy(clause, bindings, "missing");
  if (!metas.some((meta) => clause.typeOfMeta(meta).kind === "meta")) return clause.bind(bindings, "missing");
  return goal.workspace.attempt(
    () => clause.bind(bindings, "missing").resolve(goal),
    () =>
      metas.reduce(
        (resolved, meta, at) => resolved.bindAt({ argument: clause.premises.indexOf(meta) + 1 }, bindings[at].term),
        clause.resolve(goal),
      ),
  );
}

export function applyTheorem(theorem: Term, bindings: readonly Binding[] = [], options: ApplyOptions = {}): Tactic {
  return (goal) => {
    let firstRefusal: Refusal | undefined;
    for (const { type, premises } of readings(goal, normalTypeOf(goal, theorem))) {
      const subgoals = goal.workspace.attempt<readonly Goal[] | undefined>(
        () => {
          const clause = Clause.of(goal, theorem, type, premises);
          return applyClause(
            bound(options.simple ? clause.withLeeway(LEEWAY.simple) : clause, bindings, goal),
            options,
          )(goal);
        },
        (refusal) => void (firstRefusal ??= refusal),
      );
      if (subgoals) return subgoals;
    }
    throw firstRefusal;
  };
}

export function eapply(theorem: Term, bindings: readonly Binding[] = []): Tactic {
  return (goal) => {
    const clause = Clause.of(goal, theorem, hnf(goal, normalTypeOf(goal, theorem)));
    return applyClause(clause.bind(bindings, "missing"), { existentials: true })(goal);
  };
}

/** From `theorem : A -> B`, leaves `B -> G` and `A`. */
export function lapply(theorem: Term): Tactic {
  return (goal) => {
    const type = hnf(goal, normalTypeOf(goal, theorem));
    if (type.kind !== "product" || occursBound(type.body, 0))
      throw new Refusal(() => `Its type ${showTerm(goal, type)} is not a non-dependent product.`);
    return applyStatement(arrow(lift(type.body, -1), goal.conclusion), [apply(theorem, [freshMeta(goal)])])(goal);
  };
}
