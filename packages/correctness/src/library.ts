// What programs and their obligations are made of.
import { apply, defineRoles, library, type Role, roles, type Scope, type Term } from "@bantam/sdk";

const { logic, data, positive, Z } = roles;

/** What the plugin needs beyond the standard roles. `tuples` and `tests` are modules. */
export const theory = defineRoles("correctness", {
  ltIsWellFounded: "Coq.Arith.Wf_nat.lt_wf",
  wellFounded: "Coq.Init.Wf.well_founded",
  induction: "Coq.Init.Wf.well_founded_induction",
  Zwf: "Coq.correctness.ProgWf.Zwf",
  ZwfIsWellFounded: "Coq.correctness.ProgWf.Zwf_well_founded",
  array: "Coq.correctness.Arrays.array",
  access: "Coq.correctness.Arrays.access",
  store: "Coq.correctness.Arrays.store",
  tuples: "Coq.correctness.Tuples",
  tests: "Coq.correctness.ProgBool",
});

/** What the symbols of programs stand for. None is an identifier, so no variable can hide one. */
const SYMBOLS: Readonly<Record<string, Role | undefined>> = {
  "()": data.tt,
  "unary -": Z.opp,
  "+": Z.add,
  "-": Z.sub,
  "*": Z.mul,
  "<": theory.tests.member("Z_lt_ge_bool"),
  "<=": theory.tests.member("Z_le_gt_bool"),
  ">": theory.tests.member("Z_gt_le_bool"),
  ">=": theory.tests.member("Z_ge_lt_bool"),
  "=": theory.tests.member("Z_eq_bool"),
  "<>": theory.tests.member("Z_noteq_bool"),
};

/** A program in a compiled `Grammar` rule may have a full name in place of the symbol. */
export function meaningOf(scope: Scope, symbol: string): Term {
  return SYMBOLS[symbol]?.term(scope) ?? library(scope, symbol);
}

/** In the order of the branches of a test. */
export const truthValues = (scope: Scope): Term[] => [data.true.term(scope), data.false.term(scope)];

export function integer(scope: Scope, value: bigint): Term {
  if (value === 0n) return Z.zero.term(scope);
  const [odd, even, one] = [positive.xI, positive.xO, positive.xH].map((role) => role.term(scope));
  let magnitude = one;
  for (const bit of value.toString(2).slice(1)) magnitude = apply(bit === "1" ? odd : even, [magnitude]);
  return Z.pos.term(scope, magnitude);
}

export function conjunction(scope: Scope, left: Term, right: Term): Term {
  return logic.and.term(scope, left, right);
}

/** `0 <= index < size`. */
export function withinBounds(scope: Scope, index: Term, size: Term): Term {
  return conjunction(scope, Z.le.term(scope, Z.zero.term(scope), index), Z.lt.term(scope, index, size));
}
