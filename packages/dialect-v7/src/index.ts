import { definePlugin } from "@bantam/sdk";
import type { Dialect } from "@bantam/sdk/dialect";
import { COMPLETIONS } from "./completions.ts";
import { OPTIONAL_OPENINGS, OPTIONAL_PACKAGES } from "./optional-packages.ts";

const v7: Dialect = {
  name: "v7",
  plugins: ["tactics-core", "tauto", "numerals"],
  prelude: ["Coq.Init.Prelude", "Coq.Init.Logic_Type", "Coq.Init.Logic_TypeSyntax"],
  optionalPackages: OPTIONAL_PACKAGES,
  optionalOpenings: OPTIONAL_OPENINGS,
  completions: COMPLETIONS,
};

export default definePlugin({
  name: "dialect-v7",
  apply({ hooks }) {
    hooks.dialects.tap("dialect-v7", (dialects) => dialects.add(v7));
  },
});
