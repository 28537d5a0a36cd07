import { defineRoles, type Role, roles, type Scope, type Term, Vocabulary } from "@bantam/sdk";

/** The classic fragment is that of Coq 7.2, on which scripts rely when they catch a failure. */
export type Fragment = "classic" | "extended";

/** What the tactic needs beyond the standard roles: the module of its lemmas on order, and that of its checker. */
const theory = defineRoles("fourier", { order: "Coq.Reals.Rbase", checker: "Coq.fourier.FourierChecker" });

const membersOf = <Name extends string>(module: Role, names: readonly Name[]): Record<Name, Role> =>
  Object.fromEntries(names.map((name) => [name, module.member(name)])) as Record<Name, Role>;

const { logic, data, equality, largeEquality, positive, R } = roles;

const WORDS = {
  ...logic,
  bool: data.bool,
  true: data.true,
  false: data.false,
  refl_equal: equality.refl,
  eqT: largeEquality.type,
  xI: positive.xI,
  xO: positive.xO,
  xH: positive.xH,
  R: R.type,
  R0: R.zero,
  R1: R.one,
  Rplus: R.add,
  Rminus: R.sub,
  Ropp: R.opp,
  Rmult: R.mul,
  Rdiv: R.div,
  Rinv: R.inv,
  Rlt: R.lt,
  Rle: R.le,
  Rgt: R.gt,
  Rge: R.ge,
  ...membersOf(theory.order, ["Rge_le", "Rle_ge", "eq_Rle", "eq_Rle_sym", "not_Rle", "Rle_antisym"]),
  ...membersOf(theory.checker, ["RUnknown", "RZero", "ROne", "RSum", "RProduct", "ROpposite", "RInverse"]),
  ...membersOf(theory.checker, ["Real", "NoReal", "Weigh", "Done", "by_weighting", "not_less", "not_at_least"]),
};

/** The short names of what the tactic recognizes, and of what its proofs use. */
export type Word = keyof typeof WORDS;

export const vocabulary = new Vocabulary(WORDS);

export function call(scope: Scope, word: Word, ...args: readonly Term[]): Term {
  return vocabulary.term(scope, word, ...args);
}

export function positiveNumeral(scope: Scope, value: bigint): Term {
  let numeral = call(scope, "xH");
  for (const digit of value.toString(2).slice(1)) numeral = call(scope, digit === "1" ? "xI" : "xO", numeral);
  return numeral;
}
