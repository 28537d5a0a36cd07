// Rewriting in a statement that mentions the proof of the equation, which then becomes a proof by reflexivity.
import {
  apply,
  arrow,
  betaApply,
  type Goal,
  lambdaOver,
  makeBound,
  makeCase,
  makeLambda,
  makeProduct,
  productOver,
  sortFamilyOf,
  sortOfFamily,
  type Term,
} from "@bantam/sdk";
import { normalBetaIotaThroughout } from "@bantam/sdk/dialect";
import { type Direction, type Equation, statementOf } from "@bantam/tactics-core/parts";
import { propertyOfSeveral } from "./abstraction.ts";
import { conclude, statementAt } from "./rule.ts";

/** The proof analyses the equation under a quantifier for the property, so that either side of it can be replaced. */
export function rewriteWithProof(
  goal: Goal,
  equation: Equation,
  proof: Term,
  direction: Direction,
  place: string | undefined,
): Goal[] {
  const { equality, type, left, right } = equation;
  const isForward = direction === "forward";
  const before = statementAt(goal, place);
  // Each function takes the right side, which the analysis varies. It must make sense under the binders that are made.
  const bindersFor = (end: Term): { name: string; type: Term }[] => [
    { name: "z", type },
    {
      name: "e",
      type: statementOf(
        goal,
        isForward ? { ...equation, left: makeBound(0), right: end } : { ...equation, right: makeBound(0) },
      ),
    },
  ];
  const familyFor = (end: Term): Term => productOver(bindersFor(end), sortOfFamily(sortFamilyOf(goal, before)));
  const oldArguments = (end: Term, equal: Term): Term[] => [isForward ? left : end, equal];
  const newArguments = (end: Term): Term[] =>
    (isForward ? [end] : [left]).flatMap((side) => [side, equality.refl.term(goal, type, side)]);
  const property = propertyOfSeveral(goal, before, oldArguments(right, proof), bindersFor(right));

  const [family, end, equal] = [makeBound(0), makeBound(2), makeBound(1)];
  const [old, rewritten] = [apply(family, oldArguments(end, equal)), apply(family, newArguments(end))];
  const implication = place === undefined ? arrow(rewritten, old) : arrow(old, rewritten);
  const predicate = lambdaOver(
    [
      { name: "y", type },
      { name: "h", type: statementOf(goal, { ...equation, right: makeBound(0) }) },
    ],
    makeProduct("Q", familyFor(makeBound(2)), implication),
  );
  const identity = makeLambda("Q", familyFor(left), makeLambda("p", apply(family, newArguments(left)), makeBound(0)));
  const inductive = equality.type.inductive(goal).name;
  const analysis = makeCase({ inductive, predicate, scrutinee: proof, branches: [identity], display: undefined });
  const after = normalBetaIotaThroughout(goal, betaApply(property, newArguments(right)));
  return conclude(
    goal,
    place,
    after,
    (known) => apply(analysis, [property, known]),
    () => after,
  );
}
