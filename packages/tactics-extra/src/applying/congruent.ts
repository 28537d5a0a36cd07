// The tactic `f_equal`.
import {
  apply,
  arrow,
  callTactic,
  checkedType,
  freshMeta,
  type Goal,
  headNormal,
  isConvertible,
  makeBound,
  makeLambda,
  makeMeta,
  occursBound,
  optionally,
  roles,
  spine,
  substitute,
  type Tactic,
  type Term,
  tentatively,
  thenEach,
  typeOf,
} from "@bantam/sdk";
import { refineTrusted, unify } from "@bantam/sdk/dialect";
import { applyStatement, applyTheorem, type Equation, normalTypeOf, readEquation } from "@bantam/tactics-core/parts";

const byReflexivity: Tactic = (goal) => optionally(applyTheorem(roles.equality.refl.term(goal)))(goal);

/** For one function whose differing arguments no type depends on, the proof replaces them one by one. */
function byReplacement(goal: Goal, { type, left, right }: Equation): readonly Goal[] | undefined {
  const { type: equal, refl, ind } = roles.equality;
  const [{ head, args }, other] = [spine(left), spine(right)];
  if (!isConvertible(goal.context, head, other.head)) return undefined;
  const premises = new Map<number, Term>();
  let proof = refl.term(goal, type, left);
  let rest = typeOf(goal, head);
  for (const [at, argument] of args.entries()) {
    const product = rest.kind === "product" ? rest : headNormal(goal, rest);
    if (product.kind !== "product") return undefined;
    rest = substitute(product.body, [argument]);
    const wanted = other.args[at];
    if (unify(goal, argument, wanted)) continue;
    if (occursBound(product.body, 0)) return undefined;
    const domain = normalTypeOf(goal, argument);
    const meta = goal.workspace.freshNumber();
    premises.set(meta, equal.term(goal, domain, argument, wanted));
    const between = apply(head, [...other.args.slice(0, at), makeBound(0), ...args.slice(at + 1)]);
    const property = makeLambda("x", domain, equal.term(goal, type, left, between));
    proof = ind.term(goal, domain, argument, property, proof, wanted, makeMeta(meta));
  }
  return refineTrusted(goal, proof, (meta) => premises.get(meta) as Term);
}

/** Otherwise the equations between the arguments are assumed, and `congruence` may prove the goal from them. */
function byCongruence(goal: Goal, { left, right }: Equation): readonly Goal[] {
  const others = spine(right).args;
  const equations = spine(left).args.map((argument, at) =>
    roles.equality.type.term(goal, normalTypeOf(goal, argument), argument, others[at]),
  );
  for (const equation of equations) checkedType(goal, equation);
  const statement = equations.reduceRight((rest, equation) => arrow(equation, rest), goal.conclusion);
  const assumed = applyStatement(
    statement,
    equations.map(() => freshMeta(goal)),
  );
  return thenEach(assumed, (index) => (index === 0 ? optionally(callTactic("Congruence")) : byReflexivity))(goal);
}

/** Leaves the equations between the arguments of two applications. It does nothing to any other goal. */
export const fEqual: Tactic = (goal) => {
  const equation = readEquation(goal, goal.conclusion);
  if (equation?.left.kind !== "application" || equation.right.kind !== "application") return [goal];
  if (equation.left.args.length !== equation.right.args.length) return [goal];
  const before = goal.workspace.state;
  const subgoals = byReplacement(goal, equation);
  if (subgoals) return subgoals;
  goal.workspace.state = before;
  return tentatively(goal, () => byCongruence(goal, equation)) ?? [goal];
};
