import {
  type Binder,
  familyOf,
  makeCast,
  makeLambda,
  makeProduct,
  type Name,
  occursBound,
  search,
  type Term,
} from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { normalName } from "@bantam/syntax";
import { hasPolicy } from "../policies.ts";
import { headOf, under } from "./structure.ts";
import { mentionsVariable } from "./variables.ts";

/** The names that a fresh one must avoid. */
export type Taken = ReadonlySet<string> | readonly string[] | ((name: string) => boolean);

function testOf(taken: Taken): (name: string) => boolean {
  if (typeof taken === "function") return taken;
  return "has" in taken ? (name) => taken.has(name) : (name) => taken.includes(name);
}

/** `x`, `x0`, `x1`, … `x9`, `x10`. Leading zeros keep their place: after `x09` comes `x10`. */
export function nextSubscript(name: string): string {
  return name.replace(/\d*$/, (digits) => (digits ? `${BigInt(digits) + 1n}`.padStart(digits.length, "0") : "0"));
}

/** A name as its stem and its final number. Leading zeros belong to the stem: `x007` is `x00` and 7. */
export function splitSubscript(name: string): { stem: string; subscript: number | undefined } {
  const digits = /(?:[1-9]\d*|0)$/.exec(name);
  return digits
    ? { stem: name.slice(0, digits.index), subscript: Number(digits[0]) }
    : { stem: name, subscript: undefined };
}

/** The name made of a stem and a number, with `_` between them if the stem ends in a digit. */
export function withSubscript(stem: string, subscript: number | undefined): string {
  if (subscript === undefined) return stem;
  return /\d$/.test(stem) ? `${stem}_${subscript}` : `${stem}${subscript}`;
}

/** The first name that is not taken, counting on from this one: `H2`, `H3`, `H4`… */
export function freshNameFrom(name: string, taken: Taken): string {
  const isTaken = testOf(taken);
  let candidate = normalName(name);
  while (isTaken(candidate)) candidate = nextSubscript(candidate);
  return candidate;
}

/** A name that is not taken: `freshName("H", namesInScope(goal))` is `H`, or else `H0`, `H1`… */
export function freshName(name: string, taken: Taken): string {
  const wanted = normalName(name);
  return testOf(taken)(wanted) ? freshNameFrom(`${splitSubscript(wanted).stem}0`, taken) : wanted;
}

/** The last component of a qualified name. */
export function baseName(fullName: string): string {
  return fullName.slice(fullName.lastIndexOf(".") + 1);
}

/** The full name of `name`, were it declared next to `neighbour`. */
export function nameBeside(neighbour: string, name: string): string {
  return neighbour.slice(0, neighbour.lastIndexOf(".") + 1) + name;
}

/** The unqualified name of a variable, a constant, an inductive type or a constructor. */
export function globalBaseName({ context }: Scope, term: Term): string | undefined {
  switch (term.kind) {
    case "variable":
    case "constant":
    case "inductive":
      return baseName(term.name);
    case "constructor":
      return baseName(context.environment.inductive(term.inductive).constructors[term.index].name);
    default:
      return undefined;
  }
}

const UNKNOWN_INITIAL = "y";

function firstLetter(name: string | undefined): string {
  return name ? String.fromCodePoint(name.codePointAt(0) ?? 0).toLowerCase() : UNKNOWN_INITIAL;
}

/** The letter that names a variable of this type: `n` for `nat` and for `bool->nat`, `P` for `Prop`. */
export function initialOf(scope: Scope, type: Term, depth = 0): string {
  const head = headOf(type);
  switch (head.kind) {
    case "product":
    case "lambda":
    case "let":
      return initialOf(scope, head.body, depth + 1);
    case "sort":
      return hasPolicy(scope.workspace.state, "initials as in 7.2") && familyOf(head) === "Set"
        ? "P"
        : head.sort.family[0];
    case "fix":
    case "cofix":
      return firstLetter(head.functions[head.index].name);
    case "bound": {
      if (head.index < depth) return "p";
      if (head.index - depth >= scope.context.depth) return UNKNOWN_INITIAL;
      const binder = scope.context.binder(head.index - depth);
      return binder.name === undefined ? initialOf(scope, binder.type) : firstLetter(binder.name);
    }
    default:
      return firstLetter(globalBaseName(scope, head));
  }
}

/** The name of a binder or, if it is anonymous, the letter that `initialOf` gives for its type. */
export function nameOrInitial(scope: Scope, name: Name, type: Term): string {
  return name ?? initialOf(scope, type);
}

/** The binders, with each anonymous one named after the initial of its type. The names need not be distinct. */
export function nameBinders(scope: Scope, binders: readonly Binder[]): Binder[] {
  let inner = scope;
  return binders.map((binder) => {
    const named = { ...binder, name: nameOrInitial(inner, binder.name, binder.value ?? binder.type) };
    inner = under(inner, named);
    return named;
  });
}

/** The abstraction `[name:type]body`. An anonymous binder is named after the initial of its type. */
export function namedLambda(scope: Scope, name: Name, type: Term, body: Term): Term {
  return makeLambda(nameOrInitial(scope, name, type), type, body);
}

/** The product `(name:type)body`. An anonymous binder is named after the initial of its type. */
export function namedProduct(scope: Scope, name: Name, type: Term, body: Term): Term {
  return makeProduct(nameOrInitial(scope, name, type), type, body);
}

/** The names of the hypotheses, section variables and binders of a scope, which a new name should avoid. */
export function namesInScope({ context }: Scope): Set<string> {
  return new Set([...context.variables(), ...context.binders()].flatMap(({ name }) => name ?? []));
}

/**
 * The name to show for a binder: the first, from `name` on, that is not taken and captures nothing in `body`.
 * `outerName` names the indices of the context that the binder is in.
 */
export function displayName(
  scope: Scope,
  name: string,
  taken: Taken,
  outerName: (index: number) => Name,
  body: Term,
): string {
  const isTaken = testOf(taken);
  const nameOf = (subterm: Term, depth: number): Name => {
    scope.workspace.poll();
    if (subterm.kind !== "bound") return globalBaseName(scope, subterm);
    return subterm.index > depth ? outerName(subterm.index - depth - 1) : undefined;
  };
  const captures = (candidate: string): boolean =>
    search(body, (subterm, depth) => nameOf(subterm, depth) === candidate || undefined);
  return freshNameFrom(name, (candidate) => isTaken(candidate) || captures(candidate));
}

/**
 * The type with its leading dependent products renamed apart from each other, from `taken`, and from the variables
 * under them.
 */
export function renameBoundVariables(scope: Scope, type: Term, taken: readonly string[] = []): Term {
  if (type.kind === "cast") return makeCast(renameBoundVariables(scope, type.term, taken), type.type);
  if (type.kind !== "product") return type;
  const { name, domain, body } = type;
  if (name === undefined || !occursBound(body, 0)) {
    return makeProduct(name, domain, renameBoundVariables(scope, body, taken));
  }
  const renamed = freshName(name, (candidate) => taken.includes(candidate) || mentionsVariable(scope, candidate, body));
  return makeProduct(renamed, domain, renameBoundVariables(scope, body, [...taken, renamed]));
}

/** The name of a term that is a variable, bound or named. */
export function variableName({ context }: Scope, term: Term): Name {
  if (term.kind === "bound") return context.storedBinder(term.index)?.name;
  return term.kind === "variable" ? term.name : undefined;
}
