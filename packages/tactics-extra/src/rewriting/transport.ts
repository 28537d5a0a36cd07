// Proofs that carry a property from one side of an equation to the other.
import {
  apply,
  arrow,
  equalTerms,
  findInductive,
  findLibrary,
  type InductiveInstance,
  lambdaOver,
  lift,
  makeBound,
  makeCase,
  makeLambda,
  predicateBinders,
  type Scope,
  type SortFamily,
  type Term,
} from "@bantam/sdk";
import { inductiveAtHead, readEquation, symmetricProof } from "@bantam/tactics-core/parts";

/**
 * How many terms each side of an equality has: 1 for `eq`, 2 for `eq_dep`, and 0 for a statement that is no equality.
 * The only constructor of an equality takes nothing, and has its last parameters as its indices.
 */
export function widthOf(scope: Scope, statement: Term): number {
  const inductive = inductiveAtHead(scope, statement);
  if (inductive?.constructors.length !== 1 || inductive.constructors[0].argumentCount > 0) return 0;
  const { indices } = inductive.constructors[0];
  return indices.every((index, at) => equalTerms(index, makeBound(indices.length - 1 - at))) ? indices.length : 0;
}

export interface Transport {
  /** The equation, and its proof. */
  readonly statement: Term;
  readonly proof: Term;
  readonly property: Term;
  readonly sort: SortFamily;
  /** The side of which the property is known. */
  readonly start: "left" | "right";
}

/** For an equality that plays no role, and so has no lemmas. */
function byCaseAnalysis(scope: Scope, { statement, proof, property, start }: Transport): Term {
  const instance = findInductive(scope, statement) as InductiveInstance;
  const binders = predicateBinders(scope, instance, true);
  const count = binders.length;
  const indices = instance.indices.map((_, at) => makeBound(count - 1 - at));
  const fixed = instance.parameters.slice(-indices.length);
  const sides = [fixed.map((parameter) => lift(parameter, count)), indices];
  const [known, wanted] = (start === "left" ? sides : sides.toReversed()).map((side) =>
    apply(lift(property, count), side),
  );
  const predicate = lambdaOver(binders, arrow(known, wanted));
  const branch = makeLambda("p", apply(property, fixed), makeBound(0));
  return makeCase({
    inductive: instance.inductive.name,
    predicate,
    scrutinee: proof,
    branches: [branch],
    display: undefined,
  });
}

/** From `known`, which proves the property of one side, a proof of it for the other. */
export function transport(scope: Scope, step: Transport, known: Term): Term {
  const { statement, proof, property, sort, start } = step;
  const equation = readEquation(scope, statement);
  if (!equation) return apply(byCaseAnalysis(scope, step), [known]);
  const { equality, type, left, right } = equation;
  const principle = { Prop: equality.ind, Set: equality.rec, Type: equality.rect }[sort];
  if (start === "left") return principle.term(scope, type, left, property, known, right, proof);
  const reversed = findLibrary(scope, `${principle.player(scope.workspace.state)}_r`);
  if (reversed) return apply(reversed, [type, right, property, known, left, proof]);
  return principle.term(scope, type, right, property, known, left, symmetricProof(scope, equation, proof));
}
