import {
  type Existential,
  familyOf,
  hasExistentials,
  hasVariables,
  makeBound,
  makeExistential,
  makeProduct,
  occursBound,
  type Product,
  productOver,
  PROP,
  search,
  substituteInOrder,
  type Term,
  transform,
  TYPE,
} from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { nameOrInitial } from "../terms/fresh-names.ts";
import { splitAssumptions, under } from "../terms/structure.ts";
import { existentialDeclaration, newExistential, newTypeExistential, solveExistential } from "./existentials.ts";

/** Stands in an instance for a binder on which the existential may no longer depend. Any closed term would do. */
const FORBIDDEN = PROP;

/** An inferred arity ends in a `Type` of its own, so that the kernel may place it above the one it was copied from. */
export function refreshUniverses(type: Term): Term {
  const { binders, body } = splitAssumptions(type);
  return body !== TYPE && familyOf(body) === "Type" ? productOver(binders, TYPE) : type;
}

function mentionsExistential(term: Term, id: number): boolean {
  return search(term, (subterm) => {
    if (subterm.kind === "existential" && subterm.id === id) return true;
    return hasExistentials(subterm) && undefined;
  });
}

/**
 * Solves an open existential so that this occurrence of it is `value`, which holds no solved one. It fails if the
 * value holds the existential itself, or a variable that is out of its reach.
 */
export function assign(scope: Scope, existential: Existential, value: Term): boolean {
  const solution = mentionsExistential(value, existential.id) ? undefined : pullBack(scope, existential, value);
  if (solution) solveExistential(scope, existential.id, refreshUniverses(solution));
  return solution !== undefined;
}

/**
 * Reads a term in the context of an existential, by inverting the variables of its instance. Other existentials
 * in the term give up the binders that cannot be read there. It fails if the term itself needs one.
 */
function pullBack(scope: Scope, { id, instance }: Existential, value: Term): Term | undefined {
  const { context } = existentialDeclaration(scope, id);
  /** The binder of the existential whose value is this index or variable. Most values mention few, or none. */
  const sourceOf = (key: number | string): number | undefined => {
    const position = instance.findLastIndex((argument) =>
      argument.kind === "bound" ? argument.index === key : argument.kind === "variable" && argument.name === key,
    );
    return position < 0 ? undefined : instance.length - 1 - position;
  };

  const read = (term: Term, outerDepth: number): Term | undefined => {
    let escapes = false;
    const result = transform(term, (subterm, innerDepth) => {
      const depth = outerDepth + innerDepth;
      if (escapes || (subterm.range <= depth && !hasVariables(subterm) && !hasExistentials(subterm))) return subterm;
      if (subterm.kind === "existential") return readOther(subterm, depth);
      if (subterm.kind !== "bound" && subterm.kind !== "variable") return undefined;
      const index = sourceOf(subterm.kind === "bound" ? subterm.index - depth : subterm.name);
      if (index !== undefined) return makeBound(index + depth);
      escapes = subterm.kind === "bound" || !context.variable(subterm.name);
      return subterm;
    });
    return escapes ? undefined : result;
  };

  const readOther = (other: Existential, depth: number): Term => {
    const { solution } = existentialDeclaration(scope, other.id);
    // An earlier occurrence in the same term has restricted it already.
    if (solution?.kind === "existential")
      return readOther(
        makeExistential(
          solution.id,
          solution.instance.map((argument) => substituteInOrder(argument, other.instance)),
        ),
        depth,
      );
    const values = other.instance.map((argument) =>
      depth > 0 && occursBound(argument, 0, depth) ? undefined : read(argument, depth),
    );
    const kept = values.map((argument) => argument !== undefined);
    return makeExistential(
      restrict(scope, other.id, kept),
      values.map((argument) => argument ?? FORBIDDEN),
    );
  };

  return read(value, 0);
}

/** Makes an existential depend on the kept binders alone, and gives the existential that is open in its stead. */
export function restrict(scope: Scope, id: number, kept: readonly boolean[]): number {
  if (kept.every(Boolean)) return id;
  const { context, type, span, role } = existentialDeclaration(scope, id);
  const narrower = newExistential({ workspace: scope.workspace, context }, type, span, role);
  const instance = narrower.instance.map((argument, position) => (kept[position] ? argument : FORBIDDEN));
  solveExistential(scope, id, makeExistential(narrower.id, instance));
  return narrower.id;
}

/** How many variables, named or not, a solution for this occurrence could use. */
export function reachOf(scope: Scope, { id, instance }: Existential): number {
  const named = existentialDeclaration(scope, id).context.variables().length;
  return named + instance.filter((argument) => argument !== FORBIDDEN).length;
}

/** Decides that an unknown type is that of a function. Its two parts are blamed on the same hole if they stay unknown. */
export function assignProduct(scope: Scope, { id, instance }: Existential): Product {
  const { context, span, role } = existentialDeclaration(scope, id);
  const home = { workspace: scope.workspace, context };
  const domain = newTypeExistential(home, span, role);
  const name = nameOrInitial(home, undefined, domain);
  const codomain = newTypeExistential(under(home, { name, type: domain }), span, role);
  solveExistential(scope, id, makeProduct(name, domain, codomain));
  return makeProduct(name, substituteInOrder(domain, instance), substituteInOrder(codomain, instance, 1));
}
