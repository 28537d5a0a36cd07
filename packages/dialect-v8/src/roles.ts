// Which objects of today's library play the standard roles.
import { roles } from "@bantam/sdk";
import { fillRoles, inModule, type RoleTable } from "@bantam/sdk/dialect";

/** One equality, and one type of dependent pairs, serve every sort. */
const EQUALITY = inModule("Coq.Init.Logic", {
  ...{ type: "eq", refl: "eq_refl", sym: "eq_sym", trans: "eq_trans", congruence: "f_equal", congruence2: "f_equal2" },
  ...{ ind: "eq_ind", rec: "eq_rec", rect: "eq_rect" },
});
const PAIR = inModule("Coq.Init.Specif", { type: "sigT", pair: "existT", first: "projT1", second: "projT2" });

export const v8Roles = (): RoleTable[] => [
  fillRoles(roles.logic, {
    ...inModule("Coq.Init.Logic", { True: "True", I: "I", False: "False", not: "not", or: "or", iff: "iff" }),
    ...inModule("Coq.Init.Logic", { False_ind: "False_ind", False_rec: "False_rec", False_rect: "False_rect" }),
    ...inModule("Coq.Init.Logic", { and: "and", conj: "conj", proj1: "proj1", proj2: "proj2" }),
  }),
  fillRoles(roles.data, {
    ...inModule("Coq.Init.Datatypes", { unit: "unit", tt: "tt", prod: "prod" }),
    ...inModule("Coq.Init.Datatypes", { bool: "bool", true: "true", false: "false" }),
    ...inModule("Coq.Init.Specif", { sig: "sig", sumbool: "sumbool" }),
  }),
  fillRoles(roles.equality, EQUALITY),
  fillRoles(roles.largeEquality, EQUALITY),
  fillRoles(roles.identity, EQUALITY),
  fillRoles(roles.pair, PAIR),
  fillRoles(roles.largePair, PAIR),
  fillRoles(roles.nat, {
    ...inModule("Coq.Init.Datatypes", { type: "nat", zero: "O", succ: "S" }),
    ...inModule("Coq.Init.Nat", { add: "add", sub: "sub", mul: "mul", pred: "pred" }),
    ...inModule("Coq.Init.Peano", { le: "le", lt: "lt", ge: "ge", gt: "gt" }),
  }),
  fillRoles(roles.positive, inModule("Coq.Numbers.BinNums", { type: "positive", xI: "xI", xO: "xO", xH: "xH" })),
  fillRoles(roles.Z, {
    ...inModule("Coq.Numbers.BinNums", { type: "Z", zero: "Z0", pos: "Zpos", neg: "Zneg" }),
    ...inModule("Coq.ZArith.BinIntDef.Z", {
      add: "add",
      sub: "sub",
      mul: "mul",
      opp: "opp",
      succ: "succ",
      pred: "pred",
    }),
    ...inModule("Coq.ZArith.BinIntDef.Z", { le: "le", lt: "lt", ge: "ge", gt: "gt", ofNat: "of_nat" }),
  }),
  {
    name: "ring",
    players: {
      ...inModule("Coq.setoid_ring", { theories: "Ring_theory", checker: "Horner", integers: "Coefficients" }),
      ...inModule("Coq.setoid_ring", { structures: "Structures", tactics: "Ring_theory", NTheory: "NArithRing.Nth" }),
      ...inModule("Coq.setoid_ring", { natTheory: "ArithRing.natSRth", ZTheory: "ZArithRing.Zth" }),
      ZPower: "Coq.ZArith.BinIntDef.Z.pow",
    },
  },
  {
    name: "omega",
    players: {
      ...inModule("Coq.micromega", { checker: "Checker", rules: "Zify" }),
      ...inModule("Coq.Init", { le_O_n: "Peano.le_0_n", iff_refl: "Logic.iff_refl" }),
    },
  },
];
