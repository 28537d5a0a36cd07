import { declareRoles } from "./roles.ts";

/**
 * `(type A x y)`, `(refl A x)`, `(sym A x y e)`, `(trans A x y z e f)`, `(congruence A B f x y e)`, and
 * `(congruence2 A B C f x y u v e e')`. The principles, as in `(ind A x P p y e)`, are for goals in `Prop`, `Set` and
 * `Type`; `P` may also take the proof of the equation.
 */
const EQUALITY = ["type", "refl", "sym", "trans", "congruence", "congruence2", "ind", "rec", "rect"] as const;

/** `(type A P)`, `(pair A P x p)`, `(first A P s)` and `(second A P s)`. */
const PAIR = ["type", "pair", "first", "second"] as const;

const ARITHMETIC = ["type", "zero", "add", "sub", "mul", "le", "lt", "ge", "gt"] as const;

/**
 * The standard roles, by group: `roles.logic.not` is the negation of whichever library is in use. One object may play
 * several, as an equality does that suits every sort.
 */
export const roles = {
  logic: declareRoles("logic", [
    ...["True", "I", "False", "False_ind", "False_rec", "False_rect"],
    ...["not", "and", "conj", "proj1", "proj2", "or", "iff"],
  ] as const),
  /** `true` is the first constructor of `bool`. */
  data: declareRoles("data", ["unit", "tt", "bool", "true", "false", "prod", "sig", "sumbool"]),
  /** The equality on the members of a `Set`. */
  equality: declareRoles("equality", EQUALITY),
  /** The equality on the members of a `Type`. */
  largeEquality: declareRoles("largeEquality", EQUALITY),
  /** An equality on the members of a `Type` that can be used in a goal of any sort. */
  identity: declareRoles("identity", EQUALITY),
  /** The dependent pairs whose second component is in a `Set`. */
  pair: declareRoles("pair", PAIR),
  /** The dependent pairs whose second component is in a `Type`. */
  largePair: declareRoles("largePair", PAIR),
  /** `zero` and `succ` are the constructors, in this order. */
  nat: declareRoles("nat", [...ARITHMETIC, "succ", "pred"]),
  /** The constructors stand for 2n+1, 2n and 1, in this order. */
  positive: declareRoles("positive", ["type", "xI", "xO", "xH"]),
  /** `zero`, `pos` and `neg` are the constructors, in this order. */
  Z: declareRoles("Z", [...ARITHMETIC, "pos", "neg", "opp", "succ", "pred", "ofNat"]),
  R: declareRoles("R", [...ARITHMETIC, "one", "opp", "inv", "div"]),
} as const;
