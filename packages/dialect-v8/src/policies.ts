import type { PolicySet } from "@bantam/sdk/dialect";

export const POLICIES_8_16: PolicySet = {
  name: "Coq 8.16",
  policies: [],
};
