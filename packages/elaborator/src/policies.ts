// A policy is a choice that scripts can observe, and on which versions of Coq differ. Without it, the full or
// natural behaviour holds. docs/hooks.md lists them.
import { type Collector, defineSlot, Refusal, type State } from "@bantam/kernel/host";

/** The policies of one version of a language. Compiled files refer to the set by its name. */
export interface PolicySet {
  readonly name: string;
  readonly policies: readonly string[];
  /** Whether this is the set of every stored tactic that names none. */
  readonly isImplied?: boolean;
}

declare module "@bantam/kernel/host" {
  interface Hooks {
    /** Named sets of the behaviours on which versions of Coq differ. */
    readonly policies: Collector<PolicySet>;
  }
}

/** The name of the set that has no policy. */
export const NO_POLICIES = "none";

/** The name of the set in force: the dialect's, or that of the stored tactic which is running. */
export const policiesInForce = defineSlot("policies", NO_POLICIES);

function policiesOf({ plugins }: State, name: string): readonly string[] {
  const policies = name === NO_POLICIES ? [] : plugins.find("policies", name)?.policies;
  if (!policies) throw new Refusal(`This was written under the policies "${name}", which no loaded plugin offers.`);
  return policies;
}

/** Whether a policy is in force: a named behaviour on which versions of Coq differ, such as `sections normalize`. */
export function hasPolicy(state: State, policy: string): boolean {
  return policiesOf(state, state.get(policiesInForce)).includes(policy);
}

/** The name of the set of policies that a stored tactic was written under. Without one, it is Coq 7.2's. */
export interface PolicyMark {
  readonly policies?: string;
}

const impliedPolicies = ({ plugins }: State): string =>
  plugins.collect("policies").find(({ isImplied }) => isImplied)?.name ?? NO_POLICIES;

/** The mark of the policies now in force. Spread it into the data in which you store a tactic. */
export function policyMark(state: State): PolicyMark {
  const name = state.get(policiesInForce);
  return state.plugins.find("policies", name)?.isImplied ? {} : { policies: name };
}

/** The name of the set that a mark stands for. It refuses a set that is not loaded. */
export function markedPolicies(state: State, { policies }: PolicyMark): string {
  if (policies === undefined) return impliedPolicies(state);
  policiesOf(state, policies);
  return policies;
}
