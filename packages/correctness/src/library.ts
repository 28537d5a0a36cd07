import { apply, applyLibrary, makeConstructor, makeInductive, type Scope, type Term } from "@bantam/sdk";

const DATATYPES = "Coq.Init.Datatypes";
const INTEGERS = "Coq.ZArith.fast_integer";
const ORDER = "Coq.ZArith.zarith_aux";
const TESTS = "Coq.correctness.ProgBool";

/** The full names of what programs and their obligations are made of. */
export const LIBRARY = {
  tt: `${DATATYPES}.tt`,
  prod: `${DATATYPES}.prod`,
  sig: "Coq.Init.Specif.sig",
  and: "Coq.Init.Logic.and",
  eq: "Coq.Init.Logic.eq",
  projections: ["Coq.Init.Logic.proj1", "Coq.Init.Logic.proj2"],
  lt: "Coq.Init.Peano.lt",
  ltIsWellFounded: "Coq.Arith.Wf_nat.lt_wf",
  wellFounded: "Coq.Init.Wf.well_founded",
  induction: "Coq.Init.Wf.well_founded_induction",
  Zwf: "Coq.correctness.ProgWf.Zwf",
  ZwfIsWellFounded: "Coq.correctness.ProgWf.Zwf_well_founded",
  Zle: `${ORDER}.Zle`,
  Zlt: `${ORDER}.Zlt`,
  Zopp: `${INTEGERS}.Zopp`,
  array: "Coq.correctness.Arrays.array",
  access: "Coq.correctness.Arrays.access",
  store: "Coq.correctness.Arrays.store",
  tuples: "Coq.correctness.Tuples",
  plainTest: `${TESTS}.annot_bool`,
  connective: (name: string): string => `${TESTS}.prog_bool_${name}`,
  connectiveMeaning: (name: string): string => `${TESTS}.spec_${name}`,
} as const;

export const OPERATORS = {
  "+": `${INTEGERS}.Zplus`,
  "-": `${ORDER}.Zminus`,
  "*": `${INTEGERS}.Zmult`,
  "<": `${TESTS}.Z_lt_ge_bool`,
  "<=": `${TESTS}.Z_le_gt_bool`,
  ">": `${TESTS}.Z_gt_le_bool`,
  ">=": `${TESTS}.Z_ge_lt_bool`,
  "=": `${TESTS}.Z_eq_bool`,
  "<>": `${TESTS}.Z_noteq_bool`,
} as const;

export const UNIT = makeInductive(`${DATATYPES}.unit`);
export const TT = makeConstructor(UNIT.name, 0);
export const BOOL = makeInductive(`${DATATYPES}.bool`);
export const TRUTH_VALUES = [makeConstructor(BOOL.name, 0), makeConstructor(BOOL.name, 1)] as const;
export const Z = makeInductive(`${INTEGERS}.Z`);
export const ZERO = makeConstructor(Z.name, 0);

export function integer(value: bigint): Term {
  if (value === 0n) return ZERO;
  const [odd, even, one] = [0, 1, 2].map((index) => makeConstructor(`${INTEGERS}.positive`, index));
  let magnitude: Term = one;
  for (const bit of value.toString(2).slice(1)) magnitude = apply(bit === "1" ? odd : even, [magnitude]);
  return apply(makeConstructor(Z.name, 1), [magnitude]);
}

export function conjunction(scope: Scope, left: Term, right: Term): Term {
  return applyLibrary(scope, LIBRARY.and, left, right);
}

/** `0 <= index < size`. */
export function withinBounds(scope: Scope, index: Term, size: Term): Term {
  return conjunction(
    scope,
    applyLibrary(scope, LIBRARY.Zle, ZERO, index),
    applyLibrary(scope, LIBRARY.Zlt, index, size),
  );
}
