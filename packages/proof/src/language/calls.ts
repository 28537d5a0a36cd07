// The ways into the tactic language.
import { markedPolicies, type PolicyMark, policiesInForce } from "@bantam/elaborator";
import type { Term } from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import type { Tree } from "@bantam/syntax";
import type { Tactic } from "../goals/goal.ts";
import { asMulti, asTactic, goalByGoal, runOnGoal } from "../tacticals/successes.ts";
import type { Argument } from "./arguments.ts";
import { findDefinition } from "./definitions.ts";
import { applyValue, evaluateGlobal, run, tacticOf } from "./interpreter.ts";
import { primitiveTactic } from "./primitives.ts";
import { bindVariable, freshBindings } from "./values.ts";

export interface InitialBindings {
  readonly metas?: ReadonlyMap<number, Term>;
  readonly variables?: ReadonlyMap<string, Argument>;
  /** For a stored expression, the mark that was stored with it. Without one, it runs under the policies in force. */
  readonly mark?: PolicyMark;
}

/** The tactic that an expression of the tactic language denotes. */
export function interpretTactic(tree: Tree, { metas, variables, mark }: InitialBindings = {}): Tactic {
  return asTactic((goals, workspace) => {
    const { state } = workspace;
    let bindings = freshBindings(mark ? markedPolicies(state, mark) : state.get(policiesInForce), metas);
    for (const [name, value] of variables ?? []) bindings = bindVariable(bindings, name, value);
    return asMulti(tacticOf(bindings, tree))(goals, workspace);
  });
}

/** Whether `callTactic` would find a tactic of this name. */
export function hasTactic({ workspace: { state } }: Scope, name: string): boolean {
  return state.plugins.find("tactics", name) !== undefined || findDefinition(state, name) !== undefined;
}

/** A tactic of any plugin by the name of its node, or else a `Tactic Definition` by its name. */
export function callTactic(name: string, ...args: readonly Argument[]): Tactic {
  return asTactic(
    goalByGoal((goal) => {
      const { state } = goal.workspace;
      if (state.plugins.find("tactics", name) || !findDefinition(state, name))
        return runOnGoal(primitiveTactic(name, args), goal);
      const at = { goal, bindings: freshBindings(state.get(policiesInForce)) };
      return run(goal, applyValue(at, evaluateGlobal(at, name), args));
    }),
  );
}
