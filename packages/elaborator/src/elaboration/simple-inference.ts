import type { Scope } from "@bantam/kernel/host";
import { hasPolicy } from "../policies.ts";

/** Whether terms are inferred as in Coq 7.2: unification is first-order, postpones nothing, and ignores the types of holes. */
export function infersSimply({ workspace }: Scope): boolean {
  return hasPolicy(workspace.state, "simple inference");
}
