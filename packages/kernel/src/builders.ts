import { frozen } from "./freezing.ts";
import { hashText, mix } from "./hash.ts";
import type * as T from "./term.ts";
import { HAS_EXISTENTIAL, HAS_META, HAS_UNIVERSE, HAS_VARIABLE, MAY_REDUCE, type Name, type Term } from "./term.ts";

/** The hash that each kind of node starts from. */
const SEED = {
  bound: 1,
  variable: 2,
  sort: 3,
  product: 4,
  lambda: 5,
  let: 6,
  constant: 7,
  inductive: 8,
  constructor: 9,
  case: 10,
  fix: 11,
  cofix: 12,
  meta: 13,
  existential: 14,
} as const;

function hashOf(seed: number, terms: readonly Term[]): number {
  let hash = seed;
  for (let position = 0; position < terms.length; position++) hash = mix(hash, terms[position].hash);
  return hash;
}

function rangeOf(least: number, terms: readonly Term[]): number {
  let range = least;
  for (let position = 0; position < terms.length; position++) range = Math.max(range, terms[position].range);
  return range;
}

function flagsOf(given: number, terms: readonly Term[]): number {
  let flags = given;
  for (let position = 0; position < terms.length; position++) flags |= terms[position].flags;
  return flags;
}

// Engines read a field quickly only where objects come in four shapes at most, and freezing an object gives it another.
// So terms have two: a small one for the commonest kinds, and one for the rest. A field that a kind lacks is undefined.

type Small = T.Application | T.Product | T.Lambda | T.Variable | T.Constant | T.Inductive;

function small<Node extends Small>(
  kind: Node["kind"],
  hash: number,
  range: number,
  flags: number,
  name: Name,
  domain?: Term,
  body?: Term,
  head?: Term,
  args?: readonly Term[],
): Node {
  return { kind, hash, range, flags, name, domain, body, head, args } as unknown as Node;
}

type Large = Exclude<Term, Small>;
type FieldOf<Node> = Node extends unknown ? keyof Node : never;

function large<Node extends Large>(node: Node): Node {
  const { kind, hash, range, flags, index, sort, id, term, type, name, value, body } = node as Record<
    FieldOf<Large>,
    unknown
  >;
  const { inductive, predicate, scrutinee, branches, display } = node as Record<FieldOf<Large>, unknown>;
  const { functions, decreasing, instance } = node as Record<FieldOf<Large>, unknown>;
  // biome-ignore format: one line for each group of kinds
  return {
    kind, hash, range, flags, index, sort, id, term, type, name, value, body,
    inductive, predicate, scrutinee, branches, display,
    functions, decreasing, instance,
  } as unknown as Node;
}

/** The same shape as `large` gives, without its reading of many shapes. */
function leaf<Leaf extends Large>(
  kind: Leaf["kind"],
  hash: number,
  flags: number,
  index?: number,
  inductive?: string,
  sort?: T.Sort,
  id?: number,
): Leaf {
  const range = kind === "bound" ? (index as number) + 1 : 0;
  const _ = undefined;
  // biome-ignore format: as above
  return {
    kind, hash, range, flags, index, sort, id, term: _, type: _, name: _, value: _, body: _,
    inductive, predicate: _, scrutinee: _, branches: _, display: _,
    functions: _, decreasing: _, instance: _,
  } as unknown as Leaf;
}

/** Unlike `makeBound`, never returns a shared node. */
export function newBound(index: number): T.Bound {
  if (!Number.isInteger(index) || index < 0) throw new TypeError(`${index} is not a de Bruijn index`);
  return leaf("bound", mix(SEED.bound, index), 0, index);
}

const SMALL_BOUNDS: readonly T.Bound[] = Array.from({ length: 128 }, (_, index) => Object.freeze(newBound(index)));

/** The variable of a de Bruijn index. The innermost binder is 0, where Coq's `Rel` has 1. */
export function makeBound(index: number): T.Bound {
  return SMALL_BOUNDS[index] ?? newBound(index);
}

/** The term for a hypothesis or a section variable, by its name. */
export function makeVariable(name: string): T.Variable {
  return small("variable", mix(SEED.variable, hashText(name)), 0, HAS_VARIABLE, name);
}

export function makeSort(sort: T.Sort): T.SortTerm {
  const flags = sort.family === "Type" ? HAS_UNIVERSE : 0;
  return leaf("sort", mix(SEED.sort, hashText(sort.family)), flags, undefined, undefined, sort);
}

/** The sort `Prop`. */
export const PROP = frozen(makeSort({ family: "Prop" }));
/** The sort `Set`. */
export const SET = frozen(makeSort({ family: "Set" }));
/** `Type` at no level yet. The kernel gives each `Type` a fresh level when it checks a declaration. */
export const TYPE = frozen(makeSort({ family: "Type", universe: "" }));

/** The term `Prop`, `Set` or `Type`. */
export function sortOfFamily(family: T.SortFamily): T.SortTerm {
  return family === "Prop" ? PROP : family === "Set" ? SET : TYPE;
}

/** `"Prop"`, `"Set"` or `"Type"` for a term that is that sort, and otherwise `undefined`. It does not reduce. */
export function familyOf(term: Term): T.SortFamily | undefined {
  return term.kind === "sort" ? term.sort.family : undefined;
}

/** The cast `(term :: type)`. */
export function makeCast(term: Term, type: Term): T.Cast {
  const range = Math.max(term.range, type.range);
  return large({ kind: "cast", hash: term.hash, range, flags: term.flags | type.flags | MAY_REDUCE, term, type });
}

/** The product `(name:domain)body`, whose variable is index 0 in `body`. */
export function makeProduct(name: Name, domain: Term, body: Term): T.Product {
  const hash = mix(mix(SEED.product, domain.hash), body.hash);
  const range = Math.max(domain.range, body.range - 1);
  return small("product", hash, range, domain.flags | body.flags, name, domain, body);
}

/** The abstraction `[name:domain]body`, whose variable is index 0 in `body`. */
export function makeLambda(name: Name, domain: Term, body: Term): T.Lambda {
  const hash = mix(mix(SEED.lambda, domain.hash), body.hash);
  const range = Math.max(domain.range, body.range - 1);
  return small("lambda", hash, range, domain.flags | body.flags, name, domain, body);
}

/** The local definition `[name:=value:type]body`, whose variable is index 0 in `body`. */
export function makeLet(name: Name, value: Term, type: Term, body: Term): T.Let {
  const hash = mix(mix(SEED.let, value.hash), body.hash);
  const range = Math.max(value.range, type.range, body.range - 1);
  return large({ kind: "let", hash, range, flags: value.flags | type.flags | body.flags, name, value, type, body });
}

/**
 * The application `(head args)`, flattened and unchecked. It keeps the array `args`, which must not change afterwards.
 */
export function apply(head: Term, args: readonly Term[]): Term {
  if (args.length === 0) return head;
  let { hash, range, flags } = head;
  if (head.kind === "lambda" || head.kind === "fix") flags |= MAY_REDUCE;
  for (let position = 0; position < args.length; position++) {
    const argument = args[position];
    hash = mix(hash, argument.hash);
    if (argument.range > range) range = argument.range;
    flags |= argument.flags;
  }
  return head.kind === "application"
    ? small("application", hash, range, flags, undefined, undefined, undefined, head.head, head.args.concat(args))
    : small("application", hash, range, flags, undefined, undefined, undefined, head, args);
}

/** The term for a constant, by its full name. Whether it exists is not checked. */
export function makeConstant(name: string): T.Constant {
  return small("constant", mix(SEED.constant, hashText(name)), 0, 0, name);
}

/** The term for an inductive type, by its full name. Whether it exists is not checked. */
export function makeInductive(name: string): T.Inductive {
  return small("inductive", mix(SEED.inductive, hashText(name)), 0, 0, name);
}

/** The term for a constructor, by the full name of its type and its position there, from 0. */
export function makeConstructor(inductive: string, index: number): T.Constructor {
  const hash = mix(mix(SEED.constructor, hashText(inductive)), index);
  return leaf("constructor", hash, 0, index, inductive);
}

/** The case analysis `<predicate>Case scrutinee of branches end`, on the inductive type of that full name. */
export function makeCase(parts: {
  readonly inductive: string;
  readonly predicate: Term;
  readonly scrutinee: Term;
  readonly branches: readonly Term[];
  readonly display?: T.CaseDisplay | undefined;
}): T.Case {
  const { inductive, predicate, scrutinee, branches, display } = parts;
  const hash = hashOf(mix(mix(SEED.case, predicate.hash), scrutinee.hash), branches);
  const range = rangeOf(Math.max(predicate.range, scrutinee.range), branches);
  const flags = flagsOf(predicate.flags | scrutinee.flags | MAY_REDUCE, branches);
  return large({ kind: "case", hash, range, flags, inductive, predicate, scrutinee, branches, display });
}

function summarizeBlock(seed: number, functions: readonly T.Recursive[]): Pick<Term, "hash" | "range" | "flags"> {
  const summary = { hash: seed, range: 0, flags: 0 };
  for (const { type, body } of functions) {
    summary.hash = mix(mix(summary.hash, type.hash), body.hash);
    summary.range = Math.max(summary.range, type.range, body.range - functions.length);
    summary.flags |= type.flags | body.flags;
  }
  return summary;
}

export function makeFix(functions: readonly T.Recursive[], decreasing: readonly number[], index: number): T.Fix {
  const { hash, range, flags } = summarizeBlock(mix(SEED.fix, index), functions);
  return large({ kind: "fix", hash, range, flags, functions, decreasing, index });
}

export function makeCoFix(functions: readonly T.Recursive[], index: number): T.CoFix {
  const { hash, range, flags } = summarizeBlock(mix(SEED.cofix, index), functions);
  return large({ kind: "cofix", hash, range, flags, functions, index });
}

/** The function at another position, from 0, of the same mutual fixpoint or co-fixpoint. */
export function selectFunction(term: T.Fix | T.CoFix, index: number): T.Fix | T.CoFix {
  if (index === term.index) return term;
  return term.kind === "fix" ? makeFix(term.functions, term.decreasing, index) : makeCoFix(term.functions, index);
}

/** The meta of a given number: a hole that a tactic will fill. `freshMeta` chooses an unused number. */
export function makeMeta(id: number): T.Meta {
  return leaf("meta", mix(SEED.meta, id), HAS_META, undefined, undefined, undefined, id);
}

export function makeExistential(id: number, instance: readonly Term[]): T.Existential {
  const hash = hashOf(mix(SEED.existential, id), instance);
  const flags = flagsOf(HAS_EXISTENTIAL, instance);
  return large({ kind: "existential", hash, range: rangeOf(0, instance), flags, id, instance });
}
