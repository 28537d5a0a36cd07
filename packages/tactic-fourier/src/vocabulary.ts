import { apply, bareSpine, library, type Scope, type Term } from "@bantam/sdk";

/** The classic fragment is that of Coq 7.2, on which scripts rely when they catch a failure. */
export type Fragment = "classic" | "extended";

const MODULES = {
  "Coq.Init.Datatypes": ["bool", "true", "false"],
  "Coq.Init.Logic": ["and", "conj", "proj1", "proj2", "not", "False", "False_ind", "refl_equal"],
  "Coq.Init.Specif": ["False_rec", "False_rect"],
  "Coq.Init.Logic_Type": ["eqT"],
  "Coq.ZArith.fast_integer": ["xI", "xO", "xH"],
  "Coq.Reals.Rdefinitions": [
    ...["R", "R0", "R1", "Rplus", "Rminus", "Ropp", "Rmult", "Rdiv", "Rinv"],
    ...["Rlt", "Rle", "Rgt", "Rge"],
  ],
  "Coq.Reals.Rbase": ["Rge_le", "Rle_ge", "eq_Rle", "eq_Rle_sym", "not_Rle", "Rle_antisym"],
  "Coq.fourier.FourierChecker": [
    ...["RUnknown", "RZero", "ROne", "RSum", "RProduct", "ROpposite", "RInverse"],
    ...["Real", "NoReal", "Weigh", "Done", "by_weighting", "not_less", "not_at_least"],
  ],
} as const;

/** The short names of what the tactic recognizes, and of what its proofs use. */
export type Word = (typeof MODULES)[keyof typeof MODULES][number];

const ENTRIES = Object.entries(MODULES).flatMap(([module, words]) =>
  words.map((word: Word) => [word, `${module}.${word}`] as const),
);
const FULL_NAMES: ReadonlyMap<Word, string> = new Map(ENTRIES);
const WORDS: ReadonlyMap<string, Word> = new Map(ENTRIES.map(([word, name]) => [name, word]));

export function call(scope: Scope, word: Word, ...args: readonly Term[]): Term {
  return apply(library(scope, FULL_NAMES.get(word) ?? word), args);
}

export function readCall(term: Term): { readonly word: Word | undefined; readonly args: readonly Term[] } {
  const { head, args } = bareSpine(term);
  return { word: head.kind === "constant" || head.kind === "inductive" ? WORDS.get(head.name) : undefined, args };
}

export function positiveNumeral(scope: Scope, value: bigint): Term {
  let numeral = call(scope, "xH");
  for (const digit of value.toString(2).slice(1)) numeral = call(scope, digit === "1" ? "xI" : "xO", numeral);
  return numeral;
}
