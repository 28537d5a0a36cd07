// Statements that are proved together, each with all of them as hypotheses.
import {
  childAt,
  exposeProducts,
  expectName,
  expectNode,
  findInductive,
  type Goal,
  Refusal,
  type Scope,
  selectFunction,
  splitAssumptions,
  type Term,
  type Tree,
  under,
} from "@bantam/sdk";
import { guessDecreasing, makeCoFix, makeFix, proveTogether, type Recursive } from "@bantam/sdk/dialect";

export interface Claim {
  readonly name: string;
  readonly type: Term;
  /** `(STRUCT x)`, if it was written. */
  readonly annotation: Tree | undefined;
}

function isCoinductive(scope: Scope, { type }: Claim): boolean {
  const { binders, body } = exposeProducts(scope.context, type);
  return findInductive(under(scope, binders), body)?.inductive.coinductive === true;
}

function givenPosition({ name, type, annotation }: Claim): number | undefined {
  if (!annotation) return undefined;
  const argument = expectName(childAt(expectNode(annotation, "STRUCT"), 0));
  const position = splitAssumptions(type).binders.findLastIndex((binder) => binder.name === argument);
  if (position < 0) throw new Refusal(`${name} has no argument ${argument}.`, annotation.span);
  return position;
}

/** One goal for each claim. The decreasing arguments that are not given are chosen when the proof is complete. */
export function assumeClaims(goal: Goal, claims: readonly Claim[], word: string): Goal[] {
  const corecurs =
    word === "CoFixpoint" || (word !== "Fixpoint" && claims.every((claim) => isCoinductive(goal, claim)));
  const positions = claims.map((claim) => givenPosition(claim) ?? 0);
  const tie = (functions: Recursive[]): Term => (corecurs ? makeCoFix(functions, 0) : makeFix(functions, positions, 0));
  return proveTogether(goal, claims, tie);
}

/** The proof of each claim, from the term that `assumeClaims` began. */
export function proofsOfClaims(scope: Scope, claims: readonly Claim[], term: Term): Term[] {
  if (term.kind !== "fix" && term.kind !== "cofix")
    throw new Refusal("The proof of mutual statements must be recursive.");
  const { functions } = term;
  const block =
    term.kind === "fix" ? makeFix(functions, guessDecreasing(scope, functions, claims.map(givenPosition)), 0) : term;
  return claims.map((_, index) => selectFunction(block, index));
}
