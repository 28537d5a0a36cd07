import { definePlugin } from "@bantam/sdk";
import type { Dialect } from "@bantam/sdk/dialect";
import { COMPLETIONS } from "./completions.ts";
import { OPTIONAL_OPENINGS, OPTIONAL_PACKAGES } from "./optional-packages.ts";
import { POLICIES_7_2 } from "./policies.ts";
import { v7Roles } from "./roles.ts";

const v7: Dialect = {
  name: "v7",
  plugins: ["tactics-core", "tauto", "numerals"],
  prelude: ["Coq.Init.Prelude", "Coq.Init.Logic_Type", "Coq.Init.Logic_TypeSyntax"],
  policies: POLICIES_7_2.name,
  optionalPackages: OPTIONAL_PACKAGES,
  optionalOpenings: OPTIONAL_OPENINGS,
  completions: COMPLETIONS,
};

export default definePlugin({
  name: "dialect-v7",
  apply({ hooks }) {
    hooks.dialects.tap("dialect-v7", (dialects) => dialects.add(v7));
    hooks.policies.tap("dialect-v7", (sets) => sets.add(POLICIES_7_2));
    hooks.roles.tap("dialect-v7", (tables) => tables.add(...v7Roles()));
  },
});
