import { nodeTree, resolveName, shortestName, type State, type Tree, variableTree } from "@bantam/sdk";
import type { Denotation } from "@bantam/sdk/dialect";
import type { Job, Setting } from "./setting.ts";

export function referenceTree({ scope, state }: Job, reference: Denotation, setting: Setting): Tree {
  const { context } = scope;
  const isLocal = (name: string): boolean =>
    setting.bound.has(name) || context.variable(name) !== undefined || context.indexOf(name) !== undefined;
  return nameTree(shortestName(state, reference, isLocal));
}

export const nameTree = (name: string): Tree =>
  nodeTree(
    "QUALID",
    name.split(".").map((component) => variableTree(component)),
  );

/** Whether no name leads to what has this full name, as after the end of its section. */
export const isHidden = (state: State, name: string): boolean => resolveName(state, name) === undefined;
