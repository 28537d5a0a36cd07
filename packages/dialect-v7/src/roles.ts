// Which objects of V7's library play the standard roles. Its files hold no command that says so, since those of
// Coq 7.2's own library, which users may compile in their place, hold none.
import { roles } from "@bantam/sdk";
import { fillRoles, inModule, type RoleTable } from "@bantam/sdk/dialect";

export const v7Roles = (): RoleTable[] => [
  fillRoles(roles.logic, {
    ...inModule("Coq.Init.Logic", { True: "True", I: "I", False: "False", False_ind: "False_ind", not: "not" }),
    ...inModule("Coq.Init.Logic", { and: "and", conj: "conj", proj1: "proj1", proj2: "proj2", or: "or", iff: "iff" }),
    ...inModule("Coq.Init.Specif", { False_rec: "False_rec", False_rect: "False_rect" }),
  }),
  fillRoles(roles.data, {
    ...inModule("Coq.Init.Datatypes", {
      unit: "unit",
      tt: "tt",
      bool: "bool",
      true: "true",
      false: "false",
      prod: "prod",
    }),
    ...inModule("Coq.Init.Specif", { sig: "sig", sumbool: "sumbool" }),
  }),
  fillRoles(roles.equality, {
    ...inModule("Coq.Init.Logic", { type: "eq", refl: "refl_equal", sym: "sym_eq", trans: "trans_eq" }),
    ...inModule("Coq.Init.Logic", { congruence: "f_equal", congruence2: "f_equal2" }),
    ...inModule("Coq.Init.Logic", { ind: "eq_ind", rec: "eq_rec", rect: "eq_rect" }),
  }),
  fillRoles(roles.largeEquality, {
    ...inModule("Coq.Init.Logic_Type", { type: "eqT", refl: "refl_eqT", sym: "sym_eqT", trans: "trans_eqT" }),
    ...inModule("Coq.Init.Logic_Type", { congruence: "congr_eqT", ind: "eqT_ind" }),
  }),
  fillRoles(roles.identity, {
    ...inModule("Coq.Init.Logic_Type", {
      type: "identityT",
      refl: "refl_identityT",
      sym: "sym_idT",
      trans: "trans_idT",
    }),
    ...inModule("Coq.Init.Logic_Type", { congruence: "congr_idT" }),
    ...inModule("Coq.Init.Logic_Type", { ind: "identityT_ind", rec: "identityT_rec", rect: "identityT_rect" }),
  }),
  fillRoles(
    roles.pair,
    inModule("Coq.Init.Specif", { type: "sigS", pair: "existS", first: "projS1", second: "projS2" }),
  ),
  fillRoles(
    roles.largePair,
    inModule("Coq.Init.Specif", { type: "sigT", pair: "existT", first: "projT1", second: "projT2" }),
  ),
  fillRoles(roles.nat, {
    ...inModule("Coq.Init.Datatypes", { type: "nat", zero: "O", succ: "S" }),
    ...inModule("Coq.Init.Peano", { add: "plus", mul: "mult", pred: "pred", le: "le", lt: "lt", ge: "ge", gt: "gt" }),
    ...inModule("Coq.Arith.Minus", { sub: "minus" }),
  }),
  fillRoles(roles.positive, inModule("Coq.ZArith.fast_integer", { type: "positive", xI: "xI", xO: "xO", xH: "xH" })),
  fillRoles(roles.Z, {
    ...inModule("Coq.ZArith.fast_integer", { type: "Z", zero: "ZERO", pos: "POS", neg: "NEG" }),
    ...inModule("Coq.ZArith.fast_integer", { add: "Zplus", mul: "Zmult", opp: "Zopp" }),
    ...inModule("Coq.ZArith.zarith_aux", { sub: "Zminus", succ: "Zs", pred: "Zpred", ofNat: "inject_nat" }),
    ...inModule("Coq.ZArith.zarith_aux", { le: "Zle", lt: "Zlt", ge: "Zge", gt: "Zgt" }),
  }),
  fillRoles(roles.R, {
    ...inModule("Coq.Reals.Rdefinitions", { type: "R", zero: "R0", one: "R1", opp: "Ropp", inv: "Rinv" }),
    ...inModule("Coq.Reals.Rdefinitions", { add: "Rplus", sub: "Rminus", mul: "Rmult", div: "Rdiv" }),
    ...inModule("Coq.Reals.Rdefinitions", { le: "Rle", lt: "Rlt", ge: "Rge", gt: "Rgt" }),
  }),
];
