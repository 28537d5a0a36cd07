// Proofs that carry a property from one side of an equation to the other.
import {
  apply,
  arrow,
  checkedType,
  constructorsOf,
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
  spine,
  splitProducts,
  type Term,
} from "@bantam/sdk";
import { inductiveAtHead, readEquation, symmetricProof } from "@bantam/tactics-core/parts";

/** Whether a statement is of an inductive type whose only constructor takes nothing, and has the same term as its last two arguments. */
export function isEquality(scope: Scope, statement: Term): boolean {
  const constructors = inductiveAtHead(scope, statement)?.constructors;
  if (constructors?.length !== 1 || constructors[0].argumentCount > 0) return false;
  const [left, right] = spine(splitProducts(constructors[0].type).body).args.slice(-2);
  return right !== undefined && equalTerms(left, right);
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

/** For an equality of the user's own, which has no lemmas. */
function byCaseAnalysis(scope: Scope, { statement, proof, property, start }: Transport): Term {
  const instance = findInductive(scope, statement) as InductiveInstance;
  const binders = predicateBinders(scope, instance, true);
  const count = binders.length;
  const indices = instance.indices.map((_, at) => makeBound(count - 1 - at));
  const sides = [...instance.parameters.map((parameter) => lift(parameter, count)), ...indices].slice(-2);
  const [known, wanted] = (start === "left" ? sides : sides.toReversed()).map((side) =>
    apply(lift(property, count), [side]),
  );
  const predicate = lambdaOver(binders, arrow(known, wanted));
  checkedType(scope, predicate);
  const [reflexivity] = constructorsOf(instance);
  const fields = reflexivity.binders.length;
  const side = reflexivity.indices.at(-1) ?? lift(instance.parameters.at(-1) as Term, fields);
  const branch = lambdaOver(reflexivity.binders, makeLambda("p", apply(lift(property, fields), [side]), makeBound(0)));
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
