// Which names call a plugin's tactic, and what to say of one that calls nothing.
import { didYouMean, nearNames } from "@bantam/elaborator";
import { Refusal, type State } from "@bantam/kernel/host";
import { syntaxOf } from "@bantam/syntax";
import type { Goal } from "../goals/goal.ts";
import { definitionNames } from "./definitions.ts";
import type { TacticDefinition } from "./primitives.ts";
import type { Value } from "./values.ts";

const isDialectsOwn = (state: State, tactic: TacticDefinition): boolean =>
  syntaxOf(state).tacticNames?.plugins.includes(state.plugins.ownerOf(tactic) ?? "") === true;

/** A plugin's tactic needs no grammar rule: its name, followed by its arguments, calls it. */
export function isCallable(state: State, name: string): boolean {
  const tactic = state.plugins.find("tactics", name);
  return tactic !== undefined && !(/^[A-Z]/.test(name) && isDialectsOwn(state, tactic));
}

/** A hypothesis hides a tactic of its name. */
export function isPrimitive({ workspace, context }: Goal, name: string): boolean {
  return isCallable(workspace.state, name) && !context.variable(name);
}

function knownTactics(state: State): string[] {
  const others = state.plugins.collect("tactics").filter((tactic) => !isDialectsOwn(state, tactic));
  const words = syntaxOf(state).tacticNames?.words ?? [];
  return [...definitionNames(state), ...words, ...others.map(({ name }) => name)];
}

export function notATactic({ workspace: { state } }: Goal, value: Value): Refusal {
  const advisers = state.plugins.collect("advisers");
  if (value.kind === "identifier") for (const adviser of advisers) adviser.refuseMissingTactic?.(value.name);
  return new Refusal(() => {
    if (value.kind === "closure") return `This tactic needs ${value.parameters.length} more argument(s)`;
    if (value.kind !== "identifier") return "This expression is not a tactic";
    const advice = advisers.flatMap((adviser) => adviser.adviseOnTactic?.(state, value.name) ?? []);
    return (
      [`There is no tactic ${value.name}.`, ...advice].join("\n") +
      didYouMean(nearNames(value.name, knownTactics(state)))
    );
  });
}
