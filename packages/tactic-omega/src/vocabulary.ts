import { defineRoles, roles, type Scope, type Term, Vocabulary } from "@bantam/sdk";

/**
 * What the tactic reads. The classic fragment is that of Coq 7.2, on which scripts rely when they catch a failure.
 */
export type Fragment = "classic" | "extended";

/** What the tactic needs beyond the standard roles. `checker` is the module that checks its certificates, and `rules` the one that teaches it further operators. */
export const theory = defineRoles("omega", {
  checker: "Coq.omega.OmegaChecker",
  neq: "Coq.ZArith.auxiliary.neq",
  Zne: "Coq.ZArith.auxiliary.Zne",
  le_O_n: "Coq.Arith.Le.le_O_n",
  inj_mult: "Coq.ZArith.auxiliary.inj_mult",
  rules: "Coq.micromega.Zify",
  iff_refl: "Coq.Init.Logic.iff_refl",
});

const { logic, data, equality, nat, positive, Z } = roles;

const WORDS = {
  ...logic,
  ...theory,
  eq: equality.type,
  refl_equal: equality.refl,
  bool: data.bool,
  true: data.true,
  nat: nat.type,
  O: nat.zero,
  S: nat.succ,
  plus: nat.add,
  mult: nat.mul,
  pred: nat.pred,
  minus: nat.sub,
  le: nat.le,
  lt: nat.lt,
  ge: nat.ge,
  gt: nat.gt,
  xI: positive.xI,
  xO: positive.xO,
  xH: positive.xH,
  Z: Z.type,
  ZERO: Z.zero,
  POS: Z.pos,
  NEG: Z.neg,
  inject_nat: Z.ofNat,
  Zplus: Z.add,
  Zmult: Z.mul,
  Zopp: Z.opp,
  Zminus: Z.sub,
  Zs: Z.succ,
  Zpred: Z.pred,
  Zle: Z.le,
  Zlt: Z.lt,
  Zge: Z.ge,
  Zgt: Z.gt,
};

/** The short names of what the tactic recognizes, and of what its proofs use. */
export type Word = keyof typeof WORDS;

export const vocabulary = new Vocabulary(WORDS);

export type Call = ReturnType<typeof vocabulary.read>;

/** The value of a numeral of `Z`. */
export function readInteger(scope: Scope, term: Term): bigint | undefined {
  const { word, args } = vocabulary.read(scope, term);
  if (word === "ZERO") return 0n;
  if (word !== "POS" && word !== "NEG") return undefined;
  let digits = "";
  let rest = vocabulary.read(scope, args[0]);
  for (; rest.word === "xO" || rest.word === "xI"; rest = vocabulary.read(scope, rest.args[0]))
    digits = (rest.word === "xI" ? "1" : "0") + digits;
  return rest.word === "xH" ? (word === "NEG" ? -1n : 1n) * BigInt(`0b1${digits}`) : undefined;
}

/** Takes `(S (S … rest))` apart. */
export function readSuccessors(scope: Scope, term: Term): { readonly count: number; readonly rest: Term } {
  let [count, rest] = [0, term];
  for (let call = vocabulary.read(scope, rest); call.word === "S"; call = vocabulary.read(scope, rest))
    [count, rest] = [count + 1, call.args[0]];
  return { count, rest };
}
