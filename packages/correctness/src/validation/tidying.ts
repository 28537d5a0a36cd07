import {
  apply,
  betaApply,
  contractIota,
  displayName,
  forEachChild,
  grow,
  hasMetas,
  headBetaIotaZeta,
  makeCast,
  makeLambda,
  makeProduct,
  mapChildren,
  occursBound,
  type Scope,
  spine,
  type Term,
  withChildren,
} from "@bantam/sdk";

/** One step at the head of a term that holds obligations. None may be copied or dropped, so no value with one is passed. */
function contract(scope: Scope, term: Term): Term | undefined {
  const { head, args } = spine(term);
  if (args.some(hasMetas)) return undefined;
  if (head.kind === "lambda") return args.length > 0 ? betaApply(head, args) : undefined;
  if (head.kind !== "case" || hasMetas(head.scrutinee)) return undefined;
  const value = spine(headBetaIotaZeta(scope, head.scrutinee));
  if (value.head.kind !== "constructor") return undefined;
  const branch = contractIota(scope.context.environment, head, value);
  return branch && apply(branch, args);
}

function contractAll(scope: Scope, start: Term): Term {
  let term = start;
  while (hasMetas(term)) {
    const next = contract(scope, term);
    if (!next) return term;
    term = next;
  }
  return headBetaIotaZeta(scope, term);
}

/** Runs the parts of a program that need no proof, so that obligations speak of `x+1`, and not of a name for it. */
export function evaluate(scope: Scope, validation: Term): Term {
  return grow(validation, (seed) => {
    scope.workspace.poll();
    const term = contractAll(scope, seed);
    const seeds: Term[] = [];
    forEachChild(term, (child) => seeds.push(child));
    return seeds.length === 0 ? term : { seeds, join: (parts) => withChildren(term, parts) };
  });
}

/** Renames the binders of a statement apart from the hypotheses around it. */
function renameApart(scope: Scope, statement: Term, hypotheses: readonly string[]): Term {
  return grow({ term: statement, taken: hypotheses }, ({ term, taken }) => {
    if (term.kind !== "product" && term.kind !== "lambda") {
      const seeds: { term: Term; taken: readonly string[] }[] = [];
      forEachChild(term, (child) => seeds.push({ term: child, taken }));
      return seeds.length === 0 ? term : { seeds, join: (parts) => withChildren(term, parts) };
    }
    const isUsed = term.name !== undefined && occursBound(term.body, 0);
    const name = isUsed ? displayName(scope, term.name, taken, () => undefined, term.body) : undefined;
    const bind = term.kind === "product" ? makeProduct : makeLambda;
    const seeds = [
      { term: term.domain, taken: [] },
      { term: term.body, taken: name === undefined ? taken : [...taken, name] },
    ];
    return { seeds, join: ([domain, body]) => bind(name, domain, body) };
  });
}

/** Makes a validation ready for `Refine`: `hole` takes the place of each proof, and statements get their final names. */
export function withHoles(scope: Scope, term: Term, hole: Term, hypotheses: readonly string[] = []): Term {
  if (!hasMetas(term)) return term;
  if (term.kind === "cast") return makeCast(hole, renameApart(scope, term.type, hypotheses));
  if (term.kind !== "lambda") return mapChildren(term, (child) => withHoles(scope, child, hole, hypotheses));
  const body = withHoles(scope, term.body, hole, [...hypotheses, term.name ?? "_"]);
  return makeLambda(term.name, renameApart(scope, term.domain, hypotheses), body);
}
