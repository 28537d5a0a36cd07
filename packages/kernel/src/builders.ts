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

/** Unlike `makeBound`, never returns a shared node. */
export function newBound(index: number): T.Bound {
  if (!Number.isInteger(index) || index < 0) throw new TypeError(`${index} is not a de Bruijn index`);
  return { kind: "bound", hash: mix(SEED.bound, index), range: index + 1, flags: 0, index };
}

const SMALL_BOUNDS: readonly T.Bound[] = Array.from({ length: 128 }, (_, index) => newBound(index));

export function makeBound(index: number): T.Bound {
  return SMALL_BOUNDS[index] ?? newBound(index);
}

export function makeVariable(name: string): T.Variable {
  return { kind: "variable", hash: mix(SEED.variable, hashText(name)), range: 0, flags: HAS_VARIABLE, name };
}

export function makeSort(sort: T.Sort): T.SortTerm {
  const flags = sort.family === "Type" ? HAS_UNIVERSE : 0;
  return { kind: "sort", hash: mix(SEED.sort, hashText(sort.family)), range: 0, flags, sort };
}

export const PROP = makeSort({ family: "Prop" });
export const SET = makeSort({ family: "Set" });
/** `Type` at no level yet. The kernel gives each `Type` a fresh level when it checks a declaration. */
export const TYPE = makeSort({ family: "Type", universe: "" });

export function sortOfFamily(family: T.SortFamily): T.SortTerm {
  return family === "Prop" ? PROP : family === "Set" ? SET : TYPE;
}

/** The family of a term that is written as a sort. */
export function familyOf(term: Term): T.SortFamily | undefined {
  return term.kind === "sort" ? term.sort.family : undefined;
}

export function makeCast(term: Term, type: Term): T.Cast {
  const range = Math.max(term.range, type.range);
  return { kind: "cast", hash: term.hash, range, flags: term.flags | type.flags | MAY_REDUCE, term, type };
}

export function makeProduct(name: Name, domain: Term, body: Term): T.Product {
  const hash = mix(mix(SEED.product, domain.hash), body.hash);
  const range = Math.max(domain.range, body.range - 1);
  return { kind: "product", hash, range, flags: domain.flags | body.flags, name, domain, body };
}

export function makeLambda(name: Name, domain: Term, body: Term): T.Lambda {
  const hash = mix(mix(SEED.lambda, domain.hash), body.hash);
  const range = Math.max(domain.range, body.range - 1);
  return { kind: "lambda", hash, range, flags: domain.flags | body.flags, name, domain, body };
}

export function makeLet(name: Name, value: Term, type: Term, body: Term): T.Let {
  const hash = mix(mix(SEED.let, value.hash), body.hash);
  const range = Math.max(value.range, type.range, body.range - 1);
  return { kind: "let", hash, range, flags: value.flags | type.flags | body.flags, name, value, type, body };
}

/** (head args), flattened. The result keeps `args`, which must not change afterwards. */
export function apply(head: Term, args: readonly Term[]): Term {
  if (args.length === 0) return head;
  const hash = hashOf(head.hash, args);
  const range = rangeOf(head.range, args);
  const flags = flagsOf(head.kind === "lambda" || head.kind === "fix" ? head.flags | MAY_REDUCE : head.flags, args);
  return head.kind === "application"
    ? { kind: "application", hash, range, flags, head: head.head, args: head.args.concat(args) }
    : { kind: "application", hash, range, flags, head, args };
}

export function makeConstant(name: string): T.Constant {
  return { kind: "constant", hash: mix(SEED.constant, hashText(name)), range: 0, flags: 0, name };
}

export function makeInductive(name: string): T.Inductive {
  return { kind: "inductive", hash: mix(SEED.inductive, hashText(name)), range: 0, flags: 0, name };
}

export function makeConstructor(inductive: string, index: number): T.Constructor {
  const hash = mix(mix(SEED.constructor, hashText(inductive)), index);
  return { kind: "constructor", hash, range: 0, flags: 0, inductive, index };
}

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
  return { kind: "case", hash, range, flags, inductive, predicate, scrutinee, branches, display };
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
  return { kind: "fix", hash, range, flags, functions, decreasing, index };
}

export function makeCoFix(functions: readonly T.Recursive[], index: number): T.CoFix {
  const { hash, range, flags } = summarizeBlock(mix(SEED.cofix, index), functions);
  return { kind: "cofix", hash, range, flags, functions, index };
}

/** Another function of the same block. */
export function selectFunction(term: T.Fix | T.CoFix, index: number): T.Fix | T.CoFix {
  if (index === term.index) return term;
  return term.kind === "fix" ? makeFix(term.functions, term.decreasing, index) : makeCoFix(term.functions, index);
}

export function makeMeta(id: number): T.Meta {
  return { kind: "meta", hash: mix(SEED.meta, id), range: 0, flags: HAS_META, id };
}

export function makeExistential(id: number, instance: readonly Term[]): T.Existential {
  const hash = hashOf(mix(SEED.existential, id), instance);
  const flags = flagsOf(HAS_EXISTENTIAL, instance);
  return { kind: "existential", hash, range: rangeOf(0, instance), flags, id, instance };
}
