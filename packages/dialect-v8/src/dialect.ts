import { variableTree } from "@bantam/sdk";
import type { Dialect } from "@bantam/sdk/dialect";
import { POLICIES_8_16 } from "./policies.ts";
import { syntax } from "./syntax.ts";

export const v8: Dialect = {
  name: "v8",
  syntax,
  printTerm: ({ kind }) => variableTree(kind),
  declarationDocument: (_scope, { kind }) => kind,
  logic: {
    impredicativeSet: false,
    propInSet: true,
    eta: true,
    templates: true,
    variableParameters: true,
    strongSingletons: true,
  },
  library: "v8",
  plugins: ["tactics-core", "tactics-extra", "tauto", "congruence-closure", "notations", "module-system", "classes"],
  prelude: ["Coq.Init.Prelude"],
  policies: POLICIES_8_16.name,
};
