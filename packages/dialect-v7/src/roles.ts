// Which objects of V7's library play the standard roles. Its files hold no command that says so, since those of
// Coq 7.2's own library, which users may compile in their place, hold none.
import { roles } from "@bantam/sdk";
import { fillRoles, type RoleTable } from "@bantam/sdk/dialect";

function inModule<Name extends string>(module: string, bases: Record<Name, string>): Record<Name, string> {
  const entries = Object.entries<string>(bases).map(([role, base]) => [role, `Coq.${module}.${base}`]);
  return Object.fromEntries(entries) as Record<Name, string>;
}

export const v7Roles = (): RoleTable[] => [
  fillRoles(roles.logic, {
    ...inModule("Init.Logic", { True: "True", I: "I", False: "False", False_ind: "False_ind", not: "not" }),
    ...inModule("Init.Logic", { and: "and", conj: "conj", proj1: "proj1", proj2: "proj2", or: "or", iff: "iff" }),
    ...inModule("Init.Specif", { False_rec: "False_rec", False_rect: "False_rect" }),
  }),
  fillRoles(roles.data, {
    ...inModule("Init.Datatypes", { unit: "unit", tt: "tt", bool: "bool", true: "true", false: "false", prod: "prod" }),
    ...inModule("Init.Specif", { sig: "sig", sumbool: "sumbool" }),
  }),
  fillRoles(roles.equality, {
    ...inModule("Init.Logic", { type: "eq", refl: "refl_equal", sym: "sym_eq", trans: "trans_eq" }),
    ...inModule("Init.Logic", { congruence: "f_equal", congruence2: "f_equal2" }),
    ...inModule("Init.Logic", { ind: "eq_ind", rec: "eq_rec", rect: "eq_rect" }),
  }),
  fillRoles(roles.largeEquality, {
    ...inModule("Init.Logic_Type", { type: "eqT", refl: "refl_eqT", sym: "sym_eqT", trans: "trans_eqT" }),
    ...inModule("Init.Logic_Type", { congruence: "congr_eqT", ind: "eqT_ind" }),
  }),
  fillRoles(roles.identity, {
    ...inModule("Init.Logic_Type", { type: "identityT", refl: "refl_identityT", sym: "sym_idT", trans: "trans_idT" }),
    ...inModule("Init.Logic_Type", { congruence: "congr_idT" }),
    ...inModule("Init.Logic_Type", { ind: "identityT_ind", rec: "identityT_rec", rect: "identityT_rect" }),
  }),
  fillRoles(roles.pair, inModule("Init.Specif", { type: "sigS", pair: "existS", first: "projS1", second: "projS2" })),
  fillRoles(
    roles.largePair,
    inModule("Init.Specif", { type: "sigT", pair: "existT", first: "projT1", second: "projT2" }),
  ),
  fillRoles(roles.nat, {
    ...inModule("Init.Datatypes", { type: "nat", zero: "O", succ: "S" }),
    ...inModule("Init.Peano", { add: "plus", mul: "mult", pred: "pred", le: "le", lt: "lt", ge: "ge", gt: "gt" }),
    ...inModule("Arith.Minus", { sub: "minus" }),
  }),
  fillRoles(roles.positive, inModule("ZArith.fast_integer", { type: "positive", xI: "xI", xO: "xO", xH: "xH" })),
  fillRoles(roles.Z, {
    ...inModule("ZArith.fast_integer", { type: "Z", zero: "ZERO", pos: "POS", neg: "NEG" }),
    ...inModule("ZArith.fast_integer", { add: "Zplus", mul: "Zmult", opp: "Zopp" }),
    ...inModule("ZArith.zarith_aux", { sub: "Zminus", succ: "Zs", pred: "Zpred", ofNat: "inject_nat" }),
    ...inModule("ZArith.zarith_aux", { le: "Zle", lt: "Zlt", ge: "Zge", gt: "Zgt" }),
  }),
  fillRoles(roles.R, {
    ...inModule("Reals.Rdefinitions", { type: "R", zero: "R0", one: "R1", opp: "Ropp", inv: "Rinv" }),
    ...inModule("Reals.Rdefinitions", { add: "Rplus", sub: "Rminus", mul: "Rmult", div: "Rdiv" }),
    ...inModule("Reals.Rdefinitions", { le: "Rle", lt: "Rlt", ge: "Rge", gt: "Rgt" }),
  }),
];
