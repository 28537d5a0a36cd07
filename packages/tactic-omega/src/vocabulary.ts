import { bareSpine, type Term } from "@bantam/sdk";

/**
 * What the tactic reads. The classic fragment is that of Coq 7.2, on which scripts rely when they catch a failure.
 */
export type Fragment = "classic" | "extended";

const BINARY = "Coq.ZArith.fast_integer";
const ORDER = "Coq.ZArith.zarith_aux";

/** The full names of what the tactic recognizes, and of what its proofs use. */
export const names = {
  False: "Coq.Init.Logic.False",
  True: "Coq.Init.Logic.True",
  and: "Coq.Init.Logic.and",
  or: "Coq.Init.Logic.or",
  not: "Coq.Init.Logic.not",
  iff: "Coq.Init.Logic.iff",
  eq: "Coq.Init.Logic.eq",
  refl_equal: "Coq.Init.Logic.refl_equal",
  False_rec: "Coq.Init.Specif.False_rec",
  False_rect: "Coq.Init.Specif.False_rect",
  bool: "Coq.Init.Datatypes.bool",
  true: "Coq.Init.Datatypes.true",
  nat: "Coq.Init.Datatypes.nat",
  O: "Coq.Init.Datatypes.O",
  S: "Coq.Init.Datatypes.S",
  plus: "Coq.Init.Peano.plus",
  mult: "Coq.Init.Peano.mult",
  pred: "Coq.Init.Peano.pred",
  minus: "Coq.Arith.Minus.minus",
  le: "Coq.Init.Peano.le",
  lt: "Coq.Init.Peano.lt",
  ge: "Coq.Init.Peano.ge",
  gt: "Coq.Init.Peano.gt",
  neq: "Coq.ZArith.auxiliary.neq",
  le_O_n: "Coq.Arith.Le.le_O_n",
  positive: `${BINARY}.positive`,
  xI: `${BINARY}.xI`,
  xO: `${BINARY}.xO`,
  xH: `${BINARY}.xH`,
  Z: `${BINARY}.Z`,
  ZERO: `${BINARY}.ZERO`,
  POS: `${BINARY}.POS`,
  NEG: `${BINARY}.NEG`,
  Zplus: `${BINARY}.Zplus`,
  Zmult: `${BINARY}.Zmult`,
  Zopp: `${BINARY}.Zopp`,
  Zminus: `${ORDER}.Zminus`,
  Zs: `${ORDER}.Zs`,
  Zpred: `${ORDER}.Zpred`,
  Zle: `${ORDER}.Zle`,
  Zlt: `${ORDER}.Zlt`,
  Zge: `${ORDER}.Zge`,
  Zgt: `${ORDER}.Zgt`,
  inject_nat: `${ORDER}.inject_nat`,
  Zne: "Coq.ZArith.auxiliary.Zne",
  inj_mult: "Coq.ZArith.auxiliary.inj_mult",
} as const;

export const inChecker = (name: string): string => `Coq.omega.OmegaChecker.${name}`;

const CONSTRUCTORS: ReadonlyMap<string, readonly string[]> = new Map([
  [names.nat, [names.O, names.S]],
  [names.positive, [names.xI, names.xO, names.xH]],
  [names.Z, [names.ZERO, names.POS, names.NEG]],
]);

export interface Call {
  /** The full name of the head, if it is global. */
  readonly name: string | undefined;
  readonly args: readonly Term[];
}

export function readCall(term: Term): Call {
  const { head, args } = bareSpine(term);
  if (head.kind === "constructor") return { name: CONSTRUCTORS.get(head.inductive)?.[head.index], args };
  return { name: head.kind === "constant" || head.kind === "inductive" ? head.name : undefined, args };
}

/** The value of a numeral of `Z`. */
export function readInteger(term: Term): bigint | undefined {
  const { name, args } = readCall(term);
  if (name === names.ZERO) return 0n;
  if (name !== names.POS && name !== names.NEG) return undefined;
  let digits = "";
  let rest = readCall(args[0]);
  for (; rest.name === names.xO || rest.name === names.xI; rest = readCall(rest.args[0]))
    digits = (rest.name === names.xI ? "1" : "0") + digits;
  return rest.name === names.xH ? (name === names.NEG ? -1n : 1n) * BigInt(`0b1${digits}`) : undefined;
}

/** Takes `(S (S … rest))` apart. */
export function readSuccessors(term: Term): { readonly count: number; readonly rest: Term } {
  let [count, rest] = [0, term];
  for (let call = readCall(rest); call.name === names.S; call = readCall(rest))
    [count, rest] = [count + 1, call.args[0]];
  return { count, rest };
}
