import { isFaultOfTerm, policiesInForce, showTerm } from "@bantam/elaborator";
import { KernelError, LibraryError } from "@bantam/kernel";
import { type Collector, defineSlot, Interruption, isStackOverflow, PluginFault, Refusal } from "@bantam/kernel/host";
import { type Node, nodeTree, showTree } from "@bantam/syntax";
import { refusalOf } from "../goals/checking.ts";
import type { Goal, Tactic } from "../goals/goal.ts";
import { creditPlugin } from "../goals/journal.ts";
import { Misfit } from "../steps/refine.ts";
import { afterEachRetry } from "../tacticals/backtracking.ts";
import { asTactic, goalByGoal, inGoal, runOnGoal } from "../tacticals/successes.ts";
import { type Argument, Arguments } from "./arguments.ts";
import { isTracing, shownAs } from "./info.ts";
import { quoteArgument } from "./quotation.ts";
import type { Evaluation, Value } from "./values.ts";

/** A tactic as a plugin adds it to `hooks.tactics`. */
export interface TacticDefinition {
  /** The name of the node that the tactic's grammar rule builds. Without a rule, users call it by this name. */
  readonly name: string;
  /** Whether a term that does not fit the goal is the user's error, as for `Exact`, and not the plugin's. */
  readonly isBlameless?: boolean;
  /** The tactic for the arguments of one call. It is asked again for each goal. */
  readonly run: (args: Arguments) => Tactic;
}

/** An item of `hooks.tactics` that evaluates its own node, as a tactical or a way to build a term does. */
export interface LanguageForm extends TacticDefinition {
  /** It must not look at the goal unless it needs to: without one, the value serves all the goals at once. */
  readonly evaluate: (at: Evaluation, node: Node) => Value;
}

declare module "@bantam/kernel/host" {
  interface Hooks {
    /** Tactics, each under the name that calls it. */
    readonly tactics: Collector<TacticDefinition>;
  }
}

/** Whether each tactic is announced before it runs, as after `Debug On`. */
export const tacticDebugging = defineSlot("tactic debugging", false);

const pluginOf = (goal: Goal, definition: TacticDefinition): string =>
  goal.workspace.state.plugins.ownerOf(definition) ?? "unknown";

/** What a tactic's exception means to its caller. Only a refusal can be caught by a tactical. */
function classify(goal: Goal, definition: TacticDefinition, error: unknown): unknown {
  const plugin = pluginOf(goal, definition);
  if (error instanceof KernelError || error instanceof Misfit) {
    const refusal = error instanceof Misfit ? error : refusalOf(goal, error);
    const blame =
      definition.isBlameless || (error instanceof KernelError && !isFaultOfTerm(error))
        ? ""
        : `The tactic ${definition.name} of the plugin "${plugin}" built a term that does not fit.\n`;
    return new Refusal(() => blame + refusal.message, refusal.span);
  }
  if (error instanceof Refusal || error instanceof Interruption || error instanceof PluginFault) return error;
  if (error instanceof LibraryError || isStackOverflow(error)) return error;
  return new PluginFault(plugin, `the tactic ${definition.name}`, error);
}

function announce(goal: Goal, name: string, args: readonly Argument[]): void {
  const { workspace } = goal;
  const call = nodeTree(
    name,
    args.map((value) => quoteArgument(goal, value)),
  );
  workspace.say(
    `Running ${showTree(workspace.state, call, "tactic", workspace.poll)} on ${showTerm(goal, goal.conclusion)}`,
  );
}

/** Runs a plugin's tactic on each goal, under the named policies or else those in force, and answers for its faults. */
export function guarded(
  definition: TacticDefinition,
  policies: string | undefined,
  build: (goal: Goal) => Tactic,
): Tactic {
  return asTactic(
    goalByGoal((goal) => {
      const { workspace } = goal;
      const outer = workspace.get(policiesInForce);
      const differs = policies !== undefined && policies !== outer;
      try {
        if (differs) workspace.set(policiesInForce, policies);
        const tactic = build(goal);
        if (typeof tactic !== "function")
          throw new TypeError("its run must return a tactic, which is a function of a goal");
        const success = runOnGoal(tactic, goal);
        if (!Array.isArray(success.goals)) throw new TypeError("it did not return a list of goals");
        if (!definition.isBlameless) creditPlugin(goal, pluginOf(goal, definition));
        if (!differs) return success;
        // After a failure, whoever catches it puts the whole state back.
        workspace.set(policiesInForce, outer);
        return afterEachRetry(success, () => workspace.set(policiesInForce, outer));
      } catch (error) {
        throw classify(goal, definition, error);
      }
    }),
  );
}

/** A tactic of the `tactics` hook, with its arguments. */
export function primitiveTactic(name: string, args: readonly Argument[], policies?: string): Tactic {
  return inGoal(({ workspace }) => {
    const definition = workspace.state.plugins.find("tactics", name);
    if (!definition) throw new Refusal(`The tactic ${name} is not loaded. Require the module that provides it.`);
    const tactic = guarded(definition, policies, (goal) => {
      if (workspace.get(tacticDebugging)) announce(goal, name, args);
      return definition.run(new Arguments(goal, name, args));
    });
    return isTracing(workspace) ? shownAs(name, args, tactic) : tactic;
  });
}
