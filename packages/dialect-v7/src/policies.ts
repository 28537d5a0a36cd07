import type { PolicySet } from "@bantam/sdk/dialect";

export const POLICIES_7_2: PolicySet = {
  name: "Coq 7.2",
  isImplied: true,
  policies: [
    "narrow where caught",
    "arithmetic keeps section variables",
    "unsorted abstract rings",
    "exports by descending name",
    "extraction as in 7.2",
    "local coercions are exported",
    "sections normalize",
    "if prints booleans",
    "sections qualify names",
    "initials as in 7.2",
    "unification as written",
    "hints by shape",
    "introductions unfold by Red",
    "proofs have constructors",
    "cleared section variables keep their names",
    "quantified names count on",
    "simple inference",
    "any existential is progress",
    "each round catches",
    "reduction spares fixpoints",
    "implicit wherever mentioned",
  ],
};
